"""The yardstick: a plain loop that gives WeasyPrint one student's whole document at a time.

It draws the same blocks with the same stylesheet, loaded once, and its graphics as SVG images.
"""

import base64
import html
import io
import re
from functools import cache

import segno

from quizgen.exercise.figures import Drawing
from quizgen.render import maths
from quizgen.render.document import Block, Document, Graphic, Inset, Placed, QrCode
from quizgen.render.drawing import to_svg
from quizgen.render.pdf.weasy import engine
from quizgen.render.typeset import outlines

_PAGE = """
@page { size: A4; margin: 15mm 19mm 20mm; @bottom-right { content: counter(page) } }
@page whole { margin: 0 } .whole { page: whole; position: relative }
.together { break-inside: avoid } .figure { float: right }
"""
_SLOT = re.compile(r'(data-slot="([^"]*)"[^>]*>)')


def plain_pdf(document: Document, language: str) -> bytes:
    body, group = [], []
    for block in document.blocks:
        group.append(_filled(block))
        if not block.keep_with_next:
            body.append(f'<div class="together">{"".join(group)}</div>')
            group = []
    for page in document.fixed_pages:
        body.append(
            f'<div class="whole" style="break-before:page">{"".join(map(_placed, page))}</div>'
        )
    return bytes(engine.render_html("".join(body), language, _PAGE).write_pdf())


def _filled(block: Block) -> str:
    def fill(slot: re.Match[str]) -> str:
        key = html.unescape(slot[2])
        if key.isdigit():
            return slot[1] + _graphic(block.graphics[int(key)])
        return slot[1] + _image(_maths(key[1:], key[0] == "D"))

    return _SLOT.sub(fill, block.html)


@cache
def _maths(tex: str, display: bool) -> str:
    return outlines.svg(maths.mathml(tex, display), display)


def _placed(item: Placed) -> str:
    if isinstance(item.content, Block):
        return item.content.html
    box = f"left:{item.x}mm;top:{item.y}mm;width:{item.width}mm;height:{item.height}mm"
    return f'<div style="position:absolute;{box}">{_graphic(item.content)}</div>'


def _graphic(graphic: Graphic) -> str:
    if isinstance(graphic, Inset):
        return graphic.html
    if isinstance(graphic, QrCode):
        svg = io.BytesIO()
        segno.make_qr(graphic.text, error="q", mask=2).save(
            svg, kind="svg", border=0, omitsize=True
        )
        return _image(svg.getvalue().decode())
    assert isinstance(graphic, Drawing)
    return _image(to_svg(graphic, ""))


def _image(svg: str) -> str:
    source = f"data:image/svg+xml;base64,{base64.b64encode(svg.encode()).decode()}"
    return f'<img style="display:block;width:100%;height:100%" src="{source}">'
