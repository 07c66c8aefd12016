"""Set other words in plain paragraphs that WeasyPrint has laid out once.

WeasyPrint still breaks the lines and draws them. What is spared is the parsing, the cascade and
the page around them, which are alike for every student's statement, and for every name.
"""

import copy
import html
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from quizgen.render.pdf.weasy import engine

_TAG = re.compile(r"(</?(?:div|p|span|i|b|em|strong|sub|sup|code)(?: [^<>]*)?>)")
# Whatever an HTML parser would not take as it stands.
_NOT_PLAIN = re.compile(r"[<\0\r]|&(?!(?:amp|lt|gt|quot|#34|#39);)")
_SPACES = " \t\n\f"
# Properties that paint nothing but the words, and leave a block as tall as its lines.
_PLAIN_PROPERTY = re.compile(
    r"(font|margin|padding|break|text_align)_\w+|color(_scheme)?|display|line_height|vertical_align|lang"
    r"|white_space|overflow_wrap|hyphens|text_indent|(letter|word)_spacing|unicode_bidi|size"
)
_PLAIN_BOXES = ("BlockBox", "LineBox", "InlineBox", "TextBox")


@dataclass(frozen=True)
class Plain:
    """A block as its markup, which says where there are words, and its texts."""

    markup: tuple[str | None, ...]
    texts: tuple[str, ...]


def as_plain(block: str) -> Plain | None:
    parts = _TAG.split(block)
    if any(map(_NOT_PLAIN.search, parts[::2])):
        return None
    markup = (None if i % 2 == 0 and part.strip(_SPACES) else part for i, part in enumerate(parts))
    return Plain(tuple(markup), tuple(map(html.unescape, parts[::2])))


@dataclass(frozen=True)
class Reset:
    # Like WeasyPrint's own, as far as writing a PDF needs.
    page: Any
    lines: Sequence[Any]
    # Pixels by which it is taller than its model.
    growth: float


@dataclass(frozen=True)
class Model:
    page: Any
    section: Any
    # The boxes that hold lines, and the style of each element in those.
    paragraphs: Sequence[Any]
    styles: Mapping[Any, Any]

    def reset(self, plain: Plain) -> Reset | None:
        """None if it would stick out of its width or of the page."""
        texts = dict(zip(_places(self.section.element), plain.texts, strict=True))
        lines: list[Any] = []
        growth = 0.0
        for paragraph in self.paragraphs:
            top, old = paragraph.children[0].position_y + growth, paragraph.children[-1]
            new = self._lines(paragraph, texts, top)
            right = paragraph.content_box_x() + paragraph.width
            leaves = (box for line in new for box in _leaves(line))
            if not new or any(box.position_x + box.width > right for box in leaves):
                return None
            growth = new[-1].position_y + new[-1].height - old.position_y - old.height
            lines += new
        if self.section.margin_height() + growth > self.page._page_box.height:
            return None
        page = copy.copy(self.page)
        page.paint = lambda stream, scale: _paint(lines, stream, scale)
        return Reset(page, lines, growth)

    def _lines(self, paragraph: Any, texts: Mapping[tuple[Any, str], str], top: float) -> list[Any]:
        library = engine.weasyprint()
        block = paragraph.copy_with_children(list(self._inlines(paragraph, texts)))
        block.process_whitespace()
        (line,) = library.formatting_structure.build.inline_in_block(block).children
        context = library.layout.LayoutContext(None, _no_picture, None, None, None)
        context.create_block_formatting_context()
        broken = library.layout.inline.iter_line_boxes(
            context, line, top, 0, None, paragraph, [], [], None, None
        )
        return [each for each, _ in broken]

    def _inlines(self, parent: Any, texts: Mapping[tuple[Any, str], str]) -> Iterator[Any]:
        boxes = engine.weasyprint().formatting_structure.boxes
        if text := texts[parent.element, "text"]:
            yield boxes.TextBox.anonymous_from(parent, text)
        for element in parent.element:
            inline = boxes.InlineBox(element.tag, self.styles[element], element, ())
            inline.children = list(self._inlines(inline, texts))
            yield inline
            if text := texts[element, "tail"]:
                yield boxes.TextBox.anonymous_from(parent, text)


def model_of(page: Any, plain: Plain) -> Model | None:
    """None unless the page, which shows all of `plain`, holds nothing but lines of words."""
    sheet = page._page_box
    root, *margins = sheet.children
    boxes = list(root.descendants(placeholders=True))
    if margins or not all(map(_is_plain, boxes)):
        return None
    section = next(box for box in boxes if box.element_tag == "section")
    paragraphs = [box for box in boxes if _holds_lines(box)]
    styles = {box.element: box.style for box in boxes if type(box).__name__ == "InlineBox"}
    within = {element for box in paragraphs for child in box.element for element in child.iter()}
    parsed = tuple(getattr(element, at) or "" for element, at in _places(section.element))
    is_whole = parsed == plain.texts and within == styles.keys()
    is_apart = len({box.element for box in paragraphs}) == len(paragraphs)
    fits = is_whole and is_apart and _has_plain_style(sheet)
    return Model(page, section, paragraphs, styles) if fits else None


def _is_plain(box: Any) -> bool:
    kind = type(box).__name__
    is_own = "::" not in box.element_tag and not (box.first_letter_style or box.first_line_style)
    return kind in _PLAIN_BOXES and is_own and _has_plain_style(box)


def _has_plain_style(box: Any) -> bool:
    return all(map(_PLAIN_PROPERTY.fullmatch, getattr(box.style, "cascaded", ())))


def _holds_lines(box: Any) -> bool:
    return any(type(child).__name__ == "LineBox" for child in box.all_children())


def _places(element: Any) -> Iterator[tuple[Any, str]]:
    """Where the parser puts each text that is within the element, in order."""
    yield element, "text"
    for child in element:
        yield from _places(child)
        yield child, "tail"


def _leaves(box: Any) -> Iterator[Any]:
    for child in box.all_children():
        yield from _leaves(child) if child.all_children() else (child,)


def _no_picture(**_: object) -> None:
    return None


def _paint(lines: Sequence[Any], stream: Any, scale: float) -> None:
    draw_text = engine.weasyprint().draw.draw_text
    with stream.stacked():
        stream.transform(a=scale, d=scale)
        for box in (leaf for line in lines for leaf in _leaves(line)):
            if hasattr(box, "text"):
                draw_text(stream, box, 0, "clip", "none")
