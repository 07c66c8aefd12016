"""What a column's title means."""

import re
from collections.abc import Mapping, Sequence
from functools import lru_cache

from quizgen.errors import QuizgenError, suggest
from quizgen.phrases import Phrase
from quizgen.tables.cells import quoted
from quizgen.tables.columns.titles import Role, Titles, known_titles, title_key
from quizgen.tables.names import words
from quizgen.tables.reader import Table, TableOptions

# Best first.
ID_ROLES = (Role.STUDENT_NUMBER, Role.ID_NUMBER, Role.SIS_USER_ID, Role.ID)
LOGIN_ROLES = (Role.SIS_LOGIN_ID, Role.USERNAME)
NAME_ROLES = (Role.FULL_NAME, Role.NAME, Role.FIRST_NAME, Role.LAST_NAME, Role.SECOND_LAST_NAME)
PERSON_ROLES = (*ID_ROLES, *LOGIN_ROLES, Role.EMAIL, Role.STUDENT, *NAME_ROLES)

# The columns that a form in quiz mode adds to each question.
_QUIZ_EXTRA = re.compile(r"^(\w+) [-–] |\[(\w+)\]$")


def role_of(title: str) -> Role | None:
    return _role_of(title, known_titles())


@lru_cache(maxsize=4096)
def _role_of(title: str, known: Titles) -> Role | None:
    if any(known.among("quiz_columns", "".join(found)) for found in _QUIZ_EXTRA.findall(title)):
        return Role.BOOKKEEPING
    if role := known.roles.get(title_key(title)):
        return role
    # These mark data, or a whole row that is split at the wrong separator.
    if len(title) > 120 or re.search(r"[@;,|\t]|:.", re.sub(r"\(.*\)", "", title)):
        return None
    sentence = f" {' '.join(words(title))} "
    meant = {r for r, some in known.in_sentences.items() if any(f" {p} " in sentence for p in some)}
    return next((role for role in (Role.EMAIL, *Role) if role in meant), None)


def count_person_titles(titles: Sequence[str], options: TableOptions) -> int:
    named = {title_key(title) for title in (options.id_column, options.name_column) if title}
    roles = {role_of(title) for title in titles}.intersection(PERSON_ROLES)
    return len(roles) + (len(named.intersection(map(title_key, titles))) if named else 0)


def name_columns(at: Mapping[Role, int]) -> list[int]:
    """The columns that spell a name, in order."""
    if Role.FULL_NAME in at:
        return [at[Role.FULL_NAME]]
    if Role.NAME in at and (Role.FIRST_NAME in at) == (Role.LAST_NAME in at):
        return [at[Role.NAME]]
    order = (Role.FIRST_NAME, Role.NAME, Role.LAST_NAME, Role.SECOND_LAST_NAME)
    return [at[role] for role in order if role in at]


def named_column(table: Table, header: Sequence[str], title: str | None, flag: str) -> int | None:
    """The column that an option names."""
    if title is None:
        return None
    keys = [title_key(text) for text in header]
    if title_key(title) not in keys:
        hint = suggest(title, (text for text in header if text))
        place = table.place(table.header or table.rows[0])
        raise QuizgenError(
            Phrase("tables.no_such_column", title=quoted(title), flag=flag, hint=hint), place
        )
    return keys.index(title_key(title))
