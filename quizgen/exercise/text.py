"""An author's text: one string a language, with {{ values }} filled in by sandboxed Jinja."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import TYPE_CHECKING

from quizgen import limits
from quizgen.errors import Place, QuizgenError, suggest
from quizgen.language import DEFAULT_LANGUAGE
from quizgen.yamlfile import Node

if TYPE_CHECKING:
    from jinja2 import Environment, Template, nodes

ANY_LANGUAGE = ""
# Filled-in values are fenced by these, so that renderers can keep them whole and upright.
VALUE_START, VALUE_END = "\ue000", "\ue001"

# No loops, calls, filters or arithmetic: a text can neither run code nor grow without bound.
_ALLOWED_SYNTAX = "Template Output TemplateData Name Getattr If CondExpr Compare Operand Const"
_ALLOWED_NODES = {*_ALLOWED_SYNTAX.split(), "And", "Or", "Not", "Neg"}


class Shown(float):
    """Compares as its number and prints as its text."""

    text: str

    def __new__(cls, value: float, text: str) -> "Shown":
        shown = super().__new__(cls, value)
        shown.text = text
        return shown

    def __str__(self) -> str:
        return f"{VALUE_START}{self.text}{VALUE_END}"


class ShownWord(str):
    """Compares as its id and prints as its text. Holds further values as attributes."""

    text: str

    def __new__(cls, word: str, text: str, attributes: Mapping[str, Shown]) -> "ShownWord":
        shown = super().__new__(cls, word)
        vars(shown).update(attributes, text=text)
        return shown

    def __str__(self) -> str:
        return f"{VALUE_START}{self.text}{VALUE_END}"


@dataclass(frozen=True, eq=False)
class Text:
    versions: Mapping[str, str]
    place: Place
    # Every given or step that some version mentions.
    names: frozenset[str] = frozenset()

    def source(self, language: str) -> str:
        first = next(iter(self.versions.values()))
        return self.versions.get(language) or self.versions.get(DEFAULT_LANGUAGE, first)

    def fill(self, language: str, values: Mapping[str, object]) -> str:
        source = self.source(language)
        if not _is_template(source):
            return source
        try:
            return _compiled(source).render(values).strip()
        except TypeError as error:
            raise QuizgenError("this text compares a number with a word.", self.place) from error

    def printed_names(self, language: str) -> frozenset[str]:
        """The names whose values appear in the text, as opposed to only steering it."""
        source = self.source(language)
        return frozenset(_printed(_parsed(source)) if _is_template(source) else ())


def unfenced(filled: str) -> str:
    return filled.replace(VALUE_START, "").replace(VALUE_END, "")


def parse_text(node: Node, known: Collection[str] = ()) -> Text:
    """`known` holds the names that the text may use, an ellipsoid's as "ell" and "ell.a"."""
    nodes = {ANY_LANGUAGE: node} if node.is_text else node.entries()
    if not nodes:
        raise node.error(f"{node.name} is empty.")
    names: set[str] = set()
    for language, version in nodes.items():
        if language and not (language[:2].isalpha() and language[2:3] in ("", "-", "_")):
            raise version.key_error(
                f"'{language}' is not a language code such as en or it. "
                "Put quotes around text that holds a comma or a colon."
            )
        if len(version.text()) > limits.TEXT_CHARACTERS:
            raise version.error(f"a text may be {limits.TEXT_CHARACTERS} characters long.")
        if _is_template(version.text()):
            names |= _checked_names(version, known)
    versions = {language: unfenced(version.text()) for language, version in nodes.items()}
    return Text(versions, node.place, frozenset(names))


def _is_template(source: str) -> bool:
    return "{{" in source or "{%" in source


def _checked_names(node: Node, known: Collection[str]) -> set[str]:
    from jinja2 import TemplateSyntaxError, nodes

    def error(line: int | None, cause: str) -> QuizgenError:
        return QuizgenError(cause, Place(node.place.file, (node.place.line or 1) + (line or 1) - 1))

    try:
        parts = list(_parsed(node.text()).find_all(nodes.Node))
        names = set()
        for part in parts:
            if type(part).__name__ not in _ALLOWED_NODES:
                raise error(
                    part.lineno,
                    "a text may use only {{ name }} and {% if %}. "
                    "To show a computed value, add a given with a formula.",
                )
            if isinstance(part, nodes.Name | nodes.Getattr):
                name = _dotted(part)
                if name not in known:
                    raise error(
                        part.lineno, f"this text cannot use '{name}'.{suggest(name, known)}"
                    )
                names.add(name.partition(".")[0])
        if node.text().count("{%") + node.text().count(" if ") > 20 or len(parts) > 100:
            _compiled(node.text())
    except TemplateSyntaxError as problem:
        advice = "In maths, put a space between two opening braces."
        raise error(problem.lineno, f"in this text: {problem.message}. {advice}") from problem
    except (RecursionError, SyntaxError, ValueError, MemoryError) as problem:
        raise error(1, "this text's conditions are too involved.") from problem
    return names


def _dotted(part: "nodes.Node") -> str:
    from jinja2 import nodes

    if isinstance(part, nodes.Getattr):
        return f"{_dotted(part.node)}.{part.attr}"
    return part.name if isinstance(part, nodes.Name) else "?"


def _printed(part: "nodes.Node") -> Iterator[str]:
    from jinja2 import nodes

    if isinstance(part, nodes.Name):
        yield part.name
    for child in part.iter_child_nodes(exclude=("test",)):
        yield from _printed(child)


@cache
def _environment() -> "Environment":
    from jinja2 import StrictUndefined
    from jinja2.sandbox import ImmutableSandboxedEnvironment

    return ImmutableSandboxedEnvironment(undefined=StrictUndefined)


@lru_cache(maxsize=2048)
def _parsed(source: str) -> "nodes.Template":
    return _environment().parse(source)


@lru_cache(maxsize=2048)
def _compiled(source: str) -> "Template":
    return _environment().from_string(source)
