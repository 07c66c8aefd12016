"""Where exercises and templates are found. The user's folders come before the built-in ones.

They are in the home: the course that `within` names, or else the working directory.
"""

import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache, lru_cache, wraps
from pathlib import Path
from typing import Any, TypeVar, cast

Function = TypeVar("Function", bound=Callable[..., Any])

_PACKAGE = Path(__file__).resolve().parent
# A wheel carries these folders inside the package; a checkout has them beside it.
_ROOT = _PACKAGE / "bundled" if (_PACKAGE / "bundled").is_dir() else _PACKAGE.parent

BUILTIN_EXERCISES = _ROOT / "exercises"
BUILTIN_TEMPLATES = _ROOT / "templates"
MANUAL = _ROOT / "manual"


_home: ContextVar[str] = ContextVar("home", default="")


def home() -> Path:
    return Path(_home.get() or Path.cwd())


@contextmanager
def within(folder: Path) -> Iterator[None]:
    """Use that folder's exercises/ and templates/. A new thread or process must be told again."""
    before = _home.set(str(folder.absolute()))
    try:
        yield
    finally:
        _home.reset(before)


def settle_in(folder: Path) -> None:
    """As `within`, for the whole life of a new thread or process."""
    _home.set(str(folder))


def cache_by_templates(size: int | None = None) -> Callable[[Function], Function]:
    """Like `lru_cache`, for a result that depends on templates or translations too."""

    def decorate(function: Function) -> Function:
        cached = lru_cache(size)(lambda _, *arguments: function(*arguments))
        return cast("Function", wraps(function)(lambda *given: cached(template_folders(), *given)))

    return decorate


def _own_then(builtin: Path, current: Path) -> tuple[Path, ...]:
    own = current / builtin.name
    return (own, builtin) if own.is_dir() and own.resolve() != builtin else (builtin,)


def exercise_folders() -> tuple[Path, ...]:
    return _own_then(BUILTIN_EXERCISES, home())


def template_folders() -> tuple[Path, ...]:
    # As text, which is quicker: this is asked for every block of every page.
    return _template_folders(_home.get() or os.getcwd())  # noqa: PTH109


@cache
def _template_folders(current: str) -> tuple[Path, ...]:
    return _own_then(BUILTIN_TEMPLATES, Path(current))


def template_file(name: str) -> Path:
    candidates = (folder / name for folder in template_folders())
    return next((path for path in candidates if path.is_file()), BUILTIN_TEMPLATES / name)
