"""The end of an exam: late answers, extra time, and changes of the clock."""

import re
import time
from datetime import UTC, datetime, timedelta

import pytest

from quizgen.errors import QuizgenError
from quizgen.exam import hand_in, late
from quizgen.exam.results import current_results
from tests.web.sites import FIELD, HOSTILE, JSON, stored, words


@pytest.fixture
def send(client, store, link):
    """Posts Ada's answers after closing. Her 1a was saved in time."""
    client.post(link, data={"answer-1a": "1"})
    hand_in.set_times(store, None, "now")

    def post(**answers):
        form = {f"answer-1{letter}": text for letter, text in answers.items()}
        return client.post(link, data=form, headers=JSON)

    return post


def waiting(store):
    return {r.label: [version.typed for version in r.versions] for r in late.waiting(store)}


def test_a_late_answer_is_kept_and_does_not_count(send, store, client, link):
    reply = send(a="2", b="3")
    assert (reply.status_code, reply.json) == (409, {"kept_late": True})
    assert (stored(store), waiting(store)) == ({"1a": "1"}, {"1a": ["2"], "1b": ["3"]})
    assert current_results(store).students[0].provisional
    assert "decides whether they count. 1a: 2 1b: 3" in words(client.get(link).text)


def test_retries_and_typing_on_keep_the_first_and_the_last(send, store):
    for text in ("1", "2", "2", "23", "234"):
        send(a=text)
    assert waiting(store) == {"1a": ["2", "234"]}
    for text, versions in (("2", ["2"]), ("1", ["2", "1"])):
        send(a=text)
        assert waiting(store) == {"1a": versions}


def test_nothing_is_kept_before_opening(client, store, ada):
    hand_in.set_times(store, "+1h", "+1h")
    reply = client.post(f"/exam/{ada.token}", data={"answer-1a": "2"}, headers=JSON)
    assert (reply.json, waiting(store)) == ({"kept_late": False}, {})


def test_the_instructor_decides_on_the_class_page(send, store, instructor):
    send(a="2", b=HOSTILE)
    page = instructor.get("/instructor").text
    assert "<script>alert" not in page
    seen = re.findall(r'name="seen" value="(\d+)"', page)
    instructor.post("/instructor", data={"action": "late", "seen": seen, "accept": seen[:1]})
    send(a="2", b=HOSTILE)
    assert (stored(store), waiting(store)) == ({"1a": "2"}, {})
    assert not current_results(store).students[0].provisional


def test_a_stale_page_accepts_no_text_that_it_did_not_show(send, store, instructor):
    send(a="2"), send(a="23")
    seen = re.findall(r'name="seen" value="(\d+)"', instructor.get("/instructor").text)
    send(a="234")
    reply = instructor.post("/instructor", data={"action": "late", "accept": seen[1:]})
    assert (reply.status_code, stored(store)) == (400, {"1a": "1"})


def test_an_answer_after_release_is_marked_so_and_not_ticked(send, store, instructor):
    hand_in.set_released(store, True)
    send(a="2")
    page = instructor.get("/instructor").text
    assert "after feedback was released" in page
    assert " checked" not in page


def test_commands_list_and_decide(cli, send, store):
    send(a="2", b="3")
    assert "came after closing" in cli.run("grade", store.folder, "--no-pdf").stderr
    assert "ada 1a '2' '1'" in words(cli("hand-in", store.folder))
    assert "no late answer of 'b/2'" in cli.error("hand-in", store.folder, "--accept-late", "b/2")
    cli("hand-in", store.folder, "--accept-late", "ada", "--decline-late", "ada=1a")
    assert (stored(store), waiting(store)) == ({"1a": "1", "1b": "3"}, {})
    assert "1a late, declined 2" in words(cli("log", store.folder))


def test_an_answer_saved_during_an_extension_settles_it(send, store):
    send(b="3")
    hand_in.extend(store, "ada", "+10m")
    assert send(b="34").status_code == 200
    assert waiting(store) == {}


def test_release_during_extra_time_needs_the_student_s_name(send, store, instructor):
    hand_in.extend(store, "ada", "+10m")
    refused = instructor.post("/instructor", data={"action": "release"})
    assert "Release although Ada Invented may write until" in refused.text
    assert not hand_in.schedule(store).released
    instructor.post("/instructor", data={"action": "release", "despite": "ada"})
    assert hand_in.schedule(store).released


def test_the_feedback_page_shows_what_was_sat(cli, send, store, client, link, folder):
    edited = FIELD.replace("A field is", "A lawn is").replace("Two such fields", "Doubled")
    (folder / "exercises" / "field.yaml").write_text(edited, encoding="utf-8")
    cli("regrade", store.folder, "--yes", "--no-pdf")
    hand_in.set_released(store, True)
    page = words(client.get(link).text)
    assert ("A field is" in page, "Two such fields" in page) == (True, True)
    assert ("A lawn" in page, "Doubled" in page) == (False, False)


class TestInRome:
    """In 2030 its clocks skip 02:00 to 03:00 on 31 March, and repeat it on 27 October."""

    @pytest.fixture(autouse=True)
    def _zone(self):
        with pytest.MonkeyPatch.context() as patch:
            patch.setenv("TZ", "CET-1CEST,M3.5.0,M10.5.0/3")
            time.tzset()
            yield
        time.tzset()

    @pytest.mark.parametrize("closes", ["2030-03-31 02:30", "2:30"])
    def test_the_skipped_hour_is_refused(self, store, closes):
        with pytest.raises(QuizgenError, match="there is no 2030-03-31 02:30"):
            hand_in.set_times(store, "2030-03-31 01:00", closes)

    def test_the_repeated_hour_needs_its_offset(self):
        with pytest.raises(QuizgenError, match=r"02:30\+02:00 or 2030-10-27 02:30\+01:00"):
            hand_in.read_time("2030-10-27 02:30")
        second = datetime(2030, 10, 27, 1, 30, tzinfo=UTC)
        assert hand_in.read_time("2030-10-27 02:30+01:00") == second

    @pytest.mark.parametrize(
        ("closes", "until", "minutes"),
        [
            ("2030-03-31 01:45", "+30m", 30),
            ("2030-03-31 01:45", "03:15", 30),
            ("2030-10-27 01:45", "+2h", 120),
            ("2030-10-27 01:45", "03:15", 150),
        ],
    )
    def test_extensions_across_the_change(self, store, closes, until, minutes):
        hand_in.set_times(store, None, closes)
        hand_in.extend(store, "ada", until)
        plan = hand_in.schedule(store)
        assert plan.extensions["ada"] - plan.closes == timedelta(minutes=minutes)

    def test_the_page_does_not_move_a_time_that_was_left_alone(self, store, instructor):
        hand_in.set_times(store, None, "2030-10-27 02:30+01:00")
        form = {"action": "times", "opens": "2030-10-27T01:00", "closes": "2030-10-27T02:30"}
        assert instructor.post("/instructor", data=form).status_code == 303
        assert hand_in.schedule(store).closes == datetime(2030, 10, 27, 1, 30, tzinfo=UTC)
