from pathlib import Path

import pytest

from pumplab.course.cli import main

SAMPLES = Path(__file__).parents[1] / "readers/samples"


@pytest.fixture
def curve(capsys):
    def run(*args):
        return main(["curve", *map(str, args)]), *capsys.readouterr()

    return run


def test_it_prints_columns_units_points_and_the_best_point(curve):
    status, out, err = curve(SAMPLES / "datasheet.csv")
    assert (status, err) == (0, "")
    assert "5 points from column 2 ('Head (m)') in m" in out
    assert "78.2 % at 1200 m³/h" in out
    assert ["800", "47.3"] in [line.split() for line in out.splitlines()]


def test_it_lists_every_column_that_it_did_not_use(curve):
    assert curve(SAMPLES / "datasheet.csv")[1].endswith("not used: column 6 ('Note')\n")
    assert "not used" not in curve(SAMPLES / "stacked.csv")[1]


def test_the_flag_for_a_list_of_models_can_be_pasted(curve, tmp_path):
    path = tmp_path / "a.csv"
    path.write_text("Type,Q (gpm),H (ft)\nshut-off,0,40\nrated,9,20\n")
    assert "give --column name=None." in curve(path)[2]
    status, out, err = curve(path, "--column", "name=None")
    assert (status, err) == (0, "") and "2 points from column 3" in out


def test_messages_name_flags(curve, tmp_path):
    path = tmp_path / "a.csv"
    path.write_text("Q,Head new,Head worn,Power\n0,40,38,1\n9,20,17,2\n")
    assert '--flow-unit "' in curve(path)[2]
    units = ["--flow-unit", "gpm", "--head-unit", "ft"]
    assert "--column head=2" in curve(path, *units)[2]
    status, out, err = curve(path, *units, "--column", "head=3", "--units", "us")
    assert status == 0 and "38 ft at 0 gpm" in out and "--power-unit" in err


def test_a_chart_is_of_one_pump_and_replaces_nothing_unasked(curve, tmp_path):
    chart = tmp_path / "chart.png"
    command = [SAMPLES / "stacked.csv", "--chart", chart]
    assert "--name 'Modeled A'" in curve(*command)[2]
    chart.write_text("mine")
    assert curve(*command, "--name", "Modeled B")[0] == 1 and chart.read_text() == "mine"
    assert curve(*command, "--name", "Modeled B", "--overwrite")[0] == 0
    assert chart.read_bytes().startswith(b"\x89PNG")


def test_the_flag_in_a_warning_can_be_pasted(curve):
    command = [SAMPLES / "two_voltages.txt", "--flow-unit", "L/min", "--head-unit", "m"]
    assert "give --column name=voltage;" in curve(*command)[2]
    status, out, err = curve(*command, "--column", "name=voltage")
    assert (status, err, out.count("points from column 2")) == (0, "", 2)
