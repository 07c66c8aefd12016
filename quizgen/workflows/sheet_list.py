"""Whose sheets belong in an exam's papers, and which of those are not on paper as they now are."""

import json
from collections.abc import Collection, Sequence
from pathlib import Path

from quizgen.exam import log, provisions
from quizgen.exam.sitting import attempts
from quizgen.exam.store import ExamStore, judgements
from quizgen.exam.students import Student, file_stems
from quizgen.render.pdf import binding
from quizgen.workflows.folder import digest

PRINT, KEY, ADDED = "print.pdf", "key.pdf", "print-added*.pdf"
# Kept among the store's outputs, on which no mark depends.
_PRINTED = "printed versions"


def sheet_files(store: ExamStore) -> dict[str, Path]:
    """By id, for the withdrawn too."""
    stems = file_stems(student.id for student in store.students())
    return {who: store.folder / "sheets" / f"{stem}.pdf" for who, stem in stems.items()}


def files_to_hand_out(store: ExamStore) -> list[Path]:
    paths = sheet_files(store)
    return [paths[student.id] for student in attempts.attending(store).values()]


def edition_of(edition: str, positions: Sequence[int]) -> str:
    """For a file that holds the sheets at these positions, and so may leave some out."""
    is_whole = list(positions) == list(range(len(positions)))
    return edition if is_whole else f"{edition}-{digest(repr(list(positions)).encode())[:16]}"


def held(path: Path, edition: str, positions: Sequence[int]) -> int:
    """How many of these sheets the file holds, from the first on; none if it holds any other."""
    found, count = binding.contents(path)
    is_right = count <= len(positions) and found == edition_of(edition, positions[:count])
    return count if is_right else 0


def is_printable(store: ExamStore) -> bool:
    """Whether print.pdf and sheets/ hold the class as it now is."""
    positions = list(attempts.attending(store))
    count = held(store.folder / PRINT, store.setting("exam_code"), positions)
    return 0 < count == len(positions) and all(map(Path.exists, files_to_hand_out(store)))


def who_sat(store: ExamStore) -> set[str]:
    answers = log.latest_answers(store).items()
    wrote = {who for who, own in answers if any(answer.typed for answer in own.values())}
    return wrote | log.attendees(store) | set(judgements.latest_overrides(store))


def versions(store: ExamStore) -> dict[str, Student]:
    """Those who attend, each by a code that changes with whatever her sheet says of her."""
    large, has_link = provisions.large_print(store), store.printed_exam().hand_in_url
    links = {each.position: each.token for each in attempts.sittings(store) if has_link}
    return {
        digest(json.dumps([at, s.id, s.name, s.id in large, links.get(at)]).encode())[:16]: s
        for at, s in attempts.attending(store).items()
    }


def printed(store: ExamStore) -> set[str] | None:
    """The versions that are taken to be on paper. None until print.pdf is first made."""
    if (recorded := store.outputs().get(_PRINTED)) is not None:
        return set(recorded.split())
    # An older quizgen kept no record: what it bound counts, less what it offered as added later.
    edition, count = binding.contents(store.folder / PRINT)
    if edition != store.setting("exam_code"):
        return None
    bound = list(sheet_files(store).items())[:count]
    added = sum(map(binding.leaves, store.folder.glob(ADDED)))
    while added > 0 and bound:
        added -= binding.leaves(bound.pop()[1])
    ids = dict(bound)
    return {version for version, student in versions(store).items() if student.id in ids}


def to_print(store: ExamStore) -> dict[str, Student]:
    """The sheets added or changed since the last print, by version, of those yet to sit."""
    known = printed(store)
    new = {} if known is None else {v: s for v, s in versions(store).items() if v not in known}
    sat = who_sat(store) if new else ()
    return {version: student for version, student in new.items() if student.id not in sat}


def note_printed(store: ExamStore, these: Collection[str] = ()) -> None:
    """Add those of these versions that still stand, and forget those that do not.

    Call it whenever sheets are made: once a newer one may be on paper, going back is a change too.
    """
    standing = versions(store).keys() & {*(printed(store) or ()), *these}
    store.record_outputs({_PRINTED: " ".join(sorted(standing))})
