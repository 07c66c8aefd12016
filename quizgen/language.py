"""The product's own words in each language, from templates/translations/CODE/*.yaml."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path, PurePath

from quizgen.errors import Place, QuizgenError, suggest
from quizgen.phrases import Advice, Clause, Phrase, Translated, fill, topic_of
from quizgen.resources import template_folders
from quizgen.yamlfile import Node, parse_yaml, read_source

DEFAULT_LANGUAGE = "en"


@dataclass(frozen=True)
class Language:
    code: str
    phrases: Mapping[str, str] = field(compare=False, repr=False)
    # Where it was read. Two courses' words differ, so no cache may take one for the other.
    folders: tuple[Path, ...] = field(default_factory=template_folders, repr=False)

    @property
    def decimal_mark(self) -> str:
        return self.phrases["decimal_mark"]

    def say(self, key: str, /, **details: object) -> str:
        """The phrase with its {placeholders} filled. `KEY_one` is used when count is 1."""
        known = self._known(key)
        singular = known.get(f"{key}_one") if str(details.get("count")) == "1" else None
        return fill(singular or known[key], details, self.tell)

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
        if not isinstance(message, Phrase):
            return format(message)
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


def get_language(code: str = DEFAULT_LANGUAGE) -> Language:
    return _load(code, template_folders())


@cache
def _load(code: str, folders: tuple[Path, ...]) -> Language:
    if code not in language_codes():
        raise QuizgenError(
            Phrase("files.unknown_language", code=code, advice=suggest(code, language_codes()))
        )
    phrases = {} if code == DEFAULT_LANGUAGE else dict(_load(DEFAULT_LANGUAGE, folders).phrases)
    return Language(code, phrases | _read(folders, f"{code}/*.yaml"))


@cache
def _messages(code: str, topic: str, folders: tuple[Path, ...]) -> Mapping[str, str]:
    """Read when first needed, since most commands say none of them."""
    found: dict[str, str] = {}
    for each in dict.fromkeys((DEFAULT_LANGUAGE, code)):
        found |= _read(folders, f"{each}/messages/{topic}.yaml")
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
