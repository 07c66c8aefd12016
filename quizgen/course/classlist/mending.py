"""Give an uploaded list back the ids that a spreadsheet has rounded or turned into dates."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from quizgen.course.classlist.mangling import is_mangled, may_be_ruined
from quizgen.course.classlist.member import Member
from quizgen.tables import names
from quizgen.tables.cells import Row
from quizgen.tables.reader import Table


def with_known_ids(table: Table, everyone: Sequence[Member]) -> Table:
    """Only in rows that bear the name or the email of one member, whose id it could have been."""
    by_email = {member.student.email.casefold(): member for member in everyone}
    by_word = defaultdict(list)
    for member in everyone:
        own = set(names.words(member.student.name))
        by_word[max(own, key=len, default="")].append((own, member))

    def mended(row: Row) -> Row:
        texts, cells = row.texts(), list(row.cells)
        for at in [at for at, text in enumerate(texts) if may_be_ruined(text)]:
            words = set(names.words(" ".join(texts)))
            mailed = [
                by_email[text] for text in map(str.casefold, row.filled()) if text in by_email
            ]
            named = [member for word in words for own, member in by_word[word] if own <= words]
            originals = _originals(texts[at], mailed) or _originals(texts[at], named)
            if len(originals) == 1:
                cells[at] = originals.pop()
        return row if cells == list(row.cells) else replace(row, cells=cells)

    return replace(table, rows=tuple(map(mended, table.rows))) if everyone else table


def _originals(text: str, members: Sequence[Member]) -> set[str]:
    found = set()
    for member in members:
        ids = (member.id, *member.former_ids, *member.student.identifiers.values())
        found.update([each for each in ids if is_mangled(text, each)][:1])
    return found
