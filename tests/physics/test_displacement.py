import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

import pumplab as pl

q = pl.quantity


def piston(**options):
    return pl.PistonPump("100 mm", "200 mm", "60 rpm", **options)


def relieved():
    return pl.DisplacementPump(
        "50 mL",
        "1200 rpm",
        slip="3 L/min",
        at_pressure="10 bar",
        mechanical_efficiency=0.8,
        relief_pressure="20 bar",
    )


def test_published_gear_pump(published):
    data, answer = published("esposito-5.1")
    pump = pl.GearPump(data["outer_diameter"], data["inner_diameter"], data["width"], data["speed"])
    found = pump.measured(data["flow"]).volumetric_efficiency
    assert found.m_as("%") == approx(q(answer["volumetric_efficiency"]).m_as("%"), rel=1e-3)


def test_published_test_reading(published):
    data, answer = published("esposito-5.8")
    pump = pl.DisplacementPump(data["displacement"], data["speed"])
    found = pump.measured(data["flow"], data["pressure_rise"], data["torque"]).efficiency
    assert found.m_as("%") == approx(q(answer["overall_efficiency"]).m_as("%"), rel=3e-3)
    torque = pump.torque(data["pressure_rise"]).m_as("N*m")
    assert torque == approx(q(answer["ideal_torque"]).m_as("N*m"), rel=5e-3)


def test_published_double_acting_pump(published):
    data, answer = published("sarkar-9.3")
    pump = pl.PistonPump(
        data["bore"],
        data["stroke"],
        data["speed"],
        double_acting=True,
        mechanical_efficiency=data["efficiency"],
    )
    slip = pump.measured(data["flow"]).slip / pump.swept_flow
    assert slip.m_as("%") == approx(q(answer["slip"]).m_as("%"), rel=3e-3)
    rise = q(data["total_head"]) * q(data["density"]) * q("9.80665 m/s^2")
    assert pump.shaft_power(rise).m_as("W") == approx(q(answer["power"]).m_as("W"), rel=3e-3)


def test_published_speed_at_which_the_suction_column_parts(published):
    data, answer = published("coulson-8.1")
    pump = pl.PistonPump(data["bore"], data["stroke"], answer["speed"])
    pipe = pl.Pipe(data["suction_length"], data["suction_diameter"], darcy=0)
    spare = q(data["atmospheric_head"]) - q(data["lift"]) - q(data["separation_head"])
    assert pump.acceleration_head(pipe).m_as("m") == approx(spare.m_as("m"), rel=3e-3)


@pytest.mark.parametrize(
    ("cylinders", "double", "highest", "lowest"),
    [
        (1, False, math.pi, 0),
        (1, True, math.pi / 2, 0),
        (2, False, math.pi / 2, 0),
        (2, True, math.pi * 2**0.5 / 4, math.pi / 4),
        (3, False, math.pi / 3, math.pi * 3**0.5 / 6),
        (3, True, math.pi / 3, math.pi * 3**0.5 / 6),
    ],
)
def test_pulsation_has_its_closed_form(cylinders, double, highest, lowest):
    pump = piston(cylinders=cylinders, double_acting=double)
    trace = (pump.flow_at(q(np.arange(360), "deg")) / pump.swept_flow).m_as("")
    assert (trace.max(), trace.min()) == approx((highest, lowest), abs=1e-9)
    assert pump.pulsation.m == approx(highest - lowest, rel=1e-6)


@given(st.integers(1, 9), st.booleans(), st.integers(0, 90))
def test_the_trace_averages_to_the_swept_flow(cylinders, double, rod):
    pump = piston(cylinders=cylinders, double_acting=double, rod_diameter=f"{rod} mm")
    mean = cylinders * math.pi / 4 * (0.01 + double * (0.01 - (rod / 1000) ** 2)) * 0.2
    assert pump.swept_flow.m_as("m^3/s") == approx(mean)
    assert pump.flow_at(q(np.arange(360), "deg")).m_as("m^3/s").mean() == approx(mean, rel=1e-4)


def test_a_single_acting_piston_delivers_in_the_first_half_turn():
    assert piston().flow_at("90 deg").m_as("m^3/s") == approx(math.pi * 0.0025 * 2 * math.pi * 0.1)
    assert piston().flow_at("270 deg").m == 0


@pytest.mark.parametrize(
    ("cylinders", "double", "share"), [(1, False, 1), (1, True, 1), (2, True, 1), (3, False, 0.5)]
)
def test_acceleration_head_has_its_closed_form(cylinders, double, share):
    pump = piston(cylinders=cylinders, double_acting=double)
    one = 6 / 9.80665 * 4 * (2 * math.pi) ** 2 * 0.1
    head = pump.acceleration_head(pl.Pipe("6 m", "50 mm", darcy=0))
    assert head.m_as("m") == approx(share * one, rel=1e-6)


def test_curves_against_pressure():
    pump, rise = relieved(), q([0, 10, 20, 21, 22], "bar")
    assert pump.flow(rise).m_as("L/min") == approx([60, 57, 54, 53.7 / 2, 0], abs=1e-9)
    assert pump.slip(rise).m_as("L/min") == approx([0, 3, 6, 6.3, 6.6])
    assert pump.shaft_power(rise).m_as("W") == approx([0, 1250, 2500, 2625, 2750])
    assert pump.efficiency("10 bar").m == approx(0.95 * 0.8)
    assert pump.volumetric_efficiency("21 bar").m == approx(0.895)
    assert pump.flow("50 bar").m == 0


def test_flow_never_rises_with_pressure():
    flow = relieved().si.flow(np.linspace(-1e6, 1e8, 20001))
    assert (np.diff(flow) <= 0).all() and flow.min() == 0


def test_slowing_down_keeps_slip_and_torque():
    pump = relieved()
    slow = pump.at_speed("10 rev/s")
    assert slow.flow("10 bar").m_as("L/min") == approx(27)
    assert slow.torque("10 bar").m == approx(pump.torque("10 bar").m)
    assert pump.speed.m_as("rpm") == approx(1200)


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: piston(cylinders=2.5), "whole number"),
        (lambda: piston(cylinders=0), "whole number"),
        (lambda: piston(double_acting="no"), "True or False"),
        (lambda: piston(rod_diameter="100 mm"), "less than bore"),
        (lambda: piston(slip="1 L/min"), "give both"),
        (lambda: piston(slip="1 m^3/s", at_pressure="1 bar"), "more than"),
        (lambda: piston(mechanical_efficiency=85), "cannot exceed"),
        (lambda: piston().flow("20 m"), "ρg"),
        (lambda: piston().flow_at(90), "needs a unit"),
        (lambda: piston().acceleration_head("6 m"), "pl.Pipe"),
        (lambda: piston().measured("1 m^3/s"), "more than"),
        (lambda: piston().measured("1 L/s", "10 bar"), "together"),
        (lambda: piston().measured("1 L/s", "10 bar", "1 N m"), "without friction"),
        (lambda: relieved().shaft_power("30 bar"), "stops at"),
        (lambda: pl.GearPump("2 in", "3 in", "1 in", "1800 rpm"), "less than outer"),
    ],
)
def test_impossible_input_is_explained(make, message):
    with pytest.raises(pl.PumplabError, match=message):
        make()


def test_a_new_speed_may_be_a_percentage():
    half = pl.DisplacementPump("100 mL", "1000 rpm").at_speed("50 %")
    assert half.swept_flow.m_as("L/min") == pytest.approx(50)


@pytest.mark.parametrize(("double", "saved"), [(False, 0.848), (True, 0.392)])
def test_an_air_vessel_saves_the_textbook_share_of_friction(double, saved):
    pump = pl.PistonPump("100 mm", "200 mm", "30 rpm", double_acting=double)
    pipe, tank = pl.Pipe("30 m", "50 mm", darcy=0.03), pl.Tank(0)
    plain, eased = (
        pump.indicated_power(pl.System(pl.water(), tank, tank, discharge=line)).m
        for line in ([pipe], [pl.AirVessel(), pipe])
    )
    assert 1 - eased / plain == pytest.approx(saved, abs=5e-4)


def test_friction_can_make_the_head_lowest_after_the_start_of_suction():
    pump = pl.PistonPump("150 mm", "400 mm", "12 rpm")
    plant = pl.System(pl.water(), pl.Tank(0), suction=pl.Pipe("2 m", "50 mm", darcy=0.04))
    ratio = pump.highest_speed(plant) / pump.highest_speed(plant, whole_stroke=True)
    # h_a cos θ + h_f sin²θ is at most h_f + h_a²/4h_f, and here h_f = 0.72 h_a.
    assert ratio.m**2 == pytest.approx(0.72 + 1 / 2.88, rel=1e-4)


@pytest.mark.parametrize(("cylinders", "double", "share"), [(1, True, 1), (3, False, 0.5)])
def test_the_end_of_discharge_limits_the_speed(cylinders, double, share):
    pump = pl.PistonPump("100 mm", "200 mm", "30 rpm", cylinders=cylinders, double_acting=double)
    pipe, ends = pl.Pipe("20 m", "50 mm", darcy=0), (pl.Tank(0), pl.Tank("12 m"))
    water = pl.Liquid("1000 kg/m^3")
    plant = pl.System(water, *ends, discharge=pipe, atmosphere=water.pressure("10 m"))
    speed = pump.highest_speed(plant, "2 m", side="discharge").m_as("rad/s")
    # As one piston of a triplex stops, the next is gaining speed at half that rate.
    assert share * 20 / 9.80665 * 4 * speed**2 * 0.1 == pytest.approx(10 + 12 - 2)
    with pytest.raises(pl.PumplabError, match="The suction line sets no limit"):
        pump.highest_speed(plant, "2 m")
    with pytest.raises(pl.PumplabError, match="boils even at rest: its head at the pump is 22 m"):
        pump.highest_speed(plant, "23 m", side="discharge")


def test_torque_and_a_measured_efficiency():
    """V ΔP/2π = 50 mL × 10 bar/2π = 7.958 N·m."""
    assert relieved().torque("10 bar").m == approx(7.958 / 0.8, rel=1e-4)
    found = relieved().measured("54 L/min", "10 bar", "10 N m")
    assert found.mechanical_efficiency.m_as("") == approx(0.7958, rel=1e-4)


def test_slip_alone_limits_the_pressure():
    pump = pl.DisplacementPump("50 mL", "1200 rpm", slip="3 L/min", at_pressure="10 bar")
    assert pump.slip("200 bar").m_as("L/min") == approx(60)
    with pytest.raises(pl.PumplabError, match="this pump stops"):
        pump.slip("201 bar")


def lines(suction=(), discharge=(), destination=None):
    """The head is 10 m in the source, and 30 m at the destination."""
    liquid = pl.Liquid("1000 kg/m^3", vapor_pressure=0)
    ends = pl.Tank(0), destination or pl.Tank("20 m")
    return pl.System(liquid, *ends, suction, discharge, liquid.pressure("10 m"))


BARE = pl.Pipe("10 m", "100 mm", darcy=0)  # as wide as the piston
SURGE = 10 / 9.80665 * (2 * math.pi) ** 2 * 0.1  # (L/g) ω²r


@pytest.mark.parametrize(("side", "still", "sign"), [("suction", 10, -1), ("discharge", 30, 1)])
def test_the_head_in_the_cylinder_over_a_stroke(side, still, sign):
    heads = piston().cylinder_head(lines(BARE, BARE), side, q([0, 30, 90, 180], "deg"))
    assert heads.m == approx(still + sign * SURGE * np.array([1, 0.75**0.5, 0, -1]))


def test_only_a_steady_flow_is_divided():
    pair = pl.ParallelPipes(*[pl.Loss("4 m", piston().swept_flow)] * 2)
    branch = [pl.Branch(pl.Tank("20 m"), pl.Loss("1 m", piston().swept_flow))]
    for parts, end in [([pair], None), ([], branch)]:
        steady = lines((), [pl.AirVessel(), *parts], end)
        assert piston().cylinder_head(steady, "discharge", 0).m == approx(31)
        with pytest.raises(pl.PumplabError, match="cannot be divided"):
            piston().cylinder_head(lines((), parts, end), "discharge", 0)
