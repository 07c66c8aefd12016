"""Carry an exam's corrections into its copies, and into the course's exercise files.

A copy's exam file lists them under `corrected`, so that it goes on using the course's exercises.
Where the author has since given a value of her own in the exercise's file, hers stands.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from quizgen.course import storage
from quizgen.course.authoring import own
from quizgen.course.authoring.splicing import rewritten
from quizgen.course.model import Assessment, Course
from quizgen.errors import Place, QuizgenError, changed_meanwhile
from quizgen.exam.definition.load import (
    exercise_as_written,
    exercise_id,
    read_blueprint,
    read_exercises,
)
from quizgen.exam.definition.model import Blueprint, Exam, Source
from quizgen.exam.store import ExamStore
from quizgen.exercise.edits import Amendment, amended, as_node, edited
from quizgen.exercise.load import parse_exercise
from quizgen.exercise.picture_files import read_pictures
from quizgen.yamlfile import Node, parse_yaml, read_source

_KEY = "corrected"


@dataclass(frozen=True)
class _Difference:
    """A value that an exam's corrections set, and that a file does not have."""

    at: tuple[str, ...]
    in_file: Any
    corrected: Any
    # The file's value is one that the exam never had, and so the author's later word.
    is_conflict: bool


def _revisions(store: ExamStore) -> list[Blueprint]:
    return [store.exam(revision).blueprint for revision in range(1, store.revision() + 1)]


def _parsed(source: Source) -> Node:
    return parse_yaml(source.text, source.file)


def _versions(revisions: Sequence[Blueprint], identifier: str, inherited: bool = True) -> list[Any]:
    """All that an exercise has said in this exam, ending with what it says now.

    Without `inherited`, the corrections that the exam began with count as the exercise's own.
    """
    found = []
    for blueprint in revisions:
        for name in (name for name in blueprint.exercises if exercise_id(name) == identifier):
            root = exercise_as_written(blueprint, name)
            found.append((_parsed(blueprint.exercises[name]) if inherited else root).plain())
            for slot, edits in blueprint.edits.items():
                root = edited(root, edits) if slot.partition(":")[2] == identifier else root
            found.append(root.plain())
    return found


def _differences(
    versions: Sequence[Any], in_file: Any, at: tuple[str, ...] = ()
) -> Iterator[_Difference]:
    if not versions or in_file == (corrected := versions[-1]):
        return
    if isinstance(in_file, dict) and isinstance(corrected, dict):
        for key in corrected | in_file:
            within = [each.get(key) for each in versions if isinstance(each, dict)]
            yield from _differences(within, in_file.get(key), (*at, key))
    elif in_file in versions or corrected != versions[0]:
        yield _Difference(at, in_file, corrected, in_file not in versions)


def _brought_up(root: Node, differences: Sequence[_Difference]) -> Node:
    def amendment(each: _Difference) -> Amendment:
        now = None if each.corrected is None else as_node(each.corrected, Place(""), "")
        return Amendment(each.at, each.in_file, now)

    return amended(root, [amendment(each) for each in differences if not each.is_conflict])


def sittings(course: Course, original: str) -> list[Assessment]:
    """An exam and its resits, as far as they have sheets."""
    family = (a for a in course.assessments.values() if original in (a.name, a.replaces))
    return [each for each in family if each.is_generated]


def _is_corrected(sitting: Assessment) -> bool:
    with ExamStore(sitting.folder) as store:
        return store.revision() > 1 or _KEY in _parsed(store.exam().blueprint.exam).entries()


def carry_into(course: Course, copy: Assessment) -> list[str]:
    """Bring the exam file of a draft, or of an exam that is about to be one again, up to date.

    Returns the places, such as "field: steps.area.formula", where an exercise's own later value
    was left standing against a correction. Safe to repeat.
    """
    sources = sittings(course, copy.replaces) if copy.replaces else []
    sources += [copy] if copy.is_generated and copy not in sources else []
    if not (sources := [*filter(_is_corrected, sources)]):
        return []
    try:
        exercises = _exercises(copy)
    except QuizgenError:
        # A resit gets no sheets until its files are mended, and then this is called again.
        if copy.is_generated:
            raise
        return []
    return _write_entries(copy, sources, exercises)


def corrected_sittings(course: Course, assessment: Assessment) -> list[Assessment]:
    """Those of it, its original and their resits that have corrections."""
    return [*filter(_is_corrected, sittings(course, assessment.replaces or assessment.name))]


def inherit(copy: Assessment, sources: Sequence[Assessment]) -> list[str]:
    """As `carry_into`, once, for a copy that goes its own way: the corrections become its own."""
    return _write_entries(copy, sources, _exercises(copy), copy.name)


def _exercises(copy: Assessment) -> dict[str, Node]:
    exercises = read_exercises(copy.exam_file, read_source(copy.exam_file))
    return {exercise_id(name): _parsed(source) for name, source in exercises.items()}


def _write_entries(
    copy: Assessment, sources: Sequence[Assessment], roots: dict[str, Node], owner: str = ""
) -> list[str]:
    with storage.editing:
        document = storage.read_document(copy.exam_file)
        entries, conflicts = _entries(sources, roots)
        before = list(document.get(_KEY) or ())
        entries += [each for each in before if each.get("from") not in [s.name for s in sources]]
        entries = [each | {"from": owner} for each in entries] if owner else entries
        if entries != before:
            document[_KEY] = entries
            if not entries:
                del document[_KEY]
            storage.save(copy.exam_file, storage.as_text(document).encode())
    return conflicts


def _entries(sources: Sequence[Assessment], roots: dict[str, Node]) -> tuple[list[Any], list[str]]:
    entries: list[Any] = []
    conflicts = []
    for source in sources:
        with ExamStore(source.folder) as store:
            revisions, exam = _revisions(store), store.exam()
        # What a resit took over comes from the original, which may have changed it since.
        inherited = not source.replaces or source.name in _makers(revisions[0])
        taken_over = {} if inherited else revisions[0].accepted
        for name, root in roots.items():
            differences = list(_differences(_versions(revisions, name, inherited), root.plain()))
            roots[name] = _brought_up(root, differences)
            conflicts += [
                f"{name}: {'.'.join(each.at)}" for each in differences if each.is_conflict
            ]
            made = [_entry(each) for each in differences if not each.is_conflict]
            made += _accepted(exam, name, taken_over)
            entries += [{"exercise": name, "from": source.name, **each} for each in made]
    return entries, list(dict.fromkeys(conflicts))


def _makers(blueprint: Blueprint) -> list[object]:
    """The assessments whose corrections an exam began with."""
    listed = _parsed(blueprint.exam).entries().get(_KEY)
    entries = [each.entries() for each in listed.items()] if listed else []
    return [each["from"].plain() for each in entries if "from" in each]


def _entry(difference: _Difference) -> dict[str, Any]:
    values = {"was": difference.in_file, "now": difference.corrected}
    stated = {key: value for key, value in values.items() if value is not None}
    return {"at": list(difference.at), **stated}


def _accepted(
    exam: Exam, exercise: str, apart_from: Mapping[str, Sequence[str]]
) -> Iterator[dict[str, Any]]:
    for question in (each for each in exam.questions if each.exercise.id == exercise):
        texts = exam.blueprint.accepted.get(question.key, ())
        if own_texts := [text for text in texts if text not in apart_from.get(question.key, ())]:
            yield {"step": question.step.name, "accept": own_texts}


def has_corrections(copy: Assessment) -> bool:
    return bool(storage.read_document(copy.exam_file).get(_KEY))


def exam_text(original: Assessment) -> str:
    """Its exam file, or the corrected one if that was taken in from elsewhere."""
    text = read_source(original.exam_file)
    if not original.is_generated:
        return text
    with ExamStore(original.folder) as store:
        *earlier, latest = _revisions(store)
    is_behind = any(
        each.exam.text == text and each.exercises.keys() == latest.exercises.keys()
        for each in earlier
    )
    return latest.exam.text if is_behind else text


@dataclass(frozen=True)
class Files:
    """How the course's files stand to a corrected exam."""

    # They say something that the exam has not taken in.
    are_ahead: bool
    # The course's own exercise files that lack corrections, and what each would say with them.
    behind: dict[Path, Any]

    @property
    def version(self) -> str:
        return " ".join(map(storage.version_of, self.behind))


def _with_corrections(versions: Sequence[Any], root: Node) -> Any:
    return _brought_up(root, list(_differences(versions, root.plain()))).plain()


def later_edits(assessment: Assessment, store: ExamStore) -> dict[str, tuple[Any, Any]]:
    """By id, each exercise whose file is ahead: what the exam goes by, and what it would."""
    revisions, found = _revisions(store), {}
    on_disk = read_exercises(assessment.exam_file, read_source(assessment.exam_file), revisions)
    for name, source in on_disk.items():
        if (latest := revisions[-1].exercises.get(name)) and latest.text != source.text:
            versions = _versions(revisions, exercise_id(name))
            if (wanted := _with_corrections(versions, _parsed(source))) != versions[-1]:
                found[exercise_id(name)] = versions[-1], wanted
    return found


def files_of(course: Course, assessment: Assessment, store: ExamStore) -> Files:
    revisions = _revisions(store)
    try:
        on_disk = read_blueprint(assessment.exam_file, revisions)
        roots = {name: _parsed(source) for name, source in on_disk.exercises.items()}
    except QuizgenError:
        return Files(False, {})
    are_ahead = all(on_disk.exam.content != each.exam.content for each in revisions)
    behind = {}
    for name, source in on_disk.exercises.items():
        versions, root = _versions(revisions, exercise_id(name)), roots[name]
        wanted = _with_corrections(versions, root)
        pictures = [each.exercises[name].pictures for each in revisions if name in each.exercises]
        are_ahead |= [wanted] != versions[-1:] or source.pictures not in pictures
        if wanted != root.plain() and Path(source.file).resolve().is_relative_to(
            course.folder.resolve()
        ):
            behind[Path(source.file)] = wanted
    return Files(are_ahead, behind)


def correct_files(
    course: Course, assessment: Assessment, store: ExamStore, seen: str
) -> list[Path]:
    """Write the corrections into the exercise files that lack them: into all, or into none."""
    with storage.editing:
        files = files_of(course, assessment, store)
        if seen != files.version:
            raise changed_meanwhile()
        texts = {path: rewritten(read_source(path), now) for path, now in files.behind.items()}
        for path, text in texts.items():
            parse_exercise(text, path.stem, str(path), pictures=read_pictures(text, str(path)))
        for path, text in texts.items():
            own.save(path, text, storage.version_of(path))
    return list(texts)
