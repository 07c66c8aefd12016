"""Which copy flags the instructor has looked at. That changes no mark."""

import json
from collections.abc import Iterator
from dataclasses import dataclass

from quizgen.exam.grading.outcomes import Results
from quizgen.exam.store import ExamStore
from quizgen.marking.copying import CopyFlag

SETTING = "flags_seen"


@dataclass(frozen=True)
class Case:
    flag: CopyFlag
    # The two sheets' positions, which a corrected id leaves as they are.
    student: int
    source: int
    is_seen: bool

    @property
    def key(self) -> str:
        return _key(self.student, self.source, self.flag)


def _key(student: int, source: int, flag: CopyFlag) -> str:
    """With other questions it is new evidence."""
    return f"{student} {source} {' '.join(flag.questions)}"


def _seen(store: ExamStore) -> set[str]:
    return set(json.loads(store.setting(SETTING) or "[]"))


def cases(store: ExamStore, results: Results) -> Iterator[Case]:
    seen, sheets = _seen(store), {r.sheet.student.id: r.sheet for r in results.students}
    for flag in results.copy_flags:
        own, other = sheets[flag.student].position, sheets[flag.source].position
        yield Case(flag, own, other, _key(own, other, flag) in seen)


def set_seen(store: ExamStore, key: str, is_seen: bool) -> None:
    with store.writing():
        seen = _seen(store) | {key} if is_seen else _seen(store) - {key}
        store.set_setting(SETTING, json.dumps(sorted(seen)))
