"""As a program of its own, `generate` lays out a small class while it checks the exam."""

import subprocess
import sys
from pathlib import Path

import numpy as np
import pypdfium2
import pytest

from tests.support.samples import BOX, HANDOUT_EXAM, pdf_pages, write

# It reports two cores wherever it runs, and each time that it builds the documents.
PROGRAM = """
from quizgen.cli import start
from quizgen.workflows import generating, sheet_jobs, workers

def noting(work):
    return lambda *arguments: print(work.__name__) or work(*arguments)

workers.cores = lambda: 2
generating.head_start = noting(generating.head_start)
sheet_jobs.SheetJob.documents = noting(sheet_jobs.SheetJob.documents)
start()
"""
GENERATE = ("generate", "exam.yaml", "--count", "4", "--out", "out")


def run():
    command = [sys.executable, "-c", PROGRAM, *GENERATE]
    return subprocess.run(command, capture_output=True, encoding="utf-8")


def pictures(path):
    return [page.render().to_numpy() for page in pypdfium2.PdfDocument(Path(path).read_bytes())]


def test_its_pages_are_those_of_the_stored_exam(cli):
    write("exam.yaml", HANDOUT_EXAM.read_text(encoding="utf-8"))
    assert run().stdout.split()[:3] == ["head_start", "documents", "out"]
    names = ["out/print.pdf", "out/key.pdf", "out/sheets/004.pdf"]
    early = [pictures(name) for name in names]
    for name in names:
        Path(name).unlink()
    cli(*GENERATE)
    for name, pages in zip(names, early, strict=True):
        assert len(pages) == len(pdf_pages(name)) > 0
        assert all(map(np.array_equal, pages, pictures(name)))


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("2 * (w + d)", "w * d + 0.001", "is within tolerance"),
        ("half * 6", "sqrt(half - 9000)", "of 10000 draws"),
        ("by {{ d }}.", "by {% if d > 'x' %}{{ d }}{% endif %}.", "a number with a word"),
    ],
)
def test_a_flawed_exam_is_refused_in_the_words_of_the_check(cli, old, new, cause):
    write("box.yaml", BOX.replace(old, new))
    write("exam.yaml", "title: Boxes\nexercises: [box.yaml]\n")
    refused = run()
    assert (refused.returncode, refused.stderr) == (2, cli.error(*GENERATE, "--no-pdf"))
    assert cause in refused.stderr
    assert not Path("out").exists()
