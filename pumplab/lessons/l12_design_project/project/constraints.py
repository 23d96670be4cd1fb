"""The verdict on each constraint of the brief.

A verdict says where and roughly how badly a design fails, and what to change. It never gives a
computed figure: finding those is the project.
"""

from collections.abc import Callable

from pumplab.lessons.l12_design_project.project import advice
from pumplab.lessons.l12_design_project.project.site import CASES, FAST, PIPE_SIZES, SLOW
from pumplab.lessons.l12_design_project.project.trial import Trial
from pumplab.motors import MOTORS
from pumplab.physics.equations.energy import safe_npsh
from pumplab.physics.equations.pipe_flow import circle_area
from pumplab.physics.performance import PREFERRED_REGION
from pumplab.physics.pipe_tables import bores
from pumplab.practice.checking.judging import Verdict


def _met(sentence: str, *remarks: str) -> Verdict:
    more = " ".join(filter(None, remarks))
    return Verdict("right", f"Right. {sentence}" + (f" Advice: {more}" if more else ""))


def _missed(slip: str, reason: str, revisit: str) -> Verdict:
    return Verdict("wrong", f"{reason} Revisit {revisit}.", slip=slip)


def _by(value: float, limit: float) -> str:
    miss = abs(value / limit - 1)
    return "by " + (
        "less than 5 %" if miss < 0.05 else "5 to 20 %" if miss < 0.2 else "more than 20 %"
    )


def _cause(trial: Trial, value: float, limit: float, otherwise: str) -> str:
    """Why something in proportion to the flow is past its limit: perhaps the flow is to blame."""
    excess = trial.flow(SLOW) / trial.site.flow
    if value < limit <= value / excess:
        return "That is because the flow is too small: correct it first."
    if value / excess <= limit < value:
        return "The pumps give more than the duty needs: try a smaller impeller or a weaker pump."
    return otherwise


def _flow(trial: Trial) -> Verdict:
    flow, wanted = trial.flow(SLOW), trial.site.flow
    if flow >= wanted:
        return _met(f"The duty is met even {SLOW}.")
    reason = f"The flow falls short {_by(flow, wanted)} {SLOW}. "
    system = trial.system(SLOW)
    if trial.largest_impeller_will_do():
        reason += "A larger impeller in the same casing would give the head that the duty needs."
    elif system.si.total_head(wanted) > 2 * system.si.static_head:
        reason += "At the duty, friction would take more head than the lift does: widen the pipes."
        return _missed("pipes too narrow", reason, "lesson 2, on system heads")
    else:
        reason += "No impeller of this size is enough: try another size, or one more pump."
    return _missed("too little flow", reason, "lesson 7, on the operating point")


def _velocity(trial: Trial) -> Verdict:
    site, faults = trial.site, {}
    for name, size in (("main", trial.design.main), ("suction line", trial.design.suction)):
        if (slowest := trial.velocity(SLOW, size)) < site.least_velocity:
            cause = _cause(trial, slowest, site.least_velocity, "The pipe is too wide.")
            faults[f"{name} too slow"] = (
                f"The {name} is too slow {_by(slowest, site.least_velocity)} {SLOW}, so solids "
                f"settle. {cause}"
            )
        if (fastest := trial.velocity(FAST, size)) > site.greatest_velocity:
            cause = _cause(trial, fastest, site.greatest_velocity, "The pipe is too narrow.")
            faults[f"{name} too fast"] = (
                f"The {name} is too fast {_by(fastest, site.greatest_velocity)} {FAST}. {cause}"
            )
    if not faults:
        return _met("Both pipes stay within the limits.")
    return _missed(", ".join(faults), " ".join(faults.values()), "lesson 2, on pipe sizes")


def _region(trial: Trial) -> Verdict:
    low, high = PREFERRED_REGION
    if trial.share(SLOW) < low:
        slip, side, case, limit = "left of the region", "below", SLOW, low
        cure = "The pump is too large for its flow: take a smaller size, or let each carry more."
    elif trial.share(FAST) > high:
        slip, side, case, limit = "right of the region", "above", FAST, high
        cure = "The pump is too small for its flow: take a larger size, or more in parallel."
    else:
        return _met("Each pump stays in its preferred region.")
    share = trial.share(case)
    reason = f"Each pump's flow is {side} its preferred region {_by(share, limit)} {case}. "
    lesson = "lessons 9 and 10" if trial.design.layout else "lesson 10"
    return _missed(slip, reason + _cause(trial, share, limit, cure), f"{lesson}, on choosing pumps")


def _npsh(trial: Trial) -> Verdict:
    case = min(CASES, key=lambda case: trial.npsh(case)[0] - safe_npsh(trial.npsh(case)[1]))
    available, required = trial.npsh(case)
    if available >= safe_npsh(required):
        return _met("The margin is enough in all four cases.", advice.one_pump_alone(trial))
    if available < 0:
        slip, reason = "boils", f"The water boils in the suction line {case}."
    elif available < required:
        slip, reason = "cavitates", f"NPSH available is below NPSH required {case}."
    else:
        rule = (
            "the fixed margin"
            if safe_npsh(required) == safe_npsh(0) + required
            else "the percentage"
        )
        slip = "thin margin"
        reason = f"NPSH available is above required {case}, but not by {rule} that the brief asks."
    if safe_npsh(required) - available <= trial.site.deepest_pit - trial.design.pit:
        reason += " A deeper pit would cure it."
    else:
        reason += " No pit is deep enough: look for a slower pump, or less flow through each."
    if trial.suction_loss(case) > 1:
        reason += " The suction line loses more than a meter: try a wider one."
    return _missed(slip, reason, "lesson 3, on NPSH")


def _motor(trial: Trial) -> Verdict:
    needed, rating = trial.greatest_power(), trial.design.motor
    if rating >= needed:
        return _met(
            "No point of the pump's curve overloads it.",
            advice.motor_far_too_large(trial),
            advice.supply(trial),
        )
    reason = (
        f"At the end of its curve each pump overloads its motor {_by(needed, rating)}. "
        "Size the motor for the greatest power on the curve, not for the duty."
    )
    return _missed("motor too small", reason, "lesson 10, on motors")


def _saving(trial: Trial) -> str:
    """The first place to look for a saving."""
    site, design = trial.site, trial.design
    if trial.flow(SLOW) < site.flow:
        return "Meet the duty first, since that will change the cost."
    mains = [
        size
        for size in PIPE_SIZES
        if site.flow / circle_area(bores()[size]) >= site.least_velocity or size == design.main
    ]
    best = min(mains, key=trial.cost_with_main)
    over = trial.cost() - site.budget
    if trial.cost_with_main(design.main) - trial.cost_with_main(best) > over / 2:
        if best > design.main:
            return (
                "With pumps to suit, a wider main would save more in energy than it costs in steel."
            )
        return (
            "With pumps to suit, a narrower main would save more in steel than it costs in energy."
        )
    if trial.flow(SLOW) > 1.15 * site.flow:
        return "The pumps give well over the duty, and friction grows with the flow."
    kilowatts = MOTORS["IEC"].ratings
    if any(trial.greatest_power() <= 1000 * kw < 0.9 * design.motor for kw in kilowatts):
        return "The motors are larger than they need be. Then compare other pumps and layouts."
    return (
        "Look for pumps that are more efficient, or fewer, or need less of a pit. "
        "Another main may suit the catalog better."
    )


def _budget(trial: Trial) -> Verdict:
    cost, budget = trial.cost(), trial.site.budget
    if cost <= budget:
        return _met("The life-cycle cost is within it.")
    reason = f"The life-cycle cost exceeds it {_by(cost, budget)}. {_saving(trial)}"
    return _missed("over budget", reason, "lesson 10, on life-cycle cost")


CONSTRAINTS: dict[str, Callable[[Trial], Verdict]] = {
    "flow": _flow,
    "velocity": _velocity,
    "region": _region,
    "npsh": _npsh,
    "motor": _motor,
    "budget": _budget,
}


def verdicts(trial: Trial) -> dict[str, Verdict]:
    """The verdict on every constraint, or on those that can be judged without a crossing."""
    rest = "Only the motor can be judged until the curves cross in all four cases."
    if trial.stalled:
        reason = (
            f"Nothing flows {trial.stalled[0]}: the pumps' shut-off head is below the static head. "
            f"It takes a larger impeller, another size, or pumps in series. {rest}"
        )
        found = {"flow": _missed("cannot lift", reason, "lesson 7, on curves that do not cross")}
    elif trial.off_curve:
        reason = (
            f"The pumps run off the end of their curve {trial.off_curve[-1]}: at its last point "
            f"they still give more head than the system requires. It takes a smaller impeller, "
            f"fewer pumps in series, or a size made for more flow at less head. {rest}"
        )
        found = {
            "region": _missed("off the curve", reason, "lesson 7, on curves that do not cross")
        }
    else:
        return {name: constraint(trial) for name, constraint in CONSTRAINTS.items()}
    return found | {"motor": _motor(trial)}
