"""A closer look at which digit a box holds, by the network that tools/train_digits.py makes.

It learnt from MNIST (Yann LeCun, Corinna Cortes and Christopher Burges), from the Numbers
data set (github.com/kensanata/numbers) and from drawn strokes.
"""

from collections.abc import Mapping

import numpy as np

from quizgen.exam.definition.combs import Rect
from quizgen.scan.cells import DIGIT_FORMS, EUROPEAN_ODDS, Pixels, close_up
from quizgen.scan.models import odds_by
from quizgen.scan.writer import in_writers_hand, normalised, unit_rows

_LEAST_DIGIT_ODDS = 0.1
_FIRST_LOOK_WEIGHT = 0.5
_EUROPEAN_SHARE = EUROPEAN_ODDS / (1 + EUROPEAN_ODDS)  # of the 1s and 7s in training
_OPEN_MIND = 2  # until a page shows more of a digit than this, that share counts for more
_DIGIT_OF_FORM = np.eye(10)[[int(digit) for digit in DIGIT_FORMS]]
_FLAGGED_1 = DIGIT_FORMS.rindex("1")
_LIKE_FLAGGED_1 = [1, 4, 7]  # the first look can be sure of any of these


def with_closer_look(
    darkness: Pixels, odds: Mapping[Rect, Pixels], features: Mapping[Rect, Pixels] | None = None
) -> dict[Rect, Pixels]:
    """`odds` of one writer's boxes, with the part that falls to digits shared out anew.

    `features` are those of the first look. Whether a box is empty or struck out is not touched.
    """
    boxes = [box for box, first in odds.items() if first[:10].sum() > _LEAST_DIGIT_ODDS]
    if not boxes:
        return dict(odds)
    visible = np.maximum(darkness, 0)
    second, seen = odds_by("digits.onnx", [close_up(visible, box) for box in boxes])
    if features:
        seen = np.hstack([unit_rows(seen), unit_rows(np.array([features[box] for box in boxes]))])
    revised = np.array([odds[box] for box in boxes], float)
    digits = revised[:, :10]
    first = digits @ _DIGIT_OF_FORM.T
    first[:, _FLAGGED_1] = digits[:, _LIKE_FLAGGED_1].sum(axis=1)
    both = normalised(first**_FIRST_LOOK_WEIGHT * second ** (1 - _FIRST_LOOK_WEIGHT))
    judged = in_writers_hand(in_writers_style(both) @ _DIGIT_OF_FORM, seen)
    revised[:, :10] = judged * digits.sum(axis=1, keepdims=True)
    return {**odds, **dict(zip(boxes, revised, strict=True))}


def in_writers_style(forms: Pixels) -> Pixels:
    """Odds of DIGIT_FORMS, each box judged in the light of the others.

    A flagged 1 looks like a 7 without a bar. The writer's other 1s and 7s tell which it is.
    """
    weights = np.ones(forms.shape)
    for digit in "17":
        pair = [DIGIT_FORMS.index(digit), DIGIT_FORMS.rindex(digit)]
        usual = np.array([1 - _EUROPEAN_SHARE, _EUROPEAN_SHARE])
        votes = forms[:, pair] * (forms[:, pair].sum(axis=1, keepdims=True) > 0.5)
        others = votes.sum(axis=0) - votes + _OPEN_MIND * usual
        weights[:, pair] = normalised(others) / usual
    return normalised(forms * weights)
