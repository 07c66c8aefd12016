"""Every operator and function of the language, over numpy arrays.

Truth is 1, falsehood 0, and a comparison with an undefined value is undefined.
"""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import reduce
from typing import Any

import numpy as np

from quizgen.quantities.base import Floats

CONSTANTS = {"pi": math.pi, "π": math.pi}


@dataclass(frozen=True)
class Function:
    compute: Callable[..., Any]
    fewest: int = 1
    most: int = 1


Functions = Mapping[str, Function]


def _comparison(compare: Callable[..., Any]) -> Function:
    return Function(lambda a, b: np.where(np.isnan(a) | np.isnan(b), np.nan, compare(a, b)), 2, 2)


def _if(condition: Floats, then: Floats, otherwise: Floats) -> Floats:
    return np.where(np.isnan(condition), np.nan, np.where(condition != 0, then, otherwise))


def _round(value: Floats, decimals: Floats | float = 0.0) -> Any:
    scale = np.power(10.0, decimals)
    return np.sign(value) * np.floor(np.abs(value) * scale * (1 + 1e-15) + 0.5) / scale


def _on_unit_interval(inverse: Callable[..., Any]) -> Function:
    # Rounding can carry a sine of exactly 1 just past it.
    return Function(lambda x: inverse(np.where(np.abs(x) < 1 + 1e-14, np.clip(x, -1, 1), x)))


def _folding(combine: Callable[..., Any]) -> Function:
    return Function(lambda *values: reduce(combine, values), 2, 50)


OPERATORS: Functions = {
    "+": Function(np.add, 2, 2),
    "-": Function(np.subtract, 2, 2),
    "*": Function(np.multiply, 2, 2),
    "/": Function(np.divide, 2, 2),
    "^": Function(np.power, 2, 2),
    "neg": Function(np.negative),
    "<": _comparison(np.less),
    "<=": _comparison(np.less_equal),
    ">": _comparison(np.greater),
    ">=": _comparison(np.greater_equal),
    "==": _comparison(np.equal),
    "!=": _comparison(np.not_equal),
    "and": Function(lambda a, b: _if(a, _if(b, np.ones(1), b), a), 2, 2),
    "or": Function(lambda a, b: _if(a, np.ones(1), _if(b, np.ones(1), b)), 2, 2),
    "not": Function(lambda a: _if(a, np.zeros(1), np.ones(1))),
}

FUNCTIONS: Functions = {
    "sqrt": Function(np.sqrt),
    "abs": Function(np.abs),
    "exp": Function(np.exp),
    "ln": Function(np.log),
    "log10": Function(np.log10),
    "sin": Function(np.sin),
    "cos": Function(np.cos),
    "tan": Function(np.tan),
    "cot": Function(lambda x: 1 / np.tan(x)),
    "asin": _on_unit_interval(np.arcsin),
    "acos": _on_unit_interval(np.arccos),
    "atan": Function(np.arctan),
    "atan2": Function(np.arctan2, 2, 2),
    "sinh": Function(np.sinh),
    "cosh": Function(np.cosh),
    "tanh": Function(np.tanh),
    "asinh": Function(np.arcsinh),
    "atanh": Function(np.arctanh),
    "erf": Function(np.vectorize(math.erf, otypes=[float])),
    "degrees": Function(np.degrees),
    "radians": Function(np.radians),
    "sign": Function(np.sign),
    "floor": Function(np.floor),
    "ceil": Function(np.ceil),
    "round": Function(_round, 1, 2),
    "mod": Function(np.mod, 2, 2),
    "min": _folding(np.minimum),
    "max": _folding(np.maximum),
    "hypot": _folding(np.hypot),
    "if": Function(_if, 3, 3),
}

ALIASES = {"arcsin": "asin", "arccos": "acos", "arctan": "atan", "sen": "sin", "arcsen": "asin"}
