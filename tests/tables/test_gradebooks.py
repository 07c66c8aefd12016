from decimal import Decimal

import pytest

from quizgen.errors import QuizgenError
from quizgen.platforms.canvas.gradebook import canvas_gradebook
from quizgen.platforms.gradebook import FinalGrade
from quizgen.platforms.moodle.gradebook import moodle_gradebook
from tests.tables.samples import roster


def export(write, tmp_path, text, title="Exam", grades=("27.5", "0")):
    students = roster(tmp_path, text).students
    finals = [FinalGrade(s, g and Decimal(g)) for s, g in zip(students, grades, strict=True)]
    book = write(title, Decimal(30), finals)
    return book.content.decode().splitlines(), " ".join(book.notices)


def test_moodle_uses_the_column_that_everyone_has(tmp_path):
    text = "Name,ID number,Email address\nAda,007,ada@example.org\nEva,,eva@example.org"
    lines, notices = export(moodle_gradebook, tmp_path, text)
    assert lines == [
        "\ufeffEmail address,Full name,Exam",
        "ada@example.org,Ada,27.5",
        "eva@example.org,Eva,0",
    ]
    assert "Map from 'Email address' to 'Email address'" in notices


def test_moodle_leaves_out_whoever_would_stop_the_import(tmp_path):
    lines, notices = export(moodle_gradebook, tmp_path, "id,name\n007,=Ada\n=1,Eva")
    assert lines[1:] == ["007,'=Ada,27.5"]
    assert "enter by hand: Eva (=1): 0" in notices
    assert "assumed to be Moodle's ID numbers" in notices


def test_moodle_cannot_match_names(tmp_path):
    with pytest.raises(QuizgenError, match="ID number, email or username"):
        export(moodle_gradebook, tmp_path, "Ada Prova\nEva Finta")


def test_canvas_gets_its_own_ids_back(tmp_path):
    text = (
        "Student,ID,SIS User ID,SIS Login ID,Section\n"
        '"Prova, Ada",101,S001,aprova,A\n"Finta, Eva",102,,efinta,B'
    )
    lines, notices = export(canvas_gradebook, tmp_path, text)
    assert lines == [
        "Student,ID,SIS User ID,SIS Login ID,Section,Exam",
        "Points Possible,,,,,30",
        '"Prova, Ada",101,S001,aprova,A,27.5',
        '"Finta, Eva",102,,efinta,B,0',
    ]
    assert "no Canvas ID" not in notices


def test_another_systems_id_is_never_passed_off_as_a_canvas_id(tmp_path):
    lines, notices = export(canvas_gradebook, tmp_path, "id,name,section\n101,Ada,A\n102,Eva,A")
    assert lines[2] == "Ada,,101,,A,27.5"
    assert "no Canvas ID" in notices


@pytest.mark.parametrize(
    ("title", "column"),
    [("Final Grade", "Final-Grade"), ("Exam (2026)", "Exam [2026]"), ("Section", "Section exam")],
)
def test_a_title_that_canvas_would_misread_is_changed(tmp_path, title, column):
    lines, notices = export(canvas_gradebook, tmp_path, "S1\nS2", title)
    assert lines[0].endswith(f",{column}")
    assert "was changed" in notices


@pytest.mark.parametrize("write", [moodle_gradebook, canvas_gradebook])
def test_an_absent_student_cannot_lose_an_earlier_grade(tmp_path, write):
    lines, notices = export(write, tmp_path, "id,name\nS1,Ada\nS2,Eva", grades=("18", None))
    assert lines[-1].endswith(",18")
    assert not any("Eva" in line for line in lines)
    assert "Absent, so left out of the file: Eva (S2)" in notices
