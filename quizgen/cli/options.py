"""Arguments and options that several commands share."""

from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

from typer import Argument, Context, Option

from quizgen.errors import QuizgenError
from quizgen.phrases import Phrase

ExamFolder = Annotated[Path, Argument(metavar="DIR", help="The folder that `generate` made.")]
ExerciseName = Annotated[
    str, Argument(metavar="EXERCISE", help="An id from `quizgen list`, or a .yaml file.")
]
StudentId = Annotated[str, Argument(metavar="STUDENT", help="The student's id.")]
QuestionLabel = Annotated[str, Argument(metavar="QUESTION", help="A label such as 3c.")]
LanguageCode = Annotated[str, Option("--language", "--lang", metavar="CODE", help="en or it.")]
AsJson = Annotated[bool, Option("--json", help="Print JSON instead.")]
NoPdf = Annotated[bool, Option("--no-pdf", help="Write everything but the PDFs.")]
DryRun = Annotated[bool, Option("--dry-run", help="Show the result, and change nothing.")]

Encoding = Annotated[str | None, Option(help="The table's encoding, such as cp1250.")]
Separator = Annotated[str | None, Option(help="The table's separator, such as ';'.")]
SheetName = Annotated[str | None, Option("--sheet", help="The workbook's sheet to read.")]
IdColumn = Annotated[str | None, Option(help="The title of the column of ids.")]
NameColumn = Annotated[str | None, Option(help="The title of the column of names.")]


def assignments(texts: Sequence[str] | None, option: str) -> dict[str, str]:
    """Each NAME=TEXT that was given to `option`."""
    pairs = {}
    for text in texts or ():
        name, equals, value = text.partition("=")
        if not equals or not name.strip():
            raise QuizgenError(Phrase("cli.not_an_assignment", option=option, text=text))
        if name.strip() in pairs:
            raise QuizgenError(Phrase("cli.assigned_twice", option=option, name=name.strip()))
        pairs[name.strip()] = value.strip()
    return pairs


def expect_pdfs(context: Context, wanted: bool, students: int | None = None) -> None:
    """Call it before importing the engine, which the workers then need not wait for."""
    from quizgen.cli import OWN_PROCESS

    if wanted and context.obj is OWN_PROCESS:
        from quizgen.workflows.workers import standing_by

        context.with_resource(standing_by(students))
