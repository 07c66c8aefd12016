"""Givens that are a row of named values, drawn whole. An ellipsoid is one case."""

import re
from abc import abstractmethod
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import ClassVar

from quizgen.errors import Place, QuizgenError, nearest, suggest
from quizgen.exercise.fields import reading
from quizgen.exercise.givens import AnyGiven, Grid
from quizgen.exercise.shown import Shown, ShownWord, fenced
from quizgen.exercise.streams import Streams, indices
from quizgen.exercise.text import Text
from quizgen.exercise.values import POSITION, Columns, ListedRow, Value, take_rows, to_columns
from quizgen.geodesy.ellipsoids import ELLIPSOIDS, PARAMETERS, Ellipsoid, parameters, read_ellipsoid
from quizgen.language import DEFAULT_LANGUAGE, Language
from quizgen.phrases import Phrase, joined
from quizgen.quantities.base import Floats, Quantity
from quizgen.quantities.number import Number
from quizgen.quantities.rows import Row

_NAMED = {(ellipsoid.a, ellipsoid.inv_f): ellipsoid for ellipsoid in ELLIPSOIDS.values()}
_MOST_LISTED = 16
_MATHS = re.compile(r"\$[^$]+\$")


@dataclass(frozen=True, eq=False, kw_only=True)
class RowGiven(AnyGiven):
    # Names the slip of using another row.
    slip_phrase: ClassVar[str] = "slip_row"

    name: str
    place: Place
    hidden: bool
    # The rows that are drawn from; none if the values are invented.
    choices: tuple[Row, ...]
    # By property: its symbol in TeX.
    symbols: Mapping[str, str]
    printed_parameters: tuple[str, ...] = ()

    @property
    @abstractmethod
    def known_rows(self) -> tuple[Row, ...]:
        """Every row that a student might look up, drawn or not."""

    @abstractmethod
    def title(self, row: Row, language: Language) -> str: ...

    @property
    def words(self) -> tuple[str, ...]:
        """The properties that only texts may use."""
        return ()

    @property
    def is_random(self) -> bool:
        return len(set(self.choices)) != 1

    def draw(self, streams: Streams, earlier: Columns) -> Columns:
        table = to_columns([{self.name: row} for row in self.choices])
        return take_rows(table, indices(streams, self.name, len(self.choices)))


@dataclass(frozen=True, eq=False, kw_only=True)
class ListedRows(RowGiven):
    rows: tuple[ListedRow, ...]
    # By property, in the file's order: the text or else the quantity of each row's cell.
    cells: Mapping[str, tuple[Text | Quantity, ...]]

    @property
    def known_rows(self) -> tuple[Row, ...]:
        return self.rows

    @property
    def quantities(self) -> Mapping[str, Quantity]:
        first = {f"{self.name}.{key}": column[0] for key, column in self.cells.items()}
        return {name: cell for name, cell in first.items() if isinstance(cell, Quantity)}

    @property
    def words(self) -> tuple[str, ...]:
        return tuple(key for key, column in self.cells.items() if isinstance(column[0], Text))

    @property
    def titles(self) -> list[str]:
        """Of its rows, for a message."""
        cells = zip(self.rows, next(iter(self.cells.values())), strict=True)
        return [cell.translated if isinstance(cell, Text) else row.id for row, cell in cells]

    @property
    def meaning(self) -> object:
        units = tuple((name, quantity.unit_symbol) for name, quantity in self.quantities.items())
        return tuple(row.id for row in self.rows), frozenset(units)

    def texts(self) -> Iterator[Text]:
        return (cell for column in self.cells.values() for cell in column if isinstance(cell, Text))

    def value_at(self, columns: Columns, row: int) -> Value:
        return self.rows[int(columns[f"{self.name}.{POSITION}"][row])]

    def read(self, text: str, place: Place | None) -> Value:
        """A row is named by its first column, in any language."""
        wanted = " ".join(text.split())
        first = next(iter(self.cells.values()))
        spellings = [
            [*cell.versions.values()] if isinstance(cell, Text) else [row.id, row.id.split()[0]]
            for row, cell in zip(self.rows, first, strict=True)
        ]
        for fold in (str, str.casefold):
            for row, own in zip(self.rows, spellings, strict=True):
                if fold(wanted) in map(fold, own):
                    return row
        known = [each for own in spellings for each in own]
        if nearest(wanted, known) or len(self.rows) > _MOST_LISTED:
            advice = suggest(wanted, known)
        else:
            advice = " " + Phrase("files.choose_from", names=joined(", ", self.titles))
        raise QuizgenError(
            Phrase("exercise.no_row", name=self.name, wanted=wanted[:60], advice=advice), place
        )

    def title(self, row: Row, language: Language) -> str:
        assert isinstance(row, ListedRow)
        key, column = next(iter(self.cells.items()))
        cell = column[row.position]
        if isinstance(cell, Text):
            return cell.source(language.code)
        return cell.show_exactly(row[key], language.decimal_mark)

    def describe(self, value: Value, mark: str = ".") -> str:
        return str(self.to_json(value))

    def for_text(self, value: Value, language: Language) -> object:
        assert isinstance(value, ListedRow)
        shown: dict[str, object] = {}
        for key, column in self.cells.items():
            cell = column[value.position]
            if isinstance(cell, Text):
                shown[key] = ShownWord(cell.source(DEFAULT_LANGUAGE), _worded(cell, language))
            else:
                shown[key] = Shown(value[key], cell.show_exactly(value[key], language.decimal_mark))
        return ShownWord(value.id, str(next(iter(shown.values()))), shown)

    def to_json(self, value: Value) -> object:
        assert isinstance(value, ListedRow)
        return value.id


def _worded(cell: Text, language: Language) -> str:
    """Words stay text, and may break between lines. Only maths is typeset."""
    text = cell.source(language.code)
    return text if _MATHS.search(text) else " ".join(map(fenced, text.split()))


def ellipsoid_columns(name: str, a: Floats, inv_f: Floats) -> Columns:
    return {f"{name}.{key}": column for key, column in parameters(a, inv_f).items()}


@dataclass(frozen=True, eq=False, kw_only=True)
class EllipsoidGiven(RowGiven):
    slip_phrase: ClassVar[str] = "slip_ellipsoid"

    # For a and 1/f of an invented ellipsoid.
    grids: tuple[Grid, ...]

    @property
    def known_rows(self) -> tuple[Row, ...]:
        return tuple(ELLIPSOIDS.values())

    @property
    def quantities(self) -> Mapping[str, Quantity]:
        return {
            f"{self.name}.{key}": Number(unit="m" if key in ("a", "b") else "")
            for key in PARAMETERS
        }

    @property
    def meaning(self) -> object:
        return "ellipsoid"

    def draw(self, streams: Streams, earlier: Columns) -> Columns:
        if not self.grids:
            return super().draw(streams, earlier)
        a = self.grids[0].draw(streams, f"{self.name}.a").round(4)
        inv_f = self.grids[1].draw(streams, f"{self.name}.inv_f").round(9)
        return ellipsoid_columns(self.name, a, inv_f)

    def value_at(self, columns: Columns, row: int) -> Value:
        axes = float(columns[f"{self.name}.a"][row]), float(columns[f"{self.name}.inv_f"][row])
        return _NAMED.get(axes) or Ellipsoid(*axes)

    def read(self, text: str, place: Place | None) -> Value:
        with reading(text, place):
            return read_ellipsoid(text)

    def title(self, row: Row, language: Language) -> str:
        return self.describe(row, language.decimal_mark)

    def describe(self, value: Value, mark: str = ".") -> str:
        assert isinstance(value, Ellipsoid)
        return value.show(mark)

    def for_text(self, value: Value, language: Language) -> object:
        assert isinstance(value, Ellipsoid)
        mark = language.decimal_mark
        shown = {k: Shown(n, value.show_parameter(k, mark)) for k, n in value.numbers().items()}
        return ShownWord(value.id, fenced(value.show(mark)), shown)

    def to_json(self, value: Value) -> object:
        assert isinstance(value, Ellipsoid)
        return value.to_json()
