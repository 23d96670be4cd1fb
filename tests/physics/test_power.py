import pytest

import pumplab as pl


def test_published_power_through_motor_and_drive(published):
    given, answers = published("crane-7.34")
    duty = given["flow"], given["head"], pl.Liquid(given["density"])
    losses = [given[f"{part}_efficiency"] for part in ("pump", "motor", "drive")]
    shaft, wire = (pl.quantity(answers[key]) for key in ("brake_power", "electric_power"))
    assert pl.shaft_power(*duty, losses[0]).m_as("hp") == pytest.approx(shaft.m, rel=1e-3)
    assert pl.electrical_power(*duty, *losses).m_as("hp") == pytest.approx(wire.m, rel=1e-3)
    assert float(pl.efficiency(*duty, shaft)) == pytest.approx(0.707, rel=1e-3)


def test_an_efficiency_above_one_is_refused():
    with pytest.raises(pl.PumplabError, match="less than the"):
        pl.efficiency("190 m3/h", "48 m", pl.water(), "34 W")


def test_there_is_no_drive_unless_one_is_given():
    wire = pl.electrical_power("10 L/s", "10 m", pl.Liquid(specific_gravity=1), 0.5, 0.8)
    assert wire.m_as("W") == pytest.approx(980.665 / 0.4)


@pytest.mark.parametrize("left_out", ["flow", "suction_diameter", "discharge_diameter"])
def test_unlike_pipes_need_the_flow_and_both_bores(left_out):
    pipes = {"flow": "9 L/s", "suction_diameter": "80 mm", "discharge_diameter": "50 mm"}
    with pytest.raises(pl.PumplabError, match="Unlike pipes"):
        pl.pump_head("1 bar", pl.water(), **pipes | {left_out: None})
