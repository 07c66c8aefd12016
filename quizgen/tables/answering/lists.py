"""A whole list typed as one answer, such as "1; 2; 3", spread over its elements."""

import re
from collections.abc import Iterator

from quizgen.phrases import Phrase
from quizgen.tables.cells import quoted
from quizgen.tables.labels import Labels

_BRACKETED = re.compile(r"[\[({](.*)[\])}]\s*([^\W\d]\S*|[%°])?", re.DOTALL)
_BETWEEN_ROWS = re.compile(r"\]\s*[,;]?\s*\[")
_SEPARATOR = re.compile(r";[ \t]*\n|[;\n\t|]")
_NUMBER = r"[-+−]?[\d.,]+(?:[eE][-+]?\d+)?"
_WITH_UNIT = re.compile(rf"{_NUMBER}\s*((?![eEx][-+]?\d|π|pi\b|sqrt)[^\W\d]\S*|[%°][CF]?)")
_DECIMAL = re.compile(r"[-+−]?\d+([.,])\d+(?:[eE][-+]?\d+)?")
_WHOLE = re.compile(r"[-+−]?(?:0|[1-9]\d*)")
_GROUPED = re.compile(r"[-+−]?\d{1,3}(?:,\d{3})+(?:\.\d+)?")


class Misfit(Exception):
    """The text does not divide into one value for each element."""


def spread(labels: Labels, label: str, typed: str) -> list[tuple[str, str]]:
    """The fields that `typed` answers: the elements of a list, or else the label itself."""
    elements = labels.lists.get(label)
    if elements is None or label in labels.fields:
        return [(label, typed)]
    if not typed:
        return [(element, "") for element in elements]
    text, unit = typed, ""
    if bracketed := _BRACKETED.fullmatch(typed):
        text, unit = _BETWEEN_ROWS.sub(";", bracketed[1]).strip("[] \n"), bracketed[2] or ""
    pieces = [piece.strip() for piece in _SEPARATOR.split(text)]
    for values in _divisions(pieces):
        if len(values) == len(elements):
            return list(zip(elements, _with_common_unit(values, unit), strict=True))
    raise Misfit(
        Phrase(
            "tables.list_does_not_divide",
            label=label,
            count=len(elements),
            typed=quoted(typed),
            first=elements[0],
            last=elements[-1],
        )
    )


def _divisions(pieces: list[str]) -> Iterator[list[str]]:
    """Ways to read the pieces as values, plainest first. A blank keeps its element's place."""
    yield pieces
    filled = pieces if pieces[-1] else pieces[:-1]
    yield filled
    rows = [_values_in(piece) for piece in filled]
    if len({len(row) for row in rows}) == 1:
        yield [value for row in rows for value in row]


def _values_in(text: str) -> list[str]:
    """Split at commas or spaces only where they cannot be part of one number or angle."""
    if len(values := re.split(r",\s+", text)) > 1:
        return values
    values = text.split()
    if len(values) > 1 and all(map(_DECIMAL.fullmatch, values)):
        return values
    values = text.split(",")
    numbers = all(_DECIMAL.fullmatch(value) or _WHOLE.fullmatch(value) for value in values)
    evident = len(values) > 2 or all("." in value for value in values)
    return values if numbers and evident and not _GROUPED.fullmatch(text) else [text]


def _with_common_unit(values: list[str], unit: str) -> list[str]:
    """In "1; 2; 3 km" all three are kilometres."""
    bare = [re.fullmatch(_NUMBER, value) is not None or not value for value in values]
    if not unit and all(bare[:-1]) and (last := _WITH_UNIT.fullmatch(values[-1])):
        unit = last[1]
    return [
        f"{value} {unit}" if unit and value and is_bare else value
        for value, is_bare in zip(values, bare, strict=True)
    ]
