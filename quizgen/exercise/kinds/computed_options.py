"""A number offered as options: the key, what its mistakes give, and values near them.

The step stays a number for later formulas. Its one field takes a letter, and each variant keeps
the values that it printed.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import TYPE_CHECKING, ClassVar

import numpy as np

from quizgen.exercise.fields import Fields, refuse
from quizgen.exercise.kinds.base import Control, Kind, Miss, Offer
from quizgen.exercise.kinds.number import read_number, read_plausible
from quizgen.exercise.model import Mistake, Step
from quizgen.exercise.shown import fenced
from quizgen.exercise.streams import mixed, uniform
from quizgen.exercise.values import Columns, to_digits
from quizgen.formula.evaluate import evaluate
from quizgen.formula.functions import Functions
from quizgen.language import Language
from quizgen.phrases import Phrase
from quizgen.quantities.angle import Angle
from quizgen.quantities.base import Bools, Floats
from quizgen.quantities.choice import MOST_OPTIONS, Choice
from quizgen.quantities.number import Number
from quizgen.quantities.tolerance import Tolerance
from quizgen.yamlfile import Node

if TYPE_CHECKING:
    from quizgen.exercise.wording import Wording

_USUAL_DIGITS = 3
_SEEDS = 2**40
# Values near the key lie this share of it apart, from the first to the second.
_SPACING = (0.06, 0.16)


def _values_name(step: Step) -> str:
    return f"{step.whole}:options"


def _mistakes_name(step: Step) -> str:
    return f"{step.whole}:mistakes"


def _as_printed(step: Step, values: Floats) -> Floats:
    quantity = step.quantity
    if isinstance(quantity, Number) and quantity.decimals is None:
        return to_digits(values, quantity.digits or _USUAL_DIGITS)
    return quantity.snap(values)


def _reach(step: Step, values: Floats) -> Floats:
    """How far from an option a result may be, and still be that option."""
    quantity = step.quantity
    last_digit = np.full(values.shape, quantity.resolution())
    if isinstance(quantity, Number) and quantity.decimals is None:
        last_digit *= 10.0 ** np.floor(np.log10(np.abs(values) + 1e-200))
    return np.asarray(np.maximum(step.tolerance.width(values), last_digit * 0.500001))


@dataclass(frozen=True, eq=False)
class ComputedOptions(Kind):
    control: ClassVar[Control] = Control.ONE

    count: int = 0
    # In a field: the step that computes the number.
    number: Step | None = None

    def fields(self, step: Step) -> tuple[Step, ...]:
        if self.number:
            return (step,)
        kind, letter = replace(self, number=step), Choice(count=self.count)
        return (
            replace(step, kind=kind, quantity=letter, tolerance=Tolerance(0.0), plausible=None),
        )

    def draws(self, step: Step) -> Mapping[str, int]:
        return {step.order_name: _SEEDS}

    def kept(self, step: Step) -> tuple[str, ...]:
        return _values_name(step), _mistakes_name(step)

    def prepare(self, step: Step, columns: Columns, functions: Functions) -> Columns:
        key = columns[step.name]
        streams = mixed(columns.get(step.order_name, np.zeros(len(key))).astype(np.uint64))
        made = [evaluate(each.formula, columns, len(key), functions) for each in step.mistakes]
        near = self._near(step, key, *uniform(streams, "near", (2,)).T)
        candidates = _as_printed(step, np.column_stack([key, *made, *near]))
        chosen = self._unlike(step, candidates, len(made))
        order = np.argsort(uniform(streams, "order", (self.count,)), axis=1)
        chosen = np.take_along_axis(chosen, order, axis=1)
        values = np.where(chosen < 0, np.nan, np.take_along_axis(candidates, chosen, axis=1))
        causes = np.where(chosen <= len(made), chosen, 0).astype(float)
        return {_values_name(step): values, _mistakes_name(step): causes}

    def _near(self, step: Step, key: Floats, spacing: Floats, rank: Floats) -> list[Floats]:
        """Evenly spaced values, among which the key is as likely to have any rank."""
        share = _SPACING[0] + spacing * (_SPACING[1] - _SPACING[0])
        size = np.where(key == 0, 4 * step.quantity.resolution(), np.abs(key))
        gap = np.maximum(size * share, 4 * _reach(step, key))
        below = np.floor(rank * self.count)
        first = [place - below for place in range(self.count)]
        spare = [sign * (1 + n) for n in range(4 * self.count) for sign in (1, -1)]
        # The nearest first, so that mistakes displace those at the ends.
        steps = np.column_stack(first)
        steps = np.take_along_axis(steps, np.argsort(np.abs(steps), axis=1, kind="stable"), axis=1)
        return [key + gap * times for times in (*steps.T, *spare)]

    def _unlike(self, step: Step, candidates: Floats, mistakes: int) -> np.ndarray:
        """For each variant, the first candidates of which no two could be taken for each other."""
        rows, reach = np.arange(len(candidates)), _reach(step, candidates)
        chosen, found = np.full((len(rows), self.count), -1), np.ones(len(rows), dtype=int)
        chosen[:, 0] = 0
        for index in range(1, candidates.shape[1]):
            value, taken = candidates[:, [index]], np.take_along_axis(candidates, chosen, axis=1)
            room = reach[:, [index]] + np.take_along_axis(reach, chosen, axis=1)
            apart = step.quantity.difference(value, taken) > room * 0.9999
            fits = (apart | (chosen < 0)).all(axis=1) & (found < self.count)
            if index > mistakes:
                fits &= _believable(step, value[:, 0], candidates[:, 0])
            chosen[rows[fits], found[fits]] = index
            found += fits
        return chosen

    def undefined(self) -> str:
        return Phrase("exercise.no_distinct_options")

    def key(self, part: Step, columns: Columns) -> Floats:
        assert self.number
        value, offered = columns[part.whole], columns[_values_name(part)]
        with np.errstate(all="ignore"):
            apart = self.number.quantity.difference(offered, value[:, None])
            among = (apart <= _reach(self.number, offered)).any(axis=1)
        return np.where(
            among & np.isfinite(offered).all(axis=1), apart.argmin(axis=1) + 1.0, np.nan
        )

    def with_answers(self, part: Step, columns: Columns, answers: Floats) -> Floats:
        picked = _picked(columns[_values_name(part)], answers)
        return np.where(np.isfinite(answers), picked, columns[part.whole])

    def judge(self, part: Step, columns: Columns, answers: Floats) -> list[Miss]:
        causes = (
            _mistake(part, cause) for cause in _picked(columns[_mistakes_name(part)], answers)
        )
        return [Miss(m.credit, (m.hint,)) if m else Miss() for m in causes]

    def accuracy(self, part: Step, language: Language) -> str:
        return language.say("choose_one")

    def offers(self, part: Step, wording: "Wording") -> list[Offer]:
        assert self.number and wording.solution
        columns, key = wording.solution.columns(), wording.solution.key(part)
        values, causes = (columns[name][0].tolist() for name in self.kept(part))
        offers = []
        for position, (value, cause) in enumerate(zip(values, causes, strict=True), 1):
            text = fenced(self.number.quantity.show(value, wording.language.decimal_mark))
            if position != key and (mistake := _mistake(part, cause)):
                offers.append(Offer(text, mistake.credit, mistake.hint))
            else:
                offers.append(Offer(text, Fraction(position == key)))
        return offers

    def option_count(self) -> int:
        return self.count

    def as_printed(self, language: str) -> object:
        assert self.number
        return self.control, self.count, self.number.quantity.unit_symbol, len(self.number.mistakes)


def _believable(step: Step, values: Floats, keys: Floats) -> Bools:
    """An invented option must not give itself away by being impossible."""
    if step.plausible:
        return (step.plausible[0] <= values) & (values <= step.plausible[1])
    if isinstance(step.quantity, Angle) and step.quantity.kind == "latitude":
        return np.abs(values) <= np.pi / 2
    return np.asarray((values * keys > 0) | (keys == 0))


def _picked(by_place: Floats, answers: Floats) -> Floats:
    places = np.nan_to_num(answers, nan=1.0).astype(int)[:, None] - 1
    return np.take_along_axis(by_place, places, axis=1)[:, 0]


def _mistake(step: Step, number: float) -> Mistake | None:
    """Counted from 1; 0 stands for none."""
    return step.mistakes[int(number) - 1] if number >= 1 else None


def read_computed_options(step: Step, node: Node, fields: Fields) -> Step:
    refuse(fields, "partial strict several shuffle", Phrase("exercise.not_for_computed_options"))
    if not fields["options"].text().isdecimal():
        raise fields["options"].key_error(Phrase("exercise.options_is_a_count"))
    kind = ComputedOptions(count=fields["options"].integer(2, MOST_OPTIONS))
    if "tolerance" in fields:
        return replace(read_number(step, node, fields), kind=kind)
    quantity = step.quantity
    if quantity.decimals is None:
        quantity = (
            replace(quantity, digits=quantity.digits or _USUAL_DIGITS)
            if isinstance(quantity, Number)
            else quantity.resolving(
                quantity.one_degree / 3600 if isinstance(quantity, Angle) else 0.01
            )
        )
    return replace(step, kind=kind, quantity=quantity, plausible=read_plausible(step, fields))
