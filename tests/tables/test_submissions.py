import pytest

from quizgen.errors import QuizgenError
from quizgen.exam.students import Student
from quizgen.tables.answers import read_answers
from quizgen.tables.reader import TableOptions
from tests.tables.samples import CLASS, LABELS, filled, save, xlsx, zipped

ADA = [("007", "1a", "12,5"), ("007", "1b", "-3")]
LINES = "1a: 12,5\n1b: -3\n"


@pytest.fixture(params=["folder", "zip"])
def read(request, tmp_path):
    def read(files, students=CLASS, **options):
        path = save(tmp_path, zipped(files), "all.zip")
        if request.param == "folder":
            path = tmp_path / "all"
            for name, content in files.items():
                save(path, content, name)
        return read_answers(path, students, LABELS, TableOptions(**options), ",")

    return read


@pytest.mark.parametrize(
    "name",
    [
        "007.txt",
        "7_answers.txt",
        "ada@example.org.txt",
        "Prova Ada/answers.txt",
        "Ada Prova_5512_assignsubmission_file_/S2.txt",
        "Ada Prova_5512_assignsubmission_file_answers.txt",
        "provaada_101_88123_answers.txt",
        "renamed_LATE_101_88123_answers-1.txt",
    ],
)
def test_the_path_names_the_student(read, name):
    result = read({name: LINES, ".DS_Store": "\0", "__MACOSX/._x": "\0"})
    assert filled(result) == ADA
    assert result.problems == result.notices == ()


def test_canvas_names_match_without_a_canvas_roster(read):
    files = {"defintaeva_5_6_a.txt": "1a: 1", "desempioniccolò_8_text.html": "<p>1a: 2</p>"}
    assert filled(read(files)) == [("S3", "1a", "1"), ("S2", "1a", "2")]


@pytest.mark.parametrize(
    "content",
    [
        "1a 12,5\n1b -3",
        "1A) 12,5\r\n\r\n1B) -3",
        "Hello\n- 1a = 12,5\n- 1b. -3",
        "1a - 12,5\n1b - -3",
        "1a: 12,5; 1b: -3",
        "1a,12,5\n1b,-3",
        '"1a","12,5"\n"1b","-3"',
        "1a\t12,5\n1b\t-3",
        "Name: Ada Prova\nMatricola: 7\n" + LINES,
        "question;answer\n1a;12,5\n1b;-3",
        "1a;1b\n12,5;-3",
        "student;1a;1b\n007;12,5;-3\nS2;;",
        "<!DOCTYPE html><title>Exam 1</title><p>1a:&nbsp;<b>12,5</b><br>1b: -3</p>",
        "<html><body><h1>Exam 1: Ada Prova</h1><div><p>1a: 12,5</p><p>1b: -3</p></div>",
        LINES.encode("utf-16"),
        xlsx([["1a", 12.5], ["1b", -3]]),
        xlsx([["1a", "1b"], [12.5, -3]]),
    ],
    ids=range(17),
)
def test_ways_to_write_the_answers(read, content):
    result = read({"007.txt": content})
    assert filled(result) == ADA
    assert result.problems == ()


def test_a_file_may_name_its_student_inside(read):
    assert filled(read({"mine.txt": "Student: 007\n" + LINES})) == ADA


def test_column_options_do_not_stop_files_without_that_column(read):
    assert filled(read({"007.csv": "1a;1b\n12,5;-3"}, id_column="Wer")) == ADA


def test_an_exponent_in_a_web_page_stays_an_exponent(read):
    assert filled(read({"S2.html": "<p>1a: 2×10<sup>3</sup></p>"})) == [("S2", "1a", "2×10^3")]


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("S2.pdf", "%PDF-1.7", "a PDF"),
        ("S2.txt", "", "no answers found"),
        ("S22.txt", LINES, "the nearest is 'S2'"),
        ("Eva Da Finta_1_assignsubmission_file_/a.txt", LINES, "the nearest is 'S3'"),
        ("provaada_999_1_a.txt", LINES, "is not in the roster"),
        ("S2_Eva De Finta.txt", LINES, "could be"),
        ("S2.txt", "id: S3\n" + LINES, "names 'S3'"),
        ("S2.csv", "id,1a\nS3,5", "names 'S3'"),
        ("all.txt", "id: S2\n1a: 1\nid: S3\n1a: 2", "names both"),
        ("Ugo Ignoto_1_assignsubmission_file_/a.csv", "id,1a\nS2,5\nS3,6", "'Ugo Ignoto'"),
        ("S2.csv", "one,1a,5\ntwo,1b,6", "no answers found"),
    ],
)
def test_a_bad_file_is_a_problem_and_stops_no_one(read, name, content, cause):
    result = read({name: content, "007.txt": LINES})
    assert filled(result) == ADA
    (problem,) = result.problems
    assert name in problem
    assert cause in problem


def test_lines_that_may_be_answers_are_problems(read):
    result = read({"007.txt": LINES + "9z: 4\nthe last is 42\n"})
    assert filled(result) == ADA
    assert "007.txt:3:" in result.problems[0]
    assert "007.txt:4:" in result.problems[1]


def test_namesakes_are_not_guessed(read):
    twins = [Student("S1", "Ada Prova"), Student("S2", "Ada Prova")]
    result = read({"Ada Prova_1_assignsubmission_file_/a.txt": LINES}, twins)
    assert result.entries == ()
    assert "could be 'S1' (Ada Prova) or 'S2'" in result.problems[0]


def test_later_uploads_come_later(read):
    result = read({"provaada_LATE_101_100_a.txt": "1a: new", "provaada_101_99_a.txt": "1a: old"})
    assert [entry.typed for entry in result.entries] == ["old", "new"]
    assert "has 2 files" in result.notices[0]


def test_one_students_file_can_be_given_alone(tmp_path):
    assert filled(read_answers(save(tmp_path, LINES, "007.txt"), CLASS, LABELS)) == ADA


def test_an_empty_folder_is_an_error(tmp_path):
    with pytest.raises(QuizgenError, match="no files"):
        read_answers(tmp_path, CLASS, LABELS)
