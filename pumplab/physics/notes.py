"""What to tell the user about an operating point, or about why there is none."""

import math
from collections.abc import Iterator
from functools import partial
from itertools import takewhile
from typing import Any

from pumplab.physics.combinations import Parallel
from pumplab.physics.curves import WORDS, Crossing
from pumplab.physics.displacement import DisplacementSI, PistonSI
from pumplab.physics.equations.energy import safe_npsh
from pumplab.physics.equations.pipe_flow import LAMINAR, MOST_REYNOLDS, TURBULENT
from pumplab.physics.performance import PREFERRED_REGION, BasePump, PumpSI
from pumplab.physics.pipes import AirVesselSI, PipeSI
from pumplab.physics.systems import SystemSI
from pumplab.units import from_si, show

VISCOUS = 20e-6
"""From about this kinematic viscosity, in m²/s, curves taken on water need derating."""

_q, _h = partial(show, kind="flow"), partial(show, kind="head")


def why_no_crossing(pump: PumpSI, system: SystemSI) -> str:
    """The physical reason that the curves have no stable crossing."""
    curve, lift = pump.curves["head"], system.static_head
    given, needed = curve(curve.high), system.total_head(curve.high)
    if given > needed:
        if pump.free_delivery is not None:
            return (
                f"The system runs downhill, and gravity alone drives more than the pump's free "
                f"delivery of {_q(curve.high)}. The pump would only hold the flow back: leave it "
                "out, or throttle the line."
            )
        if curve(curve.low) < system.total_head(curve.low):
            return (
                f"The curves cross only where the pump's curve rises, so the flow would not stay "
                f"there: it would stop, or grow beyond the data, which run {curve.span()}. "
                "Throttle the line, or give points at greater flows."
            )
        return (
            f"The curves cross beyond the pump's data, which run {curve.span()}. At the last flow "
            f"the pump still gives {_h(given)} and the system needs only {_h(needed)}. Throttle "
            "the line, or give points at greater flows."
        )
    peak = curve(curve.peak)
    if curve.low > 0:
        return (
            f"The system needs more head than the pump gives anywhere in its data, which run "
            f"{curve.span()}. The static head is {_h(lift)} and the highest head in the data is "
            f"{_h(peak)}. Any crossing lies at a lower flow: give points nearer shut-off, or use "
            "a stronger pump."
        )
    fix = "Lower the lift, run the pump faster, or put pumps in series."
    if lift >= peak * (1 - 1e-9):
        return (
            f"The pump cannot lift the liquid: the static head is {_h(lift)}, and the pump's "
            f"highest head is {_h(peak)}. {fix}"
        )
    return (
        f"The pump cannot lift the liquid. Its shut-off head of {_h(curve(0.0))} does not exceed "
        f"the static head of {_h(lift)}, and near its peak of {_h(peak)} friction takes more than "
        f"it has to spare. {fix}"
    )


def on_crossings(
    whole: BasePump, system: SystemSI, flow: float, found: list[Crossing]
) -> Iterator[str]:
    """Other crossings, whether the pump can get to this one from rest, and the system."""
    pump = whole.si
    if others := [crossing for crossing in found if crossing.flow != flow]:
        listed = [f"{_q(c.flow)} ({'stable' if c.stable else 'unstable'})" for c in others]
        yield (
            f"The curves also cross at {', '.join(listed[:4])}{' and more' if listed[4:] else ''}. "
            "The flow moves away from an unstable crossing; the greatest stable one is reported."
        )
    elif (less := pump.if_known("head", 0.99 * flow)) and less < system.total_head(0.99 * flow):
        yield "The curves only touch here, so the least disturbance stops the flow."
    shutoff, lift = pump.shutoff_head, system.static_head
    if shutoff is not None and shutoff <= lift * (1 + 1e-9):
        yield (
            f"The pump cannot start against the lift: its shut-off head of {_h(shutoff)} does not "
            f"exceed the static head of {_h(lift)}. Once running, it can keep going."
        )
    if lift < 0:
        yield "The system runs downhill: some liquid would flow with no pump at all."
    viscosity = system.liquid.kinematic_viscosity
    tested_on = min(single.liquid.kinematic_viscosity or math.inf for single in pump.singles())
    if viscosity and viscosity > max(VISCOUS, 2 * tested_on):
        yield (
            f"At {show(viscosity, 'kinematic_viscosity')} the liquid is much more viscous than the "
            "one for which the curves hold. Expect less head and efficiency: see pl.derated."
        )
    yield from dict.fromkeys(_on_system(system, flow))


def _on_system(system: SystemSI, flow: float) -> Iterator[str]:
    """A source that is too high or boils, branches that are not fed, and uncertain friction."""
    if why := system.doubtful_datum():
        yield why
    boils_at, surface = system.liquid.vapor_pressure, system.source.pressure(system.atmosphere)
    if system.suction_known and boils_at and surface < 0.95 * boils_at:  # Tables are rounded.
        yield (
            f"The liquid boils in the source: its vapor pressure of "
            f"{show(boils_at, 'absolute_pressure')} exceeds the "
            f"{show(surface, 'absolute_pressure')} there. Check the temperature and that pressure."
        )
    for number, share in enumerate(system.branch_flows(flow) if system.branches else [], 1):
        if share < 0:
            yield f"The tank of branch {number} drains back into the junction, at {_q(-share)}."
        elif share == 0:
            yield f"Branch {number} gets no flow: the junction's head does not reach that of its end."
    yield from on_pipes(system, flow)


def on_pipes(system: SystemSI, flow: float) -> Iterator[str]:
    """Pipes in which the friction is uncertain."""
    for side, pipe, share in system.pipes(flow):
        if why := pipe.misfit(share, system.liquid):
            yield why
        if pipe.roughness is None or not share:
            continue
        re = pipe.reynolds(share, system.liquid)
        it = f"Flow in the {from_si(pipe.diameter, 'diameter')} {side} pipe"
        if LAMINAR < re < TURBULENT:
            yield f"{it} is transitional (Re = {re:.0f}), so its friction is uncertain."
        elif re > MOST_REYNOLDS:
            yield f"{it} is off the Moody chart, so its friction is uncertain."
        elif re <= LAMINAR and pipe.named_k:
            yield (
                f"{it} is laminar (Re = {re:.3g}). Its fittings lose more than their listed K, "
                "which is for turbulent flow."
            )


def on_displacement(pump: DisplacementSI, system: SystemSI, flow: float) -> Iterator[str]:
    """What a displacement pump does at this flow, and the system."""
    rise = system.pressure_rise(flow)
    if rise <= 0 and system.static_head < 0:
        yield (
            "The system runs downhill and needs no pressure from the pump. Liquid may run through "
            "it faster than it is displaced: fit a back-pressure valve."
        )
    elif opening := pump.relief_opening(rise):
        yield (
            f"The relief valve is open and returns {show(opening, 'fraction')} of the pump's "
            "output, whose power becomes heat. To cut the flow, slow the pump instead."
        )
    if isinstance(pump, PistonSI) and system.suction_known:
        pulsing = takewhile(lambda part: not isinstance(part, AirVesselSI), system.suction[::-1])
        needed = sum(pump.acceleration_head(p) for p in pulsing if isinstance(p, PipeSI))
        known = system.npsh_known
        there = system.npsh_available(flow) if known else system.suction_head(flow)
        if needed > max(there, 0):
            yield (
                f"The liquid may boil at the start of each suction stroke: the acceleration head "
                f"is {_h(needed)}, and {'NPSH available' if known else 'the suction head'} is only "
                f"{_h(there)}. Slow the pump, use a shorter or wider suction pipe, or fit an air "
                "chamber."
            )
    yield from dict.fromkeys(_on_system(system, flow))


def on_pump(point: Any) -> Iterator[str]:
    """Cavitation and distance from best efficiency; for a combination, member by member."""
    for number, member in enumerate(point.pumps, 1):
        label = f"Pump {number} ({member.pump.name})" if member.pump.name else f"Pump {number}"
        yield from (f"{label}: {note}" for note in _on_member(member, point))
    if not point.pumps:
        yield from _on_npsh(point.si.npsh_available, point.si.npsh_required)
        if isinstance(point.pump, BasePump):
            yield from _on_curves(point.pump.si, point.si.flow)


def _on_member(member: Any, whole: Any) -> Iterator[str]:
    pump, flow, common = member.pump.si, member.si.flow, whole.si.head
    shutoff, head = pump.shutoff_head, pump.curves["head"].function
    sharing = isinstance(whole.pump, Parallel) and len(whole.pumps) > 1
    if flow == 0:
        yield (
            f"It is idle, held shut by its check valve: its shut-off head of {_h(shutoff)} does "
            f"not exceed the {_h(common)} of the others. It only heats up, so stop it."
        )
    elif member.si.head < -1e-9 * common:
        yield (
            f"It is driven past its free delivery and takes away about {_h(-member.si.head)}, "
            "going by its formula. The others would do better without it."
        )
    else:
        if sharing and head(flow * 1.001) >= head(flow):
            yield (
                "It runs where its curve is flat or rising, so its share is uncertain and the "
                "flow may swing between the pumps."
            )
        elif sharing and shutoff is not None and shutoff < common:
            yield (
                f"Its shut-off head of {_h(shutoff)} is below the common head, so it may not open "
                "its check valve if it is started last."
            )
        yield from on_pump(member)


def _on_npsh(available: float | None, required: float | None) -> Iterator[str]:
    if available is not None and available <= 0:
        yield (
            f"The liquid boils before it reaches the pump (NPSH available is {_h(available)}). "
            "The pump cavitates and will not deliver this flow."
        )
    elif available is not None and required is not None and available < safe_npsh(required):
        both = f"NPSH available is {_h(available)} and NPSH required is {_h(required)}"
        if available < required:
            yield f"Cavitation: {both}. The pump will give less head and flow than this."
        else:
            yield f"The margin against cavitation is thin: {both}. Aim for {_h(safe_npsh(required))}."


def _on_curves(pump: PumpSI, flow: float) -> Iterator[str]:
    best, (least, most) = pump.best_flow, PREFERRED_REGION
    if best and not least <= flow / best <= most:
        yield (
            f"The flow is far from best efficiency: {100 * flow / best:.0f} % of "
            f"{_q(best)}. The preferred region is {100 * least:g} to {100 * most:g} %."
        )
    given = pump.points["head"][0] if "head" in pump.points else []
    if len(given) > 1 and not given[0] * (1 - 1e-9) <= flow <= given[-1] * (1 + 1e-9):
        yield (
            f"The head was given from {_q(given[0])} to {_q(given[-1])}. At this flow the curve "
            "is only continued from those points, so the real pump may differ."
        )
    for curve in pump.curves.values():
        if not curve.covers(flow):
            yield f"The {WORDS[curve.name]} is known only {curve.span()}, not at this flow."
