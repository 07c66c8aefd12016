"""Stack blocks down pages, keeping together those that belong together."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from quizgen.render.document import Block


@dataclass(frozen=True)
class Position:
    block: Block
    # Which of the block's pieces; only a block taller than a page has several.
    piece: int
    top: float


def paginate(
    blocks: Sequence[Block], heights: Callable[[Block], Sequence[float]], room: float
) -> list[list[Position]]:
    """A group taller than a whole page breaks between its blocks."""
    pages: list[list[Position]] = [[]]
    top = 0.0
    for group in _groups(blocks):
        together = _stack(group, heights, 0.0, float("inf"), [[]])
        if top and top + together > room >= together:
            pages.append([])
            top = 0.0
        top = _stack(group, heights, top, room, pages)
    return pages


def _stack(
    group: Sequence[Block],
    heights: Callable[[Block], Sequence[float]],
    top: float,
    room: float,
    pages: list[list[Position]],
) -> float:
    """Add the group to `pages`, and return where it ends."""
    floor = top
    for block in group:
        top = max(top, floor) if block.clears else top
        for piece, height in enumerate(heights(block)):
            if top and top + height > room:
                pages.append([])
                top = floor = 0.0
            pages[-1].append(Position(block, piece, top))
            floor = max(floor, top + height)
            top = top if block.floats else top + height
    return max(top, floor)


def _groups(blocks: Sequence[Block]) -> Iterator[list[Block]]:
    group: list[Block] = []
    for block in blocks:
        group.append(block)
        if not block.keep_with_next:
            yield group
            group = []
    if group:
        yield group
