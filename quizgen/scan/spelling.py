"""From the characters in a comb's boxes to the answer's text."""

from itertools import islice
from string import ascii_uppercase

from quizgen.exam.definition.combs import DECIMAL_MARK, CombShape, Group
from quizgen.scan.cells import COMMA, EMPTY, STRUCK
from quizgen.scan.readings import Doubt


def spell(shape: CombShape, cells: str, sign: str, decimal_mark: str) -> tuple[str, Doubt | None]:
    """`cells` has one character for each box, and `sign` is the sign box's, or EMPTY.

    A bearing's `sign` has two characters: E or W, and then N or S.
    """
    if shape.options:
        chosen = [
            letter for letter, cell in zip(ascii_uppercase, cells, strict=False) if cell != EMPTY
        ]
        if shape.several:
            return ", ".join(chosen), None
        return " ".join(chosen), Doubt.SEVERAL_CHOICES if len(chosen) > 1 else None
    if not cells.strip():
        return "", Doubt.MISPLACED_SIGN if sign.strip() else None
    doubt = None
    if "-" in cells:
        doubt = Doubt.MISPLACED_SIGN
        if cells.lstrip().startswith("-") and sign == EMPTY:
            sign = "-"
        cells = cells.replace("-", EMPTY)
    # A comma with no digit after it says nothing.
    cells = cells.rstrip(COMMA + EMPTY).ljust(len(cells))
    if not cells.strip():
        return "", doubt or Doubt.STRAY_INK
    groups = shape.groups
    if COMMA in cells:
        if parted := _at_written_comma(groups, cells):
            groups, cells = parted
        else:
            doubt, cells = Doubt.MISPLACED_COMMA, cells.replace(COMMA, EMPTY)
    number, has_gap = _number(groups, cells, decimal_mark)
    if shape.sign == "NSEW":
        number = f"{sign[1]} {number} {sign[0]}".strip()
        doubt = Doubt.MISSING_LETTER if EMPTY in sign else doubt
    elif sign in "NSEW":
        number = f"{number} {sign}"
    elif sign in ("-", STRUCK):
        number = sign + number
    return number.replace(STRUCK, "?"), doubt or (Doubt.GAP if has_gap else None)


def _at_written_comma(
    groups: tuple[Group, ...], cells: str
) -> tuple[tuple[Group, ...], str] | None:
    """The groups and their cells, with the student's decimal mark in place of the printed one."""
    last = 2 if len(groups) > 1 and groups[-2].mark == DECIMAL_MARK else 1
    start = sum(group.digits for group in groups[:-last])
    whole, _, fraction = cells[start:].partition(COMMA)
    if COMMA in cells[:start] + fraction:
        return None
    whole = whole or "0"
    parts = Group(len(whole), DECIMAL_MARK), Group(len(fraction), groups[-1].mark)
    return (*groups[:-last], *parts), cells[:start] + whole + fraction


def _number(groups: tuple[Group, ...], cells: str, decimal_mark: str) -> tuple[str, bool]:
    remaining = iter(cells)
    text, has_gap = "", False
    previous = ""
    for group in groups:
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
