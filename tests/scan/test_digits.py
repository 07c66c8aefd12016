import cv2
import numpy as np
import pytest

from benchmarks.scan.hand import Hand
from quizgen.exam.definition.combs import BOX_HEIGHT, BOX_WIDTH, Rect
from quizgen.scan.cells import CLASSES, DIGIT_FORMS, PX_PER_MM, STRUCK, close_up
from quizgen.scan.digits import in_writers_style, with_closer_look

PLAIN_1, PLAIN_7, FLAGGED_1, BARRED_7 = 1, 7, 10, 11
BOXES = [Rect(10 + BOX_WIDTH * n, 10, BOX_WIDTH, BOX_HEIGHT) for n in range(10)]


def paper():
    return np.zeros((30 * PX_PER_MM, 80 * PX_PER_MM), np.float32)


@pytest.mark.parametrize(
    ("habits", "expected"), [([PLAIN_1, PLAIN_7], "7"), ([FLAGGED_1, BARRED_7], "1")]
)
@pytest.mark.parametrize("leaning", [0.3, 0.7])
def test_the_writers_other_digits_tell_a_flagged_1_from_a_7(habits, expected, leaning):
    forms = np.eye(len(DIGIT_FORMS))
    doubtful = leaning * forms[FLAGGED_1] + (1 - leaning) * forms[PLAIN_7]
    judged = in_writers_style(np.vstack([doubtful, forms[habits * 5]]))
    assert DIGIT_FORMS[judged[0].argmax()] == expected


def test_a_clear_digit_outweighs_the_writers_habit():
    forms = np.eye(len(DIGIT_FORMS))
    clear = 0.99 * forms[PLAIN_7] + 0.01 * forms[FLAGGED_1]
    assert in_writers_style(np.vstack([clear, forms[[FLAGGED_1, BARRED_7] * 8]]))[0, PLAIN_7] > 0.5


@pytest.mark.parametrize(
    ("radius", "shift", "tone"), [(12, (4, -10), 0.9), (16, (0, 0), 0.15), (18, (0, 8), 0.5)]
)
def test_a_close_up_is_alike_whatever_the_size_place_and_tone(radius, shift, tone):
    page = paper()
    centre = (np.array(BOXES[0].centre) * PX_PER_MM + shift).astype(int)
    cv2.circle(page, centre.tolist(), radius, tone, 3)
    picture = close_up(page, BOXES[0])
    rows, columns = np.nonzero(picture > 0.5)
    assert picture.max() > 0.9
    assert (rows.mean(), columns.mean()) == pytest.approx((13.5, 13.5), abs=0.6)
    assert np.ptp(rows) == pytest.approx(19, abs=2)


def test_a_closer_look_finds_the_digit_and_leaves_the_odds_of_a_strike():
    hand = Hand(paper().astype(np.uint8), PX_PER_MM, np.random.default_rng(0))
    for digit, box in zip("3141592687", BOXES, strict=True):
        hand.write(digit, box)
    clueless = np.zeros(len(CLASSES))
    clueless[:10], clueless[CLASSES.index(STRUCK)] = 0.06, 0.4
    odds = with_closer_look(hand.ink / np.float32(255), dict.fromkeys(BOXES, clueless))
    assert "".join(str(odds[box][:10].argmax()) for box in BOXES) == "3141592687"
    for box in BOXES:
        assert (odds[box].sum(), odds[box][CLASSES.index(STRUCK)]) == pytest.approx((1, 0.4))


@pytest.mark.parametrize("taken_for", [4, 7])
def test_a_long_flag_is_a_1_though_the_first_look_was_sure_of_another_digit(taken_for):
    hand = Hand(paper().astype(np.uint8), PX_PER_MM, np.random.default_rng(0))
    for box in BOXES:
        hand.trace(np.array([(-1.6, 0.4), (1, -2.8), (0.8, 2.8)]) + box.centre)
    sure = 0.99 * np.eye(len(CLASSES))[taken_for] + 0.01 / len(CLASSES)
    odds = with_closer_look(hand.ink / np.float32(255), dict.fromkeys(BOXES, sure))
    assert [CLASSES[odds[box].argmax()] for box in BOXES] == ["1"] * len(BOXES)


@pytest.mark.parametrize("tone", [0, 1])
def test_a_box_with_no_shape_in_it_has_a_close_up(tone):
    assert np.isfinite(close_up(paper() + tone, BOXES[0])).all()
