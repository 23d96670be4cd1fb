"""Lesson 5: the figures in the solutions."""

import math

from pumplab.figures.graph import Graph
from pumplab.figures.sketches import Sketch
from pumplab.figures.solutions import Triangles, Values, solution_figure
from pumplab.figures.style import DANGER, PUMP, SMALL, VELOCITY


@solution_figure("slurry-tip-speed", after="highest_speed")
def _slurry(v: Values) -> Sketch:
    across = v.span("Shaft speed", "N", 1.15 * v.N_max)
    graph = Graph(across, v.span("Tip speed", "U_2", 1.15 * v.U_max))
    graph.curve(lambda n: v.U_2 * n / v.N, PUMP, "U_{2} = r_{2}ω", at=0.25)
    graph.reading(v.N, v.U_2, v.text("N"), f"now: {v.text('U_2')}")
    graph.reading(v.N_max, v.U_max, v.text("N_max"), f"limit: {v.text('U_max')}", DANGER)
    return graph.finish(
        f"The tip speed is in proportion to the shaft speed, and meets its limit at {v.text('N_max')}."
    )


@solution_figure("impeller-torque", after="torque")
def _torque(v: Values) -> Sketch:
    def carried(radius: float) -> float:
        return v.ṁ * v.ω * radius**2

    enters, leaves = carried(v.r_1), carried(v.r_2)
    up = v.span("Angular momentum carried each second", "T", 1.15 * leaves)
    graph = Graph(v.span("Radius", "r_2", 1.3 * v.r_2), up)
    graph.curve(carried, VELOCITY, "ṁωr²", at=0.7, between=(v.r_1, v.r_2))
    graph.line([v.r_1, v.r_2], enters, VELOCITY, 1.2, dashed=True)
    graph.arrow(v.r_2, [enters, leaves], PUMP, both=True, label=f"T = {v.text('T')}")
    graph.dot(v.r_1, enters, size=9)
    words = f"in: {v.text('T', enters)}"
    graph.text(v.r_2, enters, words, size=SMALL, ha="right", va="bottom", offset=(-8, 3))
    graph.dot(v.r_2, leaves, size=9, label=f"out: {v.text('T', leaves)}")
    return graph.finish(
        f"""Water that turns with the blades carries an angular momentum of ṁωr² each second. The
        torque of {v.text("T")} is what goes out, less what comes in."""
    )


@solution_figure("cooling-tower-impeller", after="swirl")
@solution_figure("brine-blade-angle", after="angle")
def _outlet(v: Values) -> Sketch:
    return Triangles.of(v, ("At the outlet, to scale", "U_2 u_θ2 u_r2 β_2")).finish(
        f"""At the outlet, the relative velocity points backward, at {v.text("β_2")} from the tangent. So
        the swirl, {v.text("u_θ2")}, is less than the tip speed, {v.text("U_2")}."""
    )


@solution_figure("waterworks-shock-free", after="radial_velocity")
def _inlet(v: Values) -> Sketch:
    return Triangles.of(v, ("At the inlet, to scale", "U_1 0 u_r1 β_1")).finish(
        f"""The inlet triangle has a right angle between the blade speed and the radial velocity of
        {v.text("u_r1")}. Its third side lies along the blade, at {v.text("β_1")}."""
    )


@solution_figure("test-stand-slip", after="swirl")
def _slip(v: Values) -> Sketch:
    ideal = v.U_2 - v.u_r2 / math.tan(v.β_2)
    blade, radial, lost = v.named("U_2"), v.named("u_r2"), v.text("u_θ2", ideal - v.u_θ2)
    sheet = Triangles((v.U_2, ideal, v.u_r2), (v.U_2, v.u_θ2, v.u_r2))
    swirl = f"ideal swirl: {v.text('u_θ2', ideal)}"
    sheet.draw(0, "If the water followed the blades", blade, swirl, radial, v.named("β_2"))
    sheet.draw(1, f"With slip: {lost} less swirl", blade, v.named("u_θ2"), radial, "")
    return sheet.finish(
        f"Both triangles have the same tip speed and radial velocity. Slip takes {lost} off the swirl."
    )
