"""Read a numeral, whichever decimal mark, grouping and exponent it is written with."""

import math
import re

from quizgen.quantities.spelling import Unreadable

_EXPONENT = r"""
    \ ?[eE]\ ?(?P<e>[+-]?\ ?\d+)
  | \ ?[xX*]\ ?10\ ?(?:\^|\*\*|[eE])\ ?[({]?(?P<ten>[+-]?\d+)[)}]?
"""
_NUMERAL = re.compile(
    rf"""(?P<sign>[+-]?)\ ?
    (?P<digits>[.,]?\d+(?:(?!\ 1/\D)[.,'\ ]\d+)*(?:[.,](?=[eE\ ]|$))?)
    (?:{_EXPONENT})?
    (?:\ ?/\ ?(?P<divisor>\d+(?:[.,]\d+)?))?""",
    re.VERBOSE | re.ASCII,
)
_WHOLE = re.compile(r"\d*|[1-9]\d{0,2}(?P<gap>[.,' ])\d{3}(?:(?P=gap)\d{3})*")
_FRACTION = re.compile(r"\d*|(?:\d{3}[ '])+\d{1,4}")
_COULD_BE_THOUSANDS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")


def split_numeral(text: str, decimal_mark: str) -> tuple[tuple[float, ...], str]:
    """The readings of the numeral that starts normalised `text`, and what follows it.

    There are two readings when a lone mark may also be the language's thousands mark:
    the decimal one comes first.
    """
    match = _NUMERAL.match(text)
    if not match:
        raise Unreadable("no_number")
    digits, rest = match["digits"], text[match.end() :].strip()
    exponent = (match["e"] or match["ten"] or "0").replace(" ", "")
    value = float(f"{match['sign']}{_ungrouped(digits)}e{exponent}")
    if match["divisor"]:
        divisor = float(match["divisor"].replace(",", "."))
        value = value / divisor if divisor else math.inf
    if not math.isfinite(value):
        raise Unreadable("too_large")
    if (
        match.end() == match.end("digits")
        and decimal_mark not in digits
        and _COULD_BE_THOUSANDS.fullmatch(digits)
    ):
        return (value, float(match["sign"] + re.sub("[.,]", "", digits))), rest
    return (value,), rest


def _ungrouped(digits: str) -> str:
    last = max(digits.rfind("."), digits.rfind(","))
    if last >= 0 and digits.count(digits[last]) == 1:
        whole, fraction = digits[:last], digits[last + 1 :]
    else:
        whole, fraction = digits, ""
    if not (_WHOLE.fullmatch(whole) and _FRACTION.fullmatch(fraction)):
        raise Unreadable("separators")
    return re.sub(r"\D", "", whole) + "." + re.sub(r"\D", "", fraction)
