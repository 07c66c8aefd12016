import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from quizgen import limits
from quizgen.errors import QuizgenError
from quizgen.tables import archives
from tests.tables.samples import answers, ods, people, rewritten, roster, xls, xlsx, zipped

ROWS = [["id", "name"], ["007", "Niccolò Prova"], ["S2", "Zoë Müßig"]]
PEOPLE = [("007", "Niccolò Prova"), ("S2", "Zoë Müßig")]
TEXT = "id,name\n007,Niccolò Prova\nS2,Zoë Müßig\n"
SHEET = "xl/worksheets/sheet1.xml"

SAVED_AS = {
    **{
        name: TEXT.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252")
    },
    **{f"separator {mark!r}": TEXT.replace(",", mark) for mark in ";\t|:"},
    "CRLF": TEXT.replace("\n", "\r\n"),
    "CR": TEXT.replace("\n", "\r"),
    "declared separator": "sep=;\n" + TEXT.replace(",", ";"),
    "titles": "Class list; June, 2026\n\nStudents\n" + TEXT,
    "empty rows": "\n" + TEXT.replace("\n", "\n,\n\n"),
    "case and spaces": ' ID , NAME \n 007 , "Niccolò  Prova" \n\xa0S2,Zoë Müßig\u200b',
    "split accents": TEXT.replace("ò", "o\u0300"),
    "text formula": TEXT.replace("007", '="007"'),
    "html": "<table><tr><th>id<th>name<tr><td>007<td><p>Niccol&ograve; Prova</p>"
    "<tr><td>S2</td><td>Zoë Müßig</td></tr></table>",
    "xlsx": xlsx(ROWS),
    "xlsx, padded number": xlsx([ROWS[0], [(7, "000"), "Niccolò Prova"], ROWS[2]]),
    "xlsx, after notes": xlsx(ROWS, notes=[["Bring a calculator"]]),
    "xls": xls([["Title"], [], *ROWS]),
    "ods": ods(ROWS),
}


@pytest.mark.parametrize("way", SAVED_AS)
def test_a_table_reads_the_same_however_it_was_saved(tmp_path, way):
    assert people(tmp_path, SAVED_AS[way]) == PEOPLE


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        ("Łukasz Próbny", "cp1250"),
        ("Jiří Zkušební", "cp1250"),
        ("Иван Пробный", "cp1251"),
        ("Niccolò Prova", "mac-roman"),
        ("Niccolò Prova", "cp850"),
        ("José Prueba", "mac-roman"),
    ],
)
def test_another_code_page_asks_for_the_option(tmp_path, name, encoding):
    content = f"id,name\n1,{name}\n".encode(encoding)
    with pytest.raises(QuizgenError, match=r"table.csv:2: .*--encoding"):
        roster(tmp_path, content)
    assert people(tmp_path, content, encoding=encoding) == [("1", name)]


@pytest.mark.parametrize("name", ["Nicolò D’Esempio", "João Conceição", "Søren Prøve", "ŠIME ÈRA"])
def test_western_names_need_no_option(tmp_path, name):
    assert people(tmp_path, f"id;name\n1;{name}\n".encode("cp1252")) == [("1", name)]


def test_several_likely_sheets_ask_for_the_option(tmp_path):
    content = xlsx(ROWS, June=[["id", "name"], ["9", "Eva Finta"]])
    with pytest.raises(QuizgenError, match=r"'June', 'main'.*--sheet"):
        roster(tmp_path, content)
    assert people(tmp_path, content, sheet="june") == [("9", "Eva Finta")]
    with pytest.raises(QuizgenError, match="Did you mean 'June'"):
        roster(tmp_path, content, sheet="Jun")


def test_a_named_separator_is_used(tmp_path):
    assert people(tmp_path, TEXT.replace(",", "#"), separator="#") == PEOPLE


@pytest.mark.parametrize(
    ("content", "options", "cause"),
    [
        (b"", {}, "no students"),
        (b"%PDF-1.7", {}, "a PDF"),
        (bytes(range(256)), {}, "not a table"),
        (xlsx(ROWS)[:900], {}, "damaged"),
        (xls(ROWS)[:900], {}, "damaged"),
        (zipped({"[Content_Types].xml": "", "word/document.xml": ""}), {}, "not a spreadsheet"),
        (TEXT, {"encoding": "rot13"}, "--encoding 'rot13' is not known"),
        (TEXT.encode("cp1252"), {"encoding": "utf-8"}, ":2: this line is not valid"),
        (TEXT, {"separator": "ab"}, "--separator"),
        ('id,name\n1,"Ada\n2,Eva\n', {}, ":2: a quotation mark"),
    ],
    ids=range(10),
)
def test_a_bad_file_names_the_cause(tmp_path, content, options, cause):
    with pytest.raises(QuizgenError, match=cause):
        roster(tmp_path, content, **options)


@pytest.mark.parametrize(
    "content",
    [
        rewritten(xlsx(ROWS), SHEET, b'r="B3"', b'r="XFD1048576"'),
        ods([*ROWS, [{"numbercolumnsrepeated": 9_000_000}, "far"]]),
    ],
    ids=["xlsx", "ods"],
)
def test_a_far_stray_cell_is_refused_before_memory_runs_out(tmp_path, content):
    with pytest.raises(QuizgenError, match="sheet 'main' spans more than the limit"):
        roster(tmp_path, content)


def test_far_formatting_is_not_a_stray_cell(tmp_path):
    far = b'<row r="1048576"><c r="XFD1048576" s="0"/></row></sheetData>'
    assert people(tmp_path, rewritten(xlsx(ROWS), SHEET, b"</sheetData>", far)) == PEOPLE
    assert people(tmp_path, ods([*ROWS, [{"numbercolumnsrepeated": 9_000_000}]])) == PEOPLE


def test_a_zip_bomb_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(archives, "UNPACKED_BYTES", 100_000)
    content = rewritten(xlsx(ROWS), SHEET, b"<sheetData>", b"<sheetData>" + b" " * 200_000)
    for read in (roster, answers):
        with pytest.raises(QuizgenError, match="unpacked, the file is larger"):
            read(tmp_path, content)


def test_too_many_cells_are_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "TABLE_CELLS", 5)
    for content in (TEXT, xls(ROWS)):
        with pytest.raises(QuizgenError, match="limit of 5 cells"):
            roster(tmp_path, content)


PIECES = ["id", "name", "student", "question", "answer", "Timestamp", "1a", "1b", "S2", "12", "à"]


@settings(
    derandomize=True,
    deadline=None,
    max_examples=200,
    suppress_health_check=[HealthCheck.function_scoped_fixture],
)
@given(st.lists(st.sampled_from([*PIECES, *',,,;\t\n\n": \0']), max_size=30).map("".join))
def test_any_text_gives_a_result_or_an_error_with_its_place(tmp_path, text):
    for read in (roster, answers):
        try:
            read(tmp_path, text)
        except QuizgenError as error:
            assert error.place.file.endswith("table.csv")
