"""class.csv and course.yaml, after other programs have had them."""

import csv
import html
import io
import zipfile
from dataclasses import replace

import pytest

from quizgen.course import backup, members, storage
from quizgen.course.classlist.mangling import is_mangled
from quizgen.course.model import load_course, set_language
from quizgen.errors import QuizgenError
from quizgen.exam.students import Student
from tests.desk.courses import add_exam, answer, book, enrol, field, finished, upload

PEOPLE = [
    Student("00001", "Niccolò Prova", "n@example.org"),
    Student("123456789012", "李 Finto", "l@example.org"),
    Student("123456789013", "Esempio, Carla", "c@example.org"),
    Student("3-4", "Dario Inventato"),
]
FROM_EXCEL = ["1", "1.23457E+11", "1.23457E+11", "04-Mar"]
LATE = Student("9", "Elsa Tardi")


@pytest.fixture
def course(folder):
    """Niccolò has full marks and extra time, and Dario has left."""
    enrol(folder, PEOPLE)
    with members.edited(load_course(folder)) as everyone:
        everyone[0] = replace(everyone[0], extra_time=25, large_print=True, excused=("quiz",))
        everyone[3] = replace(everyone[3], withdrawn=True)
    answer(add_exam(folder, students=PEOPLE), "00001", right=["1a", "1b"])
    return load_course(folder)


def rows_of(course):
    return list(csv.reader(io.StringIO(course.class_file.read_text("utf-8-sig"))))


def save(course, rows, encoding="utf-8", **style):
    text = io.StringIO()
    csv.writer(text, **style).writerows(rows)
    course.class_file.write_bytes(text.getvalue().encode(encoding, "replace"))


def with_cells(rows, **cells):
    """As in `A2="7"`."""
    for at, text in cells.items():
        rows[int(at[1:]) - 1][ord(at[0]) - ord("A")] = text
    return rows


def through_excel(rows):
    return with_cells(rows, **{f"A{n}": text for n, text in enumerate(FROM_EXCEL, 2)})


def standing(course):
    return {m.id: m for m in members.members(course)}, dict(members.link_tokens(course))


def shown(client, address="/class"):
    return html.unescape(client.get(address).text)


def decide(client, deed):
    return client.post(f"/class/{deed}", data={"seen": field(client.get("/class"), "seen")})


ITALIAN = ["Matricola", "NOME", "E-mail", "Stato", "Tempo in più", "Caratteri grandi", "Esonero"]
HARMLESS = {
    "Excel's ids": lambda c, rows: save(c, through_excel(rows), "cp1252", delimiter=";"),
    "and no links": lambda c, rows: save(c, [row[:-1] for row in through_excel(rows)], "cp850"),
    "sorted": lambda c, rows: save(c, [r[::-1] for r in [rows[0], *rows[:0:-1]]], "utf-16"),
    "Italian": lambda c, rows: save(c, [[*ITALIAN, " Was", "Link "], *rows[1:]], "mac_roman"),
    "no grants": lambda c, rows: save(
        c, [r[:3] for r in through_excel(rows)], quoting=csv.QUOTE_ALL
    ),
    "no ids": lambda c, rows: save(c, [row[1:] for row in rows], delimiter="\t"),
    "respelt": lambda c, rows: save(
        c, with_cells(rows, A2="1.0", E2="25.0", F2="VERO", D5="withdrawn.", I3="")
    ),
    "in one column": lambda c, _: save(
        c, [[line] for line in c.class_file.read_text("utf-8-sig").splitlines()], delimiter=";"
    ),
}


@pytest.mark.parametrize("edit", HARMLESS)
def test_a_harmless_edit_changes_nobody(course, edit):
    before = standing(course)
    HARMLESS[edit](course, rows_of(course))
    assert standing(course) == before
    members.add(course, LATE)
    course.private.joinpath("class.json").unlink()
    assert standing(course)[0] == before[0] | {"9": members.members(course)[-1]}


DOUBTFUL = {
    "Cell E2. The extra time of Niccolò Prova is '0.25'": lambda r: with_cells(r, E2="0.25"),
    "Cell D5. The status of Dario Inventato is 'gone?'": lambda r: with_cells(r, D5="gone?"),
    "Cell A2. Niccolò Prova (00001) has no id": lambda r: with_cells(r, A2=""),
    "Cell A2. The id 'CON #2' ends in #": lambda r: with_cells(r, A2="CON #2"),
    "Cell I2. The link of Niccolò Prova (00001) was changed": lambda r: with_cells(r, I2="x"),
    "which is the id of Dario Inventato": lambda r: with_cells(r, A2="3-4", A5="00001"),
    "has the name of Dario": lambda r: with_cells(r, B2=r[4][1], B5=r[1][1]),
    "has the link of Dario": lambda r: with_cells(r, I2=r[4][8], I5=r[1][8]),
    "Niccolò Prova (00001) has no row": lambda r: with_cells(r, A2="8", B2="Zeno Altro", C2=""),
    "Row 5. The row of Dario Inventato (3-4) stops": lambda r: [*r[:4], r[4][:2]],
    "Cell A6. '00001' is already the id of Niccolò": lambda r: [
        *r,
        [r[1][0], "Zeno Altro", *r[1][2:]],
    ],
    "The file is empty or gone": lambda r: [],
    "cannot be read as a class list": lambda r: [["\1\2\3\4"]],
}


@pytest.mark.parametrize("said", DOUBTFUL)
def test_the_course_goes_on_while_a_doubtful_edit_is_put_to_the_instructor(course, client, said):
    before, grades = standing(course), book(client)
    save(course, DOUBTFUL[said](rows_of(course)))
    edited = course.class_file.read_bytes()
    assert (standing(course), book(client)) == (before, grades)
    assert said in shown(client).replace("</b>", "")
    assert "waits for you" in shown(client, "/term")

    late = members.add(course, LATE)
    assert course.class_file.read_bytes() == edited
    decide(client, "put-back")
    assert [row[0] for row in rows_of(course)[1:]] == [*before[0], "9"]
    assert members.members(course) == (*before[0].values(), late)
    assert [path.read_bytes() for path in course.private.glob("removed/*/class.csv")] == [edited]
    assert "class-file" not in shown(client)


def test_accepting_withdraws_whoever_has_a_sheet_and_keeps_the_desks_changes(course, client):
    members.add(course, Student("8", "Zeno Senza"))
    rows = rows_of(course)
    save(course, rows[:-1])
    stale = field(client.get("/class"), "seen")
    save(course, [rows[0], *with_cells(rows, E3="50")[2:-1]])
    assert client.post("/class/accept", data={"seen": stale}).status_code == 409
    members.add(course, LATE)

    decide(client, "accept")
    assert {row[0]: row[3:5] for row in rows_of(course)[1:]} == {
        "00001": ["withdrawn", "25"],
        "123456789012": ["", "50"],
        "123456789013": ["", ""],
        "3-4": ["withdrawn", ""],
        "9": ["", ""],
    }


def test_an_id_corrected_by_hand_keeps_marks_and_link_and_a_copied_row_gets_neither(course, client):
    (token, niccolo), grades = next(iter(members.link_tokens(course).items())), book(client)
    rows = rows_of(course)
    save(course, [rows[0], ["8", "Zeno Altro", "", *rows[1][3:]], *with_cells(rows, A2="77")[1:]])
    assert members.link_tokens(course)[token] == replace(
        niccolo, student=replace(niccolo.student, id="77"), former_ids=("00001",)
    )
    assert list(book(client)[1].values())[1:] == list(grades[0].values())[1:]
    assert len(members.link_tokens(course)) == 4


def test_a_file_that_holds_more_than_the_class_is_taken_but_not_rewritten(course, client):
    save(course, [*with_cells(rows_of(course), E3="10"), ["Total", "", "", "", "35"]])
    edited = course.class_file.read_bytes()
    members.add(course, LATE)
    assert [m.extra_time for m in members.members(course)] == [25, 10, 0, 0, 0]
    assert course.class_file.read_bytes() == edited
    assert "'Total 35' is not a student" in shown(client)


def test_a_row_that_is_repeated_exactly_is_taken_once(course, client):
    before, rows = standing(course), rows_of(course)
    save(course, [*rows, rows[1]])
    assert "The row of 'Niccolò Prova' repeats row 2, and is taken once." in shown(client)
    assert standing(course) == before


def test_changes_on_the_desk_and_in_excel_are_merged(course, client, monkeypatch):
    def locked(path, content, saving=storage.save):
        if path == course.class_file:
            raise QuizgenError("permission denied.")
        return saving(path, content)

    rows, old = rows_of(course), members.members(course)[0]
    monkeypatch.setattr(storage, "save", locked)
    members.change(course, old, replace(old, link="replaced"), old.version)
    assert "does not have the latest changes" in shown(client, "/term")
    save(course, with_cells(through_excel(rows), E2="50"))
    assert members.members(course)[0] == replace(old, link="replaced", extra_time=50)


def test_ids_mangled_before_a_list_was_kept_are_found_on_the_sheets(course, client, tmp_path):
    before, grades = standing(course), book(client)
    backup.write_backup(course, tmp_path / "new.zip")
    save(course, through_excel(rows_of(course)))
    with (
        zipfile.ZipFile(tmp_path / "new.zip") as new,
        zipfile.ZipFile(old := io.BytesIO(), "w") as z,
    ):
        for name in set(new.namelist()) - {".desk/class.json"}:
            z.writestr(
                name, course.class_file.read_bytes() if name == "class.csv" else new.read(name)
            )
    members.add(course, LATE)
    upload(client, "/settings/restore", old.getvalue(), "old.zip")
    assert (standing(course), book(client)) == (before, grades)
    assert "waits for you" not in shown(client, "/term")


@pytest.mark.parametrize("listed", ["1", "00001"])
def test_sheets_made_under_a_mangled_id_are_hers_too(course, client, listed):
    meanwhile = Student("1", "Niccolò Prova")
    add_exam(course.folder, "later", students=[meanwhile])
    answer(add_exam(course.folder, "twice", students=[meanwhile, PEOPLE[0]]), "1", right=["1a"])
    save(course, with_cells(rows_of(course), A2=listed))
    course.private.joinpath("class.json").unlink()
    niccolo = members.members(load_course(course.folder))[0]
    assert (niccolo.id, niccolo.former_ids) == ("00001", ("1",))
    assert book(client)[0]["Twice (/2)"] == "1"
    assert client.get("/assessments/twice/results/grades.csv").text.count("\n00001,") == 1


def test_a_backup_holds_the_last_good_list(course, client, tmp_path):
    before = standing(course)
    course.class_file.unlink()
    backup.write_backup(course, tmp_path / "backup.zip")
    decide(client, "accept")
    upload(client, "/settings/restore", (tmp_path / "backup.zip").read_bytes(), "backup.zip")
    assert standing(course) == before


def take_in(client, ids, people=PEOPLE):
    lines = [f"{who};{each.name}" for who, each in zip(ids, people, strict=True)]
    content = "\n".join(["Matricola;Nome", *lines]).encode()
    sent = client.post("/class/lists", data={"file": (io.BytesIO(content), "list.csv")})
    return finished(client, client.post(sent.location, data={"withdraw": "on"}))


def test_columns_changed_in_the_preview_are_shown_before_anyone_is_added(folder, client):
    content = b"Matricola;Nome;Tessera\n1;Ada Prova;A7\n"
    preview = client.post("/class/lists", data={"file": (io.BytesIO(content), "a.csv")}).location
    form = {"id": 2, "name": 1, "shown": field(client.get(preview), "shown")}
    again = client.post(preview, data=form, follow_redirects=True)
    assert (members.members(load_course(folder)), "Nobody was added" in again.text) == ((), True)
    client.post(again.request.full_path, data=form | {"shown": field(again, "shown")})
    assert [member.id for member in members.members(load_course(folder))] == ["A7"]


def test_an_uploaded_list_finds_the_same_students(course, client):
    before = standing(course)
    assert take_in(client, FROM_EXCEL).status_code == 200
    assert standing(course) == before
    assert "marks an attempt" in take_in(client, ["CON #2"], [LATE]).text
    assert standing(course) == before


def test_the_original_list_mends_ids_that_no_sheet_remembers(folder, client):
    course = load_course(folder)
    rows = [[who, each.name, ""] for who, each in zip(FROM_EXCEL, PEOPLE, strict=True)]
    save(course, [["student id", "name", "status"], *rows])
    tokens = list(members.link_tokens(course))
    take_in(client, [each.id for each in PEOPLE])
    found = {token: member.id for token, member in members.link_tokens(course).items()}
    assert found == dict(zip(tokens, (each.id for each in PEOPLE), strict=True))


def test_a_spreadsheets_work_is_told_from_a_correction():
    mangled = [
        *(("7001", "7001.0"), ("7001", "7,001"), ("7001", "7.001,00"), ("12E3", "1.20E+04")),
        *(("123456789012", "1,23457E+11"), ("123456789012", "123457000000")),
        *(("1234567890123456", "1234567890123450"), ("MAR1", "01/03/2026"), ("1-2", "02-gen")),
        *(("2021/03", "Mar-21"), ("1-2", "46024"), ("Niccolò", "NiccolÃ²")),
    ]
    corrected = [
        *(("7001", "07001"), ("7001", "7002"), ("7001", "7000"), ("1-2", "1-3"), ("Zoë", "Zoe")),
        *(("123456789012", "123456789010"), ("123456789012", "1.23458E+11")),
        *(("2021-001", "2021-01"), ("12-34", "34-12"), ("7.1", "71")),
    ]
    assert [(was, now) for was, now in mangled + corrected if is_mangled(now, was)] == mangled


YAML = "title:\tCaffè\t# mine\nterm:\n\tout_of: 30\ngroups:\n\tA:\n\t\tweight: 2"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_course_yaml_is_read_and_edited_as_notepad_saves_it(folder, encoding):
    (folder / "course.yaml").write_bytes(YAML.replace("\n", "\r\n").encode(encoding))
    set_language(load_course(folder), "it")
    course = load_course(folder)
    assert (course.title, course.scale.out_of, course.groups["A"].weight) == ("Caffè", 30, 2)
    assert (course.language, "# mine" in course.file.read_text("utf-8")) == ("it", True)


def test_a_tab_that_could_mean_two_things_is_named(folder):
    (folder / "course.yaml").write_text("title: T\nassessments:\n  a:\n    kind: exam\n\tgroup:\n")
    with pytest.raises(QuizgenError, match=r":5: .*not tabs"):
        load_course(folder)
