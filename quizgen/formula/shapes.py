"""The shape of a value: one number, a list or a matrix.

An array's first axis runs over the variants, and has length 1 where all share the value.
"""

import math
from typing import Any

import numpy as np

from quizgen import limits
from quizgen.formula.misfit import Misfit as Misfit
from quizgen.formula.misfit import Shape as Shape
from quizgen.formula.misfit import describe as describe
from quizgen.phrases import Phrase
from quizgen.quantities.base import Bools, Floats


def shape_of(values: Any) -> Shape:
    return tuple(np.shape(values)[1:])


def within_limit(shape: Shape) -> Shape:
    if math.prod(shape) > limits.ELEMENTS:
        raise Misfit(
            Phrase("formula.past_limit_elements", shape=describe(shape), most=limits.ELEMENTS)
        )
    return shape


def spread(numbers: Any, like: Any) -> Any:
    """One number a variant, ready to combine with every element of `like`."""
    return np.reshape(numbers, (-1,) + (1,) * (np.ndim(like) - 1))


def aligned(*values: Any) -> list[Any]:
    """Operands for an operation that goes element by element."""
    shaped = [value for value in values if np.ndim(value) > 1]
    for other in shaped[1:]:
        if shape_of(other) != shape_of(shaped[0]):
            first, second = describe(shape_of(shaped[0])), describe(shape_of(other))
            advice = Phrase("formula.matrix_product_write") if "×" in first + second else ""
            raise Misfit(Phrase("formula.do_not_match", first=first, second=second, advice=advice))
    return [spread(v, shaped[0]) if shaped and np.ndim(v) == 1 else v for v in values]


def flat(values: Any) -> Any:
    """A row of elements for each variant; a matrix goes row by row."""
    return values.reshape(len(values), math.prod(values.shape[1:]))


def everywhere(truths: Bools) -> Bools:
    """For each variant, whether it holds in every element."""
    return np.asarray(flat(truths).all(axis=1)) if truths.ndim > 1 else truths


def defined(values: Floats) -> Bools:
    return everywhere(np.isfinite(values))
