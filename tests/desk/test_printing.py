"""What the Print tab offers as the class changes."""

from io import BytesIO
from zipfile import ZipFile

import openpyxl
import pypdfium2
import pytest

from quizgen.exam.store import ExamStore
from tests.desk.courses import add_exam, answer, enrol, field, finished
from tests.desk.test_class import change

PRINT = "/assessments/midterm/print"
NAMES = ("Ada", "Bruno", "Carla", "Dario")


@pytest.fixture
def made(client, folder):
    enrol(folder)
    exam = add_exam(folder)
    make(client)
    return exam


def make(client, **form):
    return finished(client, client.post(PRINT, data=form))


def add_dario(client):
    client.post("/class", data={"id": "7004", "name": "Dario Tardi", "email": ""})
    return make(client, sits=field(client.get(PRINT), "sits"))


def pages(client, name):
    return pypdfium2.PdfDocument(client.get(f"{PRINT}/{name}").data)


def text(client, name):
    return " ".join(page.get_textpage().get_text_range() for page in pages(client, name))


def named(client, name):
    whole = text(client, name)
    return [each for each in NAMES if each in whole]


def rows(workbook):
    return [row[0].value for row in openpyxl.load_workbook(workbook).active][1:]


def test_one_download_holds_what_changed_until_it_is_printed(client, folder, made):
    assert "changed.pdf" not in client.get(PRINT).text
    answer(made, "7001", right=["1a"])
    sat = (made / "sheets/7001.pdf").read_bytes()
    assert "print-added" not in add_dario(client).text
    change(client, folder, "7001", id="07001", name="Ada Provà")
    change(client, folder, "7002", name="Bruno Vero", large_print="on")
    for name in ("changed.pdf", "changed.pdf", "print.pdf"):
        width, height = pages(client, "changed.pdf")[0].get_size()
        assert width > height
        assert "Bruno Vero" in text(client, name)
        assert named(client, "changed.pdf") == ["Bruno", "Dario"]
        shown = field(make(client), "sheets")
    assert ZipFile(BytesIO(client.get(f"{PRINT}/sheets.zip").data)).read("07001.pdf") == sat

    change(client, folder, "7004", name="Dario Presto")
    client.post(f"{PRINT}/printed", data={"sheets": shown})
    assert named(client, "changed.pdf") == ["Dario"]
    # The newer sheet may be on paper by now, so going back needs printing too.
    change(client, folder, "7004", name="Dario Tardi")
    client.post(f"{PRINT}/printed", data={"sheets": field(client.get(PRINT), "sheets")})
    assert "changed.pdf" not in client.get(PRINT).text


@pytest.mark.parametrize("typed", ["", "12"])
def test_a_replaced_link_leaves_no_dead_code_on_a_sheet(client, folder, typed):
    enrol(folder)
    exam = add_exam(folder, more="hand_in_url: https://example.org\n")
    make(client)
    answer(exam, "7002", {"1a": typed})
    change(client, folder, "7002", new_link="on")
    assert sorted(path.name for path in exam.rglob("*.pdf")) == ["7001.pdf", "7003.pdf", "key.pdf"]
    make(client)
    change(client, folder, "7001", extra_time="25%")
    assert named(client, "print.pdf") == ["Ada", "Bruno", "Carla"]


def test_a_withdrawn_student_is_left_out_until_she_is_reinstated(client, folder, made):
    def holds(ids, names):
        make(client)
        assert named(client, "print.pdf") == named(client, "key.pdf") == names
        assert text(client, "key.pdf").startswith("Midterm")
        archive = ZipFile(BytesIO(client.get(f"{PRINT}/sheets.zip").data))
        assert archive.namelist() == [f"{who}.pdf" for who in ids]
        assert rows(BytesIO(client.get(f"{PRINT}/answers.xlsx").data)) == ids

    change(client, folder, "7001", withdrawn="on")
    assert client.get(f"{PRINT}/print.pdf").location == PRINT
    assert rows(made / "answers.xlsx") == ["7002", "7003"]
    holds(["7002", "7003"], ["Bruno", "Carla"])

    begun = openpyxl.load_workbook(made / "answers.xlsx")
    begun.active["C2"] = "12"
    begun.save(made / "answers.xlsx")
    change(client, folder, "7001")
    holds(["7001", "7002", "7003"], ["Ada", "Bruno", "Carla"])
    assert named(client, "changed.pdf") == ["Ada"]
    assert [rows(path) for path in made.glob("answers-added*")] == [["7001"]]

    for who in ("7001", "7002", "7003"):
        change(client, folder, who, withdrawn="on")
    assert "nothing to print" in make(client).text


def test_sheets_that_an_older_quizgen_offered_stay_on_offer(client, folder, made):
    add_dario(client)
    with ExamStore(made) as store, store.writing() as database:
        database.execute("DELETE FROM outputs WHERE file = 'printed versions'")
    change(client, folder, "7002", name="Bruno Vero")
    assert named(client, "changed.pdf") == ["Bruno", "Dario"]
