"""A rubric that is edited in its file after marking. Expected points are added up by hand."""

from pathlib import Path

import pytest

from quizgen.exam.results import current_results
from quizgen.exam.store import ExamStore
from tests.support.samples import write, write_table


def essay(*criteria):
    rubric = ", ".join(f"{{text: {each}}}" for each in criteria)
    steps = f"steps: {{why: {{ask: Why, open: true, rubric: [{rubric}]}}}}"
    write("essay.yaml", f"title: Sag\nstatement: A tape sags.\n{steps}\n")


CURVE, RESULT = "Names the curve, points: 1", "The result, points: 2"


@pytest.fixture(autouse=True)
def marked(cli):
    """ann has the first criterion, ben the second, and cy 1.5 points without ticks."""
    essay(CURVE, RESULT)
    write("exam.yaml", "title: Tapes\nexercises: [essay.yaml]\n")
    write_table("roster.csv", [["id", "name"], ["ann", "Ann"], ["ben", "Ben"], ["cy", "Cy"]])
    cli("generate", "exam.yaml", "--roster", "roster.csv", "--out", "out", "--no-pdf")
    for student, *mark in (("ann", "--rubric", 1), ("ben", "--rubric", 2), ("cy", 1.5)):
        cli("override", "out", student, "1a", *mark)


def points():
    with ExamStore(Path("out")) as store:
        return [result.points for result in current_results(store).students]


def regrade(cli, *options):
    return cli("regrade", "out", "--yes", "--no-pdf", *options)


@pytest.mark.parametrize(
    ("criteria", "expected"),
    [
        (["Names the curve, points: 2", RESULT], [2, 2, 2]),
        ([RESULT, CURVE], [1, 2, 1.5]),
        (["A sketch, points: 3", CURVE, RESULT], [1, 2, 3]),
        ([RESULT], [0, 2, 1]),
        (["Catenary or parabola, points: 4", RESULT], [4, 2, 3]),
        (
            ["The right result, points: 5", "Units, points: 2", "Names a curve, points: 1"],
            [1, 5, 4],
        ),
        ([RESULT, "Units, points: 1, id: new", "Catenary, points: 3, id: 1"], [3, 2, 3]),
        (["Units, points: 4, id: new", RESULT], [0, 2, 3]),
    ],
)
def test_a_tick_stays_with_its_criterion(cli, criteria, expected):
    essay(*criteria)
    assert "cy Cy, 1a" in regrade(cli).partition("given as points")[2]
    assert points() == expected
    regrade(cli, "--undo", 1)
    assert points() == [1, 2, 1.5]


def test_a_new_criterion_never_inherits_the_ticks_of_a_removed_one(cli):
    essay(CURVE)
    assert "“The result” is no longer a criterion" in regrade(cli)
    essay(CURVE, "Units, points: 5")
    regrade(cli)
    assert points() == [1, 0, 3]
    essay(RESULT, CURVE, "Units, points: 5")
    regrade(cli)
    assert points() == [1, 2, 4]


def test_a_rewording_that_could_be_either_of_two_is_refused(cli):
    essay("Catenary, points: 1", "Units, points: 3", RESULT)
    assert "'id: 1'" in cli.error("regrade", "out", "--yes", "--no-pdf")
    assert points() == [1, 2, 1.5]
