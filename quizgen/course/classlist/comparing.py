"""class.csv against the last good list: the class that it gives, and what speaks against it."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from quizgen import limits
from quizgen.course.classlist.findings import Notice, Weight
from quizgen.course.classlist.kept import Entry
from quizgen.course.classlist.mangling import is_mangled, is_ruined, is_same
from quizgen.course.classlist.matching import (
    BY_ANYTHING,
    has_name,
    is_unedited,
    match,
    name_key,
    spellings,
)
from quizgen.course.classlist.member import (
    ACCOUNT,
    EMAIL,
    EXTRA_TIME,
    ID,
    LINK,
    NAME,
    OWN_TITLES,
    WAS,
    Member,
    cells_of,
    is_added,
    link_from_id,
    listed,
    member_of,
    with_id,
)
from quizgen.course.classlist.reading import Line, Listing
from quizgen.course.classlist.sitters import Sitters
from quizgen.tables import names
from quizgen.tables.cells import quoted

_MOST_NAMED = 30


def compare(
    listing: Listing, known: Sequence[Entry] | None, sitters: Sitters
) -> tuple[tuple[Entry, ...], list[Notice]]:
    """The class if the file is taken. With no list `known`, as much of it as can be read."""
    comparison = _Comparison(listing, known, sitters)
    return tuple(comparison.entries()), comparison.findings


class _Comparison:
    def __init__(self, listing: Listing, known: Sequence[Entry] | None, sitters: Sitters) -> None:
        self.findings = list(listing.findings)
        self._listing, self._sitters = listing, sitters
        self._known, self._is_first = known or (), known is None
        members = [entry.member for entry in self._known]
        self._by_id = {member.id.casefold(): member for member in members}
        self._by_former_id = {old: member for member in members for old in member.former_ids}
        self._by_name = {name_key(member.student.name): member for member in members}
        self._by_link = {t.casefold(): e.member for e in self._known for t in spellings(e, LINK)}
        self._accounts = {member.others.get(ACCOUNT) for member in members}
        self._ids_listed = Counter(line[ID] for line in listing.lines)

    def entries(self) -> list[Entry]:
        lines = self._listing.lines
        matched = match([line.cells for line in lines], self._known, BY_ANYTHING)
        found: dict[str, Entry] = {}
        # Known students first, so that of two rows with one id the newer is blamed.
        rows: dict[int, Entry] = {}
        for at in sorted(range(len(lines)), key=lambda at: at not in matched):
            line = lines[at]
            member = (
                self._edited(line, self._known[matched[at]]) if at in matched else self._new(line)
            )
            if member and (first := found.get(member.id.casefold())):
                self._say(Weight.FAULT, "class_id_twice", line, ID, student=first.member.called)
                member = self._under_spare_id(member, line)
            if member:
                found[member.id.casefold()] = rows[at] = Entry(member, line.cells)
        taken = set(matched.values())
        absent = [entry for at, entry in enumerate(self._known) if at not in taken]
        self._notes([self._known[at] for at in taken], [rows[at] for at in sorted(rows)])
        return [*(rows[at] for at in sorted(rows)), *self._without_rows(absent)]

    def _say(self, weight: Weight, phrase: str, line: Line, title: str, **details: object) -> None:
        details["text"] = quoted(line[title])
        self.findings.append(Notice(weight, phrase, self._listing.cell(line, title), details))

    def _edited(self, line: Line, entry: Entry) -> Member:
        """A known student, with what was changed in her row since it was last seen."""
        old, filed = entry.member, entry.filed or {}
        now = cells_of(old)
        changes = {
            title: names.tidy(text) if title in (ID, NAME, EMAIL) else text
            for title, text in line.cells.items()
            if text not in (filed.get(title, ""), now.get(title, ""))
            and (title == EXTRA_TIME or not is_unedited(text, entry, title))
        }
        if changes.get(LINK, "").casefold() in ("", old.link.casefold()):
            changes.pop(LINK, None)
        if any(filed.get(title) and title not in line.cells for title in self._listing.columns):
            self._say(Weight.FAULT, "class_row_cut", line, "", student=old.called)
        self._question(line, entry, changes)
        # A column of the instructor's own goes when she deletes it. quizgen's do not.
        stays = {
            t: text for t, text in now.items() if not is_added(t) or t in self._listing.columns
        }
        former = old.former_ids + self._former_ids(changes.get(WAS, ""), old.former_ids)
        new = member_of(stays | changes)
        if new.id != old.id:
            if not self._may_correct(line, old):
                return old
            former += (old.id,)
            new = replace(new, student=with_id(replace(new.student, id=old.id), new.id))
        return replace(new, former_ids=tuple(each for each in former if each != new.id))

    def _question(self, line: Line, entry: Entry, changes: dict[str, str]) -> None:
        old = entry.member

        def ask(phrase: str, title: str, owner: Member | None = None) -> None:
            other = owner.called if owner else ""
            self._say(Weight.QUESTION, phrase, line, title, student=old.called, other=other)

        if LINK in changes:
            if owner := self._by_link.get(line[LINK].casefold()):
                details = {"student": old.called, "other": owner.called}
                self._say(Weight.FAULT, "class_anothers_link", line, LINK, **details)
            else:
                ask("class_link_changed", LINK)
                self._by_link[line[LINK].casefold()] = old
        elif changes.get(ID) and line[LINK].casefold() not in self._by_link:
            ask("class_id_changed", ID)
        is_renamed = NAME in changes and not has_name(line.cells, entry)
        if is_renamed and (owner := self._by_name.get(name_key(line[NAME]))):
            ask("class_anothers_name", NAME, owner)
        if ACCOUNT in changes and old.others.get(ACCOUNT):
            ask("class_account_changed", ACCOUNT)
        self._check_lengths(line, [title for title in (NAME, EMAIL) if title in changes])

    def _former_ids(self, cell: str, have: Sequence[str] = ()) -> tuple[str, ...]:
        """Those that a cell adds. Another's id there would give away her marks."""
        return tuple(
            text
            for text in listed(cell)
            if not any(is_same(text, old) for old in have)
            and text.casefold() not in self._by_id
            and text not in self._by_former_id
            and text not in self._ids_listed
        )

    def _check_lengths(self, line: Line, titles: Sequence[str]) -> None:
        for title in titles:
            if len(line[title]) > limits.NAME_CHARACTERS:
                self._say(Weight.FAULT, "class_too_long", line, title, most=limits.NAME_CHARACTERS)

    def _is_sound(self, line: Line, who: str) -> bool:
        """Whether the row's id could be anyone's."""
        self._check_lengths(line, [ID])
        if not line[ID]:
            self._say(Weight.FAULT, "class_no_id", line, ID, student=who)
        elif is_ruined(line[ID]):
            self._say(Weight.FAULT, "class_id_ruined", line, ID, student=who)
        elif names.looks_like_attempt(line[ID]) and not self._is_first:
            self._say(Weight.FAULT, "class_id_like_attempt", line, ID)
        else:
            return True
        return False

    def _may_correct(self, line: Line, old: Member) -> bool:
        if not self._is_sound(line, old.called):
            return False
        owner = self._by_id.get(line[ID].casefold()) or self._by_former_id.get(line[ID], old)
        theirs = self._sitters.exams_of(line[ID])
        if owner is not old and (theirs or line[ID].casefold() in self._by_id):
            details = {"student": old.called, "other": owner.called}
            self._say(Weight.FAULT, "class_anothers_id", line, ID, **details)
        elif theirs & self._sitters.exams_of(old.id):
            self._say(Weight.FAULT, "class_id_has_sheet", line, ID, student=old.called)
        else:
            return True
        return False

    def _new(self, line: Line) -> Member | None:
        """Someone whom the list does not know, though an exam may."""
        member = replace(member_of(line.cells), former_ids=self._former_ids(line[WAS]))
        member = self._as_on_sheets(member)
        who = member.student.name or member.student.email or quoted(" ".join(line.cells.values()))
        if member.id == line[ID] and not self._is_sound(line, who) and not member.id:
            return None
        self._check_lengths(line, [NAME, EMAIL])
        owner = self._by_id.get(member.id.casefold())
        twin = self._by_name.get(name_key(member.student.name)) if member.student.name else None
        if twin and is_mangled(member.id, twin.id):
            self._say(Weight.FAULT, "class_id_twice", line, ID, student=twin.called)
        owner = owner or self._by_former_id.get(member.id)
        if owner and self._ids_listed[line[ID]] == 1 and self._sitters.exams_of(member.id):
            self._say(Weight.FAULT, "class_anothers_id", line, ID, student=who, other=owner.called)
        if not (member.student.name or member.student.email) and any(self._by_name):
            self._say(Weight.QUESTION, "class_no_name", line, ID)
        # A row that was copied brings another's link and account with it.
        link = member.link
        if not link or link.casefold() in self._by_link:
            link = link_from_id(member.id) + "+" * (member.id in self._by_former_id)
        while link.casefold() in self._by_link:
            link += "+"
        others = {t: v for t, v in member.others.items() if t != ACCOUNT or v not in self._accounts}
        self._by_link[link.casefold()] = member = replace(member, link=link, others=others)
        return member

    def _as_on_sheets(self, member: Member) -> Member:
        """With the id that she had before a spreadsheet, or a person, changed it unseen."""

        def free(ids: Sequence[str]) -> list[str]:
            return [w for w in ids if w not in self._ids_listed and w.casefold() not in self._by_id]

        student = member.student
        originals = free(self._sitters.originals(student))
        if not student.id and self._is_first:
            originals = free(self._sitters.other_ids(student))
        if len(originals) == 1 and originals[0] not in member.former_ids:
            # Sheets that were made meanwhile bear the changed id.
            is_used = self._ids_listed[student.id] == 1 and self._sitters.exams_of(student.id)
            former = (*member.former_ids, *([student.id] if is_used else []))
            return replace(member, student=with_id(student, originals[0]), former_ids=former)
        earlier = free(self._sitters.other_ids(student)) if self._is_first else []
        return replace(member, former_ids=tuple(dict.fromkeys([*member.former_ids, *earlier])))

    def _under_spare_id(self, member: Member, line: Line) -> Member | None:
        """With no list to go back to, she keeps her link until her id is typed again."""
        if not (self._is_first and is_ruined(member.id)):
            return None
        return replace(member, student=replace(member.student, id=f"{member.id} ({line.number})"))

    def _without_rows(self, absent: Sequence[Entry]) -> Iterator[Entry]:
        """Those who stay if the file is accepted: whoever has a sheet is only withdrawn."""
        yield from (entry for entry in absent if entry.filed is None)
        gone = [entry.member for entry in absent if entry.filed is not None]
        if gone:
            phrase = "class_rows_gone" if self._listing.lines else "class_emptied"
            details = {"count": len(gone), "students": _named(gone)}
            self.findings.append(Notice(Weight.QUESTION, phrase, "", details))
        for member in gone:
            if self._sitters.exams_of(member.id, *member.former_ids):
                yield Entry(replace(member, withdrawn=True))

    def _notes(self, matched: Sequence[Entry], rows: Sequence[Entry]) -> None:
        def note(phrase: str, **details: object) -> None:
            self.findings.append(Notice(Weight.NOTE, phrase, "", details))

        mangled = [e for e in rows if e.filed and is_mangled(e.filed.get(ID, ""), e.member.id)]
        if mangled:
            was, text = mangled[0].member.id, (mangled[0].filed or {})[ID]
            note("class_ids_mangled", count=len(mangled), id=was, text=quoted(text))
        titles = {title for line in self._listing.lines for title in line.cells}
        held = {
            title for entry in matched for title, text in cells_of(entry.member).items() if text
        }
        if all(entry.member.link == link_from_id(entry.member.id) for entry in matched):
            held.discard(LINK)
        held -= titles
        if lacking := [title for title in (*OWN_TITLES, ACCOUNT) if title in held]:
            note("class_columns_gone", count=len(lacking), titles=", ".join(map(quoted, lacking)))
        if ruined := [entry.member for entry in rows if is_ruined(entry.member.id)]:
            note("class_ids_ruined", students=_named(ruined))
        if odd := [entry.member for entry in rows if names.looks_like_attempt(entry.member.id)]:
            note("class_ids_like_attempts", students=_named(odd))


def _named(members: Sequence[Member]) -> str:
    more = "…" if members[_MOST_NAMED:] else ""
    return ", ".join(member.called for member in members[:_MOST_NAMED]) + more
