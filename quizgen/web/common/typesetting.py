"""Authors' text for narrow screens."""

import re

from markupsafe import Markup

from quizgen.exam.definition.model import Exam, Sheet, labels_at
from quizgen.exercise.solve import Solution
from quizgen.language import Language
from quizgen.render.blocks import presenters
from quizgen.render.markup import BROWSER, Typesetter
from quizgen.render.views import Presenter

# A browser may break a line after any maths, which would strand "= 45°" or a full stop.
_MATHS_AND_TAIL = re.compile(r"<math\b(?:(?!</math>).)*</math>[^ \n<]{1,32}(?![^ \n<])")


class _Unbroken(Typesetter):
    def paragraphs(self, markdown: str) -> Markup:
        return _held_together(super().paragraphs(markdown))

    def line(self, markdown: str) -> Markup:
        return _held_together(super().line(markdown))


def _held_together(html: Markup) -> Markup:
    return Markup(_MATHS_AND_TAIL.sub(r'<span class="unbroken">\g<0></span>', str(html)))


SCREEN = _Unbroken(BROWSER.write_maths)


def lettered(solution: Solution, language: Language) -> Presenter:
    """For an exercise on its own, whose questions are a, b, c."""
    labels = labels_at("", solution.exercise)
    return Presenter(solution, language, SCREEN, labels)


def sheet_presenters(exam: Exam, sheet: Sheet) -> list[Presenter]:
    return presenters(exam, [sheet], SCREEN)[0]
