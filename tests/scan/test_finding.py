from io import BytesIO

import cv2
import numpy as np
import pytest
from PIL import Image

from benchmarks.scan.devices import phone, scanner
from benchmarks.scan.paper import draw_blank
from quizgen.errors import QuizgenError
from quizgen.exam.definition.combs import A4, LETTER, PageCode, Rect, decimal_comb, lay_out
from quizgen.scan.finding import find_pages, page_picture
from quizgen.scan.loading import Scan
from quizgen.scan.reader import read_page
from tests.scan.sheets import CODE, PAGE, QUESTIONS, TEXTS, find, paint, read, texts, written


def scanned(paper):
    return scanner(paper, np.random.default_rng(1), dpi=150)


@pytest.mark.parametrize(("device", "dpi"), [(scanner, 150), (scanner, 300), (phone, 170)])
def test_a_page_is_identified_and_read(device, dpi):
    (found,) = find(device(written(), np.random.default_rng(dpi), dpi))
    assert found.code == CODE
    assert texts(read_page(found, PAGE)) == TEXTS


def test_letter_paper():
    (page,) = lay_out(QUESTIONS, *LETTER)
    assert texts(read(scanned(written(page=page)), page)) == TEXTS


@pytest.mark.parametrize("quarter_turns", [0, 2])
def test_a_page_without_its_code_is_read_once_assigned(quarter_turns):
    paper = written()
    paint(paper, PAGE.qr, 255)
    (found,) = find(np.rot90(scanned(paper), quarter_turns).copy())
    assert found.code is None
    assert texts(read_page(found, PAGE)) == TEXTS


def test_a_page_assigned_to_the_wrong_layout_is_refused():
    paper = written()
    paint(paper, PAGE.qr.grown(-3), 0)
    (found,) = find(scanned(paper))
    (other,) = lay_out([(str(number), decimal_comb(5, 5)) for number in range(14)], *A4)
    with pytest.raises(QuizgenError, match=r"pile\.pdf: on page 3, the boxes are not those"):
        read_page(found, other)


@pytest.mark.parametrize("corner", [0, 2])
def test_one_corner_may_be_torn_off(corner):
    paper = written()
    paint(paper, PAGE.corners[corner].grown(2), 255)
    assert texts(read(scanned(paper))) == TEXTS


def test_half_a_page_is_identified_but_not_read():
    (found,) = find(written()[:1800])
    assert found.code == CODE
    with pytest.raises(QuizgenError, match="corners are not in view"):
        read_page(found, PAGE)


def test_two_pages_side_by_side_keep_their_own_answers():
    neighbour = PageCode("0000AAAA", 7, 1)
    pair = np.hstack([written(), draw_blank(PAGE, neighbour)])
    found = {page.code: page for page in find(cv2.pyrDown(pair))}
    assert texts(read_page(found[CODE], PAGE)) == TEXTS
    assert set(texts(read_page(found[neighbour], PAGE)).values()) == {""}


def test_other_papers_are_not_answer_pages():
    notes = written()
    for area in (*PAGE.corners, PAGE.qr):
        paint(notes, area.grown(1), 255)
    for x, y in ((30, 200), (90, 210), (95, 260), (25, 250)):
        paint(notes, Rect(x, y, 5, 5), 0)
    noise = np.random.default_rng(0).integers(0, 256, (900, 700), np.uint8)
    for grey in (scanned(notes), noise, np.zeros((1, 1), np.uint8), np.zeros((3, 3000), np.uint8)):
        assert find_pages(Scan("notes.png", 1, grey), PAGE) == ()


def test_the_picture_of_a_page_is_upright():
    (found,) = find(np.rot90(cv2.pyrDown(written())).copy())
    picture = np.asarray(Image.open(BytesIO(page_picture(found, PAGE))))
    assert picture.shape == (1400, 990)
    assert picture[:700].mean() < picture[700:].mean()


def test_the_corners_are_found_among_many_larger_blots():
    paper = written()
    for index in range(10):
        paint(paper, Rect(40 + 11 * (index % 5), 220 + 11 * (index // 5), 6, 6), 0)
    (found,) = find(paper)
    assert found.placements[0].corners_seen == 4
