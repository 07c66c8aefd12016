"""An answer as a page's form posts it."""

from collections.abc import Mapping

from quizgen.exercise.model import Step


def posted_answer(form: Mapping[str, str], key: str, step: Step) -> str | None:
    """None if the form has no such field. Without a script, ticks come one box at a time."""
    if f"ticks-{key}" in form:
        boxes = (form.get(f"tick-{key}-{number}") for number in range(step.kind.option_count()))
        return ", ".join(filter(None, boxes))
    typed = form.get(f"answer-{key}")
    return typed and typed.replace("\r\n", "\n")
