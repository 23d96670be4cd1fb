"""One quantity from whatever a user gives: text, numbers and a unit, lists, another registry's."""

from typing import Any

import numpy as np
import pint

from pumplab.errors import PumplabError, quoted
from pumplab.units.definitions import ureg
from pumplab.units.expressions import read_text
from pumplab.units.quantities import Quantity, refuse_half_marked
from pumplab.units.spelling import read_unit
from pumplab.units.turns import is_hertz


def _in_one_unit(values: Any, unit: str | None) -> Quantity:
    """A list of texts or quantities as one array, in the unit of the first that has one."""
    items = [quantity(item, unit) for item in values]
    refuse_half_marked(*items)
    common = next((item.units for item in items if not item.unitless), items[0].units)
    sizes = []
    for item in items:
        if item.unitless and np.all(item.m == 0):
            sizes.append(item.m)  # Zero is zero in any unit.
        elif item.is_compatible_with(common) and item.unitless == ureg.Quantity(1, common).unitless:
            sizes.append(item.m_as(common))
        else:
            raise PumplabError(f"The values in {quoted(values)} do not all measure the same thing.")
    if len({np.shape(size) for size in sizes}) > 1:
        raise PumplabError(f"{quoted(values)} mixes single values and lists. Give one flat list.")
    return ureg.Quantity(np.array(sizes), common)


def _rebuilt(value: Any) -> Quantity:
    """A quantity from another registry in ours, or the two could not be added."""
    if "barrel" in f"{value.units:D}".replace("oil_barrel", ""):
        value = value.to_base_units()  # Its barrel is not ours.
    return ureg.Quantity(value.magnitude, f"{value.units:D}")


def quantity(value: Any, unit: str | None = None) -> Quantity:
    """A quantity from text, or from a number or numbers and a unit.

    Among several numbers, None or NaN is a gap, which only a pump's curve accepts.

    >>> quantity("1,500 gpm"), quantity("1 1/2 in"), quantity("25 Hz").to("rpm")
    (1500 gpm, 1.5 in, 1500 rpm)
    >>> quantity([0, 250, 500], "m3/h")
    [0  250  500] m³/h
    """
    if not isinstance(unit, str | pint.Unit | None):
        raise PumplabError(
            f"{quoted(unit)} is not a unit. Put several numbers in a list: quantity([1, 2], 'm')."
        )
    if isinstance(value, np.ndarray) and value.dtype.kind in "UO":
        value = value.tolist()  # a column of text, as from a spreadsheet
    if isinstance(value, pint.Quantity):
        own = value if isinstance(value, Quantity) else _rebuilt(value)
        own = own.to("Hz") if is_hertz(own.units) else own
        return own if unit is None else own.to(unit)  # type: ignore[return-value]
    if isinstance(value, str):
        read = ureg.Quantity(*read_text(value))
        if unit is None:
            return read
        return quantity(read.magnitude, unit) if read.units == ureg.dimensionless else read.to(unit)
    if isinstance(value, list | tuple) and any(isinstance(v, str | pint.Quantity) for v in value):
        return _in_one_unit(value, unit)
    try:
        listed = unit is not None and isinstance(value, list | tuple)
        numbers = np.array([np.nan if x is None else x for x in value] if listed else value)
        if numbers.dtype.kind not in "iuf":
            raise ValueError
    except ValueError:
        raise PumplabError(
            f"Cannot read {quoted(value)}. Give text such as '6.3 m', or numbers and a unit."
        ) from None
    gaps = np.isnan(numbers) & (unit is not None and numbers.ndim > 0)
    if not (np.isfinite(numbers) | gaps).all():
        raise PumplabError(f"{quoted(value)} holds NaN or infinity. Give finite numbers.")
    factor, read_as = read_unit(unit) if isinstance(unit, str) else (1.0, unit)
    return ureg.Quantity(numbers * factor if numbers.ndim else float(numbers) * factor, read_as)
