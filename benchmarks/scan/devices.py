"""What scanners and phones do to a page. Each takes and gives a grey image."""

import cv2
import numpy as np

_PAPER_INCHES = 11.4  # the long side, between A4's and Letter's


def scanner(page: np.ndarray, rng: np.random.Generator, dpi: float | None = None) -> np.ndarray:
    """A sheet feeder: any way up, a little skewed, dusty, compressed."""
    image = _at_dpi(page, dpi or rng.choice([150, 200, 300]))
    height, width = image.shape
    matrix = cv2.getRotationMatrix2D((width / 2, height / 2), rng.uniform(-2, 2), 1)
    matrix[:, 2] += rng.uniform(-0.008, 0.008, 2) * width
    image = cv2.warpAffine(image, matrix, (width, height), borderValue=255)
    for x, y in rng.random((25, 2)) * (width, height):
        cv2.circle(image, (int(x), int(y)), int(rng.integers(0, 2)), int(rng.uniform(40, 200)), -1)
    tones = image * np.float32(rng.uniform(0.82, 0.97)) + np.float32(rng.uniform(5, 20))
    return _sensor(np.rot90(tones, rng.integers(4)), rng, blur=rng.uniform(0.5, 0.9), grain=3)


def black_and_white(page: np.ndarray, rng: np.random.Generator) -> np.ndarray:
    """A copier's text mode, which keeps two tones."""
    grey = scanner(page, rng, dpi=rng.choice([200, 300]))
    return np.where(grey > rng.uniform(0.65, 0.8) * np.median(grey), 255, 0).astype(np.uint8)


def phone(page: np.ndarray, rng: np.random.Generator, dpi: float | None = None) -> np.ndarray:
    """A photo on a desk: curled, turned, in perspective, unevenly lit, with a shadow across."""
    image = _curl(_at_dpi(page, dpi or rng.uniform(150, 300)), rng)
    height, width = image.shape
    corners = np.array([(0, 0), (width, 0), (width, height), (0, height)], np.float32)
    angle = np.radians(rng.uniform(-15, 15) + 90 * rng.integers(4))
    turn = np.array([[np.cos(angle), np.sin(angle)], [-np.sin(angle), np.cos(angle)]])
    seen = (corners + rng.uniform(-0.08, 0.08, (4, 2)) * width) @ turn
    margin = rng.uniform(0.01, 0.08) * width
    seen = (seen - seen.min(axis=0) + margin).astype(np.float32)
    size = tuple(int(side) for side in seen.max(axis=0) + margin)
    homography = cv2.getPerspectiveTransform(corners, seen)
    image = cv2.warpPerspective(image, homography, size, borderValue=rng.uniform(30, 220))
    lit = (image * np.float32(0.85) + np.float32(25)) * _light(size, rng)
    return _sensor(lit, rng, blur=rng.uniform(0.6, 1.3), grain=rng.uniform(2, 5))


def _at_dpi(page: np.ndarray, dpi: float) -> np.ndarray:
    scale = dpi * _PAPER_INCHES / max(page.shape)
    return cv2.resize(page, None, fx=scale, fy=scale, interpolation=cv2.INTER_AREA)


def _curl(image: np.ndarray, rng: np.random.Generator) -> np.ndarray:
    height, width = image.shape
    shifts = rng.normal(0, 0.5 * width / 210, (2, 4, 3)).astype(np.float32)  # 0.5 mm
    dx, dy = (cv2.resize(s, (width, height), interpolation=cv2.INTER_CUBIC) for s in shifts)
    dx += np.arange(width, dtype=np.float32)
    dy += np.arange(height, dtype=np.float32)[:, None]
    return cv2.remap(image, dx, dy, cv2.INTER_LINEAR, borderMode=cv2.BORDER_REPLICATE)


def _light(size: tuple[int, ...], rng: np.random.Generator) -> np.ndarray:
    lamp = rng.uniform(0.6, 1, (3, 3)).astype(np.float32)
    shadow = np.ones((200, 200), np.float32)
    centre = tuple(int(v) for v in rng.uniform(0, 200, 2))
    axes = tuple(int(v) for v in rng.uniform(25, 90, 2))
    cv2.ellipse(shadow, centre, axes, rng.uniform(0, 180), 0, 360, rng.uniform(0.55, 1), -1)
    shadow = cv2.GaussianBlur(shadow, (0, 0), rng.uniform(1, 6))
    return cv2.resize(cv2.resize(lamp, (200, 200), interpolation=cv2.INTER_CUBIC) * shadow, size)


def _sensor(tones: np.ndarray, rng: np.random.Generator, blur: float, grain: float) -> np.ndarray:
    soft = cv2.GaussianBlur(np.ascontiguousarray(tones), (0, 0), blur)
    soft += rng.standard_normal(soft.shape, np.float32) * np.float32(grain)
    quality = [cv2.IMWRITE_JPEG_QUALITY, int(rng.uniform(55, 90))]
    jpeg = cv2.imencode(".jpg", np.clip(soft, 0, 255).astype(np.uint8), quality)[1]
    return cv2.imdecode(jpeg, cv2.IMREAD_GRAYSCALE)
