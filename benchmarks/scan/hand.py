"""A simulated student's hand, writing on a layer of ink."""

from dataclasses import dataclass, field

import cv2
import numpy as np

from benchmarks.scan.strokes import curve, draw_form
from quizgen.exam.combs import Rect

STRIKES = ("line", "double", "slash", "cross", "zigzag", "loops")


@dataclass
class Hand:
    """`ink` is 255 where the pen has been. Digits come from `images` if given, else strokes."""

    ink: np.ndarray
    px_per_mm: float
    rng: np.random.Generator
    images: dict[str, np.ndarray] = field(default_factory=dict)
    untidiness: float = 1.0

    def __post_init__(self) -> None:
        self.pen_mm = self.rng.uniform(0.28, 0.6)
        self.height_mm = self.rng.uniform(4.2, 6.8)
        self.slant = self.rng.normal(0, 0.07) * self.untidiness

    def write(self, character: str, box: Rect) -> None:
        rng, spread = self.rng, self.untidiness
        height = self.height_mm * np.exp(rng.normal(0, 0.08 * spread))
        centre = box.centre + rng.normal(0, (0.35 * spread, 0.45 * spread))
        turn = rng.normal(0, 0.05 * spread)
        lean = np.array([[1, turn - self.slant], [-turn, 1]])
        width = min(height, 5.6) * np.exp(rng.normal(-0.05, 0.1 * spread))
        if character in self.images:
            choices = self.images[character]
            self._stamp(choices[rng.integers(len(choices))], lean * (width, height), centre)
            return
        width *= rng.uniform(0.55, 0.85) if character.isdigit() else rng.uniform(0.6, 1)
        for line in draw_form(character, rng):
            self.trace((line - 0.5) @ (lean * (width, height)).T + centre)

    def trace(self, points_mm: np.ndarray) -> None:
        sixteenths = np.round((points_mm * self.px_per_mm - 0.5) * 16).astype(np.int32)
        thickness = max(1, round(self.pen_mm * self.px_per_mm - 1.2))  # smoothing adds the rest
        cv2.polylines(self.ink, [sixteenths], False, 255, thickness, cv2.LINE_AA, shift=4)

    def strike(self, area: Rect, style: str) -> None:
        rng = self.rng
        left, right = area.x - rng.uniform(0, 1.5), area.right + rng.uniform(0, 1.5)
        middle = area.centre[1]

        def across(start: float, end: float) -> None:
            heights = middle + np.linspace(start, end, 5) + rng.normal(0, 0.3, 5)
            self.trace(curve(np.column_stack([np.linspace(left, right, 5), heights])))

        rise = rng.uniform(2, 4.2) * rng.choice([-1, 1])
        if style == "line":
            across(*rng.uniform(-1.5, 1.5, 2))
        elif style == "double":
            across(*rng.uniform(-2, -0.3, 2))
            across(*rng.uniform(0.3, 2, 2))
        elif style in ("slash", "cross"):
            across(rise, -rise)
            if style == "cross":
                across(-rise, rise)
        else:
            step = rng.uniform(0.4, min(3, area.width / 7))
            turns = int((right - left) / step) + 2
            xs = np.linspace(left, right, turns) + rng.normal(0, 0.3, turns)
            ys = middle + (-1) ** np.arange(turns) * abs(rise) * rng.uniform(0.6, 1, turns)
            points = np.column_stack([xs, ys])
            self.trace(points if style == "zigzag" else curve(points))

    def _stamp(self, image: np.ndarray, shape: np.ndarray, centre: np.ndarray) -> None:
        side = round(12 * self.px_per_mm)
        left, top = np.round(centre * self.px_per_mm - side / 2).astype(int)
        linear = shape * self.px_per_mm / 20  # an MNIST digit spans 20 pixels
        matrix = np.column_stack([linear, side / 2 - 0.5 - linear @ (14, 14)])
        tile = cv2.warpAffine(image, matrix, (side, side), flags=cv2.INTER_CUBIC)
        # Enlarged MNIST strokes are thicker than a pen's: pare them as far as thin parts allow.
        depth = cv2.distanceTransform((tile > 70).astype(np.uint8), cv2.DIST_L2, 3)
        ridge = np.sort(depth[(depth > 0) & (depth >= cv2.dilate(depth, None) - 0.45)])
        pare = max(0, ridge[len(ridge) // 4] - self.pen_mm * self.px_per_mm / 2 - 0.5)
        stroke = (np.clip(depth - pare, 0, 1) * np.minimum(tile * 2.0, 255)).astype(np.uint8)
        target = self.ink[top : top + side, left : left + side]
        np.maximum(target, stroke, out=target)
