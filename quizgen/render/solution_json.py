"""A solution and its marks as JSON. Angles are degrees; other values keep their unit."""

from collections.abc import Mapping
from typing import Any

from quizgen.exercise.model import Step
from quizgen.exercise.solve import Solution
from quizgen.exercise.wording import Wording, givens_as_json
from quizgen.language import Language
from quizgen.marking.marks import Mark

Json = dict[str, Any]


def mark_json(step: Step, mark: Mark, wording: Wording) -> Json:
    return {
        "typed": mark.typed,
        "read": None if mark.read is None else step.quantity.to_json(mark.read),
        "verdict": mark.verdict.value,
        "points": float(mark.points),
        "max_points": float(mark.max_points),
        "note": mark.note(wording),
        "needs_review": mark.needs_person,
    }


def solution_json(solution: Solution, marks: Mapping[str, Mark], language: Language) -> Json:
    steps, wording = solution.exercise.steps, Wording(solution.variant, language)
    return {
        "given": givens_as_json(solution.variant),
        "steps": {name: steps[name].quantity.to_json(v) for name, v in solution.steps.items()},
        "rounds": {
            name: [
                {"change": step.quantity.to_json(r.change), "value": step.quantity.to_json(r.value)}
                for r in solution.rounds(step)
            ]
            for name, step in steps.items()
            if step.iteration
        },
        "answers": {name: mark_json(steps[name], mark, wording) for name, mark in marks.items()},
    }
