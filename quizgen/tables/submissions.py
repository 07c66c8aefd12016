"""A folder or a zip with a file per student, and whose each file is."""

import os
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path, PurePosixPath
from zipfile import ZipFile, ZipInfo

from quizgen import limits
from quizgen.errors import Place, QuizgenError
from quizgen.exam.students import Student
from quizgen.files import explain_os_error, read_bytes
from quizgen.phrases import Phrase
from quizgen.tables import names
from quizgen.tables.archives import reporting_zip_damage
from quizgen.tables.cells import quoted
from quizgen.tables.columns.titles import known_titles
from quizgen.tables.matching import Directory, Match

# Moodle's number is a participant's, which only the assignment's grading worksheet has.
_MOODLE = re.compile(r"(?P<name>.+?)_(?P<number>\d+)_assignsubmission_")
_CANVAS = re.compile(r"(?P<name>[^\W\d]+?)_(?:(?:LATE|late)_)?(?P<id>\d+)_(?:\d+_.|text\.html$)")
# Other files are named like this too, so it counts only where the roster knows the student.
_CANVAS_WITH_DIGITS = re.compile(
    r"(?P<name>[^\W_]+)_(?:(?:LATE|late)_)?(?P<id>\d+)_(?:\d+_.|text\.html$)"
)
_CLUTTER = re.compile(r"\..*|~\$.*|__MACOSX|thumbs\.db|desktop\.ini", re.IGNORECASE)
_UTF8_NAME = 0x800


@dataclass(frozen=True)
class Submission:
    file: str  # for messages
    parts: tuple[str, ...]  # its path within the folder or the zip
    read: Callable[[], bytes]
    # Named by the instructor, and not one of many in a folder or a zip.
    is_alone: bool = False


def in_folder(folder: Path) -> list[Submission]:
    def fail(error: OSError) -> None:
        raise explain_os_error(error, error.filename)

    found = []
    for parent, folders, files in os.walk(folder, onerror=fail):
        links = [name for name in folders if Path(parent, name).is_symlink()]
        for path in (Path(parent, name) for name in files + links):
            found.append(
                Submission(str(path), path.relative_to(folder).parts, partial(_read_file, path))
            )
    return _in_order(found)


def _read_file(path: Path) -> bytes:
    if not path.is_file():
        raise QuizgenError(Phrase("tables.not_ordinary_file"), Place(str(path)))
    return read_bytes(path, limits.TABLE_BYTES)


def in_zip(archive: ZipFile, file: str) -> list[Submission]:
    found = []
    for member in archive.infolist():
        if not member.is_dir():
            name = _member_name(member)
            read = partial(_read_member, archive, member, f"{file}/{name}")
            found.append(Submission(f"{file}/{name}", PurePosixPath(name).parts, read))
    return _in_order(found)


def _member_name(member: ZipInfo) -> str:
    name = member.filename.replace("\\", "/")
    try:
        # Many programs write UTF-8 names without saying so.
        return name if member.flag_bits & _UTF8_NAME else name.encode("cp437").decode()
    except UnicodeError:
        return name


def _read_member(archive: ZipFile, member: ZipInfo, file: str) -> bytes:
    if member.file_size > limits.TABLE_BYTES:
        raise QuizgenError(
            Phrase("tables.too_large", most=f"{limits.TABLE_BYTES / 1e6:g}"),
            Place(file),
        )
    with reporting_zip_damage(file), archive.open(member) as stream:
        return stream.read(member.file_size + 1)


def _in_order(found: list[Submission]) -> list[Submission]:
    """By name with numbers by value: copying changes file times, and Canvas numbers uploads."""

    def key(submission: Submission) -> tuple[str, str]:
        path = "/".join(submission.parts).replace("_LATE_", "_")
        stem, extension = path.rsplit(".", 1) if "." in path else (path, "")
        return re.sub(r"\d+", lambda digits: digits[0].zfill(20), stem.casefold()), extension

    return sorted(
        (s for s in found if s.parts and not any(map(_CLUTTER.fullmatch, s.parts))), key=key
    )


def is_named_by_lms(parts: tuple[str, ...]) -> bool:
    return any(_MOODLE.match(part) or _CANVAS.match(part) for part in parts)


def owner_of(parts: tuple[str, ...], directory: Directory) -> Match:
    """The student that a file's path names."""
    for part in parts:
        if moodle := _MOODLE.match(part):
            return _moodle_owner(moodle["name"], moodle["number"], directory)
        if canvas := _CANVAS.match(part):
            found = directory.agree(quoted(part), _canvas_owners(canvas, directory))
            return found or directory.unknown(quoted(canvas["name"]), canvas["name"])
        if (canvas := _CANVAS_WITH_DIGITS.match(part)) and not directory.with_id(canvas["name"]):
            owners = _canvas_owners(canvas, directory)
            if found := directory.agree(quoted(part), owners):
                return found
    stem = PurePosixPath(parts[-1]).stem
    evidence = [group for part in (*parts[:-1], stem) for group in _named_by(part, directory)]
    found = directory.agree(quoted("/".join(parts)), *evidence)
    return found or directory.unknown(Phrase("tables.file_name", stem=quoted(stem)), stem)


def _moodle_owner(name: str, number: str, directory: Directory) -> Match:
    by_name, by_number = directory.with_name(name), directory.with_participant(number)
    # Under anonymous marking the name is just "Participant".
    if not (by_name or known_titles().among("participant", name)):
        by_number = [student for student in by_number if names.may_be_one(name, student.name)]
    found = directory.agree(quoted(name), by_name, by_number)
    if found and len(by_name) > 1 and not by_number:
        return Match(None, Phrase("tables.give_worksheet", remark=found.remark))
    return found or directory.unknown(quoted(name), name)


def _canvas_owners(file: re.Match[str], directory: Directory) -> list[Student]:
    namesakes = directory.with_run_together_name(file["name"])
    return directory.with_canvas_id(file["id"]) or [
        student for student in namesakes if names.CANVAS_ID not in student.identifiers
    ]


def _named_by(text: str, directory: Directory) -> Iterator[list[Student]]:
    """The whole text as an id or a name; else an id and then more, as in "S001_answers"."""
    if whole := directory.with_id(text) or directory.with_name(text):
        yield whole
        return
    for gap in reversed(list(re.finditer(r"[_ ]", text))):
        if students := directory.with_id(text[: gap.start()]):
            yield students
            yield directory.with_name(text[gap.end() :])
            return
