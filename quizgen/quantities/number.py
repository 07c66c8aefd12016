"""A plain number, with or without a unit."""

import math
import re
from dataclasses import dataclass, replace

from quizgen.quantities import printing, units
from quizgen.quantities.amounts import CLOCK_UNITS, read_amount
from quizgen.quantities.base import Quantity, Reading
from quizgen.quantities.conversions import conversion, size_in
from quizgen.quantities.numerals import split_numeral
from quizgen.quantities.phrasing import stated_value
from quizgen.quantities.spelling import Unreadable, bare_value, within_limit

DEFAULT_DIGITS = 12
# Before a unit, this marks a difference: a rise of 5 °C is one of 5 K.
_DIFFERENCE = "delta "
_PLAIN = re.compile(r"(?:[^\W\d]\w* ?= ?)?([-−]?[0-9]+(?:[.,][0-9]+)?)(?: (\S+))?")
_THOUSANDS = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}(?: [^\d*x]|$)")


@dataclass(frozen=True, kw_only=True)
class Number(Quantity):
    unit: str = ""
    # Significant digits, used when `decimals` is not set.
    digits: int | None = None
    # Set if an author typed a power of ten: the digits before it, as the 3 of 3.00e8.
    typed_digits: int | None = None
    # True if a formula shows this to be a difference of temperatures, though its unit does not.
    is_interval: bool = False
    # For a count: the words of its question, any of which may stand where a unit would.
    nouns: frozenset[str] = frozenset()

    @property
    def _plain_unit(self) -> str:
        return self.unit.removeprefix(_DIFFERENCE)

    @property
    def unit_symbol(self) -> str:
        raised = re.sub(
            r"\^(-?\d+)(?![.\d])", lambda power: printing.raised(power[1]), self._plain_unit
        )
        return raised.replace("*", "·")

    @property
    def _is_difference(self) -> bool:
        return self.unit.startswith(_DIFFERENCE)

    def read(self, text: str, mark: str = ".") -> Reading:
        if not self.flags.reads_free_forms:
            reading = self._literal(text, mark)
        elif (plain := _PLAIN.fullmatch(within_limit(text))) and self._takes_as_it_is(plain[2]):
            # Most answers are digits and perhaps the question's unit, and need none of the rest.
            digits = plain[1].replace(printing.MINUS, "-")
            numbers = split_numeral(digits, mark)[0]
            return Reading(numbers, not plain[2], rivals=self._as_thousands(digits, numbers))
        else:
            reading = self._phrased(text, mark)
        if not all(map(math.isfinite, reading.values)):
            raise Unreadable("too_large")
        return reading

    def _takes_as_it_is(self, unit: str | None) -> bool:
        own = unit is None or unit == self.unit or unit == self.unit_symbol
        return own and self.unit not in CLOCK_UNITS

    def _literal(self, text: str, mark: str) -> Reading:
        text = re.sub(r"^([€$£]) ?(.*)", r"\2 \1", bare_value(text))
        numbers, unit = split_numeral(text, mark)
        convert = units.convert_size if self._is_difference else units.convert
        values = tuple(convert(number, unit, self._plain_unit) for number in numbers)
        converted = self.strict and convert(1.0, unit, self._plain_unit) != 1.0
        return Reading(values, bare=not unit, as_demanded=not converted)

    def _phrased(self, text: str, mark: str) -> Reading:
        stated = stated_value(text, self.is_spread)
        amount = read_amount(stated.text, mark, self._plain_unit, whole=self.decimals == 0)
        if self.nouns and amount.unit and self._names_what_is_counted(amount.unit):
            amount = replace(amount, unit="")
        if not all(map(math.isfinite, (*amount.numbers, *amount.rivals))):
            raise Unreadable("too_large")
        found = conversion(amount.unit, self._plain_unit, self._is_difference or self.is_interval)
        values = [convert(number) for convert in found.likely for number in amount.numbers]
        other_numbers = (*amount.rivals, *self._as_thousands(stated.text, amount.numbers))
        rivals = (
            *values[2:],
            *(convert(number) for convert in found.rivals for number in amount.numbers),
            *map(found.likely[0], other_numbers),
        )
        unsure = stated.restated or amount.unsure or found.unsure
        converted = self.strict and (amount.converted or found.likely[0](1.0) != 1.0)
        return Reading(tuple(values[:2]), not amount.unit, not converted, rivals, unsure)

    def _names_what_is_counted(self, unit: str) -> bool:
        # The last letter is where most plurals differ.
        stems = {stem for noun in self.nouns for stem in (noun, noun[:-1], f"{noun}s")}
        known = all(word in stems or word[:-1] in stems for word in unit.casefold().split())
        return known and len(unit) > 3 and size_in(unit, "") in (None, 1)

    def _as_thousands(self, text: str, numbers: tuple[float, ...]) -> tuple[float, ...]:
        """1.234 from abroad may be a thousand and more, where three decimals were not asked."""
        if len(numbers) > 1 or (self.decimals or 0) > 2 or not _THOUSANDS.match(text):
            return ()
        return (float(round(numbers[0] * 1000)),)

    def read_size(self, text: str) -> float:
        (size, *_), unit = split_numeral(bare_value(text), ".")
        if not self.flags.reads_free_forms:
            return units.convert_size(size, unit, self._plain_unit)
        return conversion(unit, self._plain_unit, difference=True).likely[0](size)

    def show(self, value: float, mark: str = ".") -> str:
        if self.typed_digits and value and not 1e-3 <= abs(value) < 1e4:
            digits = printing.scientific(value, self.typed_digits, mark)
        elif self.decimals is not None:
            digits = printing.to_decimals(value, max(self.decimals, self.typed_decimals or 0), mark)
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
