"""Follow-through, solutions and gradebooks. Ann's answers are 1.972 hp and 61.61 %."""

import csv
import re

import pytest

import pumplab as pl
from pumplab.course.homework.key import Item, Paper
from pumplab.course.homework.scoring import mark_paper, tally
from pumplab.course.homework.student import Student

# 1.25 times the power, and so 1.25 times the efficiency.
CARRIED = "id,1a,1b\n0071,2.465 hp,77.0 %\n"


def feedback(homework, name="0071-Ann-Example"):
    page = (homework.folder / f"marked/feedback/{name}.html").read_text("utf-8")
    return re.sub(r"\s+", " ", re.sub("<[^>]+>", "", page))


def test_follow_through_is_reported_and_earns_a_point_only_if_asked(homework, capsys):
    homework.set()
    assert homework.mark(CARRIED) == {"Ann Example": "0/2"}
    assert "With --follow-through" in capsys.readouterr().out
    assert "is right for your" in feedback(homework) and "?" not in feedback(homework)
    assert [row["follows"] for row in homework.rows("feedback.csv")] == ["", "yes"]
    assert homework.mark(CARRIED, "--follow-through") == {"Ann Example": "1/2"}
    assert [homework.rows("scores.csv")[0][x] for x in ("percent", "1a", "1b")] == ["50", "0", "1"]
    assert "1 of 2 points" in feedback(homework)


@pytest.mark.parametrize("typed", ["2.465 hp,70 %", "0 hp,0 %", ",77.0 %", "2.465 m,77.0 %"])
def test_what_does_not_follow_earns_nothing(homework, typed):
    homework.set()
    assert homework.mark(f"id,1a,1b\n0071,{typed}\n", "--follow-through") == {"Ann Example": "0/2"}


def test_each_student_gets_the_solution_for_their_own_numbers(homework):
    homework.set()
    homework.mark(CARRIED)
    assert "1.97" not in feedback(homework) and "solution" not in feedback(homework)
    homework.mark(CARRIED, "--show-answers")
    for name, own in [("0071-Ann-Example", "1.97 hp"), ("0412-Bo-Sample", "2.04 hp")]:
        assert own in feedback(homework, name).partition("The solution for your numbers")[2]


def test_the_class_is_counted_by_question_and_by_slip(homework, capsys):
    """Bo's answers are 2.042 hp and 61.46 %. A dash is no answer."""
    homework.set()
    homework.mark("id,1a,1b\n0071,-1.972 hp,-61.61 %\n0412,-2.042 hp,–\n")
    counted = [(row["question"], row["students"]) for row in homework.rows("slips.csv")]
    assert counted == [("1a", "2"), ("1b", "1")] and not homework.flags
    assert re.search(r" 2  sign.* \(question 1a", capsys.readouterr().out)
    homework.mark(CARRIED + "0412,2.042 hp," + "9" * 101 + "\n")
    assert homework.rows("slips.csv")[1]["slip"] == "follows from an earlier answer"
    assert homework.rows("feedback.csv")[-1]["typed"] == "9" * 100 + "..."


def test_a_wrong_answer_that_may_count_turns_or_radians_is_flagged(homework):
    homework.set()
    assert homework.mark("id,1a,1b\n0071,882 bar*L*rpm,61.61 %\n") == {"Ann Example": "1/1"}
    assert "turn" in homework.flags[0]


@pytest.mark.parametrize("lead", ["option ", "Answer: "])
def test_words_before_a_choice_are_passed_over(lead):
    item = Item("1", pl.exercise("sealed-tank-uphill"), "choice")
    marked = mark_paper(Paper(Student("", "A"), "HW", [item]), {"1": lead + item.answer})
    assert marked.score == 1


def test_each_status_is_tallied():
    item = Item("1", pl.exercise("pump-efficiency"), "efficiency")
    paper = Paper(Student("", "A"), "HW", [item])
    typed = [item.answer, item.answer, "", "1 s", "?"]
    (counts,) = tally([mark_paper(paper, {"1": text}) for text in typed])
    assert counts.statuses == {"right": 2, "blank": 1, "wrong": 1, "unreadable": 1}
    assert counts.slips == {"wrong dimension": 1}


def exported(homework, system):
    text = (homework.folder / f"marked/gradebook-{system}.csv").read_text("utf-8")
    return list(csv.reader(text.removeprefix("\ufeff" if system == "moodle" else "").splitlines()))


def test_canvas(homework):
    homework.set("canvas.csv", "--title", "HW 1 (5501)")
    homework.mark("id,1a,1b\n0071,1.989 hp,1 %\n0412,2.52,61.46 %\n", "--gradebook", "canvas")
    assert exported(homework, "canvas") == [
        ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "HW 1 (5501)"],
        ["Points Possible", "", "", "", "", "10"],
        ["Example, Ann", "88101", "0071", "aexample", "", "5"],
    ]
    homework.set()  # A student number under ID would be taken for another student's Canvas ID.
    homework.mark(CARRIED, "--gradebook", "canvas", "--follow-through")
    assert exported(homework, "canvas")[2] == ["Ann Example", "", "0071", "ae@example.edu", "", "1"]


CANVAS = """Student,ID,SIS User ID,SIS Login ID,Section,HW 1 (5501),HW 2 (5502),Current Score
,,,,,Manual Posting,,
    Points Possible,,,,,{},{},(read only)
"Example, Ann",88101,0071,aexample,ENG 210,,,
"""


@pytest.mark.parametrize(
    ("listed", "title", "more", "worth", "score", "said"),
    [
        (("10.00", "25.00"), "hw 2", [], "25", "12.5", "25 (from the roster)"),
        (("10.00", '"7,50"'), "HW 2 (5502)", [], "7.5", "3.75", "7.5 (from the roster)"),
        (("10.00", "10.00"), "HW 3", [], "10", "5", "10 (from the roster)"),
        (("10.00", "25.00"), "HW 3", [], "2", "1", "2 (one for each answer)"),
        (("10.00", "0.00"), "HW 2", [], "2", "1", "2 (one for each answer)"),
        (("10.00", "25.00"), "HW 2", ["--points", 100], "100", "50", "100 (from --points)"),
    ],
)
def test_scores_are_on_the_scale_of_the_assignment(
    homework, capsys, listed, title, more, worth, score, said
):
    homework.set(CANVAS.format(*listed), "--title", title)
    homework.mark("id,1a,1b\n0071,1.989 hp,1 %\n", "--gradebook", "canvas", *more)
    assert [row[-1] for row in exported(homework, "canvas")] == [title, worth, score]
    assert f"Scores are out of {said}" in capsys.readouterr().out


def test_points_for_moodle_and_for_no_gradebook(homework, capsys):
    homework.set()
    homework.mark(CARRIED, "--follow-through", "--points", "15", "--gradebook", "moodle")
    assert exported(homework, "moodle")[1][-2:] == ["7.5", "50.00"]
    assert [row["points"] for row in homework.rows("scores.csv")] == ["7.5", ""]
    for bad in ["0", "-1", "nan", "inf", "ten", "1,000"]:
        homework.mark(CARRIED, f"--points={bad}", status=1)
        assert "--points needs a number" in capsys.readouterr().err
    (row,) = homework.set("Full name,Email address,Grade,Maximum grade\nA,a@x,3.00,20.00\n")
    assert row["points"] == "20"


def test_a_key_of_format_3(homework):
    """Instructors keep keys, so this file must never change."""
    homework.key = homework.samples / "key-format-3.csv"
    homework.mark("id,1a,1b\n0071,1.989 hp,1 %\n", "--gradebook", "canvas")
    assert exported(homework, "canvas")[2] == ["Example, Ann", "88101", "0071", "aexample", "", "5"]


def test_canvas_is_not_left_to_choose_between_namesakes(homework, capsys):
    homework.set("Name\nA B\nA B\nC D\n")
    homework.mark("name,1a,1b\nA B,1 W\nA B (2),1 W\nC D,1 W\n", "--gradebook", "canvas")
    assert [row[0] for row in exported(homework, "canvas")[2:]] == ["C D"]
    assert "by hand, since they lack its identifier: A B; A B (2)." in capsys.readouterr().out


def test_moodle_gets_only_identifiers_that_every_row_has(homework, capsys):
    homework.set("Name,ID number,Email\nA,,a@x\nB,,b@x\nC,,\n", "--title", "HW")
    homework.mark("name,1a,1b\nA,1 W\nB,1 W\nC,1 W\n", "--gradebook", "moodle")
    assert exported(homework, "moodle") == [
        ["Email address", "Name", "HW (points)", "HW (percent)"],
        ["a@x", "A", "0", "0.00"],
        ["b@x", "B", "0", "0.00"],
    ]
    assert "lack its identifier: C." in capsys.readouterr().out
    homework.set("Name\nA\n")
    homework.mark("name,1a,1b\nA,1 W\n", "--gradebook", "moodle", status=1)
    assert "only names" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("table", "marked", "flags"),
    [
        ("id,1a,1b\n#AB1,1 W\n", ["Ann"], 0),
        ("id,name,1a,1b\nann@old.edu,Ann,1 W\n", [], 1),
        ("id,email,1a,1b\nAB1,ann@old.edu,1 W\n", ["Ann"], 1),
        # The key has no usernames to compare, but it has emails.
        ("username,email,name,1a,1b\nann,ann@old.edu,Ann,1 W\n", [], 1),
    ],
)
def test_a_row_with_an_identifier_that_is_not_in_the_key(homework, table, marked, flags):
    homework.set("id,name,email\nAB1,Ann,ann@new.edu\nAB2,Bo,bo@new.edu\n")
    assert (list(homework.mark(table)), len(homework.flags)) == (marked, flags)


@pytest.mark.parametrize("header", ["1", "Q1", "1. A pump lifts water", "Question 1: the lift"])
def test_a_questions_column_may_bear_its_title(homework, header):
    ann, _ = homework.set("roster.csv", "--exercises", "hot-tank-lift")
    assert homework.mark(f"id,{header}\n0071,{ann['answer']}\n") == {"Ann Example": "1/1"}
