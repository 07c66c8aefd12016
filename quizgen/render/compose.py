"""Stack laid-out blocks into pages."""

import io
import zlib
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field

import pikepdf

from quizgen.exercise.figures import Drawing, Label
from quizgen.language import Language
from quizgen.render import graphics
from quizgen.render.document import (
    BOTTOM_MARGIN,
    FOOTER_HEIGHT,
    POINTS_PER_MM,
    SIDE_MARGIN,
    TOP_MARGIN,
    Block,
    Document,
    Graphic,
    Picture,
    Placed,
    QrCode,
)
from quizgen.render.drawing import label_parts
from quizgen.render.layout import MATHS_POINTS, Layout, Piece, Slot, is_maths
from quizgen.render.templating import macros

# The size of .label in print.css, in points.
_LABEL_WIDTH, _LABEL_HEIGHT = 120.0, 12.0
_FIXED_FOOTER_MARGIN = 22.0
_USUAL_PAGE_NUMBERS = [(n, n) for n in (1, 2, 10, 11)] + [(1, 10), (2, 11)]


@dataclass(frozen=True)
class _Form:
    """A piece as a PDF object that any page can draw."""

    piece: Piece
    stream: pikepdf.Object


@dataclass
class _Canvas:
    instructions: list[str] = field(default_factory=list)
    objects: dict[str, pikepdf.Object] = field(default_factory=dict)

    def draw(self, target: pikepdf.Object, *matrix: float) -> None:
        name = f"/X{len(self.objects)}"
        self.objects[name] = target
        self.instructions.append(f"q {' '.join(f'{n:.5f}' for n in matrix)} cm {name} Do Q")


# Each form with its block's graphics and its distance from the top of the text, in points.
_Page = list[tuple[_Form, tuple[Graphic, ...], float]]


class Composer:
    """Turns documents into pages of one working PDF, from which files are then cut."""

    def __init__(
        self, documents: Sequence[Document], paper: tuple[float, float], language: Language
    ) -> None:
        self._language = language
        self._parts = macros("print/page.html")
        self._width, self._height = (side * POINTS_PER_MM for side in paper)
        self._labels: dict[tuple[str, str], str] = {}
        blocks = {html: None for document in documents for html in self._html_in(document)}
        numbers = [self._number(*numbers) for numbers in _USUAL_PAGE_NUMBERS]
        while True:
            blocks |= dict.fromkeys(numbers)
            self._layout = Layout(blocks, paper, language.code)
            self._forms: dict[str, list[_Form]] = {}
            self._graphics: dict[int, pikepdf.Object] = {}
            flowed = [self._paginate(document.blocks) for document in documents]
            totals = {
                len(f) + len(d.fixed_pages)
                for f, d in zip(flowed, documents, strict=True)
                if d.numbered
            }
            numbers = [self._number(n, total) for total in totals for n in range(1, total + 1)]
            if all(map(self._layout.covers, numbers)):
                break
        self._pages = [list(self._finished(d, f)) for d, f in zip(documents, flowed, strict=True)]
        self._documents = documents

    def file(self, indices: Iterable[int], *, duplex: bool = False) -> bytes:
        """The chosen documents as one PDF. With `duplex`, each starts on a fresh sheet."""
        with pikepdf.new() as pdf:
            for index in indices:
                pdf.docinfo["/Title"] = self._documents[index].title
                pages = self._pages[index]
                for page in pages:
                    pdf.pages.append(pikepdf.Page(pdf.copy_foreign(page)))
                if duplex and len(pages) % 2:
                    pdf.add_blank_page(page_size=(self._width, self._height))
            pdf.Root.Lang = pikepdf.String(self._language.code)
            content = io.BytesIO()
            pdf.save(content, deterministic_id=True)
        return content.getvalue()

    def _number(self, number: int, total: int) -> str:
        return str(self._parts.number(self._language.say("page_of", page=number, total=total)))

    def _label(self, label: Label) -> str:
        key = (label.text, label.style)
        if key not in self._labels:
            self._labels[key] = str(self._parts.label(*label_parts(label), label.style))
        return self._labels[key]

    def _html_in(self, document: Document) -> Iterator[str]:
        placed = (item.content for page in document.fixed_pages for item in page)
        for block in (*document.blocks, document.footer, *placed):
            if isinstance(block, Block):
                yield block.html
                for graphic in block.graphics:
                    if isinstance(graphic, Drawing):
                        yield from map(self._label, graphic.labels)

    def _form(self, content: bytes, *box: float) -> pikepdf.Object:
        return self._layout.pdf.make_stream(
            zlib.compress(content, 3),
            Type=pikepdf.Name.XObject,
            Subtype=pikepdf.Name.Form,
            Filter=pikepdf.Name.FlateDecode,
            BBox=list(box),
            Resources=self._layout.resources,
        )

    def _forms_of(self, html: str) -> list[_Form]:
        if html not in self._forms:
            box = (-10, 0, self._width, self._height + 10)
            pieces = self._layout.pieces(html)
            self._forms[html] = [
                _Form(piece, self._form(content, *box)) for piece, content in pieces
            ]
        return self._forms[html]

    def _paginate(self, blocks: Sequence[Block]) -> list[_Page]:
        room = self._height - (TOP_MARGIN + BOTTOM_MARGIN) * POINTS_PER_MM + 0.01
        pages: list[_Page] = [[]]
        top = 0.0
        for group in _groups(blocks):
            forms = [(form, b.graphics) for b in group for form in self._forms_of(b.html)]
            together = sum(form.piece.height for form, _ in forms)
            for index, (form, own_graphics) in enumerate(forms):
                needed = together if index == 0 and together <= room else form.piece.height
                if top and top + needed > room:
                    pages.append([])
                    top = 0.0
                pages[-1].append((form, own_graphics, top))
                top += form.piece.height
        return pages

    def _finished(self, document: Document, flowed: list[_Page]) -> Iterator[pikepdf.Object]:
        left, total = SIDE_MARGIN * POINTS_PER_MM, len(flowed) + len(document.fixed_pages)
        footer_top = self._height - (BOTTOM_MARGIN - FOOTER_HEIGHT) * POINTS_PER_MM
        for index in range(total):
            canvas = _Canvas()
            inset = 0.0
            if index < len(flowed):
                for form, own_graphics, top in flowed[index]:
                    self._draw_form(
                        canvas, form, own_graphics, left, TOP_MARGIN * POINTS_PER_MM + top
                    )
            else:
                inset = (_FIXED_FOOTER_MARGIN - SIDE_MARGIN) * POINTS_PER_MM
                for item in document.fixed_pages[index - len(flowed)]:
                    self._draw_placed(canvas, item)
            self._draw_html(canvas, document.footer.html, left + inset, footer_top)
            if document.numbered:
                self._draw_html(canvas, self._number(index + 1, total), left - inset, footer_top)
            yield self._page(canvas)

    def _page(self, canvas: _Canvas) -> pikepdf.Object:
        pdf = self._layout.pdf
        content = zlib.compress("\n".join(canvas.instructions).encode(), 3)
        page = pikepdf.Dictionary(
            Type=pikepdf.Name.Page,
            MediaBox=[0, 0, round(self._width, 3), round(self._height, 3)],
            Resources=pikepdf.Dictionary(XObject=pikepdf.Dictionary(canvas.objects)),
            Contents=pdf.make_stream(content, Filter=pikepdf.Name.FlateDecode),
        )
        return pdf.make_indirect(page)

    def _draw_placed(self, canvas: _Canvas, item: Placed) -> None:
        x, y, width, height = (n * POINTS_PER_MM for n in (item.x, item.y, item.width, item.height))
        if isinstance(item.content, Block):
            self._draw_html(canvas, item.content.html, x, y)
        else:
            self._draw_graphic(canvas, item.content, Slot("", x, y, width, height))

    def _draw_html(self, canvas: _Canvas, html: str, x: float, y: float) -> None:
        self._draw_form(canvas, self._forms_of(html)[0], (), x, y)

    def _draw_form(
        self, canvas: _Canvas, form: _Form, own_graphics: tuple[Graphic, ...], x: float, y: float
    ) -> None:
        canvas.draw(form.stream, 1, 0, 0, 1, x, -y)
        for slot in form.piece.slots:
            box = Slot(slot.key, x + slot.x, y + slot.y, slot.width, slot.height)
            if is_maths(slot.key):
                self._draw_maths(canvas, box)
            else:
                self._draw_graphic(canvas, own_graphics[int(slot.key)], box)

    def _draw_maths(self, canvas: _Canvas, box: Slot) -> None:
        stream = self._forms_of(self._layout.maths[box.key])[0].stream
        across, down = box.width / MATHS_POINTS, box.height / MATHS_POINTS
        canvas.draw(stream, across, 0, 0, down, box.x, self._height * (1 - down) - box.y)

    def _draw_graphic(self, canvas: _Canvas, graphic: Graphic, box: Slot) -> None:
        top = self._height - box.y
        if isinstance(graphic, Picture):
            image = graphics.image_object(self._layout.pdf, graphic)
            scale = min(box.width / int(image.Width), box.height / int(image.Height))
            width, height = scale * int(image.Width), scale * int(image.Height)
            canvas.draw(image, width, 0, 0, height, box.x, top - height)
            return
        if id(graphic) not in self._graphics:
            self._graphics[id(graphic)] = self._form(_instructions(graphic), -0.1, -0.1, 1.1, 1.1)
        canvas.draw(self._graphics[id(graphic)], box.width, 0, 0, -box.height, box.x, top)
        for label in graphic.labels if isinstance(graphic, Drawing) else ():
            x, y = (coordinate * POINTS_PER_MM for coordinate in label.centre)
            corner = box.x + x - _LABEL_WIDTH / 2, box.y + y - _LABEL_HEIGHT / 2
            self._draw_html(canvas, self._label(label), *corner)


def _instructions(graphic: Drawing | QrCode) -> bytes:
    if isinstance(graphic, QrCode):
        return graphics.qr_instructions(graphic)
    return graphics.drawing_instructions(graphic)


def _groups(blocks: Sequence[Block]) -> Iterator[list[Block]]:
    group: list[Block] = []
    for block in blocks:
        group.append(block)
        if not block.keep_with_next:
            yield group
            group = []
    if group:
        yield group
