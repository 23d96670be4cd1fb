"""Lesson 1: the figures in the solutions."""

from pumplab.figures.sketches import Sketch
from pumplab.figures.solutions import Values, solution_figure, stack
from pumplab.figures.style import HEIGHT, LOSS, PUMP, VELOCITY


@solution_figure("hillside-rain-gun", after="head")
def _rain_gun(v: Values) -> Sketch:
    bars = [("height", v.Δz, HEIGHT), ("speed", v.h_u, VELOCITY), ("friction", v.h_f, LOSS)]
    return stack(v, "H", "Head", [*bars, ("the pump's\nhead", None, PUMP)]).finish(
        f"Bars for height, speed and friction add up to the pump's head of {v.text('H')}."
    )
