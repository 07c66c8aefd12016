"""The answer workbook: writing it, and telling it from another exam's."""

import json
from collections.abc import Sequence
from pathlib import Path

from quizgen import files, limits
from quizgen.exam.store import DATABASE, ExamStore
from quizgen.exam.students import Student
from quizgen.phrases import Phrase
from quizgen.tables.answering.header import other_exam
from quizgen.tables.answering.stamps import Stamp
from quizgen.tables.columns.grids import read_grids
from quizgen.tables.writers import blank_answers_xlsx
from quizgen.workflows.folder import digest, free_path, is_open_elsewhere, is_untouched, write_table

WORKBOOK = "answers.xlsx"
ADDED = "answers-added*.xlsx"
_LISTED = "students_in_workbooks"


def stamp_of(store: ExamStore) -> Stamp:
    exam = store.printed_exam()
    texts = [source.text for source in (exam.blueprint.exam, *exam.blueprint.exercises.values())]
    identity = digest(json.dumps([store.setting("seed"), texts]).encode())[:16]
    folder = exam.language.say("workflows.folder", name=store.folder.resolve().name)
    details = filter(None, (exam.date, folder))
    return Stamp(identity, f"'{exam.title}' ({', '.join(details)})")


def is_named_as_workbook(path: Path) -> bool:
    return path.name == WORKBOOK or path.match(ADDED)


def is_own_workbook(store: ExamStore, path: Path) -> bool:
    return is_named_as_workbook(path) and path.parent.resolve() == store.folder.resolve()


def bears_stamp(path: Path, ours: Stamp) -> bool:
    """Whether it is a copy of the exam's workbook, under any name."""
    if path.suffix.lower() not in (".xlsx", ".xlsm", ".xls", ".ods") or not path.is_file():
        return False
    theirs = read_grids(files.read_bytes(path, limits.TABLE_BYTES), str(path), None, None).stamp
    return theirs is not None and theirs.identity == ours.identity


def refuse_neighbours(path: Path, ours: Stamp) -> None:
    """Workbooks of format 1 have no stamp, but one that lies in an exam's folder is that exam's."""
    if is_named_as_workbook(path) and (path.parent / DATABASE).is_file():
        with ExamStore(path.parent) as other:
            theirs = stamp_of(other)
        if theirs.identity != ours.identity:
            raise other_exam(theirs, ours, str(path))


def write_workbook(store: ExamStore) -> list[str]:
    students, path = store.students(), store.folder / WORKBOOK
    listed = int(store.setting(_LISTED) or 0) if path.exists() else 0
    if listed == len(students):
        return []
    notices: list[str] = []
    if is_untouched(store, WORKBOOK) and not is_open_elsewhere(path):
        write_table(store, WORKBOOK, _blank(store, students))
    else:
        other = free_path(path, "added")
        files.write_bytes(other, _blank(store, students[listed:]))
        notices.append(Phrase("workflows.workbook_in_use", path=path, other=other))
    store.set_setting(_LISTED, str(len(students)))
    return notices


def _blank(store: ExamStore, students: Sequence[Student]) -> bytes:
    exam = store.exam()
    by_hand = {question.label for question in exam.open_questions}
    return blank_answers_xlsx(students, exam.labels, stamp_of(store), by_hand)
