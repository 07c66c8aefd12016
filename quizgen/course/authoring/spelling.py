"""New values in YAML, as a person would write them."""

import json
from typing import Any

from quizgen.errors import QuizgenError
from quizgen.yamlfile import parse_yaml

_LONGEST_ON_ONE_LINE = 72


class Spread(dict[str, Any]):
    """A map that gets a line for each key, however short it is."""


def content_of(source: str) -> Any:
    """Maps, lists and texts."""
    return parse_yaml(source, "").plain()


def as_texts(value: Any) -> Any:
    """Python's values as `content_of` would give them back."""
    if isinstance(value, dict):
        return {str(key): as_texts(each) for key, each in value.items()}
    if isinstance(value, list | tuple):
        return [as_texts(each) for each in value]
    if isinstance(value, bool):
        return str(value).lower()
    return "" if value is None else str(value)


def inline(value: Any, in_brackets: bool = True) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{inline(k)}: {inline(v)}" for k, v in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(inline, value)) + "]"
    if value and _reads_back(f"{{k: {value}}}" if in_brackets else f"k: {value}", value):
        return str(value)
    if "\\" in value and _reads_back(f"k: '{value}'", value):
        return f"'{value}'"
    quoted = json.dumps(value, ensure_ascii=False)
    return quoted if _reads_back(f"k: {quoted}", value) else json.dumps(value)


def _reads_back(source: str, text: str) -> bool:
    try:
        return bool(content_of(source) == {"k": text})
    except QuizgenError:
        return False


def after_key(value: Any, column: int) -> str:
    """What follows the colon of a key that stands in this column."""
    margin = "\n" + " " * (column + 2)
    if isinstance(value, str):
        lines = value.removesuffix("\n").split("\n")
        block = " |" + "".join(margin + line if line else "\n" for line in lines)
        fits = value.endswith("\n") and _reads_back(f"k:{block}\n", value)
        return block if fits else f" {inline(value, False)}"
    if _is_short(value) and (column or not value):
        return f" {inline(value)}"
    if isinstance(value, list):
        return "".join(margin + item(each, column + 2) for each in value)
    return "".join(margin + entry(key, each, column + 2) for key, each in value.items())


def entry(key: str, value: Any, column: int) -> str:
    return f"{inline(key)}:{after_key(value, column)}"


def item(value: Any, column: int) -> str:
    """An entry of a list whose dashes stand in this column."""
    if isinstance(value, dict) and not _is_short(value):
        entries = (entry(key, each, column + 2) for key, each in value.items())
        return "- " + ("\n" + " " * (column + 2)).join(entries)
    return f"- {inline(value, False)}"


def _is_short(value: Any) -> bool:
    return not value or (
        not isinstance(value, Spread) and len(inline(value)) <= _LONGEST_ON_ONE_LINE
    )
