import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import brentq

import pumplab as pl

G = 9.80665
SIZES = {"outer_radius": "150 mm", "outer_width": "12 mm", "outer_angle": "30 deg"}
INLET = {"inner_radius": "60 mm", "inner_width": "30 mm", "inner_angle": "26 deg"}


def wheel(**changes):
    return pl.Impeller(**(SIZES | INLET | changes))


def test_the_documented_torque():
    omega, inner, outer = (pl.quantity(text) for text in ("1800 rpm", "1 in", "6 in"))
    edges = {"inner_radius": inner, "inner_swirl": inner * omega}
    edges |= {"outer_radius": outer, "outer_swirl": outer * omega}
    torque = pl.euler_torque("100 gpm", pl.Liquid("1.94 slug/ft^3"), **edges)
    assert torque.m_as("N m") == pytest.approx(26.85, rel=5e-4)
    head = (60 * math.pi * 0.0254) ** 2 * 35 / G
    assert pl.euler_head(omega, **edges).m_as("m") == pytest.approx(head)


def test_a_published_design_flow_head_and_power(published):
    case, answers = published("course-euler")
    impeller = pl.Impeller(
        case["r2"],
        case["width"],
        case["beta2"],
        inner_radius=case["r1"],
        inner_width=case["width"],
        inner_angle=case["beta1"],
    )
    flow = impeller.shock_free_flow(case["speed"])
    found = {
        "flow": flow,
        "head": impeller.ideal_head(flow, case["speed"]),
        "power": impeller.power(flow, case["speed"], pl.Liquid(case["density"])),
    }
    for name, value in found.items():
        assert value.m == pytest.approx(pl.quantity(answers[name]).m_as(value.units), rel=2e-3)


def test_published_blade_angles_for_a_duty(published):
    case, answers = published("cengel-14-6")
    duty = case["flow"], case["speed"]

    def made(degrees):
        inlet = {"inner_radius": case["r1"], "inner_width": case["b1"]}
        return pl.Impeller(case["r2"], case["b2"], f"{degrees} deg", **inlet)

    angle = brentq(lambda b: (made(b).ideal_head(*duty) - pl.quantity(case["head"])).m, 14, 60)
    found = {
        "beta1": made(angle).inlet_triangle(*duty).relative_angle,
        "beta2": made(angle).outer_angle,
        "power": made(angle).power(*duty, pl.Liquid(case["density"])),
    }
    for name, value in found.items():
        assert value.m == pytest.approx(pl.quantity(answers[name]).m_as(value.units), rel=2e-3)


@pytest.mark.parametrize(("angle", "swirls"), [(45, [30, 25]), (90, [30, 30]), (135, [30, 35])])
def test_backward_radial_and_forward_blades(angle, swirls):
    flows = pl.quantity([0, 5 * math.pi * 0.3 * 0.012], "m3/s")  # u_r of 0 and 5 m/s
    heads = wheel(outer_angle=f"{angle} deg").ideal_head(flows, "200 rad/s")
    assert heads.m_as("m") == pytest.approx(30 * np.array(swirls) / G)


@pytest.mark.filterwarnings("ignore:.*Wiesner")
@given(st.floats(20, 160), st.floats(0.001, 0.05), st.integers(4, 12))
def test_head_torque_and_power_agree_with_the_energy_in_the_triangles(angle, flow, blades):
    impeller = wheel(outer_angle=f"{angle} deg", blades=blades)
    duty, brine = (f"{flow} m3/s", "200 rad/s"), pl.Liquid("1200 kg/m^3")
    work = sum(
        sign * (at.absolute.m**2 + at.blade_speed.m**2 - at.relative.m**2) / 2
        for sign, at in ((1, impeller.outlet_triangle(*duty)), (-1, impeller.inlet_triangle(*duty)))
    )
    assert impeller.head_with_slip(*duty).m == pytest.approx(work / G)
    assert impeller.power(*duty, brine).m_as("W") == pytest.approx(1200 * flow * work)
    assert impeller.torque(*duty, brine).m == pytest.approx(1200 * flow * work / 200)


def test_the_liquid_follows_the_blades_unless_it_slips():
    duty = wheel().shock_free_flow("1450 rpm"), "1450 rpm"
    assert wheel().inlet_triangle(*duty).relative_angle.m == pytest.approx(26)
    assert wheel().outlet_triangle(*duty).relative_angle.m == pytest.approx(30)
    assert wheel(blades=6).outlet_triangle(*duty).relative_angle.m < 20
    assert wheel(blades=6).ideal_head(*duty) == wheel().head_with_slip(*duty)


def test_slip_factors():
    assert wheel(blades=6).slip_factor.m == pytest.approx(1 - 0.70711 / 3.5051, rel=1e-4)
    # Short blades: the limit of r1/r2 is exp(-0.68) = 0.5066, and 0.8 is 0.5946 of the way to 1.
    short = wheel(blades=6, inner_radius="120 mm")
    assert short.slip_factor.m == pytest.approx(0.7983 * (1 - 0.5946**3), rel=1e-3)
    chosen = wheel(blades=6, slip_factor="90 %")
    assert chosen.head_with_slip(0, "200 rad/s").m == pytest.approx(0.9 * 900 / G)


@pytest.mark.parametrize("speed", ["1500 rpm", "25 rev/s", "1500 1/min", "157.0796 rad/s"])
def test_a_shaft_speed_counts_revolutions(speed):
    assert wheel().ideal_head(0, speed).m == pytest.approx((math.pi * 0.3 * 25) ** 2 / G)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"outer_angle": 30}, "outer_angle needs a unit"),
        ({"outer_angle": "0 deg"}, "from the tangent"),
        ({"outer_angle": "180 deg"}, "from the tangent"),
        ({"inner_angle": "26 rad"}, "inner_angle is"),
        ({"outer_width": "-1 mm"}, "outer_width must be greater than zero"),
        ({"inner_radius": "200 mm"}, "swapped"),
        ({"inner_radius": "15 cm"}, "room for the blades"),
        ({"blades": 5.5}, "whole number"),
        ({"blades": True}, "whole number"),
        ({"slip_factor": 80}, "cannot exceed 1"),
    ],
)
def test_impossible_impellers_are_refused(changes, message):
    with pytest.raises(pl.PumplabError, match=message):
        wheel(**changes)


def swirling(**more):
    return {"outer_radius": "0.1 m", "outer_swirl": pl.quantity([1, 2], "m/s")} | more


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: wheel().ideal_head(0, 1450), "speed needs a unit"),
        (lambda: wheel().ideal_head("-1 L/s", "1450 rpm"), "zero or more"),
        # 2π × 0.15 × 0.012 m² × 22.78 m/s × tan 30° is 535 m³/h.
        (lambda: wheel().ideal_head("600 m3/h", "1450 rpm"), "zero at 535 m³/h"),
        (lambda: wheel().power(0, "1450 rpm", "water"), "liquid must be"),
        (lambda: pl.Impeller(**SIZES).inlet_triangle(0, "1450 rpm"), "inner_width="),
        (lambda: wheel(inner_angle=None).shock_free_flow("1450 rpm"), "inner_angle="),
        (lambda: wheel(inner_angle="90 deg").shock_free_flow("1450 rpm"), "below 90°"),
        (lambda: pl.euler_head("1450 rpm", **swirling(inner_swirl="1 m/s")), "inner_radius="),
        (lambda: pl.euler_head("1450 rpm", **swirling(inner_radius="1 m")), "swapped"),
        (
            lambda: pl.euler_torque(pl.quantity([1, 2, 3], "L/s"), pl.water(), **swirling()),
            "differ",
        ),
    ],
)
def test_impossible_questions_are_refused(call, message):
    with pytest.raises(pl.PumplabError, match=message):
        call()


def test_the_head_falls_to_zero_and_no_further():
    """With β₂ = 45°, the swirl is gone when u_r = σU: Q = 2π × 0.15 × 0.012 × 0.8 × 15."""
    slipping, most = wheel(outer_angle="45 deg", slip_factor=0.8), 0.0432 * math.pi
    assert slipping.head_with_slip(f"{most} m3/s", "100 rad/s").m == pytest.approx(0, abs=1e-9)
    with pytest.raises(pl.PumplabError, match="zero at 489 m³/h"):
        slipping.head_with_slip("0.2 m3/s", "100 rad/s")
