import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

import pumplab as pl

q, G = pl.quantity, 9.80665


def close(result, text, rel=0.003):
    return result.m_as(q(text).units) == pytest.approx(q(text).m, rel=rel)


def test_an_open_tank_below_the_pump():
    system = pl.System(pl.water(), pl.Tank("-4 m"), suction=[pl.Loss("1 m", at_flow="1 L/s")])
    assert close(system.npsh_available("1 L/s"), "5.11 m", 0.001)


def test_published_friction_from_a_balance(published):
    given, answers = published("geankoplis-2.7-4")
    ends = (
        pl.Tank(0, absolute_pressure=given["p1"]),
        pl.Tank(given["rise"], absolute_pressure=given["p2"]),
    )
    stored = pl.System(pl.Liquid(given["density"]), *ends).static_head * q(G, "m/s^2")
    assert close(q(given["pump_work"]) - stored, answers["friction_loss"])


def test_published_free_discharge(published):
    given, answers = published("geankoplis-2.7-5")
    liquid, flow = pl.Liquid(given["density"]), given["flow"]
    inlet, outlet = ((4 * q(given[f"{s}_area"]) / math.pi) ** 0.5 for s in ("suction", "discharge"))
    friction = pl.Loss(given["friction_head"], at_flow=flow)
    system = pl.System(liquid, pl.Tank(0), pl.Outlet(given["lift"], outlet), discharge=friction)
    head = system.total_head(flow)
    assert close(pl.shaft_power(flow, head, liquid, given["efficiency"]), answers["shaft_power"])
    sizes = {"suction_diameter": inlet, "discharge_diameter": outlet}
    from_gauges = pl.pump_head(answers["pressure_rise"], liquid, flow=flow, **sizes)
    assert close(from_gauges, str(head))


def test_published_long_lift(published):
    given, answers = published("crane-7.15")
    liquid = pl.Liquid(given["density"], given["viscosity"])
    pipe = pl.Pipe(given["length"], given["diameter"], given["roughness"], k=given["K_total"])
    head = pl.System(liquid, pl.Tank(0), pl.Tank(given["lift"]), [], [pipe]).total_head(
        given["flow"]
    )
    assert close(head, answers["head"])
    power = pl.shaft_power(given["flow"], head, liquid, given["efficiency"])
    assert close(power, answers["brake_power"], 0.004)


def test_published_highest_lift(published):
    given, answers = published("munson-12.3")
    liquid = pl.Liquid(given["specific_weight"], vapor_pressure=given["vapor_pressure"])
    strainer = pl.Pipe(0, given["diameter"], darcy=0, k=given["K"])
    level = pl.System(liquid, pl.Tank(0), suction=strainer, atmosphere=given["atmosphere"])
    assert close(level.npsh_available(given["flow"]) - q(given["npshr"]), answers["max_lift"])


@given(
    st.floats(-5, 5),
    st.floats(-20, 80),
    st.floats(-50, 500),
    st.integers(0, 30),
    st.floats(700, 1800),
)
def test_energy_balances_between_the_ends_in_any_units(low, high, kilopascals, liters, density):
    low, high, kilopascals = (round(x, 3) for x in (low, high, kilopascals))

    def head(length, pressure, flow):
        def to(number, unit, other):
            return q(number, unit).to(other)

        pipe = pl.Pipe(to(40, "m", length), to(0.1, "m", length), darcy=0.02, k=2)
        end = pl.Outlet(
            to(high, "m", length), "5 cm", gauge_pressure=to(kilopascals, "kPa", pressure)
        )
        system = pl.System(
            pl.Liquid(f"{density} kg/m^3"), pl.Tank(to(low, "m", length)), end, pipe, pipe
        )
        return system.total_head(to(liters, "L/s", flow)).m_as("m")

    u = liters / 1000 / (math.pi * 0.05**2)
    balance = high - low + kilopascals * 1000 / density / G + (20 * u**2 + (4 * u) ** 2) / (2 * G)
    assert head("m", "kPa", "L/s") == pytest.approx(balance, abs=1e-9)
    assert head("ft", "psi", "gpm") == pytest.approx(balance, abs=1e-9)


def test_a_boiling_tank_leaves_level_less_loss():
    water = pl.water("150 degC")
    tank = pl.Tank("6 m", absolute_pressure=water.vapor_pressure)
    system = pl.System(water, tank, suction=pl.Loss("1 m", at_flow="10 L/s"))
    assert list(system.npsh_available(q([0, 20], "L/s")).m_as("m")) == pytest.approx([6, 2])


def test_the_standard_atmosphere():
    assert close(pl.atmosphere("2000 m"), "79.50 kPa", 2e-4)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: pl.System(pl.water(), pl.Tank(0)).total_head(0), "destination="),
        (lambda: pl.System(pl.Liquid("1 kg/L"), pl.Tank(0)).npsh_available(0), "vapor_pressure="),
        (lambda: pl.System.parabolic("1 m", 0).npsh_available(0), "describe each side"),
        (lambda: pl.System(pl.water(), pl.Tank(0), suction=["3 m"]), "suction must be"),
    ],
)
def test_what_a_system_does_not_know_it_does_not_guess(call, message):
    with pytest.raises(pl.PumplabError, match=message):
        call()


@pytest.mark.parametrize(("gauge", "meters"), [(98.0665, 10), (-49.03325, -5)])
def test_a_gauge_pressure_adds_to_the_static_head(gauge, meters):
    vessel = pl.Tank(0, gauge_pressure=f"{gauge} kPa")
    plant = pl.System(pl.Liquid(specific_gravity=1), pl.Tank(0), vessel)
    assert plant.static_head.m == pytest.approx(meters)
