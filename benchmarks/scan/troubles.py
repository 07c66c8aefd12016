"""Paper as it really comes: thin, of the wrong size, or filled in against the instructions."""

from dataclasses import replace

import cv2
import numpy as np

from benchmarks.scan.paper import PX_PER_MM, Entry
from quizgen.exam.definition.combs import A4, DECIMAL_MARK, LETTER, CombShape

SHOW_THROUGH, CROSSING, COMMA = "show-through", "crossing-lines", "comma-in-a-box"
A4_ON_LETTER, LETTER_ON_A4 = "a4-on-letter", "letter-on-a4"
TROUBLES = SHOW_THROUGH, CROSSING, COMMA, A4_ON_LETTER, LETTER_ON_A4
OTHER_PAPER = {A4_ON_LETTER: LETTER, LETTER_ON_A4: A4}
PRINTINGS = "shrunk", "from the top left", "centred"
_UNPRINTABLE_MM = 4


def showing_through(front: np.ndarray, back: np.ndarray, strength: float) -> np.ndarray:
    """`strength` is how dark the black of the back looks from the front."""
    behind = cv2.resize(1 - back[:, ::-1] / np.float32(255), front.shape[::-1])
    blurred = cv2.GaussianBlur(behind, (0, 0), 0.12 * PX_PER_MM)
    return (front * (1 - strength * blurred)).astype(np.uint8)


def printed_on(page: np.ndarray, paper_mm: tuple[float, float], printing: str) -> np.ndarray:
    """The page on other paper, in one of the PRINTINGS."""
    paper = np.round(np.array(paper_mm) * PX_PER_MM).astype(int)
    size, edge = np.array(page.shape[::-1]), _UNPRINTABLE_MM * PX_PER_MM
    scale = ((paper - 2 * edge) / size).min() if printing == "shrunk" else 1
    x, y = (0, 0) if printing == "from the top left" else (paper - scale * size) / 2
    placing = np.array([[scale, 0, x], [0, scale, y]], float)
    sheet = cv2.warpAffine(page, placing, paper.tolist(), borderValue=255)
    return np.pad(sheet[edge:-edge, edge:-edge], edge, constant_values=255)


def with_comma(shape: CombShape, entry: Entry) -> Entry:
    """The decimal comma takes a box, if one is to spare before or after the digits."""
    if len(shape.groups) < 2 or shape.groups[-2].mark != DECIMAL_MARK:
        return entry
    cut = shape.digits - shape.groups[-1].digits
    whole, fraction = entry.cells[:cut], entry.cells[cut:]
    if fraction.endswith(" "):
        return replace(entry, cells=f"{whole},{fraction[:-1]}")
    if len(shape.groups) == 2 and whole.startswith(" "):
        return replace(entry, cells=f"{whole[1:]},{fraction}")
    return entry
