"""An exam's papers: making them, also for students who came later, and downloading them."""

from collections.abc import Sequence

from flask import abort, request, url_for
from werkzeug.wrappers import Response

from quizgen.course import sheets
from quizgen.course.members import Member, members
from quizgen.course.model import Assessment
from quizgen.web.desk.context import assessment_routes, course, generated, store
from quizgen.web.desk.jobs import Message
from quizgen.web.desk.pages import download, file_name, page, say, start, zipped
from quizgen.web.desk.sections import Link, Section
from quizgen.workflows.folder import Progress, exclusively
from quizgen.workflows.workbook import WORKBOOK

routes = assessment_routes("printing", "/print")
section = Section(
    routes,
    tab=Link("desk_print", "printing.show", 20, lambda a: a.is_generated and not a.is_homework),
    help="guides/first-exam.html#print",
)


def _added() -> list[str]:
    found = generated().folder.glob("print-added*.pdf")
    return [path.name for path in sorted(found, key=lambda path: path.stat().st_mtime)]


@routes.get("")
def show() -> Response:
    return page(
        "print",
        sheets=store().student_count(),
        has_own_numbers=store().printed_exam().has_own_numbers,
        is_made=sheets.is_printable(store()),
        added=_added(),
        late=sheets.without_sheet(members(course()), store()),
    )


def start_making(assessment: Assessment, sitting: Sequence[Member], back: str) -> Response:
    within = course()

    def work(progress: Progress) -> list[Message]:
        notices = sheets.make_sheets(within, assessment, sitting, pdf=True, progress=progress)
        return [Message(notice, "warn") for notice in notices]

    return start(say("desk_making_sheets"), work, url_for("printing.show"), back)


@routes.post("")
def make() -> Response:
    late = sheets.without_sheet(members(course()), store())
    chosen = [member for member in late if member.key in request.form.getlist("sits")]
    return start_making(generated(), chosen, url_for(".show"))


@routes.get("/sheets.zip")
def one_by_one() -> Response:
    paths = sorted(generated().folder.glob("sheets/*.pdf"))
    return download(zipped(paths), f"{generated().title} {file_name('sheets.zip')}")


@routes.get("/key.pdf")
def key() -> Response:
    """Written again first, if the exam was corrected."""
    from quizgen.workflows.sheet_pdfs import write_key

    with exclusively(generated().folder):
        write_key(store())
    return download(generated().folder / "key.pdf", f"{generated().title} {file_name('key.pdf')}")


@routes.get("/<name>")
def paper(name: str) -> Response:
    path = generated().folder / name
    if name not in ("print.pdf", WORKBOOK, *_added()) or not path.is_file():
        abort(404)
    return download(path, f"{generated().title} {file_name(name)}")
