"""A block whose lines alone are set anew is drawn as if WeasyPrint had laid out all of it."""

import io
import random
from html import escape

import pikepdf
import pytest

from quizgen.render.pdf.weasy import resetting
from quizgen.render.pdf.weasy.press import Run, press

PAGE = "@page { size: 130mm 70mm; margin: 0 }"
WORDS = [
    *("a", "of", "the", "To", "AVAT", "office", "latitude", "dell’ellissoide", "north-east"),
    *("\u00a0=\u00a0", "47°16′52,97″\u00a0S,", "−3,5", "(12)", "1/2", "<b>&amp;", "'\"", "é"),
    *("\n", "  ", "\t", "\u200b", "co\u00adordinate", "אבג", "王伟", "x" * 45),
]
MARKUP = [
    '<div class="statement narrow"><p>{}<i>{}</i><sub>{}</sub>{}<strong>{}</strong>{}</p></div>',
    '<div class="statement"><p>{}</p>\n<p><em>{} <code>{}</code></em>{}</p>\n<p>{}{}</p></div>',
    '<p class="parameters">\n{}<span><i>{}</i>{}</span> <span>{}<sup>{}</sup></span>{}</p>',
    '<div class="inset"><span data-slot="0">{}<sub></sub></span></div>',
]


def blocks(seed, count):
    rng = random.Random(seed)

    def text():
        words = rng.choices(WORDS, k=rng.choice([1, 1, 2, 3, 9]))
        return escape(f"{rng.choice(['', ' '])}n{' '.join(words)}{rng.choice(['', ' '])}")

    return [markup.format(*(text() for _ in range(6))) for markup in MARKUP for _ in range(count)]


def drawn(sources, rules):
    """For each page: its measures, and its instructions but for saving and restoring state."""
    pressed = press(Run(sources, "en", PAGE + rules))
    with pikepdf.open(io.BytesIO(pressed.pdf)) as pdf:
        contents = [page.Contents.read_bytes().split(b"\n") for page in pdf.pages]
    pages = [
        (p.block, round(p.bottom, 6), p.scale, p.slots, [c for c in own if c not in (b"q", b"Q")])
        for p, own in zip(pressed.pages, contents, strict=True)
    ]
    return sorted(pages, key=lambda page: page[0])


def set_anew(monkeypatch, sources, rules=""):
    """How many were, once they are found to be the same."""
    results, reset = [], resetting.Model.reset

    def noted(*arguments):
        results.append(reset(*arguments))
        return results[-1]

    monkeypatch.setattr(resetting.Model, "reset", noted)
    quick = drawn(sources, rules)
    monkeypatch.setattr(resetting, "as_plain", lambda block: None)
    assert quick == drawn(sources, rules)
    return sum(result is not None for result in results)


@pytest.mark.parametrize(
    "rules",
    [
        "",
        "p { text-align: justify; hyphens: auto; text-indent: 2em; margin: 3mm 1mm }",
        "p { text-align: center; letter-spacing: 1px } i { font-size: 200%; padding: 0 2mm }",
    ],
)
def test_any_words_in_plain_markup(monkeypatch, rules):
    short = [markup.format(*"abcdef") for markup in MARKUP]
    assert set_anew(monkeypatch, short + blocks(rules, 12), rules) > 15


@pytest.mark.parametrize(
    "rule",
    [
        "p { background: yellow }",
        "p { border: 1px solid }",
        "p { min-height: 3cm }",
        "p { columns: 2 }",
        "p { display: flex }",
        "p { display: list-item }",
        "p { direction: rtl }",
        "p { text-transform: uppercase }",
        "p::before { content: '• ' }",
        "p::first-letter { color: red }",
        "p::first-line { color: red }",
        "i { text-decoration: underline }",
        "i { display: none }",
        "i { display: block }",
        "i { display: inline-block }",
        "i { position: relative; top: 2px }",
        "html { background: yellow }",
        "@page { background: yellow }",
        "@page { @top-left { content: 'Head' } }",
    ],
)
def test_a_stylesheet_that_does_more_gets_a_whole_layout(monkeypatch, rule):
    sources = [f"<p>The {word} is <i>{word}</i>.</p>" for word in ("short", "longer " * 12)]
    assert set_anew(monkeypatch, sources, rule) == 0


@pytest.mark.parametrize(
    "words",
    [
        "many words " * 200,
        "<div>a b</div> c",
        "&copy;",
        '<span style="white-space: pre">a b'.ljust(300),
    ],
)
def test_words_that_break_out_of_their_model(monkeypatch, words):
    sources = [f"<p>So {each}.</p>" for each in ("few", words, words.replace(" ", " i"))]
    assert set_anew(monkeypatch, sources) == 0
