"""Questions and grades for learning platforms."""

import itertools
import json
import secrets
from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal
from io import BytesIO
from pathlib import Path
from zipfile import ZipFile

from quizgen.errors import Place, QuizgenError
from quizgen.exam.definition.load import load_exam
from quizgen.exam.results import Results, current_results
from quizgen.exam.store import ExamStore
from quizgen.exam.students import file_stems
from quizgen.exercise.bank import is_exam
from quizgen.exercise.draw import draw_many
from quizgen.exercise.load import load
from quizgen.exercise.model import Exercise
from quizgen.exercise.solve import solve_many
from quizgen.language import DEFAULT_LANGUAGE, get_language
from quizgen.phrases import Phrase, joined
from quizgen.render.moodle import cloze_questions, left_out, total_weight
from quizgen.tables.cloze import quiz_xml
from quizgen.tables.gradebooks import FinalGrade, Gradebook, canvas_gradebook, moodle_gradebook
from quizgen.tables.grades import as_decimal
from quizgen.tables.moodle.returning import Returned, fill
from quizgen.tables.moodle.worksheet import read_worksheet
from quizgen.workflows.checking import distinct_exercises, files_named, refuse_errors
from quizgen.workflows.folder import Progress, exclusively, no_progress
from quizgen.workflows.leftovers import set_aside_changed
from quizgen.yamlfile import read_source


def moodle_questions(
    names: Sequence[str], count: int, language_code: str | None, seed: str | None
) -> tuple[bytes, list[str]]:
    """The XML file and notices. Its variants are never those of a printed exam."""
    exercises: dict[str, Exercise] = {}
    course, seed = "quizgen", seed or secrets.token_hex(16)
    for path in files_named(names):
        if is_exam(read_source(path)):
            exam = load_exam(path)
            course, language_code = exam.title, language_code or exam.language.code
            for exercise in distinct_exercises(exam):
                # An exam may use one exercise twice, with other givens.
                free = (
                    f"{exercise.id} ({n})" if n > 1 else exercise.id for n in itertools.count(1)
                )
                exercises[next(name for name in free if name not in exercises)] = exercise
        else:
            exercises[path.stem] = load(path)
    language = get_language(language_code or DEFAULT_LANGUAGE)
    refuse_errors(exercises.values(), language.code)
    categories = {}
    notices: list[str] = []
    for name, exercise in exercises.items():
        notices += left_out(exercise)
        weight, points = total_weight(exercise)
        if not weight:
            notices.append(Phrase("workflows.nothing_earns_points", name=name))
            continue
        seeds = [json.dumps(["moodle", seed, name, number]) for number in range(count)]
        solutions = solve_many(draw_many(exercise, seeds))
        categories[course, name] = cloze_questions(solutions, language)
        if weight != points:
            notices.append(
                Phrase(
                    "workflows.moodle_whole_weights",
                    name=name,
                    weight=weight,
                    points=as_decimal(points),
                )
            )
    if not categories:
        raise QuizgenError(joined("\n", [Phrase("workflows.nothing_for_moodle"), *notices]))
    return quiz_xml(categories), notices


def gradebook(folder: Path, system: str) -> tuple[Gradebook, int]:
    """The file for "moodle" or "canvas", and how many of its grades are provisional."""
    with ExamStore(folder) as store:
        results = graded_results(store)
    return gradebook_of(results, system), sum(r.provisional for r in results.counted.present)


def graded_results(store: ExamStore) -> Results:
    results = current_results(store)
    if not results.present:
        cause = Phrase("workflows.no_answers_yet")
        raise QuizgenError(cause, Place(str(store.folder)))
    return results


def gradebook_of(results: Results, system: str) -> Gradebook:
    write = moodle_gradebook if system == "moodle" else canvas_gradebook
    return write(results.exam.title, *_final_grades(results))


def _final_grades(results: Results) -> tuple[Decimal, list[FinalGrade]]:
    """The highest possible grade, and everyone's."""
    results = results.counted
    top = results.exam.scale.out_of or max(result.max_points for result in results.present)
    return as_decimal(top), [
        FinalGrade(result.sheet.student, None if result.grade is None else as_decimal(result.grade))
        for result in results.students
    ]


def moodle_feedback(
    store: ExamStore,
    results: Results,
    worksheet: Path,
    progress: Progress = no_progress,
) -> tuple[bytes, Returned]:
    """The zip of feedback files, and the filled worksheet. Of homework, the attempt that counts."""
    from quizgen.workflows.solution_pdfs import write_feedback

    counted, packed = results.counted, BytesIO()
    returned = fill(read_worksheet(worksheet), *_final_grades(counted))
    stems = file_stems(student.id for student in store.students())
    by_position = {r.sheet.position: stems[r.sheet.student.id] for r in results.students}
    with exclusively(store.folder), ZipFile(packed, "w") as archive:
        notices = set_aside_changed(store, "feedback")
        write_feedback(store, results, progress)
        for sheet in (result.sheet for result in counted.present):
            if name := returned.file_names.get(sheet.student.id):
                path = store.folder / f"feedback/{by_position[sheet.position]}.pdf"
                archive.writestr(name, path.read_bytes())
    return packed.getvalue(), replace(returned, notices=[*returned.notices, *notices])
