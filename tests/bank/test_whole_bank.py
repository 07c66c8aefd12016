"""What every exercise and sample exam of the bank must have."""

import json
import re

import pytest

from quizgen.checking.examine import examine
from quizgen.exam.definition.load import load_exam
from quizgen.exercise.load import load
from tests.bank.drawn import BANK, ROOT, exercise

EXAMS = sorted((ROOT / "exercises" / "exams").glob("*.yaml"))
LANGUAGES = {"en", "it", "es", "fr", "de", "pt"}
WORD, NOT_PROSE = re.compile("[a-z]{3}"), re.compile(r"\{\{.*?\}\}|\$.*?\$")


def test_check_finds_nothing(cli):
    result = cli.run("check", *BANK.values())
    assert result.exit_code == 0, result.output
    assert f"Checked {len(BANK)} exercise(s): 0 error(s), 0 warning(s)." in result.output


@pytest.mark.parametrize("notation", ["degrees", "gon", "radians"])
def test_an_exam_may_choose_any_notation(notation):
    findings = [f for path in BANK.values() for f in examine(load(path, notation), 1000)]
    assert [str(finding) for finding in findings] == []


@pytest.mark.parametrize("name", BANK)
def test_it_is_complete_in_every_language(name):
    loaded = exercise(name)
    untranslated = [text.source("en") for text in loaded.texts() if {*text.versions} != LANGUAGES]
    # A figure's labels and a table's headings may be symbols.
    assert [text for text in untranslated if WORD.search(NOT_PROSE.sub("", text))] == []
    assert [step.name for step in loaded.questions if not step.hint] == []
    assert any(step.explain for step in loaded.steps.values())
    assert any(step.mistakes for step in loaded.steps.values())
    assert (
        len(re.findall(r"^  - source: ", loaded.source, re.MULTILINE)) == len(loaded.examples) > 0
    )


@pytest.mark.parametrize("path", EXAMS, ids=lambda path: path.stem)
def test_a_sample_exam_generates(cli, tmp_path, path):
    cli("generate", path, "--count", 4, "--out", "exam", "--no-pdf")
    students = json.loads((tmp_path / "exam" / "key.json").read_text("utf-8"))["students"]
    assert [len(student["exercises"]) for student in students] == [len(load_exam(path).slots)] * 4


def test_the_docs_list_exactly_the_bank_and_its_exams():
    page = (ROOT / "docs" / "bank.md").read_text("utf-8")
    listed = re.findall(r"^\| `([\w.-]+)` \|", page, re.MULTILINE)
    assert sorted(listed) == sorted([*BANK, *(path.name for path in EXAMS)])
