"""Each fault gives a clear message, loses nothing, and lets the next run complete."""

import json
import os
import resource
import shutil
import signal
import sqlite3
import subprocess
import sys
import tempfile
import time
from contextlib import closing
from pathlib import Path

import psutil
import pytest

from quizgen.workflows.folder import exclusively
from tests.support.running import COMMAND
from tests.support.samples import ROOT, answers_file, box_exam, graded, pdf_pages, printed_keys

GENERATE = ("generate", "exam.yaml", "--count", "60", "--out", "out")
NOBODY = 65534


def run(*arguments, before=None, command=COMMAND):
    return subprocess.run([*command, *arguments], capture_output=True, text=True, preexec_fn=before)


def run_after(setup, *arguments):
    """Run a command in a process that first runs the Python in `setup`."""
    script = f"{setup}\nfrom quizgen.cli import main\nmain()"
    return run(*arguments, command=[sys.executable, "-c", script])


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGKILL])
def test_stopped_while_printing(cli, stop):
    first = box_exam(cli)
    process = subprocess.Popen(
        [*COMMAND, *GENERATE],
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.default_int_handler),
    )
    wait_until(lambda: len(printed_keys("out")) == 60)
    time.sleep(0.5)
    workers = psutil.Process(process.pid).children()
    # A terminal sends Ctrl-C to the whole group; a kill reaches only the parent.
    (os.killpg if stop == signal.SIGINT else os.kill)(process.pid, stop)
    message = process.communicate(timeout=60)[1]
    if stop == signal.SIGINT:
        assert (process.returncode, message.count("\n")) == (130, 1)
        assert "run the same command again" in message
    wait_until(lambda: all(not w.is_running() or w.status() == "zombie" for w in workers))

    Path("out/.print.pdf.1.partial").write_text("left by the kill")
    cli(*GENERATE)
    assert printed_keys("out")["002"] == first["002"]
    assert len(pdf_pages("out/print.pdf")) == 2 * len(list(Path("out/sheets").iterdir())) == 120
    assert not list(Path("out").rglob("*.partial"))


def test_a_full_disk(cli):
    keys = box_exam(cli, students=400)
    size = Path("out/exam.db").stat().st_size

    def fill_disk():
        resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))

    result = run("grade", "out", answers_file(keys), "--no-pdf", before=fill_disk)
    assert (result.returncode, result.stderr.count("\n")) == (2, 1)
    assert "disk is full" in result.stderr
    assert graded(cli)["400"]["absent"]
    assert graded(cli, "answers.csv")["400"]["points"] == 3


def test_a_full_disk_while_writing_a_pdf(cli):
    box_exam(cli)

    def fill_disk():
        resource.setrlimit(resource.RLIMIT_FSIZE, (30_000, 30_000))

    result = run("generate", "exam.yaml", "--count", "3", "--out", "out", before=fill_disk)
    assert (result.returncode, result.stderr.count("\n")) == (2, 1)
    assert "disk" in result.stderr
    assert not [path for path in Path("out").rglob("*") if "pdf" in path.name]


def test_a_read_only_folder(cli):
    keys = box_exam(cli)
    with tempfile.TemporaryDirectory() as public:
        folder = Path(shutil.copytree("out", Path(public, "out")))
        answers = shutil.copy(answers_file(keys), public)
        for path in (*folder.iterdir(), folder, Path(public)):
            path.chmod(0o555)
        # Permissions do not bind root, so the modules are loaded and then root is given up.
        warm_up = (
            "import os, quizgen.exam.decisions, quizgen.cli.app as cli\n"
            f"cli.app(['grade', {str(folder)!r}, '--dry-run'], standalone_mode=False)\n"
            f"os.getuid() or os.setuid({NOBODY})"
        )
        for arguments in (
            ("grade", folder, answers, "--no-pdf"),
            ("answer", folder, "001", "1a", "5"),
        ):
            result = run_after(warm_up, *map(str, arguments))
            assert (result.returncode, result.stderr.count("\n")) == (2, 1), result.stderr
            assert "read-only" in result.stderr


def test_a_workbook_open_in_excel(cli):
    keys = box_exam(cli)
    graded(cli)
    Path("out/~$grades.xlsx").touch()
    assert "open in Excel" in cli.error("grade", "out", answers_file(keys), "--no-pdf")
    Path("out/~$grades.xlsx").unlink()
    assert graded(cli)["001"]["points"] == 3


def test_grading_warns_that_an_open_workbook_may_not_be_saved(cli):
    box_exam(cli)
    Path("out/~$answers.xlsx").touch()
    assert "not saved" in cli.run("grade", "out", "--no-pdf").stderr


def test_two_commands_at_once(cli):
    keys = box_exam(cli)
    with exclusively(Path("out")):
        result = run("grade", "out", answers_file(keys), "--no-pdf")
    assert result.returncode == 2
    assert "another quizgen command" in result.stderr
    assert graded(cli, "answers.csv")["001"]["points"] == 3


def test_a_newer_format_is_refused_by_name(cli):
    box_exam(cli)
    with closing(sqlite3.connect("out/exam.db")) as database:
        database.execute("PRAGMA user_version = 7")
    before = Path("out/exam.db").read_bytes()
    assert "format 7, from a newer quizgen" in cli.error("grade", "out", "--no-pdf")
    assert Path("out/exam.db").read_bytes() == before


@pytest.mark.parametrize(("keep", "message"), [(0, "not a quizgen exam"), (9000, "damaged")])
def test_a_damaged_database(cli, keep, message):
    box_exam(cli)
    Path("out/exam.db").write_bytes(Path("out/exam.db").read_bytes()[:keep] + b"junk" * 50)
    assert message in cli.error("grade", "out", "--no-pdf")


def test_without_pango_pdf_commands_say_what_to_install_and_others_work(cli):
    box_exam(cli)
    no_pango = (
        "import cffi\n"
        "def missing(*arguments): raise OSError('cannot load library')\n"
        "cffi.FFI.dlopen = missing"
    )
    arguments = ("generate", "exam.yaml", "--count", "2", "--out", "new")
    result = run_after(no_pango, *arguments)
    assert (result.returncode, result.stdout, Path("new").exists()) == (2, "", False)
    assert "apt-get install libpango" in result.stderr
    assert run_after(no_pango, *arguments, "--no-pdf").returncode == 0


def test_without_harfbuzz_subset_nothing_is_said(cli):
    box_exam(cli)
    setup = "import weasyprint.pdf.fonts as fonts\nfonts.harfbuzz_subset = None"
    result = run_after(setup, "generate", "exam.yaml", "--count", "3", "--out", "out")
    assert (result.returncode, result.stderr) == (0, "")
    assert "A floor measures" in pdf_pages("out/sheets/003.pdf")[0]


def test_an_exam_of_format_1_opens_and_grades_the_same(cli):
    fixture = ROOT / "tests" / "fixtures" / "format-1"
    Path("out").mkdir()
    shutil.copy(fixture / "exam.db", "out")
    expected = json.loads((fixture / "expected.json").read_text("utf-8"))
    found = {
        who: {
            "grade": student["grade"],
            "marks": {
                label: [m["verdict"], m["points"]] for label, m in student["answers"].items()
            },
        }
        for who, student in graded(cli).items()
    }
    assert found == expected
