"""A time, from the exercise file to the answer page and Moodle."""

import re
from pathlib import Path

import pytest

from quizgen.exam.definition.combs import Group
from quizgen.exam.store import ExamStore
from quizgen.quantities.clock import Clock
from quizgen.quantities.spelling import Unreadable
from quizgen.scan.spelling import spell

# By hand: 130 km at 24 km/h take 5 h 25 min.
FERRY = """
title: A ferry
given:
  start: {kind: time, range: [6:00:00, 11:00:00], step: 1 s}
  d: {range: [100, 200], unit: km}
statement: A ferry leaves at {{ start }} and sails {{ d }} at 24 km/h.
steps:
  end: {ask: Arrival, kind: time, formula: start + d / 24, tolerance: 10 s}
examples:
  - {given: {start: 10:17:30, d: 130}, expect: {end: 15:42:30}}
"""


@pytest.mark.parametrize(
    ("typed", "seconds"),
    [
        ("15:42:30", 56550),
        ("15h 42m 30s", 56550),
        ("15 42 30", 56550),
        ("3:42:30 p.m.", 56550),
        ("15:42", 56520),
        ("1542", 56520),
        ("12:10 am", 600),
        ("12 pm", 43200),
        ("1,75", 6300),
        ("90 min", 5400),
        ("−0:30:00", -1800),
    ],
)
def test_spellings(typed, seconds):
    assert Clock().read(typed, ",").values[0] * 3600 == pytest.approx(seconds)


@pytest.mark.parametrize("typed", ["15:42 pm", "15:72:00", "noon or so", "3 kg"])
def test_what_is_no_time_goes_to_a_person(typed):
    with pytest.raises(Unreadable):
        Clock().read(typed)


def test_printing_carries_over():
    assert Clock().show(3599.6 / 3600) == "1:00:00"
    assert Clock(decimals=1).show(-65.25 / 3600, ",") == "−0:01:05,3"


def test_in_every_output(cli):
    Path("ferry.yaml").write_text(FERRY, encoding="utf-8")
    Path("trip.yaml").write_text("title: Trip\nexercises: [ferry.yaml]\n", encoding="utf-8")
    assert cli.json("check", "ferry.yaml")["checked"][0]["findings"] == []
    solved = cli.json("solve", "ferry.yaml", "--answer", "end=3:42:35 pm")
    assert solved["answers"]["end"]["verdict"] == "correct"
    cli("export", "moodle", "ferry.yaml", "--count", 1, "--out", "q.xml")
    assert re.search(r"NUMERICAL:=1\d\.\d+:0\.00277", Path("q.xml").read_text("utf-8"))
    cli("generate", "trip.yaml", "--count", 1, "--out", "trip")
    with ExamStore(Path("trip")) as store:
        (layout,) = store.answer_layouts().values()
    shape = layout.pages[0].fields[0].shape
    assert shape.groups == (Group(2, ":"), Group(2, ":"), Group(2))
    assert spell(shape, " 9 530", " ", ".") == ("9:05:30", None)
