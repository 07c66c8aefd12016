"""Commands that run a site."""

import sys
from contextlib import ExitStack
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from quizgen.cli.console import say
from quizgen.cli.hand_in import PublicAddress, describe_schedule
from quizgen.cli.options import ExerciseName
from quizgen.errors import Place, QuizgenError
from quizgen.phrases import Phrase

Port = Annotated[int, Option(metavar="N", min=0, max=65535, help="0 takes any free port.")]


def serve(
    folder: Annotated[
        Path | None,
        Argument(metavar="[DIR]", help="A generated exam, or a folder of your exercises."),
    ] = None,
    port: Port = 8000,
    host: Annotated[
        str, Option(metavar="ADDRESS", help="0.0.0.0 lets other devices in.")
    ] = "127.0.0.1",
    exercises: Annotated[
        Path | None, Option(metavar="FOLDER", help="Practise these instead of the bank.")
    ] = None,
    no_practice: Annotated[bool, Option("--no-practice", help="Serve the exam alone.")] = False,
    url: PublicAddress = None,
    proxy: Annotated[
        str | None, Option(metavar="ADDRESS", help="Trust the proxy at this IP address.")
    ] = None,
) -> None:
    """Practice in the browser; with an exam, hand-in and review too.

    Hand-in stays closed until you set its times, on the instructor's page or with
    `quizgen hand-in`.
    """
    from urllib.parse import urlsplit

    from quizgen.exam.store import DATABASE, ExamStore
    from quizgen.web.app import create_app, practised_in_exam
    from quizgen.web.common import server
    from quizgen.web.common.links import instructor_link, site_address

    exam = folder if folder and (folder / DATABASE).exists() else None
    if no_practice and (exercises or not exam):
        raise QuizgenError(Phrase("cli.no_practice_needs_exam"))
    own = [path for path in (None if exam else folder, exercises) if path]
    folders = [] if no_practice else _exercise_folders(own)
    server.log_to_terminal()
    with ExitStack() as stack:
        store = stack.enter_context(ExamStore(exam)) if exam else None
        address = site_address(url) if url else store.printed_exam().hand_in_url if store else ""
        app = create_app(folders, store, address)
        listener = stack.enter_context(server.listen(host, port))
        local = server.local_address(listener) + urlsplit(address).path
        say(f"Serving at {local}/" + (f" for {address}/" if address else ""))
        if host == server.LOOPBACK and not proxy:
            say("Only this computer can reach it. For a classroom, add --host 0.0.0.0.")
        if nearby := [] if address else server.network_addresses(listener):
            say(f"From other devices, try {' or '.join(nearby)}")
        if store:
            say(f"Instructor's page (keep it secret): {instructor_link(store, local)}")
            say(describe_schedule(store))
            say(f"Students' links: quizgen links {exam} --url {address or 'ADDRESS'}")
        if store and (shared := practised_in_exam(app)):
            say(
                f"Practice shows {len(shared)} of this exam's exercises, with other numbers, "
                "formulas and solutions. --no-practice turns it off."
            )
        say("Press Ctrl-C to stop.")
        server.run(app, listener, address, proxy)


def _exercise_folders(own: list[Path]) -> list[Path]:
    from quizgen.exercise.bank import yaml_files
    from quizgen.resources import exercise_folders

    for path in own:
        if not path.is_dir():
            raise QuizgenError(Phrase("cli.no_such_folder"), Place(str(path)))
        if not yaml_files(path):
            raise QuizgenError(Phrase("cli.nothing_to_serve"), Place(str(path)))
    return own or list(exercise_folders())


def preview(name: ExerciseName, port: Port = 0) -> None:
    """See an exercise in the browser while you write it.

    The page shows the key and what `check` finds, and reloads when you save the file.
    """
    import webbrowser
    from threading import Thread

    from quizgen.exercise.bank import find_exercise
    from quizgen.web.common import server
    from quizgen.web.practice.preview import create_preview

    path = find_exercise(name)
    if not path.is_file():
        raise QuizgenError(Phrase("cli.no_such_file"), Place(str(path)))
    server.log_to_terminal()
    app = create_preview(path)
    with server.listen(server.LOOPBACK, port) as listener:
        address = f"{server.local_address(listener)}/"
        say(f"Previewing {path} at {address}\nPress Ctrl-C to stop.")
        if sys.stdout.isatty():
            Thread(target=webbrowser.open, args=(address,), daemon=True).start()
        server.run(app, listener)
