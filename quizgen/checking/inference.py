"""What a part of a formula may measure.

A number typed in a formula can be a plain number, a conversion factor or a constant with a unit.
A measure therefore keeps every reading, and a formula is at fault only if none of them fits.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import NamedTuple

from quizgen.checking.units import MOST_READINGS, ONE, Readings, Unit


class PossibleUnit(NamedTuple):
    unit: Unit
    # True if a number such as 1000 or 3600 is taken to convert nothing.
    idle: bool = False


@dataclass(frozen=True)
class Inferred:
    """The likeliest reading is first. With none, nothing is known."""

    readings: tuple[PossibleUnit, ...] = ()
    # It holds a value with a unit, and not only numbers.
    anchored: bool = False
    # It holds a value without a unit, which a factor such as 1/100 may serve.
    loose: bool = False
    # It holds a factor that may have any dimension.
    open: bool = False
    # The product of the typed numbers that could be anything.
    coefficient: float = 1.0
    # It rests on declared units alone.
    sure: bool = False
    # The value, if it is made of typed numbers alone.
    constant: float | None = None
    # It is an angle in radians.
    radians: bool = False
    # The names of the temperatures in °C or °F that are factors of it.
    degrees: tuple[str, ...] = ()
    # It is the difference of two temperatures.
    is_rise: bool = False
    # It holds the gas constant, or Boltzmann's.
    thermal: bool = False

    @property
    def units(self) -> Readings:
        return tuple(unit for unit, idle in self.readings if self.loose or not idle)

    @property
    def is_plain(self) -> bool:
        return bool(self.readings) and not any(self.readings[0].unit.powers)

    def times(self, other: "Inferred") -> "Inferred":
        readings: dict[PossibleUnit, None] = {}
        if len(self.readings) * len(other.readings) <= 4 * MOST_READINGS:
            readings = dict.fromkeys(
                PossibleUnit(a.unit.times(b.unit), a.idle or b.idle)
                for a in self.readings
                for b in other.readings
            )
        numbers = self.constant, other.constant
        return Inferred(
            tuple(readings) if len(readings) <= MOST_READINGS else (),
            anchored=self.anchored or other.anchored,
            loose=self.loose or other.loose,
            open=self.open or other.open,
            coefficient=_bounded(self.coefficient * other.coefficient),
            sure=self.sure and other.sure,
            constant=None if numbers[0] is None or numbers[1] is None else numbers[0] * numbers[1],
            degrees=self.degrees + other.degrees,
            thermal=self.thermal or other.thermal,
        )

    def raised(self, exponent: float) -> "Inferred":
        return replace(
            self,
            readings=tuple(
                PossibleUnit(unit.raised(exponent), idle) for unit, idle in self.readings
            ),
            coefficient=_bounded(power(self.coefficient, exponent) or 1.0),
            constant=None if self.constant is None else power(self.constant, exponent),
            radians=False,
            is_rise=False,
        )


UNKNOWN = Inferred(loose=True)


def power(base: float, exponent: float) -> float | None:
    try:
        return math.pow(base, exponent)
    except (OverflowError, ValueError):
        return None


def _bounded(size: float) -> float:
    return max(1e-100, min(1e100, size))


def measured_in(units: Iterable[Unit], *, sure: bool) -> Inferred:
    readings = tuple(map(PossibleUnit, units))
    return Inferred(readings, anchored=True, sure=sure) if readings else UNKNOWN


# What a sine or a logarithm gives.
PLAIN = measured_in([ONE], sure=True)


class Mismatch(NamedTuple):
    have: Unit
    want: Unit

    @property
    def of_scale(self) -> bool:
        return self.have.is_like(self.want)


def mismatch(have: Inferred, want: Inferred, single_amounts: Readings = ()) -> Mismatch | None:
    """How the two differ, if they do on every reading."""
    if not (have.anchored and want.anchored and have.units and want.units):
        return None
    targets: dict[tuple[float, ...], list[Unit]] = {}
    for unit in want.units:
        targets.setdefault(unit.powers, []).append(unit)

    def alike(units: Iterable[Unit]) -> list[Mismatch]:
        return [Mismatch(unit, other) for unit in units for other in targets.get(unit.powers, ())]

    coefficient = have.coefficient / want.coefficient
    pairs = alike(have.units)
    if any(_explained(pair, coefficient) for pair in pairs):
        return None
    # A given without a unit may itself be a percentage, or a number of degrees.
    for side in (have, want):
        if side.loose and ONE in side.units and pairs:
            return None
    factors = [amount.raised(sign) for amount in single_amounts for sign in (1, -1)]
    implied = alike(unit.times(factor) for unit in have.units for factor in factors)
    if any(_explained(pair, coefficient) for pair in implied):
        return None
    if pairs:
        # Beside 180 or 200, π is part of the conversion.
        by_half_turn = round(max(pairs[0].have.scale, 1 / pairs[0].have.scale), 6) in (180, 200)
        return pairs[1] if by_half_turn and len(pairs) > 1 else pairs[0]
    if have.open or want.open:
        return None
    found = Mismatch(have.units[0], want.units[0])
    odd_powers = any(n % 1 for n in found.have.powers + found.want.powers)
    spare = [a - b for a, b in zip(found.have.powers, found.want.powers, strict=True) if a != b]
    # Roots of units are the mark of an empirical formula, as in a limit of 12 mm × √km.
    return None if odd_powers and (spare == [0.5] or not (have.sure and want.sure)) else found


def _explained(pair: Mismatch, coefficient: float) -> bool:
    """The units agree, or a typed number is as likely to hold the conversion as not."""
    if pair.have.is_about(pair.want):
        return True
    needed, typed = math.log(pair.have.scale / pair.want.scale), math.log(coefficient)
    return abs(typed) > 1e-9 and abs(needed - typed) <= abs(typed) + math.log(3)


def common(first: Inferred, second: Inferred) -> Inferred:
    """The measure of a sum whose terms agree."""
    if not (first.anchored and first.readings) or (first.open and not second.open):
        first, second = (second, first) if second.anchored and second.readings else (first, second)
    shared = tuple(r for r in first.readings if any(r.unit.is_about(u) for u in second.units))
    narrow = second.anchored and not second.open and any(not r.idle for r in shared)
    known = bool(first.readings) and (first.anchored or bool(second.readings))
    return Inferred(
        (shared if narrow else first.readings) if known else (),
        anchored=first.anchored,
        loose=first.loose or (second.loose and not first.anchored),
        open=first.open or (second.open and not first.anchored),
        coefficient=first.coefficient,
        sure=first.sure and (second.sure or second.constant is not None),
    )
