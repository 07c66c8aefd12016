import pytest

from quizgen.course import storage

EXAM = """\
# Agreed with Rossi
title:   Midterm   # short
exercises:
- beam  # easy
- use: loan   # hard
  points: 3
- circuit # new
"""


def test_an_entry_that_moves_or_changes_takes_its_comment_along(tmp_path):
    (path := tmp_path / "exam.yaml").write_text(EXAM)
    with storage.edited(path) as document:
        document["exercises"] = [{"use": "circuit", "points": 2}, {"use": "loan", "points": 4}]
        document.update(answer_page=False)
        document.setdefault("grade", {})["out_of"] = 30
    assert path.read_text() == (
        "# Agreed with Rossi\ntitle:   Midterm   # short\nexercises:\n"
        "- {use: circuit, points: 2} # new\n- use: loan   # hard\n  points: 4\n"
        "answer_page: false\ngrade:\n  out_of: 30\n"
    )


@pytest.mark.parametrize("second", ["*usual", "{<<: *usual}"])
def test_a_change_to_a_shared_alias_changes_one_place_and_loses_no_comment(tmp_path, second):
    path = tmp_path / "course.yaml"
    path.write_text(f"one: &usual {{attempts: 3}}  # as last year\ntwo: {second}\n")
    with storage.edited(path) as document:
        document["two"]["attempts"] = 5
    assert storage.read_document(path) == {"one": {"attempts": "3"}, "two": {"attempts": "5"}}
    assert "# as last year" in path.read_text()
