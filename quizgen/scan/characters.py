"""The character in each box, by a small network that tools/train_characters.py makes.

It learnt from MNIST (Yann LeCun, Corinna Cortes and Christopher Burges) and from drawn strokes.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from importlib.resources import files

import numpy as np
import onnxruntime

from quizgen.exam.combs import Rect
from quizgen.scan.cells import CLASSES, CROSS, EMPTY, STRUCK, Pixels, patch

# What each kind of box may hold, and the classes that count as it there.
_ANYWHERE = {EMPTY: EMPTY, STRUCK: STRUCK + CROSS}
DIGIT = {**{digit: digit for digit in "0123456789"}, "5": "5S", "-": "-", **_ANYWHERE}
OPTION = {CROSS: CROSS + "+", EMPTY: EMPTY, STRUCK: STRUCK}
SIGNS = {
    "+-": {"+": "+", "-": "-", **_ANYWHERE},
    "NS": {"N": "N", "S": "S5", **_ANYWHERE},
    "EW": {"E": "E", "W": "W0", **_ANYWHERE},
}


@dataclass(frozen=True)
class Character:
    text: str
    confidence: float
    struck_odds: float


def classify(darkness: Pixels, boxes: Sequence[Rect]) -> dict[Rect, Pixels]:
    """The probability of each of CLASSES, by box."""
    visible = np.maximum(darkness, 0)
    patches = np.array([patch(visible, box) for box in boxes], np.float32)
    (odds,) = _model().run(None, {"patches": patches[:, None]})
    return dict(zip(boxes, odds, strict=True))


def likeliest(odds: Pixels, alphabet: Mapping[str, str]) -> Character:
    totals = {
        text: float(sum(odds[CLASSES.index(name)] for name in names))
        for text, names in alphabet.items()
    }
    best = max(totals, key=totals.__getitem__)
    return Character(best, totals[best], totals[STRUCK])


@cache
def _model() -> onnxruntime.InferenceSession:
    onnxruntime.disable_telemetry_events()
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = 1  # the network is too small to gain from more
    weights = files("quizgen.scan").joinpath("characters.onnx").read_bytes()
    return onnxruntime.InferenceSession(weights, options, providers=["CPUExecutionProvider"])
