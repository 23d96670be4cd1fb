"""An exercise with no steps, as an instructor might add. A test module imports the fixture."""

import pytest

import pumplab as pl
from pumplab.practice.givens import Vary
from pumplab.practice.problems import Answer, Part, Slip
from pumplab.practice.registry import EXERCISE_INDEX, problem

ADDED = "Our fountain <2>"


@pytest.fixture(scope="module", autouse=True)
def an_instructors_exercise():
    pl.exercises()
    with pytest.MonkeyPatch.context() as patch:
        for name in ("_items", "_modules"):
            patch.setattr(EXERCISE_INDEX, name, dict(getattr(EXERCISE_INDEX, name)))

        @problem(
            ADDED,
            "The fountain",
            "A pump of efficiency 65 % delivers {flow} of water at 9 m.",
            givens={"flow": Vary("12 L/s", 8, 20, 1)},
            parts={"power": Part("the power", "power", "kW"), "half": Part("half", "flow", "L/s")},
            hints=["The water receives ρgQH."],
        )
        def solve(g):
            useful = 998 * 9.80665 * g.flow * 9
            slips = [Slip(name, useful, f"{{gap}} {name}?") for name in ("No losses", "Twin")]
            return {"power": Answer(useful / 0.65, *slips), "half": Answer(g.flow / 2)}

        yield
