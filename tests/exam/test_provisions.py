import subprocess
from datetime import timedelta

import pikepdf
import pytest
from PIL import Image

from quizgen.errors import QuizgenError
from quizgen.exam import decisions, hand_in, late, provisions
from quizgen.exam.results import current_results
from quizgen.exam.sitting import attempts
from quizgen.exam.sitting.hand_in import Edit, Phase
from quizgen.exam.sitting.renaming import correct_student
from quizgen.exam.store import ExamStore
from quizgen.exam.students import Student
from quizgen.workflows.generating import generate
from tests.desk.courses import CLASS, add_exam, new_course


@pytest.fixture
def store(tmp_path):
    with ExamStore(add_exam(new_course(tmp_path))) as opened:
        yield opened


def test_extra_time_is_a_share_of_the_class_time(store):
    provisions.set_extra_time(store, {"7002": 25})
    hand_in.set_times(store, "2030-01-15 09:00", "2030-01-15 11:00")
    plan = hand_in.schedule(store)
    assert plan.deadline("7002") == hand_in.read_time("2030-01-15 11:30")
    after = hand_in.read_time("2030-01-15 11:29")
    assert (plan.phase(after, "7001"), plan.phase(after, "7002")) == (Phase.CLOSED, Phase.OPEN)


def test_extra_time_cannot_reopen_an_exam_whose_keys_are_out(store):
    provisions.set_extra_time(store, {"7002": 25})
    hand_in.set_times(store, "2020-01-15 09:00", "2020-01-15 11:00")
    hand_in.set_released(store, True)
    with pytest.raises(QuizgenError, match="feedback is released"):
        hand_in.set_times(store, None, "now")


def test_homework_is_final_once_handed_in(store):
    attempts.make_homework(store)
    hand_in.set_times(store, "now", "+1h")
    now = hand_in.present()
    hand_in.hand_in(store, "7001", now)
    with pytest.raises(hand_in.NotOpen):
        hand_in.save(store, "7001", {"1a": Edit("5", 0)}, now)
    plan, later = hand_in.schedule(store), now + timedelta(hours=2)
    assert (plan.phase(now, "7001"), plan.phase(now, "7002")) == (Phase.RELEASED, Phase.OPEN)
    assert not late.keep(store, "7001", {"1a": "5"}, later)
    assert late.keep(store, "7002", {"1a": "5"}, later)
    assert late.late_answers(store)[0].after_release


def test_a_corrected_id_keeps_its_sheet_and_marks(store):
    before = store.sheet(store.exam(), "7002")
    given = before.variants[0].given
    decisions.settle_answer(store, "7002", "1a", str(given["a"] * given["b"]))
    provisions.set_extra_time(store, {"7002": 25})
    correct_student(store, "7002", Student("7020", "Bruno Vero"))
    result = current_results(store, "7020").students[0]
    assert (result.points, result.sheet.token) == (1, before.token)
    assert provisions.extra_time(store) == {"7020": 25}


def test_large_print_letterhead_and_formula_sheet_reach_the_paper(tmp_path):
    exam, out = new_course(tmp_path) / "exam.yaml", tmp_path / "out"
    Image.new("RGB", (90, 30), "navy").save(tmp_path / "logo.png")
    exam.write_text(
        "title: Test\nexercises: [field]\nletterhead: '![](logo.png) Invented College'\n"
        "formula_sheet: Pythagoras wrote $a^2 + b^2 = c^2$.\n"
    )
    generate(exam, CLASS[:2], out, pdf=False)
    with ExamStore(out) as opened:
        provisions.set_large_print(opened, ["7002"])
    generate(exam, CLASS[:2], out)

    def sizes(student):
        with pikepdf.open(out / f"sheets/{student}.pdf") as pdf:
            return [tuple(round(float(side)) for side in [*p.MediaBox][2:]) for p in pdf.pages]

    assert sizes("7001") == [(595, 842), (595, 842)]
    assert (sizes("7002")[0], sizes("7002")[-1]) == ((842, 595), (595, 842))
    text = subprocess.check_output(["pdftotext", out / "sheets/7002.pdf", "-"], encoding="utf-8")
    assert text.index("Invented College") < text.index("Perimeter") < text.index("Pythagoras")
    assert "![" not in text
