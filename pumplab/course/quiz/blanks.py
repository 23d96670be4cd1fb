"""One part of an exercise as a box for a bare number: its unit, what is right, and its slips.

Neither system can read units as the checker does, so each box has one stated unit.
"""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal
from typing import NamedTuple

from pumplab.practice.checking.candidates import AUTHORED
from pumplab.practice.checking.causes import Match
from pumplab.practice.checking.judging import gap
from pumplab.practice.checking.sentences import say
from pumplab.practice.problems import Part
from pumplab.practice.stating.measures import unit
from pumplab.practice.tasks.kinds import Exercise, SolvedExercise
from pumplab.practice.tasks.worked import WorkedExercise
from pumplab.units import figures, shown_unit
from pumplab.units.definitions import with_unit
from pumplab.units.kinds import KINDS, Scale

_FINEST = -4
"""Canvas rounds what a student types to four decimals."""

_SPELLED = {"°": "degrees", "%": "percent", "in": "inches", "in H₂O": "inches of water"}
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@dataclass(frozen=True)
class Range:
    """The numbers from ``low`` to ``high`` around ``value``, and what to say to who types one."""

    value: Decimal
    low: Decimal
    high: Decimal
    feedback: str


@dataclass(frozen=True)
class Blank:
    """All numbers are in ``unit``. No two of the ranges touch. Text has subscripts as ``h_{fs}``."""

    name: str
    ask: str
    unit: str
    instruction: str
    right: Range
    slips: list[Range]


class _Slip(NamedTuple):
    """In SI. ``also`` is how it is told after another slip that gives much the same number."""

    value: float
    width: float
    words: str
    also: str


def digits(number: Decimal) -> str:
    """A number with no exponent and no separators, which every importer reads.

    >>> digits(Decimal("3.351E+5")), digits(Decimal("-0.0200")), digits(Decimal("-0.0"))
    ('335100', '-0.02', '0')
    """
    return f"{number.normalize() + 0:f}"


def blank(task: Exercise, name: str) -> Blank:
    """The box for one part. It takes all that the checker takes, and a little more by rounding."""
    part, right = task.problem.parts[name], task.right[name]
    scale, how = _scale(part, right)
    band = part.band(right) / scale.factor
    step = Decimal(10) ** max(math.floor(math.log10(band)) - 2, _FINEST)

    exact = scale.shown(right)
    value = Decimal(f"{round(float(f'{exact:.4g}'), -_FINEST):.4g}")
    if abs(float(value) - exact) > band / 10:
        value = _rounded(exact, step)
    margin = _rounded(band + abs(float(value) - exact), step, ROUND_CEILING)
    low = value - margin
    if part.least:
        low = _rounded(scale.shown(right - part.shortfall(right)), step, ROUND_FLOOR)
    known = list(_slips(task, name, scale))
    near = {Decimal(f"{scale.shown(slip.value):.4g}"): slip.words for slip in reversed(known)}
    cautions = [
        f"If your answer is nearer to {digits(x)} than to {digits(value)}, check your method. {words}"
        for x, words in sorted(near.items())
        if x != value and low - step <= x <= value + margin + step
    ]
    accepted = Range(value, low, value + margin, " ".join([say("right"), *cautions]))

    slips = _ranges(known, scale, accepted, step)
    instruction = f"{how} {_tolerance(part, right, scale)}"
    ask = re.sub(r",? (typed )?with (its|a) % sign", "", task.parts[name])
    return Blank(name, ask, scale.symbol, instruction, accepted, slips)


def _rounded(number: float, step: Decimal, way: str | None = None) -> Decimal:
    """To a whole number of steps. The last bits of a float decide nothing."""
    return (Decimal(f"{number:.10g}") / step).to_integral_value(way) * step


def _scale(part: Part, right: float) -> tuple[Scale, str]:
    """The problem's own unit, or a power of ten of it if four decimals are too few. And its words."""
    if part.kind:
        scale = shown_unit(part.kind, part.unit or KINDS[part.kind].si)
    else:
        scale = Scale(None, part.unit, unit(part.unit).factor, 0.0)
    size, symbol = abs(scale.shown(right)), scale.symbol
    if 1e-12 < size < 0.1 and part.band(right) / scale.factor < 5 * 10**_FINEST:
        power = 3 * math.floor(math.log10(size) / 3)
        tens = with_unit(f"× 10{str(power).translate(_RAISED)}", symbol)
        how = f"Type the number that goes before {tens}."
        return Scale(None, tens, scale.factor * 10.0**power, scale.offset), how
    words = f", in {_SPELLED.get(symbol, symbol)}" if symbol else ""
    return scale, f"Type only the number{words}."


def _tolerance(part: Part, right: float, scale: Scale) -> str:
    """As a share where it is one, since its size in the unit would give the answer away."""
    band = part.band(right)
    if part.kind == "number" and right == round(right) and band < 0.5 and part.tolerance < 0.005:
        return "It must be a whole number."
    if math.isclose(band, part.tolerance * abs(right)):
        within = f"{figures(100 * part.tolerance)} %" + (
            " of the exact value" * (scale.symbol == "%")
        )
    else:
        symbol = "percentage points" if scale.symbol == "%" else scale.symbol
        size = Context(2, ROUND_FLOOR).create_decimal(f"{band / scale.factor:.6g}")
        within = with_unit(digits(size), symbol)
    return f"It must be right within {within}." + (" Round up, not down." * part.least)


def _slips(task: Exercise, name: str, scale: Scale) -> Iterator[_Slip]:
    """The author's slips, likeliest first, and then those that a bare number invites."""
    part, right = task.problem.parts[name], task.right[name]
    if isinstance(task, WorkedExercise):
        step = task.calculation.working.named[name]
        for candidate in (each for each in task.candidates if each.rank == AUTHORED):
            match, cause = (
                Match(candidate, task.calculation.run(candidate.formulas)),
                candidate.cause,
            )
            if math.isfinite(value := match.values[step.symbol] * step.unit.to_si):
                width = 2 * task.checker.matcher.spreads(match, step.symbol)[1] * step.unit.to_si
                first, also = (
                    f"{say(opening, words=cause.words)} {cause.advice}".strip()
                    for opening in ("cause", "other cause")
                )
                yield _Slip(value, width, first, also)
    elif isinstance(task, SolvedExercise):
        for slip in task.answers[name].slips:
            if math.isfinite(slip.value):
                words = slip.message.replace("{gap}", gap(slip.value - right, part))
                also = f"{say('other slip')} {slip.message.replace('{gap}', '').strip()}"
                yield _Slip(slip.value, part.slip_band(slip.value), words, also)
    band = part.band(right)
    if scale.offset == 0:
        yield _Slip(-right, band, say("sign"), "")
    if scale.symbol == "%":
        yield _Slip(right / 100, band / 100, "That is the fraction. Give it in percent.", "")


def _ranges(slips: list[_Slip], scale: Scale, right: Range, step: Decimal) -> list[Range]:
    """In rising order. A range stops short of the right one, and halfway to the next slip's."""
    found: dict[Decimal, tuple[Decimal, str]] = {}
    for slip in slips:
        value = Decimal(f"{scale.shown(slip.value):.4g}")
        if value in found or right.low - step <= value <= right.high + step:
            continue
        third_figure = Decimal(5).scaleb(value.adjusted() - 3) if value else 0
        near = (s for s in slips if s.words != slip.words and abs(s.value - slip.value) <= s.width)
        told = [slip.words, *dict.fromkeys(s.also for s in near if s.also)]
        width = Decimal(f"{slip.width / scale.factor:.2g}") + third_figure
        found[value] = width, " ".join(told[:3])

    ranges, values = [], sorted(found)
    for i, value in enumerate(values):
        width, words = found[value]
        low, high = value - width, value + width
        if i:
            low = max(low, value - (value - values[i - 1]) * Decimal("0.499"))
        if i + 1 < len(values):
            high = min(high, value + (values[i + 1] - value) * Decimal("0.499"))
        if value > right.high:
            low = max(low, right.high + step)
        else:
            high = min(high, right.low - step)
        ranges.append(Range(value, low, high, words))
    return ranges
