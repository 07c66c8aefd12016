from pathlib import Path

import pytest

from tests.support.samples import BOX, write

AREA, EXAMPLE = "formula: w * d", "examples:\n  - {given: {w: 20, d: 300}, expect: {%s}}\n"
ANGLE = """
title: T
given: {z: {kind: angle, range: [10, 80], step: 0.001}}
statement: z is {{ z }}.
steps: {s: {ask: S, formula: sin(z), tolerance: 0.0001}}
"""
ERRORS = {
    "rarely undefined": (
        BOX.replace(AREA, AREA + " + 0 * sqrt(w - 10.1)"),
        "draws, such as w = 10.0",
    ),
    "no convergence": (BOX.replace(AREA, "iterate: {start: w, next: -area}"), "does not converge"),
    "never holds": (BOX + "require: [w > d]\n", "never holds"),
    "example": (
        BOX + EXAMPLE % "area: 6000.5",
        "expects area = 6000.5, and the formulas give 6000.0",
    ),
    "example of a step": (BOX + EXAMPLE % "half: 3000.002", "expects half = 3000.002"),
    "loose": (BOX.replace("2 * (w + d)", "w * d + 0.005"), "is within tolerance in 100%"),
    "not shown": (BOX.replace(" by {{ d }}", ""), "needs 'd', which the sheet does not show"),
    "only in a condition": (BOX.replace("{{ d }}", "{% if d > 1 %}more{% endif %}"), "needs 'd'"),
    "not shown in Italian": (
        BOX.replace(
            "A floor measures {{ w }} by {{ d }}.", "{en: '{{ w }} {{ d }}', it: '{{ w }}'}"
        ),
        "in the statement in it",
    ),
    "key cannot be printed": (BOX.replace("tolerance: 0.01", "tolerance: 0"), "outside its own"),
    "key cannot be read": (BOX.replace("unit: m^2", "unit: 100 m"), "cannot be read back"),
    "sine of gon": (ANGLE.replace("kind: angle, ", "unit: gon, "), "number of gon to sin"),
    "radians as degrees": (ANGLE.replace("sin(z)", "90° - z, unit: deg"), "gives radians where"),
    "plain right angle": (ANGLE.replace("sin(z)", "sin(90 - z)"), "plain number 90 as radians"),
    "two right options": (
        BOX
        + "  q:\n    ask: Q\n    options: [{text: a, correct: w > 50}, {text: b, correct: yes}]",
        "exactly one correct option",
    ),
    "figure": (BOX + "figure: {description: F, draw: [{point: [ln(w - 50), 0]}]}", "in the figure"),
}
WARNINGS = {
    "wasteful": (BOX + "require: [w > 89]\n", "constraints reject 98."),
    "tight": (BOX.replace("half * 6", "half * 600"), "A fair tolerance is 0.2 m³"),
    "rarely loose": (BOX.replace("2 * (w + d)", "w * d + w - 50"), "is within tolerance in 0.0"),
    "few answers": (BOX.replace("half * 6", "round(half / 1e4)"), "too few distinct answers"),
    "given away": (BOX.replace("half * 6", "d"), "printed on the sheet as 'd'"),
    "translation": (
        BOX.replace("ask: Area", "ask: {en: Area, it: Area}").replace("Volume", "{en: Volume}"),
        "no translation into: it",
    ),
    "unknown command": (BOX.replace("A floor", r"$\flor$"), r"\flor is not a known command"),
    "braces": (BOX.replace("A floor", r"$\frac{a}{b$"), "braces do not pair up"),
}


def test_a_fair_exercise_passes(cli):
    write("box.yaml", BOX + EXAMPLE % "area: 6000, half: 3000.001")
    assert "box: ok" in cli("check", "box.yaml")


@pytest.mark.parametrize(("source", "words"), ERRORS.values(), ids=ERRORS)
def test_what_would_mark_wrongly_is_an_error_and_stops_generate(cli, source, words):
    write("box.yaml", source)
    write("exam.yaml", "title: T\nexercises: [box.yaml]\n")
    assert words in cli.error("check", "box.yaml")
    refusal = cli.error("generate", "exam.yaml", "--count", 2, "--out", "out", "--no-pdf")
    assert refusal.startswith("error: box.yaml:")
    assert words in refusal
    assert not Path("out").exists()


@pytest.mark.parametrize(("source", "words"), WARNINGS.values(), ids=WARNINGS)
def test_the_rest_are_warnings(cli, source, words):
    write("box.yaml", source)
    assert words in cli("check", "box.yaml")


def test_an_exam_needs_its_own_language(cli):
    write("box.yaml", BOX.replace("A box", "{en: A box}"))
    write("exam.yaml", "title: T\nlanguage: it\nexercises: [box.yaml]\n")
    assert "no translation into: it" in cli("check", "exam.yaml")


def test_one_broken_file_does_not_hide_the_others(cli):
    write("mine/a.yaml", "title: [")
    write("mine/b.yaml", BOX)
    result = cli.run("check", "mine")
    assert (result.exit_code, "a.yaml:" in result.stderr, "b: ok" in result.stdout) == (
        2,
        True,
        True,
    )


def test_plots_the_spread_of_each_answer(cli):
    cli("check", write("box.yaml", BOX), "--plots", "spread.html")
    assert Path("spread.html").read_text("utf-8").count("<svg") == 2
