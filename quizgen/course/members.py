"""The class: its students, what each is granted for the whole term, and changes to them."""

import hmac
import secrets
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import lru_cache
from string import ascii_lowercase

from quizgen import limits
from quizgen.course import secret, storage
from quizgen.course.classlist import current
from quizgen.course.classlist.current import ClassList, class_list
from quizgen.course.classlist.kept import Entry
from quizgen.course.classlist.member import Member as Member
from quizgen.course.classlist.member import link_from_id, with_id
from quizgen.course.classlist.member import read_extra_time as read_extra_time
from quizgen.course.model import Course
from quizgen.errors import QuizgenError, changed_meanwhile, refusal
from quizgen.exam.students import Student
from quizgen.phrases import Phrase
from quizgen.tables import names

LINKS_SECRET = "links-secret"


def new_link() -> str:
    return "".join(secrets.choice(ascii_lowercase) for _ in range(10))


def link_tokens(course: Course) -> Mapping[str, Member]:
    """The secret in each student's own link."""
    return _tokens(secret.kept(course.private / LINKS_SECRET), class_list(course))


@lru_cache(maxsize=4)
def _tokens(key: str, found: ClassList) -> Mapping[str, Member]:
    return {
        hmac.digest(key.encode(), member.link.encode(), "sha256").hex()[:32]: member
        for member in found.members
        if not member.withdrawn
    }


def members(course: Course) -> tuple[Member, ...]:
    """Everyone, withdrawn or not. While class.csv is in doubt, those of the last good list."""
    return class_list(course).members


def attending(course: Course) -> list[Member]:
    return [member for member in members(course) if not member.withdrawn]


@contextmanager
def edited(course: Course) -> Iterator[list[Member]]:
    """Yield the class, and save it if the block completes.

    class.csv is rewritten only if it was wholly understood. The change holds either way.
    """
    with storage.editing:
        found = class_list(course)
        everyone = list(found.members)
        yield everyone
        if len(everyone) > limits.STUDENTS:
            raise QuizgenError(Phrase("course.too_many_students", most=limits.STUDENTS))
        taken = {member.id for member in everyone}
        by_id = {entry.member.id: entry.filed for entry in found.good.entries}
        entries = []
        for member in everyone:
            former = tuple(dict.fromkeys(old for old in member.former_ids if old not in taken))
            filed = next((by_id[who] for who in (member.id, *former) if who in by_id), None)
            link = member.link or link_from_id(member.id)
            entries.append(Entry(replace(member, former_ids=former, link=link), filed))
        current.save(course, found, entries, rewrite=found.is_understood)


def checked(student: Student, others: Sequence[Member], old_id: str = "") -> Student:
    """As typed into a form. Without an id, one is made from the name."""
    name, email = names.tidy(student.name), names.tidy(student.email)
    student_id = names.tidy(student.id) or names.id_from_name(name)
    if not student_id:
        raise refusal("desk_need_name", "name")
    for key, text in (("id", student_id), ("name", name), ("email", email)):
        if len(text) > limits.NAME_CHARACTERS:
            raise refusal("desk_too_long", key, most=limits.NAME_CHARACTERS)
    if student_id != old_id and names.looks_like_attempt(student_id):
        raise refusal("desk_id_like_attempt", "id")
    for other in others:
        if other.id.casefold() == student_id.casefold():
            raise refusal("desk_id_taken", "id", student=other.student.name or other.id)
    return replace(student, id=student_id, name=name, email=email)


def add(course: Course, student: Student) -> Member:
    with edited(course) as everyone:
        everyone.append(Member(checked(student, everyone), link=new_link()))
    return everyone[-1]


def change(course: Course, old: Member, new: Member, seen: str) -> Member:
    with edited(course) as everyone:
        if old not in everyone or seen != old.version:
            raise changed_meanwhile()
        others = [other for other in everyone if other.id != old.id]
        student = checked(new.student, others, old.id)
        if student.id != old.id:
            student = with_id(replace(student, id=old.id), student.id)
            new = replace(new, former_ids=(*old.former_ids, old.id))
        everyone[everyone.index(old)] = new = replace(new, student=student)
    return new
