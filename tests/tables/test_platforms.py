"""Exports of learning platforms and forms, in six languages. The people are invented."""

import zipfile
from decimal import Decimal

import pytest

from quizgen.errors import QuizgenError
from quizgen.exam.students import Student
from quizgen.platforms.canvas.gradebook import canvas_gradebook
from quizgen.platforms.gradebook import FinalGrade
from quizgen.tables.answers import read_answers
from tests.tables.samples import CLASS, answers, filled, people, roster, save

BOTH = [("7001", "Ada Prova"), ("7002", "Bruno Finto")]


@pytest.mark.parametrize(
    "titles",
    [
        "Vorname,Nachname,ID-Nummer,E-Mail-Adresse,Gruppen",
        'Nombre,Apellido(s),"Número de ID",Dirección de correo,Departamento',
        "Prénom,Nom de famille,Numéro d’identification,Adresse de courriel,Groupes",
        "Nome,Sobrenome,Número de identificação,Endereço de email,Grupos",
        "Nome próprio,Apelido,Nº de aluno,Email,Turma",
        "Nome,Cognome,Codice identificativo,Indirizzo email,Gruppi",
        "Vorname,Name,Matrikelnummer,Mail,Semester",
        "prenom,nom,id,email,salle",
    ],
)
def test_rosters_in_six_languages(tmp_path, titles):
    rows = "Ada,Prova,7001,a@example.org,\nBruno,Finto,7002,b@example.org,"
    assert people(tmp_path, f"{titles}\n{rows}") == BOTH


def test_two_surnames(tmp_path):
    text = "NIA;Primer apellido;Segundo apellido;Nombre\n1001;Prueba;Ejemplo;Ana"
    assert people(tmp_path, text) == [("1001", "Ana Prueba Ejemplo")]


def test_brightspace_marks_its_ids(tmp_path):
    text = (
        "OrgDefinedId,Username,Last Name,First Name,Test 1 Points Grade <Numeric MaxPoints:10>,"
        "End-of-Line Indicator\n#0700001,#aprova,Prova,Ada,,#\n#,#D2L.Demo.9,ZZStudent,ZZDemo,,#"
    )
    (ada,) = roster(tmp_path, text).students
    assert (ada.id, ada.name, ada.identifiers["username"]) == ("0700001", "Ada Prova", "aprova")


@pytest.mark.parametrize(
    ("title", "kept", "left_out"),
    [
        ("Status", "Enrolled", "Dropped"),
        ("Role", "Student", "TA"),
        ("Roles", '"Student, Tutor"', '"Teacher, Manager"'),
        ("Availability", "Yes", "No"),
        ("Suspended", "", "Yes"),
        ("Ruolo", "Studente", "Docente non editor"),
        ("Rolle", "Teilnehmer/in", "Trainer/in"),
        ("Statut", "Inscrite", "Désinscrit"),
        ("Estado", "Matriculada", "Baja"),
        ("Situação", "Ativo", "Trancado"),
    ],
)
def test_who_does_not_sit_is_left_out_and_named(tmp_path, title, kept, left_out):
    found = roster(tmp_path, f"id,name,{title}\n7001,Ada Prova,{kept}\n,Pia Altra,{left_out}")
    assert [student.id for student in found.students] == ["7001"]
    assert len(found.notices) == 1
    assert "left out 'Pia Altra'" in found.notices[0]


def test_an_unknown_role_is_kept_and_named(tmp_path):
    found = roster(tmp_path, "id,name,Role\n1,Ada,Auditor\n2,Eva,Auditor")
    assert len(found.students) == 2
    assert "2 row(s) where 'Role' is 'Auditor'" in found.notices[0]


def test_blackboards_preview_user(tmp_path):
    text = (
        '"Last Name"\t"First Name"\t"Username"\t"Student ID"\t"Availability"\n'
        '"Prova"\t"Ada"\t"aprova"\t"007001"\t"Yes"\n'
        '"Docente_PreviewUser"\t"Pia"\t"pd_previewuser"\t""\t"Yes"\n'
    )
    found = roster(tmp_path, text.encode("utf-16"))
    assert [(s.id, s.name) for s in found.students] == [("007001", "Ada Prova")]
    assert "Pia Docente_PreviewUser': a preview user" in " ".join(found.notices)


CANVAS = (
    "name,id,sis_id,section,section_id,section_sis_id,submitted,attempt,"
    "88001: 1a) Distance,2.0,88002: 1b) Which,1.0,n correct,n incorrect,score\n"
)


def test_canvas_student_analysis(tmp_path):
    rows = (
        'Ada Prova,101,,A,9,,2027-01-15 11:00:00 UTC,2,12.5,0.0,"A\\,C",0.0,0,2,0.0\n'
        "Ada Prova,101,,A,9,,2027-01-15 10:00:00 UTC,1,11,0.0,,0.0,0,2,0.0\n"
        # Canvas's own number for Eva is Ada's id.
        "Eva De Finta,7,,A,9,,2027-01-15 12:00:00 UTC,1,3,0.0,,0.0,0,2,0.0\n"
    )
    found = answers(tmp_path, CANVAS + rows)
    expected = [("007", "1a", "11"), ("007", "1a", "12.5"), ("007", "1b", "A,C"), ("S3", "1a", "3")]
    assert (filled(found), found.problems) == (expected, ())


def test_a_canvas_namesake_who_is_not_in_the_roster(tmp_path):
    found = answers(tmp_path, CANVAS + "Ada Prova,555,,A,9,,,1,12.5,0.0,,0.0,0,2,0.0")
    assert (filled(found), len(found.problems)) == ([], 1)


MOODLE = "Last name,First name,Email address,State,Started on,Completed,Time taken,Grade/3.00,"
ADA = "Prova,Ada,ada@example.org,Finished,-,15 January 2027  10:30 AM,30 mins,0.00,"


@pytest.mark.parametrize(
    ("titles", "cells"),
    [
        ("Response 1,Response 2", "part 1: 12.5; part 2: 7,3"),
        ("Réponse 1,Réponse 2", "partie 1 : 12.5; partie 2 : 7,3"),
        ("Response 1,Response 2", '"1a: 12.5\n1b: 7",part 1: 3'),
        ("Response 1,Response 2,Response 3", "12.5,7,3"),
        (
            "Question 1,Response 1,Right answer 1,Question 2,Response 2,Question 3,Response 3",
            "2a) Area,3,4,1a) Length,12.5,1b) Width,7",
        ),
    ],
)
def test_moodle_quiz_responses(tmp_path, titles, cells):
    found = answers(tmp_path, f"{MOODLE}{titles}\n{ADA}{cells}")
    assert sorted(filled(found)) == [("007", "1a", "12.5"), ("007", "1b", "7"), ("007", "2a", "3")]
    assert not found.problems


@pytest.mark.parametrize("cell", ["12.5", "part 1: 1; part 2: 2; part 3: 3", "part 1: 1"])
def test_a_response_that_does_not_fit_its_exercise_is_not_guessed(tmp_path, cell):
    found = answers(tmp_path, f"{MOODLE}Response 1,Response 2\n{ADA}{cell},-")
    assert filled(found) == []
    assert "exercise 1 has 2 answer(s)" in found.problems[0]


def test_a_quiz_of_another_length_asks_for_labels(tmp_path):
    with pytest.raises(QuizgenError, match="Title each column"):
        answers(tmp_path, f"{MOODLE}Response 1\n{ADA}12.5")


def test_an_unfinished_attempt_replaces_nothing(tmp_path):
    begun = "Prova,Ada,ada@example.org,In progress,-,-,-,-,part 1: 99; part 2: ,-"
    found = answers(tmp_path, f"{MOODLE}Response 1,Response 2\n{ADA}part 1: 1; part 2: ,-\n{begun}")
    assert filled(found) == [("007", "1a", "1")]
    assert "'In progress'" in found.problems[0]


@pytest.mark.parametrize(
    ("title", "later", "earlier"),
    [
        ("Beendet", "1. März 2027  09:00", "28. Februar 2027  10:00"),
        ("Terminé", '"jeudi 1 juillet 2027, 09:00"', '"lundi 28 juin 2027, 10:00"'),
        ("Finalizado", "1 de febrero de 2027 09:00", "28 de enero de 2027 10:00"),
        ("Completo", "1 out 2027 09:00", "28 set 2027 10:00"),
        ("Marca temporal", "2027/01/15 5:48:28 p. m. GMT-5", "2027/01/15 9:00:00 a. m. GMT-5"),
        ("Zeitstempel", "01.03.2027 09:00:00", "02.01.2027 10:00:00"),
    ],
)
def test_the_latest_submission_comes_last_in_any_language(tmp_path, title, later, earlier):
    found = answers(tmp_path, f"{title},id,1a\n{later},007,new\n{earlier},007,old")
    assert [typed for _, _, typed in filled(found)] == ["old", "new"]


def test_a_canvas_file_whose_name_holds_digits(tmp_path):
    students = (*CLASS, Student("S4", "Anna Prova 2", identifiers={"canvas_id": "104"}))
    save(tmp_path / "in", "1a: 5", "prova2anna_LATE_104_90001_answers.txt")
    save(tmp_path / "in", "1a: 6", "S3_101_2_answers.txt")
    found = read_answers(tmp_path / "in", students, ["1a"])
    assert sorted(filled(found)) == [("S3", "1a", "6"), ("S4", "1a", "5")]


def test_a_participant_number_and_a_name_must_agree(tmp_path):
    students = [Student("Participant 1", "Ada Prova"), Student("Participant 2", "Eva Finta")]
    with zipfile.ZipFile(tmp_path / "in.zip", "w") as archive:
        archive.writestr("Eva Finta_1_assignsubmission_file/a.txt", "1a: 5")
        archive.writestr("Someone Else_1_assignsubmission_file/a.txt", "1a: 6")
        archive.writestr("Participant_2_assignsubmission_file/a.txt", "1a: 7")
    found = read_answers(tmp_path / "in.zip", students, ["1a"])
    assert (filled(found), len(found.problems)) == ([("Participant 2", "1a", "7")], 2)


def test_canvas_gets_no_name_that_it_could_give_to_a_namesake():
    grades = [
        FinalGrade(Student("1", "Mario Finto"), Decimal(20)),
        FinalGrade(Student("2", "Finto, Mario"), None),
        FinalGrade(Student("3", "Ada Prova"), Decimal(25)),
    ]
    book = canvas_gradebook("Exam", Decimal(30), grades)
    assert book.content.decode().splitlines()[2:] == [
        "Mario Finto (1),,1,,,20",
        "Ada Prova,,3,,,25",
    ]
    assert "share a name" in " ".join(book.notices)
