"""Measure scanning on simulated pages. Exits with status 1 if a target is missed.

python -m benchmarks.scan.measure MNIST_FOLDER

Each answer has ten digits, taken from MNIST (LeCun, Cortes and Burges); signs, letters and
strikes are drawn. An answer is accepted if it reads clean and equals the key in every digit.
While changing the reader use --split tune, and keep the measuring digits for the final figures.
"""

import argparse
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import cv2
import numpy as np

from benchmarks.scan import devices
from benchmarks.scan.mnist import SPLITS, load_digits
from benchmarks.scan.paper import draw_blank, fill_in
from benchmarks.scan.students import KINDS, QUESTIONS, Attempt, attempt
from quizgen.errors import QuizgenError
from quizgen.exam.combs import A4, AnswerPage, PageCode, lay_out
from quizgen.scan.finding import find_pages
from quizgen.scan.loading import load_scans
from quizgen.scan.reader import read_page
from quizgen.scan.readings import Reading, State

DEVICES = (devices.scanner, devices.phone, devices.scanner, devices.phone, devices.black_and_white)
PENS = {"pen": 0.85, "pencil": 0.45, "faint pencil": 0.2}
PEN_SHARES = (0.7, 0.2, 0.1)


@dataclass(frozen=True)
class Trial:
    """One page. `readings` is empty if it was not identified or could not be read."""

    device: str
    pen: str
    attempts: dict[str, Attempt]
    readings: dict[str, Reading]
    seconds: float


def trials(
    students: int, images: dict[str, np.ndarray], seed: int, folder: Path
) -> Iterator[Trial]:
    for student in range(students):
        rng = np.random.default_rng([seed, student])
        device = DEVICES[student % len(DEVICES)]
        pen = str(rng.choice(list(PENS), p=PEN_SHARES))
        for page in lay_out(QUESTIONS, *A4):
            code = PageCode("0123ABCD", student, page.number)
            attempts = {field.label: attempt(field.shape, rng) for field in page.fields}
            entries = {label: made.entries for label, made in attempts.items()}
            written = fill_in(draw_blank(page, code), page, entries, rng, images, PENS[pen])
            file = folder / "page.png"
            cv2.imwrite(str(file), device(written, rng))
            start = time.process_time()
            readings = _read(file, page, code)
            yield Trial(device.__name__, pen, attempts, readings, time.process_time() - start)


def _read(file: Path, page: AnswerPage, code: PageCode) -> dict[str, Reading]:
    (scan,) = load_scans(file)
    found = find_pages(scan, page)
    try:
        return read_page(found[0], page) if [each.code for each in found] == [code] else {}
    except QuizgenError:
        return {}


def outcomes(pages: list[Trial], *kinds: str) -> Counter[str]:
    """How many answers of these kinds were accepted, taken as blank, or sent to review, and why."""
    counts: Counter[str] = Counter()
    for page in pages:
        for label, made in page.attempts.items():
            if made.kind not in kinds:
                continue
            reading = page.readings.get(label)
            if reading is None:
                counts["page unread"] += 1
            elif reading.state is State.CLEAN:
                misread = "" if reading.text == made.meant else ", misread"
                counts["accepted" if reading.text == made.key else f"clean{misread}"] += 1
            else:
                counts[reading.doubt or "blank"] += 1
    return counts


def report(pages: list[Trial]) -> bool:
    """Print the figures, and say whether every target is met."""
    right_kinds = "right", "right, written again"
    for kind in KINDS:
        print(f"{kind}: " + ", ".join(f"{n} {k}" for k, n in outcomes(pages, kind).most_common()))
    for device, pen in sorted({(page.device, page.pen) for page in pages}):
        some = outcomes([p for p in pages if (p.device, p.pen) == (device, pen)], *right_kinds)
        print(f"{device}, {pen}: {some['accepted']} of {some.total()} right answers accepted")
    right = outcomes(pages, *right_kinds)
    slips = outcomes(pages, "wrong by one digit")
    struck = outcomes(pages, "right, struck out")
    read = sum(bool(page.readings) for page in pages)
    lost = outcomes(pages, *(kind for kind in KINDS if kind != "blank"))["blank"]
    unrelated = outcomes(pages, "wrong, unrelated")["accepted"]
    revived = struck["accepted"] + struck["clean, misread"]
    share = right["accepted"] / right.total()
    seconds = [page.seconds for page in pages]
    targets = {
        f"pages identified and read: {read} of {len(pages)}": read == len(pages),
        f"right answers accepted: {share:.1%} of {right.total()}": share >= 0.95,
        f"written answers taken as blank: {lost}": lost == 0,
        f"unrelated wrong answers accepted: {unrelated}": unrelated == 0,
        f"one-digit slips accepted: {slips['accepted']} of {slips.total()}": (
            slips["accepted"] <= slips.total() / 1000
        ),
        f"struck-out answers read as clean: {revived} of {struck.total()}": revived == 0,
        f"processor seconds a page: mean {np.mean(seconds):.2f}, most {max(seconds):.2f}": (
            np.mean(seconds) < 1
        ),
    }
    for figure, met in targets.items():
        print("met   " if met else "MISSED", figure)
    return all(targets.values())


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("mnist", type=Path)
    parser.add_argument("--split", choices=[*SPLITS, "strokes"], default="measure")
    parser.add_argument("--students", type=int, default=170)
    options = parser.parse_args()
    cv2.setNumThreads(1)
    digits = {} if options.split == "strokes" else load_digits(options.mnist, options.split)
    seed = int.from_bytes(options.split.encode())
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(not report(list(trials(options.students, digits, seed, Path(scratch)))))
