"""Histograms as inline SVG, so that reports need no script and no other file."""

from collections.abc import Sequence
from dataclasses import dataclass

from markupsafe import Markup

from quizgen.render.templating import macros


@dataclass(frozen=True)
class Bar:
    count: int
    # Printed under the bar; empty for none.
    tick: str
    description: str
    muted: bool = False


def histogram(bars: Sequence[Bar], title: str, *, show_counts: bool = True) -> Markup:
    tallest = max((bar.count for bar in bars), default=0) or 1
    return Markup(macros("report/plots.html").histogram(bars, tallest, title, show_counts))
