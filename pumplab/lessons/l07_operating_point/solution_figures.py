"""Lesson 7: the figures in the solutions."""

from pumplab.figures.sketches import Sketch
from pumplab.figures.solutions import Values, crossing, solution_figure


@solution_figure("plaza-fountain", after="head")
def _fountain(v: Values) -> Sketch:
    graph = crossing(v, lambda q: v.H_0 - v.a * q**2, lambda q: v.H_static + v.R * q**2)
    return graph.finish(
        f"""The pump's curve falls from {v.text("H_0")}, and the system's rises from
        {v.text("H_static")}. They cross at {v.text("Q")} and {v.text("H")}."""
    )
