"""The real server, in a process of its own."""

import json
import socket
import threading
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPConnection, HTTPException
from urllib.parse import urlencode

import pytest

from quizgen.exam import hand_in, log
from quizgen.exam.store import ExamStore
from quizgen.exam.students import Student
from tests.web.sites import JSON, make_exam, running

FORM = {"Content-Type": "application/x-www-form-urlencoded", **JSON}


def connect(server):
    return HTTPConnection(server.address.removeprefix("http://"), timeout=30)


def keep_saving(server, token, acknowledged, enough, wanted):
    """Save ever new answers until the server dies, and note each that it acknowledged."""
    connection, number = connect(server), 0
    for turn in range(500):
        text = f"{wanted}.{turn}"
        try:
            body = urlencode({"answer-1a": text, "number-1a": number})
            connection.request("POST", f"/exam/{token}", body, FORM)
            field = json.load(connection.getresponse())["fields"]["1a"]
        except (OSError, HTTPException, json.JSONDecodeError):
            return
        number = field["number"]
        if not field["conflict"]:
            acknowledged.append((token, text))
        if len(acknowledged) >= wanted:
            enough.set()


def test_no_acknowledged_answer_is_lost_when_the_server_is_killed(tmp_path):
    out = make_exam(tmp_path, students=[Student(str(n)) for n in range(12)]) / "out"
    with ExamStore(out) as store:
        hand_in.set_times(store, "now", "+1h")
        tokens = {sheet.student.id: sheet.token for sheet in store.sheets(store.exam())}
    acknowledged = []
    for wanted in (25, 70, 130):
        enough = threading.Event()
        with running("serve", out, "--no-practice") as server, ThreadPoolExecutor(12) as pool:
            savers = [
                pool.submit(keep_saving, server, token, acknowledged, enough, wanted)
                for token in tokens.values()
            ]
            reached = enough.wait(30)
            still_saving = not any(saver.done() for saver in savers)
            server.process.kill()
        assert reached
        assert still_saving
    with ExamStore(out) as store:
        assert store.query("PRAGMA integrity_check") == [("ok",)]
        assert set(acknowledged) <= {(tokens[a.student], a.typed) for a in log.answer_log(store)}


def test_behind_a_proxy_under_a_path(folder, store, cli):
    public = "https://example.org/quiz"
    options = ("--exercises", folder / "exercises", "--url", public, "--proxy", "127.0.0.1")
    with running("serve", folder / "out", *options) as server:
        assert "Hand-in is closed until you open it" in server.greeting
        assert "Practice shows 1 of this exam's exercises" in server.greeting
        connection = connect(server)

        def get(path):
            connection.request("GET", path, headers={"X-Forwarded-Proto": "https"})
            reply = connection.getresponse()
            return reply, reply.read().decode()

        assert 'href="/quiz/practice/field"' in get("/quiz/")[1]
        reply, _ = get(f"/quiz/instructor/key/{store.setting('instructor_token')}")
        assert reply.headers["Location"] == "/quiz/instructor"
        assert "Secure" in reply.headers["Set-Cookie"]
        cli("hand-in", folder / "out", "--closes", "+1h")
        assert "A field is" in get(f"/quiz/exam/{store.sheet(store.exam(), 'ada').token}")[1]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["serve", "missing"], "missing: no such folder"),
        (["serve", "."], "no exam.db and no .yaml"),
        (["serve", "--no-practice"], "needs a generated exam"),
        (["serve", "--url", "example.org"], "not a site's address"),
        (["preview", "missing.yaml"], "missing.yaml: no such file"),
    ],
)
def test_refusals(cli, arguments, cause):
    assert cause in cli.error(*arguments)


def test_port_in_use(cli, folder):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert "is in use" in cli.error(
            "serve", folder / "exercises", "--port", taken.getsockname()[1]
        )
