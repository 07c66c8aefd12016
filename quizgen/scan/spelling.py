"""From the characters in a comb's boxes to the answer's text."""

from itertools import islice
from string import ascii_uppercase

from quizgen.exam.combs import DECIMAL_MARK, CombShape
from quizgen.scan.cells import EMPTY, STRUCK
from quizgen.scan.readings import Doubt


def spell(shape: CombShape, cells: str, sign: str, decimal_mark: str) -> tuple[str, Doubt | None]:
    """`cells` has one character for each box, and `sign` is the sign box's, or EMPTY."""
    if shape.options:
        chosen = [
            letter for letter, cell in zip(ascii_uppercase, cells, strict=False) if cell != EMPTY
        ]
        return " ".join(chosen), Doubt.SEVERAL_CHOICES if len(chosen) > 1 else None
    if not cells.strip():
        return "", None if sign == EMPTY else Doubt.MISPLACED_SIGN
    doubt = None
    if "-" in cells:
        doubt = Doubt.MISPLACED_SIGN
        if cells.lstrip().startswith("-") and sign == EMPTY:
            sign = "-"
        cells = cells.replace("-", EMPTY)
    number, has_gap = _number(shape, cells, decimal_mark)
    if sign in "NSEW":
        number = f"{number} {sign}"
    elif sign in ("-", STRUCK):
        number = sign + number
    return number.replace(STRUCK, "?"), doubt or (Doubt.GAP if has_gap else None)


def _number(shape: CombShape, cells: str, decimal_mark: str) -> tuple[str, bool]:
    remaining = iter(cells)
    text, has_gap = "", False
    previous = ""
    for group in shape.groups:
        boxes = "".join(islice(remaining, group.digits))
        digits = boxes.replace(EMPTY, "")
        if previous == DECIMAL_MARK:
            has_gap |= EMPTY in boxes.rstrip()
            text += decimal_mark + digits if digits else ""
        else:
            has_gap |= EMPTY in boxes.strip()  # some start from the left
            text += digits.zfill(group.digits) if previous else digits.lstrip("0") or "0"
        if group.mark != DECIMAL_MARK:
            text += group.mark
        previous = group.mark
    return text, has_gap
