"""What a plot shows, as plain arrays, and the statistics behind histograms and boxes."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from quizgen.graphics.axes import round_steps
from quizgen.graphics.drawing import NotDrawable
from quizgen.phrases import Phrase
from quizgen.quantities.base import Floats

_MOST_BINS = 100


@dataclass(frozen=True, kw_only=True)
class Series:
    label: str = ""
    # None takes the next colour.
    style: str | None = None


@dataclass(frozen=True)
class Points(Series):
    x: Floats
    y: Floats
    joined: bool = False
    # True for the values of a curve, which may leave the frame.
    sampled: bool = False


@dataclass(frozen=True)
class Curve(Series):
    function: Callable[[Floats], Floats]
    # None is the end of the axis.
    start: float | None = None
    end: float | None = None


@dataclass(frozen=True)
class Histogram(Series):
    edges: Floats
    heights: Floats
    counts: bool = True


@dataclass(frozen=True)
class Bars(Series):
    names: Sequence[str]
    heights: Floats


@dataclass(frozen=True)
class Box(Series):
    # The low whisker, the three quartiles and the high whisker.
    levels: Floats
    outliers: Floats


def bin_width(values: Floats) -> float:
    """A round width that gives about as many bins as Sturges' rule."""
    wanted = float(np.ptp(values) or abs(values[0]) or 1) / (math.log2(len(values)) + 1)
    width = next(round_steps(max(wanted / 1.5, 1e-100)))
    return max(width, 1.0) if (values == values.round()).all() else width


def binned(values: Floats, width: float, start: float | None = None) -> tuple[Floats, Floats]:
    """Edges and counts. A bin holds its lower edge and not its upper one."""
    if not width > 0:
        raise NotDrawable(Phrase("graphics.bins_need_width"))
    origin = start or 0.0
    # Rounding first keeps 0.3 / 0.1 out of the bin below.
    bins = np.floor(((values - origin) / width).round(7))
    first = bins.min() if start is None else min(bins.min(), 0)
    if not bins.max() - first < _MOST_BINS:
        raise NotDrawable(Phrase("graphics.too_many_bins", most=_MOST_BINS))
    counts = np.bincount((bins - first).astype(int)).astype(float)
    return origin + width * (first + np.arange(len(counts) + 1)), counts


def box_levels(values: Floats, *, outliers: bool = True) -> tuple[Floats, Floats]:
    """Tukey's: the quartiles are the medians of the halves, which share a middle value."""
    ordered, half = np.sort(values), (len(values) + 1) // 2
    low, middle, high = (np.median(part) for part in (ordered[:half], ordered, ordered[-half:]))
    reach = 1.5 * (high - low) * (1 + 1e-9) if outliers else np.inf
    near = (ordered >= low - reach) & (ordered <= high + reach)
    return np.array([ordered[near][0], low, middle, high, ordered[near][-1]]), ordered[~near]
