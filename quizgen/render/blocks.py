"""The blocks that sheets, keys and solutions share."""

from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from functools import lru_cache

from quizgen.exam.model import Exam, Sheet
from quizgen.exam.students import Student
from quizgen.exercise.solve import Solution, solve_many
from quizgen.language import Language
from quizgen.quantities import printing
from quizgen.render.document import Block
from quizgen.render.markup import PAPER, Typesetter
from quizgen.render.templating import macros
from quizgen.render.views import Presenter


def presenters(
    exam: Exam, sheets: Sequence[Sheet], typesetter: Typesetter = PAPER
) -> list[list[Presenter]]:
    """For each sheet, a presenter for each exercise."""
    solutions = iter(solve_many([variant for sheet in sheets for variant in sheet.variants]))

    def presenter(place: int, solution: Solution) -> Presenter:
        labels = {q.step.name: q.label for q in exam.questions_in(place, solution.exercise)}
        return Presenter(solution, exam.language, typesetter, labels)

    return [[presenter(slot.place, next(solutions)) for slot in exam.slots] for _ in sheets]


def points_text(language: Language, points: Fraction) -> str:
    return language.say("points", count=printing.shortest(points, language.decimal_mark))


@lru_cache(maxsize=2048)
def part(template: str, macro: str, *arguments: object) -> str:
    """A macro's HTML. Most are the same for every student, so they are remembered."""
    return str(getattr(macros(f"print/{template}.html"), macro)(*arguments))


def name_line(student: Student) -> Block:
    return Block(part("page", "footer", student.name, student.id))


def heading_and_statement(presenter: Presenter, number: str, points: str) -> Iterator[Block]:
    statement = presenter.statement()
    heading = part("sheet", "heading", number, presenter.title, points)
    yield Block(heading, keep_with_next=True)
    drawing = statement.drawing
    size = (drawing.width, drawing.height) if drawing else None
    html = part("sheet", "statement", statement.text, statement.ellipsoids, size)
    yield Block(html, (drawing,) if drawing else (), keep_with_next=True)


def worked_steps(
    presenter: Presenter, after: Mapping[str, Sequence[Block]] | None = None
) -> Iterator[Block]:
    """Each step as formula and value, followed by any blocks that `after` holds for it."""
    for step in presenter.solution.exercise.steps.values():
        view = presenter.step(step)
        following = (after or {}).get(step.name, ())
        html = part("solution", "step", view, presenter.language.say("round"))
        yield Block(html, keep_with_next=bool(following))
        yield from following
