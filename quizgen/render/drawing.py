"""A Drawing as SVG, and the pens that both SVG and PDF draw with."""

from dataclasses import dataclass

from markupsafe import Markup

from quizgen.exam.definition.combs import BOX_GREY, BOX_LINE_MM
from quizgen.graphics.drawing import LABEL_SIZE, Drawing, Label, Stroke
from quizgen.graphics.lettering import ems, runs

ACCENT = "#1f5aa6"
PIXELS_PER_MM = 5.5
_SERIES = (ACCENT, "#b5420f", "#1b7a46", "#6b3fa0")
_DASHES = ((), (2.0, 1.1), (0.1, 0.9), (2.4, 1.0, 0.1, 1.0))
_TINTS = ("#d3e1f3", "#f6dccd", "#d2ebdc", "#e3d9f0")
# A reader may lack the font, so a label wider than this, in ems, is held to the width it has there.
_FREE_WIDTH = 0.96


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
    "paper": Pen(0, "#ffffff"),
    "grid": Pen(0.13, "#9a9a9a"),
    "faint": Pen(0.09, "#cfcfcf"),
    "guide": Pen(0.15, "#e0218a"),
    **{f"tint{number}": Pen(0, colour) for number, colour in enumerate(_TINTS)},
    **{
        f"series{number}-{variant}": Pen(0.36, colour, dashes)
        for number, colour in enumerate(_SERIES)
        for variant, dashes in enumerate(_DASHES)
    },
}


def to_svg(drawing: Drawing, description: str) -> Markup:
    """It needs no other file: a picture is held inside it."""
    # The site's colours for dark pages go by class, and would not suit white paper.
    themed = not drawing.opaque
    parts = [_backdrop(drawing)] if drawing.opaque else []
    parts += (_stroke(stroke, themed) for stroke in drawing.strokes)
    parts += (_label(label, themed) for label in drawing.labels)
    return Markup(
        '<svg xmlns="http://www.w3.org/2000/svg" class="figure" viewBox="0 0 {0:g} {1:g}" '
        'width="{2:g}" height="{3:g}" role="img" aria-label="{4}" '
        'stroke-linecap="round" stroke-linejoin="round" font-size="{5:g}" text-anchor="middle" '
        'font-family="Quizgen Text, Times New Roman, serif"{6}>{7}</svg>'
    ).format(
        drawing.width,
        drawing.height,
        drawing.width * PIXELS_PER_MM,
        drawing.height * PIXELS_PER_MM,
        description,
        LABEL_SIZE,
        Markup(' color="#000" font-weight="normal"' * drawing.opaque),
        Markup().join(parts),
    )


def _backdrop(drawing: Drawing) -> Markup:
    size = Markup('width="{:g}" height="{:g}"').format(drawing.width, drawing.height)
    if not drawing.picture:
        return Markup('<rect {} rx="1" fill="#fff"/>').format(size)
    image = Markup('<image {} preserveAspectRatio="none" href="{}"/>')
    return image.format(size, drawing.picture.data_url)


def _stroke(stroke: Stroke, themed: bool) -> Markup:
    pen, kind = PENS[stroke.style], stroke.style if themed else ""
    colour = pen.colour or "currentColor"
    points = " ".join(f"{x:g},{y:g}" for x, y in stroke.points)
    if stroke.filled:
        return Markup('<polygon class="{}" points="{}" fill="{}"/>').format(kind, points, colour)
    return Markup(
        '<polyline class="{}" points="{}" fill="none" stroke="{}" stroke-width="{:g}" '
        'stroke-dasharray="{}"/>'
    ).format(kind, points, colour, pen.width, " ".join(map(str, pen.dashes)) or "none")


def _label(label: Label, themed: bool) -> Markup:
    (x, y), width = label.centre, ems(label.text)
    spans, drop = [], 0.0
    for run in runs(label.text):
        slant = "italic" if run.italic else "normal"
        span = Markup('<tspan dy="{:g}" font-style="{}">{}</tspan>')
        spans.append(span.format(-drop + 0.0, slant, run.text.replace(" ", "\u00a0")))
        drop = round(0.21 * label.size, 2) if run.subscript else 0.0
        if run.subscript:
            subscript = Markup('<tspan dy="{:g}" font-size="70%">{}</tspan>')
            spans.append(subscript.format(drop, run.subscript))
    held = Markup(' textLength="{:.2f}" lengthAdjust="spacingAndGlyphs"').format(width * label.size)
    return Markup(
        '<text class="{}" x="{:g}" y="{:g}" fill="{}" font-size="{:g}"{}>{}</text>'
    ).format(
        label.style if themed else "",
        x,
        y + 0.27 * label.size,
        PENS[label.style].colour or "currentColor",
        label.size,
        held if width > _FREE_WIDTH else "",
        Markup().join(spans),
    )
