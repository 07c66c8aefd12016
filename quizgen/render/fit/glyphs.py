"""Find the characters that no font on this computer can print."""

import unicodedata
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from quizgen.errors import QuizgenError
from quizgen.phrases import Phrase, joined
from quizgen.render.pdf.weasy import press
from quizgen.resources import cache_by_templates, template_file

# By the first word of a character's Unicode name: the font, and Debian's package of it.
_CJK = ("Noto Serif CJK", "fonts-noto-cjk")
_FONTS = dict.fromkeys(("CJK", "HIRAGANA", "KATAKANA", "HANGUL", "IDEOGRAPHIC", "FULLWIDTH"), _CJK)
_SYMBOLS = ("Noto Sans Symbols 2", "fonts-noto-core")
_EMOJI = ("Noto Color Emoji", "fonts-noto-color-emoji")
_FIRST_EMOJI = "\U0001f300"
_MOST_SHOWN = 6


def missing_characters(text: str) -> str:
    """Nothing where PDFs cannot be made at all, which has its own error."""
    # Controls, spaces and private-use marks draw nothing.
    unusual = (c for c in sorted(set(text)) if c > "ÿ" and unicodedata.category(c)[0] not in "CZ")
    bundled = template_file("fonts/STIXTwoText-Regular.ttf")
    return _in_no_font("".join(c for c in unusual if ord(c) not in _characters_of(bundled)))


@cache
def _characters_of(font: Path) -> frozenset[int]:
    from fontTools.ttLib import TTFont

    with TTFont(font, lazy=True) as opened:
        return frozenset(opened.getBestCmap())


@cache_by_templates(256)
def _in_no_font(characters: str) -> str:
    try:
        return characters and press.in_no_font(characters)
    except QuizgenError:
        return ""


def advice(characters: Iterable[str]) -> str:
    """What is missing, and which fonts to install."""
    missing = sorted(set(characters))
    fonts, packages = (sorted(set(each)) for each in zip(*map(_font_for, missing), strict=True))
    shown = " ".join(missing[:_MOST_SHOWN]) + " …" * (len(missing) > _MOST_SHOWN)
    return Phrase(
        "render.no_font",
        shown=shown,
        fonts=joined(Phrase("tables.and"), fonts),
        packages=" ".join(packages),
    )


def _font_for(character: str) -> tuple[str, str]:
    script = unicodedata.name(character, "").replace("-", " ").partition(" ")[0]
    if script in _FONTS:
        return _FONTS[script]
    if unicodedata.category(character)[0] in "LM" and script:
        general = script in ("LATIN", "GREEK", "CYRILLIC", "COMBINING", "MODIFIER")
        name = "Math" if script == "MATHEMATICAL" else "" if general else script.title()
        return f"Noto Sans {name}".strip(), "fonts-noto-core"
    return _EMOJI if character >= _FIRST_EMOJI else _SYMBOLS
