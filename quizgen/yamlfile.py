"""YAML as authors mean it: every scalar stays text, and every value knows its line.

PyYAML's own constructors read 45:03:48 as an integer, 010 as octal and `no` as false, and let a
repeated key win in silence. Building from its events avoids all of that.
"""

import codecs
import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

import yaml

from quizgen import limits
from quizgen.errors import Place, QuizgenError, suggest
from quizgen.files import read_bytes
from quizgen.phrases import Phrase, from_library

_PARSER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_FLAGS = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}
_NOT_WESTERN = re.compile(rb"[\xc2-\xf4][\x80-\xbf]|[\x80-\xff]{3}")
# Text pasted from a web page is often indented with no-break spaces.
_LAYOUT_SPACES = re.compile(r"^[ \u00a0-]+|:\u00a0", re.MULTILINE)
_TABBED = re.compile(r"^ *\t[ \t]*", re.MULTILINE)
_QUOTE_ADVICE = Phrase("files.put_quotes_around")
_THE_FILE, _A_KEY = Phrase("files.the_file"), Phrase("files.a_key")
# By what PyYAML says, with libyaml or without.
_PROBLEMS = {
    "mapping values": "files.yaml_stray_colon",
    "expected ',' or": "files.yaml_open_bracket",
    "end of stream|unexpected document": "files.yaml_open_quote",
    "escape|hexdecimal": "files.yaml_backslash",
    "cannot start any token": "files.yaml_first_character",
    "expected ':'": "files.yaml_no_colon",
    "expected (key|'-'|<block end>)": "files.yaml_out_of_line",
    "": "files.yaml_other",
}


@dataclass(frozen=True)
class Node:
    value: "str | tuple[Node, ...] | Mapping[str, Node]"
    place: Place
    name: str = _THE_FILE
    key_place: Place | None = None
    size: int = 1

    def error(self, cause: str) -> QuizgenError:
        return QuizgenError(cause, self.place)

    def key_error(self, cause: str) -> QuizgenError:
        return QuizgenError(cause, self.key_place or self.place)

    @property
    def is_text(self) -> bool:
        return isinstance(self.value, str)

    def text(self) -> str:
        if not isinstance(self.value, str):
            raise self.error(
                Phrase("files.must_one_value", name=self.name, quote_advice=_QUOTE_ADVICE)
            )
        if not self.value.strip():
            raise self.error(Phrase("files.empty", name=self.name))
        return self.value.strip()

    def plain(self) -> object:
        """The content alone, without places, comments or layout."""
        if isinstance(self.value, Mapping):
            return {key: node.plain() for key, node in self.value.items()}
        return self.value if isinstance(self.value, str) else [node.plain() for node in self.value]

    def flag(self) -> bool:
        if self.text().lower() not in _FLAGS:
            raise self.error(Phrase("files.must_true_false", name=self.name, text=self.text()))
        return _FLAGS[self.text().lower()]

    def integer(self, lowest: int, highest: int) -> int:
        text = self.text()
        if not (text.isdecimal() and len(text) < 10 and lowest <= int(text) <= highest):
            raise self.error(
                Phrase(
                    "files.must_whole_number",
                    name=self.name,
                    lowest=lowest,
                    highest=highest,
                    text=text,
                )
            )
        return int(text)

    def one_of(self, choices: Collection[str]) -> str:
        by_folded = {choice.lower(): choice for choice in choices}
        if self.text().lower() not in by_folded:
            raise self.error(
                Phrase(
                    "files.not_a_choice",
                    name=self.name,
                    text=self.text(),
                    advice=suggest(self.text(), choices),
                )
            )
        return by_folded[self.text().lower()]

    def items(self) -> "tuple[Node, ...]":
        """The entries of a list. A lone value counts as a list of one."""
        if isinstance(self.value, tuple):
            return self.value
        return () if self.value == "" else (self,)

    def entries(self) -> "Mapping[str, Node]":
        if self.value == "":
            return {}
        if not isinstance(self.value, Mapping):
            raise self.error(Phrase("files.must_be_map", name=self.name))
        return self.value

    def fields(self, allowed: Collection[str], required: Collection[str] = ()) -> "dict[str, Node]":
        """The entries of a map that may hold only the `allowed` keys."""
        entries = self.entries()
        for key, node in entries.items():
            if key not in allowed:
                split_at_comma = node.value == "" and not key.isidentifier()
                advice = (
                    Phrase("files.comma_ends_value") if split_at_comma else suggest(key, allowed)
                )
                raise node.key_error(
                    Phrase("files.unknown_key", key=key, name=self.name, advice=advice)
                )
        for key in required:
            if key not in entries:
                raise self.key_error(Phrase("files.needs_key", name=self.name, key=key))
        return dict(entries)


def read_source(path: Path) -> str:
    """The text of a YAML file, however an editor saved it."""
    content = read_bytes(path, limits.YAML_BYTES)
    try:
        text = content.decode(_encoding(content))
    except UnicodeDecodeError as error:
        place = Place(str(path), content.count(b"\n", 0, error.start) + 1)
        raise QuizgenError(Phrase("files.not_utf8"), place) from error
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    text = _LAYOUT_SPACES.sub(lambda spaces: spaces[0].replace("\u00a0", " "), text)
    return _with_spaces(text) if _TABBED.search(text) and _content(text) is None else text


def _with_spaces(source: str) -> str:
    """Indented with spaces for tabs, unless the meaning depends on how wide a tab is."""

    def expanded(width: int) -> str:
        return _TABBED.sub(lambda indent: indent[0].expandtabs(width), source)

    valid = [(text, found) for text in map(expanded, (2, 4, 8)) if (found := _content(text))]
    return valid[0][0] if valid and all(found == valid[0][1] for _, found in valid) else source


def _content(source: str) -> object:
    try:
        return parse_yaml(source, "").plain()
    except QuizgenError:
        return None


def _encoding(content: bytes) -> str:
    if content.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    if b"\0" in content[:2]:
        return "utf-16-be" if content[0] == 0 else "utf-16-le"
    # Western text has its accents among plain letters; anything else would be a guess.
    return "utf-8-sig" if _NOT_WESTERN.search(content) else "cp1252"


def parse_yaml(source: str, file: str) -> Node:
    try:
        return _Builder(source, file).document()
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(error, source, file) from error
    except (yaml.YAMLError, UnicodeError) as error:
        bad = yaml.reader.Reader.NON_PRINTABLE.search(source)
        line = source.count("\n", 0, bad.start()) + 1 if bad else None
        raise QuizgenError(Phrase("files.not_text"), Place(file, line)) from error


def _syntax_error(error: yaml.MarkedYAMLError, source: str, file: str) -> QuizgenError:
    unclosed = any(word in (error.context or "") for word in ("flow", "quoted", "simple key"))
    mark = error.context_mark if unclosed else error.problem_mark
    line = mark.line + 1 if mark else 1
    text = "".join(source.split("\n")[line - 1 : line])
    if "\t" in text[: len(text) - len(text.lstrip())]:
        advice = Phrase("files.indent_with_spaces")
    elif "escape" in (error.problem or "") or "hexdecimal" in (error.problem or ""):
        advice = Phrase("files.quote_backslash")
    else:
        advice = Phrase("files.check_indentation_brackets", quote_advice=_QUOTE_ADVICE)
    problem = from_library(error.problem or "", _PROBLEMS)
    return QuizgenError(
        Phrase("files.not_valid_yaml", problem=problem, advice=advice), Place(file, line)
    )


class _Builder:
    def __init__(self, source: str, file: str) -> None:
        self._events: Iterator[yaml.Event] = yaml.parse(source, Loader=_PARSER)
        self._file = file
        self._anchors: dict[str, Node] = {}

    def document(self) -> Node:
        roots = [
            self._node(event, _THE_FILE, None, 0)
            for event in self._events
            if isinstance(event, yaml.NodeEvent)
        ]
        roots = [root for root in roots if root.value != ""]
        if not roots:
            raise QuizgenError(Phrase("files.file_empty"), Place(self._file, 1))
        if len(roots) > 1:
            raise roots[1].error(Phrase("files.second_document_starts"))
        return roots[0]

    def _node(self, event: yaml.NodeEvent, name: str, key_place: Place | None, depth: int) -> Node:
        line = event.start_mark.line + 1 if event.start_mark else 1
        if getattr(event, "style", None) in ("|", ">"):
            line += 1
        place = Place(self._file, line)
        if depth > limits.YAML_DEPTH:
            raise QuizgenError(Phrase("files.too_deep", most=limits.YAML_DEPTH), place)
        if getattr(event, "tag", None) not in (None, "!", "tag:yaml.org,2002:str"):
            raise QuizgenError(Phrase("files.no_tags", quote_advice=_QUOTE_ADVICE), place)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                raise QuizgenError(
                    Phrase("files.no_anchor", anchor=event.anchor, quote_advice=_QUOTE_ADVICE),
                    place,
                )
            target = self._anchors[event.anchor]
            return Node(target.value, target.place, name, key_place, target.size)
        if isinstance(event, yaml.ScalarEvent):
            node = Node(event.value, place, name, key_place)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = self._list(place, name, key_place, depth)
        else:
            node = self._map(place, name, key_place, depth)
        if event.anchor:
            self._anchors[event.anchor] = node
        return node

    def _list(self, place: Place, name: str, key_place: Place | None, depth: int) -> Node:
        items, size = [], 1
        while isinstance(event := next(self._events), yaml.NodeEvent):
            items.append(self._node(event, Phrase("files.entry", name=name), None, depth + 1))
            size = _grown(size, items[-1], place)
        return Node(tuple(items), place, name, key_place, size)

    def _map(self, place: Place, name: str, key_place: Place | None, depth: int) -> Node:
        entries: dict[str, Node] = {}
        merged: dict[str, Node] = {}
        size = 1
        while isinstance(event := next(self._events), yaml.NodeEvent):
            key = self._node(event, _A_KEY, None, depth + 1)
            word, following = key.text(), next(self._events)
            assert isinstance(following, yaml.NodeEvent)
            value = self._node(following, f"'{word}'", key.place, depth + 1)
            size = _grown(size, value, place)
            if word == "<<":
                for source in value.items():
                    merged = {**source.entries(), **merged}
            elif word in entries:
                first = entries[word].key_place or place
                raise key.error(Phrase("files.repeated_key", word=word, line=first.line))
            else:
                entries[word] = value
        return Node({**merged, **entries}, place, name, key_place, size)


def _grown(size: int, child: Node, place: Place) -> int:
    if size + child.size > limits.YAML_VALUES:
        raise QuizgenError(Phrase("files.too_many_values", most=limits.YAML_VALUES), place)
    return size + child.size
