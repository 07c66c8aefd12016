"""The `given` section of an exercise file."""

import math
import re
from collections.abc import Collection
from dataclasses import replace

from quizgen.exercise import schema
from quizgen.exercise.fields import (
    Fields,
    in_dependency_order,
    only_one,
    read_fields,
    read_formula,
    read_pair,
    read_quantity,
    read_size,
    read_symbol,
    read_value,
    reading,
    refuse,
)
from quizgen.exercise.model import EllipsoidGiven, Given, Grid
from quizgen.formula.tree import Formula
from quizgen.geodesy.ellipsoids import PARAMETERS, read_ellipsoid
from quizgen.quantities.angle import Angle
from quizgen.quantities.base import Quantity
from quizgen.quantities.number import Number
from quizgen.yamlfile import Node

_KINDS = schema.GIVEN["properties"]["kind"]["enum"]
_MOST_VALUES = 1e13
_USUAL_PARAMETERS = ("a", "inv_f", "e2")


def read_givens(nodes: Fields, notation: str) -> dict[str, Given | EllipsoidGiven]:
    fields = {
        name: {"value": node} if node.is_text else read_fields(node, schema.GIVEN)
        for name, node in nodes.items()
    }
    givens: dict[str, Given | EllipsoidGiven] = {
        name: _ellipsoid(name, nodes[name], keys)
        for name, keys in fields.items()
        if "kind" in keys and keys["kind"].one_of(_KINDS) == "ellipsoid"
    }
    known = [*formula_names(givens), *(name for name in nodes if name not in givens)]
    inputs: dict[str, frozenset[str]] = dict.fromkeys(nodes, frozenset())
    for name in nodes:
        if name not in givens:
            givens[name] = given = _measured(name, nodes[name], fields[name], known, notation)
            if isinstance(given.source, Formula):
                inputs[name] = given.source.inputs
    return {name: givens[name] for name in in_dependency_order(inputs, nodes)}


def formula_names(givens: dict[str, Given | EllipsoidGiven]) -> list[str]:
    """The givens as formulas spell them."""
    names: list[str] = []
    for name, given in givens.items():
        names += [name] if isinstance(given, Given) else [f"{name}.{key}" for key in PARAMETERS]
    return names


def _is_hidden(fields: Fields) -> bool:
    return "hidden" in fields and fields["hidden"].flag()


def _listed(node: Node) -> tuple[Node, ...]:
    if not node.items():
        raise node.error(f"{node.name} is empty.")
    return node.items()


def _measured(
    name: str, node: Node, fields: Fields, known: Collection[str], notation: str
) -> Given:
    refuse(fields, "a inv_f parameters", "applies only to an ellipsoid")
    quantity = read_quantity(fields, notation)
    source: Grid | tuple[float, ...] | Formula
    spacing = None
    key = only_one(node, fields, "range", "choose", "value", "formula")
    if key == "range":
        source = _grid(quantity, fields)
        quantity = _printing(quantity, source.step, source.low)
    elif key == "formula":
        source = read_formula(fields[key], known)
        if "step" in fields:
            spacing = _step(quantity, fields["step"])
            quantity = _printing(quantity, spacing)
        elif quantity.decimals is None and not _is_hidden(fields):
            raise node.key_error(f"say how {node.name} is rounded: add 'step' or 'decimals'.")
    else:
        refuse(fields, "step", f"does not go with '{key}'")
        source = tuple(read_value(quantity, n.text(), n.place) for n in _listed(fields[key]))
        quantity = _printing(quantity, *source)
    symbol = read_symbol(name, fields)
    place = node.key_place or node.place
    return Given(name, place, symbol, _is_hidden(fields), quantity, source, spacing)


def _printing(quantity: Quantity, *values: float) -> Quantity:
    """The quantity with decimals enough to print these values and their sums."""
    fewest = -2 if isinstance(quantity, Angle) and quantity.notation == "dms" else 0
    exact = quantity.holding(
        *values, fewest=fewest if quantity.decimals is None else quantity.decimals
    )
    if exact or isinstance(quantity, Number):
        return exact or quantity
    # A step in degrees has no exact form in gon or radians: go finer, and round when drawing.
    finest = min(abs(value) for value in values if value)
    return quantity.resolving(min(finest, 2e-6), quantity.decimals or 0)


def _step(quantity: Quantity, node: Node) -> float:
    step = read_size(quantity, node)
    if not step:
        raise node.error("'step' must be more than zero.")
    return step


def _grid(quantity: Quantity, fields: Fields) -> Grid:
    ends = read_pair(fields["range"])
    low, high = (read_value(quantity, end.text(), end.place) for end in ends)
    if low > high:
        raise fields["range"].error("a range goes from the lower value to the higher one.")
    if "step" in fields:
        step = _step(quantity, fields["step"])
    elif quantity.decimals is not None:
        step = quantity.resolution()
    else:
        # As fine as the ends are written: [1.00, 5.00] goes in hundredths.
        written = [re.search(r"\.(\d*)|$", end.text()) for end in ends]
        decimals = max(len(match[1] or "") for match in written if match)
        step = replace(quantity, decimals=min(decimals, 12)).resolution()
    if max(abs(low), abs(high)) / step > _MOST_VALUES:
        raise fields["range"].error("this range and step need more than 13 digits.")
    return Grid(low, step, math.floor((high - low) / step * (1 + 1e-13) + 1e-6) + 1)


def _ellipsoid(name: str, node: Node, fields: Fields) -> EllipsoidGiven:
    refuse(fields, "range step formula unit notation decimals symbol", "is not for an ellipsoid")
    choices, grids = [], []
    key = only_one(node, fields, "choose", "value", "a")
    if key == "a":
        only_one(node, fields, "inv_f")
        for part, quantity, decimals in (("a", Number(unit="m"), 4), ("inv_f", Number(), 9)):
            grids.append(grid := _grid(quantity, read_fields(fields[part], schema.GRID)))
            exact = quantity.holding(grid.low, grid.step)
            if grid.low <= 1 or not exact or (exact.decimals or 0) > decimals:
                raise fields[part].error(
                    f"'{part}' must be over 1, with up to {decimals} decimals."
                )
    else:
        refuse(fields, "inv_f", f"does not go with '{key}'")
        for entry in _listed(fields[key]):
            with reading(entry.text(), entry.place):
                choices.append(read_ellipsoid(entry.text()))
    if "parameters" in fields:
        listed = tuple(entry.one_of(PARAMETERS) for entry in fields["parameters"].items())
    else:
        listed = _USUAL_PARAMETERS
    place = node.key_place or node.place
    return EllipsoidGiven(name, place, _is_hidden(fields), tuple(choices), tuple(grids), listed)
