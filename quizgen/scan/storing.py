"""Scanned pages into the exam's log, each whole or not at all."""

from collections.abc import Mapping
from dataclasses import replace

from quizgen.exam import log, scans
from quizgen.exam.definition.model import Sheet
from quizgen.exam.grading.marking import grade_class
from quizgen.exam.store import ExamStore, judgements
from quizgen.exam.store.log import Answer
from quizgen.scan.identifying import PageRead, Printed
from quizgen.scan.imaging import stacked
from quizgen.scan.merging import Outcome, is_vacant, merge
from quizgen.scan.readings import Doubt, ScannedAnswer


def store_page(store: ExamStore, printed: Printed, page: PageRead) -> bool:
    """False if this very image was taken in before."""
    with store.writing():
        time = scans.add_page(store, *page.owner.key, page.digest, str(page.origin), page.by_hand)
        if time is None:
            return False
        for answer, crop in _news(store, printed, page.owner.sheet, page.readings):
            scans.append_with_crop(store, replace(answer, time=time), crop)
        await_pages(store, printed, page.owner.sheet)
    return True


def await_pages(store: ExamStore, printed: Printed, sheet: Sheet) -> None:
    """The student sat the exam, so a question whose page has not come in is not a blank."""
    student = sheet.student.id
    with store.writing():
        missing = [
            Answer(student, label, "", log.SCANNER, Doubt.PAGE_MISSING)
            for label, history in _histories(store, printed, sheet).items()
            if is_vacant(history) and not any(answer.scan_state for answer in history)
        ]
        log.append_answers(store, missing)


def _histories(store: ExamStore, printed: Printed, sheet: Sheet) -> dict[str, list[Answer]]:
    logged = log.answer_log(store, sheet.student.id)
    labels = (field.label for page in printed.pages_of(sheet) for field in page.fields)
    return {label: [answer for answer in logged if answer.label == label] for label in labels}


def _news(
    store: ExamStore, printed: Printed, sheet: Sheet, readings: Mapping[str, ScannedAnswer]
) -> list[tuple[Answer, bytes]]:
    student, histories = sheet.student.id, _histories(store, printed, sheet)
    new = {
        label: Answer(
            student,
            label,
            reading.text,
            log.SCANNER,
            reading.doubt or reading.state,
            rivals=reading.rivals.to_json(),
        )
        for label, reading in readings.items()
    }
    if all(is_vacant(histories[label]) for label in new) or _was_unused(histories, new):
        return [(answer, readings[label].crop) for label, answer in new.items()]
    old = {label: history[-1] for label, history in histories.items() if history}
    accepted, acceptable = _accepted(store, sheet, old), _accepted(store, sheet, old | new)
    overridden = judgements.latest_overrides(store, student).get(student, {})
    crops, news = log.crops(store, student), []
    for label, reading in readings.items():
        outcome = merge(histories[label], reading, label in accepted, label in acceptable)
        if label in overridden and label in crops:
            continue
        if outcome is Outcome.TAKE:
            news.append((new[label], reading.crop))
        elif outcome is Outcome.REVIEW:
            # Enter then keeps the answer that stood.
            text = old[label].typed or reading.text
            crop = stacked(crops[label], reading.crop) if label in crops else reading.crop
            news.append((Answer(student, label, text, log.SCANNER, Doubt.DISAGREEMENT), crop))
    return news


def _was_unused(histories: Mapping[str, list[Answer]], new: Mapping[str, Answer]) -> bool:
    """The page was wholly blank before, as a spare copy in the pile is, and now has answers."""
    before = {answer.scan_state for label in new for answer in histories[label][-1:]}
    return (
        bool(before)
        and before <= {log.SCAN_BLANK, Doubt.EMPTY_PAGE}
        and any(answer.typed for answer in new.values())
    )


def _accepted(store: ExamStore, sheet: Sheet, answers: Mapping[str, Answer]) -> set[str]:
    """The labels that earn full marks with no person's help."""
    (result,) = grade_class(store.exam(), [sheet], {sheet.student.id: answers}, {}).students
    return {label for label, mark in result.marks.items() if mark.points == mark.max_points}
