"""Put the words of a student's language into those that the readers know: 12° Ost to 12° E."""

import re
import unicodedata
from collections.abc import Mapping
from contextlib import suppress
from functools import lru_cache

from quizgen.language import Language
from quizgen.quantities.angle import Angle
from quizgen.quantities.angle_text import UNIT_NAMES
from quizgen.quantities.base import Quantity, Reading
from quizgen.quantities.choice import Choice
from quizgen.quantities.number import Number
from quizgen.quantities.spelling import Unreadable, within_limit

_WORD = re.compile(r"([^\W\d_]+)")
_MOST_WORDS = 4


def read_in(language: Language, quantity: Quantity, text: str) -> Reading:
    """Like Quantity.read, with the language's decimal mark and its words."""
    mark = language.decimal_mark
    if not (language.answer_words and isinstance(quantity, Angle | Number | Choice)):
        return quantity.read(text, mark)
    known = _in_known_words(language, quantity, within_limit(text))
    if known != text and isinstance(quantity, Number):
        # Failing that, the word may be the exercise's own unit, or name what is counted.
        with suppress(Unreadable):
            return quantity.read(known, mark)
        return quantity.read(text, mark)
    return quantity.read(known, mark)


def _in_known_words(language: Language, quantity: Quantity, text: str) -> str:
    sections: tuple[str, ...] = ("phrases",)
    if isinstance(quantity, Angle):
        sections += ("compass", "angles")
    elif isinstance(quantity, Number):
        # Beside digits, "un" is an article: "un 500" is not 1 500.
        sections += ("units",) if re.search(r"\d", text) else ("units", "numbers")
    meanings = _meanings(language, sections)
    # Words are at the odd places.
    parts, place = _WORD.split(unicodedata.normalize("NFC", text)), 1
    while place < len(parts):
        for end in range(min(place + 2 * _MOST_WORDS, len(parts)) - 1, place, -2):
            typed = "".join(parts[place:end])
            if _folded(typed) in meanings and not _stays(
                quantity, typed, parts[place - 1], parts[end]
            ):
                parts[place:end] = [meanings[_folded(typed)]]
                break
        place += 2
    return "".join(parts)


def _stays(quantity: Quantity, word: str, before: str, after: str) -> bool:
    """The o of 45o30' is a degree sign, 15s O is not SO, and "grad" is a gon if gon are asked."""
    if not isinstance(quantity, Angle):
        return False
    is_sign = word.lower() == "o" and before[-1:].isdigit() and after.lstrip()[:1].isdigit()
    return is_sign or word[1:-1] == " " or UNIT_NAMES.get(word.lower()) == quantity.notation


@lru_cache(maxsize=64)
def _meanings(language: Language, sections: tuple[str, ...]) -> Mapping[str, str]:
    def listed(section: str) -> list[tuple[str, str]]:
        return [(word, meaning) for own, word, meaning in language.answer_words if own == section]

    pairs = [pair for section in sections for pair in listed(section)]
    if "units" in sections:
        prefixes, metric = [("", ""), *listed("prefixes")], listed("metric")
        pairs += [
            (start + word, times + unit) for start, times in prefixes for word, unit in metric
        ]
    return {_folded(word): meaning for word, meaning in pairs}


def _folded(words: str) -> str:
    """Without case, accents, spaces, hyphens or a last full stop."""
    letters = unicodedata.normalize("NFKD", words.casefold().replace("’", "'").removesuffix("."))
    return "".join(c for c in letters if not (unicodedata.combining(c) or c.isspace() or c == "-"))
