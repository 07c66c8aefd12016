"""The course's own exercise files: making, finding and saving them, with their pictures."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from itertools import count
from pathlib import Path
from typing import Any

from quizgen import files, limits
from quizgen.course import storage
from quizgen.course.authoring.entries import as_map
from quizgen.course.authoring.forms import filled
from quizgen.course.authoring.spelling import content_of
from quizgen.course.authoring.splicing import rewritten
from quizgen.course.model import Assessment, Course
from quizgen.errors import QuizgenError, refusal
from quizgen.exercise.bank import yaml_files
from quizgen.exercise.picture_files import located, picture_names
from quizgen.graphics.folder import read_picture
from quizgen.graphics.picture import NotAPicture
from quizgen.language import DEFAULT_LANGUAGE, get_language, language_codes
from quizgen.resources import BUILTIN_EXERCISES
from quizgen.yamlfile import read_source

_WINDOWS_DEVICE = re.compile(r"con|prn|aux|nul|com\d|lpt\d")


def find(course: Course, name: str) -> Path | None:
    return next((path for path in yaml_files(course.exercises) if path.stem == name), None)


def _stems(words: str, otherwise: str) -> Iterator[str]:
    """Ever more names for a file, each safe on any system and in an address."""
    plain = unicodedata.normalize("NFKD", words).encode("ascii", "ignore").decode().lower()
    stem = re.sub(r"[^a-z0-9]+", "-", plain)[:40].strip("-") or otherwise
    if not _WINDOWS_DEVICE.fullmatch(stem):
        yield stem
    yield from (f"{stem}-{number}" for number in count(2))


def stem_for(words: str) -> str:
    return next(_stems(words, "exercise"))


def copy(course: Course, original: Path, title: str, language: str) -> Path:
    """Under an id of its own, so that no exam that uses the original changes."""
    source = read_source(original)
    if original.is_relative_to(BUILTIN_EXERCISES):
        # Aliases may defeat this, and the copy then keeps every language.
        with suppress(QuizgenError):
            source = rewritten(source, _only_in(content_of(source), _languages(course)))
    versions = as_map(as_map(content_of(source)).get("title"))
    key = f"title.{language if language in versions else next(iter(versions))}" if versions else ""
    source = filled(source, "text", "", {key or "title": title})
    return add(course, title, source, pictures_of(original))


def _languages(course: Course) -> set[str]:
    """Those that the course uses. Any other translation would go stale unseen."""
    used = {code for code in language_codes() if get_language(code).has_desk}
    for assessment in course.assessments.values():
        with suppress(QuizgenError):
            used.add(str(as_map(content_of(read_source(assessment.exam_file))).get("language")))
    return {*used, course.language, course.students_language}


def _only_in(part: Any, languages: set[str]) -> Any:
    if isinstance(part, list):
        return [_only_in(each, languages) for each in part]
    if not isinstance(part, dict):
        return part
    if DEFAULT_LANGUAGE in part and part.keys() <= set(language_codes()):
        return {code: text for code, text in part.items() if code in languages}
    return {key: _only_in(value, languages) for key, value in part.items()}


def pictures_of(exercise: Path, source: str | None = None) -> dict[Path, bytes]:
    """Those that it names, or that `source` names in its place, by their paths from its folder."""
    source = read_source(exercise) if source is None else source
    return {
        file.relative_to(exercise.parent.resolve()): files.read_bytes(file, limits.PICTURE_BYTES)
        for file in located(exercise.parent, picture_names(source, str(exercise)))
    }


def blank(course: Course, title: str) -> Path:
    return add(course, title, storage.as_text({"title": " ".join(title.split())}), {})


def add(course: Course, title: str, source: str, pictures: Mapping[Path, bytes]) -> Path:
    """Under a free id that is made from `title`, replacing nothing."""
    if not title.strip():
        raise refusal("editor_needs_title", "title")
    with storage.editing:
        folders = course.exercises, BUILTIN_EXERCISES
        taken = {path.stem.casefold() for folder in folders for path in yaml_files(folder)}
        name = next(stem for stem in _stems(title, "exercise") if stem not in taken)
        homes = (course.exercises, *(course.exercises / f"{name}{n}" for n in ("", "-pictures")))
        storage.save(path := put_pictures(homes, pictures) / f"{name}.yaml", source.encode(), "")
    return path


def put_pictures(homes: Iterable[Path], pictures: Mapping[Path, bytes]) -> Path:
    """Into the first of these folders where they replace no other, which is returned."""
    folder = next((home for home in homes if _has_room(home, pictures)), None)
    if folder is None:
        raise refusal("editor_no_room", "title")
    for relative, content in pictures.items():
        storage.save(folder / relative, content)
    return folder


def _has_room(folder: Path, contents: Mapping[Path, bytes]) -> bool:
    """Whether writing these would replace nothing else."""
    paths = {folder / relative: content for relative, content in contents.items()}
    return all(
        not path.exists() or (path.is_file() and path.read_bytes() == content)
        for path, content in paths.items()
    )


def save(path: Path, source: str, seen: str) -> str:
    """Even with errors, since it may be unfinished. Returns the new version."""
    is_windows = path.is_file() and b"\r\n" in files.read_bytes(path, limits.TABLE_BYTES)
    content = source.replace("\n", "\r\n" if is_windows else "\n").encode(errors="replace")
    if len(content) > limits.YAML_BYTES:
        raise refusal("desk_too_large", limit=f"{limits.YAML_BYTES / 1e6:g}")
    return storage.save(path, content, seen)


def add_picture(exercise: Path, sent: Path) -> str:
    """Keep it beside the exercise, replacing no other picture, and return its name there."""
    try:
        read_picture(sent.parent, sent.name, frozenset([None]))
    except NotAPicture as problem:
        raise refusal("editor_no_picture", "file", file=sent.name, cause=problem.reason) from None
    content = files.read_bytes(sent, limits.PICTURE_BYTES)
    suffix = sent.suffix.lower() if re.fullmatch(r"(?i)\.(png|jpe?g|svg)", sent.suffix) else ""
    with storage.editing:
        names = (stem + suffix for stem in _stems(sent.stem, "picture"))
        name = next(name for name in names if _has_room(exercise.parent, {Path(name): content}))
        storage.save(exercise.parent / name, content)
    return name


def users(course: Course, exercise: Path) -> list[Assessment]:
    """The assessments whose exam file names it."""
    return [each for each in course.assessments.values() if _names(each.exam_file, exercise)]


def _names(exam_file: Path, exercise: Path) -> bool:
    try:
        waiting = [as_map(content_of(read_source(exam_file))).get("exercises", "")]
    except QuizgenError:
        return False
    for value in waiting:
        if not isinstance(value, str):
            waiting += value.values() if isinstance(value, dict) else value
        elif value == exercise.stem or exam_file.parent / value == exercise:
            return True
    return False
