"""What is wrong with an exercise reaches an Italian page with no English in it."""

import re
from pathlib import Path

import pytest

import quizgen
from quizgen.checking.examine import examine
from quizgen.errors import QuizgenError
from tests.support.samples import exercise

ITALIAN = quizgen.get_language("it")
ENGLISH = re.compile(
    r"\b(?:the|is|of|and|not|by|it|for|with|found|adds|compares|degrees|radians|expected)\b(?!\()"
)
START = "title: T\ngiven: {x: {values: [1, 2]}, n: {range: [3, 9]}}\n"
STEP = START + "statement: S\nsteps:\n  y: {ask: Y, tolerance: 1, formula: '%s'}\n"


def english_in(message):
    return ENGLISH.findall(re.sub(r"«[^»]*»|'[^']*'", "", ITALIAN.tell(message)))


def test_the_findings_on_every_flawed_exercise():
    paths = sorted(Path(__file__).with_name("flawed").glob("*.yaml"))
    findings = [found for path in paths for found in examine(quizgen.load(path), draws=200)]
    assert len(findings) > 10
    assert [ITALIAN.tell(found.message) for found in findings if english_in(found.message)] == []


@pytest.mark.parametrize(
    ("source", "told"),
    [
        ("title: a: b", "il testo non è YAML valido (qui i due punti sono fuori posto). Controlla"),
        (STEP % "x @ [1, 2, 3]", "un elenco di 2 elementi per un elenco di 3 elementi"),
        (STEP % "x[n]", "non ha la posizione"),
        (STEP % "sin(1, 2)", "sin richiede un argomento, non 2."),
        (STEP % "nx", "è sconosciuto. Intendevi «n * x»?"),
        (STEP.replace(": S", ": '{{ n }'") % "n", "le graffe non sono chiuse bene"),
        (STEP.replace("[3, 9]", "[poco, 9]") % "n", "«poco». Non comincia con un numero."),
        (STEP.replace("[1, 2]", "[1, 2], step: 1") % "n", "«step» non si usa con «values»."),
    ],
)
def test_a_broken_file(source, told):
    with pytest.raises(QuizgenError) as raised:
        quizgen.solve(quizgen.draw(exercise(source), seed=1))
    assert told in ITALIAN.tell(raised.value.cause)
    assert english_in(raised.value.cause) == []
