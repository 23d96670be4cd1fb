import csv

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

import pumplab as pl
from pumplab.physics.equations.energy import safe_npsh

q = pl.quantity
FLOW, HEAD = q([0, 30, 60, 90], "m3/h"), q([40, 39, 35, 24], "m")
EFFICIENCY = [0, 0.55, 0.72, 0.6]
WEIGHT = 998.206 * 9.80665  # water at 20 °C


def pump(**changes):
    return pl.Pump.from_points(**{"flow": FLOW, "head": HEAD} | changes)


def test_the_curve_passes_through_its_points_and_never_overshoots_them():
    stepped = pump(head=q([40, 40, 39.9, 10], "m"))
    assert stepped.head(FLOW).m == approx([40, 40, 39.9, 10])
    assert (np.diff(stepped.head(q(np.linspace(0, 90, 500), "m3/h")).m) <= 1e-12).all()
    assert "interpolation through 4 points" in stepped.model


def test_points_may_be_unsorted_and_repeated():
    messy = pl.Pump.from_points(q([60, 0, 90, 30, 60], "m3/h"), q([34, 40, 24, 39, 36], "m"))
    assert messy.head("47 m3/h").m == approx(pump().head("47 m3/h").m)
    assert messy.points["head"][0].m == approx([0, 30, 60, 60, 90])


@pytest.mark.parametrize("fit", [None, "quadratic", "parabola", "power"])
@pytest.mark.parametrize("flow", ["91 m3/h", q([10, 91], "m3/h")])
def test_a_flow_beyond_the_data_is_refused_with_their_range(fit, flow):
    with pytest.raises(pl.PumplabError, match="from 0 m³/h to 90 m³/h, not at 91 m³/h"):
        pump(fit=fit).head(flow)


def test_the_last_point_may_be_asked_for_in_another_unit():
    assert pump().head(q("90 m3/h").to("gpm")).m == approx(24)


def test_what_the_data_do_not_show_is_none():
    partial = pump(flow=q([10, 30, 60, 90], "m3/h"), efficiency=[0.2, 0.4, 0.6, 0.7])
    assert partial.shutoff_head is partial.free_delivery is partial.best_efficiency_point is None
    assert partial.speed is partial.diameter is partial.coefficients is None
    with pytest.raises(pl.PumplabError, match="npsh_required="):
        partial.npsh_required("30 m3/h")


def test_box_label():
    box = pl.Pump.from_polynomial([30, 0, -30 / 30**2], "gpm", "ft")
    assert box.head("20 gpm").m_as("ft") == approx(16.7, rel=0.003)
    assert box.shutoff_head.m_as("ft") == approx(30)
    assert box.free_delivery.m_as("gpm") == approx(30)
    assert box.head("30 gpm").m == approx(0, abs=1e-12)


@pytest.mark.parametrize(
    ("flow", "head", "efficiency", "power"),
    [("190 m3/h", "48 m", 0.72, "34.44 kW"), ("275 gpm", "300 ft", 0.57, "36.54 hp")],
    ids=["four-impeller-chart", "select-a-pump"],
)
def test_documented_shaft_powers(flow, head, efficiency, power):
    read = pl.Pump.from_points(
        q(flow) * np.array([0, 1, 1.3]), q(head) * np.array([1.2, 1, 0.8]), [0, efficiency, 0.5]
    )
    assert read.best_efficiency_point.shaft_power.m == approx(q(power).m_as("kW"), rel=0.003)


def test_efficiency_follows_from_power_and_peaks_where_calculus_says():
    # With constant power, η ∝ Q (40 − 0.002 Q²), which peaks at Q² = 40/0.006.
    steady = pl.Pump.from_polynomial(
        [40, 0, -0.002], "m3/h", "m", power=(q([0, 150], "m3/h"), q([8, 8], "kW"))
    )
    best = steady.best_efficiency_point
    assert (best.flow.m, best.head.m) == approx((81.64966, 80 / 3))
    assert best.efficiency.m == approx(WEIGHT * 81.64966 / 3600 * 80 / 3 / 8000, rel=1e-5)
    assert steady.efficiency([0, steady.free_delivery]).m == approx([0, 0], abs=1e-12)


def test_power_follows_from_efficiency_but_is_not_made_up_at_either_end():
    whole = pump(head=q([40, 39, 30, 0], "m"), efficiency=[0, 0.55, 0.72, 0])
    assert whole.power("60 m3/h").m == approx(WEIGHT / 60 * 30 / 0.72 / 1000, rel=1e-5)
    for end in (0, "90 m3/h"):
        with pytest.raises(pl.PumplabError, match="power is known from"):
            whole.power(end)


def test_power_goes_with_density_and_efficiency_with_the_test_liquid():
    light, kilowatts = pl.Liquid("800 kg/m^3"), q([4, 5, 7, 8], "kW")
    tested = pump(power=kilowatts, liquid=light)
    assert tested.power("60 m3/h").m == approx(7)
    assert tested.power("60 m3/h", pl.Liquid("1200 kg/m^3")).m == approx(10.5)
    assert tested.efficiency("60 m3/h").m == approx(800 * 9.80665 / 60 * 35 / 7000)


def test_columns_may_have_gaps_or_their_own_flows():
    sheet = pump(
        efficiency=[None, "55 %", 0.72, 0.6], npsh_required=(q([40, 80], "m3/h"), ["2 m", "4 m"])
    )
    assert sheet.efficiency("30 m3/h").m == approx(0.55)
    assert sheet.npsh_required("60 m3/h").m == approx(3)
    with pytest.raises(pl.PumplabError, match="NPSH required is known from 40 m³/h to 80 m³/h"):
        sheet.npsh_required("85 m3/h")
    again = pl.Pump.from_points(FLOW, **sheet.points)
    assert again.power("50 m3/h").m == approx(sheet.power("50 m3/h").m)


def test_head_labeled_in_the_wrong_unit_shows_as_disagreement():
    power = q([4, 5.8, 7.9, 9.8], "kW")
    assert pump(efficiency=EFFICIENCY, power=power).power(0).m == approx(4)
    with pytest.warns(pl.PumplabWarning, match=r"disagree: at 60 m³/h, ρgQH/P is 22 %.* 72 %"):
        pump(head=q(HEAD.m, "ft"), efficiency=EFFICIENCY, power=power)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"head": q([0, 30, 60, 90], "m")}, "greatest at the greatest flow"),
        ({"efficiency": [0.5, 0.6, 0.7, 0.6]}, "efficiency at zero flow"),
        ({"npsh_required": (q([30, 60], "m^3/s"), q([2, 3], "m"))}, "Check the units"),
    ],
)
def test_doubtful_data_warn(changes, message):
    with pytest.warns(pl.PumplabWarning, match=message):
        pump(**changes)


@pytest.mark.parametrize("size", [1e-8, 1e-4, 1, 300])
@pytest.mark.parametrize("fit", ["quadratic", "parabola", "power"])
def test_a_fit_is_the_same_curve_at_any_size(fit, size):
    x = np.array([0, 0.3, 0.5, 0.8, 1])
    fitted = pl.Pump.from_points(q(size * x, "m^3/s"), q(20 - 15 * x**2, "m"), fit=fit)
    assert fitted.head(q(0.65 * size, "m^3/s")).m == approx(20 - 15 * 0.65**2, rel=1e-7)


@given(
    flow_unit=st.sampled_from(["gpm", "L/min", "m^3/s", "cfs", "mgd"]),
    head_unit=st.sampled_from(["ft", "m", "in"]),
    fit=st.sampled_from([None, "quadratic", "parabola", "power"]),
    at=st.integers(0, 90),
)
def test_units_do_not_change_a_curve(flow_unit, head_unit, fit, at):
    other = pl.Pump.from_points(FLOW.to(flow_unit), HEAD.to(head_unit), fit=fit)
    assert other.head(f"{at} m3/h").m == approx(pump(fit=fit).head(f"{at} m3/h").m)


def test_the_quadratic_fit_is_least_squares_and_reports_its_constants():
    constants = [c.m for c in pump(fit="quadratic").coefficients]
    assert constants == approx(np.polyfit(FLOW.m, HEAD.m, 2)[::-1])


def test_a_fit_that_dips_below_zero_ends_at_free_delivery():
    heads = [40, 39, 10, 0.0]
    fitted = pump(head=q(heads, "m"), fit="quadratic")
    assert fitted.free_delivery.m == approx(np.roots(np.polyfit(FLOW.m, heads, 2)).max())


def test_published_power_law_fit(published, curves):
    _, answers = published("wntr-curve-fit")
    with (curves / "wntr_11_curves_comments.csv").open() as file:
        rows = np.array([row for row in csv.reader(file) if row[-1:] == ["0"]], dtype=float)
    fitted = pl.Pump.from_points(q(rows[:, 1], "m^3/s"), q(rows[:, 2], "m"), fit="power")
    a, b, c = (constant.to_base_units().m for constant in fitted.coefficients)
    assert [a, b, c] == approx([float(answers[name].split()[0]) for name in "ABC"], rel=1e-4)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"flow": [0, 30, 60, 90]}, "flow needs a unit"),
        ({"flow": q([-1, 30, 60, 90], "gpm")}, "zero or more"),
        ({"flow": q([5, 5, 5, 5], "gpm")}, "two or more different flows"),
        ({"flow": [0, None, "2 gpm", "3 gpm"]}, "where the flow is None"),
        ({"head": None}, "needs both"),
        ({"head": "40 m"}, "list of values"),
        ({"head": [None] * 4}, "two or more"),
        ({"head": q([40, 30], "m")}, "2 values for 4 flows"),
        ({"head": q([0, 0, 0, 0], "m")}, "zero at every flow"),
        ({"head": q([4, 3, 2, 1], "bar")}, "Divide a pressure"),
        ({"head": q([[4, 3], [2, 1]], "m")}, "list of values"),
        ({"head": [[4, 3], [2], 1, 0]}, "head"),
        ({"efficiency": [0, 55, 72, 60]}, "cannot exceed 1"),
        ({"efficiency": [0, float("inf"), 0.7, 0.6]}, "infinity"),
        ({"efficiency": {"a": 1}}, "list of values"),
        ({"power": q([4, 5, 7, 8], "W")}, "less than the"),
        ({"fit": "cubic"}, "no fit called"),
        ({"fit": "power", "head": q([40, 5, 5, 5], "m")}, "do not have the shape"),
        ({"fit": "quadratic", "flow": q([0, 0, 9, 9], "gpm")}, "3 or more"),
        ({"speed": 1450}, "speed needs a unit"),
        ({"name": 3}, "name must be"),
        ({"liquid": "water"}, "liquid must be"),
    ],
)
def test_bad_points_are_refused(changes, message):
    with pytest.raises(pl.PumplabError, match=message):
        pump(**changes)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (([-111, 10.7, 22.9], "m^3/s", "m"), "starting with the shut-off head"),
        (([40, 0, 0.002], "m3/h", "m"), "never falls to zero"),
        (([40], "m3/h", "m"), "max_flow="),
        (([], "m3/h", "m"), "empty"),
        (([40, -1], "m", "m"), "flow_unit must be"),
        (([40, -1], None, "m"), "flow_unit must be"),
    ],
)
def test_bad_polynomials_are_refused(arguments, message):
    with pytest.raises(pl.PumplabError, match=message):
        pl.Pump.from_polynomial(*arguments)


def test_a_pump_is_made_by_its_class_methods_and_never_changed():
    with pytest.raises(pl.PumplabError, match="from_points"):
        pl.Pump(flow=FLOW, head=HEAD)
    with pytest.raises(AttributeError):
        pump().speed = "10 rpm"


def test_it_prints_what_it_knows():
    text = repr(pump(efficiency=EFFICIENCY, name="Booster", speed="2900 rpm"))
    assert text.startswith("Booster, 2900 rpm")
    assert "best efficiency: 72 % at 60 m³/h and 35 m" in text


def test_the_npsh_margin_is_the_larger_of_two_rules():
    assert safe_npsh(np.array([1.0, 3.0, 10.0])) == approx([1.6, 3.6, 12])


def test_a_polynomial_may_count_flow_in_hundreds():
    pump = pl.Pump.from_polynomial([100, 0, -4], "100 gpm", "ft")
    assert pump.free_delivery.m_as("gpm") == pytest.approx(500)


def test_free_delivery_is_the_first_of_several_zero_heads():
    pump = pl.Pump.from_points(pl.quantity([0, 5, 10, 12], "L/s"), pl.quantity([30, 20, 0, 0], "m"))
    assert pump.free_delivery.m_as("L/s") == pytest.approx(10)


def test_efficiencies_as_fractions_of_one_percent_and_as_an_array_with_a_gap():
    flow, head = pl.quantity([0, 5, 10], "L/s"), pl.quantity([30, 25, 20], "m")
    with pytest.warns(pl.PumplabWarning, match="at most 0.7 %"):
        pl.Pump.from_points(flow, head, pl.quantity([0, 0.7, 0.6], "%"))
    pump = pl.Pump.from_points(flow, head, np.array([None, 0.7, 0.6]))
    assert float(pump.efficiency("5 L/s")) == pytest.approx(0.7)


def test_a_bare_ratio_is_not_called_a_speed():
    pump = pl.Pump.from_polynomial([40, -1], "L/s", "m", speed="2900 rpm")
    with pytest.raises(pl.PumplabError, match='write "80 %"'):
        pump.at_speed(0.8)


@pytest.mark.parametrize(
    ("flows", "heads", "between", "end"),
    [
        ([10, 40, 60], [40, 34, 24], {5: 40, 25: 37, 80: 14}, 108),
        ([0, 20, 40, 70], [40, 38, 34, 22], {10: 39, 55: 28}, 125),
        ([0, 10, 40], [40, 30, 20], {90: 10}, 160),  # 40 − √(10 Q)
    ],
)
def test_epanets_curves_by_hand(flows, heads, between, end):
    made = pump(flow=q(flows, "m3/h"), head=q(heads, "m"), fit="epanet")
    assert made.head(q(list(between), "m3/h")).m == approx(list(between.values()))
    assert made.free_delivery.m == approx(end)


def test_power_is_not_implied_where_there_is_no_head_or_no_efficiency():
    made = pump(head=q([40, 39, 35, 0], "m"), efficiency=[None, 0.55, 0.72, 0.3])
    assert made.power("30 m3/h").m_as("W") == approx(WEIGHT / 120 * 39 / 0.55, rel=1e-5)
    for flow in ("29 m3/h", "90 m3/h"):
        with pytest.raises(pl.PumplabError, match="power is known"):
            made.power(flow)


def test_points_and_coefficients_follow_a_change_of_speed_or_units():
    flows, heads = pump().at_speed("50 %").points["head"]
    assert [flows.m[-1], heads.m[-1]] == approx([45, 6])
    pl.use_units("US")
    line = pl.Pump.from_polynomial([100, -0.5], "gpm", "ft")
    assert [c.m for c in line.coefficients] == approx([100, -0.5])


def test_power_and_efficiency_may_be_given_at_different_flows():
    made = pump(efficiency=EFFICIENCY, power=(q([35, 50], "m3/h"), q([6.1, 7.3], "kW")))
    assert (made.efficiency("90 m3/h").m_as(""), made.power("50 m3/h").m) == approx((0.6, 7.3))
    with pytest.warns(pl.PumplabWarning, match="disagree"):
        pump(efficiency=EFFICIENCY, power=(q([35, 50], "m3/h"), q([12, 14], "kW")))
