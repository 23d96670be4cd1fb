"""Similar duties, specific speeds, and the limits that cavitation sets."""

import copy
import itertools
import math
import pickle

import pytest
from pytest import approx

import pumplab as pl

DUTY = pl.Duty("10 L/s", "20 m", "1000 rpm", "200 mm", "3 kW", npsh="2 m")
# Three times as fast and twice as large.
NEW = {
    "flow": "240 L/s",
    "head": "720 m",
    "speed": "3000 rpm",
    "diameter": "400 mm",
    "power": "2592 kW",
}


@pytest.mark.parametrize("names", list(itertools.combinations(NEW, 2)))
def test_any_two_values_give_the_similar_duty(names):
    new = DUTY.similar(**{name: NEW[name] for name in names})
    for name, value in (NEW | {"npsh": "72 m"}).items():
        assert float(getattr(new, name) / pl.quantity(value)) == approx(1)
    assert new.power_coefficient.m == approx(DUTY.power_coefficient.m)


def test_power_follows_the_liquid_and_one_value_is_not_enough():
    heavy = pl.Liquid(2 * pl.water().density)
    assert DUTY.similar(power="6 kW", diameter="100 %", liquid=heavy).speed.m == approx(1000)
    with pytest.raises(pl.PumplabError, match="100 %"):
        DUTY.similar(speed="900 rpm")


def test_a_specific_speed_prints_its_convention_and_is_a_number():
    ns = pl.specific_speed("1000 rpm", "400 gpm", "16 ft")
    for same in (ns, copy.copy(ns), pickle.loads(pickle.dumps(ns))):
        assert f"{same}" == "2500 (US: rpm, gpm, ft)"
    assert (float(ns), f"{ns:.0f}", str(ns * 2), ns > 2000) == (approx(2500), "2500", "5000", True)
    assert pl.Duty.from_specific_speed(ns, flow="400 gpm", head="16 ft").speed.m == approx(1000)
    s = pl.suction_specific_speed("1000 rpm", "400 gpm", "1 ft", "dimensionless")
    assert pl.thoma(specific_speed=ns, suction_specific_speed=s).m == approx(1 / 16)
    with pytest.raises(pl.PumplabError, match="convention"):
        pl.stages("1000 rpm", "400 gpm", "16 ft", 2500)


@pytest.mark.parametrize("left_out", ["flow", "head", "speed"])
def test_a_specific_speed_gives_the_third_value(left_out):
    """1000 √400/16^¾ = 2500."""
    duty = {"flow": "400 gpm", "head": "16 ft", "speed": "1000 rpm"}
    found = pl.Duty.from_specific_speed(2500, "US", **duty | {left_out: None})
    assert float(getattr(found, left_out) / pl.quantity(duty[left_out])) == approx(1)


def test_a_whole_number_of_stages_is_not_rounded_up():
    """One stage of 16 ft has this specific speed."""
    heads = ["48 ft", "48.1 ft"]
    assert [pl.stages("1000 rpm", "400 gpm", head, 2500, "US") for head in heads] == [3, 4]


def test_coefficients_need_the_speed_the_size_and_the_liquid():
    """ρω³D⁵ = 800 × 100³ × 0.2⁵ = 256 kW."""
    oil = pl.Liquid("800 kg/m^3")
    duty = pl.Duty.from_coefficients("100 rad/s", "0.2 m", power_coefficient=0.01, liquid=oil)
    assert (duty.power.m_as("kW"), duty.power_coefficient.m) == approx((2.56, 0.01))
    assert duty.flow is duty.flow_coefficient is None
    on_water = pl.Duty.from_coefficients("100 rad/s", "0.2 m", power_coefficient=0.01)
    assert on_water.power.m_as("kW") == approx(3.2 * 0.9982, rel=1e-4)
    assert pl.Duty("1 L/s", speed="900 rpm").flow_coefficient is None


LIQUID = pl.Liquid(specific_gravity=1, vapor_pressure=0)


def sump(line):
    """NPSH available is 6 m less the line's loss."""
    return pl.System(LIQUID, pl.Tank("-4 m"), suction=line, atmosphere=LIQUID.pressure("10 m"))


def needing(*heads):
    npsh = (pl.quantity([0, 100], "m3/h"), pl.quantity(heads, "m"))
    return pl.Pump.from_polynomial([40, 0, -0.002], "m3/h", "m", npsh_required=npsh)


@pytest.mark.parametrize(
    ("required", "margin", "flow"),
    [
        (needing(1, 6), 0, 60),
        (needing(1, 6), 3, 30),  # 6 − 0.5 = 2.5 + 3
        (needing(0.555, 0.555), 0, 99),
        ("1 m", 0.5, 90),
        ("5.5 m", 0, 30),
    ],
)
def test_the_highest_flow_leaves_the_margin(required, margin, flow):
    plant = sump(pl.Loss("2 m", at_flow="60 m3/h"))
    assert pl.highest_flow(plant, required, margin=f"{margin} m").m == approx(flow)


def test_the_highest_lift_and_flows_that_have_no_limit():
    plant = sump(pl.Loss("2 m", at_flow="60 m3/h"))
    assert pl.highest_lift(plant, "60 m3/h", needing(1, 6), margin="0.5 m").m == approx(3.5)
    with pytest.raises(pl.PumplabError, match="short by 1 m"):
        pl.highest_flow(plant, "7 m")
    with pytest.raises(pl.PumplabError, match="still enough"):
        pl.highest_flow(plant, needing(0.4, 0.4))


def test_a_vertical_pipe_grows_with_the_lift():
    """With u²/2g = 1 m, a lift z loses 0.2 z + 1.5: so 10 − z − (0.2 z + 1.5) = 1.3."""
    pipe = pl.Pipe("4 m", "100 mm", darcy=0.02, k=1, equivalent_diameters=25)
    flow = pl.quantity(math.sqrt(2 * 9.80665) * math.pi * 0.05**2, "m3/s")
    assert pl.highest_lift(sump(pipe), flow, "1.3 m", vertical=True).m == approx(6)
