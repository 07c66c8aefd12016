"""Values as an exercise file gives them, prints them and marks them."""

import json
import math
import subprocess
import sys
from pathlib import Path

import pytest

import quizgen
from quizgen.exercise.draw import sample
from quizgen.exercise.load import parse_exercise
from quizgen.quantities.angle import Angle
from quizgen.quantities.number import Number
from quizgen.web.common.echo import echo

ENGLISH = quizgen.get_language()


def exercise(given, step="formula: k, tolerance: 1", **options):
    source = f"title: t\ngiven: {given}\nstatement: s\nsteps: {{x: {{ask: Find it, {step}}}}}"
    return parse_exercise(source, "t", "t.yaml", **options)


def printed(given):
    loaded = exercise(f"{{k: {given}}}")
    return {loaded.givens["k"].show(value) for value in sample(loaded, 200).columns["k"].tolist()}


def marked(loaded, typed, **options):
    return quizgen.mark(quizgen.draw(loaded, 1), {"x": typed}, **options)["x"]


@pytest.mark.parametrize(
    ("given", "texts"),
    [
        ("2.50", {"2.50"}),
        ("{choose: [1.20, 1.50, 2.00], unit: mL}", {"1.20 mL", "1.50 mL", "2.00 mL"}),
        ("{range: [1.0, 2.0], step: 0.50}", {"1.00", "1.50", "2.00"}),
        ("{value: 2.50 km, unit: m}", {"2500 m"}),
        ("{value: 30.0°, kind: angle, notation: degrees}", {"30.0°"}),
        ("{value: 45°30′00″, kind: angle}", {"45°30′00″"}),
        ("{value: 56+90.00, kind: station}", {"56+90.00"}),
        ("6.674e-11", {"6.674×10⁻¹¹"}),
        ("0.00000000006674", {"6.674×10⁻¹¹"}),
        ("{value: 1.60e-19, unit: C}", {"1.60×10⁻¹⁹ C"}),
        ("3.00e8", {"3.00×10⁸"}),
        ("5.97e24", {"5.97×10²⁴"}),
        ("299792458", {"299792458"}),
        ("1e-3", {"0.001"}),
        ("{range: [1.0e-5, 1.2e-5], step: 1e-6}", {"1.0×10⁻⁵", "1.1×10⁻⁵", "1.2×10⁻⁵"}),
        ("{range: [-1, 0], step: 1}", {"−1", "0"}),
        (
            "{kind: azimuth, notation: bearing, range: [N 1° E, N 1° W], step: 1°}",
            {"N 1° E", "N 0° E", "N 1° W"},
        ),
        ("{kind: station, range: [9+50, 10+50], step: 0+50}", {"9+50", "10+00", "10+50"}),
    ],
)
def test_a_given_prints_as_a_careful_author_would(given, texts):
    assert printed(given) == texts


def test_no_zero_has_a_sign():
    for quantity in (Number(), Number(decimals=2), Angle(), Angle(notation="gon")):
        assert "−" not in quantity.show(-0.0) + quantity.show_exactly(-0.0)
        assert json.dumps(quantity.to_json(-0.0)) == "0.0"


@pytest.mark.parametrize(
    ("unit", "typed", "shown"),
    [
        ("°C", "68 °F", "20 °C"),
        ("°C", "293.2 K", "20.05 °C"),
        ("°F", "37 °C", "98.6 °F"),
        ("delta °C", "0.9 °F", "0.5 °C"),
        ("m", "5 ft 6 in", "1.6764 m"),
        ("L", "0.3 m^3", "300 L"),
    ],
)
def test_a_converted_answer_has_no_noise(unit, typed, shown):
    quantity = Number(unit=unit, decimals=0)
    assert quantity.show_exactly(quantity.read(typed).values[0]) == shown


@pytest.mark.parametrize(
    ("formula", "typed", "verdict"),
    [
        ("T2 - T1", "45 °C", "correct"),
        ("abs(T1 - T2)", "81 °F", "correct"),
        ("T2 - T1", "-228.15 °C", "wrong"),
        ("T2 + 273.15", "65 °C", "correct"),
        ("9 * (T2 - T1) / 9", "45 °C", "unreadable"),
    ],
)
def test_a_difference_of_temperatures_converts_as_one(formula, typed, verdict):
    given = "{T1: {value: 20, unit: °C}, T2: {value: 65, unit: °C}}"
    loaded = exercise(given, f"formula: {formula}, unit: K, tolerance: 0.05")
    assert marked(loaded, typed).verdict == verdict


def test_a_file_keeps_its_values_and_gains_spellings():
    assert printed("{value: -4°30′ E, kind: longitude}") == {"4°30′ W"}
    assert printed("{value: 150/12, unit: m}") == {"12.5 m"}
    assert printed("{value: 5 ft 6 in, unit: in}") == {"66 in"}


def test_a_stored_exam_keeps_the_first_edition():
    hertz = "{k: 50}", "formula: k, unit: Hz, tolerance: 1"
    old, new = exercise(*hertz, edition=1), exercise(*hertz)
    assert marked(old, "50 rad/s").verdict == "correct"
    assert marked(new, "50 rad/s").verdict == "wrong"
    kinds = [echo(each.steps["x"], "circa 50", ENGLISH)["kind"] for each in (old, new)]
    assert kinds == ["problem", "read"]


@pytest.mark.parametrize(
    ("step", "cause"),
    [
        ("kind: angle, notation: bearing, tolerance: 1″", "only an azimuth"),
        ("kind: station, unit: km, tolerance: 1", "ft or m"),
        ("kind: station, tolerance: 1%", "as a length"),
        ("interval: 100, tolerance: 1", "only to a station"),
    ],
)
def test_a_misplaced_key_is_explained(step, cause):
    with pytest.raises(quizgen.QuizgenError, match=cause):
        exercise("{k: 1}", f"formula: k, {step}")


def test_a_bearing_is_marked_around_the_circle():
    loaded = exercise("{k: 0}", "formula: k, kind: azimuth, notation: bearing, tolerance: 5″")
    assert marked(loaded, "N 0°00′04″ W").read == pytest.approx(math.radians(360 - 4 / 3600))
    assert [marked(loaded, f"N 0 0 {s} W").verdict for s in (5, 6)] == ["correct", "wrong"]


def test_a_broken_pint_stops_with_a_message(tmp_path):
    (tmp_path / "pint.py").write_text("raise AttributeError('half installed')")
    root = Path(quizgen.__file__).parents[1]
    start = f"import sys; sys.path.insert(0, {str(root)!r}); import quizgen.cli as c; c.main()"
    command = [sys.executable, "-c", start, "solve", "inclined-plane", "--answer", "v=10 mph"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, encoding="utf-8")
    assert done.returncode == 2
    assert "pint does not load (half installed)" in " ".join(done.stderr.split())


def test_a_broken_pint_does_not_stop_the_hand_in_page(monkeypatch):
    def broken():
        raise quizgen.QuizgenError("pint does not load")

    monkeypatch.setattr("quizgen.quantities.units.registry", broken)
    step = exercise("{k: 1}", "formula: k, unit: m, tolerance: 1").steps["x"]
    assert echo(step, "3 furlongs", ENGLISH) == {"kind": "problem", "text": "pint does not load"}
