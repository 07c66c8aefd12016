"""Where an exam's own file is now, after its course folder was moved or copied."""

import os
from collections.abc import Iterator
from pathlib import Path

from quizgen.errors import Place, QuizgenError
from quizgen.exam.store.exam_store import ExamStore
from quizgen.phrases import Phrase
from quizgen.yamlfile import read_source


def exam_file(store: ExamStore) -> Path:
    """The one that lies as it did to the exam's folder; failing that, the one where it was."""
    original, folder = Path(store.setting("exam_file")), store.folder.resolve()
    if generated_in := store.setting("generated_in"):
        nearby = _as_it_lay(original, Path(generated_in), folder)
    else:
        nearby = _guessed(store, original, folder)
    if not (nearby or original.is_file()):
        raise QuizgenError(Phrase("exam.exam_file_moved"), Place(str(original)))
    return nearby or original


def _as_it_lay(original: Path, generated_in: Path, folder: Path) -> Path | None:
    try:
        path = (folder / os.path.relpath(original, generated_in)).resolve()
    except ValueError:  # On another Windows drive.
        return None
    return path if path.is_file() else None


def _guessed(store: ExamStore, original: Path, folder: Path) -> Path | None:
    """Format 1 does not say where the folder was, so the nearest file of that name is tried."""
    nearest = next((path for path in _namesakes(original, folder) if path.is_file()), None)
    if nearest is None or nearest == original:
        return nearest
    known = [exam.blueprint.exam.text for exam in (store.printed_exam(), store.exam())]
    if read_source(nearest) in known:
        return nearest
    raise QuizgenError(Phrase("exam.two_exam_files", original=str(original), nearest=str(nearest)))


def _namesakes(original: Path, folder: Path) -> Iterator[Path]:
    for parent in (folder, *folder.parents):
        for start in range(1, len(original.parts)):
            yield parent.joinpath(*original.parts[start:])
