"""Shapes in words. Nothing here needs numpy, since listing exercises reads their texts."""

from quizgen.phrases import Phrase

Shape = tuple[int, ...]


class Misfit(Exception):
    """Values whose shapes do not suit an operation. The message completes "in the formula: "."""


def describe(shape: Shape) -> str:
    if len(shape) == 2:
        return Phrase("formula.matrix", shape=shape[0], shape2=shape[1])
    return Phrase("formula.list", shape=shape[0]) if shape else Phrase("formula.one_number")
