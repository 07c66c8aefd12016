"""Which known student each row is, by her link, her id and her name, surest first."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence

from quizgen.course.classlist.kept import Entry
from quizgen.course.classlist.mangling import is_same, plain_number
from quizgen.course.classlist.member import EMAIL, ID, LINK, NAME, Cells, cells_of
from quizgen.tables import names


def name_key(name: str) -> str:
    return " ".join(sorted(names.words(name[:300])))


def spellings(entry: Entry, title: str) -> set[str]:
    """What that cell of her row may hold without having been edited."""
    return {cells_of(entry.member).get(title, ""), (entry.filed or {}).get(title, "")} - {""}


def is_unedited(text: str, entry: Entry, title: str) -> bool:
    return any(is_same(text, known) for known in spellings(entry, title))


def _has_id(row: Cells, entry: Entry) -> bool:
    return is_unedited(row.get(ID, ""), entry, ID)


def _has_email(row: Cells, entry: Entry) -> bool:
    return row.get(EMAIL, "").casefold() in map(str.casefold, spellings(entry, EMAIL))


def has_name(row: Cells, entry: Entry) -> bool:
    """Whether nothing in the row's name speaks against her."""
    name = row.get(NAME, "")
    return is_unedited(name, entry, NAME) or names.may_be_one(name, entry.member.student.name)


def _is_no_other(row: Cells, entry: Entry) -> bool:
    emails = row.get(EMAIL) and entry.member.student.email
    return _has_email(row, entry) or not emails


_Test = Callable[[Cells, Entry], bool]
# The cell by which she is looked up, how it is spelt for that, and what else must hold.
_Rule = tuple[str, Callable[[str], str], _Test]
BY_ID: tuple[_Rule, ...] = (
    (EMAIL, str.casefold, lambda row, entry: _has_id(row, entry) and has_name(row, entry)),
    (NAME, name_key, _has_id),
    (ID, str.casefold, lambda row, entry: True),
    (ID, plain_number, lambda row, entry: _has_id(row, entry) and has_name(row, entry)),
)
BY_ANYTHING: tuple[_Rule, ...] = (
    (LINK, str.casefold, lambda row, entry: _has_id(row, entry) and has_name(row, entry)),
    (LINK, str.casefold, _has_id),
    *BY_ID[:2],
    # With another id and another name, the row was typed over for someone else.
    (LINK, str.casefold, lambda row, entry: _has_email(row, entry) or has_name(row, entry)),
    *BY_ID[2:],
    (EMAIL, str.casefold, has_name),
    (NAME, name_key, _is_no_other),
)


def match(
    rows: Sequence[Cells], entries: Sequence[Entry], rules: Iterable[_Rule]
) -> dict[int, int]:
    """Positions among `entries`, by positions among `rows`. A row that fits two is left out."""
    found: dict[int, int] = {}
    for title, key, holds in rules:
        if len(found) in (len(rows), len(entries)):
            break
        taken, index = set(found.values()), defaultdict(list)
        for at, entry in enumerate(entries):
            if at not in taken:
                for spelt in {key(text) for text in spellings(entry, title)} - {""}:
                    index[spelt].append(at)
        for number, row in enumerate(rows):
            near = () if number in found else index.get(key(row.get(title, "")), ())
            fitting = [at for at in near if at not in taken and holds(row, entries[at])]
            exact = [at for at in fitting if entries[at].member.id == row.get(ID)]
            if len(exact or fitting) == 1:
                found[number] = (exact or fitting)[0]
                taken.add(found[number])
    return found
