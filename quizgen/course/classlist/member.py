"""One student of the class, and her row in class.csv."""

import hashlib
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from quizgen.errors import refusal
from quizgen.exam.students import Student
from quizgen.tables import names
from quizgen.tables.writers import csv_bytes

MOST_EXTRA_TIME = 300
# Titled so that the file also serves as the commands' --roster.
ID, NAME, EMAIL, STATUS = "student id", "name", "email", "status"
EXTRA_TIME, LARGE_PRINT, EXCUSED, WAS, LINK = "extra time", "large print", "excused", "was", "link"
OWN_TITLES = (ID, NAME, EMAIL, STATUS, EXTRA_TIME, LARGE_PRINT, EXCUSED, WAS, LINK)
# Her account on the platform. It is no identifier, since a file of answers must never match on it.
ACCOUNT = "lti"
IDENTIFIER_TITLES = {
    names.ID_NUMBER: "id number",
    names.USERNAME: "username",
    names.SIS_USER_ID: "sis user id",
    names.SIS_LOGIN_ID: "sis login id",
    names.SECTION: "section",
}
_OTHER_IDENTIFIER = "lms:"
WITHDRAWN, YES = "withdrawn", "yes"

# A row's texts, by their columns' titles.
Cells = Mapping[str, str]


@dataclass(frozen=True)
class Member:
    student: Student
    # In per cent.
    extra_time: int = 0
    large_print: bool = False
    withdrawn: bool = False
    # The names of assessments that do not count for this student.
    excused: tuple[str, ...] = ()
    former_ids: tuple[str, ...] = ()
    # No secret itself: the student's link is made from it, and so survives a corrected id.
    link: str = ""
    # Columns that the instructor has added.
    others: Mapping[str, str] = field(default_factory=dict)

    @property
    def id(self) -> str:
        return self.student.id

    @property
    def called(self) -> str:
        """Names the student in a message."""
        return f"{self.student.name} ({self.id})" if self.student.name else self.id

    @cached_property
    def key(self) -> str:
        """Names the student in an address, whatever the id holds."""
        return hashlib.sha256(self.id.encode()).hexdigest()[:16]

    @property
    def version(self) -> str:
        return hashlib.sha256(repr(sorted(cells_of(self).items())).encode()).hexdigest()[:16]


def link_from_id(student_id: str) -> str:
    """For a row that came without a link. Students hold links made from this very text."""
    return f"id {student_id}"


def with_id(student: Student, new_id: str) -> Student:
    """Where the platform's number for her was this same id, it changes too."""
    known = {key: new_id if v == student.id else v for key, v in student.identifiers.items()}
    return replace(student, id=new_id, identifiers=known)


def is_added(title: str) -> bool:
    """Whether the column is the instructor's, and means nothing to quizgen."""
    known = title in (*OWN_TITLES, ACCOUNT, *IDENTIFIER_TITLES.values())
    return not (known or title.startswith(_OTHER_IDENTIFIER))


def read_extra_time(text: str) -> int:
    """A whole percentage, also as a spreadsheet writes it: 25, +25%, 25.0."""
    found = re.fullmatch("([0-9]{1,3})(?:[.,]0{1,2})?", text.strip().strip("+% \xa0") or "0")
    if not (found and int(found[1]) <= MOST_EXTRA_TIME):
        raise refusal("desk_bad_extra_time", "extra_time", most=MOST_EXTRA_TIME)
    return int(found[1])


def listed(text: str) -> tuple[str, ...]:
    """The entries of a cell that may hold several."""
    return tuple(filter(None, text.split(" | ")))


def member_of(cells: Cells) -> Member:
    """From cells that are spelt as `cells_of` spells them."""
    rest = {title: text for title, text in cells.items() if text}
    own = {title: rest.pop(title, "") for title in OWN_TITLES}
    identifiers = {key: rest.pop(t) for key, t in IDENTIFIER_TITLES.items() if t in rest}
    for title in [title for title in rest if title.startswith(_OTHER_IDENTIFIER)]:
        identifiers[title.removeprefix(_OTHER_IDENTIFIER)] = rest.pop(title)
    return Member(
        Student(own[ID], own[NAME], own[EMAIL], identifiers),
        int(own[EXTRA_TIME] or 0),
        bool(own[LARGE_PRINT]),
        bool(own[STATUS]),
        listed(own[EXCUSED]),
        listed(own[WAS]),
        own[LINK],
        rest,
    )


def cells_of(member: Member) -> dict[str, str]:
    student = member.student
    own = (
        *(student.id, student.name, student.email),
        WITHDRAWN if member.withdrawn else "",
        str(member.extra_time or ""),
        YES if member.large_print else "",
        *(" | ".join(member.excused), " | ".join(member.former_ids), member.link),
    )
    identifiers = {
        IDENTIFIER_TITLES.get(key, _OTHER_IDENTIFIER + key): text
        for key, text in student.identifiers.items()
    }
    return dict(zip(OWN_TITLES, own, strict=True)) | identifiers | dict(member.others)


def as_csv(everyone: Sequence[Member], titles: Iterable[str] = (), separator: str = ",") -> bytes:
    """The whole file. Columns with these `titles` are written even if they are empty."""
    rows = [cells_of(member) for member in everyone]
    header = list(dict.fromkeys([*OWN_TITLES, *titles, *(title for row in rows for title in row)]))
    table = [header, *([row.get(title, "") for title in header] for row in rows)]
    return csv_bytes(table, decimal_mark="," if separator == ";" else ".") if rows else b""
