"""An error as a page words it."""

from quizgen.errors import QuizgenError
from quizgen.language import Language


def explained(error: QuizgenError, language: Language) -> str:
    cause = language.tell(error.cause)
    if error.place is None or not error.place.file:
        starts_with_a_file = "." in cause.partition(" ")[0]
        return cause if starts_with_a_file else cause[:1].upper() + cause[1:]
    return f"{language.tell(error.place)}: {cause}"
