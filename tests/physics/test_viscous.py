"""The viscosity correction, against two published examples."""

import pickle

import numpy as np
import pytest
from pytest import approx

import pumplab as pl

OIL = pl.Liquid("900 kg/m^3", "120 cSt")


def close(result, text):
    wanted = pl.quantity(text)
    return result.m_as(wanted.units) == approx(wanted.m, rel=0.003)


def example_pump(**changes):
    sheet = {
        "flow": pl.quantity([0, 66, 110, 132], "m3/h"),
        "head": pl.quantity([92, 87, 77, 70], "m"),
        "efficiency": [0, 0.6, 0.68, 0.66],
        "speed": "2950 rpm",
    }
    return pl.Pump.from_points(**sheet | changes)


def test_the_published_factors(published):
    given, answers = published("hi-967-forward")
    factors = pl.viscosity_correction(given["flow_bep"], given["head_bep"], given["speed"], OIL)
    assert close(factors.b, answers["B"])
    assert close(factors.flow_factor, answers["C_Q"])
    assert close(factors.efficiency_factor, answers["C_eta"])
    assert close(factors.head_factor("60 %"), answers["C_H_at_60pct_flow"])


def test_the_published_derated_pump(published):
    _, answers = published("hi-967-forward")
    pump = pl.derated(example_pump(), OIL)
    best = pump.best_efficiency_point
    assert close(best.flow, answers["flow"])
    assert close(best.head, answers["head"])
    assert close(best.efficiency, answers["efficiency"])
    assert close(best.shaft_power, answers["power"])
    assert pump.head(0.6 * best.flow).m == approx(0.958 * 87, rel=0.001)
    assert pump.shutoff_head.m == approx(92)
    assert "derated for 120 cSt" in pump.at_speed("90 %").model


def test_the_published_water_duty(published):
    given, answers = published("hi-967-inverse")
    duty = pl.water_duty(given["flow"], given["head"], OIL)
    assert close(duty.b, answers["B"])
    assert close(duty.flow_factor, answers["C_Q"])
    assert close(duty.flow, answers["water_flow"])
    assert close(duty.head, answers["water_head"])
    assert close(duty.efficiency_factor, answers["C_eta"])
    efficiency = float(given["water_efficiency"]) * duty.efficiency_factor
    assert close(pl.shaft_power(given["flow"], given["head"], OIL, efficiency), answers["power"])


def test_a_derated_pump_keeps_its_energy_balance():
    pump = pl.derated(pl.catalog_pump("3x4-9"), OIL)
    flows = np.linspace(0.1, 1, 9) * pump.flow_range[1]
    balance = pl.shaft_power(flows, pump.head(flows), OIL, pump.efficiency(flows))
    assert pump.power(flows).m == approx(balance.m)


def test_water_needs_no_correction():
    factors = pl.viscosity_correction("110 m3/h", "77 m", "2950 rpm", pl.water())
    assert factors.b.m < 1
    assert factors.flow_factor.m == factors.efficiency_factor.m == factors.head_factor(0.5).m == 1


@pytest.mark.parametrize(
    ("call", "says"),
    [
        (lambda: pl.derated(example_pump(), pl.Liquid("900 kg/m^3", "7000 cSt")), "below 40"),
        (lambda: pl.water_duty("1 m3/h", "9 m", pl.Liquid("900 kg/m^3", "900 cSt")), "below 40"),
        (lambda: pl.derated(example_pump(), pl.Liquid("900 kg/m^3")), "viscosity="),
        (lambda: pl.derated(example_pump(speed=None), OIL), "speed="),
        (lambda: pl.derated(example_pump(efficiency=None), OIL), "efficiency="),
        (lambda: pl.derated(pl.derated(example_pump(), OIL), OIL), "already"),
        (lambda: pl.derated(pl.series(example_pump()), OIL), "before you combine"),
        (lambda: pl.water_duty("99 m3/h", "9 m", OIL).head_factor(60), "0.6"),
    ],
)
def test_what_the_method_cannot_do_is_refused(call, says):
    with pytest.raises(pl.PumplabError, match=says):
        call()


def test_a_derated_catalog_pump_can_be_sent_to_another_process():
    pump = pl.derated(pl.catalog_pump("3x4-9"), pl.Liquid("900 kg/m^3", "200 cSt"))
    assert pickle.loads(pickle.dumps(pump)).power("150 m3/h") == pump.power("150 m3/h")


def test_at_best_efficiency_head_and_flow_have_one_factor():
    found = pl.viscosity_correction("110 m3/h", "77 m", "2950 rpm", OIL)
    assert found.head_factor().m == approx(0.938, abs=5e-4)
    no_viscosity = example_pump(liquid=pl.Liquid(specific_gravity=1))
    assert close(pl.derated(no_viscosity, OIL).head("103.2 m3/h"), "72.2 m")
