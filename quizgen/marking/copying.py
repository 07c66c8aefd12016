"""Find students whose wrong answers come from one other student's sheet."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from quizgen.marking.matches import Match, Question, together, with_keys, with_wrong_answers
from quizgen.marking.work import last_digits

# Flag only if an honest class of this size would show such a match less often than this.
FALSE_ALARM_RATE = 0.01
FEWEST_MATCHES = 2
# Ask a person only if an honest slip would land on a classmate's key less often than this.
_DOUBT_RATE = 0.02

BySource = Mapping[str, list[Match]]


@dataclass(frozen=True)
class CopyFlag:
    student: str
    source: str
    questions: tuple[str, ...]
    # How many such matches chance alone would produce in a class of this size, at most.
    chance: float
    # Those of the questions in which both gave the same wrong answer.
    shared: tuple[str, ...] = ()


def _by_student(matches: Iterable[Match]) -> Mapping[str, BySource]:
    found: dict[str, dict[str, list[Match]]] = defaultdict(lambda: defaultdict(list))
    for match in matches:
        student, source = match.pair
        found[student][source].append(match)
    return found


def _places_missed(questions: Sequence[Question]) -> Mapping[str, set[int]]:
    places: dict[str, set[int]] = defaultdict(set)
    for question in questions:
        for row in np.flatnonzero(np.isfinite(question.missed)).tolist():
            places[question.students[row]].add(question.place)
    return places


def copy_flags(questions: Sequence[Question], class_size: int) -> list[CopyFlag]:
    """One for each student at most, and one for each pair."""
    matches = (m for q in questions for m in (*with_keys(q), *with_wrong_answers(q)))
    places = _places_missed(questions)
    flags = (
        _flag(student, by_source, len(places[student]), class_size)
        for student, by_source in _by_student(matches).items()
    )
    by_pair: dict[frozenset[str], CopyFlag] = {}
    for flag in sorted(filter(None, flags), key=lambda flag: flag.chance):
        # Exchanged sheets are two findings, where shared answers are one.
        swapped = [f"{flag.student} gave keys"] if len(flag.shared) < len(flag.questions) else []
        pair = frozenset((flag.student, flag.source))
        by_pair.setdefault(pair.union(swapped) if pair in by_pair else pair, flag)
    return list(by_pair.values())


def _flag(
    student: str, by_source: BySource, places_missed: int, class_size: int
) -> CopyFlag | None:
    candidates = []
    for source, found in by_source.items():
        if len(found) >= FEWEST_MATCHES:
            places = len({match.question.place for match in found})
            opportunities = class_size * (class_size - 1) * math.comb(places_missed, places)
            labels = tuple(match.question.label for match in found)
            shared = tuple(match.question.label for match in found if match.shared)
            chance = opportunities * together(found)
            candidates.append(CopyFlag(student, source, labels, chance, shared))
    candidates.sort(key=lambda flag: flag.chance)
    if not candidates or candidates[0].chance > FALSE_ALARM_RATE:
        return None
    tied = len(candidates) > 1 and candidates[1].questions == candidates[0].questions
    return None if tied and not candidates[0].shared else candidates[0]


def borrowed_chains(questions: Sequence[Question], class_size: int) -> dict[str, dict[str, bool]]:
    """By student: the labels whose answers belong to a classmate's variant, and whether surely."""
    places = _places_missed(questions)
    at_place: dict[tuple[int, str], list[Question]] = defaultdict(list)
    for question in questions:
        at_place[question.place, question.exercise.id].append(question)
    found: dict[str, dict[str, bool]] = defaultdict(dict)
    for student, by_source in _by_student(m for q in questions for m in with_keys(q)).items():
        for matches in (own for own in by_source.values() if len(own) > 1):
            for place, exercise in {(m.question.place, m.question.exercise.id) for m in matches}:
                own = [match for match in matches if match.question.place == place]
                if _is_whole_chain(own, at_place[place, exercise], class_size):
                    found[student] |= {match.question.label: False for match in own}
        if flag := _flag(student, by_source, len(places[student]), class_size):
            found[student] |= dict.fromkeys(flag.questions, True)
    return found


def _is_whole_chain(matches: Sequence[Match], questions: Sequence[Question], size: int) -> bool:
    """Every answer to the exercise fits the other's key, to the digit, as no honest slip would."""
    row, other = matches[0].row, matches[0].source_row
    matched = {match.question.label for match in matches}
    if len(matches) < 2 or not any(match.question.unexplained[row] for match in matches):
        return False
    for question in (question for question in questions if question.label not in matched):
        step, keys = question.step, question.keys
        own = question.correct[row] and not step.tolerance.accepts(
            step.quantity, keys[row], keys[other]
        )
        if own or np.isfinite(question.missed[row]):
            return False
    return (size - 1) * together(matches) * min(map(_sharpness, matches)) <= _DOUBT_RATE


def _sharpness(match: Match) -> float:
    """How much closer than its tolerance an answer is to the other's key."""
    step, answer = match.question.step, match.question.missed[[match.row]]
    apart = step.quantity.difference(answer, match.question.keys[[match.source_row]])
    width = np.maximum(apart, last_digits(step, answer) / 2)
    return float((width / np.maximum(step.tolerance.width(answer), width))[0])
