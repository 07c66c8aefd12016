"""The preview of an assessment that is being set up."""

from flask import Response, abort, request

from quizgen.web.desk.context import assessment, assessment_routes, desk
from quizgen.web.desk.pages import download, say
from quizgen.web.desk.sections import Section

routes = assessment_routes("specimens")
section = Section(routes)


def _pdf() -> bytes:
    from quizgen.workflows.specimens import specimen

    variant = request.args.get("variant", 1, int)
    return specimen(assessment().exam_file, say("desk_specimen"), variant)


@routes.get("/preview.pdf")
def pdf() -> Response:
    return download(_pdf(), f"{assessment().title}.pdf", inline=True)


@routes.get("/preview.png")
def picture() -> Response:
    from quizgen.workflows.specimens import pictured

    content = _pdf()
    # Scans may hold it for minutes.
    if not desk().pdfium.acquire(timeout=3):
        abort(503)
    try:
        return Response(pictured(content), mimetype="image/png")
    finally:
        desk().pdfium.release()
