"""For a solution: the part of a maker's chart around one reading."""

import numpy as np

from pumplab.figures.catalog_charts import Contour, efficiency_contours, power_lines
from pumplab.figures.graph import Graph
from pumplab.figures.marks import Points, Text
from pumplab.figures.solutions import Values
from pumplab.figures.style import EFFICIENCY, INK, POWER, PUMP, SMALL
from pumplab.modeled.families import Family
from pumplab.motors import motors
from pumplab.units import show
from pumplab.units.kinds import using_units


def _either_side(lines: list[Contour], value: float) -> list[Contour]:
    """The lines of the next level below a value, and of the next above."""
    levels = [level for level, *_ in lines]
    below = max((level for level in levels if level <= value), default=None)
    above = min((level for level in levels if level > value), default=None)
    return [line for line in lines if line[0] in (below, above)]


def _nearest(graph: Graph, line: Points, point: Points) -> float:
    """How far along the visible part of a line it comes nearest to a point, from 0 to 1."""
    seen = line[((line >= graph.box[:2]) & (line <= graph.box[2:])).all(axis=1)]
    return float(np.hypot(*(seen - point).T).argmin() / (len(seen) - 1)) if len(seen) > 1 else 0.5


def chart_reading(
    v: Values, size: Family, flow: str = "Q", head: str = "H", efficiency: str = "", power: str = ""
) -> Graph:
    """The impellers' curves around a point, which is marked. The texts are symbols of the exercise.

    With an ``efficiency`` or a shaft ``power`` on water, the lines on either side of it are drawn.
    """
    q, h = getattr(v, flow), getattr(v, head)
    reach = 0.17 * size.head(0.0, size.largest)
    across = v.span("Flow", flow, q + 0.3 * size.best[0], max(0, q - 0.3 * size.best[0]))
    graph = Graph(across, v.span("Head", head, h + reach, h - reach), height=360)
    with using_units("US" if across.unit == "gpm" else "SI"):
        series, names = motors(), [show(diameter, "diameter") for diameter in size.impellers]
    words = f"● {v.text(flow)}, {v.text(head)}"
    if power:
        rating = getattr(v, power) / series.watts
        for level, flows, heads in _either_side(power_lines(size, series), rating):
            graph.line(flows, heads, POWER, 1.8, dashed=True, label=f"{level:g} {series.unit}")
    if efficiency:
        percent = 100 * getattr(v, efficiency)
        for level, flows, heads in _either_side(efficiency_contours(size), percent):
            at = _nearest(graph, graph.points(flows, heads), graph.points(q, h))
            graph.line(flows, heads, EFFICIENCY, 1.6, label=f"{level} %", at=at)
        words += f", η ≈ {v.text(efficiency)}"
    for diameter, name in zip(size.impellers, names, strict=True):
        if abs(size.head(q, diameter) - h) < 1.2 * reach:
            flows = np.linspace(graph.x.low, min(graph.x.high, size.runout(diameter)), 20)
            graph.line(flows, size.head(flows, diameter), PUMP, 2.5, label=name, at=0.05)
    graph.reading(q, h)
    above = np.array([[graph.box[2], graph.height - 12]])  # Among the lines it would have no room.
    graph.marks.append(Text(above, words, INK, SMALL, ha="right"))
    return graph
