"""A plot of the student's own data."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from quizgen.errors import Place
from quizgen.exercise.elements import Measure
from quizgen.exercise.fields import Fields, read_fields, read_pair
from quizgen.exercise.figure_kinds import schema
from quizgen.exercise.figure_kinds.labels import plain_symbol
from quizgen.exercise.figure_kinds.loading import FigureScope, entries, read_size
from quizgen.exercise.figure_kinds.series import Entry, read_entry
from quizgen.exercise.figures import Figure, Scene
from quizgen.exercise.text import Text
from quizgen.formula.tree import Formula, Name
from quizgen.graphics.axes import Axis
from quizgen.graphics.drawing import Drawing, NotDrawable
from quizgen.graphics.plot import PLOT_SIZE, plot
from quizgen.phrases import Phrase
from quizgen.quantities.angle import Angle
from quizgen.yamlfile import Node

_MOST_SERIES, _LEAST_SIZE = 12, 35.0
# For each notation: its unit, and how many of it make a radian.
_ANGLES = {"degrees": ("°", 180 / math.pi), "gon": ("gon", 200 / math.pi), "radians": ("rad", 1.0)}


@dataclass(frozen=True)
class AxisPlan:
    title: Text | None
    # The title where the author gave none.
    symbol: str
    unit: str
    # What turns a formula's value into the axis' unit.
    factor: float
    ends: tuple[Formula, ...]
    step: Formula | None
    log: bool

    def axis(self, scene: Scene, fallback: str = "") -> Axis:
        title = scene.label(self.title) or self.symbol or fallback
        ends = [float(scene.value(end)) * self.factor for end in self.ends]
        step = float(scene.value(self.step)) * self.factor if self.step else None
        if (ends and not ends[0] < ends[1]) or (step is not None and not step > 1e-100):
            raise NotDrawable(Phrase("exercise.axis_range_goes"))
        names_its_unit = title.endswith((f"({self.unit})", f"[{self.unit}]"))
        unit = "" if names_its_unit else self.unit
        return Axis(title, unit, (ends[0], ends[1]) if ends else None, step, self.log)


@dataclass(frozen=True, eq=False, kw_only=True)
class Plot(Figure):
    may_fail = True

    x: AxisPlan
    y: AxisPlan
    series: tuple[Entry, ...]

    def labels(self) -> Iterator[Text]:
        return filter(None, [self.x.title, self.y.title, *(each.label for each in self.series)])

    def formulas(self) -> Iterator[Formula]:
        for axis in (self.x, self.y):
            yield from filter(None, [*axis.ends, axis.step])
        for each in self.series:
            yield from filter(None, [each.x, None if each.variable else each.y])
            yield from each.numbers.values()

    def plotted(self) -> frozenset[str]:
        used = ((f.inputs - {s.variable}) for s in self.series for f in (s.x, s.y) if f)
        return frozenset().union(*used)

    def _drawing(self, scene: Scene) -> Drawing:
        series = [each.drawn(scene, self.x.factor, self.y.factor) for each in self.series]
        bins = next((each for each in self.series if each.kind == "histogram"), None)
        heights = (
            scene.language.say(f"plot_{'density' if bins.density else 'count'}") if bins else ""
        )
        x, y = self.x.axis(scene), self.y.axis(scene, heights)
        return plot(series, x, y, scene.language.decimal_mark, self.size)


def read_plot(fields: Fields, context: FigureScope, description: Text, place: Place) -> Figure:
    series = tuple(read_entry(node, context) for node in entries(fields, "plot", _MOST_SERIES))
    kinds = {each.kind for each in series}
    if ("box" in kinds and len(kinds) > 1) or ("bars" in kinds and len(series) > 1):
        raise fields["plot"].key_error(Phrase("exercise.boxes_share_plot"))
    x = _axis(fields.get("x"), _measures([each.x for each in series], context), context)
    up = _measures([each.y for each in series if not each.variable], context)
    if kinds & {"box", "bars"}:
        if x.ends or x.step or x.log:
            raise fields["x"].key_error(Phrase("exercise.under_boxes_bars"))
    elif not x.ends and all(each.variable and len(each.numbers) < 2 for each in series):
        raise fields["plot"].key_error(Phrase("exercise.curve_needs_range"))
    return Plot(
        description=description,
        place=place,
        size=read_size(fields, PLOT_SIZE, _LEAST_SIZE),
        x=x,
        y=_axis(fields.get("y"), up, context),
        series=series,
    )


def _measures(formulas: Sequence[Formula | None], context: FigureScope) -> list[Measure]:
    """The givens and steps that are plotted just as they are."""
    names = (f.tree.name for f in formulas if f and isinstance(f.tree, Name))
    known = context.probe.measures
    return [known[n] for n in dict.fromkeys(names) if n in known and n not in context.helpers]


def _axis(node: Node | None, measures: Sequence[Measure], context: FigureScope) -> AxisPlan:
    fields: Fields = {}
    if node:
        is_title = node.is_text or not node.entries().keys() & schema.AXIS["properties"].keys()
        is_title = is_title and (node.is_text or all(key[2:3] in "-_" for key in node.entries()))
        fields = {"title": node} if is_title else read_fields(node, schema.AXIS)
    unit, factor = _unit(fields, measures)
    only = measures[0] if len(measures) == 1 else None
    heading = only.heading if only else None
    plan = AxisPlan(
        title=context.label(fields["title"]) if "title" in fields else heading,
        symbol=plain_symbol(only.symbol) if only else "",
        unit=unit,
        factor=factor,
        ends=tuple(map(context.number, read_pair(fields["range"]))) if "range" in fields else (),
        step=context.number(fields["step"]) if "step" in fields else None,
        log="log" in fields and fields["log"].flag(),
    )
    if plan.log and plan.step:
        raise fields["step"].key_error(Phrase("exercise.step_on_logarithmic_axis"))
    return plan


def _unit(fields: Fields, measures: Sequence[Measure]) -> tuple[str, float]:
    written = fields["unit"].text() if "unit" in fields else ""
    if "notation" in fields:
        return _ANGLES[fields["notation"].one_of(_ANGLES)]
    units = dict.fromkeys(_own_unit(measure) for measure in measures)
    if any(isinstance(m.quantity, Angle) and not m.quantity.in_own_unit for m in measures):
        units = {pair: None for pair in _ANGLES.values() if pair[0] == written} or units
    own, factor = next(iter(units)) if len(units) == 1 else ("", 1.0)
    if written and own and written != own:
        raise fields["unit"].error(
            Phrase("exercise.plot_convert_formula", name=measures[0].name, own=own, written=written)
        )
    return written or own, factor


def _own_unit(measure: Measure) -> tuple[str, float]:
    quantity = measure.quantity
    if isinstance(quantity, Angle) and not quantity.in_own_unit:
        return _ANGLES.get(quantity.notation, _ANGLES["degrees"])
    return quantity.unit_symbol, 1.0
