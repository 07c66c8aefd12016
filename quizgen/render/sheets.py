"""A student's exam sheet, and the instructor's key."""

from collections.abc import Iterator, Sequence
from fractions import Fraction

from quizgen.exam.answer_layout import AnswerLayout
from quizgen.exam.model import Exam, Sheet
from quizgen.render.answer_page import answer_pages
from quizgen.render.blocks import heading_and_statement, name_line, points_text, student_block
from quizgen.render.document import Block, Document, Inset, QrCode
from quizgen.render.markup import PAPER
from quizgen.render.templating import part
from quizgen.render.views import Presenter


def sheet_document(
    exam: Exam,
    sheet: Sheet,
    presenters: Sequence[Presenter],
    layout: AnswerLayout | None,
    exam_code: str,
) -> Document:
    language, student = exam.language, sheet.student
    total = sum((variant.exercise.points for variant in sheet.variants), Fraction(0))
    own = PAPER.paragraphs(exam.instructions.source(language.code)) if exam.instructions else ""
    standard = language.say("instructions_answer_page" if layout else "instructions_fields")
    link = (QrCode(exam.hand_in_link(sheet)),) if exam.hand_in_url else ()
    blocks = [
        title_block(exam, points_text(language, total)),
        student_block(student, language),
        Block(part("sheet", "instructions", own, standard, bool(link), language), link),
    ]
    for place, presenter in enumerate(presenters, 1):
        blocks += exercise_blocks(presenter, str(place))
    pages = answer_pages(exam, sheet, layout, exam_code) if layout else ()
    title = f"{exam.title} · {student.name or student.id}"
    return Document(title, tuple(blocks), name_line(student), fixed_pages=pages)


def title_block(exam: Exam, remark: str) -> Block:
    return Block(part("sheet", "title", exam.title, exam.subtitle, exam.date, remark))


def exercise_blocks(presenter: Presenter, number: str) -> Iterator[Block]:
    exercise, language = presenter.solution.exercise, presenter.language
    yield from heading_and_statement(presenter, number, points_text(language, exercise.points))
    for step in exercise.questions:
        html = part("sheet", "question", presenter.question(step), language)
        yield Block(html, keep_with_next=step is not exercise.questions[-1])


def key_document(
    exam: Exam, sheets: Sequence[Sheet], presenters: Sequence[Sequence[Presenter]]
) -> Document:
    language = exam.language
    blocks = [title_block(exam, language.say("key"))] if sheets[0].position == 0 else []
    for sheet, own in zip(sheets, presenters, strict=True):
        cells = [
            (presenter.labels[step.name], Inset(part("page", "text", presenter.key(step))))
            for presenter in own
            for step in presenter.solution.exercise.questions
        ]
        html = part("key", "student", tuple(label for label, _ in cells))
        blocks.append(Block(html, (name_line(sheet.student), *(value for _, value in cells))))
    footer = Inset(part("page", "text", exam.title, language.say("key")))
    return Document(f"{exam.title} · {language.say('key')}", tuple(blocks), footer, numbered=False)
