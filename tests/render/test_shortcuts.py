import os
import subprocess
import sys

import pypdfium2

from quizgen.render.pdf.weasy import engine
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
# Writes each body's PDF and that of two like paragraphs. Says how many internals were replaced.
PRINT = """
import importlib.metadata, pathlib, sys
folder, version, *bodies = sys.argv[1:]
real = importlib.metadata.version
importlib.metadata.version = lambda name: name == "weasyprint" and version or real(name)
from quizgen.render.pdf.weasy import engine, press
made = [engine.render_html(body, "en", "").write_pdf() for body in bodies]
alike = [f"<p>The <i>{word}</i> is {word}.</p>" for word in ("short", "far longer " * 20)]
pressed = press.press(press.Run(alike, "en", ""))
for number, pdf in enumerate([*made, pressed.pdf]):
    pathlib.Path(folder, f"{number}.pdf").write_bytes(pdf)
owners = [module for name, module in sys.modules.items() if name.startswith("weasyprint")]
owners += [each for module in owners for each in vars(module).values() if isinstance(each, type)]
homes = (getattr(each, "__module__", "") for owner in owners for each in vars(owner).values())
print(sum(str(home).startswith("quizgen") for home in homes))
"""


def printed(folder, version="", **environment):
    folder.mkdir()
    bodies = [BODY, BODY.replace('content: "Head"', ""), REPEATS]
    command = [sys.executable, "-c", PRINT, folder, version, *bodies]
    ran = subprocess.run(command, capture_output=True, cwd=ROOT, env=os.environ | environment)
    assert ran.returncode == 0, ran.stderr
    pages = (page for path in sorted(folder.iterdir()) for page in pypdfium2.PdfDocument(path))
    return int(ran.stdout), [hash(page.render(scale=2).to_pil().tobytes()) for page in pages]


def test_plain_mode_replaces_nothing_and_its_pages_look_the_same(tmp_path):
    replaced, pages = printed(tmp_path / "quick", QUIZGEN_PLAIN_PDF="0")
    assert replaced and len(set(pages)) > 5
    assert printed(tmp_path / "asked", QUIZGEN_PLAIN_PDF="1") == (0, pages)
    assert printed(tmp_path / "unknown", "70.99", QUIZGEN_PLAIN_PDF="0") == (0, pages)


def test_fonts_are_subset_where_harfbuzz_cannot(monkeypatch):
    monkeypatch.setattr(engine.weasyprint().pdf.fonts, "harfbuzz_subset", None)
    made = engine.render_html("<p>Latitude</p>", "en", "").write_pdf()
    assert len(made) < 20_000
    assert pypdfium2.PdfDocument(made)[0].get_textpage().get_text_range() == "Latitude"
