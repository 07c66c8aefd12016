"""A roster without column titles: what each column holds is told from its content."""

import re
from collections.abc import Sequence
from dataclasses import replace

from quizgen.errors import QuizgenError
from quizgen.phrases import Phrase
from quizgen.tables.cells import Row, quoted
from quizgen.tables.reader import Table

_EMAIL = re.compile(r"[^\s@]+@[^\s@]+")
_ID = re.compile(r"[^\s\d:]*\d[^\s:]*")
_NAME = re.compile(r"[^:=<>{}\[\]@\t;]+")
_NUMBERING = re.compile(r"^(\d+[.)]|[1-9]\d?(?= )|[-*•])(\s+|$)")
# An id before the name or an email after it, with no separator but a space.
_RUN_ON = re.compile(r"(?:(\w*\d{3}\w*) +)?(.*?)(?: +<?([^\s@<]+@[^\s@>]+)>?)?", re.DOTALL)


def kind_of(text: str) -> str:
    """The title of the column that this text would stand in."""
    return "email" if _EMAIL.fullmatch(text) else "id" if _ID.fullmatch(text) else "name"


def with_titles(table: Table) -> Table:
    """The same list under the titles id, email and name."""
    above, rows = _split_heading(table.rows)
    people = [_person(row, table) for row in rows]
    if len(people) > 1 and any(people[1][:2]) and not any(people[0][:2]):
        raise QuizgenError(
            Phrase("tables.unknown_titles", titles=quoted(", ".join(rows[0].filled()))),
            table.place(rows[0]),
        )
    notice = Phrase(
        "tables.no_column_titles",
        place=table.place(rows[0]),
        first=quoted(" ".join(rows[0].filled())),
    )
    return replace(
        table,
        above=above,
        header=Row(rows[0].number, ("id", "email", "name")),
        rows=tuple(replace(row, cells=cells) for row, cells in zip(rows, people, strict=True)),
        notices=(*table.notices, notice),
    )


def _split_heading(rows: tuple[Row, ...]) -> tuple[tuple[Row, ...], tuple[Row, ...]]:
    for count in range(1, min(4, len(rows) - 1)):
        above, below = rows[:count], rows[count:]
        if all(len(row.filled()) == 1 for row in above) and _stands_apart(above, below):
            return above, below
    return (), rows


def _stands_apart(above: Sequence[Row], below: Sequence[Row]) -> bool:
    """Whether lone cells at the top differ from all that follows, as a heading does."""

    def unlike_a_name(row: Row) -> bool:
        return re.search(r"[\d:#@]", _NUMBERING.sub("", " ".join(row.filled()))) is not None

    if any(kind_of(row.filled()[0]) != "name" for row in above):
        return False
    if all(kind_of(row.filled()[0]) != "name" or len(row.filled()) > 1 for row in below):
        return any(map(unlike_a_name, below)) or all(map(unlike_a_name, above))
    return all(map(unlike_a_name, above)) and not any(map(unlike_a_name, below))


def _person(row: Row, table: Table) -> tuple[str, str, str]:
    # A list's numbering changes when the list is reordered, so it is no part of the student.
    texts = [_NUMBERING.sub("", text[:1000]) for text in row.filled()]
    if len(texts) == 1 and (parts := _RUN_ON.fullmatch(texts[0])):
        texts = list(parts.groups(""))
    texts = [text for text in texts if text]
    ids, emails, names = ([t for t in texts if kind_of(t) == k] for k in ("id", "email", "name"))
    name = (", " if table.separator == "," else " ").join(names)
    if len(ids) > 1 or len(emails) > 1 or (name and not _NAME.fullmatch(name)):
        raise QuizgenError(
            Phrase("tables.not_a_person", text=quoted(" ".join(texts))),
            table.place(row),
        )
    return "".join(ids), "".join(emails), name
