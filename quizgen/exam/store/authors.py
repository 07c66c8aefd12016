"""Who is deciding. Every row of every log bears the name."""

import getpass
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache

# Of what a student saves. A row from before format 3 has an empty author.
STUDENT = "(student)"

_acting: ContextVar[str] = ContextVar("author", default="")


def author() -> str:
    """Whoever `acting_as` names, or else the person signed in to this computer."""
    return _acting.get() or _signed_in()


@contextmanager
def acting_as(name: str) -> Iterator[None]:
    before = _acting.set(name)
    try:
        yield
    finally:
        _acting.reset(before)


@cache
def _signed_in() -> str:
    try:
        return getpass.getuser()
    except (OSError, KeyError, ImportError):
        return "instructor"
