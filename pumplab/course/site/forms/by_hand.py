"""Tables of the functions that no calculator has, so that a page can follow a student's own values.

A table has an axis for each argument. One that rests on earlier steps reaches far to each side of its
right value, with knots where the function bends or jumps. Any other has one knot.
"""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from itertools import pairwise
from typing import Any

from pumplab.practice.stating.calculation import Calculation
from pumplab.practice.stating.formulas import ARITHMETIC, evaluate, symbols, walk

Point = tuple[float, ...]

_NEAR, _FAR = (1, 1.5, 4, 30), (1e3, 1e7, -1, -30)
"""The factors of a right value that get knots. With three axes, only the near ones do."""

_MOST_VALUES = 20_000
"""In all the tables of one exercise. They are made coarser until they fit."""

_TOLERANCES = [0.0003 * 1.5**n for n in range(24)]
_NARROWEST = 1e-7
"""The share of an argument to within which a jump is found."""


def _calls(calculation: Calculation) -> Iterator[tuple[str, Point, tuple[float | None, ...]]]:
    """Each call by hand: its name, its right arguments, and those that no student's value moves."""
    for step in calculation.steps.values():
        for node in (node for formula in (step.formula, *step.routes) for node in walk(formula)):
            if isinstance(node, tuple) and node[0] not in ARITHMETIC:
                point = [evaluate(a, calculation.values, calculation.functions) for a in node[1:]]
                moves = [bool(calculation.steps.keys() & symbols(a)) for a in node[1:]]
                if any(moves) and math.isfinite(sum(point)):
                    fixed = (None if m else x for x, m in zip(point, moves, strict=True))
                    yield node[0], tuple(point), tuple(fixed)


def _round_number(low: float, high: float) -> float:
    """A short number near the middle, so that a jump at a whole number gets a knot of its own."""
    tries = (float(f"{(low + high) / 2:.{digits}g}") for digits in range(1, 18))
    return next(x for x in tries if abs(x - (low + high) / 2) < 0.3 * (high - low))


def _between(low: float, x: float, high: float, a: float, b: float) -> float:
    """From ``a`` at ``low`` to ``b`` at ``high``: by a power law where possible, else straight."""
    if low > 0 and a > 0 and b > 0:
        return float(a * (b / a) ** (math.log(x / low) / math.log(high / low)))
    return a + (b - a) * (x - low) / (high - low)


def _knots(
    lines: Callable[[float], Point], start: Sequence[float], usual: float, tolerance: float
) -> list[float]:
    """Knots between which each of several ``lines`` can be interpolated."""

    def smooth(low: float, x: float, high: float, within: float) -> bool:
        within *= 1 + math.log10(abs(x / usual) or 1.0) ** 2  # Few answers are far out.
        return all(
            abs(_between(low, x, high, a, b) - y) <= within * abs(y)
            or all(map(math.isnan, (a, y, b)))
            for a, y, b in zip(lines(low), lines(x), lines(high), strict=True)
        )

    def divided(low: float, high: float) -> list[float]:
        narrow = high - low < _NARROWEST * max(abs(low), abs(high), 1e-7 * abs(usual))
        # Uneven shares, since a staircase looks straight at its corners.
        tests = (low + share * (high - low) for share in (0.382, 0.707))
        if narrow or all(smooth(low, x, high, tolerance) for x in tests):
            return [high]
        middle = _round_number(low, high)
        return divided(low, middle) + divided(middle, high)

    found = [start[0], *(x for pair in pairwise(start) for x in divided(*pair))]
    kept = found[:1]
    for x, following in pairwise(found[1:]):
        if x in start or not smooth(kept[-1], x, following, tolerance / 8):
            kept.append(x)
    return [*kept, found[-1]]


def _table(
    function: Callable[..., float],
    points: Sequence[Point],
    fixed: Sequence[float | None],
    most: int,
) -> dict[str, Any]:
    @cache
    def value(*numbers: float) -> float:
        return evaluate(("f", *numbers), {}, {"f": function})

    def axis(i: int, tolerance: float) -> list[float]:
        ends = min(points, key=lambda p: p[i]), max(points, key=lambda p: p[i])
        low, high = (p[i] or 1.0 for p in ends)
        factors = _NEAR + _FAR if fixed.count(None) < 3 else _NEAR
        around = (x * factor**way for x in (low, high) for factor in factors for way in (1, -1))
        start = sorted({float(f"{x:.2g}") for x in around if not low < x < high})
        return _knots(
            lambda x: tuple(value(*p[:i], x, *p[i + 1 :]) for p in ends), start, high, tolerance
        )

    def grid(*numbers: float) -> Any:
        if len(numbers) < len(axes):
            return [grid(*numbers, x) for x in axes[len(numbers)]]
        return None if math.isnan(found := value(*numbers)) else float(f"{found:.5g}")

    for tolerance in _TOLERANCES:
        axes = [axis(i, tolerance) if x is None else [x] for i, x in enumerate(fixed)]
        if math.prod(map(len, axes)) <= most:
            return {"axes": axes, "values": grid()}
    return {"axes": [], "values": None}


def tables(calculations: Sequence[Calculation]) -> list[dict[str, Any]]:
    """The tables for one exercise. Sets of numbers share one where they can."""
    points: dict[tuple[str, tuple[float | None, ...]], list[Point]] = defaultdict(list)
    for calculation in calculations:
        for name, point, fixed in _calls(calculation):
            points[name, fixed].append(point)
    functions = calculations[0].working.functions
    return [
        {"name": name} | _table(functions[name], some, fixed, _MOST_VALUES // len(points))
        for (name, fixed), some in points.items()
    ]
