"""The arguments of public functions, checked and made SI floats; their results, as quantities."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import Any, Literal, TypeAlias

import numpy as np
import pint
from numpy.typing import NDArray

from pumplab.errors import PumplabError, quoted
from pumplab.units import turns
from pumplab.units.definitions import datum, figures, powers, unmarked, ureg
from pumplab.units.kinds import KINDS, friendlier_unit, shown_unit
from pumplab.units.quantities import Quantity
from pumplab.units.reading import quantity
from pumplab.units.spelling import read_unit
from pumplab.units.usual import doubt_unusual

Given: TypeAlias = str | float | pint.Quantity | Sequence[Any] | NDArray[Any]
"""An argument as a user gives it."""

Floats: TypeAlias = Any
"""A float or a NumPy array of floats, in SI units."""

Sign: TypeAlias = Literal["any", "positive", "not negative"]

_LARGEST, _SMALLEST = 1e30, 1e-30  # Beyond these, squares and fifth powers overflow.

_ADVICE = {
    ("head", "pressure"): "Divide a pressure by ρg to make it a head.",
    ("pressure", "head"): "Multiply a head by ρg to make it a pressure.",
    ("flow", "mass_flow"): "Divide a mass flow by the density.",
}


@lru_cache(maxsize=2048)
def _conversion(unit: Any, kind: str) -> tuple[float, float, bool] | None:
    """Factor and offset to the kind's SI unit, and whether turns are in doubt; None if unlike."""
    inside = read_unit(KINDS[kind].inside)[1]
    if kind == "volume" and turns.angles(unit) == -1:
        unit = unit * ureg.revolution  # a displacement, written per revolution
    elif kind in ("time", "money", "energy") and powers(unit).get("year") == -1:
        unit = unit * ureg.year  # a year's running, cost or energy, written per year
    elif kind == "head" and (column := re.fullmatch("([mc]?m|ft|in)_of_water", f"{unit:D}")):
        unit = ureg.Unit(column[1])  # "ft of water" where a head is wanted
    doubt = turns.in_doubt(unit, inside)
    if kind == "speed" and doubt and not turns.angles(unit):
        # Nobody means radians by 1/min, or by a flow over a volume.
        doubt = not (unit == ureg.minute**-1 or turns.holds(unit, "1/L"))
        unit = turns.turning(unit)
    # Pint cannot tell an angle from a pure number.
    plain = kind == "angle" or all(ureg.Unit(name).dimensionless for name in powers(unit))
    if unit.dimensionality != inside.dimensionality or (
        (plain or (kind == "speed" and doubt)) and turns.angles(unit) != turns.angles(inside)
    ):
        return None
    bare = unmarked(ureg.Quantity(1, unit)).units
    zero, one = (ureg.convert(x, bare, inside) for x in (0.0, 1.0))
    return one - zero, zero, doubt


def measures(value: Quantity, kind: str) -> bool:
    """Whether a quantity has the dimension of this kind."""
    return _conversion(value.units, kind) is not None


def read(value: Given | None, name: str) -> Quantity:
    """``quantity``, with the argument's name in any complaint."""
    if value is None:
        raise PumplabError(f"{name} is missing. Give a number and its unit, in quotes.")
    try:
        return quantity(value)
    except PumplabError as error:
        raise PumplabError(f"{name}: {error}") from None


def _wrong_kind(given: Quantity, kind: str, name: str) -> PumplabError:
    about = KINDS[kind]
    if given.units == ureg.dimensionless:
        # The example is never the user's number, since only the user knows its unit.
        unit, several = about.example.partition(" ")[2], np.ndim(given.magnitude)
        example = f'pl.quantity([...], "{unit}")' if several else f'"{about.example}"'
        fix = f"Add the one that you mean, as in {example}."
        if kind == "density" and not several and 0 < given.magnitude < 20:
            fix = f'Write "{figures(1000 * given.magnitude, 7)} {unit}" if that is a specific gravity.'
        return PumplabError(f"{name} needs a unit. {fix}")
    advice = [
        text
        for (wanted, got), text in _ADVICE.items()
        if KINDS[wanted].inside == about.inside and measures(given, got)
    ]
    return PumplabError(
        " ".join([f'{name} must be {about.noun}, such as "{about.example}", not {given}.', *advice])
    )


def _check_datum(given: Quantity, kind: str, name: str) -> None:
    mark = datum(given)
    if mark == "gauge" and kind == "absolute_pressure":
        fix = "Add the pressure of the atmosphere to it."
    elif mark == "absolute" and kind == "gauge_pressure":
        fix = "Subtract the pressure of the atmosphere from it."
    elif mark and kind == "pressure":
        fix = f"A difference is neither gauge nor absolute: write {unmarked(given)}."
    else:
        return
    raise PumplabError(f"{name} must be {KINDS[kind].noun}, but {given} is {mark}. {fix}")


def to_si_array(value: Given | None, kind: str, name: str, sign: Sign = "any") -> Floats:
    """One value as a float, or several as an array, in SI; ``name`` goes into any complaint.

    Gauge pressures stay gauge, shaft speeds become rad/s, and a fraction lies between 0 and 1.
    """
    given = read(value, name)
    if np.iscomplexobj(given.magnitude):
        raise PumplabError(f"{name} is a complex number. Look for the root of a negative value.")
    numbers = np.asarray(given.magnitude, dtype=float)
    conversion = _conversion(given.units, kind)
    if conversion is None:
        if given.units != ureg.dimensionless or numbers.any() or kind == "temperature":
            raise _wrong_kind(given, kind, name)
        conversion = (1.0, 0.0, False)  # Zero is zero in any unit.
    _check_datum(given, kind, name)
    turns.refuse_volume_per_radian(given)
    if numbers.size == 0 or not np.isfinite(numbers).all():
        raise PumplabError(f"{name} is empty, NaN or infinite. Give finite numbers.")
    sizes = np.abs(numbers)
    if sizes.max() > _LARGEST or (sign == "positive" and 0 < sizes.min() < _SMALLEST):
        raise PumplabError(f"{name} is {given}, which is absurd. Check its power of ten.")
    si = numbers * conversion[0] + conversion[1]
    if conversion[2] and not given.in_radians:
        shown = unmarked(ureg.Quantity(1, shown_unit(kind).unit)).units
        in_radians = ureg.Quantity(ureg.convert(given.m, given.units, shown), shown)
        turns.warn_of_turns(
            given, in_radians, f"{name}: ", "turns" if kind == "speed" else "radians"
        )
    lowest = si.min()
    if kind == "absolute_pressure" and lowest < 0:
        raise PumplabError(
            f"{name} is {given}, but an absolute pressure cannot be negative. "
            "If that is a gauge reading, add the pressure of the atmosphere."
        )
    if kind == "fraction" and si.max() > 1 + 1e-12:
        top = figures(si.max())
        fix = (
            f' Write {si.max() / 100:.4g} or "{top} %".'
            if given.units == ureg.dimensionless
            else ""
        )
        raise PumplabError(f"{name} cannot exceed 1 (100 %), but it is {top}.{fix}")
    if sign == "positive" and lowest <= 0:
        raise PumplabError(f"{name} must be greater than zero, not {given}.")
    if (sign == "not negative" or kind == "fraction") and lowest < 0:
        raise PumplabError(f"{name} must be zero or more, not {given}.")
    if name.isidentifier():  # an argument, and not a student's answer, which is only judged
        doubt_unusual(given, si, kind, name)
    return si if si.ndim else float(si)


def to_si(value: Given | None, kind: str, name: str, sign: Sign = "any") -> float:
    """A single value as an SI float.

    >>> round(to_si("1500 rpm", "speed", "speed"), 2)
    157.08
    """
    si = to_si_array(value, kind, name, sign)
    if not isinstance(si, float):
        raise PumplabError(f"{name} must be a single value, not {quoted(value)}.")
    return si


def pair_up(**arrays: Floats) -> None:
    """Refuse arrays that cannot be taken element by element."""
    try:
        np.broadcast_shapes(*(np.shape(array) for array in arrays.values()))
    except ValueError:
        counts = " and ".join(
            f"{name} has {np.size(a)}" for name, a in arrays.items() if np.ndim(a)
        )
        raise PumplabError(
            f"The numbers of values differ: {counts}. Give as many of each."
        ) from None


def from_si(si: Floats, kind: str) -> Quantity:
    """An SI float or array as a result, in the units now in use.

    The unit depends on the kind alone, never on the value. A fraction has no unit and prints as
    a percentage.

    >>> from_si(1.796e-4, "flow"), from_si(0.7292, "fraction"), from_si(0.7292, "fraction").m
    (0.6466 m³/h (10.78 L/min), 72.92 %, 0.7292)
    """
    scale = shown_unit("number" if kind == "fraction" else kind)
    several = np.ndim(si) > 0
    result = ureg.Quantity(scale.shown(np.asarray(si) if several else float(si)), scale.unit)
    if kind == "fraction":
        result.printed_in = "%"
    elif not several:
        result.printed_in = friendlier_unit(si, kind)
    return result
