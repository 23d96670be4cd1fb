"""Seeded answers to exercises, right and wrong, typed as students might type them."""

import math
from functools import cache

import pumplab as pl
from pumplab.practice.checking.candidates import PAIR
from pumplab.practice.stating.measures import unit
from pumplab.units import shown_unit
from pumplab.units.arguments import measures
from pumplab.units.kinds import KINDS

UNITS = """m; M; meters; ft; feet; cm; mm; in; "; km; yd; m2; cm²; sq ft; in^2; L; m3; m³; gal; mL; cc;
    cu ft; imp gal; m3/h; M³/HR; m^3/s; m³ s⁻¹; L/s; lps; l/min; gpm; US gpm; cfs; mgd; Ml/d;
    cubic meters per hour; kg/s; t/h; lb/min; m/s; ft/s; fps; km/h; mph; Pa; kPa; KPA; MPa; bar; psi;
    atm; mm Hg; mH2O; lb/in²; kg/cm2; N/m2; kilopascals; °C; C; degF; K; kg/m3; lb/ft³; slug/ft3;
    kN/m³; lbf/ft3; cP; Pa·s; cSt; m²/s; W; kW; kw; hp; HP; MW; ft-lb/s; J/s; kWh; MWh; kJ; kWh/yr;
    J/kg; m2/s2; Nm; N·m; ft-lb; lbf in; rpm; r.p.m.; rev/s; Hz; rad/s; 1/min; °; deg; rad; s; min; h;
    days; years; s2/m5; m/(L/s)²; ft/gpm^2; USD; dollars; USD/yr; USD/kWh; %; percent; acfm; kbbl/d; BOPD;
    m³/u; l/mn; Mgal/d; igpm; mWS; inWG; kp/cm2; mlc; tr/min; U/min; PS; mils; MJ"""
SPELLINGS = [text.strip() for text in UNITS.split(";")]
MARKS = ["kPa gauge", "psig", "barg", "kPa (g)", "kPa abs", "psia", "bar(a)", "mmHg abs"]
NONSENSE = [
    *["?", "no idea", "m", "5 blorps", "1.2.3 m", "3 m/", "10-20 m", "1/0 m", "2 m + 3", "3 Mbar"],
    *["<img src=x onerror=alert(1)>", "alert(1)", "5 constructor", "1 __proto__", "9" * 90],
    *["1e999 m", "(2 m", "0", "-", "20 kPa vacuum", "3 m vacuum", "1/2 x 10^3 m", "5 ft 3 in"],
    *["3 scfm", "40 Nm3/h", "1 MBPD", "2 Mm3/d", "2 ata", "100 SSU", "3 agpm", "10-3 m"],
]


@cache
def scales(kind, own):
    """The spellings that fit a part, each with its SI factor and offset."""
    if not kind:
        return [(own, unit(own).factor, 0.0)]
    texts = [text for text in SPELLINGS if measures(pl.quantity(1, text), kind)]
    texts += [""] * 3 * (kind in ("fraction", "number"))
    found = []
    for text in [*texts, *[own or KINDS[kind].si] * 3]:
        plain = "pressure" if kind.endswith("pressure") else kind.replace("fraction", "number")
        if text == own:
            found.append((text, shown_unit(kind, text).factor, shown_unit(kind, text).offset))
        elif "gauge" not in text and "abs" not in text:
            zero, one = (pl.units.to_si(pl.quantity(x, text), plain, "x") for x in (0, 1))
            found.append((text, one - zero, zero))
    return found


def typed(random, si, part):
    """One value in some unit and some style."""
    text, factor, offset = random.choice(scales(part.kind, part.unit))
    if part.kind.endswith("_pressure") and random.random() < 0.3:
        text = random.choice(MARKS)
        factor = pl.units.definitions.unmarked(pl.quantity(1, text)).m_as("Pa")
    if random.random() < 0.04:
        text = random.choice([*SPELLINGS, *[""] * 40])
    x, digits = (si - offset) / factor, random.choice([2, 3, 3, 3, 4, 4, 6])
    short = f"{float(f'{x:.{digits}g}'):.12g}"
    mantissa, power = f"{x:.{digits - 1}e}".split("e")
    return random.choice(
        [
            *[f"{short} {text}"] * 8,
            f"{short}{text}",
            f"{short.replace('.', ',')} {text}",
            f"{float(short):,} {text}",
            f"{float(short):,} {text}".replace(",", "\u202f").replace("-", "−", 1),
            f"{mantissa} × 10^{int(power)} {text}",
            f"{mantissa}E{power} [{text}]" if text else f"{x / 1000:.{digits}g}k",
            random.choice(
                [
                    f"{mantissa} × 10{int(power)} {text}".replace("-", "–"),
                    f"{mantissa} x 10 {int(power)} {text}",
                    f"{mantissa}*10{int(power)} {text}",
                    f"{mantissa} e{power} {text}",
                    f"{short.replace('.', '·')} {text}",
                ]
            ),
            f"about {short} {text}",
            f"x = {x / 2:.4g} * 2 ≈ {short} {text}",
            f"The answer is {short} {text}.",
            f"{3 * x:.5g} / 3 {text}",
            f"({1.5 * x:.5g} {text}) - ({0.5 * x:.5g} {text})",
            f"2π * sqrt({(x / math.tau) ** 2:.5g}) {text}",
        ]
    )


def _spoiled(random, value):
    return value * random.choice(
        [random.uniform(0.3, 3), random.uniform(0.9, 1.1), random.choice([-1, 10, 1e-3, 60, 9.81])]
    )


def _own_values(random, task, way):
    """A student's value of each step, in SI."""
    if way == "right" or way == "unreadable":
        return task.right
    if way == "random" or not hasattr(task, "calculation"):
        slips = {n: [s.value for s in a.slips] for n, a in getattr(task, "answers", {}).items()}
        return {
            name: random.choice([_spoiled(random, right), *slips.get(name, ())])
            for name, right in task.right.items()
        }
    calculation = task.calculation
    if way in ("carried", "steps"):
        symbol = random.choice(list(calculation.steps))
        values = calculation.run(own={symbol: _spoiled(random, calculation.values[symbol])})
    else:
        fitting = [c for c in task.candidates if (c.rank == PAIR) == (way == "pair")]
        fitting = fitting or task.candidates
        weights = [candidate.cause.weight**2 for candidate in fitting]
        values = calculation.run(random.choices(fitting, weights)[0].formulas)
    return {step.name: values[s] * step.unit.to_si for s, step in calculation.steps.items()}


def attempts(random, task):
    """One student's checks in turn, each with the steps skipped so far and the package's result."""
    if hasattr(task, "choices"):
        answers = {"choice": random.choice(list(task.choices))}
        yield answers, [], task.mark(answers)
        return
    way = random.choice(
        ["right", "slip", "slip", "pair", "carried", "steps", "random", "unreadable"]
    )
    values = _own_values(random, task, way)
    asked = task.checker.asked if hasattr(task, "checker") else task.problem.parts
    otherwise = {
        each.step.name: [value * each.step.unit.to_si for value in each.variants]
        for each in (task.checker.steps.values() if hasattr(task, "checker") else ())
        if each.variants and not each.is_part
    }

    def answer(name):
        if not math.isfinite(values[name]) or (way == "unreadable" and random.random() < 0.7):
            return random.choice(NONSENSE)
        if name in otherwise and random.random() < 0.5:
            return typed(random, random.choice(otherwise[name]), asked[name])
        return typed(random, values[name], asked[name])

    names = task.steps if way == "steps" else task.parts
    answers = {name: answer(name) for name in names if random.random() < 0.85}
    skipped, unwilling = [], random.choice([0, 0, 0.5, 1])
    for _ in range(6):
        result = task.mark(answers, skipped) if skipped else task.mark(answers)
        yield answers, skipped, result
        if not result.ask:
            return
        if random.random() < unwilling:
            skipped = [*skipped, result.ask]
        else:
            answers = answers | {result.ask: answer(result.ask)}
