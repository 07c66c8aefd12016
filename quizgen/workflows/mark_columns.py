"""Take in the columns such as "3c points", in which the instructor marks open questions."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from quizgen import files, limits
from quizgen.errors import QuizgenError
from quizgen.exam.imported_marks import MarkFile, Outcome, read_mark, take_in_mark
from quizgen.exam.store import ExamStore
from quizgen.phrases import Phrase
from quizgen.tables.cells import quoted
from quizgen.tables.entries import Entry
from quizgen.tables.labels import POINTS
from quizgen.workflows.folder import digest

_MOST_LISTED = 10


@dataclass(frozen=True)
class MarksTaken:
    notices: list[str]
    problems: list[str]
    # The cells that lost to a mark which may be later.
    outranked: list[Entry]


def refusal(path: Path, entries: Sequence[Entry]) -> str:
    """For a file that a student may have written."""
    titles = ", ".join(dict.fromkeys(quoted(entry.label) for entry in entries))
    key = (
        "workflows.marks_not_vouched_for"
        if is_alone(path, entries)
        else "workflows.marks_not_taken"
    )
    return Phrase(key, place=entries[0].place, count=len(entries), titles=titles)


def is_alone(path: Path, entries: Sequence[Entry]) -> bool:
    """As opposed to a folder or a zip of what students handed in."""
    return all(entry.place.file == str(path) for entry in entries)


def take_in_marks(
    store: ExamStore,
    path: Path,
    source: str,
    entries: Sequence[Entry],
    *,
    force: bool,
) -> MarksTaken:
    file = MarkFile(source, digest(files.read_bytes(path, limits.TABLE_BYTES)))
    outcomes: dict[Outcome, list[Entry]] = {outcome: [] for outcome in Outcome}
    exam = store.exam()
    problems: list[str] = []
    questions = {
        s.student.id: {q.label: q for q in exam.questions_on(s)} for s in store.sheets(exam)
    }
    for entry in {(entry.student, entry.label): entry for entry in entries}.values():
        student, label = entry.student, entry.label.removesuffix(POINTS)
        try:
            points = read_mark(questions[student][label], entry.typed)
        except QuizgenError as error:
            problems.append(
                Phrase(
                    "workflows.not_a_mark",
                    place=entry.place,
                    typed=quoted(entry.typed),
                    label=label,
                    student=student,
                    cause=error.cause,
                )
            )
        else:
            outcome = take_in_mark(
                store, file, student, questions[student][label], points, force=force
            )
            outcomes[outcome].append(replace(entry, label=label))
    return MarksTaken(_account(path, outcomes), problems, outcomes[Outcome.KEPT])


def _account(path: Path, outcomes: Mapping[Outcome, list[Entry]]) -> list[str]:
    def some(cells: list[Entry]) -> str:
        listed = [f"{cell.student} {cell.label}" for cell in cells[:_MOST_LISTED]]
        return ", ".join(listed) + ("…" if len(cells) > _MOST_LISTED else "")

    replaced, kept = outcomes[Outcome.REPLACED], outcomes[Outcome.KEPT]
    lines: list[str] = [
        Phrase("workflows.new_marks", path=path, count=len(outcomes[Outcome.SET]) + len(replaced))
    ]
    if replaced:
        lines.append(
            Phrase(
                "workflows.marks_replaced",
                path=path,
                count=len(replaced),
                replaced=some(replaced),
            )
        )
    if kept:
        lines.append(
            Phrase("workflows.stored_marks_stay", path=path, count=len(kept), kept=some(kept))
        )
    return lines
