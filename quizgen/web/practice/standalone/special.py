"""The functions of `scipy.special` that formulas use, for the browser.

SciPy's makers publish no build for it, and one would more than double the download. A test holds
these to SciPy's own values.
"""

import math
import sys
from collections.abc import Callable
from functools import lru_cache
from statistics import NormalDist
from types import ModuleType, SimpleNamespace
from typing import Any

import numpy as np

_TINY, _CLOSE, _MOST_TERMS = 1e-300, 1e-16, 100_000
_LOG_RANGE = 700.0


def _fraction(first: float, term: Callable[[int], tuple[float, float]]) -> float:
    """first + a1 / (b1 + a2 / (b2 + ...)), by Lentz's method."""
    value = c = first or _TINY
    d = 0.0
    for index in range(1, _MOST_TERMS):
        a, b = term(index)
        d, c = 1 / (b + a * d or _TINY), b + a / c or _TINY
        value *= c * d
        if abs(c * d - 1) <= 2 * _CLOSE:
            return value
    return math.nan


def _beta_tails(a: float, b: float, x: float, y: float) -> tuple[float, float]:
    """Below and above x. y is 1 - x, which the caller knows to more digits."""
    if not (a > 0 and b > 0 and x >= 0 and y >= 0):
        return math.nan, math.nan
    if x * (b + 1) > y * (a + 1):
        above, below = _beta_tails(b, a, y, x)
        return below, above
    if x == 0:
        return 0.0, 1.0

    def term(index: int) -> tuple[float, float]:
        m = index // 2
        top = -(a + m) * (a + b + m) if index % 2 else m * (b - m)
        return top * x / ((a + index - 1) * (a + index)), 1.0

    scale = math.lgamma(a + b) - math.lgamma(a) - math.lgamma(b)
    below = math.exp(scale + a * math.log(x) + b * math.log(y)) / a / _fraction(1.0, term)
    return below, 1 - below


def _gamma_tails(a: float, x: float) -> tuple[float, float]:
    if not (a > 0 and x >= 0):
        return math.nan, math.nan
    if x in (0, math.inf):
        return (1.0, 0.0) if x else (0.0, 1.0)
    scale = math.exp(a * math.log(x) - x - math.lgamma(a))
    if x >= a + 1:
        above = scale / _fraction(x + 1 - a, lambda n: (n * (a - n), x + 2 * n + 1 - a))
        return 1 - above, above
    term = total = 1 / a
    while term > total * _CLOSE:
        a += 1
        term *= x / a
        total += term
    return scale * total, 1 - scale * total


def _f_tails(df1: float, df2: float, x: float) -> tuple[float, float]:
    ratio = df1 * x / df2
    if ratio == math.inf and df2 > 0:
        return 1.0, 0.0
    return _beta_tails(df1 / 2, df2 / 2, ratio / (1 + ratio), 1 / (1 + ratio))


def _quantile(tails: Callable[[float], tuple[float, float]], below: float, above: float) -> float:
    """Of a positive variable, by halving the range of its logarithm."""
    if not (below >= 0 and above >= 0) or math.isnan(tails(1.0)[0]):
        return math.nan
    if not (below and above):
        return math.inf if below else 0.0
    low, high = -_LOG_RANGE, _LOG_RANGE
    for _ in range(64):
        middle = (low + high) / 2
        under, over = tails(math.exp(middle))
        is_short = under < below if below < above else over > above
        low, high = (middle, high) if is_short else (low, middle)
    return math.exp(low)


def _stdtr(df: float, x: float) -> float:
    tail = _f_tails(1, df, x * x)[1] / 2
    return tail if x < 0 else 1 - tail


def _stdtrit(df: float, p: float) -> float:
    both = 2 * min(p, 1 - p)
    square = _quantile(lambda x: _f_tails(1, df, x), 1 - both, both)
    return math.copysign(math.sqrt(square), p - 0.5)


def _ndtri(p: float) -> float:
    return math.copysign(math.inf, p - 0.5) if p in (0, 1) else NormalDist().inv_cdf(p)


_SCALAR: dict[str, Callable[..., float]] = {
    "betainc": lambda a, b, x: _beta_tails(a, b, x, 1 - x)[0],
    "binom": lambda n, k: float(math.comb(int(n), int(k))),
    "chdtr": lambda df, x: _gamma_tails(df / 2, x / 2)[0],
    "fdtr": lambda df1, df2, x: _f_tails(df1, df2, x)[0],
    "fdtri": lambda df1, df2, p: _quantile(lambda x: _f_tails(df1, df2, x), p, 1 - p),
    "gamma": math.gamma,
    "gammaincinv": lambda a, p: _quantile(lambda x: _gamma_tails(a, x), p, 1 - p),
    "gammaln": lambda x: math.lgamma(x) if x > 0 else math.inf,
    "ndtr": lambda z: math.erfc(-z / math.sqrt(2)) / 2,
    "ndtri": _ndtri,
    "pdtr": lambda k, mean: _gamma_tails(k + 1, mean)[1],
    "stdtr": _stdtr,
    "stdtrit": _stdtrit,
    "xlog1py": lambda x, y: x * float(np.log1p(y)) if x else 0.0,
    "xlogy": lambda x, y: x * float(np.log(y)) if x else 0.0,
}


def _elementwise(function: Callable[..., float]) -> Callable[..., Any]:
    @lru_cache(maxsize=4096)
    def one(*arguments: float) -> float:
        try:
            return math.nan if any(map(math.isnan, arguments)) else function(*arguments)
        except OverflowError:
            return math.inf
        except (ValueError, ZeroDivisionError):
            return math.nan

    return np.vectorize(one, otypes=[float])


FUNCTIONS = SimpleNamespace(**{name: _elementwise(each) for name, each in _SCALAR.items()})


def stand_in_for_scipy() -> None:
    scipy = sys.modules["scipy"] = ModuleType("scipy")
    vars(scipy)["special"] = FUNCTIONS
