import shutil
from collections import Counter
from pathlib import Path

import openpyxl
import pytest

from tests.support.samples import (
    BOX,
    HANDOUT_EXAM,
    answers_file,
    box_exam,
    graded,
    pdf_pages,
    printed_keys,
    read_key,
    write,
    write_table,
)


def generate(cli, *rows, out="out"):
    roster = write_table("roster.csv", [("id", "name"), *rows])
    return cli.run("generate", "exam.yaml", "--roster", roster, "--out", out, "--no-pdf")


def test_the_printed_key_gets_full_marks_and_a_neighbour_s_does_not(cli):
    cli("generate", HANDOUT_EXAM, "--count", 30, "--out", "out", "--no-pdf")
    keys = printed_keys("out")
    own = graded(cli, answers_file(keys), "--dry-run")
    assert {(student["points"], student["grade"]) for student in own.values()} == {(30, 30)}
    shifted = dict(zip(keys, [*list(keys.values())[1:], keys["001"]], strict=True))
    for student in graded(cli, answers_file(shifted)).values():
        assert sum(mark["verdict"] == "correct" for mark in student["answers"].values()) <= 1
        assert student["points"] < 18


def test_key_json_has_the_documented_shape(cli):
    box_exam(cli)
    (exercise,) = read_key("out")[0]["exercises"]
    area = exercise["given"]["w"] * exercise["given"]["d"]
    assert exercise["id"] == "box"
    assert exercise["questions"][0] == {
        "label": "1a",
        "step": "area",
        "value": pytest.approx(area),
        "printed": f"{area:.3f} m²",
        "tolerance": 0.01,
        "points": 2,
    }


def test_a_variant_depends_only_on_seed_id_and_place(cli):
    box_exam(cli)
    generate(cli, ("x", "X"), ("003", "C"), ("001", "A"), out="other")
    assert printed_keys("other")["001"] == printed_keys("out")["001"] != printed_keys("out")["002"]


def test_without_a_seed_each_exam_differs(cli):
    write("exam.yaml", "title: T\nexercises: [clairaut]\n")
    generate(cli, ("1", "A"), out="a"), generate(cli, ("1", "A"), out="b")
    assert printed_keys("a") != printed_keys("b")


def test_picks_are_distinct_and_spread(cli):
    entry = "{pick: 2, from: [pole-radii, equator-radii, clairaut], points: 5}"
    write("exam.yaml", f"title: T\nseed: 1\nexercises: [{entry}]\n")
    cli("generate", "exam.yaml", "--count", 60, "--out", "out", "--no-pdf")
    picks = Counter(tuple(e["id"] for e in student["exercises"]) for student in read_key("out"))
    assert len(picks) == 6
    assert all(first != second for first, second in picks)
    assert {s["points"] for s in graded(cli, answers_file(printed_keys("out"))).values()} == {10}


def test_two_picks_from_one_list_do_not_repeat(cli):
    entry = "{pick: 1, from: [pole-radii, clairaut]}"
    write("exam.yaml", f"title: T\nseed: 1\nexercises: [{entry}, {entry}]\n")
    cli("generate", "exam.yaml", "--count", 12, "--out", "out", "--no-pdf")
    assert {len({e["id"] for e in student["exercises"]}) for student in read_key("out")} == {2}


def test_a_roster_that_lost_its_zeros_adds_nobody_twice(cli):
    write("exam.yaml", "title: T\nexercises: [clairaut]\n")
    generate(cli, ("007", "Ada Prova")), generate(cli, ("7", "Ada Prova"), ("8", "Ugo Prova"))
    assert list(printed_keys("out")) == ["007", "8"]


def test_keys_that_cannot_be_written_in_the_boxes_are_refused(cli):
    write(
        "box.yaml", BOX.replace("w * d", "10^(-w / 5)").replace("tolerance: 0.01", "tolerance: 1%")
    )
    write("exam.yaml", "title: T\nexercises: [box.yaml]\n")
    assert "box.yaml:7: the keys of 'area' need" in generate(cli, ("1", "A")).stderr
    assert not Path("out").exists()


def test_late_students_change_nothing_that_was_printed_or_filled_in(cli):
    before = box_exam(cli, pdf=True, students=2)
    sheet = Path("out/sheets/001.pdf")
    stamp, first_print = sheet.stat().st_mtime_ns, pdf_pages("out/print.pdf")
    workbook = openpyxl.load_workbook("out/answers.xlsx")
    assert workbook.active["C2"].number_format == "@"
    workbook.active["C2"] = before["001"]["1a"]
    workbook.save("out/answers.xlsx")
    filled = Path("out/answers.xlsx").read_bytes()

    after = box_exam(cli, pdf=True, students=3, source=BOX.replace("w * d", "w * d + 1"))
    assert {who: after[who] for who in before} == before
    assert (sheet.stat().st_mtime_ns, Path("out/answers.xlsx").read_bytes()) == (stamp, filled)
    assert pdf_pages("out/print.pdf") == first_print + pdf_pages("out/print-added.pdf")
    assert pdf_pages("out/print-added.pdf") == pdf_pages("out/sheets/003.pdf")
    assert after["003"]["1a"] in " ".join(pdf_pages("out/key.pdf"))
    added = openpyxl.load_workbook("out/answers-added.xlsx").active
    assert [row[0].value for row in added] == ["student", "003"]
    assert graded(cli)["001"]["points"] == 2


def test_an_untouched_workbook_grows_with_the_class(cli):
    box_exam(cli, students=2), box_exam(cli, students=4)
    assert openpyxl.load_workbook("out/answers.xlsx").active.max_row == 5


def test_a_different_exam_cannot_take_over_the_folder(cli):
    before = box_exam(cli)
    write("exam.yaml", "title: Boxes\nseed: 8\nexercises: [box.yaml]\n")
    assert "holds a different exam" in generate(cli, ("9", "Z")).stderr
    Path("out/exam.db").unlink()
    assert "from another exam" in generate(cli, ("9", "Z")).stderr
    assert printed_keys("out") == before


def test_grading_needs_only_the_database(cli):
    keys = box_exam(cli)
    shutil.move("out/exam.db", "exam.db"), shutil.rmtree("out"), Path("box.yaml").unlink()
    Path("out").mkdir(), shutil.move("exam.db", "out")
    assert graded(cli, answers_file(keys))["002"]["points"] == 3


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (
            "exercises:\n  - clairot\n",
            "exam.yaml:3: unknown exercise 'clairot'. Did you mean 'clairaut'",
        ),
        ("exercises:\n  - gone.yaml\n", "exam.yaml:3: there is no file"),
        ("exercises: [clairaut]\nlanguage: ita\n", "exam.yaml:3: 'language' cannot be 'ita'"),
        ("exercises: [{pick: 2, from: [clairaut]}]\n", "exam.yaml:2: 'pick' must be"),
        ("exercises: [clairaut]\ngrade: {out_of: 10, pass: 18}\n", "exam.yaml:3: 'pass' is above"),
        ("exercises: []\n", "exam.yaml:2: the exam has no exercises"),
    ],
)
def test_a_bad_exam_gets_one_message_and_leaves_nothing(cli, text, message):
    write("exam.yaml", "title: T\n" + text)
    result = generate(cli, ("1", "A"))
    assert (result.exit_code, result.stderr.count("\n")) == (2, 1)
    assert message in result.stderr
    assert not Path("out").exists()


def test_the_user_s_own_folder_comes_before_the_bank(cli):
    write("exercises/clairaut.yaml", BOX)
    assert {"id": "clairaut", "title": "A box"} in cli.json("list")
    assert "area" in cli.json("solve", "clairaut")["steps"]
