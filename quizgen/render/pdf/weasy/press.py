"""One run of WeasyPrint over some blocks, from plain values to plain values.

Another process can therefore do it, and need import little else.
"""

import gc
import html
import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import starmap
from typing import Any

from quizgen.errors import Place, QuizgenError
from quizgen.phrases import Phrase
from quizgen.render.pdf import tables
from quizgen.render.pdf.weasy import engine, overflow, resetting

_SAFEGUARDS = """
body > section { display: flow-root; break-before: page; overflow-wrap: break-word }
span[dir] { display: inline-block; max-width: 100% }
[dir=rtl] { direction: rtl } [dir=ltr] { direction: ltr }
.maths { max-width: 100% } pre { white-space: pre-wrap } .tight { overflow-wrap: anywhere }
@page whole { margin: 0 } .whole { page: whole }
"""
SLOT = re.compile(r'data-slot="([^"]*)"')
# Pasted text may hold these, and WeasyPrint fails on one that follows a space.
_LINE_SEPARATOR = re.compile("[\x85\u2028\u2029]")

# Left, top, right and bottom, in pixels.
Edges = tuple[float, float, float, float]


@dataclass(frozen=True)
class Run:
    blocks: Sequence[str]
    language: str
    page_rule: str


@dataclass(frozen=True)
class Page:
    # Which of the run's blocks this shows, and where it ends.
    block: int
    bottom: float
    # By their number in the block.
    slots: Mapping[int, Edges]
    # At which nothing sticks out.
    scale: float
    measured: tuple[tables.Measured, ...]


@dataclass(frozen=True)
class Pressed:
    pdf: bytes
    pages: tuple[Page, ...]


# Like `map`, here or in other processes.
Spread = Callable[[Callable[[Run], Pressed], Sequence[Run]], Iterator[Pressed]]


def press(run: Run) -> Pressed:
    pressed = _pressed(run)
    # WeasyPrint's boxes refer to one another, and take much memory.
    gc.collect(0)
    return pressed


def _pressed(run: Run) -> Pressed:
    blocks = [_numbered(_LINE_SEPARATOR.sub("<br>", block)) for block in run.blocks]
    alike: dict[object, list[int]] = defaultdict(list)
    plains = [None if engine.is_plain() else resetting.as_plain(block) for block in blocks]
    for number, plain in enumerate(plains):
        alike[plain.markup if plain else number].append(number)
    document = _rendered(run, {first: blocks[first] for first, *_ in alike.values()})
    pages = [(page, _measured(page)) for page in document.pages]
    by_block = defaultdict(list)
    for each in pages:
        by_block[each[1].block].append(each)
    for first, *others in alike.values():
        if others and len(by_block[first]) == 1:
            pages += _reset(*by_block[first][0], {n: plains[n] for n in (first, *others)})
    if rest := sorted(set(range(len(blocks))) - {page.block for _, page in pages}):
        more = _rendered(run, {number: blocks[number] for number in rest})
        pages += [(page, _measured(page)) for page in more.pages]
    pdf = document.copy([page for page, _ in pages]).write_pdf()
    return Pressed(pdf, tuple(page for _, page in pages))


def _rendered(run: Run, blocks: Mapping[int, str]) -> Any:
    body = "".join(starmap(_section, blocks.items()))
    return engine.render_html(body, run.language, run.page_rule + _SAFEGUARDS)


def _reset(page: Any, laid: Page, alike: Mapping[int, Any]) -> Iterator[tuple[Any, Page]]:
    """Those of the blocks with this page's markup that need only their lines set."""
    model = resetting.model_of(page, alike[laid.block]) if laid.scale == 1 else None
    for number, plain in alike.items():
        if model and number != laid.block and (reset := model.reset(plain)):
            slots: dict[int, Edges] = {}
            for line in reset.lines:
                _find_marked(line, None, {"data-slot": slots})
            if slots.keys() == laid.slots.keys():
                yield reset.page, Page(number, laid.bottom + reset.growth, slots, 1.0, ())


def _measured(page: Any) -> Page:
    blocks, slots = dict[int, Edges](), dict[int, Edges]()
    _find_marked(page._page_box, None, {"data-block": blocks, "data-slot": slots})
    if not blocks:
        raise QuizgenError(Phrase("render.page_of_no_block"), Place("print/print.css"))
    block, (*_, bottom) = next(iter(blocks.items()))
    return Page(block, bottom, slots, *overflow.measure(page))


def _find_marked(box: Any, matrix: Any, found: Mapping[str, dict[int, Edges]]) -> None:
    """The first box of each element that has one of these attributes."""
    if own := box.transformation_matrix:
        matrix = own @ matrix if matrix else own
    for name, number in () if box.element is None else box.element.items():
        if name in found and number.isdecimal() and int(number) not in found[name]:
            x, y, width, height = box.hit_area()
            corners = [(x, y), (x + width, y + height)]
            start, end = (matrix.transform_point(*at) if matrix else at for at in corners)
            found[name][int(number)] = (*start, *end)
    for child in box.all_children():
        _find_marked(child, matrix, found)


def require() -> None:
    """Raise if PDFs cannot be made on this computer."""
    engine.weasyprint()


def in_no_font(characters: str) -> str:
    """Those of the characters that none of this computer's fonts has."""
    body = "".join(f"<p>{html.escape(character)}</p>" for character in characters)
    document = engine.render_html(body, "en", "")
    document.write_pdf()
    lacking = {code for font in document.fonts.values() for code in font.missing}
    return "".join(character for character in characters if ord(character) in lacking)


def warm_up() -> None:
    """Load the libraries, the stylesheet and the fonts."""
    press(Run(["a <i>b</i> <b>c</b>"], "en", ""))


def _numbered(block: str) -> str:
    slots = iter(range(len(block)))
    return SLOT.sub(lambda _: f'data-slot="{next(slots)}"', block)


def _section(number: int, block: str) -> str:
    """With no ids, since WeasyPrint then computes one style for all the elements that are alike."""
    whole = ' class="whole"' if block.startswith('<div class="page"') else ""
    return f'<section data-block="{number}"{whole}>{block}</section>'
