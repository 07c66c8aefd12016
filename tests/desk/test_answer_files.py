"""“Take these answers in?” does what it shows."""

from io import BytesIO

import openpyxl
import pytest

from quizgen.course.answer_preview import Choices, preview, take_in_as_shown
from quizgen.errors import QuizgenError
from quizgen.exam import decisions, log
from quizgen.exam.results import current_results
from quizgen.exam.store import ExamStore
from quizgen.tables.reader import TableOptions
from tests.desk.courses import FIELD, add_exam, answer, enrol, field, finished, upload

ANSWERS = "/assessments/midterm/answers"
NOT_YET = "Nothing was taken in yet"


@pytest.fixture
def made(folder):
    essay = "  why: {ask: Why a fence?, open: true, points: 3}\n"
    (folder / "exercises" / "field.yaml").write_text(FIELD + essay, "utf-8")
    enrol(folder)
    return add_exam(folder)


def drop(client, text):
    return upload(client, ANSWERS, text.encode(), "typed.csv")


def confirm(client, page, **ticks):
    form = {"seen": field(page, "seen"), "controls": "yes", **ticks}
    return finished(client, client.post(page.request.url, data=form))


def in_plain_sight(page):
    return page.text.partition("<details")[0]


def stored(made, who="7001"):
    with ExamStore(made) as store:
        return {label: a.typed for label, a in log.latest_answers(store).get(who, {}).items()}


def essay_mark(made):
    with ExamStore(made) as store:
        return current_results(store, "7001").students[0].marks["1c"].points


def test_a_tick_that_changes_the_outcome_is_previewed_and_then_applied(client, made):
    table = "id,1a,1c points\n7001,11,2\n"
    confirm(client, drop(client, table))
    with ExamStore(made) as store:
        decisions.settle_answer(store, "7001", "1a", "22")
    first = drop(client, table)
    assert "This file wins" in in_plain_sight(first)
    assert "I filled this file in myself" in in_plain_sight(first)
    second = confirm(client, first, force="on", marks="on")
    assert (second.status_code, stored(made), essay_mark(made)) == (409, {"1a": "22"}, 0)
    assert NOT_YET in second.text
    assert 'name="force" value="on" checked' in second.text
    assert "Done" in confirm(client, second, force="on", marks="on").text
    assert (stored(made), essay_mark(made)) == ({"1a": "11"}, 2)


def test_a_tick_that_was_taken_off_is_not_applied(client, made):
    confirm(client, drop(client, "id,1a,1b\n7001,11,6\n"))
    answer(made, "7001", {"1b": "5"})
    forced = client.get(drop(client, "id,1a,1b\n7001,11,6\n").request.url + "&force=on")
    confirm(client, confirm(client, forced))
    assert stored(made) == {"1a": "11", "1b": "5"}


def test_an_answer_given_since_the_preview_is_not_replaced_unseen(client, made):
    page, paths = drop(client, "id,1a\n7001,11\n"), [made / "received" / "typed.csv"]
    with ExamStore(made) as store:
        shown = preview(store, paths, Choices(TableOptions()))
        answer(made, "7001", {"1a": "22"})
        # As in a job that waited its turn.
        with pytest.raises(QuizgenError, match=NOT_YET):
            take_in_as_shown(store, paths, Choices(TableOptions()), shown)
    again = finished(client, client.post(page.request.url, data={"seen": field(page, "seen")}))
    assert NOT_YET in again.text and ">22<" in again.text
    assert stored(made) == {"1a": "22"}


@pytest.mark.parametrize("row", ["7001,,,\n", ",,,\n", ""])
def test_a_blanked_row_is_said_to_stay_and_can_be_removed_and_put_back(client, made, row):
    titles, ada, bruno = "id,1a,1b,1c points\n", "7001,11,12,2\n", "7002,21,,\n"
    drop(client, titles + ada + bruno)
    confirm(client, client.get(f"{ANSWERS}/check?file=typed.csv&marks=on"), marks="on")
    with ExamStore(made) as store:
        log.append_answers(store, [log.Answer("7002", "1b", "23", log.BROWSER)])
    page = drop(client, titles + row + bruno)
    assert "3 answers or marks stay" in in_plain_sight(page)
    assert 'name="erase"' in in_plain_sight(page)
    assert "3 answers or marks stayed" in confirm(client, page).text
    confirm(client, confirm(client, page, erase="on"), erase="on")
    assert (stored(made), essay_mark(made)) == ({"1a": "", "1b": ""}, 0)
    assert stored(made, "7002") == {"1a": "21", "1b": "23"}
    page = confirm(client, drop(client, titles + ada + bruno), marks="on")
    confirm(client, page, marks="on")
    assert (stored(made), essay_mark(made)) == ({"1a": "11", "1b": "12"}, 2)


def test_a_blank_row_does_not_remove_what_another_file_gave(client, made):
    other = [log.Answer("7002", label, "21", f"{log.FILE}other.csv") for label in ("1a", "1b")]
    with ExamStore(made) as store:
        log.append_answers(store, other)
    page = drop(client, "id,1a,1b\n7001,11,12\n7002,,\n")
    confirm(client, page, erase="on")
    assert (stored(made)["1a"], stored(made, "7002")) == ("11", {"1a": "21", "1b": "21"})
    page = drop(client, "id,1a,1b\n7001,11,12\n7002,,\n7003,31,\n")
    confirm(client, page, force="on")
    assert (stored(made, "7003"), stored(made, "7002")) == ({"1a": "31"}, {"1a": "21", "1b": "21"})


def test_removing_a_stray_answer_brings_back_the_one_that_it_displaced(client, made):
    answer(made, "7002", {"1a": "21", "1b": "22"})
    confirm(client, drop(client, "id,1a\n7001,11\n7002,1\n"))
    assert stored(made, "7002")["1a"] == "1"
    confirm(
        client, confirm(client, drop(client, "id,1a\n7001,11\n7002,\n"), erase="on"), erase="on"
    )
    assert stored(made, "7002") == {"1a": "21", "1b": "22"}


def test_the_marks_in_the_exams_own_workbook_are_taken_after_the_preview(client, made):
    workbook, filled = openpyxl.load_workbook(made / "answers.xlsx"), BytesIO()
    assert workbook.active["F1"].value == "1c points"
    workbook.active["F2"] = 2.5
    workbook.save(filled)
    page = upload(client, ANSWERS, filled.getvalue(), "answers (1).xlsx")
    assert ">2.5<" in in_plain_sight(page) and "left out" not in page.text
    assert essay_mark(made) == 0
    confirm(client, page)
    assert essay_mark(made) == 2.5
