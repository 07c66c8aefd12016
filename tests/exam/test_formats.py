"""Exams stored by earlier versions. The fixtures were written by those versions."""

import json
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pikepdf
import pytest

from quizgen.errors import QuizgenError
from quizgen.exam.sitting import late
from quizgen.exam.store import ExamStore, database
from quizgen.workflows.sheet_pdfs import write_sheets
from tests.support.samples import ROOT, box_exam, graded, pdf_pages

FIXTURES = ROOT / "tests" / "fixtures"


@pytest.fixture(params=["format-1", "format-2"])
def old(cli, request):
    Path("out").mkdir()
    return Path(shutil.copy(FIXTURES / request.param / "exam.db", "out"))


def contents(path):
    """The format, and each table's rows."""
    with closing(sqlite3.connect(path)) as file:
        tables = file.execute("SELECT name FROM sqlite_master WHERE type = 'table'").fetchall()
        rows = {name: file.execute(f"SELECT * FROM {name}").fetchall() for (name,) in tables}
        return file.execute("PRAGMA user_version").fetchone()[0], rows


def test_a_new_exam_is_format_3(cli):
    box_exam(cli)
    assert contents("out/exam.db")[0] == 3


def test_reading_writes_nothing(cli, old):
    before = old.read_bytes()
    for command in ("grade out --dry-run", "log out", "hand-in out", "regrade out --void 1a"):
        cli(*command.split())
    with ExamStore(old.parent) as store, store.writing():
        store.exam()
    assert old.read_bytes() == before


def test_the_first_write_upgrades_and_keeps_every_row_and_mark(cli, old):
    marks, (_, before) = graded(cli, "--dry-run"), contents(old)
    with ExamStore(old.parent) as reader, ExamStore(old.parent) as writer:
        reader.outputs()
        writer.record_outputs({"notes.txt": "new"})
        assert reader.outputs()["notes.txt"] == "new"
    found, after = contents(old)
    assert found == 3
    for table in ("blueprints", "students", "answers", "overrides", "hand_ins", "late_answers"):
        for was, row in zip(before.get(table, ()), after[table], strict=True):
            assert row[: len(was)] == was
    assert graded(cli, "--dry-run") == marks


def test_an_upgrade_that_fails_half_way_changes_nothing(old, monkeypatch):
    before = contents(old)
    with ExamStore(old.parent) as store:
        blueprint = store.exam().blueprint
        monkeypatch.setitem(database._MIGRATIONS, 3, (*database._MIGRATIONS[3], "not SQL"))
        with pytest.raises(sqlite3.OperationalError):
            store.add_revision(blueprint)
    assert contents(old) == before


def test_a_first_write_that_is_refused_upgrades_nothing(old):
    before = contents(old)
    with ExamStore(old.parent) as store:
        with pytest.raises(QuizgenError), store.writing():
            store.record_outputs({"notes.txt": "new"})
            store.sheet(store.exam(), "nobody")
        assert "notes.txt" not in store.outputs()
    assert contents(old) == before


KILLED = """
import os
from pathlib import Path
from quizgen.exam.store import ExamStore, database, exam_store

def migrate_and_die(connection, upgrade=database.upgrade):
    # With so small a cache, changed pages reach the file before the commit.
    connection.execute("PRAGMA cache_size = 1")
    upgrade(connection)
    connection.execute("UPDATE students SET name = hex(randomblob(50000))")
    os._exit(9)

exam_store.upgrade = migrate_and_die
with ExamStore(Path("out")) as store:
    store.record_outputs({"notes.txt": "new"})
"""


def test_a_kill_in_the_middle_of_an_upgrade_loses_nothing(cli, old):
    marks, rows, size = graded(cli, "--dry-run"), contents(old), old.stat().st_size
    assert subprocess.run([sys.executable, "-c", KILLED]).returncode == 9
    assert old.stat().st_size > size
    assert graded(cli, "--dry-run") == marks
    assert contents(old) == rows


class TestFormat2:
    """Lists, a matrix, rows, a picture and each kind of question, with none of their files."""

    expected = json.loads((FIXTURES / "format-2" / "expected.json").read_text("utf-8"))

    @pytest.fixture(autouse=True)
    def _stored(self, cli):
        Path("out").mkdir()
        shutil.copy(FIXTURES / "format-2" / "exam.db", "out")

    def test_it_keeps_its_marks_and_its_late_answer(self, cli):
        found = graded(cli)
        assert found.pop("003")["absent"]
        for who, student in found.items():
            points = {label: mark["points"] for label, mark in student["answers"].items()}
            expected = self.expected[who]
            assert (points, student["grade"]) == (expected["points"], expected["grade"])
            assert student["provisional"] == expected["provisional"]
        with ExamStore(Path("out")) as store:
            assert [(r.student, r.label) for r in late.waiting(store)] == [("002", "1e")]

    def test_it_keeps_its_sheets(self, cli):
        with ExamStore(Path("out")) as store:
            write_sheets(store)
        for who, expected in self.expected.items():
            text = " ".join(pdf_pages(f"out/sheets/{who}.pdf"))
            assert [part for part in expected["on_sheet"] if part not in text] == []
        with pikepdf.open("out/sheets/001.pdf") as pdf:
            assert any(isinstance(o, pikepdf.Stream) and "/Width" in o for o in pdf.objects)

    def test_tables_change_only_with_a_migration(self):
        def definitions(file):
            return sorted(file.execute("SELECT name, sql FROM sqlite_master"), key=str)

        with closing(database.connect("out/exam.db")) as stored:
            database.upgrade(stored)
            with closing(database.connect(":memory:")) as new:
                database.create_tables(new)
                assert definitions(stored) == definitions(new)


@pytest.mark.parametrize("old", ["format-1"], indirect=True)
class TestNewRules:
    """The first rules could not read "circa", and today's can."""

    @pytest.fixture(autouse=True)
    def _answer(self, cli, old):
        cli("answer", "out", "001", "1a", "circa 10288,154")

    def verdict(self, cli):
        return graded(cli)["001"]["answers"]["1a"]["verdict"]

    def test_they_are_offered_listed_and_applied_only_when_asked_for(self, cli):
        assert "--new-rules" in cli.run("regrade", "out", "--void", "2c").stderr
        assert "1a: unreadable 0/2 → correct 2/2" in cli("regrade", "out", "--new-rules")
        assert self.verdict(cli) == "unreadable"
        cli("regrade", "out", "--new-rules", "--yes", "--no-pdf")
        assert self.verdict(cli) == "correct"
        assert "already like that" in cli("regrade", "out", "--new-rules")
        assert "--new-rules" not in cli.run("regrade", "out", "--void", "2c").stderr

    @pytest.mark.parametrize(
        "correction", ["--void 2c", "--tolerance 1b=2", "box.yaml", "exam.yaml"]
    )
    def test_no_other_correction_brings_them(self, cli, correction):
        with ExamStore(Path("out")) as store:
            blueprint = store.exam().blueprint
        for name, source in {"exam.yaml": blueprint.exam, **blueprint.exercises}.items():
            Path(name).write_text(f"{source.text}# edited\n", encoding="utf-8")
        assert "Applied" in cli("regrade", "out", *correction.split(), "--yes", "--no-pdf")
        assert self.verdict(cli) == "unreadable"
