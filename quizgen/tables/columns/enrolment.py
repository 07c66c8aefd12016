"""Who on a roster is not a student of the course: staff, preview users and those who have left."""

import re
from collections.abc import Sequence

from quizgen.phrases import Phrase
from quizgen.tables.cells import Row, quoted
from quizgen.tables.columns.titles import Role, known_titles
from quizgen.tables.headers import role_of

ENROLMENT_ROLES = (Role.ROLE, Role.STATUS, Role.AVAILABLE, Role.SUSPENDED)
_BETWEEN_ROLES = re.compile(r"[,;|]| / ")
# Blackboard's preview user, and Brightspace's demo student.
_PREVIEW = re.compile(r".*_previewuser|zz(?:demo|student)|d2l\.demo.*", re.IGNORECASE)


class Enrolment:
    def __init__(self, titles: Sequence[str]) -> None:
        roles = enumerate(map(role_of, titles))
        self._columns = [(at, titles[at], role) for at, role in roles if role in ENROLMENT_ROLES]

    @property
    def says_roles(self) -> bool:
        return any(role is Role.ROLE for _, _, role in self._columns)

    def why_left_out(self, row: Row) -> str:
        if any(_PREVIEW.fullmatch(text[:200]) for text in row.filled()):
            return Phrase("tables.preview_user")
        for column, title, role in self._columns:
            if (text := row.text(column)) and _excludes(role, text):
                return Phrase("tables.cell_is", title=quoted(title), text=quoted(text))
        return ""

    def doubt(self, row: Row) -> str:
        """A role or status that is not known. A spare sheet costs less than a missing one."""
        known = known_titles()
        for column, title, role in self._columns:
            words = _BETWEEN_ROLES.split(row.text(column)) if row.text(column) else []
            is_open = role in (Role.ROLE, Role.STATUS) and words
            if is_open and not any(known.among("attending", word) for word in words):
                return Phrase("tables.cell_is", title=quoted(title), text=quoted(row.text(column)))
        return ""


def _excludes(role: Role | None, text: str) -> bool:
    known = known_titles()
    if role is Role.AVAILABLE:
        return known.among("no", text)
    if role is Role.SUSPENDED:
        return known.among("yes", text) or known.among("dropped", text)
    # Some lists give the role under Status. Someone with two roles may well sit the exam.
    words = _BETWEEN_ROLES.split(text)
    return all(known.among("staff", word) or known.among("dropped", word) for word in words)
