"""Which answer pages a scan shows, and whose they are."""

from dataclasses import dataclass
from typing import Any

import cv2
import numpy as np
import zxingcpp

from quizgen.exam.definition.combs import AnswerPage, PageCode, Rect
from quizgen.scan.cells import Pixels
from quizgen.scan.corners import Placement, find_placements, find_squares, place_by_code
from quizgen.scan.imaging import cut_out, project, to_jpeg
from quizgen.scan.loading import Scan, shrink

_MOST_PLACEMENTS = 6
_CODE_SLACK_MM = 5
_PICTURE_SIDE = 1400


@dataclass(frozen=True, eq=False)
class FoundPage:
    """`code` is None if it cannot be read; `placements` is empty if the corners are not in view."""

    scan: Scan
    code: PageCode | None
    placements: tuple[Placement, ...]


def find_pages(scan: Scan, frame: AnswerPage) -> tuple[FoundPage, ...]:
    """The answer pages in a scan, of any exam: none for other papers, and seldom more than one.

    `frame` is any page of the exam's layout. Only its corners and its code's square are used.
    """
    codes = _decode(scan.grey)
    squares = find_squares(scan.grey, codes.values())
    placements = find_placements(squares, frame)
    if codes:
        return tuple(
            FoundPage(scan, code, _around_code(scan.grey, squares, placements, frame, outline))
            for code, outline in codes.items()
        )
    speckled = [p for p in placements[:40] if _shows_a_code(scan.grey, p, frame)]
    for placement in speckled[:_MOST_PLACEMENTS]:
        if code := _decode_closely(scan.grey, placement, frame):
            centre = project(placement.homography, np.array(frame.qr.centre))
            return (FoundPage(scan, code, _agreeing(placements, frame, centre)),)
    framed = [p for p in placements if p.corners_seen == 4 and p not in speckled]
    likely = sorted([*speckled, *framed], key=lambda placement: -placement.corners_seen)
    return (FoundPage(scan, None, tuple(likely[:_MOST_PLACEMENTS])),) if likely else ()


def page_picture(found: FoundPage, frame: AnswerPage) -> bytes:
    """The whole page as a JPEG, upright if possible, for a person to identify or check."""
    grey = found.scan.grey
    if found.placements:
        paper = Rect(0, 0, frame.width, frame.height)
        grey = cut_out(grey, found.placements[0].homography, paper, 10)
    return to_jpeg(shrink(grey, _PICTURE_SIDE))


def _decode(grey: Pixels) -> dict[PageCode, Pixels]:
    """Each of our codes, with its vertices."""
    codes = {}
    only_qr: Any = zxingcpp.BarcodeFormat.QRCode  # the type of this argument varies by release
    for symbol in zxingcpp.read_barcodes(grey, only_qr):
        if code := PageCode.from_text(symbol.text):
            at = symbol.position
            points = at.top_left, at.top_right, at.bottom_right, at.bottom_left
            codes[code] = np.array([(point.x, point.y) for point in points], float)
    return codes


def _decode_closely(grey: Pixels, placement: Placement, frame: AnswerPage) -> PageCode | None:
    """A second try at a blurred or slanted code: straightened, enlarged and sharpened."""
    cut = cut_out(grey, placement.homography, frame.qr.grown(4), 10)
    soft = cv2.GaussianBlur(cut, (0, 0), 5)
    for boost in (0, 1, 2.5):
        sharp = cv2.addWeighted(cv2.GaussianBlur(cut, (0, 0), 1), 1 + boost, soft, -boost, 0)
        two_tones = cv2.threshold(sharp, 0, 255, cv2.THRESH_OTSU)[1]
        if codes := _decode(sharp) or _decode(two_tones):
            return next(iter(codes))
    return None


def _shows_a_code(grey: Pixels, placement: Placement, frame: AnswerPage) -> bool:
    around = cut_out(grey, placement.homography, frame.qr.grown(3), 3)
    dark = around < 0.65 * np.percentile(around, 90)
    inside = dark[9:-9, 9:-9]
    return bool(inside.mean() > 0.25 and inside.sum() > 0.8 * dark.sum())


def _around_code(
    grey: Pixels,
    squares: list[Pixels],
    placements: list[Placement],
    frame: AnswerPage,
    outline: Pixels,
) -> tuple[Placement, ...]:
    agreeing = _agreeing(placements, frame, outline.mean(axis=0))
    if agreeing and agreeing[0].corners_seen == 4:
        return agreeing
    return (*agreeing, *place_by_code(grey, squares, frame, outline))


def _agreeing(
    placements: list[Placement], frame: AnswerPage, centre: Pixels
) -> tuple[Placement, ...]:
    """Those that have the code in its place, so that it cannot be a neighbouring sheet's."""

    def miss(placement: Placement) -> float:
        on_page = project(np.linalg.inv(placement.homography), centre)
        return float(np.linalg.norm(on_page - frame.qr.centre))

    # Without its nearest corner, the code's place is known only roughly.
    near = [p for p in placements if miss(p) < _CODE_SLACK_MM * (1 if p.corners_seen == 4 else 2)]
    return tuple(near[:_MOST_PLACEMENTS])
