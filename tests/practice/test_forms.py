"""What stands behind a form. tests/browser/test_forms.py uses the form itself."""

import json
import re

import pytest

import pumplab as pl
from pumplab.practice.attempts.store import Store

NPSH = {"suction_loss": "1.33 m", "suction_head": "9.56 m", "npsh_available": "6.31 m"}


@pytest.fixture
def reopen(tmp_path):
    """The form as a new kernel in the same course folder would show it."""
    return lambda id="hot-tank-npsh", seed=None: pl.exercise(id, seed).form(Store(tmp_path))


def statuses(view):
    return {line["name"]: line["status"] for line in view["feedback"]}


def steps(view):
    return [box["name"] for box in view["boxes"] if box.get("step")]


@pytest.mark.parametrize("id", pl.exercises())
def test_every_form_is_plain_json_needs_no_python_and_can_be_solved(id):
    task = pl.exercise(id)
    form = task.form(Store())
    for _ in task.hints:
        form.hint()
    view = json.loads(json.dumps(form.check(task.answer_key()), allow_nan=False))
    assert view["standing"] == "solved"
    assert len(view["hints"]) == len(task.hints)
    assert bool(view["chart"]) == bool(task.drawing)
    words = [view["statement"], *view["hints"], *(box["label"] for box in view["boxes"])]
    assert not re.search(r"<code>|\bpl\.\w", "".join([*words, task.still_html()]))


def test_a_step_box_stays_until_its_part_is_right(reopen):
    view = reopen().check({"suction_loss": "3.33 m"})
    first = view["ask"]
    assert steps(view) == [first]
    right = str(pl.exercise("hot-tank-npsh").solution().values[first])
    view = reopen().check({"suction_loss": "3.33 m", first: right})
    assert (steps(view), statuses(view)[first]) == ([first, view["ask"]], "right")
    assert steps(reopen().check({first: right})) == steps(view)
    view = reopen().check({"suction_loss": "1.33 m", first: "1"})
    assert (steps(view), statuses(view)) == ([], {"suction_loss": "right"})


def test_a_new_kernel_finds_the_numbers_and_answers_last_used(reopen):
    form = reopen()
    form.check(NPSH)
    second = form.numbers()
    assert (second["seed"], second["typed"], second["feedback"]) == ("1", {}, [])
    form.hint()
    form.check({"suction_loss": "9 m"})
    form.save({"suction_loss": "9 m", "suction_head": "half typ"})
    assert reopen().state() == form.state()
    assert form.state()["typed"]["suction_head"] == "half typ"
    assert reopen(seed="week 3").state()["seed"] == "week 3"

    first = form.numbers({"seed": None})
    assert (first["typed"], first["standing"]) == (NPSH, "solved")
    assert first["sets"] == [
        {"seed": None, "standing": "solved"},
        {"seed": "1", "standing": "started"},
    ]
    assert reopen().state() == first


def test_new_numbers_are_new(reopen):
    form = reopen(seed=1)
    assert len({form.state()["statement"], *(form.numbers()["statement"] for _ in range(8))}) == 9


def test_the_solution_counts_only_if_it_came_before_the_answer(reopen):
    form = reopen()
    assert form.state()["solution"] is None
    form.check(NPSH)
    assert form.solution()["standing"] == "solved"
    form.numbers()
    assert "Is that sensible?" in form.solution()["solution"]
    assert form.check(form.task.answer_key())["standing"] == "solution seen"
    assert form.solution(False)["solution"] is None


def test_a_question_is_cleared_for_the_next_class(reopen):
    form = reopen("pumps-pull")
    assert statuses(form.check({"choice": "a"})) == {"choice": "wrong"}
    form.solution()
    form.clear()
    view = reopen("pumps-pull").state()
    assert (view["typed"], view["feedback"], view["solution"]) == ({}, [], None)


def test_a_team_finds_its_own_brief_and_design_again(tmp_path):
    design = {"main": "8 in", "suction": "8 in", "pump": "4x5-13", "impeller": "292 mm"}
    design |= {"motor": "30 kW", "pit": "0.5 m"}
    form = pl.design_brief().form(Store(tmp_path))
    assert form.check(design)["standing"] == "solved"
    assert form.numbers({"seed": " Blue  Herons"})["seed"] == "blue herons"
    form.save({"main": "6 in"})
    again = pl.design_brief().form(Store(tmp_path))
    assert again.task.given == pl.design_brief("Blue Herons").given
    assert again.state()["typed"] == {"main": "6 in"}
    assert again.numbers({"seed": ""})["typed"] == design


def test_the_still_form_holds_nothing_of_the_student(reopen):
    from pumplab.practice.forms.widget import FormWidget

    before = FormWidget(reopen()).still_form()
    form = reopen()
    form.numbers()
    form.check({"suction_loss": "9 m"})
    assert FormWidget(reopen()).still_form() == before
    assert "Find the NPSH available." in before[0]["text/html"]
