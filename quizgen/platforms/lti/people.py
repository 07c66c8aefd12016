"""Which student of the class an account on the platform is. Where that is unclear, we ask."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace

from quizgen import limits
from quizgen.course import members
from quizgen.course.classlist.member import ACCOUNT
from quizgen.course.members import Member
from quizgen.course.model import Course
from quizgen.errors import QuizgenError, changed_meanwhile, refusal
from quizgen.exam.students import Student
from quizgen.platforms.lti import ledger
from quizgen.platforms.lti.ledger import Person
from quizgen.tables import names

_IN_COURSE = "http://purl.imsglobal.org/vocab/lis/v2/membership"
_TEST_USER = "http://purl.imsglobal.org/vocab/lti/system/person#TestUser"


def _course_roles(roles: Iterable[str]) -> set[str]:
    """A role in the institution says nothing of this course: its instructors also study."""
    own = (role.removeprefix(_IN_COURSE) for role in roles)
    return {role.lstrip("#/").partition("#")[0] for role in own if ":" not in role}


def teaches(roles: Sequence[str]) -> bool:
    return not _course_roles(roles).isdisjoint(("Instructor", "ContentDeveloper", "Administrator"))


def studies(roles: Sequence[str]) -> bool:
    return "Learner" in _course_roles(roles) and not teaches(roles) and _TEST_USER not in roles


def account_of(member: Member) -> str:
    return member.others.get(ACCOUNT, "")


def _bound(member: Member, person: Person) -> Member:
    return replace(member, others={**member.others, ACCOUNT: person.account})


def _claims(person: Person, member: Member) -> bool:
    own = member.student
    known = (own.id, own.email, *member.former_ids, own.identifiers.get(names.ID_NUMBER, ""))
    given = {text.casefold().lstrip("0") for text in (person.number, person.email)} - {""}
    return not given.isdisjoint(text.casefold().lstrip("0") for text in known)


def _is_namesake(person: Person, member: Member) -> bool:
    own = sorted(names.words(person.name))
    return bool(own) and own == sorted(names.words(member.student.name))


def _newcomer(person: Person, everyone: Sequence[Member]) -> Member:
    name = person.name[: limits.NAME_CHARACTERS]
    for wanted in filter(None, (person.number, person.email, f"lti-{person.account}")):
        try:
            student = members.checked(Student(wanted, name, person.email), everyone)
        except QuizgenError:
            continue
        return _bound(Member(student, link=members.new_link()), person)
    raise refusal("desk_id_taken", student=name)


def _place(people: Sequence[Person], everyone: list[Member]) -> list[Person]:
    """Bind or add each, and return the rest. Some platforms let users type their own number."""
    known = {account_of(member) for member in everyone}
    unknown = [person for person in people if person.account not in known]
    claims = {p: [at for at, m in enumerate(everyone) if _claims(p, m)] for p in unknown}
    claimants = Counter(at for claimed in claims.values() for at in claimed)
    unclaimed = [m for at, m in enumerate(everyone) if not (account_of(m) or claimants[at])]
    doubtful = []
    for person, claimed in claims.items():
        member = everyone[claimed[0]] if len(claimed) == claimants[(*claimed, -1)[0]] == 1 else None
        if member and not account_of(member) and names.may_be_one(person.name, member.student.name):
            everyone[claimed[0]] = _bound(member, person)
        elif claimed or any(_is_namesake(person, other) for other in unclaimed):
            doubtful.append(person)
        else:
            everyone.append(_newcomer(person, everyone))
    return doubtful


def take_in(course: Course, people: Sequence[Person]) -> tuple[int, list[Person]]:
    """Returns how many are new to the class, and those who are put to the instructor."""
    with ledger.edited(course.folder) as links, members.edited(course) as everyone:
        before, waiting = len(everyone), [p for p in people if p.account in links.doubtful]
        doubtful = waiting + _place([p for p in people if p not in waiting], everyone)
        links.doubtful |= {person.account: person for person in doubtful}
    return len(everyone) - before, doubtful


def member_with(course: Course, account: str) -> Member | None:
    """A row that was copied in a spreadsheet does not take the account from the first."""
    return next((m for m in members.members(course) if account_of(m) == account), None)


def settle(course: Course, account: str, student_id: str) -> Member:
    """The instructor says who it is; with no id, someone new."""
    with ledger.edited(course.folder) as links, members.edited(course) as everyone:
        if account not in links.doubtful:
            raise changed_meanwhile()
        person = links.doubtful.pop(account)
        if not student_id:
            everyone.append(_newcomer(person, everyone))
            return everyone[-1]
        for at, member in enumerate(everyone):
            if member.id == student_id:
                if account_of(member):
                    # The other account's way in ends with its link.
                    member = replace(member, link=members.new_link())
                everyone[at] = _bound(member, person)
                return everyone[at]
        raise refusal("lti_no_such_student", id=student_id)


def forget_accounts(course: Course) -> None:
    """Another platform's ids name other people."""
    with members.edited(course) as everyone:
        everyone[:] = [
            replace(m, others={k: v for k, v in m.others.items() if k != ACCOUNT}) for m in everyone
        ]
