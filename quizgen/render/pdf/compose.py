"""Documents to PDF files."""

import gc
import io
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from threading import RLock

import pikepdf

from quizgen.exercise.figures import Drawing
from quizgen.language import Language
from quizgen.render.document import (
    BOTTOM_MARGIN,
    POINTS_PER_MM,
    SIDE_MARGIN,
    TOP_MARGIN,
    Block,
    Document,
    Inset,
    QrCode,
)
from quizgen.render.pdf.binding import Label, set_label, set_pages
from quizgen.render.pdf.canvas import Canvas, Forms
from quizgen.render.pdf.layout import Layout, Slot
from quizgen.render.pdf.lines import contents, html_of, inset_block, page_number
from quizgen.render.pdf.orders import Orders
from quizgen.render.pdf.pagination import Position, paginate
from quizgen.render.pdf.weasy.press import Spread

# Millimetres. On a fixed page the footer keeps clear of the corner marks.
_FOOTER_TOP, _FOOTER_HEIGHT, _NUMBER_WIDTH, _FIXED_FOOTER_MARGIN = 14.6, 4.4, 35.0, 22.0
_AROUND_FIGURE = 5.0
# A server's threads share Pango's font map.
_one_at_a_time = RLock()


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Layout makes a great many long-lived objects, which Python would keep searching in vain."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


class Composer:
    """Turns documents into pages of one working PDF, from which files are then cut."""

    def __init__(
        self,
        documents: Sequence[Document],
        paper: tuple[float, float],
        language: Language,
        spread: Spread = map,
        orders: Orders | None = None,
    ) -> None:
        """`orders` are those already sent for these documents."""
        self._documents = documents
        self._language, self._spread = language, spread
        with _one_at_a_time, _collector_paused():
            self._enlarged = self._in_large_print(paper)
            flowed = self._lay_out(orders or Orders(paper, language.code, spread))
            self._pages = [
                list(self._pages_of(*each)) for each in zip(documents, flowed, strict=True)
            ]
            self._forms.maths.embed()
        for index, pages in self._enlarged.items():
            self._pages[index][: len(pages)] = pages

    def _in_large_print(self, paper: tuple[float, float]) -> dict[int, list[pikepdf.Object]]:
        """Lines break as for everyone, on pages so short that they fill the paper sideways."""
        large = {
            i: replace(d, large_print=False) for i, d in enumerate(self._documents) if d.large_print
        }
        if not large:
            return {}
        width, height = paper
        drawn = (g for d in large.values() for block in d.blocks for g in block.graphics)
        tallest = max((g.height for g in drawn if isinstance(g, Drawing)), default=0)
        short = max(width * width / height, tallest + TOP_MARGIN + BOTTOM_MARGIN + _AROUND_FIGURE)
        if short >= width:
            return {}
        # Kept, since it owns the pages.
        self._short = Composer(list(large.values()), (width, short), self._language, self._spread)
        return {
            index: [
                self._short._magnified(page, width / short, (height, width))
                for page in pages[: len(pages) - len(document.fixed_pages)]
            ]
            for (index, document), pages in zip(large.items(), self._short._pages, strict=True)
        }

    def _magnified(
        self, page: pikepdf.Object, scale: float, paper: tuple[float, float]
    ) -> pikepdf.Object:
        zoom = f"{scale:.5f} 0 0 {scale:.5f} 0 0 cm\n".encode()
        page.Contents = self._forms.stream(zoom + page.Contents.read_bytes())
        page.MediaBox = pikepdf.Array([0, 0, *(round(side * POINTS_PER_MM, 3) for side in paper)])
        return page

    def file(
        self, indices: Sequence[int], *, duplex: bool = False, label: Label | None = None
    ) -> bytes:
        """The chosen documents as one PDF. With `duplex`, each starts on a fresh sheet."""
        with pikepdf.new() as pdf:
            each = (self._padded(index) if duplex else self._pages[index] for index in indices)
            set_pages(pdf, (page for pages in each for page in pages))
            set_label(pdf, label or {"/Title": self._documents[indices[0]].title})
            pdf.Root.Lang = pikepdf.String(self._language.code)
            content = io.BytesIO()
            pdf.save(content, deterministic_id=True)
        return content.getvalue()

    def _padded(self, index: int) -> list[pikepdf.Object]:
        """An even count. The blank goes where it gives the answer pages a sheet of their own."""
        pages = self._pages[index]
        if len(pages) % 2 == 0:
            return pages
        flowing = len(pages) - len(self._documents[index].fixed_pages)
        split = flowing if flowing % 2 else len(pages)
        return [*pages[:split], Canvas(self._forms).page(), *pages[split:]]

    def _lay_out(self, orders: Orders) -> list[list[list[Position]]]:
        width, height = (side * POINTS_PER_MM for side in orders.paper)
        room = height - (TOP_MARGIN + BOTTOM_MARGIN) * POINTS_PER_MM + 0.01
        blocks = html_of(self._documents, self._language)
        layout = Layout(orders, blocks)
        orders.send(blocks)
        self._forms = Forms(layout, width, height)
        # Whatever can be done is done while other processes still lay out.
        for item in contents(self._documents):
            for graphic in item.graphics if isinstance(item, Block) else [item]:
                if isinstance(graphic, Drawing | QrCode):
                    self._forms.vector(graphic)
        for html in layout.arriving():
            self._forms.block(html)
        layout.add(blocks)
        flowed = [paginate(document.blocks, self._heights, room) for document in self._documents]
        for index, enlarged in self._enlarged.items():
            flowed[index] = [[] for _ in enlarged]
        pairs = zip(self._documents, flowed, strict=True)
        totals = {len(pages) + len(d.fixed_pages) for d, pages in pairs if d.numbered}
        layout.add(inset_block(self._number(n + 1, t)) for t in sorted(totals) for n in range(t))
        return flowed

    def _heights(self, block: Block) -> list[float]:
        return [piece.height for piece, _ in self._forms.block(block.html)]

    def _number(self, number: int, total: int) -> Inset:
        return page_number(self._language, number, total)

    def _pages_of(
        self, document: Document, flowed: list[list[Position]]
    ) -> Iterator[pikepdf.Object]:
        left, top = SIDE_MARGIN * POINTS_PER_MM, TOP_MARGIN * POINTS_PER_MM
        total = len(flowed) + len(document.fixed_pages)
        for number, positions in enumerate(flowed, 1):
            canvas = Canvas(self._forms)
            for at in positions:
                canvas.block(at.block.html, left, top + at.top, at.block.graphics, at.piece)
            yield self._with_footer(canvas, document, SIDE_MARGIN, self._number(number, total))
        for number, items in enumerate(document.fixed_pages, len(flowed) + 1):
            canvas = Canvas(self._forms)
            for item in items:
                box = _in_points(item.x, item.y, item.width, item.height)
                if isinstance(item.content, Block):
                    canvas.block(item.content.html, box.x, box.y, item.content.graphics)
                else:
                    canvas.graphic(item.content, box)
            yield self._with_footer(
                canvas, document, _FIXED_FOOTER_MARGIN, self._number(number, total)
            )

    def _with_footer(
        self, canvas: Canvas, document: Document, margin: float, number: Inset
    ) -> pikepdf.Object:
        width = self._forms.width / POINTS_PER_MM - 2 * margin
        top = self._forms.height / POINTS_PER_MM - _FOOTER_TOP
        canvas.inset(
            document.footer, _in_points(margin, top, width - _NUMBER_WIDTH, _FOOTER_HEIGHT)
        )
        if document.numbered:
            canvas.inset(number, _in_points(margin, top, width, _FOOTER_HEIGHT), align=1.0)
        return canvas.page()


def _in_points(*millimetres: float) -> Slot:
    x, y, width, height = (length * POINTS_PER_MM for length in millimetres)
    return Slot("", x, y, width, height)
