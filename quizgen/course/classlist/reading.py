"""class.csv as rows of cells, however it was saved and titled. Whose they are is not yet known."""

import csv
import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from quizgen import limits
from quizgen.course.classlist.findings import Notice, Weight
from quizgen.course.classlist.member import (
    ACCOUNT,
    EMAIL,
    EXCUSED,
    EXTRA_TIME,
    ID,
    IDENTIFIER_TITLES,
    LARGE_PRINT,
    LINK,
    MOST_EXTRA_TIME,
    NAME,
    OWN_TITLES,
    STATUS,
    WAS,
    WITHDRAWN,
    YES,
    Cells,
    Member,
    cells_of,
    is_added,
    read_extra_time,
)
from quizgen.errors import Place, QuizgenError
from quizgen.language import get_language, language_codes
from quizgen.phrases import Phrase
from quizgen.resources import cache_by_templates
from quizgen.tables.cells import Row, column_letters, quoted
from quizgen.tables.columns.titles import Role, known_titles, title_key
from quizgen.tables.headers import PERSON_ROLES, role_of
from quizgen.tables.reader import Table, TableOptions, read_table
from quizgen.tables.roster import read_roster
from quizgen.tables.writers import looks_like_formula

_BY_KEY = {title_key(t): t for t in (*OWN_TITLES, ACCOUNT, *IDENTIFIER_TITLES.values())}
_BY_ROLE = {
    **dict.fromkeys((Role.STUDENT_NUMBER, Role.ID), ID),
    **dict.fromkeys((Role.FULL_NAME, Role.NAME), NAME),
    Role.EMAIL: EMAIL,
    Role.STATUS: STATUS,
}
# No platform's roster has these.
_TELLING = (EXTRA_TIME, LARGE_PRINT, EXCUSED, WAS, LINK)
# What Excel's and LibreOffice's kinds of CSV are written in, when not in Unicode.
_CODE_PAGES = (
    *("cp1252", "cp850", "cp437", "mac_roman", "iso8859-15", "cp1250", "iso8859-2", "cp1251"),
    *("cp1253", "cp1254", "cp1255", "cp1256", "cp1257", "cp932", "gbk", "cp949", "cp950"),
)
_TOTAL = re.compile(
    r"(grand |sub)?(tot(al[ei]?)?|count|sum|average|somma|conteggio|media)\b"
    r"[^a-z]*(student[is]|rows)?[^a-z]*",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class Line:
    """One student's row, without cells for columns that the file lacks or the row stops before."""

    number: int
    cells: Cells

    def __getitem__(self, title: str) -> str:
        return self.cells.get(title, "")


@dataclass(frozen=True)
class Listing:
    lines: Sequence[Line] = ()
    # By the titles that quizgen writes, counted from 0.
    columns: Mapping[str, int] = field(default_factory=dict)
    separator: str = ","
    findings: Sequence[Notice] = ()

    def cell(self, line: Line, title: str) -> str:
        letters = column_letters(self.columns[title]) if title in self.columns else ""
        return f"{letters}{line.number}" if line.number else ""


def read_listing(content: bytes, path: Path, known_names: Collection[str]) -> Listing:
    """`known_names` tell the encoding, where the file does not. Raises if it is no table at all."""
    if not content.strip(b" \t\r\n\0,;\xef\xbb\xbf\xff\xfe"):
        return Listing()
    options = TableOptions(encoding=_encoding(content, known_names))
    table = read_table(content, str(path), options, lambda row: len({*map(_meaning, row)} - {""}))
    if len(table.rows) > limits.STUDENTS:
        raise QuizgenError(
            Phrase("course.too_many_students", most=limits.STUDENTS), Place(str(path))
        )
    titles = table.header.texts() if table.header else []
    columns, findings = _columns(titles, table.header.number if table.header else 0)
    has_ids = ID in columns or (LINK in columns and bool(known_names))
    has_surnames = Role.LAST_NAME in map(role_of, titles)
    is_own = any(t in columns for t in _TELLING) or (STATUS in columns and not has_surnames)
    is_pared = bool(known_names) and ID in titles and columns.keys() <= {ID, NAME, EMAIL}
    if not ((has_ids and is_own) or is_pared or {ID, STATUS} <= set(titles)):
        return _from_roster(table, columns, options)
    findings += [_skipped(row) for row in table.above]
    if not table.lines:
        findings.append(Notice(Weight.SKIPPED, "class_is_workbook"))
    lines = []
    first_rows: dict[tuple[str, ...], int] = {}
    for row in (_unwrapped(row, table.separator, len(titles)) for row in table.rows):
        cells = {t: _unguarded(row.text(at)) for t, at in columns.items() if at < len(row.cells)}
        if row.fault:
            findings.append(Notice(Weight.FAULT, "class_open_quote", str(row.number)))
        if row.texts() == titles or _is_total(row, cells):
            findings.append(_skipped(row))
            continue
        if (first := first_rows.setdefault(tuple(row.texts()), row.number)) != row.number:
            details = {"text": quoted(cells.get(NAME) or cells.get(ID, "")), "first": first}
            findings.append(Notice(Weight.NOTE, "class_row_repeated", str(row.number), details))
            continue
        findings += [
            Notice(Weight.SKIPPED, "class_untitled", _cell(at, row), {"text": quoted(text)})
            for at, text in enumerate(row.texts())
            if text and at not in columns.values()
        ]
        findings += _respell(cells, row, columns)
        lines.append(Line(row.number, cells))
    return Listing(lines, columns, table.separator, findings)


def _encoding(content: bytes, known_names: Collection[str]) -> str | None:
    """The code page that spells most of the names. A file in Unicode is read as such regardless."""
    accented = [name for name in known_names if not name.isascii()][:50]

    def spelt(code: str) -> int:
        forms = (name.encode(code, "replace") for name in accented)
        return sum(not form.isascii() and form in content for form in forms)

    best = max(_CODE_PAGES, key=spelt)
    return best if spelt(best) else None


@cache_by_templates()
def _translated_titles() -> Mapping[str, str]:
    return {
        title_key(text): title
        for code in language_codes()
        for title in _TELLING
        for text in get_language(code).say(f"class_titles_{title.replace(' ', '_')}").split(",")
    }


def _key(title: str) -> str:
    # The mark of UTF-8 becomes these letters in a program that does not know it.
    return title_key(title.removeprefix("ï»¿"))


def _meaning(title: str) -> str:
    """The title that quizgen gives this column, if it is one of its own."""
    key = _key(title)
    if key in _BY_KEY:
        return _BY_KEY[key]
    role = known_titles().roles.get(key)
    return _BY_ROLE.get(role, "") if role else _translated_titles().get(key, "")


def _columns(titles: Sequence[str], row: int) -> tuple[dict[str, int], list[Notice]]:
    """Of two columns with one meaning, that with the title nearest to quizgen's has it."""
    columns: dict[str, int] = {}
    findings = []
    order = sorted(enumerate(titles), key=lambda t: (is_added(t[1]), _key(t[1]) not in _BY_KEY))
    for at, title in order:
        meaning = _meaning(title) if is_added(title) else title
        title = meaning if meaning and meaning not in columns else _unguarded(title)
        if title in columns:
            cell = f"{column_letters(at)}{row}"
            findings.append(
                Notice(Weight.FAULT, "class_title_twice", cell, {"text": quoted(title)})
            )
        elif title:
            columns[title] = at
    return dict(sorted(columns.items(), key=lambda column: column[1])), findings


def _unwrapped(row: Row, separator: str, width: int) -> Row:
    """A spreadsheet that expects another separator holds each row in one cell, and quotes it."""
    if separator and len(row.cells) == 1 and row.text(0).count(separator) >= width - 1 > 0:
        return replace(
            row, cells=next(csv.reader([row.text(0).replace("\n", " ")], delimiter=separator))
        )
    return row


def _unguarded(text: str) -> str:
    return text[1:] if text.startswith("'") and looks_like_formula(text[1:]) else text


def _cell(column: int, row: Row) -> str:
    return f"{column_letters(column)}{row.number}"


def _skipped(row: Row) -> Notice:
    text = quoted(" ".join(row.filled()))
    return Notice(Weight.SKIPPED, "class_no_student", str(row.number), {"text": text})


def _is_total(row: Row, cells: Cells) -> bool:
    text = " ".join(row.filled())
    # "Sum" beside an id is a surname.
    is_named = bool(cells.get(LINK) or (cells.get(ID, "").isdecimal() and cells.get(NAME)))
    return not any(map(str.isalnum, text)) or (not is_named and bool(_TOTAL.fullmatch(text[:300])))


def _respell(cells: dict[str, str], row: Row, columns: Mapping[str, int]) -> list[Notice]:
    """Put what is granted in quizgen's own words, and name the cells that cannot be read."""
    findings = []
    for title, read, otherwise in (
        (STATUS, _status, ""),
        (EXTRA_TIME, _extra_time, ""),
        (LARGE_PRINT, _large_print, YES),
    ):
        if text := cells.get(title):
            spelt = read(text)
            cells[title] = otherwise if spelt is None else spelt
            if spelt is None:
                who = cells.get(NAME) or cells.get(ID, "")
                details = {"text": quoted(text), "student": who[:80], "most": MOST_EXTRA_TIME}
                phrase = f"class_bad_{title.replace(' ', '_')}"
                findings.append(Notice(Weight.FAULT, phrase, _cell(columns[title], row), details))
    return findings


def _status(text: str) -> str | None:
    if known_titles().among("dropped", text):
        return WITHDRAWN
    return "" if text in ("-", "attending") or known_titles().among("attending", text) else None


def _extra_time(text: str) -> str | None:
    try:
        return str(read_extra_time(text) or "")
    except QuizgenError:
        return None


def _large_print(text: str) -> str | None:
    if known_titles().among("yes", text) or title_key(text) in ("1", "x", "vero"):
        return YES
    return (
        "" if known_titles().among("no", text) or title_key(text) in ("0", "-", "falso") else None
    )


def _from_roster(table: Table, columns: Mapping[str, int], options: TableOptions) -> Listing:
    """A list from elsewhere that was saved as class.csv, read as the commands read a roster."""
    students = read_roster(Path(table.file), options).students
    rows = [{t: text for t, text in cells_of(Member(each)).items() if text} for each in students]
    added = {t: at for t, at in columns.items() if is_added(t) and role_of(t) not in PERSON_ROLES}
    unread = (STATUS, *_TELLING)
    if len(rows) != len(table.rows) or table.above or not table.lines:
        lines, is_whole = [Line(0, cells) for cells in rows], False
    else:
        lines = [
            Line(row.number, cells | {title: row.text(at) for title, at in added.items()})
            for row, cells in zip(table.rows, rows, strict=True)
        ]
        is_whole = not any(title in columns for title in unread) and all(
            text.casefold() in " ".join(line.cells.values()).casefold()
            for row, line in zip(table.rows, lines, strict=True)
            for text in row.filled()
        )
    findings = [] if is_whole else [Notice(Weight.SKIPPED, "class_is_roster")]
    return Listing(lines, added, table.separator, findings)
