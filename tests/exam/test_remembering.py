"""Remembered totals are the grades that marking afresh gives, whatever has changed and how."""

import random
import shutil
import subprocess
from contextlib import closing
from datetime import timedelta
from fractions import Fraction

import pytest

from quizgen.course import marks as marks_module
from quizgen.course.marks import Marks
from quizgen.exam import decisions, hand_in, late, log, scans
from quizgen.exam.remembering import disk, tracker
from quizgen.exam.results import current_results
from quizgen.exam.sitting import attempts, saving
from quizgen.exam.sitting.renaming import correct_student
from quizgen.exam.store import ExamStore
from quizgen.exam.students import Student
from quizgen.workflows import generating, grading, regrading
from tests.support.running import COMMAND
from tests.web.sites import area_of, make_exam

CLASS = [Student(who) for who in ("ada", "b/2", "zoë\t'\"", "7004", "7005")]
FIELDS = ("absent", "handed_in", "provisional", "points", "max_points", "grade", "passed")


@pytest.fixture
def folder(tmp_path):
    return make_exam(tmp_path, students=CLASS) / "out"


def told(result):
    return [getattr(result, name) for name in (*FIELDS, "decimals", "penalty")]


def write(store, who, area, source=log.BROWSER, state=""):
    typed = {"1a": str(area), "1b": str(2 * area)}
    log.append_answers(store, [log.Answer(who, *each, source, state) for each in typed.items()])


def area(store, who):
    return area_of(store.sheet(store.exam(), who))


def correct(store, **correction):
    regrading.record(store, regrading.propose(store, regrading.Correction(**correction)))


def hours_ago(count):
    return (hand_in.present() - timedelta(hours=count)).isoformat()


def answer_after_closing(store, who):
    late.keep(store, who, {"1c": "30°"}, hand_in.present() + timedelta(days=400))


def attempt_again(store, who):
    owner = store.sheet(store.exam(), who).owner
    generating.add_attempt(store, owner)
    again = attempts.sittings(store, owner)[-1].id
    write(store, again, area(store, again) + 1000)
    saving.hand_in(store, again, hand_in.present())


def rename(store, who):
    owner = store.sheet(store.exam(), who).owner
    correct_student(store, owner, Student(f"{owner}0"))


def by_command(store, who):
    subprocess.run([*COMMAND, "answer", store.folder, who, "1c", "30°"], check=True)


CHANGES = [
    lambda store, who: write(store, who, area(store, who)),
    lambda store, who: write(store, who, area(store, who) + 777),
    lambda store, who: write(store, who, 11, log.SCANNER, "smudged"),
    lambda store, who: scans.set_accepts_wrong(store, not scans.accepts_wrong(store)),
    lambda store, who: scans.add_page(store, who, 1, who, "scan.pdf", by_hand=False),
    lambda store, who: decisions.settle_answer(store, who, "1a", "5"),
    lambda store, who: decisions.override_mark(store, who, "1d", Fraction(1, 3), "Half said."),
    lambda store, who: saving.hand_in(store, who, hand_in.present()),
    lambda store, who: correct(store, void=["1b"]),
    lambda store, who: correct(store, bonus={None: "0.5"}),
    lambda store, who: hand_in.set_times(store, None, "+9d", hours_ago(30)),
    lambda store, who: hand_in.set_times(store, None, "+9d", late={"penalty": "25%/day"}),
    lambda store, who: hand_in.extend(store, who, "+20d"),
    lambda store, who: attempts.set_counts(store, "last"),
    lambda store, who: attempts.set_access(store, {who: attempts.Access("new", True)}),
    lambda store, who: generating.add_students(store, [Student(f"after {who}")]),
    lambda store, who: grading.grade(store.folder, pdf=False),
    answer_after_closing,
    attempt_again,
    attempt_again,
    rename,
    by_command,
]


def check(marks, folder, rng):
    """Asked in any order, since each way of asking leaves something for the next."""
    with ExamStore(folder) as store:
        fresh = current_results(store)
    who = rng.choice(list(fresh.attempts))

    def own():
        assert [*map(told, marks.totals(folder, who).sheets)] == [*map(told, fresh.attempts[who])]

    def grades():
        counted = {r.sheet.student.id: told(r) for r in fresh.counted.students}
        assert {who: told(t) for who, t in marks.totals(folder).counted.items()} == counted

    def every_mark():
        assert marks.results(folder) == fresh

    for ask in rng.sample([own, grades, every_mark], rng.randint(1, 3)):
        ask()


@pytest.mark.parametrize("seed", range(2))
def test_remembered_and_fresh_agree_after_every_kind_of_change(folder, seed):
    rng, copies = random.Random(seed), []
    with ExamStore(folder) as store:
        hand_in.set_times(store, hours_ago(99), "+9d", hours_ago(2), {"penalty": "10%/day"})
        for student in CLASS[:-1]:
            write(store, student.id, area(store, student.id))
    with closing(Marks()) as running:

        def check_both():
            # Whichever comes second finds the file that the first has written.
            with closing(Marks()) as restarted:
                for marks in rng.sample([running, restarted], 2):
                    check(marks, folder, rng)

        for number, change in enumerate(rng.sample(CHANGES, len(CHANGES))):
            copies.append(shutil.copy(folder / "exam.db", folder.parent / f"{number}.db"))
            with ExamStore(folder) as store:
                change(store, rng.choice(store.students()).id)
            check_both()
        for restore in (shutil.copy2, shutil.move, shutil.copy2, shutil.move):
            restore(copies.pop(rng.randrange(len(copies))), folder / "exam.db")
            check_both()


def test_a_new_classmate_shows_whose_work_an_answer_was(folder):
    newcomer = Student("7006")
    with ExamStore(folder) as store, closing(Marks()) as marks:
        with store.scratch_copy() as copy:
            generating.add_students(copy, [newcomer])
            write(store, "ada", area(copy, newcomer.id))
        # Twice a wrong area follows through, until that area is known to be somebody's key.
        assert marks.totals(folder).counted["ada"].points == 1
        generating.add_students(store, [newcomer])
        assert marks.totals(folder).counted["ada"].points == 0


@pytest.fixture
def marked(monkeypatch):
    """The ids in each batch that is marked."""
    batches, results_of = [], tracker.results_of
    monkeypatch.setattr(tracker, "results_of", lambda *a: batches.append(a[1]) or results_of(*a))
    return batches


def points_after_a_start(folder):
    with closing(Marks()) as marks:
        return marks.totals(folder).counted["ada"].points


def test_a_start_marks_only_what_has_changed_since_a_command_marked(folder, marked):
    grading.grade(folder, pdf=False)
    assert (points_after_a_start(folder), marked) == (0, [])
    with ExamStore(folder) as store:
        for who in ("ada", "7004"):
            write(store, who, area(store, who))
    assert (points_after_a_start(folder), points_after_a_start(folder)) == (2, 2)
    assert marked == [["ada", "7004"]]


def test_totals_that_are_damaged_or_of_other_code_are_not_trusted(folder, marked, monkeypatch):
    with ExamStore(folder) as store:
        write(store, "ada", area(store, "ada"))
    points_after_a_start(folder)
    whole = (kept := folder / disk.FILE).read_bytes()
    for damaged in (whole.replace(b'"2"', b'"3"'), whole[:200], b""):
        kept.write_bytes(damaged)
        assert points_after_a_start(folder) == 2
    monkeypatch.setattr(disk, "marker", lambda: b"another version")
    points_after_a_start(folder)
    kept.unlink()
    kept.mkdir()
    assert (points_after_a_start(folder), len(marked)) == (2, 6)


def test_only_the_exams_last_looked_at_keep_their_marks(folder, marked, monkeypatch):
    monkeypatch.setattr(marks_module, "_MOST_SHEETS", 2 * len(CLASS))
    second, third = (shutil.copytree(folder, folder.parent / name) for name in "23")
    with closing(Marks()) as marks:
        for each in (folder, second, folder, third, folder):
            marks.results(each)
        assert len(marks.totals(second).sheets) == len(CLASS)
        assert len(marked) == 3
        marks.results(second)
        assert len(marked) == 4
