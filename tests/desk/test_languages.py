"""The desk in a language of its user's, with no English showing."""

import re
from pathlib import Path
from urllib.parse import unquote

import pytest
import yaml
from lxml import html

from quizgen.errors import Place
from quizgen.exam.store.authors import author
from quizgen.exam.students import Student
from quizgen.exercise.bank import exercise_files, read_title
from quizgen.language import get_language
from quizgen.phrases import Phrase
from quizgen.resources import BUILTIN_EXERCISES, BUILTIN_TEMPLATES, within
from tests.desk.courses import (
    add_answered_exam,
    add_exam,
    answer,
    enrol,
    new_course,
    settle,
    signed_in,
    upload,
)
from tests.desk.forms import every_form

# The pseudo-language is English in Greek letters, so that any Latin word is out of place.
CODE = "el"
LATIN, GREEK = "abcdefghijklmnopqrstuvwxyz", "αβψδεφγηιξκλμνοπϙρστθωϝχυζ"
IN_GREEK = str.maketrans(LATIN + LATIN.upper(), GREEK + GREEK.upper())
# Names of products, units and paper, and what the sample files hold.
NAMES = {"quizgen", "moodle", "canvas", "utc", "rad", "gon", "mgon", "dms", "letter"}
NAMES |= {"field", "name", "role", "teacher"}
# Addresses, files, and what a message quotes from them or from the keys of a YAML file.
NOT_PROSE = re.compile(r"\S*(?:://|@|\w/\w|\w\.[a-z]{2,4}\b)\S*|'[\w.-]+'|\b[0-9a-f]{8,}\b")
# An exercise's own words and its file, and the names of languages and time zones.
NOT_OURS = """//script | //style | //textarea | //pre | //code | //datalist
    | //*[@class='proof' or @class='glimpse']
    | //select[contains(@name, 'language') or @name='shown' or @name='time_zone'] | //a[@lang]"""
SHOWN = "//text() | //@title | //@alt | //@placeholder | //@aria-label | //@data-confirm"

# A flag, or the folder in which an upload is kept.
FOR_A_TERMINAL = re.compile(r"--\w|uploads.[0-9a-f]{16}|e1.received")
SLOW_OR_FINAL = re.compile("quit|remove|launcher|/print$")

PEOPLE = [Student("7001", "Άδα Πρώτη"), Student("7002", "Βρούνος Ψευδής"), Student("7003", "Κάρλα")]
FIELD = """\
title: Αγρός
given:
  a: {range: [20, 90], step: 1, unit: m}
  b: {range: [110, 190], step: 1, unit: m}
statement: Αγρός {{ a }} επί {{ b }}.
steps:
  A: {ask: Εμβαδόν, formula: a * b, unit: m^2, tolerance: 0.5}
  P: {ask: Περίμετρος, formula: 2 * (a + b), unit: m, tolerance: 0.5}
"""
CLASS_LISTS = [
    "Άδα Πρώτη\nΆδα Πρώτη\nΕύα Νέα",
    "Τάξη\nid,name,role\n1,Άδα,teacher\n2,Εύα,Άλλο\n2,Εύα,Άλλο\n3 #2,Ίων,\nΣύνολο,,",
    "id,name\n1,Άδα\n1,Εύα",
    'id,name\n1,"Άδα',
    "id,id,name\n1,2,Άδα",
    "%PDF-1.4",
    "PK\x03\x04",
]
ANSWER_FILES = [
    "student,name,1a,1a,9z,Άλλο\n7001,Ξένη,1,2,3,4\n7002,,1,2,,\n7002,,5,,,\n7009,,1,,,\n,,1,,,",
    'student,1a\n7001,12,5\n7002,"1\n7003,1,2,3,4',
    "student,question,answer\n7001,9z,1\n7001,1a,1\n7001,1a,2",
    "id: 7001\n1a - 12\n1a: 3\n9z: 4\nΓεια\n12",
    "1a,1b\n1,2",
    "Γεια",
]
FLAWS = [
    ("a * b", "a * c"),
    ("a * b", "a *"),
    ("a * b", "a + b"),
    ("a * b", "a / (b - b)"),
    ("tolerance: 0.5}", "tolerance: 90%}"),
    ("[20, 90]", "[90, 20]"),
    ("[20, 90]", "[20, 90"),
    ("επί {{ b }}", "$\\frac{1$"),
]


def in_greek(text):
    """A translation has words of its own in place of a library's {english}."""
    parts = re.split(r"(\{(?!english)\w+\})", text)
    return "".join(part if at % 2 else part.translate(IN_GREEK) for at, part in enumerate(parts))


def add_pseudo_language(folder):
    english = BUILTIN_TEMPLATES / "translations" / "en"
    for path in english.rglob("*.yaml"):
        phrases = yaml.load(path.read_bytes(), getattr(yaml, "CBaseLoader", yaml.BaseLoader))
        own = folder / "templates" / "translations" / CODE / path.relative_to(english)
        own.parent.mkdir(parents=True, exist_ok=True)
        own.write_text(yaml.safe_dump({k: in_greek(text) for k, text in phrases.items()}), "utf-8")


class Reader:
    """Notes each text with English or a flag in it, in whatever the desk replies."""

    def __init__(self, client):
        self.english = {}
        # The bank's titles, the user's name, and a column of the file for Moodle.
        titles = (read_title(path, "en") for path in exercise_files([BUILTIN_EXERCISES]).values())
        theirs = sorted([*titles, author(), "ID number"], key=len, reverse=True)
        self._theirs = re.compile("|".join(map(re.escape, theirs)))
        client.open = self._reading(client.open)

    def _reading(self, send):
        def read(*arguments, **options):
            reply = send(*arguments, **options)
            for text in self._texts(reply) if not reply.location else ():
                prose = NOT_PROSE.sub("", self._theirs.sub("", text))
                words = set(re.findall(r"[a-z]{3,}", prose.lower()))
                if words - NAMES or FOR_A_TERMINAL.search(text):
                    self.english.setdefault(" ".join(text.split()), reply.request.path)
            return reply

        return read

    def _texts(self, reply):
        if "attachment" in (disposition := reply.headers.get("Content-Disposition", "")):
            yield unquote(disposition).rpartition(".")[0].rpartition("=")[2].removeprefix("UTF-8''")
        if reply.mimetype == "text/csv":
            yield reply.text
        elif reply.is_json:
            remarks = [*reply.json.get("findings", ()), reply.json.get("error") or {}]
            yield from [reply.json.get("problem") or "", *(r.get("message", "") for r in remarks)]
        elif reply.mimetype == "text/html":
            page = html.fromstring(reply.text)
            for element in page.xpath(NOT_OURS):
                element.drop_tree()
            yield from page.xpath(SHOWN)


@pytest.fixture
def greek(tmp_path):
    """A client of a course in which nothing that its users wrote is in Latin letters."""
    folder = new_course(tmp_path / "Μάθημα")

    add_pseudo_language(folder)
    (folder / "exercises" / "field.yaml").write_text(FIELD, "utf-8")
    settle(folder, language=CODE)
    with within(folder):
        enrol(folder, PEOPLE)
        exam = add_exam(folder, "e1", students=PEOPLE, language=CODE)
        answer(exam, "7001", right=["1a", "1b"])
        answer(exam, "7002", {"1a": "5", "1b": "12 ?? 4"})
    client = signed_in(folder)
    reader = Reader(client)
    yield client
    client.application.extensions["desk"].marks.forget()
    assert not reader.english, "\n".join(f"{at}: {text}" for text, at in reader.english.items())


def test_no_english_on_a_page_or_in_a_refusal(greek):
    for kind in ("exam", "homework"):
        greek.post("/assessments", data={"kind": kind})
    forms = [form for form in every_form(greek) if not SLOW_OR_FINAL.search(form.action)]
    refused = [
        form.send(greek, "Γεια".encode(), **dict.fromkeys(form.typed, "-99999 ϙ")).status_code
        for form in forms
    ]
    assert sum(status in (400, 422) for status in refused) >= 8


def test_no_english_about_a_class_list_or_a_file_of_answers(greek):
    sent = {"/class/lists": CLASS_LISTS, "/assessments/e1/answers": ANSWER_FILES}
    for address, files in sent.items():
        for number, text in enumerate(files):
            assert upload(greek, address, text.encode(), f"{number}.csv").status_code < 500
    for name in ("e1/results/grades.csv", "e1/print/sheets.zip", "e1/print/answers.xlsx"):
        assert greek.get(f"/assessments/{name}").status_code == 200
    for address in ("/term/gradebook.csv", "/class/links.csv"):
        assert greek.get(address).status_code == 200


def test_no_english_in_the_findings_of_check(greek):
    for old, new in FLAWS:
        reply = greek.post("/exercises/edit/field/check", data={"source": FIELD.replace(old, new)})
        assert reply.json["findings"], new


def test_italian_grades_have_italian_titles_and_are_not_taken_for_answers(client, folder):
    add_answered_exam(folder)
    settle(folder, language="it")
    grades = client.get("/assessments/midterm/results/grades.csv")
    assert "Midterm voti.csv" in grades.headers["Content-Disposition"]
    assert grades.text.splitlines()[:2] == [
        "\ufeffmatricola,nome,punti,punti massimi,voto,stato,1a,1b",
        "7001,Ada Prova,2,2,2,valutato,1,1",
    ]
    page = upload(client, "/assessments/midterm/answers", grades.data, "voti.csv")
    assert "voti.csv, riga 1: contiene voti, non risposte." in page.text


def test_a_page_names_a_file_as_its_user_knows_it():
    tell = get_language("it").tell
    assert tell(Phrase("workflows.file_read", path=Path("/corso/a.yaml"))) == "letto a.yaml."
    assert tell(Place("/corso/received/tutti.zip/Ada/1.txt", 2)) == "tutti.zip/Ada/1.txt, riga 2"
    desktop = Path("/casa/Desktop")
    assert str(desktop) in tell(Phrase("desk_no_desktop", folder=desktop))
