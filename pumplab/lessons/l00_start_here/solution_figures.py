"""Lesson 0: the figure in the solution."""

from pumplab.figures.sketches import Sketch
from pumplab.figures.solutions import Values, solution_figure, stack
from pumplab.figures.style import GRAY, INK, PRESSURE


@solution_figure("vacuum-gauge", after="pressure")
def _two_zeros(v: Values) -> Sketch:
    bars = [
        ("barometer", v.P_atm, GRAY),
        ("gauge", v.P_gauge, INK),
        ("in the pipe", None, PRESSURE),
    ]
    return stack(v, "P_abs", "Pressure", bars).finish(
        f"""The barometer measures up from a perfect vacuum to the atmosphere. The gauge measures
        down from there, to {v.text("P_abs")}."""
    )
