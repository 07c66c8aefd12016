"""Rows in which an unquoted separator, usually a decimal comma, split an answer in two."""

import re
from dataclasses import replace

from quizgen.phrases import Phrase
from quizgen.tables.answer_columns import AnswerColumns
from quizgen.tables.cells import Row, is_blank, quoted
from quizgen.tables.entries import Intake
from quizgen.tables.reader import Table

# A number that already has its decimals. 1.250 may not: its point may separate thousands.
_COMPLETE = re.compile(r"[^.]*\.(\d{1,2}|\d{4,})|\D*(0|\d{4,})\.\d{3}")


def aligned_rows(table: Table, columns: AnswerColumns, intake: Intake) -> list[Row]:
    """The rows whose cells are under the right titles. The others become problems."""
    if not table.separator:
        return list(table.rows)
    titled = max(column for column, title in enumerate(columns.titles) if title) + 1
    if all(len(row.cells) == titled and not row.fault for row in table.rows):
        return list(table.rows)
    width = _usual_width(table, columns)
    too_long = {row.number for row in table.rows if _overflows(row, titled, width, table, columns)}
    kept = []
    for row in table.rows:
        place = table.place(row)
        split = _split_number(row, table, columns) if len(row.cells) != width or too_long else ""
        if row.fault:
            intake.problems.append(Phrase("tables.faulty_row", place=place, fault=row.fault))
        elif split and columns.answers == [titled - 1] and is_blank(row.cells[titled + 1 :]):
            intake.notices.append(
                Phrase("tables.read_one_answer", place=place, split=quoted(split))
            )
            kept.append(replace(row, cells=[*row.cells[: titled - 1], split]))
        elif row.number in too_long or (split and too_long and len(row.cells) < titled):
            example = (
                Phrase("tables.looks_like_one_number", split=quoted(split))
                if split
                else Phrase("tables.cell_may_be_split")
            )
            intake.problems.append(
                Phrase(
                    "tables.cells_out_of_line",
                    place=place,
                    example=example,
                    separator=f"{table.separator!r}",
                )
            )
        else:
            if split and (too_long or len(row.cells) < titled):
                intake.notices.append(
                    Phrase("tables.read_two_answers", place=place, split=quoted(split))
                )
            kept.append(row)
    return kept


def _usual_width(table: Table, columns: AnswerColumns) -> int:
    """The header's, or more if the file ends every row with a spare separator."""
    width = len(columns.titles)
    padded = all(len(row.cells) > width and not row.text(len(row.cells) - 1) for row in table.rows)
    whole = (len(row.cells) for row in table.rows if not _split_number(row, table, columns))
    return min(whole, default=width) if padded else width


def _overflows(row: Row, titled: int, width: int, table: Table, columns: AnswerColumns) -> bool:
    if not is_blank(row.cells[len(columns.titles) :]):
        return True
    spills = len(row.cells) > width or not is_blank(row.cells[titled:])
    if not spills:
        return False
    # Words where a number should be are the tail of a name or a remark that was split.
    has_words = any(row.text(column)[:1].isalpha() for column in columns.answers)
    pushed = has_words and len(row.cells) > width
    return pushed or bool(_split_number(row, table, columns))


def _split_number(row: Row, table: Table, columns: AnswerColumns) -> str:
    """The first two neighbouring cells that would make one number with a decimal comma."""
    if table.separator != ",":
        return ""
    for column in range(min(columns.answers, default=0), len(row.cells) - 1):
        whole, decimals = row.text(column), str(row.cells[column + 1])
        if (
            whole[-1:].isdigit()
            and decimals.lstrip()[:1].isdigit()
            and not _COMPLETE.fullmatch(whole)
        ):
            return f"{whole},{decimals.rstrip()}"
    return ""
