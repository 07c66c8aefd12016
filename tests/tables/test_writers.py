import io
from decimal import Decimal

import openpyxl
import pytest

from quizgen.exam.students import Student
from quizgen.tables.writers import blank_answers_xlsx, csv_bytes, xlsx_bytes
from tests.tables.samples import CLASS, LABELS, answers

ROWS = [["name", "grade"], ["Niccolò; jr", Decimal("27.50")], ["Eva", -1.5], ["Ugo", None]]


def load(content):
    return openpyxl.load_workbook(io.BytesIO(content))


def test_csv_for_an_italian_excel():
    expected = '\ufeffname;grade\r\n"Niccolò; jr";27,5\r\nEva;-1,5\r\nUgo;\r\n'
    assert csv_bytes(ROWS, decimal_mark=",").decode() == expected


def test_csv_numbers_are_plain():
    assert csv_bytes([[Decimal("3E+1"), 100, 1e-7]]) == b"\xef\xbb\xbf30,100,0.0000001\r\n"


@pytest.mark.parametrize("text", ["=1+1", "+39", "-2", "@x", " =1"])
def test_csv_text_cannot_become_a_formula(text):
    assert csv_bytes([[text]]).decode("utf-8-sig") == f"'{text}\r\n"


@pytest.mark.parametrize("text", ["=1+1", "{=1}", "-2", "007", "http://example.org", "<r>&</r>"])
def test_xlsx_text_stays_text(text):
    cell = load(xlsx_bytes({"s": [["title"], [text]]}))["s"]["A2"]
    assert (cell.value, cell.data_type, cell.hyperlink) == (text, "s", None)


def test_xlsx_has_numbers_a_frozen_header_and_room_for_text():
    sheet = load(xlsx_bytes({"grades": ROWS}))["grades"]
    assert [cell.value for cell in sheet["B"]] == ["grade", 27.5, -1.5, None]
    assert sheet.freeze_panes == "B2"
    assert sheet.column_dimensions["A"].width > len("Niccolò; jr")


def test_any_sheet_name_is_made_acceptable():
    book = load(xlsx_bytes({"a/b": ROWS, "A:B": ROWS, "x" * 40: ROWS}))
    assert book.sheetnames == ["a b", "A B 2", "x" * 31]


def test_the_blank_table_is_text_and_reads_back_clean(tmp_path):
    students = [*CLASS, Student("7", "Ada Prova"), Student("=1", "S2"), Student("s2")]
    content = blank_answers_xlsx(students, LABELS)
    assert {cell.number_format for row in load(content).active for cell in row} == {"@"}
    result = answers(tmp_path, content, students)
    assert result.notices == result.problems == ()
    assert [(e.student, e.label, e.typed) for e in result.entries] == [
        (student.id, label, "") for student in students for label in LABELS
    ]
