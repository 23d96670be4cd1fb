"""Triangles from any three facts, and the options of an impeller, against closed forms."""

import itertools
import math

import pytest
from pytest import approx

import pumplab as pl

G = 9.80665
# U = 21, u_r = 12 and u_θ = 5 make the right triangles 5-12-13 and 12-16-20.
SPEEDS = {"blade_speed": 21, "radial": 12, "swirl": 5, "absolute": 13, "relative": 20}
FACTS = {name: f"{value} m/s" for name, value in SPEEDS.items()} | {
    "relative_angle": f"{math.atan2(12, 16)} rad",
    "absolute_angle": f"{math.atan2(12, 5)} rad",
    "head": f"{21 * 5 / G} m",
}


def test_any_three_facts_give_the_triangle_or_say_why_not():
    solved = 0
    for names in itertools.combinations(FACTS, 3):
        try:
            found = pl.triangle(**{name: FACTS[name] for name in names})
        except pl.PumplabError as error:
            assert str(error).startswith(("Two triangles", "Give only one", "These values")), names
            continue
        assert {name: getattr(found, name).m for name in SPEEDS} == approx(SPEEDS), names
        solved += 1
    assert solved >= 27


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"swirl": 0}, "three facts"),
        ({"radial": "9 m/s", "absolute": "5 m/s", "blade_speed": "9 m/s"}, "do not fix"),
        ({"radial": "3 m/s", "absolute": "5 m/s", "blade_speed": "9 m/s"}, "Two triangles"),
        ({"flow": "1 L/s", "swirl": 0, "blade_speed": "9 m/s"}, "area="),
        ({"hub_diameter": "1 m", "tip_diameter": "2 m", "diameter": "3 m"}, "in that order"),
    ],
)
def test_refusals(given, words):
    with pytest.raises(pl.PumplabError, match=words):
        pl.triangle(**given)


def test_a_fans_water_gauge_is_not_silently_a_height_of_air():
    with pytest.warns(pl.PumplabWarning, match="air.head"):
        pl.triangle(blade_speed="20 m/s", axial="4 m/s", head="17 mm of water")
    air = pl.Liquid("1.2 kg/m^3")
    assert pl.hydraulic_power("5 m3/s", "17 mm of water", air).m_as("W") == approx(5 * 17 * G)


def test_the_other_slip_and_swirl_at_the_inlet():
    inner = {"inner_radius": "50 mm", "inner_width": "20 mm"}
    wheel = pl.Impeller("100 mm", "10 mm", "45 deg", **inner, blades=6, swirl_ratio=0.75)
    duty = f"{0.008 * math.pi} m3/s", "200 rad/s"  # U₂ = 20 and u_r = 4
    assert wheel.ideal_head(*duty).m == approx(20 * 16 / G)
    assert wheel.head_with_slip(*duty, inner_swirl="2 m/s").m == approx((20 * 12 - 10 * 2) / G)
    inlet = wheel.inlet_triangle(*duty, inner_swirl="2 m/s")
    assert wheel.outlet_triangle(*duty).head(inlet).m == approx(220 / G)
    assert pl.starting_speed(f"{300 / 2 / G} m", "200 mm", "100 mm").m_as("rad/s") == approx(200)


def test_a_width_with_no_flow_says_how_to_find_the_flow():
    with pytest.raises(pl.PumplabError, match="leave out the passage's sizes"):
        pl.triangle(
            diameter="0.4 m", width="2 cm", speed="20 rev/s", relative_angle="30°", head="40 m"
        )


def test_with_no_inlet_the_liquid_enters_without_swirl():
    outlet = pl.triangle(blade_speed="21 m/s", radial="12 m/s", swirl="5 m/s")
    assert outlet.pressure_head().m == approx((21 * 5 - 5**2 / 2) / G)


def test_slow_blades_no_flow_and_swirl_against_the_rotation():
    against = pl.triangle(blade_speed="0.5 m/s", radial=0, swirl="-2 m/s")
    assert against.relative.m == approx(2.5)
    with pytest.raises(pl.PumplabError, match="radial"):
        pl.triangle(blade_speed="9 m/s", radial="-1 m/s", swirl=0)
    with pytest.raises(pl.PumplabError, match="do not fix"):  # u_r would be −0.5 m/s
        pl.triangle(blade_speed="9 m/s", swirl="9.5 m/s", relative_angle="45 deg")
    with pytest.raises(pl.PumplabError, match="do not fix"):  # a side longer than the hypotenuse
        pl.triangle(blade_speed="9 m/s", swirl="5 m/s", absolute="4.99 m/s")


def test_an_axial_flow_has_no_radial_part():
    found = pl.triangle(blade_speed="21 m/s", axial="12 m/s", swirl="5 m/s")
    assert (found.axial.m, found.radial.m) == approx((12, 0))
