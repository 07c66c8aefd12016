"""The product's own words in each language, from templates/translations/CODE/*.yaml."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from quizgen.errors import QuizgenError, suggest
from quizgen.resources import template_folders
from quizgen.yamlfile import parse_yaml, read_source

DEFAULT_LANGUAGE = "en"


@dataclass(frozen=True)
class Language:
    code: str
    phrases: Mapping[str, str] = field(compare=False, repr=False)

    @property
    def decimal_mark(self) -> str:
        return self.phrases["decimal_mark"]

    def say(self, key: str, /, **details: object) -> str:
        """The phrase with its {placeholders} filled. `KEY_one` is used when count is 1."""
        singular = self.phrases.get(f"{key}_one") if str(details.get("count")) == "1" else None
        phrase = singular or self.phrases[key]
        for name, value in details.items():
            phrase = phrase.replace(f"{{{name}}}", str(value))
        return phrase


def language_codes() -> list[str]:
    found = (path for root in template_folders() for path in root.glob("translations/*/*.yaml"))
    return sorted({path.parent.name for path in found})


def get_language(code: str = DEFAULT_LANGUAGE) -> Language:
    return _load(code, template_folders())


@cache
def _load(code: str, folders: tuple[Path, ...]) -> Language:
    if code not in language_codes():
        raise QuizgenError(f"unknown language '{code}'.{suggest(code, language_codes())}")
    phrases = {} if code == DEFAULT_LANGUAGE else dict(_load(DEFAULT_LANGUAGE, folders).phrases)
    for folder in reversed(folders):
        for path in sorted((folder / "translations" / code).glob("*.yaml")):
            entries = parse_yaml(read_source(path), str(path)).entries()
            phrases |= {key: node.text() for key, node in entries.items()}
    return Language(code, phrases)
