"""The columns' stage: what each column of an answers table holds."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from quizgen.errors import Place, QuizgenError
from quizgen.phrases import Phrase
from quizgen.tables.answering.header import LONG
from quizgen.tables.cells import Row, quoted
from quizgen.tables.columns.counters import form_columns
from quizgen.tables.columns.enrolment import ENROLMENT_ROLES
from quizgen.tables.columns.quizzes import Quiz, quiz_columns
from quizgen.tables.columns.titles import Role, title_key
from quizgen.tables.headers import (
    ID_ROLES,
    LOGIN_ROLES,
    PERSON_ROLES,
    name_columns,
    named_column,
    role_of,
)
from quizgen.tables.labels import Labels
from quizgen.tables.reader import Table, TableOptions


@dataclass(frozen=True)
class AnswerColumns:
    place: Place
    titles: Sequence[str]
    ids: Sequence[int]  # the first one that is filled counts
    emails: Sequence[int]
    names: Sequence[Sequence[int]]  # each way to spell the name, from one column or two
    canvas_id: int | None
    names_students: bool
    handed_in: int | None
    state: int | None  # of a quiz attempt
    # A wide table. A bare number stands for a whole exercise.
    by_label: Mapping[str, Sequence[int]]
    question_and_answer: tuple[int, int] | None  # a long table
    answers: list[int]
    bookkeeping: Sequence[int]
    unrecognised: Sequence[int]
    quiz: Quiz


def answer_columns(
    table: Table, labels: Labels, options: TableOptions, *, alone: bool
) -> AnswerColumns | None:
    """None if the table is rather lines that each start with a label."""
    if table.header is None:
        return None
    titles = table.header.texts()
    columns = _find(table, table.header, labels, options if alone else _applicable(options, titles))
    if not columns.answers and columns.quiz.is_moodle and columns.names_students:
        raise QuizgenError(
            Phrase(
                "tables.responses_do_not_fit",
                exercises=len(labels.exercises),
                questions=len(labels.questions),
                label=quoted(labels.questions[0]),
            ),
            columns.place,
        )
    if not columns.answers:
        return None
    if columns.question_and_answer or columns.names_students:
        return columns
    first = columns.answers[0]
    labels_run_down = any(labels.of_title(row.text(first)) in labels for row in table.rows)
    # As in "1a: 12", where the rest of the row is the answer and not more titles.
    is_an_answer = columns.answers == [0] and " ".join(titles).lower() not in labels
    # An open answer may mention any label, and goes on below.
    written = (labels.split(title) for title in titles) if table.lines else ()
    is_an_answer |= any(w and w.label in labels.open and w.rest.startswith(":") for w in written)
    return None if labels_run_down or is_an_answer or not table.rows else columns


def _applicable(options: TableOptions, titles: Sequence[str]) -> TableOptions:
    """Among many files, a column named by an option need not be in each."""
    keys = set(map(title_key, titles))
    id_column, name_column = (
        title if title and title_key(title) in keys else None
        for title in (options.id_column, options.name_column)
    )
    return replace(options, id_column=id_column, name_column=name_column)


def _find(table: Table, header: Row, labels: Labels, options: TableOptions) -> AnswerColumns:
    titles = header.texts()
    id_column = named_column(table, titles, options.id_column, "--id-column")
    name_column = named_column(table, titles, options.name_column, "--name-column")
    of_form, quiz = form_columns(titles, table.rows), quiz_columns(titles, table.rows, labels)
    by_label: dict[str, list[int]] = {}
    by_role: dict[Role, list[int]] = {}
    for column, title in enumerate(titles):
        if column in (id_column, name_column):
            continue
        label = quiz.labels.get(column) or labels.of_title(title)
        role = quiz.roles.get(column) or role_of(title)
        if of_form:
            # Its own ID counts responses, and a question with a title it uses becomes "ID2".
            role = of_form.get(column) or role or role_of(re.sub(r"\d$", "", title))
        if label and (label in labels or column in quiz.by_order) and role is not Role.BOOKKEEPING:
            by_label.setdefault(label, []).append(column)
        elif role is not None and (label is None or role is Role.BOOKKEEPING):
            by_role.setdefault(role, []).append(column)

    def having(*roles: Role) -> list[int]:
        return [column for role in roles for column in by_role.get(role, ())]

    # Canvas's own number for a student may equal a classmate's id.
    canvas_id = next(iter(by_role.pop(Role.ID, ())), None) if quiz.is_canvas else None
    ids = having(*ID_ROLES, Role.STUDENT, *LOGIN_ROLES) if id_column is None else [id_column]
    # Google's Italian export calls the email "Nome utente"; a login identifies as an email does.
    emails = [column for column in having(Role.EMAIL, *LOGIN_ROLES) if column not in ids[:1]]
    spellings = [name_columns({role: at[end] for role, at in by_role.items()}) for end in (0, -1)]
    spellings += [[column] for column in having(Role.STUDENT) if column not in ids[:1]]
    names = [s for s in spellings if s] if name_column is None else [[name_column]]
    long = None
    if not by_label and LONG.issubset(by_role):
        long = by_role[Role.QUESTION][0], by_role[Role.ANSWER][0]
    times = [c for c in having(Role.HANDED_IN, Role.TIME) if any(r.text(c) for r in table.rows)]
    bookkeeping = having(
        Role.BOOKKEEPING, Role.SECTION, Role.HANDED_IN, Role.TIME, *ENROLMENT_ROLES
    )
    answers = [long[1]] if long else sorted(column for at in by_label.values() for column in at)
    known = {id_column, name_column, canvas_id, *having(*PERSON_ROLES), *bookkeeping}
    known.update(answers, long or ())
    width = max(len(titles), *(len(row.cells) for row in table.rows), 0)
    return AnswerColumns(
        place=Place(table.file, header.number),
        titles=titles,
        ids=ids,
        emails=emails,
        names=names,
        canvas_id=canvas_id,
        names_students=bool(ids or emails or names) or canvas_id is not None,
        handed_in=times[0] if times else None,
        state=next(iter(having(Role.STATUS)), None) if quiz.is_moodle else None,
        by_label=by_label,
        question_and_answer=long,
        answers=answers,
        bookkeeping=sorted(set(bookkeeping) - set(times[:1])),
        unrecognised=[column for column in range(width) if column not in known],
        quiz=quiz,
    )
