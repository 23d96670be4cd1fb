import time
import warnings
from contextlib import suppress
from itertools import islice
from random import Random

import numpy as np
import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

import pumplab as pl
from pumplab.units import to_si

GALLON, FOOT, PSI = 3.785411784e-3, 0.3048, 6894.757293

NUMBERS = "0 1 2 9 2.5 1,5 1,500 1e30 1e299 1e-320 99999 ½ ⁹ ٣ pi 10^9 1/2 .5 10 10-3 103"
SIGNS = "+ - * / ^ ** ( ) ( ) [ ] = , . x × · √ sqrt( $ % ' \" ° _ : ^9 ^-9 ^0 \x00 \ud800 ﷺ"
WORDS = """m ft in s min h L kg N W K k degC °F degR psig psia kPa barg mH2O rpm Hz rev rad parsec
    yoctometer acfm kbbl Nm3 e E u dB nan inf per of water abs gauge vacuum about USD
    delta_degC kdegC gauge_psi dimensionless"""


def jumbles(seed):
    """Endless texts that are close enough to quantities to get deep into the parser."""
    random = Random(seed)
    numbers, signs, words = NUMBERS.split(), SIGNS.split(), WORDS.split()
    everything = sorted(pint.UnitRegistry())  # ours grows with each prefixed unit that a test uses
    while True:
        pools = random.choices(
            [numbers, signs, words, everything], [3, 3, 4, 1], k=random.randrange(7)
        )
        yield "".join(random.choice(pool) + random.choice(["", " "]) for pool in [numbers, *pools])


def survives(text):
    """Whether the text is read. If so it can be printed, and offered as any kind of argument."""
    try:
        value = pl.quantity(text)
    except pl.PumplabError:
        return False
    assert abs(value.magnitude) < float("inf") and str(value), text
    for kind in ("head", "speed", "flow", "number", "temperature", "gauge_pressure", "volume"):
        with warnings.catch_warnings(), suppress(pl.PumplabError):
            warnings.simplefilter("ignore", pl.PumplabWarning)
            assert abs(to_si(text, kind, "x")) < float("inf"), text
    return True


@pytest.mark.parametrize(
    ("typed", "number", "unit"),
    [
        ("1,500 gpm", 1500 * GALLON / 60, "m^3/s"),
        ("2 CFS", 2 * FOOT**3, "m^3/s"),
        ("1 mgd", 1e6 * GALLON / 86400, "m^3/s"),
        ("60 Lpm", 1e-3, "m^3/s"),
        ("36m3/h", 0.01, "m^3/s"),
        ("36 M³/HR", 0.01, "m^3/s"),
        ("36 m³ h⁻¹", 0.01, "m^3/s"),
        ("36 cubic meters per hour", 0.01, "m^3/s"),
        ("60 cfm", FOOT**3, "m^3/s"),
        ("1 imp gal", 4.54609, "L"),
        ("1 bbl", 42 * GALLON, "m^3"),
        ("1 HP", 745.69987, "W"),
        ("1.5 KW", 1500, "W"),
        ("30 psia", 30 * PSI, "Pa"),
        ("0 psig", 101_325, "Pa"),
        ("1 barg", 201_325, "Pa"),
        ("−20 kPa (g)", 81_325, "Pa"),
        ("2 Mpa", 2e6, "Pa"),
        ("1 kg/cm2", 98_066.5, "Pa"),
        ("10 lb/in²", 10 * PSI, "Pa"),
        ("10 mH2O", 98_066.5, "Pa"),
        ("760 mm Hg", 101_325.01, "Pa"),
        ("70 degC", 343.15, "K"),
        ("70°C", 343.15, "K"),
        ("70 C", 343.15, "K"),
        ("70 ºc", 343.15, "K"),
        ("212 F", 373.15, "K"),
        ("212 degrees Fahrenheit", 373.15, "K"),
        ("25 Hz", 1500, "rpm"),
        ("1450 1/min", 1450, "rpm"),
        ("1450 min⁻¹", 1450, "rpm"),
        ("1450 r/min", 1450, "rpm"),
        ("1,5 m", 1.5, "m"),
        ("0,125 m", 0.125, "m"),
        ("1 500 m", 1500, "m"),
        ("1\u202f500,5 m", 1500.5, "m"),
        ("1.500,5 m", 1500.5, "m"),
        ("1,234,567 mm", 1234.567, "m"),
        ("1 1/2 in", 0.0381, "m"),
        ("1-1/2in", 0.0381, "m"),
        ('1½"', 0.0381, "m"),
        ("−.5 M", -0.5, "m"),
        ("4.13 × 10⁻⁷ m²/s", 0.413, "cSt"),
        ("4.13x10^-7 m2/s", 0.413, "cSt"),
        ("1 cp", 1e-3, "Pa s"),
        ("0.647 MPA.S", 0.647e-3, "Pa s"),
        ("26.8 Nm", 26.8, "N m"),
        ("1 ft-lb", 1.35581795, "N m"),
        ("1.94 slug/ft³", 999.8349, "kg/m^3"),
        ("0.0720 m/(L/min)²", 2.592e8, "s^2/m^5"),
        ("1.2 m/(L/s)", 1200, "s/m^2"),
        ("0.1 m/(L/s)2", 1e5, "s^2/m^5"),
        ("$0.12/kWh", 120, "USD/MWh"),
        ("73%", 0.73, ""),
        ("5 ft 3 in", 63, "in"),
        ("-5′ 3½″", -63.5, "in"),
        ("20 kPa vacuum", 81_325, "Pa"),
        ("10 in Hg (vac)", 101_325 - 33_863.886, "Pa"),
        ("1 kg/cm2g", 101_325 + 98_066.5, "Pa"),
        ("12 in w.g.", FOOT * 9806.65, "Pa"),
        ("5 Nm-2", 5, "Pa"),
        ("998 kgm⁻³", 0.998, "kg/L"),
        ("2 ls-1", 120, "L/min"),
        ("5 Ml/d", 5000, "m^3/day"),
        ("5 ml/d", 5e-6, "m^3/day"),
        ("0.001 Ns/m2", 1, "cP"),
        ("0.001 kg/ms", 1, "cP"),
        ("0.001 Pas", 1, "cP"),
        ("1 lb·s/ft²", PSI / 144, "Pa s"),
        ("1 lbs/ft2", PSI / 144, "Pa"),
        ("540 R", 300, "K"),
        ("70 oC", 343.15, "K"),
        ("6.3 meters of water", 6.3 * 9806.65, "Pa"),
        ("10 m_H2O", 98_066.5, "Pa"),
        ("12 inches of water", FOOT * 9806.65, "Pa"),
        ("6.3 m abs", 6.3, "m"),
        ("65.4 strokes/min", 65.4, "rpm"),
        ("1450 r.p.m", 1450, "rpm"),
        ("10 P.S.I.G.", 101_325 + 10 * PSI, "Pa"),
        ("1522*W", 1522, "W"),
        ("2.041 666 7 hp", 2.0416667, "hp"),
        ("1.450 1/min", 1.45, "rpm"),
        ("199k Pa", 199, "kPa"),
        ("300k", 300, "K"),
        ("5 mWh", 18, "J"),
        ("6 min 8 s", 368, "s"),
        ("1h30min", 90, "min"),
        ("about 6.3 m", 6.3, "m"),
        ("NPSH = 6.31 m", 6.31, "m"),
        ("h_s ≈ 9.56 − 3.25 = approx. 6.31 m", 6.31, "m"),
        ("9.56-3.25 m", 6.31, "m"),
        ("3.25 - 9.56 m", -6.31, "m"),
        ("9 m-3 m", 6, "m"),
        ("(1 m + 50 cm)/2", 0.75, "m"),
        ("2.04/2.8", 0.7285714, ""),
        ("2.04/2.8 kW", 728.5714, "W"),
        ("2040 W / 2.8 kW", 72.85714, "%"),
        ("10-6/2 m", 7, "m"),
        ("2π × 1450/60 rad/s", 1450, "rpm"),
        ("sqrt(2 * 8 m/s^2 * 4 m)", 8, "m/s"),
        ("(3 m/s)^2 / (2 x 9 m/s2)", 0.5, "m"),
        ("20 degC + 5 K", 298.15, "K"),
    ],
)
def test_quantities_are_read_as_typed(typed, number, unit):
    assert pl.quantity(typed).m_as(unit) == pytest.approx(number, rel=1e-6)


@pytest.mark.parametrize(
    "typed",
    [
        *["", "m", "nan m", "inf m", "1e999 m", "1.2.3 m", "1/0 m", "2 m + 3", "5 m 3 in", "3 m/"],
        *["-20 kPa vacuum", "20 psia vacuum", "3 m vacuum", [0.5, "25 deg"], ["1 bar", "1 barg"]],
        *["9**9**9", "1 m**9**9**9", "9" * 1_000_000, "__import__('os')", "3 blorps", "1 2 m"],
        *["1 ly^9 ly^9", "(1 ly)^99", "10^400", "(-8)^0.5", "2 m^0.5", "1/(2-2)", "(" * 79, "3 dB"],
        *["1 sigma9 F", "1e-320 um"],
        *["3 Mbar", "3 Ml", "10-20 m", "1/2 x 10^3 m", "NPSH >= 6 m", "2(3) m", "6 m gauge"],
        *[None, True, [1, float("nan")], [[1], [1, 2]], ["1 m", "2 s"], {"a": 1}],
    ],
    ids=lambda typed: repr(typed)[:20],
)
def test_nonsense_is_refused_at_once_and_briefly(typed):
    start = time.process_time()
    with pytest.raises(pl.PumplabError) as error:
        pl.quantity(typed)
    assert time.process_time() - start < 1
    assert len(str(error.value)) < 200


@given(st.text("0123456789 .,-+*/^()em³⁻½%$°'gpaKL_", max_size=14) | st.text(max_size=8))
def test_any_text_gives_a_quantity_or_our_error(text):
    for typed in (text, "2 " + text):
        try:
            value = pl.quantity(typed)
        except pl.PumplabError:
            continue
        assert abs(value.magnitude) < float("inf")
        assert str(value)


def test_jumbled_numbers_signs_and_units_raise_only_our_error():
    read = sum(survives(text) for text in islice(jumbles(seed=1), 2500))
    assert read > 250
    assert survives("1 psig/rad") and survives("1 kilocm_of_water")


@given(
    st.floats(1e-9, 1e12),
    st.sampled_from(["m3/h", "psig", "kPa abs", "degF", "lb/ft^3", "ft lbf", "%", "deg", "mH2O"]),
)
def test_what_is_printed_reads_back(number, unit):
    again = pl.quantity(str(pl.quantity(number, unit)))
    assert again.units == pl.quantity(number, unit).units
    assert again.magnitude == pytest.approx(number, rel=5e-4)


def test_lists_and_other_registries():
    assert list(pl.quantity([0, "1 m", "50 cm"]).m_as("m")) == [0, 1, 0.5]
    assert (pl.quantity(pint.Quantity(2, "ft")) + pl.quantity("12 in")).m_as("ft") == 3


def test_a_column_of_text_is_read_and_a_second_number_is_not_a_unit():
    assert list(pl.quantity(np.array(["1 m", "50 cm"])).m_as("m")) == [1, 0.5]
    with pytest.raises(pl.PumplabError, match="in a list"):
        pl.quantity(1, 2)
