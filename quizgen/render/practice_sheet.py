"""Exercises to try on paper, with their worked solutions after them."""

from collections.abc import Sequence

from quizgen.exam.definition.answer_layout import PAPER_SIZES
from quizgen.exam.definition.model import labels_at
from quizgen.exercise.solve import Solution
from quizgen.language import Language
from quizgen.render.blocks import worked_steps
from quizgen.render.document import Block, Document, Inset
from quizgen.render.markup import PAPER
from quizgen.render.pdf.compose import Composer
from quizgen.render.sheets import exercise_blocks
from quizgen.render.templating import part
from quizgen.render.views import Presenter


def practice_pdf(solutions: Sequence[Solution], language: Language, paper: str = "A4") -> bytes:
    """The solutions start on a new page, so that they can be kept out of sight."""
    questions, answers = language.say("practice_sheet"), language.say("worked_solution")
    front = [Block(part("sheet", "title", questions, "", "", ""))]
    back = [Block(part("sheet", "title", answers, "", "", ""))]
    for place, solution in enumerate(solutions, 1):
        labels = labels_at(place, solution.exercise)
        presenter = Presenter(solution, language, PAPER, labels)
        front += exercise_blocks(presenter, str(place))
        heading = part("sheet", "heading", str(place), presenter.title, "")
        back += [Block(heading, keep_with_next=True), *worked_steps(presenter)]
    documents = [
        Document(questions, tuple(blocks), Inset(part("page", "text", title, "")))
        for title, blocks in ((questions, front), (answers, back))
    ]
    return Composer(documents, PAPER_SIZES[paper], language).file([0, 1])
