"""The sketches beside the exercises of lesson 5. No velocity triangle is to scale."""

import math

from pumplab.figures import sketch_parts as parts
from pumplab.figures.machine_parts import joined, polar
from pumplab.figures.pen import Pen, arc
from pumplab.figures.sketch_notes import height, leader, length, write
from pumplab.figures.sketches import Data, sketch
from pumplab.figures.style import DARK_METAL, GRAY, INK, LIQUID, MOVING, PAPER, PUMP
from pumplab.lessons.l05_euler_equation import impeller as wheel

_RADIUS = 80
_EYE = wheel.EYE * _RADIUS
_ANGLE = 42
"""The blade angle in the triangles, in degrees. It is steeper than any that is asked for."""


def _impeller(pen: Pen, angle: float = math.radians(28), count: int = 6) -> None:
    """An impeller seen along its shaft, which is at the pen's origin."""
    wheel.disk(pen, _RADIUS)
    wheel.blades(pen, wheel.blade_line(_RADIUS, angle), count, 4)


def _size(pen: Pen, left: float, right: float, *lines: str) -> None:
    """A diameter or a radius, under the impeller."""
    length(pen, -_RADIUS - 14, (left, 0), (right, 0))
    write(pen, (left + right) / 2, -_RADIUS - 22, *lines, side="below")


def _outlet_angle(pen: Pen, angle: float) -> None:
    """The angle between the tangent and the blade whose tip is at the top."""
    tip, degrees = pen.moved(0, _RADIUS), 180 - math.degrees(angle)
    tip.line(*joined((-70, 0), (0, 0), polar(70, degrees)), INK, 1)
    tip.line(*arc(0, 0, 54, degrees, 180), INK, 1.2)
    write(tip, -70, 13, "β_{2}", side="left")


def _section(pen: Pen, width: str, inlet: bool = False) -> None:
    """The impeller cut along its shaft, with the width of the blades at one of their edges."""
    pen.rect(-32, -_EYE + 4, 8, _EYE - 4, LIQUID, None)
    for side in (1, -1):
        eye, inner, rim = side * (_EYE - 4), side * _EYE, side * _RADIUS
        pen.shape([-22, -9, 9, 9], [eye, rim, rim, eye], LIQUID, None)
        pen.line([-21, 9], inner, GRAY, 1)
        for color, thickness in ((INK, 6.0), (MOVING, 3.5)):
            pen.line(
                [-32, -23, -10, math.nan, 10, 10], [eye, eye, rim, 0, rim, 0], color, thickness
            )
        pen.arrow([-44, -10], side * 13, PUMP, 1.5)
        pen.arrow([-3, 0], [side * 46, side * 72], PUMP, 1.5)
    pen.rect(10, -6, 32, 6, DARK_METAL)
    top = _RADIUS + 14
    if inlet:
        pen.arrow([-19, 7], _EYE, INK, 1, both=True)
        leader(pen, (-6, _EYE), (30, 52), width)
        return
    for x in (-8, 8):
        pen.line(x, [_RADIUS, top + 6], GRAY, 1)
        pen.arrow([3 * x, x], top, INK, 1)
    write(pen, 0, top + 8, width, side="above")


def _triangle(pen: Pen, base: float, swirl: float, up: float) -> None:
    """Blade speed, relative velocity and the liquid's velocity, over a piece of blade."""
    corner = pen.moved(base, 0)
    corner.moved(0, 0, turn=180 - _ANGLE).line([0, 64], 0, MOVING, 9)
    corner.line(*arc(0, 0, 30, 180 - _ANGLE, 180), INK, 1.2)
    pen.arrow([0, base], 0, wheel.BLADE, 2.2)
    pen.arrow([base, swirl], [0, up], wheel.RELATIVE, 2.2)
    pen.arrow([0, swirl], [0, up], wheel.LIQUID, 2.6)
    write(pen, 0.25 * base + 0.75 * swirl + 3, 0.75 * up + 2, "u_{rel}", side="above right")


def _outlet_triangle(pen: Pen, swirl: str, angle: str, tip: str = "U_{2}", slip: float = 0) -> None:
    up = 76
    foot = 190 - up / math.tan(math.radians(_ANGLE)) - slip
    pen.line(foot, [0, up], INK, 1, dashed=True)
    _triangle(pen, 190, foot, up)
    write(pen, foot / 2 - 4, up / 2 + 2, "u_{2}", side="above left")
    write(pen, foot + 4, 16, "u_{r2}", side="right")
    leader(pen, (162, 11), (162, -12), angle, side="below")
    write(pen, 55, -8, tip, side="below")
    length(pen, up + 16, (0, 4), (foot, up), swirl)
    write(pen, 95, -48, "at the outlet, not to scale")


@sketch(
    "slurry-tip-speed",
    """An impeller of {diameter} diameter turns clockwise at {speed}. An arrow along the tangent at
    a blade's tip shows the tip speed, whose limit is {limit}.""",
    width=380,
    height=240,
)
def slurry_impeller(pen: Pen, given: Data, si: Data) -> None:
    pen = pen.moved(105, 130)
    _impeller(pen, count=5)
    _size(pen, -_RADIUS, _RADIUS, f"D = {given.diameter}")
    pen.arrow([0, 120], _RADIUS, wheel.BLADE, 2.5)
    write(pen, 128, _RADIUS, "U_{2} = ?", f"U_{{max}} = {given.limit}", side="right")
    leader(pen, (0, 0), (125, -20), f"N = {given.speed}", "N_{max} = ?")


@sketch(
    "impeller-torque",
    """An impeller turns at {speed}. Water enters its blades at a radius of {inner} and leaves at
    {outer}. At each radius, an arrow along the tangent shows the swirl.""",
    height=250,
)
def torque(pen: Pen, given: Data, si: Data) -> None:
    pen = pen.moved(200, 135)
    wheel.disk(pen, _RADIUS)
    wheel.blades(pen, wheel.blade_line(_RADIUS, math.pi / 2, math.pi / 2), 6, 4)
    _size(pen, 0, _RADIUS, f"r_{{2}} = {given.outer}")
    height(pen, -100, (0, 0), (0, _EYE), f"r_{{1}} = {given.inner}", side="left")
    for radius in (_EYE, _RADIUS):
        pen.arrow([0, 2 * radius], radius, wheel.LIQUID, 3)
    write(pen, 166, _RADIUS, "u_{θ2} = r_{2}ω", side="right")
    write(pen, 84, _EYE, "u_{θ1} = r_{1}ω", side="right")
    leader(pen, (0, 0), (131, -10), f"N = {given.speed}", "T = ?")
    write(pen, 134, -66, f"Q = {given.flow}", f"ρ = {given.density}", side="right")
    write(pen, -190, -108, "not to scale", side="right")


@sketch(
    "unprimed-pump",
    """A pump full of air spins at {speed}, with its outlet open. Its suction hose hangs in water,
    which rises in the hose by a height that is to be found.""",
    height=270,
)
def unprimed(pen: Pen, given: Data, si: Data) -> None:
    parts.ground(pen, (206, 130), (470, 130), bottom=10)
    parts.sump(pen, 20, 16, 200, 130, 70)
    outlet = parts.pump_outlet(270, 169, radius=30)
    parts.pipe(pen, (150, 36), (150, 169), (270, 169), bore=12, fill=PAPER)
    parts.pipe(pen, outlet, (outlet[0], 240), bore=12, fill=PAPER)
    pen.rect(144, 35, 156, 102, LIQUID, None)
    pen.line([144, 156], 102, PUMP, 1.5)
    parts.pump(pen, 270, 169, radius=30)
    pen.circle(270, 169, 21, PAPER, INK, 1)
    wheel.blades(pen.moved(270, 169).mirrored(), wheel.blade_line(19, 0.6), width=0.5)
    pen.circle(270, 169, 6, MOVING, INK, 1)
    height(pen, 122, (122, 70), (142, 102), "Δz = ?", side="left")
    leader(pen, (190, 169), (170, 205), f"ρ_{{air}} = {given.air}", side="left")
    pump = f"D = {given.diameter}", f"N = {given.speed}", f"H is {given.share} of U_{{2}}²/g"
    write(pen, 320, 180, *pump, "H = ?", side="right")
    write(pen, outlet[0], 254, "open to the air")
    leader(pen, (180, 45), (225, 45), f"ρ_{{water}} = {given.water}")
    write(pen, 460, 24, "not to scale", side="left")


def _three_views(pen: Pen, angle: float, width: str, inlet: bool = False) -> tuple[Pen, Pen]:
    """Draws an impeller and its section. Returns the pens for that impeller and for a triangle."""
    face = pen.moved(98, 165)
    _impeller(face, angle)
    _section(pen.moved(240, 165), width, inlet)
    if not inlet:
        _outlet_angle(face, angle)
    return face, pen.moved(305, 145)


@sketch(
    "cooling-tower-impeller",
    """An impeller of radius {radius} with backward blades, its section with an outlet width of
    {width}, and the outlet velocity triangle, with the blade at {angle} from the tangent.""",
    width=520,
    height=300,
)
def cooling_tower(pen: Pen, given: Data, si: Data) -> None:
    face, triangle = _three_views(pen, si.angle, f"b_{{2}} = {given.width}")
    _size(face, 0, _RADIUS, f"r_{{2}} = {given.radius}")
    _outlet_triangle(triangle, "u_{θ2} = ?", f"β_{{2}} = {given.angle}")
    write(pen, 14, 20, f"N = {given.speed}, Q = {given.flow}, γ = {given.gamma}", side="right")
    write(pen, 400, 58, "H = ?", "Ẇ_{hyd} = ?")


@sketch(
    "waterworks-shock-free",
    """An impeller whose blades start at a radius of {radius}, its section with an inlet width of
    {width}, and the inlet velocity triangle, with the blade at {angle} from the tangent.""",
    width=520,
    height=262,
)
def shock_free(pen: Pen, given: Data, si: Data) -> None:
    face, triangle = _three_views(pen, si.angle, f"b_{{1}} = {given.width}", inlet=True)
    _size(face, 0, _EYE, f"r_{{1}} = {given.radius}")
    triangle = triangle.moved(75, -15)
    _triangle(triangle, 110, 0, 110 * math.tan(math.radians(_ANGLE)))
    write(triangle, -8, 45, "u_{r1}", side="left")
    write(triangle, 25, -8, "U_{1}", side="below")
    leader(triangle, (82, 11), (90, -12), f"β_{{1}} = {given.angle}", side="below")
    write(triangle, 40, -48, "at the inlet, not to scale")
    write(pen, 14, 20, f"N = {given.speed}, no swirl at the inlet", side="right")
    write(pen, 420, 50, "Q = ?")


@sketch(
    "brine-blade-angle",
    """An impeller of {diameter} diameter, its section with an outlet width of {width}, and the
    outlet velocity triangle. The blade angle, from the tangent, is to be found.""",
    width=520,
    height=305,
)
def blade_angle(pen: Pen, given: Data, si: Data) -> None:
    face, triangle = _three_views(pen, math.radians(_ANGLE), f"b_{{2}} = {given.width}")
    _size(face, -_RADIUS, _RADIUS, f"D = {given.diameter}")
    _outlet_triangle(triangle, "u_{θ2}", "β_{2} = ?")
    duty = f"N = {given.speed}, Q = {given.flow}, H = {given.head}, ρ = {given.density}"
    write(pen, 14, 20, duty, side="right")
    write(pen, 400, 56, "T = ?")


@sketch(
    "test-stand-slip",
    """An impeller with {blades} blades at {angle} from the tangent, and its outlet velocity
    triangle. With slip, the relative velocity leans farther back than the blade.""",
    height=270,
)
def slip(pen: Pen, given: Data, si: Data) -> None:
    face = pen.moved(108, 135)
    _impeller(face, si.angle, round(si.blades))
    _outlet_angle(face, si.angle)
    write(face, 0, -_RADIUS - 20, f"n = {given.blades} blades")
    tip = f"U_{{2}} = {given.tip}"
    _outlet_triangle(pen.moved(250, 135), "u_{θ2}", f"β_{{2}} = {given.angle}", tip, slip=36)
    measured = f"u_{{r2}} = {given.radial}", f"H_{{test}} = {given.measured}"
    write(pen, 414, 176, "blade", side="right")
    write(pen, 255, 42, *measured, side="right")
    write(pen, 395, 42, "H = ?", "η_{h} = ?", side="right")
