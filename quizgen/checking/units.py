"""What a written unit measures, and how large it is.

The spellings are those that answers are read with. Pint takes half a second to start, so the
dimensions of the usual units are listed here, and it is asked only for the others.
"""

import math
import re
import zlib
from functools import cache, lru_cache
from typing import NamedTuple

from quizgen.phrases import Phrase
from quizgen.quantities import conversions, unit_names
from quizgen.quantities.units import registry

BASES = ("kg", "m", "s", "A", "K", "mol", "€", "bit", "things")
_PINT_BASES = ("kilogram", "meter", "second", "ampere", "kelvin", "mole", "[€]", "[bit]", "")
_ROUNDED_FACTOR = 0.015
MOST_READINGS = 400


class Unit(NamedTuple):
    """`scale` is its size in SI units. Angles and ratios have no powers."""

    powers: tuple[float, ...] = (0.0,) * len(BASES)
    scale: float = 1.0

    def times(self, other: "Unit") -> "Unit":
        return Unit(_added(self.powers, other.powers), _tidy(self.scale * other.scale))

    def raised(self, exponent: float) -> "Unit":
        scale = math.exp(max(-600, min(600, math.log(self.scale) * exponent)))
        return Unit(_multiplied(self.powers, exponent), _tidy(scale))

    def scaled(self, factor: float) -> "Unit":
        return Unit(self.powers, _tidy(self.scale * factor))

    def is_like(self, other: "Unit") -> bool:
        return self.powers == other.powers

    def is_about(self, other: "Unit") -> bool:
        """Authors round their factors: 57.3 for 180/π, 1.6 km to the mile."""
        return self.is_like(other) and abs(self.scale / other.scale - 1) < _ROUNDED_FACTOR

    def power_of(self, base: str) -> float:
        return self.powers[BASES.index(base)]


@lru_cache(maxsize=4096)
def _added(first: tuple[float, ...], second: tuple[float, ...]) -> tuple[float, ...]:
    return tuple(_whole(a + b) for a, b in zip(first, second, strict=True))


@lru_cache(maxsize=4096)
def _multiplied(powers: tuple[float, ...], exponent: float) -> tuple[float, ...]:
    return tuple(_whole(power * exponent) if power else 0.0 for power in powers)


def _whole(power: float) -> float:
    """Three thirds are one."""
    return round(power, 9) + 0.0 if abs(power - round(power, 0)) > 1e-6 else round(power, 0) + 0.0


@lru_cache(maxsize=4096)
def _tidy(scale: float) -> float:
    return float(f"{max(1e-150, min(1e150, scale)):.11g}")


ONE = Unit()
# A symbol may mean several things: "mK" is a millikelvin, or a metre times a kelvin.
Readings = tuple[Unit, ...]

# By pint's name: the size, and the powers of kg, m, s and A.
USUAL = {
    "gram": (1e-3, 1, 0, 0, 0),
    "newton": (1, 1, 1, -2, 0),
    "pascal": (1, 1, -1, -2, 0),
    "joule": (1, 1, 2, -2, 0),
    "watt": (1, 1, 2, -3, 0),
    "coulomb": (1, 0, 0, 1, 1),
    "volt": (1, 1, 2, -3, -1),
    "ohm": (1, 1, 2, -3, -2),
    "farad": (1, -1, -2, 4, 2),
    "atmosphere": (101325, 1, -1, -2, 0),
    "calorie": (4.184, 1, 2, -2, 0),
    "year": (31557600, 0, 0, 1, 0),
    "foot": (0.3048, 0, 1, 0, 0),
    "inch": (0.0254, 0, 1, 0, 0),
    "mile": (1609.344, 0, 1, 0, 0),
}
_MONEY = ("[$]", "[£]", "[₹]", "[¥]", "[CHF]")
# What else authors mean by these.
_ALSO = {"degrees": "K", "gradi": "K", "calories": "kcal", "calorie": "kcal"}
_ANGLES = {"gon": 200, "mgon": 200e3, "ugon": 2e6, "arcmin": 10800, "arcsec": 648000}
_ANGLES |= {"'": 10800, '"': 648000, "urad": 1e6 * math.pi, "mas": 648e6}
# Symbols that are run together, as in kNm, are this far from their spelling.
_GLUED = 1.5
_DIFFERENCE = re.compile(r"^(?:delta|Δ) ?")


@lru_cache(maxsize=1024)
def _spellings(written: str) -> list[unit_names.Unit]:
    return conversions.readings(_DIFFERENCE.sub("", written))


@lru_cache(maxsize=1024)
def readings(written: str) -> Readings:
    """What a declared unit may mean. Empty if it cannot be read."""
    if written in _ANGLES:
        return (ONE.scaled(math.pi / _ANGLES[written]),)
    found = _spellings(written) if written else []
    if not found:
        return ()
    # Under a slash, mK is as likely a metre kelvin as a millikelvin; before a power, so is ms.
    slack = _GLUED if re.search(r"/.*m[sK]|ms\W*[-⁻]", written) else 0
    near = (_sized(unit) for unit in found if unit.stretch <= found[0].stretch + slack)
    also = readings(_ALSO[written]) if written in _ALSO else ()
    if re.match(r"kg ?/ ?[cm]m", written):
        # Answers take this kg for a force, and the load beside it is declared as a mass.
        also = tuple(unit.scaled(1000) for unit in readings(written[1:]))
    return tuple(dict.fromkeys((*near, *also)))


@lru_cache(maxsize=4096)
def prose_readings(words: str) -> Readings:
    """The same for words in a sentence, which are a unit only if they are spelt just so."""
    found = _spellings(words) if words and words not in _ANGLES else []
    glued = found and found[0].stretch % _GLUED == 0 and re.search(r"/|[A-Z].", words[1:] + " ")
    if found and (any(map(_is_a_thing, dict(found[0].powers))) or (found[0].stretch and not glued)):
        return ()
    return readings(words)


def _is_a_thing(name: str) -> bool:
    return name.startswith("[") and name not in (*_PINT_BASES, *_MONEY, unit_names.ANGLE)


def is_certain(written: str) -> bool:
    if len(readings(written)) != 1 or readings(written)[0].power_of("things"):
        return False
    return written in _ANGLES or not _spellings(written)[0].unsure


@lru_cache(maxsize=1024)
def is_degrees_of_temperature(written: str) -> bool:
    """A reading on a scale whose zero is arbitrary, as opposed to a difference."""
    found = _spellings(written) if written not in ("C", "F") else []
    return bool(found and found[0].zero) and not _DIFFERENCE.match(written)


def _sized(written: unit_names.Unit) -> Unit:
    # Turns are counted: the 2π that makes them radians is the author's to write.
    turns = math.isclose(written.angle, math.tau)
    unit = ONE.scaled(float(written.scale) / (math.tau if turns else 1))
    for name, power in written.powers:
        unit = unit.times(_named(name).raised(power))
    return unit


@cache
def _named(name: str) -> Unit:
    if name == unit_names.ANGLE:
        return ONE
    if name in (*_PINT_BASES, *_MONEY):
        return Unit(tuple(float(b == ("[€]" if name in _MONEY else name)) for b in _PINT_BASES))
    if _is_a_thing(name):
        # Drops, people and unlisted units share one axis, on which each cancels only itself.
        return Unit((*ONE.powers[:-1], float(zlib.crc32(name.encode()) % 9973 + 100)))
    if name in USUAL:
        size, *powers = map(float, USUAL[name])
        return Unit((*powers, *ONE.powers[len(powers) :]), size)
    in_si = registry().Quantity(1.0, name).to_base_units()
    found = dict(in_si.unit_items())
    return Unit(tuple(float(found.get(base, 0)) for base in _PINT_BASES), in_si.magnitude)


ANGLE_NAMES = {"degrees": "°", "gon": "gon", "arcminutes": "arcmin", "arcseconds": "arcsec"}
_NAMED = """m km cm mm kg g t mg s min h ms d yr m^2 cm^2 mm^2 km^2 ha m^3 L mL cm^3 m/s km/h m/s^2
N kN Pa kPa MPa GPa bar atm J kJ MJ kWh Wh W kW MW mW A mA V kV mV C Ω kΩ F K mol mmol mol/L kg/m^3
g/cm^3 m^3/s L/s 1/s N/m € bit B"""


def plain_number() -> Phrase:
    return Phrase("checking.plain_number")


def in_words(name: str) -> str:
    """What `describe` gave, for a message: an angle's unit is a word, and others are symbols."""
    return Phrase(f"checking.unit_{name}") if name in (*ANGLE_NAMES, "radians") else name


def names_exactly(name: str, unit: Unit) -> bool:
    return bool(name) and any(each.is_about(unit) for each in readings(ANGLE_NAMES.get(name, name)))


def describe(unit: Unit, *, to_scale: bool) -> str:
    """A familiar name for it if there is one, and otherwise its SI units."""
    if unit.power_of("things"):
        return ""
    wanted = unit if to_scale else Unit(unit.powers)
    for name in (*_NAMED.split(), "%"):
        if readings(name)[0].is_about(wanted):
            return name
    if not any(unit.powers):
        angles = (name for name, unit in ANGLE_NAMES.items() if readings(unit)[0].is_about(wanted))
        return next(angles, plain_number())

    def side(sign: int) -> list[str]:
        powers = [(base, sign * power) for base, power in zip(BASES, unit.powers, strict=True)]
        return [base if n == 1 else f"{base}^{n:g}" for base, n in powers if n > 0]

    above, below = "·".join(side(1)) or "1", "·".join(side(-1))
    return above if not below else f"{above}/({below})" if "·" in below else f"{above}/{below}"
