"""Simple TeX as ordinary text: lighter than outlines, selectable, and fit for a terminal."""

import html
import re
from functools import lru_cache

_GREEK_NAMES = (
    "alpha beta gamma delta varepsilon zeta eta theta vartheta kappa lambda mu nu xi pi rho sigma "
    "tau varphi phi chi psi omega Gamma Delta Theta Lambda Sigma Phi Psi Omega"
)
_GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθϑκλμνξπρστφϕχψωΓΔΘΛΣΦΨΩ", strict=True))
_FUNCTIONS = ("sin", "cos", "tan", "cot", "arcsin", "arccos", "arctan", "ln", "log", "exp")
_OPERATORS = {"=": "=", "+": "+", "-": "−", "<": "<", ">": ">", r"\cdot": "·", r"\times": "×"}
_PLAIN = {r"\,": "\u202f", "\\ ": "\u00a0", "{,}": ",", "'": "′", r"\pm": "±", r"\%": "%"}
_TOKEN = re.compile(
    r"\\(?:mathrm|text)\{[^{}\\]*\}|\{,\}"
    r"|[_^]\{(?:[^{}]|\{[^{}]*\})*\}|[_^]?(?:\\[a-zA-Z]+|\\?\S)|\\ "
)


@lru_cache(maxsize=4096)
def as_html(tex: str, spaced: bool = True) -> str | None:
    """None if the maths needs more than letters, operators and one script to a letter."""
    parts: list[str] = []
    previous = ""
    for token in _TOKEN.findall(tex):
        if token[0] in "_^":
            inner = as_html(re.sub(r"^\{(.*)\}$", r"\1", token[1:]), spaced=False)
            if not inner or previous[:1] in ("_", "^") or "<su" in inner:
                return None
            tag = "sub" if token[0] == "_" else "sup"
            parts.append(f"<{tag}>{inner}</{tag}>")
        elif token in _OPERATORS:
            binary = spaced and previous not in ("", "(", *_OPERATORS)
            gap = "\u00a0" if binary else ""
            parts.append(gap + html.escape(_OPERATORS[token]) + gap)
        elif (atom := _atom(token)) is None:
            return None
        else:
            meets_function = token[1:] in _FUNCTIONS or previous[1:] in _FUNCTIONS
            gap_needed = meets_function and token != "(" and previous not in ("", "(", *_OPERATORS)
            parts.append("\u00a0" + atom if gap_needed else atom)
        previous = token
    return "".join(parts).replace("</i><i>", "")


def _atom(token: str) -> str | None:
    letter = _GREEK.get(token[1:]) if token[0] == "\\" else token
    if letter and len(letter) == 1 and letter.isalpha():
        upright = token[0] == "\\" and letter.isupper()
        return letter if upright else f"<i>{letter}</i>"
    if token.endswith("}") and token.startswith((r"\mathrm{", r"\text{")):
        return html.escape(token[token.index("{") + 1 : -1])
    if token[1:] in _FUNCTIONS:
        return token[1:]
    return _PLAIN.get(token, token if token in "0123456789.,()[]/°′″|" else None)


def as_plain(tex: str) -> str:
    """For a terminal. Maths that is not simple stays TeX."""
    markup = as_html(tex)
    if markup is None:
        return tex
    markup = markup.replace("<sup>2</sup>", "²").replace("<sub>", "_").replace("<sup>", "^")
    return (
        html.unescape(re.sub(r"<[^>]*>", "", markup)).replace("\u00a0", " ").replace("\u202f", " ")
    )


def plain_text(markdown: str) -> str:
    """Filled-in Markdown as a terminal shows it."""
    markdown = re.sub(r"\n\|[-:| ]+\|(?=\n)", "", markdown)
    paragraphs = re.split(r"\n\s*\n|\n(?=\s*(?:[-*|]|\d+\.) )", markdown)
    text = "\n".join(" ".join(paragraph.split()) for paragraph in paragraphs)
    return re.sub(r"\$+([^$]+)\$+(?!\d)", lambda maths: as_plain(maths[1]), text)
