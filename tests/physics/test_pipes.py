import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import brentq

import pumplab as pl


@given(st.floats(4e3, 1e8), st.floats(0, 0.05))
def test_the_turbulent_factor_satisfies_colebrook(reynolds, roughness):
    root = math.sqrt(pl.friction_factor(reynolds, roughness))
    assert 1 / root == pytest.approx(-2 * math.log10(roughness / 3.7 + 2.51 / reynolds / root))


def test_laminar_flow_follows_hagen_and_poiseuille():
    assert float(pl.friction_factor(500)) == pytest.approx(0.128)
    oil = pl.Liquid("900 kg/m^3", "0.3 Pa s")
    loss = pl.Pipe("10 m", "20 mm", material="steel").head_loss("0.1 L/s", oil)
    assert oil.pressure(loss).m_as("Pa") == pytest.approx(
        128 * 0.3 * 10 * 1e-4 / (math.pi * 0.02**4)
    )


@pytest.mark.parametrize("roughness", ["0 mm", "0.5 mm"])
def test_the_loss_rises_without_a_jump_through_transition(roughness):
    flows = pl.quantity(np.linspace(0.5, 4, 3000), "L/min")  # Re from about 1000 to 8000
    losses = pl.Pipe("10 m", "10 mm", roughness).head_loss(flows, pl.water()).m
    assert 0 < np.diff(np.log(losses)).min() < np.diff(np.log(losses)).max() < 0.005


def test_a_very_rough_pipe():
    pipe = pl.Pipe("1 m", "120 mm", "2 mm")
    factor = pipe.friction_factor("10 m3/h", pl.Liquid("1000 kg/m^3", "1.022 cSt"))
    assert float(factor) == pytest.approx(0.0469, abs=5e-5)


def test_no_flow_loses_nothing():
    pipe = pl.Pipe("10 m", "50 mm", material="steel", k=3)
    assert pipe.head_loss(0, pl.water()).m == 0
    assert pipe.head_loss(pl.quantity([0, 1], "L/s"), pl.water()).m[0] == 0


def test_fittings_by_name_by_k_and_by_length():
    pipe = pl.Pipe("5 m", "0.1 m", darcy=0.02, k=1, fittings={"Elbow": 2}, equivalent_diameters=30)
    loss = pipe.head_loss(f"{math.pi / 400 * 2} m^3/s", pl.Liquid("1 kg/L"))
    assert loss.m_as("m") == pytest.approx((0.02 * 80 + 2.8) * 4 / (2 * 9.80665))


@pytest.mark.parametrize(
    ("size", "schedule", "inches"),
    [
        ("1/2 in", 40, 0.622),
        ("1½ in", 40, 1.610),
        ("2 in", 80, 1.939),
        ("6 in", "40", 6.065),
        ("16 in", "std", 15.25),
    ],
)
def test_bores_match_the_pipe_tables(size, schedule, inches):
    assert pl.bore(size, schedule).m_as("in") == pytest.approx(inches, abs=1e-6)


def test_published_pipe_sizing(published):
    given, answers = published("maurer-type3")
    liquid = pl.Liquid("998 kg/m^3", given["kinematic_viscosity"])

    def excess(feet):
        pipe = pl.Pipe(given["length"], f"{feet} ft", given["roughness"])
        return (pipe.head_loss(given["flow"], liquid) - pl.quantity(given["head_loss"])).m

    assert brentq(excess, 1, 3) == pytest.approx(pl.quantity(answers["diameter"]).m, abs=0.005)


def test_hazen_williams_and_blasius_warn_outside_their_range():
    main = pl.Pipe("1 km", "300 mm", hazen_williams=120)
    assert main.head_loss(0, pl.water()).m == 0
    with pytest.warns(pl.PumplabWarning, match="turbulent water"):
        main.head_loss("100 L/s", pl.liquid("SAE 30 oil"))
    with pytest.warns(pl.PumplabWarning, match="Blasius"):
        pl.Pipe("1 km", "300 mm", darcy="blasius").head_loss("100 L/s", pl.water())


THIN = pl.Liquid("1000 kg/m^3", "1 cSt")


@pytest.mark.parametrize(
    ("reynolds", "f"), [(1000, 0.064), (3150, (64 / 2300 + 0.3164 / 4000**0.25) / 2)]
)
def test_blasius_is_continued_to_laminar_flow(reynolds, f):
    pipe, flow = pl.Pipe("1 m", "1 m", darcy="blasius"), reynolds * 1e-6 * math.pi / 4
    assert pipe.si.friction_factor(flow, THIN.si) == pytest.approx(f)


def test_a_velocity_a_loss_of_pressure_and_one_named_fitting():
    pipe = pl.Pipe("1 m", "200 mm", 0, fittings="elbow")
    assert (pipe.velocity(f"{10 * math.pi} L/s").m, pipe.k) == pytest.approx((1, 0.9))
    lost = pl.Loss("9806.65 Pa", "1 L/s").head_loss("2 L/s", pl.Liquid(specific_gravity=0.8))
    assert lost.m == pytest.approx(4 / 0.8)
    assert pl.AirVessel().head_loss("1 m3/s", THIN).m == 0
