"""Endless labelled boxes for training the models, made a row at a time."""

from collections.abc import Sequence
from functools import cache

import cv2
import numpy as np

from benchmarks.scan import writers
from benchmarks.scan.hand import STRIKES, Hand
from quizgen.exam.definition.combs import BOX_HEIGHT, BOX_WIDTH, Rect
from quizgen.scan.cells import CLASSES, COMMA, CROSS, EMPTY, PX_PER_MM, STRUCK, close_up, patch

BOXES = 12
_TOP = 7.75
_SIZE = (24 * PX_PER_MM, 124 * PX_PER_MM)
_SHARES = {
    **dict.fromkeys("0123456789", 10),
    **dict.fromkeys("+-NSEW" + CROSS, 1.6),
    COMMA: 3,
    EMPTY: 20,
}
_ODDS = np.array(list(_SHARES.values())) / sum(_SHARES.values())


def labelled_row(
    sources: Sequence[dict[str, np.ndarray]], rng: np.random.Generator
) -> tuple[list[np.ndarray], list[int]]:
    """Each digit comes from one of `sources`, or is drawn."""
    printed, boxes = _print_boxes(rng)
    hand = _any_hand(rng)
    labels = list(rng.choice(list(_SHARES), BOXES, p=_ODDS))
    for label, box in zip(labels, boxes, strict=True):
        images = sources[rng.integers(len(sources))].get(label)
        hand.images = {}
        if images is not None and rng.random() > 0.15:
            hand.images = {label: warped(images[rng.integers(len(images))], rng)[None]}
        if label != EMPTY:
            hand.write("." if label == COMMA and rng.random() < 0.3 else label, box)
    for index in _strike(hand, boxes, labels):
        labels[index] = STRUCK
    darkness = _photograph(printed, hand.ink, rng)
    patches = [patch(darkness, box) for box in _misplaced(boxes, 0.2, rng)]
    return patches, [CLASSES.index(label) for label in labels]


def digit_row(
    digits: list[tuple[str, np.ndarray | None]], rng: np.random.Generator
) -> list[np.ndarray]:
    """A close-up of each of BOXES digits, written from its image or else with strokes."""
    printed, boxes = _print_boxes(rng)
    hand = _any_hand(rng)
    hand.pen_mm = min(hand.pen_mm, hand.height_mm / 7)  # a thicker pen fills the loops
    for (digit, image), box in zip(digits, boxes, strict=True):
        hand.images = {} if image is None else {digit: warped(image, rng)[None]}
        hand.write(digit, box)
    darkness = _photograph(printed, hand.ink, rng, harsh=rng.random() < 0.35)
    return [close_up(darkness, box) for box in _misplaced(boxes, 0.12, rng)]


def _any_hand(rng: np.random.Generator) -> Hand:
    hand = Hand(np.zeros(_SIZE, np.uint8), PX_PER_MM, rng, untidiness=rng.uniform(0.7, 1.5))
    hand.height_mm = rng.uniform(3.3, 7.6)
    hand.pen_mm = rng.triangular(0.15, 0.3, 0.8)
    if rng.random() < 0.22:
        hand.sprawl()
    elif rng.random() < 0.15:
        hand.drift_mm = rng.uniform(-1, 1, 2) * (1.7, 2.6)
    return hand


def _misplaced(boxes: list[Rect], spread_mm: float, rng: np.random.Generator) -> list[Rect]:
    slips = rng.normal(0, spread_mm, (BOXES, 2))
    return [
        Rect(box.x + dx, box.y + dy, box.width, box.height)
        for box, (dx, dy) in zip(boxes, slips, strict=True)
    ]


def warped(digit: np.ndarray, rng: np.random.Generator) -> np.ndarray:
    """A digit bent, turned and slanted, as another writer might have made it."""
    side = len(digit)
    # The real writers are few, so each must stand for many.
    is_real = side == writers.SIDE
    turn, slant, stretch = rng.normal(0, (0.09, 0.15, 0.11) if is_real else (0.09, 0.09, 0.05))
    lean = np.array([[np.exp(stretch), turn], [slant - turn, 1]], np.float32)
    reach = rng.uniform(0, 4.5 if is_real else 1.3)
    coarse = rng.standard_normal((4, 4, 2), np.float32) * np.float32(reach)
    bend = cv2.resize(coarse, (side, side), interpolation=cv2.INTER_CUBIC)
    source = cv2.transform(_grid(side), lean) + bend + (side - 1) / 2
    return cv2.remap(digit, source, None, cv2.INTER_LINEAR)


@cache
def _grid(side: int) -> np.ndarray:
    return np.stack(np.meshgrid(*[np.arange(side, dtype=np.float32) - (side - 1) / 2] * 2), axis=-1)


def _print_boxes(rng: np.random.Generator) -> tuple[np.ndarray, list[Rect]]:
    printed = np.zeros(_SIZE, np.uint8)
    grey = 0 if rng.random() < 0.05 else int(rng.uniform(50, 255))
    boxes = []
    x = 10.0
    for _ in range(BOXES):
        box = Rect(x, _TOP, BOX_WIDTH, BOX_HEIGHT)
        boxes.append(box)
        left, top, right, bottom = (round(v * PX_PER_MM) for v in (x, _TOP, box.right, box.bottom))
        for inset in (0, 1):
            cv2.rectangle(
                printed, (left - inset, top - inset), (right - inset, bottom - inset), grey
            )
        gap = rng.choice([0, 1.5, 3], p=[0.7, 0.08, 0.22])
        if gap == 3:  # a printed mark shows at the edge of its neighbours' patches
            where = (right + int(rng.integers(8, 17)), int(rng.integers(top, bottom)))
            cv2.circle(printed, where, int(rng.integers(2, 7)), 240, int(rng.integers(2, 5)))
        x += BOX_WIDTH + gap
    return printed, boxes


def _strike(hand: Hand, boxes: list[Rect], labels: list[str]) -> list[int]:
    """Sometimes strike out a run of boxes or a single one, and say which."""
    rng = hand.rng
    chance = rng.random()
    style = str(rng.choice(STRIKES))
    if chance < 0.16:
        first = int(rng.integers(0, 7))
        last = int(rng.integers(first + 2, BOXES))
        width = boxes[last].right - boxes[first].x
        hand.strike(Rect(boxes[first].x, _TOP, width, BOX_HEIGHT), style)
        return list(range(first, last + 1))
    index = int(rng.integers(BOXES))
    if chance < 0.4 and labels[index] not in (EMPTY, COMMA):
        if style in ("line", "slash") and labels[index] in "017+-":
            style = "cross"  # one more stroke would make another character
        hand.strike(boxes[index].grown(-0.8), style)
        return [index]
    return []


def _print_behind(rng: np.random.Generator) -> np.ndarray:
    back = np.zeros(_SIZE, np.uint8)
    for y in range(int(rng.integers(20, 60)), _SIZE[0], 42):
        words = "".join(map(chr, rng.integers(48, 123, 70)))
        cv2.putText(back, words, (0, y), cv2.FONT_HERSHEY_SIMPLEX, 0.9, 255, 2)
    return cv2.GaussianBlur(back[:, ::-1] / np.float32(255), (0, 0), 1.3)


def _photograph(
    printed: np.ndarray, ink: np.ndarray, rng: np.random.Generator, harsh: bool = True
) -> np.ndarray:
    def noise(cell: int) -> np.ndarray:
        coarse = rng.standard_normal((_SIZE[0] // cell, _SIZE[1] // cell), np.float32)
        return cv2.resize(coarse, _SIZE[::-1])

    strength = rng.uniform(0.12, 0.5) if rng.random() < 0.3 else rng.uniform(0.5, 1)
    pressure = np.clip(1 + rng.uniform(0, 0.25) * noise(8), 0.3, 1.2)
    darkness = np.maximum(printed, ink * pressure * np.float32(strength)) / np.float32(255)
    if rng.random() < 0.15:
        darkness += _print_behind(rng) * np.float32(rng.uniform(0, min(0.15, strength / 4)))
    darkness = cv2.GaussianBlur(darkness, (0, 0), rng.uniform(0.4, 1.7 if harsh else 1.1))
    darkness += noise(2) * np.float32(rng.uniform(0, min(0.04, strength / 10)))
    if strength > 0.3 and rng.random() < 0.2:  # a copier in black and white breaks up pencil
        share = rng.uniform(0.3, 1.05 if harsh and strength <= 0.6 else 0.6)
        level = share * float(darkness[ink > 128].mean()) if ink.any() else 0.5
        darkness = cv2.GaussianBlur((darkness > level).astype(np.float32), (0, 0), 0.6)
    return np.clip(darkness, 0, 1)
