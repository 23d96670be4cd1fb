"""Lesson 2: the figures in the solutions."""

from pumplab.figures.sketches import Sketch
from pumplab.figures.solutions import Values, moody_reading, solution_figure


@solution_figure("cast-iron-main", after="friction_factor")
def _main(v: Values) -> Sketch:
    return moody_reading(v.Re, v.ε_r, v.f)
