import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from quizgen.exam.students import file_stems

AWKWARD = ["CON", "nul.txt", "com1", "..", "a.", "a/b", "a\\b", "a:b", "ab", "AB", "é", "x" * 300]
RESERVED = {"con", "prn", "aux", "nul", *(f"{p}{n}" for p in ("com", "lpt") for n in range(10))}
IDS = st.lists(st.sampled_from(AWKWARD) | st.text(min_size=1), unique=True)


@pytest.mark.parametrize("student_id", ["007", "VR0099", "ada-prova", "ada@example.org"])
def test_an_ordinary_id_is_its_own_file_name(student_id):
    assert file_stems([student_id]) == {student_id: student_id}


@settings(derandomize=True, deadline=None)
@given(IDS)
def test_names_are_safe_and_distinct_on_windows(ids):
    stems = list(file_stems(ids).values())
    assert len({stem.lower() for stem in stems}) == len(ids)
    for stem in stems:
        assert re.fullmatch(r"[\w@~.-]{1,64}", stem, re.ASCII)
        assert stem == stem.strip(".")
        assert stem.split(".")[0].lower() not in RESERVED


@settings(derandomize=True, deadline=None)
@given(IDS)
def test_adding_students_renames_nothing(ids):
    assert file_stems(ids[: len(ids) // 2]).items() <= file_stems(ids).items()
