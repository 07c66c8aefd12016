"""Saving a course's files: whole, on disk before it is confirmed, and never over unseen changes."""

import hashlib
import io
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from threading import RLock
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap, CommentedSeq
from ruamel.yaml.error import YAMLError
from ruamel.yaml.scalarstring import LiteralScalarString
from ruamel.yaml.scanner import ScannerError

from quizgen import files, limits
from quizgen.errors import Place, QuizgenError, changed_meanwhile, refusal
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


def _round_trip() -> YAML:
    yaml = YAML()
    yaml.preserve_quotes, yaml.width = True, 4096
    yaml.indent(mapping=2, sequence=4, offset=2)
    return yaml


def read_document(path: Path) -> Any:
    """The file as maps and lists that remember its comments and order."""
    return as_document(read_source(path) if path.exists() else "", path)


def as_document(text: str, path: Path) -> Any:
    try:
        found = _load(text)
    except (YAMLError, ValueError) as error:
        raise QuizgenError(" ".join(str(error).split()), Place(str(path))) from error
    return CommentedMap() if found is None else found


def _load(source: str) -> Any:
    try:
        return _round_trip().load(source)
    except ScannerError:
        # YAML allows a tab after a colon or before a comment, and ruamel does not.
        return _round_trip().load(source.replace("\t", " "))


def as_text(document: Any) -> str:
    text = io.StringIO()
    _round_trip().dump(document, text)
    return text.getvalue()


def readable_text(path: Path, document: Any) -> str:
    """As it would be saved at `path`. Refused if quizgen could not read it again."""
    text = as_text(document)
    _require_room(path, text.encode())
    try:
        parse_yaml(text, str(path))
    except QuizgenError as error:
        raise refusal("desk_file_would_break", file=path.name, cause=error.cause) from error
    return text


@contextmanager
def edited(path: Path, seen: str | None = None) -> Iterator[Any]:
    """Yield a YAML file's content, and save it if the block completes."""
    with editing:
        _require_version(path, seen)
        document = read_document(path)
        yield document
        save(path, readable_text(path, document).encode())


def section(document: Any, key: str) -> Any:
    """The map under `key`, which is made if it is missing or empty."""
    if not document.get(key):
        document[key] = CommentedMap()
    return document[key]


def put(mapping: Any, key: str, text: str) -> None:
    """Set a key as a person would write it. An empty text removes it."""
    if not text:
        mapping.pop(key, None)
    elif key not in mapping or str(mapping[key]).strip() != text:
        mapping[key] = scalar(text)


def scalar(text: str) -> object:
    if re.fullmatch(r"0|[1-9][0-9]{0,8}", text):
        return int(text)
    return LiteralScalarString(f"{text}\n") if "\n" in text else text


def on_one_line(value: dict[str, Any] | list[Any]) -> Any:
    flowing = CommentedMap(value) if isinstance(value, dict) else CommentedSeq(value)
    flowing.fa.set_flow_style()
    return flowing
