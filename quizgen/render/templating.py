"""The jinja2 environment. A user's templates come first, and run sandboxed like any other."""

from contextvars import ContextVar
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from jinja2 import (
    Environment,
    FileSystemLoader,
    StrictUndefined,
    TemplateSyntaxError,
)
from jinja2.sandbox import SandboxedEnvironment

from quizgen.errors import Place, QuizgenError
from quizgen.language import Language
from quizgen.phrases import Phrase, recalled
from quizgen.resources import BUILTIN_TEMPLATES, template_folders

# Before a name: quizgen's own template, and its own of that folder too, whatever the user copied.
BUILT_IN = "built-in:"
_reader: ContextVar[Language | None] = ContextVar("reader", default=None)


class _Loader(FileSystemLoader):
    def get_source(self, environment: Environment, template: str) -> Any:
        if not template.startswith(BUILT_IN):
            return super().get_source(environment, template)
        own = FileSystemLoader(BUILTIN_TEMPLATES)
        return own.get_source(environment, template.removeprefix(BUILT_IN))


class _Environment(SandboxedEnvironment):
    def join_path(self, template: str, parent: str) -> str:
        is_sibling = parent.startswith(f"{BUILT_IN}{template.partition('/')[0]}/")
        return BUILT_IN + template if is_sibling else template


def environment() -> Environment:
    return _environment(template_folders())


@cache
def _environment(folders: tuple[Path, ...]) -> Environment:
    return _Environment(
        loader=_Loader(folders),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
        finalize=_in_readers_words,
    )


def _in_readers_words(value: object) -> object:
    """A Phrase shows in the page's language, also inside a macro that knows none."""
    value = recalled(value) if type(value) is str else value
    return reader.tell(value) if isinstance(value, Phrase) and (reader := _reader.get()) else value


def macros(name: str) -> Any:
    """The macros of a template, as attributes."""
    try:
        return environment().get_template(name).module
    except TemplateSyntaxError as error:
        raise QuizgenError(
            str(error.message), Place(error.filename or name, error.lineno)
        ) from error


def part(template: str, macro: str, *arguments: object) -> str:
    """A print macro's HTML. Most are the same for every student, so they are remembered."""
    return _part(environment(), template, macro, arguments)


@lru_cache(maxsize=2048)
def _part(_: Environment, template: str, macro: str, arguments: tuple[object, ...]) -> str:
    found = getattr(macros(f"print/{template}.html"), macro)
    # A copy of an earlier template knows nothing of the arguments that were added at the end.
    return str(found(*(arguments if found.catch_varargs else arguments[: len(found.arguments)])))


def render(name: str, /, **values: object) -> str:
    language = values.get("language")
    before = _reader.set(language if isinstance(language, Language) else None)
    try:
        return environment().get_template(name).render(values)
    finally:
        _reader.reset(before)
