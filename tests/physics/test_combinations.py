import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

import pumplab as pl

q = pl.quantity


def parabola(shutoff, steepness=0.002, **others):
    return pl.Pump.from_polynomial([shutoff, 0, -steepness], "m3/h", "m", **others)


def system(lift, resistance):
    return pl.System.parabolic(f"{lift} m", f"{resistance} m/(m3/h)^2")


def powered(shutoff, steepness=0.002):
    """A parabola with a power curve that keeps its efficiency below 80 %."""
    end = (shutoff / steepness) ** 0.5
    power = q(np.array([1.0, 1.6]) * shutoff * end, "W")
    return parabola(shutoff, steepness, power=(q([0, end], "m3/h"), power))


DROOPING = pl.Pump.from_polynomial([22.9, 10.7, -111], "m^3/s", "m")


@pytest.mark.parametrize(
    ("pump", "lift", "flow", "head"),
    [
        (DROOPING, 15, 0.2299, 19.49),
        (pl.parallel(DROOPING, DROOPING), 15, 0.2894, 22.12),
        (pl.series(DROOPING, DROOPING), 25, 0.2974, 32.52),
    ],
    ids=["single", "parallel", "series"],
)
def test_two_reservoirs(pump, lift, flow, head):
    point = pl.operating_point(pump, pl.System.parabolic(f"{lift} m", "85.09 s^2/m^5"))
    assert (point.flow.m_as("m^3/s"), point.head.m) == approx((flow, head), rel=0.001)


@pytest.mark.parametrize("count", [1, 2, 5])
def test_like_pumps_follow_the_textbook_rules_even_where_they_droop(count):
    flows = np.linspace(0, 0.5, 41)
    heads = 22.9 + 10.7 * flows - 111 * flows**2
    assert pl.series([DROOPING] * count).head(q(flows, "m^3/s")).m == approx(count * heads)
    assert pl.parallel([DROOPING] * count).head(q(count * flows, "m^3/s")).m == approx(heads)
    assert pl.parallel([DROOPING] * count).free_delivery.m == approx(
        count * DROOPING.free_delivery.m
    )


def test_a_weak_pump_in_parallel_is_held_shut_until_the_lift_falls():
    pair = pl.parallel(parabola(40), parabola(30))
    high, low = (pl.operating_point(pair, system(lift, 0.001)) for lift in (32, 10))
    assert [p.flow.m for p in high.pumps] == approx([51.64, 0], abs=0.005)
    assert [note[:18] for note in high.notes] == ["Pump 2: It is idle"]
    assert [p.flow.m for p in low.pumps] == approx([83.21, 43.87], abs=0.005)
    assert low.notes == []
    assert pair.shutoff_head.m == approx(40)


def test_an_idle_pump_still_takes_its_shutoff_power():
    strong, weak = powered(40), powered(30)
    point = pl.operating_point(pl.parallel(strong, weak), system(32, 0.001))
    assert point.shaft_power.m == approx(strong.power("51.6398 m3/h").m + weak.power(0).m, rel=1e-5)


def test_a_weak_pump_in_series_is_driven_past_free_delivery():
    point = pl.operating_point(pl.series(parabola(40), parabola(10)), system(0, 0.001))
    assert point.flow.m == approx(100)
    assert [p.head.m for p in point.pumps] == approx([20, -10])
    assert "past its free delivery" in point.notes[0]


def test_points_are_never_continued_past_their_end():
    short = pl.Pump.from_points(q([0, 30, 50], "m3/h"), q([10, 8, 5], "m"))
    with pytest.raises(pl.NoOperatingPoint, match=r"beyond .* to 50 m³/h"):
        pl.operating_point(pl.series(parabola(40), short), system(0, 0.001))


def test_data_that_start_late_limit_the_parallel_curve():
    late = pl.Pump.from_points(q([20, 60, 100], "m3/h"), q([32, 25, 8], "m"))
    low, high = pl.parallel(parabola(40), late).flow_range
    assert (low.m, high.m) == approx((20 + 4000**0.5, 100 + 16000**0.5), rel=1e-5)


def test_a_flat_pump_in_parallel_makes_up_the_rest():
    flat = pl.Pump.from_polynomial([35], "m3/h", "m", max_flow="200 m3/h")
    point = pl.operating_point(pl.parallel(parabola(40), flat), system(25, 0.001))
    assert [p.flow.m for p in point.pumps] == approx([50, 50], rel=1e-5)


def test_combinations_nest_and_change_speed():
    one = parabola(40, speed="2900 rpm")
    string, bank = pl.series(one, one), pl.parallel(one, one)
    for four in (pl.parallel(string, string), pl.series(bank, bank)):
        slow = four.at_speed("1450 rpm")
        point = pl.operating_point(slow, system(10, 0.003))  # H = 20 − 0.001 Q²
        assert (slow.speed.m, point.flow.m) == approx((1450, 50))
        last = point.pumps[1].pumps[1]
        assert (last.flow.m, last.head.m) == approx((25, 8.75))
    with pytest.raises(pl.PumplabError, match="percentage"):
        pl.series(one, one.at_speed("80 %")).at_speed("2000 rpm")


def test_npsh_in_series_and_in_parallel():
    def needing(npsh, shutoff=40):
        return parabola(shutoff, npsh_required=(q([5, 150], "m3/h"), q([npsh, npsh], "m")))

    loss = pl.Loss("10 m", at_flow="100 m3/h")
    plant = pl.System(pl.water(), pl.Tank("-4 m"), pl.Tank("26 m"), discharge=loss)
    boosted = pl.operating_point(pl.series(needing(2), needing(9)), plant)
    assert [p.npsh_available.m for p in boosted.pumps] == approx([6.11, 26.11], abs=0.01)
    assert (boosted.npsh_required.m, boosted.notes) == (2, [])
    bank = pl.parallel(needing(2), needing(7), needing(9, shutoff=30))
    point = pl.operating_point(bank, plant)
    assert (point.npsh_required.m, bank.npsh_required("300 m3/h").m) == approx((7, 9))
    assert point.notes[0].startswith("Pump 2: Cavitation")


@given(
    sizes=st.lists(st.tuples(st.floats(25, 60), st.floats(0.002, 0.003)), min_size=2, max_size=4),
    combine=st.sampled_from([pl.series, pl.parallel]),
    lift=st.floats(10, 24),
    resistance=st.floats(0.02, 0.1) | st.floats(0.015, 0.02),
    shuffler=st.randoms(use_true_random=False),
)
def test_energy_balances_and_order_does_not_matter(sizes, combine, lift, resistance, shuffler):
    pumps, plant = [powered(*size) for size in sizes], system(lift, resistance)
    point = pl.operating_point(combine(*pumps), plant)
    flow, head = point.flow.m, point.head.m
    assert head == approx(lift + resistance * flow**2)
    for (shutoff, steepness), member in zip(sizes, point.pumps, strict=True):
        assert member.head.m == approx(shutoff - steepness * member.flow.m**2)
        if combine is pl.parallel:
            assert member.head.m == approx(min(head, shutoff), rel=1e-5)
    assert sum(p.flow.m * p.head.m for p in point.pumps) == approx(flow * head)
    if all(p.head.m > 0 for p in point.pumps):
        power = sum(p.shaft_power.m for p in point.pumps)
        assert point.shaft_power.m == approx(power)
        assert point.efficiency.m * power == approx(9.78906 * flow / 3600 * head, rel=1e-5)
    shuffler.shuffle(pumps)
    assert pl.operating_point(combine(*pumps), plant).flow.m == approx(flow)


@pytest.mark.parametrize("combine", [pl.series, pl.parallel])
def test_what_cannot_be_combined_is_refused(combine):
    small = pl.Pump.from_points(q([1, 2], "m3/h"), q([5, 4], "m"))
    large = pl.Pump.from_points(q([10, 20], "m3/h"), q([50, 40], "m"))
    for members, message in [
        ((), "Give the pumps"),
        ((small, 2), "takes pumps"),
        ((small, pl.DisplacementPump("1 L", "100 rpm")), "displacement pump"),
        ((small, large), "in common"),
    ]:
        with pytest.raises(pl.PumplabError, match=message):
            combine(*members)


def test_power_efficiency_and_npsh_of_a_pair():
    def member(shutoff, kilowatts, npsh, start):
        power = (q([0, 140], "m3/h"), q([kilowatts] * 2, "kW"))
        needs = (q([start, 140], "m3/h"), q([npsh] * 2, "m"))
        return parabola(shutoff, power=power, npsh_required=needs, liquid=pl.water())

    strong, weak = member(40, 10, 2, 0), member(30, 8, 5, 20)
    row = pl.series(strong, weak)
    assert (row.power("100 m3/h").m, row.npsh_required("100 m3/h").m) == approx((18, 2))
    assert row.efficiency("100 m3/h").m_as("") == approx(9789 / 36 * 30 / 18_000, rel=1e-4)
    # The weak pump is held shut up to 70.7 m³/h, and has no NPSH data until it passes 20 m³/h.
    assert pl.parallel(strong, weak).npsh_required("150 m3/h").m == approx(5)
    with pytest.raises(pl.PumplabError, match="NPSH required is known"):
        pl.parallel(strong, weak).npsh_required("80 m3/h")
    late = member(12, 8, 5, 70)  # opens at 118 m³/h
    assert pl.parallel(strong, late).npsh_required("50 m3/h").m == approx(2)


def test_a_weak_pump_in_series_is_continued_at_any_speed():
    """At half speed, 10 − 0.002 Q² is −10 m at 100 m³/h."""
    slowed = parabola(40).at_speed("50 %")
    assert pl.series(parabola(60), slowed).head("100 m3/h").m == approx(30)
    one_point = pl.Pump.from_points(q([30], "m3/h"), q([7.5], "m"), fit="epanet")  # 10 − Q²/360
    assert pl.series(parabola(60), one_point).head("90 m3/h").m == approx(43.8 - 12.5)
