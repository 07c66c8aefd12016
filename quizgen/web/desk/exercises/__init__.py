"""The Exercises pages: the shelves to choose from, and the editor."""

from quizgen.web.desk.exercises import editor, shelves
from quizgen.web.desk.sections import Link, Section

shelves.routes.register_blueprint(editor.routes)
section = Section(
    shelves.routes,
    menu=Link("editor_exercises", "exercises.index", 30, also=("exercises.editor", "sharing")),
    help="cookbook.html",
)
