"""Find the picture files that an exercise or an exam names, and read them."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import suppress
from pathlib import Path

from quizgen import limits
from quizgen.errors import QuizgenError
from quizgen.exercise.figure_kinds.loading import millimetres
from quizgen.exercise.references import Reference, references, references_in
from quizgen.exercise.text import Text
from quizgen.graphics.folder import NoSuchPicture, locate, read_picture
from quizgen.graphics.picture import NotAPicture, Picture
from quizgen.phrases import Phrase
from quizgen.yamlfile import Node, parse_yaml

_WEB_ADDRESS = re.compile(r"[a-z]{3,}://(?!/)", re.IGNORECASE)


def read_pictures(
    source: str, file: str, stored: Mapping[str, Picture] | None = None, stored_source: str = ""
) -> dict[str, Picture]:
    """By the name that `source` gives each. An exam's `stored` ones stand in for lost files."""
    if not _may_name_one(source):
        return {}
    root, stored = parse_yaml(source, file), stored or {}
    declared = list(_declared(root))
    pictures = {}
    for name, (node, widths) in _with_widths([*declared, *_placed(root)]).items():
        try:
            pictures[name] = read_picture(Path(file).parent, name, widths)
        except NotAPicture as problem:
            is_absent = isinstance(problem, NoSuchPicture) or _WEB_ADDRESS.match(name)
            is_text = all(name != reference.target for reference, _ in declared)
            if is_absent and name in stored:
                pictures[name] = stored[name]
            # What names no file stays text, and so does what an exam has printed as text.
            elif not (is_text and (is_absent or (name in stored_source and name not in stored))):
                raise node.error(
                    Phrase("exercise.picture", name=name, problem=problem.reason)
                ) from None
        if len(pictures) > limits.FIGURES:
            raise node.error(Phrase("exercise.too_many_pictures", most=limits.FIGURES))
    return pictures


def _may_name_one(source: str) -> bool:
    return "![" in source or "image" in source


def picture_names(source: str, file: str) -> tuple[str, ...]:
    if not _may_name_one(source):
        return ()
    root = parse_yaml(source, file)
    return tuple({reference.target for reference, _ in (*_declared(root), *_placed(root))})


def located(folder: Path, names: Iterable[str]) -> Iterator[Path]:
    """The files of those that exist."""
    for name in names:
        with suppress(NotAPicture):
            yield locate(folder, name)


def left_as_text(texts: Iterable[Text], figures: Collection[str]) -> Iterator[QuizgenError]:
    """For each reference that names neither a figure nor a picture that was read."""
    for text in texts:
        for name in dict.fromkeys(r.target for r in references_in(text) if r.key not in figures):
            problem = _why_not_shown(name, text.place.file)
            cause = Phrase("exercise.picture_left_as_text", name=name, problem=problem)
            yield QuizgenError(cause, text.place)


def _why_not_shown(name: str, file: str) -> str:
    if _WEB_ADDRESS.match(name):
        return Phrase("exercise.web_save_beside")
    try:
        locate(Path(file).parent, name)
    except NotAPicture as problem:
        return problem.reason
    return Phrase("exercise.not_read_file")


def _with_widths(
    uses: list[tuple[Reference, Node]],
) -> dict[str, tuple[Node, frozenset[float | None]]]:
    found: dict[str, tuple[Node, frozenset[float | None]]] = {}
    for reference, node in uses:
        width = millimetres(reference.width, node.place) if reference.width else None
        first, widths = found.get(reference.target, (node, frozenset()))
        found[reference.target] = first, widths | {width}
    return found


def _named_figures(root: Node) -> Mapping[str, Node]:
    return root.entries()["figures"].entries() if "figures" in root.entries() else {}


def _declared(root: Node) -> Iterator[tuple[Reference, Node]]:
    for figure in filter(None, [root.entries().get("figure"), *_named_figures(root).values()]):
        if image := figure.entries().get("image"):
            width = figure.entries().get("width")
            yield Reference(image.text(), width.text() if width else ""), image


def _placed(root: Node) -> Iterator[tuple[Reference, Node]]:
    waiting = [root]
    for node in waiting:
        if not isinstance(node.value, str):
            waiting += node.value.values() if isinstance(node.value, Mapping) else node.value
            continue
        for reference in references(node.value):
            if "{{" in reference.target:
                raise QuizgenError(
                    Phrase("exercise.value_in_picture_name"),
                    node.place,
                )
            if reference.target not in _named_figures(root):
                yield reference, node
