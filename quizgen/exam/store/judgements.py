"""The append-only log of the marks that people gave."""

from dataclasses import dataclass
from fractions import Fraction

from quizgen.exam.store.exam_store import ExamStore, now
from quizgen.exam.store.log import rows_of


@dataclass(frozen=True)
class Override:
    student: str
    label: str
    # Of the question's points, so that it survives their rescaling. None lifts an earlier override.
    share: Fraction | None
    reason: str
    # The answer that the instructor was looking at.
    typed: str


def append_override(store: ExamStore, override: Override) -> None:
    share = None if override.share is None else str(override.share)
    with store.writing() as database:
        database.execute(
            "INSERT INTO overrides (student, label, share, reason, typed, time) "
            "VALUES (?, ?, ?, ?, ?, ?)",
            (override.student, override.label, share, override.reason, override.typed, now()),
        )


def latest_overrides(
    store: ExamStore, student: str | None = None
) -> dict[str, dict[str, Override]]:
    """The overrides in force, by student and then by label."""
    latest: dict[str, dict[str, Override]] = {}
    select = "SELECT student, label, share, reason, typed FROM overrides"
    for who, label, share, reason, typed in rows_of(store, select, student):
        if share is None:
            latest.get(who, {}).pop(label, None)
        else:
            latest.setdefault(who, {})[label] = Override(who, label, Fraction(share), reason, typed)
    return latest
