"""An axis of a plot: its ends, and ticks at round values that have room for their numbers."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count

import numpy as np

from quizgen.graphics.drawing import NotDrawable
from quizgen.graphics.lettering import ems
from quizgen.phrases import Phrase
from quizgen.quantities import printing
from quizgen.quantities.base import Floats

TICK_SIZE = 3.1
# Millimetres between the numbers of an axis at the least, and between its faint lines.
_ACROSS, _UPRIGHT, _FAINT = 9.0, 6.0, 1.5
_DEGREE_STEPS = (1, 2, 5, 10, 15, 30, 45, 90, 180, 360)


@dataclass(frozen=True)
class Axis:
    """What the author asks of an axis."""

    title: str = ""
    unit: str = ""
    ends: tuple[float, float] | None = None
    step: float | None = None
    log: bool = False


@dataclass(frozen=True)
class Spread:
    """What the data ask of an axis."""

    low: float
    high: float
    # Ticks fall on `origin` plus multiples of `grain`, as for counts or the edges of bins.
    grain: float | None = None
    origin: float = 0.0


@dataclass(frozen=True)
class AxisScale:
    low: float
    high: float
    ticks: tuple[tuple[float, str], ...]
    faint: tuple[float, ...] = ()
    title: str = ""
    log: bool = False

    def share(self, values: Floats | float) -> Floats:
        """0 at the low end and 1 at the high one."""
        if self.log:
            with np.errstate(all="ignore"):
                return np.asarray(
                    np.log(np.divide(values, self.low)) / np.log(self.high / self.low)
                )
        return np.asarray(np.subtract(values, self.low) / (self.high - self.low))


def titled(axis: Axis, power: int = 0) -> str:
    unit = f"{printing.power_of_ten(power) if power else ''} {axis.unit}".strip()
    return f"{axis.title} ({unit})" if axis.title and unit else axis.title or unit


def scale_for(axis: Axis, spread: Spread, length: float, mark: str, *, upright: bool) -> AxisScale:
    """`length` is in millimetres, and `mark` the decimal mark."""
    if not max(abs(spread.low), abs(spread.high)) < 1e100:
        raise NotDrawable(Phrase("graphics.plot_too_large"))
    if axis.log:
        return _logarithmic(axis, spread, length, mark)
    low, high = spread.low, spread.high
    if high - low <= max(1e-12 * abs(high), 1e-100):
        room = spread.grain or (abs(high) / 10 if abs(high) > 1e-90 else 1.0)
        low, high = low - room, high + room
    elif not axis.ends and not spread.grain:
        # An axis that nearly reaches zero might as well.
        low, high = (0 if 0 < low < high / 4 else low), (0 if low / 4 < high < 0 else high)
    for step in _steps(axis, spread, (high - low) / length):
        first = math.floor((low - spread.origin) / step + 1e-9)
        last = math.ceil((high - spread.origin) / step - 1e-9)
        values = spread.origin + step * np.arange(first, last + 1)
        start = low if axis.ends and low == axis.ends[0] else values[0]
        end = high if axis.ends and high == axis.ends[1] else values[-1]
        values = values[(values > start - step * 1e-6) & (values < end + step * 1e-6)]
        texts, power = _numbers(values, step, mark)
        widest = max(map(ems, texts), default=0) * TICK_SIZE
        needed = TICK_SIZE + 0.5 if upright else widest + 2.5
        if not (axis.step or spread.grain):
            needed = max(needed, _UPRIGHT if upright else _ACROSS)
        apart = step / (end - start) * length
        if apart >= needed or last - first <= 2:
            break
    fine = step / _parts(step, apart, spread.grain)
    lines = spread.origin + fine * np.arange(round(first * step / fine), round(last * step / fine))
    faint = tuple(lines[(lines > start) & (lines < end)].tolist()) if fine < step else ()
    ticks = tuple(zip(values.tolist(), texts, strict=True))
    return AxisScale(start, end, ticks, faint, titled(axis, power))


def round_steps(least: float) -> Iterator[float]:
    """1, 2, 5, 10, 20 and so on, times a power of ten, from the first that is at least `least`."""
    for power in count(math.floor(math.log10(least))):
        steps = (float(f"{digit}e{power}") for digit in (1, 2, 5))
        yield from (step for step in steps if step >= least * (1 - 1e-9))


def _steps(axis: Axis, spread: Spread, per_millimetre: float) -> Iterator[float]:
    least = 3 * per_millimetre
    if grain := axis.step or spread.grain:
        return (grain * times for times in round_steps(max(least / grain, 1)))
    if axis.unit == "°" and 1 < least < 30:
        return (float(step) for step in _DEGREE_STEPS if step >= least)
    return round_steps(least)


def _parts(step: float, apart: float, grain: float | None) -> int:
    """Into how many round parts the faint lines cut a step."""
    digits = f"{step / (grain or 1):.6e}".partition("e")[0].rstrip("0.")
    choices = {"1": (10, 5, 2), "2": (10, 4, 2), "5": (5,), "2.5": (5,), "4": (4, 2)}
    for parts in choices.get(digits, (3,) if digits in ("1.5", "3", "4.5", "6", "9") else (2,)):
        whole = not grain or round(step / grain) % parts == 0
        if whole and apart / parts >= _FAINT:
            return parts
    return 1


def _numbers(values: Floats, step: float, mark: str) -> tuple[list[str], int]:
    """All with the same decimals, and the power of ten that is left to the title."""
    largest = float(np.abs(values).max(initial=step))
    power = 0 if 1e-3 <= largest < 1e8 else 3 * math.floor(math.log10(largest) / 3)
    values, step = values / 10.0**power, step / 10.0**power
    exact = (d for d in range(16) if np.abs(values.round(d) - values).max(initial=0) < step / 1e3)
    decimals = next(exact, 15)
    return [printing.fixed(value, decimals, mark) for value in values], power


def _logarithmic(axis: Axis, spread: Spread, length: float, mark: str) -> AxisScale:
    if spread.low < 1e-100:
        raise NotDrawable(Phrase("graphics.logarithmic_above_zero"))
    first = math.floor(math.log10(spread.low) + 1e-9)
    last = max(math.ceil(math.log10(spread.high) - 1e-9), first + 1)
    decade = length / (last - first)
    digits = (1, 2, 5) if decade > 32 else (1,)
    ticks = []
    for power in range(first, last + 1, math.ceil(_ACROSS / decade)):
        for digit in digits if power < last else (1,):
            text = printing.fixed(digit * 10.0**power, max(-power, 0), mark)
            if first < -3 or last > 5:
                text = f"{digit}{printing.power_of_ten(power)}".removeprefix("1×")
            ticks.append((digit * 10.0**power, text))
    between = range(1, 10) if decade > 10 else (1,)
    faint = tuple(digit * 10.0**power for power in range(first, last) for digit in between)
    return AxisScale(10.0**first, 10.0**last, tuple(ticks), faint, titled(axis), log=True)
