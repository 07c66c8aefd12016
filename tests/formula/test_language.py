import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from quizgen.errors import Place, QuizgenError
from quizgen.formula.evaluate import evaluate
from quizgen.formula.parser import parse_formula
from quizgen.formula.typeset import default_symbol, to_tex


def value(source):
    return evaluate(parse_formula(source), {"lambda": np.array([3.0])}, 1)[0]


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("-2^2", -4),
        ("2^3^2", 512),
        ("2^-1", 0.5),
        ("2^-1 * 4", 2),
        ("2 * 3^2", 18),
        ("2**3", 8),
        ("8 / 4 / 2", 1),
        ("8 - 4 - 2", 2),
        ("-lambda^2 + 1", -8),
        ("lambda² − 2 × 3", 3),
        ("1e-3 + .5", 0.501),
        ("sin(30°)", 0.5),
        ("degrees(45°30′36″)", 45.51),
        ("100 gon", math.pi / 2),
        ("atan2(1, -1)", 3 * math.pi / 4),
        ("ln(exp(2)) + log10(1000)", 5),
        ("1 < lambda < 5", 1),
        ("1 < lambda < 2", 0),
        ("not lambda > 5 and 1 < 2", 1),
        ("1 > 2 or 2 > 1 and 3 > 4", 0),
        ("if(lambda > 0, 7, sqrt(-1))", 7),
        ("round(2.675, 2)", 2.68),
        ("round(-2.5)", -3),
        ("mod(-1, 360)", 359),
        ("max(1, 5, 3) + hypot(3, 4)", 10),
        ("asin(1 + 1e-15)", math.pi / 2),
    ],
)
def test_computes_as_in_mathematics(source, expected):
    assert value(source) == pytest.approx(expected)


@pytest.mark.parametrize(
    "source", ["1/0", "sqrt(-1)", "asin(1.001)", "9^9^9", "(-8)^(1/3)", "if(sqrt(-1) > 0, 1, 2)"]
)
def test_undefined_results_are_nan(source):
    assert math.isnan(value(source))


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("2 x", "Write * to multiply"),
        ("(1 + 2", "not closed"),
        ("1 +", "missing at the end"),
        ("0,5 * x", "Decimals take a point: write 0.5"),
        ("max(1,2) * 9,81 + max(3,4)", "write 9.81"),
        ("sqrt(9,81)", "write 9.81"),
        ("sqr(2)", "Did you mean 'sqrt'"),
        ("log(2)", "ln or log10"),
        ("atan2(1)", "takes 2"),
        ("y = x", "right-hand side"),
        ("__import__('os').system('true')", "unknown function"),
        ("x.__class__.__mro__", "out of place"),
        ("2^1000", "exponent"),
        ("1e999", "too large"),
        ("(" * 500 + "1" + ")" * 500, "levels"),
        ("1" + "+1" * 500, "levels"),
        ("1" * 3000, "characters long"),
        ("1 < (" * 30 + "1" + ") < 1" * 30, "with 'and'"),
    ],
)
def test_errors_name_the_place_and_the_cause(source, cause):
    with pytest.raises(QuizgenError) as error:
        parse_formula(source, Place("a.yaml", 7))
    assert str(error.value).startswith("a.yaml:7: ")
    assert cause in str(error.value)


PIECES = [*"+-*/^(),<>=.°′'x 12", "sin(", "if(", "atan2(", "and ", "not ", "pi", "1e9", "==", "gon"]


@given(st.text() | st.lists(st.sampled_from(PIECES), max_size=12).map("".join))
def test_any_text_gives_a_formula_or_a_clear_error(source):
    try:
        formula = parse_formula(source)
    except QuizgenError as error:
        assert "formula" in str(error)
    else:
        assert evaluate(formula, dict.fromkeys(formula.names, np.ones(2)), 2).shape[0] == 2
        assert to_tex(formula, {})


@pytest.mark.parametrize(
    ("source", "tex"),
    [
        ("a * (1 - e) / W^3", r"\frac{a \cdot (1 - e)}{W^{3}}"),
        ("sin(phi)^2", r"\sin^{2}\,\varphi"),
        ("a - (b - c)", "a - (b - c)"),
        ("a - (b + c) * 2", r"a - (b + c) \cdot 2"),
        ("(-a)^2", "(-a)^{2}"),
        ("-(a + b)", "-(a + b)"),
        ("a * -b", r"a \cdot (-b)"),
        ("(a / b)^2", r"\left(\frac{a}{b}\right)^{2}"),
        ("(a^2)^3", "(a^{2})^{3}"),
        ("2 * 3 * x", r"2 \cdot 3 \cdot x"),
        ("2 * x", r"2\,x"),
        ("1.5e-6 * k", r"1.5\cdot 10^{-6}\,k"),
    ],
)
def test_typesets_with_the_brackets_that_the_meaning_needs(source, tex):
    assert to_tex(parse_formula(source), {}) == tex


def test_symbols_come_from_names():
    names = ["phi1", "R_alpha", "rise"]
    assert list(map(default_symbol, names)) == [r"\varphi_{1}", r"R_{\alpha}", r"\mathrm{rise}"]
    assert to_tex(parse_formula("0.5"), {}, ",") == "0{,}5"
