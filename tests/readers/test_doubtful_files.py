"""Files that could be misread: each is read rightly, or says why not, and the advice works."""

import ast
import re
import warnings
from pathlib import Path

import numpy as np
import pytest

import pumplab as pl

SAMPLES = Path(__file__).parent / "samples"
HEADER, ROWS = "Flow (m3/h),Head (m)\n", "0,40\n10,35\n20,20\n"
USUAL = [[0, 10, 20], [40, 35, 20]]
UNITS = {"flow_unit": "m3/h", "head_unit": "m"}
KPA = 1000 / (998.2 * 9.80665)  # meters of water at 20 °C


def assert_head(pump, expected=USUAL, flow_unit="m3/h"):
    flows, heads = pump.points["head"]
    np.testing.assert_allclose([flows.m_as(flow_unit), heads.m_as("m")], expected, rtol=1e-4)


def with_column(header, cells=(16, 16, 16)):
    lines = zip((HEADER + ROWS).splitlines(), [header, *cells], strict=True)
    return "".join(f"{line},{cell}\n" for line, cell in lines)


def advice(read, path, cause, **given):
    """The arguments given, and the ``columns``, ``sheet`` and ``name`` that the message suggests."""
    with pytest.raises((pl.PumplabError, pl.PumplabWarning), match=cause) as caught:
        read(path, **given)
    found = re.findall(r"\b(columns|sheet|name)=(\{.*?\}|'.*?')", str(caught.value))
    assert found
    return given | {argument: ast.literal_eval(value) for argument, value in found}


def test_an_elevation_is_no_head_and_a_velocity_no_pressure():
    with pytest.raises(pl.PumplabError, match=r"is a test log.*read_readings"):
        pl.read_pump(SAMPLES / "elevation_head.csv")
    log = pl.read_readings(SAMPLES / "elevation_head.csv")
    assert log.column("suction_pressure", "kPa gauge") == pytest.approx([2, 0, -4])
    assert log.column("discharge_pressure", "kPa gauge") == pytest.approx([42, 35, 22])


@pytest.mark.parametrize("other", ["Height (m)", "Tap head (m)", "Inlet (C)", "Outlet height (m)"])
def test_a_log_with_another_column_is_still_a_log(file, other):
    path = file(f"Q (L/s),{other},Inlet (kPa),Outlet (kPa)\n0,3,1,400\n1,2,0,350\n")
    with pytest.raises(pl.PumplabError, match="is a test log"):
        pl.read_pump(path)
    assert pl.read_readings(path).column("discharge_pressure", "kPa gauge").tolist() == [400, 350]


def test_a_throat_is_no_impeller_and_an_efficiency_is_not_dropped_in_silence():
    path = SAMPLES / "throat_diameter.csv"
    pump = pl.read_pump(path, **advice(pl.read_pump, path, "Overall Pump Efficiency.*left out"))
    assert pump.diameter is None
    assert pump.efficiency("0.5 L/s").m == pytest.approx(0.4)


@pytest.mark.parametrize(
    "header", ["Nozzle dia (mm)", "Impeller width (mm)", "Fan speed (rpm)", "Power (kVA)"]
)
def test_a_column_that_only_resembles_one_is_left_out_aloud(file, header):
    with pytest.warns(pl.PumplabWarning, match="column 3.*is left out"):
        pump = pl.read_pump(file(with_column(header)))
    assert (pump.diameter, pump.speed, list(pump.points)) == (None, None, ["head"])


def test_an_efficiency_in_another_unit_is_no_percentage(file):
    with pytest.warns(pl.PumplabWarning, match="L/Wh.*left out"):
        assert list(pl.read_pump(file(with_column("Efficiency (L/Wh)"))).points) == ["head"]


@pytest.mark.parametrize(
    ("headers", "cause"),
    [
        ("Flow (m3/h),Weir head (m)", "'Weir' may mean something else"),
        ("Flow (m3/h),Required head (m)", "'Required' may mean"),
        ("Bypass flow (m3/h),Head (m)", "'Bypass' may mean"),
        ("Debiet (m3/h),Opvoerhoogte (m)", "no header that is known to mean flow or head"),
        ("Flow (m3/h),Opvoerhoogte (m)", "no header that is known to mean head"),
    ],
)
def test_a_header_in_doubt_is_settled_by_the_advice(file, headers, cause):
    path = file(f"{headers}\n{ROWS}")
    assert_head(pl.read_pump(path, **advice(pl.read_pump, path, cause)))


@pytest.mark.parametrize(
    "headers",
    [
        "Measured flow rate Q (m3/h),Total dynamic head H (m)",
        "Pump discharge (m3/h),Head at 1450 rpm (m)",
        "Débit volumique (m3/h),Hauteur manométrique totale (m)",
    ],
)
def test_ordinary_words_raise_no_doubt(file, headers):
    assert_head(pl.read_pump(file(f"{headers}\n{ROWS}")))


def test_advice_does_not_guess_a_column(file):
    with pytest.raises(pl.PumplabError, match=r'"flow": 1, "head": N\}, where N'):
        pl.read_pump(file("Flow (m3/h),Static head (m)\n" + ROWS), **UNITS)
    path = file("Opvoerhoogte (m),Debiet (m3/h)\n40,0\n35,10\n20,20\n")
    assert_head(pl.read_pump(path, **advice(pl.read_pump, path, "no header", **UNITS)))


@pytest.mark.parametrize("choice", ["TDH", 7])
def test_a_chosen_column_that_is_not_there(file, choice):
    with pytest.raises(pl.PumplabError, match=f"has no column.*{choice}"):
        pl.read_pump(file(HEADER + ROWS), columns={"power": choice})


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Q [m3/godz],H [m]\n" + ROWS, "unknown unit, 'm3/godz'"),
        ("Q,H\nm3/godz,mwk\n" + ROWS, "unknown unit, 'm3/godz'"),
        ("Discharge (kuub),Head (m)\n" + ROWS, "unknown unit, 'kuub'"),
        ("Q,H (m)\n0 m3/godz,40\n10 m3/godz,35\n20 m3/godz,20\n", "unknown unit, 'm3/godz'"),
        ("Flow (m3),Head (m)\n" + ROWS, "in m3, which is not a unit of flow"),
        ("Delivery,Lift\n" + ROWS, "no unit"),
    ],
)
def test_the_trouble_with_a_unit_is_named(file, text, cause):
    with pytest.raises(pl.PumplabError, match=f"{cause}.*flow_unit="):
        pl.read_pump(file(text))
    assert_head(pl.read_pump(file(text), **UNITS))


def test_a_unit_given_for_one_table_does_not_overrule_another(file):
    path = file(f"A\n{HEADER}{ROWS}\nB\nFlow,Head (m)\n{ROWS}")
    with pytest.warns(pl.PumplabWarning, match="left out.*flow_unit="):
        assert list(pl.read_pumps(path)) == ["A"]
    with pytest.warns(pl.PumplabWarning, match="keeps its own unit"):
        pumps = pl.read_pumps(path, "gpm")
    assert_head(pumps["A"])
    assert_head(pumps["B"], flow_unit="gpm")


def test_discharge_beside_a_head_is_the_flow():
    pump = pl.read_pump(SAMPLES / "discharge_no_unit.csv", "L/s", "m")
    assert_head(pump, [[10, 20, 30], [44, 38, 25]], "L/s")
    assert pump.efficiency("20 L/s").m == pytest.approx(0.7)


def test_an_efficiency_curve_is_not_shaped_like_a_head_curve():
    with pytest.warns(pl.PumplabWarning, match="not shaped like a head curve"):
        pl.read_pump(SAMPLES / "efficiency_only.csv", **UNITS)


@pytest.mark.parametrize(
    ("heads", "odd"),
    [
        ([5, 5, 5, 5], True),
        ([5, 9, 16, 30], True),
        ([45, 70, 60, 40], True),
        ([40, 20, 22, 38], True),
        ([38, 41, 37, 30], False),  # drooping
        ([10, 6.5, 6.8, 3], False),  # the saddle of an axial pump
    ],
)
def test_shapes_of_head_curves(file, heads, odd):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        pl.read_pump(file(HEADER + "".join(f"{q},{h}\n" for q, h in enumerate(heads))))
    assert len(caught) == odd


@pytest.mark.parametrize("columns", [None, {"flow": 3, "head": 4}])
def test_a_column_number_belongs_to_one_sheet(columns):
    path = SAMPLES / "two_sheets_dutch.xlsx"
    data, fast, slow = pl.read_pumps(path, columns=columns).values()
    assert_head(data, [[0, 9, 18], [9.5, 7.1, 1.4]])
    assert [x.shutoff_head.m_as("m") for x in (fast, slow)] == pytest.approx([9.5, 6.1])


def test_column_numbers_for_sheets_with_unknown_headers_need_a_sheet(workbook):
    rows = list(zip(*USUAL, strict=True))
    path = workbook(A=[("x1", "y1"), *rows], B=[("y1", "x1"), *(row[::-1] for row in rows)])
    given = advice(pl.read_pumps, path, "one sheet", columns={"flow": 1, "head": 2}, **UNITS)
    assert_head(pl.read_pump(path, **given))


def test_the_column_that_tells_mixed_curves_apart_is_named():
    path, units = SAMPLES / "two_voltages.txt", {"flow_unit": "L/min", "head_unit": "m"}
    pumps = pl.read_pumps(path, **advice(pl.read_pumps, path, '"name": "voltage"', **units))
    shutoff = {name: pump.shutoff_head.m_as("m") for name, pump in pumps.items()}
    assert shutoff == pytest.approx({"24": 12, "48": 26})


def test_a_table_of_something_else_below():
    in_hertz = pytest.warns(pl.PumplabWarning, match="drive's frequency")
    with in_hertz, pytest.warns(pl.PumplabWarning, match="left out"):
        assert_head(pl.read_pump(SAMPLES / "three_tables.txt"), [[1, 3, 5], [20, 17, 11]])


def test_notes_with_numbers_below():
    path = SAMPLES / "notes_under_table.xlsx"
    for given in [{"columns": {"flow": 3, "head": 4}}, advice(pl.read_pump, path, "could each")]:
        assert_head(pl.read_pump(path, **given), [[0.01, 0.02, 0.03], [0.95, 0.7, 0.45]], "L/s")


@pytest.mark.parametrize(
    "below",
    [
        "\nTime (s),Temp (C)\n1,20\n2,21\n",
        "Time (s),Temp (C)\n1,20\n2,21\n",
        "\nCalibration\n1,20,3\n2,21,4\n",
        "\nFlow (m3/h),Loss (m)\n0,0\n10,12\n",
        "\nSystem\n" + HEADER + "0,5\n10,12\n20,30\n",
        "\nSystem\n0,5\n10,12\n20,30\n",
        "\nWorn\n" + HEADER + "0,38\n10,3O\n",
        "\nDuty point\n12,25\n",
        "Temperature,20\nDensity,998\n",
        "\n2024-05-01,the lab\n",
    ],
)
def test_what_stands_below_is_left_out_aloud(file, below):
    with pytest.warns(pl.PumplabWarning, match="left out") as caught:
        assert_head(pl.read_pump(file(HEADER + ROWS + below)))
    assert len(caught) <= 2


def test_repeating_the_headers_joins_rows_that_were_taken_for_another_table(file):
    text = HEADER + "0,40\n10,35\n\nsecond,day\n{}20,20\n"
    with pytest.warns(pl.PumplabWarning, match="another table"):
        assert_head(pl.read_pump(file(text.format(""))), [[0, 10], [40, 35]])
    assert_head(pl.read_pump(file(text.replace("second,day", "").format(HEADER))))


def test_a_second_titled_block_is_not_joined_in_silence(file):
    text = HEADER + ROWS + "Worn\n{}0,39\n10,34\n20,19\n"
    with pytest.warns(pl.PumplabWarning, match="'Worn' are joined.*repeat the headers"):
        pl.read_pump(file(text.format("")))
    assert_head(pl.read_pump(file(text.format(HEADER)), name="1"))


def test_a_fault_in_one_curve_leaves_the_other():
    path = SAMPLES / "second_block_negative.csv"
    expected = [[0, 0.5, 1], [90 * KPA, 70 * KPA, 35 * KPA]]
    with pytest.warns(pl.PumplabWarning, match="left out.*'-6' is negative"):
        assert_head(pl.read_pump(path), expected, "L/s")
    assert_head(pl.read_pump(path, name="Series"), expected, "L/s")
    with pytest.raises(pl.PumplabError, match="'-6' is negative"):
        pl.read_pump(path, name="Parallel")


def test_a_fault_in_the_first_curve_is_refused_and_the_other_offered(file):
    path = file(f"A\n{HEADER}0,9\n5,-3\n\nB\n{HEADER}{ROWS}")
    assert_head(pl.read_pump(path, **advice(pl.read_pump, path, "is negative")))


def test_a_log_says_what_it_leaves_out(file):
    path = file("Q (L/s),Suction (kPa),Gauge 2 pressure (kPa)\n1,-5,200\n2,-9,150\n")
    log = pl.read_readings(path, **advice(pl.read_readings, path, "column 3.*left out"))
    assert log.column("discharge_pressure", "kPa gauge").tolist() == [200, 150]
    text = (SAMPLES / "log.csv").read_text("utf-8") + "\nQ (L/s),Speed (rpm)\n1,900\n"
    with pytest.warns(pl.PumplabWarning, match="table from row 10 is left out"):
        assert len(pl.read_readings(file(text))) == 5


@pytest.mark.parametrize(
    ("row", "count", "message"),
    [("0,1\n", 1_100_000, "1,048,576 rows"), ("0," * 999 + "1\n", 6000, "5,000,000 cells")],
    ids=["long", "wide"],
)
def test_too_much_is_refused(file, row, count, message):
    with pytest.raises(pl.PumplabError, match=f"more than {message}"):
        pl.read_pump(file(HEADER + row * count))
