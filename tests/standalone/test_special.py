import itertools
from math import inf, nan

import numpy as np
import pytest

from quizgen.formula import probability
from quizgen.web.practice.standalone.special import FUNCTIONS

CHANCES = [-0.1, 0, 1e-9, 0.001, 0.025, 0.3, 0.5, 0.77, 0.995, 1 - 1e-7, 1, 1.2, nan]
FREEDOM = [-1, 0, 0.5, 1, 2, 7, 30, 1000, nan]
VALUES = [-inf, -30, -2.5, -0.01, 0, 1e-4, 0.7, 3, 41, 900, inf, nan]
COUNTS = [-1, 0, 1, 2.5, 6, 20, 170, 600, nan]
ARGUMENTS = {
    "normal_cdf": [VALUES],
    "normal_quantile": [CHANCES],
    "t_cdf": [VALUES, FREEDOM],
    "t_quantile": [CHANCES, FREEDOM],
    "chi2_cdf": [VALUES, FREEDOM[2:]],
    "chi2_quantile": [CHANCES, FREEDOM[2:]],
    "f_cdf": [VALUES, FREEDOM, FREEDOM],
    "f_quantile": [CHANCES, FREEDOM, FREEDOM],
    "binomial_pmf": [COUNTS, COUNTS, CHANCES],
    "binomial_cdf": [COUNTS, COUNTS, CHANCES],
    "poisson_pmf": [COUNTS, VALUES],
    "poisson_cdf": [COUNTS, VALUES],
    "comb": [COUNTS, COUNTS],
    "factorial": [COUNTS],
}


@pytest.mark.parametrize("name", probability.DISTRIBUTIONS)
def test_the_browser_has_the_values_of_scipy(name, monkeypatch):
    function = probability.DISTRIBUTIONS[name][0]
    columns = np.array(list(itertools.product(*ARGUMENTS[name])), float).T
    with np.errstate(all="ignore"):
        expected = function(*columns)
        monkeypatch.setattr(probability, "_special", lambda: FUNCTIONS)
        found = function(*columns)
    agree = np.isclose(found, expected, rtol=1e-9, atol=1e-280, equal_nan=True)
    assert agree.all(), np.column_stack([*columns, found, expected])[~agree]
