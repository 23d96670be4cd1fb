"""A unit as plain numbers, so that a line can be worked out in floats."""

import math
from functools import lru_cache
from typing import NamedTuple

from pumplab.errors import PumplabError
from pumplab.units import ureg
from pumplab.units.definitions import powers, symbol, unmarked
from pumplab.units.spelling import read_unit
from pumplab.units.turns import angles

Dims = tuple[float, ...]

BASES = ("[length]", "[mass]", "[time]", "[temperature]", "[currency]")
BASE_UNITS = {
    "SI": (("m", 1.0), ("kg", 1.0), ("s", 1.0), ("K", 1.0), ("USD", 1.0)),
    "US": (("ft", 0.3048), ("slug", 14.593902937206), ("s", 1.0), ("K", 1.0), ("USD", 1.0)),
}
POWERS = {"1": "", "2": "²", "3": "³", "4": "⁴", "5": "⁵"}
NO_DIMS: Dims = (0, 0, 0, 0, 0)
RATE: Dims = (0, 0, -1, 0, 0)


class Measure(NamedTuple):
    """``factor`` gives SI, with angles in radians. A formula counts in ``turn``: rev or degrees."""

    text: str
    factor: float
    dims: Dims
    turn: float = 1.0

    @property
    def is_open(self) -> bool:
        """Whether it leaves open what is counted, as in turns or radians, and fraction or percent."""
        return self.text in ("", "1/s")


PURE = Measure("", 1.0, NO_DIMS)
DEGREES = Measure("°", math.pi / 180, NO_DIMS, math.pi / 180)


@lru_cache(maxsize=1024)
def measure(text: str) -> Measure | None:
    """The unit that a text spells. A gauge pressure is its reading, and a yearly amount one year's.

    >>> measure("psig").text, measure("mL/rev").factor == measure("mL").factor, measure("volt")
    ('psig', True, None)
    """
    if not text:
        return PURE
    try:
        scale, unit = read_unit(text)
    except PumplabError:
        return None
    names, angle = powers(unit), angles(unit)
    zero, one = (unmarked(ureg.Quantity(x, unit)) for x in (0.0, scale))
    size = one.to_base_units() - zero.to_base_units()
    size = (size * ureg.year).to_base_units() if names.get("year") == -1 else size
    if size.dimensionality.keys() - set(BASES):
        return None
    dims, factor = tuple(size.dimensionality.get(base, 0) for base in BASES), float(size.m)
    shown = symbol(unit) if scale == 1 else text
    if angle == 1 and dims in (NO_DIMS, RATE):
        turn = DEGREES.turn if dims == NO_DIMS else 1.0 if "radian" in names else math.tau
        return Measure(shown, factor, dims, turn)
    return Measure(shown, factor if "radian" in names else factor / math.tau**angle, dims)


def base_factor(dims: Dims, system: str) -> float:
    """The size of the unit that needs no factor in a formula of this system."""
    return math.prod(size**n for (_, size), n in zip(BASE_UNITS[system], dims, strict=True))


def coherent(dims: Dims, system: str) -> Measure:
    """That unit, spelled from the base units.

    >>> coherent((1, 0, -2, 0, 0), "US").text, coherent(RATE, "SI").text
    ('ft/s²', '1/s')
    """
    named = [(name, n) for (name, _), n in zip(BASE_UNITS[system], dims, strict=True)]
    above, below = (
        [name + POWERS.get(f"{abs(n):g}", f"^{abs(n):g}") for name, n in named if n * sign > 0]
        for sign in (1, -1)
    )
    text = "/".join(["·".join(above) or "1", *below]) if below else "·".join(above)
    return Measure(text, base_factor(dims, system), dims)
