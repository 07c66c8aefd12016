"""What column titles mean, in English and Italian."""

import re
from collections.abc import Mapping, Sequence
from enum import Enum, auto
from functools import lru_cache

from quizgen.errors import QuizgenError, suggest
from quizgen.tables.cells import quoted
from quizgen.tables.names import words
from quizgen.tables.reader import Table, TableOptions


class Role(Enum):
    STUDENT_NUMBER = auto()
    ID_NUMBER = auto()  # Moodle's
    SIS_USER_ID = auto()
    ID = auto()  # in Canvas and Microsoft Forms, not the student's number
    SIS_LOGIN_ID = auto()
    USERNAME = auto()
    EMAIL = auto()
    STUDENT = auto()  # an id or a name
    FULL_NAME = auto()
    NAME = auto()  # the first name when there is a surname beside it
    FIRST_NAME = auto()
    LAST_NAME = auto()
    SECTION = auto()
    QUESTION = auto()
    ANSWER = auto()
    HANDED_IN = auto()
    TIME = auto()  # used when no column says more plainly when the answers came
    BOOKKEEPING = auto()


# Best first.
ID_ROLES = (Role.STUDENT_NUMBER, Role.ID_NUMBER, Role.SIS_USER_ID, Role.ID)
LOGIN_ROLES = (Role.SIS_LOGIN_ID, Role.USERNAME)
NAME_ROLES = (Role.FULL_NAME, Role.NAME, Role.FIRST_NAME, Role.LAST_NAME)
PERSON_ROLES = (*ID_ROLES, *LOGIN_ROLES, Role.EMAIL, Role.STUDENT, *NAME_ROLES)

_TITLES = {
    Role.STUDENT_NUMBER: "matricola, matr, n matricola, numero matricola, student id, student no, "
    "student number, student code, id studente, codice studente, registration number, "
    "matriculation number, candidate number, roll number, roll no, sid",
    Role.ID_NUMBER: "id number, codice identificativo, numero id",
    Role.SIS_USER_ID: "sis user id, sis id, id utente sis",
    Role.ID: "id, user id, identifier, identificativo, code, codice",
    Role.SIS_LOGIN_ID: "sis login id, login id, id accesso sis, id di accesso sis",
    Role.USERNAME: "username, login, nome utente, netid",
    Role.EMAIL: "email, mail, email address, indirizzo email, posta elettronica",
    Role.STUDENT: "student, students, studente, studenti, candidate, candidato, allievo, alunno",
    Role.FULL_NAME: "full name, student name, names, nomi, nominativo, nome completo, "
    "nome studente, nome e cognome, cognome e nome, nome cognome, cognome nome, "
    "name and surname, surname and name, name surname, surname name, first name last name, "
    "last name first name, first and last name",
    Role.NAME: "name, nome",
    Role.FIRST_NAME: "first name, first, given name, given names, forename",
    Role.LAST_NAME: "last name, last, surname, family name, cognome",
    Role.SECTION: "section, sezione",
    Role.QUESTION: "question, label, domanda, quesito",
    Role.ANSWER: "answer, response, value, risposta, valore",
    Role.HANDED_IN: "timestamp, informazioni cronologiche, completion time, ora di completamento, "
    "submitted, submitted at, submission time",
    Role.TIME: "last modified time, ora ultima modifica, time, date, data, data e ora",
    Role.BOOKKEEPING: "start time, ora di inizio, score, total score, total points, punteggio, "
    "punteggio totale, totale punti, quiz feedback, feedback quiz, grade posted time, group, "
    "groups, gruppo, gruppi",
}
_ROLES = {
    title.replace(" ", ""): role for role, titles in _TITLES.items() for title in titles.split(",")
}
# Forms ask in sentences: "What is your student number?"
_PHRASES = {
    Role.EMAIL: re.compile(r"\be ?mail\b"),
    Role.STUDENT_NUMBER: re.compile(r"\b(matricola|student (id|number)|id number|your id)\b"),
    Role.FULL_NAME: re.compile(r"\b(full name|your name|nome e cognome|cognome e nome)\b"),
}
# The columns that a form in quiz mode adds to each question.
_QUIZ_EXTRA = re.compile(
    r"^(points|feedback|punti|commenti) - |\[(score|feedback|punteggio)\]$", re.IGNORECASE
)


def is_quiz_extra(title: str) -> bool:
    return _QUIZ_EXTRA.search(title) is not None


def title_key(title: str) -> str:
    return "".join(words(title[:300])) or title.strip()


@lru_cache(maxsize=4096)
def role_of(title: str) -> Role | None:
    if is_quiz_extra(title):
        return Role.BOOKKEEPING
    if role := _ROLES.get(title_key(title)):
        return role
    # These mark data, or a whole row that is split at the wrong separator.
    if len(title) > 120 or re.search(r"[@;,|\t]|:.", re.sub(r"\(.*\)", "", title)):
        return None
    sentence = " ".join(words(title))
    return next((role for role, phrase in _PHRASES.items() if phrase.search(sentence)), None)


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
    return [at[role] for role in (Role.FIRST_NAME, Role.NAME, Role.LAST_NAME) if role in at]


def named_column(table: Table, header: Sequence[str], title: str | None, flag: str) -> int | None:
    """The column that an option names."""
    if title is None:
        return None
    keys = [title_key(text) for text in header]
    if title_key(title) not in keys:
        hint = suggest(title, (text for text in header if text))
        place = table.place(table.header or table.rows[0])
        raise QuizgenError(f"there is no column {quoted(title)} ({flag}).{hint}", place)
    return keys.index(title_key(title))
