"""A class saving at once, and practice checks, against a real server on loopback.

Run from the repository: python benchmarks/web.py [STUDENTS]
"""

import json
import os
import re
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from http.client import HTTPConnection
from pathlib import Path
from urllib.parse import urlencode

from quizgen import limits
from quizgen.exam import hand_in, log
from quizgen.exam.store import ExamStore
from quizgen.exam.store.database import connect
from quizgen.exercise.bank import exercise_files
from quizgen.exercise.load import load
from quizgen.exercise.solve import solve
from quizgen.resources import BUILTIN_EXERCISES
from quizgen.web.practice.codes import Dealer, new_code
from quizgen.workflows.generating import generate, numbered_students

SAVES_EACH = 5
CHECKS_EACH = 10
HEADERS = {"Content-Type": "application/x-www-form-urlencoded", "Accept": "application/json"}


@contextmanager
def serving(folder: Path) -> Iterator[str]:
    command = [sys.executable, "-m", "quizgen", "serve", str(folder), "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as process:
        try:
            yield re.search(r"http://([\d.:]+)", process.stdout.readline())[1]
        finally:
            process.terminate()


def request(connection: HTTPConnection, path: str, form: Mapping | None) -> tuple[float, bytes]:
    """Milliseconds and the body. Any status but 200 stops the benchmark."""
    start = time.perf_counter()
    method, body = ("GET", None) if form is None else ("POST", urlencode(form))
    connection.request(method, path, body, HEADERS)
    reply = connection.getresponse()
    content = reply.read()
    if reply.status != 200:
        raise RuntimeError(f"status {reply.status}")
    return 1000 * (time.perf_counter() - start), content


def summary(times: list[float]) -> str:
    high = statistics.quantiles(times, n=20)[-1]
    return f"median {statistics.median(times):.1f} ms, 95% {high:.1f} ms, most {max(times):.1f} ms"


def bare_commits(folder: Path, count: int) -> float:
    """Seconds for as many one-row commits, as durable as the server's, with no server."""
    with closing(connect(folder / "baseline.db")) as database:
        database.execute("CREATE TABLE rows (text)")
        start = time.perf_counter()
        for _ in range(count):
            database.execute("INSERT INTO rows VALUES ('6378388.123')")
        return time.perf_counter() - start


def class_saving(store: ExamStore) -> None:
    exam = store.exam()
    sheets, labels = store.sheets(exam), exam.labels[:SAVES_EACH]
    together = threading.Barrier(len(sheets))

    def student(token: str) -> list[float]:
        times = []
        with closing(HTTPConnection(host, timeout=60)) as connection:
            together.wait()
            for label in labels:
                form = {f"answer-{label}": "6378388,123"}
                elapsed, body = request(connection, f"/exam/{token}", form)
                assert not json.loads(body)["fields"][label]["conflict"]
                times.append(elapsed)
        return times

    with serving(store.folder) as host, ThreadPoolExecutor(len(sheets)) as pool:
        start = time.perf_counter()
        times = [t for own in pool.map(student, (s.token for s in sheets)) for t in own]
        seconds = time.perf_counter() - start
    kept, bare = len(log.answer_log(store)), bare_commits(store.folder, len(times))
    assert kept == len(times)
    print(f"{len(sheets)} students, {SAVES_EACH} saves each: no error, {kept} answers stored")
    print(f"  {seconds:.1f} s, {kept / seconds:.0f} saves a second; {summary(times)}")
    print(f"  {seconds / bare:.2f} times as long as {kept} bare commits ({bare:.2f} s)")


def practice_checks(store: ExamStore, title: str, answer: Callable[[float], float]) -> None:
    """Every exercise of the bank, with new numbers for each check and every field filled in."""
    dealer, files = Dealer(store), exercise_files()
    each = min(CHECKS_EACH, limits.REQUESTS_PER_MINUTE // len(files))
    times: dict[str, list[float]] = {name: [] for name in files}
    baseline = []
    with serving(store.folder) as host, closing(HTTPConnection(host)) as connection:
        for name, path in files.items():
            exercise = load(path)
            for _ in range(each):
                code = new_code()
                keys = solve(dealer.variant(exercise, code))
                form = {
                    f"answer-{q.name}": q.quantity.show(answer(keys.key(q)))
                    if q.kind.measured
                    else "A"
                    for q in exercise.questions
                }
                times[name].append(request(connection, f"/practice/{name}/{code}", form)[0])
                baseline.append(request(connection, "/static/icon.svg", None)[0])
    every = [elapsed for own in times.values() for elapsed in own]
    slowest = max(times, key=lambda name: statistics.median(times[name]))
    ratio = statistics.median(every) / statistics.median(baseline)
    print(f"{len(every)} practice checks, {title}: {summary(every)}")
    print(f"  {ratio:.1f} times a static file ({statistics.median(baseline):.2f} ms)")
    print(f"  slowest exercise: {slowest}, median {statistics.median(times[slowest]):.1f} ms")


def main() -> None:
    count = int(sys.argv[1]) if len(sys.argv) > 1 else 300
    print(f"{os.cpu_count()} cores, Python {sys.version.split()[0]}")
    with tempfile.TemporaryDirectory() as scratch:
        exam, folder = BUILTIN_EXERCISES / "exams" / "topografia-a.yaml", Path(scratch) / "exam"
        generate(exam, numbered_students(count), folder, pdf=False)
        with ExamStore(folder) as store:
            hand_in.set_times(store, "now", "+1h")
            class_saving(store)
            practice_checks(store, "right answers", lambda key: key)
            practice_checks(store, "wrong answers", lambda key: key * 0.937)


if __name__ == "__main__":
    main()
