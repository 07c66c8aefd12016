"""The character in each box, by a small network that tools/train_characters.py makes.

It learnt from MNIST (Yann LeCun, Corinna Cortes and Christopher Burges) and from drawn strokes.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from quizgen.exam.combs import Rect
from quizgen.scan.cells import CLASSES, CROSS, EMPTY, STRUCK, Pixels, patch
from quizgen.scan.models import odds_by

# What each kind of box may hold, and the classes that count as it there.
_ANYWHERE = {EMPTY: EMPTY, STRUCK: STRUCK + CROSS}
DIGIT = {**{digit: digit for digit in "0123456789"}, "5": "5S", "-": "-", **_ANYWHERE}
OPTION = {CROSS: CROSS + "+", EMPTY: EMPTY, STRUCK: STRUCK}
SIGNS = {
    "+-": {"+": "+", "-": "-", **_ANYWHERE},
    "NS": {"N": "N", "S": "S5", **_ANYWHERE},
    "EW": {"E": "E", "W": "W0", **_ANYWHERE},
}
# A box that leaves the model unsure is looked at again from slightly different places.
_SURE = 0.95
_NUDGES_MM = [(dx, dy) for dx in (-0.4, 0, 0.4) for dy in (-0.4, 0, 0.4) if dx or dy]


@dataclass(frozen=True)
class Character:
    text: str
    confidence: float
    struck_odds: float


def classify(darkness: Pixels, boxes: Sequence[Rect]) -> dict[Rect, Pixels]:
    """The probability of each of CLASSES, by box."""
    visible = np.maximum(darkness, 0)
    odds = _odds(visible, boxes)
    if unsure := np.flatnonzero(odds.max(axis=1) < _SURE).tolist():
        nudged = (
            [replace(boxes[i], x=boxes[i].x + dx, y=boxes[i].y + dy) for i in unsure]
            for dx, dy in _NUDGES_MM
        )
        odds[unsure] = np.mean([odds[unsure], *(_odds(visible, each) for each in nudged)], axis=0)
    return dict(zip(boxes, odds, strict=True))


def _odds(darkness: Pixels, boxes: Sequence[Rect]) -> Pixels:
    return odds_by("characters.onnx", [patch(darkness, box) for box in boxes])


def likeliest(odds: Pixels, alphabet: Mapping[str, str]) -> Character:
    totals = {
        text: float(sum(odds[CLASSES.index(name)] for name in names))
        for text, names in alphabet.items()
    }
    best = max(totals, key=totals.__getitem__)
    return Character(best, totals[best], totals[STRUCK])
