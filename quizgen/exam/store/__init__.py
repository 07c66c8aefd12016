"""exam.db: its formats, and the logs that it holds."""

from quizgen.exam.store.exam_store import (
    DATABASE,
    ExamStore,
    as_stored,
    create_store,
    new_exam_code,
    now,
)

__all__ = ["DATABASE", "ExamStore", "as_stored", "create_store", "new_exam_code", "now"]
