"""Bounds that the tests of single modules do not reach."""

import pytest

import quizgen
from quizgen.errors import QuizgenError
from tests.support.samples import BOX, answers_file, box_exam, exercise, graded, write

BEYOND = {
    "steps": (BOX + "".join(f"  s{n}: 1\n" for n in range(200)), "200 givens and steps"),
    "text": (BOX.replace("A floor", "x" * 20_001), "20000 characters"),
    "rounds": (BOX + "  s: {iterate: {start: 1, next: s, max_rounds: 201}}", "from 1 to 200"),
    "options": (BOX + "  s: {ask: Q, options: [a, b, c, d, e, f, g, h, i]}", "2 to 8 options"),
    "digits": (BOX.replace("[10, 90]", "[10, 1e300]"), "more than 13 digits"),
}


@pytest.mark.parametrize(("source", "message"), BEYOND.values(), ids=BEYOND)
def test_an_exercise_beyond_a_limit_is_refused(source, message):
    with pytest.raises(QuizgenError, match=message):
        exercise(source)


def test_a_tower_of_powers_is_simply_undefined():
    with pytest.raises(QuizgenError, match="not a finite number"):
        quizgen.solve(quizgen.draw(exercise(BOX.replace("w * d", "w^d^w^d")), 1))


def test_class_and_exam_size(cli):
    write("box.yaml", BOX)
    write("exam.yaml", f"title: T\nexercises: [{'box.yaml, ' * 501}]\n")
    assert "500 exercises" in cli.error("generate", "exam.yaml", "--count", 1, "--out", "out")
    assert "20000" in cli.error("generate", "exam.yaml", "--count", 20_001, "--out", "out")


def test_an_overlong_answer_is_kept_and_goes_to_a_person(cli):
    box_exam(cli)
    mark = graded(cli, answers_file({"001": {"1a": "7" * 5000}}))["001"]["answers"]["1a"]
    assert (mark["typed"], mark["verdict"], mark["needs_review"]) == (
        "7" * 5000,
        "unreadable",
        True,
    )
