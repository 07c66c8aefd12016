"""Read a picture from an exercise's folder, and from nowhere else."""

import os
import unicodedata
from functools import lru_cache
from pathlib import Path, PureWindowsPath

from quizgen import limits
from quizgen.errors import QuizgenError, nearest
from quizgen.files import read_bytes
from quizgen.graphics.picture import NotAPicture, Picture
from quizgen.phrases import Clause, Phrase

_OUTSIDE = Phrase("graphics.not_below_folder")


class NoSuchPicture(NotAPicture):
    pass


def locate(folder: Path, name: str) -> Path:
    """As on Windows and macOS, capitals and the spelling of accents do not matter."""
    written = PureWindowsPath(name)
    if written.anchor or ":" in name or "\0" in name or name.startswith("~/"):
        raise NotAPicture(_OUTSIDE)
    root = path = folder.resolve()
    for part in written.parts:
        path = Path(os.path.realpath(path / (part if part == ".." else _entry(path, part))))
        if not path.is_relative_to(root):
            raise NotAPicture(_OUTSIDE)
    if not path.is_file():
        raise NoSuchPicture(Phrase("graphics.not_file"))
    return path


def _entry(folder: Path, name: str) -> str:
    def folded(text: str) -> str:
        return unicodedata.normalize("NFC", text).casefold()

    try:
        entries = sorted(entry.name for entry in folder.iterdir())
    except OSError:
        entries = []
    for entry in (name,) if name in entries else entries:
        if folded(entry) == folded(name):
            return entry
    close = nearest(name, (entry for entry in entries if not entry.endswith((".yaml", ".yml"))))
    advice = Phrase("graphics.nearest_name", close=close) if close else ""
    raise NoSuchPicture(Phrase("graphics.not_in_folder", folder=folder) + advice)


def read_picture(folder: Path, name: str, widths: frozenset[float | None]) -> Picture:
    """`widths` are those at which it is printed, in millimetres; None is its own."""
    path = locate(folder, name)
    status = path.stat()
    return _read(path, (status.st_mtime_ns, status.st_ctime_ns, status.st_size), widths)


@lru_cache(maxsize=128)
def _read(path: Path, _stamp: object, widths: frozenset[float | None]) -> Picture:
    from quizgen.graphics.raster import read_raster
    from quizgen.graphics.svg import looks_like_svg, read_svg

    try:
        content = read_bytes(path, limits.PICTURE_BYTES)
    except QuizgenError as error:
        raise NotAPicture(Phrase("graphics.cannot_read", cause=Clause.of(error.cause))) from error
    return (read_svg if looks_like_svg(content) else read_raster)(content, widths)
