"""What a page shows of an exercise, a solution or a mark, ready for any template."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

from markupsafe import Markup

from quizgen.exercise.figures import Drawing
from quizgen.exercise.model import Exercise, Step
from quizgen.exercise.solve import Solution, options_as_printed
from quizgen.exercise.text import Text, unfenced
from quizgen.exercise.wording import Wording, show_change
from quizgen.formula.typeset import to_tex
from quizgen.language import Language
from quizgen.marking.marks import Mark
from quizgen.quantities import printing
from quizgen.quantities.angle import Angle
from quizgen.quantities.choice import Choice
from quizgen.quantities.number import Number
from quizgen.render.markup import Typesetter
from quizgen.render.symbols import plain_text


@dataclass(frozen=True)
class StatementView:
    text: Markup
    # For each ellipsoid: its name, if it has one, and each parameter's symbol and value.
    ellipsoids: tuple[tuple[str, tuple[tuple[Markup, str], ...]], ...]
    drawing: Drawing | None
    drawing_description: str


@dataclass(frozen=True)
class QuestionView:
    """Nothing here reveals the key."""

    name: str
    label: str
    ask: Markup
    symbol: Markup
    unit: str
    # Such as "± 0.01 m, 3 decimals".
    accuracy: str
    points: str
    options: tuple[tuple[str, Markup], ...]


@dataclass(frozen=True)
class StepView:
    # Both are empty for a step that is not asked.
    label: str
    ask: Markup
    explain: Markup
    symbol: Markup
    # "symbol = formula", or for an iteration its start and its rule.
    formulas: tuple[Markup, ...]
    value: Markup
    round_headings: tuple[Markup, ...]
    # For each round: its number, the change, and the new value.
    rounds: tuple[tuple[str, str, str], ...]


@dataclass(frozen=True)
class MarkView:
    typed: str
    read: str
    verdict: str
    verdict_text: str
    points: str
    max_points: str
    notes: tuple[Markup, ...]


def accuracy(step: Step, language: Language) -> str:
    quantity = step.quantity
    if isinstance(quantity, Choice):
        return language.say("choose_one")
    if not step.tolerance.size:
        return language.say("exact")
    if isinstance(quantity, Number) and quantity.decimals is None:
        digits = language.say("significant_digits", count=quantity.digits)
    elif not quantity.decimals:
        digits = language.say("no_decimals")
    else:
        seconds = isinstance(quantity, Angle) and quantity.notation == "dms"
        digits = language.say("second_decimals" if seconds else "decimals", count=quantity.decimals)
    return f"± {step.tolerance.show(quantity, language.decimal_mark)}; {digits}"


@lru_cache(maxsize=4096)
def step_formulas(exercise: Exercise, step: Step, mark: str) -> tuple[str, ...]:
    """The step's equations in TeX."""
    if step.display or not step.formula:
        return (f"{step.symbol} = {step.display}",) if step.display else ()
    rule = to_tex(step.formula, exercise.symbols, mark)
    if not step.iteration:
        return (f"{step.symbol} = {rule}",)
    start = to_tex(step.iteration.start, exercise.symbols, mark)
    target = rf"\delta {step.symbol} =" if step.iteration.adds else rf"{step.symbol} \leftarrow"
    return rf"{step.symbol} \leftarrow {start}", f"{target} {rule}"


@dataclass(frozen=True)
class Presenter:
    """Views of one solved variant. `labels` names its questions, by step."""

    solution: Solution
    language: Language
    typesetter: Typesetter
    labels: Mapping[str, str]

    @property
    def title(self) -> str:
        return self.solution.exercise.title.source(self.language.code)

    @property
    def wording(self) -> Wording:
        return Wording(self.solution.variant, self.language, self.solution)

    def line(self, text: Text | None) -> Markup:
        return self.typesetter.line(self.wording.fill(text)) if text else Markup()

    def statement(self) -> StatementView:
        exercise, mark = self.solution.exercise, self.language.decimal_mark
        ellipsoids = []
        for given, value in self.solution.variant.printed_ellipsoids():
            symbols = (exercise.symbols[f"{given.name}.{p}"] for p in given.printed_parameters)
            values = (value.show_parameter(p, mark) for p in given.printed_parameters)
            pairs = tuple(zip(map(self.typesetter.maths, symbols), values, strict=True))
            ellipsoids.append((value.name, pairs))
        figure = exercise.figure
        return StatementView(
            self.typesetter.paragraphs(self.wording.fill(exercise.statement)),
            tuple(ellipsoids),
            self.solution.drawing(),
            plain_text(unfenced(self.wording.fill(figure.description))) if figure else "",
        )

    def question(self, step: Step) -> QuestionView:
        return QuestionView(
            name=step.name,
            label=self.labels[step.name],
            ask=self.line(step.ask),
            symbol=Markup() if step.options else self.typesetter.maths(step.symbol),
            unit=step.quantity.unit_symbol,
            accuracy=accuracy(step, self.language),
            points=printing.shortest(step.points, self.language.decimal_mark),
            options=self._options(step),
        )

    def _options(self, step: Step) -> tuple[tuple[str, Markup], ...]:
        if not isinstance(step.quantity, Choice):
            return ()
        texts = (self.line(o.text) for o in options_as_printed(self.solution.variant, step))
        return tuple(zip(step.quantity.letters, texts, strict=True))

    def key(self, step: Step) -> str:
        return step.quantity.show(self.solution.steps[step.name], self.language.decimal_mark)

    def formulas(self, step: Step) -> tuple[Markup, ...]:
        equations = step_formulas(self.solution.exercise, step, self.language.decimal_mark)
        return tuple(self.typesetter.maths(tex, display=True) for tex in equations)

    def step(self, step: Step) -> StepView:
        key, mark, maths = self.key(step), self.language.decimal_mark, self.typesetter.maths
        option = dict(self._options(step)).get(key)
        rounds = self.solution.rounds(step)
        return StepView(
            label=self.labels.get(step.name, ""),
            ask=self.line(step.ask),
            explain=self.line(step.explain),
            symbol=Markup() if step.options else maths(step.symbol),
            formulas=self.formulas(step),
            value=Markup("{}. {}").format(key, option) if option else Markup.escape(key),
            round_headings=(maths(rf"\delta {step.symbol}"), maths(step.symbol)) if rounds else (),
            rounds=tuple(
                (str(number), show_change(step, r.change, mark), step.quantity.show(r.value, mark))
                for number, r in enumerate(rounds, 1)
            ),
        )

    def mark(self, step: Step, mark: Mark) -> MarkView:
        decimal_mark = self.language.decimal_mark
        return MarkView(
            typed=mark.typed,
            read="" if mark.read is None else step.quantity.show_exactly(mark.read, decimal_mark),
            verdict=mark.verdict.value,
            verdict_text=self.language.say(f"verdict_{mark.verdict.value}"),
            points=printing.shortest(mark.points, decimal_mark),
            max_points=printing.shortest(mark.max_points, decimal_mark),
            notes=tuple(self.typesetter.note(note, self.wording) for note in mark.notes),
        )
