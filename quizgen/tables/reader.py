"""The header's stage: which of a file's grids holds the table, and where its titles are."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from quizgen.errors import Place, QuizgenError, suggest
from quizgen.phrases import Phrase
from quizgen.tables.answering.stamps import Stamp
from quizgen.tables.cells import Row, quoted
from quizgen.tables.columns.grids import TOP_ROWS, Grid, Grids, read_grids

# How many of a row's cells are column titles that the caller knows; 0 if it cannot be the header.
HeaderScore = Callable[[Sequence[str]], int]

_COLUMNS_SEARCHED = 2_000


@dataclass(frozen=True)
class TableOptions:
    """The command-line options that settle an ambiguous file."""

    encoding: str | None = None
    separator: str | None = None
    sheet: str | None = None
    id_column: str | None = None
    name_column: str | None = None
    # A known id settles who answered, whatever name stands beside it.
    trust_ids: bool = False


DETECT = TableOptions()


@dataclass(frozen=True)
class Table:
    file: str
    above: tuple[Row, ...]  # titles over the header
    header: Row | None
    rows: tuple[Row, ...]
    notices: tuple[str, ...]
    separator: str = ""  # empty for a workbook
    lines: tuple[str, ...] = ()  # a text file before it was split into cells
    stamp: Stamp | None = None

    def place(self, row: Row) -> Place:
        return Place(self.file, row.number)

    def notices_with_titles(self) -> list[str]:
        if not self.above:
            return list(self.notices)
        first, more = self.above[0], len(self.above) - 1
        return [
            *self.notices,
            Phrase(
                "tables.skipped_above_titles",
                place=self.place(first),
                text=quoted(" ".join(first.filled())),
                more=Phrase("tables.and_more_rows", count=more) if more else "",
            ),
        ]


def read_table(content: bytes, file: str, options: TableOptions, score: HeaderScore) -> Table:
    grids = read_grids(content, file, options.encoding, options.separator)
    return find_header(grids, options.sheet, score)


def find_header(grids: Grids, sheet: str | None, score: HeaderScore) -> Table:
    if grids.lines:
        grid, notices = _best_split(grids.choices, score), grids.notices
    else:
        grid, notices = _choose_sheet(grids, sheet, score)
    rows, (best, at) = grid.rows(), _best_header(grid.top, score)
    above, header, below = (rows[:at], rows[at], rows[at + 1 :]) if best else ((), None, rows)
    return Table(
        grids.file, above, header, below, notices, grid.separator, grids.lines, grids.stamp
    )


def _best_header(rows: Sequence[Row], score: HeaderScore) -> tuple[int, int]:
    """The highest score, and the position of the first row that has it."""
    scores = [
        score(Row(row.number, row.cells[:_COLUMNS_SEARCHED]).texts()) for row in rows[:TOP_ROWS]
    ]
    return (max(scores), scores.index(max(scores))) if scores else (0, 0)


def _best_split(splits: Sequence[Grid], score: HeaderScore) -> Grid:
    """The one that gives the best header: counting would be fooled by decimal commas."""

    def merit(grid: Grid) -> tuple[int, bool]:
        best, at = _best_header(grid.top, score)
        if best:
            return best, len(grid.top[at].cells) > 1
        is_split = 2 * sum(len(row.cells) > 1 for row in grid.top) > len(grid.top)
        return -1 if grid.separator == ":" else 0, is_split

    return max(splits, key=merit)


def _choose_sheet(
    grids: Grids, wanted: str | None, score: HeaderScore
) -> tuple[Grid, tuple[str, ...]]:
    file, sheets = grids.file, grids.choices
    if wanted is not None:
        for grid in sheets:
            if grid.sheet.strip().casefold() == wanted.strip().casefold():
                return grid, ()
        hint = suggest(wanted, (grid.sheet for grid in sheets))
        raise QuizgenError(
            Phrase("tables.no_such_sheet", wanted=quoted(wanted), hint=hint), Place(file)
        )
    used = [grid for grid in sheets if grid.top]
    titled = [grid for grid in used if _best_header(grid.top[:-1], score)[0]] or used
    candidates = [grid for grid in titled if not grid.hidden] or titled
    if len(candidates) > 1:
        names = ", ".join(quoted(grid.sheet) for grid in candidates)
        raise QuizgenError(Phrase("tables.several_sheets", names=names), Place(file))
    chosen = candidates[0] if candidates else Grid((), tuple)
    others = ", ".join(quoted(grid.sheet) for grid in used if grid is not chosen)
    notice = Phrase(
        "tables.read_one_sheet", file=Place(file), sheet=quoted(chosen.sheet), others=others
    )
    return chosen, (notice,) if others else ()
