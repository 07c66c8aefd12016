"""MNIST's American digits with the strokes that Europeans add: a flag on the 1, a bar on the 7."""

import cv2
import numpy as np

from benchmarks.scan.strokes import curve

_ZOOM = 4


def european(images: dict[str, np.ndarray], rng: np.random.Generator) -> dict[str, np.ndarray]:
    return images | {
        "1": np.array([_flagged(image, rng) for image in images["1"]]),
        "7": np.array([_barred(image, rng) for image in images["7"]]),
    }


def _flagged(one: np.ndarray, rng: np.random.Generator) -> np.ndarray:
    top, foot = _on_stem(one, 0.04), _on_stem(one, 0.96)
    angle = np.radians(rng.uniform(22, 55))
    turn = np.array([[np.cos(angle), -np.sin(angle)], [np.sin(angle), np.cos(angle)]])
    flag = turn @ (foot - top) * rng.uniform(0.35, 0.85)
    sag = np.array([flag[1], -flag[0]]) * rng.uniform(-0.03, 0.12)
    return _with_stroke(one, np.array([top, top + flag / 2 + sag, top + flag]))


def _barred(seven: np.ndarray, rng: np.random.Generator) -> np.ndarray:
    middle = _on_stem(seven, rng.uniform(0.48, 0.65))
    along = np.array([1, rng.normal(-0.08, 0.1)])
    ends = middle - along * rng.uniform(2.5, 6), middle + along * rng.uniform(3, 6.5)
    return _with_stroke(seven, np.array([ends[0], middle + rng.normal(0, 0.3, 2), ends[1]]))


def _on_stem(image: np.ndarray, depth: float) -> np.ndarray:
    """The middle of the rightmost stroke, `depth` of the way down the digit."""
    rows = np.flatnonzero((image > 100).any(axis=1))
    y = rows[round(depth * (len(rows) - 1))]
    columns = np.flatnonzero(image[y] > 100)
    stem = np.split(columns, np.flatnonzero(np.diff(columns) > 1) + 1)[-1]
    return np.array([stem.mean(), y])


def _with_stroke(image: np.ndarray, points: np.ndarray) -> np.ndarray:
    """The stroke is as thick as the digit's own, and the whole is centred again."""
    large = cv2.resize(np.pad(image, 8), None, fx=_ZOOM, fy=_ZOOM)
    depth = cv2.distanceTransform((large > 128).astype(np.uint8), cv2.DIST_L2, 3)
    thickness = max(_ZOOM, round(3.3 * float(depth[depth > 0].mean())))
    line = np.round((curve(points) + 8.5) * _ZOOM).astype(np.int32)
    cv2.polylines(large, [line], False, 255, thickness, cv2.LINE_AA)
    small = cv2.resize(large, None, fx=1 / _ZOOM, fy=1 / _ZOOM, interpolation=cv2.INTER_AREA)
    moments = cv2.moments(small)
    centre = moments["m10"] / moments["m00"], moments["m01"] / moments["m00"]
    return cv2.getRectSubPix(small, image.shape, centre)
