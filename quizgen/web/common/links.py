"""The addresses that students and the instructor are given."""

import re
from collections.abc import Iterator

from quizgen.errors import QuizgenError
from quizgen.exam.store import ExamStore
from quizgen.phrases import Phrase
from quizgen.tables.grades import Row, titles


def site_address(text: str) -> str:
    if not re.fullmatch(r"https?://[^\s/?#]+(/[^\s?#]*)?", text):
        raise QuizgenError(Phrase("web-common.not_site_address", text=text))
    return text.rstrip("/")


def link_rows(store: ExamStore, address: str) -> list[Row]:
    """A table for mail merge."""
    exam = store.printed_exam()
    rows: Iterator[Row] = (
        [s.student.id, s.student.name, s.student.email, exam.hand_in_link(s, address)]
        for s in store.sheets(exam)
        if s.attempt == 1
    )
    return [titles("id", "name", "email", "link"), *rows]


def instructor_link(store: ExamStore, address: str) -> str:
    return f"{address}/instructor/key/{store.setting('instructor_token')}"
