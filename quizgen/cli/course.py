"""Commands on a whole course: backups, next year's, duplicates, and exercises for colleagues."""

from collections.abc import Iterable
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Exit, Option

from quizgen import files
from quizgen.cli.console import in_language, progress_bars, say, warn_each
from quizgen.cli.options import DryRun, ExerciseName, LanguageCode
from quizgen.errors import Place, QuizgenError, suggest
from quizgen.phrases import Phrase
from quizgen.resources import within

if TYPE_CHECKING:
    from quizgen.course.model import Assessment, Course

CourseFolder = Annotated[Path, Argument(metavar="DIR", help="The course's folder.")]
NewZip = Annotated[Path, Option("--out", metavar="ZIP", help="A file that does not exist yet.")]


def _course(folder: Path) -> "Course":
    from quizgen.course.model import is_course, load_course

    if not is_course(folder):
        raise QuizgenError(Phrase("mending.not_a_course"), Place(str(folder)))
    return load_course(folder.resolve())


def _refuse_existing(out: Path) -> None:
    if out.exists():
        raise QuizgenError(Phrase("mending.exists"), Place(str(out)))


def _report(done: Phrase, warnings: Iterable[Phrase], language: str) -> None:
    warn_each(in_language(each, language) for each in warnings)
    say(in_language(done, language))


def backup(where: CourseFolder, out: NewZip, language: LanguageCode = "en") -> None:
    """Write a whole course as one zip. It is safe while the desk runs."""
    from quizgen.course.backup import write_backup

    _refuse_existing(out)
    with within(where), progress_bars() as progress:
        warnings = write_backup(_course(where), out, progress)
    _report(Phrase("mending.written", file=out), warnings, language)


def restore(
    file: Annotated[Path, Argument(metavar="ZIP", help="A backup.")],
    where: CourseFolder,
    only: Annotated[
        str | None, Option(metavar="NAME", help="Take only this assessment's damaged exam.db.")
    ] = None,
    language: LanguageCode = "en",
) -> None:
    """Make a course as it was in a backup. What it held is set aside. The folder may be new."""
    from quizgen.course import backup, damage
    from quizgen.course.model import PRIVATE, is_course
    from quizgen.web.desk.seat import Seat

    folder = where.resolve()
    if not file.is_file():
        raise QuizgenError(Phrase("files.no_such_file"), Place(str(file)))
    is_ours = is_course(folder) or (folder / PRIVATE).is_dir()
    if folder.exists() and not is_ours and any(folder.iterdir()):
        raise QuizgenError(Phrase("mending.not_for_a_course"), Place(str(where)))
    (folder / PRIVATE).mkdir(mode=0o700, parents=True, exist_ok=True)
    if not (seat := Seat(folder)).take():
        raise QuizgenError(Phrase("mending.desk_is_open"), Place(str(where)))
    with closing(seat), within(folder), progress_bars() as progress:
        backup.finish_restoring(folder)
        if only:
            damaged, warnings = _assessment(course := _course(where), only), []
            kept = backup.restore_exam(course, damaged, file)
            done = Phrase("mending.exam_restored", title=damaged.title, folder=kept)
        else:
            warnings = backup.stage(damage.stand_in(folder), file, progress)
            done = Phrase("desk_restored", folder=(kept := backup.restore_staged(folder)))
            warnings += backup.work_undone(folder, kept)
    _report(done, warnings, language)


def _assessment(course: "Course", name: str) -> "Assessment":
    if name not in course.assessments:
        advice = suggest(name, course.assessments)
        raise QuizgenError(Phrase("copying.no_such_assessment", name=name, advice=advice))
    return course.assessments[name]


def next_year(
    where: CourseFolder,
    new: Annotated[Path, Argument(metavar="NEW", help="The folder to make.")],
    title: Annotated[str | None, Option(help="By default, the new folder's name.")] = None,
    shift_weeks: Annotated[
        int | None,
        Option(metavar="N", min=1, max=520, help="Move the dates. Without it they are cleared."),
    ] = None,
    keep_exercises: Annotated[
        bool,
        Option("--keep-exercises", help="Write corrections only into the assessments."),
    ] = False,
    language: LanguageCode = "en",
) -> None:
    """Copy a course's exercises and assessments into a new course, with no students."""
    from quizgen.course import copying

    title = new.resolve().name if title is None else title
    warnings = copying.next_year(
        _course(where), new, title, shift_weeks, correct_exercises=not keep_exercises
    )
    _report(Phrase("copying.made_at", folder=new), warnings, language)


def duplicate(
    where: CourseFolder,
    name: Annotated[str, Argument(metavar="NAME", help="The assessment, as in course.yaml.")],
    language: LanguageCode = "en",
) -> None:
    """Copy an assessment as a draft, with its corrections. It will draw new numbers."""
    from quizgen.course import copying
    from quizgen.language import get_language

    with within(where):
        course = _course(where)
        words = get_language(course.language or language)
        made, warnings = copying.duplicate(course, _assessment(course, name), words)
    _report(Phrase("sharing.written", file=where / made.exam_file.name), warnings, language)


def export_exercise(name: ExerciseName, out: NewZip, language: LanguageCode = "en") -> None:
    """Write an exercise and its pictures as one zip, for a colleague."""
    from quizgen.course.sharing import packed
    from quizgen.exercise.bank import find_exercise

    _refuse_existing(out)
    files.write_bytes(out, packed(find_exercise(name)))
    _report(Phrase("sharing.written", file=out), (), language)


def add_exercise(
    where: CourseFolder,
    file: Annotated[Path, Argument(metavar="FILE", help="A colleague's zip, or a .yaml file.")],
    replace: Annotated[
        bool, Option("--replace", help="Set aside your exercise of that name, and use this.")
    ] = False,
    force: Annotated[bool, Option("--force", help="Add it even if it has errors.")] = False,
    dry_run: DryRun = False,
    language: LanguageCode = "en",
) -> None:
    """Check a colleague's exercise, and add it to a course."""
    from tempfile import TemporaryDirectory

    from quizgen.course import sharing, storage

    with within(where), TemporaryDirectory() as scratch:
        course, parcel = _course(where), sharing.unpack(file, Path(scratch))
        findings = parcel.findings()
        for finding in findings:
            line = in_language(finding.line, language)
            say(line.replace(str(parcel.path), parcel.path.name))
        left_out = [Phrase("sharing.left_out", names=", ".join(parcel.left_out))]
        warn_each(in_language(each, language) for each in left_out if parcel.left_out)
        if any(finding.is_error for finding in findings) and not force:
            say(in_language(Phrase("sharing.not_added"), language))
            raise Exit(1)
        if not dry_run:
            mine = parcel.namesake(course) if replace else None
            path = sharing.take_in(course, parcel, storage.version_of(mine) if mine else None)
            _report(Phrase("sharing.added", name=path.stem), (), language)
