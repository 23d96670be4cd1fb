"""Whatever the layout, a curve is held to physics, and no column like ours is dropped in silence."""

import numpy as np
import pytest

import pumplab as pl
from tests.readers.test_doubtful_files import (
    HEADER,
    KPA,
    ROWS,
    SAMPLES,
    UNITS,
    advice,
    assert_head,
    with_column,
)


def shutoffs(pumps, unit="m"):
    return {name: pump.shutoff_head.m_as(unit) for name, pump in pumps.items()}


def test_a_saw_tooth_of_two_pumps_whose_flows_do_not_overlap():
    path, units = SAMPLES / "two_voltages_no_overlap.txt", {"flow_unit": "L/min", "head_unit": "m"}
    pumps = pl.read_pumps(path, **advice(pl.read_pumps, path, '"name": "voltage"', **units))
    assert pumps["24"].head("3.9 L/min").m_as("m") == pytest.approx(25)
    assert pumps["48"].head("7.5 L/min").m_as("m") == pytest.approx(45)


@pytest.mark.parametrize(
    ("text", "fit"),
    [
        (HEADER + "3,55\n4,5\n7,55\n9,5\n", None),
        (HEADER + "3,55\n4,5\n7,55\n9,5\n", "quadratic"),
        (HEADER + ROWS + "0,0\n", None),  # padding, which would halve the shut-off head
        ("Stufe," + HEADER + "1,0,40\n1,10,35\n1,20,20\n2,0,41.5\n2,10,36.5\n2,20,21.5\n", None),
    ],
)
def test_other_points_that_are_not_one_curve(file, text, fit):
    with pytest.warns(pl.PumplabWarning, match="jumps up and down"):
        pl.read_pump(file(text), fit=fit)


def test_titles_part_the_teeth_of_a_saw(file):
    pumps = pl.read_pumps(file(HEADER + "24 V\n3,55\n4,30\n5,5\n48 V\n7,55\n8,30\n9,5\n"))
    assert list(pumps) == ["24 V", "48 V"]
    assert_head(pumps["48 V"], [[7, 8, 9], [55, 30, 5]])


def test_points_at_many_speeds_are_not_one_curve(file):
    with pytest.warns(pl.PumplabWarning, match="column 3.*a curve holds for one speed"):
        assert pl.read_pump(file(with_column("n (rpm)", [1000, 2000, 3000]))).speed is None


# ρgQH is 260.6 W at 5 m³/h and 19.2 m, and 465.0 W at 10 m³/h and 17.1 m.
OVERALL = "0,20,700,0\n5,19.2,880,29.6\n10,17.1,1050,44.3\n"


def test_an_efficiency_that_is_wire_to_water():
    path = SAMPLES / "eta1_is_overall.csv"
    with pytest.warns(pl.PumplabWarning, match="'Eta1.*left out.*'P1.*wire to water"):
        assert list(pl.read_pump(path).points) == ["head"]
    with pytest.warns(pl.PumplabWarning, match="'P1.*left out"):
        pump = pl.read_pump(path, columns={"efficiency": 6})
    assert pump.efficiency("10 m3/h").m == pytest.approx(0.443)


@pytest.mark.parametrize(
    "text",
    [
        "Q,H,P1,Eta\nm3/h,m,W,%\n" + OVERALL,
        "Q (m3/h),H (m),Leistungsaufnahme (W),Wirkungsgrad (%)\n" + OVERALL,
        "Débit (m3/h),HMT (m),Puissance électrique (W),Rendement (%)\n" + OVERALL,
        "Flow (m3/h),Head (m),Motor power (W),Efficiency\n" + OVERALL,
        "Q (m3/h),0,5,10\nH (m),20,19.2,17.1\nP1 (kW),0.7,0.88,1.05\nEta (%),0,29.6,44.3\n",
        "Q (m3/h),dp (kPa),U (V),I (A),Eff\n5,188,100,8.8,0.296\n10,167.4,100,10.5,0.443\n",
    ],
)
def test_wire_to_water_in_other_words_and_layouts(file, text):
    with pytest.warns(pl.PumplabWarning, match="wire to water"):
        assert list(pl.read_pump(file(text)).points) == ["head"]


def test_the_numbers_tell_which_of_two_efficiencies_is_the_pumps(file):
    text = "Q (m3/h),H (m),P1 (W),Eta1 (%),Eta2 (%)\n5,19.2,880,29.6,31.2\n10,17.1,1050,44.3,46.6\n"
    with pytest.warns(pl.PumplabWarning, match="'Eta1.*wire to water"):
        assert pl.read_pump(file(text)).efficiency("10 m3/h").m == pytest.approx(0.466)


def test_on_a_lighter_liquid_the_same_numbers_leave_room_for_a_motor(file):
    path = file("Q (m3/h),H (m),P1 (W),Eta (%)\n" + OVERALL)
    pump = pl.read_pump(path, liquid=pl.Liquid(density="800 kg/m3"), columns={"power": None})
    assert pump.efficiency("10 m3/h").m == pytest.approx(0.443)


@pytest.mark.parametrize("columns", [None, {"name": "voltage"}])
def test_a_power_that_is_volts_times_amperes_is_not_the_shafts(file, columns):
    text = "Q (L/min),H (m),voltage,current,Power (W)\n0,18,60,1.7,100\n21,10,60,2.3,139\n"
    with pytest.warns(pl.PumplabWarning, match="'Power.*left out.*motor's power"):
        assert list(pl.read_pump(file(text), columns=columns).points) == ["head"]


def test_a_zero_that_stands_for_no_value(file):
    with pytest.warns(pl.PumplabWarning, match="row 2, column 4: '0'.*empty"):
        pump = pl.read_pump(SAMPLES / "zero_power_at_shutoff.csv")
    assert pump.shutoff_head.m_as("ft") == pytest.approx(120)
    assert pump.points["power"][1].m_as("hp") == pytest.approx([7.85, 10.63, 13.43])

    text = "Q (m3/h),H (m),NPSHr (m),Eff (%)\n0,40,0,0\n5,38,0,0\n10,35,2,50\n25,0,5,0\n"
    with pytest.warns(pl.PumplabWarning, match="'0' cannot be right"):
        points = pl.read_pump(file(text)).points
    assert points["npsh_required"][0].m_as("m3/h") == pytest.approx([10, 25])
    assert points["efficiency"][0].m_as("m3/h") == pytest.approx([0, 10, 25])


@pytest.mark.parametrize(
    "header",
    [
        "Vermogen (kW)",
        "ANPA (m)",
        "КПД (%)",
        "Toerental (rpm)",
        "Pressure (bar)",
        "P1 [kW]",
        "Qmax (L/s)",
    ],
)
def test_a_column_like_ours_is_named_in_any_layout(file, header):
    name, unit = header.split()
    across = f"Flow (m3/h),0,10,20\nHead (m),40,35,20\n{header},16,16,16\n"
    units_row = f"Q,H,{name}\nm3/h,m,{unit}\n" + ROWS.replace("\n", ",16\n")
    for text in (with_column(header), across, units_row):
        with pytest.warns(pl.PumplabWarning, match=f"3 \\('{name}.*is left out"):
            assert_head(pl.read_pump(file(text)))


def test_a_column_that_is_declined_or_empty_is_not_named(file):
    assert_head(pl.read_pump(file(with_column("Vermogen (kW)")), columns={"power": None}))
    assert_head(pl.read_pump(file(with_column("Vermogen (kW)", ["", "nan", "-"]))))


@pytest.mark.parametrize(
    "headers",
    [
        "Saugdruck (kPa),Enddruck (kPa),Q (L/s),n (rpm)",
        "Zuig,Pers,Q,n\nkPa,kPa,L/s,rpm",
        "Suction (kg),Discharge (kg),Q (L/s),n (rpm)",
        "Ps (xx),Pd (xx),Q (L/s),n (rpm)",
    ],
)
def test_a_log_names_the_gauges_that_it_cannot_place(file, headers):
    with pytest.warns(pl.PumplabWarning, match="left out") as caught:
        log = pl.read_readings(file(headers + "\n-5,200,1,900\n-9,150,2,900\n"))
    said = " ".join(str(warning.message) for warning in caught)
    assert "column 1" in said and "column 2" in said and log.suction_pressure is None


def test_a_prefix_set_apart_from_its_unit(file):
    log = pl.read_readings(SAMPLES / "log_spaced_unit.csv")
    assert log.column("suction_pressure", "kPa gauge") == pytest.approx([-3.5, -9, -21.5])
    assert log.column("discharge_pressure", "kPa gauge") == pytest.approx([288, 262, 171])
    log = pl.read_readings(file("Suction (m bar),Discharge (M Pa)\n-30,0.2\n"))
    assert (log.discharge_pressure - log.suction_pressure).m_as("kPa") == pytest.approx([203])


@pytest.mark.parametrize(
    "text",
    [
        (SAMPLES / "loop_gauge_beside_dp.csv").read_text("utf-8"),
        "Q (L/s),Pressure (bar abs)\n0,4\n1,3\n",
        "Q (L/s),Discharge (psia)\n0,40\n1,30\n",
        "Q,p\nL/s,bar(a)\n0,4\n1,3\n",
        "Q (L/s),PT1 (bar),PT2 (bar),p Cooler (bar)\n0,1,4,3\n1,1,3,2\n",
        "Q (L/s),p1 (bar),p2 (bar),p3 (bar)\n0,1,4,3\n1,1,3,2\n",
    ],
)
def test_one_gauge_of_a_log_is_no_head(file, text):
    with pytest.raises(pl.PumplabError, match="is a test log"):
        pl.read_pumps(file(text))


def test_a_rise_beside_gauges_is_the_head(file):
    text = "Q (m3/h),n (rpm),PT1 (kPa abs),PT2 (kPa abs),dp (kPa)\n0,2910,99,399,300\n9,2890,95,295,200\n"
    with pytest.warns(pl.PumplabWarning, match="'PT1.*'PT2.*are left out"):
        assert_head(pl.read_pump(file(text)), [[0, 9], [300 * KPA, 200 * KPA]])


@pytest.mark.parametrize("header", ["Model", "Modelo", "Typ", "Pump type", "Product"])
def test_a_list_of_duties_is_no_curve_even_if_its_heads_fall(file, header):
    with pytest.raises(pl.PumplabError, match="one duty for each model in column 3"):
        pl.read_pumps(file(with_column(header, "ABC")))


def test_a_catalog_in_series():
    with pytest.raises(pl.PumplabError, match=r"one duty for each model.*no curves"):
        pl.read_pumps(SAMPLES / "duty_catalog.csv")


def test_blocks_keep_the_titles_above_their_columns():
    pumps = pl.read_pumps(SAMPLES / "series_and_parallel_blocks.csv")
    assert shutoffs(pumps) == pytest.approx(
        {
            "2595 rpm, Computed as series": 120 * KPA,
            "1796 rpm, Computed as series": 58 * KPA,
            "2595 rpm, Computed as parallel": 60 * KPA,
            "1796 rpm, Computed as parallel": 29 * KPA,
        },
        rel=1e-4,
    )


def test_each_block_has_its_own_title_and_speed(file):
    headers = "n (rpm),Q (m3/h),H (m)"
    text = f"A,,,B\n50 Hz,,,50 Hz\n{headers},{headers}\n2900,0,40,1450,0,10\n2900,10,35,1450,5,8\n"
    speeds = {name: pump.speed.m_as("rpm") for name, pump in pl.read_pumps(file(text)).items()}
    assert speeds == pytest.approx({"A": 2900, "B": 1450})


def test_sizes_with_a_hyphen():
    pumps = pl.read_pumps(SAMPLES / "hyphen_inch_headers.csv", head_unit="ft")
    assert shutoffs(pumps, "ft") == pytest.approx({"9.0-inch": 88, "8.5-inch": 78, "8.0-inch": 69})
    assert [x.diameter.m_as("in") for x in pumps.values()] == pytest.approx([9, 8.5, 8])


@pytest.mark.parametrize(
    ("header", "name"),
    [("8.5” dia", "8.5 in"), ("Dia. 8 in", "8 in"), ("Laufrad 200 mm", "200 mm"), ("24 V", "24 V")],
)
def test_other_ways_to_head_a_family(file, header, name):
    path = file(f"Q (m3/h),{header},9-1/2 in\n0,40,50\n10,35,44\n")
    assert shutoffs(pl.read_pumps(path, **UNITS)) == pytest.approx({name: 40, "9-1/2 in": 50})


def test_a_symbol_with_a_subscript():
    assert pl.read_pump(SAMPLES / "hm_suffix.txt").head("2 L/s").m_as("m") == pytest.approx(28)


@pytest.mark.parametrize(
    "headers",
    ["Q [m³/u],H [m]", "Q,Hm\nm3/h,m", "Q_m3h,Hman_m", "Qb (m3/h),Hb (m)", "Q (m3/h),Hp (m)"],
)
def test_symbols_and_units_of_other_countries(file, headers):
    assert_head(pl.read_pump(file(f"{headers}\n{ROWS}")))


def test_thousands_of_oil_barrels():
    flows, _ = pl.read_pump(SAMPLES / "kbbl_per_day.csv").points["head"]
    assert flows.m_as("gal/day") == pytest.approx(np.array([0, 40_000, 80_000]) * 42)


def test_a_title_with_a_number_is_no_point():
    pumps = pl.read_pumps(SAMPLES / "titles_with_hp.xlsx")
    assert shutoffs(pumps, "ft") == pytest.approx({"AX1 2 HP": 100, "BX2 3 HP": 130})


@pytest.mark.parametrize("title", ["4SR18,400 V", "B,3 stages", "B,3/4 HP", "B,2900 rpm", "B,3HP"])
def test_other_titles_with_numbers(file, title):
    pumps = pl.read_pumps(file(f"A\n{HEADER}{ROWS}\n{title}\n{HEADER}0,60\n10,50\n"))
    assert shutoffs(pumps) == pytest.approx({"A": 40, title.replace(",", " "): 60})


def test_numbers_for_headers():
    path = SAMPLES / "flow_table_by_input_watts.csv"
    flows, heads = pl.read_pump(path, "gpm", "ft", columns={"flow": 4, "head": 1}).points["head"]
    assert flows.m_as("gpm") == pytest.approx([11.2, 15.3, 19, 22.4])
    assert heads.m_as("ft") == pytest.approx([300, 200, 100, 0])


@pytest.mark.parametrize("top", ["500,900,Напор\n", ""])
def test_the_first_point_is_kept_with_or_without_such_headers(file, top):
    path = file(top + "P1,0,40\nP2,10,35\nP3,20,20\n")
    assert_head(pl.read_pump(path, columns={"flow": 2, "head": 3}, **UNITS))
