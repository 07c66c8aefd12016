"""Shapes in words. Nothing here needs numpy, since listing exercises reads their texts."""

from quizgen.errors import Explained
from quizgen.phrases import Phrase

Shape = tuple[int, ...]


class Misfit(Explained):
    """Values whose shapes do not suit an operation. The message completes "in the formula: "."""


def describe(shape: Shape) -> str:
    if len(shape) == 2:
        return Phrase("formula.matrix", rows=shape[0], columns=shape[1])
    return Phrase("formula.list", length=shape[0]) if shape else Phrase("formula.one_number")
