"""Workbooks (xlsx, xls, ods) to rows."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime

from quizgen import limits
from quizgen.errors import Place, QuizgenError
from quizgen.phrases import Phrase
from quizgen.tables.archives import damaged, is_zip, open_zip
from quizgen.tables.cells import Cell, Row, grouped, is_blank, quoted
from quizgen.tables.workbook_xml import SheetDetails, inspect_ods, inspect_xlsx

_XLS = b"\xd0\xcf\x11\xe0"
# An xls time of 24 hours or more comes back as a moment just after the calendar's day zero.
_DAY_ZERO = {1900: datetime(1899, 12, 31), 1904: datetime(1904, 1, 1)}


@dataclass(frozen=True)
class Sheet:
    name: str
    rows: tuple[Row, ...]
    hidden: bool


def is_workbook(content: bytes) -> bool:
    return is_zip(content) or content.startswith(_XLS)


def read_sheets(content: bytes, file: str) -> list[Sheet]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    sheets = []
    with _reporting_damage(file):
        inspected = _inspect(content, file) if is_zip(content) else {}
        for name, details in inspected.items():
            _check_area(details.area, name, file)
        _check_area(sum(details.area for details in inspected.values()), "", file)
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
        for about in workbook.sheets_metadata:
            if about.typ != SheetTypeEnum.WorkSheet:
                continue
            sheet = workbook.get_sheet_by_name(about.name)
            last_row, last_column = sheet.end or (0, 0)
            _check_area((last_row + 1) * (last_column + 1), about.name, file)
            grid: list[list[Cell]] = [list(row) for row in sheet.to_python(skip_empty_area=False)]
            if not is_zip(content):
                grid = [[_restore_duration(cell) for cell in row] for row in grid]
            elif about.name in inspected:
                _correct(grid, inspected[about.name])
            rows = tuple(Row(i, cells) for i, cells in enumerate(grid, 1) if not is_blank(cells))
            sheets.append(Sheet(about.name, rows, about.visible != SheetVisibleEnum.Visible))
    return sheets


@contextmanager
def _reporting_damage(file: str) -> Iterator[None]:
    try:
        yield
    except (QuizgenError, KeyboardInterrupt, SystemExit, ImportError, MemoryError):
        raise
    except BaseException as error:  # a panic in calamine is not an Exception
        raise damaged(file) from error


def _inspect(content: bytes, file: str) -> dict[str, SheetDetails]:
    with open_zip(content, file) as archive:
        names = {name.lower() for name in archive.namelist()}
        if "xl/workbook.xml" in names:
            return inspect_xlsx(archive)
        if "content.xml" in names and b"spreadsheet" in archive.read("mimetype"):
            return inspect_ods(archive)
    raise QuizgenError(
        Phrase("tables.not_a_spreadsheet"),
        Place(file),
    )


def _check_area(area: int, sheet: str, file: str) -> None:
    if area > limits.TABLE_CELLS:
        raise QuizgenError(
            Phrase(
                "tables.spans_too_far",
                what=Phrase("tables.the_sheet", sheet=quoted(sheet))
                if sheet
                else Phrase("tables.the_workbook"),
                most=grouped(limits.TABLE_CELLS),
            ),
            Place(file),
        )


def _correct(grid: list[list[Cell]], details: SheetDetails) -> None:
    for (row, column), cell in details.corrections.items():
        grid.extend([] for _ in range(row + 1 - len(grid)))
        grid[row].extend([""] * (column + 1 - len(grid[row])))
        grid[row][column] = cell


def _restore_duration(cell: Cell) -> Cell:
    if isinstance(cell, datetime) and cell.year in _DAY_ZERO and cell.month < 3:
        return cell - _DAY_ZERO[cell.year]
    return cell
