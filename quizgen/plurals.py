"""Which wording of a phrase goes with its numbers: `KEY_one`, `KEY_few` and so on."""

import re
from collections.abc import Callable, Mapping

# As in CLDR, whose "other" is the key itself.
CATEGORIES = ("zero", "one", "two", "few", "many")
_SINGULAR = re.compile(r"(.+)_one(?:\(\w+\))?")


def english_category(number: str) -> str:
    """Most commands speak only English, and start sooner without Babel."""
    return "one" if number == "1" else "other"


def wording(
    known: Mapping[str, str],
    key: str,
    details: Mapping[str, object],
    category: Callable[[str], str] = english_category,
) -> str:
    """`KEY_one` goes by the detail `count`, and `KEY_one(total)` by `total`."""
    for name, number in details.items():
        by = "" if name == "count" else f"({name})"
        if any(f"{key}_{each}{by}" in known for each in CATEGORIES):
            kind = category(str(number))
            text = known.get(f"{key}_{kind}{by}")
            # In French 0 and 1,5 are singular too, but a text that spells out "1" is not for them.
            if text and (kind != "one" or str(number) == "1" or f"{{{name}}}" in text):
                return text
    return known[key]


def stem_of(key: str) -> str:
    """The key of which this may be the singular."""
    form = _SINGULAR.fullmatch(key)
    return form[1] if form else key
