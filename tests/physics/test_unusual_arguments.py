"""Arguments that can be computed with, but are unlikely to be what was meant."""

import numpy as np
import pytest
from pytest import approx

import pumplab as pl

WATER, NAN = pl.water(), float("nan")
FLOWS = pl.quantity([0, 30, 60, 90], "m3/h")
PUMP = pl.Pump.from_points(FLOWS, pl.quantity([20, 19, 16, 10], "m"), speed="1450 rpm")


@pytest.mark.parametrize(
    "speed",
    [
        "45 Hz",
        "45 hertz",
        pl.quantity([45, 50], "Hz")[0],
        0.9 * pl.quantity("50 Hz"),
        45 * pl.ureg.Hz,
    ],
)
@pytest.mark.parametrize(
    "call",
    [
        PUMP.at_speed,
        lambda speed: pl.DisplacementPump("50 mL", speed),
        lambda speed: pl.specific_speed(speed, "60 m3/h", "35 m"),
        lambda speed: pl.Duty(speed="1450 rpm", diameter="9 in").similar(
            speed=speed, diameter="9 in"
        ),
    ],
)
def test_a_drives_frequency_is_not_taken_for_a_speed_in_silence(call, speed):
    with pytest.warns(pl.PumplabWarning, match="45 Hz, read as turns of the shaft: 2700 rpm"):
        call(speed)


def test_turns_a_second_and_a_students_answer_draw_no_warning():
    assert PUMP.at_speed("45 rev/s").shutoff_head.m_as("m") == approx(20 * (2700 / 1450) ** 2)
    assert pl.exercise("chlorine-dosing-speed").check(speed="1.132 Hz").correct
    assert not pl.exercise("chlorine-dosing-speed").check(speed="1e9 rpm").correct


@pytest.mark.parametrize(
    ("call", "says"),
    [
        (lambda: pl.Pipe("9 m", "50 mm", darcy=130), "darcy is 130, .* from 0.002 to 1"),
        (lambda: pl.Pipe("9 m", "50 mm", fanning=2), "fanning is 2"),
        (lambda: pl.Pipe("9 m", "50 mm", hazen_williams=0.02), "hazen_williams is 0.02"),
        (lambda: pl.Pipe("900 m", "150 m", 0), "diameter is 150,000 mm"),
        (lambda: pl.Pipe("9 m", "0.05 mm", 0), "diameter is 0.05 mm"),
        (lambda: pl.Liquid("998 g/cm3"), "density is 998,000"),
        (lambda: pl.Liquid("998 kg/m3", "1e-6 cSt"), "viscosity is 1e-6"),
        (lambda: pl.hydraulic_power(["1 m3/s", "3600 m3/s"], "9 m", WATER), "flow is 3600"),
        (lambda: pl.Tank(0, gauge_pressure="200000 bar"), "gauge_pressure is 2e7 kPa"),
        (lambda: pl.DisplacementPump("50 mL", "14500 rev/s"), "speed is 870,000 rpm"),
        (lambda: pl.energy_cost("1 kW", "9 h", "12 USD/kWh"), "price is 12"),
        (lambda: pl.Pipe("9 m", nominal_size="1/2 in", material="Copper"), "bore of steel pipe"),
        (lambda: pl.Pipe("9 m", nominal_size="DN50", material="PVC"), "bore of steel pipe"),
    ],
)
def test_what_is_unlike_anything_in_pumping_draws_one_warning(call, says):
    with pytest.warns(pl.PumplabWarning, match=says) as caught:
        call()
    assert [warning.filename for warning in caught] == [__file__]


def test_site_elevations_are_not_levels():
    with pytest.warns(pl.PumplabWarning, match="207 m above the pump.*site elevations"):
        system = pl.System(WATER, pl.Tank("207 m"), pl.Tank("220 m"))
    assert "site elevations" in " ".join(pl.operating_point(PUMP, system).notes)
    # A high lift is usual, and with no pump any datum will do.
    assert pl.System(WATER, pl.Tank("2 m"), pl.Tank("220 m")).static_head.m_as("m") == approx(218)
    loss = pl.Loss("13 m", at_flow="9 L/s")
    downhill = pl.System(WATER, pl.Tank("220 m"), pl.Tank("207 m"), discharge=loss)
    assert pl.gravity_flow(downhill).m_as("L/s") == approx(9)


@pytest.mark.parametrize(
    ("size", "more", "inches"),
    [
        ("DN150", {"material": "steel"}, 6.065),
        ("dn 15", {"material": "galvanized iron"}, 0.622),
        ("DN65", {"material": "stainless steel"}, 2.469),
        ("2 in", {"material": "PVC", "schedule": 80}, 1.939),
    ],
)
def test_sizes_that_the_steel_tables_do_give(size, more, inches):
    assert pl.Pipe("9 m", nominal_size=size, **more).diameter.m_as("in") == approx(inches)


@pytest.mark.parametrize(
    "head",
    [
        pl.quantity([20, NAN, 16, 10], "m"),
        pl.quantity([20, None, 16, 10], "m"),
        np.array([20, NAN, 16, 10]) * pl.ureg.m,
        ["20 m", NAN, "16 m", "10 m"],
    ],
)
def test_nan_is_a_gap_in_a_curve_and_nowhere_else(head):
    pump = pl.Pump.from_points(FLOWS, head, efficiency=np.array([NAN, 0.5, 0.7, 0.6]))
    assert pump.points["head"][0].m == approx([0, 60, 90])
    assert pump.points["head"][1].m == approx([20, 16, 10])
    assert pump.points["efficiency"][0].m == approx([30, 60, 90])
    with pytest.raises(pl.PumplabError, match="NaN"):
        WATER.pressure(head)


@pytest.mark.parametrize(
    ("call", "misleading"),
    [
        (lambda: pl.Pipe("9 m", "1 in", 0, equivalent_length="3 m"), "Did you mean"),
        (lambda: pl.Pipe("9 m", outer_diameter="1 in"), "Did you mean"),
        (lambda: pl.Pipe("9 m", "1 in", ks="1 mm"), "Did you mean"),
        (lambda: pl.Tank(lift="3 m"), "Did you mean"),
        (lambda: pl.System.parabolic(tdh="30 m"), "Did you mean"),
        (lambda: pl.Pump.from_points(npsh_available=[]), "Did you mean"),
        (lambda: pl.DisplacementPump("1 L", "9 rpm", volumetric_efficiency=0.9), "Did you mean"),
        *[
            (lambda name=name: pl.liquid(name), "Did you mean")
            for name in ("glycol", "benzine", "gasoil", "methane", "ethanal", "SAE 10 oil")
        ],
        (lambda: pl.Pipe("9 m", "1 in", material="ductile iron"), "Did you mean"),
        (lambda: pl.Pipe("9 m", "1 in", 0, fittings=["90 degree elbow"]), "Did you mean"),
        (lambda: pl.Pipe("9 m", "1 in", 0, fittings=["plug valve"]), "Did you mean"),
        (lambda: pl.bore("2 in", schedule=45), "Did you mean"),
        (lambda: pl.bore(20), "20 in"),
        (lambda: pl.Pipe("9 m", 0.05, 0), "0.05 mm"),
    ],
)
def test_no_advice_leads_to_a_wrong_result(call, misleading):
    with pytest.raises(pl.PumplabError) as error:
        call()
    assert misleading not in str(error.value)


@pytest.mark.parametrize("typed", ["tolune", "tolluene", "toulene"])
def test_a_misspelling_is_still_put_right(typed):
    with pytest.raises(pl.PumplabError, match="Did you mean 'toluene'"):
        pl.liquid(typed)
