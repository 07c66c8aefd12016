"""Python and numpy for the browser: pinned, fetched once, and verified at every use."""

import hashlib
import os
import shutil
import subprocess
import sys
import tarfile
import urllib.request
from collections.abc import Callable, Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from platformdirs import user_cache_path

from quizgen.errors import QuizgenError
from quizgen.files import write_bytes
from quizgen.phrases import Phrase

PYODIDE = "314.0.8"
# The only build of numpy for this runtime that numpy's own makers publish.
_NUMPY, _PYTHON, _PLATFORM = "2.6.0rc1", "3.14", "pyemscripten_2026_0_wasm32"
NUMPY_WHEEL = f"numpy-{_NUMPY}-cp314-cp314-{_PLATFORM}.whl"
SHA256 = {
    "pyodide.mjs": "1bb8cc14f9405aaa7cd4e00c12edd0a8539de9cc026618d6ee5a9663f367dc70",
    "pyodide.asm.mjs": "22514b8be6980e28a02c8b1d6387ce8dfe666fc4edf8d547cff5dce29ff4d972",
    "pyodide.asm.wasm": "e14d49ceca9b4a0e274ea918f3a898de2d3880b6e5573a6cfe1a2267ecc70329",
    "python_stdlib.zip": "2bd3394a145bfbbe5bbc9d9d6ab9136abbb986c6fef6c142b3a2962227aa5c28",
    "pyodide-lock.json": "5dc2fc119108bc148c7457dc86e7675b5c87e1cafd420b9c34c1eaef7b36c010",
    NUMPY_WHEEL: "e716de8a724cf127b8a0accf200d13cc1f985021dfa99894085ea60c16755da8",
}
# For a computer without npm: the same package, file by file.
MIRROR = f"https://cdn.jsdelivr.net/npm/pyodide@{PYODIDE}"
_SECONDS, _MOST_BYTES = 300, 20_000_000

Fetched = Iterator[tuple[str, bytes]]


def cache_folder() -> Path:
    root = os.environ.get("QUIZGEN_CACHE") or user_cache_path("quizgen", appauthor=False)
    return Path(root) / f"pyodide-{PYODIDE}"


def runtime_files(before_fetching: Callable[[], None] = lambda: None) -> dict[str, bytes]:
    folder = cache_folder()
    files = {name: content for name in SHA256 if (content := _cached(folder / name))}
    if missing := [name for name in SHA256 if name not in files]:
        before_fetching()
    for name, content in _fetch(missing):
        if not _is_genuine(name, content):
            raise _unfetched(name, Phrase("web-practice.wrong_checksum"))
        write_bytes(folder / name, content)
        files[name] = content
    return files


def _is_genuine(name: str, content: bytes) -> bool:
    return hashlib.sha256(content).hexdigest() == SHA256[name]


def _cached(path: Path) -> bytes | None:
    content = path.read_bytes() if path.is_file() else b""
    return content if _is_genuine(path.name, content) else None


def _unfetched(name: str, why: str) -> QuizgenError:
    return QuizgenError(
        Phrase("web-practice.not_downloaded", name=name, why=why, cache_folder=str(cache_folder()))
    )


def _fetch(names: list[str]) -> Fetched:
    """With the registries' own clients, which know this computer's mirrors and proxies."""
    with TemporaryDirectory() as scratch:
        if of_pyodide := [name for name in names if name != NUMPY_WHEEL]:
            npm = shutil.which("npm")
            yield from _packed(npm, of_pyodide, Path(scratch)) if npm else _mirrored(of_pyodide)
        if NUMPY_WHEEL in names:
            target = ["--platform", _PLATFORM, "--python-version", _PYTHON]
            command = [sys.executable, "-m", "pip", "download", "--no-deps", *target]
            yield NUMPY_WHEEL, _made([*command, f"numpy=={_NUMPY}"], Path(scratch) / NUMPY_WHEEL)


def _made(command: list[str], result: Path) -> bytes:
    try:
        subprocess.run(
            command, cwd=result.parent, capture_output=True, check=True, timeout=_SECONDS
        )
        return result.read_bytes()
    except subprocess.CalledProcessError as error:
        lines = error.stderr.decode(errors="replace").strip().splitlines() or [
            Phrase("web-practice.failed")
        ]
        cause = next((line for line in lines if "error" in line.lower()), lines[-1])
        raise _unfetched(result.name, cause[:200].rstrip(".")) from error
    except (subprocess.TimeoutExpired, OSError) as error:
        raise _unfetched(result.name, Phrase("web-practice.nothing_arrived")) from error


def _packed(npm: str, names: list[str], scratch: Path) -> Fetched:
    package = scratch / f"pyodide-{PYODIDE}.tgz"
    _made([npm, "pack", "--ignore-scripts", f"pyodide@{PYODIDE}"], package)
    with tarfile.open(package) as archive:
        for name in names:
            member = archive.extractfile(f"package/{name}")
            yield name, member.read() if member else b""


def _mirrored(names: list[str]) -> Fetched:
    for name in names:
        try:
            with urllib.request.urlopen(f"{MIRROR}/{name}", timeout=_SECONDS) as response:
                content = response.read(_MOST_BYTES)
        except OSError as error:
            raise _unfetched(name, str(getattr(error, "reason", error))) from error
        yield name, content
