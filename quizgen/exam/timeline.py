"""All that is logged about each answer: its versions, its marks, and which decisions stand."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from quizgen.exam.store import ExamStore, judgements, log, undone
from quizgen.exam.store.judgements import Override


@dataclass(frozen=True)
class Decision:
    """A settled answer that is in force."""

    settled: log.Answer
    # The last answer from the student or the scanner, or else a blank.
    original: log.Answer
    # What undoing brings back: the settled answer before this one, the original, or nothing.
    replaced: log.Answer | None


@dataclass(frozen=True)
class Timeline:
    """Of one answer on one sheet. A form carries its two numbers, by which it is known as stale."""

    answer: log.Answer | None = None
    decision: Decision | None = None
    # Oldest first, with the undone ones and the rows that undid them.
    marks: tuple[Override, ...] = ()

    @property
    def answer_number(self) -> int:
        return self.answer.number if self.answer else 0

    @property
    def mark_number(self) -> int:
        return self.marks[-1].number if self.marks else 0

    @property
    def judgement(self) -> Override | None:
        """The last that is not undone. It may be one that lifts a mark."""
        return next(reversed(judgements.standing(self.marks)), None)

    @property
    def mark(self) -> Override | None:
        """The mark by hand that is in force."""
        return last if (last := self.judgement) and last.share is not None else None


def timelines(store: ExamStore, student: str) -> Mapping[str, Timeline]:
    """By label. An answer with nothing logged has an empty one."""
    with store.reading():
        answers, marks = log.answer_log(store, student), judgements.judgement_log(store, student)
        decided = _decisions(answers, undone.undoings(store, student))
    latest = {answer.label: answer for answer in answers}
    found = defaultdict[str, Timeline](Timeline)
    for label in latest.keys() | {mark.label for mark in marks}:
        own = tuple(mark for mark in marks if mark.label == label)
        found[label] = Timeline(latest.get(label), decided.get((student, label)), own)
    return found


def standing_decisions(store: ExamStore) -> list[Decision]:
    """The whole class's, the latest first."""
    with store.reading():
        return list(reversed(_decisions(log.answer_log(store), undone.undoings(store)).values()))


def _decisions(
    answers: Iterable[log.Answer], undoings: Mapping[int, undone.Undoing]
) -> dict[tuple[str, str], Decision]:
    # For each answer: the original if there is one, and on it the settlings that stand.
    piles: dict[tuple[str, str], list[log.Answer]] = {}
    for answer in answers:
        below = piles.pop((answer.student, answer.label), [])
        if answer.source != log.INSTRUCTOR:
            below = []
        elif answer.number in undoings:
            # This is a copy of the settling under the undone one, and takes the place of both.
            below = below[:-2]
        piles[answer.student, answer.label] = [*below, answer]
    return {key: _decision(pile) for key, pile in piles.items() if _is_settled(pile[-1])}


def _decision(pile: list[log.Answer]) -> Decision:
    first = pile[0]
    blank = log.Answer(first.student, first.label, "", undone.NO_ANSWER)
    return Decision(
        pile[-1], blank if _is_settled(first) else first, pile[-2] if pile[1:] else None
    )


def _is_settled(answer: log.Answer) -> bool:
    return answer.source == log.INSTRUCTOR
