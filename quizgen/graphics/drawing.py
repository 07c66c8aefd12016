"""What every figure becomes. Lengths are millimetres from the top-left corner."""

import math
from dataclasses import dataclass
from functools import cache

import numpy as np

from quizgen.errors import Explained
from quizgen.graphics.picture import Picture
from quizgen.quantities.base import Floats

Point = tuple[float, float]

WIDTH, HEIGHT = 54.0, 44.0
LABEL_SIZE = 3.3


class NotDrawable(Explained):
    """Values that no figure can show, with the reason as a sentence."""


@dataclass(frozen=True)
class Stroke:
    points: tuple[Point, ...]
    style: str
    filled: bool = False


@dataclass(frozen=True)
class Label:
    text: str
    centre: Point
    style: str
    size: float = LABEL_SIZE


@dataclass(frozen=True)
class Drawing:
    """The picture fills the frame; over it go the strokes, and then the labels."""

    strokes: tuple[Stroke, ...]
    labels: tuple[Label, ...] = ()
    width: float = WIDTH
    height: float = HEIGHT
    picture: Picture | None = None
    # Whether it is dark on white even where the page is not.
    opaque: bool = False


def plain(points: Floats) -> tuple[Point, ...]:
    return tuple(map(tuple, points.round(2).tolist()))


def segment(x1: float, y1: float, x2: float, y2: float, style: str) -> Stroke:
    return Stroke(((round(x1, 2), round(y1, 2)), (round(x2, 2), round(y2, 2))), style)


def rectangle(
    x1: float, y1: float, x2: float, y2: float, style: str, filled: bool = False
) -> Stroke:
    corners = np.array([(x1, y1), (x2, y1), (x2, y2), (x1, y2), (x1, y1)])
    return Stroke(plain(corners), style, filled)


def dot(centre: Floats, radius: float, style: str, sides: int = 12, turn: float = 0.0) -> Stroke:
    return Stroke(plain(centre + radius * _corners(sides, turn)), style, filled=True)


@cache
def _corners(sides: int, turn: float) -> Floats:
    angles = np.linspace(0, math.tau, sides + 1) + turn
    return np.column_stack([np.cos(angles), np.sin(angles)])
