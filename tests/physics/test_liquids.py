import chemicals
import pytest

import pumplab as pl


@pytest.mark.parametrize(
    ("celsius", "density", "viscosity", "vapor"),
    # Steam-table values for the liquid: kg/m³, mPa·s, kPa.
    [
        (4, 999.97, 1.567, 0.8135),
        (20, 998.21, 1.0016, 2.339),
        (100, 958.35, 0.2816, 101.42),
        (200, 864.66, 0.1346, 1554.9),
    ],
)
def test_water_matches_the_steam_tables(celsius, density, viscosity, vapor):
    water = pl.water(f"{celsius} degC")
    assert water.density.m_as("kg/m^3") == pytest.approx(density, rel=1e-4)
    assert water.viscosity.m_as("mPa s") == pytest.approx(viscosity, rel=2e-3)
    assert water.vapor_pressure.m_as("kPa") == pytest.approx(vapor, rel=5e-4)


@pytest.mark.parametrize(
    ("name", "cas", "molar_mass"),
    [
        ("ethanol", "64-17-5", 46.068),
        ("methanol", "67-56-1", 32.042),
        ("acetone", "67-64-1", 58.079),
        ("benzene", "71-43-2", 78.112),
        ("toluene", "108-88-3", 92.138),
    ],
)
def test_pure_liquids_match_the_correlations_in_perry(name, cas, molar_mass):
    def perry(table, equation, count):
        return equation(293.15, *(table.loc[cas][f"C{i + 1}"] for i in range(count)))

    liquid, dippr = pl.liquid(name), chemicals.dippr
    moles = perry(chemicals.volume.rho_data_Perry_8E_105_l, dippr.EQ105, 4)
    viscosity = perry(chemicals.viscosity.mu_data_Perrys_8E_2_313, dippr.EQ101, 5)
    vapor = perry(chemicals.vapor_pressure.Psat_data_Perrys2_8, dippr.EQ101, 5)
    assert liquid.density.m_as("kg/m^3") == pytest.approx(moles * molar_mass / 1000, rel=0.01)
    assert liquid.viscosity.m_as("Pa s") == pytest.approx(viscosity, rel=0.03)
    assert liquid.vapor_pressure.m_as("Pa") == pytest.approx(vapor, rel=0.02)


def test_the_unit_says_which_density_and_which_viscosity():
    liquid = pl.Liquid("62.1 lbf/ft^3", "2 cSt")
    assert liquid.density.m_as("lb/ft^3") == pytest.approx(62.1)
    assert liquid.viscosity.m_as("cP") == pytest.approx(2 * 62.1 * 0.01601846)


def test_a_liquid_cannot_be_changed():
    with pytest.raises(AttributeError, match="Make a new one"):
        pl.water().density = "1 kg/m^3"


def test_water_at_its_freezing_point():
    """The steam tables give 611.2 Pa."""
    assert pl.water("0 degC").vapor_pressure.m_as("Pa") == pytest.approx(611.2, abs=0.1)
