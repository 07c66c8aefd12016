import csv
import statistics
from pathlib import Path

import openpyxl
import pytest

from quizgen.exam import log
from quizgen.exam.store import ExamStore
from tests.support.samples import BOX, answers_file, box_exam, graded, read_key, write, write_table


def logged():
    with ExamStore(Path("out")) as store:
        return [(answer.student, answer.label, answer.typed) for answer in log.answer_log(store)]


def area_of(student):
    return read_key("out")[int(student) - 1]["exercises"][0]["questions"][0]["value"]


def typed(cli, *files):
    return graded(cli, *files)["001"]["answers"]["1a"]["typed"]


def test_grades_are_on_the_exam_s_scale_and_absent_is_not_zero(cli):
    keys = box_exam(cli, settings="grade: {out_of: 30, pass: 18, round_to: 1}\n", students=4)
    answers = {"001": keys["001"], "002": {"1b": keys["002"]["1b"]}, "003": {"1a": "1"}}
    assert "3 graded, 1 absent, 1 passed" in cli("grade", "out", answers_file(answers), "--no-pdf")
    with Path("out/grades.csv").open(encoding="utf-8-sig") as file:
        rows = [(row["id"], row["grade"], row["status"]) for row in csv.DictReader(file)]
    assert rows == [
        ("001", "30", "passed"),
        ("002", "10", "failed"),
        ("003", "0", "failed"),
        ("004", "", "absent"),
    ]
    assert [cell.value for cell in openpyxl.load_workbook("out/grades.xlsx").active["E"]] == [
        *("grade", 30, 10, 0, None)
    ]


def test_six_sixths_are_full_marks(cli):
    steps = "".join(f"  s{n}: {{ask: Q, formula: {n}, tolerance: 0}}\n" for n in range(6))
    write("six.yaml", f"title: T\nstatement: S\nsteps:\n{steps}")
    write("exam.yaml", "title: T\nexercises: [{use: six.yaml, points: 1}]\ngrade: {rounding: down}")
    cli("generate", "exam.yaml", "--count", 1, "--out", "out", "--no-pdf")
    answers = {"001": {f"1{letter}": n for n, letter in enumerate("abcdef")}}
    assert graded(cli, answers_file(answers))["001"]["grade"] == 1


def test_an_unknown_student_is_reported_and_stops_nobody(cli):
    keys = box_exam(cli)
    result = cli.run("grade", "out", answers_file({"0O2": keys["002"], **keys}), "--no-pdf")
    assert result.exit_code == 0
    assert "NOT TAKEN IN: answers.csv:2" in result.stderr
    assert "3 graded" in result.stdout


def test_a_dry_run_and_a_bad_file_store_nothing(cli):
    keys = box_exam(cli)
    assert graded(cli, answers_file(keys), "--dry-run")["001"]["points"] == 3
    assert "gone.csv" in cli.error("grade", "out", "answers.csv", "gone.csv", "--no-pdf")
    assert (logged(), Path("out/grades.csv").exists()) == ([], False)


class TestTakingIn:
    @pytest.fixture(autouse=True)
    def _exam(self, cli):
        box_exam(cli)
        graded(cli, answers_file({"001": {"1a": "1"}}, "a.csv"))

    def test_a_later_answer_replaces_an_earlier_one_and_both_stay(self, cli):
        assert typed(cli, answers_file({"001": {"1a": "2"}}, "b.csv")) == "2"
        assert logged() == [("001", "1a", "1"), ("001", "1a", "2")]
        assert cli("log", "out", "001").count("file:") == 2

    def test_the_same_file_again_changes_nothing_under_any_name(self, cli):
        graded(cli, answers_file({"001": {"1a": "2"}}, "b.csv"))
        assert typed(cli, "a.csv", answers_file({"001": {"1a": "1"}}, "copy of a.csv")) == "2"
        assert len(logged()) == 2

    @pytest.mark.parametrize("name", ["a.csv", "a (1).csv"])
    def test_a_grown_file_does_not_undo_what_was_settled(self, cli, name):
        cli("answer", "out", "001", "1a", "5")
        assert typed(cli, answers_file({"001": {"1a": "1"}, "002": {"1a": "9"}}, name)) == "5"
        assert logged()[-1] == ("002", "1a", "9")

    def test_files_of_one_name_in_two_folders_are_two_files(self, cli):
        Path("later").mkdir()
        graded(cli, answers_file({"001": {"1a": "2"}}, "later/a.csv"))
        assert typed(cli, "a.csv") == "2"

    def test_force_puts_a_file_back_after_a_wrong_one(self, cli):
        graded(cli, answers_file({"001": {"1a": "2", "1b": "2"}}, "wrong.csv"))
        right = answers_file({"001": {"1a": "1", "1b": ""}}, "a.csv")
        marks = graded(cli, right, "--force")["001"]["answers"]
        assert (marks["1a"]["typed"], marks["1b"]["verdict"], len(logged())) == ("1", "blank", 5)

    @pytest.mark.parametrize("name", ["out/grades.csv", "out/grades.xlsx", "out"])
    def test_grades_are_not_taken_for_answers(self, cli, name):
        assert name in cli.error("grade", "out", name, "--no-pdf")
        assert len(logged()) == 1

    def test_a_filled_workbook_is_not_passed_over_in_silence(self, cli):
        workbook = openpyxl.load_workbook("out/answers.xlsx")
        workbook.active["C3"] = "5"
        workbook.save("out/answers.xlsx")
        assert "not taken in" in cli.run("grade", "out", "a.csv", "--no-pdf").stderr
        graded(cli)
        assert "not taken in" not in cli.run("grade", "out", "a.csv", "--no-pdf").stderr

    def test_a_cell_can_be_changed_and_changed_back(self, cli):
        assert [typed(cli, answers_file({"001": {"1a": n}}, "a.csv")) for n in "21"] == ["2", "1"]

    def test_a_blank_cell_erases_nothing_and_says_so(self, cli):
        table = answers_file({"001": {"1a": "", "1b": "3"}}, "a.csv")
        assert "1 stored answers stay" in cli.run("grade", "out", table, "--no-pdf").stderr
        assert typed(cli) == "1"

    def test_every_submission_is_logged_and_the_last_counts(self, cli):
        rows = [("student", "1a", "1b"), ("001", "7", "8"), ("001", "9", "")]
        marks = graded(cli, write_table("form.csv", rows))["001"]["answers"]
        assert (marks["1a"]["typed"], marks["1b"]["typed"], len(logged())) == ("9", "8", 4)


def test_an_unreadable_answer_waits_for_a_person(cli):
    keys = box_exam(cli)
    summary = cli("grade", "out", answers_file({"001": {"1a": "12 or 13"}}), "--no-pdf")
    assert "provisional" in summary
    assert "more than one number" in summary
    cli("answer", "out", "001", "1a", keys["001"]["1a"])
    assert (graded(cli)["001"]["points"], graded(cli)["001"]["provisional"]) == (2, False)


def test_grades_that_the_instructor_edited_are_kept(cli):
    graded(cli, answers_file(box_exam(cli)))
    graded(cli)
    assert not Path("out/grades-edited.csv").exists()
    Path("out/grades.csv").write_text("my notes")
    graded(cli)
    assert Path("out/grades-edited.csv").read_text() == "my notes"


def test_the_report_s_statistics(cli):
    keys = box_exam(cli, students=5)
    right = {"001": "ab", "002": "ab", "003": "a", "004": "", "005": ""}
    answers = {
        who: {label: text if label[1] in right[who] else "1" for label, text in keys[who].items()}
        for who in keys
    }
    graded(cli, answers_file(answers))
    report = Path("out/report.html").read_text("utf-8")
    correlation = statistics.correlation([1, 1, 1, 0, 0], [1, 1, 0, 0, 0])
    assert all(text in report for text in (">60%<", ">40%<", f">{correlation:.2f}<", "<svg"))
    assert not any(text in report for text in ("<script", "<link", "src=", "url("))


class TestCorrections:
    @pytest.fixture(autouse=True)
    def _exam(self, cli):
        self.keys = box_exam(cli)
        answers = {"001": {"1a": area_of("001") + 1, "1b": "5"}, "002": self.keys["002"]}
        graded(cli, answers_file(answers))

    def regrade(self, cli, *arguments):
        return cli("regrade", "out", *arguments, "--no-pdf")

    def test_changes_are_listed_before_they_are_applied(self, cli):
        listing = self.regrade(cli, "--tolerance", "1a=2")
        assert "1a: wrong 0/2 → correct 2/2" in listing
        assert "1 mark(s) change" in listing
        assert graded(cli)["001"]["points"] == 0
        self.regrade(cli, "--tolerance", "1a=2", "--yes")
        assert graded(cli)["001"]["points"] == 2

    @pytest.mark.parametrize("arguments", [(), ("box.yaml",), ("--formula", "1a=w * d + 1")])
    def test_a_formula_is_fixed_and_the_givens_stay(self, cli, arguments):
        before = read_key("out")[0]["exercises"][0]
        write("box.yaml", BOX.replace("w * d", "w * d + 1").replace("[10, 90]", "[1, 2]"))
        self.regrade(cli, *arguments, "--yes")
        after = read_key("out")[0]["exercises"][0]
        assert after["given"] == before["given"]
        assert after["questions"][0]["value"] == before["questions"][0]["value"] + 1
        assert [graded(cli)[who]["answers"]["1a"]["points"] for who in ("001", "002")] == [2, 0]

    def test_a_voided_question_counts_for_nobody_until_restored(self, cli):
        self.regrade(cli, "--void", "1a", "--yes")
        assert (graded(cli)["002"]["points"], graded(cli)["002"]["max_points"]) == (1, 1)
        assert "at least one question" in cli.error("regrade", "out", "--void", "1b")
        self.regrade(cli, "--restore", "1a", "--yes")
        assert graded(cli)["002"]["points"] == 3

    def test_an_override_survives_regrading(self, cli):
        cli("override", "out", "001", "1b", "0,5", "--reason", "Right method")
        self.regrade(cli, "--tolerance", "1b=1", "--yes")
        mark = graded(cli)["001"]["answers"]["1b"]
        assert (mark["points"], mark["note"]) == (0.5, "Mark set by the instructor: Right method")
        assert graded(cli, answers_file({"001": {"1b": "6"}}, "late.csv"))["001"]["provisional"]
        cli("override", "out", "001", "1b", "--clear")
        assert graded(cli)["001"]["points"] == 0

    def test_an_override_keeps_its_share_when_points_change(self, cli):
        cli("override", "out", "001", "1a", "2", "--reason", "Right method")
        write("exam.yaml", "title: Boxes\nseed: 7\nexercises: [{use: box.yaml, points: 30}]\n")
        self.regrade(cli, "--yes")
        assert graded(cli)["001"]["answers"]["1a"]["points"] == 20

    def test_a_negative_answer_can_be_entered(self, cli):
        assert "'-4,48 m^2' is wrong" in cli("answer", "out", "001", "1a", "-4,48 m^2")

    @pytest.mark.parametrize(
        ("arguments", "message"),
        [
            (("override", "out", "001", "1b", "2", "--reason", "x"), "worth from 0 to 1"),
            (("override", "out", "001", "1b", "1"), "needs a reason"),
            (("override", "out", "1", "1b", "1", "--reason", "x"), "Did you mean '001'"),
            (("answer", "out", "001", "1c", "5"), "no question '1c'"),
            (("regrade", "out", "--formula", "1a=w * e"), "unknown name 'e'"),
            (("regrade", "out", "--formula", "1a=sqrt(-w)"), "not a finite number"),
            (("regrade", "out", "--void", "9z"), "no question '9z'"),
        ],
    )
    def test_bad_corrections_are_refused(self, cli, arguments, message):
        assert message in cli.error(*arguments)

    def test_what_was_printed_cannot_be_changed(self, cli):
        write("box.yaml", BOX.replace("unit: m^2", "unit: cm^2"))
        assert "the sheets are printed. See area" in cli.error("regrade", "out", "--yes")


def test_gradebooks_hold_the_grades(cli):
    keys = box_exam(cli, settings="grade: {out_of: 30}\n")
    graded(cli, answers_file({"001": {"1a": keys["001"]["1a"]}}))
    for system in ("moodle", "canvas"):
        cli("export", f"{system}-grades", "out")
        with Path(f"out/grades-{system}.csv").open(encoding="utf-8-sig") as file:
            last = list(csv.reader(file))[-1]
        assert "001" in last
        assert float(last[-1]) == 20
