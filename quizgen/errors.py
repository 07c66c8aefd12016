"""The one error that users see, and the words that go with it."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches

from quizgen.phrases import Phrase, joined

# The field in which a form names the version that it shows.
STALE = "seen"


@dataclass(frozen=True)
class Place:
    """A file, and a line or row in it counted from 1."""

    file: str
    line: int | None = None

    def __str__(self) -> str:
        return self.file if self.line is None else f"{self.file}:{self.line}"


class QuizgenError(Exception):
    """Something the user can put right. Commands print it and exit with status 2.

    Its cause is a Phrase, which each face words for itself. `field` is the form's field to blame.
    """

    def __init__(self, cause: str, place: Place | None = None, field: str = "") -> None:
        super().__init__(cause, place, field)
        self.cause = cause
        self.place = place
        self.field = field

    @property
    def message(self) -> Phrase:
        """The cause after its place, to pass on as a notice."""
        return joined(": ", (self.place, self.cause) if self.place else (self.cause,))

    def __str__(self) -> str:
        return f"{self.place}: {self.cause}" if self.place else self.cause


class Explained(Exception):
    """A fault found where its place is not known. Whoever knows it raises a QuizgenError."""

    def __init__(self, reason: str) -> None:
        super().__init__(reason)
        self.reason = reason


def refusal(key: str, field: str = "", /, **details: object) -> QuizgenError:
    """An error in a form, which has no place but its field."""
    return QuizgenError(Phrase(key, **details), field=field)


def changed_meanwhile() -> QuizgenError:
    """Another tab or program has saved what this form was showing."""
    return refusal("desk_changed_meanwhile", STALE)


def nearest(word: str, known: Iterable[str]) -> str | None:
    """The known name that `word` most likely misspells."""
    by_folded = {name.casefold(): name for name in known}
    matches = get_close_matches(word.casefold(), by_folded, n=1, cutoff=0.6)
    return by_folded[matches[0]] if matches else None


def suggest(word: str, known: Iterable[str]) -> str:
    """A sentence to append to an 'unknown name' message."""
    names = list(dict.fromkeys(known))
    if match := nearest(word, names):
        return " " + Phrase("files.did_you_mean", name=match)
    listed = " " + Phrase("files.choose_from", names=", ".join(names))
    return listed if 0 < len(names) <= 16 else ""
