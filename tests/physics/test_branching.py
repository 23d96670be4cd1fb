"""Pipes in parallel and a junction, against closed forms and against EPANET."""

import pickle
import warnings

import numpy as np
import pytest
from pytest import approx

import pumplab as pl

from .epanet_model import EPANET_VISCOSITY, epanet_flows

WATER, q = pl.water(), pl.quantity
PUMP = pl.Pump.from_polynomial([40, 0, -0.001], "m3/h", "m")


def loss(head):
    return pl.Loss(q(head, "m"), at_flow="100 m3/h")


def two_tanks(**valve):
    branches = [pl.Branch(pl.Tank("21 m"), loss(4)), pl.Branch(pl.Tank("34 m"), loss(36), **valve)]
    return pl.System(WATER, pl.Tank(0), branches, discharge=loss(5))


def test_a_high_tank_drains_back():
    point = pl.operating_point(PUMP, two_tanks())  # The junction is at 25 m + 5 m of loss.
    assert point.flow.m == approx(point.branch_flows[0].m + point.branch_flows[1].m)
    assert [x.m for x in two_tanks().branch_flows("50 m3/h")] == approx([100, -50])
    assert two_tanks().junction_level("50 m3/h").m == approx(25)
    assert "branch 2 drains back" in str(pickle.loads(pickle.dumps(point)))


def test_a_check_valve_stops_that():
    point = pl.operating_point(PUMP, two_tanks(check_valve=True))
    assert [x.m for x in point.branch_flows] == approx([100, 0])
    assert "Branch 2 gets no flow" in point.notes[0]


def test_one_branch_to_a_jet_is_a_plain_line():
    pipe, jet = pl.Pipe("50 m", "80 mm", material="steel"), pl.Outlet("5 m", "40 mm")
    flows = q([0, 0.01, 0.5, 20, 90], "m3/h")
    plain = pl.System(WATER, pl.Tank(0), jet, discharge=pipe).total_head(flows)
    assert pl.System(WATER, pl.Tank(0), [pl.Branch(jet, pipe)]).total_head(flows).m == approx(
        plain.m
    )


@pytest.mark.parametrize("flow", [0, 1e-7, 1e-4, 0.3])
def test_parallel_pipes_lose_one_head_in_any_regime(flow):
    a, b = pl.Pipe("10 m", "20 mm", roughness=0), pl.Pipe("90 m", "70 mm", material="concrete", k=4)
    inner = pl.ParallelPipes(a, b)
    outer = pl.ParallelPipes(a, inner)
    shares, lost = outer.flows(q(flow, "m3/s"), WATER), outer.head_loss(q(flow, "m3/s"), WATER).m
    assert sum(shares).m_as("m3/s") == approx(flow, rel=1e-6, abs=0)
    for line, share in zip((a, inner), shares, strict=True):
        assert line.head_loss(share, WATER).m == approx(lost, rel=1e-6, abs=0)


def test_a_branching_system_is_drawn_and_its_speed_found():
    assert "They cross at" in pl.plot(PUMP, two_tanks()).figure._repr_mimebundle_()[0]["text/plain"]
    assert pl.speed_for(PUMP, two_tanks(), "50 m3/h").m == approx(((26.25 + 2.5) / 40) ** 0.5)


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda: pl.Branch(pl.Tank(0), []), "loses no head"),
        (lambda: pl.ParallelPipes(loss(1)), "two or more"),
        (lambda: pl.parallel(loss(1), loss(2)), "ParallelPipes"),
        (lambda: pl.System(WATER, pl.Tank(0), [pl.Tank(0)]), "pl.Branch"),
        (lambda: pl.System(WATER, pl.Tank(0), pl.Tank(0)).branch_flows(0), "junction"),
        (lambda: pl.gravity_flow(pl.System.parabolic("1 m", "1 s^2/m^5")), "uphill"),
        (lambda: pl.gravity_flow(pl.System.parabolic("-1 m", 0)), "friction"),
    ],
)
def test_refusals(make, words):
    with pytest.raises(pl.PumplabError, match=words):
        make()


def both_models(wntr, seed, pumped):
    """A seeded system, its pump and its network. Its main has a stretch of two pipes."""
    draw, hazen = np.random.default_rng(seed).uniform, seed % 2
    network, bore, lift = wntr.network.WaterNetworkModel(), 10 ** draw(-1, -0.2), draw(10, 50)
    options = network.options.hydraulic
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Changing the headloss formula")
        options.headloss = "H-W" if hazen else "D-W"
    options.viscosity, options.accuracy, options.inpfile_units = (
        1e-6 / EPANET_VISCOSITY,
        1e-6,
        "LPS",
    )

    def pipe(name, start, end, share, check_valve=False):
        length, d, k = bore * draw(300, 3000), bore * share, draw(0, 8)
        wall = draw(90, 150) if hazen else 10 ** draw(-5.5, -3.5)
        network.add_pipe(name, start, end, length, d, wall, k, check_valve=check_valve)
        wall = {"hazen_williams": wall} if hazen else {"roughness": q(wall, "m")}
        return pl.Pipe(q(length, "m"), q(d, "m"), k=k, **wall)

    level = 0 if pumped else lift * draw(0.3, 2)
    network.add_reservoir("source", base_head=level)
    for node in ["split", "tee"] + ["outlet"] * pumped:
        network.add_junction(node)
    main = pipe("main", "outlet" if pumped else "source", "split", 1.2)
    pair = pl.ParallelPipes(*(pipe(name, "split", "tee", draw(0.7, 1.1)) for name in "ab"))
    branches = []
    for i in range(2 + seed % 3):
        height, valve = lift * draw(0.5, 1.5), bool(i and draw() < 0.3)
        network.add_reservoir(f"tank{i}", base_head=height)
        line = pipe(f"branch{i}", "tee", f"tank{i}", draw(0.5, 1), valve)
        branches.append(pl.Branch(pl.Tank(q(height, "m")), line, check_valve=valve))
    duty = (draw(1, 2) * bore**2, lift * draw(1.3, 1.8))
    if pumped:
        network.add_curve("curve", "HEAD", [duty])
        network.add_pump("pump", "source", "outlet", "HEAD", "curve")
    pump = pl.Pump.from_points(q([duty[0]], "m3/s"), q([duty[1]], "m"), fit="epanet")
    liquid = pl.Liquid("1000 kg/m^3", "1 cSt")
    return (
        pl.System(liquid, pl.Tank(q(level, "m")), branches, discharge=[main, pair]),
        pump,
        network,
    )


@pytest.mark.filterwarnings("ignore::pumplab.PumplabWarning")  # A pipe may be nearly at rest.
@pytest.mark.parametrize("pumped", [True, False])
def test_flows_agree_with_epanet_within_one_percent(wntr, tmp_path, pumped):
    backward = 0
    for seed in range(100 if pumped else 40):
        system, pump, network = both_models(wntr, seed, pumped)
        flow = pl.operating_point(pump, system).flow if pumped else pl.gravity_flow(system)
        pair = system.discharge[1].flows(abs(flow), system.liquid)
        ours = {"main": flow, "a": pair[0] * np.sign(flow.m), "b": pair[1] * np.sign(flow.m)}
        ours |= {f"branch{i}": share for i, share in enumerate(system.branch_flows(flow))}
        ours = {name: share.m_as("m3/s") for name, share in ours.items()}
        theirs = epanet_flows(network, tmp_path)
        allowance = 0.01 * max(map(abs, theirs.values()))
        assert ours == approx({name: theirs[name] for name in ours}, abs=allowance), seed
        backward += min(ours.values()) < 0
    assert backward > 20


@pytest.mark.parametrize(("source", "flow"), [(26, -50), (29.75, -12.5), (31, 25)])
def test_gravity_fills_or_drains_the_source(source, flow):
    """The line loses 16 m in all at 100 m³/h, and its tank is at 30 m."""
    tank = pl.Branch(pl.Tank("30 m"), loss(4))
    plant = pl.System(WATER, pl.Tank(f"{source} m"), [tank], loss(5), loss(7))
    assert pl.gravity_flow(plant).m == approx(flow)
