import pytest

import pumplab as pl

WATER = pl.water()
PIPE = {"length": "10 m", "diameter": "50 mm", "roughness": 0}


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: pl.Pipe(**PIPE | {"length": 12}), 'length needs a unit.*"12 m"'),
        (lambda: pl.Pipe(**PIPE | {"length": "12 kg"}), "length must be a length"),
        (lambda: pl.Pipe(**PIPE | {"length": ["1 m", "2 m"]}), "length must be a single value"),
        (lambda: pl.Pipe(**PIPE | {"diameter": "-5 cm"}), "diameter must be greater than zero"),
        (lambda: pl.Pipe(**PIPE | {"diameter": "1e-80 m"}), "diameter .* absurd"),
        (lambda: pl.Pipe(**PIPE | {"roughness": "0.046 m"}), "roughness .* Check its unit"),
        (lambda: pl.Pipe(**PIPE, k=float("nan")), "k: .*NaN"),
        (lambda: pl.Pipe(**PIPE, darcy=0.02), "you gave roughness and darcy"),
        (lambda: pl.Pipe(**PIPE, fittings=["glob valve"]), "Did you mean 'globe valve'"),
        (lambda: pl.Pipe(**PIPE).head_loss([1, 2], WATER), r"flow needs a unit.*pl\.quantity"),
        (lambda: pl.Pipe(**PIPE).head_loss("2 kg/s", WATER), "Divide a mass flow by the density"),
        (lambda: pl.Pipe(**PIPE).head_loss("-1 gpm", WATER), "flow must be zero or more"),
        (lambda: pl.Pipe(**PIPE).head_loss("1 gpm", "water"), "liquid must be something like"),
        (lambda: pl.Pipe(**PIPE).head_loss("1 gpm", pl.Liquid("1 kg/L")), "viscosity="),
        (lambda: pl.shaft_power("1 gpm", "1 m", WATER, 65), 'efficiency .* 0.65 or "65 %"'),
        (lambda: pl.shaft_power("1 gpm", "1 m", WATER, 0), "efficiency must be greater"),
        (lambda: pl.hydraulic_power("1 gpm", "3 bar", WATER), "head must be .* Divide a pressure"),
        (lambda: pl.Tank(0, absolute_pressure="5 psig"), "absolute_pressure .* is gauge"),
        (lambda: pl.Tank(0, absolute_pressure="-20 kPa"), "cannot be negative"),
        (lambda: pl.Tank(0, gauge_pressure="20 psia"), "gauge_pressure .* is absolute"),
        (lambda: pl.Loss("5 psia", at_flow="1 gpm"), "write 5 psi"),
        (lambda: pl.System(WATER, pl.Tank(0, gauge_pressure="-2 bar")), "perfect vacuum"),
        (lambda: pl.Liquid(0.8), r'"800 kg/m\^3" if that is a specific gravity'),
        (lambda: pl.bore(2), '"2 in"'),
        (lambda: pl.water(0), "temperature needs a unit"),
        (lambda: pl.water("70 K"), "from 0 °C to 350 °C"),
        (lambda: pl.bore("40 mm"), "use diameter="),
        (
            lambda: pl.hydraulic_power(
                pl.quantity([1, 2], "gpm"), pl.quantity([1, 2, 3], "m"), WATER
            ),
            "flow has 2 and head has 3",
        ),
    ],
)
def test_impossible_input_names_the_argument_and_the_fix(call, message):
    with pytest.raises(pl.PumplabError, match=message):
        call()


def test_a_frequency_from_pint_counts_revolutions():
    from pumplab.units import to_si

    with pytest.warns(pl.PumplabWarning, match="drive's frequency"):
        assert to_si(pl.ureg.Quantity(25, "Hz"), "speed", "speed") == pytest.approx(157.0796)
    for speed in (1500 / pl.ureg.minute, pl.ureg.Quantity(1500, "rpm")):
        assert to_si(speed, "speed", "speed") == pytest.approx(157.0796)


def test_likely_slips_are_warned_of():
    with pytest.warns(pl.PumplabWarning, match="length comes first"):
        pl.Pipe("2 in", "12 m", roughness=0)
    with pytest.warns(pl.PumplabWarning, match="atmosphere is 0.101 kPa"):
        pl.System(WATER, pl.Tank(0), atmosphere="101 Pa")


def test_running_time_and_costs_may_be_written_per_year():
    assert pl.energy_cost("10 kW", "4000 h/yr", "0.1 USD/kWh").m_as("USD") == pytest.approx(4000)
    cost = pl.life_cycle_cost("1000 USD", yearly="110 USD/yr", years=1, discount_rate="10 %")
    assert cost.m_as("USD") == pytest.approx(1100)


@pytest.mark.parametrize(
    ("name", "part", "typed"),
    [
        *[
            ("hot-tank-npsh", "npsh_available", typed)
            for typed in (
                "6.3 meters of water",
                "6.3 m abs",
                "6.3 mH2O (abs)",
                "NPSH = 9.56-3.25 m",
            )
        ],
        ("chlorine-dosing-speed", "speed", "67.9 strokes/min"),
        ("chlorine-dosing-speed", "speed", "45 L/h / (12 mL × 0.92)"),
        ("fish-farm-life-cycle", "energy_cost", "15.8k USD"),
    ],
)
def test_answers_are_read_as_meant(name, part, typed):
    assert pl.exercise(name).check(**{part: typed}).correct


def test_a_last_k_means_thousands():
    task = pl.exercise("lube-oil-line")
    assert task.check(reynolds="199k").parts["reynolds"].read_as == "199,000"
