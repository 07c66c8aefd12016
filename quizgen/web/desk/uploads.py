"""Files sent from the browser: bounded in size, and kept under names that stay in their folder."""

import re
import secrets
import shutil
from pathlib import Path

from flask import request
from werkzeug.datastructures import FileStorage
from werkzeug.exceptions import RequestEntityTooLarge

from quizgen.errors import QuizgenError, refusal
from quizgen.files import explain_os_error
from quizgen.web.desk import field_limits
from quizgen.web.desk.context import course

_UNSAFE = re.compile(r'[\x00-\x1f\x7f<>:"|?*\ud800-\udfff]')
_WINDOWS_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)
_FORM_BYTES = 1_000_000
MOST_PARTS = 2_000


def safe_name(sent: str) -> str:
    """The last part of the name, as it was wherever a file system allows that."""
    name = _UNSAFE.sub("_", re.split(r"[\\/]", sent)[-1]).strip(" .")
    name = name.encode()[-150:].decode(errors="ignore") or "file"
    return f"_{name}" if _WINDOWS_DEVICE.fullmatch(name) else name


def allow(limit: int) -> None:
    """Call before anything reads the form. `limit` is in bytes, for all its files together."""
    request.max_content_length = limit + _FORM_BYTES
    try:
        request.files.keys()
    except (RequestEntityTooLarge, OSError, QuizgenError) as error:
        # So that the page which tells of it can be shown.
        request.__dict__.update(form=request.parameter_storage_class(), files=request.args)
        if isinstance(error, RequestEntityTooLarge):
            raise refusal("desk_too_large", "file", limit=f"{limit / 1e6:g}") from None
        raise _not_kept(error) from error
    field_limits.check(request.form)


def _not_kept(error: OSError | QuizgenError) -> QuizgenError:
    explained = explain_os_error(error, "") if isinstance(error, OSError) else error
    return refusal("desk_upload_not_kept", "file", cause=explained.cause)


def sent(field: str = "file") -> list[FileStorage]:
    return [file for file in request.files.getlist(field) if file.filename]


def receive(limit: int, field: str = "file") -> list[Path]:
    """The form's files, in a new folder of their own that lasts until the desk next starts."""
    allow(limit)
    if not sent(field):
        raise refusal("desk_choose_a_file", field)
    folder, paths = course().private / "uploads" / secrets.token_hex(8), []
    try:
        folder.mkdir(parents=True)
        for number, file in enumerate(sent(field), 1):
            path = folder / safe_name(file.filename or "")
            paths.append(path.with_stem(f"{path.stem} ({number})") if path.exists() else path)
            file.save(paths[-1])
    except OSError as error:
        shutil.rmtree(folder, ignore_errors=True)
        raise _not_kept(error) from error
    return paths


def received(batch: str) -> list[Path]:
    """Those of an earlier request, by the name of their folder."""
    folder = course().private / "uploads" / batch
    if not (re.fullmatch("[0-9a-f]{16}", batch) and folder.is_dir()):
        raise refusal("desk_upload_gone", "file")
    return sorted(folder.iterdir())


def clear(private: Path) -> None:
    shutil.rmtree(private / "uploads", ignore_errors=True)
