"""The queue of grades, which is never stored: it is what is due, less what has arrived.

So a restart loses nothing, and a regrade by any route is sent without being announced.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from enum import StrEnum

from quizgen.course.gradebook import counted
from quizgen.course.marks import Marks
from quizgen.course.members import Member, attending
from quizgen.course.model import Assessment, Course
from quizgen.course.term import Column
from quizgen.exam import hand_in
from quizgen.exam.results import Results
from quizgen.exam.sitting.hand_in import Phase
from quizgen.lti import ledger
from quizgen.lti.ledger import Delivery
from quizgen.lti.people import account_of


class State(StrEnum):
    ARRIVED = "arrived"
    QUEUED = "queued"
    FAILED = "failed"
    # The student may not know it yet.
    UNRELEASED = "unreleased"
    PROVISIONAL = "provisional"
    NO_ACCOUNT = "no_account"
    NO_COLUMN = "no_column"


@dataclass(frozen=True)
class Line:
    assessment: Assessment
    member: Member
    column: str
    # None for a grade that was sent and is to be taken back.
    score: float | None
    out_of: float
    state: State
    last: Delivery | None


def tag_of(assessment_name: str) -> str:
    return f"quizgen:{assessment_name}"


def _released(marks: Marks, assessment: Assessment) -> tuple[Column, Results]:
    """What students may know, and all results. An attempt in hand would give its key away."""
    plan, now = hand_in.schedule(store := marks.store(assessment.folder)), hand_in.present()
    results = marks.results(assessment.folder)
    over = (r for r in results.students if plan.phase(now, r.sheet.student.id) is Phase.RELEASED)
    shown, unsettled = counted(assessment, store, replace(results, students=tuple(over)))
    everything = shown if assessment.is_homework else results
    return Column(assessment, shown, unsettled=unsettled), everything


def _lines(
    marks: Marks, course: Course, assessment: Assessment, url: str, sent: Mapping[str, Delivery]
) -> Iterator[Line]:
    shown, everything = _released(marks, assessment)
    whole, accounts = Column(assessment, everything), set()
    released = {result.sheet.student.id for result in shown.results.students}
    for member in attending(course):
        who, account = whole.id_of(member), account_of(member)
        # A row that was copied in a spreadsheet must not overwrite the first one's grade.
        account = "" if account in accounts else account
        accounts.add(account)
        result, last = whole.present.get(who), sent.get(account)
        if assessment.name in member.excused:
            result = None
        if result is None and not (last and who in released):
            continue
        score = None if result is None or result.grade is None else float(result.grade)
        top = float(everything.exam.scale.out_of or (result.max_points if result else whole.top))
        if who not in released:
            state = State.UNRELEASED
        elif result and who in shown.unsettled:
            state = State.PROVISIONAL
        elif not (account and url):
            state = State.NO_COLUMN if account else State.NO_ACCOUNT
        elif last and (last.score, last.out_of) == (score, top):
            state = State.FAILED if last.fault else State.ARRIVED
        else:
            state = State.QUEUED
        if score is not None or state is not State.ARRIVED:
            yield Line(assessment, member, url, score, top, state, last)


def linked(course: Course) -> dict[Assessment, str]:
    """Each assessment whose grades go back, with its column."""
    columns = ledger.links(course.folder).columns
    found = (course.assessments[name] for name in course.assessments if name in columns)
    return {each: columns[each.name] for each in found if each.is_generated}


def lines(marks: Marks, course: Course) -> list[Line]:
    sent = ledger.deliveries(course.folder)
    return [
        line
        for assessment, url in linked(course).items()
        for line in _lines(marks, course, assessment, url, sent.get(url, {}))
    ]
