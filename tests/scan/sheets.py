"""Filled answer pages for the scanning tests, written with drawn strokes."""

import numpy as np

from benchmarks.scan.paper import PX_PER_MM, Entry, draw_blank, fill_in
from quizgen.exam.definition.combs import (
    A4,
    PageCode,
    choice_comb,
    decimal_comb,
    lay_out,
    sexagesimal_comb,
)
from quizgen.scan.finding import find_pages
from quizgen.scan.imaging import window
from quizgen.scan.loading import Scan
from quizgen.scan.reader import read_page

CODE = PageCode("00C0FFEE", 41, 1)
QUESTIONS = [
    ("1a", decimal_comb(7, 3, "+-")),
    ("1b", sexagesimal_comb(2, 4, "NS")),
    ("1c", sexagesimal_comb(3, 1, "EW")),
    ("2a", choice_comb(4)),
    ("2b", decimal_comb(4, 4)),
    ("2c", decimal_comb(8, 6, "+-")),
    ("3a", decimal_comb(7, 3)),
]
(PAGE,) = lay_out(QUESTIONS, *A4)
ANSWERS = {
    "1a": (Entry("6365500442", "-"),),
    "1b": (Entry("4503481186", "S"),),
    "1c": (Entry("  927305", "O"),),
    "2a": (Entry(" X"),),
    "2b": (Entry("  1725"),),
    "2c": (Entry("12345678901234"),),
}
TEXTS = {
    "1a": "-6365500.442",
    "1b": "45°03′48.1186″ S",
    "1c": "9°27′30.5″ W",
    "2a": "B",
    "2b": "17.25",
    "2c": "12345678.901234",
    "3a": "",
}


def written(answers=ANSWERS, page=PAGE, darkness=0.85, code=CODE):
    rng = np.random.default_rng(3)
    return fill_in(draw_blank(page, code), page, answers, rng, darkness=darkness)


def paint(paper, area, grey):
    paper[window(area, PX_PER_MM)] = grey


def find(grey, page=PAGE, black_and_white=False):
    return find_pages(Scan("pile.pdf", 3, grey, black_and_white), page)


def read(grey, page=PAGE, decimal_mark=".", black_and_white=False):
    (found,) = find(grey, page, black_and_white)
    return read_page(found, page, decimal_mark)


def texts(readings):
    return {label: reading.text for label, reading in readings.items()}
