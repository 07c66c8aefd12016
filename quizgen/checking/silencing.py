"""`silence`: the warnings that an author has read, and wants no more."""

from collections.abc import Iterable
from functools import lru_cache

from quizgen.checking.finding import Finding
from quizgen.errors import QuizgenError, suggest
from quizgen.exercise.model import Exercise
from quizgen.exercise.silences import SILENCEABLE
from quizgen.phrases import Phrase
from quizgen.yamlfile import Node, parse_yaml

_EVERYWHERE = ""


def unsilenced(exercise: Exercise, findings: Iterable[Finding]) -> list[Finding]:
    """Silences are read here and not on loading, so that a bad one never stops grading."""
    silenced, errors = set(), []
    for subject, node in _silences(exercise.source, exercise.file):
        try:
            silenced |= {(subject, code) for code in _codes(node)}
        except QuizgenError as error:
            errors.append(Finding.of(error, "silence"))
    return [
        found
        for found in dict.fromkeys((*errors, *findings))
        if (found.is_error and not found.silenceable)
        or silenced.isdisjoint([(found.subject, found.code), (_EVERYWHERE, found.code)])
    ]


@lru_cache(maxsize=1)
def _silences(source: str, file: str) -> tuple[tuple[str, Node], ...]:
    if "silence" not in source:
        return ()
    root = parse_yaml(source, file)
    owners = {_EVERYWHERE: root}
    for section in ("given", "steps"):
        owners |= root.entries()[section].entries() if section in root.entries() else {}
    keys = {name: node.value for name, node in owners.items() if isinstance(node.value, dict)}
    return tuple((name, own["silence"]) for name, own in keys.items() if "silence" in own)


def _codes(node: Node) -> list[str]:
    """A list of names, or a map from each to the reason."""
    named: list[tuple[str, Node]] = []
    for entry in node.items():
        reasons = {entry.text(): entry} if entry.is_text else entry.entries()
        named += reasons.items()
    for code, entry in named:
        if code not in SILENCEABLE:
            advice = suggest(code, SILENCEABLE) or Phrase("checking.use_name_brackets")
            raise entry.key_error(Phrase("checking.unknown_warning", code=code, advice=advice))
    return [code for code, _ in named]
