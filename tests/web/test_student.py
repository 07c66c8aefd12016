from datetime import timedelta

import pytest

from quizgen.exam import hand_in, log
from tests.web.sites import HOSTILE, JSON, area_of, sides, stored, words


def save(client, link, text, number=0, label="1a"):
    return client.post(
        link, data={f"answer-{label}": text, f"number-{label}": number}, headers=JSON
    )


def close(store):
    hand_in.set_times(store, None, "now")


def test_link_shows_its_own_variant_and_no_secret(client, store, link, ada):
    page = client.get(link).text
    given = ada.variants[0].given
    assert sides(words(page)) == (given["w"], given["h"])
    other = store.sheet(store.exam(), "b/2")
    for secret in (area_of(ada), "the-exam-seed", other.token, store.setting("instructor_token")):
        assert str(secret) not in page
    assert client.get(link[:-1]).status_code == 404
    assert save(client, link[:-1], "1").status_code == 404


def test_nothing_shows_or_saves_until_hand_in_is_opened(client, store, ada):
    link = f"/exam/{ada.token}"
    for expected in ("Hand-in is not open", "has not opened yet"):
        page = client.get(link).text
        assert expected in page
        assert "A field" not in page
        assert save(client, link, "1").status_code == 409
        hand_in.set_times(store, "+1h", "+1h")
    assert stored(store) == {}


def test_reply_is_the_same_for_a_right_and_a_wrong_answer(client, store, link, ada):
    other = f"/exam/{store.sheet(store.exam(), 'b/2').token}"
    text = f"{area_of(ada):,}"
    right, wrong = (save(client, each, text).json["fields"]["1a"] for each in (link, other))
    assert right | {"number": 0} == wrong | {"number": 0}
    assert str(area_of(ada)) in right["echo"]["text"]


@pytest.mark.parametrize(
    ("label", "typed", "kind", "expected"),
    [
        ("1a", "310,764", "read", "or else as"),
        ("1a", "2 km²", "read", "Read as 2000000"),
        ("1a", "3 kg", "problem", "not a unit"),
        ("1c", "30.5", "read", "30°30′00"),
        ("1d", "b", "read", "Read as B"),
        ("1a", " ", "blank", ""),
    ],
)
def test_echo(client, link, label, typed, kind, expected):
    echo = save(client, link, typed, label=label).json["fields"][label]["echo"]
    assert echo["kind"] == kind
    assert expected in echo["text"]


def test_stale_plain_form_changes_only_what_was_typed_in_it(client, store, link):
    save(client, link, "111")
    stale = {"answer-1a": "", "stored-1a": "", "number-1a": 0}
    stale |= {"answer-1b": "222", "stored-1b": "", "number-1b": 0}
    assert client.post(link, data=stale).status_code == 303
    assert stored(store) == {"1a": "111", "1b": "222"}


def test_stale_plain_form_shows_a_clash_and_gives_no_receipt(client, store, link):
    save(client, link, "111")
    page = client.post(link, data={"answer-1a": "999", "stored-1a": "", "hand_in": "yes"})
    assert page.status_code == 409
    assert 'value="999"' in page.text
    assert "has since saved: “ 111 ”" in words(page.text)
    assert (stored(store), hand_in.receipts(store)) == ({"1a": "111"}, {})


def test_receipt_lists_answers_and_notices_later_changes(client, store, link):
    page = client.post(link, data={"answer-1a": "5", "hand_in": "yes"}, follow_redirects=True).text
    assert hand_in.receipts(store)["ada"].code in page
    assert "You have changed" not in page
    save(client, link, "6", label="1b")
    assert "You have changed" in client.get(f"{link}/receipt").text


def test_server_enforces_closing_time_and_extensions(client, store, link, monkeypatch):
    hand_in.extend(store, "b/2", "+30m")
    later = hand_in.present() + timedelta(minutes=61)
    monkeypatch.setattr(hand_in, "present", lambda: later)
    late = client.post(link, data={"answer-1a": "4242"})
    assert late.status_code == 409
    assert "were not saved. 1a: 4242" in words(late.text)
    assert save(client, f"/exam/{store.sheet(store.exam(), 'b/2').token}", "7").status_code == 200
    assert (stored(store), stored(store, "b/2")) == ({}, {"1a": "7"})


def test_verdicts_appear_only_on_release(client, store, link, ada):
    save(client, link, area_of(ada))
    close(store)
    for page in (link, f"{link}/receipt"):
        assert "Correct" not in client.get(page).text
    assert client.get(f"{link}/feedback.pdf").status_code == 404
    hand_in.set_released(store, True)
    page = words(client.get(link).text)
    assert "1 of 4 points" in page
    assert str(2 * area_of(ada)) in page
    assert client.get(f"{link}/feedback.pdf").data.startswith(b"%PDF")
    assert save(client, link, "1", label="1b").status_code == 409


def test_absent_student_gets_no_solution(client, store, ada):
    hand_in.set_released(store, True)
    assert "No answers of yours" in client.get(f"/exam/{ada.token}").text
    assert client.get(f"/exam/{ada.token}/feedback.pdf").status_code == 404


def test_bad_requests_store_nothing(client, store, link):
    assert save(client, link, "1" * 201).status_code == 413
    assert save(client, link, "1", number="x").status_code == 400
    assert save(client, link, "1", label="9z").json["fields"] == {}
    assert log.answer_log(store) == []


def test_names_and_answers_stay_text_on_every_page(client, instructor, store, link):
    link = f"/exam/{store.sheet(store.exam(), 'b/2').token}"
    client.post(link, data={"answer-1a": HOSTILE, "answer-1b": f"1 {HOSTILE}", "hand_in": "yes"})
    pages = [client.get(link), client.get(f"{link}/receipt")]
    close(store)
    hand_in.set_released(store, True)
    pages += [client.get(link)]
    pages += [instructor.get(f"/instructor{p}") for p in ("", "/students/1", "/review", "/report")]
    for page in pages:
        assert "&lt;script&gt;alert(1)" in page.text
        assert "<script>" not in page.text
        assert "<img src=x" not in page.text
