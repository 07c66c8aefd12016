"""The `steps` section of an exercise file."""

import math
from collections.abc import Collection
from dataclasses import dataclass, replace
from fractions import Fraction

from quizgen import limits
from quizgen.exercise import schema
from quizgen.exercise.fields import (
    Fields,
    only_one,
    read_fields,
    read_formula,
    read_fraction,
    read_pair,
    read_quantity,
    read_size,
    read_symbol,
    read_tolerance,
    read_value,
    refuse,
)
from quizgen.exercise.model import Iteration, Mistake, Option, PartialCredit, Step
from quizgen.exercise.text import Text, parse_text
from quizgen.formula.parser import parse_formula
from quizgen.formula.tree import Apply, Literal
from quizgen.quantities.base import MOST_DECIMALS, Quantity
from quizgen.quantities.choice import MOST_OPTIONS, Choice
from quizgen.quantities.number import Number
from quizgen.quantities.tolerance import Tolerance
from quizgen.yamlfile import Node

_TRUTH = {"true": "1", "yes": "1", "false": "0", "no": "0"}


@dataclass(frozen=True)
class Scope:
    """The names that each part of a file may use."""

    formulas: Collection[str]
    # What students see before they answer may mention only givens.
    questions: Collection[str]
    solutions: Collection[str]


def read_step(name: str, node: Node, scope: Scope, notation: str) -> Step:
    fields = {"formula": node} if node.is_text else read_fields(node, schema.STEP)
    method = only_one(node, fields, "formula", "iterate", "options")
    step = Step(
        name=name,
        place=node.key_place or node.place,
        symbol=read_symbol(name, fields),
        quantity=read_quantity(fields, notation),
        formula=read_formula(fields["formula"], scope.formulas) if method == "formula" else None,
        display=fields["display"].text().strip("$") if "display" in fields else None,
        explain=_text(fields, "explain", scope.solutions),
        hint=_text(fields, "hint", scope.questions),
        ask=_text(fields, "ask", scope.questions),
        mistakes=tuple(_mistake(entry, scope) for entry in entries_of(fields, "mistakes")),
    )
    if step.ask:
        points = read_fraction(fields["points"]) if "points" in fields else Fraction(1)
        step = replace(step, points=points)
    else:
        only_asked = "options tolerance points strict partial plausible hint"
        refuse(fields, only_asked, "applies only to a question: add 'ask'")
    if method == "options":
        return _multiple_choice(step, fields, scope)
    refuse(fields, "shuffle", "applies only to 'options'")
    if method == "iterate":
        step = _iterated(step, fields["iterate"], scope)
    return _question(step, node, fields) if step.ask else step


def entries_of(fields: Fields, key: str) -> tuple[Node, ...]:
    return fields[key].items() if key in fields else ()


def _text(fields: Fields, key: str, known: Collection[str]) -> Text | None:
    return parse_text(fields[key], known) if key in fields else None


def _mistake(node: Node, scope: Scope) -> Mistake:
    fields = read_fields(node, schema.MISTAKE)
    formula = read_formula(fields["formula"], scope.formulas)
    if "when" in fields:
        condition = read_formula(fields["when"], scope.formulas)
        tree = Apply("if", (condition.tree, formula.tree, Literal(math.nan, "")))
        formula = replace(formula, tree=tree, names=formula.names | condition.names)
    return Mistake(
        formula,
        parse_text(fields["hint"], scope.questions),
        read_fraction(fields["credit"], most=1) if "credit" in fields else Fraction(0),
    )


def _iterated(step: Step, node: Node, scope: Scope) -> Step:
    fields = read_fields(node, schema.ITERATION)
    method = only_one(node, fields, "correction", "next")
    rounds = fields.get("max_rounds")
    iteration = Iteration(
        start=read_formula(fields["start"], scope.formulas),
        adds=method == "correction",
        until=read_size(step.quantity, fields["until"]) if "until" in fields else 1e-12,
        most_rounds=rounds.integer(1, limits.ITERATIONS) if rounds else 50,
    )
    return replace(step, formula=read_formula(fields[method], scope.formulas), iteration=iteration)


def _multiple_choice(step: Step, fields: Fields, scope: Scope) -> Step:
    numeric = "kind unit decimals digits display tolerance strict partial plausible mistakes"
    refuse(fields, numeric, "does not apply to a multiple-choice question")
    options = tuple(_option(entry, scope) for entry in fields["options"].items())
    if not 2 <= len(options) <= MOST_OPTIONS:
        raise fields["options"].key_error(f"give from 2 to {MOST_OPTIONS} options.")
    shuffle = "shuffle" not in fields or fields["shuffle"].flag()
    return replace(step, options=options, shuffle=shuffle, quantity=Choice(count=len(options)))


def _option(node: Node, scope: Scope) -> Option:
    text_alone = node.is_text or not set(node.entries()) & set(schema.OPTION["properties"])
    fields = {"text": node} if text_alone else read_fields(node, schema.OPTION)
    written = fields["correct"].text().lower() if "correct" in fields else "false"
    correct = (
        parse_formula(_TRUTH[written], node.place)
        if written in _TRUTH
        else read_formula(fields["correct"], scope.formulas)
    )
    text = parse_text(fields["text"], scope.questions)
    return Option(text, correct, _text(fields, "hint", scope.questions))


def _question(step: Step, node: Node, fields: Fields) -> Step:
    if "tolerance" not in fields:
        raise node.key_error(f"the question {node.name} needs a 'tolerance', such as 1 cm or 0.5%.")
    tolerance = read_tolerance(step.quantity, fields["tolerance"])
    partial = plausible = None
    if "partial" in fields:
        band = read_fields(fields["partial"], schema.PARTIAL)
        width = read_tolerance(step.quantity, band["tolerance"])
        partial = PartialCredit(width, read_fraction(band["credit"], most=1))
    if "plausible" in fields:
        ends = read_pair(fields["plausible"])
        low, high = sorted(read_value(step.quantity, end.text(), end.place) for end in ends)
        plausible = (low, high)
    quantity = _printed_within(step.quantity, tolerance)
    return replace(
        step, quantity=quantity, tolerance=tolerance, partial=partial, plausible=plausible
    )


def _printed_within(quantity: Quantity, tolerance: Tolerance) -> Quantity:
    """Print a digit beyond the tolerance unless told otherwise, and never so few as to miss it."""
    if not tolerance.size:
        return replace(quantity, decimals=quantity.decimals or 0)
    if isinstance(quantity, Number) and tolerance.relative:
        enough = math.ceil(round(-math.log10(2 * tolerance.size), 9)) + 1
        digits = max(quantity.digits, enough) if quantity.digits else enough + 1
        return replace(quantity, decimals=None, digits=min(max(digits, 1), MOST_DECIMALS))
    if quantity.decimals is None:
        return quantity.resolving(tolerance.size / 10)
    return quantity.resolving(2 * tolerance.size, quantity.decimals)
