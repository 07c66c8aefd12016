"""Reuse a laid-out block for other numbers.

The text font's digits all have one width and do not kern, so blocks that differ only in their
digits lay out alike: it is enough to swap the glyphs in the finished page. A block is laid out
with a known run of digits, and reused only if that same run is found in its page.
"""

import random
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import cycle

# For each font of a page: the glyph code of each digit.
DigitGlyphs = Mapping[bytes, Mapping[str, bytes]]

_NOT_TEXT = re.compile(r"(<[^>]*>|&#?\w+;)")
_MATHS_SLOT = re.compile(r'data-slot="[DI][^"]*"')
_TO_ZERO = str.maketrans("123456789", "000000000")
_DIGIT = re.compile("[0-9]")
_PROBE = "".join(random.Random(0).choices("0123456789", k=997))
_FONT_OR_TEXT = re.compile(rb"/(\w+) [\d.]+ Tf|<([0-9a-f]+)>")


def shape_and_digits(html: str) -> tuple[str, str]:
    """The HTML with each digit of its text set to 0 and its maths left out, and those digits."""
    parts = _NOT_TEXT.split(_MATHS_SLOT.sub('data-slot=""', html))
    digits = "".join(_DIGIT.findall("".join(parts[::2])))
    parts[::2] = [text.translate(_TO_ZERO) for text in parts[::2]]
    return "".join(parts), digits


def with_probe_digits(shape: str) -> str:
    probe = cycle(_PROBE)
    parts = _NOT_TEXT.split(shape)
    parts[::2] = [_DIGIT.sub(lambda _: next(probe), text) for text in parts[::2]]
    return "".join(parts)


@dataclass(frozen=True)
class Stencil:
    """A page's drawing instructions, cut at each digit."""

    fragments: tuple[bytes, ...]
    glyphs: tuple[Mapping[str, bytes], ...] = ()

    def filled(self, digits: Iterator[str]) -> bytes:
        parts = [self.fragments[0]]
        for glyphs, fragment in zip(self.glyphs, self.fragments[1:], strict=True):
            parts += (glyphs[next(digits)], fragment)
        return b"".join(parts)


def stencils(pages: Sequence[bytes], fonts: DigitGlyphs, expected: str) -> list[Stencil] | None:
    """None unless the pages draw exactly the `expected` digits, in order."""
    cut = [_cut(page, fonts) for page in pages]
    found = "".join(digits for _, digits in cut)
    return [stencil for stencil, _ in cut] if found == expected else None


def _cut(page: bytes, fonts: DigitGlyphs) -> tuple[Stencil, str]:
    fragments, glyphs, found = [], [], []
    font: Mapping[str, bytes] = {}
    digit_of: dict[bytes, str] = {}
    position = 0
    for match in _FONT_OR_TEXT.finditer(page):
        if match[1]:
            font = fonts.get(match[1], {})
            digit_of = {glyph: digit for digit, glyph in font.items()}
            continue
        for start in range(match.start(2), match.end(2), 4):
            if digit := digit_of.get(page[start : start + 4]):
                fragments.append(page[position:start])
                glyphs.append(font)
                found.append(digit)
                position = start + 4
    return Stencil((*fragments, page[position:]), tuple(glyphs)), "".join(found)
