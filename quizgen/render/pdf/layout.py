"""Cut what WeasyPrint laid out into pieces that any page can draw."""

import html
import io
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import filterfalse

import pikepdf

from quizgen.render.document import POINTS_PER_MM
from quizgen.render.pdf import digits, fonts, tables
from quizgen.render.pdf.digits import Stencil
from quizgen.render.pdf.orders import Order, Orders
from quizgen.render.pdf.weasy.press import SLOT, Edges, Pressed

_POINTS_PER_PIXEL = 0.75


@dataclass(frozen=True)
class Slot:
    """Room for a graphic, in points from the block's top-left corner."""

    key: str
    x: float
    y: float
    width: float
    height: float
    # Which of its block's slots this is.
    number: int = 0


@dataclass(frozen=True)
class Piece:
    """A laid-out block, or one page's worth of a block that is taller than a page."""

    stencil: Stencil
    resources: pikepdf.Object
    height: float
    slots: tuple[Slot, ...]
    # The authors' tables, as they came out.
    measured: tuple[tables.Measured, ...] = ()


class Layout:
    """Laid-out blocks, and the working PDF that holds their fonts."""

    def __init__(self, orders: Orders, sample: Collection[str]) -> None:
        """`sample` holds the HTML whose characters the shared fonts should cover."""
        self._orders, self._split = orders, orders.split
        self._literal: dict[str, list[Piece]] = {}
        self._reusable: dict[str, list[Piece]] = {}
        self._rearranged: dict[str, str] = {}
        self._finished = 0
        # Objects copied from these are read only when a file is saved.
        self._runs: list[pikepdf.Pdf] = []
        self._primed = orders.prime(sample)

    @cached_property
    def pdf(self) -> pikepdf.Pdf:
        return pikepdf.open(io.BytesIO(next(self._primed).pdf))

    @cached_property
    def _fonts(self) -> fonts.SharedFonts:
        return fonts.SharedFonts(self.pdf)

    def add(self, blocks: Iterable[str]) -> None:
        """These, and any that were ordered before."""
        self._orders.send(blocks)
        self._receive()
        new = list(self._split)[self._finished :]
        self._finished += len(new)
        self._orders.send_as_they_are(filterfalse(self._is_laid_out, new))
        self._receive()
        changed = {
            b: to for b in new if "<thead>" in b and (to := self._with_tables_fitted(b)) != b
        }
        self._rearranged |= changed
        if changed:
            self.add(changed.values())

    def _with_tables_fitted(self, block: str) -> str:
        pieces = self._literal.get(block) or self._reusable[self._split[block][0]]
        return tables.fitted(block, [table for piece in pieces for table in piece.measured])

    def pieces(self, block: str) -> list[tuple[Piece, bytes]]:
        """Each piece, with the instructions that draw it."""
        block = self._rearranged.get(block, block)
        if block in self._literal:
            return [(piece, piece.stencil.fragments[0]) for piece in self._literal[block]]
        shape, own = self._split[block]
        remaining = iter(own)
        return [
            (_with_keys_of(block, piece), piece.stencil.filled(remaining))
            for piece in self._reusable[shape]
        ]

    def arriving(self) -> Iterator[str]:
        """As each run comes back, those of the ordered blocks whose pieces are then final."""
        waiting = [block for block in self._split if "<thead>" not in block]
        for run in self._orders.received():
            self._take(*run)
            yield from filter(self._is_laid_out, waiting)
            waiting = list(filterfalse(self._is_laid_out, waiting))

    def _is_laid_out(self, block: str) -> bool:
        return block in self._literal or self._split[block][0] in self._reusable

    def _receive(self) -> None:
        for run in self._orders.received():
            self._take(*run)

    def _take(self, orders: list[Order], pressed: Pressed) -> None:
        laid = self._pieces([*(order.source for order in orders), ""], pressed)
        glyphs = fonts.digit_glyphs(laid[0][0].resources)
        for order, pieces in zip(orders, laid, strict=False):
            if not order.shape:
                self._literal[order.source] = pieces
            elif reusable := _cut_at_digits(pieces, order.source, glyphs):
                self._reusable[order.shape] = reusable

    def _pieces(self, sources: list[str], pressed: Pressed) -> list[list[Piece]]:
        pdf = pikepdf.open(io.BytesIO(pressed.pdf))
        self._runs.append(pdf)
        resources = self._fonts.adopt(pdf)
        pieces: list[list[Piece]] = [[] for _ in sources]
        for laid, page in zip(pressed.pages, pdf.pages, strict=True):
            # Whatever still sticks out is shrunk with its whole block, and so is never lost.
            scale, measured = laid.scale, laid.measured
            content = page.Contents.read_bytes()
            if scale < 1:
                rise = (1 - scale) * self._orders.paper[1] * POINTS_PER_MM
                content = f"{scale:.5f} 0 0 {scale:.5f} 0 {rise:.3f} cm\n".encode() + content
            points = scale * _POINTS_PER_PIXEL
            slots = tuple(_slots(laid.slots, _keys(sources[laid.block]), points))
            piece = Piece(Stencil((content,)), resources, laid.bottom * points, slots, measured)
            pieces[laid.block].append(piece)
        return pieces


def _cut_at_digits(pieces: list[Piece], probe: str, glyphs: digits.DigitGlyphs) -> list[Piece]:
    """Nothing if the probe's digits are not found as they should be."""
    contents = [piece.stencil.fragments[0] for piece in pieces]
    cut = digits.stencils(contents, glyphs, digits.shape_and_digits(probe)[1]) or ()
    return [replace(piece, stencil=stencil) for piece, stencil in zip(pieces, cut, strict=False)]


def _keys(source: str) -> list[str]:
    return [html.unescape(key) for key in SLOT.findall(source)]


def _with_keys_of(block: str, piece: Piece) -> Piece:
    """Blocks of one shape differ in their maths."""
    if not piece.slots:
        return piece
    keys = _keys(block)
    slots = (Slot(keys[s.number], s.x, s.y, s.width, s.height, s.number) for s in piece.slots)
    return replace(piece, slots=tuple(slots))


def _slots(found: Mapping[int, Edges], keys: list[str], points: float) -> Iterator[Slot]:
    for number, edges in found.items():
        left, top, right, bottom = (edge * points for edge in edges)
        yield Slot(keys[number], left, top, right - left, bottom - top, number)
