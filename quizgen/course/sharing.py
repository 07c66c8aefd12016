"""An exercise as one file for a colleague, and taking in such a file from a stranger."""

import zlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from io import BytesIO
from pathlib import Path, PurePosixPath, PureWindowsPath
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile, ZipInfo

from quizgen import files, limits
from quizgen.checking.finding import Finding
from quizgen.course import storage
from quizgen.course.assessments import set_aside
from quizgen.course.authoring import own
from quizgen.course.model import Course
from quizgen.errors import QuizgenError, changed_meanwhile, refusal
from quizgen.exercise.bank import SUFFIXES, is_exam
from quizgen.graphics.folder import read_picture
from quizgen.graphics.picture import NotAPicture
from quizgen.workflows.checking import check_file
from quizgen.yamlfile import parse_yaml, read_source

_NOT_IN_A_NAME = frozenset(':*?"<>|\0')


def packed(exercise: Path, source: str | None = None) -> bytes:
    """A zip of its file, or of `source` in its place, and the pictures that it names."""
    source = read_source(exercise) if source is None else source
    pictures = own.pictures_of(exercise, source)
    contents = {Path(exercise.name): source.encode(errors="replace"), **pictures}
    if sum(map(len, contents.values())) > limits.SHARED_BYTES:
        raise _too_large(limits.SHARED_BYTES)
    with ZipFile(content := BytesIO(), "w", ZIP_DEFLATED) as archive:
        for name, held in contents.items():
            archive.writestr(name.as_posix(), held)
    return content.getvalue()


@dataclass(frozen=True)
class Parcel:
    """An exercise that was sent, unpacked outside the course's exercises."""

    path: Path
    source: str
    pictures: Mapping[Path, bytes]
    # The names of the files that came with it, and are no pictures of its own.
    left_out: Sequence[str]

    def findings(self) -> list[Finding]:
        """Those of `quizgen check`, errors first."""
        found = (finding for checked in check_file(self.path) for finding in checked.findings)
        return sorted(found, key=lambda finding: not finding.is_error)

    def namesake(self, course: Course) -> Path | None:
        return own.find(course, self.path.stem) or own.find(course, own.stem_for(self.path.stem))

    def is_same_as(self, exercise: Path) -> bool:
        try:
            return (read_source(exercise), own.pictures_of(exercise)) == (
                self.source,
                self.pictures,
            )
        except QuizgenError:
            return False


def _too_large(limit: int) -> QuizgenError:
    return refusal("desk_too_large", "file", limit=f"{limit / 1e6:g}")


def unpack(sent: Path, folder: Path) -> Parcel:
    """A zip, or an exercise's file alone, into an empty folder."""
    if sent.suffix.lower() in SUFFIXES:
        files.write_bytes(folder / sent.name, files.read_bytes(sent, limits.YAML_BYTES))
    else:
        _unzip(files.read_bytes(sent, limits.SHARED_BYTES), folder)
    held = sorted(path.resolve() for path in folder.rglob("*") if path.is_file())
    exercises = [path for path in held if path.suffix.lower() in SUFFIXES]
    if len(exercises) != 1 or is_exam(source := read_source(exercises[0])):
        raise refusal("sharing.not_one_exercise", "file")
    path = exercises[0]
    if not parse_yaml(source, str(path)).entries().keys() & {"steps", "given", "statement"}:
        raise refusal("sharing.unwritten", "file", name=path.name)
    pictures = {n: c for n, c in own.pictures_of(path).items() if _is_picture(path.parent, n)}
    kept = {path, *(path.parent / name for name in pictures)}
    return Parcel(path, source, pictures, [each.name for each in held if each not in kept])


def _is_picture(folder: Path, name: Path) -> bool:
    try:
        read_picture(folder, name.as_posix(), frozenset([None]))
    except NotAPicture:
        return False
    return True


def _unzip(content: bytes, folder: Path) -> None:
    try:
        with ZipFile(BytesIO(content)) as archive:
            if len(entries := archive.infolist()) > limits.SHARED_FILES:
                raise refusal("sharing.too_many_files", "file", most=limits.SHARED_FILES)
            if sum(entry.file_size for entry in entries) > limits.SHARED_BYTES:
                raise _too_large(limits.SHARED_BYTES)
            for entry, name in [(entry, _inside(entry)) for entry in entries]:
                # A Mac adds hidden files of its own to every zip.
                if not (entry.is_dir() or any(part.startswith(".") for part in name.parts)):
                    with archive.open(entry) as held:
                        files.write_bytes(folder / name, held.read(entry.file_size))
    except (BadZipFile, zlib.error, EOFError, RuntimeError, UnicodeError, OSError) as error:
        raise refusal("sharing.not_a_zip", "file") from error


def _inside(entry: ZipInfo) -> PurePosixPath:
    """Its name, if every system would keep it within the folder."""
    name = PurePosixPath(entry.filename.replace("\\", "/"))
    is_odd = any(
        part == ".." or _NOT_IN_A_NAME & set(part) or PureWindowsPath(part).is_reserved()
        for part in name.parts
    )
    if is_odd or name.is_absolute() or not name.parts or len(name.parts) > limits.YAML_DEPTH:
        raise refusal("sharing.leads_outside", "file", name=entry.filename[:100])
    return name


def take_in(course: Course, parcel: Parcel, replacing: str | None = None) -> Path:
    """Beside any exercise of its name; or in place of that, if `replacing` is its version."""
    with storage.editing:
        mine = parcel.namesake(course)
        if mine and parcel.is_same_as(mine):
            return mine
        if mine is None or replacing is None:
            return own.add(course, parcel.path.stem, parcel.source, parcel.pictures)
        if replacing != storage.version_of(mine):
            raise changed_meanwhile()
        # Another exercise may show the pictures that are there, so those stay.
        homes = mine.parent, *(course.exercises / f"{mine.stem}-{n}" for n in range(2, 100))
        folder = own.put_pictures(homes, parcel.pictures)
        storage.save(
            set_aside(course.folder) / mine.name, files.read_bytes(mine, limits.TABLE_BYTES)
        )
        storage.save(path := folder / mine.name, parcel.source.encode())
        if path != mine:
            mine.unlink()
    return path
