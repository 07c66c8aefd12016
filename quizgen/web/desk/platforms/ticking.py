"""The course's exercises and the bank's, as a list to tick."""

from typing import Any

from flask import request

from quizgen.course.library import by_subject, flaws, offers
from quizgen.errors import refusal
from quizgen.exercise.model import Exercise
from quizgen.web.desk.context import course


def to_tick() -> dict[str, Any]:
    """What ticking.html shows."""
    return {"subjects": by_subject(course()), "flaws": flaws(course())}


def ticked() -> list[Exercise]:
    names = request.form.getlist("exercise")
    if chosen := [offer.exercise for name, offer in offers(course()).items() if name in names]:
        return chosen
    raise refusal("desk_publish_tick_one", "exercise")
