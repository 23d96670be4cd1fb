"""Rosters and answer tables as school systems export them. Version 1.0.0 wrote the sample keys."""

from datetime import datetime

import openpyxl
import pytest

from pumplab.practice.tasks.worked import WorkedExercise

ANN, BO = "1.972 hp,61.61 %", "2.042 hp,72.92 %"
ONLY_ANN = {"Ann Example": "2/2"}
BOTH = ONLY_ANN | {"Bo Sample": "2/2"}
SEED_OF_0071 = "sb9d62253474e"


def who(key):
    return [(row["id"], row["name"]) for row in key]


@pytest.mark.parametrize(
    ("roster", "expected"),
    [
        ("moodle_es.csv", [("0071", "Ann Example"), ("0412", "Ann Sample")]),
        ("brightspace.csv", [("0071", "Ann Example"), ("0412", "Bo Sample")]),
        ("canvas.csv", [("88101", "Example, Ann"), ("88102", "Sample, Bo")]),
        (
            "msforms_roster.csv",
            [("ae@example.edu", "Ann Example"), ("bs@example.edu", "Bo Sample")],
        ),
        ("msforms_anonymous.csv", [("", "Bo Sample"), ("", "Ann Example")]),
        (
            'OrgDefinedId,Last Name,First Name\n#1,"B, Jr",A\n#2,D,C\n',
            [("1", "A B, Jr"), ("2", "C D")],
        ),
        ("id,name\n#1,A\n#2,B\n", [("1", "A"), ("2", "B")]),
        ("name,id\nA,1\nTotal,\n", [("1", "A")]),
        ("SIS User ID,ID,Student\n,,Points Possible\n1,8,A\n,9,Test Student\n", [("1", "A")]),
        ("id,name\n#1,A\n2,B\n", [("2", "B")]),
        ("Id,Aloitus,Loppu,Email\n1,1.10.2026 9:00,1.10.2026 9:05,a@x\n", [("a@x", "")]),
        ("Student 1\nStudent 2\n", [("Student 1", ""), ("Student 2", "")]),
        # A header in another language does not displace one that sets the numbers.
        ("Name,Studentnummer,Email\nA,1,a@x\n", [("a@x", "A")]),
        ("Nombre,Correo\nA,a@x\n", [("", "A")]),
        ("OrgDefinedId,Username,Name\n1,a,A\n", [("a", "A")]),
    ],
)
def test_rosters(homework, roster, expected):
    assert who(homework.set(roster)) == expected


@pytest.mark.parametrize(
    "header",
    [
        '"First name",Surname,"ID number","Email address"',
        "Vorname,Nachname,ID-Nummer,E-Mail-Adresse",
        "Prénom,Nom de famille,Numéro d’identification,Adresse de courriel",
        "Nome,Cognome,Codice identificativo,Indirizzo email",
        "Nome,Sobrenome,Número de identificação,Endereço de email",
        "Voornaam,Achternaam,ID-nummer,E-mailadres",
        "Imię,Nazwisko,Numer albumu,Adres e-mail",
        "Имя,Фамилия,Индивидуальный номер,Адрес электронной почты",
    ],
)
def test_headers_in_other_languages(homework, header):
    (row,) = homework.set(f"{header}\nAnn,Example,0071,ae@example.edu\n")
    assert (row["name"], row["seed"], row["email"]) == (
        "Ann Example",
        SEED_OF_0071,
        "ae@example.edu",
    )


@pytest.mark.parametrize("roster", ["roster", "canvas", "moodle_empty_ids"])
def test_students_keep_their_numbers_and_old_keys_mark(homework, roster):
    homework.set(f"{roster}.csv")
    old_key = homework.samples / f"key-format-1-{roster}.csv"
    new, old = homework.rows(homework.key), homework.rows(old_key)
    assert len(new) == 4
    for row in new:
        assert {name: row[name] for name in old[0]} | {"format": "1"} in old
    homework.key = old_key
    answers = (
        f"Email,Name,1a,1b\nae@example.edu,ann example,{new[0]['answer']},{new[1]['answer']}\n"
    )
    assert list(homework.mark(answers).values()) == ["2/2"] and not homework.flags


@pytest.mark.parametrize(
    ("roster", "answers", "scores"),
    [
        ("roster_numbered.csv", "msforms_anonymous.csv", BOTH),
        ("roster.csv", "msforms_answers.csv", BOTH),
        ("roster.csv", "google_email_name.csv", ONLY_ANN),
        ("roster.csv", "form_question_titles.csv", ONLY_ANN),
        ("roster.csv", f"Correo,1a,1b\nAE@example.edu,{ANN}\n", ONLY_ANN),
        ("roster.csv", f"ID,Name,1a,1b\n1,Bo Sample,{BO}\n2,Ann Example,{ANN}\n", BOTH),
        ("roster.csv", f"id,1a power,Q1 (b) in %,1a power [Score]\n71,{ANN},0\n", ONLY_ANN),
        ("roster.csv", f"id,1a,1b,1a how you did it\n71,{ANN},by hand\n", ONLY_ANN),
        ("roster.csv", 'id,1a,1b\n71,"1,471 kW","61,6 %"\n', ONLY_ANN),
        ("brightspace.csv", f"Username,1a,1b\naexample,{ANN}\n", ONLY_ANN),
        *(
            ("canvas.csv", f"id,1a,1b\n{id},1.989 hp,68.59 %\n", {"Example, Ann": "2/2"})
            for id in ["88101", "0071", "aexample"]
        ),
    ],
)
def test_right_answers_find_their_student(homework, roster, answers, scores):
    homework.set(roster)
    assert homework.mark(answers) == scores and not homework.flags


@pytest.mark.parametrize(
    ("row", "scores", "flag"),
    [
        ("0071,bs@example.edu,", {}, "could belong to Ann Example (0071) or Bo"),
        (",ae@example.edu,Bo Sample", {}, "could belong to"),
        ("0017,,Ann Example", {}, "'0017' is not their ID"),
        (",ann@home.example,Ann Example", {}, "is not their email"),
        ("0071,ann@home.example,", ONLY_ANN, "is not their email"),
        ("0071,,Cy Other", ONLY_ANN, "is named 'Cy Other'"),
    ],
)
def test_identifiers_that_disagree_are_flagged(homework, row, scores, flag):
    homework.set()
    assert homework.mark(f"id,email,name,1a,1b\n{row},{ANN}\n") == scores
    assert flag in homework.flags[0]


def test_namesakes_are_told_apart_by_email_and_by_vowel_signs(homework):
    homework.set("Name,ID,Email\nA B,,a@x\nA B,,b@x\nराम,,\nरमा,,\n")
    assert homework.mark("Email,Name,1a,1b\nb@x,A B,1 W\n,रमा,1 W\n").keys() == {"A B", "रमा"}
    assert [row["id"] for row in homework.rows("scores.csv") if row["score"]] == ["b@x", ""]
    assert not homework.mark("Name,1a,1b\nA B,1 W\n")


@pytest.mark.parametrize(
    ("typed", "flag"),
    [
        ('"1,471 kW"', "right if it means 1.471 kW"),
        ("1.471 W", "right if it means 1471 W"),
        ("0.001471 mW", "right if it means 0.001471 MW"),
        ("1 Ym^9 Ym^9", ""),
    ],
)
def test_a_doubtful_answer_is_flagged(homework, typed, flag):
    homework.set()
    assert homework.mark(f"id,1a,1b\n0071,{typed},61.61 %\n") == {"Ann Example": "1/1"}
    assert flag in homework.flags[0]


def test_a_cell_that_breaks_the_checker_stops_nobody(homework, monkeypatch):
    homework.set()
    mark = WorkedExercise.mark
    monkeypatch.setattr(
        WorkedExercise, "mark", lambda *x: 1 / 0 if "boom" in x[1].values() else mark(*x)
    )
    scores = homework.mark(f"id,1a,1b\n0071,boom,61.61 %\n0412,{BO}\n")
    assert scores == {"Ann Example": "1/1", "Bo Sample": "2/2"}


def test_the_column_of_ids_can_be_named(homework):
    homework.set("roster_numbered.csv")
    answers = "id,Seat,1a,1b\n2,1,2.217 hp,54.07 %\n"
    assert homework.mark(answers, "--id-column", "seat") == ONLY_ANN


def test_both_commands_say_what_they_used_and_left_out(homework, capsys):
    homework.set("canvas.csv")
    said = capsys.readouterr().out
    assert "IDs from 'ID'; names from 'Student'; also known by 'SIS User ID', 'SIS Login" in said
    assert "row 2, 'Points Possible'" in said and "row 5, 'Student, Test" in said
    homework.set()
    homework.mark("ID,Start time,Email,1a,1b\n1,9:00,ae@example.edu,1 W\n")
    said = capsys.readouterr().out
    assert "'ID' only counts the form's responses" in said and "No answers from: Bo Sample" in said


def test_a_form_in_a_workbook_is_a_table_and_not_a_zip(homework):
    homework.set("roster_numbered.csv")
    book, time = openpyxl.Workbook(), datetime(2026, 10, 1, 9, 5)
    book.active.append(["Id", "Aloitusaika", "Valmistumisaika", "Nimi", "1a", "1b"])
    book.active.append([1, time, time, "Bo Sample", "3.071 hp", 0.6677])
    book.save(homework.folder / "form.xlsx")
    assert homework.mark(homework.folder / "form.xlsx") == {"Bo Sample": "2/2"}
