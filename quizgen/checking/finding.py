"""One flaw, where it is, and how grave."""

from dataclasses import dataclass

from quizgen.errors import Place, QuizgenError
from quizgen.phrases import Phrase


@dataclass(frozen=True)
class Finding:
    """An error would mark students wrongly; anything else is a warning."""

    is_error: bool
    message: str
    place: Place | None
    # The kind of flaw. Those that may be warnings are listed in exercise/silences.py.
    code: str = "invalid"
    # The given or step on which a warning is silenced; empty for the exercise as a whole.
    subject: str = ""
    # An error that rests on what students know, of which the author is the judge.
    silenceable: bool = False

    @property
    def line(self) -> Phrase:
        """As a terminal lists it: its place, its gravity and its message."""
        key = "checking.error_line" if self.is_error else "checking.warning_line"
        return Phrase(key, place=self.place, message=self.message, code=self.code)

    def __str__(self) -> str:
        return self.line

    @classmethod
    def of(cls, error: QuizgenError, code: str = "invalid") -> "Finding":
        return cls(True, error.cause, error.place, code)

    def to_json(self) -> dict[str, str | int | None]:
        return {
            "severity": "error" if self.is_error else "warning",
            "code": self.code,
            "file": self.place.file if self.place else None,
            "line": self.place.line if self.place else None,
            "subject": self.subject or None,
            "message": self.message,
        }
