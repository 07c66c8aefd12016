"""What the desk and the commands do with the platform: connect, fetch the class, send grades."""

import time
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from filelock import FileLock

from quizgen.course import members
from quizgen.course.marks import Marks
from quizgen.course.model import Course
from quizgen.errors import refusal
from quizgen.platforms.lti import grades, ledger, people, require_library
from quizgen.platforms.lti.grades import Line, State
from quizgen.platforms.lti.ledger import Context, Delivery, Person
from quizgen.platforms.lti.platform import registered
from quizgen.workflows.folder import Progress, no_progress

if TYPE_CHECKING:
    from quizgen.platforms.lti.services import Services

_FIRST_WAIT_SECONDS, _LONGEST_WAIT_SECONDS = 30, 3600
_MOST_ASKING, _RECORDED_EVERY = 20, 25


@dataclass(frozen=True)
class Fetched:
    students: int
    new: int
    doubtful: list[Person]
    # The names of staff, test users and suspended students.
    left_out: list[str]
    # The names of those in the class who do not study there.
    missing: list[str]


def connected(course: Course) -> Context | None:
    platform, context = registered(course.folder), ledger.links(course.folder).context
    return context if platform and context and context.issuer == platform.issuer else None


def admits(course: Course, context: Context, may_ask: bool) -> bool:
    """Any instructor on the platform can launch the tool, so this course's own must say yes."""
    ours = connected(course)
    if ours and ours.id == context.id:
        # Not every launch names every service.
        told = {key: value for key, value in vars(context).items() if value and key != "instructor"}
        if replace(ours, **told) != ours:
            with ledger.edited(course.folder) as links:
                links.context = replace(ours, **told)
        return True
    if may_ask:
        with ledger.edited(course.folder) as links:
            links.asking = dict([*links.asking.items(), (context.id, context)][-_MOST_ASKING:])
    return False


def connect(course: Course, context_id: str) -> Context:
    with ledger.edited(course.folder) as links:
        if context_id not in links.asking:
            raise refusal("lti_not_asking", id=context_id)
        context = links.asking.pop(context_id)
        if links.context and links.context.issuer != context.issuer:
            people.forget_accounts(course)
        links.context, links.columns, links.doubtful = context, {}, {}
    return context


def link(course: Course, assessment_name: str, column: str) -> None:
    if ledger.links(course.folder).columns.get(assessment_name) != column:
        with ledger.edited(course.folder) as links:
            links.columns[assessment_name] = column or links.columns.get(assessment_name, "")


def unlink(course: Course, assessment_name: str) -> None:
    with ledger.edited(course.folder) as links:
        links.columns.pop(assessment_name, None)


def _services(course: Course) -> "Services":
    require_library()
    from quizgen.platforms.lti.services import Services

    platform, context = registered(course.folder), connected(course)
    if not (platform and context):
        raise refusal("lti_not_connected")
    return Services(course.folder, platform, context)


def fetch_class(course: Course) -> Fetched:
    """Nobody is withdrawn: a student may sit exams without being on the platform."""
    listed = _services(course).members()
    students = {p.account: p for p, roles, active in listed if active and people.studies(roles)}
    new, doubtful = people.take_in(course, list(students.values()))
    absent = [m for m in members.attending(course) if people.account_of(m) not in students]
    return Fetched(
        len(students),
        new,
        doubtful,
        [person.name or person.account for person, *_ in listed if person.account not in students],
        [member.student.name or member.id for member in absent],
    )


def _is_due(line: Line, at_once: bool) -> bool:
    if line.state is not State.FAILED or line.last is None:
        return line.state is State.QUEUED
    wait = min(_FIRST_WAIT_SECONDS << min(line.last.tries - 1, 10), _LONGEST_WAIT_SECONDS)
    return at_once or time.time() >= line.last.time + wait


def find_columns(course: Course) -> None:
    """For a link that nobody has launched, as for an exam on paper, or whose column is gone."""
    tagged = _services(course).columns()
    with ledger.edited(course.folder) as links:
        for name, known in links.columns.items():
            if known not in tagged.values():
                links.columns[name] = tagged.get(grades.tag_of(name), known)


def send(
    marks: Marks, course: Course, at_once: bool = False, progress: Progress = no_progress
) -> int:
    """Send what is due, and return how many grades arrived. `at_once` cuts the waits short."""
    with FileLock(course.private / "lti-sending"):
        due = [line for line in grades.lines(marks, course) if _is_due(line, at_once)]
        if not due:
            return 0
        services, tried, outage = _services(course), ledger.deliveries(course.folder), ""
        from quizgen.platforms.lti.services import PlatformFault

        arrived = 0
        try:
            for done, line in enumerate(due):
                progress("Grades", done, len(due))
                account, fault = people.account_of(line.member), outage
                own = tried.setdefault(line.column, {})
                tries = own[account].tries + 1 if line.state is State.FAILED else 1
                if done % _RECORDED_EVERY == 0:
                    # If we are killed now, these may have arrived or not, so they must go again.
                    _record_as_unsure(course, tried, due[done : done + _RECORDED_EVERY])
                try:
                    if not outage:
                        services.send(line.column, account, line.score, line.out_of)
                        arrived += 1
                except PlatformFault as error:
                    fault = error.reason
                    outage = fault if error.status in (0, 429) or error.status > 500 else ""
                own[account] = Delivery(line.score, line.out_of, fault, tries, time.time())
        finally:
            ledger.record(course.folder, tried)
        return arrived


def _record_as_unsure(course: Course, tried: ledger.Deliveries, batch: list[Line]) -> None:
    unsure = {url: dict(own) for url, own in tried.items()}
    for line in batch:
        delivery = Delivery(line.score, line.out_of, "interrupted", 1)
        unsure.setdefault(line.column, {})[people.account_of(line.member)] = delivery
    ledger.record(course.folder, unsure)


def send_now(marks: Marks, course: Course, progress: Progress = no_progress) -> int:
    """As the instructor asks: whatever can be tried is, and a missing column is looked for."""
    arrived = send(marks, course, True, progress)
    if lacks_column(grades.lines(marks, course)):
        find_columns(course)
        arrived += send(marks, course, False, progress)
    return arrived


def lacks_column(lines: list[Line]) -> bool:
    faults = (line.last.fault for line in lines if line.last and line.state is State.FAILED)
    is_gone = any(fault.startswith("404") for fault in faults)
    return is_gone or any(line.state is State.NO_COLUMN for line in lines)
