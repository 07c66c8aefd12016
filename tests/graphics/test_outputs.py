"""An exam whose every text has a picture of its own colour, after the files are gone."""

import base64
import io
import re
import shutil
import sqlite3
from contextlib import chdir, closing
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pikepdf
import pypdfium2
import pytest
from PIL import Image

from quizgen.exam import hand_in
from quizgen.exam.store import ExamStore
from quizgen.web.app import create_app
from tests.support.running import Quizgen
from tests.support.samples import ROOT, answers_file, pdf_pages, write

COLOURS = {
    "logo": (250, 0, 0),
    "beam": (0, 250, 0),
    "asked": (0, 0, 250),
    "right": (250, 250, 0),
    "wrong": (250, 0, 250),
    "hinted": (0, 250, 250),
    "solved": (250, 120, 0),
}
ON_THE_SHEET = {"logo", "beam", "asked", "right", "wrong"}
EXERCISE = """\
title: A beam
given:
  L: {range: [4.1, 8.9], step: 0.2, unit: m}
statement: A beam of {{ L }}.
figure:
  image: beam.png
  description: A beam on two supports.
  labels: [{text: "L = {{ L }}", at: [50%, 50%]}]
figures:
  moment:
    description: The moment.
    y: Moment
    plot: [{curve: x * (L - x), from: 0, to: L}]
steps:
  half:
    ask: Half the span ![The middle](asked.png)
    formula: L / 2
    unit: m
    tolerance: 1 cm
    explain: Halve it. ![Halved](solved.png) ![](moment)
    mistakes: [{formula: L, hint: "That is all of it. ![All](hinted.png)"}]
  shape:
    ask: Which shape?
    options: [{text: "![One](right.png)", correct: true}, "![Another](wrong.png)"]
"""
EXAM = "title: Beams\nseed: 1\ninstructions: '![Logo](logo.png)'\nexercises: [beam.yaml]\n"


def write_course():
    write("beam.yaml", EXERCISE)
    write("exam.yaml", EXAM)
    for name, colour in COLOURS.items():
        Image.new("RGB", (200, 80), colour).save(f"{name}.png")


@pytest.fixture(scope="module")
def generated(tmp_path_factory):
    with chdir(folder := tmp_path_factory.mktemp("course")):
        write_course()
        Quizgen()("generate", "exam.yaml", "--count", 1, "--out", "out", "--no-pdf")
        for path in folder.glob("*.png"):
            path.unlink()
    return folder


@pytest.fixture
def span(cli, generated):
    shutil.copytree(generated, ".", dirs_exist_ok=True)
    with ExamStore(Path("out")) as store:
        return store.sheet(store.exam(), "001").variants[0].given["L"]


def colours_in(pixels):
    return {name for name, rgb in COLOURS.items() if (pixels == rgb).all(axis=-1).sum() > 500}


def printed(pdf):
    pages = (page.render().to_pil().convert("RGB") for page in pypdfium2.PdfDocument(pdf))
    return set().union(*(colours_in(np.asarray(page)) for page in pages))


def embedded(html):
    found = set()
    for kind, data in re.findall(r"data:image/([a-z+]+);base64,([^\"]*)", html):
        content = base64.b64decode(data)
        if kind == "svg+xml":
            found |= embedded(content.decode())
        else:
            found |= colours_in(np.asarray(Image.open(io.BytesIO(content)).convert("RGB")))
    return found


def test_sheets_print_and_take_late_students(cli, span):
    for count in (1, 2):
        cli("generate", "exam.yaml", "--count", count, "--out", "out")
    assert printed("out/sheets/002.pdf") == ON_THE_SHEET
    assert f"= {span:.1f} m" in pdf_pages("out/sheets/001.pdf")[0]
    with pikepdf.open("out/print.pdf") as pdf:
        streams = (each for each in pdf.objects if isinstance(each, pikepdf.Stream))
        assert sum(each.get("/Subtype") == "/Image" for each in streams) == len(ON_THE_SHEET)


def test_feedback_and_the_report_follow_a_regrade(cli, span):
    cli("grade", "out", answers_file({"001": {"1a": f"{span:.1f}"}}), "--no-pdf")
    write("beam.yaml", EXERCISE.replace("Halve it", "Split it"))
    cli("regrade", "out", "beam.yaml", "--yes")
    assert printed("out/feedback/001.pdf") == {"beam", "asked", "hinted", "solved", "right"}
    assert "Split it" in (text := " ".join(pdf_pages("out/feedback/001.pdf"))) and "Moment" in text
    assert embedded(Path("out/report.html").read_text(encoding="utf-8")) >= {"asked"}


def test_a_changed_picture_is_a_correction_that_leaves_the_sheet_alone(cli, span):
    Image.new("RGB", (200, 80), COLOURS["hinted"]).save("beam.png")
    again = cli.run("generate", "exam.yaml", "--count", 1, "--out", "out", "--no-pdf")
    assert "has changed" in again.output
    cli("regrade", "out", "exam.yaml", "--yes", "--no-pdf")
    with ExamStore(Path("out")) as store:
        exams = (store.printed_exam(), store.exam())
    found = [embedded(e.slots[0].choices[0].figure.picture.data_url) for e in exams]
    assert found == [{"beam"}, {"hinted"}]


def test_hand_in_shows_no_picture_of_a_solution_and_no_file_s_name(span):
    with ExamStore(Path("out")) as store:
        hand_in.set_times(store, "now", "+1h")
        token = store.sheet(store.exam(), "001").token
        page = create_app([], store).test_client().get(f"/exam/{token}")
    assert embedded(page.text) == ON_THE_SHEET
    assert ".png" not in page.text and "Moment" not in page.text
    assert re.search("img-src [^;]*data:", page.headers["Content-Security-Policy"])


def test_moodle_keeps_the_solution_s_files_apart(cli):
    write_course()
    cli("export", "moodle", "beam.yaml", "--count", 1, "--out", "quiz.xml")
    question = ElementTree.parse("quiz.xml").find("question[@type='cloze']")
    found = {}
    for area in ("questiontext", "generalfeedback"):
        text, files = question.findtext(f"{area}/text"), question.findall(f"{area}/file")
        assert set(re.findall('@@PLUGINFILE@@/([^"]*)', text)) == {f.get("name") for f in files}
        kinds = ["svg+xml" if f.get("name").endswith("svg") else "png" for f in files]
        attached = (f'data:image/{k};base64,{f.text}"' for k, f in zip(kinds, files, strict=True))
        found[area] = embedded("".join(attached)), embedded(text)
    assert found == {
        "questiontext": ({"beam", "asked"}, {"right", "wrong", "hinted"}),
        "generalfeedback": ({"asked", "solved", "right"}, set()),
    }


def test_the_terminal_tells_of_each_figure_with_its_values(cli):
    write_course()
    output = " ".join(cli("solve", "beam.yaml", "--set", "L=4.5").split())
    assert "[Figure, not shown here: A beam on two supports. L = 4.5 m]" in output
    assert "Half the span [Figure, not shown here: The middle]" in output


def test_practice_picks_up_a_picture_that_arrives_later(cli, monkeypatch):
    monkeypatch.setattr("quizgen.web.practice.catalogue._FRESH_SECONDS", -1)
    write_course()
    Path("beam.png").rename("later.png")
    client = create_app([Path.cwd()], None).test_client()
    assert "A beam" not in client.get("/").text
    Path("later.png").rename("beam.png")
    link = re.search(r'href="([^"]*/beam[^"]*)"', client.get("/").text)[1]
    assert embedded(client.get(link, follow_redirects=True).text) == ON_THE_SHEET - {"logo"}


def test_an_exam_of_format_1_keeps_what_looks_like_a_picture_as_text(cli):
    Path("out").mkdir()
    shutil.copy(ROOT / "tests/fixtures/format-1/exam.db", "out")
    odd = "![a](../a.png){width=0} ![b](b.png)"
    with closing(sqlite3.connect("out/exam.db")) as database, database:
        update = "UPDATE blueprints SET json = replace(json, 'A floor', ?)"
        database.execute(update, (f"See {odd} A floor",))
    with ExamStore(Path("out")) as store:
        exercises = [slot.choices[0] for slot in store.exam().slots]
    assert odd in exercises[0].statement.source("en")
    assert not any(exercise.figures for exercise in exercises)
