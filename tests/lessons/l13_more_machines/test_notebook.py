"""The numbers in the prose of lesson 13, by plain arithmetic or by the library."""

from math import atan, degrees, pi, radians, sin, sqrt, tan

import pytest

import pumplab as pl

G = 9.80665
WATER = pl.Liquid("1000 kg/m^3", vapor_pressure="2.34 kPa")


@pytest.fixture(scope="module")
def says(prose):
    return prose("13_more_machines")


def piston_plant(level="-3 m", suction="7 m"):
    pipes = [pl.Pipe(length, "75 mm", darcy=0.04) for length in (suction, "12 m")]
    return pl.System(WATER, pl.Tank(level), pl.Tank("10 m"), *pipes, WATER.pressure("10.3 m"))


def test_the_piston_pump(says):
    pump, plant = pl.PistonPump("125 mm", "300 mm", "30 rpm"), piston_plant()
    ratio = (125 / 75) ** 2
    peak = ratio * pi * 0.15
    h_a, h_f = 7 / G * peak * pi, 0.04 * 7 / 0.075 * peak**2 / (2 * G)
    for written, value in {
        "2.778": ratio,
        "1.309": peak,
        "2.94": h_a,
        "0.33": h_f,
        "5.03": h_a * 12 / 7,
        "0.56": h_f * 12 / 7,
        "31": 1000 * 7 * pi * 0.075**2 / 4,
        "1.841 L/s": pump.swept_flow,
        "245 W": pump.indicated_power(plant),
        "38 rpm": pump.highest_speed(plant, "2.5 m"),
        "56": 30 * sqrt(17.8 / (h_a * 12 / 7)),
        "56 rpm": pump.highest_speed(plant, "2.5 m", side="discharge"),
        "0.419": h_a / 7,
        "0.417": peak / pi,
        "0.028": h_f * 6 / 7 / pi**2,
        "98": 30 * sqrt(4.8 / (h_a / 7 + h_f * 6 / 7 / pi**2)),
        "8.2": h_a * (50 / 30) ** 2,
        "7 m": plant.npsh_available(pump.at_speed("50 rpm").swept_flow),
    }.items():
        says(written, value)
    for side, row in ("suction", "4.36 6.97 10.24"), ("discharge", "25.33 20.86 15.27"):
        heads = pump.cylinder_head(plant, side, ["0°", "90°", "180°"])
        for written, head in zip(row.split(), heads, strict=True):
            says(f"{written} m", head)


@pytest.mark.parametrize(("double_acting", "saved"), [(False, "84.8"), (True, "39.2")])
def test_the_friction_that_a_vessel_saves(says, double_acting, saved):
    pump = pl.PistonPump("125 mm", "300 mm", "30 rpm", double_acting=double_acting)
    pipe, level = pl.Pipe("12 m", "75 mm", darcy=0.04), pl.Tank(0)
    plain, smoothed = (
        pump.indicated_power(pl.System(WATER, level, level, discharge=line)).m_as("W")
        for line in ([pipe], [pl.AirVessel(), pipe])
    )
    says(saved, 100 * (1 - smoothed / plain))


def test_the_impeller_with_a_constant_velocity_of_flow(says):
    both = {"speed": "1200 rpm", "radial": "2.5 m/s"}
    inlet = pl.triangle(**both, diameter="180 mm", swirl=0)
    outlet = pl.triangle(**both, diameter="360 mm", relative_angle="30 deg")
    rise = outlet.pressure_head(inlet)
    for written, value in {
        "11.31 m/s": inlet.blade_speed,
        "22.62 m/s": outlet.blade_speed,
        "12.5 deg": inlet.relative_angle,
        "18.29 m/s": outlet.swirl,
        "7.8 deg": outlet.absolute_angle,
        "18.46 m/s": outlet.absolute,
        "42.2 m": outlet.head(),
        "76 %": outlet.manometric_efficiency("32 m"),
        "25.1 m": rise,
        "17.1 m": outlet.head() - rise,
        "6.9": 32 - rise.m,
        "110 rad/s": pl.starting_speed("15 m", "360 mm", "180 mm"),
        "1050 rpm": pl.starting_speed("15 m", "360 mm", "180 mm"),
    }.items():
        says(written, value)
    turning = outlet.blade_speed**2 - inlet.blade_speed**2
    slowing = inlet.relative**2 - outlet.relative**2
    for written, share in ("29", 0.55), ("34", 0.65):
        says(written, share * outlet.blade_speed.m**2 / G)
    says("19.6", turning.m / (2 * G))
    says("25.1", (turning + slowing).m / (2 * G))


def test_double_suction_and_slip(says):
    inner, tip = (pi * diameter * 1450 / 60 for diameter in (0.16, 0.38))
    entering, leaving = 0.062 / (0.9 * pi * 0.16 * 0.036), 0.124 / (0.9 * pi * 0.38 * 0.036)
    swirl = tip - leaving / tan(radians(25))
    head, power = tip * swirl / G, 0.124 * tip * swirl
    six = pl.Impeller("150 mm", "12 mm", "30 deg", blades=6, slip="stodola")
    duty = "180 m3/h", "1450 rpm"
    for written, value in {
        "12.15": inner,
        "28.85": tip,
        "3.81": entering,
        "17.4": degrees(atan(entering / inner)),
        "3.206": leaving,
        "21.98": swirl,
        "64.6": head,
        "78.6": power,
        "0.947": power / 83,
        "0.968": 120 / 124,
        "0.77": 50 / head,
        "58.8": G * 0.12 * 50,
        "0.71": G * 0.12 * 50 / 83,
        "5.96": 22.777 * pi * sin(radians(30)) / 6,
        "9.16 m/s": six.outlet_triangle(*duty).swirl,
        "21.3 m": six.head_with_slip(*duty),
        "0.738": 1 - pi / 12,
        "0.606": (six.head_with_slip(*duty) / six.ideal_head(*duty)).m,
        "24.4 m": pl.Impeller("150 mm", "12 mm", "30 deg", blades=6).head_with_slip(*duty),
    }.items():
        says(written, value)


def test_the_blower_and_the_axial_pump(says):
    tip, radial = pi * 0.3 * 2900 / 60, 0.45 / (pi * 0.3 * 0.04)
    swirl = radial * tan(radians(65))
    rise = 1.2 * tip * swirl
    for written, value in {
        "249 Pa": pl.quantity("1 in of water"),
        "5.20 lbf/ft^2": pl.quantity("1 in of water"),
        "45.55": tip,
        "11.94": radial,
        "25.6": swirl,
        "119": tip * swirl / G,
        "1400": rise,
        "143": rise / G,
        "630": 0.45 * rise,
        "1.4": rise / 1013.25,
        "0.377": pi * (0.8**2 - 0.4**2) / 4,
    }.items():
        says(written, value)
    ring = {"flow": "2 m3/s", "speed": "580 rpm", "hub_diameter": "0.4 m", "tip_diameter": "0.8 m"}
    for at, row in ("0.4 m", "12.15 4.04 23.6 33.2"), ("0.8 m", "24.29 2.02 12.3 13.4"):
        inlet = pl.triangle(**ring, diameter=at, swirl=0)
        outlet = pl.triangle(**ring, diameter=at, head="5 m")
        values = outlet.blade_speed, outlet.swirl, inlet.relative_angle, outlet.relative_angle
        for written, value in zip(row.split(), values, strict=True):
            says(written, value.m)
        says("5.31 m/s", inlet.axial)


def test_the_cavitation_numbers(says):
    duty = "1450 rpm", "0.2 m3/s", "60 m"
    shape = float(pl.specific_speed(*duty, "dimensionless"))
    metric, us = (float(pl.specific_speed(*duty, name)) / shape for name in ("metric", "US"))
    for factor, s, c in [
        (1, "3", "0.231"),
        (1 / (2 * pi), "0.477", "2.68"),
        (metric, "159", "0.00116"),
        (us, "8200", "0.0000060"),
    ]:
        says(s, 3 * factor)
        says(c, (3 * factor) ** (-4 / 3))
    says("11,000", 4 * us)
    needed = (1450 * pi / 30 * sqrt(0.2) / 3) ** (4 / 3) / G
    says("0.568", shape)
    says("0.109", needed / 60)
    says("6.5", needed)
    says("3.0", 10.3 - 0.24 - 0.5 - needed)
    says("1.7", 10.3 - 0.24 - 0.5 - 1.2 * needed)
    says("16.5", needed * 2 ** (4 / 3))


def test_the_solutions_remarks(prose):
    says = prose("13_more_machines", "solutions")
    says("37.5", 45 / 1.2)
    says("161", 125 * sqrt(50 / 30))
    fast = pl.PistonPump("125 mm", "300 mm", "50 rpm")
    assert fast.cylinder_head(piston_plant("0 m", "4 m"), "suction", 0).m > 2.5
