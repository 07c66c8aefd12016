"""An exercise file to a frozen Exercise."""

import re
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from quizgen import limits
from quizgen.errors import Place, QuizgenError, suggest
from quizgen.exercise import schema
from quizgen.exercise.bank import find_exercise, is_exam
from quizgen.exercise.fields import (
    Fields,
    in_dependency_order,
    read_fields,
    read_formula,
    read_given,
    read_value,
)
from quizgen.exercise.load_figure import read_figure
from quizgen.exercise.load_givens import formula_names, read_givens
from quizgen.exercise.load_steps import Scope, entries_of, read_step
from quizgen.exercise.model import Condition, Example, Exercise, Expectation, Step
from quizgen.exercise.text import parse_text
from quizgen.formula.functions import CONSTANTS
from quizgen.formula.parser import KEYWORDS
from quizgen.quantities.spelling import Unreadable, normalise
from quizgen.yamlfile import Node, parse_yaml, read_source

# For each step, the keys to set and their new text.
Edits = Mapping[str, Mapping[str, str]]

_RESERVED = {*CONSTANTS, *KEYWORDS, "if", "else", "in", "is", "self"}
_RESERVED |= {word for base in ("true", "false", "none") for word in (base, base.title())}


def load(name: str | Path, notation: str = "dms") -> Exercise:
    """Load an exercise by its id in the bank, or from a file."""
    path = name if isinstance(name, Path) else find_exercise(name)
    source = read_source(path)
    if is_exam(source):
        raise QuizgenError("this is an exam, and an exercise is needed.", Place(str(path)))
    return parse_exercise(source, path.stem, str(path), notation)


def parse_exercise(
    source: str, exercise_id: str, file: str, notation: str = "dms", edits: Edits | None = None
) -> Exercise:
    """`notation` is for angles that name none. `edits` corrects steps without touching `source`."""
    root = parse_yaml(source, file)
    fields = read_fields(root, schema.EXERCISE)
    given_nodes = fields["given"].entries() if "given" in fields else {}
    step_nodes = _edited(fields["steps"].entries(), edits or {})
    _check_names(given_nodes, step_nodes)

    givens = read_givens(given_nodes, notation)
    visible = [*givens, *formula_names(givens)]
    scope = Scope([*formula_names(givens), *step_nodes], visible, [*visible, *step_nodes])
    steps = {name: read_step(name, node, scope, notation) for name, node in step_nodes.items()}
    if not any(step.points for step in steps.values()):
        raise fields["steps"].key_error("no step is worth any points: give one an 'ask'.")
    _check_choices_unused(steps)
    order = in_dependency_order({name: step.inputs for name, step in steps.items()}, step_nodes)

    exercise = Exercise(
        id=exercise_id,
        file=file,
        source=source,
        title=parse_text(fields["title"]),
        statement=parse_text(fields["statement"], scope.questions),
        givens=givens,
        steps={name: steps[name] for name in order},
        question_names=tuple(name for name, step in steps.items() if step.ask),
        require=tuple(
            Condition(read_formula(node, scope.formulas)) for node in entries_of(fields, "require")
        ),
        assume=tuple(_assumption(node, scope) for node in entries_of(fields, "assume")),
        figure=read_figure(fields["figure"], scope) if "figure" in fields else None,
    )
    examples = tuple(_example(node, exercise) for node in entries_of(fields, "examples"))
    return replace(exercise, examples=examples)


def _edited(nodes: Fields, edits: Edits) -> Fields:
    edited = dict(nodes)
    for name, changes in edits.items():
        node = nodes[name]
        entries = {"formula": node} if node.is_text else dict(node.entries())
        if "formula" in changes:
            entries.pop("iterate", None)
            entries.pop("display", None)
        for key, text in changes.items():
            entries[key] = Node(text, Place(f"the new {key} of {name}"), f"'{key}'")
        edited[name] = replace(node, value=entries)
    return edited


def _check_names(givens: Fields, steps: Fields) -> None:
    for count, (name, node) in enumerate([*givens.items(), *steps.items()], 1):
        if count > limits.STEPS:
            raise node.key_error(f"an exercise may have {limits.STEPS} givens and steps.")
        if not (name.isidentifier() and re.fullmatch(r"[^\W\d_]\w*", name)) or name in _RESERVED:
            raise node.key_error(
                f"'{name}' cannot be a name. Use letters, digits and _, starting with a letter, "
                "and no word that formulas or texts reserve."
            )
    for name in steps.keys() & givens.keys():
        raise steps[name].key_error(f"'{name}' is already the name of a given.")


def _check_choices_unused(steps: Mapping[str, Step]) -> None:
    for step in steps.values():
        for name in sorted(step.inputs & steps.keys()):
            if steps[name].options:
                raise QuizgenError(
                    f"'{name}' is multiple-choice: no formula can use it.", step.place
                )


def _assumption(node: Node, scope: Scope) -> Condition:
    fields = read_fields(node, schema.ASSUMPTION)
    return Condition(read_formula(fields["that"], scope.formulas), parse_text(fields["otherwise"]))


def _example(node: Node, exercise: Exercise) -> Example:
    fields = read_fields(node, schema.EXAMPLE)
    given = {
        name: read_given(exercise.givens[name], entry.text(), entry.place)
        for name, entry in fields["given"].fields(exercise.givens).items()
    }
    expect = {}
    for name, entry in fields["expect"].entries().items():
        if name not in exercise.steps:
            raise entry.key_error(f"unknown step '{name}'.{suggest(name, exercise.steps)}")
        expect[name] = _expectation(exercise.steps[name], entry)
    return Example(given, expect, node.place)


def _expectation(step: Step, node: Node) -> Expectation:
    value = read_value(step.quantity, node.text(), node.place)
    # Changing the last digit by one, and reading again, measures that digit in any notation.
    text = normalise(node.text())
    mantissa = re.split(r"(?<=\d) ?(?:[eE][+-]?\d|[x*] ?10)|\^", text)[0]
    last = re.search(r"\d(?=\D*$)", mantissa)
    last_digit = 0.0
    if last:
        changed = f"{text[: last.start()]}{int(last[0]) ^ 1}{text[last.end() :]}"
        try:
            last_digit = abs(step.quantity.read(changed).values[0] - value)
        except Unreadable:
            last_digit = 0.0
    return Expectation(node.text(), value, last_digit, node.place)
