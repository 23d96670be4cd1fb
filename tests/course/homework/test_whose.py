"""Whose mark it is: the sheet against the school's system, and rosters that change."""

import csv
import html
import json
import re
import shlex
import shutil

import pytest

from pumplab.course.cli import main
from tests.course.homework.conftest import zipped

CLASS = """id,name,username
1001,Ann Example,ann1
1002,Ann Example,ann_2
1003,Mary Ann Example,mary
1004,Bob Sample,bob
1005,Jörg Müller,joerg
1006,María García López,maria
1007,Wang Wei,wei
1008,Dana Sample,dana
"""
CANVAS = """Student,ID,SIS User ID,SIS Login ID,Section
"Example, Ann",1001,71,a,
"Example, Ann",1002,72,b,
"Sample, Bob",1004,74,c,
"""
EMAILS = "id,name,email\n1004,Bob Sample,bs@example.edu\n1008,Dana Sample,ds@example.edu\n"
NO_IDS = "First name,Last name,ID number,Email address\n"
OLD, NEW, BOB = (
    f"{who}@example.edu\n"
    for who in ("Ann,Example,,ann.old", "Ann,Example,,ann.new", "Bob,Sample,,bob")
)


def moodle(name, id):
    return f"{name}_{id}_assignsubmission_file/answers.txt"


def saved(homework, sheet, day=1, right=True):
    """The file from the sheet whose name starts so, with both answers right or both wrong."""
    page = min(homework.key.parent.glob(f"sheets/{sheet}*")).read_text("utf-8")
    heading = json.loads(html.unescape(re.search('data-sheet="(.*?)"', page)[1]))
    key = [
        r for r in homework.rows(homework.key) if all(r[x] == heading[x] for x in ("id", "name"))
    ]
    answers = {row["question"]: row["answer"] if right else "1 s" for row in key}
    return json.dumps(heading | {"saved": f"2026-10-0{day}T10:00:00Z", "answers": answers})


def marked(homework, files):
    """The percents in the gradebook, by its first column."""
    (homework.folder / "in.zip").write_bytes(zipped(files))
    homework.mark(homework.folder / "in.zip", "--gradebook", "moodle")
    return gradebook(homework)


def gradebook(homework):
    rows = (list(row.values()) for row in homework.rows("gradebook-moodle.csv"))
    return {row[0]: float(row[-1]) for row in rows}


def held(homework):
    return [row["id"] or row["name"] for row in homework.rows("flagged.csv")]


def settle(homework, capsys, choose):
    """Does what the command said to do."""
    rows = homework.rows("collected.csv")
    with (homework.folder / "marked/settled.csv").open("w", encoding="utf-8", newline="") as stream:
        writer = csv.DictWriter(stream, rows[0], delimiter=";")
        writer.writeheader()
        writer.writerows(r | {"count this row": r["count this row"] and choose(r)} for r in rows)
    command = re.findall("Then run: pumplab (.*)", capsys.readouterr().out)[-1]
    assert main(shlex.split(command.replace("\\", "/"))) == 0
    return gradebook(homework)


NAMES = [
    "Ann Example",
    "Example Ann",
    "Mary-Ann Example",
    "Robert Sample",
    "Joerg Mueller",
    "Maria Garcia",
    "David Wang",
    "Dana J. Sample",
]
CANVAS_NAMES = (
    "exampleann exampleann examplemaryann samplerobert müllerjörg garciamaria wangdavid sampledana"
)
LOGINS = "ann1 ann_2 mary bob joerg maria wei dana"
DOWNLOADS = {
    "moodle": [moodle(name, n) for n, name in enumerate(NAMES)],
    "moodle flat": [f"{name}_{n}_assignsubmission_file_a.txt" for n, name in enumerate(NAMES)],
    "moodle anonymous": [f"week 3/{moodle('Osallistuja', n)}" for n in range(8)],
    "moodle in another alphabet": [
        moodle(f"Анна {letter}ова", n) for n, letter in enumerate("БВГДЖЗКЛ")
    ],
    "canvas": [f"{name}_{n}_7{n}_a.txt" for n, name in enumerate(CANVAS_NAMES.split())],
    "canvas anonymous": [f"anon_x7Kq{n}_7{n}_a.txt" for n in range(8)],
    "blackboard": [f"hw_3_{x}_attempt_2026-10-01-09-30-00_a.txt" for x in LOGINS.split()],
    "brightspace": [f"39{n}-25 - {x} - Oct 1, 2026 930 AM/a.txt" for n, x in enumerate(NAMES)],
}


@pytest.mark.parametrize(
    "paths",
    [*DOWNLOADS.values(), [f"hw_3_100{n}_a.txt" for n in range(1, 9)]],
    ids=[*DOWNLOADS, "renamed"],
)
def test_an_honest_class_is_not_flagged(homework, paths):
    homework.set(CLASS)
    files = {path: saved(homework, 1001 + n, day=2) for n, path in enumerate(paths)}
    files[paths[3].replace(".txt", " (1).txt")] = saved(homework, 1004, right=False)
    if not paths[0].startswith("hw_3_1"):
        files[paths[4].replace(".txt", ".pdf")] = b"%PDF"
    assert marked(homework, files) == {str(id): 100 for id in range(1001, 1009)}
    assert not homework.flags


@pytest.mark.parametrize("system", DOWNLOADS)
@pytest.mark.parametrize(
    ("copier", "owner"), [(1003, 1001), (1001, 1003), (1002, 1001), (1004, 1008), (1007, 1005)]
)
def test_a_file_from_another_students_sheet_gives_neither_a_score(homework, system, copier, owner):
    homework.set(CLASS)
    files = {path: saved(homework, 1001 + n) for n, path in enumerate(DOWNLOADS[system])}
    files[DOWNLOADS[system][copier - 1001]] = saved(homework, owner, day=2, right=False)
    scores = marked(homework, files)
    assert not scores.keys() & {str(copier), str(owner)} and str(owner) in held(homework)
    assert len(scores) >= 5 and set(scores.values()) == {100}


@pytest.mark.parametrize(
    ("roster", "files", "students"),
    [
        (CLASS, {moodle("Mary Ann Example", 3): 1001}, "1001 1003"),
        (CLASS, {moodle("Mary Example", 3): 1001}, "1001 1003"),
        (CLASS, {moodle("Zed Stranger", 9): 1004}, "1004"),
        (CLASS, {moodle("Bob Stranger", 9): 1004}, "1004"),
        (CLASS, {moodle("Robert Sample", 4): 1008}, "1004 1008"),
        (CLASS, {moodle("Bob Sample", 4): 1008, moodle("Dana Sample", 8): 1004}, "1004 1008"),
        (
            CLASS,
            {moodle("Participant", 4): 1004, moodle("Participant", 4) + "2": 1005},
            "1004 1005",
        ),
        (CLASS, {"Mary Ann Example/1001-Ann-Example.txt": 1001}, "1001 1003"),
        (CLASS, {"1002/1001-Ann-Example.txt": 1001}, "1001 1002"),
        (CLASS, {"week 3/1002/a.txt": 1001}, "1001 1002"),
        (CLASS, {"strangerzed_9_70_a.txt": 1004}, "1004"),
        (CLASS, {"hw_zed_attempt_2026-10-01-09-30-00_a.txt": 1004}, "1004"),
        (CANVAS, {"exampleann_1002_70_a.txt": 1001}, "1001 1002"),
        (CANVAS, {"samplebob_9999_70_a.txt": 1004}, "1004"),
    ],
)
def test_disagreements(homework, roster, files, students):
    homework.set(roster)
    assert not marked(homework, {path: saved(homework, id) for path, id in files.items()})
    assert held(homework) == students.split()


def strangers(count, known=0):
    """Files under names that are not in the key, and then files under the right ones."""
    names = ["Zed One", "Yan Two", "Xi Three", "Vic Four", "Uma Five"][:count]
    names += NAMES[count : count + known]
    return {moodle(name, n): 1001 + n for n, name in enumerate(names)}


@pytest.mark.parametrize(
    ("roster", "files", "students"),
    [
        # An ID tells namesakes apart, and outlives a change of name.
        (CANVAS, {"exampleann_1002_70_a.txt": 1002}, "1002"),
        (CANVAS, {"strangerzed_1004_70_a.txt": 1004}, "1004"),
        (CLASS, {"exampleann_1002_70_a.txt": 1002}, "1002"),
        (CLASS, {"exampleann_1002_70_a.txt": 1001}, ""),
        (CLASS, {"hw_bob_attempt_2026-10-01-09-30-00_a.txt": 1004}, "1004"),
        (EMAILS, {"hw_bs_attempt_2026-10-01-09-30-00_a.txt": 1004}, "1004"),
        (EMAILS, {"hw_ds_attempt_2026-10-01-09-30-00_a.txt": 1004}, ""),
        # Unknown names tell nothing if they are over three and over half, or if one is shared.
        (CLASS, strangers(3), ""),
        (CLASS, strangers(4), "1001 1002 1003 1004"),
        (CLASS, strangers(4, known=4), "1005 1006 1007 1008"),
        (CLASS, strangers(5, known=3), "1001 1002 1003 1004 1005 1006 1007 1008"),
        (CLASS, {moodle("Osallistuja", 4): 1004, moodle("Osallistuja", 5): 1005}, "1004 1005"),
        # A nickname passes only if the others whom it fits are accounted for.
        (CLASS, {moodle("Robin Sample", 4): 1004}, ""),
        (CLASS, {moodle("Robin Sample", 4): 1004, "a.txt": 1008}, "1004 1008"),
        (CLASS, {moodle("Robin Sample", 4): 1004, moodle("Dana Sample", 8): 1005}, ""),
        (CLASS, {moodle("Robin Sample", 4): 1007, "a.txt": 1004}, ""),
        (CLASS, {moodle("Robin Sample", 4): 1007, moodle("Bob Sample", 5): 1004}, "1004"),
        # One account with two sheets is in doubt. With three, it is a file name and no account.
        (CLASS, {f"hw_3_{id}_a.txt": id for id in (1004, 1005)}, ""),
        (CLASS, {f"hw_3_{id}_a.txt": id for id in (1004, 1005, 1006)}, "1004 1005 1006"),
        (CLASS, {"hw_3_2026_a.txt": 1004, "b.txt": 1005}, "1004 1005"),
        (CLASS, {moodle("Zed Stranger", 9): 1004, "b.txt": 1005}, "1005"),
        (CLASS, {"samplebob_9_70_a.txt": 1005, "b.txt": 1007}, "1007"),
    ],
)
def test_who_gets_a_score(homework, roster, files, students):
    homework.set(roster)
    marked(homework, {path: saved(homework, id) for path, id in files.items()})
    assert [row["id"] for row in homework.rows("scores.csv") if row["score"]] == students.split()


def test_files_that_are_not_answers(homework, capsys):
    homework.set(CLASS)
    bob, dana = moodle("Bob Sample", 4), moodle("Dana Sample", 8)
    files = {"index.html": "", bob: saved(homework, 1004), bob + ".pdf": "", dana + ".pdf": ""}
    files |= {bob + ".txt": saved(homework, 1004, 2), "wangwei_7_70_a.pdf": ""}
    assert marked(homework, files) == {"1004": 100}
    assert held(homework) == ["1008", "1007"]
    said = capsys.readouterr().out
    assert "last saved counts: 1." in said and "passed over: 1." in said and "alone" not in said
    assert len(homework.rows("collected.csv")) == 8  # with a row to fill in for each of the others


@pytest.mark.parametrize(
    "after",
    ["1,Ann Example,new@x\n", "1,Ann Newname,a@x\n2,Bo Sample,b@x\n", "1,Ann B. Example,a@x\n"],
)
def test_a_change_of_name_or_email(homework, after):
    """Another family name may be another student, if the ID only counts the rows."""
    homework.set("id,name,email\n1,Ann Example,a@x\n")
    files = {"a.txt": saved(homework, "1-")}
    homework.set("id,name,email\n" + after)
    assert marked(homework, files) == ({} if "Newname" in after else {"1": 100})


def test_blackboard_gives_the_name_in_its_receipt(homework):
    homework.set()
    start = "HW 3_bs22_attempt_2026-10-01-09-30-00"
    files = {f"{start}.txt": "Name: Bo Sample (bs22)\nAssignment: HW 3\n"}
    assert marked(homework, files | {f"{start}_a.txt": saved(homework, "0412")}) == {"0412": 100}
    assert not marked(homework, files | {f"{start}_a.txt": saved(homework, "0071")})
    assert held(homework) == ["0071", "0412"]


def test_what_is_taken_on_trust_is_said(homework, capsys):
    homework.set(CLASS)
    marked(homework, {x: saved(homework, 1001 + n) for n, x in enumerate(DOWNLOADS["moodle"])})
    said = capsys.readouterr().out
    assert "person: 'Robert Sample' is Bob Sample (1004); 'David Wang' is Wang Wei (1007)." in said
    assert "namesake by their sheet alone: Ann Example (1001); Ann Example (1002)." in said


def test_a_zip_that_does_not_say_that_its_names_are_utf_8(homework):
    homework.set(CLASS)
    content = zipped({moodle("J..rg M..ller", 5): saved(homework, 1005)})
    content = content.replace(b"J..rg M..ller", "Jörg Müller".encode())
    (homework.folder / "in.zip").write_bytes(content)
    assert homework.mark(homework.folder / "in.zip") == {"Jörg Müller": "2/2"}


def test_settling_two_sheets_that_were_swapped(homework, capsys):
    homework.set(CLASS)
    files = {
        moodle("Bob Sample", 4): 1008,
        moodle("Dana Sample", 8): 1004,
        moodle("Wei Wang", 7): 1007,
    }
    assert marked(homework, {x: saved(homework, id) for x, id in files.items()}) == {"1007": 100}
    assert settle(homework, capsys, lambda row: "?") == {"1007": 100}
    assert settle(homework, capsys, lambda row: "yes") == {"1007": 100}
    scores = settle(homework, capsys, lambda row: "Yes" if row["name"] in row["file"] else "no")
    assert scores == {"1004": 100, "1007": 100, "1008": 100} and not homework.flags
    assert (
        "Bob Sample (1004) is marked with the numbers from the sheet of Dana"
        in capsys.readouterr().out
    )


@pytest.mark.parametrize("day", [1, 3])
@pytest.mark.parametrize(
    ("first", "late"),
    [("samplebob_1004", "samplebob_LATE_1004"), ("anon_x7Kq2", "LATE_anon_x7Kq2")],
)
def test_a_late_file_does_not_replace_an_earlier_one(homework, capsys, first, late, day):
    homework.set(CANVAS)
    files = {f"{late}_71_a.txt": saved(homework, 1004, day)}
    assert marked(homework, files) == {"74": 100} and "Late by Canvas" in capsys.readouterr().out
    assert not marked(homework, files | {f"{first}_70_a.txt": saved(homework, 1004, 2, False)})
    assert "came late" in homework.flags[0]
    assert settle(homework, capsys, lambda row: "no" if "LATE" in row["file"] else "yes") == {
        "74": 0
    }


def seeds(homework, roster, *more):
    """From a run into an empty folder. The key of the run before is left as earlier.csv."""
    if homework.key.exists():
        shutil.copy(homework.key, homework.folder / "earlier.csv")
        shutil.rmtree(homework.key.parent)
    return {
        (row["id"] or row.get("email", "")).partition("@")[0]: row["seed"]
        for row in homework.set(NO_IDS + roster, *more)
    }


def test_the_order_of_namesakes_plays_no_part(homework):
    alone, both = seeds(homework, OLD + BOB), seeds(homework, NEW + OLD + BOB)
    assert alone["ann.old"] == "sc8b242c044af"  # as in key-format-1-moodle_empty_ids.csv
    assert both == seeds(homework, BOB + OLD + NEW) and both["bob"] == alone["bob"]
    assert alone["ann.old"] not in both.values()


@pytest.mark.parametrize(
    ("before", "after"),
    [(OLD, NEW + OLD), (NEW + OLD, OLD), (OLD, "Ann,Example,,\n" + OLD), (OLD, NEW)],
)
def test_sheets_are_kept_and_never_passed_on(homework, before, after):
    first = seeds(homework, before)
    second = seeds(homework, after, "--keep", homework.folder / "earlier.csv")
    assert len(second) == after.count("\n")
    for who, seed in second.items():
        assert seed == first[who] if who in first else seed not in first.values()


def test_numbered_namesakes_keep_their_sheets_through_several_changes(homework):
    released = homework.samples / "key-format-2-namesakes.csv"
    own = {row["email"].partition("@")[0]: row["seed"] for row in homework.rows(released)}
    assert seeds(homework, OLD + NEW + BOB, "--keep", released) == own
    assert seeds(homework, BOB + NEW + OLD, "--keep", homework.folder / "earlier.csv") == own


def test_a_sheet_from_before_a_namesake_joined(homework, capsys):
    seeds(homework, OLD + BOB)
    files = {moodle("Ann Example", 1): saved(homework, "Ann")}
    homework.set(NO_IDS + NEW + OLD + BOB)  # The key that is replaced needs no --keep.
    assert marked(homework, files) == {"ann.old@example.edu": 100} and not homework.flags
    seeds(homework, NEW + OLD + BOB)
    assert not marked(homework, files) and "--keep" in homework.flags[0]
    seeds(homework, NEW + BOB)
    assert not marked(homework, files) and "made for Ann Example <ann.old@" in homework.flags[0]
    homework.set(NO_IDS + NEW, "--seed", "other", "--keep", homework.key, status=1)
    assert "same seed" in capsys.readouterr().err


@pytest.mark.parametrize(
    "after",
    [
        "1,Bo Sample,b@x\n2,Ann Example,a@x\n",
        "1,Ann Example,c@x\n2,Ann Example,a@x\n",
        "1,Cy New,\n",
    ],
)
def test_ids_that_only_count_the_rows(homework, after):
    homework.set("id,name,email\n1,Ann Example,a@x\n")
    files = {"a.txt": saved(homework, "1-")}
    homework.set("id,name,email\n" + after)
    assert not marked(homework, files) and "made for Ann Example (1)" in homework.flags[0]


def test_a_namesake_with_no_identifier_who_left(homework):
    homework.set("name\nAnn Example\nAnn Example\n")
    files = {"a.txt": saved(homework, "Ann-Example."), "b.txt": saved(homework, "Ann-Example-2")}
    homework.set("name\nAnn Example\n")
    assert not marked(homework, files) and "a namesake who is not in this key" in homework.flags[1]


def test_a_released_key_that_numbers_its_namesakes(homework, capsys):
    """This sheet was ann.old's until ann.new joined above her, and its file cannot say so."""
    homework.key = homework.samples / "key-format-2-namesakes.csv"
    file = {"pumplab": "answers", "format": 1, "sheet": "86b2faca50be8496b8a4", "id": ""}
    file |= {"name": "Ann Example", "saved": "2026-12-20T10:00:00Z", "answers": {"1": "4.389 m"}}
    assert not marked(homework, {moodle("Ann Example", 501): json.dumps(file)})
    assert held(homework) == ["Ann Example", "Ann Example (2)"]
    scores = settle(homework, capsys, lambda row: "yes" if "ann.old" in row["id"] else "no")
    assert scores == {"ann.old@example.edu": 100}
    typed = "name,1\nAnn Example,4.389 m\nAnn Example (2),4.728 m\n"
    assert homework.mark(typed) == {"Ann Example": "1/1", "Ann Example (2)": "1/1"}
