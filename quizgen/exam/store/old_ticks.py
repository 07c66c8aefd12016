"""Find the rubric's ticks in a mark from before format 3, which kept a share and a sentence."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import cached_property

from quizgen.exam.definition.model import Exam
from quizgen.exam.store.exam_store import ExamStore
from quizgen.exercise.kinds.base import Criterion
from quizgen.exercise.wording import Wording
from quizgen.marking.marks import plain_criterion

_Worded = tuple[str, Criterion]


class OldTicks:
    def __init__(self, store: ExamStore) -> None:
        self._store = store

    @cached_property
    def _exam(self) -> Exam:
        """As the older quizgen left it, so that no mark moves before the next correction."""
        return self._store.exam(revision=self._store.revision_authors().count("") or 1)

    def read(
        self, student: str, label: str, share: Fraction, sentence: str
    ) -> tuple[tuple[str, ...], str] | None:
        """The criteria's ids and the comment, if just one set of ticks gives words and share."""
        exam = self._exam
        opening, _, closing = exam.language.say("rubric_met").partition("{criteria}")
        if not sentence.startswith(opening):
            return None
        sheet = self._store.sheet(exam, student)
        question = next(q for q in exam.questions_on(sheet) if q.label == label)
        wording = Wording(sheet.variants[question.place - 1], exam.language)
        rubric = question.step.kind.rubric
        texts = [plain_criterion(criterion.text, wording) for criterion in rubric]
        # Criteria that read alike cannot be told apart.
        worded = [pair for pair in zip(texts, rubric, strict=True) if texts.count(pair[0]) == 1]
        found = [
            (tuple(criterion.id for criterion in met), rest.removeprefix(closing).strip())
            for met, rest in _listed(sentence.removeprefix(opening), worded)
            if f"{rest} ".startswith(f"{closing} ") and sum(c.share for c in met) == share
        ]
        return found[0] if len(found) == 1 else None


def _listed(text: str, rubric: Sequence[_Worded]) -> Iterator[tuple[list[Criterion], str]]:
    """Each way in which the text begins with criteria in the rubric's order, and what follows."""
    for index, (words, criterion) in enumerate(rubric):
        if text.startswith(words):
            rest = text.removeprefix(words)
            yield [criterion], rest
            if rest.startswith("; "):
                for others, end in _listed(rest.removeprefix("; "), rubric[index + 1 :]):
                    yield [criterion, *others], end
