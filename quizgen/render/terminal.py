"""Statements and worked solutions as plain text."""

from collections.abc import Iterator

from quizgen.exercise.model import Step
from quizgen.exercise.solve import Solution, options_as_printed
from quizgen.exercise.text import Text, unfenced
from quizgen.exercise.wording import Wording, show_change
from quizgen.language import Language
from quizgen.marking.marks import Mark
from quizgen.quantities import printing
from quizgen.render.symbols import plain_text


class TextPresenter:
    def __init__(self, solution: Solution, language: Language) -> None:
        self._solution = solution
        self._language = language
        self._wording = Wording(solution.variant, language, solution)

    def text(self, text: Text) -> str:
        return plain_text(unfenced(self._wording.fill(text)))

    def statement(self) -> Iterator[str]:
        exercise, mark = self._solution.exercise, self._language.decimal_mark
        yield self.text(exercise.statement)
        for given, value in self._solution.variant.printed_ellipsoids():
            names = {"inv_f": "1/f", "e2": "e²", "ep2": "e′²"}
            pairs = (
                f"{names.get(p, p)} = {value.show_parameter(p, mark)}"
                for p in given.printed_parameters
            )
            yield (f"{value.name}: " if value.name else "") + "; ".join(pairs)

    def options(self, step: Step) -> Iterator[str]:
        for position, option in enumerate(options_as_printed(self._solution.variant, step), 1):
            yield f"{step.quantity.show(position)}) {self.text(option.text)}"

    def formulas(self, step: Step) -> Iterator[str]:
        if step.formula and step.iteration:
            yield f"{step.name} ← {step.iteration.start.source}"
            target = f"δ{step.name} =" if step.iteration.adds else f"{step.name} ←"
            yield f"{target} {step.formula.source}"
        elif step.formula:
            yield f"{step.name} = {step.formula.source}"

    def working(self, step: Step) -> Iterator[str]:
        """The explanation, the formula, each round, and the value."""
        mark, show = self._language.decimal_mark, step.quantity.show
        if step.explain:
            yield self.text(step.explain)
        yield from self.formulas(step)
        for number, each in enumerate(self._solution.rounds(step), 1):
            change = f"δ{step.name} = {show_change(step, each.change, mark)}"
            yield f"  {self._language.say('round')} {number}: {change} → {show(each.value, mark)}"
        yield f"{step.name} = {show(self._solution.steps[step.name], mark)}"

    def verdict(self, step: Step, mark: Mark) -> str:
        say, decimal_mark = self._language.say, self._language.decimal_mark
        points = (printing.shortest(p, decimal_mark) for p in (mark.points, mark.max_points))
        parts = [f"{say(f'verdict_{mark.verdict.value}')} ({'/'.join(points)})"]
        if mark.read is not None:
            parts[0] += f", {say('read_as')} {step.quantity.show_exactly(mark.read, decimal_mark)}"
        return ". ".join(filter(None, [*parts, plain_text(mark.note(self._wording))]))
