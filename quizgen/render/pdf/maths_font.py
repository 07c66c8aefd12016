"""Draw maths in a PDF as text, in a font made of just the glyphs that it uses."""

import hashlib
import io
import unicodedata
from collections.abc import Iterator
from typing import Any

import pikepdf

from quizgen.render import maths
from quizgen.render.pdf import graphics
from quizgen.render.typeset import outlines, values

_EM = 1000


class MathsFont:
    def __init__(self, pdf: pikepdf.Pdf) -> None:
        self._pdf = pdf
        self._font = pdf.make_indirect(pikepdf.Dictionary())
        self.resources = pikepdf.Dictionary(Maths=self._font)
        # For each glyph of the source font: its code here, its contours and its text.
        self._glyphs: dict[int, tuple[int, Any, str]] = {}
        self._templates: dict[tuple[str, bool], tuple[str, outlines.Outline]] = {}
        self._digits: dict[str, str] = {}

    def instructions(self, tex: str, display: bool, width: float, height: float) -> str:
        """They fill a box whose y axis points down. In a narrow one, the maths keeps its shape."""
        key = (values.zeroed(tex), display)
        if key not in self._templates:
            outline = maths.outline(*key)
            self._templates[key] = "\n".join(self._template(outline)), outline
        template, outline = self._templates[key]
        drawn = min(height, width * outline.height / outline.width)
        codes = (self._digits[digit] for digit in values.digits_in(tex))
        place = f"{width:.3f} 0 0 {drawn:.3f} 0 {(height - drawn) / 2:.3f} cm"
        return f"{place} {template.format(*codes)}"

    def _template(self, outline: outlines.Outline) -> Iterator[str]:
        self._digits = self._digits or {
            digit: self._code(shape, digit) for digit, shape in outlines.digit_shapes().items()
        }
        yield graphics.outline_instructions(outline.rules).decode()
        yield "BT"
        size = x = y = 0.0
        for glyph in outline.glyphs:
            if glyph.size != size:
                yield f"/Maths {glyph.size:.1f} Tf"
            code = (
                self._code(glyph.shape, glyph.text) if glyph.digit is None else f"{{{glyph.digit}}}"
            )
            if glyph.size != size or abs(glyph.x - x) + abs(glyph.y - y) > 0.5:
                x, y = glyph.x, glyph.y
                yield f"1 0 0 -1 {x:.1f} {y:.1f} Tm"
            yield f"<{code}>Tj"
            shape = glyph.shape if glyph.digit is None else outlines.digit_shapes()["0"]
            size = glyph.size
            x += shape.advance() * size / _EM
        yield "ET"

    def _code(self, shape: Any, text: str) -> str:
        code, _, _ = self._glyphs.setdefault(shape.index, (len(self._glyphs) + 1, shape, text))
        return f"{code:04x}"

    def embed(self) -> None:
        """Once, after all the maths has been drawn."""
        if not self._glyphs:
            return
        shapes = [shape for _, shape, _ in self._glyphs.values()]
        program = _true_type(shapes)
        tag = "".join(chr(65 + byte % 26) for byte in hashlib.sha256(program).digest()[:6])
        name, names = pikepdf.Name(f"/{tag}+Quizgen-Maths"), pikepdf.Name
        descriptor = pikepdf.Dictionary(
            Type=names.FontDescriptor,
            FontName=name,
            Flags=4,
            FontBBox=[-1000, -2000, 3000, 3000],
            ItalicAngle=0,
            Ascent=762,
            Descent=-238,
            CapHeight=657,
            StemV=80,
            FontFile2=self._pdf.make_stream(program, Length1=len(program)),
        )
        glyphs = pikepdf.Dictionary(
            Type=names.Font,
            Subtype=names.CIDFontType2,
            BaseFont=name,
            CIDSystemInfo=pikepdf.Dictionary(Registry="Adobe", Ordering="Identity", Supplement=0),
            CIDToGIDMap=names.Identity,
            W=[1, [shape.advance() for shape in shapes]],
            FontDescriptor=self._pdf.make_indirect(descriptor),
        )
        self._font.Type, self._font.Subtype = names.Font, names.Type0
        self._font.BaseFont, self._font.Encoding = name, names("/Identity-H")
        self._font.DescendantFonts = [self._pdf.make_indirect(glyphs)]
        self._font.ToUnicode = self._pdf.make_stream(self._texts().encode())

    def _texts(self) -> str:
        entries = (
            f"1 beginbfchar <{code:04x}> <{_plain(text).encode('utf-16-be').hex()}> endbfchar"
            for code, _, text in self._glyphs.values()
        )
        return "\n".join(
            [
                "/CIDInit /ProcSet findresource begin 12 dict begin begincmap",
                "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def",
                "/CMapName /Adobe-Identity-UCS def /CMapType 2 def",
                "1 begincodespacerange <0000> <ffff> endcodespacerange",
                *entries,
                "endcmap CMapName currentdict /CMap defineresource pop end end",
            ]
        )


def _plain(text: str) -> str:
    """The letters that a reader would search for."""
    return unicodedata.normalize("NFKC", text) if text > "\uffff" else text.replace("‐", "-")


def _true_type(shapes: list[Any]) -> bytes:
    from fontTools.fontBuilder import FontBuilder
    from fontTools.pens.ttGlyphPen import TTGlyphPen
    from fontTools.svgLib.path import parse_path

    glyphs, metrics = {".notdef": TTGlyphPen(None).glyph()}, {".notdef": (0, 0)}
    for shape in shapes:
        pen = TTGlyphPen(None)
        if (path := shape.svgpath(scale_factor=_EM / shape.DFLT_SIZE_PT)) is not None:
            parse_path(path.attrib["d"], pen)
        glyph = glyphs[f"g{shape.index}"] = pen.glyph()
        glyph.coordinates.scale((1, -1))
        left = min((x for x, _ in glyph.coordinates), default=0)
        metrics[f"g{shape.index}"] = (shape.advance(), left)
    builder = FontBuilder(_EM, isTTF=True)
    builder.updateHead(created=0x7C25B080, modified=0x7C25B080)
    builder.setupGlyphOrder(list(glyphs))
    builder.setupCharacterMap({})
    builder.setupGlyf(glyphs)
    builder.setupHorizontalMetrics(metrics)
    builder.setupHorizontalHeader(ascent=762, descent=-238)
    builder.setupNameTable({"familyName": "Quizgen Maths", "styleName": "Regular"})
    builder.setupPost(keepGlyphNames=False)
    builder.font.recalcTimestamp = False
    content = io.BytesIO()
    builder.save(content)
    return content.getvalue()
