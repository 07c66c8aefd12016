"""The files that were handed over for an exam. They are kept in its folder, as evidence."""

import json
import shutil
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path

from quizgen import files
from quizgen.course import storage
from quizgen.exam.store.scans import ScannedPage
from quizgen.scan import RECEIVED, UNIDENTIFIED, picture_name
from quizgen.workflows.folder import free_path

_SCANS = (".pdf", ".jpg", ".jpeg", ".png", ".tif", ".tiff", ".webp", ".bmp", ".heic", ".heif")
_STRAYS = f"{UNIDENTIFIED}/pages.json"


@dataclass(frozen=True)
class Stray:
    """An answer page whose code cannot be read."""

    picture: Path
    file: Path
    page: int


def is_scan(path: Path) -> bool:
    return path.suffix.lower() in _SCANS


def keep(folder: Path, upload: Path) -> Path:
    """A table sent again is the same source, edited. A scanner gives other pages the same name."""
    target = folder / RECEIVED / upload.name
    try:
        target.parent.mkdir(exist_ok=True)
        if target.exists() and is_scan(target):
            target = free_path(target, "again")
        elif target.exists():
            target.rename(free_path(target, "earlier"))
        shutil.move(upload, target)
    except OSError as error:
        raise files.explain_os_error(error, target) from error
    return target


def _listed(folder: Path) -> dict[str, list[str]]:
    path = folder / _STRAYS
    return dict(json.loads(path.read_bytes())) if path.exists() else {}


def note_strays(folder: Path, found: Mapping[Path, tuple[str, int]]) -> None:
    """By its picture, the file and page that each came from."""
    if found:
        new = {picture.name: [Path(file).name, page] for picture, (file, page) in found.items()}
        storage.save(folder / _STRAYS, json.dumps(_listed(folder) | new).encode())


def given_by_hand(folder: Path, pages: Iterable[ScannedPage]) -> list[ScannedPage]:
    """An older format does not say which, but the desk has listed every page without a code."""
    listed = _listed(folder)
    return [
        page
        for page in pages
        if page.by_hand or (page.by_hand is None and picture_name(page.digest) in listed)
    ]


def strays(folder: Path) -> dict[str, Stray]:
    """By the picture's name. The scanner removes the picture of a page that it has taken in."""
    pictures = {path.name: path for path in (folder / _STRAYS).parent.glob("*.jpg")}
    return {
        name: Stray(pictures[name], folder / RECEIVED / Path(file).name, int(page))
        for name, (file, page) in _listed(folder).items()
        if name in pictures
    }
