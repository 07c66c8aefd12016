"""One slip costs once, and no work earns nothing. The wrong answers here are worked by hand."""

import math
import random
from dataclasses import replace
from fractions import Fraction

import pytest

import quizgen
from benchmarks.marking import measure, students
from quizgen.exam.definition.load import load_exam
from quizgen.exam.definition.variants import draw_sheets
from quizgen.exam.grading.marking import grade_class
from quizgen.exam.store.log import Answer
from quizgen.exercise.wording import Wording
from quizgen.marking.marks import Rules
from quizgen.workflows.simulation import simulated_students
from tests.support.samples import HANDOUT_EXAM, exercise

ENGLISH = quizgen.get_language()
RADII = exercise("""
    title: Radii
    given:
      ell: {kind: ellipsoid, choose: [hayford, wgs84]}
      phi: {kind: latitude, range: [20°, 70°], step: 1″}
      h: {range: [100, 900], step: 0.01, unit: m}
    statement: At {{ phi }} and {{ h }}, with a scale of 0.9996.
    steps:
      W: {formula: sqrt(1 - ell.e2 * sin(phi)^2), decimals: 9}
      rho: {ask: Meridian, formula: ell.a * (1 - ell.e2) / W^3, unit: m, tolerance: 1 cm}
      N: {ask: Normal, formula: ell.a / W, unit: m, tolerance: 1 cm}
      r: {ask: Parallel, formula: (N + h) * cos(phi), unit: m, tolerance: 1 cm}
      R:
        ask: Mean
        formula: ell.a * sqrt(1 - ell.e2) / W^2
        also: [sqrt(rho * N)]
        unit: m
        tolerance: 1 cm
""")
AT_45 = quizgen.variant_from(RADII, {"ell": "hayford", "phi": "45°03′17″", "h": "312.45"})


def radii(phi=45 + 3 / 60 + 17 / 3600, a=6378388, inv_f=297, w=None, h=312.45):
    e2, phi = (2 - 1 / inv_f) / inv_f, math.radians(phi)
    w = w or math.sqrt(1 - e2 * math.sin(phi) ** 2)
    rho, n = a * (1 - e2) / w**3, a / w
    return {"rho": rho, "N": n, "r": (n + h) * math.cos(phi), "R": math.sqrt(rho * n)}


def marked(variant, answers, rules=None):
    typed = {n: f"{v:.3f}" if isinstance(v, float) else v for n, v in answers.items()}
    marks = quizgen.mark(variant, typed, rules=rules)
    lost = [name for name in typed if marks[name].points < marks[name].max_points]
    return lost, " ".join(mark.note(Wording(variant, ENGLISH)) for mark in marks.values())


@pytest.mark.parametrize(
    ("answers", "told"),
    [
        (radii(phi=45 + 30 / 60 + 17 / 3600), "used 45°30′17″ N for 45°03′17″ N"),
        (radii(phi=48 + 3 / 60 + 17 / 3600), "used 48°03′17″ N for 45°03′17″ N"),
        (radii(a=6378838), "used 6378838 m for 6378388 m"),
        (radii(a=6378137, inv_f=298.257223563), "wrong ellipsoid (WGS84"),
        (radii(w=0.997123456), "worked with 0.997123456 for $W$"),
    ],
)
def test_one_cause_is_charged_once_and_named(answers, told):
    lost, notes = marked(AT_45, answers)
    assert lost == ["rho"]
    assert told in notes


def test_a_cause_is_found_beside_a_second_slip():
    answers = radii(phi=45 + 30 / 60 + 17 / 3600)
    assert marked(AT_45, answers | {"r": answers["r"] + 17.3})[0] == ["rho", "r"]


def test_separate_slips_are_each_charged_and_no_cause_is_guessed():
    right = radii()
    lost, notes = marked(AT_45, {"rho": right["rho"] + 412.337, "N": right["N"] - 71.219})
    assert lost == ["rho", "N"]
    assert "seem" not in notes


def test_a_slip_in_the_answers_own_digits_is_not_blamed_on_a_given():
    loaded = exercise("""
        title: Height
        given: {H: {range: [100, 900], step: 0.001}, dh: {range: [1, 9], step: 0.001}}
        statement: "{{ H }} {{ dh }}"
        steps: {top: {ask: Top, formula: H + dh, tolerance: 0.001}}
    """)
    variant = quizgen.variant_from(loaded, {"H": "312.456", "dh": "2.111"})
    assert marked(variant, {"top": "344.567"}) == (["top"], "")


def test_a_slip_carried_along_another_route_follows_through():
    right = radii()
    rho = right["rho"] + 500.123
    assert marked(AT_45, right | {"rho": rho, "R": math.sqrt(rho * right["N"])})[0] == ["rho"]


def test_the_exams_rate_applies_and_the_first_edition_finds_no_cause():
    typed = {name: f"{value:.3f}" for name, value in radii(w=0.9971).items()}
    assert quizgen.mark(AT_45, typed, rules=Rules(Fraction(1, 2)))["N"].points == Fraction(1, 2)
    assert quizgen.mark(AT_45, typed, rules=Rules(edition=1))["N"].points == 0


@pytest.mark.parametrize(
    ("name", "answers"),
    [
        ("clairaut", {"r1": "6378137", "r2": "6378137", "alpha2": "56 18 33"}),
        ("survey-vertex", {"N": "6378388", "rho": "6378388", "R": "6378388"}),
        ("survey-vertex", {"N": "6391234.567", "rho": "6391234.567", "R": "6391234.567"}),
        ("point-radii", {"phi_deg": "0.0000001", "N": "6378388"}),
        ("pole-radii", {"rho": "6378388", "N": "6378388"}),
        ("pole-radii", {"rho": "6400000", "N": "6400000"}),
    ],
)
def test_copied_and_repeated_numbers_earn_nothing(name, answers):
    variant = quizgen.variant_from(quizgen.load(name), {})
    assert sum(mark.points for mark in quizgen.mark(variant, answers).values()) == 0
    assert "too early" not in marked(variant, answers)[1]


def test_real_work_on_a_printed_number_still_follows_through():
    r = (6378388 + 312.45) * math.cos(math.radians(45 + 3 / 60 + 17 / 3600))
    assert marked(AT_45, {"N": "6378388", "r": r})[0] == ["N"]


def test_one_slip_written_for_two_equal_keys_costs_once():
    variant = quizgen.variant_from(quizgen.load("pole-radii"), {})
    assert marked(variant, {"rho": "6399936.587", "N": "6399936.587"})[0] == ["rho"]


@pytest.mark.parametrize(("typed", "points"), [("-59.0334", 1), ("740.9666", 1), ("340.9666", 2)])
def test_an_azimuth_outside_the_range_earns_half_and_carries_on(typed, points):
    variant = quizgen.variant_from(quizgen.load("plane-azimuth"), {"E_B": "4600", "N_B": "3300"})
    marks = quizgen.mark(variant, {"theta_AB": typed, "theta_BA": "140.9666"})
    assert (marks["theta_AB"].points, marks["theta_BA"].points) == (points, 1)
    assert ("from 0 to 400 gon" in marked(variant, {"theta_AB": typed})[1]) == (points == 1)


def test_north_may_be_written_on_either_side_of_the_bound():
    variant = quizgen.variant_from(quizgen.load("plane-azimuth"), {"E_B": "5000", "N_B": "3300"})
    assert [marked(variant, {"theta_AB": t})[0] for t in ("0", "400", "-0.0001")] == [[]] * 3


EXAM = load_exam(HANDOUT_EXAM)
SHEETS = draw_sheets(EXAM, "fair", simulated_students(40))


def keys_of(sheet, change=lambda step, key: key):
    solutions = [quizgen.solve(variant) for variant in sheet.variants]
    return {
        q.label: q.step.show_key(change(q.step, solutions[q.place - 1].key(q.step)), EXAM.language)
        for q in EXAM.questions_on(sheet)
    }


def test_a_neighbours_chain_earns_no_follow_through_alone_or_in_the_class():
    copier, typed = SHEETS[0], keys_of(SHEETS[1])
    results = measure.graded(EXAM, SHEETS, [typed, *map(keys_of, SHEETS[1:])])
    assert measure.paid(list(results.students[0].marks.values())) == 0
    assert [(flag.student, flag.source) for flag in results.copy_flags] == [("SIM001", "SIM002")]
    answers = {"SIM001": {k: Answer("SIM001", k, text, "browser") for k, text in typed.items()}}
    alone = grade_class(EXAM, [copier], answers, {}, (), lambda: SHEETS)
    assert alone.students[0].points == results.students[0].points
    stored = replace(EXAM, rules=replace(EXAM.rules, edition=1))
    assert grade_class(stored, SHEETS, answers, {}).students[0].points > alone.students[0].points


def test_shared_wrong_answers_are_flagged_once_with_their_chance():
    wrong = keys_of(SHEETS[3], lambda step, key: key * 1.000317)
    shared = {label: wrong[label] for label in ("3c", "5b", "7a")}
    typed = [keys_of(sheet) | (shared if n in (3, 4) else {}) for n, sheet in enumerate(SHEETS)]
    (flag,) = measure.graded(EXAM, SHEETS, typed).copy_flags
    assert {flag.student, flag.source} == {"SIM004", "SIM005"}
    assert set(flag.shared) == shared.keys() and flag.chance < 1e-4


def test_students_who_all_copy_the_same_constants_are_not_flagged():
    lazy = [dict.fromkeys(EXAM.labels, text) for text in ("6378388", "100", "6356911,946") * 2]
    assert measure.graded(EXAM, SHEETS, [*lazy, *map(keys_of, SHEETS[6:])]).copy_flags == []


def test_an_honest_class_with_many_slips_gets_no_flag():
    rng = random.Random(4)
    results = measure.graded(EXAM, SHEETS, [measure.sitting(EXAM, s, rng) for s in SHEETS])
    assert results.copy_flags == []
    assert sum(measure.losses(list(each.marks.values())) for each in results.students) > 100


def test_right_work_that_goes_on_from_rounded_answers_loses_nothing_on_the_whole_bank():
    found = measure.tally(students.rounding(10), lambda marks: (1, measure.losses(marks)), 3)
    assert {name for (name, what), count in found.items() if what == "bad" and count} == set()
    assert found.total() > 80


def test_an_own_key_in_the_wrong_notation_is_not_copied_from_anyone():
    def in_gon(sheet):
        solutions = [quizgen.solve(variant) for variant in sheet.variants]
        return keys_of(sheet) | {
            q.label: f"{math.degrees(solutions[q.place - 1].key(q.step)) / 0.9:.9f} gon"
            for q in EXAM.questions_on(sheet)
            if getattr(q.step.quantity, "strict", False)
        }

    results = measure.graded(EXAM, SHEETS, list(map(in_gon, SHEETS)))
    assert all(measure.losses(list(each.marks.values())) > 1 for each in results.students)
    assert results.copy_flags == []


COARSE = exercise("""
    title: Coarse
    given: {x: {range: [10, 90], step: 0.001}}
    statement: "{{ x }}"
    steps:
      a: {ask: A, formula: 2 * x, tolerance: 2}
      b: {ask: B, formula: a + 10, tolerance: 2}
      c: {ask: C, formula: 3 * b, tolerance: 2}
      d: {ask: D, formula: c - a, tolerance: 2}
""")


def test_a_loose_match_among_guesses_goes_to_a_person_and_exact_work_does_not():
    variant = quizgen.variant_from(COARSE, {"x": "31.234"})
    guesses = {"a": "131.7", "c": "88.3", "d": "401.9"}
    loose = quizgen.mark(variant, guesses | {"b": "143.2"})["b"]
    assert (loose.points, loose.needs_person) == (0, True)
    assert quizgen.mark(variant, guesses | {"b": "141.7"})["b"].points == 1
    assert quizgen.mark(variant, {"a": "131.7", "b": "143.2"})["b"].points == 1
