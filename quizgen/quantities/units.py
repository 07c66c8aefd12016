"""Convert a value from the unit that was typed to the unit that was asked for, as pint reads them.

Edition 2 of the rules asks `conversions` first, and trusts this only as a guess.
"""

import re
from functools import cache, lru_cache
from typing import Any

from quizgen.errors import QuizgenError
from quizgen.phrases import Phrase
from quizgen.quantities.spelling import Unreadable, normalise

_PREFIXES = {"G": 9, "M": 6, "k": 3, "h": 2, "": 0, "d": -1, "c": -2, "m": -3, "u": -6, "n": -9}
_BASES = ("m", "g", "s", "N", "J", "W", "Pa", "V", "A", "Hz", "L")
RATIOS = {"": 0, "%": -2, "‰": -3, "ppm": -6}
_PREFIX_WORDS = {"chilo": "k", "kilo": "k", "deci": "d", "centi": "c", "milli": "m", "": ""}
_UNIT_WORDS = {
    "m": "metro metri metre metres meter meters",
    "g": "grammo grammi gram grams",
    "s": "secondo secondi second seconds sec",
    "L": "litro litri litre litres liter liters",
    "N": "newton newtons",
    "J": "joule joules",
    "W": "watt watts",
}
_WORDS = {
    prefix_word + word: prefix + symbol
    for prefix_word, prefix in _PREFIX_WORDS.items()
    for symbol, words in _UNIT_WORDS.items()
    for word in words.split()
} | {
    **dict.fromkeys(("ora", "ore"), "hour"),
    **dict.fromkeys(("minuto", "minuti"), "minute"),
    **dict.fromkeys(("giorno", "giorni"), "day"),
    **dict.fromkeys(("anno", "anni"), "year"),
    **dict.fromkeys(("ettaro", "ettari"), "hectare"),
    **dict.fromkeys(("tonnellata", "tonnellate"), "tonne"),
    **dict.fromkeys(("chilo", "chili"), "kg"),
    **dict.fromkeys(("percent", "percento"), "%"),
    "mt": "m",
    "mq": "m^2",
    "kmq": "km^2",
}
_DEGREE_WORDS = ("°", "gradi", "degrees", "deg")
# What people write where the question leaves no doubt.
_SHORT_FOR = {
    "°C": (*_DEGREE_WORDS, "c", "deg c", "celsius"),
    "°F": (*_DEGREE_WORDS, "f", "deg f", "fahrenheit"),
    "€": ("euro", "euros", "eur"),
    "$": ("dollars", "dollari", "usd"),
}
_PHRASES = (
    (r"\bper cento?\b", "%"),
    (r"(?-i:(?<=N)m\b)", "*m"),
    (r" (?:quadrat[oi]|quadr[oi]|squared|al quadrato)\b", "^2"),
    (r" (?:cub[oi]|cubic[oi]|cubed)\b", "^3"),
    (r"\bsquare (\w+)", r"\1^2"),
    (r"\bcubic (\w+)", r"\1^3"),
    (r" (?:al |all'|per )", "/"),
    (r"\b(?:gradi|degrees?) (?:celsius|centigradi)", "°C"),
    (r"° (?=[CF]\b)", "°"),
    (r"(?<=[a-z])(-?[1-4])\b", r"^\1"),
)
# Pint evaluates arithmetic, so it is given only products of names with one-digit powers.
_FACTOR = r"\(?°?[^\W\d_]{1,24}(?:\^-?\d)?\)?"
_UNIT = re.compile(rf"(?:1?/)?{_FACTOR}(?:(?: ?[*/] ?| ){_FACTOR}){{0,5}}")


def convert(value: float, typed: str, wanted: str) -> float:
    if not typed or typed == wanted:
        return value
    conversion = _conversion(typed, wanted)
    if conversion is None:
        if re.search(r"(?<![\w^-])\d", typed):
            raise Unreadable("several")
        raise Unreadable("unit" if wanted else "no_unit", typed=typed, wanted=wanted)
    factor, offset = conversion
    return float(f"{value * factor + offset:.15g}")


def convert_size(size: float, typed: str, wanted: str) -> float:
    """Convert a difference, such as a tolerance: 1 °C apart is 1 K apart."""
    if not typed or typed == wanted:
        return size
    return float(f"{convert(size, typed, wanted) - convert(0.0, typed, wanted):.12g}")


@lru_cache(maxsize=1024)
def _conversion(typed: str, wanted: str) -> tuple[float, float] | None:
    source, target = in_symbols(typed), in_symbols(wanted)
    if source.lower() in _SHORT_FOR.get(target, ()):
        return 1.0, 0.0
    # Case matters first (mW, MW); failing that, a phone or Caps Lock changed it.
    found = _between(source, target)
    if found is None and source.lower() == target.lower():
        return 1.0, 0.0
    # Written without a space, "m s^-2" would be per millisecond.
    spaced = re.sub(r"m(?=s\^-)", "m*", source)
    return found or _between(in_symbols(typed.lower()), target) or _between(spaced, target)


def in_symbols(unit: str) -> str:
    unit = normalise(unit).replace("**", "^").strip("[]")
    if unit.startswith("(") and unit.endswith(")"):
        unit = unit[1:-1]
    for pattern, replacement in _PHRASES:
        unit = re.sub(pattern, replacement, unit, flags=re.IGNORECASE)
    return re.sub(r"[^\W\d_]+", lambda word: _WORDS.get(word[0].lower(), word[0]), unit)


def _between(source: str, target: str) -> tuple[float, float] | None:
    if source == target:
        return 1.0, 0.0
    if source in RATIOS and target in RATIOS:
        return 10.0 ** (RATIOS[source] - RATIOS[target]), 0.0
    # Pint takes half a second to start, and most conversions only change the prefix.
    for base in _BASES:
        if source.endswith(base) and target.endswith(base):
            have, want = source.removesuffix(base), target.removesuffix(base)
            if have in _PREFIXES and want in _PREFIXES:
                return 10.0 ** (_PREFIXES[have] - _PREFIXES[want]), 0.0
    if not (_UNIT.fullmatch(source) and _UNIT.fullmatch(target)):
        return None
    known = registry()
    try:
        zero, one = (float(known.Quantity(x, source).to(target).magnitude) for x in (0, 1))
    except Exception:  # Pint's parser raises many unrelated types for text that is no unit.
        return None
    return float(f"{one - zero:.12g}") if zero else one, zero


@cache
def registry() -> Any:
    """Pint's units. Without them right answers would be unreadable, so nothing may go on."""
    try:
        import pint

        return pint.UnitRegistry()
    except Exception as error:  # A half-installed package can fail in any way.
        raise QuizgenError(Phrase("quantities.no_pint", error=error)) from error
