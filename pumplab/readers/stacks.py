"""Telling apart the pumps whose rows are stacked in one table."""

from collections import defaultdict
from collections.abc import Iterator, Mapping

import numpy as np

from pumplab.errors import PumplabError, quoted
from pumplab.readers.checks import zigzags
from pumplab.readers.columns import ColumnReader
from pumplab.readers.grids import Row, check_rows
from pumplab.readers.numbers import is_blank
from pumplab.readers.pump_data import PumpData, lines
from pumplab.units import Floats, figures, quantity

_SAME_SPEED = 1.04  # A motor's speed sags a few percent under load; a larger gap is another test.
MOST_PUMPS = 10_000
_Part = tuple[str, Floats, list[Row]]  # A pump's name, its rows' indices, and the text above them.


def stacks(
    reader: ColumnReader, about: Mapping[str, list[int]], flow: Floats, head: Floats
) -> Iterator[tuple[Floats, PumpData]]:
    """Each pump and its rows, by the columns ``about`` them, or else by the titles between them."""
    table = reader.table
    keys = [names(reader, column) for column in sorted(about["name"] + about["diameter"])]
    keys += [speeds(reader, column) for column in about["speed"][:1]]
    # A column in which no entry has two different flows names the points, not the pumps.
    flows = np.nan_to_num(flow).tolist()
    keys = [key for key in keys if len(set(key)) < len(set(zip(key, flows, strict=True)))]
    keys = [key for key in keys if len(set(key)) > 1] or keys[: len(about["name"])]
    groups: dict[str, list[int]] = defaultdict(list)
    for index, key in enumerate(zip(*keys, strict=True)):
        groups[", ".join(filter(None, key))].append(index)
    check_rows(table.sheet.file, len(groups), MOST_PUMPS, "pumps")
    parts = [(name, np.array(rows), table.above) for name, rows in groups.items()]
    if len(parts) < 2:
        titled = _by_titles(reader, flow, head)
        parts = titled if len(titled) > 1 or not parts else parts
    settings = {i: _setting(reader, i) for i in about["speed"][:1] + about["diameter"][:1]}
    for name, rows, above in parts:
        pump = PumpData(name, told_apart_by=_column_of_names(reader, rows, flow, head))
        for column, (values, unit) in settings.items():
            own, role = values[rows][values[rows] > 0], str(table.headers[column].role)
            if len(own) and unit and own.max() < 1.1 * own.min():
                setattr(pump, role, quantity(float(own.mean()), unit))
            elif len(own) and (unit or not name):
                why = f"it varies, but a curve holds for one {role}" if unit else "it has no unit"
                pump.notes.append(f"{table.title(column)} is left out: {why}.")
        pump.learn_from([name])
        pump.learn_from(lines(above[-50:]))
        yield rows, pump


def _column_of_names(reader: ColumnReader, rows: Floats, flow: Floats, head: Floats) -> str:
    """A column that is not read but would sort mixed rows into curves, as ``columns`` takes it."""
    table = reader.table
    mixed = zigzags(flow[rows], head[rows], 0.02)
    for column in [i for i, header in table.headers.items() if mixed and not header.role][:20]:
        own = np.array(names(reader, column))[rows]
        distinct, counts = np.unique(own, return_counts=True)
        groups = (rows[own == name] for name in distinct)
        odd = (zigzags(flow[x], head[x], 0.02) or np.ptp(flow[x]) == 0 for x in groups)
        if 1 < len(distinct) <= 100 and counts.min() > 1 and not any(odd):
            text = table.headers[column].text
            return f'"{text}"' if text.isalpha() and text.lower() != "none" else str(column + 1)
    return ""


def _setting(reader: ColumnReader, column: int) -> tuple[Floats, str | None]:
    """A column of speeds or diameters, all NaN if it holds names, such as "A" or "full"."""
    header = reader.table.headers[column]
    try:
        read = reader.read(column)
    except PumplabError:
        if header.role == "speed" and header.unit:
            raise
        return np.full(len(reader.rows), np.nan), None
    return read.values, read.unit


def names(reader: ColumnReader, column: int) -> list[str]:
    """A name for each row. An empty cell, as in a merged range, repeats the one above."""
    unit = reader.table.headers[column].unit or ""
    found, name = [], ""
    for row in reader.rows:
        if not is_blank(row.cell(column)):
            name = f"{row.text(column)} {unit}".strip()
        found.append(name)
    return found


def speeds(reader: ColumnReader, column: int) -> list[str]:
    """A name for each row's speed, the same for speeds that differ only as readings do."""
    values, unit = _setting(reader, column)
    if np.isnan(values).all():
        return names(reader, column)
    last_given = np.maximum.accumulate(np.where(np.isnan(values), 0, np.arange(len(values))))
    each = np.nan_to_num(values[last_given], nan=values[~np.isnan(values)][0])
    distinct = np.unique(each)
    starts = distinct[np.r_[True, distinct[1:] > _SAME_SPEED * distinct[:-1]]]
    group = np.searchsorted(starts, each, side="right") - 1
    means = np.bincount(group, each) / np.maximum(np.bincount(group), 1)
    labels = [f"{figures(mean)} {unit or ''}".strip() for mean in means]
    return [labels[index] for index in group]


def title(above: list[Row]) -> str:
    """The nearest line of text above a table."""
    return lines(above[-1:])[0].strip(" :#")[:80] if above else ""


def _by_titles(reader: ColumnReader, flow: Floats, head: Floats) -> list[_Part]:
    """A gap or a line of text starts another pump if the flows or heads start over after it."""
    table, known = reader.table, ~np.isnan(flow + head)
    starts: list[tuple[int, list[Row]]] = []
    start, low, high, end, mixed = 0, np.inf, -np.inf, len(flow), zigzags(flow, head)
    for section in table.sections:
        stop = start + len(section.rows)
        own = flow[start:stop][known[start:stop]]
        least, most = own.min(initial=np.inf), own.max(initial=-np.inf)
        steps = np.diff(own)
        in_order = len(own) > 2 and ((steps >= 0).all() or (steps <= 0).all())
        again = max(low, least) < min(high, most) and (in_order or section.above)
        titled = any(not row.comment for row in section.above)
        if titled and start == end - 1 and len(own) and low < least < high:
            end = start  # such as a duty point
            table.notes.append(
                f"{table.sheet.source}, row {section.rows[0].number} is left out: it stands alone "
                f"under {quoted(title(section.above))}. If it is a point, remove that line."
            )
        if not starts or again or (mixed and titled and in_order):
            starts.append((start, section.above or ([] if starts else table.above)))
            low, high = least, most
        low, high, start = min(low, least), max(high, most), stop
    titled = all(title(above) for _, above in starts) and len(starts) > 1
    if not (titled or mixed) or len(starts) == 1:
        table.notes += [
            f"The rows under {quoted(title(above))} are joined to those above. If they are "
            "another curve, repeat the headers under that line."
            for _, above in starts[1:4]
            if any(not row.comment for row in above)
        ]
        return [("", np.arange(end), table.above + table.sections[0].above)]
    rows = np.split(np.arange(end), [start for start, _ in starts[1:]])
    return [(title(above), own, above) for (_, above), own in zip(starts, rows, strict=True)]
