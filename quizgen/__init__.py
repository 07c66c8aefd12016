"""quizgen: numeric exercises with different numbers for each student.

exercise = quizgen.load("point-radii")
variant = quizgen.draw(exercise, seed="anything")
quizgen.solve(variant).steps["rho"]
quizgen.mark(variant, {"rho": "6365500,44 m"})["rho"].verdict
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from quizgen.errors import QuizgenError
    from quizgen.exercise.draw import draw
    from quizgen.exercise.load import load
    from quizgen.exercise.model import Exercise, Variant
    from quizgen.exercise.solve import Solution, solve, variant_from
    from quizgen.language import get_language
    from quizgen.marking.marker import mark
    from quizgen.marking.marks import Mark, Rules, Verdict

__all__ = [
    "Exercise",
    "Mark",
    "QuizgenError",
    "Rules",
    "Solution",
    "Variant",
    "Verdict",
    "draw",
    "get_language",
    "load",
    "mark",
    "solve",
    "variant_from",
]

_HOMES = (
    "errors",
    "language",
    "exercise.model",
    "exercise.load",
    "exercise.solve",
    "marking.marks",
    "marking.marker",
)


def __getattr__(name: str) -> Any:
    """Import on first use, so that `quizgen --help` does not wait for numpy."""
    for home in _HOMES if name in __all__ else ():
        if hasattr(module := import_module(f"quizgen.{home}"), name):
            return getattr(module, name)
    raise AttributeError(f"module 'quizgen' has no attribute '{name}'")
