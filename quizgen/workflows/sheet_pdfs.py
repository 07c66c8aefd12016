"""Write the sheets, print.pdf and key.pdf: only what is missing, and never a sheet twice."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from quizgen import files
from quizgen.exam import provisions
from quizgen.exam.definition.answer_layout import PAPER_SIZES, answer_layout
from quizgen.exam.definition.model import Exam, Sheet
from quizgen.exam.store import ExamStore
from quizgen.exam.students import file_stems
from quizgen.phrases import Phrase
from quizgen.render.blocks import presenters
from quizgen.render.document import Document
from quizgen.render.pdf import binding
from quizgen.render.pdf.binding import Label
from quizgen.render.pdf.compose import Composer
from quizgen.render.pdf.orders import Orders
from quizgen.render.sheets import key_document, sheet_document
from quizgen.workflows.folder import Progress, free_path, no_progress
from quizgen.workflows.own_templates import own_templates, templates_digest
from quizgen.workflows.parallel import batches, with_progress
from quizgen.workflows.sheet_jobs import HeadStart, SheetJob
from quizgen.workflows.workers import spread

PRINT, KEY = "print.pdf", "key.pdf"


def composer_for(
    exam: Exam, documents: Sequence[Document], orders: Orders | None = None
) -> Composer:
    return Composer(documents, PAPER_SIZES[exam.paper], exam.language, spread, orders)


@dataclass(frozen=True)
class _SheetFiles:
    sheets: list[bytes]
    for_print: bytes | None
    for_key: bytes | None


def _render_sheets(
    labels: Mapping[str, Label], begun: HeadStart | None, job: SheetJob
) -> _SheetFiles:
    """With the labels of the whole files, which a single batch then is as it stands."""
    documents = begun.documents if begun else job.documents()
    composer = composer_for(job.exam, documents, begun.orders if begun else None)
    to_print = [i for i, sheet in enumerate(job.sheets) if sheet.position >= job.print_from]
    count = len(job.sheets)
    return _SheetFiles(
        [composer.file([index]) for index in range(count)],
        composer.file(to_print, duplex=True, label=labels[PRINT]) if to_print else None,
        composer.file([count], label=labels[KEY]) if documents[count:] else None,
    )


def write_sheets(
    store: ExamStore, progress: Progress = no_progress, begun: HeadStart | None = None
) -> Path | None:
    """Write sheets/, print.pdf and key.pdf. Return the file with only the late students, if any."""
    exam, folder, code = store.printed_exam(), store.folder, store.setting("exam_code")
    sheets = store.sheets(exam)
    stems = file_stems(sheet.student.id for sheet in sheets)
    paths = {student: folder / "sheets" / f"{stem}.pdf" for student, stem in stems.items()}
    corrected = store.revision() > 1
    printed = _bound(folder / PRINT, code, store)
    keyed = len(sheets) if corrected else _bound(folder / KEY, _key_edition(store), store)
    wanted = [
        s for s in sheets if s.position >= min(printed, keyed) or not paths[s.student.id].exists()
    ]
    layouts, large = store.answer_layouts(), provisions.large_print(store)
    jobs = [
        SheetJob(exam, layouts, code, batch, printed, keyed, large) for batch in batches(wanted)
    ]
    labels = {
        PRINT: binding.label(exam.title, code, len(sheets)),
        KEY: binding.label(exam.title, _key_edition(store), len(sheets)),
    }
    render = partial(_render_sheets, labels, begun if begun and jobs == [begun.job] else None)

    own_digest = templates_digest()
    for_print: list[Path | bytes] = []
    for_key: list[Path | bytes] = []
    for job, made in with_progress(render, jobs, "Sheets", progress):
        contents = zip((paths[sheet.student.id] for sheet in job.sheets), made.sheets, strict=True)
        missing = {path: content for path, content in contents if not path.exists()}
        store.record_outputs({f"sheets/{path.name}": own_digest for path in missing})
        for path, content in missing.items():
            files.write_bytes(path, content)
        for_print += [made.for_print] if made.for_print else []
        for_key += [made.for_key] if made.for_key else []

    late = free_path(folder / PRINT, "added") if for_print and printed else None
    if late:
        binding.bind(late, for_print, binding.label(exam.title))
    if not printed:
        store.record_outputs({PRINT: own_digest})
    _extend(folder / PRINT, printed, for_print, labels[PRINT])
    _extend(folder / KEY, keyed, for_key, labels[KEY])
    if corrected:
        write_key(store, progress)
    return late


def specimen_pdf(exam: Exam, sheet: Sheet) -> bytes:
    """One sheet as it would be printed, of an exam that is not stored."""
    questions = list(exam.questions_on(sheet))
    layout = answer_layout(questions, exam.paper) if exam.answer_page else None
    document = sheet_document(exam, sheet, presenters(exam, [sheet])[0], layout, "00000000")
    return composer_for(exam, [document]).file([0])


def sheets_of_another_look(store: ExamStore) -> list[str]:
    """A notice, since a sheet that may be on paper is never written again."""
    recorded, now, own = store.outputs(), templates_digest(), own_templates().values()
    changed = max((path.stat().st_mtime for path in own), default=0)
    stems = file_stems(student.id for student in store.students()).values()
    names = [PRINT, *(f"sheets/{stem}.pdf" for stem in stems)]
    # Of older files only the time is known.
    if not any(
        recorded[name] != now
        if name in recorded
        else (store.folder / name).stat().st_mtime < changed
        for name in names
    ):
        return []
    return [
        Phrase(
            "workflows.templates_changed",
            sheets=store.folder / "sheets",
            pdf=store.folder / PRINT,
        )
    ]


def _key_edition(store: ExamStore) -> str:
    return store.edition() + templates_digest()


def _bound(path: Path, edition: str, store: ExamStore) -> int:
    """How many students the file holds; none if it holds more than exam.db knows."""
    held = binding.students_bound(path, edition)
    return held if held <= store.student_count() else 0


def _extend(path: Path, held: int, parts: list[Path | bytes], label: Label) -> None:
    if parts:
        binding.bind(path, [path, *parts] if held else parts, label)


@dataclass(frozen=True)
class _KeyJob:
    exam: Exam
    sheets: Sequence[Sheet]


def _render_key(job: _KeyJob) -> bytes:
    document = key_document(job.exam, job.sheets, presenters(job.exam, job.sheets))
    return composer_for(job.exam, [document]).file([0])


def write_key(store: ExamStore, progress: Progress = no_progress) -> None:
    """Bring key.pdf up to date with the corrections."""
    exam, path, edition = store.exam(), store.folder / KEY, _key_edition(store)
    sheets, held = store.sheets(exam), _bound(path, edition, store)
    jobs = [_KeyJob(exam, batch) for batch in batches(sheets[held:])]
    parts: list[Path | bytes] = [
        part for _, part in with_progress(_render_key, jobs, "Key", progress)
    ]
    _extend(path, held, parts, binding.label(exam.title, edition, len(sheets)))
