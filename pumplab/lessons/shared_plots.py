"""The charts that the drawn exercises of several lessons share."""

from pumplab.figures.graph import Span
from pumplab.figures.plots import Plot
from pumplab.figures.solutions import Values
from pumplab.figures.style import GRAY, PUMP, SYSTEM
from pumplab.practice.stating.measures import unit


def axis(label: str, shown: str, high: float, low: float = 0) -> Span:
    """An axis whose ends are in the unit ``shown``. They are the same for every seed."""
    size = unit(shown).factor
    return Span(label, shown, size, low * size, high * size)


def system_handles(plot: Plot, middle: float, last: float, label: str = "system") -> Plot:
    """A system curve through A at no flow, and B and C at these flows."""
    flows = zip("ABC", (0.0, middle, last), strict=True)
    points = [plot.handle(name, flow, f"H_{name}", SYSTEM) for name, flow in flows]
    plot.join("curve", SYSTEM, *points, label=label)
    return plot


def moved_pump(
    v: Values, x: Span, y: Span, dot: tuple[float, float], names: str, labels: tuple[str, str]
) -> Plot:
    """A pump's curve with a dot on it, and handles for where its two known points go."""
    (flow, head), first, second = dot, names[0], names[1]
    alt = f"""A chart of head against flow. The curve marked {labels[0]} falls from
        {v.text("H_0")} at no flow, through the dot that the statement gives."""
    plot = Plot(v, x, y, alt)
    plot.curve(lambda q: v.H_0 - (v.H_0 - head) * (q / flow) ** 2, GRAY, labels[0], at=0.8, width=2)
    plot.dot(flow, head, GRAY, 10)
    start = plot.handle(first, 0.0, f"H_{first}", PUMP)
    moved = plot.handle(second, f"Q_{second}", f"H_{second}", PUMP)
    plot.join("curve", PUMP, start, moved, label=labels[1])
    with plot.solved():
        plot.arrow([flow, getattr(v, f"Q_{second}")], [head, getattr(v, f"H_{second}")], GRAY, 1.5)
    return plot
