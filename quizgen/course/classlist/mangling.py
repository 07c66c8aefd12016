"""What spreadsheets do to a cell that nobody edited: 00001 to 1, 1-2 to a date, 李 to ?."""

import re
from collections import Counter
from datetime import date, timedelta
from decimal import Decimal

from quizgen.tables.columns.titles import known_titles
from quizgen.tables.names import tidy

_NUMBER = re.compile(r"[+-]?\d{1,40}(?:[.,]\d{1,40})?(?:E[+-]?\d{1,3})?", re.I | re.ASCII)
_GROUPED = re.compile(r"(\d{1,3}(?:([.,'’ \xa0\u202f])\d{3})(?:\2\d{3}){0,12})(?:[.,]00?)?")
_ROUNDED = re.compile(r"\d(?:[.,]\d+)?E\+\d+", re.IGNORECASE)
_DATE = re.compile(
    r"""(?: \d\d?([-/.])\d\d?\1(?:\d\d){1,2} | \d{4}([-/.])\d\d\2\d\d
          | \d\d?[-/. ]{1,2}[^\W\d_]{3,9}\.?(?:[-/ ]\d{2,4})? | [^\W\d_]{3,9}\.?[-/ ]\d{2,4}
        )(?:\ 0?0:00(?::00)?)?
      | \d\d?:\d\d(?::\d\d)?(?:\ [AP]M)?""",
    re.VERBOSE,
)
# How `tables.cells` words a workbook's date.
_IN_WORKBOOK = re.compile(r"\(turned into the date (\S+).*")
_DAY_ZERO = date(1899, 12, 30)
# Spreadsheets show a number of this many digits rounded, and keep no more than 15.
_LONG, _KEPT_DIGITS = 12, 15


def is_mangled(text: str, original: str) -> bool:
    """Whether a spreadsheet could have turned `original` into `text`, which differs from it."""
    if text == original or not (text and original):
        return False
    if tidy(text).removeprefix("'") == original or re.fullmatch("##+", text):
        return True
    return _as_number(text, original) or _as_date(text, original) or _recoded(text, original)


def is_same(text: str, original: str) -> bool:
    return text == original or is_mangled(text, original)


def is_ruined(text: str) -> bool:
    """Whether it is surely a spreadsheet's work, from which no id can be read back."""
    return bool(_ROUNDED.match(text) or _IN_WORKBOOK.match(text) or re.fullmatch("##+", text))


def may_be_ruined(text: str) -> bool:
    is_cut = len(text) >= _LONG and text.isdecimal() and text.endswith("0")
    return is_cut or is_ruined(text) or bool(_DATE.fullmatch(text) and _date_parts(text))


def plain_number(text: str) -> str:
    """One spelling of 007, 7 and 7.0, to look an id up by. Other ids only lose their zeros."""
    text = tidy(text).removeprefix("'")
    found = _numbers(text)
    return f"{found[0].normalize():f}" if found else text.casefold().lstrip("0")


def _numbers(text: str) -> list[Decimal]:
    """Each way to read it: 7.001 has a decimal point, or is seven thousand and one."""
    grouped = _GROUPED.fullmatch(text)
    found = [Decimal(re.sub(r"\D", "", grouped[1]))] if grouped else []
    return found + ([Decimal(text.replace(",", "."))] if _NUMBER.fullmatch(text) else [])


def _as_number(text: str, original: str) -> bool:
    # No spreadsheet adds zeros in front unasked, so that is a person's correction.
    if re.match(r"0\d", text):
        return False
    for was in _numbers(original):
        for now in _numbers(text):
            digits = len("".join(map(str, now.as_tuple().digits)).rstrip("0"))
            # Once saved as 1.23457E+11, it may be shown again as 123457000000.
            is_cut = was.adjusted() >= _KEPT_DIGITS or (was.adjusted() + 1 >= _LONG and digits <= 6)
            if _ROUNDED.fullmatch(text):
                digits = len(now.as_tuple().digits)
            elif is_cut and digits <= _KEPT_DIGITS:
                digits = 6 if digits <= 6 else _KEPT_DIGITS
            else:
                digits = 0
            if now == was or (
                digits and abs(now - was) < Decimal(10) ** (now.adjusted() + 1 - digits)
            ):
                return True
    return False


def _date_parts(text: str) -> Counter[int]:
    """Day, month and year without its century, in any order. Empty if this is no date."""
    parts: Counter[int] = Counter()
    for part in re.findall(r"\d{1,4}|[^\W\d_]+", re.sub(r" [AP]M$", "", text).casefold()):
        months = (n for name, n in known_titles().months.items() if name.startswith(part))
        number = int(part) % 100 if part.isdecimal() else next(months, None)
        if number is None or (part.isalpha() and len(part) < 3):
            return Counter()
        parts[number] += 1
    return parts


def _as_date(text: str, original: str) -> bool:
    if len(original) > 20 or original.isdecimal():
        return False
    if found := _IN_WORKBOOK.fullmatch(text):
        text = found[1]
    elif re.fullmatch("[1-6][0-9]{4}", text):
        text = str(_DAY_ZERO + timedelta(int(text)))
    was = _date_parts(original)
    return bool(_DATE.fullmatch(text)) and 2 <= was.total() <= 3 and was <= _date_parts(text)


def _recoded(text: str, original: str) -> bool:
    """Saved in an encoding that lacks some of its letters, or opened in the wrong one."""
    if original.isascii():
        return False
    if text in (original.encode().decode(code, "replace") for code in ("cp1252", "latin-1")):
        return True
    # A character beyond U+FFFF may become two question marks.
    wide = "".join(c * 2 if ord(c) > 0xFFFF else c for c in original)
    return any(
        len(text) == len(was)
        and all(
            a == b or (a in "?\ufffd" and not b.isascii()) for a, b in zip(text, was, strict=True)
        )
        for was in (original, wide)
    )
