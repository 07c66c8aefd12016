"""An exam's questions as things to correct, and a form's fields as a correction."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import count, takewhile

from werkzeug.datastructures import MultiDict

from quizgen.course.model import Assessment
from quizgen.errors import QuizgenError, refusal
from quizgen.exam.decisions import read_points
from quizgen.exam.definition.model import Exam, Question
from quizgen.exam.grading import rubrics
from quizgen.exercise.model import Step
from quizgen.workflows.regrading import Correction

_SPARE_ROWS = 2


@dataclass(frozen=True)
class Target:
    """A question with all its fields, in every place of a pool."""

    # As `regrade` takes it.
    name: str
    fields: tuple[Question, ...]

    @property
    def step(self) -> Step:
        first = self.fields[0]
        return first.exercise.steps[first.step.whole]

    @property
    def label(self) -> str:
        return ", ".join(dict.fromkeys(each.label.partition(".")[0] for each in self.fields))

    @property
    def elements(self) -> Mapping[str, str]:
        """For a list: each element's name, and its label."""
        own = (each for each in self.fields if each.step.element is not None)
        return {
            self.name + each.step.name.removeprefix(each.step.whole): each.label for each in own
        }

    @property
    def right_when(self) -> Sequence[str]:
        """For each option or listed word, if any of them depends on the numbers."""
        kind = self.step.kind
        return kind.conditions() if any(each.correct.names for each in kind.options) else ()

    def is_among(self, keys: tuple[str, ...]) -> bool:
        return any(each.key in keys for each in self.fields)


def targets(exam: Exam) -> dict[str, Target]:
    found: dict[str, list[Question]] = defaultdict(list)
    for question in exam.questions:
        pooled = len(exam.slots[question.place - 1].choices) > 1
        by_step = f"{question.exercise.id}.{question.step.whole}"
        found[by_step if pooled else question.label.partition(".")[0]].append(question)
    return {name: Target(name, tuple(fields)) for name, fields in found.items()}


@dataclass(frozen=True)
class Row:
    """A criterion's line in the form. Its fields are text-NAME, points-NAME and remove-NAME."""

    # The criterion's id, or else new-1, new-2 and so on.
    name: str
    text: str
    points: str
    is_removed: bool
    is_new: bool


def rubric_rows(form: MultiDict[str, str], exam: Exam, step: Step, mark: str = ".") -> list[Row]:
    """The present criteria under what was typed, then the new ones, and then empty lines."""

    def row(name: str, text: str = "", points: str = "") -> Row:
        typed = form.get(f"text-{name}", text), form.get(f"points-{name}", points)
        words, worth = (each.replace("\r\n", "\n").strip() for each in typed)
        return Row(name, words, worth, f"remove-{name}" in form, not text)

    code = exam.language.code
    present = [
        row(each.id, each.text.source(code), rubrics.exactly(each.points, mark))
        for each in step.kind.rubric
    ]
    names = takewhile(lambda name: f"text-{name}" in form, (f"new-{n}" for n in count(1)))
    added = [row(name) for name in names]
    spare = max(_SPARE_ROWS - sum(not (each.text or each.points) for each in added), 0)
    return present + added + [row(f"new-{len(added) + n}") for n in range(1, spare + 1)]


def _lines(rows: Sequence[Row]) -> list[rubrics.Line]:
    lines = []
    for row in rows:
        if row.is_removed or (row.is_new and not (row.text or row.points)):
            continue
        if not row.text:
            raise refusal("desk_need_value", f"text-{row.name}")
        try:
            points = read_points(row.points)
        except QuizgenError:
            raise refusal("desk_need_number", f"points-{row.name}") from None
        lines.append(rubrics.Line("" if row.is_new else row.name, row.text, points))
    return lines


def _conditions(form: MultiDict[str, str], name: str, step: Step) -> list[tuple[str, str, str]]:
    """An empty field stands for an option that is never right."""
    numbers = (n for n in range(1, len(step.kind.options) + 1) if f"condition-{n}" in form)
    return [(name, f"#{n}", form[f"condition-{n}"].strip() or "false") for n in numbers]


def correction_in(form: MultiDict[str, str], of: Assessment, exam: Exam) -> Correction:
    action, name = form.get("do", ""), form.get("question", "")
    part = form.get("element") or name

    def typed() -> str:
        if text := ";".join(form.getlist(action)).strip():
            return text
        raise refusal("desk_need_value", action)

    target = targets(exam).get(name)
    match action:
        case "rubric" if target:
            return Correction(rubrics={name: _lines(rubric_rows(form, exam, target.step))})
        case "conditions" if target and (conditions := _conditions(form, name, target.step)):
            return Correction(conditions=conditions)
        case "void":
            return Correction(void=(part,))
        case "restore":
            return Correction(restore=(part,))
        case "full_marks":
            return Correction(full_marks=(part,))
        case "tolerance":
            return Correction(tolerances={name: typed()})
        case "key":
            return Correction(keys={name: typed()})
        case "accept":
            return Correction(accept=((name, typed()),))
        case "bonus":
            return Correction(bonus={form.get("student") or None: typed()})
        case "undo":
            return Correction(undo=form.get("number", 0, int))
        case "rules":
            return Correction(new_rules=True)
        case "files":
            return Correction(files=(of.exam_file,))
    raise refusal("desk_choose_one")
