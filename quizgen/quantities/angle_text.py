"""Read an angle in any notation: 45°03′48.1″ N, 45:03:48.1, 50,8371 gon, 0.7529 rad."""

import math
import re
from dataclasses import dataclass

from quizgen.quantities.numerals import split_numeral
from quizgen.quantities.spelling import Unreadable

DEGREES_PER = {
    "degrees": 1.0,
    "arcmin": 1 / 60,
    "arcsec": 1 / 3600,
    "gon": 0.9,
    "mgon": 0.0009,
    "cc": 0.00009,
    "radians": 180 / math.pi,
    "mrad": 0.18 / math.pi,
    "urad": 0.00018 / math.pi,
}
_SPELLINGS = {
    "degrees": "° deg degs degree degrees grado gradi °deg",
    "arcmin": "' arcmin arcminute arcminutes primo primi",
    "arcsec": '" arcsec arcsecond arcseconds',
    "gon": "gon gons g ^g grad grads gradian gradians",
    "mgon": "mgon",
    "cc": "cc",
    "radians": "rad rads radian radians radiante radianti",
    "mrad": "mrad",
    "urad": "urad",
}
UNIT_NAMES = {word: unit for unit, words in _SPELLINGS.items() for word in words.split()}

_HEMISPHERE = "north|nord|south|sud|east|est|west|ovest|[nsewo]"
_LEADING = re.compile(rf"({_HEMISPHERE})\.? ?(?=[-+\d.,])", re.IGNORECASE)
_TRAILING = re.compile(rf",? ?(?<![a-z])\(?({_HEMISPHERE})\)?$", re.IGNORECASE)
_WORD_MARKS = tuple(
    (re.compile(pattern, re.IGNORECASE), mark)
    for pattern, mark in (
        (r"gradi centesimali", "gon"),
        (r" ?(?:dms|sessa(?:gesi|deci)mali|d'arco|of arc)\b", ""),
        (r"(?<![a-z])(?:degrees?|degs?|grad[io]|d)(?![a-z])|(?<=\d)o(?= ?\d)", "°"),
        (r"(?<![\d.,*x])(?<![*x] )(\d{1,3})(?:\^0?(?= ?\d{1,2} ?')|\^0$)", r"\1°"),
        (r"(?<![a-z])(?:minut(?:es?|[io])|mins?|prim[io]|m)(?![a-z])", "'"),
        (r"(?<![a-z])(?:second(?:s|[io])?|secs?)(?![a-z])", '"'),
        (r"(?<=[°'\"]),? (?:e|and) (?=\d)|(?<=[°'\"]), (?=\d)", " "),
    )
)
_LETTER_SECONDS = re.compile(r"[\d ][dm][\d .,]*\d ?(s)(?![a-z])", re.IGNORECASE)
# The Italian way puts the mark before the decimals: 48",1186 or 59g,2986.
_MARK_BEFORE_DECIMALS = re.compile(r"(?<=\d) ?([°'\"g])([.,]\d+)$")
_NUMBER = r"\d+(?:[.,]\d+)?"
_PART = re.compile(rf"({_NUMBER})(?: ?([°'\":-]) ?| |$)")
_CENTESIMAL = re.compile(r"(\d+) ?g ?(\d\d?) ?c(?: ?(\d\d?(?:[.,]\d+)?) ?cc)?", re.IGNORECASE)
_RANKS = {"°": 0, "'": 1, '"': 2}


@dataclass(frozen=True)
class WrittenAngle:
    """`number` is signed and in `unit`: a key of DEGREES_PER, "dms" (degrees), or "" if bare."""

    number: float
    unit: str
    hemisphere: str = ""


def read_angle(text: str) -> WrittenAngle:
    """Read normalised text."""
    text, hemisphere = _split_hemisphere(_with_marks(text))
    sign = text[:1] if text[:1] in ("+", "-") else ""
    if sign and hemisphere in ("S", "W"):
        raise Unreadable("sign_and_hemisphere")
    size, unit = _unsigned(text.removeprefix(sign).strip())
    negative = sign == "-" or hemisphere in ("S", "W")
    return WrittenAngle(-size if negative else size, unit, hemisphere)


def _with_marks(text: str) -> str:
    if not re.search(r"[a-zA-Z^,]", text):
        return text
    if seconds := _LETTER_SECONDS.search(text):
        ends_text = seconds.end() == len(text)
        if seconds[1] == "S" and ends_text and text.isupper():
            raise Unreadable("ambiguous_letter", letter="S")
        if seconds[1] == "s" or not ends_text:
            text = f'{text[: seconds.start(1)]}"{text[seconds.end(1) :]}'
    elif re.search(r"'[\d .,]*\ds$|\do$", text):
        raise Unreadable("ambiguous_letter", letter=text[-1])
    for pattern, mark in _WORD_MARKS:
        text = pattern.sub(mark, text)
    return text.strip()


def _split_hemisphere(text: str) -> tuple[str, str]:
    if match := _LEADING.match(text):
        word, text = match[1], text[match.end() :]
    elif match := _TRAILING.search(text):
        word, text = match[1], text[: match.start()]
    else:
        return text, ""
    return text.strip(), word[0].upper().replace("O", "W")


def _unsigned(text: str) -> tuple[float, str]:
    if not re.match(r"[.,]?\d", text):
        raise Unreadable("no_number")
    text = _MARK_BEFORE_DECIMALS.sub(r"\2\1", text)
    if match := _CENTESIMAL.fullmatch(text):
        gon, c, cc = (float((part or "0").replace(",", ".")) for part in match.groups())
        return gon + c / 100 + cc / 10_000, "gon"
    parts = _parts(text)
    if len(parts) > 1:
        return _sexagesimal(parts), "dms"
    (size, *_), rest = split_numeral(text, ".")
    word = re.sub("^° ?°$", "°", rest.lower())
    if word and word not in UNIT_NAMES:
        raise Unreadable("angle")
    return size, UNIT_NAMES.get(word, "")


def _parts(text: str) -> list[tuple[str, str]]:
    """Numbers with the mark after each, or nothing if the text is not made of those."""
    parts, position = [], 0
    while match := _PART.match(text, position):
        parts.append((match[1].replace(",", "."), match[2] or ""))
        position = match.end()
    # "0.752 986 687" is one number with its decimals grouped.
    grouped = bool(parts) and "." in parts[0][0] and not parts[0][1]
    return parts if position == len(text) and not grouped else []


def _sexagesimal(parts: list[tuple[str, str]]) -> float:
    degrees, rank, marks_seen = 0.0, -1, set()
    for index, (digits, mark) in enumerate(parts):
        # Phones make ° easier to find than ′ and ″, so a repeated mark just separates.
        named = mark in _RANKS and mark not in marks_seen
        previous, rank = rank, _RANKS[mark] if named else rank + 1
        marks_seen.add(mark)
        if rank <= previous or rank > 2:
            raise Unreadable("angle_order")
        if "." in digits and index < len(parts) - 1:
            raise Unreadable("angle_fraction")
        if index and float(digits) >= 60:
            raise Unreadable("sixty")
        degrees += float(digits) / 60**rank
    return degrees
