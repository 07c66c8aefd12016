"""Changes to course.yaml from forms. Each is checked, and keeps the file's comments."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from quizgen.course import storage
from quizgen.course.assessments import entry_of
from quizgen.course.model import MOST_ATTEMPTS, REACHES, Assessment, Course, parse_course
from quizgen.errors import QuizgenError, refusal
from quizgen.exam.sitting.times import zone_named
from quizgen.language import get_language

_ADDRESS = re.compile(r"https?://[^\s/?#]+(/[^\s?#]*)?")


@dataclass(frozen=True)
class GroupForm:
    """`was` is empty for a new group, and `name` for one that is removed."""

    was: str
    name: str
    weight: str
    drop_lowest: str


@dataclass(frozen=True)
class TermForm:
    # By out_of, pass and round_to.
    scale: Mapping[str, str]
    groups: Sequence[GroupForm]
    # By the name of an assessment: its group's old name and its weight; or a resit's `keeps`.
    places: Mapping[str, tuple[str, str]]
    keeps: Mapping[str, str]


@contextmanager
def edited(course: Course, seen: str | None = None) -> Iterator[Any]:
    """Yield course.yaml's content, and save it if the course still loads."""
    with storage.edited(course.file, seen) as document:
        yield document
        parse_course(course.folder, storage.readable_text(course.file, document))


def _number(text: str, field: str) -> str:
    plain = text.strip().removesuffix("%").strip().replace(",", ".")
    if not re.fullmatch(r"[0-9]{1,6}(\.[0-9]{1,6})?", plain):
        raise refusal("desk_need_number", field)
    return plain


def _whole(text: str, field: str, low: int, high: int) -> str:
    if not (re.fullmatch("[0-9]{1,6}", text.strip()) and low <= int(text) <= high):
        raise refusal("desk_need_whole", field, low=low, high=high)
    return str(int(text))


def set_details(
    course: Course, title: str, language: str, seen: str, zone: str = "", students: str = ""
) -> None:
    """With another `zone`, times that are set stay the moments that they are."""
    if not title.strip():
        raise refusal("desk_need_title", "title")
    try:
        zone_named(zone)
    except QuizgenError:
        raise refusal("desk_bad_time_zone", "time_zone") from None
    with edited(course, seen) as document:
        storage.put(document, "title", " ".join(title.split()))
        storage.put(document, "language", get_language(language).code)
        storage.put(document, "students_language", students and get_language(students).code)
        storage.put(document, "time_zone", zone)


def set_site(course: Course, reach: str, port: str, address: str, seen: str | None) -> None:
    if reach not in REACHES:
        raise refusal("desk_choose_one", "reach")
    if address.strip() and not _ADDRESS.fullmatch(address.strip()):
        raise refusal("desk_bad_address", "address")
    with edited(course, seen) as document:
        site = storage.section(document, "students_site")
        storage.put(site, "open_to", reach)
        storage.put(site, "port", _whole(port, "port", 0, 65535))
        storage.put(site, "address", address.strip())


def checked_rules(attempts: str, counts: str) -> dict[str, str]:
    """Of homework."""
    if counts not in ("best", "last"):
        raise refusal("desk_choose_one", "counts")
    return {"attempts": _whole(attempts, "attempts", 1, MOST_ATTEMPTS), "counts": counts}


def set_rules(
    course: Course, homework: Assessment, rules: Mapping[str, str], seen: str | None = None
) -> None:
    with edited(course, seen) as document:
        for key, text in rules.items():
            storage.put(entry_of(document, homework.name), key, text)


def set_term(course: Course, form: TermForm, seen: str) -> None:
    with edited(course, seen) as document:
        _set_scale(storage.section(document, "term"), form.scale)
        renamed = _set_groups(storage.section(document, "groups"), form.groups)
        for name, (group, weight) in form.places.items():
            entry, number = entry_of(document, name), _number(weight, f"weight-{name}")
            storage.put(entry, "group", renamed.get(group, ""))
            storage.put(entry, "weight", "" if number == "1" else number)
        for name, keeps in form.keeps.items():
            storage.put(entry_of(document, name), "keeps", keeps)
        if not document["groups"]:
            del document["groups"]


def _set_scale(term: Any, typed: Mapping[str, str]) -> None:
    given = {key: _number(text, key) for key, text in typed.items() if text or key != "pass"}
    for key in ("out_of", "round_to"):
        if not Fraction(given[key]):
            raise refusal("desk_need_number", key)
    if Fraction(given.get("pass", 0)) > Fraction(given["out_of"]):
        raise refusal("desk_pass_above_top", "pass")
    for key in typed:
        storage.put(term, key, given.get(key, ""))


def _set_groups(listed: Any, groups: Sequence[GroupForm]) -> dict[str, str]:
    """Returns the new names by the old."""
    old = dict(listed)
    kept: dict[str, Any] = {}
    for at, group in enumerate(groups):
        if group.name in kept:
            raise refusal("desk_group_twice", f"group-name-{at}")
        if group.name:
            entry = kept[group.name] = old.get(group.was) or {}
            dropped = _whole(group.drop_lowest or "0", f"group-drop-{at}", 0, 99)
            storage.put(entry, "weight", _number(group.weight, f"group-weight-{at}"))
            storage.put(entry, "drop_lowest", "" if dropped == "0" else dropped)
    for key in [key for key in listed if key not in kept]:
        del listed[key]
    listed.update(kept)
    return {group.was: group.name for group in groups if group.was}
