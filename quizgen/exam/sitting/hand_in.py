"""Handing in from the browser: when it is open, saving answers, receipts and release."""

import hashlib
import json
import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime, time, timedelta
from enum import StrEnum

from quizgen import limits
from quizgen.errors import QuizgenError
from quizgen.exam.sitting import attempts, provisions
from quizgen.exam.store import ExamStore, log
from quizgen.exam.students import Student

_DURATION = re.compile(r"\+(?=\d)(?:(\d{1,3})d)?(?:(\d{1,4})h)?(?:(\d{1,5})m(?:in)?)?")
_TIME_OF_DAY = re.compile(r"(\d?\d)[:.](\d\d)")
_DATE_AND_TIME = re.compile(r"2\d{3}-\d\d-\d\d[T ]\d\d:\d\d.*")


class Phase(StrEnum):
    UNSCHEDULED = "unscheduled"
    UPCOMING = "upcoming"
    OPEN = "open"
    CLOSED = "closed"
    RELEASED = "released"


class NotOpen(Exception):
    """The student's time has not begun, or is over."""


@dataclass(frozen=True)
class Schedule:
    """Nothing is open without a closing time, so no exam stays open by being forgotten."""

    opens: datetime | None
    closes: datetime | None
    released: bool
    # Given by hand, for this exam.
    granted: Mapping[str, datetime]
    # In per cent of the class's time.
    extra_time: Mapping[str, int] = field(default_factory=dict)
    is_homework: bool = False
    # The attempts at homework that are over.
    finished: Collection[str] = ()

    @property
    def extensions(self) -> Mapping[str, datetime]:
        """When it ends for those who have longer than the class."""
        ends = dict(self.granted)
        if self.opens and self.closes:
            for student, percent in self.extra_time.items():
                end = self.closes + (self.closes - self.opens) * percent / 100
                ends[student] = max(end, ends.get(student, end))
        return ends

    def deadline(self, student: str | None = None) -> datetime | None:
        return max(filter(None, (self.closes, self.extensions.get(student or ""))), default=None)

    def phase(self, moment: datetime, student: str | None = None) -> Phase:
        """For one student, or for those without an extension."""
        deadline = self.deadline(student)
        if student in self.finished or (self.is_homework and deadline and moment >= deadline):
            return Phase.RELEASED
        if deadline and moment < deadline:
            return Phase.UPCOMING if self.opens and moment < self.opens else Phase.OPEN
        if self.released:
            return Phase.RELEASED
        return Phase.CLOSED if deadline else Phase.UNSCHEDULED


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
class Standing:
    student: Student
    answered: int
    receipt: Receipt | None
    changed_since_receipt: bool


def present() -> datetime:
    return datetime.now(UTC)


def read_time(text: str, start: datetime | None = None) -> datetime:
    """Local time unless an offset is written. A duration counts from `start`, if still to come."""
    text, now = text.strip(), present()
    try:
        if text.lower() == "now":
            return now
        if duration := _DURATION.fullmatch(text.lower().replace(" ", "")):
            days, hours, minutes = (int(part or 0) for part in duration.groups())
            return max(now, start or now) + timedelta(days, hours=hours, minutes=minutes)
        if clock := _TIME_OF_DAY.fullmatch(text):
            day = max(now, start or now).astimezone().date()
            return _moment(datetime.combine(day, time(int(clock[1]), int(clock[2]))))
        if _DATE_AND_TIME.fullmatch(text):
            return _moment(datetime.fromisoformat(text))
    except ValueError:
        pass
    raise QuizgenError(f"'{text}' is not a time. Write now, 14:30, 2027-01-15 14:30 or +1h30m.")


def _moment(written: datetime) -> datetime:
    """Where summer time begins or ends, a local time may name no moment, or two."""
    first, second = (written.replace(fold=fold).astimezone(UTC) for fold in (0, 1))
    if first == second:
        return first
    clock = f"{written:%Y-%m-%d %H:%M}"
    if first.astimezone().replace(tzinfo=None) != written:
        raise QuizgenError(
            f"there is no {clock}: the clocks go forward over it. Give another time."
        )
    both = (moment.astimezone().isoformat(" ", "minutes") for moment in (first, second))
    raise QuizgenError(
        f"{clock} comes twice, as the clocks go back. Give another time, or {' or '.join(both)}."
    )


def show_time(moment: datetime) -> str:
    return moment.astimezone().strftime("%Y-%m-%d %H:%M %Z")


def schedule(store: ExamStore) -> Schedule:
    with store.reading():
        opens, closes = (store.setting(f"hand_in_{name}") for name in ("opens", "closes"))
        extensions = store.query("SELECT student, closes FROM extensions")
        homework = attempts.is_homework(store)
        handed_in = store.query("SELECT student FROM hand_ins") if homework else ()
        return Schedule(
            datetime.fromisoformat(opens) if opens else None,
            datetime.fromisoformat(closes) if closes else None,
            bool(store.setting("released")),
            {student: datetime.fromisoformat(moment) for student, moment in extensions},
            provisions.extra_time(store),
            homework,
            {
                student
                for (student,) in (*handed_in, *store.query("SELECT id FROM students WHERE lapsed"))
            },
        )


def set_times(store: ExamStore, opens: str | None, closes: str | None) -> None:
    """None leaves a time as it is, and "none" or "" removes it."""
    with store.writing():
        _lapse(store)
        plan = schedule(store)
        if opens is not None:
            plan = replace(plan, opens=_time_or_none(opens, None))
        if closes is not None:
            plan = replace(plan, closes=_time_or_none(closes, plan.opens))
        if plan.opens and not plan.closes:
            raise QuizgenError("hand-in needs a closing time as well as an opening time.")
        if plan.opens and plan.closes and plan.closes < plan.opens:
            raise QuizgenError(
                f"hand-in would close ({show_time(plan.closes)}) before it opens "
                f"({show_time(plan.opens)}). Give both times."
            )
        earlier = schedule(store).extensions
        moved = (end for who, end in plan.extensions.items() if end != earlier.get(who))
        for end in (plan.closes, *moved):
            _refuse_reopening(plan, end)
        for name, moment in (("opens", plan.opens), ("closes", plan.closes)):
            store.set_setting(f"hand_in_{name}", moment.isoformat() if moment else "")


def extend(store: ExamStore, student: str, until: str) -> None:
    """A duration counts from the class's closing time. "none" or "" removes the extension."""
    with store.writing() as database:
        person = store.sheet(store.printed_exam(), student).owner
        own = [each.id for each in attempts.sittings(store, person)]
        _lapse(store)
        plan = schedule(store)
        moment = _time_or_none(until, plan.closes or plan.opens)
        if moment is None:
            database.executemany("DELETE FROM extensions WHERE student = ?", zip(own))
            return
        if plan.closes and moment < plan.closes:
            raise QuizgenError(
                f"an extension must end after the class's time, {show_time(plan.closes)}."
            )
        _refuse_reopening(plan, moment)
        rows = [(who, moment.isoformat()) for who in own]
        database.executemany("INSERT OR REPLACE INTO extensions VALUES (?, ?)", rows)


def _lapse(store: ExamStore) -> None:
    """Before time is added: homework whose time ran out has shown its key, and must stay shut."""
    plan, now = schedule(store), present()
    if plan.is_homework and plan.closes and plan.closes <= now:
        begun = log.latest_answers(store).keys() - set(plan.finished)
        attempts.lapse(store, [who for who in begun if plan.phase(now, who) is Phase.RELEASED])


def _time_or_none(text: str, start: datetime | None) -> datetime | None:
    return None if text.strip().lower() in ("", "none") else read_time(text, start)


def _refuse_reopening(plan: Schedule, until: datetime | None) -> None:
    if plan.released and until and until > present():
        raise QuizgenError(
            "feedback is released, so students may have seen their keys. "
            "To open hand-in all the same, withdraw the feedback first."
        )


def still_writing(store: ExamStore) -> list[tuple[Student, datetime]]:
    """The students whose extensions have yet to end, and when they do."""
    running = {who: end for who, end in schedule(store).extensions.items() if end > present()}
    return [(student, running[student.id]) for student in store.students() if student.id in running]


def set_released(store: ExamStore, released: bool, despite: Collection[str] = ()) -> None:
    """Classmates' solutions would help anyone still writing, so `despite` must name each."""
    with store.writing():
        plan = schedule(store)
        if released and plan.closes and plan.closes > present():
            raise QuizgenError(
                f"hand-in runs until {show_time(plan.closes)}. Close it before releasing feedback."
            )
        writing = [
            f"{student.name or student.id} ({student.id}) until {show_time(end)}"
            for student, end in (still_writing(store) if released and not plan.released else ())
            if student.id not in despite
        ]
        if writing:
            raise QuizgenError(
                f"extra time is still running for {'; '.join(writing)}. Wait, or confirm each "
                "student: tick the name on the class page, or add --despite STUDENT."
            )
        store.set_setting("released", "yes" if released else "")


def student_with_token(store: ExamStore, token: str) -> str | None:
    rows = store.query("SELECT id FROM students WHERE token = ?", token)
    return str(rows[0][0]) if rows else None


def answers_of(store: ExamStore, student: str) -> dict[str, log.Answer]:
    return log.latest_answers(store, student).get(student, {})


def refuse_too_long(store: ExamStore, typed: Mapping[str, str]) -> None:
    for label, text in typed.items():
        if len(text) > limits.ANSWER_CHARACTERS:
            questions = (q for q in store.printed_exam().questions if q.label == label)
            longest = max((q.step.kind.longest_answer for q in questions), default=0)
            if len(text) > (longest := max(longest, limits.ANSWER_CHARACTERS)):
                raise QuizgenError(f"an answer may be {longest} characters long.")


def save(store: ExamStore, student: str, edits: Mapping[str, Edit], moment: datetime) -> set[str]:
    """Store each edit that replaces the latest answer, and return the labels of the others.

    So a request that arrives late, or comes from a stale page, never overwrites a newer answer.
    """
    refuse_too_long(store, {label: edit.typed for label, edit in edits.items()})
    with store.writing():
        _require_open(store, student, moment)
        latest = answers_of(store, student)
        accepted, refused = [], set()
        for label, edit in edits.items():
            current = latest.get(label)
            # Even an unchanged text is logged: its new number shuts out requests still under way.
            if current is None or current.number == edit.replaces:
                accepted.append(log.Answer(student, label, edit.typed, log.BROWSER))
            elif current.typed != edit.typed:
                refused.add(label)
        log.append_answers(store, accepted)
    return refused


def hand_in(store: ExamStore, student: str, moment: datetime) -> Receipt:
    """A receipt for the answers as they stand. They may still change while hand-in is open."""
    with store.writing() as database:
        _require_open(store, student, moment)
        answers = answers_of(store, student)
        last = max((answer.number for answer in answers.values()), default=0)
        if (earlier := receipts(store).get(student)) and earlier.last_answer == last:
            return earlier
        typed = {label: answer.typed for label, answer in answers.items()}
        content = json.dumps([store.setting("exam_code"), student, moment.isoformat(), typed])
        digits = hashlib.sha256(content.encode()).hexdigest().upper()
        code = f"{digits[:4]}-{digits[4:8]}-{digits[8:12]}"
        database.execute(
            "INSERT INTO hand_ins (student, receipt, last_answer, time) VALUES (?, ?, ?, ?)",
            (student, code, last, moment.isoformat()),
        )
    return Receipt(code, moment, last)


def _require_open(store: ExamStore, student: str, moment: datetime) -> None:
    if schedule(store).phase(moment, student) is not Phase.OPEN:
        raise NotOpen


def receipts(store: ExamStore) -> dict[str, Receipt]:
    """Each student's latest."""
    rows = store.query("SELECT student, receipt, time, last_answer FROM hand_ins ORDER BY number")
    return {who: Receipt(code, datetime.fromisoformat(at), last) for who, code, at, last in rows}


def changed_since(receipt: Receipt | None, answers: Mapping[str, log.Answer]) -> bool:
    return receipt is not None and any(
        answer.number > receipt.last_answer and answer.source == log.BROWSER
        for answer in answers.values()
    )


def standings(store: ExamStore) -> list[Standing]:
    with store.reading():
        students, latest, given = store.students(), log.latest_answers(store), receipts(store)
    return [
        Standing(
            student,
            sum(bool(answer.typed) for answer in latest.get(student.id, {}).values()),
            given.get(student.id),
            changed_since(given.get(student.id), latest.get(student.id, {})),
        )
        for student in students
    ]
