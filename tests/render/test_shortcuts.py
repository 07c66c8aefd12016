import subprocess
import sys

import pypdfium2

from quizgen.render import engine
from tests.support.samples import ROOT

BODY = """
<style>
@page { @top-center { content: "Head" } }
.side { margin-inline-start: 3em; padding-block: 1em; border-inline-end: 2px solid red }
</style>
<div class="statement narrow"><p>A <i>φ</i><sub>1</sub> <u>under <b>both</b></u></p></div>
<div class="side" dir="rtl" style="direction: rtl">abc</div><div class="side">abc</div>
<div class="heading"><span class="worth">2</span><span class="place">1</span>Title</div>
<div class="statement"><table><tr><th>a<td>b</table><ul><li>c</ul></div>
"""
# The same words in one style and in other room, on pages of several kinds.
REPEATS = """
<style>
@page :first { margin-left: 4cm } @page :nth(3) { size: A5 } @page wide { size: landscape }
section { break-before: page } .wide { page: wide } p { padding: 2% }
.even { text-align: justify }
.cut { white-space: nowrap; overflow: hidden; text-overflow: ellipsis }
.split { hyphens: auto } .grid { border-collapse: collapse } .grid td { border: 2px solid }
</style>
""" + "".join(
    f'<section class="{page}"><div style="width: {width}mm">'
    + "".join(
        f'<p class="{style}">{lead}<i>φ</i> measures uncharacteristically <u>little</u> 😀 here'
        for style in ("", "even", "cut", "split")
        for lead in ("", "So ", "Then the angle ", "אבג ")
    )
    + '<table class="grid"><tr><td>a<td>a</table></div></section>'
    for page, width in (("", 60), ("", 47), ("", 12), ("wide", 200), ("", 60))
)
PLAIN = """
import sys
from quizgen.render import engine, shortcuts
shortcuts.replacements = lambda weasyprint: []
for body in sys.argv[1:]:
    sys.stdout.buffer.write(engine.render_html(body, "en", "").write_pdf())
"""


def test_pages_are_the_same_without_the_shortcuts(monkeypatch):
    # A subset of a colour font, such as Noto Color Emoji, is stamped with the time, or with this.
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1700000000")
    bodies = [BODY, BODY.replace('content: "Head"', ""), REPEATS]
    plain = subprocess.run([sys.executable, "-c", PLAIN, *bodies], capture_output=True, cwd=ROOT)
    quick = [engine.render_html(body, "en", "").write_pdf() for body in bodies]
    assert quick[0] != quick[1]
    assert b"".join(quick) == plain.stdout


def test_fonts_are_subset_where_harfbuzz_cannot(monkeypatch):
    monkeypatch.setattr(engine.weasyprint().pdf.fonts, "harfbuzz_subset", None)
    made = engine.render_html("<p>Latitude</p>", "en", "").write_pdf()
    assert len(made) < 20_000
    assert pypdfium2.PdfDocument(made)[0].get_textpage().get_text_range() == "Latitude"
