"""Nothing runs off a page. PDFs are read back with Poppler, word by word with each word's box."""

import html
import random
import re
import subprocess
from pathlib import Path

import numpy as np
import pytest
import yaml

from quizgen.exam.students import Student
from quizgen.render.fit import glyphs
from quizgen.render.fit.findings import page_findings, unprintable_names
from quizgen.workflows import checking
from tests.support.samples import (
    BOX,
    answers_file,
    box_exam,
    exercise,
    read_key,
    write,
    write_table,
)

# Points, on A4: print.css's margins.
LEFT, RIGHT = 53.0, 542.5
NO_BOXES = "answer_page: false\n"
UNITS = ["", "m", "$", "€", "%", "kg*m/s^2", "$/kg", "N*m", "a_b_c", "<b>", "#", "|x|"]
TEMPLATES = [
    "It is {} today.",
    "It costs ${} and then ${} more.",
    "**{}** or *{}*",
    "- {}\n- {}",
    "Take $y = 3 + {}$ and $z = {}^2$.",
    r"$$\frac{{ {} + x }}{{ {} }}$$",
    r"$\begin{{bmatrix}} {} & {} \\ {} & 1 \end{{bmatrix}}$",
    "$$" + " + ".join(["{}"] * 14) + "$$",
    r"$$\sqrt{{ " + " - ".join(["{}"] * 14) + " }}$$",
    "The point ({}, {}).",
    "It costs ${}, with @matrix, for @word.",
    "@table",
    "Word" * 40 + " {}",
    "המרחק הוא {} והזמן הוא {}.",
    "|Point" + "|h" * 13 + "|\n" + "|-" * 14 + "|\n|East" + "|{}" * 13 + "|",
    "|n|x|\n|-|-|\n" + "|1|7|\n" * 70 + "|2|{}|",
]
WORD = "*a*_b_$c|<i>"
MANY = {"range": [-900, 900], "step": 0.001, "unit": "$"}
LISTS_AND_ROWS = {
    "matrix": ("{{ matrix }}", {"count": [2, 9], **MANY}),
    "table": ("{{ table(table) }}", {"count": [3, 12], **MANY}),
    "word": ("{{ word.name }}", {"rows": [{"name": WORD, "k": 1}]}),
}


def words(path):
    """Each word's text, left, right and bottom."""
    command = ["pdftotext", "-bbox", str(path), "-"]
    page = subprocess.run(command, capture_output=True, check=True, encoding="utf-8").stdout
    found = re.findall(r'xMin="(.*?)" yMin=".*?" xMax="(.*?)" yMax="(.*?)">(.*?)</word>', page)
    return [(html.unescape(text), *map(float, box)) for *box, text in found]


def odd_exercise(rng, templates):
    givens = {}

    def given():
        low = rng.choice([-9, 1]) * 10 ** rng.randint(1, 5)
        span = {"range": [low, low + abs(low) * 0.8], "step": 0.001}
        givens[f"g{len(givens)}"] = span | ({"unit": u} if (u := rng.choice(UNITS)) else {})
        return f"{{{{ g{len(givens) - 1} }}}}"

    parts = [each.format(*(given() for _ in range(each.count("{}")))) for each in templates]
    total = {"ask": "Sum", "formula": " + ".join(list(givens)[-9:]), "tolerance": 0.01}
    statement = "\n\n".join(parts)
    for name, (text, source) in LISTS_AND_ROWS.items():
        givens |= {name: source} if f"@{name}" in statement else {}
        statement = statement.replace(f"@{name}", text)
    source = {"title": "Odd", "given": givens, "statement": statement}
    if rng.random() < 0.5:
        source["figure"] = {"description": "A line", "draw": [{"line": [[0, 0], [1, 1]]}]}
    return yaml.safe_dump(source | {"steps": {"total": total}}, allow_unicode=True, width=10**6)


@pytest.mark.parametrize(("seed", "language"), [(1, "en"), (2, "it")])
def test_every_given_of_odd_exercises_is_on_the_page(cli, seed, language):
    rng = random.Random(seed)
    order = rng.sample(TEMPLATES, len(TEMPLATES))
    names = [str(write(f"odd{n}.yaml", odd_exercise(rng, order[n::5]))) for n in range(5)]
    write(
        "exam.yaml", f"title: T\nseed: {seed}\nlanguage: {language}\nexercises: {names}\n{NO_BOXES}"
    )
    cli("generate", "exam.yaml", "--count", 2, "--out", "out")
    for student in read_key("out"):
        given = [value for each in student["exercises"] for value in each["given"].values()]
        numbers = np.concatenate([np.ravel(v) for v in given if not isinstance(v, str)])
        assert len(numbers) == sum(each.count("{}") for each in TEMPLATES) + 2 * 9 + 3 * 12
        found = words(f"out/sheets/{student['id']}.pdf")
        on_page = " ".join(text for text, *_ in found)
        assert WORD in on_page
        for number in numbers:
            printed = f"{number:.3f}".replace(".", "," if language == "it" else ".")
            assert printed.replace("-", "−") in on_page
        assert all(left > LEFT and right < RIGHT for _, left, right, _ in found)


def sheet_words(cli, source=BOX, settings="", roster=(("7", "Ada Prova"),)):
    write("box.yaml", source)
    write("exam.yaml", f"title: T\nexercises: [box.yaml]\n{NO_BOXES}{settings}")
    write_table("roster.csv", [("id", "name"), *roster])
    cli("generate", "exam.yaml", "--roster", "roster.csv", "--out", "out")
    return words(f"out/sheets/{roster[0][0]}.pdf")


def test_right_to_left_text_keeps_its_order(cli):
    source = BOX.replace("A floor measures {{ w }} by", "אחת {{ w }} שתיים")
    found = sheet_words(cli, source, roster=[("2021-07", "محمد عبد الله")])
    left = {re.sub("[\u2066-\u2069]", "", text): x for text, x, _, _ in found}
    given = read_key("out")[0]["exercises"][0]["given"]
    # Poppler gives a word's letters from left to right.
    order = ["אחת"[::-1], f"{given['w']:.3f}", "שתיים"[::-1], f"{given['d']:.3f}"]
    places = [next(x for text, x in left.items() if word in text) for word in order]
    assert places == sorted(places, reverse=True)
    assert "2021-07" in left


def test_long_symbols_and_units_and_a_table_of_instructions(cli):
    source = BOX.replace("unit: m^2", "unit: kg*m^2/(mol*K*s^2)\n    symbol: A_{floor,total,net}")
    table = "instructions: |\n  |Grade|Points|\n  |-|-|\n  |Top|30|\n"
    found = sheet_words(cli, source, table)
    assert all(right < RIGHT for _, _, right, _ in found)
    boxes = {text: (left, right) for text, left, right, _ in found}
    assert boxes["Points"][0] - boxes["Grade"][1] > 10


def matrix(rows, columns):
    body = r" \\ ".join([" & ".join(["123456.789"] * columns)] * rows)
    return BOX.replace("A floor", rf"$\begin{{bmatrix}} {body} \end{{bmatrix}}$ A floor")


UNFIT = {
    "too wide": matrix(2, 18),
    "too tall": matrix(110, 1),
    "the unit": BOX.replace("m^2", "thousands of euros for each working day"),
    "the symbol": BOX.replace("ask: Area", "ask: Area\n    symbol: " + "W" * 20),
}


@pytest.mark.parametrize("words", UNFIT)
def test_what_cannot_be_fitted_is_an_error(cli, words):
    write("box.yaml", UNFIT[words])
    write("exam.yaml", "title: T\nexercises: [box.yaml]\n")
    assert words in cli.error("check", "box.yaml")
    assert words in cli.error("generate", "exam.yaml", "--count", 1, "--out", "out", "--no-pdf")
    assert not Path("out").exists()


def test_an_exam_that_was_stored_with_it_is_still_graded(cli, monkeypatch):
    with monkeypatch.context() as unchecked:
        unchecked.setattr(checking, "page_findings", lambda *_: [])
        keys = box_exam(cli, students=1, source=UNFIT["too wide"])
    cli("grade", "out", answers_file(keys))
    cli("regrade", "out", "--tolerance", "1a=0.02", "--yes", "--no-pdf")
    found = words("out/feedback/001.pdf")
    assert sum(text.count("123456.789") for text, _, right, _ in found if right < RIGHT) == 36


def test_unicode_line_separators_in_an_open_answer_break_the_line(cli):
    pasted = "ant \u2028bee \u2029cow \x85dog"
    box_exam(cli, students=1, source=BOX + "  why: {ask: Why, open: true}\n")
    cli("grade", "out", answers_file({"001": {"1c": pasted}}))
    bottoms = {text: bottom for text, *_, bottom in words("out/feedback/001.pdf")}
    assert bottoms["ant"] < bottoms["bee"] < bottoms["cow"] < bottoms["dog"]


def test_a_long_formula_wraps_in_the_solution(cli):
    formula = " + ".join(f"(w - {n})^2" for n in range(101, 121))
    box_exam(cli, students=1, source=BOX.replace("area / 2", f"sqrt(({formula}) / d)"))
    cli("solutions", "out")
    found = words("out/solutions/001.pdf")
    assert all(right < RIGHT for _, _, right, _ in found)
    assert sum("120)" in text for text, *_ in found) == 2


def test_a_wide_matrix_is_shrunk(cli):
    assert page_findings(exercise(matrix(2, 11))) == []
    found = [right for text, _, right, _ in sheet_words(cli, matrix(2, 11)) if "123456.789" in text]
    assert len(found) == 22
    assert max(found) < RIGHT


def test_a_missing_glyph_is_reported_with_its_font():
    # A Chinese character from an extension that the usual Chinese fonts leave out.
    rare = "\U0002ceb0"
    (finding,) = page_findings(exercise(BOX.replace("A floor", f"A {rare} floor")))
    assert (finding.is_error, finding.place.line) == (False, 5)
    assert f"has {rare}, which would print as boxes" in finding.message
    (notice,) = unprintable_names([Student("1", "Ada Prova"), Student("2", rare)])
    assert notice.startswith("In the name of 2: no font")
    assert glyphs.missing_characters("Nguyễn φ ≥ Жо") == ""
    assert "fonts-noto-cjk" in glyphs.advice("王")
    assert "Noto Sans Devanagari" in glyphs.advice("प")
