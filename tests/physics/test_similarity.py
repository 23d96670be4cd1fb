import numpy as np
import pytest
from pytest import approx

import pumplab as pl

q = pl.quantity
PUMP = pl.Pump.from_points(
    q([0, 30, 60, 90], "m3/h"),
    q([40, 39, 35, 24], "m"),
    efficiency=[0, 0.55, 0.72, 0.6],
    npsh_required=q([1, 2, 3, 5], "m"),
    speed="2900 rpm",
    diameter="200 mm",
)


def through(flow, head, power, **labels):
    """A pump whose best efficiency is at this point."""
    shapes = np.array([[0, 1, 1.4], [1.2, 1, 0.6], [0.6, 1, 1.2]])
    flows, heads, powers = (q(x) * row for x, row in zip((flow, head, power), shapes, strict=True))
    return pl.Pump.from_points(flows, heads, power=powers, **labels)


def test_chart_and_speed():
    slow = through("1500 gpm", "130 ft", "50 hp", speed="1750 rpm", liquid=pl.Liquid("820 kg/m^3"))
    slow = slow.at_speed("1250 rpm")
    assert slow.points["head"][0][1].m_as("gpm") == approx(1071.4, rel=1e-4)
    assert slow.head("1071.4 gpm").m_as("ft") == approx(66.33, rel=1e-3)
    assert slow.power("1071.4 gpm").m_as("hp") == approx(18.22, rel=1e-3)


def test_published_change_of_speed(published):
    given, answers = published("crane-7.33")
    pump = through(given["flow"], given["head"], given["power"], speed=given["speed1"])
    slow = pump.at_speed(given["speed2"])
    assert slow.head(answers["flow"]).m == approx(q(answers["head"]).m_as("m"), rel=1e-4)
    assert slow.power(answers["flow"]).m == approx(q(answers["power"]).m_as("kW"), rel=1e-4)


def test_published_similar_pump(published):
    given, answers = published("cengel-14-11")
    speed, size = 180.0, 0.06  # any pump with these coefficients will do as the model
    model = through(
        f"{float(given['CQ']) * speed * size**3} m^3/s",
        f"{float(given['CH']) * speed**2 * size**2 / 9.80665} m",
        f"{float(given['CP']) * 998.2 * speed**3 * size**5} W",
        speed=f"{speed} rad/s",
        diameter=f"{size} m",
    )
    large = model.scaled(answers["diameter"]).at_speed(answers["speed"])
    flow = large.points["head"][0][1]
    # The published diameter has three figures, and power goes as its fifth power.
    assert flow.m_as("L/s") == approx(q(given["flow"]).m, rel=0.015)
    assert large.head(flow).m == approx(q(given["head"]).m, rel=0.01)
    power = large.power(flow, pl.Liquid(given["density"]))
    assert power.m_as("W") == approx(q(answers["brake_power"]).m, rel=0.025)


def test_efficiency_at_half_speed_is_the_full_speed_curve_at_twice_the_flow():
    assert PUMP.at_speed("1450 rpm").efficiency("15 m3/h").m == approx(0.55)


@pytest.mark.parametrize(
    ("change", "value", "flow", "head", "power"),
    [
        ("at_speed", "2610 rpm", 0.9, 0.81, 0.729),
        ("at_speed", "90 %", 0.9, 0.81, 0.729),
        ("trimmed", "180 mm", 0.9, 0.81, 0.729),
        ("trimmed", "90 percent", 0.9, 0.81, 0.729),
        ("scaled", "400 mm", 8, 4, 32),
        ("scaled", "200 %", 8, 4, 32),
    ],
)
def test_every_curve_moves(change, value, flow, head, power):
    moved = getattr(PUMP, change)(value)
    best = moved.best_efficiency_point
    assert (best.flow.m, best.head.m, best.efficiency.m) == approx((60 * flow, 35 * head, 0.72))
    assert best.shaft_power.m == approx(PUMP.power("60 m3/h").m * power)
    assert moved.flow_range[1].m == approx(90 * flow)
    if change == "trimmed":
        assert moved.npsh_required("60 m3/h").m == approx(3)
    else:
        assert moved.npsh_required(best.flow).m == approx(3 * head)


def test_a_moved_pump_says_so_and_leaves_the_first_alone():
    moved = PUMP.at_speed("80 %").trimmed("90 %")
    assert (moved.speed.m, moved.diameter.m, PUMP.speed.m) == approx((2320, 180, 2900))
    assert "80 % of that speed, trimmed to 90 %" in moved.model
    assert PUMP.at_speed("50 %").at_speed("2900 rpm").model == PUMP.model


def test_a_polynomial_keeps_its_formula():
    slow = pl.Pump.from_polynomial([30, 0.4, -0.02], "m3/h", "m").at_speed("50 %")
    assert [c.m for c in slow.coefficients] == approx([7.5, 0.2, -0.02])


@pytest.mark.parametrize(
    "change",
    [
        lambda: PUMP.at_speed("500 rpm"),
        lambda: PUMP.at_speed("300 %"),
        lambda: PUMP.trimmed("210 mm"),
        lambda: PUMP.trimmed("85 %").trimmed("85 %"),
        lambda: PUMP.scaled("2 m"),
        lambda: pl.series(PUMP, PUMP.at_speed("50 %")).at_speed("70 %"),
    ],
)
def test_a_change_beyond_the_laws_range_warns(change):
    with pytest.warns(pl.PumplabWarning, match="Outside"):
        change()


@pytest.mark.parametrize("speed", [0.8, 1450, "0 rpm", "-50 %", "3 m", None, "1e9 rpm"])
@pytest.mark.filterwarnings("ignore:speed is 1e9 rpm")
def test_a_bad_speed_is_refused(speed):
    with pytest.raises(pl.PumplabError, match="speed"):
        PUMP.at_speed(speed)


def test_without_a_stated_speed_only_a_percentage_will_do():
    with pytest.raises(pl.PumplabError, match="percentage"):
        pl.Pump.from_polynomial([30, -1], "gpm", "ft").at_speed("1450 rpm")


def test_specific_speed(published):
    given, answers = published("fluids-nq")
    metric = float(answers["nq"])
    # The usual conversions: 51.645 US to one metric, and 2733 US to one dimensionless.
    expected = {"metric": metric, "US": 51.645 * metric, "dimensionless": 51.645 * metric / 2733}
    for convention, value in expected.items():
        assert pl.specific_speed(**given, convention=convention).m == approx(value, rel=1e-4)
    assert pl.specific_speed("1000 rpm", "400 gpm", "16 ft").m == approx(2500)
    with pytest.raises(pl.PumplabError, match="convention"):
        pl.specific_speed(**given, convention="imperial")
