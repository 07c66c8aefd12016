"""A mark, and the rules that an exam sets for marking."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from fractions import Fraction

from quizgen.exercise.text import Text, unfenced
from quizgen.exercise.wording import Wording


class Verdict(StrEnum):
    CORRECT = "correct"
    FOLLOW_THROUGH = "follow_through"
    WRONG = "wrong"
    UNREADABLE = "unreadable"
    BLANK = "blank"


@dataclass(frozen=True)
class Rules:
    # The share of the points for an answer that follows from the student's own wrong one.
    follow_through: Fraction = Fraction(1)
    # An answer within this many tolerances of the key earns `rounding_credit`.
    rounding_band: float = 0.0
    rounding_credit: Fraction = Fraction(0)


@dataclass(frozen=True)
class Note:
    """A phrase of the translations with its details, or else the author's own `hint`."""

    phrase: str
    details: Mapping[str, str] = field(default_factory=dict)
    hint: Text | None = None

    def plain(self, wording: Wording) -> str:
        if self.hint:
            return unfenced(wording.fill(self.hint))
        return wording.language.say(self.phrase, **self.details)


@dataclass(frozen=True, slots=True)
class Mark:
    typed: str
    verdict: Verdict
    points: Fraction
    max_points: Fraction
    # How the text was read, as formulas see it.
    read: float | None = None
    notes: tuple[Note, ...] = ()
    # The note that names the mistake, if one was recognised. It is also among `notes`.
    mistake: Note | None = None
    needs_person: bool = False

    def note(self, wording: Wording) -> str:
        return " ".join(note.plain(wording) for note in self.notes)
