import pytest

from quizgen.exam.definition.combs import choice_comb, decimal_comb, sexagesimal_comb
from quizgen.scan.readings import Doubt
from quizgen.scan.spelling import spell

NUMBER = decimal_comb(3, 3, "+-")
ANGLE = sexagesimal_comb(3, 2, "EW")


@pytest.mark.parametrize(
    ("shape", "cells", "sign", "text", "doubt"),
    [
        (NUMBER, "123456", "+", "123,456", None),
        (NUMBER, "  05  ", "-", "-0,5", None),
        (NUMBER, "   050", " ", "0,050", None),
        (NUMBER, "010   ", " ", "10", None),
        (NUMBER, "  0   ", " ", "0", None),
        (NUMBER, "      ", " ", "", None),
        (NUMBER, "      ", "-", "", Doubt.MISPLACED_SIGN),
        (NUMBER, " -15  ", " ", "-1,5", Doubt.MISPLACED_SIGN),
        (NUMBER, "12    ", " ", "12", None),
        (NUMBER, "1 2   ", " ", "12", Doubt.GAP),
        (NUMBER, "  1 25", " ", "1,25", Doubt.GAP),
        (decimal_comb(2, 0), "40", " ", "40", None),
        (decimal_comb(2, 2, "NS"), "4512", "S", "45,12 S", None),
        (ANGLE, "  9 3 51 ", "W", "9°03′05,1″ W", None),
        (ANGLE, "120      ", " ", "120°00′00″", None),
        (ANGLE, "1203 15  ", "E", "120°03′15″ E", None),
        (sexagesimal_comb(2, 0, "+-"), " 03000", "-", "-0°30′00″", None),
        (choice_comb(3), "  X", " ", "C", None),
        (choice_comb(3), "   ", " ", "", None),
    ],
)
def test_spelling(shape, cells, sign, text, doubt):
    assert spell(shape, cells, sign, ",") == (text, doubt)
