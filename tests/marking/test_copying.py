import random

import pytest

import quizgen
from quizgen.exam.definition.load import load_exam
from quizgen.exam.definition.variants import draw_sheets
from quizgen.exam.grading.marking import grade_class
from quizgen.exam.store.log import Answer
from quizgen.exam.students import Student
from quizgen.exercise.solve import solve_many
from quizgen.workflows.simulation import simulated_answers
from tests.support.samples import HANDOUT_EXAM

EXAM = load_exam(HANDOUT_EXAM)


def class_of(size, seed="flags"):
    return draw_sheets(EXAM, seed, [Student(str(number)) for number in range(size)])


def keys_of(sheet, change=lambda step, value: value):
    solutions = solve_many(sheet.variants)
    return {
        q.label: q.step.quantity.show(change(q.step, solutions[q.place - 1].steps[q.step.name]))
        for q in EXAM.questions_on(sheet)
    }


def results(sheets, typed):
    answers = {
        who: {label: Answer(who, label, text, "test") for label, text in own.items()}
        for who, own in typed.items()
    }
    return grade_class(EXAM, sheets, answers, {})


@pytest.mark.parametrize("spread", [1e-2, 1e-5])
def test_no_flag_among_300_honest_students_with_a_third_wrong(spread):
    rng, sheets = random.Random(3), class_of(300, seed=str(spread))

    def slip(step, value):
        return value * (1 + rng.uniform(-spread, spread)) if rng.random() < 1 / 3 else value

    graded = results(sheets, {sheet.student.id: keys_of(sheet, slip) for sheet in sheets})
    wrong = sum(m.verdict != "correct" for r in graded.students for m in r.marks.values())
    assert 0.28 < wrong / (300 * 27) < 0.36
    assert graded.copy_flags == []


def test_students_who_share_real_mistakes_are_not_flagged_but_the_copier_is():
    sheets = class_of(300)
    header, *rows = simulated_answers(EXAM, sheets)
    typed = {row[0]: dict(zip(header[2:], row[2:], strict=True)) for row in rows}
    assert [(f.student, f.source) for f in results(sheets, typed).copy_flags] == [("298", "0")]


def test_one_copied_exercise_is_flagged_and_no_mark_changes():
    sheets = class_of(100)
    copied = {label: text for label, text in keys_of(sheets[7]).items() if label[0] == "5"}
    graded = results(sheets, {"3": keys_of(sheets[3]) | copied})
    (flag,) = graded.copy_flags
    assert (flag.student, flag.source, flag.questions) == ("3", "7", ("5a", "5b", "5c", "5d"))
    alone = quizgen.mark(sheets[3].variants[4], dict(zip("NXYZ", copied.values(), strict=True)))
    assert graded.students[3].points == 26 + sum(mark.points for mark in alone.values())


def test_a_single_match_is_not_enough():
    sheets = class_of(10)
    assert (
        results(sheets, {"3": keys_of(sheets[3]) | {"5b": keys_of(sheets[7])["5b"]}}).copy_flags
        == []
    )


def test_few_possible_variants_make_matches_unremarkable(tmp_path):
    (tmp_path / "few.yaml").write_text(
        "title: T\ngiven: {x: {range: [1, 40]}}\nstatement: x is {{ x }}\nsteps:\n"
        "  a: {ask: A, formula: x^2, tolerance: 0}\n  b: {ask: B, formula: x^3, tolerance: 0}\n"
    )
    (tmp_path / "exam.yaml").write_text("title: T\nexercises: [few.yaml]\n")
    exam = load_exam(tmp_path / "exam.yaml")
    sheets = draw_sheets(exam, "s", [Student(str(number)) for number in range(30)])
    off_by_one = {sheet.student.id: sheet.variants[0].given["x"] + 1 for sheet in sheets}
    answers = {
        who: {label: Answer(who, label, str(x**n), "test") for label, n in (("1a", 2), ("1b", 3))}
        for who, x in off_by_one.items()
    }
    assert grade_class(exam, sheets, answers, {}).copy_flags == []
