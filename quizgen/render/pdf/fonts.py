"""One embedded copy of each font, shared by blocks from many WeasyPrint runs.

WeasyPrint names a font alike in every run and keeps its glyph numbers when it subsets it, so a
subset that holds all of another's glyphs can stand in for it.
"""

import re

import pikepdf

from quizgen.render.pdf.digits import DigitGlyphs

_TABULAR_FONT = "Quizgen-Text"
_ENTRY = re.compile(rb"<([0-9a-f]{4})> <([0-9a-f]*)>")
_DIGITS = {f"{ord(digit):04x}".encode(): digit for digit in "0123456789"}


def _glyphs(font: pikepdf.Object) -> dict[bytes, bytes]:
    """Each glyph's number with its text."""
    table = font.ToUnicode.read_bytes() if "/ToUnicode" in font else b""
    return dict(_ENTRY.findall(table.partition(b"beginbfchar")[2]))


class SharedFonts:
    def __init__(self, primed: pikepdf.Pdf) -> None:
        self._pdf = primed
        self._fonts = dict(primed.pages[0].Resources.Font.items())
        self._glyphs = {name: _glyphs(font) for name, font in self._fonts.items()}

    def adopt(self, run: pikepdf.Pdf) -> pikepdf.Object:
        """A run's resources, copied in, with the shared fonts wherever those will do."""
        resources = self._pdf.copy_foreign(run.make_indirect(run.pages[0].Resources))
        for name, font in list(resources.Font.items()):
            used = _glyphs(font)
            if used and used.keys() <= self._glyphs.get(name, {}).keys():
                resources.Font[name] = self._fonts[name]
        return resources


def digit_glyphs(resources: pikepdf.Object) -> DigitGlyphs:
    """For those fonts that hold all ten digits, and are known to give them one width."""
    found = {
        name.removeprefix("/").encode(): {
            _DIGITS[text]: glyph for glyph, text in _glyphs(font).items() if text in _DIGITS
        }
        for name, font in resources.Font.items()
        if _TABULAR_FONT in str(font.get("/BaseFont"))
    }
    return {name: glyphs for name, glyphs in found.items() if len(glyphs) == len(_DIGITS)}
