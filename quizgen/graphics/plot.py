"""Series on one pair of axes, with a grid to read values from."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from quizgen.graphics.axes import TICK_SIZE, Axis, AxisScale, Spread, scale_for, titled
from quizgen.graphics.drawing import (
    LABEL_SIZE,
    Drawing,
    Label,
    NotDrawable,
    Point,
    Stroke,
    rectangle,
    segment,
)
from quizgen.graphics.lettering import ems, inside, size_within
from quizgen.graphics.marks import Area, Look, key_strokes, looks, series_strokes
from quizgen.graphics.series import Bars, Box, Curve, Histogram, Points, Series
from quizgen.phrases import Phrase
from quizgen.quantities.base import Floats

PLOT_SIZE = (112.0, 72.0)
_SAMPLES, _SHARP = 241, 0.002
_LINE = 4.8
_KEY_WIDTH = 7.0
# Data stay this far from the frame, as a share of their span.
_CLEARANCE = 0.015


@dataclass(frozen=True)
class _Key:
    """An entry of the legend: where it starts, and on which row."""

    series: Series
    look: Look
    left: float
    row: int


def plot(series: Sequence[Series], x: Axis, y: Axis, mark: str, size: Point = PLOT_SIZE) -> Drawing:
    """`mark` is the decimal mark. The title of y stands above its axis, and the legend below."""
    width, height = size
    styled = list(zip(series, looks(series), strict=True))
    keys = list(_legend(styled, width))
    rows = keys[-1].row + 1 if keys else 0
    top = 2.2 + _LINE * bool(titled(y))
    bottom = height - 5.4 - _LINE * (bool(titled(x)) + rows)
    if bottom - top < 10:
        raise NotDrawable(Phrase("graphics.plot_no_room"))
    across = _x_scale(series, x, width - 18, mark)
    styled = [(_sampled(one, across), look) for one, look in styled]
    up = scale_for(y, _y_spread([one for one, _ in styled], y), bottom - top, mark, upright=True)
    if up.title and not titled(y):
        top += _LINE
    overhang = [ems(text) * TICK_SIZE / 2 + 0.6 for _, text in across.ticks] or [0]
    if isinstance(series[0], Box | Bars):
        overhang = [0]
    left = max(max((ems(text) for _, text in up.ticks), default=0) * TICK_SIZE + 2.6, overhang[0])
    area = Area(left, top, width - max(overhang[-1], 1.5), bottom, across, up)
    strokes = list(_grid(area, upright_lines=not isinstance(series[0], Box | Bars)))
    drawn = [series_strokes(one, look, area, place) for place, (one, look) in enumerate(styled)]
    # Tints go under the grid, so that it can be followed across them.
    tints = [s for some in drawn for s in some if s.style.startswith("tint")]
    strokes = [*tints, *strokes, *(s for some in drawn for s in some if "tint" not in s.style)]
    labels = list(_axis_labels(area, size))
    for key in keys:
        level = height - _LINE * (rows - key.row - 0.5)
        strokes += key_strokes(key.series, key.look, key.left, level)
        letters = size_within(key.series.label, width - _KEY_WIDTH - 1, TICK_SIZE)
        middle = key.left + _KEY_WIDTH + ems(key.series.label) * letters / 2
        labels.append(Label(key.series.label, (round(middle, 2), level), "solid", letters))
    return Drawing(tuple(strokes), tuple(labels), width, height, opaque=True)


def _legend(styled: Sequence[tuple[Series, Look]], width: float) -> Iterator[_Key]:
    """In centred rows. A box's label stands under it instead."""
    rows: list[list[tuple[Series, Look, float]]] = [[]]
    for one, look in styled:
        if one.label and not isinstance(one, Box):
            room = min(_KEY_WIDTH + ems(one.label) * TICK_SIZE + 5, width + 4)
            if rows[-1] and sum(entry[2] for entry in rows[-1]) + room > width + 4:
                rows.append([])
            rows[-1].append((one, look, room))
    for number, row in enumerate(rows):
        left = (width + 5 - sum(entry[2] for entry in row)) / 2
        for one, look, room in row:
            yield _Key(one, look, left, number)
            left += room


def _x_scale(series: Sequence[Series], axis: Axis, length: float, mark: str) -> AxisScale:
    first = series[0]
    if isinstance(first, Box | Bars):
        names = first.names if isinstance(first, Bars) else [one.label for one in series]
        return AxisScale(-0.5, len(names) - 0.5, tuple(enumerate(names)), title=titled(axis))
    values = [_cleared(one.x, axis, one.joined) for one in series if isinstance(one, Points)]
    histograms = [one for one in series if isinstance(one, Histogram)]
    values += [one.edges for one in histograms]
    for one in series:
        if isinstance(one, Curve) and not axis.ends:
            values.append(np.array([end for end in (one.start, one.end) if end is not None]))
    spread = _spread(values, axis)
    if histograms and not axis.step:
        edges = histograms[0].edges
        width = float(edges[-1] - edges[0]) / (len(edges) - 1)
        offset = round(float(edges[0]) / width % 1, 4) % 1
        spread = replace(spread, grain=float(f"{width:.7g}"), origin=offset * width)
    return scale_for(axis, spread, length, mark, upright=False)


def _sampled(series: Series, across: AxisScale) -> Series:
    """A curve with its values worked out."""
    if not isinstance(series, Curve):
        return series
    start = across.low if series.start is None else max(series.start, across.low)
    end = across.high if series.end is None else min(series.end, across.high)
    if not start < end:
        raise NotDrawable(Phrase("graphics.curve_must_run"))
    x = (np.geomspace if across.log else np.linspace)(start, end, _SAMPLES)
    y = series.function(x)
    if not np.isfinite(y).any():
        raise NotDrawable(Phrase("graphics.curve_plot_undefined"))
    x = _refined(x, y)
    return Points(x, series.function(x), joined=True, sampled=True, label=series.label)


def _refined(x: Floats, y: Floats) -> Floats:
    """With more values near corners and jumps, so that a peak has its true height."""
    bend = np.abs(np.diff(y, 2)) > _SHARP * (np.nanmax(y) - np.nanmin(y))
    sharp = np.flatnonzero(np.append(bend, False) | np.append(False, bend))
    return np.union1d(x, np.linspace(x[sharp], x[sharp + 1], 16)) if len(sharp) < 40 else x


def _y_spread(series: Sequence[Series], axis: Axis) -> Spread:
    values: list[Floats] = []
    for one in series:
        if isinstance(one, Histogram | Bars):
            bars = one.heights[one.heights != 0] if axis.log else np.append(one.heights, 0)
            values += [_cleared(bars, axis)] if len(bars) else []
        elif isinstance(one, Box):
            values.append(_cleared(np.append(one.levels, one.outliers), axis))
        elif isinstance(one, Points) and not one.sampled:
            values.append(_cleared(one.y, axis))
        elif isinstance(one, Points) and not axis.ends:
            shown = one.y[np.isfinite(one.y) & (one.y > (0 if axis.log else -np.inf))]
            values += [_cleared(shown, axis)] if len(shown) else []
    counted = all(isinstance(one, Histogram) and one.counts for one in series)
    return replace(_spread(values, axis), grain=1.0 if counted else None)


def _cleared(values: Floats, axis: Axis, tight: bool = False) -> Floats:
    """The lowest and highest value, a little apart, though never carried across zero."""
    low, high = float(values.min()), float(values.max())
    room = 0 if tight or axis.ends or axis.log else _CLEARANCE * (high - low)
    return np.array(
        [
            max(low - room, 0 if low >= 0 else -math.inf),
            min(high + room, math.inf if high > 0 else 0),
        ]
    )


def _spread(values: Sequence[Floats], axis: Axis) -> Spread:
    """An axis grows beyond the ends that were asked for, sooner than hide a value."""
    everything = np.concatenate([*values, axis.ends or ()])
    if not len(everything):
        raise NotDrawable(Phrase("graphics.plot_no_value"))
    return Spread(float(everything.min()), float(everything.max()))


def _grid(area: Area, *, upright_lines: bool) -> Iterator[Stroke]:
    ticks_x, ticks_y = ([value for value, _ in s.ticks] for s in (area.across, area.up))
    layers = [("faint", area.across.faint, area.up.faint), ("grid", ticks_x, ticks_y)]
    zero_x, zero_y = ([0.0] * int(s.low < 0 < s.high) for s in (area.across, area.up))
    for style, xs, ys in (*layers, ("thin", zero_x, zero_y)):
        for x in area.x(np.array(xs if upright_lines else ())).tolist():
            yield segment(x, area.top, x, area.bottom, style)
        for y in area.y(np.array(ys)).tolist():
            yield segment(area.left, y, area.right, y, style)
    yield rectangle(area.left, area.top, area.right, area.bottom, "thin")
    for x in area.x(np.array(ticks_x)).tolist():
        yield segment(x, area.bottom, x, area.bottom + 1, "thin")
    for y in area.y(np.array(ticks_y)).tolist():
        yield segment(area.left - 1, y, area.left, y, "thin")


def _axis_labels(area: Area, size: Point) -> Iterator[Label]:
    room = (area.right - area.left) / max(len(area.across.ticks), 1) - 1
    letters = min((size_within(t, room, TICK_SIZE) for _, t in area.across.ticks), default=0)
    for value, text in area.across.ticks:
        if text:
            centre = (round(float(area.x(value)), 2), round(area.bottom + 3.2, 2))
            yield Label(text, centre, "solid", letters)
    for value, text in area.up.ticks:
        x = area.left - 1.8 - ems(text) * TICK_SIZE / 2
        yield Label(text, (round(x, 2), round(float(area.y(value)), 2)), "solid", TICK_SIZE)
    if area.across.title:
        middle = (area.left + area.right) / 2
        yield inside(area.across.title, (middle, area.bottom + 3 + _LINE), "solid", size)
    if area.up.title:
        yield inside(area.up.title, (0, LABEL_SIZE / 2), "solid", size)
