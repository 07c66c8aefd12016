"""Angles, latitudes, longitudes and azimuths."""

import math
import re
from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import Decimal

import numpy as np

from quizgen.quantities import printing
from quizgen.quantities.angle_spellings import respelt
from quizgen.quantities.angle_text import DEGREES_PER, WrittenAngle, read_angle
from quizgen.quantities.base import Floats, Quantity, Reading
from quizgen.quantities.bearing_text import read_bearing
from quizgen.quantities.phrasing import stated_value
from quizgen.quantities.spelling import Unreadable, bare_value

NOTATIONS = ("dms", "degrees", "gon", "radians")
ANGLE_KINDS = ("angle", "latitude", "longitude", "azimuth")

_SYMBOLS = {"dms": "° ′ ″", "degrees": "°", "arcmin": "′", "arcsec": "″", "radians": "rad"}
_DEFAULT_DECIMALS = {"dms": 4, "degrees": 8, "gon": 8, "radians": 10}
# An azimuth's "N" says where it counts from, and changes nothing.
_HEMISPHERES_READ = {"angle": "NSEW", "latitude": "NS", "longitude": "EW", "azimuth": "N"}
_HEMISPHERES_SHOWN = {"latitude": "NS", "longitude": "EW"}
_SECONDS_PER_LAST_PART = {-2: 3600, -1: 60}
# Most answers are written so, and every edition reads them alike.
_NAME = r"(?:(?![SWOswo] ?=)[^\W\d]\w* ?= ?)?"
_DECIMAL = r"[-−]?\d+(?:[.,]\d+)?(?:°| gon| rad)?"
_DMS = r"[-−]?\d+°\d+[′'][\d.,]+[″\"](?: [NSEW])?|-?\d+ \d+ [\d.,]+"
_PLAIN = {
    **dict.fromkeys(("degrees", "gon", "radians"), re.compile(_NAME + _DECIMAL)),
    "dms": re.compile(f"{_NAME}(?:{_DECIMAL}|{_DMS})"),
}


@dataclass(frozen=True, kw_only=True)
class Angle(Quantity):
    """With `notation` "dms", `decimals` counts those of the seconds."""

    kind: str = "angle"
    notation: str = "dms"
    # True for a number whose unit is angular: formulas see it in that unit, not in radians.
    in_own_unit: bool = False

    @property
    def unit_symbol(self) -> str:
        return _SYMBOLS.get(self.notation, self.notation)

    @property
    def hemispheres(self) -> str:
        """The letters printed for positive and negative values, if letters are used."""
        return _HEMISPHERES_SHOWN.get(self.kind, "") if self.notation in NOTATIONS[:2] else ""

    @property
    def one_degree(self) -> float:
        return 1 / DEGREES_PER[self.notation] if self.in_own_unit else math.pi / 180

    @property
    def bare_unit(self) -> str:
        """The unit of a number that is typed without one."""
        return "degrees" if self.notation == "dms" else self.notation

    def read(self, text: str, mark: str = ".") -> Reading:
        plain = _PLAIN.get(self.notation)
        if not self.flags.reads_free_forms or (plain and plain.fullmatch(text)):
            return self._literal(bare_value(text))
        stated = stated_value(text, self.is_spread)
        if self.kind == "azimuth" and (bearing := read_bearing(stated.text, self.bare_unit)):
            return replace(bearing, as_demanded=not self.strict)
        spellings = respelt(stated, self.kind, self.notation)
        likely, rivals = self._each(spellings.likely), self._each(spellings.rivals)
        # With none readable, the last one gives the reason.
        likely = likely or [self._literal(spellings.likely[-1])]
        first, *others = [reading for reading in likely if reading.as_demanded] or likely
        return replace(
            first,
            values=tuple(dict.fromkeys(reading.values[0] for reading in (first, *others))),
            rivals=tuple(reading.values[0] for reading in rivals),
            unsure=spellings.unsure or stated.restated,
        )

    def _each(self, texts: tuple[str, ...]) -> list[Reading]:
        readings = []
        for text in texts:
            with suppress(Unreadable):
                readings.append(self._literal(text))
        return readings

    def _literal(self, text: str) -> Reading:
        written = read_angle(text)
        if written.hemisphere not in _HEMISPHERES_READ[self.kind]:
            raise Unreadable("hemisphere", letter=written.hemisphere)
        contradicts = written.number < 0 and written.hemisphere in ("N", "E")
        if contradicts and self.flags.doubts_minus_with_north:
            raise Unreadable("minus_and_letter", letter=written.hemisphere)
        as_demanded = not self.strict or (written.unit or self.bare_unit) == self.notation
        return Reading((self._value(written),), not written.unit, as_demanded)

    def _value(self, written: WrittenAngle) -> float:
        if abs(written.number) > 1e100:
            raise Unreadable("too_large")
        unit = "degrees" if written.unit == "dms" else written.unit or self.bare_unit
        if unit == (self.notation if self.in_own_unit else "radians"):
            return written.number
        return written.number * DEGREES_PER[unit] * self.one_degree

    def show(self, value: float, mark: str = ".") -> str:
        if self.typed_decimals is not None and self.typed_decimals > self._decimals:
            return replace(self, decimals=self.typed_decimals).show(value, mark)
        if abs(value / self.one_degree) > 1e9:
            return printing.significant(value / self.one_degree, 10, mark, trim=True) + "°"
        number = self._rounded(value)
        if self.notation == "dms":
            digits = printing.sexagesimal(number, self._decimals, mark)
        else:
            digits = self._with_unit(printing.fixed(float(abs(number)), self._decimals, mark))
        if self.hemispheres:
            return f"{digits} {self.hemispheres[number < 0]}" if number else digits
        return printing.MINUS + digits if number < 0 else digits

    def show_size(self, size: float, mark: str = ".") -> str:
        unit = self.notation
        if unit == "dms":
            degrees = round(size / self.one_degree, 12)
            unit = "degrees" if degrees >= 1 else "arcsec"
        number = size / self.one_degree / DEGREES_PER[unit]
        digits = printing.significant(number, 3, mark, trim=True)
        return replace(self, notation=unit)._with_unit(digits)

    def resolution(self, value: float = 1.0) -> float:
        last_digit = 10.0**-self._decimals
        if self.notation == "dms":
            return _SECONDS_PER_LAST_PART.get(self._decimals, last_digit) * self._one_printed
        return last_digit * self._one_printed

    def difference(self, first: Floats, second: Floats) -> Floats:
        apart = np.abs(first - second)
        if self.kind not in ("azimuth", "longitude"):
            return apart
        # Far beyond a turn, a number is no direction, however it falls on the circle.
        around = np.abs((apart + math.pi) % math.tau - math.pi)
        return np.where(apart < 2.5 * math.tau, around, apart)

    def wrap(self, values: Floats) -> Floats:
        if self.kind == "azimuth":
            return np.where(np.abs(values % math.tau - math.tau) < 1e-14, 0.0, values % math.tau)
        if self.kind == "longitude":
            wrapped = math.pi - (math.pi - values) % math.tau
            return np.where(np.abs(values) <= math.pi, values, wrapped)
        return values

    def to_json(self, value: float) -> float:
        return (value if self.in_own_unit else float(f"{math.degrees(value):.15g}")) + 0.0

    @property
    def _decimals(self) -> int:
        return _DEFAULT_DECIMALS.get(self.notation, 4) if self.decimals is None else self.decimals

    @property
    def _one_printed(self) -> float:
        """The value of 1 in the printed unit, which is the arcsecond for "dms"."""
        if self.in_own_unit or self.notation == "radians":
            return 1.0
        return DEGREES_PER["arcsec" if self.notation == "dms" else self.notation] * self.one_degree

    def _rounded(self, value: float) -> Decimal:
        part = _SECONDS_PER_LAST_PART.get(self._decimals, 1)
        number = printing.rounded(value / self._one_printed / part, max(self._decimals, 0)) * part
        full_turn = math.isclose(float(number) * self._one_printed, math.tau, rel_tol=1e-14)
        return number * 0 if self.kind == "azimuth" and full_turn else number

    def _with_unit(self, digits: str) -> str:
        symbol = self.unit_symbol
        return f"{digits} {symbol}" if symbol.isalpha() else digits + symbol
