"""The picture of a scanned answer, for its student and for the instructor."""

from flask import Response, abort

from quizgen.exam import log
from quizgen.exam.store import ExamStore


def handwriting(store: ExamStore, student: str, label: str) -> Response:
    image = log.crops(store, student).get(label) or abort(404)
    return Response(image, mimetype="image/png" if image.startswith(b"\x89PNG") else "image/jpeg")
