"""From the code in a practice link to its numbers, which are never those of an exam sheet."""

import hmac
import json
import secrets
from collections.abc import Hashable, Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from quizgen.exercise.draw import draw_many
from quizgen.exercise.model import Exercise, Variant
from quizgen.exercise.values import fingerprint

if TYPE_CHECKING:
    from quizgen.exam.store import ExamStore

# No vowels, so that no code spells a word, and nothing that is easily misread.
_ALPHABET = "23456789bcdfghjkmnpqrstvwxz"
_LENGTH = 8
_ATTEMPTS = (range(1), range(1, 500))
_SECRET = "practice_secret"


def new_code() -> str:
    return "".join(secrets.choice(_ALPHABET) for _ in range(_LENGTH))


def is_code(text: str) -> bool:
    return len(text) == _LENGTH and set(text) <= set(_ALPHABET)


class Dealer:
    """Beside an exam, codes are keyed with a stored secret, so none can be searched for offline."""

    def __init__(self, store: "ExamStore | None") -> None:
        self._store = store
        self._reserved: tuple[int, frozenset[Hashable]] = 0, frozenset()

    @cached_property
    def _secret(self) -> str:
        return _stored_secret(self._store) if self._store else ""

    def variant(self, exercise: Exercise, code: str) -> Variant | None:
        """None if the exam's sheets use up the exercise's variants."""
        reserved = self.on_sheets()
        for attempts in _ATTEMPTS:
            seeds = [self._seed(exercise, code, attempt) for attempt in attempts]
            for variant in draw_many(exercise, seeds):
                if not any(_as_printed(variant) in taken for taken in reserved):
                    return variant
        return None

    def _seed(self, exercise: Exercise, code: str, attempt: int) -> str:
        message = json.dumps([exercise.id, code, attempt]).encode()
        return "practice " + hmac.digest(self._secret.encode(), message, "sha256").hex()

    def on_sheets(self) -> Sequence[frozenset[Hashable]]:
        """The variants that are taken, for each exam."""
        if not self._store:
            return ()
        # Late students may be added while the server runs.
        count = self._store.next_position()
        if count != self._reserved[0]:
            sheets = self._store.sheets(self._store.printed_exam())
            self._reserved = count, frozenset(_as_printed(v) for s in sheets for v in s.variants)
        return [self._reserved[1]]


def _stored_secret(store: "ExamStore") -> str:
    with store.writing():
        if not store.setting(_SECRET):
            store.set_setting(_SECRET, secrets.token_hex(32))
        return store.setting(_SECRET)


def _as_printed(variant: Variant) -> Hashable:
    """The givens that a student sees, whatever the exercise's id or the order of its options."""
    shown = {
        n: variant.given[n] for n, given in variant.exercise.givens.items() if not given.hidden
    }
    return frozenset((name, fingerprint(value)) for name, value in shown.items())
