"""Commands for a course that is an LTI tool. `quizgen open` serves it."""

from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Option

from quizgen.cli.console import progress_bars, say, say_json, say_table, warn
from quizgen.errors import QuizgenError
from quizgen.phrases import Phrase

if TYPE_CHECKING:
    from quizgen.course.model import Course

Folder = Annotated[Path, Argument(metavar="DIR", help="The course's folder.")]


def _course(folder: Path) -> "Course":
    from quizgen.course.model import load_course

    course = load_course(folder)
    course.private.mkdir(mode=0o700, exist_ok=True)
    return course


def register(
    folder: Folder,
    address: Annotated[str, Option(metavar="URL", help="Where the students' site is reached.")],
    issuer: Annotated[str, Option(metavar="URL", help="The platform's id.")],
    client_id: Annotated[str, Option(metavar="ID", help="What the platform calls this tool.")],
    deployment: Annotated[str, Option(metavar="ID", help="The deployment's id.")],
    login_url: Annotated[str, Option(metavar="URL", help="For authentication requests.")],
    token_url: Annotated[str, Option(metavar="URL", help="For access tokens.")],
    keys_url: Annotated[str, Option(metavar="URL", help="The platform's public key set.")],
    site: Annotated[str, Option(metavar="URL", help="Its pages, if not at the issuer.")] = "",
    audience: Annotated[str, Option(help="Of requests for a token, if not that URL.")] = "",
) -> None:
    """Name the platform that may launch the course, and turn the students' site on."""
    from quizgen.course import settings
    from quizgen.course.model import make_course
    from quizgen.errors import refusal
    from quizgen.platforms.lti import platform, require_library

    require_library()
    if not platform.is_safe(address):
        raise refusal("lti_need_https", address=address)
    make_course(folder)
    given = issuer, client_id, deployment, login_url, token_url, keys_url, site, audience
    platform.register(folder, dict(zip(platform.KEYS, given, strict=True)))
    course = _course(folder)
    reach = course.site_reach if course.site_is_on else "computer"
    settings.set_site(course, reach, str(course.site_port), address, None)
    say("Registered. The platform needs these addresses:")
    say_table(list(platform.tool_addresses(address.rstrip("/")).items()), "  ")
    say(f"Run 'quizgen open {folder} --no-browser', and proxy to port {course.site_port}.")


def connect(
    folder: Folder,
    context: Annotated[str, Argument(metavar="ID", help="As 'quizgen lti status' lists it.")],
) -> None:
    """Admit the platform's course that has asked, and fetch its class."""
    from quizgen.platforms.lti import exchange

    say(f"Connected to {exchange.connect(_course(folder), context).title}.")
    roster(folder)


def roster(folder: Folder) -> None:
    """Add the platform's students to the class."""
    from quizgen.platforms.lti import exchange

    found = exchange.fetch_class(_course(folder))
    say(f"{found.students} student(s) on the platform, {found.new} of them new to the class.")
    for label, names in (("left out", found.left_out), ("not on the platform", found.missing)):
        if names:
            warn(f"note: {label}: {'; '.join(names)}")
    if found.doubtful:
        warn(f"warning: {len(found.doubtful)} may be in the class already; see 'lti status'.")


def match(
    folder: Folder,
    account: Annotated[str, Argument(help="As 'quizgen lti status' lists it.")],
    student: Annotated[str, Argument(help="Their id in the class; none for someone new.")] = "",
) -> None:
    """Say which student an account on the platform is."""
    from quizgen.platforms.lti import ledger, people

    if account not in ledger.links(folder).doubtful:
        raise QuizgenError(Phrase("cli.account_not_waiting", account=account))
    member = people.settle(_course(folder), account, student)
    say(f"{account} is {member.student.name} ({member.id}).")


def send(folder: Folder) -> None:
    """Send the grades that are due. A running desk does so by itself."""
    from quizgen.course.marks import Marks
    from quizgen.platforms.lti import exchange

    with closing(Marks()) as marks, progress_bars() as progress:
        say(f"Sent {exchange.send_now(marks, _course(folder), progress)} grade(s).")
    status(folder)


def status(
    folder: Folder, as_json: Annotated[bool, Option("--json", help="Print JSON.")] = False
) -> None:
    """Show the connection, and the grades that have not arrived."""
    from quizgen.course.marks import Marks
    from quizgen.language import get_language
    from quizgen.platforms.lti import exchange, grades, ledger

    course, links = _course(folder), ledger.links(folder)
    with closing(Marks()) as marks:
        context, lines = exchange.connected(course), grades.lines(marks, course)
    waiting = [
        {
            "assessment": line.assessment.name,
            "student": line.member.id,
            "state": line.state.value,
            "cause": line.last.fault if line.last and line.state is grades.State.FAILED else "",
        }
        for line in lines
        if line.state is not grades.State.ARRIVED
    ]
    if as_json:
        asking = [{"id": each.id, "title": each.title} for each in links.asking.values()]
        found = {"connected": context and context.id, "asking": asking}
        found_people = {"doubtful": [vars(person) for person in links.doubtful.values()]}
        say_json(
            {**found, **found_people, "arrived": len(lines) - len(waiting), "waiting": waiting}
        )
        return
    say(f"Connected to {context.title}." if context else "No course is connected.")
    for each in links.asking.values():
        say(f"{each.instructor} asks for {each.title}: quizgen lti connect {folder} {each.id}")
    for person in links.doubtful.values():
        who = ", ".join(filter(None, (person.name, person.number, person.email)))
        say(f"Who is {who}? quizgen lti match {folder} {person.account} [STUDENT]")
    say(f"{len(lines) - len(waiting)} grade(s) have arrived, and {len(waiting)} have not.")
    words = get_language()
    rows = ({**row, "state": words.say(f"lti_state_{row['state']}")} for row in waiting)
    say_table([list(row.values()) for row in rows], "  ")
