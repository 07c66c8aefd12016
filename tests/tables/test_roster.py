from datetime import date

import pytest

from quizgen.errors import QuizgenError
from quizgen.exam.students import Student
from tests.tables.samples import people, roster, xls, xlsx

CANVAS = """Student,ID,SIS User ID,SIS Login ID,Section,Exam (55),Current Score
,,,,,Manual Posting,
    Points Possible,,,,,30.00,(read only)
"Prova, Ada",101,S001,aprova,A,27.50,91.67
"Finta, Eva",102,,efinta,A,,
"Student, Test",999,,x1,A,,
"""


@pytest.mark.parametrize(
    "text",
    [
        "Matricola;Cognome;Nome\n007;Prova;Ada",
        "Cognome e nome;N° matricola\nAda Prova;007",
        "Nome,Cognome,Codice identificativo,Gruppi\nAda,Prova,007,A",
        "#,Student ID,Name,Surname\n1,007,Ada,Prova",
        "student,name\n007,Ada Prova",
        "student,id\nAda Prova,007",
        "id,matricola,full_name\n1,007,Ada Prova",
        "007,Ada Prova",
        "```\nid,name\n---,---\n007,Ada Prova\n```",
        "Ada;Prova;007",
        "id,name\n007,Ada Prova\nid,name\nTotal,1\nPrinted on 9 June",
    ],
)
def test_usual_columns(tmp_path, text):
    assert people(tmp_path, text) == [("007", "Ada Prova")]


@pytest.mark.parametrize("text", ["id,name\n7,Ada\n8,Eva\n7,Ada", "name\nAda\nEva\nAda"])
def test_a_row_repeated_exactly_is_taken_once(tmp_path, text):
    read = roster(tmp_path, text)
    assert [student.name for student in read.students] == ["Ada", "Eva"]
    assert read.notices[-1].endswith(":4: this row repeats row 2, so 'Ada' is taken once.")


def test_moodle_falls_back_on_the_email(tmp_path):
    result = roster(
        tmp_path,
        '\ufeff"First name","Last name","ID number","Email address",Groups\n'
        "Ada,Prova,007,ada@example.org,A\nEva,Finta,,Eva@example.org,\n",
    )
    assert result.students == (
        Student("007", "Ada Prova", "ada@example.org", {"id_number": "007"}),
        Student("eva@example.org", "Eva Finta", "Eva@example.org"),
    )
    assert "table.csv:3: 'ID number' is empty" in result.notices[0]


def test_canvas_keeps_its_ids_and_reports_the_rows_it_skips(tmp_path):
    result = roster(tmp_path, CANVAS)
    assert [(s.id, s.name) for s in result.students] == [
        ("S001", "Prova, Ada"),
        ("102", "Finta, Eva"),
    ]
    assert result.students[0].identifiers == {
        "canvas_id": "101",
        "sis_user_id": "S001",
        "sis_login_id": "aprova",
        "section": "A",
    }
    for row in (2, 3, 6):
        assert any(f"table.csv:{row}: skipped" in notice for notice in result.notices)


def test_esse3(tmp_path):
    rows = [
        ["GRUPPO_GIUD_COD", "", "", "2"],
        ["CDS_ID", "10"],
        ["FIRST_ROW", "21"],
        [],
        ["Attività Didattica [COD]", "", "", "TOPOGRAFIA [T1]"],
        ["#", "", "Matricola", "Cognome", "Nome", "Anno Freq.", "", "Esito"],
        ["5501", "", "012345", "PROVA", "ADA", "2025/2026"],
        ["5502", "", "VR0099", "DE FINTA", "EVA", "2025/2026"],
    ]
    assert people(tmp_path, xls(rows)) == [("012345", "ADA PROVA"), ("VR0099", "EVA DE FINTA")]


def test_ids_made_from_names_survive_a_longer_reordered_list(tmp_path):
    first = people(tmp_path, "1. Ada Prova\n2. Niccolò D'Esempio\n")
    later = people(tmp_path, "Class of 2026\nИван Пробный\nNiccolò D'Esempio\nAda Prova\n")
    assert first == [("ada-prova", "Ada Prova"), ("niccolo-desempio", "Niccolò D'Esempio")]
    assert later[1:] == first[::-1]
    assert later[0][1] == "Иван Пробный"


@pytest.mark.parametrize("header", ["", "Name\n"])
def test_a_comma_in_a_list_of_names_is_part_of_the_name(tmp_path, header):
    assert people(tmp_path, f"{header}Prova, Ada\nFinta, Eva") == [
        ("prova-ada", "Prova, Ada"),
        ("finta-eva", "Finta, Eva"),
    ]


def test_a_numbered_list_does_not_take_its_numbers_as_ids(tmp_path):
    expected = [("ada-prova", "Ada Prova"), ("eva-finta", "Eva Finta")]
    assert people(tmp_path, "1.\tAda Prova\n2.\tEva Finta") == expected


def test_an_id_and_a_name_with_only_a_space_between(tmp_path):
    expected = [("007", "Ada Prova"), ("S002", "Eva Finta")]
    assert people(tmp_path, "007 Ada Prova\nS002 Eva Finta") == expected


def test_a_list_of_names_with_some_emails(tmp_path):
    expected = [("ada@example.org", "Ada Prova"), ("eva-finta", "Eva Finta")]
    assert people(tmp_path, "Ada Prova <ada@example.org>\nEva Finta") == expected


def test_an_id_with_a_space_is_not_taken_for_a_footer(tmp_path):
    assert people(tmp_path, "id,name\n7,Ada\n2026 001,") == [("7", "Ada"), ("2026 001", "")]


def test_a_list_of_ids(tmp_path):
    assert people(tmp_path, "007\nS2\n") == [("007", ""), ("S2", "")]


def test_an_id_stored_as_a_number_has_no_decimals(tmp_path):
    assert people(tmp_path, xlsx([["id", "name"], [123456789012, "Ada"]])) == [
        ("123456789012", "Ada")
    ]


def test_an_unquoted_comma_in_the_last_column(tmp_path):
    assert people(tmp_path, "id,name\n1,Prova, Ada") == [("1", "Prova, Ada")]


def test_unknown_titles_are_named_with_options(tmp_path):
    text = "Kennung;Person\n007;Ada Prova\n"
    with pytest.raises(QuizgenError, match="--id-column and --name-column"):
        roster(tmp_path, text)
    assert people(tmp_path, text, id_column="kennung", name_column="Person") == [
        ("007", "Ada Prova")
    ]
    with pytest.raises(QuizgenError, match="Did you mean 'Kennung'"):
        roster(tmp_path, text, id_column="Kenung")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("id,name\n7,Ada\n\n8,Eva\n7,Ugo", "the id '7' is in row 2 and in row 5"),
        ("Ada Prova\nada prova", "the name 'ada prova' is in row 1 and in row 2"),
        ("name,born\nAda,2001\nAda,2004", "the name 'Ada' is in row 2 and in row 3"),
        ("id,name\n7,Ada\n,Eva", ":3: 'Eva' has no id"),
        ("id,name\n", "no students"),
        ("name,id\nProva, Ada,7", ":2: this row has 3 cells"),
        ("id,id,name\n1,2,Ada", "--id-column"),
        ("id,name\n1.23457E+11,Ada", "a spreadsheet has changed this id"),
        (xlsx([["id"], [(date(2026, 3, 1), "d-mmm")]]), "a spreadsheet has changed this id"),
        ("id,name\n1," + "a" * 201, "longer than 200"),
        ("title: Exam\nexercises:\n  - radii", "is not a name"),
    ],
    ids=range(11),
)
def test_errors(tmp_path, content, cause):
    with pytest.raises(QuizgenError, match=cause):
        roster(tmp_path, content)
