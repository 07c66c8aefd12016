"""The files that the browser's Python unpacks: quizgen, the libraries it uses, and numpy."""

import gzip
import importlib.metadata
import importlib.util
import json
import re
from collections.abc import Iterator, Mapping, Sequence
from io import BytesIO
from pathlib import Path
from zipfile import ZIP_STORED, ZipFile, ZipInfo

from quizgen.language import get_language
from quizgen.resources import template_folders
from quizgen.web.practice.standalone.runtime import NUMPY_WHEEL

Files = Mapping[str, bytes]

# As installed here, so that both markers read and typeset alike. Each runs as plain Python.
_LIBRARIES = {
    "flexcache": "flexcache",
    "flexparser": "flexparser",
    "jinja2": "jinja2",
    "latex2mathml": "latex2mathml",
    "markdown_it": "markdown-it-py",
    "markupsafe": "markupsafe",
    "mdit_py_plugins": "mdit-py-plugins",
    "mdurl": "mdurl",
    "pint": "pint",
    "platformdirs": "platformdirs",
    "typing_extensions": "typing-extensions",
    "yaml": "pyyaml",
}
_NOT_ENGINE = re.compile(
    r"quizgen/(bundled|checking|cli|course|platforms|scan|tables|web/desk|web/students|workflows)/"
    r"|pint/testsuite/"
)
_NOT_NEEDED_OF_NUMPY = re.compile(
    r"/tests/|^numpy/(f2py|random|fft|testing|_pyinstaller|_core/include|_core/lib)/"
    r"|_tests\.|/_simd\.|\.(pyi|pxd)$"
)
_TEMPLATES = ("web/*.html", "translations/en/*.yaml", "translations/en/messages/*.yaml")
_NOT_FOR_STUDENTS = re.compile(r"translations/.*/(desk.*|report|review|corrections)\.yaml")


def archive(files: Files, compression: int = ZIP_STORED) -> bytes:
    """The same bytes for the same files."""
    packed = BytesIO()
    with ZipFile(packed, "w") as zipped:
        for name in sorted(files):
            entry = ZipInfo(name, (2020, 1, 1, 0, 0, 0))
            entry.external_attr = 0o644 << 16
            zipped.writestr(entry, files[name], compression)
    return packed.getvalue()


def compressed(content: bytes) -> bytes:
    """Many hosts compress nothing, so the page does the unpacking."""
    return gzip.compress(content, 6, mtime=0)


def runtime_folder(runtime: Files) -> dict[str, bytes]:
    """Under endings that every host serves with a type that browsers accept."""
    with ZipFile(BytesIO(runtime[NUMPY_WHEEL])) as wheel:
        needed = (n for n in wheel.namelist() if not _NOT_NEEDED_OF_NUMPY.search(n))
        numpy = {name: wheel.read(name) for name in needed if not name.endswith("/")}
    with ZipFile(BytesIO(runtime["python_stdlib.zip"])) as library:
        standard = {name: library.read(name) for name in library.namelist()}
    libraries = dict(file for name in _LIBRARIES for file in _package(name))
    # Of Babel's 30 MB, only what applies a plural rule. The rules go with the translations.
    rules = Path(str(importlib.metadata.distribution("babel").locate_file("babel/plural.py")))
    libraries |= {"babel/__init__.py": b"", "babel/plural.py": rules.read_bytes()}
    libraries |= dict(file for name in (*_LIBRARIES.values(), "babel") for file in _metadata(name))
    return {
        "pyodide.js": runtime["pyodide.mjs"],
        "pyodide.asm.js": runtime["pyodide.asm.mjs"],
        "lock.bin": compressed(runtime["pyodide-lock.json"]),
        "python.bin": compressed(runtime["pyodide.asm.wasm"]),
        "stdlib.bin": compressed(archive(standard)),
        "libraries.bin": compressed(archive(numpy | libraries)),
    }


def engine_files(languages: Sequence[str]) -> dict[str, bytes]:
    """Unpacked in the working folder, where the user's own templates again come first."""
    files = dict(_package("quizgen"))
    *own, builtin = template_folders()
    spoken = [
        f"translations/{c}/{name}" for c in languages for name in ("*.yaml", "answers/*.yaml")
    ]
    for code in languages:
        rule = json.dumps({"plural_rule": get_language(code).plural_rule})
        files[f"quizgen/bundled/templates/translations/{code}/plural-rule.yaml"] = rule.encode()
    for folder, place in [(builtin, "quizgen/bundled/templates"), *((f, "templates") for f in own)]:
        for path in (path for pattern in (*_TEMPLATES, *spoken) for path in folder.glob(pattern)):
            if not _NOT_FOR_STUDENTS.fullmatch(name := path.relative_to(folder).as_posix()):
                files[f"{place}/{name}"] = path.read_bytes()
    return files


def _package(name: str) -> Iterator[tuple[str, bytes]]:
    spec = importlib.util.find_spec(name)
    if spec is None or spec.origin is None:
        raise ImportError(f"{name} is missing")
    origin = Path(spec.origin)
    root = origin.parent.parent if spec.submodule_search_locations else origin.parent
    for path in origin.parent.rglob("*") if spec.submodule_search_locations else [origin]:
        place = path.relative_to(root).as_posix()
        if path.suffix in (".py", ".txt") and not _NOT_ENGINE.match(place):
            yield place, path.read_bytes()


def _metadata(name: str) -> Iterator[tuple[str, bytes]]:
    """A library's licence, and its version, which some ask for as they load."""
    found = importlib.metadata.distribution(name)
    folder = f"{name.replace('-', '_')}-{found.version}.dist-info"
    yield f"{folder}/METADATA", f"Name: {name}\nVersion: {found.version}\n".encode()
    for file in found.files or ():
        if (
            file.name.upper().startswith(("LICEN", "COPYING"))
            and Path(str(file.locate())).is_file()
        ):
            yield f"{folder}/{file.name}", file.read_binary()
