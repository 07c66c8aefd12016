"""Corrections where they meet marking, resits, homework and a second tab."""

import pytest

from quizgen.course.members import attending
from quizgen.course.model import load_course
from quizgen.course.sheets import make_sheets
from quizgen.exam import decisions
from quizgen.exam.results import current_results
from quizgen.exam.sitting import attempts
from quizgen.exam.store import ExamStore
from quizgen.exam.store.authors import acting_as
from quizgen.workflows import generating, regrading
from tests.desk.courses import add_answered_exam, add_exam, answer, enrol, field, finished
from tests.desk.test_after_the_exam import CORRECTIONS, apply, points, propose
from tests.support.kinds import KINDS

PLOT = """\
title: A plot
given:
  a: {value: 30, unit: m}
statement: A square plot has a side of {{ a }}.
steps:
  area: {ask: Area, formula: a + a, unit: m^2, tolerance: 0.5}  # by the book
  size:
    ask: It is
    shuffle: false
    options: [{text: large, correct: a < 20}, {text: small, correct: a >= 20}, square]
  why:
    ask: Why?
    open: true
    rubric: [{text: {en: The idea, it: L’idea}, points: 1}, {text: The result, points: 2}]
"""
RIGHT = {"1a": "903", "1b": "A"}


@pytest.fixture
def made(folder):
    """The keys of 1a and 1b are wrong. Ada has the first criterion, and Bruno the second."""
    (folder / "exercises" / "plot.yaml").write_text(PLOT, "utf-8")
    enrol(folder)
    made = add_exam(folder, exercises=["plot"])
    for student, criterion in (("7001", 1), ("7002", 2)):
        answer(made, student, {"1a": "", "1b": "A" if criterion == 1 else "C"})
        with ExamStore(made) as store:
            decisions.mark_open(store, student, "1c", None, [criterion])
    return made


def correct(client, question, do, **form):
    form = {name.replace("_", "-"): text for name, text in form.items()}
    return apply(client, propose(client, question=question, do=do, **form))


def correct_everything(client):
    correct(client, "1a", "key", key="a * a")
    correct(client, "1a", "tolerance", tolerance="5")
    correct(client, "1b", "conditions", condition_1="a >= 20", condition_2="a < 20")
    correct(client, "1b", "accept", accept="#3")
    correct(client, "1c", "rubric", points_1="2")
    correct(client, "1b", "void")
    apply(client, propose(client, do="bonus", bonus="1"))


def sit(folder, name):
    """Of a new sitting: Ada's points with right answers, and Bruno's with the accepted option."""
    course = load_course(folder)
    make_sheets(course, course.assessments[name], attending(course), pdf=False)
    answer(folder / name, "7001", RIGHT)
    answer(folder / name, "7002", {"1b": "C"})
    return points(folder / name)


def resit(client, of="midterm"):
    return client.post(f"/assessments/{of}/setup/resit").location.split("/")[2]


def test_a_rubric_is_edited_after_marking(client, folder, made):
    preview = propose(client, question="1c", do="rubric", **{"points-1": "2"})
    assert "“The idea” is worth 2 points instead of 1 point" in preview.text
    assert points(made) == [(1, 5), (2, 5)]
    apply(client, preview)
    assert points(made) == [(2, 6), (2, 6)]
    correct(
        client,
        "1c",
        "rubric",
        text_1="A plan",
        remove_2="on",
        text_new_1="Units",
        points_new_1="0,5",
    )
    assert points(made) == [(2, 4.5), (0, 4.5)]
    with ExamStore(made) as store:
        assert store.exam().open_questions[0].step.kind.rubric[0].text.source("it") == "L’idea"
    # Taking in an edit elsewhere in the file must not bring the old rubric back.
    (folder / "exercises" / "plot.yaml").write_text(PLOT.replace("0.5", "1"), "utf-8")
    apply(client, propose(client, do="files"))
    assert points(made) == [(2, 4.5), (0, 4.5)]
    apply(client, propose(client, do="undo", number=2))
    assert points(made) == [(2, 6), (2, 6)]


def test_the_conditions_of_options_are_shown_and_corrected(client, made, cli):
    assert field(client.get(f"{CORRECTIONS}/question?question=1b"), "condition-1") == "a < 20"
    both = propose(client, question="1b", do="conditions", **{"condition-1": "a > 20"})
    assert "exactly one correct option" in both.text
    assert 'name="reason"' not in both.text
    correct(client, "1b", "conditions", condition_1="a >= 20", condition_2="a < 20")
    assert points(made) == [(2, 5), (2, 5)]
    assert "#1 “large” is right when a >= 20." in cli("corrections", made, "1b")
    conditions = ["--condition", "1b=large: false", "--condition", "1b=#3: a > 25"]
    cli("regrade", made, *conditions, "--yes", "--no-pdf")
    assert points(made) == [(1, 5), (3, 5)]


def test_a_resit_has_the_corrections_but_no_void_or_bonus(client, folder, made):
    early = resit(client)
    correct_everything(client)
    assert sit(folder, early) == [(2, 6), (1, 6)]
    assert sit(folder, resit(client, early)) == [(2, 6), (1, 6)]
    assert (folder / "exercises" / "plot.yaml").read_text("utf-8") == PLOT


def test_a_resit_has_a_correction_from_a_file_elsewhere_until_it_is_undone(
    client, folder, made, cli, tmp_path
):
    (tmp_path / "plot.yaml").write_text(PLOT.replace("a + a", "a * a + 3"), "utf-8")
    cli("regrade", made, "plot.yaml", "--yes", "--no-pdf")
    assert 'value="files"' not in client.get(CORRECTIONS).text
    first, second = resit(client), resit(client)
    assert sit(folder, first) == [(1, 5), (0, 5)]
    assert "does not reach it" in apply(client, propose(client, do="undo", number=1)).text
    assert sit(folder, second) == [(0, 5), (0, 5)]


def test_sheets_that_are_withdrawn_come_back_corrected_and_with_later_edits(client, folder):
    path = folder / "exercises" / "plot.yaml"
    path.write_text(PLOT, "utf-8")
    enrol(folder)
    add_exam(folder, exercises=["plot"])
    correct_everything(client)
    client.post("/assessments/midterm/setup/reopen")
    path.write_text(PLOT.replace("ask: Area,", "ask: Area, points: 3,"), "utf-8")
    assert sit(folder, "midterm") == [(4, 8), (1, 8)]


def test_the_exercises_file_is_corrected_when_asked(client, folder, made):
    correct_everything(client)
    path, page = folder / "exercises" / "plot.yaml", client.get(CORRECTIONS)
    path.write_text(f"{PLOT}# Mine\n", "utf-8")
    form = {name: field(page, name) for name in ("seen", "edition")}
    refusal = client.post(f"{CORRECTIONS}/files", data=form)
    assert refusal.status_code == 409
    form["seen"] = field(refusal, "seen")
    page = finished(client, client.post(f"{CORRECTIONS}/files", data=form))
    assert "Correct the file too" not in page.text
    assert 'value="files"' not in page.text
    assert "formula: a * a, unit: m^2, tolerance: 5}  # by the book" in path.read_text("utf-8")
    add_exam(folder, "final", exercises=["plot"])
    assert sit(folder, "final") == [(2, 6), (0, 6)]


def test_a_stale_form_is_refused_with_what_happened_and_who_did_it(client, made):
    edition = field(client.get(f"{CORRECTIONS}/question?question=1a"), "edition")
    with ExamStore(made) as store, acting_as("Dora <T>"):
        correction = regrading.Correction(keys={"1a": "a * 3"})
        regrading.record(store, regrading.propose(store, correction))
    page = propose(client, question="1a", do="key", key="a * a", edition=edition)
    assert page.status_code == 409
    assert "by Dora &lt;T&gt;: 1a: the formula is a * 3" in page.text
    assert field(page, "key") == "a * a"
    again = propose(client, question="1a", do="key", key="a * a", edition=field(page, "edition"))
    assert "<bdi>Dora &lt;T&gt;</bdi>" in apply(client, again).text


def test_a_preview_is_shown_again_if_it_would_now_cost_someone_else(client, made):
    preview = propose(client, question="1c", do="rubric", **{"points-1": "0"})
    with ExamStore(made) as store:
        decisions.mark_open(store, "7003", "1c", None, [1])
    again = apply(client, preview)
    assert "Carla" in again.text
    assert points(made) == [(1, 5), (2, 5), (1, 5)]
    apply(client, again)
    assert points(made) == [(0, 4), (2, 4), (0, 4)]


def test_homework_is_corrected_by_student_and_not_by_attempt(client, folder):
    made = add_answered_exam(folder, kind="homework", attempts=2)
    answer(made, "7002", {"1a": "1", "1b": "1"})
    with ExamStore(made) as store:
        attempts.make_homework(store)
        generating.add_attempt(store, "7002")
    answer(made, "7002 #2", right=["1a"])
    assert "#2" not in client.get(CORRECTIONS).text
    preview = propose(client, do="bonus", bonus="0.5", student="7002")
    assert "1 grade would change" in preview.text
    apply(client, preview)
    with ExamStore(made) as store:
        assert [each.points for each in current_results(store).counted.present] == [2, 1.5]


def test_a_key_that_the_author_has_since_rewritten_stands_and_is_named(client, folder, made):
    correct(client, "1a", "key", key="a * 3")
    (folder / "exercises" / "plot.yaml").write_text(PLOT.replace("a + a", "a^2 + 3"), "utf-8")
    page = finished(client, client.post("/assessments/midterm/setup/resit"))
    assert "plot: steps.area.formula" in page.text
    assert sit(folder, "midterm-resit") == [(1, 5), (0, 5)]


def test_each_kind_of_question_shows_its_present_key(client, folder):
    (folder / "exercises" / "tape.yaml").write_text(KINDS, "utf-8")
    add_exam(folder, exercises=["tape"])
    shown = {
        "1a": ("key", "cumsum(d)"),
        "1b": ("condition-2", "run[3] > 300"),
        "1c": ("key", "sum(d) / metal.E"),
        "1e": ("key", "{{ metal.name }}"),
        "1f": ("text-2", "The result"),
    }
    for label, (name, text) in shown.items():
        assert field(client.get(f"{CORRECTIONS}/question?question={label}"), name) == text
