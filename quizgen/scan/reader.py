"""Read every question on an answer page, knowing nothing of the key."""

from dataclasses import dataclass

import cv2
import numpy as np

from quizgen.exam.combs import AnswerField, AnswerPage, Comb, CombShape, Rect
from quizgen.scan.cells import EMPTY, STRUCK, Pixels
from quizgen.scan.characters import DIGIT, OPTION, SIGNS, Character, classify, likeliest
from quizgen.scan.digits import with_closer_look
from quizgen.scan.finding import FoundPage
from quizgen.scan.imaging import to_jpeg, window
from quizgen.scan.ink import Ink, find_ink, row_of
from quizgen.scan.loading import Scan
from quizgen.scan.readings import Doubt, Reading
from quizgen.scan.spelling import spell
from quizgen.scan.straighten import straighten

# Lenient, as a reading counts only if it also lands on the key.
_LEAST_CONFIDENCE = 0.3
_MOST_STRUCK_ODDS = 0.5  # in a whole comb
_TRACE_MM2 = 0.15
_STROKE_MM2 = 0.5
_WRITING_MM2 = 8.0
_CROP_SCALE = 0.7
_NOTHING = Character(EMPTY, confidence=1, struck_odds=0)


@dataclass(frozen=True)
class _Entry:
    """What one comb holds. It is `cancelled` if struck out as a whole."""

    comb: Comb
    text: str
    doubt: Doubt | None
    cancelled: bool = False

    @property
    def is_a_smudge(self) -> bool:
        return self.doubt is not None and not self.text.strip("?0.,°′″ ")


def read_page(found: FoundPage, page: AnswerPage, decimal_mark: str = ".") -> dict[str, Reading]:
    """The readings by label. Raises QuizgenError if the page's boxes cannot be located."""
    darkness = straighten(found, page)
    ink = find_ink(darkness, page, found.scan.whitened)
    odds = classify(
        darkness, [box for field in page.fields for comb in field.combs for box in comb.boxes]
    )
    numbers = (comb for field in page.fields if not field.shape.options for comb in field.combs)
    odds |= with_closer_look(darkness, {box: odds[box] for comb in numbers for box in comb.cells})
    readings = {}
    for field in page.fields:
        entries = [_read_comb(field.shape, comb, odds, ink, decimal_mark) for comb in field.combs]
        if used := [entry for entry in entries if entry.text or entry.doubt]:
            text, doubt = _choose(field, used, ink)
        else:
            text, doubt = "", _doubt_of_blank(field, ink, found.scan)
        readings[field.label] = Reading(text, doubt, _crop(darkness, row_of(field, page)))
    return readings


def _read_comb(
    shape: CombShape, comb: Comb, odds: dict[Rect, Pixels], ink: Ink, decimal_mark: str
) -> _Entry:
    if shape.options:
        cells = [likeliest(odds[box], OPTION) for box in comb.cells]
    else:
        cells = [
            _NOTHING if ink.is_only_dust(box) else likeliest(odds[box], DIGIT) for box in comb.cells
        ]
    signs = [likeliest(odds[comb.sign], SIGNS[shape.sign])] if comb.sign else []
    characters = [*cells, *signs]
    if _is_cancelled(characters):
        return _Entry(comb, "", Doubt.STRUCK_OUT, cancelled=True)
    sign = signs[0].text if signs else EMPTY
    text, doubt = spell(shape, "".join(cell.text for cell in cells), sign, decimal_mark)
    if sum(character.struck_odds for character in characters) > _MOST_STRUCK_ODDS or "?" in text:
        doubt = Doubt.STRUCK_OUT
    elif any(character.confidence < _LEAST_CONFIDENCE for character in characters):
        doubt = Doubt.LOW_CONFIDENCE
    elif any(
        character.text == EMPTY and ink.within(box.grown(-1.5)) > _STROKE_MM2
        for character, box in zip(characters, comb.boxes, strict=True)
    ):
        doubt = Doubt.STRAY_INK
    return _Entry(comb, text, doubt)


def _is_cancelled(characters: list[Character]) -> bool:
    written = [character for character in characters if character.text != EMPTY]
    struck = sum(character.text == STRUCK and character.confidence > 0.7 for character in written)
    return struck > len(written) / 2


def _choose(field: AnswerField, used: list[_Entry], ink: Ink) -> tuple[str, Doubt | None]:
    standing = [entry for entry in used if not entry.cancelled]
    if not standing:
        return "", Doubt.STRUCK_OUT
    if not field.shape.options and any(not entry.doubt for entry in standing):
        standing = [entry for entry in standing if not entry.is_a_smudge]
    if len(standing) > 1:
        return standing[1].text or standing[0].text, Doubt.BOTH_COMBS
    (answer,) = standing
    struck = tuple(entry.comb for entry in used if entry.cancelled)
    if not answer.doubt and ink.outside(field, struck) > _STROKE_MM2:
        return answer.text, Doubt.STRAY_INK
    return answer.text, answer.doubt


def _doubt_of_blank(field: AnswerField, ink: Ink, scan: Scan) -> Doubt | None:
    """Nobody checks a blank, so it must be beyond doubt."""
    boxes = (box for comb in field.combs for box in comb.boxes)
    if ink.within(row_of(field, ink.page)) > _TRACE_MM2 or any(map(ink.hints_at_a_stroke, boxes)):
        return Doubt.STRAY_INK
    if ink.below_rows() > _WRITING_MM2:
        return Doubt.WRITING_ELSEWHERE
    if scan.black_and_white:
        return Doubt.BLACK_AND_WHITE
    if not all(map(ink.would_show_pencil, field.combs)) or (scan.whitened and ink.is_pale()):
        return Doubt.POOR_IMAGE
    return None


def _crop(darkness: Pixels, row: Rect) -> bytes:
    cut = cv2.resize(
        darkness[window(row)], None, fx=_CROP_SCALE, fy=_CROP_SCALE, interpolation=cv2.INTER_AREA
    )
    # The curve deepens faint pencil and leaves paper white.
    return to_jpeg((255 * (1 - np.clip(cut, 0, 1)) ** 2).astype(np.uint8))
