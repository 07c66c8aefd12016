"""The scanned pages that were taken in, and the pictures of handwriting cut from them."""

from quizgen.exam.store import log
from quizgen.exam.store.exam_store import ExamStore, now


def pages(store: ExamStore) -> list[tuple[int, int, str, str]]:
    """The student's position, the page's number, its digest and its origin. Oldest first."""
    return store.query(
        "SELECT position, page, digest, origin FROM scanned_pages "
        "JOIN students ON student = id ORDER BY number"
    )


def add_page(store: ExamStore, student: str, page: int, digest: str, origin: str) -> bool:
    """False if this very image was taken in before."""
    with store.writing() as database:
        select = "SELECT 1 FROM scanned_pages WHERE (student, page, digest) = (?, ?, ?)"
        if store.query(select, student, page, digest):
            return False
        database.execute(
            "INSERT INTO scanned_pages (student, page, digest, origin, time) VALUES (?,?,?,?,?)",
            (student, page, digest, origin, now()),
        )
    return True


def append_with_crop(store: ExamStore, answer: log.Answer, crop: bytes) -> None:
    with store.writing() as database:
        number = log.append_answers(store, [answer])
        database.execute("UPDATE answers SET rivals = ? WHERE number = ?", (answer.rivals, number))
        database.execute("INSERT INTO crops VALUES (?, ?)", (number, crop))


def cropped_answers(store: ExamStore) -> set[int]:
    """The numbers of the answers that came with a picture."""
    return {number for (number,) in store.query("SELECT answer FROM crops")}


def accepts_wrong(store: ExamStore) -> bool:
    """Whether the instructor lets clearly wrong answers go without review."""
    return bool(store.setting("accept_wrong"))


def set_accepts_wrong(store: ExamStore, accepts: bool) -> None:
    store.set_setting("accept_wrong", "yes" if accepts else "")


def crop_of(store: ExamStore, answer: int) -> bytes | None:
    rows = store.query("SELECT image FROM crops WHERE answer = ?", answer)
    return bytes(rows[0][0]) if rows else None
