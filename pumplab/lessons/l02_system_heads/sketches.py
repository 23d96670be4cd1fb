"""The sketches beside the exercises of lesson 2."""

import numpy as np

from pumplab.figures import sketch_parts as parts
from pumplab.figures.pen import Pen
from pumplab.figures.sketch_notes import dimension, height, leader, length, write
from pumplab.figures.sketches import Data, sketch
from pumplab.figures.style import DARK_METAL, INK, LIQUID, METAL, MOVING


def _straight_run(pen: Pen, given: Data, right: float, fill: str) -> None:
    """A long straight pipe at y = 100, with its flow, bore and length."""
    parts.pipe(pen, (30, 100), (right, 100), bore=30, fill=fill)
    parts.cut(pen, 250, 100, bore=30)
    parts.flow(pen, 50, 100)
    write(pen, 62, 100, f"Q = {given.flow}", side="right")
    dimension(pen, (right - 22, 85), (right - 22, 115))
    write(pen, right - 32, 100, f"D = {given.bore}", side="left")
    length(pen, 142, (30, 120), (right, 120), f"L = {given.length}")


def _gear(pen: Pen, x: float, y: float, radius: float, teeth: int) -> None:
    angle = (np.arange(4 * teeth) - 0.5) * np.pi / (2 * teeth)
    reach = radius + np.tile([3, 3, -3, -3], teeth)
    pen.shape(x + reach * np.cos(angle), y + reach * np.sin(angle), MOVING, INK, 1)
    pen.dot(x, y, INK, 6)


@sketch(
    "lube-oil-line",
    "Oil flows at {flow} to a gearbox, through {length} of straight tube of {bore} bore.",
    height=180,
)
def lube_oil(pen: Pen, given: Data, si: Data) -> None:
    _straight_run(pen, given, 390, parts.OIL)
    pen.rect(390, 56, 462, 144, METAL)
    _gear(pen, 426, 86, 21, 12)
    _gear(pen, 426, 121, 13, 8)
    write(pen, 426, 52, "gearbox", side="below")
    write(pen, 30, 74, "oil", f"ρ = {given.density}", f"μ = {given.viscosity}", side="below right")
    write(pen, 250, 70, "Re = ?", "h_{f} = ?", side="below")


@sketch(
    "cast-iron-main",
    "Water flows at {flow} through {length} of rough cast-iron pipe of {bore} bore.",
    height=180,
)
def water_main(pen: Pen, given: Data, si: Data) -> None:
    _straight_run(pen, given, 450, LIQUID)
    for joint in (200, 296):
        for wall in (80, 115):
            pen.rect(joint - 6, wall, joint + 6, wall + 5, METAL, INK, 1)
    leader(pen, (370, 84), (370, 62), "cast iron", f"ε = {given.roughness}", side="below")
    write(pen, 30, 74, "water", f"ν = {given.viscosity}", side="below right")
    write(pen, 240, 70, "Re = ?", "f = ?", "h_{f} = ?", side="below")


@sketch(
    "evaporator-feed",
    """A pump lifts juice from an open tank, whose surface is {source} below it, to a closed vessel
    at {pressure}, whose surface is {destination} above it.""",
    height=330,
)
def evaporator(pen: Pen, given: Data, si: Data) -> None:
    low, high = 92 - 9 * si.source, 196 + 3 * si.destination
    outlet = parts.pump_outlet(240, 125)
    parts.tank(pen, 20, 20, 160, 92, low)
    parts.pipe(pen, (135, 34), (135, 125), (240, 125))
    parts.pipe(pen, outlet, (outlet[0], 190))
    parts.tank(pen, 215, 188, 295, 255, high, closed=True)
    parts.gauge(pen, 255, 269, f"P_{{gauge}} = {given.pressure}", stem=20)
    parts.pump(pen, 240, 125)
    parts.flow(pen, 185, 125)
    parts.flow(pen, outlet[0], 170, 90)
    height(pen, 105, (105, low), (130, 125), f"Z = {given.source}", side="left")
    height(pen, 340, (262, 125), (297, high), f"z_{{d}} = {given.destination}")
    leader(pen, (155, 125), (130, 146), f"h_{{fs}} = {given.suction}", side="left")
    leader(pen, (outlet[0], 181), (200, 176), f"h_{{fd}} = {given.discharge}", side="left")
    write(pen, 240, 97, "H = ?", side="below")
    write(pen, 175, 38, f"juice, γ = {given.gamma}", side="right")
    write(pen, 15, 270, f"P_{{atm}} = {given.atmosphere}", side="right")


@sketch(
    "chilled-water-loop",
    """A closed loop. A pump in a basement sends water through a chiller, up {height} to the coil of
    an air handler, and down again. The loop has two globe valves.""",
    height=290,
)
def chilled_loop(pen: Pen, given: Data, si: Data) -> None:
    top = 195 + 2 * si.height
    parts.ground(pen, (10, 47), (470, 47))
    parts.pipe(pen, (150, 85), (345, 85), (345, top), (30, top), (30, 70), (150, 70))
    parts.pump(pen, 150, 70, "right")
    parts.exchanger(pen, 240, 74, 310, 96)
    parts.exchanger(pen, 150, top - 15, 220, top + 15)
    parts.valve(pen, 205, 85)
    parts.valve(pen, 90, top)
    parts.flow(pen, 345, 150, 90)
    parts.flow(pen, 30, 150, 270)
    height(pen, 378, (175, 70), (350, top), f"z_{{top}} = {given.height}")
    write(pen, 275, 100, "chiller", side="above")
    write(pen, 185, top + 18, "air handler's coil", side="above")
    pipe = f"L = {given.length}, f_{{F}} = {given.fanning}"
    size = f"D_{{o}} = {given.outside}, wall e = {given.wall}"
    write(pen, 188, top / 2 + 50, pipe, size, f"{given.elbows} elbows, two globe valves")
    write(pen, 124, 94, "H = ?", side="left")
    write(pen, 15, 20, f"Q = {given.flow}", side="right")
    write(pen, 465, 20, f"chiller and coil: h_{{e}} = {given.equipment}", side="left")


@sketch(
    "fire-nozzle",
    """A pump draws from a pond through a strainer, and feeds a hose that climbs to a nozzle
    {height} above the pond. The jet is {jet} across.""",
    height=280,
)
def fire_hose(pen: Pen, given: Data, si: Data) -> None:
    top = 125 + 2 * si.height
    foot = 213 + 85 * 31 / (top - 74)
    parts.water(pen, 10, 18, 115, 62)
    parts.ground(pen, (10, 20), (92, 20), (118, 74), (215, 74), (300, top), (470, top), bottom=10)
    hose = (150, 112), (foot, 112), (298, top + 7), (315, top + 7)
    parts.pipe(pen, (72, 42), (72, 97), (150, 97), *hose, (328, top + 22))
    parts.strainer(pen, 72, 42)
    parts.pump(pen, 150, 97, "right")
    parts.flow(pen, 100, 97)
    parts.nozzle(pen, 328, top + 22, 45, jet=55)
    height(pen, 375, (112, 62), (342, top + 35), f"Δz = {given.height}")
    write(pen, 385, top + 80, f"D_{{jet}} = {given.jet}", side="above")
    hose_data = f"L = {given.length}, D = {given.bore}", f"f = {given.darcy}, ΣK = {given.k}"
    leader(pen, (215, 112), (215, 196), *hose_data, side="above")
    duty = f"Q = {given.flow}", f"η = {given.efficiency}", "H = ?"
    write(pen, 130, 128, *duty, side="above")
    write(pen, 125, 34, f"water, ρ = {given.density}", side="right")
    write(pen, 35, 42, "pond")


@sketch(
    "mine-system-curve",
    "A pump at the bottom of a mine lifts water {static}, from a sump up the shaft to an open pond.",
    height=280,
)
def mine(pen: Pen, given: Data, si: Data) -> None:
    parts.water(pen, 275, 200, 425, 232)
    parts.ground(
        pen, (228, 240), (275, 240), (295, 205), (405, 205), (425, 240), (470, 240), bottom=10
    )
    parts.ground(pen, (10, 240), (170, 240), bottom=140)
    parts.water(pen, 20, 22, 110, 56)
    floor = (10, 70), (20, 70), (20, 24), (110, 24), (110, 70), (228, 70)
    parts.ground(pen, *floor, bottom=10)
    pen.line([10, 170, 170, np.nan, 228, 228], [140, 140, 240, np.nan, 240, 70], DARK_METAL, 1.5)
    outlet = parts.pump_outlet(185, 93)
    parts.pipe(pen, (85, 36), (85, 93), (185, 93))
    parts.pipe(pen, outlet, (outlet[0], 256), (330, 256), (330, 218))
    parts.pump(pen, 185, 93)
    parts.flow(pen, 130, 93)
    parts.flow(pen, outlet[0], 185, 90)
    height(pen, 252, (112, 56), (280, 232), f"H_{{static}} = {given.static}")
    write(pen, 20, 210, f"Q_{{1}} = {given.flow}", f"H_{{1}} = {given.head}", side="right")
    write(pen, 20, 166, f"Q_{{2}} = {given.wanted}", "H_{2} = ?", side="right")
    write(pen, 50, 39, "sump")
    write(pen, 372, 218, "pond")


@sketch(
    "force-main-bore",
    """A pump sends water from a sump through {length} of pipe to an open channel, {static} above
    the surface in the sump.""",
    height=250,
)
def force_main(pen: Pen, given: Data, si: Data) -> None:
    top = 140 + 2 * si.static
    parts.ground(pen, (96, 84), (190, 84), (330, top), (470, top), bottom=10)
    parts.sump(pen, 16, 16, 90, 84, 58)
    parts.sump(pen, 385, top - 34, 455, top + 4, top - 10)
    line = (130, 122), (195, 122), (325, top + 26), (430, top + 26), (430, top - 22)
    parts.pipe(pen, (66, 30), (66, 107), (130, 107), *line)
    parts.pump(pen, 130, 107, "right")
    parts.cut(pen, 260, top / 2 + 74, np.degrees(np.arctan2(top - 96, 130)))
    parts.flow(pen, 90, 107)
    parts.flow(pen, 365, top + 26)
    height(
        pen, 345, (98, 58), (378, top - 10), f"H_{{static}} = {given.static}", side="below right"
    )
    write(pen, 110, 142, f"Q = {given.flow}", f"H = {given.head}", side="above")
    write(
        pen, 255, top / 2 + 96, f"L = {given.length}", f"f = {given.darcy}", "D = ?", side="above"
    )
    write(pen, 420, top - 42, "channel", side="below")
    write(pen, 102, 32, "sump", side="right")
