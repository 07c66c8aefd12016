"""An invented exam, and what invented students write on it."""

from dataclasses import dataclass

import numpy as np

from benchmarks.scan.hand import STRIKES
from benchmarks.scan.paper import Entry
from quizgen.exam.combs import CombShape, decimal_comb, sexagesimal_comb

_SHAPES = (
    decimal_comb(7, 3),
    sexagesimal_comb(2, 4, "NS"),
    decimal_comb(8, 3, "+-"),
    sexagesimal_comb(3, 4, "EW"),
    sexagesimal_comb(3, 3),
)
QUESTIONS = [(f"{1 + n // 5}{'abcde'[n % 5]}", _SHAPES[n % 5]) for n in range(25)]
KINDS = {
    "right": 0.5,
    "right, written again": 0.07,
    "wrong by one digit": 0.25,
    "wrong, unrelated": 0.05,
    "right, struck out": 0.05,
    "blank": 0.08,
}


@dataclass(frozen=True)
class Attempt:
    """`meant` is the text of the answer that the student left standing."""

    kind: str
    key: str
    meant: str
    entries: tuple[Entry, ...]


def attempt(shape: CombShape, rng: np.random.Generator) -> Attempt:
    kind = str(rng.choice(list(KINDS), p=list(KINDS.values())))
    key, other = _ten_digits(shape, rng), _ten_digits(shape, rng)
    strike = str(rng.choice(STRIKES))
    place = len(key.cells) - 1 - rng.integers(10)
    slip = str((int(key.cells[place]) + rng.integers(1, 10)) % 10)
    entries = {
        "right": (key,),
        "right, written again": (Entry(other.cells, other.sign, strike), key),
        "wrong by one digit": (Entry(key.cells[:place] + slip + key.cells[place + 1 :], key.sign),),
        "wrong, unrelated": (other,),
        "right, struck out": (Entry(key.cells, key.sign, strike),),
        "blank": (),
    }[kind]
    meant = [_text(shape, entry) for entry in entries if not entry.strike]
    return Attempt(kind, _text(shape, key), "".join(meant), entries)


def _ten_digits(shape: CombShape, rng: np.random.Generator) -> Entry:
    signs = {"": [""], "+-": ["", "+", "-", "-"], "NS": ["N", "S"], "EW": ["E", "E", "W", "O"]}
    digits = str(rng.integers(10**9, 10**10))
    return Entry(digits.rjust(shape.digits), str(rng.choice(signs[shape.sign])))


def _text(shape: CombShape, entry: Entry) -> str:
    template = "".join("{}" * group.digits + group.mark for group in shape.groups)
    number = template.format(*entry.cells).strip()
    while number[0] == "0" and number[1].isdigit():
        number = number[1:]
    if shape.sign in ("NS", "EW"):
        return f"{number} {entry.sign.replace('O', 'W')}"
    return entry.sign.strip("+") + number
