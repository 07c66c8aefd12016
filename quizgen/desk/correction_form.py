"""An exam's questions as things to correct, and a form's fields as a correction."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass

from werkzeug.datastructures import MultiDict

from quizgen.course.model import Assessment
from quizgen.course.refusal import Refusal
from quizgen.exam.definition.model import Exam, Question
from quizgen.exercise.model import Step
from quizgen.workflows.regrading import Correction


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

    def is_among(self, keys: tuple[str, ...]) -> bool:
        return any(each.key in keys for each in self.fields)


def targets(exam: Exam) -> dict[str, Target]:
    found: dict[str, list[Question]] = defaultdict(list)
    for question in exam.questions:
        pooled = len(exam.slots[question.place - 1].choices) > 1
        by_step = f"{question.exercise.id}.{question.step.whole}"
        found[by_step if pooled else question.label.partition(".")[0]].append(question)
    return {name: Target(name, tuple(fields)) for name, fields in found.items()}


def correction_in(form: MultiDict[str, str], of: Assessment) -> Correction:
    action, name = form.get("do", ""), form.get("question", "")
    part = form.get("element") or name

    def typed() -> str:
        if text := ";".join(form.getlist(action)).strip():
            return text
        raise Refusal("desk_need_value", action)

    match action:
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
    raise Refusal("desk_choose_one")
