"""Spreadsheets out. Text stays text, whatever it starts with."""

import csv
import io
import math
import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from datetime import datetime
from decimal import Decimal
from typing import Any

from quizgen.exam.students import Student
from quizgen.language import Language
from quizgen.phrases import Phrase
from quizgen.tables.answering import stamps
from quizgen.tables.cells import number_text
from quizgen.tables.columns.titles import Role, known_titles
from quizgen.tables.headers import role_of
from quizgen.tables.labels import in_order

Value = str | Decimal | int | float | None
Rows = Iterable[Sequence[Value]]

_FORMULA_START = re.compile(r"\s*[=+\-@]|[\t\r]")
_TEXT_FORMAT = "@"
_SHEET_NAME_CHARACTERS = 31
_WIDEST_COLUMN = 50
_ANSWER_COLUMN = 18


def looks_like_formula(text: str) -> bool:
    return _FORMULA_START.match(text) is not None


def csv_bytes(rows: Rows, *, decimal_mark: str = ".") -> bytes:
    """UTF-8 with a BOM. A decimal comma brings semicolons, as Excel expects in such countries."""
    output = io.StringIO()
    writer = csv.writer(output, delimiter=";" if decimal_mark == "," else ",")
    writer.writerows([_csv_text(value, decimal_mark) for value in row] for row in rows)
    return output.getvalue().encode("utf-8-sig", "replace")


def _csv_text(value: Value, decimal_mark: str) -> str:
    if value is None:
        return ""
    if isinstance(value, str):
        # CSV has no types, and quoting does not stop a formula; an apostrophe does.
        return f"'{value}" if looks_like_formula(value) else value
    return number_text(value, decimal_mark)


def xlsx_bytes(sheets: Mapping[str, Rows]) -> bytes:
    """A sheet for each entry. The first row is the header."""
    return _workbook(sheets, text_width=None)


def blank_answers_xlsx(
    students: Sequence[Student],
    labels: Sequence[str],
    stamp: stamps.Stamp | None = None,
    marked_by_hand: Collection[str] = (),
    language: Language | None = None,
) -> bytes:
    """A table to type answers into, formatted so that 26:05:35 and 3/4 stay as typed."""
    sheet, student, name, points = _answer_titles(language)
    titles = []
    for label in in_order(labels):
        titles += [label, f"{label} {points}"] if label in marked_by_hand else [label]
    blanks = [""] * len(titles)
    rows = [[student, name, *titles], *([s.id, s.name, *blanks] for s in students)]
    hidden = {stamps.SHEET: stamp.rows()} if stamp else {}
    return _workbook({sheet: rows, **hidden}, _ANSWER_COLUMN, hidden)


def _answer_titles(language: Language | None) -> list[str]:
    """In English, unless that language's will be understood when the file comes back."""
    keys = ("file_answers", "column_student", "column_name", "column_points")
    english = [Phrase(f"downloads.{key}") for key in keys]
    _, student, name, points = own = list(map(language.tell if language else format, english))
    has_roles = (role_of(student), role_of(name)) == (Role.STUDENT, Role.NAME)
    return own if has_roles and known_titles().among("points", points) else [*map(format, english)]


def _workbook(
    sheets: Mapping[str, Rows], text_width: int | None, hidden: Collection[str] = ()
) -> bytes:
    """With `text_width`, whole columns are text and at least that wide, ready for typing."""
    import xlsxwriter

    output = io.BytesIO()
    with xlsxwriter.Workbook(output, {"in_memory": True}) as workbook:
        # A fixed date, so that the same table gives the same bytes.
        workbook.set_properties({"created": datetime(2000, 1, 1)})
        text = workbook.add_format({"num_format": _TEXT_FORMAT})
        title = workbook.add_format(
            {"num_format": _TEXT_FORMAT, "bold": True, "bottom": 1, "bg_color": "#EEEEEE"}
        )
        for name, rows in zip(_sheet_names(sheets), sheets.values(), strict=True):
            sheet = workbook.add_worksheet(name)
            if name in hidden:
                sheet.hide()
            widths: dict[int, int] = {}
            for r, row in enumerate(rows):
                for c, value in enumerate(row):
                    if value is not None:
                        _write(sheet, r, c, value, text if r else title)
                        widths[c] = max(widths.get(c, 0), len(str(value)))
            for c, width in widths.items():
                fitted = min(_WIDEST_COLUMN, max(text_width or 8, width + 2))
                sheet.set_column(c, c, fitted, text if text_width else None)
            sheet.freeze_panes(1, 2 if text_width else 1)
            sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
    return output.getvalue()


def _write(sheet: Any, row: int, column: int, value: str | Decimal | float, style: Any) -> None:
    if not isinstance(value, str) and math.isfinite(value):
        sheet.write_number(row, column, float(value))
    elif value == "":
        sheet.write_blank(row, column, None, style)
    elif (text := str(value)).startswith("<r>") and text.endswith("</r>"):
        # xlsxwriter would copy such a string into the file as XML.
        sheet.write_rich_string(row, column, text[:1], text[1:2], text[2:], style)
    else:
        sheet.write_string(row, column, text, style)


def _sheet_names(wanted: Iterable[str]) -> list[str]:
    """Names that Excel accepts: short, distinct, and without its reserved characters."""
    taken: dict[str, str] = {}
    for name in wanted:
        base = re.sub(r"[\[\]:*?/\\\x00-\x1f]", " ", name)[:_SHEET_NAME_CHARACTERS].strip("' ")
        candidate, copies = base or "Sheet", 1
        while candidate.lower() in taken:
            copies += 1
            candidate = f"{base[: _SHEET_NAME_CHARACTERS - 5]} {copies}"
        taken[candidate.lower()] = candidate
    return list(taken.values())
