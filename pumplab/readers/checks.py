"""Checks that what was read is one pump's curve, whatever the layout that it came from."""

import re
from collections.abc import Iterator
from itertools import product

import numpy as np

from pumplab.readers.columns import ColumnReader
from pumplab.readers.headers import GAUGES, ROLES, Header, looks_like, unit_as, words
from pumplab.readers.tables import NumberTable
from pumplab.units import Floats

MODEL = re.compile(r"(pump|modell?[eo]?|series|size|t[iy]p[eo]?|product|sku)( (name|id|no|type))?")
_ABSOLUTE = re.compile(r"\b(abs(olute?)?|(bar|psi|[km]?pa) ?a)\b")
_DROOP = 1.3  # The highest head of a drooping curve stays below this many times its first.
_ELECTRIC = r"\b(p (1|el)\b|ele[ckt]|wire|mains|grid|supply|motor|moteur|input|consum)|aufnahme"
_VOLTS = r"\b(volt\w*|spannung|tensione?|tensao)\b|^[uv]( v)?$"
_AMPERES = r"\b(amp\w*|c[ou]+rr?[aei]+nte?|strom)\b|^i( a)?$"


def zigzags(flow: Floats, head: Floats, jump: float = 0.06) -> bool:
    """Whether head jumps back up, by more than this share of it, as from one pump to another."""
    order = np.lexsort((head, flow))
    order = order[~np.isnan(flow + head)[order]]
    steps = np.diff(head[order]) / (np.abs(head[order]).max(initial=0) or 1)
    no_droop = (np.cumsum(steps < -jump) > 0) | (np.diff(flow[order]) == 0)
    return bool(no_droop[steps > jump].any() and steps[steps > jump].sum() > 2 * jump)


def odd_shape(flow: Floats, head: Floats) -> bool:
    """Whether head fails to fall with flow. A pump's may droop toward shut-off, or have a saddle."""
    head = head[np.lexsort((-head, flow))]
    first, last = head[0], head[-1]
    climbs = head.max() / _DROOP > first or last / _DROOP > max(head.min(), first / 2)
    return bool(flow.min() < flow.max() and (last >= first or climbs))


def one_each(keys: list[str]) -> bool:
    """Whether no two rows have the same model or speed, so that they make no curve."""
    return len(set(keys)) == len(keys) > 1


def has_gauges(table: NumberTable) -> bool:
    """Whether a table has the pressures at several places, and not just a pump's rise."""
    others = [h for h in table.headers.values() if looks_like(h) == "pressure" and not h.role]
    return all(map(table.having, GAUGES)) or len(others) > 1


def is_gauge(header: Header, beside_gauges: bool) -> bool:
    """An absolute pressure is no rise. Beside gauges, a column in doubt is one more, or its height."""
    unsure = header.doubt or re.search(r"height|gau?ge|pressure.head|^p.?\d", header.text, re.I)
    absolute = _ABSOLUTE.search(words(f"{header.text} {header.unit}"))
    return bool(absolute or (beside_gauges and unsure))


def agree(one: Floats, other: Floats) -> bool:
    """Whether two powers differ by less than the losses of the best motor, rounding apart."""
    both = (one > 0) & (other > 0)
    return both.sum() > 1 and bool(np.median(np.abs(one[both] / other[both] - 1)) < 0.025)


def electric_powers(reader: ColumnReader) -> Iterator[tuple[str, Floats]]:
    """Where a table gives the power that the motor draws, and that power in W."""
    table, names = reader.table, (_ELECTRIC, _VOLTS, _AMPERES)
    said = {i: words(h.text) for i, h in table.headers.items() if h.role not in ROLES}
    powers, volts, amperes = ([i for i in said if re.search(x, said[i])][:9] for x in names)
    for i in powers:
        yield table.title(i), reader.watts(i, unit_as(table.headers[i], "power"))
    for u, i in product(volts, amperes):
        yield f"{table.title(u)} times {table.title(i)}", reader.watts(u) * reader.watts(i)
