"""An exercise's texts with one variant's values filled in."""

from dataclasses import dataclass, field

from quizgen.exercise.model import Given, Step, Variant
from quizgen.exercise.solve import Solution, show_given
from quizgen.exercise.text import Shown, ShownWord, Text
from quizgen.geodesy.ellipsoids import Ellipsoid, parameters
from quizgen.language import Language
from quizgen.quantities import printing
from quizgen.quantities.angle import Angle


@dataclass(frozen=True)
class Wording:
    """Texts that mention steps, as explanations may, need the `solution`."""

    variant: Variant
    language: Language
    solution: Solution | None = field(default=None, repr=False)

    def fill(self, text: Text) -> str:
        """Markdown, with each value fenced as `text.py` describes."""
        return text.fill(self.language.code, {name: self._value(name) for name in text.names})

    def _value(self, name: str) -> Shown | ShownWord:
        exercise, mark = self.variant.exercise, self.language.decimal_mark
        if name in exercise.steps:
            assert self.solution
            number = self.solution.steps[name]
            return Shown(number, exercise.steps[name].quantity.show(number, mark))
        value = self.variant.given[name]
        text = show_given(exercise, name, value, mark)
        if not isinstance(value, Ellipsoid):
            return Shown(value, text)
        attributes = {
            key: Shown(number, value.show_parameter(key, mark))
            for key, number in parameters(value.a, value.inv_f).items()
        }
        return ShownWord(value.id, text, attributes)


def show_change(step: Step, change: float, mark: str) -> str:
    """An iteration's correction, which soon falls below the step's own decimals."""
    in_radians = isinstance(step.quantity, Angle) and not step.quantity.in_own_unit
    unit = "rad" if in_radians else step.quantity.unit_symbol
    return f"{printing.significant(change, 5, mark)} {unit}".rstrip()


def givens_as_json(variant: Variant) -> dict[str, float | str]:
    """The printed givens: angles in degrees, and ellipsoids as text."""
    values: dict[str, float | str] = {}
    for name, given in variant.exercise.givens.items():
        value = variant.given[name]
        if given.hidden:
            continue
        if isinstance(value, Ellipsoid):
            values[name] = value.to_json()
        elif isinstance(given, Given):
            values[name] = given.quantity.to_json(value)
    return values
