from datetime import date, datetime

import pytest

from quizgen.errors import QuizgenError
from quizgen.exam.students import Student
from tests.tables.samples import answers, days, filled, ods, rewritten, xls, xlsx


def test_a_wide_table_gives_every_cell_with_its_row(tmp_path):
    result = answers(tmp_path, "Student;1A;1b;2a\n\nS2; 12,50 ;;26°05'35\"\n")
    assert [(e.student, e.label, e.typed, e.place.line) for e in result.entries] == [
        ("S2", "1a", "12,50", 3),
        ("S2", "1b", "", 3),
        ("S2", "2a", "26°05'35\"", 3),
    ]
    assert result.notices == result.problems == ()


def test_a_long_table(tmp_path):
    result = answers(tmp_path, "Matricola,Domanda,Risposta\nS2,1A,5\nS3,2a),6\nS3,9z,7\n")
    assert filled(result) == [("S2", "1a", "5"), ("S3", "2a", "6")]
    (problem,) = result.problems
    assert "table.csv:4: the exam has no question '9z'" in problem


@pytest.mark.parametrize(
    "title", ["1a) Radius", "1a. Your name for it", "Q1a", "1.a", "1(a)", "Domanda 1a", "(1a) x\ny"]
)
def test_a_title_starts_with_the_label(tmp_path, title):
    assert filled(answers(tmp_path, f'id,"{title}"\nS2,5')) == [("S2", "1a", "5")]


@pytest.mark.parametrize("title", ["1. A point", "1aa", "11a", "Radius", ""])
def test_another_column_with_data_is_a_problem(tmp_path, title):
    result = answers(tmp_path, f"id;{title};1b;unused\nS2;5;6;")
    assert filled(result) == [("S2", "1b", "6")]
    (problem,) = result.problems
    assert "table.csv:1: column B" in problem


def test_two_columns_for_one_question_must_agree(tmp_path):
    result = answers(tmp_path, "id,1a,1a\n007,,4\nS2,5,5\nS3,6,7")
    assert filled(result) == [("007", "1a", "4"), ("S2", "1a", "5")]
    assert "table.csv:4: columns B and C" in result.problems[0]


def test_google_forms(tmp_path):
    result = answers(
        tmp_path,
        '"Informazioni cronologiche","Nome utente","Punteggio totale","Il tuo numero di matricola",'
        '"1a) Raggio, in m","1a) Raggio, in m [Punteggio]"\n'
        '"2025/06/09 1:04:05 PM EET","ada@example.org","0 / 1","7","2,5","0 / 1"\n'
        '"2025/06/09 11:04:05 AM EET","ada@example.org","0 / 1","007","1,5","0 / 1"\n',
    )
    assert filled(result) == [("007", "1a", "1,5"), ("007", "1a", "2,5")]
    assert result.problems == ()
    assert any("2 times (oldest first: rows 3, 2)" in notice for notice in result.notices)


def test_microsoft_forms_id_is_not_the_student(tmp_path):
    def at(hour):
        return datetime(2026, 6, 9, hour), "m/d/yy h:mm:ss"

    rows = [
        ["ID", "Start time", "Completion time", "Email", "Name", "ID2", "1a x", "Points - 1a x"],
        [7, at(8), at(12), "anonymous", None, "S2", "late", 0],
        [8, at(9), at(10), "nic@example.org", "Niccolò D'Esempio", None, "early", 0],
    ]
    result = answers(tmp_path, xlsx(rows))
    assert filled(result) == [("S2", "1a", "early"), ("S2", "1a", "late")]
    assert result.problems == ()


@pytest.mark.parametrize(
    ("title", "later", "earlier"),
    [
        ("Informazioni cronologiche", "01/07/2025 09.00.00", "09/06/2025 15.04.05"),
        ("Timestamp", "7/1/2025 9:00:00", "6/30/2025 15:04:05"),
        ("Timestamp", "01/07/2025 09:00", "30/06/2025 15:04"),
        ("Timestamp", "2025/06/09 12:10:00 PM GMT+5:30", "2025/06/09 12:20:00 AM GMT+5:30"),
        ("Timestamp", "2025/10/26 2:10:00 AM CET", "2025/10/26 2:50:00 AM CEST"),
        ("Timestamp", "1 July 2025, 9:00 AM", "Monday, 30 June 2025, 3:04 PM"),
        ("Timestamp", "Jul 1, 2025 09:00", "30-giu-2025 15:04"),
        ("Timestamp", "45839.5", "45839.25"),
        ("Timestamp", "2025-06-09T09:00:00Z", "2025-06-09T10:00:00+02:00"),
    ],
)
def test_submissions_come_oldest_first(tmp_path, title, later, earlier):
    result = answers(tmp_path, f"{title};id;1a\n{later};S2;b\n{earlier};S2;a\n;S2;c")
    assert [entry.typed for entry in result.entries] == ["a", "b", "c"]


def test_a_footer_does_not_spoil_the_order(tmp_path):
    result = answers(tmp_path, "Timestamp,id,1a\n2025-06-10,S2,b\n2025-06-09,S2,a\nTotal,,2")
    assert [entry.typed for entry in result.entries] == ["a", "b"]


def test_titles_alone_say_so(tmp_path):
    assert "no rows under" in answers(tmp_path, "id,1a,1b,2a").notices[0]


def test_unreadable_times_leave_the_order_and_say_so(tmp_path):
    result = answers(tmp_path, "Timestamp,id,1a\nnoon,S2,a\ndawn,S2,b")
    assert [entry.typed for entry in result.entries] == ["a", "b"]
    assert any("lower rows count as later" in notice for notice in result.notices)


@pytest.mark.parametrize("who", ["7", "7.0", "'007", "ADA@example.org", "PROVA  ada", "Prova, Ada"])
def test_exact_ways_to_name_a_student(tmp_path, who):
    assert filled(answers(tmp_path, f"student;1a\n{who};5")) == [("007", "1a", "5")]


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("0077,", "'0077' is not in the roster; the nearest is '007' (Ada Prova)"),
        (",Ada Provo", "the nearest is '007'"),
        ("555,Ada Prova", "the nearest is '007'"),
        ("S2,Ada Prova", "could be 'S2' (Niccolò D'Esempio) or '007'"),
        (",", "no student is named"),
    ],
)
def test_a_doubtful_student_is_reported_and_stops_no_one(tmp_path, row, cause):
    result = answers(tmp_path, f"id,name,1a\n{row},5\nS3,,6")
    assert filled(result) == [("S3", "1a", "6")]
    (problem,) = result.problems
    assert "table.csv:2:" in problem
    assert cause in problem


def test_lost_zeros_are_not_guessed_between_two_students(tmp_path):
    students = [Student("007", "Ada Prova"), Student("7", "Eva Finta")]
    rows = [["id", "name", "1a"], [7, None, 1], [7, "Ada Prova", 2], ["7", None, 3]]
    result = answers(tmp_path, xlsx(rows), students)
    assert filled(result) == [("007", "1a", "2"), ("7", "1a", "3")]
    assert len(result.problems) == 1


def test_a_roster_of_names_matches_by_name_whatever_the_id(tmp_path):
    result = answers(tmp_path, "id,name,1a\n55,Ada Prova,5", [Student("ada-prova", "Ada Prova")])
    assert filled(result) == [("ada-prova", "1a", "5")]


def test_the_student_column_can_be_named(tmp_path):
    with pytest.raises(QuizgenError, match="--id-column"):
        answers(tmp_path, "Wer,1a,1b\nS2,5,")
    assert filled(answers(tmp_path, "Wer,1a,1b\nS2,5,", id_column="wer")) == [("S2", "1a", "5")]


def typed(tmp_path, content, mark="."):
    (entry,) = answers(tmp_path, content, mark=mark).entries
    return entry.typed


def one(cell):
    return [["id", "1a"], [7, cell]]


@pytest.mark.parametrize("write", [xlsx, xls])
@pytest.mark.parametrize(
    ("cell", "text"),
    [
        (6365500.442, "6365500,442"),
        ((1250, "#,##0.00"), "1250"),
        (0, "0"),
        (-1.5e-7, "-0,00000015"),
        ("1.250", "1.250"),
        ((days(hours=26, minutes=5, seconds=35), "[h]:mm:ss"), "26:05:35"),
        ((days(hours=335, minutes=14, seconds=45.6), "mm:ss.0"), "335:14:45,6"),
        ((days(hours=3, seconds=59.999), "h:mm:ss"), "3:00:59,999"),
        ((days(hours=-1, minutes=-30), "[h]:mm:ss"), "-1:30:00"),
        ((date(2026, 3, 4), "d-mmm"), "(turned into the date 2026-03-04 by the spreadsheet)"),
    ],
)
def test_what_a_spreadsheet_did_is_undone(tmp_path, write, cell, text):
    assert typed(tmp_path, write(one(cell)), ",") == text


@pytest.mark.parametrize(
    ("cell", "text"),
    [
        ((days(hours=43, minutes=8, seconds=34.65321), "[h]:mm:ss"), "43:08:34.65321"),
        ((days(minutes=-30), "h:mm"), "-0:30:00"),
        ((1, "h:mm"), "24:00:00"),
        ((0.07, "0%"), "7%"),
        ((12.5, '0.0 "days"'), "12.5"),
        ((12.5, "dd/mm/yyyy"), "12.5"),
        ("#NAME?", "#NAME?"),
        ("=2*3", "=2*3"),
    ],
)
def test_xlsx_cells_that_would_be_lost_or_changed(tmp_path, cell, text):
    assert typed(tmp_path, xlsx(one(cell))) == text


def test_a_calculated_formula_gives_its_value(tmp_path):
    content = rewritten(xlsx(one(6)), "xl/worksheets/sheet1.xml", b"<v>6", b"<f>2*3</f><v>6")
    assert typed(tmp_path, content) == "6"


@pytest.mark.parametrize(
    ("cell", "text"),
    [
        (12.5, "12.5"),
        ({"valuetype": "time", "timevalue": "PT26H05M35.1234S"}, "26:05:35.1234"),
        ({"valuetype": "time", "timevalue": "-PT00H30M00S"}, "-0:30:00"),
        ({"valuetype": "percentage", "value": 0.125}, "12.5%"),
    ],
)
def test_ods_cells(tmp_path, cell, text):
    assert typed(tmp_path, ods(one(cell))) == text


def test_a_very_long_answer_passes_through(tmp_path):
    assert typed(tmp_path, f'id,1a\nS2,"{"9" * 200_000}"') == "9" * 200_000


@pytest.mark.parametrize(
    "row",
    [
        "S2,12,5,7,8",
        "S2,12,5,7,",
        "S2,1°2'3,5\",,",
        "S2,12,5°,7.5,",
        "S2,1,234.5,7.5,",
        "S2,12, 5,,",
        "S2,no,idea,7.5,",
        'S2,"12,7,8',
    ],
)
def test_a_split_row_is_never_shifted(tmp_path, row):
    result = answers(tmp_path, f"id,1a,1b,2a\n{row}\nS3,1,2,3°4'5\"\n")
    assert filled(result) == [("S3", "1a", "1"), ("S3", "1b", "2"), ("S3", "2a", "3°4'5\"")]
    (problem,) = result.problems
    assert "table.csv:2:" in problem


def test_a_split_under_untitled_columns_is_caught(tmp_path):
    result = answers(tmp_path, "id,1a,1b,,\nS2,12,5,7,\n")
    assert result.entries == ()
    assert "'12,5' looks like one number" in result.problems[0]


def test_a_short_row_that_may_be_split_is_pointed_out(tmp_path):
    assert "'12,5' was read as two" in answers(tmp_path, "id,1a,1b,2a\nS2,12,5").notices[0]


def test_one_split_row_casts_doubt_on_whole_numbers_in_the_others(tmp_path):
    result = answers(tmp_path, "id,1a,1b,2a\nS2,12,5,7\nS3,1,5,2,5")
    assert "table.csv:2: '12,5' was read as two" in result.notices[0]


def test_a_spare_separator_on_every_row_is_harmless(tmp_path):
    result = answers(tmp_path, "id,1a,1b\nS2,1.5,2.5,\nS3,3,4,\n")
    assert [text for _, _, text in filled(result)] == ["1.5", "2.5", "3", "4"]


def test_a_split_in_the_only_answer_column_is_joined(tmp_path):
    result = answers(tmp_path, "student,question,answer\nS2,1a,12,5\n")
    assert filled(result) == [("S2", "1a", "12,5")]
    assert "as one answer" in result.notices[0]


@pytest.mark.parametrize("text", ["", "id,name\nS2,Niccolò", "id,3a,3b\nS2,1,2"])
def test_a_file_without_answers_is_an_error(tmp_path, text):
    with pytest.raises(QuizgenError, match="no answers found"):
        answers(tmp_path, text)
