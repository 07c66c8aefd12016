"""The command that opens a course in the browser."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from quizgen.cli.console import say


def open_desk(
    folder: Annotated[
        Path | None,
        Argument(metavar="[DIR]", help="The course's folder. By default this one, or ./course."),
    ] = None,
    port: Annotated[
        int | None, Option(metavar="N", min=0, max=65535, help="0 takes any free port.")
    ] = None,
    no_browser: Annotated[bool, Option("--no-browser", help="Only print the address.")] = False,
) -> None:
    """Run a whole course in the browser. The folder is made if need be."""
    import webbrowser
    from threading import Thread

    from quizgen.course.model import is_course
    from quizgen.web.common.server import log_to_terminal
    from quizgen.web.desk.running import run_desk

    if folder is None:
        folder = Path() if is_course(Path()) or not any(Path().iterdir()) else Path("course")
    where = folder.resolve()

    def announce(link: str, is_new: bool) -> None:
        say(f"The desk for {where} is {'at' if is_new else 'already open, at'}\n\n  {link}\n")
        if is_new:
            say("Keep this link to yourself. Leave this window open, or press Ctrl-C to stop.")
        if not no_browser:
            Thread(target=webbrowser.open, args=(link,), daemon=is_new).start()

    log_to_terminal()
    run_desk(folder, port, announce)
