"""The three figures that a team works out for its own design, and the slips that they invite."""

from collections.abc import Mapping
from typing import Any

from pumplab.lessons.l12_design_project.project.site import CASES, DRY, FAST, SLOW, Case
from pumplab.lessons.l12_design_project.project.trial import Trial
from pumplab.physics.equations.energy import safe_npsh
from pumplab.physics.liquids import water
from pumplab.practice.checking.judging import Verdict, judge, read
from pumplab.practice.problems import Answer, Part, Slip
from pumplab.units import G

PARTS = {
    "least_flow": Part("the least flow of the four cases", "flow", "m^3/h", tolerance=0.03),
    "npsh_margin": Part("the least NPSH available less required", "head", "m", allowance=0.15),
    "cost": Part("the life-cycle cost", "money", "USD", tolerance=0.015),
}


def _slip(name: str, value: float, words: str) -> Slip:
    return Slip(name, value, f"You would get this if {words}")


def _least_flow(trial: Trial) -> Answer:
    flow = trial.flow(SLOW)
    return Answer(
        flow,
        _slip(
            "new pipes",
            trial.flow(DRY),
            "you used new pipes. Old pipes are rougher, and pass less.",
        ),
        _slip(
            "high sump",
            trial.flow(Case("high", "old")),
            "you used the high sump. A low sump gives less flow.",
        ),
        _slip(
            "fastest case",
            trial.flow(FAST),
            "you used the high sump and new pipes. That flow is the greatest.",
        ),
        _slip(
            "one pump's flow",
            trial.design.each(flow),
            "you gave one pump's flow. Give the flow in the main.",
        ),
    )


def _npsh_margin(trial: Trial) -> Answer:
    worst = min(CASES, key=trial.margin)
    site = trial.site
    margin, (available, required) = trial.margin(worst), trial.npsh(worst)
    weight = site.density * G
    return Answer(
        margin,
        _slip(
            "NPSH required left out",
            available,
            "you gave the NPSH available. Subtract the NPSH required from it.",
        ),
        _slip(
            "rule's margin subtracted",
            available - safe_npsh(required),
            "you subtracted the brief's margin too. Give available minus required.",
        ),
        _slip(
            "standard atmosphere",
            margin + (101_325 - site.atmosphere) / weight,
            "you used the standard atmosphere. The brief gives a lower pressure.",
        ),
        _slip(
            "cold water",
            margin + (site.vapor_pressure - water().vapor_pressure.m_as("Pa")) / weight,
            "you used the vapor pressure of cold water. This water is warm.",
        ),
        _slip(
            "pit left out",
            margin - trial.design.pit,
            "you measured the sump's level from the floor. Measure it from the pumps.",
        ),
        _slip(
            "suction loss left out",
            margin + trial.suction_loss(worst),
            "you left the suction loss out of the NPSH available.",
        ),
        *(
            _slip(
                "not the worst case",
                trial.margin(case),
                f"you found the margin {case}. Another case has less.",
            )
            for case in CASES
            if case != worst
        ),
    )


def _cost(trial: Trial) -> Answer:
    site, cost = trial.site, trial.cost()
    energy = site.worth * trial.energy_cost()
    return Answer(
        cost,
        _slip(
            "not discounted",
            trial.initial_cost() + site.years * trial.yearly_cost(),
            "you counted every year at its full value. A later payment is worth less today.",
        ),
        _slip(
            "one year only",
            trial.initial_cost() + trial.yearly_cost(),
            "you counted the running cost of only one year.",
        ),
        _slip(
            "spare left out",
            cost - trial.one_set() * (1 + site.maintenance * site.worth),
            "you left out the spare pump, with its motor and its maintenance.",
        ),
        _slip(
            "maintenance left out",
            cost - site.worth * site.maintenance * trial.machines(),
            "you left the maintenance out of the yearly cost.",
        ),
        _slip(
            "motor efficiency left out",
            cost - energy * (1 - site.motor_efficiency),
            "you paid only for the shaft power. The meter reads the power into the motor.",
        ),
        _slip(
            "hours from the duty",
            cost + energy * (trial.flow(SLOW) / site.flow - 1),
            "you found the hours from the duty. Use the flow that the pumps really give.",
        ),
        _slip(
            "never stops",
            cost + energy * (trial.flow(SLOW) * 8760 * 3600 / site.volume - 1),
            "you ran the pumps all year. They stop when the volume has been moved.",
        ),
        _slip(
            "one pump's power",
            cost - energy * (1 - 1 / trial.design.count),
            "you paid for the electricity of one pump. Count all that run.",
        ),
        _slip(
            "pit left out",
            cost - site.pit_price * trial.design.pit,
            "you left out the cost of the pit.",
        ),
    )


def _copied_duty(typed: Any, trial: Trial) -> Verdict | None:
    """A good design runs so near its duty that the duty itself is often within the tolerance.

    So the duty, to three figures in any unit, is refused unless the true flow is within 1 % of it.
    """
    duty, flow = trial.site.flow, trial.flow(SLOW)
    reading = read(typed, PARTS["least_flow"], flow)
    if isinstance(reading, Verdict) or abs(reading.value / duty - 1) > 0.003:
        return None
    if abs(flow / duty - 1) <= 0.01:
        return None
    message = (
        "You would get this if you copied the duty from the brief. The pumps run where their curve "
        "crosses the system's, and that is not at the duty. Find that flow."
    )
    return Verdict("wrong", message, reading.read_as, "duty copied", slips=("duty copied",))


def verdicts(trial: Trial, figures: Mapping[str, Any]) -> dict[str, Verdict]:
    """Judge a team's figures for a design whose curves cross in every case."""
    true = {"least_flow": _least_flow, "npsh_margin": _npsh_margin, "cost": _cost}
    found = {name: judge(figures[name], part, true[name](trial)) for name, part in PARTS.items()}
    found["least_flow"] = _copied_duty(figures["least_flow"], trial) or found["least_flow"]
    return found
