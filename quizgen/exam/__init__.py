"""One assessment's record: its definition, its store, its sittings and their grading."""

from quizgen.exam.sitting import hand_in, late, provisions
from quizgen.exam.store import log, scans

__all__ = ["hand_in", "late", "log", "provisions", "scans"]
