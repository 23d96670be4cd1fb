"""Lesson 2: the figures in the solutions."""

from functools import partial

from pumplab.figures.graph import Graph, Span
from pumplab.figures.sketches import Sketch
from pumplab.figures.solutions import (
    Values,
    grade_line,
    head_chart,
    moody_reading,
    solution_figure,
    stack,
)
from pumplab.figures.style import GRAY, HEIGHT, LOSS, PUMP, SYSTEM, VELOCITY
from pumplab.physics.equations.pipe_flow import LAMINAR, TURBULENT, darcy


@solution_figure("lube-oil-line", after="friction_factor")
def _oil(v: Values) -> Sketch:
    across = Span("Reynolds number", "", 1.0, 10, 1e5, log=True)
    graph = Graph(across, Span("Darcy factor f", "", 1.0, 0.01, 1, log=True))
    graph.curve(lambda re: 64 / re, SYSTEM, "laminar: f = 64/Re", at=0.6, between=(10, LAMINAR))
    smooth = partial(darcy, relative_roughness=0)
    graph.curve(smooth, GRAY, "turbulent,\nsmooth wall", at=0.5, between=(TURBULENT, 1e5), width=2)
    graph.reading(v.Re, v.f, f"Re = {v.text('Re')}", v.text("f"))
    return graph.finish(
        f"On the Moody chart, extended to low Re, the oil's flow is on the laminar line at f = {v.f:.3g}."
    )


@solution_figure("cast-iron-main", after="friction_factor")
def _main(v: Values) -> Sketch:
    return moody_reading(v.Re, v.ε_r, v.f)


@solution_figure("evaporator-feed", after="total_head")
def _evaporator(v: Values) -> Sketch:
    stations = [
        (0, v.h_s + v.h_fs, "tank"),
        (0.45, v.h_s, "pump"),
        (0.45, v.h_d, ""),
        (1, v.h_d - v.h_fd, "vessel"),
    ]
    legs = f"loses {v.text('h_fs')}", f"H = {v.text('H')}", f"loses {v.text('h_fd')}"
    graph = grade_line(v, "H", stations, legs, "The energy line, as absolute head")
    graph.dot(0.45, v.h_s, PUMP, 7, label=f"h_{{s}} = {v.text('h_s')}")
    graph.dot(0.45, v.h_d, PUMP, 7, label=f"h_{{d}} = {v.text('h_d')}")
    return graph.finish(
        f"""The energy line falls to {v.text("h_s")} at the pump, rises there to {v.text("h_d")},
        and falls again to the vessel."""
    )


@solution_figure("chilled-water-loop", after="total_head")
def _loop(v: Values) -> Sketch:
    fittings = v.f * v.n_fit * v.h_u
    bars = [
        ("going\nup", v.z_top, HEIGHT),
        ("coming\ndown", -v.z_top, HEIGHT),
        ("pipe\nwall", v.h_pipe - fittings, LOSS),
        ("fittings", fittings, LOSS),
        ("chiller\nand coil", v.h_e, LOSS),
        ("total\nhead", None, PUMP),
    ]
    return stack(v, "H", "Head", bars).finish(
        f"The height gained is all given back, so the losses alone make the head of {v.text('H')}."
    )


@solution_figure("fire-nozzle", after="total_head")
def _hose(v: Values) -> Sketch:
    left = v.H - v.h_f
    stations = [(0, 0, "pond and\npump"), (0, v.H, ""), (1, left, "jet")]
    legs = f"H = {v.text('H')}", f"hose and fittings lose {v.text('h_f')}"
    graph = grade_line(v, "H", stations, legs, "The energy line, above the pond")
    graph.arrow(1, [0, v.Δz], HEIGHT, 1.5, both=True, label=f"height {v.text('Δz')}")
    graph.arrow(1, [v.Δz, left], VELOCITY, 1.5, both=True, label=f"speed {v.text('h_jet')}")
    return graph.finish(
        f"""The energy line rises by {v.text("H")} at the pump, and falls by {v.text("h_f")} in
        the hose and fittings. What is left is the jet's height and its velocity head."""
    )


@solution_figure("mine-system-curve", after="total_head")
def _mine(v: Values) -> Sketch:
    graph = head_chart(v, "Q_2", "H_2", 1.15 * v.Q_2, 1.1 * v.H_2)
    graph.curve(lambda q: v.H_static + v.h_f1 * (q / v.Q_1) ** 2, SYSTEM, "system", at=0.2)
    graph.line(graph.x_range, v.H_static, HEIGHT, 1.5, dashed=True, label="static head", at=0.2)
    graph.dot(v.Q_1, v.H_1, GRAY, 11, label=f"now: {v.text('H_1')}")
    graph.reading(v.Q_2, v.H_2, v.text("Q_2"), v.text("H_2"))
    return graph.finish(
        f"""The system curve starts at the static head, passes through the present point, and
        reaches {v.text("H_2")} at {v.text("Q_2")}."""
    )


@solution_figure("force-main-bore", after="bore")
def _bore(v: Values) -> Sketch:
    graph = Graph(v.span("Bore", "D", 1.6 * v.D, 0.7 * v.D), v.span("Head", "H", 1.7 * v.H))
    graph.curve(lambda d: v.H_static + v.h_f * (v.D / d) ** 5, SYSTEM, "the system needs", at=0.6)
    graph.line(graph.x_range, v.H, PUMP, 2, label=f"the pump gives {v.text('H')}")
    graph.line(graph.x_range, v.H_static, HEIGHT, 1.5, dashed=True, label="static head")
    graph.line(v.D, [v.H, 0], width=1.2, dashed=True, label=v.text("D"), at=0.9)
    graph.dot(v.D, v.H, size=11)
    return graph.finish(
        f"""The head that the system needs falls as the bore grows. It equals the pump's head at a
        bore of {v.text("D")}."""
    )
