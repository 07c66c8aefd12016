"""Spare WeasyPrint work whose outcome is known. A test compares pages made with and without.

Each block is a page of its own here, so what WeasyPrint does for every page and box adds up.
"""

import re
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import cache
from importlib import import_module
from string import ascii_letters
from types import ModuleType, SimpleNamespace
from typing import Any

from quizgen.render.pdf.weasy import text_shortcuts
from quizgen.render.pdf.weasy.text_shortcuts import remembered

_MARGIN_BOXES = (
    *(f"@{side}-{at}" for side in ("top", "bottom") for at in ("left", "center", "right")),
    *(f"@{side}-{at}" for side in ("left", "right") for at in ("top", "middle", "bottom")),
    *(f"@{side}-{at}-corner" for side in ("top", "bottom") for at in ("left", "right")),
)
# WeasyPrint only calls what it takes from these.
_FONT_TOOLS = ("fontTools.subset", "fontTools.varLib.instancer")
# WeasyPrint has a rule of its own for each of these, even where no stylesheet sets them.
_SPECIAL = ("position", "float", "display", "page", "text_decoration")


@contextmanager
def font_tools_put_off() -> Iterator[None]:
    """A quarter of WeasyPrint's import is for variable fonts, and for where HarfBuzz is too old."""
    stand_ins = {name: _imported_on_use(name) for name in _FONT_TOOLS if name not in sys.modules}
    sys.modules.update(stand_ins)
    try:
        yield
    finally:
        for name in stand_ins:
            del sys.modules[name]


def _imported_on_use(name: str) -> ModuleType:
    def function(attribute: str) -> Callable[..., Any]:
        if attribute.startswith("__"):
            raise AttributeError(attribute)
        return lambda *given, **named: getattr(import_module(name), attribute)(*given, **named)

    module = ModuleType(name)
    vars(module)["__getattr__"] = function
    return module


def replacements(weasyprint: Any) -> list[tuple[Any, str, Any]]:
    """Each owner, the name of its attribute, and what goes there."""
    layout, style = weasyprint.layout, weasyprint.css.ComputedStyle
    lengths = _lengths_once(
        weasyprint.formatting_structure.boxes, layout.inline.resolve_percentages
    )
    return [
        *text_shortcuts.replacements(weasyprint),
        (layout.inline, "resolve_percentages", lengths),
        (layout.block, "resolve_percentages", lengths),
        (layout.page, "set_page_type_computed_styles", _page_styles_once(layout.page)),
        (layout, "make_margin_boxes", _only_with_content(layout.make_margin_boxes)),
        (style, "__missing__", _quick_if_unset(weasyprint.css, style.__missing__)),
    ]


def spare_the_parser() -> None:
    """Its cache of patterns never hits, so it builds this one anew for every attribute."""
    patterns = getattr(import_module("tinyhtml5.inputstream"), "characters_until_regex", {})
    patterns[frozenset(ascii_letters), True] = re.compile("[a-zA-Z]+")


def _only_with_content(make: Callable[..., Iterable[Any]]) -> Callable[..., Iterable[Any]]:
    def margin_boxes(context: Any, page: Any, state: Any) -> Iterable[Any]:
        styles = (context.style_for(page.page_type, name) for name in _MARGIN_BOXES)
        is_wanted = any("content" in getattr(style, "cascaded", ()) for style in styles)
        return make(context, page, state) if is_wanted else ()

    return margin_boxes


def _page_styles_once(pages: Any) -> Callable[[Any, Any, Any], None]:
    """Pages that match the same rules share their styles."""
    compute = pages.set_page_type_computed_styles

    def set_styles(page: Any, html: Any, styles: Any) -> None:
        rules = (rule for sheet, _, _ in styles._sheets for rule in sheet.page_rules)
        selectors = {selector[2]: None for _, each, _ in rules for selector in each}
        matches = tuple(styles._page_type_match(selector, page) for selector in selectors)
        known, computed = remembered(styles, "known_pages"), styles.get_computed_styles()
        if matches not in known:
            compute(page, html, styles)
            known[matches] = {part: each for (of, part), each in computed.items() if of == page}
        computed.update(((page, part), each) for part, each in known[matches].items())

    return set_styles


def _lengths_once(boxes: Any, resolve: Callable[[Any, Any], None]) -> Callable[[Any, Any], None]:
    """Boxes of one style have the same margins and sizes in the same room."""

    def resolve_percentages(box: Any, around: Any) -> None:
        style = box.style
        if not isinstance(box, boxes.Box) or style["border_collapse"] == "collapse":
            resolve(box, around)
            return
        known = remembered(style, "known_lengths")
        room = (around.width, around.height) if isinstance(around, boxes.Box) else tuple(around)
        if room not in known:
            resolve(blank := SimpleNamespace(style=style), room)
            known[room] = vars(blank)
        vars(box).update(known[room])

    return resolve_percentages


def _quick_if_unset(css: Any, compute: Callable[[Any, str], Any]) -> Callable[[Any, str], Any]:
    """A property that no rule sets, under any of its names, is inherited or initial."""
    plain = {name for name in css.INITIAL_VALUES if not name.startswith(_SPECIAL)}
    inherited = plain & css.INHERITED
    initial = {
        name: css.INITIAL_VALUES[name] for name in plain - inherited - css.INITIAL_NOT_COMPUTED
    }

    @cache
    def names(key: str) -> frozenset[str]:
        logical = css.PHYSICAL_FUNCTIONS.get(key, lambda **_: key)
        return frozenset({key, *(logical(block="ttb", inline=way) for way in ("ltr", "rtl"))})

    def missing(style: Any, key: str) -> Any:
        if style.cascaded.keys().isdisjoint(names(key)):
            if key in initial:
                value = style[key] = initial[key]
                return value
            if key in inherited and style.parent_style is not None:
                value = style[key] = style.parent_style[key]
                return value
        return compute(style, key)

    return missing
