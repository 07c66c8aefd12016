"""Saving a course's files: whole, on disk before it is confirmed, and never over unseen changes."""

import hashlib
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from threading import RLock
from typing import Any

from quizgen import files, limits
from quizgen.course.authoring import spelling
from quizgen.course.authoring.splicing import rewritten
from quizgen.errors import QuizgenError, changed_meanwhile, refusal
from quizgen.yamlfile import parse_yaml, read_source

# Held from reading a file to writing it back, and while a backup reads the course.
editing = RLock()


def version_of(path: Path) -> str:
    """Changes with the file's content, and is empty if there is no file."""
    if not path.exists():
        return ""
    return hashlib.sha256(files.read_bytes(path, limits.TABLE_BYTES)).hexdigest()[:16]


def save(path: Path, content: bytes, seen: str | None = None) -> str:
    """`seen` is the version that the user was shown, if any. Returns the new version."""
    _require_room(path, content)
    with editing:
        _require_version(path, seen)
        with files.replacing(path) as scratch, scratch.open("wb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        return version_of(path)


def _require_room(path: Path, content: bytes) -> None:
    """What is too large to be read again is not written."""
    limit = limits.YAML_BYTES if path.suffix in (".yaml", ".yml") else limits.TABLE_BYTES
    if len(content) > limit:
        raise refusal("desk_file_too_large", file=path.name, limit=f"{limit / 1e6:g}")


def _require_version(path: Path, seen: str | None) -> None:
    if seen is not None and seen != version_of(path):
        raise changed_meanwhile()


class Document(dict[str, Any]):
    """A YAML file's maps, lists and texts, with the source whose comments `as_text` keeps."""

    source = ""


def read_document(path: Path) -> Document:
    return as_document(read_source(path) if path.exists() else "", path)


def as_document(text: str, path: Path) -> Document:
    is_empty = not re.sub(r"(?m)#.*|^---", "", text).strip()
    entries = {} if is_empty else parse_yaml(text, str(path)).entries()
    document = Document({key: node.plain() for key, node in entries.items()})
    document.source = text
    return document


def as_text(document: dict[str, Any]) -> str:
    """A new file, or one whose aliases prevent splicing, is written afresh below its comments."""
    source, wanted = getattr(document, "source", ""), spelling.as_texts(document)
    with suppress(QuizgenError):
        return rewritten(source, wanted)
    comments = re.findall(r"(?<!\S)#.*", source)
    entries = [spelling.entry(key, value, 0) for key, value in wanted.items()]
    return "".join(f"{line}\n" for line in comments + entries)


def readable_text(path: Path, document: dict[str, Any]) -> str:
    """As it would be saved at `path`. Refused if quizgen could not read it again."""
    text = as_text(document)
    _require_room(path, text.encode())
    try:
        parse_yaml(text, str(path))
    except QuizgenError as error:
        raise refusal("desk_file_would_break", file=path.name, cause=error.cause) from error
    return text


@contextmanager
def edited(path: Path, seen: str | None = None) -> Iterator[Document]:
    """Yield a YAML file's content, and save it if the block completes."""
    with editing:
        _require_version(path, seen)
        document = read_document(path)
        yield document
        save(path, readable_text(path, document).encode())


def section(document: Any, key: str) -> Any:
    """The map under `key`, which is made if it is missing or empty."""
    if not document.get(key):
        document[key] = {}
    return document[key]


def put(mapping: Any, key: str, text: str) -> None:
    """Set a key as a person would write it. An empty text removes it."""
    if not text:
        mapping.pop(key, None)
    elif key not in mapping or str(mapping[key]).strip() != text:
        mapping[key] = f"{text}\n" if "\n" in text else text
