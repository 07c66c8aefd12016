"""An exercise, as frozen data."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property

from quizgen.errors import Place
from quizgen.exercise.figures import Figure
from quizgen.exercise.text import Text
from quizgen.formula.functions import FUNCTIONS, Function, Functions
from quizgen.formula.tree import Formula
from quizgen.geodesy.arcs import meridian_arc
from quizgen.geodesy.ellipsoids import PARAMETERS, Ellipsoid
from quizgen.quantities.base import Floats, Quantity
from quizgen.quantities.tolerance import Tolerance

Value = float | Ellipsoid
# One array a name and one row a variant. An ellipsoid takes a column for each parameter.
Columns = dict[str, Floats]

EXERCISE_FUNCTIONS: Functions = {**FUNCTIONS, "meridian_arc": Function(meridian_arc, 3, 3)}


@dataclass(frozen=True)
class Grid:
    """The values low, low + step, … of which there are `count`."""

    low: float
    step: float
    count: int


@dataclass(frozen=True)
class Given:
    name: str
    place: Place
    symbol: str
    hidden: bool
    quantity: Quantity
    source: Grid | tuple[float, ...] | Formula
    # A derived value is rounded to a multiple of this.
    spacing: float | None = None


@dataclass(frozen=True)
class EllipsoidGiven:
    name: str
    place: Place
    hidden: bool
    # Ellipsoids to choose from, or grids for a and 1/f.
    choices: tuple[Ellipsoid, ...]
    grids: tuple[Grid, ...]
    printed_parameters: tuple[str, ...]


@dataclass(frozen=True)
class Condition:
    formula: Formula
    message: Text | None = None


@dataclass(frozen=True)
class Mistake:
    formula: Formula
    hint: Text
    credit: Fraction


@dataclass(frozen=True)
class Iteration:
    """The step's formula is the correction if `adds`, and otherwise the next value."""

    start: Formula
    adds: bool
    until: float
    most_rounds: int


@dataclass(frozen=True)
class Option:
    text: Text
    correct: Formula
    hint: Text | None


@dataclass(frozen=True)
class PartialCredit:
    tolerance: Tolerance
    credit: Fraction


@dataclass(frozen=True, eq=False)
class Step:
    name: str
    place: Place
    symbol: str
    quantity: Quantity
    # A multiple-choice step has options instead.
    formula: Formula | None
    iteration: Iteration | None = None
    options: tuple[Option, ...] = ()
    shuffle: bool = True
    display: str | None = None
    explain: Text | None = None
    hint: Text | None = None
    ask: Text | None = None
    tolerance: Tolerance = field(default_factory=lambda: Tolerance(0.0))
    points: Fraction = Fraction(0)
    partial: PartialCredit | None = None
    plausible: tuple[float, float] | None = None
    mistakes: tuple[Mistake, ...] = ()

    @property
    def order_name(self) -> str:
        """The name under which a variant keeps the order of this step's options."""
        return f"{self.name}:order"

    @cached_property
    def inputs(self) -> frozenset[str]:
        own = self.formula.inputs if self.formula else frozenset()
        if self.iteration:
            return (own - {self.name}) | self.iteration.start.inputs
        return own.union(*(option.correct.inputs for option in self.options))


@dataclass(frozen=True)
class Expectation:
    text: str
    value: float
    # What one unit of the last written digit is worth.
    last_digit: float
    place: Place


@dataclass(frozen=True)
class Example:
    given: Mapping[str, Value]
    expect: Mapping[str, Expectation]
    place: Place


@dataclass(frozen=True, eq=False)
class Exercise:
    """`givens` and `steps` are ordered so that each comes after all that it uses."""

    id: str
    file: str
    source: str = field(repr=False)
    title: Text
    statement: Text
    givens: Mapping[str, Given | EllipsoidGiven]
    steps: Mapping[str, Step]
    question_names: tuple[str, ...]
    require: tuple[Condition, ...] = ()
    assume: tuple[Condition, ...] = ()
    figure: Figure | None = None
    examples: tuple[Example, ...] = ()

    @cached_property
    def questions(self) -> tuple[Step, ...]:
        """The steps that are asked, in the order of the file."""
        return tuple(self.steps[name] for name in self.question_names)

    @cached_property
    def points(self) -> Fraction:
        return sum((question.points for question in self.questions), Fraction(0))

    @cached_property
    def ellipsoids(self) -> tuple[EllipsoidGiven, ...]:
        return tuple(g for g in self.givens.values() if isinstance(g, EllipsoidGiven))

    @cached_property
    def ancestors(self) -> Mapping[str, frozenset[str]]:
        """For each step, the givens and steps that it depends on, directly or not."""
        found: dict[str, frozenset[str]] = {}
        for name, step in self.steps.items():
            found[name] = step.inputs.union(*(found.get(used, ()) for used in step.inputs))
        return found

    @cached_property
    def symbols(self) -> Mapping[str, str]:
        """TeX for every name that a formula may use."""
        symbols = {name: step.symbol for name, step in self.steps.items()}
        symbols |= {name: g.symbol for name, g in self.givens.items() if isinstance(g, Given)}
        for number, given in enumerate(self.ellipsoids, 1):
            index = f"_{number}" if len(self.ellipsoids) > 1 else ""
            symbols |= {f"{given.name}.{key}": tex + index for key, tex in PARAMETERS.items()}
        return symbols

    def steps_after(self, name: str) -> list[str]:
        """The steps that depend on this one, directly or not."""
        return [step for step, ancestors in self.ancestors.items() if name in ancestors]

    def texts(self) -> Iterator[Text]:
        found = [self.title, self.statement, *(condition.message for condition in self.assume)]
        found.append(self.figure.description if self.figure else None)
        for step in self.steps.values():
            found += [step.ask, step.explain, step.hint, *(m.hint for m in step.mistakes)]
            found += [text for option in step.options for text in (option.text, option.hint)]
        return (text for text in found if text)

    def worth(self, points: Fraction) -> "Exercise":
        """The same exercise with its questions scaled to add up to exactly `points`."""
        scale = points / self.points
        steps = {name: replace(s, points=s.points * scale) for name, s in self.steps.items()}
        return replace(self, steps=steps)


@dataclass(frozen=True)
class Variant:
    """One draw of an exercise. Angles are radians; other values are in their declared unit."""

    exercise: Exercise = field(repr=False)
    given: Mapping[str, Value]

    def printed_ellipsoids(self) -> Iterator[tuple[EllipsoidGiven, Ellipsoid]]:
        """Those whose parameters stand under the statement."""
        for given in self.exercise.ellipsoids:
            value = self.given[given.name]
            if isinstance(value, Ellipsoid) and given.printed_parameters and not given.hidden:
                yield given, value
