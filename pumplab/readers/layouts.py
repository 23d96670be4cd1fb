"""From a table to the points of its pumps: which column goes with which."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from pumplab.errors import PumplabError
from pumplab.physics.liquids import Liquid
from pumplab.readers.advice import doubted, left_out, no_unit, rivals
from pumplab.readers.checks import MODEL, agree, electric_powers, has_gauges, is_gauge, one_each
from pumplab.readers.columns import ColumnReader, NumberColumn, same_unit
from pumplab.readers.finding import Choices
from pumplab.readers.headers import GAUGES, is_unit, unit_as, words
from pumplab.readers.pump_data import FileCurve, PumpData
from pumplab.readers.stacks import names, speeds, stacks
from pumplab.readers.tables import NumberTable
from pumplab.units import Floats, quantity

ARGUMENTS = {
    "flow": "flow_unit",
    "head": "head_unit",
    "efficiency": "efficiency_unit",
    "power": "power_unit",
    "npsh_required": "npsh_unit",
}
_NO_SUCTION = "{} is taken for the pump's head, which is right only if the suction gauge read zero."


class Request(NamedTuple):
    """What the caller said of a file."""

    units: Mapping[str, str | None]
    choices: Choices | None
    sheet: str | None
    decimal: str | None
    encoding: str | None
    liquid: Liquid


class Layout:
    """The curve columns of one table, each paired with its column of flows.

    The units asked for overrule the file's, but for the roles in ``fill_in`` only where it has none.
    """

    def __init__(self, table: NumberTable, asked: Request, fill_in: Collection[str]) -> None:
        self.table, self.reader, self.fill_in = table, ColumnReader(table, asked.decimal), fill_in
        self.asked, self.notes, self.electric = asked, table.notes, [*electric_powers(self.reader)]
        self.read: dict[int, NumberColumn] = {}
        self.roles: dict[int, str] = {}
        for i, header in table.headers.items() if "name" not in (asked.choices or {}) else ():
            if MODEL.fullmatch(words(header.text)) and one_each(names(self.reader, i)):
                raise PumplabError(
                    f"{table.sheet.source} has one duty for each model in {table.title(i)}, and no "
                    'curves. If its rows are points of one curve, give columns={"name": None}.'
                )
        for role in ARGUMENTS:
            for columns in self._heads() if role == "head" else [table.having(role)]:
                if role not in self.roles.values():
                    self._take(columns, role)
        for i in self.read.keys() & table.having(*GAUGES):
            self.notes.append(_NO_SUCTION.format(table.title(i)))

    def _heads(self) -> Iterator[list[int]]:
        """The heads, then the pressures, then a lone discharge gauge: the first that there is serves."""
        table, gauges = self.table, has_gauges(self.table)
        # In a log of a running plant, each row has another speed.
        drives = [i for i, header in table.headers.items() if gauges and unit_as(header, "speed")]
        log = any(one_each(speeds(self.reader, i)) for i in drives)
        lone = [] if table.having("suction_pressure") else ["discharge_pressure"]
        for role in ["head", "pressure", *lone]:
            found = {i: table.headers[i] for i in table.having(role)}
            yield [i for i, h in found.items() if h.settled or not (log or is_gauge(h, gauges))]

    def _take(self, columns: list[int], role: str) -> None:
        """Read those of the columns that are not empty and have a unit."""
        table, unit, unknown = self.table, self.asked.units[role], {}
        for column in columns:
            if np.isnan((read := self.reader.read(column)).values).all():
                continue
            given = None if read.unit and role in self.fill_in else unit
            if unit and not given and not same_unit(unit, read.unit):
                self.notes.append(
                    f"{table.title(column)} keeps its own unit. {unit} is used for the "
                    "columns that have none."
                )
            read = replace(read, unit=given or read.unit)
            other_kind = is_unit(read.odd_unit) or "/" in read.odd_unit
            if role == "efficiency" and (given or not other_kind):
                read = self._efficiency(column, read, given=given is not None)
            # A point digitized on an axis often lands a hair outside it.
            if (near := (read.values < 0) & (read.values >= -0.01 * np.nanmax(read.values))).any():
                self.notes.append(f"{table.title(column)} dips just below zero: read as zero.")
                read.values[near] = 0.0
            if read.unit:
                self.read[column], self.roles[column] = read, role
            else:
                unknown[column] = no_unit(table, column, ARGUMENTS[role], read.odd_unit)
        for cause in list(unknown.values())[:1]:
            if role in ("flow", "head") and role not in self.roles.values():
                heads = [table.headers[i].unit for i in table.having("head", "pressure")]
                also = role == "flow" and not (self.asked.units["head"] or any(heads))
                raise PumplabError(cause + (" Give head_unit= too." if also else ""))
            self.notes.append(f"{cause} Until then, {table.title(*unknown)} will be left out.")

    def _efficiency(self, column: int, read: NumberColumn, given: bool) -> NumberColumn:
        """No pump peaks below 1 %, so the numbers themselves tell fractions from percentages."""
        small = np.nanmax(read.values) <= 1 and not given
        if small and read.unit not in ("", "fraction"):
            title = self.table.title(column)
            self.notes.append(f"{title} says % but never exceeds 1, so 0.7 is read as 70 %.")
        percent = read.values * 100 if small or read.unit == "fraction" else read.values
        self.reader.refuse(column, percent > 100, "is an efficiency above 100 %.")
        return NumberColumn(percent, "%")

    def _same(self, one: int, other: int) -> bool:
        """Whether two columns are the same values, perhaps in two units."""
        a, b = self.read[one], self.read[other]
        first, second = quantity(1.0, a.unit), quantity(1.0, b.unit)
        if not first.is_compatible_with(second):
            return False
        rounding = 0 if first.units == second.units else 0.02 * np.nanmax(a.values)
        converted = b.values * second.m_as(first.units)
        return np.allclose(a.values, converted, atol=rounding, equal_nan=True)

    def _flow_columns(self) -> dict[int, int]:
        """For each curve, the flow column before it (or after it, if the table ends with one)."""
        order = sorted({*self.read, *self.table.having(*ARGUMENTS)})
        flows = set(self.table.having("flow"))
        if order[0] not in flows and order[-1] in flows:
            order.reverse()
        flow, paired = next(column for column in order if column in flows), {}
        for column in order:
            if column not in flows:
                paired[column] = flow
            elif column != order[-1] and (flow in paired.values() or flow not in self.read):
                flow = column
            elif {flow, column} <= self.read.keys() and not self._same(flow, column):
                raise rivals(self.table, sorted([flow, column]), "flow")
        paired = {column: flow for column, flow in sorted(paired.items()) if column in self.read}
        for flow in set(paired.values()) - self.read.keys():
            odd_unit = self.table.headers[flow].odd_unit
            raise PumplabError(no_unit(self.table, flow, "flow_unit", odd_unit))
        return paired

    def _labels(self, flow_of: Mapping[int, int], lead: str) -> dict[int, str]:
        """What names each column: its header or its flow's, and the titles above if those repeat."""
        headers, heads = self.table.headers, [i for i in flow_of if self.roles[i] == lead]
        labels = {i: headers[i].label or headers[flow].label for i, flow in flow_of.items()}
        for over in (row for row in self.table.above[:-4:-1] if row.filled()[1:]):
            distinct = len({labels[i] for i in heads})
            if distinct < len(heads) and len({over.spanning(i) for i in heads}) > 1:
                own = labels if distinct > 1 else {}
                labels = {i: f"{over.spanning(i)}, {own.get(i, '')}".strip(", ") for i in labels}
        if len({label.rpartition(" ")[2] for label in labels.values()}) == 1:
            labels = {i: re.sub(r"(?<=\d) \d$", "", label) for i, label in labels.items()}
        return labels

    def _side_by_side(self, flow_of: Mapping[int, int]) -> list[tuple[str, dict[str, int]]]:
        """The name of each pump across the table, and its column for each role."""
        # In a table with no head, the first curve stands in for it in telling the pumps apart.
        lead = "head" if "head" in self.roles.values() else self.roles[next(iter(flow_of))]
        labels = self._labels(flow_of, lead)
        heads: dict[int, list[int]] = defaultdict(list)
        for column in (i for i in flow_of if self.roles[i] == lead):
            beside = heads[flow_of[column]]
            if not any(labels[i] == labels[column] and self._same(i, column) for i in beside[-1:]):
                beside.append(column)
        for beside in heads.values():
            named = {labels[i] for i in beside if re.search(r"\d|\b[A-Z]\b", labels[i])}
            if len(named) < len(beside) > 1:
                raise rivals(self.table, beside, lead)
        pumps = {column: {lead: column} for beside in heads.values() for column in beside}
        by_label = defaultdict(list)
        for column in pumps:
            by_label[words(labels[column])].append(column)
        for column in (i for i in flow_of if self.roles[i] != lead):
            role = self.roles[column]
            choices = [list(pumps), by_label[words(labels[column])], heads[flow_of[column]]]
            owner = next((choice[0] for choice in choices if len(choice) == 1), None)
            if owner is None:
                self.notes.append(f"{self.table.title(column)} is left out: it names no one pump.")
            elif not self._same(other := pumps[owner].setdefault(role, column), column):
                raise rivals(self.table, [other, column], role)
        if len(pumps) == 1:
            return [("", columns) for columns in pumps.values()]
        return [(labels[column] or str(n), pumps[column]) for n, column in enumerate(pumps, 1)]

    def _negative(self, rows: Floats, columns: list[int]) -> str:
        for column in columns:
            for index in rows[self.read[column].values[rows] < 0][:1]:
                return self.reader.about(column, index, "is negative. Correct it or leave it out.")
        return ""

    def _with_the_motor(self, column: int, flow: int) -> str:
        """Why a power or an efficiency must be that of pump and motor together, if it must."""
        role, read, liquid = self.roles[column], self.read, self.asked.liquid
        for where, watts in self.electric:
            if role == "power" and agree(self.reader.watts(column, read[column].unit), watts):
                return f"it equals {where}, so it is the motor's power"
            for head in (i for i in read if (self.roles[i], role) == ("head", "efficiency")):
                rows = ~np.isnan(read[flow].values + read[head].values)
                q, h = self._curve(flow, head, rows).in_liquid("head", liquid)
                hydraulic = (q * h).m_as("m^4/s") * liquid.si.specific_weight
                if agree(hydraulic, (watts * read[column].values / 100)[rows]):
                    return f"with {where} it gives the hydraulic power, so it is wire to water"
        return ""

    def _add_curve(self, pump: PumpData, rows: Floats, flow: int, column: int, head: int) -> None:
        role, title = self.roles[column], self.table.title
        flows, values = self.read[flow].values[rows], self.read[column].values[rows]
        # A running pump takes power and needs NPSH, and if it lifts any flow it has an efficiency.
        lifts = (flows > 0) & (self.read[head].values[rows] > 0)
        if (gap := (values == 0) & (lifts | (role in ("power", "npsh_required")))).any():
            why = "cannot be right for a running pump. Such zeros are read as empty cells."
            pump.notes.append(self.reader.about(column, rows[gap][0], why))
        known = ~(np.isnan(flows + values) | gap)
        if role != "head" and len(np.unique(flows[known])) == 1:
            pump.notes.append(f"{title(column)} has one point: left out.")
        elif known.any():
            pump.curves[role] = self._curve(flow, column, rows[known])

    def _curve(self, flow: int, column: int, rows: Floats) -> FileCurve:
        x, y, title = self.read[flow], self.read[column], self.table.title
        return FileCurve(x.values[rows], x.unit, title(flow), y.values[rows], y.unit, title(column))

    def pumps(self) -> Iterator[PumpData]:
        """Every pump in the table. One has no head if the table holds only other curves."""
        if "flow" not in self.roles.values() or len(set(self.roles.values())) < 2:
            return
        table, source, flow_of = self.table, self.table.sheet.source, self._flow_columns()
        for i, flow in list(flow_of.items()):
            if not table.headers[i].settled and (why := self._with_the_motor(i, flow)):
                fix = f'To take it anyway, give columns={{"{self.roles[i]}": {i + 1}}}.'
                self.notes.append(f"{source}: {table.title(i)} is left out: {why}. {fix}")
                del flow_of[i]
        blocks = self._side_by_side(flow_of) if flow_of else []
        about = {role: table.having(role) for role in ("name", "diameter", "speed")}
        # Blocks side by side may each have their own names, diameters or speeds.
        apart = [role for role, found in about.items() if 1 not in np.diff(found)]
        each = [role for role in apart if len(about[role]) == len(blocks)]
        taken = {*self.read, *table.having(*about)}
        wanted = {x: x for x in [*ARGUMENTS, *about]} | dict.fromkeys(["pressure", *GAUGES], "head")
        self.notes += left_out(table, taken, wanted)
        unused = table.title(*(i for i, h in table.headers.items() if h.text and i not in taken))
        for n, (label, columns) in enumerate(blocks):
            first = next(iter(columns.values()))
            used = sorted({*columns.values(), *(flow_of[i] for i in columns.values())})
            flows, heads = self.read[flow_of[first]].values, self.read[first].values
            # Words that are not understood need no warning if they became the pump's name.
            unclear = [i for i in used if words(table.headers[i].doubt) not in words(label)]
            keys = {x: i[n : n + 1] if x in each else i for x, i in about.items()}
            for rows, pump in stacks(self.reader, keys, flows, heads):
                pump.name = ", ".join(filter(None, [pump.name, label]))
                pump.learn_from([label])
                pump.notes += self.notes + [doubted(table, i, self.roles[i]) for i in unclear]
                pump.fault, pump.unused = self._negative(rows, used), unused
                for column in columns.values():
                    beside = first if flow_of[first] == flow_of[column] else column
                    self._add_curve(pump, rows, flow_of[column], column, beside)
                if pump.curves:
                    yield pump
