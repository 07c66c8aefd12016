"""What files of answers would change, and taking them in only if they change just that."""

import hashlib
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from quizgen.errors import refusal
from quizgen.exam import log
from quizgen.exam.results import current_results
from quizgen.exam.sitting.intake import Cell
from quizgen.exam.store import ExamStore, judgements
from quizgen.quantities import printing
from quizgen.tables.reader import TableOptions
from quizgen.workflows.answer_files import Batch, log_files, read_files
from quizgen.workflows.workbook import bears_stamp, stamp_of


@dataclass(frozen=True)
class Choices:
    """What settles an ambiguous file."""

    options: TableOptions
    force: bool = False
    marks: bool = False
    erase: bool = False


@dataclass(frozen=True)
class Difference:
    """An answer or a mark, as it is stored and as the file has it."""

    student: str
    label: str
    stored: str
    in_file: str
    is_mark: bool = False


@dataclass(frozen=True)
class Preview:
    new: Sequence[Difference]
    replaced: Sequence[Difference]
    marks: Sequence[Difference]
    # These stay as they are stored: their cell was blanked, or they may be later than the file.
    blanked: Sequence[Difference]
    outranked: Sequence[Difference]
    # How many marks are left out, because nobody has vouched for their file.
    unvouched: int
    notices: Sequence[str]
    problems: Sequence[str]

    @property
    def students(self) -> int:
        return len({each.student for each in (*self.new, *self.replaced, *self.marks)})

    @property
    def digest(self) -> str:
        """Equal for previews that promise the same."""
        promised = self.new, self.replaced, self.marks, self.blanked, self.outranked, self.problems
        return hashlib.sha256(repr(promised).encode()).hexdigest()[:16]


def preview(store: ExamStore, paths: Sequence[Path], choices: Choices) -> Preview:
    """What taking them in would do. Nothing is stored."""
    with store.scratch_copy() as copy:
        return _logged(copy, *_read(copy, paths, choices), choices)


def take_in_as_shown(
    store: ExamStore, paths: Sequence[Path], choices: Choices, shown: Preview
) -> None:
    """Nothing is stored if the files or the record have changed so as to belie the preview."""
    batch, vouched = _read(store, paths, choices)
    with store.writing():
        if _logged(store, batch, vouched, choices).digest != shown.digest:
            raise refusal("desk_not_yet")


def _read(store: ExamStore, paths: Sequence[Path], choices: Choices) -> tuple[Batch, list[Path]]:
    """The exam's own workbook needs no vouching, since its marks are previewed one by one."""
    batch, stamp = read_files(store, paths, choices.options), stamp_of(store)
    return batch, [path for path in batch.paths if choices.marks or bears_stamp(path, stamp)]


def _logged(store: ExamStore, batch: Batch, vouched: Sequence[Path], choices: Choices) -> Preview:
    old_answers, old_marks = _answers(store), _marks(store)
    taken = log_files(store, batch, force=choices.force, vouched=vouched, erase=choices.erase)
    answers, marks = _answers(store), _marks(store)
    changed = _differences(old_answers, answers, answers)
    blanked = _differences(answers, {}, taken.blanked_answers)
    blanked += _differences(marks, {}, taken.blanked_marks, are_marks=True)
    outranked = _differences(answers, taken.outranked_answers, taken.outranked_answers)
    outranked += _differences(marks, taken.outranked_marks, taken.outranked_marks, are_marks=True)
    return Preview(
        [each for each in changed if not each.stored],
        [each for each in changed if each.stored],
        _differences(old_marks, marks, old_marks | marks, are_marks=True),
        blanked,
        outranked,
        taken.unvouched,
        taken.notices,
        taken.problems,
    )


def _differences(
    stored: Mapping[Cell, str],
    in_file: Mapping[Cell, str],
    cells: Iterable[Cell],
    are_marks: bool = False,
) -> list[Difference]:
    found = (
        Difference(*cell, stored.get(cell, ""), in_file.get(cell, ""), are_marks)
        for cell in dict.fromkeys(cells)
    )
    return [each for each in found if each.stored != each.in_file]


def _answers(store: ExamStore) -> dict[Cell, str]:
    return {(answer.student, answer.label): answer.typed for answer in log.answer_log(store)}


def _marks(store: ExamStore) -> dict[Cell, str]:
    """The points that people gave, as they are shown."""
    given = judgements.latest_overrides(store)
    if not given:
        return {}
    results = current_results(store)
    decimal_mark = results.exam.language.decimal_mark
    by_id = {result.sheet.student.id: result.marks for result in results.students}
    return {
        (who, label): printing.shortest(by_id[who][label].points, decimal_mark)
        for who, labels in given.items()
        for label in labels
    }
