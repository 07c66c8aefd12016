"""What the character model sees and says. Training and reading share this file."""

from typing import Any

import cv2
from numpy.typing import NDArray

from quizgen.exam.combs import Rect

Pixels = NDArray[Any]

PX_PER_MM = 8  # of a straightened page
EMPTY = " "
CROSS = "X"  # or a tick
STRUCK = "#"
CLASSES = "0123456789+-NSEW" + CROSS + EMPTY + STRUCK  # the O of "ovest" is a 0
PATCH_WIDTH, PATCH_HEIGHT = 32, 40  # a box and a margin, at half the page's resolution


def patch(darkness: Pixels, box: Rect) -> Pixels:
    """The model's input for one box, from a page on which paper is 0 and black is 1."""
    x, y = (round(mm * PX_PER_MM) for mm in box.centre)
    cut = darkness[y - PATCH_HEIGHT : y + PATCH_HEIGHT, x - PATCH_WIDTH : x + PATCH_WIDTH]
    small = cv2.resize(cut, (PATCH_WIDTH, PATCH_HEIGHT), interpolation=cv2.INTER_AREA)
    return small / max(0.2, float(small.max()))
