"""The term's grade: resits, then the lowest dropped, then weights. Exact, and rounded once."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum
from fractions import Fraction
from functools import cached_property

from quizgen.course.members import Member
from quizgen.course.model import Assessment, Course, Group
from quizgen.exam.remembering.totals import Total, Totals
from quizgen.exam.results import Results

_NOTHING = Fraction(0)


class Use(StrEnum):
    COUNTS = "counts"
    # As zero.
    MISSED = "missed"
    DROPPED = "dropped"
    # By a resit; or a resit that did not better the grade.
    REPLACED = "replaced"
    EXCUSED = "excused"
    # Still open, not yet held, in no group, or a resit that the student did not sit.
    LEFT_OUT = "left_out"


@dataclass(frozen=True)
class Column:
    assessment: Assessment
    totals: Totals
    # Fetches every mark, which takes far longer than the totals did.
    marked: Callable[[], Results]
    # Whether the class's time is over, and who has longer still.
    is_closed: bool = True
    still_writing: frozenset[str] = frozenset()

    @cached_property
    def results(self) -> Results:
        """One for each student."""
        return replace(self.marked(), counts=self.totals.counts).counted

    def id_of(self, member: Member) -> str:
        """A corrected id may not have reached this exam yet."""
        known = self.totals.counted
        if member.id in known:
            return member.id
        return next((who for who in member.former_ids if who in known), member.id)

    @cached_property
    def present(self) -> Mapping[str, Total]:
        return {who: total for who, total in self.totals.counted.items() if not total.absent}

    @cached_property
    def unsettled(self) -> frozenset[str]:
        """Those whose grade waits for the instructor."""
        return frozenset(who for who, total in self.totals.counted.items() if total.provisional)

    @cached_property
    def is_held(self) -> bool:
        return self.is_closed and bool(self.present)

    @cached_property
    def top(self) -> Fraction:
        """The top grade."""
        most = (total.max_points for total in self.totals.counted.values())
        return self.totals.out_of or max(most, default=_NOTHING)


@dataclass(frozen=True)
class Cell:
    # None if the student was absent.
    result: Total | None
    # Of the top grade, from the rounded grade that the student was told.
    share: Fraction
    use: Use
    top: Fraction
    provisional: bool


@dataclass(frozen=True)
class Row:
    member: Member
    # By the name of the assessment.
    cells: Mapping[str, Cell]
    # None while nothing counts.
    grade: Fraction | None
    provisional: bool


def term_row(course: Course, columns: Sequence[Column], member: Member) -> Row:
    cells = {column.assessment.name: _cell(column, member) for column in columns}
    # For each assessment, the one whose grade stands for it.
    standing = {c.assessment.name: c.assessment.name for c in columns if not c.assessment.replaces}
    for resit in (column.assessment for column in columns if column.assessment.replaces):
        _apply_resit(course, resit, cells, standing)
    parts = [
        (group.weight, share)
        for group in course.groups.values()
        if (share := _group_share(course, group, cells, standing)) is not None
    ]
    weight = sum((weight for weight, _ in parts), _NOTHING)
    grade = course.scale.grade(sum((w * s for w, s in parts), _NOTHING), weight)
    waits = any(
        cell.provisional and cell.use is not Use.EXCUSED and _has_weight(course, column)
        for column, cell in zip(columns, cells.values(), strict=True)
    )
    return Row(member, cells, grade if weight else None, waits)


def _has_weight(course: Course, column: Column) -> bool:
    original = course.assessments[column.assessment.replaces or column.assessment.name]
    return column.is_closed and bool(original.group)


def _cell(column: Column, member: Member) -> Cell:
    assessment, who = column.assessment, column.id_of(member)
    result = column.present.get(who)
    top = (column.totals.out_of or result.max_points) if result else column.top
    share = result.grade / top if result and result.grade and top else _NOTHING
    if assessment.name in member.excused:
        use = Use.EXCUSED
    elif not column.is_held or not (result if assessment.replaces else assessment.group):
        use = Use.LEFT_OUT
    else:
        use = Use.COUNTS if result else Use.MISSED
    return Cell(result, share, use, top, who in column.unsettled or who in column.still_writing)


def _apply_resit(
    course: Course, resit: Assessment, cells: dict[str, Cell], standing: dict[str, str]
) -> None:
    own, earlier = cells[resit.name], standing.get(resit.replaces)
    if own.use is not Use.COUNTS:
        return
    if not course.assessments[resit.replaces].group:
        cells[resit.name] = replace(own, use=Use.LEFT_OUT)
        return
    other = cells[earlier] if earlier and cells[earlier].use in (Use.COUNTS, Use.MISSED) else None
    if other and other.result and resit.keeps == "better" and other.share >= own.share:
        cells[resit.name] = replace(own, use=Use.REPLACED)
        return
    if earlier and other:
        cells[earlier] = replace(other, use=Use.REPLACED)
    standing[resit.replaces] = resit.name


def _group_share(
    course: Course, group: Group, cells: dict[str, Cell], standing: Mapping[str, str]
) -> Fraction | None:
    counted = sorted(
        (cells[name].share, -original.weight, name)
        for first, name in standing.items()
        if (original := course.assessments[first]).group == group.name
        and original.weight
        and cells[name].use in (Use.COUNTS, Use.MISSED)
    )
    if not counted:
        return None
    # Of equal grades the heaviest goes, and the last one never does.
    dropped = min(group.drop_lowest, len(counted) - 1)
    for _, _, name in counted[:dropped]:
        cells[name] = replace(cells[name], use=Use.DROPPED)
    kept = [(share, -weight) for share, weight, _ in counted[dropped:]]
    return sum((s * w for s, w in kept), _NOTHING) / sum(weight for _, weight in kept)
