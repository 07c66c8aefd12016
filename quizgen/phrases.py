"""Messages that keep their key, so that each face can say them in its reader's language."""

import re
from collections.abc import Callable, Iterable, Mapping
from datetime import datetime
from functools import cache
from typing import Self

from quizgen.plurals import wording
from quizgen.resources import BUILTIN_TEMPLATES

_PLACEHOLDER = re.compile(r"\{(\w+)\}")
# As `tables.cells` stores it, whatever the language.
_DATE_CELL = re.compile(r"\(turned into the date ([\d :.-]+) by the spreadsheet\)")


class Phrase(str):
    """A message for a user. As a string it is the English that a terminal prints.

    A key such as "exam.no_question" is in translations/CODE/messages/exam.yaml, and one with no
    full stop among the language's other phrases. `Language.tell` says it in another language.
    Join phrases with `+` or `joined`, or give one as a detail of another: an f-string or a method
    of str leaves plain English.
    """

    # Empty for a row of parts, which are then its details.
    key: str
    details: Mapping[str, object]

    def __new__(cls, key: str, /, **details: object) -> Self:
        text = wording(_english(topic_of(key)), key, details)
        return cls.worded(fill(text, details), key, details)

    @classmethod
    def worded(cls, english: str, key: str, details: Mapping[str, object]) -> Self:
        phrase = str.__new__(cls, english)
        phrase.key, phrase.details = key, details
        return phrase

    def __reduce__(self) -> tuple[object, ...]:
        return self.worded, (str.__str__(self), self.key, self.details)

    def __add__(self, other: str) -> "Phrase":
        return joined("", (self, other))

    def __radd__(self, other: str) -> "Phrase":
        return joined("", (other, self))


class Advice(Phrase):
    """What only a terminal's user can act on, such as a flag to add. Pages leave it out."""


class Clause(Phrase):
    """A sentence without its full stop, to stand within another."""

    @classmethod
    def of(cls, sentence: str) -> Self:
        return cls.worded(sentence.rstrip("."), "", {"0": sentence})


class Translated(Phrase):
    """An author's own text. Its details are its versions, by language code."""

    @classmethod
    def of(cls, usual: str, versions: Mapping[str, str]) -> Self:
        return cls.worded(usual, "", versions)


class Moment(Phrase):
    """A time, which a terminal prints in figures and a page in its reader's words."""

    @classmethod
    def of(cls, local: datetime) -> Self:
        return cls.worded(f"{local:%Y-%m-%d %H:%M %Z}", "", {"local": local})


class Numerals(Phrase):
    """Values with a decimal point, for which each language has its own mark.

    Not for a number that is to be typed into a formula.
    """

    @classmethod
    def of(cls, text: str) -> Self:
        return cls.worded(text, "", {})


def recalled(typed: str) -> str:
    """A stored answer. Where it is quizgen's note of a workbook's date, that as a Phrase."""
    found = _DATE_CELL.fullmatch(typed)
    return Phrase("turned_into_date", date=found[1]) if found else typed


def from_library(english: str, keys: Mapping[str, str]) -> Phrase:
    """A library's own message, under the key of the first pattern that is found in it.

    The English of each key is "{english}", and other languages say it in their own words.
    """
    key = next(key for pattern, key in keys.items() if re.search(pattern, english))
    return Phrase(key, english=english)


def joined(separator: str, parts: Iterable[object]) -> Phrase:
    row = [each for part in parts for each in (separator, part)][1:]
    return Phrase.worded("".join(map(format, row)), "", {str(n): p for n, p in enumerate(row)})


def fill(text: str, details: Mapping[str, object], show: Callable[[object], str] = format) -> str:
    """In one pass, so that a user's own {braces} stay text. So do those with no detail."""
    if not details:
        return text
    return _PLACEHOLDER.sub(lambda m: show(details[m[1]]) if m[1] in details else m[0], text)


def topic_of(key: str) -> str:
    return key.rpartition(".")[0]


@cache
def _english(topic: str) -> Mapping[str, str]:
    """Read without yamlfile, whose own errors are phrases."""
    import yaml

    folder = BUILTIN_TEMPLATES / "translations" / "en"
    found: dict[str, str] = {}
    for path in [folder / "messages" / f"{topic}.yaml"] if topic else folder.glob("*.yaml"):
        found |= yaml.load(path.read_bytes(), getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    return {f"{topic}.{key}" if topic else key: text for key, text in found.items()}
