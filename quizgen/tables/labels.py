"""Question labels, as they open a form's question or a line of text."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache, cached_property

from quizgen.phrases import Phrase
from quizgen.resources import cache_by_templates
from quizgen.tables.cells import quoted
from quizgen.tables.columns.titles import Titles, known_titles

_LABEL = r"""(?:(?:{words})\.?\s*)?
    (?P<open>[(\[])?0*(?P<number>\d{{1,4}})
    (?: (?P<joined>[a-z]{{1,2}})(?![^\W_])
      | [._-](?P<dotted>[a-z]{{1,2}})(?![^\W_])
      | \s?\((?P<bracketed>[a-z]{{1,2}})\)
      # "1. A point lies at…" is a sentence, so after a space the letter must stand alone.
      | [.)]?\s(?P<spaced>[a-z])(?=\s*(?:[):=]|$))
    ){element}(?(open)[)\]])"""
# In "2b.1.5" nothing says where the label ends.
_ELEMENT = r"(?:[._]|(?P<index>\[))(?P<element>\d{1,4})(?(index)\]|(?![^\W_]|\.\d))"
_PARTS = re.compile(r"(\d*)([a-z]*)\.?(\d*)")
# Follows an open question's label where a column holds its mark, and not its answer.
POINTS = " points"


@dataclass(frozen=True)
class Labelled:
    label: str
    rest: str


@dataclass(frozen=True, eq=False)
class Labels:
    """The fields of an exam, or of one student's sheet. A list has one for each element."""

    fields: tuple[str, ...]
    # The questions that the instructor marks.
    open: frozenset[str] = frozenset()

    @cached_property
    def lists(self) -> Mapping[str, list[str]]:
        """The labels 2b.1, 2b.2… by 2b."""
        lists: dict[str, list[str]] = {}
        for label in in_order(self.fields):
            if "." in label:
                lists.setdefault(label.partition(".")[0], []).append(label)
        return lists

    @cached_property
    def questions(self) -> list[str]:
        """A list is one."""
        return list(dict.fromkeys(label.partition(".")[0] for label in in_order(self.fields)))

    @cached_property
    def exercises(self) -> list[str]:
        return list(dict.fromkeys(map(exercise_of, self.questions)))

    @cached_property
    def _known(self) -> frozenset[str]:
        return frozenset((*self.fields, *self.lists, *(label + POINTS for label in self.open)))

    def __contains__(self, label: str | None) -> bool:
        return label in self._known

    def split(self, text: str) -> Labelled | None:
        """The label that `text` starts with, whether or not it is one of these.

        Only a list has elements: for any other question, "2b.12" is the answer .12.
        """
        plain, of_element = _patterns(known_titles())
        if self.lists and (found := of_element.match(text)) and _label(found) in self.lists:
            return Labelled(f"{_label(found)}.{int(found['element'])}", text[found.end() :])
        found = plain.match(text)
        return Labelled(_label(found), text[found.end() :]) if found else None

    def of_title(self, title: str) -> str | None:
        return _of_title(self, title)

    def no_such_question(self, text: str) -> str:
        if elements := self.lists.get(text.partition(".")[0]):
            known: str = Phrase("tables.first_to_last", first=elements[0], last=elements[-1])
        elif len(self.fields) <= 12:
            known = ", ".join(self.fields)
        else:
            known = Phrase("tables.first_to_last", first=self.fields[0], last=self.fields[-1])
        return Phrase("tables.no_such_question", text=quoted(text), known=known)


@cache
def _patterns(titles: Titles) -> list[re.Pattern[str]]:
    words = "|".join(map(re.escape, titles.before_labels))
    return [
        re.compile(_LABEL.format(words=words, element=element), re.IGNORECASE | re.VERBOSE)
        for element in ("", _ELEMENT)
    ]


def _label(found: re.Match[str]) -> str:
    letters = found["joined"] or found["dotted"] or found["bracketed"] or found["spaced"]
    return found["number"] + letters.lower()


@cache_by_templates(4096)
def _of_title(labels: Labels, title: str) -> str | None:
    found = labels.split(title)
    if found is None:
        return None
    # "3c) Points" is how a form asks a question.
    is_mark = found.label in labels.open and found.rest.startswith((" ", "_", "\n"))
    return found.label + (POINTS if is_mark and known_titles().among("points", found.rest) else "")


def exercise_of(label: str) -> str:
    return re.sub(r"\D.*", "", label)


def in_order(labels: Iterable[str]) -> list[str]:
    """2b.2 before 2b.10, 2z before 2aa, and 9a before 10a."""

    def key(label: str) -> list[tuple[int, str]]:
        found = _PARTS.match(label)
        return [(len(part), part) for part in found.groups()] if found else []

    return sorted(labels, key=key)
