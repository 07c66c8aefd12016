"""Open a course's desk: from another desk, or by a double click on a file on the desktop."""

import re
import shlex
import subprocess
import sys
from pathlib import Path
from threading import Thread

from platformdirs import user_desktop_path

from quizgen import files
from quizgen.course.model import Course
from quizgen.errors import refusal
from quizgen.language import Language, get_language
from quizgen.resources import BUILTIN_TEMPLATES
from quizgen.workflows.folder import free_path


def start_desk(course: Course) -> str:
    """Returns its secret link. It is a program of its own, and outlives the desk that asked."""
    command = [sys.executable, "-m", "quizgen", "open", str(course.folder), "--no-browser"]
    process = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE)
    lines = (line.decode(errors="replace").strip() for line in process.stdout or ())
    link = next((line for line in lines if line.startswith("http://")), "")
    Thread(target=process.communicate, daemon=True).start()
    if not link:
        raise refusal("copying.did_not_open")
    return link


def launcher_for(
    system: str, python: str, folder: str, title: str, language: Language | None = None
) -> tuple[str, str]:
    """Its suffix and its text. `system` is as in sys.platform.

    Once the folder has moved it opens nothing, for that would make an empty course in its place.
    """
    words = (python, "-m", "quizgen", "open", folder)
    lost = (language or get_language()).say("desk_launcher_lost")
    if system == "win32":
        command = " ".join(f'"{word}"' for word in words).replace("%", "%%")
        guard = f'if not exist "{folder}" (echo {lost} & pause & exit /b 1)'.replace("%", "%%")
        return ".cmd", f"@echo off\r\nchcp 65001 >nul\r\n{guard}\r\n{command} || pause\r\n"
    if system == "darwin":
        guard = f"[ -d {shlex.quote(folder)} ] || {{ echo {shlex.quote(lost)}; exit 1; }}"
        return ".command", f"#!/bin/sh\n{guard}\nexec {shlex.join(words)}\n"
    quoted = " ".join('"{}"'.format(re.sub(r'(["`$\\])', r"\\\1", word)) for word in words)
    entries = {
        "Type": "Application",
        "Name": title,
        "Exec": quoted.replace("%", "%%"),
        "Path": folder,
        "Icon": str(BUILTIN_TEMPLATES / "web" / "static" / "icon.svg"),
        "Terminal": "false",
    }
    escaped = (v.replace("\\", "\\\\").replace("\n", "\\n") for v in entries.values())
    lines = "".join(f"{key}={value}\n" for key, value in zip(entries, escaped, strict=True))
    return ".desktop", f"[Desktop Entry]\n{lines}"


def put_on_desktop(course: Course, language: Language) -> Path:
    desktop = user_desktop_path()
    if not desktop.is_dir():
        raise refusal("desk_no_desktop", folder=desktop)
    suffix, text = launcher_for(
        sys.platform, sys.executable, str(course.folder.resolve()), course.title, language
    )
    name = re.sub(r"[^\w -]+", " ", course.title)[:60].strip()
    path = desktop / f"{name} (quizgen){suffix}".strip()
    if path.exists() and path.read_bytes() != text.encode():
        path = free_path(path, "new")
    files.write_text(path, text)
    path.chmod(0o755)
    return path
