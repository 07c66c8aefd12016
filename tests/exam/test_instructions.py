"""The standard instructions speak only of what the exam's questions need."""

from pathlib import Path

import pytest

from tests.support.samples import pdf_pages, write

OWN, DIGITS, UNROUNDED = "Your numbers differ", "10 significant digits", "do not round"
CHOICE = """\
title: Capitals
statement: Think of Italy.
steps:
  city: {ask: Its capital, options: [{text: Rome, correct: true}, Milan]}
"""


@pytest.mark.parametrize(
    ("name", "said"),
    [("levelling-line", [OWN, UNROUNDED]), ("point-radii", [OWN, DIGITS]), ("choice.yaml", [])],
)
def test_the_sheet_gives_the_advice_that_fits(cli, name, said):
    write("choice.yaml", CHOICE)
    write("exam.yaml", f"title: Test\nseed: 7\nexercises: [{name}]\n")
    cli("generate", "exam.yaml", "--count", 1, "--out", "out")
    page = pdf_pages(next(Path("out").glob("sheets/*.pdf")))[0]
    assert [each for each in (OWN, DIGITS, UNROUNDED) if each in page] == said
