"""The strokes of each kind of series. Series differ in shape too, for black-and-white printers."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from quizgen.graphics.axes import AxisScale
from quizgen.graphics.drawing import Stroke, dot, plain, rectangle, segment
from quizgen.graphics.series import Bars, Box, Curve, Histogram, Points, Series
from quizgen.quantities.base import Floats

_COLOURS = 4
# A disc, a square, a triangle and a diamond: radius, sides and turn.
_MARKERS = ((0.7, 12, 0.0), (0.9, 4, math.pi / 4), (1.0, 3, -math.pi / 2), (0.95, 4, 0.0))
_WIDEST_BOX, _WIDEST_BAR = 16.0, 14.0


@dataclass(frozen=True)
class Look:
    pen: str
    # Which marker, or which tint.
    variant: int


@dataclass(frozen=True)
class Area:
    """Where the data go, in millimetres."""

    left: float
    top: float
    right: float
    bottom: float
    across: AxisScale
    up: AxisScale

    def x(self, values: Floats | float) -> Floats:
        return self.left + self.across.share(values) * (self.right - self.left)

    def y(self, values: Floats | float) -> Floats:
        return self.bottom - self.up.share(values) * (self.bottom - self.top)


def looks(series: Sequence[Series]) -> Iterator[Look]:
    """Each takes the next colour; the first line is unbroken, whatever came before it."""
    families = [_family(one) for one in series]
    for place, one in enumerate(series):
        variant = families[:place].count(families[place]) % _COLOURS
        colour = 0 if isinstance(one, Box) else place % _COLOURS
        dashes = variant if families[place] == "line" else 0
        yield Look(one.style or f"series{colour}-{dashes}", 0 if isinstance(one, Box) else variant)


def _family(series: Series) -> str:
    if isinstance(series, Curve) or (isinstance(series, Points) and series.joined):
        return "line"
    return "marker" if isinstance(series, Points) else "area"


def series_strokes(series: Series, look: Look, area: Area, place: int) -> list[Stroke]:
    """`place` counts the series, and so says where a box stands."""
    if isinstance(series, Points):
        points = np.column_stack([area.x(series.x), area.y(series.y)])
        if series.joined:
            return [Stroke(plain(run), look.pen) for run in _within(points, area.top, area.bottom)]
        return [_marker(point, look) for point in points]
    if isinstance(series, Box):
        return list(_box(series, look, area, float(area.x(place))))
    if isinstance(series, Bars):
        middles = area.x(np.arange(len(series.heights), dtype=float))
        half = min(0.66 * (area.right - area.left) / len(middles), _WIDEST_BAR) / 2
        starts, ends = middles - half, middles + half
    else:
        assert isinstance(series, Histogram)
        starts, ends = area.x(series.edges[:-1]), area.x(series.edges[1:])
    floor = float(area.y(max(area.up.low, 0)))
    bars = zip(starts, ends, area.y(series.heights), series.heights, strict=True)
    return [s for x1, x2, top, height in bars if height for s in _tinted(x1, floor, x2, top, look)]


def key_strokes(series: Series, look: Look, left: float, level: float) -> list[Stroke]:
    """The sample beside a series' name in the legend."""
    if _family(series) == "line":
        return [segment(left, level, left + 5.6, level, look.pen)]
    if _family(series) == "marker":
        return [_marker(np.array([left + 4.4, level]), look)]
    return _tinted(left + 1.6, level - 1.2, left + 5.6, level + 1.2, look)


def _marker(centre: Floats, look: Look) -> Stroke:
    radius, sides, turn = _MARKERS[look.variant]
    return dot(centre, radius, look.pen, sides, turn)


def _tinted(x1: float, y1: float, x2: float, y2: float, look: Look) -> list[Stroke]:
    tint = rectangle(x1, y1, x2, y2, f"tint{look.variant}", filled=True)
    return [tint, rectangle(x1, y1, x2, y2, look.pen)]


def _box(box: Box, look: Look, area: Area, x: float) -> Iterator[Stroke]:
    half = min(0.5 * (area.right - area.left) / len(area.across.ticks), _WIDEST_BOX) / 2
    low, first, median, third, high = area.y(box.levels).tolist()
    yield from _tinted(x - half, first, x + half, third, look)
    yield segment(x - half, median, x + half, median, "accent")
    for edge, end in ((first, low), (third, high)):
        yield segment(x, edge, x, end, look.pen)
        yield segment(x - half / 2, end, x + half / 2, end, look.pen)
    yield from (_marker(np.array([x, y]), look) for y in area.y(box.outliers))


def _within(points: Floats, top: float, bottom: float) -> Iterator[Floats]:
    """The stretches of a line that are defined and inside the frame. A pole joins nothing."""
    run: list[Floats] = []
    inside = (points[:, 1] >= top - 0.01) & (points[:, 1] <= bottom + 0.01)
    for index in np.flatnonzero(inside):
        point = points[index]
        if index and not inside[index - 1]:
            run += _crossing(point, points[index - 1], top, bottom)
        run.append(point)
        if index + 1 == len(points) or not inside[index + 1]:
            if index + 1 < len(points):
                run += _crossing(point, points[index + 1], top, bottom)
            yield np.array(run if len(run) > 1 else run * 2)
            run = []


def _crossing(inner: Floats, outer: Floats, top: float, bottom: float) -> list[Floats]:
    if not np.isfinite(outer).all():
        return []
    edge = top if outer[1] < top else bottom
    return [inner + (outer - inner) * (edge - inner[1]) / (outer[1] - inner[1])]
