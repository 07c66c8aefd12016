"""What the models see and say. Training and reading share this file."""

from typing import Any

import cv2
import numpy as np
from numpy.typing import NDArray

from quizgen.exam.definition.combs import Rect

Pixels = NDArray[Any]

PX_PER_MM = 8  # of a straightened page
EMPTY = " "
CROSS = "X"  # or a tick
STRUCK = "#"
COMMA = ","  # or a point
CLASSES = "0123456789+-NSEW" + CROSS + EMPTY + STRUCK + COMMA  # the O of "ovest" is a 0
PATCH_WIDTH, PATCH_HEIGHT = 32, 40  # a box and a margin, at half the page's resolution

# The digit model's classes. The last two are the European 1, with a flag, and 7, with a bar.
DIGIT_FORMS = "012345678917"
EUROPEAN_ODDS = 0.4  # European 1s and 7s in training, for each plain one
CLOSE_UP = 28  # pixels a side
_SPREAD = 6.0  # of the ink in a close-up: its standard deviation, in pixels
_RIM = 3  # pixels just inside a box, where its line is blurred
_SPILL = 16  # pixels above and below a box, where a large digit may go on
_FAINTEST = 0.05
_TO_PAGE = cv2.INTER_LINEAR | cv2.WARP_INVERSE_MAP


def patch(darkness: Pixels, box: Rect) -> Pixels:
    """The model's input for one box, from a page on which paper is 0 and black is 1."""
    x, y = (round(mm * PX_PER_MM) for mm in box.centre)
    cut = darkness[y - PATCH_HEIGHT : y + PATCH_HEIGHT, x - PATCH_WIDTH : x + PATCH_WIDTH]
    small = cv2.resize(cut, (PATCH_WIDTH, PATCH_HEIGHT), interpolation=cv2.INTER_AREA)
    return small / max(0.2, float(small.max()))


def close_up(darkness: Pixels, box: Rect) -> Pixels:
    """The digit model's input: the writing in a box, centred, at one size and one contrast."""
    x, y = (round(mm * PX_PER_MM) for mm in box.centre)
    reach_x, reach_y = (round(mm / 2 * PX_PER_MM) for mm in (box.width, box.height))
    reach_y += _SPILL
    inside = darkness[y - reach_y : y + reach_y, x - reach_x : x + reach_x]
    inside = cv2.GaussianBlur(inside, (0, 0), 1)
    # The box's own lines darken whole rows and columns, which handwriting does not.
    uprights = np.sort(inside[_SPILL:-_SPILL], axis=0)[4]
    ink = inside - np.maximum(uprights, np.sort(inside, axis=1)[:, 3, None])
    for edge in (_SPILL, len(ink) - _SPILL):
        ink[edge - _RIM : edge + _RIM] = 0
    ink = ink[_RIM:-_RIM, _RIM:-_RIM]
    peak = max(_FAINTEST, float(ink.max()))
    moments = cv2.moments(np.clip(ink / peak - 0.3, 1e-4, 0.3))
    mass = moments["m00"]
    spread = np.sqrt(max(moments["mu20"], moments["mu02"]) / mass)
    step = float(np.clip(spread / _SPREAD, 1.1, 3.4))
    middle = step * (CLOSE_UP - 1) / 2
    left = x - reach_x + _RIM + moments["m10"] / mass - middle
    top = y - reach_y + _RIM + moments["m01"] / mass - middle
    # Sampled twice as finely and then averaged, so that no thin stroke is skipped.
    to_page = np.array([[step / 2, 0, left - step / 4], [0, step / 2, top - step / 4]])
    fine = cv2.warpAffine(darkness, to_page, (2 * CLOSE_UP,) * 2, flags=_TO_PAGE)
    small = cv2.resize(fine, (CLOSE_UP, CLOSE_UP), interpolation=cv2.INTER_AREA)
    return (small / np.float32(peak)).clip(0, 1)
