"""Rearrange an author's table for the page: a wide one in parts, a long one in panels."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass

# As Markdown writes them. The templates' own tables, and rearranged ones, have a class.
_TABLE = re.compile(r'<table( dir="rtl")?>(.*?)</table>', re.DOTALL)
_ROW = re.compile(r"<tr>(.*?)</tr>", re.DOTALL)
_CELL = re.compile(r"<t[hd][ >].*?</t[hd]>", re.DOTALL)
_NUMBER = re.compile(r"\W*\d")
_LONGEST_UNFOLDED, _SHORTEST_PANEL = 24, 10
_GUTTER, _GUTTER_WIDTH = '<td class="gutter"></td>', 24.0

Rows = list[list[str]]


@dataclass(frozen=True)
class Measured:
    # The same on every page that the table runs over.
    identity: int
    columns: tuple[float, ...]
    room: float


def fitted(html: str, measured: Sequence[Measured]) -> str:
    sizes = list({table.identity: table for table in measured}.values())
    if len(sizes) != len(_TABLE.findall(html)):
        return html
    remaining = iter(sizes)
    return _TABLE.sub(lambda table: _fitted(table, next(remaining)), html)


def _fitted(table: re.Match[str], size: Measured) -> str:
    rows = [_CELL.findall(row) for row in _ROW.findall(table[2])]
    if "<thead>" not in table[2] or {len(row) for row in rows} != {len(size.columns)}:
        return table[0]
    direction = table[1] or ""
    widths = size.columns[::-1] if direction else size.columns
    if sum(widths) > size.room + 1:
        groups = _column_groups(widths, size.room, _has_row_headings(rows))
        return "".join(
            _html(
                [[row[column] for column in group] for row in rows],
                direction,
                "part tight" if widths[group[0]] > size.room else "part",
            )
            for group in groups
        )
    beside = int((size.room + _GUTTER_WIDTH) // (sum(widths) + _GUTTER_WIDTH))
    panels = min(beside, (len(rows) - 1) // _SHORTEST_PANEL)
    if len(rows) - 1 > _LONGEST_UNFOLDED and panels > 1:
        return _html(_folded(rows, panels), direction, "part")
    return table[0]


def _has_row_headings(rows: Rows) -> bool:
    """Repeating a column of mere data would pass for more data."""
    heading, *cells = (re.sub("<[^>]*>", "", row[0]).strip() for row in rows)
    if not any(map(_NUMBER.match, cells)):
        return bool(cells) or not _NUMBER.match(heading)
    return len(cells) > 1 and bool(heading) and not _NUMBER.match(heading)


def _column_groups(widths: Sequence[float], room: float, headed: bool) -> list[list[int]]:
    """As few as fit, and as even as they can be."""
    repeated = [0] if headed and widths[0] + max(widths[1:], default=room) <= room else []
    columns = range(len(repeated), len(widths))
    room -= widths[0] * len(repeated)

    def packed(most: int) -> list[list[int]]:
        groups: list[list[int]] = [[]]
        for column in columns:
            used = sum(widths[each] for each in groups[-1])
            if groups[-1] and (used + widths[column] > room or len(groups[-1]) == most):
                groups.append([])
            groups[-1].append(column)
        return groups

    fewest = packed(len(columns))
    even = packed(math.ceil(len(columns) / len(fewest)))
    return [repeated + group for group in (even if len(even) == len(fewest) else fewest)]


def _folded(rows: Rows, panels: int) -> Rows:
    head, *body = rows
    height = math.ceil(len(body) / panels)
    body += [["<td></td>"] * len(head)] * (height * panels - len(body))
    lines = [[head] * panels, *(body[row::height] for row in range(height))]
    return [[_GUTTER.join("".join(cells) for cells in line)] for line in lines]


def _html(rows: Rows, direction: str, classes: str) -> str:
    head, *body = (f"<tr>{''.join(row)}</tr>" for row in rows)
    return (
        f'<table class="{classes}"{direction}><thead>{head}</thead>'
        f"<tbody>{''.join(body)}</tbody></table>"
    )
