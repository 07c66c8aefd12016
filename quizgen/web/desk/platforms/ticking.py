"""The course's exercises and the bank's, as a list to tick."""

from itertools import groupby

from flask import request

from quizgen.course.library import Offer, offers
from quizgen.errors import refusal
from quizgen.exercise.model import Exercise
from quizgen.web.desk.context import course


def by_subject() -> list[tuple[str, list[Offer]]]:
    listed = sorted(offers(course()).values(), key=lambda offer: offer.subject)
    return [(name, list(group)) for name, group in groupby(listed, lambda offer: offer.subject)]


def ticked() -> list[Exercise]:
    names = request.form.getlist("exercise")
    if chosen := [offer.exercise for name, offer in offers(course()).items() if name in names]:
        return chosen
    raise refusal("desk_publish_tick_one", "exercise")
