"""A small chart that goes straight to SVG, as a sketch does, for one student's own numbers."""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from pumplab.figures.labels import Room
from pumplab.figures.marks import Path, Points, Text
from pumplab.figures.sketches import PixelPen, Sketch
from pumplab.figures.style import FAINT, GRAY, INK, SMALL
from pumplab.units import Floats, figures, raised_tens


class Span(NamedTuple):
    """An axis whose ends are in SI. ``factor`` is the size of the ``unit`` in which it is marked."""

    label: str
    unit: str
    factor: float
    low: float
    high: float
    log: bool = False

    def ticks(self, most: int) -> list[float]:
        """Round numbers in its unit that take in both ends.

        >>> Span("", "L/s", 1e-3, 0, 0.0111).ticks(6)
        [0, 2, 4, 6, 8, 10, 12]
        """
        low, high = (float(f"{end / self.factor:.9g}") for end in (self.low, self.high))
        if self.log:
            steps: tuple[float, ...] = (1, 1.5, 2, 3, 4, 5, 6, 8) if high / low < 8 else (1, 2, 5)
            steps = steps if high / low < 300 else (1,)
            marks = [step * 10.0**n for n in range(-12, 13) for step in steps]
            first, last = max(x for x in marks if x <= low), min(x for x in marks if x >= high)
            return [x for x in marks if first <= x <= last]
        tens = 10 ** math.floor(math.log10((high - low) / most))
        step = next(n * tens for n in (1, 2, 5, 10, 20) if (high - low) / (n * tens) <= most)
        first, last = math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9)
        return [round(n * step, 12) for n in range(first, last + 1)]

    def share(self, values: Floats) -> Floats:
        """How far along it these values lie, from 0 to 1."""
        if self.log:
            return np.log(np.divide(values, self.low)) / math.log(self.high / self.low)
        return np.subtract(values, self.low) / (self.high - self.low)


class Drawing(PixelPen):
    """A sheet in pixels on which a ``label=`` finds its own place, within ``box``."""

    def __init__(self, width: int, height: int) -> None:
        super().__init__()
        self.width, self.height = width, height
        self.box = (2.0, 2.0, width - 2.0, height - 2.0)

    def label(self, x: float, y: float, text: str, color: str = INK, size: float = SMALL) -> None:
        self._label_along(self.points(x, y), text, color, 0)

    def _label_along(self, points: Points, label: str, color: str, at: float) -> None:
        fine = np.linspace(0, len(points) - 1, 1 if len(points) == 1 else 41)
        spots = np.array([np.interp(fine, range(len(points)), axis) for axis in points.T]).T
        spots = spots[((spots >= self.box[:2]) & (spots <= self.box[2:])).all(axis=1)]
        order = np.abs(np.arange(len(spots)) - at * (len(spots) - 1)).argsort(kind="stable")
        if len(spots):
            self.marks.append(Text(spots[order], label, color, SMALL, halo=True, floating=True))

    def finish(self, alt: str) -> Sketch:
        """The picture. ``alt`` says what it shows, with the numbers that matter."""
        marks = [
            replace(mark, offset=(round(mark.offset[0]), round(mark.offset[1])))
            if isinstance(mark, Text)
            else mark
            for mark in Room(self.box, self.pixels).arrange(self.marks)
        ]
        return Sketch(marks, " ".join(alt.split()), self.width, self.height)


class Graph(Drawing):
    """A pen that takes SI floats. Its axes reach to round numbers, and lines stop at their ends.

    An axis with no label has no numbers either.
    """

    def __init__(self, x: Span, y: Span, width: int = 480, height: int = 300) -> None:
        super().__init__(width, height)
        across, up = x.ticks(7), y.ticks(6)
        if x.label:
            x = x._replace(low=across[0] * x.factor, high=across[-1] * x.factor)
        self.x, self.y = x, y._replace(low=up[0] * y.factor, high=up[-1] * y.factor)
        margin = 16.0 + 9 * max(len(_figure(tick, y.log)) for tick in up)
        spare = max(26.0, 5.0 * len(_figure(across[-1], x.log))) if x.label else 26.0
        self.box = left, bottom, right, top = margin, 46.0, width - spare, height - 32.0
        self._grid: list[Path] = []
        for tick in across if x.label else ():
            self._rule([tick * x.factor] * 2, self.y_range)
            self.text(
                tick * x.factor,
                self.y.low,
                _figure(tick, x.log),
                INK,
                SMALL,
                va="top",
                offset=(0, -8),
            )
        for tick in up:
            self._rule(self.x_range, [tick * y.factor] * 2)
            self.text(
                x.low, tick * y.factor, _figure(tick, y.log), INK, SMALL, ha="right", offset=(-6, 0)
            )
        self._grid.append(Path(np.array([[left, top], [left, bottom], [right, bottom]]), GRAY, 1.2))
        if x.label:
            self.marks.append(Text(np.array([[(left + right) / 2, 12]]), _title(x), INK, SMALL))
        self.marks.append(Text(np.array([[6, height - 12]]), _title(y), INK, SMALL, ha="left"))

    @property
    def x_range(self) -> tuple[float, float]:
        return self.x.low, self.x.high

    @property
    def y_range(self) -> tuple[float, float]:
        return self.y.low, self.y.high

    def points(self, x: Floats, y: Floats) -> Points:
        shares = super().points(self.x.share(x), self.y.share(y))
        return np.asarray(self.box[:2] + shares * np.subtract(self.box[2:], self.box[:2]))

    def curve(
        self,
        function: Callable[[float], float],
        color: str,
        label: str | None = None,
        *,
        at: float = 0.85,
        between: tuple[float, float] | None = None,
        dashed: bool = False,
        width: float = 3,
    ) -> None:
        """A function of x, across the chart or ``between`` two values. NaN leaves a gap."""
        xs = (np.geomspace if self.x.log else np.linspace)(*(between or self.x_range), 25)
        ys = np.array([function(x) for x in xs.tolist()])
        self.line(xs, ys, color, width, dashed=dashed, label=label, at=at)

    def reading(
        self, x: float, y: float, x_text: str = "", y_text: str = "", color: str = INK
    ) -> None:
        """A point, with the dashed lines by which it is read from the axes, and a text on each."""
        self.line([x, x], [y, self.y.low], color, 1.2, dashed=True, label=x_text, at=0.9)
        self.line([x, self.x.low], [y, y], color, 1.2, dashed=True, label=y_text, at=0.85)
        self.dot(x, y, color, 11)

    def finish(self, alt: str) -> Sketch:
        for mark in self.marks:
            if isinstance(mark, Path) and mark.fill is None:
                mark.points = np.array([*self._inside(mark.points)]).reshape(-1, 2)
        sketch = super().finish(alt)
        return replace(sketch, marks=[*self._grid, *sketch.marks])

    def _rule(self, x: Floats, y: Floats) -> None:
        self._grid.append(Path(self.points(x, y), FAINT, 1))

    def _inside(self, points: Points) -> Iterator[Points]:
        """A line without what lies beyond the axes. A row of NaN lifts the pen."""
        low, high, last = np.subtract(self.box[:2], 0.01), np.add(self.box[2:], 0.01), None
        for start, end in pairwise(points):
            step = np.where(end == start, 1e-9, end - start)
            ends = np.sort([(low - start) / step, (high - start) / step], axis=0)
            enter, leave = np.max([0, *ends[0]]), np.min([1, *ends[1]])
            if enter < leave:
                if last is None or not np.allclose(last, start + enter * step):
                    yield from (np.full(2, np.nan), start + enter * step)
                yield (last := start + leave * step)


def _figure(tick: float, log: bool) -> str:
    text = f"{tick:.0e}" if log and tick >= 1e3 else figures(tick)
    return raised_tens(text).removeprefix("1 × ")


def _title(span: Span) -> str:
    return f"{span.label} ({span.unit})" if span.unit and span.label else span.label
