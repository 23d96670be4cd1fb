"""Lesson 11: the figures in the solutions."""

import numpy as np

from pumplab.figures.graph import Drawing, Graph, Span
from pumplab.figures.sketches import Sketch
from pumplab.figures.solutions import Values, solution_figure
from pumplab.figures.style import EFFICIENCY, GRAY, INK, PRESSURE, PUMP, SMALL


@solution_figure("brine-gauge-error-bar", after="rise_uncertainty")
def _two_gauges(v: Values) -> Sketch:
    pen = Drawing(440, 200)
    right, top = 130 + 170 * v.δP_2 / v.δP, 36 + 170 * v.δP_1 / v.δP
    pen.line([130, right, right], [36, 36, top], GRAY, 2.5)
    pen.line([right - 10, right - 10, right], [36, 46, 46], GRAY, 1.2)
    pen.line([130, right], [36, top], PRESSURE, 3, label=f"δP = {v.text('δP')}", at=0.5)
    pen.text((130 + right) / 2, 18, f"δP_{{2}} = {v.text('δP_2')}", INK, SMALL)
    pen.text(right + 10, (36 + top) / 2, f"δP_{{1}} = {v.text('δP_1')}", INK, SMALL, ha="left")
    return pen.finish(
        f"""The gauges' uncertainties of {v.text("δP_1")} and {v.text("δP_2")} are the short sides of a
        right triangle. Its long side is {v.text("δP")}."""
    )


@solution_figure("waterworks-guarantee", after="error_bar")
def _guarantee(v: Values) -> Sketch:
    low, high = v.η - v.δη, v.η + v.δη
    up = v.span("Efficiency", "η", max(high, 0.82) + 0.01, min(low, 0.82) - 0.01)
    graph = Graph(Span("", "", 1.0, 0, 1), up, height=260)
    graph.hline(0.82, INK, label="guarantee")
    graph.line(0.35, [low, high], EFFICIENCY)
    graph.line([0.32, 0.38], low, EFFICIENCY)
    graph.line([0.32, 0.38], high, EFFICIENCY, label=f"top: {v.text('η', high)}", at=1)
    graph.dot(0.35, v.η, EFFICIENCY, label=f"test: {v.text('η')}")
    return graph.finish(
        f"""The error bar reaches from {v.text("η", low)} to {v.text("η", high)}. The level line is the
        guarantee of 82 %."""
    )


@solution_figure("feed-pump-suction-test", after="npsh_required")
def _suction_test(v: Values) -> Sketch:
    gap, drop = v.NPSH_high - v.NPSH_low, v.H_full - v.H_low
    across = v.span("NPSH available", "NPSH_R", v.NPSH_high + gap / 2, v.NPSH_low - gap / 2)
    graph = Graph(across, v.span("Head", "H_97", v.H_full + drop / 5, v.H_low - drop / 4))
    graph.hline(v.H_full, label=f"with ample NPSH: {v.text('H_full')}")
    graph.line([v.NPSH_low, v.NPSH_high], [v.H_low, v.H_high], PUMP)
    graph.dot(v.NPSH_high, v.H_high, PUMP, label="higher reading")
    graph.dot(v.NPSH_low, v.H_low, PUMP, label="lower reading")
    graph.reading(v.NPSH_R, v.H_97, v.text("NPSH_R"), "3 % down")
    return graph.finish(
        f"""A straight line joins the readings at {v.text("NPSH_high")} and {v.text("NPSH_low")} of
        NPSH. On that line, the head is 3 % down at {v.text("NPSH_R")}."""
    )


@solution_figure("lowest-trusted-flow", after="flow")
def _lowest_flow(v: Values) -> Sketch:
    graph = Graph(v.span("Flow", "Q", v.Q_full), v.span("δη/η", "r_η", 2 * v.r_η))
    others, flows = float(np.hypot(v.r_H, v.r_W)), np.geomspace(v.Q / 3, v.Q_full, 30)
    graph.hline(others, label="head and power alone")
    graph.line(flows, np.hypot(v.δQ / flows, others), EFFICIENCY, label="all three", at=0.05)
    graph.hline(v.r_η, INK, label=f"limit: {v.text('r_η')}")
    graph.line(v.Q, [0, v.r_η], INK, 1.2, dashed=True, label=v.text("Q"), at=0.1)
    graph.dot(v.Q, v.r_η, INK, 11)
    return graph.finish(
        f"""The relative uncertainty of the efficiency rises as the flow falls. It passes the limit of
        {v.text("r_η")} at {v.text("Q")}."""
    )
