"""Write the sheets, print.pdf and key.pdf: only what is missing, and never a sheet twice."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from quizgen import files
from quizgen.exam.answer_layout import PAPER_SIZES, AnswerLayout
from quizgen.exam.model import Exam, Sheet
from quizgen.exam.store import ExamStore
from quizgen.exam.students import file_stems
from quizgen.render import binding
from quizgen.render.blocks import presenters
from quizgen.render.compose import Composer
from quizgen.render.document import Document
from quizgen.render.sheets import key_document, sheet_document
from quizgen.workflows.folder import Progress, free_path, no_progress
from quizgen.workflows.parallel import batches, with_progress

PRINT, KEY = "print.pdf", "key.pdf"


def composer_for(exam: Exam, documents: Sequence[Document]) -> Composer:
    return Composer(documents, PAPER_SIZES[exam.paper], exam.language)


@dataclass(frozen=True)
class _SheetJob:
    exam: Exam
    layouts: Mapping[tuple[str, ...], AnswerLayout]
    exam_code: str
    sheets: Sequence[Sheet]
    # The positions from which students still lack pages in print.pdf and in key.pdf.
    print_from: int
    key_from: int


@dataclass(frozen=True)
class _SheetFiles:
    sheets: list[bytes]
    for_print: bytes | None
    for_key: bytes | None


def _render_sheets(job: _SheetJob) -> _SheetFiles:
    views = presenters(job.exam, job.sheets)
    documents = [
        sheet_document(job.exam, sheet, own, job.layouts.get(sheet.exercise_ids), job.exam_code)
        for sheet, own in zip(job.sheets, views, strict=True)
    ]
    to_print = [i for i, sheet in enumerate(job.sheets) if sheet.position >= job.print_from]
    to_key = [i for i, sheet in enumerate(job.sheets) if sheet.position >= job.key_from]
    if to_key:
        documents.append(key_document(job.exam, job.sheets[to_key[0] :], views[to_key[0] :]))
    composer = composer_for(job.exam, documents)
    return _SheetFiles(
        [composer.file([index]) for index in range(len(job.sheets))],
        composer.file(to_print, duplex=True) if to_print else None,
        composer.file([len(job.sheets)]) if to_key else None,
    )


def write_sheets(store: ExamStore, progress: Progress = no_progress) -> Path | None:
    """Write sheets/, print.pdf and key.pdf. Return the file with only the late students, if any."""
    exam, folder, code = store.printed_exam(), store.folder, store.setting("exam_code")
    sheets = store.sheets(exam)
    stems = file_stems(sheet.student.id for sheet in sheets)
    paths = {student: folder / "sheets" / f"{stem}.pdf" for student, stem in stems.items()}
    corrected = store.revision() > 1
    printed = binding.students_bound(folder / PRINT, code)
    keyed = len(sheets) if corrected else binding.students_bound(folder / KEY, store.edition())
    wanted = [
        s for s in sheets if s.position >= min(printed, keyed) or not paths[s.student.id].exists()
    ]
    layouts = store.answer_layouts()
    jobs = [_SheetJob(exam, layouts, code, batch, printed, keyed) for batch in batches(wanted)]

    for_print: list[Path | bytes] = []
    for_key: list[Path | bytes] = []
    for job, made in with_progress(_render_sheets, jobs, "Sheets", progress):
        for sheet, content in zip(job.sheets, made.sheets, strict=True):
            if not paths[sheet.student.id].exists():
                files.write_bytes(paths[sheet.student.id], content)
        for_print += [made.for_print] if made.for_print else []
        for_key += [made.for_key] if made.for_key else []

    late = free_path(folder / PRINT, "added") if for_print and printed else None
    if late:
        binding.bind(late, for_print, exam.title, "", 0)
    _extend(folder / PRINT, printed, for_print, exam.title, code, len(sheets))
    _extend(folder / KEY, keyed, for_key, exam.title, store.edition(), len(sheets))
    if corrected:
        write_key(store, progress)
    return late


def _extend(
    path: Path, held: int, parts: list[Path | bytes], title: str, edition: str, total: int
) -> None:
    if parts:
        binding.bind(path, [path, *parts] if held else parts, title, edition, total)


@dataclass(frozen=True)
class _KeyJob:
    exam: Exam
    sheets: Sequence[Sheet]


def _render_key(job: _KeyJob) -> bytes:
    document = key_document(job.exam, job.sheets, presenters(job.exam, job.sheets))
    return composer_for(job.exam, [document]).file([0])


def write_key(store: ExamStore, progress: Progress = no_progress) -> None:
    """Bring key.pdf up to date with the corrections."""
    exam, path, edition = store.exam(), store.folder / KEY, store.edition()
    sheets, held = store.sheets(exam), binding.students_bound(path, edition)
    jobs = [_KeyJob(exam, batch) for batch in batches(sheets[held:])]
    parts: list[Path | bytes] = [
        part for _, part in with_progress(_render_key, jobs, "Key", progress)
    ]
    _extend(path, held, parts, exam.title, edition, len(sheets))
