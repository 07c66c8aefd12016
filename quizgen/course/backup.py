"""A course as one zip file, and back."""

import shutil
import zlib
from collections.abc import Iterator, Sequence
from pathlib import Path, PurePosixPath
from secrets import token_hex
from tempfile import TemporaryDirectory
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile

from quizgen import files, limits
from quizgen.course import storage
from quizgen.course.assessments import set_aside
from quizgen.course.classlist.kept import KEPT_LIST
from quizgen.course.members import LINKS_SECRET
from quizgen.course.model import (
    CLASS_FILE,
    COURSE_FILE,
    LTI_KEY,
    LTI_LINKS,
    PRIVATE,
    Course,
    load_course,
)
from quizgen.errors import QuizgenError, refusal
from quizgen.exam.store import DATABASE, ExamStore, state
from quizgen.workflows.folder import Progress, no_progress

# Without these, the students' links and the platform's would stop working after a restore.
_SECRETS = (*(f"{PRIVATE}/{name}" for name in (LINKS_SECRET, LTI_LINKS, LTI_KEY)), KEPT_LIST)
_STAGED = "restoring"


def _files_in(folder: Path) -> Iterator[Path]:
    for path in sorted(folder.iterdir()):
        if path.name.startswith(".") or path.name == f"{DATABASE}-journal":
            continue
        if path.is_file():
            yield path
        elif path.is_dir() and not path.is_symlink():
            yield from _files_in(path)


def _secrets_in(folder: Path) -> list[Path]:
    return [folder / name for name in _SECRETS if (folder / name).exists()]


def write_backup(course: Course, target: Path, progress: Progress = no_progress) -> None:
    """Each exam is copied as of one moment, so students may go on handing in."""
    with (
        storage.editing,
        files.replacing(target) as scratch,
        TemporaryDirectory(dir=target.parent) as spare,
        ZipFile(scratch, "w", ZIP_DEFLATED, compresslevel=1, strict_timestamps=False) as archive,
    ):
        paths = [*_files_in(course.folder), *_secrets_in(course.folder)]
        for done, path in enumerate(paths):
            progress("Files", done, len(paths))
            source = Path(spare) / f"{done}.db" if path.name == DATABASE else path
            if source != path:
                state.snapshot(path, source)
            archive.write(source, path.relative_to(course.folder).as_posix())
            if source != path:
                source.unlink()


def can_be_restored(backup: Path) -> bool:
    """Whether it is within the limits on what is sent and unpacked."""
    with ZipFile(backup) as archive:
        unpacked = sum(entry.file_size for entry in archive.infolist())
    return backup.stat().st_size <= limits.BACKUP_BYTES and unpacked <= limits.BACKUP_UNPACKED_BYTES


def _is_safe(name: str) -> bool:
    parts = PurePosixPath(name).parts
    hidden = any(part.startswith(".") for part in parts)
    return name in _SECRETS or not (hidden or name.startswith("/") or "\\" in name or ":" in name)


def stage(course: Course, backup: Path, progress: Progress = no_progress) -> None:
    """Unpack and try it beside the course, which stays as it is until `finish_restoring`."""
    with TemporaryDirectory(dir=course.private) as scratch:
        unpacked = Path(scratch) / _STAGED
        try:
            with ZipFile(backup) as archive:
                entries = archive.infolist()
                if COURSE_FILE not in archive.namelist():
                    raise refusal("desk_not_a_backup", "file")
                if not all(_is_safe(entry.filename) for entry in entries):
                    raise refusal("desk_not_a_backup", "file")
                if sum(entry.file_size for entry in entries) > limits.BACKUP_UNPACKED_BYTES:
                    most = f"{limits.BACKUP_UNPACKED_BYTES / 1e6:g}"
                    raise refusal("desk_too_large", "file", limit=most)
                for done, entry in enumerate(entries):
                    progress("Files", done, len(entries))
                    archive.extract(entry, unpacked)
        except (BadZipFile, zlib.error, EOFError, RuntimeError) as error:
            raise refusal("desk_not_a_backup", "file") from error
        for assessment in load_course(unpacked).assessments.values():
            if assessment.is_generated:
                with ExamStore(assessment.folder) as store:
                    store.exam()
        # These two are compared with each other, so neither may be left over from the course.
        if (unpacked / KEPT_LIST).exists():
            (unpacked / CLASS_FILE).touch()
        (unpacked / PRIVATE).mkdir(exist_ok=True)
        (unpacked / KEPT_LIST).touch()
        unpacked.rename(course.private / _STAGED)


def finish_restoring(folder: Path) -> Path | None:
    """Safe to repeat after a crash. Returns where the files that were replaced now lie."""
    staged = folder / PRIVATE / _STAGED
    if not staged.is_dir():
        return None
    with storage.editing:
        arriving = [
            path for path in (*staged.iterdir(), *_secrets_in(staged)) if path.name != PRIVATE
        ]
        targets = [folder / path.relative_to(staged) for path in arriving]
        kept = set_aside(folder)
        leaving = [(target, kept / target.name) for target in targets if target.exists()]
        _move_all([*leaving, *zip(arriving, targets, strict=True)])
        shutil.rmtree(staged)
    return kept


def _move_all(moves: Sequence[tuple[Path, Path]]) -> None:
    """Or none, as when Excel holds one of them open."""
    for done, (source, target) in enumerate(moves):
        try:
            source.rename(target)
        except OSError as error:
            for origin, moved in reversed(moves[:done]):
                moved.rename(origin)
            raise files.explain_os_error(error, source) from error


def restore_staged(folder: Path) -> Path:
    """One that is refused is dropped, or the next start would lay it over later work."""
    try:
        return finish_restoring(folder) or folder
    except QuizgenError:
        dropped = (folder / PRIVATE / _STAGED).rename(folder / PRIVATE / f"tmp{token_hex(4)}")
        shutil.rmtree(dropped, ignore_errors=True)
        raise
