"""The workflows' messages, as the desk words them."""

import os
import re
from pathlib import Path

from quizgen.errors import QuizgenError
from quizgen.language import Language

_COMMAND = re.compile(r"(?<!\w)--[a-z]|\bquizgen (?:[a-z-]+)(?:'| [^a-z])")
_UPLOAD = re.compile(r"\.desk[\\/]uploads[\\/]\w+[\\/]")


def without_commands(text: str, folder: Path) -> str:
    """Without the course's own path, and without advice that needs a terminal."""
    text = re.sub(r"\b([Rr])un (?:the|this) command again", _try_again, text)
    first, *rest = re.split(r"(?<=[.;]) (?=[A-Z'-])", re.sub(r" \(--[a-z-]+\)", "", text))
    kept = " ".join([first, *(sentence for sentence in rest if not _COMMAND.search(sentence))])
    return _UPLOAD.sub("", re.sub(";$", ".", kept).replace(f"{folder}{os.sep}", ""))


def _try_again(match: re.Match[str]) -> str:
    return "Try again" if match[1] == "R" else "try again"


def explained(error: QuizgenError, language: Language, folder: Path) -> str:
    cause = without_commands(language.tell(error.cause), folder)
    if error.place is None or not error.place.file:
        return cause[:1].upper() + cause[1:]
    return f"{language.tell(error.place)}: {cause}"
