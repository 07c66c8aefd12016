"""Find exercise files by id or by path. Nothing here needs numpy, so listing is quick."""

import re
from collections.abc import Iterable, Sequence
from pathlib import Path

from quizgen.errors import Place, QuizgenError, suggest
from quizgen.exercise.text import parse_text
from quizgen.phrases import Advice, Phrase
from quizgen.resources import exercise_folders
from quizgen.yamlfile import parse_yaml, read_source

SUFFIXES = (".yaml", ".yml")


def is_exam(source: str) -> bool:
    return bool(re.search(r"""^["']?exercises["']? *:""", source, re.MULTILINE))


def _holds_exam(path: Path) -> bool:
    try:
        return is_exam(read_source(path))
    except QuizgenError:
        return False  # Loading it will say what is wrong; it must not hide the other files.


def yaml_files(folder: Path, only: str = "") -> list[Path]:
    """Every YAML file under `folder`, except hidden ones and links that lead out of it."""
    return sorted(
        path
        for path in folder.rglob("*")
        if path.suffix.lower() in SUFFIXES
        and only in ("", path.stem)
        and not any(part.startswith(".") for part in path.relative_to(folder).parts)
        and path.is_file()
        and path.resolve().is_relative_to(folder.resolve())
    )


def exercise_files(folders: Iterable[Path] | None = None, only: str = "") -> dict[str, Path]:
    """Exercises by id, or `only` that one. Where two folders hold an id, the earlier one wins."""
    found: dict[str, Path] = {}
    for folder in exercise_folders() if folders is None else folders:
        here: dict[str, Path] = {}
        for path in yaml_files(folder, only):
            if _holds_exam(path):
                continue
            if path.stem in here:
                raise QuizgenError(
                    Phrase("exercise.same_id", other=here[path.stem]), Place(str(path))
                )
            here[path.stem] = path
        found |= {name: path for name, path in here.items() if name not in found}
    return found


def find_exercise(
    name: str, folders: Sequence[Path] | None = None, place: Place | None = None
) -> Path:
    """`name` is a path if it ends in .yaml, and otherwise an id."""
    if name.lower().endswith(SUFFIXES):
        return Path(name)
    files = exercise_files(folders, only=name)
    if name not in files:
        advice = suggest(name, exercise_files(folders)) or Advice("exercise.quizgen_list_shows")
        raise QuizgenError(Phrase("exercise.unknown_exercise", name=name, advice=advice), place)
    return files[name]


def read_title(path: Path, language: str) -> str:
    root = parse_yaml(read_source(path), str(path))
    if "title" not in root.entries():
        raise root.error(Phrase("exercise.file_needs_title"))
    return parse_text(root.entries()["title"]).source(language)
