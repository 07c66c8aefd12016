"""Forms change what was asked for, and not one other character of the file."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from quizgen.course.authoring.forms import filled, without
from quizgen.course.authoring.patterns import patterns
from quizgen.course.authoring.renaming import renamed
from quizgen.course.authoring.spelling import content_of
from quizgen.course.authoring.splicing import rewritten
from quizgen.errors import QuizgenError
from quizgen.exercise.bank import exercise_files
from quizgen.exercise.load import load, parse_exercise
from quizgen.exercise.picture_files import read_pictures
from quizgen.resources import BUILTIN_EXERCISES, BUILTIN_TEMPLATES
from quizgen.workflows.checking import check_exercise

ODD = """\
# My own notes — café 😀
title:   A tower   # short
given:
    # measured on site
    d: {range: [40, 120],   step: 0.50, unit: m}  # metres
    when: 45:03:48
    alpha:
        kind: angle
        range:
        - 15°
        - 40°

statement: >
    It is {{ d }} away,
    at {{ alpha }}.

steps:
    h:
        ask: 'Height'
        formula: d * tan(alpha)  # no instrument height
        tolerance: 1e-2
        # the usual slip
        mistakes:
        - formula: d * sin(alpha)
          hint: Use the tangent.
# the end
"""
STEP = {"name": "h", "answer": "number"}


@pytest.mark.parametrize("code", ["en", "it"])
@pytest.mark.parametrize("name", patterns())
def test_a_pattern_passes_check_without_a_warning(name, code):
    exercise = load(patterns(code)[name])
    assert check_exercise(exercise) == []
    assert "silence" not in exercise.source


def test_every_pattern_file_is_offered():
    for code, folder in (("en", "patterns"), ("it", "patterns/it")):
        assert set((BUILTIN_TEMPLATES / folder).glob("*.yaml")) == set(patterns(code).values())


@pytest.mark.parametrize(
    ("section", "name", "fields", "old", "new"),
    [
        (
            "given",
            "d",
            {"name": "d", "origin": "range", "lowest": "40", "highest": "99,5", "unit": "km"},
            "120],   step: 0.50, unit: m}",
            '"99,5"],   step: 0.50, unit: km}',
        ),
        (
            "given",
            "d",
            {"name": "d", "origin": "choose", "choose": "10; 2.50"},
            "range: [40, 120],   step: 0.50,",
            "choose: [10, 2.50],",
        ),
        (
            "given",
            "",
            {"name": "g", "origin": "value", "value": "9.81", "unit": "m/s^2", "kind": "number"},
            "- 40°\n",
            "- 40°\n    g: {value: 9.81, unit: m/s^2}\n",
        ),
        ("given", "when", {"name": "when", "origin": "value", "value": "45:03:48"}, "#", "#"),
        ("steps", "h", STEP | {"margin": "percent", "tolerance": "0.5"}, "1e-2", "0.5%"),
        ("steps", "h", STEP | {"margin": "exact"}, "1e-2", "0"),
        ("steps", "h", STEP | {"formula": "d / cot(alpha)"}, "* tan", "/ cot"),
        ("steps", "h", STEP | {"ask": "Height: #1"}, "'Height'", '"Height: #1"'),
        (
            "steps",
            "h",
            STEP | {"mistakes-0": "", "mistakes-0-credit": "50%", "mistakes-1": ""},
            "tangent.\n",
            "tangent.\n          credit: 50%\n",
        ),
        (
            "text",
            "",
            {"title": "One\r\nTwo"},
            "title:   A tower   # short\n",
            "title: |   # short\n  One\n  Two\n",
        ),
        (
            "require",
            "",
            {"require": "d > 50\n\n"},
            "\nstatement:",
            "\nrequire:\n  - d > 50\n\nstatement:",
        ),
    ],
)
def test_a_form_touches_only_its_own_value(section, name, fields, old, new):
    assert filled(ODD, section, name, fields) == ODD.replace(old, new)


def test_a_removal_leaves_the_comments_around_it():
    assert without(ODD, "given", "when") == ODD.replace("    when: 45:03:48\n", "")


def test_a_question_changes_its_kind():
    rows = {"options-0": "", "options-0-text": "Tall", "options-0-when": "d > 80"}
    rows |= {"options-1": "removed", "options-1-text": "Gone"}
    rows |= {"options-2": "", "options-2-text": "Short, too", "options-2-correct": "on"}
    changed = filled(ODD, "steps", "h", {"name": "h", "answer": "options", **rows})
    options = [{"text": "Tall", "correct": "d > 80"}, {"text": "Short, too", "correct": "true"}]
    assert content_of(changed)["steps"]["h"] == {"ask": "Height", "options": options}


@pytest.mark.parametrize("name", ["", "2x", "a b", "pi", "alpha", "h"])
def test_a_bad_or_taken_name_is_refused(name):
    with pytest.raises(QuizgenError) as refusal:
        filled(ODD, "given", "d", {"name": name})
    assert refusal.value.field == "name"


def test_a_value_that_an_alias_shares_is_not_changed_for_both():
    source = "given:\n  a: &same {range: [1, 9]}\n  b: *same\n"
    with pytest.raises(QuizgenError):
        filled(
            source, "given", "a", {"name": "a", "origin": "range", "lowest": "2", "highest": "9"}
        )


def test_renaming_follows_formulas_and_spares_words():
    changed = renamed(ODD.replace("'Height'", "d for distance"), "given", "d", "far")
    assert "ask: d for distance" in changed
    assert "formula: far * tan(alpha)  # no instrument height" in changed
    assert "far: {range" in changed
    assert "{{ far }}" in changed


@pytest.mark.parametrize(
    "path",
    [*patterns().values(), *list(exercise_files([BUILTIN_EXERCISES]).values())[::12]],
    ids=lambda path: path.stem,
)
def test_an_exercise_loads_with_every_name_changed(path):
    source = path.read_text("utf-8")
    for section in ("given", "steps"):
        for name in content_of(source).get(section, ()):
            source = renamed(source, section, name, f"{name}_new")
    exercise = parse_exercise(source, "", str(path), pictures=read_pictures(source, str(path)))
    assert all(name.endswith("_new") for name in (*exercise.givens, *exercise.steps))


TEXTS = st.text("ab1 :#,-[]{}'\"\\\n\t*&!|>%é\u2028\x07", max_size=8)
KEYS = st.sampled_from(["d", "h", "ask", "range", "kind", "mistakes", "no", "x y"])
VALUES = st.recursive(
    TEXTS, lambda inner: st.lists(inner, max_size=3) | st.dictionaries(KEYS, inner, max_size=3)
)


@settings(max_examples=200)
@given(st.data())
def test_any_value_can_be_put_anywhere(data):
    wanted = holder = content_of(ODD)
    while True:
        key = data.draw(st.sampled_from(list(holder) if isinstance(holder, dict) else [0, -1]))
        if isinstance(holder[key], str) or data.draw(st.booleans()):
            break
        holder = holder[key]
    action = data.draw(st.sampled_from(["set", "remove", "add"]))
    if action == "remove":
        del holder[key]
    elif action == "add" and isinstance(holder, list):
        holder.insert(key, data.draw(VALUES))
    else:
        holder[key if action == "set" else "new"] = data.draw(VALUES)
    changed = rewritten(ODD, wanted)
    assert content_of(changed) == wanted
    assert changed.startswith("# My own notes")
    assert changed.endswith("# the end\n")
