"""Lesson 12: the figures in the solutions."""

from pumplab.figures.sketches import Sketch
from pumplab.figures.solutions import Values, head_chart, solution_figure, stack
from pumplab.figures.style import HEIGHT, INK, LOSS, NPSH, PRESSURE, SYSTEM
from pumplab.lessons.l10_pump_selection.solution_figures import life_cycle

solution_figure("tannery-life-cost", after="cost")(life_cycle)


@solution_figure("cannery-head-range", after="least_head")
def _head_range(v: Values) -> Sketch:
    graph = head_chart(v, "Q", "H_max", 1.5 * v.Q, 1.3 * v.H_max)
    old, new = v.h_f_max / v.Q**2, v.h_f_min / v.Q**2
    graph.curve(lambda q: v.H_static_max + old * q**2, SYSTEM, "sump low,\nline old")
    graph.curve(lambda q: v.H_static_min + new * q**2, SYSTEM, "sump high,\nline new", dashed=True)
    graph.reading(v.Q, v.H_max, v.text("Q"), v.text("H_max"))
    graph.dot(v.Q, v.H_min, INK, 11, label=v.text("H_min"))
    return graph.finish(
        f"""At {v.text("Q")}, the highest system curve needs {v.text("H_max")} and the lowest needs
        {v.text("H_min")}."""
    )


@solution_figure("laundry-pit-depth", after="pit")
def _pit(v: Values) -> Sketch:
    bars = [
        ("above\nboiling", v.h_b, PRESSURE),
        ("lift to\nthe floor", -v.Δz_low, HEIGHT),
        ("suction\nloss", -v.h_fs, LOSS),
        ("NPSH at\nthe floor", None, NPSH),
        ("pit", v.Δz_pit, HEIGHT),
        ("NPSH\nneeded", None, NPSH),
    ]
    return stack(v, "h_b", "Head", bars).finish(
        f"""The lift and the suction loss leave {v.text("NPSH_floor")} of NPSH at the floor. A pit of
        {v.text("Δz_pit")} raises that to the {v.text("NPSH_need")} that is needed."""
    )
