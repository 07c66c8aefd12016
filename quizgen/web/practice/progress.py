"""What a student has practised. It lives in a cookie, so it needs no account and no script."""

import hashlib
import re
from collections.abc import Sequence
from dataclasses import dataclass, field

COOKIE = "progress"
# A cookie holds 4,096 bytes, and an entry takes up to 22.
_MOST_ENTRIES = 150
_ENTRY = re.compile(r"([0-9a-f]{8})-([0-9]{1,3})-([0-9]{1,3})-([0-9a-f]{4}|)")


@dataclass(frozen=True)
class Record:
    best_percent: int = 0
    times_solved: int = 0
    # Stands for the variant last solved, which must not count again at every check.
    last_solved: str = ""


@dataclass(frozen=True)
class Progress:
    """Records by a short digest of the exercise's id, the most recently practised last."""

    records: dict[str, Record] = field(default_factory=dict)

    @classmethod
    def from_cookie(cls, text: str) -> "Progress":
        entries = filter(None, map(_ENTRY.fullmatch, text.split(".")))
        return cls({e[1]: Record(min(int(e[2]), 100), int(e[3]), e[4]) for e in entries})

    def to_cookie(self) -> str:
        recent = list(self.records.items())[-_MOST_ENTRIES:]
        return ".".join(f"{k}-{r.best_percent}-{r.times_solved}-{r.last_solved}" for k, r in recent)

    def of(self, exercise_id: str) -> Record | None:
        return self.records.get(_digest(exercise_id, 8))

    def after(self, exercise_id: str, code: str, percent: int) -> "Progress":
        key, variant = _digest(exercise_id, 8), _digest(code, 4)
        old = self.records.get(key, Record())
        if percent == 100 and variant != old.last_solved:
            new = Record(100, min(old.times_solved + 1, 999), variant)
        else:
            new = Record(max(old.best_percent, percent), old.times_solved, old.last_solved)
        return Progress({**{k: r for k, r in self.records.items() if k != key}, key: new})

    def suggestion(self, exercise_ids: Sequence[str]) -> str | None:
        """An unfinished exercise; else a new one; else the one solved least, and longest ago."""
        recency = {key: index for index, key in enumerate(self.records)}

        def urgency(exercise_id: str) -> tuple[int, int]:
            if (record := self.of(exercise_id)) is None:
                return 0, 1
            index = recency[_digest(exercise_id, 8)]
            return record.times_solved, index if record.times_solved else -index

        return min(exercise_ids, key=urgency, default=None)


def _digest(text: str, length: int) -> str:
    return hashlib.sha256(text.encode(errors="replace")).hexdigest()[:length]
