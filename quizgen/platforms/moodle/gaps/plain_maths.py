"""TeX as one line of Unicode, with the brackets that keep its meaning: (a + b)/(2c)."""

import math
import re
from html import escape
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from quizgen.render import maths
from quizgen.render.markup import Typesetter
from quizgen.render.placing import writers
from quizgen.render.typeset.wrapping import Room

_RAISED = dict(zip("0123456789+−niT∘′″*", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿⁱᵀ°′″*", strict=True))
_LOWERED = dict(zip("0123456789+−aehijklmnoprstuvx", "₀₁₂₃₄₅₆₇₈₉₊₋ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ", strict=True))
_ACCENTS = {"¯": "\u0304", "―": "\u0304", "^": "\u0302", "~": "\u0303", "˙": "\u0307"}
_ACCENTS |= {"¨": "\u0308", "→": "\u20d7"}
_SPACED = set("=<>≤≥≠≈≡+−±∓×·⋅→←⇒")
# A number, or a letter with its scripts, or one pair of brackets with what is before it.
_SCRIPTS = f"[{''.join([*_RAISED.values(), *_LOWERED.values(), *_ACCENTS.values()])}]*"
_SIMPLE = re.compile(rf"(?:[\d.,]+|[^\W\d_](?:_\w+)?|√?\([^()]*\)|\|[^|]*\|){_SCRIPTS}")


def as_line(tex: str) -> str:
    line = _text(ElementTree.fromstring(maths.mathml(tex)))
    return " ".join(line.split())


def _text(element: Element) -> str:
    if not len(element):
        return " " if element.tag == "mspace" else element.text or ""
    parts = [_text(child).strip() for child in element]
    match element.tag, parts:
        case "mphantom", _:
            return ""
        case "mfrac", [top, bottom] if element.get("linethickness") == "0":
            return f"{top}; {bottom}"
        case "mfrac", [top, bottom]:
            return f"{_grouped(top)}/{_grouped(bottom)}"
        case "msqrt", _:
            return f"√{_grouped(_row(element))}"
        case "mroot", [base, index]:
            return f"{_grouped(base)}^(1/{_grouped(index)})"
        case "mover", [base, mark] if mark in _ACCENTS:
            return "".join(letter + _ACCENTS[mark] for letter in base)
        case "msup" | "mover", [base, power]:
            return _base(element, base) + _script(power, _RAISED, "^")
        case "msub" | "munder", [base, index]:
            return _base(element, base) + _script(index, _LOWERED, "_")
        case "msubsup" | "munderover", [base, index, power]:
            scripts = _script(index, _LOWERED, "_") + _script(power, _RAISED, "^")
            return _base(element, base) + scripts
        case "mtable", _:
            return "; ".join(parts)
        case "mtr", _:
            return " ".join(parts)
    return _row(element)


def _row(row: Element) -> str:
    line, previous = "", ""
    for index, child in enumerate(row):
        text = _text(child)
        if child.tag == "mo" and text in _SPACED:
            is_sign = text in "+−±" and (not previous or previous in _SPACED or previous in "([,;")
            line += text if is_sign else f" {text} "
        elif _is_fraction(child) and not _stands_alone(row, index):
            line += f"({text})"
        else:
            # Without a space, an index would run into what follows it.
            line += " " * bool(re.search(r"[_^]\w+\Z", line) and text[:1].isalnum()) + text
        previous = text.strip() or previous
    return line


def _is_fraction(element: Element) -> bool:
    if element.tag in ("mrow", "mstyle") and len(element) == 1:
        return _is_fraction(element[0])
    return element.tag == "mfrac" and element.get("linethickness") != "0"


def _stands_alone(row: Element, index: int) -> bool:
    """Nothing beside it multiplies or divides it."""
    before, after = row[max(index - 1, 0) : index], row[index + 1 : index + 2]
    loose = _SPACED - set("×·⋅") | set(",;")
    return all(each.text in {*loose, "(", "["} for each in before) and all(
        each.text in {*loose, ")", "]", "."} for each in after
    )


def _base(scripted: Element, text: str) -> str:
    return f"({text})" if _is_fraction(scripted[0]) else text


def _script(text: str, small: dict[str, str], sign: str) -> str:
    tight = text.replace(" ", "")
    if all(character in small for character in tight):
        return "".join(small[character] for character in tight)
    is_name = sign == "_" and tight.isalnum()
    return sign + (tight if is_name else _grouped(text))


def _grouped(text: str) -> str:
    text = text.strip()
    return text if _SIMPLE.fullmatch(text) else f"({text})"


PLAIN = Typesetter(
    lambda tex, _: escape(as_line(tex), quote=False), Room(math.inf, math.inf), writers.for_moodle
)
