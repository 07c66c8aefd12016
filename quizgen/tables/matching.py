"""Who a row or a file belongs to. Only exact evidence counts; a near miss is only suggested."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from string import digits

from quizgen.errors import nearest
from quizgen.exam.students import Student, file_stems
from quizgen.phrases import Phrase, joined
from quizgen.tables import names
from quizgen.tables.cells import Cell, cell_text, quoted
from quizgen.tables.columns.titles import known_titles

_WHOLE_NUMBER = re.compile(r"0*(\d+)(?:[.,]0{1,2})?")
_OTHER_IDS = (names.ID_NUMBER, names.SIS_USER_ID, names.SIS_LOGIN_ID, names.USERNAME)
# Each suggestion searches the whole roster; a file for another class would need thousands.
_COMPARISONS = 15_000

_Index = dict[str, list[Student]]


@dataclass(frozen=True)
class Claim:
    """What a row or a file says about its student. Anything may be missing."""

    id: Cell = ""
    email: str = ""
    name: str = ""
    canvas_id: str = ""

    def __bool__(self) -> bool:
        return bool(cell_text(self.id) or self.email or self.name or self.canvas_id)

    def __str__(self) -> str:
        return ", ".join(quoted(t) for t in (cell_text(self.id), self.name, self.email) if t)


@dataclass(frozen=True)
class Match:
    student: Student | None
    remark: str = ""  # why there is no student, or what was overlooked to find one


def describe(student: Student) -> str:
    return quoted(student.id) + (f" ({student.name})" if student.name else "")


def _folded(text: str) -> str:
    # A leading apostrophe is how spreadsheets mark text, and # is how Brightspace does.
    return names.tidy(text).casefold().removeprefix("'").removeprefix("#")


def _unpadded(text: str) -> str:
    found = _WHOLE_NUMBER.fullmatch(text) if len(text) < 50 else None
    return found[1] if found else ""


def _name_key(name: str) -> str:
    return " ".join(sorted(names.words(name)))


def _run_together(student: Student) -> Iterable[str]:
    """The name without spaces, surname first or last."""
    parts = names.words(student.name)
    return ("".join(parts[i:] + parts[:i]) for i in range(len(parts)))


class Directory:
    """The roster, indexed by everything that a student may be called."""

    def __init__(self, students: Sequence[Student]) -> None:
        self._students = students
        self._exact = {student.id: student for student in students}
        self._comparisons_left = max(_COMPARISONS, 5 * len(students))

    def _index(self, keys: Callable[[Student], Iterable[str]]) -> _Index:
        index = defaultdict(list)
        for student in self._students:
            for key in set(keys(student)) - {""}:
                index[key].append(student)
        return dict(index)

    @cached_property
    def _by_id(self) -> _Index:
        stems = file_stems(self._exact)
        return self._index(lambda s: (_folded(s.id), _folded(stems[s.id])))

    @cached_property
    def _by_number(self) -> _Index:
        return self._index(lambda s: [_unpadded(s.id)])

    @cached_property
    def _by_other_id(self) -> _Index:
        def keys(student: Student) -> list[str]:
            ids = [student.email, *(student.identifiers.get(key, "") for key in _OTHER_IDS)]
            return [_unpadded(text) or _folded(text) for text in ids if text]

        return self._index(keys)

    @cached_property
    def _by_name(self) -> _Index:
        return self._index(lambda s: [_name_key(s.name)])

    @cached_property
    def _by_run_together_name(self) -> _Index:
        return self._index(_run_together)

    @cached_property
    def _by_canvas_id(self) -> _Index:
        return self._index(lambda s: [s.identifiers.get(names.CANVAS_ID, "")])

    @cached_property
    def _by_participant(self) -> _Index:
        def number(student: Student) -> str:
            # An exam made from a worksheet by an older quizgen has the number only in the id.
            in_id = known_titles().among("participant", student.id.rstrip(digits))
            own = names.participant_number(student.id) if in_id else ""
            return student.identifiers.get(names.PARTICIPANT, own)

        return self._index(lambda student: [number(student)])

    @cached_property
    def _spellings(self) -> dict[str, Student]:
        return {text: s for s in self._students for text in (s.email, s.name, s.id) if text}

    def with_id(self, cell: Cell) -> list[Student]:
        text = cell_text(cell)
        # A cell stored as the number 7 may have been typed as 7 or as 007.
        if isinstance(cell, str) and text in self._exact:
            return [self._exact[text]]
        folded = _folded(text)
        number = _unpadded(folded)
        return (
            self._by_number.get(number)
            or self._by_id.get(folded)
            or self._by_other_id.get(number or folded, [])
        )

    def with_name(self, name: str) -> list[Student]:
        return self._by_name.get(_name_key(name), []) if name else []

    def with_run_together_name(self, name: str) -> list[Student]:
        return self._by_run_together_name.get("".join(names.words(name)), [])

    def with_canvas_id(self, canvas_id: str) -> list[Student]:
        return self._by_canvas_id.get(canvas_id, [])

    def with_participant(self, number: str) -> list[Student]:
        return self._by_participant.get(number, [])

    def match(self, claim: Claim, *, trust_ids: bool = False) -> Match:
        if not claim:
            return Match(None, Phrase("tables.no_student_named"))
        typed_id = cell_text(claim.id)
        by_id = (self.with_id(claim.id) or self.with_name(typed_id)) if typed_id else []
        by_email = self.with_id(claim.email) if claim.email else []
        by_email = by_email or self.with_canvas_id(claim.canvas_id)
        by_name = self.with_name(claim.name) or (self.with_id(claim.name) if claim.name else [])
        if typed_id and not by_id and not by_email:
            # An unknown id with a known name may be a namesake, unless the roster has no ids.
            by_name = [student for student in by_name if not names.has_own_id(student)]
        elif claim.canvas_id and not by_id and not by_email:
            by_name = [student for student in by_name if names.CANVAS_ID not in student.identifiers]
        found = self.agree(str(claim), by_id, by_email, by_name)
        if found is None:
            return self.unknown(str(claim), claim.name, typed_id, claim.email)
        student = found.student
        if student and student.name and names.words(claim.name) and not by_name:
            # A mistyped id may be a classmate's, whose answers this row would replace.
            confirmed = trust_ids or (by_id and by_email) or "@" in claim.name
            if confirmed or names.may_be_one(claim.name, student.name):
                return Match(
                    student,
                    Phrase("tables.taken_despite_name", claim=claim, student=describe(student)),
                )
            return Match(
                None,
                Phrase(
                    "tables.id_with_other_name" if by_id else "tables.email_with_other_name",
                    claim=claim,
                    student=describe(student),
                ),
            )
        if student and typed_id and not by_id and names.has_own_id(student):
            return Match(
                student, Phrase("tables.taken_by_email", claim=claim, student=describe(student))
            )
        if student and student.email and claim.email and not by_email and not by_id:
            return Match(
                student, Phrase("tables.taken_by_name", claim=claim, student=describe(student))
            )
        return found

    def agree(self, shown: str, *evidence: Sequence[Student]) -> Match | None:
        """The one student that all the evidence points to; None if there is no evidence."""
        groups = [group for group in evidence if group]
        if not groups:
            return None
        shared = set.intersection(*({student.id for student in group} for group in groups))
        if len(shared) == 1:
            return Match(self._exact[shared.pop()])
        rivals = [s for group in groups for s in group if not shared or s.id in shared]
        listed = joined(Phrase("tables.or"), list(dict.fromkeys(map(describe, rivals[:50])))[:4])
        return Match(None, Phrase("tables.could_be", shown=shown, listed=listed))

    def unknown(self, shown: str, *spellings: str) -> Match:
        close = self._nearest([text[:100] for text in spellings if text])
        hint = Phrase("tables.nearest", close=describe(close)) if close else ""
        return Match(None, Phrase("tables.not_in_roster", shown=shown, hint=hint))

    def _nearest(self, spellings: Sequence[str]) -> Student | None:
        for text in spellings:
            if namesakes := self.with_name(text) or self.with_id(text.partition("@")[0]):
                return namesakes[0]
        for text in spellings:
            if self._comparisons_left <= 0:
                break
            self._comparisons_left -= len(self._students)
            if close := nearest(text, self._spellings):
                return self._spellings[close]
        return None
