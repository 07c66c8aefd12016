"""Small exercises and exams for tests. Every person here is invented."""

import csv
import json
import subprocess
from pathlib import Path
from textwrap import dedent

from quizgen.exercise.load import parse_exercise

ROOT = Path(__file__).resolve().parents[2]
HANDOUT_EXAM = ROOT / "exercises" / "exams" / "topografia-a.yaml"

BOX = """\
title: A box
given:
  w: {range: [10, 90], step: 0.001, unit: m}
  d: {range: [100, 900], step: 0.001, unit: m}
statement: A floor measures {{ w }} by {{ d }}.
steps:
  area:
    ask: Area
    formula: w * d
    unit: m^2
    tolerance: 0.01
    points: 2
    mistakes:
      - {formula: 2 * (w + d), hint: That is the perimeter., credit: 25%}
  half: area / 2
  volume:
    ask: Volume
    formula: half * 6
    unit: m^3
    tolerance: 0.05
"""


def exercise(source, **options):
    return parse_exercise(dedent(source), "sample", "sample.yaml", **options)


def write(name, text):
    Path(name).parent.mkdir(parents=True, exist_ok=True)
    Path(name).write_text(dedent(text), encoding="utf-8")
    return Path(name)


def write_table(name, rows):
    with Path(name).open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows(rows)
    return name


def box_exam(cli, *, pdf=False, students=3, settings="", source=BOX):
    """Generate `out` in the current folder, and return each student's printed keys by label."""
    write("box.yaml", source)
    write("exam.yaml", f"title: Boxes\nseed: 7\nexercises: [box.yaml]\n{settings}")
    cli(
        "generate", "exam.yaml", "--count", students, "--out", "out", *([] if pdf else ["--no-pdf"])
    )
    return printed_keys("out")


def read_key(folder):
    return json.loads(Path(folder, "key.json").read_text(encoding="utf-8"))["students"]


def printed_keys(folder):
    return {
        student["id"]: {
            q["label"]: q["printed"] for e in student["exercises"] for q in e["questions"]
        }
        for student in read_key(folder)
    }


def answers_file(answers, name="answers.csv"):
    rows = [(who, label, text) for who, own in answers.items() for label, text in own.items()]
    return write_table(name, [("student", "question", "answer"), *rows])


def graded(cli, *arguments):
    result = cli.json("grade", "out", *arguments, "--no-pdf")
    return {student["id"]: student for student in result["students"]}


def pdf_pages(path):
    """The text of each page, as Poppler extracts it."""
    command = ["pdftotext", "-layout", str(path), "-"]
    text = subprocess.run(command, capture_output=True, check=True, encoding="utf-8").stdout
    return [" ".join(page.split()) for page in text.split("\f")[:-1]]
