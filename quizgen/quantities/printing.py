"""Print numbers as they are rounded by hand: halves go away from zero."""

from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction
from functools import lru_cache

MINUS = "−"
_CONTEXT = Context(prec=700, rounding=ROUND_HALF_UP)
_PLAIN_POWERS = range(-5, 13)
_SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


def rounded(value: float, decimals: int) -> Decimal:
    # Fifteen digits drop the binary noise that would turn 419.5675 into 419.56749999.
    return _CONTEXT.quantize(Decimal(f"{value:.15g}"), Decimal(1).scaleb(-decimals))


def _spell(number: Decimal, mark: str) -> str:
    return (MINUS if number < 0 else "") + f"{number.copy_abs():f}".replace(".", mark)


def fixed(value: float, decimals: int, mark: str = ".") -> str:
    return _spell(rounded(value, decimals), mark)


def to_decimals(value: float, decimals: int, mark: str = ".") -> str:
    """Like fixed, with a power of ten in place of a long run of zeros."""
    number = rounded(value, decimals)
    if not number or number.adjusted() in _PLAIN_POWERS:
        return _spell(number, mark)
    return _with_power(number if number.adjusted() < 0 else number.normalize(), mark)


def scientific(value: float, fewest_digits: int, mark: str = ".") -> str:
    """Every digit of `value`, padded with zeros to `fewest_digits`, and a power of ten."""
    number = Decimal(f"{value:.13g}").normalize()
    digits = max(fewest_digits, len(number.as_tuple().digits))
    return _with_power(rounded(float(number), digits - 1 - number.adjusted()), mark)


def _with_power(number: Decimal, mark: str) -> str:
    return _spell(number.scaleb(-number.adjusted()), mark) + power_of_ten(number.adjusted())


def significant(value: float, digits: int, mark: str = ".", *, trim: bool = False) -> str:
    """`digits` significant digits, with a power of ten when very small or very large."""
    number = Context(prec=digits, rounding=ROUND_HALF_UP).plus(Decimal(f"{value:.15g}"))
    if not number:
        return "0"
    power = number.adjusted()
    number = number.normalize() if trim else rounded(float(number), digits - 1 - power)
    short = trim and len(number.as_tuple().digits) < 3 and -10 <= power < 0
    return _spell(number, mark) if short or power in _PLAIN_POWERS else _with_power(number, mark)


def power_of_ten(power: int) -> str:
    return f"×10{raised(str(power))}"


def raised(digits: str) -> str:
    return digits.translate(_SUPERSCRIPTS)


def shortest(value: float | Fraction | Decimal, mark: str = ".", decimals: int = 2) -> str:
    """Points and grades: at most `decimals` decimals, and no trailing zeros."""
    return _shortest(float(value), mark, decimals)


# A class's marks repeat a few numbers many thousand times.
@lru_cache(maxsize=4096)
def _shortest(value: float, mark: str, decimals: int) -> str:
    return _spell(rounded(value, decimals).normalize(), mark)


def sexagesimal(seconds: Decimal, decimals: int, mark: str) -> str:
    """Print arcseconds that are already rounded. -1 decimals stops at minutes, -2 at degrees."""
    all_minutes, rest = divmod(abs(seconds), 60)
    degrees, minutes = divmod(int(all_minutes), 60)
    parts = [
        f"{degrees}°",
        f"{minutes:02d}′",
        ("0" if rest < 10 else "") + _spell(rest, mark) + "″",
    ]
    return "".join(parts[: 3 + min(decimals, 0)])
