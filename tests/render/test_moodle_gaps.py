"""Typed answers are marked here as Moodle's cloze, numerical and multichoice types mark them."""

import base64
import html
import re
from fractions import Fraction
from xml.etree import ElementTree

import pytest

from quizgen.platforms.moodle.gaps.plain_maths import as_line
from tests.support.kinds import KINDS
from tests.support.samples import write

_END = r"(?<!\\)(?<!&)(?<!&amp;)"


def exported(cli, *arguments, count=1):
    result = cli.run(
        "export", "moodle", *arguments, "--count", count, "--seed", 1, "--out", "q.xml"
    )
    questions = ElementTree.parse("q.xml").findall("question[@type='cloze']")
    texts = [
        (q.findtext("questiontext/text"), q.findtext("generalfeedback/text")) for q in questions
    ]
    return texts, " ".join(result.stderr.split())


def decoded(text):
    return html.unescape(text).replace(r"\}", "}").replace(r"\#", "#")


def gaps(text):
    """Each gap's weight, type and alternatives: share, answer and feedback."""
    found = []
    for weight, kind, body in re.findall(r"\{(\d+):([A-Z_]+):(.*?)" + _END + r"\}", text):
        alternatives = []
        for part in re.split(_END + "~", body):
            share, rest = re.fullmatch(r"(=|%-?\d+%)(.*)", part).groups()
            answer, *feedback = re.split(_END + "#", rest)
            share = Fraction(1) if share == "=" else Fraction(int(share.strip("%")), 100)
            alternatives.append((share, decoded(answer), decoded("".join(feedback))))
        found.append((int(weight), kind, alternatives))
    return found


def marked(gap, typed, thousands=","):
    """Spaces go, the interface's thousands mark goes, and the first match wins."""
    typed = typed.replace(" ", "")
    typed = typed.replace(",", "") if "." in typed else typed.replace(thousands, "")
    number = float(re.match(r"-?[\d.]+", typed.replace(",", "."))[0])
    for share, answer, feedback in gap[2]:
        value, tolerance = map(float, answer.split(":"))
        if abs(number - value) <= tolerance + 1e-14 * max(1, abs(value)):
            return share, feedback
    return 0, ""


def angle_gap(cli, value, kind="angle", tolerance="0.1″"):
    write(
        "angle.yaml",
        f"title: T\ngiven:\n  x: {{kind: angle, value: {value}, decimals: 2}}\n"
        "  n: {range: [1, 900], step: 1}\nstatement: '{{ x }} {{ n }}'\nsteps:\n"
        f"  y: {{ask: Y, kind: {kind}, formula: 2 * x, strict: true, tolerance: {tolerance}}}\n"
        "  m: {ask: M, formula: 2 * n, tolerance: 0}\n",
    )
    ((text, _),), _ = exported(cli, "angle.yaml")
    assert "7 05 03 for 7°05′03″" in text
    return gaps(text)[0]


@pytest.mark.parametrize(
    ("half", "kind", "right", "wrong"),
    [
        # Twice this is 12°59′59.96″.
        (
            "6°29′59.98″",
            "angle",
            ["12 59 59.96", "12 59 59.87", "13 00 00", "13 00 00.05"],
            ["13 59 59.96", "12 00 00", "12 59 59.85", "13 00 00.07", "12 59 75", "12.99999"],
        ),
        (
            "-0°15′00.02″",
            "angle",
            ["-0 30 00.04", "-0 29 59.95"],
            ["0 30 00.04", "-0 29 00.04", "-0 30 59.95", "-0 29 80"],
        ),
        (
            "179°59′59.98″",
            "azimuth",
            ["359 59 59.96", "360 00 00", "0 00 00.05", "-0 00 00.04"],
            ["359 00 00", "0 59 59.96", "0 00 00.08"],
        ),
    ],
)
def test_a_demanded_angle_is_paid_whole_and_carries_over(cli, half, kind, right, wrong):
    gap = angle_gap(cli, half, kind)
    assert [marked(gap, typed)[0] for typed in right] == [1] * len(right)
    assert [marked(gap, t.replace(".", ","), ".")[0] for t in right] == [1] * len(right)
    assert [marked(gap, typed)[0] for typed in wrong] == [0] * len(wrong)


def test_an_angle_without_its_zeros_is_told_so(cli):
    gap = angle_gap(cli, "3°32′31.5″")
    assert marked(gap, "7 05 03")[0] == 1
    for typed in ("7 5 3", "7 05 3", "7 5 03"):
        share, feedback = marked(gap, typed)
        assert share == 0 and "two digits" in feedback


def test_the_conversion_to_sexagesimal_is_not_paid_for_decimal_degrees(cli):
    for text, _ in exported(cli, "angles-to-sexagesimal", count=15)[0]:
        gon = Fraction(re.search(r"([\d.]+)\sgon", text)[1])
        minutes, seconds = divmod(gon * 3240, 60)
        typed = f"{minutes // 60} {minutes % 60:02d} {float(seconds):05.2f}"
        decimal, sexagesimal = gaps(text)[:2]
        assert marked(sexagesimal, typed)[0] == marked(decimal, str(float(gon) * 0.9))[0] == 1
        assert marked(sexagesimal, str(float(gon) * 0.9))[0] == 0


@pytest.mark.parametrize(
    ("language", "advice"),
    [
        ("en", ["12.5 if they are in English", "12,5 if they are in Italian"]),
        ("it", ["12,5 se sono in italiano", "12.5 se sono in inglese"]),
    ],
)
def test_students_are_told_the_decimal_mark_of_each_interface(cli, language, advice):
    ((text, _),), _ = exported(cli, "clairaut", "--language", language)
    assert [text.count(phrase) for phrase in advice] == [1, 1]


@pytest.mark.parametrize(
    ("tex", "line"),
    [
        (r"\frac{a+b}{2c}", "(a + b)/(2c)"),
        (r"\frac{1}{2} m v^2", "(1/2)mv²"),
        (r"x = \frac{\pi}{180}", "x = π/180"),
        (r"N \cos\varphi", "N cos φ"),
        (r"\sqrt{1 - e^2 \sin^2\varphi}", "√(1 − e² sin² φ)"),
        (r"(1 - e^2)^{3/2}", "(1 − e²)^(3/2)"),
        (r"\frac{a}{\frac{b}{c}}", "a/(b/c)"),
        (r"\frac{(a)(b)}{(c)(d)}", "((a)(b))/((c)(d))"),
        (r"x_B - x_A", "x_B − x_A"),
        (r"e^{-x} \cdot 10^{-3}", "e^(−x) · 10⁻³"),
        (r"\bar x \le 90^\circ", "x\u0304 ≤ 90°"),
        (r"3{,}14", "3,14"),
        (r"\begin{bmatrix}1&-2\\3&4\end{bmatrix}", "[1 −2; 3 4]"),
    ],
)
def test_maths_as_a_line_keeps_its_meaning(tex, line):
    assert as_line(tex) == line


OPTIONS = r"""
title: T
given: {n: {range: [1, 900], step: 1}}
statement: "{{ n }}"
steps:
  twice:
    ask: Twice
    formula: 2 * n
    tolerance: 0
    mistakes: [{formula: n / 2, hint: 'That is $\frac{n}{2}$, and <b> & $n < 2n$.'}]
  pick:
    ask: Pick
    shuffle: false
    options:
      - {text: '$\{1\}$ <i> &', correct: true}
      - {text: A square, hint: 'Not $\sqrt{n}$.'}
      - LAST
"""


def test_hints_are_plain_and_an_author_s_text_stays_text_after_moodle_decodes_it(cli):
    write("options.yaml", OPTIONS)
    ((text, solution),), _ = exported(cli, "options.yaml")
    twice, pick = gaps(text)
    assert twice[2][1][2] == "That is n/2, and &lt;b&gt; &amp; n &lt; 2n."
    assert [each[1:] for each in pick[2]] == [
        (r"\(\{1\}\) &lt;i&gt; &amp;", ""),
        ("A square", "Not √n."),
        ("LAST", ""),
    ]
    assert r"<strong>\(\{1\}\) &lt;i&gt; &amp;</strong>" in solution


@pytest.mark.parametrize("last", ["Both A and B", "Other\n    explain: It is {{ pick }}."])
def test_options_get_letters_where_the_author_refers_to_them(cli, last):
    write("options.yaml", OPTIONS.replace("LAST", last))
    ((text, _),), _ = exported(cli, "options.yaml")
    assert [answer[:3] for _, answer, _ in gaps(text)[1][2]] == ["A. ", "B. ", "C. "]


def test_each_kind_is_marked_from_its_statement_or_named(cli):
    write("tape.yaml", KINDS.replace("copper", "côpper’s"))
    questions, notices = exported(cli, "tape.yaml", count=6)
    assert "question f (why)" in notices and "question e (name)" in notices
    for text, solution in questions:
        sides = [float(side) for side in re.findall(r"\d+\.\d{3}(?=</td>)", text)]
        *run, which, ratio, _, name = gaps(text)
        assert [marked(gap, str(sum(sides[:n])))[0] for n, gap in enumerate(run, 1)] == [1] * 3
        long = sum(sides) > 300
        assert [share > 0 for share, _, _ in which[2]] == [True, long, not long, False, False]
        assert sum(share for share, _, _ in which[2] if share < 0) <= -1
        modulus = int(re.search(r"E\s=\s(\d+)", text)[1])
        (key,) = (answer for share, answer, _ in ratio[2] if share == 1)
        assert float(key) == pytest.approx(sum(sides) / modulus, rel=0.01)
        words = {answer for share, answer, _ in name[2] if share == 1}
        assert words >= ({"steel", "acciaio"} if modulus == 210 else {"copper's", "rame"})
        assert not re.search(r"\([A-E]\)|\b[A-E]\. ", solution)


def test_a_matrix_has_a_gap_for_each_element_and_a_plot_travels(cli):
    write(
        "matrix.yaml",
        """
title: T
given: {n: {range: [2, 900], step: 1}, A: {values: [[1, 2], [3, 4]]}}
statement: "n = {{ n }} and {{ A }}"
figure: {description: A line, plot: [{curve: n * x, from: 0, to: 2}]}
steps:
  B: {ask: Scaled, formula: n * transpose(A), tolerance: 0, points: 4}
  free: {ask: Unmarked, formula: 3 * n, tolerance: 0, points: 0}
""",
    )
    ((text, _),), _ = exported(cli, "matrix.yaml")
    n = int(re.search(r"n\s=\s(\d+)", text)[1])
    *cells, free = gaps(text)
    assert [marked(g, str(n * k))[0] for g, k in zip(cells, (1, 3, 2, 4), strict=True)] == [1] * 4
    assert free[0] == 0
    figure = ElementTree.parse("q.xml").findtext("question/questiontext/file")
    assert b"<polyline" in base64.b64decode(figure)


def test_nothing_to_mark_is_refused_by_name(cli):
    write("essay.yaml", "title: T\nstatement: S\nsteps:\n  why: {ask: Why, open: true}\n")
    assert "question a (why)" in cli.error("export", "moodle", "essay.yaml")


def test_an_exercise_that_an_exam_uses_twice_has_two_categories(cli):
    write("options.yaml", OPTIONS)
    uses = [f"{{use: options.yaml, given: {{n: {{range: [{n}, {n + 99}]}}}}}}" for n in (1, 200)]
    write("exam.yaml", f"title: E\nexercises: [{', '.join(uses)}]\n")
    exported(cli, "exam.yaml")
    categories = [each.text for each in ElementTree.parse("q.xml").iter("text")]
    assert {"$course$/top/E/options", "$course$/top/E/options (2)"} <= set(categories)
