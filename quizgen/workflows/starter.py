"""The files of a new project, and the JSON Schemas that editors complete them from."""

import json
from collections.abc import Mapping
from pathlib import Path

from quizgen import files
from quizgen.errors import Place, QuizgenError
from quizgen.exam.definition.schema import EXAM
from quizgen.exercise.schema import EXERCISE, json_schema
from quizgen.phrases import Phrase
from quizgen.resources import template_file

SCHEMAS = {"exercise": EXERCISE, "exam": EXAM}
STARTER_FILES = ("exam.yaml", "roster.csv", "my-exercise.yaml")


def write_new_files(folder: Path, contents: Mapping[str, bytes]) -> None:
    """Write all of them, or none if any would replace a different file."""
    for name, content in contents.items():
        path = folder / name
        if path.exists() and (not path.is_file() or path.read_bytes() != content):
            raise QuizgenError(Phrase("workflows.already_there"), Place(str(path)))
    for name, content in contents.items():
        files.write_bytes(folder / name, content)


def schema_text(kind: str) -> str:
    return json.dumps(json_schema(SCHEMAS[kind]), indent=2, ensure_ascii=False) + "\n"


def start_project(folder: Path) -> None:
    schemas = {f".schemas/{kind}.json": schema_text(kind).encode() for kind in SCHEMAS}
    starter = {name: template_file(f"starter/{name}").read_bytes() for name in STARTER_FILES}
    write_new_files(folder, {**starter, **schemas})
