"""A picture file, with labels over it."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from quizgen import limits
from quizgen.errors import Place
from quizgen.exercise.fields import Fields, read_fields, read_pair, refuse
from quizgen.exercise.figure_kinds import schema
from quizgen.exercise.figure_kinds.loading import FigureScope, entries, millimetres
from quizgen.exercise.figures import Figure, Scene
from quizgen.exercise.text import Text
from quizgen.graphics.drawing import Drawing, Point
from quizgen.graphics.overlay import Pin, overlay
from quizgen.graphics.picture import Picture, printed_size
from quizgen.phrases import Phrase
from quizgen.yamlfile import Node


@dataclass(frozen=True)
class Callout:
    text: Text
    at: Point
    side: float | None
    style: str


@dataclass(frozen=True, eq=False, kw_only=True)
class PictureFigure(Figure):
    picture: Picture
    callouts: tuple[Callout, ...] = ()
    asks_for_grid: bool = False
    grid: bool = False

    def with_grid(self) -> Figure:
        return replace(self, grid=self.asks_for_grid)

    def labels(self) -> Iterator[Text]:
        return (callout.text for callout in self.callouts)

    def _drawing(self, scene: Scene) -> Drawing:
        pins = [Pin(scene.label(c.text), c.at, c.side, c.style) for c in self.callouts]
        return overlay(self.picture, self.size, pins, grid=self.grid)


def read_picture_figure(
    fields: Fields, context: FigureScope, description: Text, place: Place
) -> Figure:
    refuse(fields, "let height", Phrase("exercise.does_not_apply_picture"))
    name, width = fields["image"].text(), fields.get("width")
    if not (picture := context.pictures.get(name)):
        raise fields["image"].error(Phrase("exercise.picture_not_read", name=name))
    nodes = entries(fields, "labels", limits.FIGURE_LABELS) if "labels" in fields else ()
    return PictureFigure(
        description=description,
        place=place,
        size=printed_size(
            picture.natural, millimetres(width.text(), width.place) if width else None
        ),
        picture=picture,
        callouts=tuple(_callout(node, picture, context) for node in nodes),
        asks_for_grid="grid" in fields and fields["grid"].flag(),
    )


def _callout(node: Node, picture: Picture, context: FigureScope) -> Callout:
    fields = read_fields(node, schema.CALLOUT)
    x, y = map(_share, read_pair(fields["at"]), picture.pixels)
    side = fields["side"].one_of(schema.SIDES) if "side" in fields else None
    return Callout(
        context.label(fields["text"]),
        (x, y),
        math.radians(45 * schema.SIDES.index(side)) if side else None,
        fields["style"].one_of(schema.INKS) if "style" in fields else "solid",
    )


def _share(node: Node, pixels: float) -> float:
    found = re.fullmatch(r"(\d{1,6}(?:\.\d+)?) ?(%|px)", node.text(), re.ASCII)
    if not found or (share := float(found[1]) / (100 if found[2] == "%" else pixels)) > 1:
        raise node.error(
            Phrase("exercise.no_place_picture", text=node.text(), pixels=f"{pixels:.0f}")
        )
    return share
