"""The set-up form of an assessment, as a draft of its exam file."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from fractions import Fraction

from werkzeug.datastructures import MultiDict

from quizgen.course.draft import GRADE, TEXTS, Draft, Entry, setting_text
from quizgen.course.library import Offer
from quizgen.errors import refusal
from quizgen.exam.definition.load import exercise_id

Fields = MultiDict[str, str]


@dataclass(frozen=True)
class Row:
    """An entry, as the form shows it."""

    entry: Entry
    # None for one that cannot be loaded.
    offers: Mapping[str, Offer | None]
    # The givens that all of its exercises have, with what they are drawn from.
    givens: Mapping[str, str]

    @property
    def usual_points(self) -> Fraction | None:
        points = {offer.exercise.points if offer else None for offer in self.offers.values()}
        return points.pop() if len(points) == 1 else None


def rows_of(draft: Draft, offers: Mapping[str, Offer]) -> list[Row]:
    rows = []
    for entry in draft.entries:
        own = {name: offers.get(exercise_id(name)) for name in entry.names}
        first, *others = [offer.drawn if offer else {} for offer in own.values()] or [{}]
        shared = {n: _drawn_from(how) for n, how in first.items() if all(n in o for o in others)}
        rows.append(Row(entry, own, dict.fromkeys(entry.given, "") | shared))
    return rows


def _drawn_from(written: object) -> str:
    match written:
        case {"range": [low, high]}:
            return f"{low} .. {high}"
        case {"choose": value} | {"value": value} | {"values": value} | (str() as value):
            return setting_text(value)
    return ""


def posted(form: Fields, stored: Draft) -> Draft:
    """A text that the form has no field for stays as it is."""
    texts = {
        key: form.get(key, stored.texts[key]).replace("\r\n", "\n").strip()
        for key in (*TEXTS, *GRADE)
    }
    if texts["answer_page"] == "true" and not stored.texts["answer_page"]:
        texts["answer_page"] = ""
    entries: list[Entry] = []
    while names := form.getlist(f"names-{len(entries)}"):
        prefix = f"given-{len(entries)}-"
        given = {k.removeprefix(prefix): v.strip() for k, v in form.items() if k.startswith(prefix)}
        pick, points = (form.get(f"{key}-{len(entries)}", "").strip() for key in ("pick", "points"))
        entries.append(Entry(tuple(names), pick, points, {k: v for k, v in given.items() if v}))
    return Draft(texts, tuple(entries))


def arranged(draft: Draft, action: str, ticked: list[str]) -> Draft:
    """After a button such as up-2. Whichever it was, the ticked exercises are added."""
    verb, _, number = action.partition("-")
    entries, at = list(draft.entries), int(number) if number.isdecimal() else -1
    if 0 <= at < len(entries):
        moved = entries.pop(at)
        if verb != "remove":
            entries.insert(max(at + (1 if verb == "down" else -1), 0), moved)
    if verb == "pool":
        if len(ticked) < 2:
            raise refusal("desk_pool_needs_two", "add")
        entries.append(Entry(tuple(ticked), "1"))
    else:
        entries += (Entry((name,)) for name in ticked)
    return replace(draft, entries=tuple(entries))


def focus_after(action: str) -> dict[str, object]:
    """The same button of the entry that has moved, so that Enter moves it on."""
    verb, _, number = action.partition("-")
    step = {"up": -1, "down": 1}.get(verb)
    return {"moved": verb, "to": int(number) + step} if step and number.isdecimal() else {}


def with_logo(draft: Draft, picture: str) -> Draft:
    letterhead = f"![]({picture}){{width=30mm}}\n\n{draft.texts['letterhead']}".strip()
    return replace(draft, texts={**draft.texts, "letterhead": letterhead})
