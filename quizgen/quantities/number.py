"""A plain number, with or without a unit."""

import math
import re
from dataclasses import dataclass

from quizgen.quantities import printing, units
from quizgen.quantities.base import Quantity, Reading
from quizgen.quantities.numerals import split_numeral
from quizgen.quantities.spelling import Unreadable, bare_value

DEFAULT_DIGITS = 12
# Before a unit, this marks a difference: a rise of 5 °C is one of 5 K.
_DIFFERENCE = "delta "


@dataclass(frozen=True, kw_only=True)
class Number(Quantity):
    unit: str = ""
    # Significant digits, used when `decimals` is not set.
    digits: int | None = None

    @property
    def _plain_unit(self) -> str:
        return self.unit.removeprefix(_DIFFERENCE)

    @property
    def unit_symbol(self) -> str:
        raised = re.sub(
            r"\^(-?\d+)(?![.\d])", lambda power: printing.raised(power[1]), self._plain_unit
        )
        return raised.replace("*", "·")

    def read(self, text: str, mark: str = ".") -> Reading:
        text = re.sub(r"^([€$£]) ?(.*)", r"\2 \1", bare_value(text))
        numbers, unit = split_numeral(text, mark)
        convert = units.convert_size if self.unit.startswith(_DIFFERENCE) else units.convert
        values = tuple(convert(number, unit, self._plain_unit) for number in numbers)
        if not all(map(math.isfinite, values)):
            raise Unreadable("too_large")
        converted = self.strict and convert(1.0, unit, self._plain_unit) != 1.0
        return Reading(values, bare=not unit, as_demanded=not converted)

    def read_size(self, text: str) -> float:
        (size, *_), unit = split_numeral(bare_value(text), ".")
        return units.convert_size(size, unit, self._plain_unit)

    def show(self, value: float, mark: str = ".") -> str:
        if self.decimals is not None:
            digits = printing.fixed(value, self.decimals, mark)
        else:
            count = self.digits or DEFAULT_DIGITS
            digits = printing.significant(value, count, mark, trim=self.digits is None)
        return f"{digits} {self.unit_symbol}".rstrip()

    def show_size(self, size: float, mark: str = ".") -> str:
        return f"{printing.significant(size, 6, mark, trim=True)} {self.unit_symbol}".rstrip()

    def resolution(self, value: float = 1.0) -> float:
        if self.decimals is not None:
            return 10.0**-self.decimals
        power = math.floor(math.log10(abs(value))) if value else 0
        return 10.0 ** (power + 1 - (self.digits or DEFAULT_DIGITS))
