"""What the readers of all kinds of figure share."""

import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Self

from quizgen import limits
from quizgen.errors import Place, QuizgenError
from quizgen.exercise.elements import Measure
from quizgen.exercise.fields import Fields, read_formula
from quizgen.exercise.figure_kinds import schema
from quizgen.exercise.probe import Probe
from quizgen.exercise.text import ANY_LANGUAGE, Text, parse_text
from quizgen.formula.parser import parse_formula
from quizgen.formula.shapes import Shape, describe, shape_of
from quizgen.formula.tree import Formula
from quizgen.graphics.drawing import Point
from quizgen.graphics.picture import MOST_ROOM, Picture
from quizgen.phrases import Numerals, Phrase
from quizgen.quantities.number import Number
from quizgen.yamlfile import Node

_MILLIMETRES = {"": 1.0, "mm": 1.0, "cm": 10.0, "in": 25.4, "%": MOST_ROOM[0] / 100}
_LEAST_PICTURE = 3.0


@dataclass(frozen=True)
class FigureScope:
    probe: Probe
    pictures: Mapping[str, Picture]
    # The names that formulas may use, that texts may, and that students may see before marking.
    formulas: Collection[str]
    texts: Collection[str]
    questions: Collection[str]
    # If not, braces in a label are printed as they stand.
    fills_labels: bool = True
    helpers: Mapping[str, Formula] = field(default_factory=dict)

    def with_helpers(self, fields: Fields) -> Self:
        """For one figure, whose helpers no other sees."""
        probe = self.probe
        probe = replace(probe, columns=dict(probe.columns), measures=dict(probe.measures))
        known, helpers = list(self.formulas), {}
        for name, node in (fields["let"].entries() if "let" in fields else {}).items():
            if name in known:
                raise node.key_error(Phrase("exercise.name_of_given_or_step", name=name))
            helpers[name] = probe.settled(read_formula(node, known))
            value = probe.value(helpers[name])
            probe.add(_measure(name, shape_of(value), node.place), {}, helpers[name], value)
            known.append(name)
        return replace(self, probe=probe, formulas=known, helpers=helpers)

    def formula(self, node: Node) -> Formula:
        """One that gives a number or a list."""
        formula = self.probe.settled(read_formula(node, self.formulas))
        if len(shape := self.shape(formula)) > 1:
            raise formula.error(Phrase("exercise.gives_take_one_column", shape=describe(shape)))
        return formula

    def number(self, node: Node) -> Formula:
        return self.probe.settled(
            read_formula(node, self.formulas), (), Phrase("exercise.what_needed_here")
        )

    def shape(self, formula: Formula) -> Shape:
        return shape_of(self.probe.value(formula))

    def length(self, formulas: Iterable[Formula], node: Node) -> int | None:
        """The length that the lists among them share; None if there is no list."""
        lists = [(formula, shape) for formula in formulas if (shape := self.shape(formula))]
        for formula, shape in lists:
            if shape != lists[0][1]:
                raise node.error(
                    Phrase(
                        "exercise.unequal_lists",
                        first=lists[0][0].source,
                        first_shape=describe(lists[0][1]),
                        second=formula.source,
                        second_shape=describe(shape),
                    )
                )
        return lists[0][1][0] if lists else None

    def names(self, fields: Fields, formulas: Iterable[Formula], count: int) -> tuple[Text, ...]:
        """Of so many elements: under `names`, or those that a formula inherits. Empty if none."""
        if node := fields.get("names"):
            if len(names := self.probe.names(node)) != count:
                raise node.error(Phrase("exercise.names_list_drawn", names=len(names), drawn=count))
            return names
        for formula in formulas:
            unnamed = _measure("", self.shape(formula), Place(""))
            if len(names := self.probe.add(unnamed, {}, formula, None).names) == count:
                return names
        return ()

    def label(self, node: Node, *also_known: str) -> Text:
        if node.is_text and not self.fills_labels and re.search("{[{%]", node.text()):
            return Text({ANY_LANGUAGE: node.text().replace("{", "{{ '{' }}")}, node.place)
        text = parse_text(node, [*self.texts, *also_known])
        if max(map(len, text.versions.values())) > limits.LABEL_CHARACTERS:
            raise node.error(Phrase("exercise.label_too_long", most=limits.LABEL_CHARACTERS))
        for name in sorted(text.names & self.probe.measures.keys()):
            indexed = any(use.name == name and use.index for use in text.list_uses)
            if len(self.probe.measures[name].shape) > 1 and not indexed:
                raise node.error(Phrase("exercise.matrix_in_label", name=name))
        return text

    def side(self, fields: Fields) -> Formula | None:
        if not (node := fields.get("side")):
            return None
        if node.text() in schema.SIDES:
            return parse_formula(f"{45 * schema.SIDES.index(node.text())}°")
        return self.formula(node)


def _measure(name: str, shape: Shape, place: Place) -> Measure:
    return Measure(name=name, place=place, symbol="", quantity=Number(), shape=shape)


def millimetres(
    text: str, place: Place, least: float = _LEAST_PICTURE, most: float = MOST_ROOM[0]
) -> float:
    found = re.fullmatch(r"(\d{1,4}(?:[.,]\d{1,4})?) ?(mm|cm|in|%|)", text.strip(), re.ASCII)
    length = float(found[1].replace(",", ".")) * _MILLIMETRES[found[2]] if found else 0.0
    if not least <= length <= most:
        raise QuizgenError(
            Phrase(
                "exercise.give_size_mm",
                least=Numerals.of(f"{least:g}"),
                most=Numerals.of(f"{most:g}"),
                text=text,
            ),
            place,
        )
    return round(length, 2)


def read_size(fields: Fields, usual: Point, least: float) -> Point:
    """Where only the width is given, the usual proportions are kept."""
    width, height = usual
    if node := fields.get("width"):
        width = millimetres(node.text(), node.place, least)
        height = max(round(usual[1] * width / usual[0], 2), least)
    if node := fields.get("height"):
        height = millimetres(node.text(), node.place, least, MOST_ROOM[1])
    return width, height


def entries(fields: Fields, key: str, most: int) -> tuple[Node, ...]:
    if not 0 < len(fields[key].items()) <= most:
        raise fields[key].key_error(Phrase("exercise.takes_entries", key=key, most=most))
    return fields[key].items()
