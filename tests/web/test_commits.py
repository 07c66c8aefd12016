import sqlite3

import pytest

from quizgen.exam import log
from quizgen.exam.store import ExamStore
from quizgen.web.common.commits import GroupCommit
from tests.web.sites import stored


def test_work_returns_only_when_another_process_could_read_it(store):
    answer = log.Answer("ada", "1a", "7", log.BROWSER)
    assert GroupCommit(store).run(lambda: log.append_answers(store, [answer])) == 1
    with ExamStore(store.folder) as other:
        assert stored(other) == {"1a": "7"}


def test_failed_commit_is_not_acknowledged_and_stops_no_later_one(store):
    def answer_of(student):
        # The unknown student is then noticed only at the commit, after the work has returned.
        store.query("PRAGMA defer_foreign_keys = ON")
        log.append_answers(store, [log.Answer(student, "1a", "7", log.BROWSER)])

    commits = GroupCommit(store)
    with pytest.raises(sqlite3.IntegrityError):
        commits.run(lambda: answer_of("nobody"))
    commits.run(lambda: answer_of("ada"))
    assert [answer.student for answer in log.answer_log(store)] == ["ada"]
