"""A Drawing as SVG, and the pens that both SVG and PDF draw with."""

from dataclasses import dataclass

from markupsafe import Markup

from quizgen.exam.combs import BOX_GREY, BOX_LINE_MM
from quizgen.exercise.figures import LABEL_SIZE, Drawing, Label, Stroke

ACCENT = "#1f5aa6"


@dataclass(frozen=True)
class Pen:
    """Millimetres. No colour means that of the text."""

    width: float
    colour: str | None = None
    dashes: tuple[float, ...] = ()


PENS = {
    "solid": Pen(0.28),
    "thin": Pen(0.15),
    "dashed": Pen(0.17, dashes=(1.1, 0.9)),
    "accent": Pen(0.55, ACCENT),
    "box": Pen(BOX_LINE_MM, BOX_GREY),
}


def label_parts(label: Label) -> tuple[str, str, bool]:
    """The text, its subscript, and whether it is a symbol and so italic."""
    text, _, subscript = label.text.partition("_")
    return text, subscript, len(text.rstrip("′″'")) == 1


def to_svg(drawing: Drawing, description: str) -> Markup:
    return Markup(
        '<svg xmlns="http://www.w3.org/2000/svg" class="figure" viewBox="0 0 {0:g} {1:g}" '
        'width="{2:g}" height="{3:g}" role="img" aria-label="{4}" '
        'stroke-linecap="round" stroke-linejoin="round" font-size="{5:g}" text-anchor="middle" '
        'font-family="Quizgen Text, Times New Roman, serif">{6}</svg>'
    ).format(
        drawing.width,
        drawing.height,
        drawing.width * 5.5,
        drawing.height * 5.5,
        description,
        LABEL_SIZE,
        Markup().join([*map(_stroke, drawing.strokes), *map(_label, drawing.labels)]),
    )


def _stroke(stroke: Stroke) -> Markup:
    pen = PENS[stroke.style]
    colour = pen.colour or "currentColor"
    points = " ".join(f"{x:g},{y:g}" for x, y in stroke.points)
    if stroke.filled:
        polygon = Markup('<polygon class="{}" points="{}" fill="{}"/>')
        return polygon.format(stroke.style, points, colour)
    return Markup(
        '<polyline class="{}" points="{}" fill="none" stroke="{}" stroke-width="{:g}" '
        'stroke-dasharray="{}"/>'
    ).format(stroke.style, points, colour, pen.width, " ".join(map(str, pen.dashes)) or "none")


def _label(label: Label) -> Markup:
    text, subscript, italic = label_parts(label)
    x, y = label.centre
    return Markup(
        '<text class="{}" x="{:g}" y="{:g}" fill="{}" font-style="{}">{}'
        '<tspan dy="0.7" font-size="70%" font-style="normal">{}</tspan></text>'
    ).format(
        label.style,
        x,
        y + 0.27 * LABEL_SIZE,
        PENS[label.style].colour or "currentColor",
        "italic" if italic else "normal",
        text,
        subscript,
    )
