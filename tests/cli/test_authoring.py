import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

import quizgen
from tests.support.running import COMMAND
from tests.support.samples import write


def test_solve_prints_the_working_and_marks_an_answer(cli):
    text = cli("solve", "cartesian-to-geodetic", "--answer", "h=31076,4 cm")
    assert "Round 1: δtheta = −1.6390×10⁻⁷ rad → 0.784824893 rad" in text
    assert "» 31076,4 cm: Correct (1/1), read as 310.764 m" in text


def test_solve_json(cli):
    settings = ("--set", "ell=WGS84", "--set", "phi=90:00:00 S")
    solved = cli.json("solve", "survey-vertex", *settings, "--answer", "N=6399593,626")
    assert (solved["given"]["ell"], solved["given"]["phi"]) == ("wgs84", -90)
    assert solved["steps"]["rho"] == pytest.approx(6399593.6258, abs=1e-4)
    assert solved["answers"]["N"].items() >= {"read": 6399593.626, "verdict": "correct"}.items()


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("solve", "point-radi"), "Did you mean 'point-radii'"),
        (("solve", "point-radii", "--set", "fi=1"), "no given 'fi'"),
        (("solve", "point-radii", "--set", "phi"), "NAME=TEXT"),
        (("solve", "point-radii", "--set", "phi=91"), "beyond 90°"),
        (("solve", "point-radii", "--set", "ell=mars"), "hayford, wgs84"),
        (("solve", "point-radii", "--answer", "W=1"), "no question 'W'"),
        (("solve", "gone.yaml"), "gone.yaml: no such file"),
        (("list", "--language", "xx"), "unknown language"),
        (("solve", "point-radii", "--set", "phi", "--lang", "it"), "errore: --set vuole NOME="),
        (("solve", "gone.yaml", "--lang", "it"), "errore: gone.yaml: "),
        (("grade", "nowhere"), "no exam.db here"),
        (("generate", "e.yaml", "--out", "o"), "either --roster FILE or --count N"),
    ],
)
def test_a_user_s_error_is_one_line(cli, arguments, message):
    error = cli.error(*arguments)
    assert message in error
    assert error.count("\n") == 1


def test_new_makes_a_project_that_works_and_never_overwrites(cli):
    cli("new", "course")
    assert "0 error(s), 0 warning(s)" in cli("check", "course/exam.yaml")
    cli("generate", "course/exam.yaml", "--roster", "course/roster.csv", "--out", "o", "--no-pdf")
    write("course/roster.csv", "mine")
    assert "already there" in cli.error("new", "course")
    assert Path("course/roster.csv").read_text() == "mine"


def test_a_broken_file_of_the_user_s_hides_no_other(cli):
    write("exercises/broken.yaml", "").write_bytes(b"\xff\xfd\xfc")
    result = cli.run("list")
    assert (result.exit_code, "clairaut" in result.stdout) == (0, True)
    assert "broken.yaml:1" in result.stderr


def test_help_and_list_load_nothing_heavy():
    for command in ("--help", "list"):
        arguments = [sys.executable, "-X", "importtime", "-m", "quizgen", command]
        imported = subprocess.run(arguments, capture_output=True, text=True, check=True).stderr
        assert "typer" in imported
        assert not re.search(r"\| +(numpy|weasyprint|flask|pint|pikepdf)$", imported, re.MULTILINE)


def test_a_windows_code_page_does_not_break_the_output():
    environment = {**os.environ, "PYTHONIOENCODING": "cp1252"}
    result = subprocess.run([*COMMAND, "solve", "clairaut"], capture_output=True, env=environment)
    assert "61°30′10.8276″".encode() in result.stdout


def test_the_python_api():
    variant = quizgen.draw(quizgen.load("equator-radii"), seed=1)
    assert quizgen.solve(variant).steps["N"] == variant.given["ell"].a
    assert quizgen.mark(variant, {"N": "1"})["N"].verdict is quizgen.Verdict.WRONG
    assert all(getattr(quizgen, name).__name__ == name for name in quizgen.__all__)
