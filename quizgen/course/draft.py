"""An exam file as the texts of a form. Saving keeps its comments, and keys that no field shows."""

import json
import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from fractions import Fraction
from pathlib import Path
from typing import Any

from quizgen import files
from quizgen.course import storage
from quizgen.course.authoring.entries import as_list
from quizgen.course.model import Assessment
from quizgen.errors import Place, QuizgenError, refusal
from quizgen.exam.definition.load import load_exam
from quizgen.exercise.fields import read_fraction
from quizgen.yamlfile import Node, parse_yaml, read_source

TEXTS = (
    *("title", "subtitle", "date", "language", "paper", "angles", "answer_page", "hand_in_url"),
    *("letterhead", "instructions", "formula_sheet"),
)
GRADE = ("out_of", "pass", "round_to")
_RANGE = re.compile(r"(.+?) *(?:\.\.\.?|…| to | a ) *(.+)")


@dataclass(frozen=True)
class Entry:
    """One exercise, or a pool of which each student gets `pick`."""

    names: tuple[str, ...]
    pick: str = ""
    points: str = ""
    given: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Draft:
    # By the keys in TEXTS and GRADE.
    texts: Mapping[str, str]
    entries: tuple[Entry, ...]


def read_draft(path: Path) -> Draft:
    fields = parse_yaml(read_source(path), str(path)).entries()
    grade = fields["grade"].entries() if "grade" in fields else {}
    code = str(fields["language"].value) if "language" in fields else "en"

    def text(node: Node | None) -> str:
        if node and isinstance(node.value, Mapping) and node.value:
            node = node.value.get(code) or next(iter(node.value.values()))
        return str(node.plain()).strip() if node else ""

    texts = {key: text(fields.get(key)) for key in TEXTS} | {k: text(grade.get(k)) for k in GRADE}
    listed = fields["exercises"].items() if "exercises" in fields else ()
    return Draft(texts, tuple(map(_entry, listed)))


def _entry(node: Node) -> Entry:
    if node.is_text:
        return Entry((node.text(),))
    fields = node.entries()
    names = (
        name.text() for key in ("use", "from") if key in fields for name in fields[key].items()
    )
    given = fields["given"].entries() if "given" in fields else {}
    return Entry(
        tuple(names),
        fields["pick"].text() if "pick" in fields else "",
        fields["points"].text() if "points" in fields else "",
        {name: setting_text(setting.plain()) for name, setting in given.items()},
    )


def setting_text(setting: object) -> str:
    match setting:
        case str():
            return setting
        case {"range": [low, high], **rest} if not rest:
            return f"{low} .. {high}"
        case [*values] if len(values) > 1 and all(isinstance(value, str) for value in values):
            return "; ".join(map(str, values))
    return json.dumps(setting, ensure_ascii=False)


def _setting(text: str) -> object:
    if text.startswith(("{", "[")):
        return parse_yaml(text, "").plain()
    if ";" in text:
        return [value.strip() for value in text.split(";")]
    if bounds := _RANGE.fullmatch(text):
        return {"range": list(bounds.groups())}
    return text


def _written(entry: Entry) -> object:
    one = len(entry.names) == 1
    item: dict[str, Any] = {"use": entry.names[0]} if one else {"from": list(entry.names)}
    storage.put(item, "pick", "" if one else entry.pick)
    storage.put(item, "points", entry.points)
    if entry.given:
        item["given"] = {name: _setting(text) for name, text in entry.given.items()}
    return entry.names[0] if one and len(item) == 1 else item


def save_draft(assessment: Assessment, draft: Draft, seen: str) -> None:
    """Only an exam that loads is saved, or one that has no exercises yet."""
    path = assessment.exam_file
    if not draft.texts["title"]:
        raise refusal("desk_need_title", "title")
    _check_numbers(draft)
    with storage.edited(path, seen) as document:
        if assessment.is_generated:
            raise refusal("desk_frozen_meanwhile")
        old = read_draft(path)
        for key in (key for key, text in draft.texts.items() if text != old.texts[key]):
            within = storage.section(document, "grade") if key in GRADE else document
            storage.put(within, key, draft.texts[key])
        if not document.get("grade"):
            document.pop("grade", None)
        if draft.entries != old.entries:
            as_written = list(zip(old.entries, as_list(document.get("exercises")), strict=True))
            document["exercises"] = [
                next((item for was, item in as_written if was == entry), _written(entry))
                for entry in draft.entries
            ]
        if draft.entries:
            _check(path, storage.readable_text(path, document))


def _check_numbers(draft: Draft) -> None:
    """The loader refuses these too, but in the words of the file."""

    def number(text: str, about: str) -> Fraction | None:
        try:
            return read_fraction(Node(text, Place(""), about)) if text else None
        except QuizgenError:
            raise refusal("desk_need_number", about) from None

    top, least, _ = (number(draft.texts[key], key) for key in GRADE)
    if top and least and least > top:
        raise refusal("desk_pass_above_top", "pass")
    for at, entry in enumerate(draft.entries):
        number(entry.points, f"entry-{at}")
        if entry.pick not in ("", *map(str, range(1, len(entry.names) + 1))):
            raise refusal("desk_need_whole", f"entry-{at}", low=1, high=len(entry.names))


def _check(path: Path, text: str) -> None:
    trial = path.with_name(f".{path.name}{files.PARTIAL_SUFFIX}")
    try:
        trial.write_text(text, "utf-8")
        load_exam(trial)
    except OSError as error:
        raise files.explain_os_error(error, path) from error
    except QuizgenError as error:
        own = error.place is not None and error.place.file == str(trial)
        line = error.place.line if own and error.place else None
        cause = error.message if error.place and not own else error.cause
        raise refusal("desk_as_said", _field_at(text, line or 0), cause=cause) from error
    finally:
        with suppress(OSError):
            trial.unlink()


def _field_at(text: str, line: int) -> str:
    fields = dict(parse_yaml(text, "").entries())
    fields |= fields["grade"].entries() if "grade" in fields else {}
    fields |= {f"entry-{at}": node for at, node in enumerate(fields["exercises"].items())}
    starts = {(node.key_place or node.place).line or 0: key for key, node in fields.items()}
    found = starts.get(max((start for start in starts if start <= line), default=0), "")
    return found if found in (*TEXTS, *GRADE) or found.startswith("entry-") else ""
