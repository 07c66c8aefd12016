"""The product's own words in each language, from templates/translations/CODE/*.yaml."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date, datetime
from decimal import Decimal, InvalidOperation
from functools import cache
from pathlib import Path, PurePath
from typing import TYPE_CHECKING

from quizgen.errors import Place, QuizgenError, suggest
from quizgen.phrases import Advice, Clause, Moment, Numerals, Phrase, Translated, fill, topic_of
from quizgen.plurals import english_category, stem_of, wording
from quizgen.resources import template_folders
from quizgen.yamlfile import Node, parse_yaml, read_source

if TYPE_CHECKING:
    from babel import Locale
    from babel.plural import PluralRule

DEFAULT_LANGUAGE = "en"
# Dates in English put the day first.
_ENGLISH_LOCALE = "en_GB"
_WORD_SECTIONS = ("phrases", "compass", "angles", "numbers", "units", "metric", "prefixes")


@dataclass(frozen=True)
class Language:
    code: str
    phrases: Mapping[str, str] = field(compare=False, repr=False)
    # Where it was read. Two courses' words differ, so no cache may take one for the other.
    folders: tuple[Path, ...] = field(default_factory=template_folders, repr=False)
    # From answers/words.yaml: the section, a word that a student may type, and what it means.
    answer_words: tuple[tuple[str, str, str], ...] = field(default=(), repr=False, hash=False)
    # False for one that has only the words that students see.
    has_desk: bool = True

    @property
    def decimal_mark(self) -> str:
        return self.phrases["decimal_mark"]

    def say(self, key: str, /, **details: object) -> str:
        """The phrase with its {placeholders} filled. It is in the form that its numbers ask for."""
        return fill(wording(self._known(key), key, details, self._category), details, self.tell)

    @property
    def plural_rule(self) -> str:
        """In CLDR's notation, such as "one: n in 1; few: n in 2..4"."""
        return self.phrases.get("plural_rule") or _plural_rule(self.code)

    def _category(self, number: str) -> str:
        if self.code == DEFAULT_LANGUAGE:
            return english_category(number)
        try:
            return _compiled(self.plural_rule)(Decimal(number.replace(",", ".").lstrip("−")))
        except InvalidOperation:
            return "other"

    def day(self, day: date) -> str:
        """Such as 5 January 2037."""
        from babel.dates import format_date

        return format_date(day, "long", _locale(self.code))

    def moment(self, local: datetime) -> str:
        """Such as 5 January 2037, 13:00, in the zone that it comes in."""
        return f"{self.day(local.date())}, {local:%H:%M}"

    def _known(self, key: str) -> Mapping[str, str]:
        topic = topic_of(key)
        return _messages(self.code, topic, template_folders()) if topic else self.phrases

    def tell(self, message: object, *, at_terminal: bool = False) -> str:
        """A Phrase or an error in this language. Anything else stays as it is.

        A page leaves out Advice and folders, and says `KEY_on_page` where there is one.
        """
        if isinstance(message, Exception) and message.args:
            message = message.message if isinstance(message, QuizgenError) else _cause(message)
        if isinstance(message, Place) and isinstance(message.file, Phrase):
            message = message.file
        if isinstance(message, Place) and not at_terminal:
            file = _without_folders(message.file)
            return self.say("desk_at_line", file=file, line=message.line) if message.line else file
        if isinstance(message, Moment):
            message = str.__str__(message) if at_terminal else message.details["local"]
        if isinstance(message, datetime):
            return self.moment(message)
        if not isinstance(message, Phrase):
            return format(message)
        if isinstance(message, Numerals):
            return re.sub(r"(?<=\d)\.(?=\d)", self.decimal_mark, message)
        if isinstance(message, Translated):
            return format(message.details.get(self.code, message))
        if isinstance(message, Advice) and not at_terminal:
            return ""
        # The pages' own phrases give a whole path only where the reader needs it.
        details = _with_places(message.details) if topic_of(message.key) else message.details
        told = {k: self.tell(v, at_terminal=at_terminal) for k, v in details.items()}
        key, on_page = message.key, f"{message.key}_on_page"
        if key and not at_terminal and on_page in self._known(key):
            key = on_page
        text = self.say(key, **told) if key else "".join(told.values())
        return text.rstrip(".") if isinstance(message, Clause) else text


def _cause(error: Exception) -> str:
    return error.args[0] if isinstance(error.args[0], Phrase) else str(error)


def _with_places(details: Mapping[str, object]) -> dict[str, object]:
    return {k: Place(str(v)) if isinstance(v, PurePath) else v for k, v in details.items()}


def _without_folders(file: str) -> str:
    """Those inside a zip stay, since they tell whose the file is."""
    archive, suffix, inside = file.partition(".zip/")
    return PurePath(archive).name + suffix + inside


def language_codes() -> list[str]:
    found = (path for root in template_folders() for path in root.glob("translations/*/*.yaml"))
    return sorted({path.parent.name for path in found})


def desk_language_codes() -> list[str]:
    """Of those that have the instructor's words too."""
    return [code for code in language_codes() if get_language(code).has_desk]


def in_every_language(*keys: str) -> set[str]:
    """Of messages in a topic's file, so that no whole language is read."""
    folders, codes = template_folders(), language_codes()
    return {_messages(code, topic_of(key), folders)[key] for code in codes for key in keys}


def get_language(code: str = DEFAULT_LANGUAGE) -> Language:
    return _load(code, template_folders())


@cache
def _load(code: str, folders: tuple[Path, ...]) -> Language:
    if code not in language_codes():
        raise QuizgenError(
            Phrase("files.unknown_language", code=code, advice=suggest(code, language_codes()))
        )
    english = {} if code == DEFAULT_LANGUAGE else _load(DEFAULT_LANGUAGE, folders).phrases
    own = _read(folders, f"{code}/*.yaml")
    words = tuple(_answer_words(folders, code))
    return Language(code, _over(english, own), folders, words, "desk_overview" in own)


def _over(english: Mapping[str, str], own: Mapping[str, str]) -> dict[str, str]:
    """English stands in for a missing phrase, but not for the singular of a translated one."""
    return {key: own.get(stem_of(key), text) for key, text in english.items()} | dict(own)


def _answer_words(folders: tuple[Path, ...], code: str) -> Iterator[tuple[str, str, str]]:
    for folder in reversed(folders):
        for path in folder.glob(f"translations/{code}/answers/words.yaml"):
            for section, node in parse_yaml(read_source(path), str(path)).entries().items():
                if section not in _WORD_SECTIONS:
                    known = ", ".join(_WORD_SECTIONS)
                    raise node.key_error(Phrase("words_no_section", name=section, known=known))
                for meaning, words in node.entries().items():
                    yield from ((section, w.strip(), meaning) for w in words.text().split(","))


@cache
def _locale(code: str) -> "Locale":
    """English for a language that Babel does not know."""
    from babel import Locale, UnknownLocaleError

    try:
        return Locale.parse(_ENGLISH_LOCALE if code == DEFAULT_LANGUAGE else code.replace("-", "_"))
    except (ValueError, UnknownLocaleError):
        return Locale.parse(_ENGLISH_LOCALE)


@cache
def _plural_rule(code: str) -> str:
    rules = _locale(code).plural_form.rules
    return "; ".join(f"{kind}: {rule}" for kind, rule in sorted(rules.items())) or "other: n in 0"


@cache
def _compiled(rule: str) -> "PluralRule":
    """Of Babel, the static practice site has only this module."""
    from babel.plural import PluralRule, RuleError

    parts = (part.partition(":") for part in rule.split(";"))
    try:
        return PluralRule({kind.strip(): condition for kind, _, condition in parts})
    except (RuleError, ValueError):
        raise QuizgenError(Phrase("words_bad_plural_rule", rule=rule)) from None


@cache
def _messages(code: str, topic: str, folders: tuple[Path, ...]) -> Mapping[str, str]:
    """Read when first needed, since most commands say none of them."""
    english, own = (_read(folders, f"{c}/messages/{topic}.yaml") for c in (DEFAULT_LANGUAGE, code))
    found = _over(english, own)
    return {f"{topic}.{key}": text for key, text in found.items()}


def _read(folders: tuple[Path, ...], pattern: str) -> dict[str, str]:
    paths = (
        p for folder in reversed(folders) for p in sorted(folder.glob(f"translations/{pattern}"))
    )
    files = (parse_yaml(read_source(path), str(path)).entries() for path in paths)
    return {key: _as_written(node) for entries in files for key, node in entries.items()}


def _as_written(node: Node) -> str:
    """With any space within its quotes, which parts it from the phrase that it is joined to."""
    return node.text() and str(node.value).strip("\n")
