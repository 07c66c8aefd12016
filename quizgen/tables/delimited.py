"""Text to rows, for a given separator."""

import csv
import re
from collections.abc import Iterator, Sequence

from quizgen import limits
from quizgen.phrases import Phrase
from quizgen.tables.cells import Row, is_blank

_LINES_IN_A_ROW = 10_000
_TEXT_FORMULA = re.compile(r'="([^"]*)"')  # how exporters keep an id's leading zeros
_PROSE = re.compile(r"[()=<>^*?!]|[a-z]{2} [a-z]+ [a-z]")
_OPEN_QUOTE = Phrase("tables.unclosed_quote")


def split_rows(lines: Sequence[str], separator: str) -> Iterator[Row]:
    """The rows that hold anything. A stray quotation mark spoils only its own line."""
    csv.field_size_limit(limits.TABLE_BYTES)
    start, width = 0, 0
    while start < len(lines):
        cells, used, fault = lines[start].split(separator), 1, ""
        if '"' in lines[start]:
            record = _quoted_record(lines, start, separator)
            if record is None or _swallows_rows(lines[start : start + record[1]], separator, width):
                fault = _OPEN_QUOTE
            else:
                cells, used = record
        if not is_blank(cells):
            yield Row(start + 1, cells, fault)
            width = width if fault else len(cells)
        start += used


def _quoted_record(
    lines: Sequence[str], start: int, separator: str
) -> tuple[list[str], int] | None:
    """The cells of the record at `start` and how many lines it takes, if its quotes close."""
    end = min(len(lines), start + _LINES_IN_A_ROW)
    # The reader asks for the extra line only if a quote is still open at the end.
    source = (lines[i] + "\n" if i < end else "\n" for i in range(start, end + 1))
    reader = csv.reader(source, delimiter=separator, skipinitialspace=True)
    cells = next(reader)
    used = reader.line_num
    if start + used > end or (
        used > 1 and not _well_formed(lines[start : start + used], separator)
    ):
        return None
    if '="' in lines[start]:
        cells = [found[1] if (found := _TEXT_FORMULA.fullmatch(c)) else c for c in cells]
    return cells, used


def _well_formed(lines: Sequence[str], separator: str) -> bool:
    padding = re.compile(rf'" +(?={re.escape(separator)}|$)')
    tidy = [padding.sub('"', line) + "\n" for line in lines]
    try:
        next(csv.reader(tidy, delimiter=separator, skipinitialspace=True, strict=True))
    except csv.Error:
        return False
    return True


def _swallows_rows(lines: Sequence[str], separator: str, width: int) -> bool:
    """Whether each line is a whole row, joined only because a seconds mark closed a stray quote."""
    if not (len(lines) > 1 < width and all(line.count(separator) == width - 1 for line in lines)):
        return False
    # A second line of writing may have that many commas by chance.
    spaced = [line.count(f"{separator} ") == width - 1 for line in lines]
    written = (all(spaced[1:]) and not spaced[0]) or _PROSE.search(lines[1].split(separator)[0])
    return not written
