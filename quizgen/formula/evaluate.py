"""Compute a formula for many variants at once."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from quizgen.formula.functions import FUNCTIONS, OPERATORS, Functions
from quizgen.formula.tree import Expression, Formula, Literal, Name
from quizgen.quantities.base import Floats


def evaluate(
    formula: Formula, columns: Mapping[str, Floats], rows: int, functions: Functions = FUNCTIONS
) -> Floats:
    """One value a row, and NaN wherever the result is undefined or infinite."""

    def value(tree: Expression) -> Any:
        if isinstance(tree, Literal):
            return tree.value
        if isinstance(tree, Name):
            return columns[tree.name]
        function = OPERATORS.get(tree.operation) or functions[tree.operation]
        return function.compute(*map(value, tree.operands))

    result = np.empty(rows)
    with np.errstate(all="ignore"):
        result[:] = value(formula.tree)
    result[np.isinf(result)] = np.nan
    return result
