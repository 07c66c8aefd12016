"""A student's saves and receipts, taken only while her time runs."""

import hashlib
import json
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime

from quizgen import limits
from quizgen.errors import QuizgenError
from quizgen.exam.sitting.schedule import Phase, Schedule
from quizgen.exam.sitting.timetable import schedule
from quizgen.exam.store import ExamStore, log
from quizgen.exam.store.authors import STUDENT
from quizgen.exam.students import Student
from quizgen.phrases import Phrase


class NotOpen(Exception):
    """The student's time has not begun, or is over."""


@dataclass(frozen=True)
class Edit:
    typed: str
    # The log's number for the answer that the student saw in this field; 0 for none.
    replaces: int


@dataclass(frozen=True)
class Receipt:
    code: str
    time: datetime
    # It covers the student's answers up to this number of the log.
    last_answer: int


@dataclass(frozen=True)
class HandInStatus:
    student: Student
    answered: int
    receipt: Receipt | None
    changed_since_receipt: bool


def answers_of(store: ExamStore, student: str) -> dict[str, log.Answer]:
    return log.latest_answers(store, student).get(student, {})


def refuse_too_long(store: ExamStore, typed: Mapping[str, str]) -> None:
    for label, text in typed.items():
        if len(text) > limits.ANSWER_CHARACTERS:
            questions = (q for q in store.printed_exam().questions if q.label == label)
            longest = max((q.step.kind.longest_answer for q in questions), default=0)
            if len(text) > (longest := max(longest, limits.ANSWER_CHARACTERS)):
                raise QuizgenError(Phrase("exam.answer_too_long", longest=longest))


def save(
    store: ExamStore,
    student: str,
    edits: Mapping[str, Edit],
    moment: datetime,
    plan: Schedule | None = None,
) -> set[str]:
    """Store each edit that replaces the latest answer, and return the labels of the others.

    So a request that arrives late, or comes from a stale page, never overwrites a newer answer.
    `plan` spares reading the schedule again within one transaction.
    """
    refuse_too_long(store, {label: edit.typed for label, edit in edits.items()})
    with store.writing():
        _require_open(plan or schedule(store, student), student, moment)
        latest = answers_of(store, student)
        accepted, refused, time = [], set(), moment.isoformat(timespec="milliseconds")
        for label, edit in edits.items():
            current = latest.get(label)
            # Even an unchanged text is logged: its new number shuts out requests still under way.
            if current is None or current.number == edit.replaces:
                accepted.append(log.Answer(student, label, edit.typed, log.BROWSER, time=time))
            elif current.typed != edit.typed:
                refused.add(label)
        log.append_answers(store, accepted)
    return refused


def hand_in(store: ExamStore, student: str, moment: datetime) -> Receipt:
    """A receipt for the answers as they stand. They may still change while hand-in is open."""
    with store.writing() as database:
        _require_open(schedule(store, student), student, moment)
        answers = answers_of(store, student)
        last = max((answer.number for answer in answers.values()), default=0)
        if (earlier := receipts(store).get(student)) and earlier.last_answer == last:
            return earlier
        typed = {label: answer.typed for label, answer in answers.items()}
        content = json.dumps([store.setting("exam_code"), student, moment.isoformat(), typed])
        digits = hashlib.sha256(content.encode()).hexdigest().upper()
        code = f"{digits[:4]}-{digits[4:8]}-{digits[8:12]}"
        database.execute(
            "INSERT INTO hand_ins (student, receipt, last_answer, time, author) VALUES (?,?,?,?,?)",
            (student, code, last, moment.isoformat(), STUDENT),
        )
    return Receipt(code, moment, last)


def _require_open(plan: Schedule, student: str, moment: datetime) -> None:
    if plan.phase(moment, student) is not Phase.OPEN:
        raise NotOpen


def receipts(store: ExamStore) -> dict[str, Receipt]:
    """Each student's latest."""
    rows = store.query("SELECT student, receipt, time, last_answer FROM hand_ins ORDER BY number")
    return {who: Receipt(code, datetime.fromisoformat(at), last) for who, code, at, last in rows}


def changed_since(receipt: Receipt | None, answers: Mapping[str, log.Answer]) -> bool:
    """An answer that an undoing logged again has a new number, and its old time."""
    return receipt is not None and any(
        answer.number > receipt.last_answer
        and answer.source == log.BROWSER
        and answer.time >= receipt.time.isoformat(timespec="milliseconds")
        for answer in answers.values()
    )


def statuses(store: ExamStore) -> list[HandInStatus]:
    with store.reading():
        students, latest, given = store.students(), log.latest_answers(store), receipts(store)
    return [
        HandInStatus(
            student,
            sum(bool(answer.typed) for answer in latest.get(student.id, {}).values()),
            given.get(student.id),
            changed_since(given.get(student.id), latest.get(student.id, {})),
        )
        for student in students
    ]
