"""The late rule and the time zone in course.yaml, and their way from there to a command."""

from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from quizgen.course import following, sheets, storage
from quizgen.course.assessments import entry_of
from quizgen.course.model import COURSE_FILE, Assessment, Course, load_course
from quizgen.errors import QuizgenError, refusal
from quizgen.exam.sitting import late_rule
from quizgen.exam.sitting.late_rule import LateRule
from quizgen.exam.sitting.times import zone_named
from quizgen.exam.store import DATABASE, ExamStore
from quizgen.phrases import Phrase

# What a bare number means in each of the form's fields.
_UNITS = {"penalty": "%", "at_most": "%", "grace": "m", "until": "d"}


def late_fields(rule: LateRule | None) -> dict[str, str]:
    """The rule as its form shows it."""
    texts = rule.texts() if rule else {}
    shown = {key: text.lstrip("+").partition("/")[0] for key, text in texts.items()}
    bare = {key: text.removesuffix(_UNITS[key]) for key, text in shown.items()}
    fields = {
        key: text if text.replace(".", "").isdigit() else shown[key] for key, text in bare.items()
    }
    return dict.fromkeys(_UNITS, "") | fields | {"per": rule.per if rule else late_rule.DAY}


def typed_rule(fields: Mapping[str, str]) -> LateRule | None:
    """From the form's fields, which are named as `late_fields` names them, after "late_"."""
    texts = {key: text for key in _UNITS if (text := fields.get(f"late_{key}", "").strip())}
    texts = {key: text + _UNITS[key] * text[-1].isdigit() for key, text in texts.items()}
    if texts.get("penalty", "").endswith("%") and fields.get("late_per") != late_rule.ONCE:
        texts["penalty"] += f"/{fields.get('late_per', late_rule.DAY)}"
    try:
        return late_rule.read_rule(texts) if texts else None
    except late_rule.BadRule as error:
        raise refusal(f"desk_bad_late_{error.key}", f"late_{error.key}") from None


def set_late_rule(course: Course, assessment: Assessment, rule: LateRule | None) -> None:
    if rule != load_course(course.folder).assessments[assessment.name].late:
        with storage.edited(course.file) as document:
            entry = entry_of(document, assessment.name)
            if rule:
                entry["late"] = rule.texts()
            else:
                del entry["late"]


def note_time_zone(course: Course) -> None:
    """Write the computer's down, so that the course's times do not travel with a laptop."""
    if not course.time_zone:
        import tzlocal

        # A zone that has no name stays the computer's.
        with suppress(QuizgenError, LookupError, ValueError, OSError):
            if zone_named(name := tzlocal.get_localzone_name() or ""):
                with storage.edited(course.file) as document:
                    document["time_zone"] = name


def catch_up(folder: Path, *, rules_only: bool) -> list[str]:
    """Before a command on an exam that lies in a course, so that it agrees with the desk.

    Returns warnings.
    """
    folder = folder.resolve()
    if not ((folder / DATABASE).is_file() and (folder.parent / COURSE_FILE).is_file()):
        return []
    try:
        course = load_course(folder.parent)
    except QuizgenError as error:
        return [Phrase("course.rules_last_read", error=error)]
    if assessment := course.assessments.get(folder.name):
        with ExamStore(folder) as store:
            following.follow_rules(store, course, assessment)
        try:
            if not rules_only:
                sheets.bring_in_step(course, assessment)
        except QuizgenError as error:
            return [Phrase("course.class_list_not_followed", error=error)]
    return []
