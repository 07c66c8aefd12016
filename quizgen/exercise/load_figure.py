"""The `figure` section of an exercise file."""

from collections.abc import Collection

from quizgen import limits
from quizgen.exercise import schema
from quizgen.exercise.fields import Fields, only_one, read_fields, read_formula, read_pair, refuse
from quizgen.exercise.figures import Figure, Shape
from quizgen.exercise.load_steps import Scope
from quizgen.exercise.text import parse_text
from quizgen.formula.parser import parse_formula
from quizgen.formula.tree import Formula
from quizgen.yamlfile import Node

_LONGEST_LABEL = 24


def read_figure(node: Node, scope: Scope) -> Figure:
    fields = read_fields(node, schema.FIGURE)
    known, helpers = list(scope.formulas), {}
    for name, entry in (fields["let"].entries() if "let" in fields else {}).items():
        if name in known:
            raise entry.key_error(f"'{name}' is already the name of a given or a step.")
        helpers[name] = read_formula(entry, known)
        known.append(name)
    if not 0 < len(fields["draw"].items()) <= limits.STEPS:
        raise fields["draw"].key_error(f"a figure has from 1 to {limits.STEPS} shapes.")
    shapes = tuple(_shape(entry, known) for entry in fields["draw"].items())
    return Figure(parse_text(fields["description"], scope.questions), helpers, shapes)


def _shape(node: Node, known: Collection[str]) -> Shape:
    fields = read_fields(node, schema.SHAPE)
    kind = only_one(node, fields, "line", "arc", "point", "at")
    entries = fields[kind].items() if kind == "line" else (fields[kind],)
    points = [_point(entry, known) for entry in entries]
    if kind == "line" and len(points) < 2:
        raise node.error("a line needs two points or more, as in [[0, 0], [1, 2]].")
    if kind == "arc":
        points += _arc(node, fields, known)
    else:
        refuse(fields, "radius from to", "applies only to an arc")
    label = fields["label"].text() if "label" in fields else ""
    if len(label) > _LONGEST_LABEL:
        raise fields["label"].error(f"a label may be {_LONGEST_LABEL} characters long.")
    return Shape(
        kind=kind,
        points=tuple(points),
        place=node.place,
        label=label,
        side=_side(fields["side"], known) if "side" in fields else None,
        style=fields["style"].one_of(schema.STYLES) if "style" in fields else "solid",
        arrow="arrow" in fields and fields["arrow"].flag(),
    )


def _point(node: Node, known: Collection[str]) -> tuple[Formula, Formula]:
    x, y = read_pair(node)
    return read_formula(x, known), read_formula(y, known)


def _arc(node: Node, fields: Fields, known: Collection[str]) -> list[tuple[Formula, Formula]]:
    radius = fields[only_one(node, fields, "radius")]
    radii = (read_formula(radius, known),) * 2 if radius.is_text else _point(radius, known)
    start = read_formula(fields["from"], known) if "from" in fields else parse_formula("0")
    end = read_formula(fields["to"], known) if "to" in fields else parse_formula("360°")
    return [radii, (start, end)]


def _side(node: Node, known: Collection[str]) -> Formula:
    if node.text() in schema.SIDES:
        return parse_formula(f"{45 * schema.SIDES.index(node.text())}°")
    return read_formula(node, known)
