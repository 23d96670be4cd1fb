"""The sketches beside the exercises of lesson 8."""

from collections.abc import Sequence

import numpy as np

from pumplab.figures import sketch_parts as parts
from pumplab.figures.pen import Pen, arc
from pumplab.figures.sketch_notes import height, leader, length, write
from pumplab.figures.sketches import Data, sketch
from pumplab.figures.style import DARK_METAL, FAINT, GRAY, INK, LIQUID, METAL, MOVING, PAPER, PUMP
from pumplab.lessons.l07_operating_point.sketched_plant import pumped, wheels


def _compare(pen: Pen, top: float, one: Sequence[str], other: Sequence[str]) -> None:
    """Two columns of data, under x = 120 and x = 360."""
    write(pen, 120, top, *one, side="below")
    write(pen, 360, top, *other, side="below")


def _turning_pump(pen: Pen, x: float, y: float, radius: float = 32, fill: str = LIQUID) -> None:
    outlet = parts.pump_outlet(x, y, radius=radius)
    parts.pipe(pen, outlet, (outlet[0], outlet[1] + 28), bore=0.4 * radius, fill=fill)
    parts.flow(pen, outlet[0], outlet[1] + 15, 90)
    parts.pump(pen, x, y, radius=radius)
    pen.arrow(*arc(x, y, radius + 8, 115, 205), INK, 1.5)


def _slowed(pen: Pen, y: float, fill: str = LIQUID) -> None:
    """One pump twice, with its shaft at ``y``: before and after it is slowed."""
    for x in (120, 360):
        _turning_pump(pen, x, y, fill=fill)
    pen.arrow([200, 280], y, GRAY)
    write(pen, 240, y + 8, "slowed", side="above")


def _curve(given: Data) -> str:
    return f"H = {given.shutoff} − {given.drop} × (Q / {given.design})²"


@sketch(
    "chart-and-speed",
    "One pump is drawn twice: at {rated}, where it gives {flow} at {head}, and slowed to {speed}.",
    height=235,
)
def slowed_pump(pen: Pen, given: Data, si: Data) -> None:
    _slowed(pen, 150)
    duty = f"N = {given.rated}", f"Q = {given.flow}", f"H = {given.head}"
    power = f"Ẇ_{{hyd}} = {given.power}", f"η = {given.efficiency}"
    asked = "Q_{new} = ?", "H_{new} = ?", "Ẇ_{hyd,new} = ?"
    _compare(pen, 100, [*duty, *power], [f"N_{{new}} = {given.speed}", *asked])


@sketch(
    "sugar-mill-part-speed",
    """A juice pump is drawn twice: at {rated}, where its efficiency curve is known, and slowed to
    {speed}, where it moves {flow} against {head}.""",
    height=235,
)
def juice_pump(pen: Pen, given: Data, si: Data) -> None:
    _slowed(pen, 150, parts.OIL)
    full = f"N = {given.rated}", f"η_{{max}} = {given.peak}"
    slow = f"N_{{new}} = {given.speed}", f"Q = {given.flow}", f"H = {given.head}"
    formula = "η = η_{max} x (2 − x)", f"x = Q / ({given.best})"
    _compare(pen, 100, [*full, *formula], [*slow, "η = ?", "Ẇ_{shaft} = ?"])
    write(pen, 255, 210, f"juice, ρ = {given.density}")


@sketch(
    "bottling-line-export",
    """A pump draws from a bottle washer's bath and sprays the water back into the bottles, from
    nozzles level with the bath. It turns at {rated} where it is built, and {speed} where it is sold.""",
    height=270,
)
def bottle_washer(pen: Pen, given: Data, si: Data) -> None:
    pen.rect(200, 112, 440, 256, PAPER, INK, 2.5)
    parts.tank(pen, 200, 112, 440, 190, 179)
    pen.line([180, 460], 236, DARK_METAL, 5)
    half, up = np.array([3, 3, 10, 10]), np.array([192, 204, 214, 242])
    for x in range(280, 420, 32):
        pen.shape(np.r_[x - half, x + half[::-1]], np.r_[up, up[::-1]], FAINT, INK, 1.2)
        parts.nozzle(pen.moved(x, 168, 0.6), 0, 0, 90, jet=75)
    pumped(pen, [(203, 122), (100, 122)], 164, 420, facing="up")
    pen.line(420, [157, 171], INK, 2.5)
    parts.flow(pen, 160, 164)
    parts.flow(pen, 160, 122, 180)
    write(pen, 95, 215, "spray loop with", "no static head")
    built = f"N = {given.rated}", f"Ẇ_{{shaft}} = {given.power}", f"NPSH_{{R}} = {given.required}"
    sold = f"N_{{new}} = {given.speed}", "Ẇ_{shaft,new} = ?", "NPSH_{R,new} = ?"
    _compare(pen, 84, ["on 50 Hz mains", *built], ["on 60 Hz mains", *sold])


@sketch(
    "hotel-booster-speed",
    """A booster pump at the foot of a hotel feeds a tank on the roof, against a static head of
    {static}. The speed that gives {flow} is to be found.""",
    width=520,
    height=320,
)
def hotel(pen: Pen, given: Data, si: Data) -> None:
    parts.ground(pen, (10, 62), (510, 62))
    pen.rect(380, 62, 500, 240, FAINT)
    for y in range(80, 230, 27):
        pen.line([394, 414, np.nan, 430, 450, np.nan, 466, 486], y + 4, DARK_METAL, 11)
    parts.tank(pen, 405, 242, 480, 290, 276)
    parts.tank(pen, 15, 64, 90, 125, 112)
    pumped(pen, [(87, 85), (220, 85)], 362, 304, 450, 256)
    parts.flow(pen, 362, 150, 90)
    height(pen, 110, (92, 112), (403, 276), f"H_{{static}} = {given.static}")
    loss = f"friction: {given.friction} × (Q / {given.design})²"
    write(pen, 350, 245, loss, side="left")
    write(pen, 350, 140, f"Q = {given.flow}", side="left")
    write(pen, 200, 114, "N_{new} = ?", "N_{min} = ?", side="above")
    write(pen, 220, 46, f"at N = {given.rated}:", _curve(given), side="below")


def _impeller(pen: Pen, x: float, y: float, radius: float) -> None:
    part, reach = pen.moved(x, y, radius), np.r_[np.linspace(0.3, 1, 7), np.nan]
    blades = np.radians(np.arange(0, 360, 60))[:, None] - 1.4 * reach
    part.circle(0, 0, 1, MOVING)
    part.line((reach * np.cos(blades)).ravel(), (reach * np.sin(blades)).ravel(), INK, 2)
    part.circle(0, 0, 0.3, LIQUID, INK, 1)
    part.circle(0, 0, 0.12, DARK_METAL, INK, 1)


@sketch(
    "tank-farm-trim",
    """A pump sends diesel from a storage tank through a valve to a truck at a loading rack. Above it
    is its impeller, {diameter} across, with a dashed circle where it will be trimmed, not to scale.""",
    width=520,
    height=330,
)
def loading_rack(pen: Pen, given: Data, si: Data) -> None:
    parts.ground(pen, (10, 42), (510, 42))
    parts.tank(pen, 15, 44, 110, 140, 115, closed=True, fill=parts.OIL)
    parts.drum(pen, 345, 64, 465, 110, 88, parts.OIL)
    pen.rect(345, 56, 470, 64, DARK_METAL)
    pen.shape([470, 470, 492, 506, 506], [56, 102, 102, 80, 56], METAL)
    pen.shape([477, 477, 489, 497], [82, 96, 96, 82], PAPER, INK, 1)
    wheels(pen, 42, 365, 387, 488)
    pumped(pen, [(107, 65), (170, 65)], 320, 140, 410, 100, fill=parts.OIL)
    parts.valve(pen, 255, 79.6)
    parts.flow(pen, 365, 140)
    write(pen, 60, 80, "diesel")
    write(pen, 255, 98, "valve open", side="above")
    needs = "the rack needs", f"Q = {given.flow}", f"H_{{sys}} = {given.head}"
    write(pen, 400, 155, *needs, side="above")
    write(pen, 12, 17, f"before the trim: {_curve(given)}", side="right")
    pen.line([171, 184], [88, 178], GRAY, 1)
    _impeller(pen, 190, 228, 50)
    pen.line(*arc(190, 228, 35, 0, 360), PUMP, 2, dashed=True)
    length(pen, 294, (140, 228), (240, 228), f"D = {given.diameter}")
    leader(pen, (220, 246), (262, 262), "D_{new} = ?", "(not to scale)")


def _propeller_pump(pen: Pen, x: float, y: float, size: float, diameter: str) -> None:
    """An upright pump whose bell mouth is at (x, y), and whose impeller is 2 · ``size`` across."""
    part = pen.moved(x, y, size)
    parts.water(pen, x - 2.6 * size - 20, y - 34, x + 2.6 * size + 20, y + 1.7 * size)
    outer, inner = arc(1.3, 2.2, 2.4, 180, 90), arc(1.3, 2.2, 0.2, 90, 180)
    across = np.r_[-1.5, -1.1, outer[0], 2.4, 2.4, inner[0], 1.1, 1.5]
    up, outlet = np.r_[0, 0.5, outer[1], 4.6, 2.4, inner[1], 0.5, 0], np.argmax(across) + 1
    part.shape(across, up, LIQUID, None)
    part.line(np.insert(across, outlet, np.nan), np.insert(up, outlet, np.nan), INK, 2.5)
    part.rect(-0.08, 1, 0.08, 4.8, MOVING, INK, 1)
    part.shape([-1, -1, 1, 1], [0.7, 1.3, 0.7, 1.3], MOVING)
    part.circle(0, 1, 0.28, MOVING)
    part.rect(-0.6, 4.7, 0.6, 5.5, METAL)
    parts.flow(pen, x + 1.6 * size, y + 3.5 * size)
    length(pen, y - 9, (x - size, y + size), (x + size, y + size), diameter, side="below")


@sketch(
    "polder-pump-model",
    """Two upright drainage pumps of the same shape, not to scale: a model with an impeller {small}
    across, and the real pump with one {large} across.""",
    height=300,
)
def polder(pen: Pen, given: Data, si: Data) -> None:
    _propeller_pump(pen, 120, 140, 14, f"D = {given.small}")
    _propeller_pump(pen, 360, 140, 27, f"D_{{real}} = {given.large}")
    model = f"N = {given.tested}", f"Q = {given.flow}", f"H = {given.head}"
    real = f"N_{{real}} = {given.speed}", "Q_{real} = ?", "H_{real} = ?", "Ẇ_{shaft,real} = ?"
    _compare(
        pen, 100, ["the model", *model, f"Ẇ_{{shaft}} = {given.power}"], ["the real pump", *real]
    )
    write(pen, 12, 282, "not to scale", side="right")


@sketch(
    "desalination-stages",
    """A pump with a row of impellers on one shaft delivers {flow} at {head}. Only the first and the
    last are drawn, with a break between them, because their number is to be found.""",
    height=250,
)
def multistage(pen: Pen, given: Data, si: Data) -> None:
    pen.rect(60, 62, 430, 70, DARK_METAL)
    for left in (85, 285, 372):
        pen.rect(left, 70, left + 30, 112, DARK_METAL)
    pen.rect(70, 80, 330, 170, METAL)
    parts.pipes(pen, [(92, 150), (92, 215)], [(308, 150), (308, 215)], bore=14)
    pen.rect(80, 88, 320, 162, LIQUID, None)
    pen.rect(62, 121, 340, 129, MOVING, INK, 1)
    for x in (138, 268):
        part = pen.moved(x, 125)
        for side in (-1, 1):
            back, front = np.array([4, 7, 15, 32, 32, 4]), np.array([15, 19, 32, 32, 22, 19])
            part.shape([-18, -4, 5, 5, 10, 10], side * back, MOVING, INK, 1)
            part.shape([-18, -6, -2, -6, -9, -18], side * front, MOVING, INK, 1)
            part.rect(18, side * 13, 23, side * 37, METAL, INK, 1)
    jag, y = np.array([0, 0, -6, 6, 0, 0]), np.array([56, 110, 118, 132, 140, 178])
    pen.shape(np.r_[178 + jag, 232 + jag[::-1]], np.r_[y, y[::-1]], PAPER, None)
    pen.line(np.r_[178 + jag, np.nan, 232 + jag], np.r_[y, np.nan, y], INK, 1.2)
    pen.dot([194, 205, 216], 125, INK, 4)
    parts.motor(pen, 334, 125)
    parts.flow(pen, 92, 195, -90)
    parts.flow(pen, 308, 195, 90)
    write(pen, 92, 222, f"Q = {given.flow}", side="above")
    write(pen, 308, 222, f"H = {given.head}", side="above")
    write(pen, 410, 150, f"N = {given.speed}", side="above")
    each = f"each stage: N_{{s}} at least {given.least}"
    length(pen, 50, (120, 60), (290, 60), "number of stages n = ?", each, side="below")


@sketch(
    "hatchery-similar-pump",
    """Two impellers of the same shape, not to scale. The maker's design is {diameter} across and turns
    at {rated}. The size and speed of the other, for {new_flow} at {new_head}, are to be found.""",
    height=250,
)
def similar_impellers(pen: Pen, given: Data, si: Data) -> None:
    for x, radius, name in ((120, 38, f"D = {given.diameter}"), (360, 54, "D_{new} = ?")):
        _impeller(pen, x, 148, radius)
        length(pen, 162 + radius, (x - radius, 148), (x + radius, 148), name)
    pen.arrow([190, 275], 148, GRAY)
    write(pen, 232, 156, "same shape", side="above")
    write(pen, 232, 140, "not to scale", side="below")
    known = f"N = {given.rated}", f"Q = {given.flow}", f"H = {given.head}"
    new = "N_{new} = ?", f"Q_{{new}} = {given.new_flow}", f"H_{{new}} = {given.new_head}"
    _compare(pen, 84, ["the maker's design", *known], ["for the hatchery", *new])
