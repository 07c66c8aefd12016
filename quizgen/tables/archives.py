"""Zip files, which hold workbooks and LMS downloads, opened within the size limits."""

import io
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager

from quizgen import limits
from quizgen.errors import Place, QuizgenError
from quizgen.phrases import Phrase

# A cell takes about 40 bytes of XML, so this admits a sheet of limits.TABLE_CELLS.
UNPACKED_BYTES = 4 * limits.TABLE_BYTES
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, OSError, ValueError, RuntimeError)


def is_zip(content: bytes) -> bool:
    return content.startswith((b"PK\x03\x04", b"PK\x05\x06"))


def holds_document(archive: zipfile.ZipFile) -> bool:
    """Whether this is an office document rather than a folder that was zipped."""
    return not {"[Content_Types].xml", "mimetype", "content.xml"}.isdisjoint(archive.namelist())


@contextmanager
def reporting_zip_damage(file: str) -> Iterator[None]:
    try:
        yield
    except _DAMAGE as error:
        raise damaged(file) from error


def open_zip(content: bytes, file: str) -> zipfile.ZipFile:
    with reporting_zip_damage(file):
        archive = zipfile.ZipFile(io.BytesIO(content))
    if sum(member.file_size for member in archive.infolist()) > UNPACKED_BYTES:
        raise QuizgenError(
            Phrase("tables.too_large_unpacked", most=f"{UNPACKED_BYTES / 1e6:g}"),
            Place(file),
        )
    return archive


def damaged(file: str) -> QuizgenError:
    return QuizgenError(
        Phrase("tables.file_damaged"),
        Place(file),
    )
