"""What one cell or line puts in each field: it may hold a whole list, or a whole exercise."""

import re

from quizgen.errors import Place
from quizgen.phrases import Phrase, joined
from quizgen.tables.answering.lists import Misfit, spread
from quizgen.tables.answering.passages import opening_label, passages, written_after
from quizgen.tables.cells import quoted
from quizgen.tables.entries import Intake
from quizgen.tables.html_text import with_line_breaks
from quizgen.tables.labels import Labels, exercise_of

# Moodle's "part 1: 12; part 2: 7", in any language.
_FIRST_PART = re.compile(r"([^\W\d]+) ?1\s?: ?")


def fields(
    labels: Labels, label: str, typed: str, place: Place, intake: Intake
) -> list[tuple[str, str]]:
    """What does not fit becomes a problem."""
    try:
        if label.isdigit():
            return _of_exercise(labels, label, with_line_breaks(typed, "\n"))
        has_lines = label in labels.open or label in labels.lists
        typed = with_line_breaks(typed, "\n" if has_lines else " ")
        if label in labels.lists and (parts := _parts(typed)):
            typed = ";".join(parts) + ";" * (not parts[-1])
        return spread(labels, label, typed)
    except Misfit as misfit:
        intake.problems.append(joined(": ", (place, misfit)) + ".")
        return []


def _parts(typed: str) -> list[str]:
    if not (first := _FIRST_PART.match(typed)):
        return []
    parts = [typed[first.end() :]]
    while cut := re.search(rf"; ?{first[1]} ?{len(parts) + 1}\s?:", parts[-1]):
        parts[-1:] = parts[-1][: cut.start()], parts[-1][cut.end() :]
    return [part.strip() for part in parts]


def _of_exercise(labels: Labels, number: str, typed: str) -> list[tuple[str, str]]:
    """A cloze question's parts, an essay of labelled lines, or the exercise's only answer."""
    own = [field for field in labels.fields if exercise_of(field) == number]
    questions = [label for label in labels.questions if exercise_of(label) == number]
    if not typed:
        return [(field, "") for field in own]
    if parts := _parts(typed):
        # A cloze question cannot hold an open answer.
        for wanted in (own, [field for field in own if field not in labels.open]):
            if len(wanted) == len(parts):
                return list(zip(wanted, parts, strict=True))
    else:
        lines = [opening_label(text, labels) for _, text in passages(typed.split("\n"), labels)]
        labelled = [line for line in lines if line and line.label in (*own, *questions)]
        if labelled and len(labelled) == len(lines):
            return [pair for x in labelled for pair in spread(labels, x.label, written_after(x))]
        if len(questions) == 1:
            return spread(labels, questions[0], typed)
    raise Misfit(
        Phrase("tables.unlabelled_answers", number=number, count=len(own), typed=quoted(typed))
    )
