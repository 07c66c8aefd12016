"""Moodle's options have no letters, so they are given some where the author relies on them."""

import re
from string import ascii_uppercase

from quizgen.exercise.model import Exercise, Step

_MATHS_OR_VALUE = re.compile(r"\$[^$]*\$|\{\{.*?\}\}")
# "A" and "E" also begin sentences.
_LETTER = re.compile(r"\b(?![AE] (?!(?:and|n?or|is|e|o|è|né)\b)[a-z])[A-Z]\b(?!['’])")


def needs_letters(exercise: Exercise, step: Step) -> bool:
    if not step.kind.option_count() or step.formula:
        return False
    if any(step.name in text.names for text in exercise.texts()):
        return True  # {{ step }} prints the letter of its key.
    if step.kind.draws(step):
        return False  # Nobody can have meant a letter that changes from sheet to sheet.
    texts = filter(None, [step.ask, step.explain, *step.kind.texts()])
    words = " ".join(version for text in texts for version in text.versions.values())
    found = _LETTER.findall(_MATHS_OR_VALUE.sub("", words))
    return bool(set(found) & set(ascii_uppercase[: step.kind.option_count()]))
