"""The first gradebook after a start, beside an earlier commit, as ratios from one run.

    python -m benchmarks.gradebook [--commit COMMIT] [--rounds N] [beside] [tenfold]

Each time runs from the desk's greeting, through its first page, to the gradebook's last byte.
The earlier commit makes the course. Exits with status 1 if a bound is missed.
"""

import argparse
import json
import os
import shutil
import socket
import statistics
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass
from http.client import HTTPConnection
from pathlib import Path
from threading import Event
from urllib.request import HTTPCookieProcessor, ProxyHandler, build_opener

import psutil

from benchmarks.released import MOST_MEGABYTES, Tree, trees
from benchmarks.web import request
from quizgen.course import storage
from quizgen.exam import log
from quizgen.exam.remembering import disk
from quizgen.exam.sitting import attempts
from quizgen.exam.store import ExamStore

STUDENTS, ASSESSMENTS, SAVERS = 300, 12, 150
MOST_SHARE = 1 / 8
# Beside the gradebook the saves have a pause between them, and for the rate they have none.
# A gradebook that outlasts them ends on a quiet desk, which favours the slower commit.
SAVES_EACH, PAUSE_SECONDS = 15, 2
OPEN, LABEL = f"exam-{ASSESSMENTS}", "1a"


class Desk:
    """A desk that has just greeted."""

    def __init__(self, process: psutil.Popen, launched: float) -> None:
        lines = (line for line in process.stdout if "/open/" in line)
        self.link = next(word for word in next(lines).split() if "/open/" in word)
        self.process, self.greeted = process, time.perf_counter()
        self.start_up, self.megabytes = self.greeted - launched, 0.0
        self._browser = build_opener(ProxyHandler({}), HTTPCookieProcessor())

    def fetch(self, path: str) -> None:
        self._browser.open(self.link.partition("/open/")[0] + path).read()

    def first_gradebook(self) -> float:
        self._browser.open(self.link).read()
        self.fetch("/term")
        return time.perf_counter() - self.greeted

    def wait_until_idle(self) -> None:
        while self.process.cpu_percent(0.5) > 5:
            pass

    def watch_memory(self, ended: Event) -> None:
        while not ended.wait(0.1):
            with suppress(psutil.Error):
                self.megabytes = max(self.megabytes, self.process.memory_info().rss / 1e6)


@contextmanager
def started(tree: Tree, course: Path) -> Iterator[Desk]:
    command = [sys.executable, "-m", "quizgen", "open", str(course), "--no-browser", "--port", "0"]
    environment = os.environ | {"PYTHONPATH": str(tree.source)}
    launched, ended = time.perf_counter(), Event()
    process = psutil.Popen(command, stdout=subprocess.PIPE, text=True, cwd=course, env=environment)
    with process, ThreadPoolExecutor(1) as watcher:
        try:
            desk = Desk(process, launched)
            watcher.submit(desk.watch_memory, ended)
            yield desk
        finally:
            ended.set()
            process.kill()


@dataclass(frozen=True)
class Savers:
    """Students who keep changing an answer in the open exam."""

    port: int
    # By her sheet's token, the number of the answer that each is to replace.
    numbers: dict[str, int]

    def save(self, token: str, stop: Event, pause: float) -> None:
        with closing(HTTPConnection("127.0.0.1", self.port, timeout=120)) as connection:
            stop.wait(pause * list(self.numbers).index(token) / len(self.numbers))
            for _ in range(SAVES_EACH):
                number = self.numbers[token]
                form = {f"answer-{LABEL}": f"{number + 1},5", f"number-{LABEL}": number}
                field = json.loads(request(connection, f"/exam/{token}", form)[1])["fields"][LABEL]
                assert not field["conflict"]
                self.numbers[token] = field["number"]
                if stop.wait(pause):
                    return

    def rate(self) -> float:
        with ThreadPoolExecutor(len(self.numbers)) as pool:
            start = time.perf_counter()
            list(pool.map(lambda token: self.save(token, Event(), 0), self.numbers))
            return SAVES_EACH * len(self.numbers) / (time.perf_counter() - start)

    @contextmanager
    def saving(self) -> Iterator[None]:
        stop = Event()
        with ThreadPoolExecutor(len(self.numbers)) as pool:
            work = [pool.submit(self.save, t, stop, PAUSE_SECONDS) for t in self.numbers]
            try:
                yield
            finally:
                stop.set()
        for each in work:
            each.result()


def savers_in(course: Path) -> Savers:
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    with storage.edited(course / "course.yaml") as document:
        document["students_site"] = {"open_to": "computer", "port": str(port)}
    with ExamStore(course / OPEN) as store:
        latest, sheets = log.latest_answers(store), attempts.sittings(store)[:SAVERS]
    given = {sheet.token: latest.get(sheet.id, {}).get(LABEL) for sheet in sheets}
    return Savers(port, {token: answer.number if answer else 0 for token, answer in given.items()})


def build(tree: Tree, course: Path, students: int, assessments: int) -> Path:
    code = (
        "import sys, pathlib, benchmarks.desk as desk; "
        f"desk.build_course(pathlib.Path(sys.argv[1]), {students}, {assessments})"
    )
    environment = os.environ | {"PYTHONPATH": str(tree.source)}
    subprocess.run(
        [sys.executable, "-c", code, course], cwd=tree.source, env=environment, check=True
    )
    return course


def multiplied(course: Path, count: int) -> Path:
    """With copies of its first assessment, since making each would take minutes."""
    names = [f"exam-{number}" for number in range(1, count + 1)]
    for name in (name for name in names if not (course / name).exists()):
        shutil.copytree(course / "exam-1", course / name, ignore=shutil.ignore_patterns("key.json"))
        shutil.copy(course / "exam-1.exam.yaml", course / f"{name}.exam.yaml")
    with storage.edited(course / "course.yaml") as document:
        document["assessments"] = {name: {"group": "Exams"} for name in names}
    return course


def one_round(tree: Tree, course: Path, savers: Savers) -> dict[str, float]:
    with started(tree, course) as desk:
        figures = {"first": desk.first_gradebook(), "start-up": desk.start_up}
        desk.wait_until_idle()
        figures["rate"] = savers.rate()
    # Every saver's sheet has now changed since it was last marked.
    with started(tree, course) as desk:
        with savers.saving():
            figures["saving"] = desk.first_gradebook()
        desk.fetch("/term")
    return figures


def beside(earlier: Tree, now: Tree, rounds: int) -> bool:
    made = build(earlier, earlier.scratch / "course", STUDENTS, ASSESSMENTS)
    earlier.run("hand-in", made / OPEN, "--opens", "now", "--closes", "+1d")
    courses = {earlier: made, now: shutil.copytree(made, now.scratch / "course")}
    savers = {tree: savers_in(course) for tree, course in courses.items()}
    taken: defaultdict[tuple[str, Tree], list[float]] = defaultdict(list)
    for _ in range(rounds):
        for kept in courses[now].glob(f"*/{disk.FILE}"):
            kept.unlink()
        with started(now, courses[now]) as desk:
            taken["cold", now].append(desk.first_gradebook())
        for tree, course in courses.items():
            for name, figure in one_round(tree, course, savers[tree]).items():
                taken[name, tree].append(figure)
    taken["cold", earlier] = taken["first", earlier]

    def ratio(name: str, title: str, bound: str = "") -> float:
        before, after = (statistics.median(taken[name, tree]) for tree in (earlier, now))
        print(f"{title:34} {before:6.2f}, now {after:6.2f}: {after / before:.3f} {bound}")
        return after / before

    most = f"(at most {MOST_SHARE})"
    met = [
        ratio("first", "first gradebook, s", most) <= MOST_SHARE,
        ratio("saving", f"while {SAVERS} students save, s", most) <= MOST_SHARE,
        ratio("rate", "saves a second", "(at least 1)") >= 1,
    ]
    ratio("cold", "with no totals kept, s")
    ratio("start-up", "from launch to the greeting, s")
    return all(met)


def costs(tree: Tree, course: Path, rounds: int) -> tuple[float, float, float]:
    """Seconds with no totals kept and with them, and the most megabytes."""
    with started(tree, course) as desk:
        cold = desk.first_gradebook()
        for number in (1, 2, 3):
            desk.fetch(f"/assessments/exam-{number}/results")
    times = []
    for _ in range(rounds):
        with started(tree, course) as again:
            times.append(again.first_gradebook())
    return cold, statistics.median(times), max(desk.megabytes, again.megabytes)


def tenfold(now: Tree, rounds: int) -> bool:
    small = multiplied(build(now, now.scratch / "small", STUDENTS, 1), ASSESSMENTS)
    cold, usual, megabytes = costs(now, small, rounds)
    print(f"{STUDENTS} x {ASSESSMENTS}: {usual:.2f} s, {megabytes:.0f} MB; cold {cold:.0f} s")
    large = multiplied(build(now, now.scratch / "large", 10 * STUDENTS, 1), ASSESSMENTS)
    # The long course begins with its totals kept, as one that has grown week by week does.
    larger = {"students": large, "assessments": multiplied(small, 10 * ASSESSMENTS)}
    met = []
    for name, course in larger.items():
        first, seconds, megabytes = costs(now, course, rounds)
        print(
            f"ten times the {name}: {seconds:.2f} s, {seconds / usual:.1f} times (at most 10), "
            f"{megabytes:.0f} MB (under {MOST_MEGABYTES})"
            + (f"; cold {first:.0f} s, {first / cold:.1f} times" if course == large else "")
        )
        met.append(seconds <= 10 * usual and megabytes < MOST_MEGABYTES)
    return all(met)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("jobs", nargs="*", metavar="JOB", help="beside, tenfold")
    parser.add_argument("--commit", default="a01cd16")
    parser.add_argument("--rounds", type=int, default=3)
    given = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        old, new = trees(given.commit, Path(folder))
        jobs = {
            "beside": lambda: beside(old, new, given.rounds),
            "tenfold": lambda: tenfold(new, given.rounds),
        }
        passed = [jobs[name]() for name in given.jobs or jobs]
    sys.exit(not all(passed))
