"""Give a YAML text new content by touching only the characters that must change.

Loading and dumping it, even with a library that keeps comments, would refold and reindent the
lines that the author did not ask to change.
"""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from difflib import SequenceMatcher
from typing import Any

import yaml

from quizgen.course.authoring import spelling
from quizgen.errors import QuizgenError, refusal

Route = tuple[str | int, ...]
_LINE_BREAK = re.compile("\r\n|[\n\r\x85\u2028\u2029]")


class Layout:
    """Where each value of a valid YAML text stands."""

    def __init__(self, source: str) -> None:
        self.source = source
        self.root: Any = yaml.compose(source, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
        self._lines = [0, *(found.end() for found in _LINE_BREAK.finditer(source)), len(source)]

    def at(self, route: Route) -> Any:
        node = self.root
        for part in route:
            node = self.members(node)[self.position(node, part)][1]
        return node

    def members(self, node: Any) -> list[tuple[Any, Any]]:
        """The first and last node of each entry: a key and its value, or an item twice."""
        return node.value if node.id == "mapping" else [(each, each) for each in node.value]

    def position(self, node: Any, part: str | int) -> int:
        return part if isinstance(part, int) else [key.value for key, _ in node.value].index(part)

    def start(self, node: Any) -> int:
        return self._offset(node.start_mark)

    def end(self, node: Any) -> int:
        """Before any blank lines and comments that follow it."""
        if node.id != "scalar" and not node.flow_style:
            key, last = self.members(node)[-1]
            return max(self.end(key), self.end(last))
        return len(self.source[: self._offset(node.end_mark)].rstrip())

    def line_start(self, offset: int) -> int:
        return self.source.rfind("\n", 0, offset) + 1

    def line_end(self, offset: int) -> int:
        return f"{self.source}\n".index("\n", offset)

    def line(self, offset: int) -> int:
        return self.source.count("\n", 0, offset) + 1

    def with_text(self, start: int, end: int, text: str) -> str:
        return self.source[:start] + text + self.source[end:]

    def _offset(self, mark: Any) -> int:
        return int(self._lines[mark.line] + mark.column)


@dataclass(frozen=True)
class _Change:
    # Of the map or list that changes, and the key or position in it.
    route: Route
    part: str | int
    # None removes it.
    value: Any = None
    is_new: bool = False
    # For a new key: the one that it follows.
    after: str | None = None
    # For an item of a list: the later one with which it changes places.
    swap: int | None = None


def rewritten(source: str, wanted: dict[str, Any]) -> str:
    """Refuses, sooner than return a text that says anything else, as a shared alias would."""
    try:
        changed = source if source.endswith("\n") else f"{source}\n"
        for change in list(_changes((), spelling.content_of(changed), wanted)):
            # A key that went from an anchor has gone from its aliases too.
            with suppress(ValueError):
                changed = _applied(Layout(changed), change)
        if spelling.content_of(changed) == wanted:
            return changed
    except (QuizgenError, yaml.YAMLError, ValueError, IndexError):
        pass
    raise refusal("editor_only_in_text")


def _changes(route: Route, old: Any, new: Any) -> Iterator[_Change]:
    if old == new:
        return
    if not (old and new) or not isinstance(new, type(old)) or isinstance(old, str):
        yield _Change(route[:-1], route[-1], new)
    elif isinstance(old, dict):
        # New keys come first, so that no map is ever left empty.
        for before, key in zip([None, *new], new, strict=False):
            if key in old:
                yield from _changes((*route, key), old[key], new[key])
            else:
                yield _Change(route, key, new[key], True, before)
        yield from (_Change(route, key) for key in old if key not in new)
    else:
        old, names = list(old), list(map(_name, new))
        yield from _moves(route, old, names)
        matcher = SequenceMatcher(None, list(map(_name, old)), names, autojunk=False)
        for _, start, end, first, last in matcher.get_opcodes():
            shared = min(end - start, last - first)
            for step in range(shared):
                yield from _changes((*route, first + step), old[start + step], new[first + step])
            yield from (_Change(route, at, new[at], True) for at in range(first + shared, last))
            yield from (_Change(route, last) for _ in range(start + shared, end))


def _name(item: Any) -> str:
    """An item is known by its first value, so `{use: beam, points: 3}` is still `beam`."""
    return repr(next(iter(item.values()), "") if isinstance(item, dict) else item)


def _moves(route: Route, items: list[Any], names: list[str]) -> Iterator[_Change]:
    """Put the items that stay in the order of `names`, each with its comment."""
    now = list(map(_name, items))
    order = [name for name in names if names.count(name) == now.count(name) == 1]
    for at, name in zip(sorted(map(now.index, order)), order, strict=True):
        if (other := now.index(name)) != at:
            yield _Change(route, at, swap=other)
            for row in (now, items):
                row[at], row[other] = row[other], row[at]


def _applied(layout: Layout, change: _Change) -> str:
    node = layout.at(change.route)
    if change.swap is not None:
        return _swapped(layout, node, int(change.part), change.swap)
    if change.is_new:
        return _inserted(layout, node, change)
    position = layout.position(node, change.part)
    if change.value is None:
        return _removed(layout, node, position)
    return _replaced(layout, node, position, change.value)


def _opening(layout: Layout, node: Any, position: int) -> int:
    """Where an entry starts: at its key, or at its dash."""
    start = layout.start(layout.members(node)[position][0])
    is_dashed = node.id == "sequence" and not node.flow_style
    return layout.source.rindex("-", 0, start) if is_dashed else start


def _closing(layout: Layout, node: Any, position: int) -> int:
    return max(map(layout.end, layout.members(node)[position]))


def _column(layout: Layout, node: Any) -> int:
    start = _opening(layout, node, 0)
    return start - layout.line_start(start)


def _swapped(layout: Layout, node: Any, first: int, second: int) -> str:
    def span(position: int) -> tuple[int, int]:
        end = _closing(layout, node, position)
        return _opening(layout, node, position), end if node.flow_style else layout.line_end(end)

    (a, b), (c, d), text = span(first), span(second), layout.source
    return layout.with_text(a, d, text[c:d] + text[b:c] + text[a:b])


def _inserted(layout: Layout, node: Any, change: _Change) -> str:
    column, value = _column(layout, node), change.value
    if isinstance(change.part, int):
        position = change.part
        text = spelling.inline(value) if node.flow_style else spelling.item(value, column)
    else:
        position = layout.position(node, change.after) + 1 if change.after else 0
        flowing = spelling.inline({change.part: value})[1:-1]
        text = flowing if node.flow_style else spelling.entry(change.part, value, column)
    is_spaced = not column and node.id == "mapping" and "\n\n" in layout.source
    between = ", " if node.flow_style else "\n" * (1 + is_spaced) + " " * column
    if position == 0:
        start = _opening(layout, node, 0)
        return layout.with_text(start, start, text + between)
    end = _closing(layout, node, position - 1)
    end = end if node.flow_style else layout.line_end(end)
    return layout.with_text(end, end, between + text)


def _removed(layout: Layout, node: Any, position: int) -> str:
    start, end = _opening(layout, node, position), _closing(layout, node, position)
    if node.flow_style and position:
        return layout.with_text(_closing(layout, node, position - 1), end, "")
    if node.flow_style or layout.source[layout.line_start(start) : start].strip():
        return layout.with_text(start, _opening(layout, node, position + 1), "")
    return layout.with_text(layout.line_start(start), layout.line_end(end) + 1, "")


def _replaced(layout: Layout, node: Any, position: int, value: Any) -> str:
    key, old = layout.members(node)[position]
    end, column = _closing(layout, node, position), _column(layout, node)
    if node.id == "mapping":
        start = layout.source.index(":", layout.end(key)) + 1
        text = (
            f" {spelling.inline(value)}" if node.flow_style else spelling.after_key(value, column)
        )
    else:
        start = _opening(layout, node, position)
        text = spelling.inline(value) if node.flow_style else spelling.item(value, column)
    if node.flow_style:
        return layout.with_text(start, end, text)
    # A comment on the first line stays there, where it cannot become part of a block of text.
    if getattr(old, "style", None) in ("|", ">"):
        header = layout.source[start : layout.line_end(start)]
        comment = "".join(re.findall(r"\s+#.*", header)[:1])
    else:
        comment, end = layout.source[end : layout.line_end(end)], layout.line_end(end)
    first, line_break, rest = text.partition("\n")
    return layout.with_text(start, end, first + comment + line_break + rest)
