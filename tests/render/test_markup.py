import re

import pytest

from quizgen.formula.parser import parse_formula
from quizgen.formula.typeset import to_tex
from quizgen.render.markup import BROWSER, MATHJAX, PAPER
from quizgen.render.symbols import as_html, plain_text

HOSTILE = [
    "<script>alert(1)</script>",
    "<img src=x onerror=alert(1)>",
    "![x](http://127.0.0.1:9/x.png)",
    "[x](javascript:alert(1))",
    "<http://127.0.0.1:9/>",
    r"$\text{<script>alert(1)</script>}$",
    r"$\text{</mtext><img src=x onerror=alert(1)>}\frac{1}{2}$",
    r"$\href{javascript:alert(1)}{x}$",
    r"$\style{background:url(http://127.0.0.1:9/)}{x}$",
    r'$\color{" onclick="alert(1)}x \hspace{" onclick="x}$',
    r'$\frac{"><script>}{2}$',
    r"$\newcommand{\a}{\a\a}\a$",
    r"$\text{&lt;script&gt;}\sqrt{2}$",
]


@pytest.mark.parametrize("typesetter", [PAPER, BROWSER, MATHJAX], ids=["paper", "web", "moodle"])
@pytest.mark.parametrize("text", HOSTILE)
def test_an_author_s_text_stays_text(typesetter, text):
    html = str(typesetter.paragraphs(text))
    tags = re.findall(r"<(\w+)((?:\s+[\w-]+=\"[^\"]*\")*)\s*/?>", html)
    assert len(tags) == len(re.findall(r"<\w", html))
    assert {tag for tag, _ in tags if tag[0] != "m"} <= {"p", "span", "code", "i"}
    attributes = {name for _, rest in tags for name in re.findall(r'\s([\w-]+)="[^"]*"', rest)}
    assert not {name for name in attributes if name.startswith("on") or name in ("href", "src")}
    assert "url(" not in " ".join(re.findall(r' style="([^"]*)"', html))


def test_markdown_maths_and_money():
    html = BROWSER.paragraphs("**Pay** $5 or $6.\n\n$$\\frac{a_1}{b_1}$$")
    assert "<strong>Pay</strong> $5 or $6." in html
    assert "<mfrac>" in html


@pytest.mark.parametrize(
    ("tex", "html"),
    [
        (r"\varphi_1", "<i>φ</i><sub>1</sub>"),
        (r"1 - e^2", "1\u00a0−\u00a0<i>e</i><sup>2</sup>"),
        (r"\Delta h", "Δ<i>h</i>"),
        (r"R_{\mathrm{max}}", "<i>R</i><sub>max</sub>"),
        (r"\frac{a}{b}", None),
        (r"x_1^2", None),
    ],
)
def test_simple_maths_is_set_as_text(tex, html):
    assert as_html(tex) == html


def test_a_conditional_formula_shows_both_cases():
    tex = to_tex(parse_formula("if(x > 0, a, b)"), {})
    assert re.sub("<[^>]*>", "", BROWSER.maths(tex)).split() == ["{ax&gt;0bx≤0"]
    assert BROWSER.maths(r"\begin{cases} a & c \\ b & \end{cases}").count("<mtr>") == 2


def test_plain_text_for_the_terminal():
    assert plain_text("It costs $5 or $10.") == "It costs $5 or $10."
    assert plain_text("| a | b |\n|---|--:|\n| 1 | 2 |") == "| a | b |\n| 1 | 2 |"
    assert plain_text("At $\\varphi_1$,\n$e^2$ holds.\n\nNext.") == "At φ_1, e² holds.\nNext."
