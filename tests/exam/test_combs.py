from itertools import combinations

import pytest

from quizgen.errors import QuizgenError
from quizgen.exam.definition.combs import (
    A4,
    LETTER,
    PageCode,
    choice_comb,
    decimal_comb,
    lay_out,
    layout_from_json,
    layout_to_json,
    sexagesimal_comb,
)

SHAPES = [
    *(decimal_comb(whole, 3, sign) for whole in range(1, 18) for sign in ("", "+-", "NS")),
    *(sexagesimal_comb(3, places, sign) for places in range(8) for sign in ("", "+-", "EW")),
    *(choice_comb(options) for options in range(2, 13)),
    decimal_comb(1, 0),
]
QUESTIONS = [(f"{number}a", shape) for number, shape in enumerate(SHAPES, 1)]


def printed_areas(page):
    yield from (*page.corners, page.qr.grown(2), page.header, *page.headings, page.footer)
    for field in page.fields:
        yield from filter(None, (field.label_area, field.unit_area))
        for comb in field.combs:
            yield from (*comb.boxes, *(mark.area for mark in comb.marks))
            yield from filter(None, [comb.sign_caption])


def overlap(a, b):
    across = min(a.right, b.right) - max(a.x, b.x)
    down = min(a.bottom, b.bottom) - max(a.y, b.y)
    return min(across, down) > 1e-6


@pytest.mark.parametrize("paper", [A4, LETTER])
def test_nothing_overlaps_or_nears_the_edge(paper):
    pages = lay_out(QUESTIONS, *paper)
    assert [(field.label, field.shape) for page in pages for field in page.fields] == QUESTIONS
    for page in pages:
        areas = list(printed_areas(page))
        assert min(min(a.x, a.y, paper[0] - a.right, paper[1] - a.bottom) for a in areas) > 9.999
        assert not [pair for pair in combinations(areas, 2) if overlap(*pair)]


@pytest.mark.parametrize("paper", [A4, LETTER])
@pytest.mark.parametrize("shape", [decimal_comb(8, 3, "+-"), sexagesimal_comb(3, 4, "EW")])
def test_a_typical_exam_takes_two_pages(paper, shape):
    pages = lay_out([(str(number), shape) for number in range(25)], *paper)
    assert [page.number for page in pages] == [1, 2]


def test_no_questions_need_no_page():
    assert lay_out([], *A4) == ()


def test_a_sign_comes_first_and_a_hemisphere_last():
    shapes = [("a", decimal_comb(2, 1, "+-")), ("b", sexagesimal_comb(2, 4, "NS"))]
    signed, latitude = (field.combs[0] for field in lay_out(shapes, *A4)[0].fields)
    assert signed.sign.right < signed.cells[0].x
    assert latitude.sign.x > latitude.cells[-1].right
    assert [mark.text for mark in latitude.marks] == ["°", "′", ".", "″"]
    assert len(latitude.cells) == 10


def test_oversized_combs_are_refused():
    with pytest.raises(QuizgenError, match="20 digits, not 21"):
        decimal_comb(11, 10)
    with pytest.raises(QuizgenError, match="not 13"):
        choice_comb(13)
    with pytest.raises(QuizgenError, match="question 1a"):
        lay_out([("1a", decimal_comb(10, 10))], 148, 210)


def test_the_layout_survives_json():
    pages = lay_out(QUESTIONS, *LETTER)
    assert layout_from_json(layout_to_json(pages)) == pages


def test_page_codes():
    assert PageCode("09AF33C1", 117, 2).to_text() == "QG:09AF33C1:117:2"
    assert PageCode.from_text("QG:09AF33C1:0:1") == PageCode("09AF33C1", 0, 1)
    with pytest.raises(ValueError, match="not a page code"):
        PageCode("09af33c1", 1, 1)


@pytest.mark.parametrize("text", ["", "hello", "QG:09AF33C1:1", "QG:09AF33C1:1:1\n"])
def test_other_codes_are_not_ours(text):
    assert PageCode.from_text(text) is None
