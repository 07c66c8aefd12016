"""What every file of one import is read against."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from quizgen.tables.answering.stamps import Stamp
from quizgen.tables.labels import Labels
from quizgen.tables.matching import Directory
from quizgen.tables.reader import TableOptions


@dataclass(frozen=True)
class Expected:
    directory: Directory
    labels: Labels
    options: TableOptions
    decimal_mark: str
    # By student, where not everyone has the same questions.
    sheets: Mapping[str, Labels] = field(default_factory=dict)
    stamp: Stamp | None = None
