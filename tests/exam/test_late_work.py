"""The late rule, and times that one change must not take from another."""

from datetime import UTC, datetime, timedelta
from fractions import Fraction
from zoneinfo import ZoneInfo

import pytest

from quizgen.errors import QuizgenError
from quizgen.exam import hand_in, late, provisions
from quizgen.exam.sitting.late_rule import read_rule
from quizgen.exam.store import ExamStore
from tests.desk.courses import add_exam, field_answers, new_course

ROME = ZoneInfo("Europe/Rome")
START = datetime(2037, 10, 20, 9, tzinfo=ROME)


def at(text):
    return datetime.fromisoformat(f"2037-{text}").replace(tzinfo=ROME).astimezone(UTC)


@pytest.fixture
def clock(monkeypatch):
    def set_to(moment):
        monkeypatch.setattr(hand_in, "present", lambda: moment.astimezone(UTC))

    set_to(START)
    return set_to


@pytest.fixture
def store(tmp_path, clock):
    made = add_exam(new_course(tmp_path))
    (tmp_path / "course.yaml").unlink()
    with ExamStore(made) as opened:
        opened.set_setting("time_zone", "Europe/Rome")
        yield opened


def write(store, who, *labels):
    keys, stored = field_answers(store.sheet(store.exam(), who)), hand_in.answers_of(store, who)
    edits = {k: hand_in.Edit(keys[k], stored[k].number if k in stored else 0) for k in labels}
    assert not hand_in.save(store, who, edits, hand_in.present())


def grades(cli, store):
    return [s["grade"] for s in cli.json("grade", store.folder, "--dry-run")["students"]]


@pytest.mark.parametrize(
    ("penalty", "handed_in", "percent"),
    [
        ("10%/day", "10-24 18:15", 0),
        ("10%/day", "10-24 18:16", 10),
        # The clocks go back in this night, and its day has 25 hours.
        ("10%/day", "10-25 18:00", 10),
        ("10 % per day", "10-25 18:01", 20),
        ("10%/day", "11-20 12:00", 30),
        ("2,5%/hour", "10-24 20:01", 7.5),
        ("20%", "10-27 12:00", 20),
    ],
)
def test_what_lateness_costs(penalty, handed_in, percent):
    rule = read_rule({"penalty": penalty, "at_most": "30%", "grace": "15m"})
    assert rule.cost(at("10-24 18:00"), at(handed_in), ROME) == Fraction(str(percent)) / 100
    assert read_rule(rule.texts()) == rule


@pytest.mark.parametrize("option", ["--late 10", "--late 101%", "--at-most 0.3", "--grace 15"])
def test_an_unclear_rule_is_refused_and_changes_nothing(cli, store, option):
    assert f"'{option.split()[1]}' is not" in cli.error(
        "hand-in", store.folder, "--closes", "+1h", *option.split()
    )
    assert hand_in.schedule(store).closes is None


def test_the_penalty_follows_the_date_and_an_extension_given_afterwards(cli, store, clock):
    cli(
        "hand-in", store.folder, "--due", "2037-10-21 18:00", "--closes", "+3d", "--late", "10%/day"
    )
    write(store, "7001", "1a", "1b")
    write(store, "7003", "1a")
    clock(at("10-22 19:00"))
    write(store, "7001", "1a")
    hand_in.hand_in(store, "7001", hand_in.present())
    write(store, "7002", "1a", "1b")
    write(store, "7003", "1b")
    clock(at("10-30 12:00"))
    assert grades(cli, store) == [2, 1.6, 1.6]
    cli("hand-in", store.folder, "--extend", "7003=2037-10-22 19:00")
    assert grades(cli, store) == [2, 1.6, 2]
    cli("hand-in", store.folder, "--due", "2037-10-22 18:00")
    assert grades(cli, store) == [2, 1.8, 2]
    cli("grade", store.folder, "--no-pdf")
    rows = (store.folder / "grades.csv").read_text("utf-8-sig").splitlines()
    assert (rows[0][-12:], rows[2]) == ("late_penalty", "7002,Bruno Finto,1.8,2,1.8,graded,1,1,0.2")
    cli("hand-in", store.folder, "--late", "none")
    assert grades(cli, store) == [2, 2, 2]


def test_an_accepted_answer_is_as_late_as_it_arrived(cli, store, clock):
    hand_in.set_times(store, None, "+1h", "+1h", {"penalty": "10%/day"})
    keys = field_answers(store.sheet(store.exam(), "7001"))
    assert late.keep(store, "7001", keys, at("10-21 12:00"))
    clock(at("10-29 12:00"))
    cli("hand-in", store.folder, "--accept-late", "7001")
    assert grades(cli, store) == [1.6, None, None]


def test_days_are_calendar_days(store):
    hand_in.set_times(store, None, "2037-10-21 18:00")
    hand_in.extend(store, "7001", "+7d")
    assert hand_in.schedule(store).deadline("7001") == at("10-28 18:00")


class TestExtraTime:
    @pytest.fixture(autouse=True)
    def _open(self, store):
        """For an hour from 9:00, by a closing time alone."""
        hand_in.set_times(store, None, "10:00")
        provisions.set_extra_time(store, {"7002": 50})

    def ends(self, store):
        return [hand_in.schedule(store).deadline(who) for who in ("7001", "7002")]

    def test_closing_early_leaves_it_until_she_is_named(self, store, clock):
        clock(at("10-20 09:10"))
        hand_in.set_times(store, None, "now")
        assert self.ends(store) == [at("10-20 09:10"), at("10-20 10:30")]
        hand_in.extend(store, "7002", "none")
        assert self.ends(store) == [at("10-20 09:10"), at("10-20 09:15")]

    def test_opening_again_for_the_class_leaves_it(self, store, clock):
        clock(at("10-20 10:01"))
        with pytest.raises(QuizgenError, match=r"Bruno Finto \(7002\) may write until"):
            hand_in.set_times(store, "15:00", "16:00")
        hand_in.set_times(store, "now", "+10m")
        assert self.ends(store) == [at("10-20 10:11"), at("10-20 10:30")]

    def test_a_planned_release_waits_for_it(self, cli, store, clock):
        cli("hand-in", store.folder, "--release-at", "10:05")
        plan = hand_in.schedule(store)
        phases = [plan.phase(at("10-20 10:30") - timedelta(minutes=m), "7001") for m in (1, 0)]
        assert phases == ["closed", "released"]
        clock(at("10-20 11:00"))
        assert "feedback is released" in cli.error("hand-in", store.folder, "--closes", "+1h")
