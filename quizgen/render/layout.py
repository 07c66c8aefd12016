"""Lay out many blocks in one WeasyPrint run, each distinct shape once."""

import html
import io
import re
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import pikepdf

from quizgen.render import digits, engine
from quizgen.render.digits import Stencil
from quizgen.render.document import BOTTOM_MARGIN, SIDE_MARGIN, TOP_MARGIN

_POINTS_PER_PIXEL = 0.75
_SLOT = re.compile(r'data-slot="([^"]*)"')
# Puts all ten digits of each face into the embedded fonts.
_ALL_DIGITS = "0123456789 <i>0123456789</i> <b>0123456789 <i>0123456789</i></b>"
_TABULAR_FONT = "Quizgen-Text"


@dataclass(frozen=True)
class Slot:
    """Room for a graphic, in points from the block's top-left corner."""

    key: str
    x: float
    y: float
    width: float
    height: float


@dataclass(frozen=True)
class Piece:
    """A laid-out block, or one page's worth of a block that is taller than a page."""

    stencil: Stencil
    height: float
    slots: tuple[Slot, ...]


def page_rules(width: float, height: float) -> str:
    return (
        f"@page {{ size: {width}mm {height}mm; "
        f"margin: 0 {2 * SIDE_MARGIN}mm {TOP_MARGIN + BOTTOM_MARGIN}mm 0 }}"
        "@page whole { margin: 0 } .whole { page: whole }"
        "body > section { display: flow-root; break-before: page }"
    )


class Layout:
    """The pieces of a set of blocks, and the PDF that holds their fonts."""

    def __init__(self, blocks: Collection[str], paper: tuple[float, float], language: str) -> None:
        self._split = {block: digits.shape_and_digits(block) for block in blocks}
        uses = Counter(shape for shape, _ in self._split.values())
        shapes = {shape: None for shape, count in uses.items() if count > 1}
        while failed := self._lay_out(shapes, paper, language):
            shapes = {shape: None for shape in shapes if shape not in failed}

    def _lay_out(
        self, shapes: Collection[str], paper: tuple[float, float], language: str
    ) -> set[str]:
        """Return the shapes that proved unfit for reuse."""
        literals = [block for block, (shape, _) in self._split.items() if shape not in shapes]
        literals.append(_ALL_DIGITS)
        probes = [digits.with_probe_digits(shape) for shape in shapes]
        sources = [*probes, *literals]
        body = "".join(_section(number, source) for number, source in enumerate(sources))
        document = engine.render_html(body, language, page_rules(*paper))
        self.pdf = pikepdf.open(io.BytesIO(document.write_pdf()))
        pages = list(self.pdf.pages)
        self.resources = pages[0].Resources
        fonts = _digit_glyphs(self.resources)
        laid = _pieces(sources, document.pages, (page.Contents.read_bytes() for page in pages))

        self._literal = dict(zip(literals, laid[len(probes) :], strict=True))
        self._reusable: dict[str, list[Piece]] = {}
        for shape, probe, pieces in zip(shapes, probes, laid, strict=False):
            contents = [piece.stencil.fragments[0] for piece in pieces]
            if cut := digits.stencils(contents, fonts, digits.shape_and_digits(probe)[1]):
                self._reusable[shape] = [
                    Piece(stencil, piece.height, piece.slots)
                    for stencil, piece in zip(cut, pieces, strict=True)
                ]
        return set(shapes) - self._reusable.keys()

    def covers(self, block: str) -> bool:
        return block in self._literal or digits.shape_and_digits(block)[0] in self._reusable

    def pieces(self, block: str) -> list[tuple[Piece, bytes]]:
        """Each piece, with the instructions that draw it."""
        if block in self._literal:
            return [(piece, piece.stencil.fragments[0]) for piece in self._literal[block]]
        shape, own = self._split.get(block) or digits.shape_and_digits(block)
        remaining = iter(own)
        return [(piece, piece.stencil.filled(remaining)) for piece in self._reusable[shape]]


def _section(number: int, source: str) -> str:
    slots = iter(range(len(source)))
    numbered = _SLOT.sub(lambda _: f'id="{number}.{next(slots)}"', source)
    whole = ' class="whole"' if source.startswith('<div class="page"') else ""
    return f'<section id="{number}"{whole}>{numbered}</section>'


def _pieces(
    sources: list[str], pages: Iterable[Any], contents: Iterable[bytes]
) -> list[list[Piece]]:
    pieces: list[list[Piece]] = [[] for _ in sources]
    for page, content in zip(pages, contents, strict=True):
        number = next(int(name) for name in page.anchors if name.isdigit())
        keys = [html.unescape(key) for key in _SLOT.findall(sources[number])]
        height = page.anchors[str(number)][3] * _POINTS_PER_PIXEL
        pieces[number].append(Piece(Stencil((content,)), height, tuple(_slots(page.anchors, keys))))
    return pieces


def _slots(anchors: Mapping[str, tuple[float, ...]], keys: list[str]) -> Iterator[Slot]:
    for name, box in anchors.items():
        if re.fullmatch(r"\d+\.\d+", name):
            left, top, right, bottom = (edge * _POINTS_PER_PIXEL for edge in box)
            yield Slot(keys[int(name.partition(".")[2])], left, top, right - left, bottom - top)


def _digit_glyphs(resources: pikepdf.Object) -> digits.DigitGlyphs:
    return {
        name.removeprefix("/").encode(): digits.digit_glyphs(font.ToUnicode.read_bytes())
        for name, font in resources.Font.items()
        if _TABULAR_FONT in str(font.get("/BaseFont")) and "/ToUnicode" in font
    }
