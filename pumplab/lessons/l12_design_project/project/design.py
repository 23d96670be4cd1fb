"""A design, read from what a student types."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from pumplab.errors import PumplabError, look_up, quoted
from pumplab.lessons.l12_design_project.project.site import MOST_PUMPS, PIPE_SIZES, Site
from pumplab.modeled.catalog import family
from pumplab.modeled.families import Family
from pumplab.motors import MOTORS
from pumplab.physics.combinations import parallel, series
from pumplab.physics.performance import BasePump
from pumplab.practice.checking.judging import is_blank
from pumplab.units import show, to_si

NEEDED = ("main", "suction", "pump", "impeller", "motor")
"""The choices that have no default."""

_INCH = 0.0254
_LAYOUTS = {"parallel": parallel, "series": series}


@dataclass(frozen=True)
class Design:
    """Pipe sizes are nominal, in inches, and the rest is SI. ``count`` leaves out the spare."""

    main: int
    suction: int
    size: Family
    impeller: float
    motor: float
    count: int
    layout: str | None
    pit: float

    def pumps(self) -> BasePump:
        """The running pumps, as one."""
        one = self.size.pump(self.impeller)
        return _LAYOUTS[self.layout](*[one] * self.count) if self.layout else one

    def each(self, flow: float) -> float:
        """The flow through each running pump."""
        return flow / self.count if self.layout == "parallel" else flow

    def __str__(self) -> str:
        pumps = f"{self.count} × {self.size.name} in {self.layout}"
        place = f"{show(self.pit, 'length', unit='m')} down" if self.pit else "at floor level"
        return (
            f"{pumps if self.layout else 'one ' + self.size.name} and a spare, {place}; "
            f"impeller {show(self.impeller, 'diameter', 4, 'mm')}; "
            f"motor {show(self.motor, 'power', unit='kW')}; "
            f"main {self.main} in; suction {self.suction} in"
        )


def _pipe(typed: Any, name: str) -> int:
    try:
        inches = round(to_si(typed, "diameter", name) / _INCH, 6)
    except PumplabError:
        inches = 0
    if inches not in PIPE_SIZES:
        raise PumplabError(
            f'{name} is {quoted(typed)}. Give a nominal size in inches with its unit, as in "5 in", '
            f"and not a bore. In stock: {', '.join(map(str, PIPE_SIZES))} in."
        )
    return int(inches)


def _motor(typed: Any) -> float:
    watts = to_si(typed, "power", "motor", "positive")
    ratings = [rating * kind.watts for kind in MOTORS.values() for rating in kind.ratings]
    nearest = min(ratings, key=lambda rating: abs(rating - watts))
    if abs(nearest - watts) > 0.002 * nearest:
        raise PumplabError(
            f"motor is {quoted(typed)}, which is not a standard rating. "
            "Round the power up to one of those in the brief."
        )
    return nearest


def _count(typed: Any) -> int:
    for count in range(1, MOST_PUMPS + 1):
        if is_blank(typed) or str(typed).strip() in (str(count), f"{count}.0"):
            return count
    raise PumplabError(
        f"count is {quoted(typed)}. Give the number of pumps that run, from 1 to {MOST_PUMPS}, "
        "without the spare."
    )


def _layout(typed: Any, count: int) -> str | None:
    if isinstance(typed, str):
        typed = typed.strip().lower().removeprefix("in ")
    if count == 1:
        if isinstance(typed, str) and typed in _LAYOUTS:
            raise PumplabError(
                f'layout is "{typed}", but count is 1. Set count to the number of pumps that run, '
                "or leave layout empty for one pump."
            )
        return None
    if is_blank(typed):
        raise PumplabError(f'With {count} pumps running, give the layout: "parallel" or "series".')
    return look_up(typed, {name: name for name in _LAYOUTS}, "layout")


def _pit(typed: Any, site: Site) -> float:
    depth = 0.0 if is_blank(typed) else to_si(typed, "length", "pit")
    if not 0 <= depth <= site.deepest_pit + 1e-9:
        raise PumplabError(
            f"pit is {quoted(typed)}. Give its depth below the floor, from 0 to "
            f"{site.texts['deepest_pit']}."
        )
    return depth


def read_design(typed: Mapping[str, Any], site: Site) -> Design:
    """The design, or a PumplabError that says which choice is missing or cannot be built."""
    if missing := [name for name in NEEDED if is_blank(typed[name])]:
        raise PumplabError(f"Still to choose: {', '.join(missing)}.")
    size, count = family(typed["pump"]), _count(typed["count"])
    return Design(
        _pipe(typed["main"], "main"),
        _pipe(typed["suction"], "suction"),
        size,
        size.checked_diameter(typed["impeller"]),
        _motor(typed["motor"]),
        count,
        _layout(typed["layout"], count),
        _pit(typed["pit"], site),
    )
