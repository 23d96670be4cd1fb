"""For each rule, answers whose feedback changes if the rule is a little lower, or a little higher.

After adding or changing a rule, run ``python -m tests.practice.thresholds`` to search for the cases
that are missing, which takes up to a minute for each. The exercises are made for this, so that a
change to a lesson disturbs nothing.
"""

import json
import math
from contextlib import contextmanager
from dataclasses import asdict
from itertools import product
from pathlib import Path
from random import Random
from unittest.mock import patch

from pumplab.practice import rules
from pumplab.practice.attempts.store import Store
from pumplab.practice.checking.judging import written
from pumplab.practice.givens import Vary
from pumplab.practice.problems import Answer, Part, Problem, Slip
from pumplab.practice.tasks.kinds import SolvedExercise
from pumplab.practice.tasks.worked import Method, WorkedExercise

from .test_decisions import TWO_LINES, exercise

RECORD = Path(__file__).with_name("thresholds.json")
SEEDS = [str(seed) for seed in range(12)]


def _line(seed):
    givens = {
        "flow": Vary("12 L/s", 6, 24, 1),
        "lift": Vary("4 m", 1, 9, 0.5),
        "tank": Vary("90 kPa", 70, 130, 1),
        "eta": Vary("70 %", 50, 85, 1),
    }
    parts = {
        "head": Part("the head", "head", "m", tolerance=rules.TOLERANCE),
        "spare": Part("the spare head", "head", "m", 0.1),
        "power": Part("the power", "power", "kW", least=True),
    }
    symbols = """Q = {flow}; z = {lift}; P = {tank}; η = {eta}; D = 80 mm: the bore
        L = 20 m: the length; ρ = 900 kg/m³: the density; K = 2.5: the fittings"""
    steps = """
        area: A = pi * D**2 / 4 [m²]
            the area.
        velocity: u = Q / A [m/s]
            the velocity.
        velocity_head: h_u = u**2 / (2 * g) [m]
            the velocity head.
        friction: f = chart(u)
            the friction factor. Read it.
            chart: 3 %
        coefficient: C = f * L / D + K
            the coefficient.
        loss: h_f = C * h_u [m]
            the loss.
        pressure_head: h_P = P / (ρ * g) [m]
            the pressure head.
        static: H_s = z + h_P [m]
            the static head.
        head: H = H_s + h_f [m]
            the head.
        spare: h_x = h_P - z - '3 m' [m]
            the spare head.
        weight_flow: G = ρ * g * Q [N/s]
            the weight flow.
        useful: W_h = G * H [W]
            the useful power.
        power: W = W_h / η [kW]
            the power.
        """
    slips = """
        loss left out: h_f = 0
            you left out the loss.
        fittings twice: C = C + K
            you counted the fittings twice.
        Fanning: f = f / 4
            you used Fanning's factor.
        lift reversed: z = -z
            you reversed the lift.
        fittings left out: K = 0
            you left out the fittings.
        exit added: C = C + 2.5
            you added an exit.
        velocity head added: H = H + 2.5 * h_u
            you added velocity heads.
        bend added: K = 5
            you added a bend.
        """
    problem = Problem("line", "Line", "", givens, parts, [])
    chart = {"chart": lambda u: 0.02 * abs(u) ** -0.1}
    return WorkedExercise(Method(problem, symbols, steps, slips, "", chart), seed)


def _solved(seed):
    parts = {
        "flow": Part("the flow", "flow", "L/s"),
        "share": Part("the share", "fraction", "%"),
        "warm": Part("the temperature", "temperature", "degC"),
        "count": Part("the count", "number", tolerance=0),
    }

    def solve(g):
        return {
            "flow": Answer(g.flow, Slip("near", 1.015 * g.flow, "Near.")),
            "share": Answer(g.flow**2 * 1e5),
            "warm": Answer(300.0),
            "count": Answer(7, Slip("not rounded", 6.4, "Round up.")),
        }

    givens = {"flow": Vary("1 L/s", 0.7, 1.9, 0.01)}
    return SolvedExercise(Problem("solved", "Solved", "", givens, parts, []), solve, seed)


EXERCISES = {"line": _line, "solved": _solved}
ON_WORKING = [*rules.as_data()][[*rules.as_data()].index("SAME_QUANTITY") :]


def _rivals(weight):
    slips = ["early: a = 3 * x", "late: y = a + w + x"]
    return lambda: exercise(TWO_LINES, slips, guesses={"late": weight})


def _difference():
    return exercise(["a = 2 * x", "y = a - c"], guesses={}, data="x = 100 m; c = 149 m")


def _capped(size):
    lines = ["a = x", f"b = a + {size} * x", "y = min(a, 5 * w)"]
    return lambda: exercise(lines, guesses={})


def _pressure():
    parts = {"y": Part("", "pressure", "kPa")}
    return exercise(["y = 2 * p [kPa]"], parts=parts, guesses={}, data="p = 100 kPa")


def _hidden():
    return exercise(["a = 1.019 * w", "y = x + w + a"], ["s: w = 0 in y"], guesses={})


def _first_line():
    return _line("0")


BY_HAND = {
    "WHOLE_POWER-": (0.008, _pressure, {"y": "200 mH2O"}),  # 9.807 times is 0.0085 from a decade.
    "GIVES_AWAY-": (0.018, _hidden, {"y": "110.2 m"}),
    "ONE_PLACE_WEIGHT-": (
        0.4,
        lambda: exercise(["a = x + w", "y = a + w"], ["s: w = 2.37 * w"]),
        {"y": "133.54 m"},
    ),
    "PAIRED_FROM-": (0.45, lambda: exercise(["y = x + w + 3 * x"]), {"y": "-210.001 m"}),
    "CONTRADICTED-": (0.03, _rivals(0.2), {"a": "200 m", "y": "310.01 m"}),
    "CONTRADICTED+": (0.3, _rivals(0.4), {"a": "200 m", "y": "310.01 m"}),
    "HIDDEN_FIGURES-": (1.5, _difference, {"a": "150 m", "y": "1.06 m"}),
    "HIDDEN_FIGURES+": (2.5, _difference, {"a": "150 m", "y": "1.07 m"}),
    "USUAL_SLIP-": (0.22, _capped(44), {"b": "4500 m", "y": "90 m"}),
    "USUAL_SLIP+": (0.28, _capped(49), {"b": "5000 m", "y": "90 m"}),
    # Only the sixteenth way to read one line fits its last term, and the seventeenth of the other.
    "MOST_READINGS-": (15, _first_line, "x = D" + "/Q g" * 4 + " + D" + "/Q*g" * 4),
    "MOST_READINGS+": (17, _first_line, "x = D/Q D" + "/Q g" * 4 + " + D/Q*D" + "/(Q*g)" * 4),
}
"""Where a random search finds no case: the rule's other value, an exercise, and the answers."""


def nudges():
    """Each number among the rules under names such as "PAPER-", with ever lower or higher values."""
    for name, rule in rules.as_data().items():
        numbers = rule if isinstance(rule, tuple) else (rule,)
        for (i, number), (sign, way) in product(enumerate(numbers), [("-", -1), ("+", 1)]):
            others = [round(number * times**way, 9) for times in (1.1, 3)]
            if isinstance(number, int):
                others = [number + way * step for step in (1, math.ceil(number / 2))]
            if isinstance(rule, tuple):
                yield f"{name}[{i}]{sign}", name, [(*rule[:i], x, *rule[i + 1 :]) for x in others]
            else:
                yield name + sign, name, others


@contextmanager
def ruling(name, value):
    with patch.object(rules, name, value):
        yield


def outcome(task, answers):
    """The result, as the site's checker gives it. A text is a student's own working."""
    if isinstance(answers, str):
        lines = task.form(Store()).work({}, answers)["lines"]
        return [[line[key] for key in ("status", "message", "shown")] for line in lines]
    result = task.mark(answers)
    parts = {n: asdict(v) | {"slips": list(v.slips)} for n, v in result.parts.items()}
    return {"parts": parts} | {
        key: getattr(result, key) for key in ("first_wrong", "ask", "advice")
    }


def _guess(random, task):
    """Some of a student's values, after a slip and with errors of every size."""

    def off():
        return 1 + random.choice([-1, 1]) * 10 ** random.uniform(-4, 0) * (random.random() < 0.8)

    if isinstance(task, SolvedExercise):
        asked, name = task.problem.parts, random.choice(list(task.parts))
        right = task.right[name]
        others = [
            1e3 * right**2,
            1 / right,
            100 * right,
            *(s.value for s in task.answers[name].slips),
        ]
        values = {name: random.choice([right, *others])}
    else:
        asked, calculation = task.checker.asked, task.calculation
        symbol = random.choice(list(calculation.steps))
        spoiled = calculation.values[symbol] * random.choice([off(), 10 ** random.uniform(-1, 4)])
        slip = random.choice(task.candidates[: random.choice([8, 100, 1000])])
        page = (
            calculation.run(slip.formulas)
            if random.random() < 0.6
            else calculation.run(own={symbol: spoiled})
        )
        names = random.sample(list(task.parts), 1) + random.sample(
            list(task.steps), random.choice([0, 0, 1, 2, 4])
        )
        values = {s.name: page[k] for k, s in calculation.steps.items() if s.name in names}
    answers = {}
    for name, value in values.items():
        value = value * off() if math.isfinite(value) else 0.0
        answers[name] = written(value, asked[name], random.choice([1, 2, 2, 3, 3, 6, 6]))
        if asked[name].kind == "fraction" and random.random() < 0.5:
            answers[name] = f"{random.uniform(1, 4):.3f}"
        elif random.random() < 0.1:
            answers[name] = (
                answers[name].replace(" m", " ft").replace("kW", random.choice(["hp", "Btu/s"]))
            )
    return answers


def _workings():
    """Lines on both sides of each limit, for the seed "0"."""
    velocity = _line("0").right["velocity"]
    for more in (0, 1):
        yield f"mine = {velocity * (1.0095 + more / 1000):.5f} m/s"
        yield "x = 1\n" * (rules.MOST_LINES + more)
        yield "x = 1" + " " * (rules.LONGEST_WORKING - 10 + more) + "\ny = 2"[:5]
        yield "x = " + "0" * (rules.LONGEST_LINE - 4 + more)
        yield "x = 1" + "+1" * (rules.MOST_OPERANDS - 1 + more)
        yield "x = " + "-" * (rules.DEEPEST - 1 + more) + "1"
        yield "x = " + "D" * (rules.LONGEST_RUN + more)
    for signs in product(["/Q g", "/2 L", "*2 L"], repeat=5):
        yield "x = D" + "".join(signs) + " + D"


def main():
    recorded = json.loads(RECORD.read_text("utf-8")) if RECORD.exists() else {}
    usual = {(id, seed): make(seed) for id, make in EXERCISES.items() for seed in SEEDS}
    random, found, known = Random(0), {}, {}
    keys = [("line" if i % 4 else "solved", random.choice(SEEDS)) for i in range(3000)]
    guesses = [(key, _guess(random, usual[key])) for key in keys]
    workings = [(("line", "0"), text) for text in _workings()]

    def search(name, value, tries):
        with ruling(name, value):
            nudged = {key: EXERCISES[key[0]](key[1]) for key in {key for key, _ in tries}}
        for key, answers in tries:
            if (case := repr((key, answers))) not in known:
                known[case] = outcome(usual[key], answers)
            with ruling(name, value):
                if outcome(nudged[key], answers) != known[case]:
                    return [value, *key, answers]

    for label, name, values in (each for each in nudges() if each[0] not in BY_HAND):
        tries = workings if name in ON_WORKING else guesses
        before = [(tuple(recorded[label][1:3]), recorded[label][3])] if label in recorded else []
        cases = (search(name, value, each) for each in (before, tries) for value in values)
        if case := next(filter(None, cases), None):
            found[label] = case
        else:
            print("no case for", label, flush=True)
    lines = (f"{json.dumps(k)}: {json.dumps(v, ensure_ascii=False)}" for k, v in found.items())
    RECORD.write_text("{\n" + ",\n".join(lines) + "\n}\n", "utf-8")


if __name__ == "__main__":
    main()
