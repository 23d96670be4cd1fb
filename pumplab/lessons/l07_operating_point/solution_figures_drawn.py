"""Lesson 7: the charts on which answers are drawn."""

from pumplab.figures.graph import Span
from pumplab.figures.plots import Plot, drawn
from pumplab.figures.solutions import Values
from pumplab.figures.style import GRAY, INK, PUMP
from pumplab.lessons.l07_operating_point.exercises_drawn import quarry_pump
from pumplab.lessons.shared_plots import axis, system_handles


@drawn("quarry-operating-point", after="head")
def _quarry(v: Values) -> Plot:
    alt = """A chart of head against flow. The pump's curve is a parabola that falls from 50 m at no
        flow, through 44 m at 20 L/s, to 26 m at 40 L/s."""
    plot = Plot(v, axis("Flow", "L/s", 50), axis("Head", "m", 60), alt)
    plot.curve(quarry_pump, PUMP, "pump", at=0.2)
    system_handles(plot, v.Q_r, v.Q_C, "").handle("P", "Q", "H", INK)
    return plot


def _before(v: Values, x: Span, y: Span, label: str) -> Plot:
    alt = f"""A chart of head against flow, with a pump's curve, and a gray system curve that rises
        from {v.text("H_static")}."""
    plot = Plot(v, x, y, alt)
    plot.curve(lambda q: y.high * (0.8 - 0.62 * (q / x.high) ** 2), PUMP, "pump", at=0.2)
    plot.curve(lambda q: v.H_static + v.h_r * (q / v.Q_r) ** 2, GRAY, label, at=0.55, width=2)
    return plot


@drawn("dye-works-valve-curve", after="head_c")
def _dye_works(v: Values) -> Plot:
    plot = _before(v, axis("Flow", "gpm", 500), axis("Head", "ft", 120), "valve open")
    return system_handles(plot, v.Q_B, v.Q_r, "")


@drawn("fuel-depot-level-curve", after="head_c")
def _fuel_depot(v: Values) -> Plot:
    plot = _before(v, axis("Flow", "m³/h", 100), axis("Head", "m", 60), "at the start")
    return system_handles(plot, v.Q_r, v.Q_C, "")
