"""Remove the scratch files that killed work has left in a course's folder."""

import os
import re
import shutil
from collections.abc import Iterator
from contextlib import nullcontext, suppress
from pathlib import Path

from quizgen.course.model import PRIVATE
from quizgen.errors import QuizgenError
from quizgen.files import PARTIAL_SUFFIX
from quizgen.workflows.folder import LOCK, exclusively

_FILE = re.compile(rf"\..+\.(\d+|yaml){re.escape(PARTIAL_SUFFIX)}(-journal)?")
# As tempfile names them.
_FOLDERS = "tmp" + "[a-z0-9_]" * 8


def clear(folder: Path) -> None:
    """For a desk that is starting, and so has no work of its own under way."""
    for each in (folder / PRIVATE).glob(_FOLDERS):
        shutil.rmtree(each, ignore_errors=True)
    for path in list(_left_in(folder)):
        exam = folder / path.relative_to(folder).parts[0]
        # A command that is writing an exam's files holds its lock, and they are no leftovers.
        with (
            suppress(OSError, QuizgenError),
            exclusively(exam) if (exam / LOCK).exists() else nullcontext(),
        ):
            path.unlink()


def _left_in(folder: Path) -> Iterator[Path]:
    for parent, folders, names in os.walk(folder):
        folders[:] = [name for name in folders if name == PRIVATE or not name.startswith(".")]
        yield from (Path(parent, name) for name in names if _FILE.fullmatch(name))
