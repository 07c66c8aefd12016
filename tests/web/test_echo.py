import quizgen
from quizgen.web.common.echo import echo


def test_a_demanded_notation_is_named_in_words():
    step = quizgen.load("point-radii").steps["phi_deg"]
    assert echo(step, "43°08′34″", quizgen.get_language()) == {
        "kind": "problem",
        "text": "This question asks for decimal degrees.",
    }
