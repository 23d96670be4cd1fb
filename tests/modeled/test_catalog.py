"""The modeled catalog: its chart readings, its physical sense, and its names."""

import hashlib
import math
from importlib.resources import files

import numpy as np
import pytest
from pytest import approx

import pumplab as pl

SIZES = list(pl.catalog())
each_size = pytest.mark.parametrize("size", SIZES, ids=lambda size: size.name)


@pytest.mark.parametrize(
    ("name", "impeller", "rpm", "flow", "head", "efficiency"),
    [
        ("5x6-13", "330 mm", 1750, "1500 gpm", "130 ft", 0.82),
        ("3x4-9", "215 mm", 2900, "190 m3/h", "48 m", 0.72),
        ("2x3-10", "9 in", 3500, "275 gpm", "300 ft", 0.57),
    ],
)
def test_it_passes_through_the_chart_readings(name, impeller, rpm, flow, head, efficiency):
    pump = pl.catalog_pump(name, impeller)
    assert pump.speed.m_as("rpm") == approx(rpm)
    assert pump.head(flow).m_as("m") == approx(pl.quantity(head).m_as("m"), rel=1e-4)
    assert pump.efficiency(flow).m == approx(efficiency, rel=1e-4)


def test_the_other_documented_facts():
    seven, nine = pl.catalog_pump("1.5x3-8", "7 in"), pl.catalog_pump("2x3-10", "9 in")
    assert seven.npsh_required("200 gpm").m_as("ft") == approx(12.5)
    assert nine.npsh_required("275 gpm").m_as("ft") == approx(9.2, rel=1e-4)
    assert 0.57 < nine.best_efficiency_point.efficiency.m < 0.575
    assert len(pl.catalog()["3x4-9"].impellers) == 4
    assert pl.catalog_pump("1½ × 3 − 13").speed.m_as("rpm") == approx(3560)
    assert len(SIZES) >= 12


def test_the_numbers_never_change_because_seeded_exercises_rest_on_them():
    lines = (files("pumplab.modeled") / "catalog.csv").read_text("utf-8").splitlines()
    rows = "\n".join(line for line in lines if not line.startswith("#"))
    assert hashlib.sha256(rows.encode()).hexdigest()[:16] == "fcc5d998cab126e6"
    pump = pl.catalog_pump("3x4-8", "6.5 in")
    read = [pump.head("100 gpm").m, pump.power("100 gpm").m, pump.npsh_required("100 gpm").m]
    assert read == approx([54.871065, 9.720974, 2.609844], rel=1e-6)


@each_size
def test_every_impeller_is_physically_consistent(size):
    peaks, powers = [], []
    for impeller in size.impellers:
        pump = pl.catalog_pump(size.name, impeller)
        flows = np.linspace(0, 1, 61) * pump.flow_range[1]
        head, power = pump.head(flows).m_as("m"), pump.power(flows).m_as("W")
        efficiency, best = pump.efficiency(flows).m, pump.best_efficiency_point
        assert efficiency * power == approx(998.2 * 9.80665 * flows.m_as("m^3/s") * head, rel=1e-4)
        assert (np.diff(head) < 0).all()
        assert (np.diff(power) > 0).all()
        assert (np.diff(pump.npsh_required(flows).m) > 0).all()
        assert (flows[efficiency.argmax()] / best.flow).m_as("") == approx(1)
        assert 0.35 < power[0] / best.shaft_power.m_as("W") < 0.55
        assert 1.08 < head[0] / best.head.m_as("m") < 1.25
        tip_speed = pump.speed.m_as("rad/s") * impeller.m_as("m") / 2
        assert 0.5 < 9.80665 * head[0] / tip_speed**2 < 0.65
        assert "Modeled" in pump.model
        peaks.append(best.efficiency.m)
        powers.append(pump.power(0.6 * best.flow * size.impellers[0] / impeller).m)
    assert len(peaks) >= 4
    assert (np.diff(peaks) < 0).all()
    assert (np.diff(powers) < 0).all()


@each_size
def test_efficiency_and_suction_suit_the_size_and_specific_speed(size):
    pump = pl.catalog_pump(size.name)
    best = pump.best_efficiency_point
    x = math.log(pl.specific_speed(pump.speed, best.flow, best.head, "metric").m)
    y = math.log(best.flow.m_as("m^3/h"))
    usual = 88.59 * x + 13.46 * y - 11.48 * x**2 - 0.85 * y**2 - 0.38 * x * y - 129
    assert -4.5 < 100 * best.efficiency.m - usual < 5
    suction = pl.specific_speed(pump.speed, best.flow, pump.npsh_required(best.flow))
    assert 6000 < suction.m < 11_000


def test_heads_follow_the_trim_rule_but_efficiency_falls():
    cut, by_rule = pl.catalog_pump("2x3-10", "8.5 in"), pl.catalog_pump("2x3-10").trimmed("8.5 in")
    assert cut.head("200 gpm").m == approx(by_rule.head("200 gpm").m)
    assert cut.efficiency("200 gpm").m < by_rule.efficiency("200 gpm").m - 0.01


@pytest.mark.parametrize(
    "name",
    [
        "1.5x3-13",
        "1½ × 3 − 13",
        "1 1/2 X 3 - 13",
        "1-1/2x3-13",
        "1,5x3–13",
        "1.50*3-13",
        "1.5x3x13",
    ],
)
def test_names_are_read_as_people_write_them(name):
    assert pl.catalog_pump(name).name == "1.5x3-13"


def test_the_largest_impeller_is_the_default_in_either_unit():
    assert pl.catalog_pump("2x3-10").diameter.m_as("in") == approx(10)
    assert pl.catalog_pump("5x6-13", "13 in").diameter.m_as("mm") == approx(330)
    assert pl.catalog_pump("2x3-10", "178 mm").diameter.m_as("mm") == approx(178)


@each_size
def test_every_diameter_printed_on_a_chart_is_accepted(size):
    for impeller in size.impellers:
        for unit in ("mm", "in"):
            pump = pl.catalog_pump(size.name, f"{impeller.m_as(unit):.3g} {unit}")
            assert pump.diameter.m == approx(impeller.m, rel=0.005)


@pytest.mark.parametrize(
    ("arguments", "says"),
    [
        (("2x3-11",), "Choose from"),
        (("3x2-10",), "discharge comes first"),
        ((None,), "no size"),
        (("2x3-10", "12 in"), "from 177.8 mm to 254 mm"),
        (("2x3-10", 9), "needs a unit"),
    ],
)
def test_a_bad_choice_is_explained(arguments, says):
    with pytest.raises(pl.PumplabError, match=says):
        pl.catalog_pump(*arguments)


def test_it_prints_as_a_table():
    pl.use_units("US")
    text, html = repr(pl.catalog()), pl.catalog()._repr_html_()
    assert text.startswith("Modeled")
    assert "5x6-13 1750 rpm 9 to 13 in 1500 gpm 130 ft 82 %" in " ".join(text.split())
    assert html.count("<tr>") == len(SIZES) + 1
    with pytest.raises(pl.PumplabError, match="position from 0"):
        pl.catalog()[99]
