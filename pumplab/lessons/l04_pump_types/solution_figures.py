"""Lesson 4: the figures in the solutions."""

from pumplab.figures.graph import Graph
from pumplab.figures.sketches import Sketch
from pumplab.figures.solutions import Values, solution_figure, stack
from pumplab.figures.style import GRAY, HEIGHT, LOSS, POWER, PUMP, SMALL, tint


@solution_figure("press-gear-pump-test", after="efficiency")
def _press(v: Values) -> Sketch:
    bars = [
        ("shaft", v.Ẇ_shaft, POWER),
        ("friction", v.Q_swept * v.ΔP - v.Ẇ_shaft, LOSS),
        ("slip flow\n× ΔP", -v.Q_slip * v.ΔP, LOSS),
        ("delivered\nflow × ΔP", None, PUMP),
    ]
    return stack(v, "Ẇ_hyd", "Power", bars).finish(
        f"""The shaft supplies {v.text("Ẇ_shaft")}. Friction and slip each waste a part, and the
        delivered oil gets {v.text("Ẇ_hyd")}."""
    )


@solution_figure("syrup-lobe-pump", after="flow")
def _syrup(v: Values) -> Sketch:
    across = v.span("Pressure rise", "ΔP_2", 1.3 * v.ΔP_2)
    graph = Graph(across, v.span("Flow", "Q_2", 1.1 * v.Q_swept_1))
    for duty in "12":
        swept, rise, flow = (getattr(v, f"{name}_{duty}") for name in ("Q_swept", "ΔP", "Q"))
        speed = v.text(f"N_{duty}")
        graph.line(graph.x_range, swept, GRAY, 1.2, dashed=True, label=f"swept at {speed}", at=0.85)
        graph.line([0, rise], [swept, flow], PUMP, 3)
        graph.line(rise, [swept, flow], LOSS, 3, label="slip" * (duty == "2"), at=0.5)
        graph.dot(rise, flow, PUMP, 9)
        graph.label(rise, flow, v.text(f"Q_{duty}"), PUMP)
    return graph.finish(
        f"""At each speed, slip takes more of the swept flow as the pressure rises. The two
        sloping lines are parallel, and end at {v.text("Q_1")} and {v.text("Q_2")}."""
    )


@solution_figure("hill-farm-ram", after="flow")
def _ram(v: Values) -> Sketch:
    graph = Graph(v.span("Flow", "Q", v.Q_in), v.span("Height above the ram", "H", 1.05 * v.H))
    for flow, head, color, words in (
        ("Q_in", "H_in", HEIGHT, "falls"),
        ("Q", "H", PUMP, "is lifted"),
    ):
        right, top = getattr(v, flow), getattr(v, head)
        graph.rect(0, 0, right, top, tint(color, 0.35), color, alpha=0.8)
        graph.label(right, top, f"{v.text(flow)} {words} {v.text(head)}", color)
    words = f"Each area stands for a power.\nThe tall one is {v.text('η')} of the wide one."
    graph.text(0.6 * graph.x.high, 0.55 * v.H, words, size=SMALL, halo=True)
    return graph.finish(
        f"""The area of each rectangle, flow times height, stands for a power. The delivery (tall) has
        {v.text("η")} of the area of the supply (wide)."""
    )
