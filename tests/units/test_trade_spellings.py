"""Units as data sheets spell them, and numbers as they arrive from a PDF: right, or refused."""

import pint
import pytest

import pumplab as pl
from pumplab.units.vocabulary import CASE_MATTERS, NAMES

GALLON, IMPERIAL, CUBIC_FOOT, DAY, WATER = 3.785411784e-3, 4.54609e-3, 0.3048**3, 86400, 9806.65
BARREL = 42 * GALLON

# Spellings, then the size of one of them in a plain unit.
UNITS = [
    ("acfm; ACFM; icfm; cft/min", CUBIC_FOOT / 60, "m^3/s"),
    ("m3/u; m³/u; M3/U; m3/uur; m3/std; Am3/h; am³/h; cbm/h; kl/h; KL/HR", 1 / 3600, "m^3/s"),
    ("l/mn; L/MN; dm3/min", 1e-3 / 60, "m^3/s"),
    ("m3/j; cmd; KLD", 1 / DAY, "m^3/s"),
    ("bpd; BOPD; bwpd; b/d; bbls/day", BARREL / DAY, "m^3/s"),
    ("kbbl/d; KBBL/D; kb/d; kbpd; kilobarrels per day", 1e3 * BARREL / DAY, "m^3/s"),
    ("MMBPD; MMbbl/d; mmb/d; million barrels per day", 1e6 * BARREL / DAY, "m^3/s"),
    ("bpm", BARREL / 60, "m^3/s"),
    ("kgal/d; Kgal/day; kgpd", 1e3 * GALLON / DAY, "m^3/s"),
    ("MGD; Mgal/d; MGal/day; million gallons per day", 1e6 * GALLON / DAY, "m^3/s"),
    ("MIGD; imp mgd", 1e6 * IMPERIAL / DAY, "m^3/s"),
    ("MLD; ML/d; Ml/d; megaliters/day", 1e3 / DAY, "m^3/s"),
    ("igpm; gpm (imp); gal (UK)/min; Imp. gpm", IMPERIAL / 60, "m^3/s"),
    ("gpm (US); U.S. gpm; U.S.GPM", GALLON / 60, "m^3/s"),
    ("ac-ft; AF", 43_560 * CUBIC_FOOT, "m^3"),
    ("mwc; mWS; mCE; m.c.a.; mwk; mAq", WATER, "Pa"),
    ("mmAq; mmWS; mmH2O", WATER / 1000, "Pa"),
    ('inWC; inWG; in. w.c.; iwg; "H2O', 0.0254 * WATER, "Pa"),
    ("kgf/cm2; kp/cm²; ksc; at", 98_066.5, "Pa"),
    ("atü; kg/cm2g", 98_066.5 + 101_325, "Pa"),
    ("mb; hPa; millibars", 100, "Pa"),
    ("mlc; m.l.c.", 1, "m"),
    ("mil; mils", 25.4e-6, "m"),
    ("tr/min; tr/mn; U/min; u/min; omw/min", 1, "rpm"),
    ("cm3/U; cc/tr", 1, "mL/rev"),
    ("rads/s", 1, "rad/s"),
    ("PS; ch; pk", 735.49875, "W"),
    ("MJ; Mj", 1e6, "J"),
    ("MT/h; metric tons per hour", 1000 / 3600, "kg/s"),
    ("cSt; cs", 1e-6, "m^2/s"),
    ("Ns m-2; Pas", 1, "Pa s"),
    ("W/mK", 1, "W/(m K)"),
    ("µs", 1e-6, "s"),
]
READ = [(f"1 {text}", size, unit) for texts, size, unit in UNITS for text in texts.split("; ")]

NUMBERS = [
    ("1.2 x 10-3; 1.2×10–3; 1.2 × 10 −3; 1.2 X 10- 3; 1,2·10-3; 1.2 x 10⁻3; 12 x 10-04", 1.2e-3),
    ("1.2 e-3; 1.2e -3; 1.2 E - 3; 0·0012; 6 / (5 x 10 3)", 1.2e-3),
    ("1.2 E 5; 1.2 e+05; 1.2 x 10 5; 12·10⁴", 1.2e5),
    # Arithmetic that only looks like them.
    ("2 * 10 - 3; (2) x (10) - (3); 2 x 8.5; 2·8.5; 1 · 17; 0.17 x 100; 0.017·1000", 17),
    ("10 - 3; 10-6/2; (10-3); 14 x 10 / 20", 7),
    ("2 x 1025; 20 x 102.5", 2050),
]
RESTORED = [(f"{text} m", size) for texts, size in NUMBERS for text in texts.split("; ")]

REFUSALS = {
    "standard conditions": "2 scfm; 2 Nm3/h; 2 NM³/HR; 2 Sm3/d; 2 kNm3/h; 2 Nl/min; 2 slpm; 2 sccm; "
    "2 MMscfd; 2 m3(n)/h; 2 m3/h (STP); 2 std m3/h; 2 stb/d",
    "a thousand to some": "1 MBPD; 1 mbpd; 1 Mbbl/d; 1 mb/d; 1 MBOPD; 1 Mcfd; 1 MBtu/h; 1 km3/h",
    "a million or a thousandth": "2 Mm3/d; 2 MG; 2 mgal/d; 2 Mbar; 2 Ml",
    "two meanings": "2 ata; 1 gr/cm3; 30 grad",
    "give it in cSt": "100 SSU; 100 SUS; 3 °E",
    "not known": "2 agpm; 2 fcfm; 2 mgpm; 2 am; 2 Php; 2 ft hd; 2 MS",
    "power of ten": "2.5 x 103 Pa; 1.2×105; 2.07 x 1011 Pa; 1.0*10-3; 1.0 × 10 − 3; 1.0 * 10 - 3; "
    "2 x 10+3; 10-3 m; 10 3 Pa; 5/10-3; 2·10-3; 2.10-3; 2.10^5 Pa; 1.2 10^3; 1.2 x (10-3); "
    "1.2 x 10e-3; 1.2e⁻³; 1.2 x e-3; 1.2 x 10-3/2",
    "decimal point or a times sign": "6·31 m; 6∙31; 1·5 × 10^3; 1,234·5; NPSH = 9·49 m",
}
REFUSED = [(text, says) for says, texts in REFUSALS.items() for text in texts.split("; ")]


@pytest.mark.parametrize(("typed", "size", "unit"), READ)
def test_a_trade_spelling_is_read_and_what_is_printed_reads_back(typed, size, unit):
    one = pl.quantity(typed)
    assert one.m_as(unit) == pytest.approx(size, rel=1e-5)
    assert pl.quantity(str(one)).m_as(unit) == pytest.approx(size, rel=1e-3)


@pytest.mark.parametrize(("typed", "size"), RESTORED)
def test_a_number_with_one_sensible_reading_is_read(typed, size):
    assert pl.quantity(typed).m_as("m") == pytest.approx(size)


@pytest.mark.parametrize(("typed", "says"), REFUSED)
def test_what_is_doubtful_is_refused_with_the_reason(typed, says):
    with pytest.raises(pl.PumplabError, match=says):
        pl.quantity(typed)


def test_every_word_in_the_tables_names_a_unit():
    for name in {*NAMES.values(), *CASE_MATTERS.values()}:
        assert pl.ureg.Quantity(1, name).to_root_units().m > 0


def test_conversions_and_the_registry_follow_the_same_meanings():
    flow = pl.quantity(80_000 * BARREL / DAY, "m3/s")
    assert flow.m_as("kbbl/d") == flow.m_as(pl.ureg.kbbl / pl.ureg.day) == pytest.approx(80)
    assert pl.ureg("1 acfm").m_as("m3/min") == pytest.approx(CUBIC_FOOT)
    for unit in ("MBPD", "scfm"):
        with pytest.raises(pl.PumplabError, match=unit):
            flow.to(unit)
    # A quantity from Pint's own registry keeps its size, though its barrel is another.
    assert pl.quantity(pint.Quantity(1, "m^3").to("bbl")).m_as("m3") == pytest.approx(1)
