"""Keep WeasyPrint from taking two font files for one, and so drawing the wrong letters.

It knows a font by Pango's description. A family's italic file shares that with the upright one,
where Pango slants it for letters that the italic lacks, such as DejaVu's Arabic.
"""

from collections.abc import Callable
from hashlib import sha256
from string import ascii_uppercase
from typing import Any


def add_font_by_file(weasyprint: Any) -> Callable[[Any, Any], tuple[Any, float]]:
    """A `Stream.add_font` that also goes by the number of glyphs in the file."""
    fonts = weasyprint.text.fonts

    def add_font(stream: Any, pango_font: Any) -> tuple[Any, float]:
        key, description, size = fonts.get_pango_font_key(pango_font)
        glyphs = fonts.harfbuzz.hb_face_get_glyph_count(fonts.get_pango_font_hb_face(pango_font))
        if (key, glyphs) not in stream._fonts:
            font = weasyprint.pdf.fonts.Font(pango_font, description, size)
            tag = _six_letters(f"{font.hash} {glyphs}")
            font.hash, font.name = tag, font.name.replace(font.hash.encode(), tag.encode(), 1)
            stream._fonts[key, glyphs] = font
        return stream._fonts[key, glyphs], size

    return add_font


def _six_letters(text: str) -> str:
    return "".join(ascii_uppercase[byte % 26] for byte in sha256(text.encode()).digest()[:6])
