"""An exam with an open question, and its forms as a browser would send them."""

import html
import re

from quizgen.exam import log
from quizgen.exam.results import current_results
from quizgen.exam.store import ExamStore
from quizgen.exam.students import Student

FALL = r"""
title: A fall
given:
  h: {range: [11, 99], step: 1, unit: m}
statement: A stone falls {{ h }}.
steps:
  twice: {ask: Twice the height, formula: 2 * h, unit: m, tolerance: 0.5}
  why:
    ask: Find its speed from its energy.
    open: true
    rubric:
      - {text: 'Writes $\frac{1}{2} m v^2$.', points: 1}
      - {text: 'Uses the height, {{ h }}', points: 2}
"""
CLASS = [Student("ada", "Ada Prova"), Student("bo", "Bo Finto"), Student("cy", "Cy Esempio")]


def sit(folder):
    """Ada and Cy answer, and Bo is absent."""
    with ExamStore(folder) as store:
        for who in ("ada", "cy"):
            typed = {"1a": "11", "1b": "Energy is kept."}
            log.append_answers(store, [log.Answer(who, *a, log.BROWSER) for a in typed.items()])


def result(store, student="ada"):
    return current_results(store, student).students[0]


def form_with(page, piece):
    """The fields of the page's first form that holds this piece of HTML."""
    form = next(f for f in re.findall(r"<form.*?</form>", page.text, re.S) if piece in f)
    tags = (t for t in re.findall(r"<input[^>]*>", form) if "checkbox" not in t or " checked" in t)
    found = (dict(re.findall(r'(name|value)="([^"]*)"', tag)) for tag in tags)
    return {each["name"]: html.unescape(each.get("value", "on")) for each in found}
