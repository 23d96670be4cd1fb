"""Lesson 3: the chart on which an answer is drawn."""

from pumplab.figures.plots import Plot, drawn
from pumplab.figures.solutions import Values
from pumplab.figures.style import NPSH
from pumplab.lessons.shared_plots import axis


@drawn("laundry-npsh-curve", after="npsh_3")
def _laundry(v: Values) -> Plot:
    alt = "A chart of NPSH against flow. The pump's NPSH required rises from 5 ft to 21 ft."
    plot = Plot(v, axis("Flow", "gpm", 250), axis("NPSH", "ft", 50), alt, start=0.84)
    foot, flows = plot.y.factor, (0.0, v.Q_r, v.Q_3)
    plot.curve(lambda q: foot * (5 + 2.5 * (q / v.Q_r) ** 2), NPSH, "required", at=0.2, dashed=True)
    points = [plot.handle(str(n), q, f"NPSH_A{n}", NPSH) for n, q in enumerate(flows, 1)]
    plot.join("curve", NPSH, *points, label="available")
    return plot
