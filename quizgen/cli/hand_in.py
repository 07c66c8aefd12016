"""Commands that run hand-in. They work while the server runs."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Option

from quizgen.cli.console import say, say_table, warn
from quizgen.cli.options import ExamFolder, assignments
from quizgen.errors import QuizgenError

if TYPE_CHECKING:
    from quizgen.exam.store import ExamStore

PublicAddress = Annotated[
    str | None,
    Option(metavar="ADDRESS", help="Where students reach the site. By default, hand_in_url."),
]


def links(
    folder: ExamFolder,
    url: PublicAddress = None,
    out: Annotated[
        Path | None, Option(metavar="FILE", help="By default, links.csv in DIR.")
    ] = None,
) -> None:
    """Write each student's hand-in link, for mail merge."""
    from quizgen.exam.store import ExamStore
    from quizgen.files import write_bytes
    from quizgen.tables.writers import csv_bytes
    from quizgen.web.links import link_rows, site_address

    with ExamStore(folder) as store:
        exam = store.printed_exam()
        if not (url or exam.hand_in_url):
            raise QuizgenError(
                "say where students reach the site, as in --url http://192.168.1.20:8000."
            )
        rows = link_rows(store, site_address(url or exam.hand_in_url))
    path = out or folder / "links.csv"
    write_bytes(path, csv_bytes(rows, decimal_mark=exam.language.decimal_mark))
    say(f"Wrote {len(rows) - 1} link(s) to {path}. Send each student only their own.")


def hand_in(
    folder: ExamFolder,
    opens: Annotated[str | None, Option(metavar="TIME", help="By default, at once.")] = None,
    closes: Annotated[str | None, Option(metavar="TIME", help="Needed to open hand-in.")] = None,
    extend: Annotated[
        list[str] | None, Option(metavar="STUDENT=TIME", help="More time for one; repeatable.")
    ] = None,
    release: Annotated[
        bool | None, Option("--release/--no-release", help="Show or withdraw the feedback.")
    ] = None,
    despite: Annotated[
        list[str] | None,
        Option(metavar="STUDENT", help="Release although this student is still writing."),
    ] = None,
    accept_late: Annotated[
        list[str] | None,
        Option(metavar="STUDENT[=QUESTION]", help="Count answers that came after closing."),
    ] = None,
    decline_late: Annotated[
        list[str] | None, Option(metavar="STUDENT[=QUESTION]", help="Do not count them.")
    ] = None,
) -> None:
    """Open, close or release hand-in, and see who has handed in.

    A TIME is now, 14:30, "2027-01-15 14:30", +1h30m or none. For instance:

    quizgen hand-in DIR --opens now --closes +2h --extend 123456=+30m
    """
    from quizgen.exam import hand_in as rules
    from quizgen.exam.results import current_results
    from quizgen.exam.store import ExamStore

    extensions = assignments(extend, "--extend")
    with ExamStore(folder) as store:
        with store.writing():
            if release is False:
                rules.set_released(store, False)
            if opens is not None or closes is not None:
                rules.set_times(store, opens, closes)
            for student, until in extensions.items():
                rules.extend(store, student, until)
            _decide_late(store, accept_late or [], decline_late or [])
            if release:
                rules.set_released(store, True, despite or ())
        _show_standings(store)
        _show_late(store)
        say(describe_schedule(store))
        if release and (count := sum(1 for _ in current_results(store).needing_person())):
            warn(f"note: {count} answer(s) still need a person; those grades show as provisional.")


def _decide_late(store: "ExamStore", accept: list[str], decline: list[str]) -> None:
    """Whatever names one question goes before what names a whole student."""
    from quizgen.exam import late

    wishes = dict.fromkeys(accept, True) | dict.fromkeys(decline, False)
    requests = {f"{request.student}={request.label}": request for request in late.waiting(store)}
    for name in wishes.keys() - requests.keys() - {r.student for r in requests.values()}:
        raise QuizgenError(f"no late answer of '{name}' is waiting.")
    accepted, declined = [], []
    for name, request in requests.items():
        wish = wishes.get(name, wishes.get(request.student))
        if wish:
            accepted.append(request.versions[0].number)
        elif wish is not None:
            declined += [version.number for version in request.versions]
    late.decide(store, accepted, declined)


def _show_late(store: "ExamStore") -> None:
    from quizgen.exam import late
    from quizgen.exam.sitting.hand_in import show_time

    rows = [
        (
            *(request.student, request.label, f"'{version.typed}'", f"'{request.counts_now}'"),
            show_time(version.time) + (", after release" if version.after_release else ""),
        )
        for request in late.waiting(store)
        for version in request.versions
    ]
    if rows:
        say("\nThese answers came after closing, and wait for you:")
        say_table([("id", "question", "late answer", "counts now", "arrived"), *rows], "  ")
        say("Give --accept-late STUDENT or --decline-late STUDENT. Of two versions, the first is")
        say("accepted; 'quizgen answer' enters the other.\n")


def _show_standings(store: "ExamStore") -> None:
    from quizgen.exam.sitting.hand_in import schedule, show_time, standings

    extensions, everyone = schedule(store).extensions, standings(store)
    rows = [("id", "name", "answers", "handed in", "receipt", "")]
    for each in everyone:
        student, receipt = each.student, each.receipt
        remarks = ["changed since"] if each.changed_since_receipt else []
        remarks += (
            [f"until {show_time(extensions[student.id])}"] if student.id in extensions else []
        )
        given = (show_time(receipt.time), receipt.code) if receipt else ("", "")
        rows.append((student.id, student.name, str(each.answered), *given, "; ".join(remarks)))
    say_table(rows)
    say(f"\n{sum(bool(each.receipt) for each in everyone)} of {len(everyone)} have handed in.")


def describe_schedule(store: "ExamStore") -> str:
    from quizgen.exam.sitting.hand_in import Phase, present, schedule, show_time

    plan, now = schedule(store), present()
    opens, closes = (show_time(moment) if moment else "" for moment in (plan.opens, plan.closes))
    command = f"quizgen hand-in {store.folder}"
    sentence = {
        Phase.UNSCHEDULED: f"Hand-in is closed until you open it: {command} --closes +2h",
        Phase.UPCOMING: f"Hand-in opens at {opens} and closes at {closes}.",
        Phase.OPEN: f"Hand-in is open until {closes}.",
        Phase.CLOSED: f"Hand-in closed at {closes}. To show the marks: {command} --release",
        Phase.RELEASED: "Hand-in is closed, and feedback is released.",
    }[plan.phase(now)]
    running = sum(until > now for until in plan.extensions.values())
    return sentence + (f"\n{running} extension(s) have yet to end." if running else "")
