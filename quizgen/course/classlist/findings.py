"""What the instructor is told about class.csv."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum, auto

from quizgen.errors import QuizgenError


class Weight(Enum):
    # The file is not taken until it is mended.
    FAULT = auto()
    # The file is not taken until the instructor accepts it.
    QUESTION = auto()
    # The file is taken, but not rewritten: that would lose something which it holds.
    SKIPPED = auto()
    # The file is taken.
    NOTE = auto()


@dataclass(frozen=True)
class Notice:
    weight: Weight
    phrase: str
    # As a spreadsheet names it: "E4", or "4" for a whole row. Empty for the whole file.
    cell: str = ""
    details: Mapping[str, object] = field(default_factory=dict)
    # Why the file could not be read at all.
    error: QuizgenError | None = None

    @property
    def holds_back(self) -> bool:
        return self.weight in (Weight.FAULT, Weight.QUESTION)
