"""Rows and cells as files hold them, and the text that a person typed to get each cell."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from decimal import Decimal

from quizgen.phrases import Phrase, joined, recalled


@dataclass(frozen=True)
class Percent:
    """A number that the spreadsheet shows times 100."""

    fraction: float


Cell = str | int | float | date | time | timedelta | Percent


@dataclass(frozen=True, slots=True)
class Row:
    number: int  # counted from 1, as the spreadsheet or the text editor shows it
    cells: Sequence[Cell]
    fault: str = ""  # why the cells cannot be trusted

    def cell(self, column: int) -> Cell:
        return self.cells[column] if column < len(self.cells) else ""

    def text(self, column: int) -> str:
        return cell_text(self.cell(column))

    def texts(self) -> list[str]:
        return [cell_text(cell) for cell in self.cells]

    def filled(self) -> list[str]:
        return [text for text in self.texts() if text]


def is_blank(cells: Sequence[Cell]) -> bool:
    return not any(map(cell_text, cells))


def cell_text(cell: Cell, decimal_mark: str = ".") -> str:
    if isinstance(cell, str):
        return cell.strip()
    if isinstance(cell, bool):
        return str(cell).upper()
    if isinstance(cell, int | float):
        return number_text(cell, decimal_mark)
    if isinstance(cell, Percent):
        return number_text(Decimal(repr(cell.fraction)).scaleb(2), decimal_mark) + "%"
    if isinstance(cell, time):
        cell = datetime.combine(date.min, cell) - datetime.min
    if isinstance(cell, timedelta):
        return _duration_text(cell, decimal_mark)
    # What was typed (3/4, 12.5, 1-2) is gone, so this must not read as any value.
    return f"(turned into the date {cell} by the spreadsheet)"


def number_text(number: float | Decimal, decimal_mark: str = ".") -> str:
    """The shortest text that gives back exactly this number, without grouping."""
    text = str(number)
    if "e" in text.lower() and math.isfinite(number) and abs(Decimal(text).adjusted()) < 30:
        text = f"{Decimal(text):f}"
    if "." in text and "e" not in text.lower():
        text = text.rstrip("0").rstrip(".")
    return text.replace(".", decimal_mark)


def _duration_text(duration: timedelta, decimal_mark: str) -> str:
    sign = "-" if duration < timedelta(0) else ""
    minutes, rest = divmod(abs(duration), timedelta(minutes=1))
    fraction = f"{decimal_mark}{rest.microseconds:06}".rstrip("0") if rest.microseconds else ""
    return f"{sign}{minutes // 60}:{minutes % 60:02}:{rest.seconds:02}{fraction}"


def grouped(number: int) -> Phrase:
    """With its thousands set apart, as the reader's language does it."""
    return joined(Phrase("tables.between_thousands"), f"{number:,}".split(","))


def column_letters(column: int) -> str:
    """A, B … Z, AA for the columns 0, 1 … 25, 26."""
    before, last = divmod(column, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + last)


def quoted(text: str) -> str:
    """A user's text, made short and printable for a one-line message."""
    if isinstance(note := recalled(text), Phrase):
        return "'" + note + "'"
    line = "".join(c if c.isprintable() else "?" for c in " ".join(text[:200].split()))
    return f"'{line[:60]}…'" if len(line) > 60 else f"'{line}'"
