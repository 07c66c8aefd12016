"""A variant as a Moodle cloze question."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction

import numpy as np
from markupsafe import Markup

from quizgen.exam.model import questions_at
from quizgen.exercise.model import Step
from quizgen.exercise.solve import Solution, options_as_printed
from quizgen.language import Language
from quizgen.marking.scenarios import with_mistake
from quizgen.quantities.angle import Angle
from quizgen.quantities.angle_text import DEGREES_PER
from quizgen.render.drawing import to_svg
from quizgen.render.markup import MATHJAX
from quizgen.render.templating import macros
from quizgen.render.views import Presenter, accuracy
from quizgen.tables.cloze import Alternative, ClozeQuestion, gap, integer_weights, outside_gaps


def cloze_questions(solutions: Sequence[Solution], language: Language) -> list[ClozeQuestion]:
    exercise, parts = solutions[0].exercise, macros("moodle/question.html")
    labels = {q.step.name: q.label[1:] + ")" for q in questions_at(1, exercise)}
    weights = integer_weights([step.points for step in exercise.questions])
    questions = []
    for number, solution in enumerate(solutions, 1):
        presenter = Presenter(solution, language, MATHJAX, labels)
        statement = presenter.statement()
        drawing = statement.drawing
        files = {"figure.svg": to_svg(drawing, "").encode()} if drawing else {}
        text = outside_gaps(str(parts.statement(statement, language)))
        for step, weight in zip(exercise.questions, weights, strict=True):
            typed = _as_typed(step)
            view = replace(presenter.question(typed), accuracy=_accuracy(step, typed, language))
            text += outside_gaps(str(parts.before_gap(view)))
            text += gap(weight, list(_alternatives(presenter, step)))
            text += outside_gaps(str(parts.after_gap(view)))
        steps = [(presenter.step(s), _also_typed(presenter, s)) for s in exercise.steps.values()]
        worked = str(parts.solution(steps, language))
        questions.append(ClozeQuestion(f"{presenter.title} {number:03d}", text, worked, files))
    return questions


def _as_typed(step: Step) -> Step:
    """Moodle reads 12°30′ as 12, so such angles are asked for in decimal degrees."""
    quantity = step.quantity
    if not (isinstance(quantity, Angle) and quantity.notation == "dms"):
        return step
    decimal = replace(quantity, notation="degrees")
    return replace(step, quantity=decimal.resolving((step.tolerance.size or 1e-9) / 10))


def _accuracy(step: Step, typed: Step, language: Language) -> str:
    phrases = [accuracy(typed, language)]
    if typed is not step:
        phrases.append(language.say("moodle_decimal_degrees"))
    if isinstance(step.quantity, Angle) and step.quantity.kind in ("latitude", "longitude"):
        phrases.append(language.say(f"moodle_{step.quantity.kind}"))
    return "; ".join(phrases)


def _also_typed(presenter: Presenter, step: Step) -> str:
    typed = _as_typed(step)
    return presenter.key(typed) if step.ask and typed is not step else ""


def _alternatives(presenter: Presenter, step: Step) -> Iterator[Alternative]:
    solution = presenter.solution
    key = solution.steps[step.name]
    if step.options:
        for position, option in enumerate(options_as_printed(solution.variant, step), 1):
            right = position == key
            hint = "" if right else presenter.line(option.hint)
            yield Alternative(str(presenter.line(option.text)), Fraction(right), str(hint))
        return
    candidates = [(key, step.tolerance, Fraction(1), Markup())]
    for source in solution.exercise.steps.values():
        if source is step or source.name in solution.exercise.ancestors[step.name]:
            for mistake in source.mistakes:
                made = with_mistake(solution.exercise, solution.columns(), source, mistake)
                hint = presenter.line(mistake.hint)
                candidates.append((float(made[step.name][0]), step.tolerance, mistake.credit, hint))
    if step.partial:
        close = Markup.escape(presenter.language.say("slip_rounding_band"))
        candidates.append((key, step.partial.tolerance, step.partial.credit, close))
    # The best mark must come first, since the first match wins.
    for value, tolerance, credit, hint in sorted(candidates, key=lambda entry: -entry[2]):
        if math.isfinite(value):
            width = float(tolerance.width(np.array(value)))
            for answer in _typed_values(step, value, width):
                yield Alternative(answer, credit, str(hint))


def _typed_values(step: Step, value: float, width: float) -> Iterator[tuple[float, float]]:
    quantity = step.quantity
    if not isinstance(quantity, Angle) or quantity.in_own_unit:
        yield value, width
        return
    scale = 1 / (quantity.one_degree * DEGREES_PER[quantity.bare_unit])
    # Moodle does not compare around the circle.
    turns = (0, -1, 1) if quantity.kind in ("azimuth", "longitude") else (0,)
    for turn in turns:
        if -math.pi - width <= value + turn * math.tau <= math.tau + width or not turn:
            yield (value + turn * math.tau) * scale, float(f"{width * scale:.12g}")
