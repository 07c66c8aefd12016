"""Names and ids, compared without regard to case, accents and punctuation."""

import re
import unicodedata
from difflib import SequenceMatcher

from quizgen.exam.students import Student

# Keys of Student.identifiers. They are stored in exam files, so they must not change.
ID_NUMBER = "id_number"
USERNAME = "username"
CANVAS_ID = "canvas_id"
SIS_USER_ID = "sis_user_id"
SIS_LOGIN_ID = "sis_login_id"
SECTION = "section"
PARTICIPANT = "moodle_participant"

_UNSEEN = re.compile(r"[\x00-\x08\x0e-\x1b\x7f\xad\u200b\u200e\u200f\u202a-\u202e\u2060]")
_ACCENTS_AND_APOSTROPHES = re.compile(r"[\u0300-\u036f'’‘`]")
# "Participant 4" or "Teilnehmer/in4".
_PARTICIPANT = re.compile(r"(?:[^\W\d_]{6,20}(?:/[^\W\d_]{1,3})?|[^\0-\u02ff]{2,20}) ?(\d{1,12})")


def tidy(text: str) -> str:
    """One spelling for text that looks the same."""
    return " ".join(unicodedata.normalize("NFC", _UNSEEN.sub("", text)).split())


def words(text: str) -> list[str]:
    plain = _ACCENTS_AND_APOSTROPHES.sub("", unicodedata.normalize("NFKD", text).casefold())
    if plain.isascii():
        return re.findall(r"[a-z0-9]+", plain)
    # Marks stay: in Indic scripts they are the vowels.
    kept = (c if unicodedata.category(c)[0] in "LMN" else " " for c in plain)
    return unicodedata.normalize("NFC", "".join(kept)).split()


def may_be_one(name: str, other: str) -> bool:
    """Whether one name could be the other, shortened or mistyped. No name contradicts none."""
    fewer, more = sorted((words(name[:300]), words(other[:300])), key=len)
    if _alike("".join(fewer), "".join(more), 0.9):
        return True
    return all(any(_alike(word, full, 0.75) for full in more) for word in fewer)


def _alike(word: str, other: str, likeness: float) -> bool:
    shortened = word.startswith(other) or other.startswith(word)
    return shortened or SequenceMatcher(None, word, other).ratio() >= likeness


def id_from_name(name: str) -> str:
    return "-".join(words(name))


def looks_like_attempt(student_id: str) -> bool:
    """A student's second sheet at homework is named as in `7001 #2`."""
    return re.search(r" #\d+'*$", tidy(student_id)) is not None


def participant_number(text: str) -> str:
    """Of a Moodle assignment. It is neither a user's id nor an ID number."""
    found = _PARTICIPANT.fullmatch(tidy(text[:100]))
    return found[1] if found else ""


def has_own_id(student: Student) -> bool:
    """False if the roster gave no id, and the name or the email stands in for one."""
    return student.id not in (id_from_name(student.name), student.email.lower())
