"""The plant in an exercise's sketch, at the sizes that suit one. All sizes are in pixels.

Later parts cover earlier ones. So draw tanks and ground, then pipes, then pumps and fittings.
A ``turn`` is the direction of flow, in degrees counterclockwise from the right.
"""

from collections.abc import Sequence
from typing import Literal, TypeAlias

import numpy as np

from pumplab.figures import plant
from pumplab.figures.pen import Pen, arc
from pumplab.figures.plant import tank as tank
from pumplab.figures.sketch_notes import Point, Side, write
from pumplab.figures.style import DARK_METAL, GROUND, INK, LIQUID, METAL, MOVING, PAPER, PUMP, tint

Facing: TypeAlias = Literal["up", "right", "left"]

OIL = tint(MOVING, 0.5)
"""The fill for oils, fuels and syrups."""

_RADIUS = 18


def ground(pen: Pen, *surface: Point, bottom: float | None = None) -> None:
    """Ground under a line of points, from left to right: down to ``bottom``, or else a strip."""
    x, y = zip(*surface, strict=True)
    if bottom is None:
        pen.shape([*x, *x[::-1]], [*y, *(top - 9 for top in y[::-1])], GROUND, None)
    else:
        pen.shape([*x, x[-1], x[0]], [*y, bottom, bottom], GROUND, None)
    pen.line(x, y, DARK_METAL, 1.5)


def surface(pen: Pen, left: float, right: float, level: float) -> None:
    """A free surface, with its triangle near the left end."""
    pen.line([left, right], level, PUMP, 1.5)
    pen.shape(left + np.array([16, 11, 21]), level + np.array([0, 8, 8]), PAPER, PUMP, 1)


def water(
    pen: Pen, left: float, bottom: float, right: float, level: float, fill: str = LIQUID
) -> None:
    """A pond, river or sea. Draw it before the ``ground``, whose banks then give it its shape."""
    pen.rect(left, bottom, right, level, fill, None)
    surface(pen, left, right, level)


def sump(
    pen: Pen, left: float, bottom: float, right: float, top: float, level: float, fill: str = LIQUID
) -> None:
    """An open concrete pit, basin or channel. These are its inner sizes; the wall is 6 thick."""
    water(pen, left, bottom, right, level, fill)
    x = [left, left, right, right, right + 6, right + 6, left - 6, left - 6]
    pen.shape(x, [top, bottom, bottom, top, top, bottom - 6, bottom - 6, top], METAL, INK, 1.2)


def drum(
    pen: Pen, left: float, bottom: float, right: float, top: float, level: float, fill: str = LIQUID
) -> None:
    """A pressure vessel that lies on its side, such as a boiler or a tank car."""
    half = (top - bottom) / 2
    angle = np.radians(np.linspace(-90, 90, 13))
    bulge, rise = 0.6 * half * (np.cos(angle) - 1), bottom + half * (1 + np.sin(angle))
    x, y = np.r_[right + bulge, left - bulge[::-1]], np.r_[rise, rise[::-1]]
    inset = -float(np.interp(level, rise, bulge))
    pen.shape(x, y, PAPER, None)
    wet = np.where(y > level, np.clip(x, left + inset, right - inset), x)
    pen.shape(wet, np.minimum(y, level), fill, None)
    surface(pen, left + inset, right - inset, level)
    pen.line([*x, *x[:2]], [*y, *y[:2]], INK, 2.5)


def pipe(pen: Pen, *points: Point, bore: float = 7, fill: str = LIQUID) -> None:
    """A run of pipe or hose through these points."""
    pipes(pen, points, bore=bore, fill=fill)


def pipes(pen: Pen, *runs: Sequence[Point], bore: float = 7, fill: str = LIQUID) -> None:
    """Runs of pipe that open into one another where they meet."""
    x, y = np.concatenate([[*run, (np.nan, np.nan)] for run in runs]).T
    plant.pipe(pen, x, y, bore, fill)


def flow(pen: Pen, x: float, y: float, turn: float = 0) -> None:
    """An arrowhead on a pipe. Without its notch, any of its corners could be taken for the tip."""
    pen.moved(x, y, turn=turn).shape([10, -8, -3.5, -8], [0, 7, 0, -7], PUMP, PAPER, 0.8)


def cut(pen: Pen, x: float, y: float, turn: float = 0, bore: float = 7) -> None:
    """A break in a pipe that is much longer than it is drawn."""
    part, reach = pen.moved(x, y, turn=turn), bore / 2 + 6
    part.shape([-6, 0, 6, 0], [-reach, -reach, reach, reach], PAPER, None)
    part.line([-6, 0, np.nan, 0, 6], [-reach, reach, np.nan, -reach, reach], INK, 1.3)


def valve(pen: Pen, x: float, y: float, turn: float = 0, shut: bool = False) -> None:
    """A hand valve, 18 long. It is filled in if it is shut."""
    plant.valve(pen, x, y, 9, turn, INK if shut else PAPER)


def check_valve(pen: Pen, x: float, y: float, turn: float = 0, shut: bool = False) -> None:
    """A check valve, 15 long. It is filled in if it is shut."""
    plant.check_valve(pen, x, y, 9, turn, INK if shut else PAPER)


def strainer(pen: Pen, x: float, y: float) -> None:
    """A strainer or foot valve, 14 high, under the end of a suction pipe."""
    pen.rect(x - 9, y - 14, x + 9, y, METAL, INK, 1.2)
    for bar in (-4.5, 0, 4.5):
        pen.line(x + bar, [y - 11, y - 3], INK, 1)


def nozzle(pen: Pen, x: float, y: float, turn: float = 0, jet: float = 50) -> None:
    """A nozzle, 18 long, on the end of a pipe, and its jet."""
    part = pen.moved(x, y, turn=turn)
    part.shape([18, 18 + jet, 18 + jet, 18], [2, 5, -5, -2], LIQUID, None)
    for spread in (-1, 0, 1):
        part.line([18, 18 + jet], [1.5 * spread, 5 * spread], PUMP, 1, dashed=True)
    part.shape([-2, 18, 18, -2], [6, 3, -3, -6], METAL, INK, 1.2)


def gauge(
    pen: Pen,
    x: float,
    y: float,
    *lines: str,
    side: Side = "above",
    stem: float = 26,
    turn: float = 90,
    needle: float = 0.5,
) -> Point:
    """A gauge tapped at (x, y), with its reading beside it. Returns the center of its dial.

    The dial, of radius 12, stands ``stem`` away in the direction ``turn``.
    """
    dial = x + stem * np.cos(np.radians(turn)), y + stem * np.sin(np.radians(turn))
    plant.gauge(pen, *dial, 12, needle, (x, y))
    write(pen, *dial, *lines, side=side, gap=17)
    return dial


def exchanger(pen: Pen, left: float, bottom: float, right: float, top: float) -> None:
    """A cooler, heater or coil: a box with a zigzag from its left side to its right."""
    pen.rect(left, bottom, right, top, PAPER)
    swing = np.array([0, 0, 1, -1, 1, -1, 0, 0]) * 0.3 * (top - bottom)
    pen.line(np.linspace(left, right, 8), (bottom + top) / 2 + swing, PUMP, 2)


def pump_outlet(x: float, y: float, facing: Facing = "up", radius: float = _RADIUS) -> Point:
    """Where the discharge pipe of a ``pump`` starts. Its suction pipe ends at (x, y)."""
    across, up = {"up": (0.81, 1.46), "right": (1.46, 0.81), "left": (-1.46, 0.81)}[facing]
    return x + across * radius, y + up * radius


def pump(
    pen: Pen, x: float, y: float, facing: Facing = "up", radius: float = _RADIUS, base: bool = True
) -> None:
    """A centrifugal pump seen along its shaft. Its base ends 1.3 radii, or 23, below (x, y)."""
    part = pen.moved(x, y, radius)
    if base:
        part.shape([-0.5, 0.5, 0.85, -0.85], [-0.5, -0.5, -1.3, -1.3], DARK_METAL)
    part = part.mirrored() if facing == "right" else part
    plant.pump(part.moved(0, 0, turn=0 if facing == "up" else 90), 0, 0, 1, base=False)


def motor(pen: Pen, x: float, y: float, turn: float = 0) -> None:
    """An electric motor, 32 thick, whose shaft starts at (x, y). It reaches 80 toward ``turn``."""
    part = pen.moved(x, y, turn=turn)
    part.rect(0, -2.5, 26, 2.5, MOVING, INK, 1)
    part.rect(9, -6, 17, 6, MOVING, INK, 1)
    part.rect(72, -13, 80, 13, DARK_METAL)
    part.rect(26, -16, 72, 16, METAL)
    for fin in (-9, -3, 3, 9):
        part.line([32, 66], fin, DARK_METAL, 1.5)


def pump_set(pen: Pen, x: float, y: float) -> None:
    """A pump and its motor, seen from the side, on a base that ends 32 below the shaft.

    The suction pipe comes from the left to (x, y), and the discharge pipe rises from there. The
    casing is 52 high. The coupling is at x + 43, and the motor runs from x + 56 to x + 110.
    """
    part = pen.moved(x, y)
    part.rect(-16, -32, 112, -26, DARK_METAL)
    part.rect(62, -26, 96, -14, DARK_METAL)
    part.rect(14, -26, 26, 0, DARK_METAL)
    motor(part, 30, 0)
    part.shape([8, 30, 30, 8], [12, 7, -7, -12], PUMP)
    part.shape([-8, -22, -22, -8], [12, 8, -8, -12], PUMP)
    part.rect(-6, 14, 6, 30, PUMP)
    across, up = arc(0, 0, 10, 0, 180)
    part.shape(np.r_[across[::3], -across[::3]], np.r_[up[::3] + 14, -up[::3] - 14], PUMP)
    part.rect(-26, -12, -22, 12, METAL, INK, 1.2)
    part.rect(-11, 30, 11, 34, METAL, INK, 1.2)


def in_series(
    pen: Pen, start: Point, places: Sequence[float], right: float, fill: str = LIQUID
) -> Point:
    """Pumps at the x of ``places``, 75 or more apart, on a line that runs to ``right``.

    Returns the end of the line, which is level with the pumps' outlets.
    """
    y, top = start[1], pump_outlet(0, start[1], "right")[1]
    run = [start, (places[0], y)]
    for x in places[1:]:
        run += [(run[-1][0], top), (x - 34, top), (x - 34, y), (x, y)]
    pipe(pen, *run, (places[-1], top), (right, top), fill=fill)
    for x in places:
        pump(pen, x, y, "right")
    return right, top


def in_parallel(
    pen: Pen,
    start: Point,
    levels: Sequence[float],
    end: Point,
    shut: Sequence[int] = (),
    fill: str = LIQUID,
) -> None:
    """Pumps at the y of ``levels``, 55 or more apart, each with a check valve.

    The headers stand 20 inside ``start`` and ``end``, which are 150 or more apart. The pumps are
    55 from ``start``. ``shut`` lists those whose check valves are shut, counted from 0.
    """
    left, x, right = start[0] + 20, start[0] + 55, end[0] - 20
    outlets = [pump_outlet(x, y, "right") for y in levels]
    runs = [[start, (left, start[1]), (left, y), (x, y)] for y in levels]
    runs += [[outlet, (right, outlet[1]), (right, end[1]), end] for outlet in outlets]
    pipes(pen, *runs, fill=fill)
    for index, (y, outlet) in enumerate(zip(levels, outlets, strict=True)):
        pump(pen, x, y, "right", base=False)
        check_valve(pen, outlet[0] + 22, outlet[1], shut=index in shut)
