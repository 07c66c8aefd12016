"""Small image operations that the steps of scanning share."""

import cv2
import numpy as np

from quizgen.exam.definition.combs import Rect
from quizgen.scan.cells import PX_PER_MM, Pixels


def vertices(area: Rect) -> Pixels:
    """Clockwise from the top left."""
    return np.array(
        [(area.x, area.y), (area.right, area.y), (area.right, area.bottom), (area.x, area.bottom)]
    )


def project(homography: Pixels, points: Pixels) -> Pixels:
    flat = points.reshape(-1, 1, 2).astype(np.float64)
    return cv2.perspectiveTransform(flat, homography).reshape(points.shape)


def window(area: Rect, px_per_mm: float = PX_PER_MM) -> tuple[slice, slice]:
    """The index of an area in a straightened page."""
    top, bottom = round(area.y * px_per_mm), round((area.y + area.height) * px_per_mm)
    left, right = round(area.x * px_per_mm), round((area.x + area.width) * px_per_mm)
    return slice(max(0, top), max(0, bottom)), slice(max(0, left), max(0, right))


def cut_out(grey: Pixels, homography: Pixels, area: Rect, px_per_mm: float) -> Pixels:
    """An area of the page, upright. `homography` takes the page's millimetres to `grey`."""
    step = 1 / px_per_mm
    to_mm = np.array([[step, 0, area.x + step / 2], [0, step, area.y + step / 2], [0, 0, 1]])
    size = round(area.width * px_per_mm), round(area.height * px_per_mm)
    flags = cv2.INTER_LINEAR | cv2.WARP_INVERSE_MAP
    return cv2.warpPerspective(grey, homography @ to_mm, size, flags=flags, borderValue=(255,))


def darkness_of(grey: Pixels, widest_mark: float) -> Pixels:
    """0 for paper and 1 for black, whatever the light. Anything wider counts as a shadow."""
    height, width = grey.shape
    small = cv2.resize(grey, (width // 4 + 1, height // 4 + 1), interpolation=cv2.INTER_AREA)
    side = int(widest_mark / 4) | 1
    # The median keeps grain, and the bright rims that sharpening leaves, from passing for paper.
    paper = cv2.morphologyEx(
        cv2.medianBlur(small, 3), cv2.MORPH_CLOSE, np.ones((side, side), np.uint8)
    )
    light = cv2.resize(np.maximum(paper, 1).astype(np.float32), (width, height))
    darkness: Pixels = 1 - grey / light
    darkness -= np.median(darkness[::8, ::8])
    return darkness


def without_streaks(grey: Pixels) -> Pixels:
    """Undo the thin lines that dirt in a sheet feeder draws along the whole of a scan."""
    for axis in (0, 1):
        samples = np.moveaxis(grey, axis, 0)[:: grey.shape[axis] // 100 + 1]
        paper = cv2.morphologyEx(samples, cv2.MORPH_CLOSE, np.ones((1, 13), np.uint8))
        nearly_all, usual = np.percentile((samples + 1.0) / (paper + 1.0), (85, 50), axis=0)
        with_fringes = np.convolve(nearly_all < 0.9, np.ones(5), "same")
        if len(streaks := np.flatnonzero(with_fringes)):
            grey = grey.copy()
            lines = np.moveaxis(grey, axis, 0)
            gain = np.median(usual) / usual[streaks]
            lines[:, streaks] = np.minimum(lines[:, streaks] * gain, 255)
    return grey


def stacked(first: bytes, second: bytes) -> bytes:
    """Two JPEGs, one above the other."""
    upper, lower = (cv2.imdecode(np.frombuffer(j, np.uint8), 0) for j in (first, second))
    assert upper is not None and lower is not None
    both = np.full((len(upper) + len(lower), max(upper.shape[1], lower.shape[1])), 255, np.uint8)
    both[: len(upper), : upper.shape[1]] = upper
    both[len(upper) :, : lower.shape[1]] = lower
    return to_jpeg(both)


def to_jpeg(grey: Pixels) -> bytes:
    return cv2.imencode(".jpg", grey, [cv2.IMWRITE_JPEG_QUALITY, 60])[1].tobytes()
