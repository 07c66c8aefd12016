"""A bearing and a station, from the exercise file to Moodle, the answer page and the grade."""

import re
from pathlib import Path

import pytest

from quizgen.exam.definition.answer_layout import answer_layout
from quizgen.exam.definition.combs import Group, layout_from_json, layout_to_json
from quizgen.exam.store import ExamStore

# By hand: T = 500 tan 45° = 500 ft, so the PC is at 51+94.12; 248°05′35″ + 90° = 338°05′35″.
CURVE = """
title: A curve
given:
  back: {kind: azimuth, notation: bearing, value: S 68°05′35″ W}
  PI: {kind: station, value: 56+94.12}
  R: {range: [500, 501], step: 1, unit: ft}
require: [R < 500.5]
statement: From {{ back }} a curve of radius {{ R }} turns 90° right. Its PI is at {{ PI }}.
steps:
  PC: {ask: PC, kind: station, formula: PI - R * tan(45°), tolerance: 0.02 ft, decimals: 2}
  ahead:
    {ask: Ahead, kind: azimuth, notation: bearing, formula: back + 90°, tolerance: 2″, decimals: 0}
"""


@pytest.fixture
def curve(cli):
    Path("exercises").mkdir(exist_ok=True)
    Path("exercises/curve.yaml").write_text(CURVE, encoding="utf-8")
    return cli


def test_moodle_is_asked_for_what_it_can_read(curve):
    curve("export", "moodle", "curve", "--count", 1, "--out", "q.xml")
    text = Path("q.xml").read_text("utf-8")
    keys = [float(key) for key in re.findall(r"NUMERICAL:=([\d.]+):", text)]
    assert keys == pytest.approx([5194.12, 338 + 5 / 60 + 35 / 3600])
    assert "as a plain distance" in text
    assert "as the azimuth clockwise from north" in text


def test_an_exam_prints_combs_and_marks_them(curve):
    Path("exam.yaml").write_text("title: Route\nlanguage: it\nexercises: [curve]\n")
    Path("roster.csv").write_text("id,name\n1,Ada Prova\n")
    curve("generate", "exam.yaml", "--roster", "roster.csv", "--out", "out", "--no-pdf")
    with ExamStore(Path("out")) as store:
        exam = store.exam()
        (page,) = answer_layout(exam.questions_on(store.sheets(exam)[0]), "A4").pages
    station, bearing = page.fields
    assert station.shape.groups == (Group(2, "+"), Group(2, "."), Group(2))
    comb = bearing.combs[0]
    assert comb.lead.right < comb.cells[0].x < comb.cells[-1].right < comb.sign.x
    assert layout_from_json(layout_to_json([page])) == (page,)

    curve("answer", "out", "1", "1a", "51+94,12")
    curve("answer", "out", "1", "1b", "N 21°54′25″ O")
    (student,) = curve.json("grade", "out", "--no-pdf")["students"]
    assert student["points"] == 2
