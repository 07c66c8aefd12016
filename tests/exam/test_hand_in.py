import csv
import shutil
from datetime import UTC, datetime, timedelta

import pytest

from quizgen.errors import QuizgenError
from quizgen.exam import hand_in
from quizgen.exam.sitting.hand_in import Edit, Phase
from quizgen.exam.store import ExamStore
from tests.web.sites import make_exam, stored

NOON = datetime(2030, 6, 15, 12, tzinfo=UTC)
MINUTE = timedelta(minutes=1)


@pytest.fixture(scope="module")
def generated(tmp_path_factory):
    return make_exam(tmp_path_factory.mktemp("generated")) / "out"


@pytest.fixture
def store(generated, tmp_path, monkeypatch):
    monkeypatch.setattr(hand_in, "present", lambda: NOON)
    with ExamStore(shutil.copytree(generated, tmp_path / "out")) as opened:
        yield opened


def phase(store, minutes, student="ada"):
    return hand_in.schedule(store).phase(NOON + minutes * MINUTE, student)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("now", NOON),
        ("+90m", NOON + 90 * MINUTE),
        ("+1h 30min", NOON + 90 * MINUTE),
        ("+2d", NOON + timedelta(2)),
        ("2030-06-15T16:00+02:00", NOON + 120 * MINUTE),
        ("2030-06-16 09:30", datetime(2030, 6, 16, 9, 30).astimezone()),
        ("9.30", NOON.astimezone().replace(hour=9, minute=30)),
    ],
)
def test_times(store, text, expected):
    assert hand_in.read_time(text) == expected


@pytest.mark.parametrize("text", ["soon", "25:00", "+90", "+", "2030-06-15", "2030-02-30 10:00"])
def test_unclear_times_are_refused(text):
    with pytest.raises(QuizgenError, match="is not a time"):
        hand_in.read_time(text)


def test_closed_until_scheduled_and_never_open_without_an_end(store):
    assert phase(store, 0) is Phase.UNSCHEDULED
    with pytest.raises(QuizgenError, match="needs a closing time"):
        hand_in.set_times(store, "now", None)
    with pytest.raises(QuizgenError, match="before it opens"):
        hand_in.set_times(store, "+1h", "now")
    with pytest.raises(hand_in.NotOpen):
        hand_in.save(store, "ada", {"1a": Edit("1", 0)}, NOON)


def test_phases_and_an_extension(store):
    hand_in.set_times(store, "+10m", "+60m")
    hand_in.extend(store, "b/2", "+30m")
    assert [phase(store, m) for m in (9, 10, 69, 70)] == ["upcoming", "open", "open", "closed"]
    assert [phase(store, m, "b/2") for m in (9, 99, 100)] == ["upcoming", "open", "closed"]
    with pytest.raises(QuizgenError, match="must end after"):
        hand_in.extend(store, "ada", "now")


def test_release_never_meets_an_open_exam(store):
    hand_in.set_times(store, "now", "+1h")
    hand_in.extend(store, "b/2", "+30m")
    with pytest.raises(QuizgenError, match="Close it before"):
        hand_in.set_released(store, True)
    hand_in.set_times(store, None, "now")
    with pytest.raises(QuizgenError, match=r"still running for .* \(b/2\) until"):
        hand_in.set_released(store, True, despite=["ada"])
    hand_in.set_released(store, True, despite=["b/2"])
    assert (phase(store, 1), phase(store, 1, "b/2")) == ("released", "open")
    assert phase(store, 90, "b/2") == "released"
    with pytest.raises(QuizgenError, match="feedback is released"):
        hand_in.set_times(store, None, "+1h")
    with pytest.raises(QuizgenError, match="feedback is released"):
        hand_in.extend(store, "ada", "+1h")
    hand_in.set_released(store, False)
    assert phase(store, 1) == "closed"


def test_a_delayed_request_overwrites_nothing(store):
    def save(text, replaces):
        return hand_in.save(store, "ada", {"1a": Edit(text, replaces)}, NOON)

    hand_in.set_times(store, "now", "+1h")
    assert save("5", 0) == set()
    assert save("5", 0) == set()
    first = hand_in.answers_of(store, "ada")["1a"].number
    # The student types 56, whose request is held up, and goes back to 5.
    assert save("5", first) == set()
    assert save("56", first) == {"1a"}
    assert stored(store) == {"1a": "5"}


def test_receipt_changes_only_with_the_answers(store):
    hand_in.set_times(store, "now", "+1h")
    first = hand_in.hand_in(store, "ada", NOON)
    assert hand_in.hand_in(store, "ada", NOON + MINUTE) == first
    hand_in.save(store, "ada", {"1a": Edit("1", 0)}, NOON)
    assert [s.changed_since_receipt for s in hand_in.statuses(store)] == [True, False]
    assert hand_in.hand_in(store, "ada", NOON + MINUTE).code != first.code


def test_command_sets_times_and_lists_the_class(cli, store):
    assert "closed until you open it" in cli("hand-in", store.folder)
    assert "is open until" in cli("hand-in", store.folder, "--closes", "+2h", "--extend", "ada=+1h")
    receipt = hand_in.hand_in(store, "ada", NOON)
    release = ("hand-in", store.folder, "--closes", "now", "--release")
    assert "Ada Invented (ada) until" in cli.error(*release)
    listing = cli(*release, "--despite", "ada")
    for expected in (receipt.code, "1 of 2 have handed in", "released", "1 extension"):
        assert expected in listing


def test_command_with_one_bad_option_changes_nothing(cli, store):
    message = cli.error("hand-in", store.folder, "--closes", "+2h", "--extend", "adda=+1h")
    assert "Did you mean 'ada'" in message
    assert phase(store, 0) is Phase.UNSCHEDULED


def test_links_command(cli, store):
    assert "--url" in cli.error("links", store.folder)
    cli("links", store.folder, "--url", "https://example.org/")
    rows = list(csv.DictReader((store.folder / "links.csv").read_text("utf-8-sig").splitlines()))
    tokens = [sheet.token for sheet in store.sheets(store.exam())]
    assert [row["link"] for row in rows] == [f"https://example.org/exam/{t}" for t in tokens]
