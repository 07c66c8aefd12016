import logging

import pytest
from werkzeug.exceptions import TooManyRequests

from quizgen import limits
from quizgen.web.common.guards import Throttle
from quizgen.web.common.server import _WithoutSecrets
from tests.web.sites import JSON, stored


@pytest.mark.parametrize(
    ("headers", "allowed"),
    [
        ({"Sec-Fetch-Site": "cross-site"}, False),
        ({"Sec-Fetch-Site": "same-site"}, False),
        ({"Origin": "http://elsewhere.example"}, False),
        ({"Origin": "http://localhost:81"}, False),
        ({"Origin": "null"}, False),
        ({"Origin": "http://localhost"}, True),
        ({"Sec-Fetch-Site": "same-origin", "Origin": "https://public.example"}, True),
    ],
)
def test_cross_site_posts_are_refused(client, store, link, headers, allowed):
    assert client.post(link, data={"answer-1a": "1"}, headers=headers).status_code == (
        303 if allowed else 403
    )
    assert bool(stored(store)) == allowed


def test_every_page_has_a_strict_policy(instructor, link):
    for path in ("/", link, "/missing", "/instructor", "/instructor/report"):
        headers = instructor.get(path).headers
        assert "default-src 'none'" in headers["Content-Security-Policy"]
        assert "unsafe" not in headers["Content-Security-Policy"]
        assert headers["Referrer-Policy"] == "strict-origin"
        assert headers["Cache-Control"] == "no-store"


@pytest.mark.parametrize("name", ["..%2Fbase.html", "..\\base.css", "exam.db", "missing.css"])
def test_only_static_files_are_served(client, name):
    assert client.get(f"/static/{name}").status_code == 404


def test_large_request_is_refused(client, link):
    assert client.post(link, data={"filler": "x" * limits.REQUEST_BYTES}).status_code == 413


def test_allowance_is_earned_back():
    now = [0.0]
    throttle = Throttle(lambda: now[0])
    for _ in range(limits.REQUESTS_PER_MINUTE):
        throttle.spend("a")
    with pytest.raises(TooManyRequests):
        throttle.spend("a")
    throttle.spend("b")
    now[0] = 30.0
    throttle.spend("a", limits.REQUESTS_PER_MINUTE // 2)
    with pytest.raises(TooManyRequests):
        throttle.spend("a")


def test_a_flood_from_the_classrooms_address_stops_no_save(client, instructor, link, monkeypatch):
    monkeypatch.setattr(limits, "REQUESTS_PER_MINUTE", 5)
    replies = [client.get("/exam/a-wrong-link") for _ in range(7)]
    assert replies[-1].status_code == 429
    assert "Retry-After" in replies[-1].headers
    assert client.post(link, data={"answer-1a": "1"}, headers=JSON).status_code == 200
    assert instructor.get("/instructor").status_code == 200


def test_a_fault_is_not_acknowledged_and_logs_no_secret(client, store, link, ada, caplog):
    store.query("PRAGMA query_only = ON")
    assert client.post(link, data={"answer-1a": "1"}, headers=JSON).status_code == 503
    assert "cannot be written" in caplog.text
    assert ada.token not in caplog.text
    record = logging.makeLogRecord({"msg": "Exception while serving %s", "args": (link,)})
    assert _WithoutSecrets().format(record) == "Exception while serving /exam/…"
