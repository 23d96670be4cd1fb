"""Follow-through, solutions and gradebooks. Ann's answers are 1.972 hp and 61.61 %."""

import csv
import re

import pytest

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
    assert "1.972" not in feedback(homework) and "solution" not in feedback(homework)
    homework.mark(CARRIED, "--show-answers")
    for name, own in [("0071-Ann-Example", "= 1.972 hp"), ("0412-Bo-Sample", "= 2.042 hp")]:
        assert own in feedback(homework, name).partition("The solution for your numbers")[2]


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
