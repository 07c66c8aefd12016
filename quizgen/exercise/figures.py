"""A figure, and the drawing that it becomes with one variant's values."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np

from quizgen.errors import Place, QuizgenError
from quizgen.exercise.text import Text
from quizgen.formula.tree import Formula
from quizgen.quantities.base import Floats

Point = tuple[float, float]

# Millimetres. The size is fixed so that every variant lays out alike.
WIDTH, HEIGHT = 54.0, 44.0
LABEL_SIZE = 3.3
_MARGIN = 5.5
_DOT_RADIUS = 0.55
_ARROW_LENGTH, _ARROW_HALF_WIDTH = 2.0, 0.6


@dataclass(frozen=True)
class Shape:
    """`kind` is line, arc, point or at. An arc's `points` are its centre, radii and angles."""

    kind: str
    points: tuple[tuple[Formula, Formula], ...]
    place: Place
    label: str = ""
    side: Formula | None = None
    style: str = "solid"
    arrow: bool = False


@dataclass(frozen=True)
class Figure:
    description: Text
    helpers: Mapping[str, Formula]
    shapes: tuple[Shape, ...]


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


@dataclass(frozen=True)
class Drawing:
    """In millimetres from the top-left corner."""

    strokes: tuple[Stroke, ...]
    labels: tuple[Label, ...] = ()
    width: float = WIDTH
    height: float = HEIGHT


def draw_figure(figure: Figure, value: Callable[[Formula], float]) -> Drawing:
    """Scale the shapes to fill the frame. `value` computes a formula for the variant."""
    outlines = [_outline(shape, value) for shape in figure.shapes]
    everything = np.vstack(outlines)
    low, high = everything.min(axis=0), everything.max(axis=0)
    frame = np.array([WIDTH, HEIGHT])
    scale = float(np.min((frame - 2 * _MARGIN) / np.maximum(high - low, 1e-100)))
    strokes, labels = [], []
    for shape, outline in zip(figure.shapes, outlines, strict=True):
        points = frame / 2 + (outline - (low + high) / 2) * scale * [1, -1]
        strokes += _strokes(shape, points)
        if shape.label:
            labels.append(_label(shape, points, value))
    return Drawing(tuple(strokes), tuple(labels))


def _outline(shape: Shape, value: Callable[[Formula], float]) -> Floats:
    points = np.array([(value(x), value(y)) for x, y in shape.points])
    if not (np.abs(points) < 1e100).all():
        raise QuizgenError("this part of the figure is undefined for some values.", shape.place)
    if shape.kind != "arc":
        return points
    centre, radii, (start, end) = points
    sweep = min(max(end - start, -math.tau), math.tau)
    angles = start + np.linspace(0, sweep, 2 * math.ceil(abs(sweep) * 6) + 3)
    return np.asarray(centre + radii * np.column_stack([np.cos(angles), np.sin(angles)]))


def _strokes(shape: Shape, points: Floats) -> list[Stroke]:
    if shape.kind == "at":
        return []
    if shape.kind == "point":
        turn = np.linspace(0, math.tau, 13)
        dot = points[0] + _DOT_RADIUS * np.column_stack([np.cos(turn), np.sin(turn)])
        return [Stroke(_plain(dot), shape.style, filled=True)]
    if not shape.arrow:
        return [Stroke(_plain(points), shape.style)]
    along = _unit(points[-1] - points[-2]) * (1.4 if shape.style == "accent" else 1.0)
    tip, across = points[-1], _ARROW_HALF_WIDTH * along[::-1] * [1, -1]
    base = tip - _ARROW_LENGTH * along
    # The line stops inside the head, or its round end would blunt the tip.
    shaft = np.vstack([points[:-1], (base + tip) / 2])
    head = np.array([tip, base + across, base - across])
    return [Stroke(_plain(shaft), shape.style), Stroke(_plain(head), shape.style, filled=True)]


def _label(shape: Shape, points: Floats, value: Callable[[Formula], float]) -> Label:
    """Beyond an arrow's tip, outside an arc, left of a line's middle, or up and right of a dot."""
    middle = len(points) // 2
    anchor, direction = points[0], np.array([1.0, -1.0]) * (shape.kind == "point")
    if shape.kind == "line" and shape.arrow:
        anchor, direction = points[-1], points[-1] - points[-2]
    elif shape.kind == "line":
        anchor = (points[middle - 1] + points[middle]) / 2
        direction = (points[middle] - points[middle - 1])[::-1] * [1, -1]
    elif shape.kind == "arc":
        anchor = points[middle]
        direction = 2 * anchor - points[middle - 1] - points[middle + 1]
    if shape.side and math.isfinite(angle := value(shape.side)):
        direction = np.array([math.cos(angle), -math.sin(angle)])
    half = np.array([0.26 * len(shape.label.replace("_", "")), 0.42]) * LABEL_SIZE
    centre = np.clip(anchor + _unit(direction) * (half + 1.1), half, [WIDTH, HEIGHT] - half)
    return Label(shape.label, _plain(centre[None])[0], shape.style)


def _unit(vector: Floats) -> Floats:
    return vector / (math.hypot(*vector) or 1.0)


def _plain(points: Floats) -> tuple[Point, ...]:
    return tuple(map(tuple, points.round(2).tolist()))
