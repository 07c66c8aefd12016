"""Numbers between a form, which writes them as its language does, and a file.

A file has a decimal point and no thousands mark. `mark` is the form's decimal mark.
"""

import re

from quizgen.phrases import Phrase
from quizgen.quantities.base import Quantity
from quizgen.quantities.number import Number

_NUMERAL = re.compile(r"(?<![\w,^])(?<!\d\.)\d+(?:[.,]\d+)+")
_GROUPED = {
    ".": re.compile(r"[1-9]\d{0,2}(,\d{3})+(\.\d+)?"),
    ",": re.compile(r"[1-9]\d{0,2}(\.\d{3})+(,\d+)?"),
}
_OTHER = {".": ",", ",": "."}


def for_form(text: str, mark: str) -> str:
    def shown(numeral: re.Match[str]) -> str:
        return numeral[0].replace(".", mark) if _has_one_mark(numeral[0]) else numeral[0]

    return _NUMERAL.sub(shown, text)


def for_file(text: str, mark: str, quantity: Quantity | None) -> str:
    """In Italian 10.000 is ten thousand, while 0.125, 12.5 and an angle of 45.125 have decimals."""

    def written(numeral: re.Match[str]) -> str:
        if _is_grouped(numeral[0], mark, quantity):
            return numeral[0].replace(_OTHER[mark], "").replace(",", ".")
        return numeral[0].replace(",", ".") if _has_one_mark(numeral[0]) else numeral[0]

    return _NUMERAL.sub(written, text)


def doubt(text: str, mark: str, quantity: Quantity | None) -> str:
    """A sentence to append, if a mark was taken for thousands that may have been a decimal one."""
    for numeral in _NUMERAL.findall(text):
        if _has_one_mark(numeral) and _is_grouped(numeral, mark, quantity):
            return Phrase("setup.for_decimals", numeral=numeral.replace(_OTHER[mark], mark))
    return ""


def formula_doubt(formula: str, mark: str) -> str:
    """A sentence, if a formula reads one of its numbers otherwise than the form's other fields."""
    for numeral in _NUMERAL.findall(formula):
        meant = for_file(numeral, mark, Number())
        is_grouped = _is_grouped(numeral, mark, Number())
        if "," in numeral and (is_grouped or (meant != numeral and mark == ",")):
            return Phrase("editing.comma_parts", numeral=numeral, meant=meant)
        if is_grouped and _has_one_mark(numeral):
            read = for_form(numeral.rstrip("0").rstrip("."), mark)
            return Phrase("editing.point_is_decimal", numeral=numeral, read=read, meant=meant)
        if is_grouped:
            return Phrase("editing.no_thousands", numeral=numeral, meant=meant)
    return ""


def _has_one_mark(numeral: str) -> bool:
    return numeral.count(".") + numeral.count(",") == 1


def _is_grouped(numeral: str, mark: str, quantity: Quantity | None) -> bool:
    return isinstance(quantity, Number) and bool(_GROUPED[mark].fullmatch(numeral))
