"""Figures as authors write them."""

from pathlib import Path

import numpy as np
import pytest
from PIL import Image

import quizgen
from quizgen.exam.definition.load import load_exam
from quizgen.exercise.wording import Wording
from quizgen.render.fit.findings import heading_findings, page_findings
from quizgen.render.markup import BROWSER
from tests.graphics.test_plots import assert_legible, data_strokes, read_off
from tests.support.samples import exercise, write

GIVENS = """\
title: Figures
given:
  d: {value: 6.5, unit: m}
  t: {values: [1, 2, 3, 4], unit: s, names: [A, B, C, D]}
  v: {values: [2.5, 4.5, 3.5, 9.5], unit: m/s}
  three: {values: [1, 2, 3]}
  alpha: {kind: angle, value: 30°}
"""
STEPS = "steps:\n  twice: {ask: Twice, formula: 2 * d, unit: m, tolerance: 0.1%s}\n"


@pytest.fixture(autouse=True)
def beam(cli):
    Image.new("RGB", (400, 200), "orange").save("beam.png")


def load(figure="", statement="Look.", step=""):
    source = f"{GIVENS}statement: '{statement}'\n{STEPS % step}{figure}"
    return quizgen.load(write("own.yaml", source))


def drawing(figure, language="en"):
    solution = quizgen.solve(quizgen.draw(load(f"figure: {{description: It, {figure}}}"), 0))
    return solution.drawing(quizgen.get_language(language))


def texts(drawn):
    return [label.text for label in drawn.labels]


def test_a_label_takes_values_and_translations():
    figure = 'draw: [{line: [[0, 0], [1, 1]], label: {en: "d = {{ d }}", it: "lato {{ d }}"}}]'
    assert texts(drawing(figure)) == ["d = 6.5 m"]
    assert texts(drawing(figure, "it")) == ["lato 6,5 m"]
    assert texts(drawing(r"draw: [{at: [0, 0], label: '$\alpha_1$ or $5'}]")) == ["α_{1} or $5"]


@pytest.mark.parametrize("label", ["{{ d }}", "{% oops"])
def test_an_exam_of_the_first_edition_keeps_its_labels_as_printed(label):
    figure = f"figure: {{description: It, draw: [{{at: [0, 0], label: '{label}'}}]}}"
    stored = exercise(f"{GIVENS}statement: Look.\n{STEPS % ''}{figure}", edition=1)
    assert texts(quizgen.solve(quizgen.draw(stored, 0)).drawing()) == [label]


@pytest.mark.parametrize("names", ["ABCDE", "ABCDEFGH"])
def test_one_figure_serves_any_number_of_stations(names):
    source = f"""\
    title: Traverse
    given:
      r: {{count: {len(names)}, range: [70, 100], step: 0.01, names: [{", ".join(names)}]}}
      a: {{formula: seq(len(r)) * 2 * pi / len(r), decimals: 4}}
      d: {{count: {len(names)}, range: [40, 180], step: 0.01, unit: m}}
    statement: Look.
    figure:
      description: The traverse.
      width: 80 mm
      let: {{E: r * sin(a), N: r * cos(a)}}
      draw: [{{polygon: [E, N], label: "{{{{ d }}}}"}}, {{points: [E, N]}}]
    steps: {{total: {{ask: Perimeter, formula: sum(d), tolerance: 1}}}}
    """
    own = quizgen.load(write("traverse.yaml", source))
    for seed in range(10):
        variant = quizgen.draw(own, seed)
        drawn = quizgen.solve(variant).drawing()
        assert_legible(drawn)
        centres = {label.text: np.array(label.centre) for label in drawn.labels}
        dots = np.array([np.mean(s.points[:-1], axis=0) for s in drawn.strokes if s.filled])
        sides = [f"{length:.2f} m" for length in variant.given["d"]]
        for wanted, places in ((names, dots), (sides, (dots + np.roll(dots, -1, axis=0)) / 2)):
            nearest = [np.hypot(*(places - centres[text]).T).argmin() for text in wanted]
            assert nearest == list(range(len(names)))


def test_lines_and_arcs_are_drawn_for_each_element():
    drawn = drawing(
        'draw: [{lines: [[0, 0], [t, v]], label: "{{ name }}: {{ v }}"}, {arc: [0, 0], radius: t}]'
    )
    assert len(drawn.strokes) == 8
    assert texts(drawn) == ["A: 2.5 m/s", "B: 4.5 m/s", "C: 3.5 m/s", "D: 9.5 m/s"]


@pytest.mark.parametrize("at", ["[25%, 50%]", "[100 px, 100px]"])
def test_a_label_stands_where_it_is_put(at):
    drawn = drawing(f'image: beam.png, width: 8 cm, labels: [{{text: "{{{{ d }}}}", at: {at}}}]')
    assert (drawn.width, drawn.height) == (80, 40)
    assert [(label.text, label.centre) for label in drawn.labels] == [("6.5 m", (20, 20))]


def test_a_plot_shows_the_student_s_values_with_their_units():
    drawn = drawing("y: {it: Velocità}, plot: [{scatter: [t, v]}, {curve: d + x^2/4}]", "it")
    assert {"t (s)", "Velocità (m/s)", "1,5"} <= set(texts(drawn))
    *dots, curve = data_strokes(drawn)
    found = read_off(drawn, [dot[:-1].mean(axis=0) for dot in dots])
    assert found == pytest.approx(np.array([(1, 2.5), (2, 4.5), (3, 3.5), (4, 9.5)]), abs=0.01)
    x, y = read_off(drawn, curve).T
    assert y == pytest.approx(6.5 + x**2 / 4, abs=0.01)


def test_an_axis_of_angles_is_in_degrees():
    drawn = drawing(
        "x: {notation: degrees, range: [0°, 360°]}, plot: [{curve: sin(a + alpha), of: a}]"
    )
    x, y = read_off(drawn, data_strokes(drawn)[0]).T
    assert (x[y.argmax()], x[-1]) == pytest.approx((60, 360), abs=1)


@pytest.mark.parametrize(
    ("plot", "expected"),
    [
        ("[{histogram: v, bin_width: 2.5}]", {"Frequenza", "v (m/s)", "2,5", "10,0"}),
        ("[{box: v, label: Uno}, {box: 2 * v, label: Due}]", {"Uno", "Due", "20"}),
        ("[{bars: t}]", {"A", "D", "t (s)"}),
    ],
)
def test_other_plots(plot, expected):
    drawn = drawing(f"plot: {plot}", "it")
    assert expected <= set(texts(drawn))
    assert_legible(drawn)


@pytest.mark.parametrize(
    ("figure", "cause"),
    [
        ("image: baem.png", "nearest name is 'beam.png'"),
        ("image: ../beam.png", "not in or below the folder"),
        ("image: own.yaml", "not a PNG, JPEG or SVG"),
        ("image: beam.png, width: 2 m", "from 3 mm to 160 mm"),
        ("image: beam.png, labels: [{text: a, at: [25, 50]}]", "as in [25%, 60%]"),
        ("image: beam.png, labels: [{text: '{{ twice }}', at: [1%, 1%]}]", "cannot use 'twice'"),
        ("image: beam.png, draw: [{point: [0, 0]}]", "exactly one of"),
        ("draw: [{polygon: [t, three]}]", "'t' is a list of 4 and 'three' is a list of 3"),
        ("draw: [{line: [t, v], label: '{{ v }}'}]", "a list of 4, and this shape has 3 side"),
        ("draw: [{point: [0, 0], label: '{{ v[5] }}'}]", "no position 5"),
        ("plot: [{histogram: d}]", "needs a list"),
        ("plot: [{curve: x^2}]", "needs 'from' and 'to'"),
        ("plot: [{curve: 2 * t, from: 0, to: 1}]", "say which with 'of'"),
        ("plot: [{scatter: [t, v]}, {curve: t - mean(t), of: t}]", "not one number"),
        ("plot: [{box: v}, {scatter: [t, v]}]", "only with boxes"),
        ("x: {unit: ms}, plot: [{line: [t, v]}]", "'t' is in s"),
        ("x: {titel: Time}, plot: [{line: [t, v]}]", "Did you mean 'title'"),
        ("y: {log: true}, plot: [{line: [t, v - 3]}]", "above zero"),
        ("plot: [{line: [t, sqrt(v - 3)]}]", "undefined"),
        ("plot: [{histogram: v, bin_width: 0.001}]", "100 bins"),
    ],
)
def test_check_names_the_line_and_the_cause(cli, figure, cause):
    source = f"{GIVENS}statement: Look.\n{STEPS % ''}figure: {{description: It, {figure}}}"
    message = cli.error("check", write("own.yaml", source))
    assert "own.yaml:11" in message and cause in " ".join(message.split())


KEYED = "figures: {key: {description: It, draw: [{at: [0, 0], label: '{{ twice }}'}]}}"


def test_a_figure_that_prints_a_step_stands_only_in_the_solution():
    assert "key" in load(KEYED, step=", explain: '![](key)'").figures
    for place in ({"statement": "![](key)"}, {"step": ", hint: '![](key)'"}):
        with pytest.raises(quizgen.QuizgenError, match="before they have answered"):
            load(KEYED, **place)
    with pytest.raises(quizgen.QuizgenError, match="no text shows this figure"):
        load(KEYED)


@pytest.mark.parametrize(
    ("markdown", "pictures"),
    [
        ("![A *beam* of {{ d }} <b>](beam.png)", 1),
        ('![](<my beam (1).png> "Title") ![](my%20beam%20(1).png){width=20mm}', 2),
        ("{% if d > 9 %}![](beam.png){% endif %}", 0),
        (r"`![](beam.png)` \![](beam.png)", 0),
        ("![](missing.png)", 0),
    ],
)
def test_markdown_places_pictures(markdown, pictures):
    Path("my beam (1).png").write_bytes(Path("beam.png").read_bytes())
    own = load(statement=markdown)
    wording = Wording(quizgen.draw(own, 0), quizgen.get_language())
    html = BROWSER.paragraphs(wording.fill(own.statement))
    assert html.count("<image ") == pictures
    assert "<b>" not in html and not (pictures and ".png" in html)


def test_a_picture_that_is_missing_is_reported():
    load(statement="{{ d }} ![](baem.png)")
    write("exam.yaml", "title: T\ninstructions: '![](logo.png)'\nexercises: [own.yaml]")
    exam = load_exam(Path("exam.yaml"))
    [own], [exam_s] = page_findings(exam.slots[0].choices[0]), heading_findings(exam)
    assert "nearest name is 'beam.png'" in own.message and "'logo.png' is not in" in exam_s.message
