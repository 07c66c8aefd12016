"""One line of text that fixes or narrows a given, to and from what an exam file says.

`own` is the given as its exercise has it, or None if that is not to be had.
"""

import re

from markupsafe import Markup

from quizgen.course.authoring import numerals, spelling
from quizgen.exercise.givens import AnyGiven, Given
from quizgen.exercise.rows import EllipsoidGiven, ListedRows
from quizgen.phrases import Phrase, joined
from quizgen.quantities.base import Quantity
from quizgen.quantities.named import Named
from quizgen.quantities.number import Number
from quizgen.render.maths import NotTypeset, mathml

_RANGE = re.compile(r"(?:from |da )?(.+?) *(?:\.\.\.?|…|÷| to | a ) *(.+)")
# An angle may be written 45-30-15, so only plain numbers take a dash.
_DASHED = re.compile(r"(.*\d) *[-–] *(\d[^-–]*)")


def quantity_of(own: AnyGiven | None) -> Quantity | None:
    return own.quantity if isinstance(own, Given) else None


def label(own: AnyGiven) -> str:
    """As the sheet calls it. The name in the file is only its author's."""
    if isinstance(own, ListedRows):
        return joined(" / ", (own.titles[0], "…"))
    if not isinstance(own, Given):
        return Phrase("editing.ellipsoid")
    if own.heading and not re.search(r"[${]", own.heading.identity):
        return own.heading.translated
    try:
        return Markup(mathml(own.symbol)).striptags() or own.name
    except NotTypeset:
        return own.name


def _is_named(own: AnyGiven | None) -> bool:
    return isinstance(own, ListedRows) or isinstance(quantity_of(own), Named)


def meant(text: str, own: AnyGiven | None, mark: str) -> object:
    """Several values are a choice, unless the given is itself a list."""
    if text.startswith(("{", "[")):
        return spelling.content_of(text)
    text = text if _is_named(own) else numerals.for_file(text, mark, quantity_of(own))
    values = [
        each.strip() for each in re.split(";" if ";" in text or _is_named(own) else ", ", text)
    ]
    values = list(filter(None, values))
    if isinstance(own, EllipsoidGiven) and text[0].isdigit():
        return text
    if len(values) > 1:
        return values if isinstance(own, Given) and own.shape else {"choose": values}
    is_plain = isinstance(quantity_of(own), Number)
    bounds = _RANGE.fullmatch(text) or (_DASHED.fullmatch(text) if is_plain else None)
    if bounds and not _is_named(own):
        return {"range": list(bounds.groups())}
    return values[0] if values else text


def shown(setting: object, own: AnyGiven | None, mark: str) -> str:
    """What `meant` reads back. A plain list for a given that is one value shows as a choice."""
    is_list = isinstance(own, Given) and bool(own.shape)
    match setting:
        case str():
            text = setting
        case {"range": [str() as low, str() as high], **rest} if not rest:
            text = f"{low} .. {high}"
        case {"choose": [*values], **rest} if not (rest or is_list) and _are_plain(values):
            text = "; ".join(map(str, values))
        case [*values] if own and _are_plain(values):
            text = "; ".join(map(str, values))
        case _:
            return spelling.inline(setting)
    return text if _is_named(own) else numerals.for_form(text, mark)


def _are_plain(values: list[object]) -> bool:
    return len(values) > 1 and all(isinstance(each, str) and ";" not in each for each in values)


def usual(written: object, own: AnyGiven, mark: str) -> str:
    """What the exercise itself draws it from, if a line can say that."""
    match written:
        case {"range": [low, high]}:
            written = {"range": [low, high]}
        case {"choose": value} | {"value": value} | {"values": value}:
            written = value
    text = shown(written, own, mark)
    return "" if text.startswith(("{", "[")) else text
