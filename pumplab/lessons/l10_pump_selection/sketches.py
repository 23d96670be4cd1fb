"""The sketches beside the exercises of lesson 10."""

import numpy as np

from pumplab.figures import sketch_parts as parts
from pumplab.figures.pen import Pen
from pumplab.figures.sketch_notes import axes, leader, write
from pumplab.figures.sketches import Data, sketch
from pumplab.figures.style import DARK_METAL, FAINT, GRAY, INK, LIQUID, POWER
from pumplab.lessons.l07_operating_point.sketched_plant import pumped, wheels


def _piped_set(pen: Pen, x: float, y: float, fill: str = LIQUID) -> None:
    """A ``pump_set`` with a short pipe on each side."""
    parts.pipes(pen, [(x - 70, y), (x, y)], [(x, y), (x, y + 70)], fill=fill)
    parts.pump_set(pen, x, y)
    parts.flow(pen, x - 48, y)
    parts.flow(pen, x, y + 54, 90)


@sketch(
    "efficiency-premium",
    """Two pumps with the same kind of motor are offered for {flow} at {head}. One is {worse}
    efficient, and the other {better}.""",
    height=215,
)
def two_bids(pen: Pen, given: Data, si: Data) -> None:
    for x, bid, efficiency in ((85, 1, given.worse), (325, 2, given.better)):
        _piped_set(pen, x, 100)
        write(pen, x, 62, f"pump {bid}", f"η_{{{bid}}} = {efficiency}", side="below")
        write(pen, x + 88, 122, f"η_{{m}} = {given.motor}", side="above")
    write(pen, 240, 195, f"either pump: Q = {given.flow}, H = {given.head}, γ = {given.gamma}")


@sketch(
    "coolant-bypass",
    """A pump sends coolant from a tank to the machines, which take {flow} at {head}. A bypass with a
    valve leads the rest of its flow back to the tank.""",
    height=300,
)
def bypass(pen: Pen, given: Data, si: Data) -> None:
    parts.tank(pen, 20, 62, 150, 135, 115)
    pumped(pen, [(147, 80), (235, 80)], 130, facing="up")
    loop = (249.6, 115), (249.6, 250), (40, 250), (40, 140)
    parts.pipes(pen, loop, [(249.6, 175), (115, 175), (115, 140)])
    pen.rect(90, 230, 190, 270, FAINT)
    write(pen, 140, 250, "machines")
    parts.valve(pen, 205, 175)
    for x, y, turn in ((249.6, 140, 90), (249.6, 215, 90), (150, 175, 180), (40, 200, -90)):
        parts.flow(pen, x, y, turn)
    write(pen, 150, 194, "bypass: Q_{b} = ?", side="above")
    write(pen, 265, 225, f"Q_{{m}} = {given.flow}", f"H = {given.head}", side="right")
    write(pen, 270, 85, f"η = {given.efficiency}", "Ẇ_{shaft} = ?", side="right")
    write(pen, 85, 88, f"γ = {given.gamma}")
    write(pen, 250, 30, f"H = {given.shutoff} − {given.drop} × (Q / {given.rated})²")


@sketch(
    "hospital-booster-drive",
    """One booster pump delivers {flow} in two ways: at {speed} with its valve partly closed, and with
    the valve open and a drive that slows its motor.""",
    width=520,
    height=310,
)
def throttle_or_drive(pen: Pen, given: Data, si: Data) -> None:
    for x, state in ((82, "partly closed"), (322, "open")):
        parts.pipe(pen, (x, 180), (x, 245))
        _piped_set(pen, x, 130)
        parts.valve(pen, x, 218, 90)
        write(pen, x + 14, 218, state, side="right")
        write(pen, x + 88, 92, f"η_{{m}} = {given.motor}", side="below")
    pen.line([405, 405, 440], [146, 180, 180], INK, 2)
    pen.rect(440, 165, 500, 195, FAINT)
    write(pen, 470, 180, "drive")
    write(pen, 462, 200, f"η_{{d}} = {given.drive}", given.cost, side="above")
    write(pen, 66, 92, f"η_{{1}} = {given.throttled}", f"N_{{1}} = {given.speed}", side="below")
    write(pen, 312, 92, f"η_{{2}} = {given.slowed}", "N_{2} = ?", side="below")
    write(pen, 82, 252, "throttled", f"Q = {given.flow}", side="above")
    write(pen, 322, 252, "slowed", f"Q = {given.flow}", side="above")
    square = f"× (Q / {given.rated})²"
    pump = f"pump at N_{{1}}: H = {given.shutoff} − {given.drop} {square}"
    write(pen, 260, 26, pump, f"system: H_{{sys}} = {given.static} + {given.friction} {square}")


@sketch(
    "select-a-pump",
    """A pump of {size} with its motor. On the chart its {impeller} impeller gives {flow} at {head}, and
    the plant needs at least {wanted}.""",
    height=205,
)
def selected_pump(pen: Pen, given: Data, si: Data) -> None:
    _piped_set(pen, 210, 85)
    suction = f"NPSH_{{A}} = {given.available}", f"γ = {given.gamma}"
    write(pen, 130, 85, *suction, side="left")
    needs = "the plant needs", f"Q_{{w}} = {given.wanted}", f"H = {given.head}"
    write(pen, 195, 165, *needs, side="left")
    chart = f"Q_{{c}} = {given.flow}", f"η = {given.efficiency}", f"NPSH_{{R}} = {given.required}"
    write(pen, 335, 85, "on the chart:", *chart, side="right")
    write(pen, 225, 46, given.size, f"{given.impeller} impeller, 3500 rpm", side="below")
    leader(pen, (253, 90), (268, 140), "Ẇ_{shaft} = ?")


@sketch(
    "caustic-unloading-motor",
    """A pump draws caustic soda from a rail car, and its motor is to be chosen. A curve, not to scale,
    shows the power on water rising past {power} at the duty, to the end of the curve at {flow}.""",
    width=520,
    height=310,
)
def rail_car(pen: Pen, given: Data, si: Data) -> None:
    parts.ground(pen, (10, 62), (235, 62), (250, 22), (510, 22), bottom=8)
    pen.rect(100, 148, 130, 168, DARK_METAL)
    pen.rect(18, 78, 212, 88, DARK_METAL)
    wheels(pen, 62, 38, 60, 170, 192)
    parts.pipe(pen, (115, 92), (115, 54), (300, 54))
    parts.drum(pen, 20, 88, 210, 158, 140)
    _piped_set(pen, 340, 54)
    write(pen, 120, 114, "caustic soda", f"ρ = {given.density}")
    write(pen, 430, 78, "Ẇ_{shaft,max} = ?", "Ẇ_{motor} = ?", side="above")
    axes(pen, 250, 175, 490, 280, "Q", "Ẇ_{shaft} on water")
    along = np.linspace(0, 1, 11)
    power = 192 + 105 * along - 25 * along**2
    pen.line(250 + 150 * along, power, POWER, 2.5)
    pen.dot([325, 400], power[[5, 10]], POWER, 8)
    write(pen, 315, 224, f"Ẇ_{{shaft,duty}} = {given.power}", side="below right")
    end = f"Q = {given.flow}", f"H = {given.head}", f"η = {given.efficiency}"
    write(pen, 410, 266, "at the end:", *end, side="right")
    write(pen, 370, 170, "not to scale", side="below")


@sketch(
    "fuel-oil-derating",
    """One pump at {speed} is drawn twice: on water, where its best point is {flow} at {head}, and on a
    fuel oil of {viscosity}, where its best point is to be found.""",
    height=235,
)
def water_and_oil(pen: Pen, given: Data, si: Data) -> None:
    _piped_set(pen, 85, 125)
    _piped_set(pen, 335, 125, parts.OIL)
    pen.arrow([212, 250], 125, GRAY)
    write(pen, 100, 190, "water", f"N = {given.speed}", side="right")
    write(pen, 350, 190, "fuel oil", f"ν = {given.viscosity}", f"ρ = {given.density}", side="right")
    water = f"Q = {given.flow}", f"H = {given.head}", f"η = {given.efficiency}"
    write(pen, 125, 84, "best point:", *water, side="below")
    write(pen, 375, 84, "best point:", "Q_{oil} = ?", "η_{oil} = ?", "Ẇ_{shaft} = ?", side="below")
