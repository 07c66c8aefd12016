"""Measure what WeasyPrint made of a block."""

from collections.abc import Iterator
from typing import Any

from quizgen.render.pdf.tables import Measured

# Pixels. Rounding and hanging spaces are no overflow.
_SLACK = 1.0
# These are placed and scaled by whoever draws them.
_PLACED = ("inset", "page")


def measure(page: Any) -> tuple[float, tuple[Measured, ...]]:
    """The scale at which nothing sticks out on the right, and the authors' tables."""
    sheet = page._page_box
    scale, tables = 1.0, list[Measured]()
    for box in _children_of(sheet, "section"):
        if box.element is not None and box.element.get("class") in _PLACED:
            continue
        # A statement's padding keeps it clear of the figure beside it.
        limit = sheet.width - box.padding_right * (box.padding_right > sheet.width / 5)
        reach = _reach(box, limit, tables)
        scale = min(scale, limit / reach) if reach > limit + _SLACK else scale
    return scale, tuple(tables)


def _children_of(box: Any, tag: str) -> Iterator[Any]:
    for child in getattr(box, "children", ()):
        yield from child.children if child.element_tag == tag else _children_of(child, tag)


def _reach(box: Any, limit: float, tables: list[Measured]) -> float:
    children = getattr(box, "children", ())
    reach = max((_reach(child, limit, tables) for child in children), default=0.0)
    if hasattr(box, "column_widths"):
        if "class" not in box.element.attrib:
            room = limit - min(box.position_x, limit / 10)
            tables.append(Measured(id(box.element), tuple(box.column_widths), room))
        return max(reach, float(box.position_x + box.width))
    return reach if children else float(box.position_x + box.width)
