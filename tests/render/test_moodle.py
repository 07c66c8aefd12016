"""The file is parsed by moodle-xml-parser, and marked by the rules of Moodle's numerical type."""

import base64
import math
import re
from pathlib import Path
from xml.etree import ElementTree

import pyproj
from moodle_xml_parser import parser

from tests.support.samples import BOX, write

NUMBER = r"-?\d+(?:\.\d+)?"


def exported(cli, *arguments):
    cli("export", "moodle", *arguments, "--seed", 1, "--out", "q.xml")
    text = Path("q.xml").read_text("utf-8")
    return ElementTree.fromstring(text), parser.parse_string(text)["cloze"]


def gaps(question):
    """This parser takes TeX's braces for gaps of unknown type."""
    return [gap for gap in question.gaps if gap.sub_type != "UNKNOWN"]


def moodle_mark(gap, number):
    """The first alternative that matches wins, and its bounds are inclusive."""
    for option in gap.options:
        value, tolerance = map(
            float, re.fullmatch(f"({NUMBER}):({NUMBER})", option.answer).groups()
        )
        if abs(number - value) <= tolerance:
            return option.score, option.feedback
    return 0, None


def numbers_in(question):
    first_paragraph = question.text_pre_parse.partition("</p>")[0].replace("−", "-")
    return [float(n.replace(",", ".")) for n in re.findall(r"-?\d+[.,]\d{3}", first_paragraph)]


def test_answers_worked_from_the_statement_are_marked_as_quizgen_would(cli):
    write("box.yaml", BOX.replace("points: 2", "points: 1.5"))
    root, questions = exported(cli, "box.yaml", "clairaut", "--count", 5, "--language", "it")
    categories = [text.text for text in root.findall("question/category/text")]
    assert categories == ["$course$/top/quizgen/box", "$course$/top/quizgen/clairaut"]
    assert len(questions) == len({question.text_pre_parse for question in questions}) == 10
    for question in questions[:5]:
        (w, d), (area, volume) = numbers_in(question), gaps(question)
        assert (area.sub_grade, volume.sub_grade) == (3, 2)
        assert moodle_mark(area, w * d + 0.009)[0] == moodle_mark(volume, 3 * w * d)[0] == 100
        assert moodle_mark(area, w * d + 0.011)[0] == 0
        assert moodle_mark(area, 2 * (w + d)) == (25, "That is the perimeter.")


def test_angles_are_asked_in_decimal_degrees(cli):
    root, questions = exported(cli, "cartesian-to-geodetic", "--count", 40)
    for question in questions:
        a, inv_f = re.search(r"= ([\d.]+) m; .*?= ([\d.]+);", question.text_pre_parse).groups()
        cartesian = pyproj.Transformer.from_pipeline(f"+proj=cart +a={a} +rf={inv_f} +inv")
        longitude, latitude, height = cartesian.transform(*numbers_in(question))
        answers = (latitude, longitude, height)
        marks = [moodle_mark(gap, x)[0] for gap, x in zip(gaps(question)[2:], answers, strict=True)]
        assert marks == [100] * 3
        assert moodle_mark(gaps(question)[3], longitude % 360)[0] == 100
        assert moodle_mark(gaps(question)[2], math.trunc(latitude))[0] == 0
        assert "in decimal degrees; south is negative" in question.text_pre_parse
    assert "Round 2" in root.find("question/generalfeedback/text").text


def test_a_figure_travels_as_a_file(cli):
    root, _ = exported(cli, "clairaut", "--count", 1)
    text = root.find("question/questiontext")
    assert "@@PLUGINFILE@@/figure.svg" in text.find("text").text
    assert ElementTree.fromstring(base64.b64decode(text.find("file").text)).tag.endswith("svg")


def test_an_author_s_text_cannot_break_a_gap_or_the_file(cli):
    hostile = r"'}~#\ $\frac{1}{2}$ ]]> <script> {#1} {1:NM:=5}'"
    write("box.yaml", BOX.replace("That is the perimeter.", hostile).replace("Volume", hostile))
    text = exported(cli, "box.yaml", "--count", 1)[0].find("question/questiontext/text").text
    assert (text.count("{"), text.count("}")) == (2, 2)
    for body in re.findall("{(.*?)}", text):
        assert [len(re.findall("(?<!&)#", part)) for part in body.split("~")] == [0, 1]
    assert "<script" not in text


def test_multiple_choice(cli):
    options = (
        "  q:\n    ask: Pick\n    options: [{text: up, correct: true}, {text: down, hint: No}]"
    )
    write("box.yaml", BOX + options)
    text = exported(cli, "box.yaml", "--count", 1)[0].find("question/questiontext/text").text
    choice = re.search("{1:MULTICHOICE_V:(.*?)}", text)[1]
    assert sorted(choice.split("~")) == ["%0%down#No", "=up"]
