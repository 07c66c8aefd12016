"""What a mark says of itself when it waits for a person, or does not count."""

from quizgen.marking.marker import AWAITS_MARK
from quizgen.marking.marks import Note

AWAITS_REVIEW = Note("awaits_review")
VOIDED = Note("voided")
READ_BY_MACHINE = Note("read_by_machine")
PAGE_MISSING = Note("page_missing")
WAITING = (AWAITS_REVIEW, AWAITS_MARK, PAGE_MISSING, READ_BY_MACHINE)
