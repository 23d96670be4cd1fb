"""A chart on which the student draws the answer. One function gives it blank, and finished."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import Any, Literal, TypeAlias

import numpy as np

from pumplab.figures.graph import Graph, Span
from pumplab.figures.marks import Mark, Path
from pumplab.figures.sketches import Sketch
from pumplab.figures.solutions import FIGURE_INDEX, Values
from pumplab.figures.style import FAINT, GRAY, INK, METAL, SMALL
from pumplab.lesson_index import LessonIndex

Point: TypeAlias = tuple[str | float, str | float]
"""A coordinate is an SI float, or the symbol of a part, which the student must find."""

_WIDTH, _HEIGHT = 440, 380
_MOST_STEPS = 64  # On a phone, a step of a handle is then three pixels or more.


class Plot(Graph):
    """``alt`` says what the blank chart shows. Handles wait at the share ``start`` of its height.

    With ``square``, both axes have one scale, so that angles are true.
    """

    def __init__(
        self, v: Values, x: Span, y: Span, alt: str, start: float = 0.06, square: bool = False
    ) -> None:
        left, bottom, right, top = Graph(x, y, _WIDTH, _HEIGHT).box
        tall = (right - left) * (y.high - y.low) / (x.high - x.low) if square else top - bottom
        super().__init__(x, y, _WIDTH, round(_HEIGHT - (top - bottom) + tall))
        self._v, self._alt, self._square, self.start = v, " ".join(alt.split()), square, start
        self.steps = [_step(self.x), _step(self.x if square else self.y)]
        self.handles: list[dict[str, Any]] = []
        self.joins: list[dict[str, Any]] = []
        self._solved: list[Mark] = []
        self._answers: list[str] = []

    @contextmanager
    def solved(self) -> Iterator[None]:
        """What is drawn within this is left off the blank chart."""
        shared, self.marks = self.marks, self._solved
        yield
        self.marks = shared

    def handle(self, name: str, x: str | float, y: str | float, color: str) -> Point:
        """A point to place. If one coordinate is fixed, it slides along a line."""
        self.handles.append({"name": name, "at": (x, y), "color": color})
        texts = [self._v.text(each) for each in (x, y) if isinstance(each, str)]
        self._answers.append(f"Point {name} is at {' and '.join(texts)}.")
        across, up = self._true((x, y))
        with self.solved():
            if is_read := len(texts) == 2 and not self._square:
                self.reading(across, up, texts[0], texts[1], GRAY)
            is_short = is_read or (self._square and x == 0)  # The axis beside it gives the value.
            self.dot(
                across, up, color, 11, label=name if is_short else f"{name}: {', '.join(texts)}"
            )
        return x, y

    def join(
        self,
        shape: Literal["curve", "arcs", "line", "arrow"],
        color: str,
        *points: Point,
        label: str = "",
    ) -> None:
        """What the form draws through handles and fixed points. geometry.js has the shapes.

        The finished chart gets all but "arcs", which are only a sketch of the true curve.
        """
        self.joins.append({"shape": shape, "color": color, "points": points, "label": label})
        xs, ys = np.transpose([self._true(point) for point in points])
        with self.solved():
            if shape == "curve":
                mirrored = (np.r_[-xs[1], xs], np.r_[ys[1], ys]) if len(xs) == 2 else (xs, ys)
                self.curve(np.poly1d(np.polyfit(*mirrored, 2)), color, label, at=0.35)
            elif shape == "line":
                self.line(xs, ys, color, label=label, at=0.7)
            elif shape == "arrow":
                self.arrow(xs, ys, color, 2.5, label=label)

    def blank(self) -> Sketch:
        """The chart to draw on, ruled finely, with the line on which each handle slides."""
        given, self.marks = self.marks, [*self.marks]
        for handle in () if self._square else self.handles:
            (x, y), name = handle["at"], handle["name"]
            if not isinstance(x, str):
                self.line(x, self.y_range, GRAY, 1.2, dashed=True)
                self.text(x, self.y.high, name, INK, SMALL, offset=(10, -11), bold=True, halo=True)
            elif not isinstance(y, str):
                self.line(self.x_range, y, GRAY, 1.2, dashed=True)
                self.text(self.x.high, y, name, INK, SMALL, offset=(11, 0), bold=True)
        sketch, self.marks = self.finish(self._alt), given
        grid = [replace(m, color=METAL) if m.color == FAINT else m for m in self._grid]
        marks = [*self._fine_grid(), *grid, *sketch.marks[len(grid) :]]
        return replace(sketch, marks=marks)

    def finished(self) -> Sketch:
        """The right drawing, for the solution."""
        self.marks += self._solved
        return self.finish(" ".join([self._alt, *self._answers]))

    def _true(self, point: Point) -> list[float]:
        return [getattr(self._v, each) if isinstance(each, str) else each for each in point]

    def _fine_grid(self) -> Iterator[Path]:
        for way, (span, step) in enumerate(zip((self.x, self.y), self.steps, strict=True)):
            for at in np.arange(span.low, span.high, 2 * step * span.factor) if span.label else ():
                ends = (self.x_range, at) if way else (at, self.y_range)
                yield Path(self.points(*ends), FAINT, 0.7)


def _step(span: Span) -> float:
    """How far an arrow key moves a handle, in the unit of the axis."""
    first, second, *_ = span.ticks(_MOST_STEPS)
    return round(second - first, 12)


Describe: TypeAlias = Callable[[Values], Plot]

PLOT_INDEX: LessonIndex[Describe] = LessonIndex("plot", ["solution_figures_drawn"])


def drawn(id: str, after: str) -> Callable[[Describe], Describe]:
    """Register an exercise's chart. In the solution it follows the step named ``after``."""

    def register(describe: Describe) -> Describe:
        PLOT_INDEX.add(id, describe, describe.__module__)
        FIGURE_INDEX.add(id, (lambda v: describe(v).finished(), after), describe.__module__)
        return describe

    return register
