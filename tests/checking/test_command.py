import json
from pathlib import Path

import jsonschema
import pytest
import yaml

from quizgen.checking.examine import examine
from quizgen.exercise.load import load
from quizgen.exercise.silences import SILENCEABLE
from quizgen.workflows import checking
from tests.checking.sketch import kinds
from tests.support.samples import BOX, ROOT, answers_file, box_exam, graded, write

HERE = Path(__file__).parent
# Each file's first line says what is wrong with it. A ! marks an error.
FLAWS = {
    "balloon": "celsius",
    "beam": "dimension",
    "braking": "unit-scale",
    "drip-rate": "unit-scale",
    "levelling-loop": "unit-scale!",
    "loan": "unit-scale",
    "mean-or-median": "equal-options!",
    "noon-sun": "latitude!",
    "parallel-resistors": "unused-given",
    "pipe-flow": "unit-scale",
    "pressure": "unknown-unit",
    "profit": "zero-key",
    "projectile": "angle-unit!",
    "rc-circuit": "unit-scale!",
    "resultant": "quadrant",
    "sample-size": "not-shown!",
    "tank": "diameter",
    "titration": "unit-scale!",
    "vat": "statement-disagrees",
    "wire": "not-shown!",
}
SPARE = (
    BOX.replace("%", "%%")
    .replace("given:", "given:\n  h: {range: [2, 4]%s}")
    .replace("A floor", "At {{ h }}, a floor")
)
IN_KM = BOX.replace("0.001, unit: m}", "0.001, unit: km}", 1)


@pytest.mark.parametrize("name", FLAWS)
def test_an_author_s_flaw_is_named(name):
    found = examine(load(HERE / "flawed" / f"{name}.yaml"), 2000)
    assert [finding.code + "!" * finding.is_error for finding in found] == [FLAWS[name]]


@pytest.mark.parametrize("path", sorted(HERE.glob("sound/*.yaml")), ids=lambda path: path.stem)
def test_a_sound_exercise_passes(path):
    assert [str(finding) for finding in examine(load(path), 2000)] == []


@pytest.mark.parametrize(
    ("source", "found"),
    [
        (SPARE % "", ["unused-given"]),
        (SPARE % ", silence: [unused-given]", []),
        (SPARE % ", silence: unused-given", []),
        (SPARE % ", silence: {unused-given: It is a distractor.}", []),
        (SPARE % "" + "silence: [unused-given]", []),
        (SPARE % ", silence: [dimension]", ["unused-given"]),
        (SPARE % "" + "    silence: [unused-given]", ["unused-given"]),
        (SPARE % ", silence: [unused]", ["silence!", "unused-given"]),
        (IN_KM + "silence: [unit-scale]", ["unit-scale!"]),
    ],
)
def test_a_silence_holds_for_one_warning_where_it_stands(source, found):
    assert kinds(source) == found


def test_an_unknown_silence_names_its_line_and_the_nearest(cli):
    error = cli.error("check", write("box.yaml", SPARE % ", silence: [unused-givens]"))
    assert "box.yaml:3: error: there is no warning 'unused-givens'" in error
    assert "Did you mean 'unused-given'?" in error


def test_editors_accept_a_silence(cli):
    for silence in ("[unused-given]", "{unused-given: why}"):
        document = yaml.safe_load(SPARE % f", silence: {silence}")
        jsonschema.validate(document, json.loads(cli("schema")))


def test_json_holds_every_finding_and_keeps_the_exit_status(cli):
    write("mine/a.yaml", "title: [")
    write("mine/b.yaml", SPARE % "")
    write("mine/c.yaml", BOX)
    result = cli.run("check", "mine", "--json")
    report = json.loads(result.stdout)
    assert (result.exit_code, report["errors"], report["warnings"]) == (2, 1, 1)
    assert [(each["id"], len(each["findings"])) for each in report["checked"]] == [
        ("a", 1),
        ("b", 1),
        ("c", 0),
    ]
    (warning,) = report["checked"][1]["findings"]
    assert warning.pop("message").startswith("no answer depends on 'h'")
    assert warning == {
        "severity": "warning",
        "code": "unused-given",
        "file": str(Path("mine/b.yaml")),
        "line": 3,
        "subject": "h",
    }


def test_an_exam_that_is_stored_with_a_flaw_is_still_graded_and_regraded(cli, monkeypatch):
    with monkeypatch.context() as unchecked:
        unchecked.setattr(checking, "refuse_exam_errors", lambda exam: [])
        keys = box_exam(cli, source=IN_KM)
    assert "Formulas do not convert" in cli.error("check", "exam.yaml")
    assert graded(cli, answers_file(keys))["001"]["points"] == 3
    write("box.yaml", IN_KM.replace("half * 6", "w + d") + "silence: [no-such-warning]")
    result = cli.run("regrade", "out", "box.yaml", "--yes", "--no-pdf")
    assert (result.exit_code, "no-such-warning" in result.stderr) == (0, True)
    assert graded(cli)["001"]["points"] == 2


def test_the_manual_lists_every_warning():
    page = (ROOT / "docs" / "checking.md").read_text("utf-8")
    assert [code for code in SILENCEABLE if f"| `{code}` |" not in page] == []
