"""A file's cells, in each way that it can be read: a grid for each sheet, or for each separator."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import islice

from quizgen import limits
from quizgen.errors import Place, QuizgenError
from quizgen.phrases import Phrase
from quizgen.tables.answering.stamps import Stamp, read_stamp
from quizgen.tables.cells import Row, grouped, quoted
from quizgen.tables.decoding import decode
from quizgen.tables.delimited import split_rows
from quizgen.tables.html_text import html_to_text, is_html
from quizgen.tables.workbooks import is_workbook, read_sheets

_SEPARATORS = "\t;,|:"
_SEPARATOR_NAMES = {"tab": "\t", "\\t": "\t", "comma": ",", "semicolon": ";", "space": " "}
_DECLARED_SEPARATOR = re.compile(r'"?sep=(.)"?[;,\t]*', re.IGNORECASE)
TOP_ROWS = 100


@dataclass(frozen=True)
class Grid:
    # Enough to find the header in. Only the grid that is chosen is split to its end.
    top: Sequence[Row]
    rows: Callable[[], tuple[Row, ...]]
    separator: str = ""
    sheet: str = ""
    hidden: bool = False


@dataclass(frozen=True)
class Grids:
    file: str
    choices: Sequence[Grid]
    notices: tuple[str, ...] = ()
    lines: tuple[str, ...] = ()  # none for a workbook
    stamp: Stamp | None = None


def read_grids(content: bytes, file: str, encoding: str | None, separator: str | None) -> Grids:
    if is_workbook(content):
        stamped = [(read_stamp(each.name, each.rows), each) for each in read_sheets(content, file)]
        sheets = [
            Grid(each.rows[: TOP_ROWS + 1], partial(tuple, each.rows), "", each.name, each.hidden)
            for stamp, each in stamped
            if stamp is None
        ]
        return Grids(file, sheets, stamp=next((stamp for stamp, _ in stamped if stamp), None))
    text, notices = decode(content, file, encoding)
    lines = (html_to_text(text) if is_html(text) else text).split("\n")
    separator = _named_separator(separator, file)
    if declared := _DECLARED_SEPARATOR.fullmatch(lines[0].strip(" ")):
        separator, lines[0] = separator or declared[1], ""
    _check_size(len(lines), file)

    def rows(mark: str) -> tuple[Row, ...]:
        _check_size(len(lines) + text.count(mark), file)
        return tuple(split_rows(lines, mark))

    splits = [
        Grid(list(islice(split_rows(lines, mark), TOP_ROWS)), partial(rows, mark), mark)
        for mark in separator or _SEPARATORS
    ]
    return Grids(file, splits, notices, tuple(lines))


def _check_size(cells: int, file: str) -> None:
    if cells > limits.TABLE_CELLS:
        raise QuizgenError(
            Phrase("tables.too_many_cells", most=grouped(limits.TABLE_CELLS)), Place(file)
        )


def _named_separator(name: str | None, file: str) -> str:
    separator = _SEPARATOR_NAMES.get((name or "").lower(), name or "")
    if len(separator) > 1 or separator in ('"', "\n", "\r"):
        raise QuizgenError(
            Phrase("tables.bad_separator", separator=quoted(separator)),
            Place(file),
        )
    return separator
