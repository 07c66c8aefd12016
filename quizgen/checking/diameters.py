"""A diameter in a formula that wants the radius."""

import math
import re
from collections.abc import Iterator

from quizgen.checking.finding import Finding
from quizgen.checking.trial import Trial
from quizgen.formula.tree import Apply, Expression, Literal, Name
from quizgen.phrases import Phrase

_DIAMETER = re.compile(
    r"diamet(?:er|ro)(?: (?:of|di|is|è|pari a|intern[oa]|estern[oa]))*\W*(?:§?\w+ ?= ?)?$", re.I
)
_ACROSS = re.compile(r" (?:in diameter|di diametro|across|diameter)\b")
_SPHERE = re.compile(r"spher|ball|sfer|drop|gocc|planet|bubble", re.IGNORECASE)
# By the power of the radius, the multiples of π: circumference; circle, cone, sphere; ball.
_OF_A_RADIUS = {1: (2,), 2: (1, 1 / 3, 4), 3: (4 / 3,)}

# A product's factors, each with its power.
_Factors = list[tuple[Expression, float]]


def diameters_as_radii(trial: Trial) -> Iterator[Finding]:
    diameters = {
        value.name
        for prose in trial.prose
        for value in prose.values
        if _DIAMETER.search(value.before) or _ACROSS.match(value.after)
    }
    for step in trial.exercise.steps.values() if diameters else ():
        for factors in _products(step.formula.tree) if step.formula else ():
            for part, power in factors:
                if (
                    isinstance(part, Name)
                    and part.name in diameters
                    and _as_radius(trial, factors, power)
                ):
                    message = Phrase("checking.diameter_as_radius", step=step.name, name=part.name)
                    yield Finding(False, message, step.place, "diameter", step.name)


def _as_radius(trial: Trial, factors: _Factors, power: float) -> bool:
    side = math.copysign(1, power)
    numbers = [(part.value, n * side) for part, n in factors if isinstance(part, Literal)]
    if (math.pi, 1) not in numbers or not all(1e-30 < value < 1e30 for value, _ in numbers):
        return False
    decades = sum(n * math.log10(value) for value, n in numbers if value != math.pi)
    multiples = [
        m for m in _OF_A_RADIUS.get(round(abs(power)), ()) if _whole(decades - math.log10(m))
    ]
    # Two wheels or four bolts make the same factors, and πd² is a sphere's surface.
    counted = {
        value for number in trial.written_numbers for value in number.values if not number.unit
    }
    is_sphere = any(_SPHERE.search(prose.plain) for prose in trial.prose)
    return bool(multiples) and counted.isdisjoint((2, 4)) and not (multiples == [1] and is_sphere)


def _whole(number: float) -> bool:
    return abs(number - round(number)) < 1e-9


def _products(tree: Expression) -> Iterator[_Factors]:
    yield list(_factors(tree, 1))
    if isinstance(tree, Apply) and tree.operation in ("+", "-"):
        for term in tree.operands:
            yield from _products(term)


def _factors(tree: Expression, power: float) -> Iterator[tuple[Expression, float]]:
    if isinstance(tree, Apply) and tree.operation in ("*", "/"):
        yield from _factors(tree.operands[0], power)
        yield from _factors(tree.operands[1], power if tree.operation == "*" else -power)
    elif (
        isinstance(tree, Apply) and tree.operation == "^" and isinstance(tree.operands[1], Literal)
    ):
        yield from _factors(tree.operands[0], power * tree.operands[1].value)
    else:
        yield tree, max(-99, min(99, power))
