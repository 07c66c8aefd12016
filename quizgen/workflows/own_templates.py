"""The user's own templates: whether they have changed, and whether they are in use."""

import hashlib
import posixpath
import re
from collections.abc import Iterable
from pathlib import Path
from urllib.parse import unquote

from quizgen.phrases import Phrase
from quizgen.resources import BUILTIN_TEMPLATES, template_file, template_folders

NOT_ON_PAPER = ("web", "desk", "moodle", "report", "starter", "titles", "patterns")
_ADDRESS = re.compile(r"""(?:\bsrc=|\burl\()\s*(?:"([^"]*)"|'([^']*)'|([^"')\s>]+)[)\s>])""")


def own_templates(leaving_out: Iterable[str] = NOT_ON_PAPER) -> dict[str, Path]:
    """By their names within templates/."""
    found = {
        path.relative_to(folder): path
        for folder in template_folders()
        if folder != BUILTIN_TEMPLATES
        for path in sorted(folder.rglob("*"))
        if path.is_file() and not path.name.startswith(".")
    }
    skipped = set(leaving_out)
    return {name.as_posix(): path for name, path in found.items() if name.parts[0] not in skipped}


def templates_digest(leaving_out: Iterable[str] = NOT_ON_PAPER) -> str:
    """Changes with the user's templates, and is empty without any."""
    digest, own = hashlib.sha256(), own_templates(leaving_out)
    for name, path in own.items():
        digest.update(name.encode(errors="replace") + hashlib.sha256(path.read_bytes()).digest())
    return digest.hexdigest()[:12] if own else ""


def not_applied(*beside: Path) -> list[str]:
    """Notices of what the user has put in templates, and will not find on paper."""
    return _out_of_reach(beside) + _missing_files()


def _missing_files() -> list[str]:
    """WeasyPrint leaves out a picture or a font that it cannot load, and says nothing."""
    paths = {"print/print.css": template_file("print/print.css")} | own_templates()
    return [
        Phrase("workflows.template_file_missing", path=path, address=address)
        for name, path in paths.items()
        if name.startswith("print/") and path.suffix in (".html", ".css")
        for address in map("".join, _ADDRESS.findall(path.read_text("utf-8", "replace")))
        if not (address.startswith(("data:", "#")) or "{" in address or _is_template(address))
    ]


def _is_template(address: str) -> bool:
    name = posixpath.normpath(posixpath.join("print", unquote(address)))
    return not name.startswith(("/", "..")) and template_file(name).is_file()


def _out_of_reach(beside: Iterable[Path]) -> list[str]:
    """A notice for each templates/ beside the exam that is not in the current folder."""
    in_use = {folder.resolve() for folder in template_folders()}
    return [
        Phrase("workflows.templates_out_of_reach", folder=str(folder), parent=folder.parent)
        for folder in dict.fromkeys(path.resolve().parent / "templates" for path in beside)
        if folder not in in_use
        and any((folder / part).is_dir() for part in ("print", "translations", "report"))
    ]
