"""Question labels, as they open a form's question or a line of text."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from quizgen.tables.cells import quoted

_LABEL = re.compile(
    r"""(?:(?:question|domanda|quesito|answer|risposta|esercizio|exercise|es|ex|q)\.?\s*)?
    (?P<open>[(\[])?0*(?P<number>\d{1,4})
    (?: (?P<joined>[a-z]{1,2})(?![^\W_])
      | [._-](?P<dotted>[a-z]{1,2})(?![^\W_])
      | \s?\((?P<bracketed>[a-z]{1,2})\)
      # "1. A point lies at…" is a sentence, so after a space the letter must stand alone.
      | [.)]?\s(?P<spaced>[a-z])(?=\s*(?:[):=]|$))
    )(?(open)[)\]])""",
    re.IGNORECASE | re.VERBOSE,
)


@dataclass(frozen=True)
class Labelled:
    label: str
    rest: str


def split_label(text: str) -> Labelled | None:
    """The label that `text` starts with, whether or not the exam has it."""
    found = _LABEL.match(text)
    if found is None:
        return None
    letters = found["joined"] or found["dotted"] or found["bracketed"] or found["spaced"]
    return Labelled(found["number"] + letters.lower(), text[found.end() :])


@lru_cache(maxsize=1024)
def label_of(text: str) -> str | None:
    found = split_label(text)
    return found.label if found else None


def no_such_question(text: str, labels: Sequence[str]) -> str:
    known = ", ".join(labels) if len(labels) <= 12 else f"{labels[0]} to {labels[-1]}"
    return f"the exam has no question {quoted(text)} (it has {known})"
