"""Expected values are worked out here with `math`, from the handout's point on Hayford."""

import math
import random
from fractions import Fraction

import pytest

import quizgen
from quizgen.exercise.draw import draw_many
from quizgen.exercise.wording import Wording
from quizgen.marking.marker import mark_many
from quizgen.marking.scale import Scale
from tests.support.samples import BOX, exercise

ENGLISH, ITALIAN = quizgen.get_language("en"), quizgen.get_language("it")
POINT = quizgen.variant_from(quizgen.load("point-radii"), {})
FLOOR = quizgen.variant_from(exercise(BOX), {"w": "20", "d": "300"})
A, E2 = 6378388, 0.006722670022333322
PHI = math.radians(43 + 8 / 60 + 34.653 / 3600)
RHO, N = 6365500.442, 6388437.236


def marked(variant, rules=None, language=ENGLISH, **answers):
    marks = quizgen.mark(variant, {k: str(v) for k, v in answers.items()}, language, rules)
    wording = Wording(variant, language)
    return {k: (m.verdict.value, m.points, m.note(wording)) for k, m in marks.items()}


def prime_vertical(sine, a=A, e2=E2):
    return a / math.sqrt(1 - e2 * sine**2)


def test_each_verdict():
    marks = marked(POINT, rho="6 365,500 442 km", N="1234567", r="about this much")
    assert marks["rho"] == ("correct", 1, "")
    assert marks["N"] == ("wrong", 0, "")
    assert marks["r"] == ("unreadable", 0, "It does not start with a number.")
    assert marks["R"] == ("blank", 0, "")


def test_of_two_readings_the_matching_one_is_taken_with_a_note():
    verdict, _, note = marked(FLOOR, area="6,000")["area"]
    assert (verdict, note) == ("correct", "Read as 6000.000 m²; it could also mean 6.000 m².")
    assert marked(FLOOR, language=ITALIAN, area="6.000")["area"][0] == "correct"
    assert marked(FLOOR, area="6.000")["area"][0] == "wrong"


def test_retyping_the_given_is_no_conversion():
    marks = marked(POINT, phi_deg="43°08′34.653″", phi_rad="43.1429592°")
    assert marks["phi_deg"] == ("wrong", 0, "This question asks for decimal degrees.")
    assert marks["phi_rad"][:2] == ("wrong", 0)
    assert "DD.MMSS" in marked(POINT, phi_deg="43.0834653")["phi_deg"][2]


class TestFollowThrough:
    def test_goes_through_a_step_that_is_not_asked(self):
        marks = marked(FLOOR, area=6100, volume=18300)
        assert marks["area"][:2] == ("wrong", 0)
        assert marks["volume"] == ("follow_through", 1, "Right, given your own answer to area.")

    def test_the_better_mark_stands(self):
        rules = quizgen.Rules(follow_through=Fraction(1, 2))
        assert marked(FLOOR, rules, area=6100, volume=18000)["volume"][:2] == ("correct", 1)
        assert marked(FLOOR, rules, area=6100, volume=18300)["volume"][1] == Fraction(1, 2)

    def test_one_slip_costs_once(self):
        phi = math.radians(43.25)
        n = prime_vertical(math.sin(phi))
        rho = n**3 * (1 - E2) / A**2
        answers = {"phi_rad": f"{phi:.9f}", "rho": f"{rho:.3f}", "N": f"{n:.3f}"}
        marks = marked(POINT, phi_deg=43.25, r=n * math.cos(phi), R=math.sqrt(rho * n), **answers)
        assert [marks[name][0] for name in ("phi_rad", "rho", "N", "r", "R")] == [
            "follow_through"
        ] * 5

    def test_a_student_may_reuse_only_some_answers(self):
        marks = marked(POINT, rho=RHO + 500, N=N + 900, R=math.sqrt(RHO * (N + 900)))
        assert marks["R"] == ("follow_through", 1, "Right, given your own answer to N.")

    def test_a_right_answer_between_two_is_used_as_written(self):
        marks = marked(POINT, phi_rad=0.76, N=N, r=N * math.cos(0.76))
        assert marks["r"][0] == "follow_through"

    @pytest.mark.parametrize("radius", [0, 1, 1e300])
    def test_implausible_inputs_earn_nothing(self, radius):
        marks = marked(POINT, rho=radius, N=radius, R=radius, r=radius * math.cos(PHI))
        assert [marks[name][:2] for name in ("R", "r")] == [("wrong", 0)] * 2

    def test_an_author_can_say_what_is_plausible(self):
        source = BOX.replace("points: 2", "plausible: [5000, 7000]")
        variant = quizgen.variant_from(exercise(source), {"w": "20", "d": "300"})
        assert marked(variant, area=8000, volume=24000)["volume"][0] == "wrong"

    def test_from_an_answer_with_a_thousands_mark(self):
        assert marked(FLOOR, area="6,100", volume=18300)["volume"][0] == "follow_through"

    def test_from_a_difference_whose_key_is_near_zero(self):
        source = BOX.replace("w * d", "d - 10 * w")
        variant = quizgen.variant_from(exercise(source), {"w": "20", "d": "200.1"})
        assert marked(variant, area=50, volume=150)["volume"][0] == "follow_through"

    def test_into_multiple_choice(self):
        options = "[{text: x, correct: area > 6050}, {text: y, correct: area <= 6050}]"
        source = BOX + f"  big: {{ask: Q, options: {options}}}"
        variant = quizgen.variant_from(exercise(source), {"w": "20", "d": "300"})
        verdicts = [marked(variant, area=area, big="A")["big"][0] for area in (6100, 6000, 5000)]
        assert verdicts == ["follow_through", "wrong", "wrong"]

    def test_an_undefined_result_is_just_wrong(self):
        assert marked(POINT, rho=-RHO, N=N, R=5)["R"][:2] == ("wrong", 0)

    def test_building_on_an_accepted_answer_earns_everything(self):
        source = BOX.replace("tolerance: 0.01", "tolerance: 5")
        variant = quizgen.variant_from(exercise(source), {"w": "20", "d": "300"})
        marks = marked(variant, quizgen.Rules(Fraction(0)), area=6004, volume=18012)
        assert marks["volume"][:2] == ("follow_through", 1)

    def test_the_printed_key_does_not_widen_later_tolerances(self):
        keys = {"phi_deg": "43.1429592", "phi_rad": "0.752986687", "rho": RHO, "N": N}
        exact = prime_vertical(math.sin(PHI)) * math.cos(PHI)
        for offset in (-0.0102, 0.0102):
            assert marked(POINT, r=exact + offset, **keys)["r"][0] == "wrong"


class TestNamedMistakes:
    def test_declared_with_partial_credit(self):
        assert marked(FLOOR, area=640)["area"] == (
            "wrong",
            Fraction(1, 2),
            "That is the perimeter.",
        )

    def test_declared_only_for_some_variants(self):
        source = BOX.replace("{formula: 2 * (w + d),", "{formula: 2 * (w + d), when: w > 50,")
        for w, points in ((60, Fraction(1, 2)), (20, 0)):
            variant = quizgen.variant_from(exercise(source), {"w": str(w), "d": "300"})
            assert marked(variant, area=2 * (w + 300))["area"][1] == points

    def test_declared_in_a_step_that_is_not_asked(self):
        assert "square root" in marked(POINT, N=A / (1 - E2 * math.sin(PHI) ** 2))["N"][2]

    def test_declared_on_top_of_an_own_wrong_answer(self):
        assert "arithmetic mean" in marked(POINT, rho=6.3e6, N=N, R=(6.3e6 + N) / 2)["R"][2]

    @pytest.mark.parametrize(
        ("answer", "words"),
        [
            (prime_vertical(math.sin(math.degrees(PHI))), "wrong angle mode"),
            (prime_vertical(math.sin(math.radians(PHI))), "wrong angle mode"),
            (prime_vertical(math.sin(PHI * 0.9)), "wrong angle mode"),
            (prime_vertical(math.sin(math.radians(43.0834653))), "as if they were decimal degrees"),
            (prime_vertical(math.sin(PHI), 6378137, 0.00669437999014), "ellipsoid (WGS84 / GRS80)"),
            (-N, "sign is wrong"),
            (N / 1000, "1000 times too small"),
            (N * 10, "10 times too large"),
            (A / 0.998427, "rounded too early"),
            (6388437, "too few digits"),
        ],
    )
    def test_with_no_authoring(self, answer, words):
        verdict, points, note = marked(POINT, phi_rad=PHI, N=f"{answer:.6f}")["N"]
        assert (verdict, points) == ("wrong", 0)
        assert words in note

    @pytest.mark.parametrize(
        ("answer", "words", "for_review"),
        [
            ("241°30′10.8276″", "wrong quadrant", False),
            ("298°29′49.1724″", "wrong quadrant", False),
            (61.50300765 / 0.9, "right as gon", True),
            (math.radians(61.50300765), "right as radians", True),
            ("61.30108276", "DD.MMSS", True),
        ],
    )
    def test_angles(self, answer, words, for_review):
        variant = quizgen.variant_from(quizgen.load("clairaut"), {})
        mark = quizgen.mark(variant, {"alpha2": str(answer)})["alpha2"]
        assert (mark.verdict, mark.points, mark.needs_person) == ("wrong", 0, for_review)
        assert words in mark.note(Wording(variant, ENGLISH))

    @pytest.mark.parametrize(
        ("step", "answer", "words"),
        [
            ("kind: azimuth, notation: gon, formula: 250 gon", "250 gradi", "right as gon"),
            ("kind: angle, strict: true, formula: 11°06′39″", "11.0639", "DD.MMSS"),
        ],
    )
    def test_an_angle_that_may_only_be_written_oddly_goes_to_a_person(self, step, answer, words):
        source = f"title: T\nstatement: S\nsteps: {{a: {{ask: A, {step}, tolerance: 1″}}}}"
        variant = quizgen.draw(exercise(source), 1)
        mark = quizgen.mark(variant, {"a": answer})["a"]
        assert (mark.points, mark.needs_person) == (0, True)
        assert words in mark.note(Wording(variant, ENGLISH))

    def test_digits_without_their_printed_power_of_ten_go_to_a_person(self):
        source = "title: T\nstatement: S\nsteps: {a: {ask: A, formula: 3.97e-19, tolerance: 1%}}"
        variant = quizgen.draw(exercise(source), 1)
        mark = quizgen.mark(variant, {"a": "3.97"})["a"]
        assert mark.needs_person
        assert "×10⁻¹⁹" in mark.note(Wording(variant, ENGLISH))

    def test_two_answers_swapped(self):
        marks = marked(POINT, rho=N, N=RHO)
        assert marks["rho"][2] == "Swapped with the answer to N."
        assert marks["N"][2] == "Swapped with the answer to rho."

    def test_a_wider_band_gives_partial_credit(self):
        rules = quizgen.Rules(rounding_band=10, rounding_credit=Fraction(1, 2))
        assert marked(POINT, rules, N=N + 0.08)["N"][:2] == ("wrong", Fraction(1, 2))
        assert marked(POINT, rules, N=N + 0.11)["N"][1] == marked(POINT, N=N + 0.08)["N"][1] == 0

    def test_two_explanations_mean_none(self):
        source = BOX.replace("  half:", "      - {formula: 32 * w, hint: Something else.}\n  half:")
        variant = quizgen.variant_from(exercise(source), {"w": "20", "d": "300"})
        assert marked(variant, area=640)["area"][2] == ""

    def test_random_wrong_answers_are_not_explained(self):
        rng = random.Random(1)
        variants = draw_many(POINT.exercise, [str(n) for n in range(500)])
        answers = [{"N": str(rng.uniform(6.37e6, 6.41e6))} for _ in variants]
        marks = mark_many(variants, answers, ENGLISH, quizgen.Rules(), {})
        assert [m["N"].notes for m in marks] == [()] * 500


def test_marking_together_equals_marking_alone():
    rng = random.Random(2)
    variants = draw_many(quizgen.load("cartesian-to-geodetic"), [str(n) for n in range(25)])
    answers = [
        {
            q.name: q.quantity.show(quizgen.solve(v).steps[q.name] * rng.choice([1, 1, -1, 1.01]))
            for q in v.exercise.questions
            if rng.random() < 0.9
        }
        for v in variants
    ]
    together = mark_many(variants, answers, ENGLISH, quizgen.Rules(), {})
    assert together == [quizgen.mark(v, typed) for v, typed in zip(variants, answers, strict=True)]


@pytest.mark.parametrize(
    ("rounding", "points", "grade", "passes"),
    [
        ("nearest", "17.5", 18, True),
        ("nearest", "17.49", 17, False),
        ("nearest", "18.5", 19, True),
        ("up", "17.01", 18, True),
        ("down", "17.99", 17, False),
    ],
)
def test_grades_round_by_the_stated_rule(rounding, points, grade, passes):
    scale = Scale(Fraction(30), Fraction(18), Fraction(1), rounding)
    assert scale.grade(2 * Fraction(points), Fraction(60)) == grade
    assert scale.passes(Fraction(grade)) is passes
