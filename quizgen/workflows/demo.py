"""A whole exam, from printing to grades, with simulated students."""

from pathlib import Path

from quizgen import files
from quizgen.errors import Place, QuizgenError
from quizgen.exam.store import DATABASE, ExamStore
from quizgen.phrases import Phrase
from quizgen.resources import BUILTIN_EXERCISES
from quizgen.tables.writers import csv_bytes
from quizgen.workflows.folder import Progress, no_progress
from quizgen.workflows.generating import generate
from quizgen.workflows.grading import Graded, grade
from quizgen.workflows.simulation import simulated_answers, simulated_students
from quizgen.workflows.starter import write_new_files
from quizgen.workflows.workers import require_pdfs

CLASS_SIZE = 30
_HEADER = "# A demo exam. Its students and their answers are simulated.\nseed: demo\n"


def run_demo(folder: Path, *, pdf: bool = True, progress: Progress = no_progress) -> Graded:
    """Running it again in the same folder changes nothing that is there."""
    if pdf:
        require_pdfs()
    students = simulated_students(CLASS_SIZE)
    if (folder / DATABASE).exists():
        with ExamStore(folder) as store:
            if store.students()[:CLASS_SIZE] != students:
                raise QuizgenError(Phrase("workflows.demo_over_real_exam"), Place(str(folder)))
    else:
        sample = (BUILTIN_EXERCISES / "exams" / "topografia-a.yaml").read_text(encoding="utf-8")
        roster = csv_bytes([["id", "name"], *([s.id, s.name] for s in students)])
        write_new_files(folder, {"exam.yaml": (_HEADER + sample).encode(), "roster.csv": roster})
    generate(folder / "exam.yaml", students, folder, pdf=pdf, progress=progress)
    answers = folder / "simulated-answers.csv"
    if not answers.exists():
        with ExamStore(folder) as store:
            rows = simulated_answers(store.exam(), store.sheets(store.exam()))
        files.write_bytes(answers, csv_bytes(rows))
    return grade(folder, [answers], pdf=pdf, progress=progress)
