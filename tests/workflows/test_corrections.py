"""Corrections after the exam, by the commands. Expected marks are worked out by hand."""

import csv
import json
from pathlib import Path

import pytest

from quizgen.exam.store import ExamStore
from quizgen.render.blocks import presenters
from quizgen.render.markup import BROWSER
from tests.support.samples import pdf_pages, write, write_table

QUIZ = """\
title: A quiz
given:
  r: {range: [20, 90], step: 1, unit: m}
statement: A square has a side of {{ r }}.
steps:
  area:
    ask: Area
    formula: r * r
    unit: m^2
    tolerance: 0.5
    points: 2
    mistakes: [{formula: 4 * r, hint: That is the perimeter.}]
  shape:
    ask: It is a
    options: [{text: rectangle, correct: true}, rhombus, circle, {text: {en: kite, it: aquilone}}]
  holds:
    ask: Which hold?
    several: true
    shuffle: false
    points: 2
    options: [{text: Four sides, correct: true}, {text: Convex, correct: true}, Regular, Round]
  name: {ask: Its name, word: square}
"""
IDS = ["ann", "ben", "cy", "dee"]


@pytest.fixture
def sat(cli):
    """Of 6 points, ann has 6, ben 1 and cy 0. dee is absent."""
    write("quiz.yaml", QUIZ)
    write("exam.yaml", "title: Shapes\nseed: 4\nexercises: [quiz.yaml]\n")
    write_table(
        "roster.csv", [["id", "name", "email"], *([s, s.title(), f"{s}@example.org"] for s in IDS)]
    )
    cli("generate", "exam.yaml", "--roster", "roster.csv", "--out", "out", "--no-pdf")
    with ExamStore(Path("out")) as store:
        exam = store.exam()
        views = presenters(exam, store.sheets(exam), BROWSER)
    side = [view.solution.variant.given["r"] for (view,) in views]
    letters = [
        {str(text): x for x, text in v.question(v.solution.exercise.steps["shape"]).choices}
        for (v,) in views
    ]
    assert letters[1] != letters[2]
    rows = [
        ["id", "1a", "1b", "1c", "1d"],
        ["ann", side[0] ** 2, letters[0]["rectangle"], "A, B", "square"],
        ["ben", 4 * side[1], letters[1]["rhombus"], "A, B, C", "Tetragon"],
        ["cy", side[2] ** 2 + 3, letters[2]["kite"], "D", "blob"],
    ]
    cli("grade", "out", write_table("answers.csv", rows), "--no-pdf")


def points(cli):
    return [s["points"] for s in cli.json("grade", "out", "--no-pdf")["students"]]


def correct(cli, *options):
    return cli("regrade", "out", *options, "--yes", "--no-pdf")


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        (["--accept", "1b=rhombus"], [6, 2, 0]),
        (["--accept", "1b=#2", "--accept", "1b=aquil"], [6, 2, 1]),
        (["--key", "1b=rhombus"], [5, 2, 0]),
        (["--accept", "1c=C"], [6, 2, 0]),
        (["--key", "1c=A; B; Regular"], [4 + 4 / 3, 2, 0]),
        (["--accept", "1d=tetragon"], [6, 2, 0]),
        (["--key", "1d=blob"], [5, 1, 1]),
        (["--accept", "1a=perimeter"], [6, 3, 0]),
        (["--key", "1a=r * r + 3"], [4, 1, 2]),
        (["--full-marks", "1a"], [6, 3, 2]),
        (["--bonus", "1.5"], [6, 2.5, 1.5]),
        (["--bonus", "cy=2", "--bonus", "1"], [6, 2, 3]),
        (["--void", "1c"], [4, 0, 0]),
        (["--tolerance", "1a=5"], [6, 1, 2]),
    ],
)
def test_each_correction_is_previewed_applied_and_undone(cli, sat, options, expected):
    preview = cli("regrade", "out", *options, "--dry-run")
    assert points(cli) == [6, 1, 0, None]
    for who, old, new in zip(IDS, [6, 1, 0], expected, strict=False):
        assert old == new or f"{who} {who.title()}: grade {old} → " in preview
    correct(cli, *options)
    assert points(cli)[:3] == pytest.approx(expected) and points(cli)[3] is None
    correct(cli, "--undo", 1)
    assert points(cli) == [6, 1, 0, None]


def test_an_earlier_correction_is_undone_and_later_ones_stay(cli, sat):
    correct(cli, "--full-marks", "1a", "--reason", "A misprint")
    correct(cli, "--accept", "1b=rhombus")
    correct(cli, "--undo", 1)
    assert points(cli) == [6, 2, 0, None]
    record = cli("corrections", "out")
    assert "undone · A misprint\n    1a: full marks for everyone." in record
    assert "undoes 1\n    1a: no longer full marks" in record
    assert "undone already" in cli.error("regrade", "out", "--undo", 1)
    correct(cli, "--undo", 3)
    assert points(cli) == [6, 4, 2, None]


def test_a_correction_that_was_changed_again_is_not_undone(cli, sat):
    correct(cli, "--tolerance", "1a=5")
    correct(cli, "--tolerance", "1a=1")
    assert "Undo that one first" in cli.error("regrade", "out", "--undo", 1)


def test_an_edited_file_is_undone(cli, sat):
    write("quiz.yaml", QUIZ.replace("r * r", "4 * r").replace("4 * r, hint", "r, hint"))
    correct(cli)
    assert points(cli) == [4, 3, 0, None]
    correct(cli, "--undo", 1)
    assert points(cli) == [6, 1, 0, None]


def test_full_marks_outrank_a_mark_set_by_hand_and_need_no_person(cli, sat):
    cli("override", "out", "cy", "1d", "0.5", "--reason", "Nearly")
    correct(cli, "--full-marks", "1d")
    ben, cy = cli.json("grade", "out", "--no-pdf")["students"][1:3]
    assert (cy["points"], ben["provisional"], ben["answers"]["1d"]["verdict"]) == (
        1,
        False,
        "wrong",
    )


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["--accept", "1b=B"], "letters of 1b differ between students"),
        (["--accept", "1b=r"], "could mean several answers"),
        (["--accept", "1b=oval"], "#2 rhombus"),
        (["--key", "1b=rhombus; kite"], "exactly one correct"),
        (["--bonus", "-1"], "number from 0"),
        (["--bonus", "zed=1"], "unknown student"),
        (["--undo", "1"], "no correction 1"),
    ],
)
def test_refusals(cli, sat, options, cause):
    assert cause in cli.error("regrade", "out", *options, "--yes", "--no-pdf")
    assert "not been corrected" in cli("corrections", "out")


def test_corrections_reach_every_output(cli, sat):
    options = ["--accept", "1b=rhombus", "--full-marks", "1a", "--bonus", "ben=0.5"]
    cli("regrade", "out", *options, "--yes")
    feedback = " ".join(pdf_pages("out/feedback/ben.pdf"))
    for words in ("4.5 of 6", "bonus of 0.5", "accepted too", "Everyone was given full marks"):
        assert words in feedback
    assert "“rhombus” is accepted too" in pdf_pages("out/key.pdf")[0]
    assert "A bonus of 0.5 points for ben Ben." in Path("out/report.html").read_text("utf-8")
    with Path("out/grades.csv").open(encoding="utf-8-sig") as file:
        ben = list(csv.DictReader(file))[1]
    assert (ben["points"], ben["1a"], ben["1b"], ben["bonus"]) == ("4.5", "2", "1", "0.5")
    key = json.loads(Path("out/key.json").read_text("utf-8"))["students"][0]["exercises"][0]
    assert key["questions"][0]["full_marks"] and key["questions"][1]["also_accepted"] == ["rhombus"]
    cli("export", "moodle-grades", "out")
    assert ",4.5" in Path("out/grades-moodle.csv").read_text("utf-8")


def test_a_translation_added_after_printing_changes_no_sheet(cli, sat):
    translated = QUIZ.replace("aquilone", "aquilone, de: Drachen")
    write("quiz.yaml", translated.replace("ask: Area", "ask: {en: Area, de: Fläche}"))
    correct(cli)
    assert points(cli)[:3] == [6, 1, 0]
    write("quiz.yaml", translated.replace("en: kite", "en: dart"))
    assert "the sheets are printed. See shape" in cli.error("regrade", "out", "--yes")
