"""What a number that is typed in a formula may stand for."""

import math
from collections.abc import Sequence

from quizgen.checking import units
from quizgen.checking.inference import Inferred, PossibleUnit
from quizgen.checking.prose import WrittenNumber
from quizgen.checking.units import ONE, Readings

# Those that geometry and calculus put in formulas, and with them the beam tables.
_PURE = (1, 2, 3, 4, 0.5, 0.25, math.pi)
_USUALLY_PURE = (8, 12, 16, 32, 48, 64, 384)
# Each may convert, or be one of these.
_CONVERSIONS = {
    10: "1, m/s^2, kN/m^3",
    24: "1, h",
    60: "s, min, °",
    90: "°",
    100: "1, %, gon",
    180: "°",
    200: "gon",
    360: "°, d, 1",
    365: "1, d",
    400: "gon",
    3.6: "",
    1000: "kg/m^3",
    3600: "s",
    86400: "s",
    1e4: "",
    1e6: "",
    1e9: "",
    0.01: "1, %",
    1e-3: "Pa*s",
    1e-4: "",
    1e-6: "m^2/s",
    1e-9: "",
}
# Half of a grade in percent, or a quarter of a yearly rate.
_PARTS_OF_A_PERCENTAGE = (200, 400)
# CODATA 2018, and water at 15 °C. A typed value may be rounded by half a percent.
_CONSTANTS = (
    (9.81, "m/s^2, kN/m^3"),
    (8.314, "J/(mol K), kJ/(kmol K)"),
    (0.08206, "L atm/(mol K)"),
    (6.674e-11, "N m^2/kg^2"),
    (2.998e8, "m/s"),
    (6.626e-34, "J s"),
    (1.381e-23, "J/K"),
    (6.022e23, "1/mol"),
    (8.988e9, "N m^2/C^2"),
    (8.854e-12, "F/m"),
    (5.670e-8, "W/(m^2 K^4)"),
    (96485, "C/mol"),
    (4186, "J/(kg K), J/(L K), J/kcal, kJ/(m^3 K)"),
    (4.186, "kJ/(kg K), kJ/(L K), J/cal"),
)
# The gas constant in J, L·atm, L·bar, L·mmHg and cal; that of air; and Boltzmann's in J and eV.
_THERMAL = (8.314, 8314, 8.314e-3, 0.08206, 0.08314, 62.36, 1.987, 287.05, 1.381e-23, 8.617e-5)
_ROUNDING = 0.005


def is_thermal_constant(value: float) -> bool:
    return any(math.isclose(value, known, rel_tol=_ROUNDING) for known in _THERMAL)


def constant_units(value: float) -> Readings:
    """The units of the physical constant that has this value, if one has."""
    listed = (u for known, u in _CONSTANTS if math.isclose(value, known, rel_tol=_ROUNDING))
    return _units(next(listed, ""))


def is_commonplace(value: float) -> bool:
    """A number that a student needs no telling of."""
    return value in _PURE or value in _USUALLY_PURE or value in _CONVERSIONS


def _units(listed: str) -> Readings:
    each = filter(None, listed.split(", "))
    return tuple(u for text in each for u in ((ONE,) if text == "1" else units.readings(text)))


def typed_number(value: float, written: Sequence[WrittenNumber]) -> Inferred:
    """`written` are the numbers in the texts, which may give this one a unit."""
    size = abs(value)
    if not 1e-100 < size < 1e100:
        return Inferred(constant=value)
    mentions = [n for n in written if any(math.isclose(size, each) for each in n.values)]
    plain, converting = PossibleUnit(ONE), PossibleUnit(ONE.scaled(1 / size))
    constant = constant_units(size)
    is_pure = size in _PURE or size in _USUALLY_PURE
    if constant:
        readings = [*map(PossibleUnit, constant)]
    elif size in _CONVERSIONS:
        readings = [
            converting,
            *map(PossibleUnit, _units(_CONVERSIONS[size])),
            PossibleUnit(ONE, idle=True),
        ]
        if size in _PARTS_OF_A_PERCENTAGE:
            readings.append(PossibleUnit(ONE.scaled(1 / 100)))
    else:
        readings = [plain, converting]
    stated = [PossibleUnit(unit) for mention in mentions for unit in mention.unit]
    # The text's 0.5 is the formula's / 2.
    inverses = [n for n in written if any(math.isclose(1 / size, each) for each in n.values)]
    stated += [PossibleUnit(unit.raised(-1)) for mention in inverses for unit in mention.unit]
    if mentions or stated:
        readings = [*readings, *stated, plain]
    unexplained = not (is_pure or constant or size in _CONVERSIONS)
    # "Two blocks" gives the 2 of a formula no unit; "3 for each metre" does.
    vague = any(m.is_rate or not (m.unit or size <= 2 or constant) for m in mentions)
    return Inferred(
        tuple(dict.fromkeys(readings)),
        open=vague or (unexplained and not stated),
        coefficient=size if unexplained and not stated else 1.0,
        sure=size in _PURE and not stated and not vague,
        constant=value,
        thermal=is_thermal_constant(size),
    )
