"""Measure scanning on simulated pages. Exits with status 1 if a target is missed.

    python -m benchmarks.scan.measure WRITERS_FILE

benchmarks/scan/writers.py describes the file. The sample exam Topografia A is generated, each
student fills in its answer pages in the digits of one real writer (signs, letters and strikes are
drawn), and the pages are degraded and go through `quizgen scan`. A faultless reviewer then settles
the queue, and each mark is compared with the mark of the same answer typed.

The exit status goes by the figures with each page scanned once. They are also given after the
pages that the command asks for are scanned again in grey.

While changing the reader use --split tune: the measuring writers are for the end.
"""

import argparse
import shutil
import sys
import tempfile
import time
from collections import Counter, defaultdict
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from fractions import Fraction
from functools import partial
from multiprocessing import get_context
from pathlib import Path

from benchmarks.scan.sitting import Script, sit
from benchmarks.scan.students import MIXED, ONLY_SLIPS, RIGHT, SLIP, STRUCK, UNRELATED
from benchmarks.scan.troubles import LETTER_ON_A4, TROUBLES
from benchmarks.scan.writers import SPLITS, load_writers
from quizgen.exam import log, scans
from quizgen.exam.grading.marking import grade_class
from quizgen.exam.results import current_results
from quizgen.exam.store import DATABASE, ExamStore
from quizgen.scan.workflow import take_in_scans
from quizgen.workflows.generating import generate, numbered_students
from quizgen.workflows.workers import cores

EXAM = Path(__file__).parents[2] / "exercises" / "exams" / "topografia-a.yaml"
MOST_REVIEWS = 350  # for 100 students


@dataclass(frozen=True)
class Outcome:
    """One answer. `fate` is "accepted", "blank", or the reason why it was reviewed."""

    script: Script
    kind: str
    fate: str
    deserves_full_marks: bool
    points_gained: Fraction


def simulate(
    folder: Path, digits: Path, split: str, mixed: int, slipping: int, trouble: str = ""
) -> list[Script]:
    """Write `folder`/exam, `folder`/pile and `folder`/grey."""
    exam, pile, seed = folder / "exam", folder / "pile", int.from_bytes(split.encode())
    pile.mkdir(parents=True)
    (grey := folder / "grey").mkdir()
    settings = b"seed: 1\n" + (b"paper: Letter\n" if trouble == LETTER_ON_A4 else b"")
    (folder / EXAM.name).write_bytes(settings + EXAM.read_bytes())
    generate(folder / EXAM.name, numbered_students(mixed + slipping), exam)
    with ExamStore(exam) as store:
        (layout,) = store.answer_layouts().values()
    writers = load_writers(digits, split)
    work = partial(
        sit,
        exam,
        layout=layout,
        writers=writers,
        seed=seed,
        pile=pile,
        in_grey=grey,
        trouble=trouble,
    )
    shares = [MIXED] * mixed + [ONLY_SLIPS] * slipping
    with ProcessPoolExecutor(cores(), mp_context=get_context("spawn")) as pool:
        return list(pool.map(work, range(len(shares)), shares, chunksize=5))


def review(store: ExamStore, scripts: list[Script]) -> list[Outcome]:
    exam, read = store.exam(), log.latest_answers(store)
    comma = exam.language.decimal_mark
    meant = {
        script.student: {
            label: log.Answer(script.student, label, made.meant.replace(".", comma), log.INSTRUCTOR)
            for label, made in script.attempts.items()
        }
        for script in scripts
    }
    fates: dict[tuple[str, str], str] = {}
    while waiting := list(current_results(store).needing_person()):
        for result, question, mark in waiting:
            who, label = result.sheet.student.id, question.label
            fates[who, label] = read[who][label].scan_state
            if mark.read is not None:
                fates[who, label] = "a later answer may follow from it"
        log.append_answers(store, [meant[r.sheet.student.id][q.label] for r, q, _ in waiting])
    typed = grade_class(exam, store.sheets(exam), meant, {}).students
    outcomes = []
    for script, got, due in zip(scripts, current_results(store).students, typed, strict=True):
        for question in exam.questions_on(got.sheet):
            mark, fair = got.marks[question.label], due.marks[question.label]
            outcomes.append(
                Outcome(
                    script,
                    script.attempts[question.label].kind,
                    fates.get(
                        (script.student, question.label), "accepted" if mark.typed else "blank"
                    ),
                    fair.points == fair.max_points,
                    mark.points - fair.points,
                )
            )
    return outcomes


def _accepted(outcomes: list[Outcome]) -> int:
    return sum(outcome.fate == "accepted" for outcome in outcomes)


def _share(outcomes: list[Outcome]) -> str:
    accepted = _accepted(outcomes)
    return f"{accepted} of {len(outcomes)} ({accepted / max(len(outcomes), 1):.2%})"


def _reviews(outcomes: list[Outcome]) -> float:
    """For 100 students, among those with answers of all kinds."""
    mixed = [outcome for outcome in outcomes if outcome.script.shares == MIXED]
    reviews = sum(outcome.fate not in ("accepted", "blank") for outcome in mixed)
    return 100 * reviews / max(1, len({outcome.script.student for outcome in mixed}))


def _breakdown(outcomes: list[Outcome]) -> None:
    for kind in MIXED:
        fates = Counter(outcome.fate for outcome in outcomes if outcome.kind == kind)
        print(f"{kind}: " + ", ".join(f"{n} {fate}" for fate, n in fates.most_common()))
    groups = defaultdict(list)
    for outcome in (o for o in outcomes if o.kind in RIGHT):
        script = outcome.script
        tones = "black and white" if script.device == "black_and_white" else "grey"
        for name in (f"{script.device}, {script.pen}", f"in {tones}", f"by {script.writer}"):
            groups[name].append(outcome)
    for name, some in sorted(groups.items()):
        print(f"right, {name}: {_share(some)}")


def report(usual: list[Outcome], opted: list[Outcome]) -> bool:
    """Print the figures without and with --accept-wrong, and say whether every target is met."""
    _breakdown(usual)
    right = [o for o in usual if o.kind in RIGHT]
    # A slip within the tolerance is a right answer.
    slips, unrelated, struck = (
        [o for o in usual if o.kind == kind and not o.deserves_full_marks]
        for kind in (SLIP, UNRELATED, STRUCK)
    )
    lost, lost_opted = (sum(o.points_gained < 0 for o in some) for some in (usual, opted))
    blanked = sum(o.fate == "blank" and o.kind != "blank" for o in usual)
    wrong = [o for o in opted if o.kind in (SLIP, UNRELATED) and not o.deserves_full_marks]
    print(f"reviews for 100 students: {_reviews(usual):.0f}")
    print(f"with --accept-wrong, wrong answers that need no review: {_share(wrong)}")
    return _judged(
        {
            f"right answers accepted: {_share(right)}": _accepted(right) >= 0.95 * len(right),
            f"answers that lost points to a misreading: {lost} of {len(usual)}": lost == 0,
            f"written answers taken as blank: {blanked}": blanked == 0,
            f"unrelated wrong answers accepted: {_share(unrelated)}": _accepted(unrelated) == 0,
            f"one-digit slips accepted: {_share(slips)}": _accepted(slips) <= len(slips) / 1000,
            f"struck-out answers accepted: {_share(struck)}": _accepted(struck) == 0,
            f"with --accept-wrong, answers that lost points: {lost_opted}": lost_opted == 0,
            f"with --accept-wrong, reviews for 100 students: {_reviews(opted):.0f}": (
                _reviews(opted) <= MOST_REVIEWS
            ),
        }
    )


def _judged(targets: dict[str, bool]) -> bool:
    for figure, met in targets.items():
        print("met   " if met else "MISSED", figure)
    return all(targets.values())


def _reviewed_copy(exam: Path, scripts: list[Script], accept_wrong: bool) -> list[Outcome]:
    with tempfile.TemporaryDirectory() as scratch:
        shutil.copy(exam / DATABASE, scratch)
        with ExamStore(Path(scratch)) as store:
            scans.set_accepts_wrong(store, accept_wrong)
            return review(store, scripts)


def measure(folder: Path, scripts: list[Script]) -> bool:
    exam, start = folder / "exam", time.process_time()
    taken = take_in_scans(exam, [folder / "pile"])
    seconds = time.process_time() - start
    read = sum(Path(p.origin.file).stem == f"{p.student}-{p.number}" for p in taken.pages)
    pages = len([*(folder / "pile").iterdir()])
    print("WITH EACH PAGE SCANNED ONCE")
    met = report(*(_reviewed_copy(exam, scripts, option) for option in (False, True)))
    met &= _judged(
        {
            f"pages identified and read: {read} of {pages}": read == pages,
            f"processor seconds a page: {seconds / pages:.2f}": seconds < pages,
        }
    )
    if again := [folder / "grey" / Path(p.origin.file).name for p in taken.pages if p.needs_grey]:
        print(f"\nWITH {len(again)} PAGE(S) SCANNED AGAIN IN GREY, AS THE COMMAND ASKS")
        take_in_scans(exam, again)
        report(*(_reviewed_copy(exam, scripts, option) for option in (False, True)))
    return met


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("writers", type=Path)
    parser.add_argument("--split", choices=SPLITS, default="measure")
    parser.add_argument("--mixed", type=int, default=150, help="students with answers of all kinds")
    parser.add_argument("--slipping", type=int, default=150, help="students who make only slips")
    parser.add_argument("--trouble", choices=TROUBLES, default="", help="on every page")
    given = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        sat = simulate(
            Path(scratch), given.writers, given.split, given.mixed, given.slipping, given.trouble
        )
        sys.exit(not measure(Path(scratch), sat))
