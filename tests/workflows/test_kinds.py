"""Every kind of question, through every command."""

import html
import re
from pathlib import Path
from xml.etree import ElementTree

from quizgen.exam import hand_in
from quizgen.exam.store import ExamStore
from quizgen.web.app import create_app
from tests.support.kinds import KINDS, kinds_exam
from tests.support.samples import answers_file, graded, pdf_pages, printed_keys, read_key, write

LABELS = ["1a.1", "1a.2", "1a.3", "1b", "1c", "1d", "1e", "1f"]


def test_from_printing_to_feedback(cli):
    kinds_exam(cli)
    keys, sheet = printed_keys("out")["001"], " ".join(pdf_pages("out/sheets/001.pdf"))
    assert list(keys) == LABELS
    assert all(f"{d:.3f}" in sheet for d in read_key("out")[0]["exercises"][0]["given"]["d"])
    assert all(label in sheet for label in LABELS) and "A catenary" not in sheet
    assert "1f" not in pdf_pages("out/sheets/001.pdf")[-1]
    assert all(key in pdf_pages("out/key.pdf")[0] for key in keys.values())

    students = graded(cli, answers_file({"001": keys | {"1f": "It hangs. " * 40}}))
    assert (students["001"]["points"], students["001"]["provisional"]) == (12, True)
    assert (students["002"]["absent"], students["002"]["provisional"]) == (True, False)
    cli("answer", "out", "001", "1f", "It hangs.")
    assert graded(cli)["001"]["provisional"]
    assert "2 criteria" in cli.error("override", "out", "001", "1f", "--rubric", "3")
    cli("override", "out", "001", "1f", "--rubric", "2", "--reason", "Name the curve.")
    assert [graded(cli)["001"][name] for name in ("points", "provisional")] == [14, False]
    cli("grade", "out")
    feedback = " ".join(pdf_pages("out/feedback/001.pdf"))
    assert "Points were earned for: The result. Name the curve." in feedback
    assert "1a.3" in Path("out/report.html").read_text("utf-8")


def test_corrections_reach_lists_and_words_and_keep_the_printed_options(cli):
    kinds_exam(cli, "--no-pdf")
    keys = printed_keys("out")["001"]
    near = f"{float(keys['1a.3'].split()[0]) + 0.02:.3f}"
    assert graded(cli, answers_file({"001": keys | {"1a.3": near}}))["001"]["points"] == 11
    cli("regrade", "out", "--tolerance", "1a=3cm", "--yes", "--no-pdf")
    assert graded(cli)["001"]["points"] == 12
    cli("regrade", "out", "--void", "1a.2", "--yes", "--no-pdf")
    assert graded(cli)["001"]["max_points"] == 14
    cli("regrade", "out", "--void", "1a", "--void", "1f", "--yes", "--no-pdf")
    assert [graded(cli)["001"][name] for name in ("max_points", "provisional")] == [9, False]
    # The mistake's value was printed too, so it can become the key; any other value cannot.
    cli("regrade", "out", "--formula", "1c=metal.E / sum(d)", "--yes", "--no-pdf")
    assert printed_keys("out")["001"]["1c"] != keys["1c"]
    assert "options" in cli.error("regrade", "out", "--formula", "1c=1000 * sum(d)", "--yes")
    write("tape.yaml", KINDS.replace("[AB, BC, CD]", "[AB, BC]").replace("run[3]", "run[2]"))
    assert "sheets are printed" in cli.error("regrade", "out", "tape.yaml", "--yes")


def test_moodle_holds_every_kind_but_the_open_one_and_says_so(cli):
    write("tape.yaml", KINDS)
    result = cli.run("export", "moodle", "tape.yaml", "--count", 1, "--out", "quiz.xml")
    assert "question f (why)" in result.stderr
    text = ElementTree.parse("quiz.xml").find("question[@type='cloze']/questiontext/text").text
    gaps = re.findall(r"\{(\d+):(\w+):(.*?)\}", text)
    assert [(weight, kind) for weight, kind, _ in gaps] == [
        *[("1", "NUMERICAL")] * 3,
        ("6", "MULTIRESPONSE"),
        ("1", "MULTICHOICE_V"),
        ("1", "NUMERICAL"),
        ("1", "SHORTANSWER"),
    ]
    assert sorted(re.findall(r"(?:^|~)(=|%-?\d+%)", gaps[3][2])) == ["%-34%"] * 3 + ["="] * 2
    assert "sag" not in text


def _hand_in(store):
    hand_in.set_times(store, "now", "+1h")
    client = create_app([], store).test_client()
    return client, f"/exam/{store.sheets(store.exam())[0].token}"


def test_hand_in_without_a_script_and_marking_by_rubric(cli):
    kinds_exam(cli, "--no-pdf")
    with ExamStore(Path("out")) as store:
        client, link = _hand_in(store)
        essay = "<b>line</b>\r\n" * 300
        form = {"ticks-1b": "boxes", "tick-1b-0": "A", "tick-1b-3": "D", "answer-1f": essay}
        client.post(link, data=form | {"answer-1a.2": "12,5", "answer-1e": "copper"})
        typed = {label: a.typed for label, a in hand_in.answers_of(store, "001").items()}
        text = essay.replace("\r", "").strip()
        assert typed == {"1b": "A, D", "1f": text, "1a.2": "12,5", "1e": "copper"}
        page = client.get(link).text
        assert html.escape(text) in page and "steel" not in page and "catenary" not in page
        assert client.post(link, data={"answer-1f": "x" * 5001}).status_code == 413

        assert client.get("/instructor/open/1f/0").status_code == 403
        client.get(f"/instructor/key/{store.setting('instructor_token')}")
        assert "0 of 1 marked" in client.get("/instructor/open").text
        assert client.get("/instructor/review").status_code == 200
        seen = {"seen": hand_in.answers_of(store, "001")["1f"].number}
        assert client.post("/instructor/open/1f/0", data=seen | {"points": "4"}).status_code == 400
        assert client.post("/instructor/open/1f/0", data={"seen": 0}).status_code == 400
        marked = client.post("/instructor/open/1f/0", data=seen | {"met-2": "on"})
        assert marked.location.endswith("/open")
        client.post("/instructor/open/1f/0", data=seen)
    answer = graded(cli)["001"]["answers"]["1f"]
    assert (answer["points"], answer["needs_review"]) == (2, False)


def test_practice_in_the_terminal(cli):
    write("tape.yaml", KINDS)
    output = cli("practice", "tape.yaml", "--seed", 1, typed="\n\n\nA\n\n\n\n\nIt hangs.\nn\n")
    assert "a.3) Running distances" in output and "Partly right (3/6)" in output
    assert "A catenary: 1 point" in output and "0 of 7" in output
