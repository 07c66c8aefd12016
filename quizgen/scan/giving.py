"""Take a page back from a student, and leave her as if it had never been hers."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from quizgen import files
from quizgen.errors import QuizgenError
from quizgen.exam import scans
from quizgen.exam.store import ExamStore
from quizgen.exam.store.scans import ScannedPage
from quizgen.exam.withdrawing import Withdrawal, withdraw
from quizgen.scan import UNIDENTIFIED, picture_name, places_of
from quizgen.scan.identifying import Origin, PageRead, PageUnidentified, Printed, examine
from quizgen.scan.loading import Scan, load_scan
from quizgen.scan.storing import await_pages, store_page


@dataclass(frozen=True)
class Withdrew:
    withdrawal: Withdrawal
    # The later scans that could not be read again, as their file is gone.
    lost: Sequence[ScannedPage]


def picture_path(store: ExamStore, digest: str) -> Path:
    return store.folder / UNIDENTIFIED / picture_name(digest)


def scan_of(store: ExamStore, page: ScannedPage) -> Scan | None:
    """The very image that was taken in, if its file can still be found."""
    for file in places_of(store.folder, page.place[0]):
        with suppress(QuizgenError):
            if (scan := load_scan(file, page.place[1])).digest == page.digest:
                return scan
    return None


def withdraw_page(
    store: ExamStore, page: ScannedPage, check: Callable[[], None] = lambda: None
) -> Withdrew:
    """Withdraw the page. One without a code is again among those that are nobody's.

    `check` may raise just before anything is stored. The caller holds the folder.
    """
    printed, scan = Printed.by(store), scan_of(store, page)
    sightings = examine(scan, printed, None, {}) if scan else []
    with store.writing():
        check()
        done = take_back(store, printed, page)
    for sighting in sightings:
        if isinstance(sighting, PageUnidentified) and not scans.holders(store, page.digest):
            files.write_bytes(picture_path(store, page.digest), sighting.picture)
    return done


def take_back(store: ExamStore, printed: Printed, page: ScannedPage) -> Withdrew:
    """Withdraw the page, and read afresh her later scans of the same answer page."""
    with store.writing():
        withdrawal = withdraw(store, page)
        lost = [each for each in withdrawal.later if not _read_again(store, printed, each)]
        if lost or any(each.student == page.student for each in scans.pages(store)):
            await_pages(store, printed, store.sheet(store.exam(), page.student))
    return Withdrew(withdrawal, lost)


def _read_again(store: ExamStore, printed: Printed, page: ScannedPage) -> bool:
    scan = scan_of(store, page)
    for sighting in examine(scan, printed, printed.owner_of(*page.key), {}) if scan else ():
        if isinstance(sighting, PageRead) and sighting.owner.key == page.key:
            store_page(store, printed, replace(sighting, origin=Origin(*page.place)))
            return True
    return False
