from pathlib import Path

import pytest

from tests.web.sites import FIELD, sides


@pytest.fixture
def practise(cli):
    Path("field.yaml").write_text(FIELD, encoding="utf-8")

    def run(*lines, options=()):
        typed = "".join(f"{line}\n" for line in lines)
        return cli("practice", "field.yaml", "--seed", "1", *options, typed=typed)

    return run


def test_a_mistake_is_named_and_can_be_mended(practise):
    w, h = sides(practise())
    output = practise(w + h, w * h, 2 * w * h, "30°", "b", "n")
    assert "half the perimeter" in output
    assert "4 of 4 right" in output


def test_follow_through_after_skipping_on(practise):
    w, h = sides(practise())
    output = practise(w + h, "", 2 * (w + h), "", "")
    assert "given your own answer to a" in output
    assert "0 of 4 right" in output


def test_help_comes_in_steps(practise):
    w, h = sides(practise())
    outputs = [practise(*["?"] * count, "q") for count in range(4)]
    assert ["Multiply the sides" in output for output in outputs] == [False, True, True, True]
    assert ["area = w * h" in output for output in outputs] == [False, False, True, True]
    assert [str(w * h) in output for output in outputs] == [False, False, False, True]


def test_again_brings_new_numbers_in_italian(practise):
    _, first, second = practise("", "", "", "", "s", options=["--lang", "it"]).split("Un campo è")
    assert sides(first) != sides(second)


def test_choosing_from_the_bank(cli):
    output = cli("practice", typed="0\nclairaut\n")
    assert "Type a number from 1" in output
    assert "a geodesic passes through" in output


def test_unknown_exercise(cli):
    assert "Did you mean 'clairaut'" in cli.error("practice", "clairot")
