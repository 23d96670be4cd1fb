"""The points of every pump in a file, whichever kind of file it is."""

import re
from collections import Counter

from pumplab.errors import PumplabError, quoted
from pumplab.readers.advice import not_found
from pumplab.readers.checks import has_gauges
from pumplab.readers.epanet import is_epanet, read_epanet
from pumplab.readers.family_headers import written_out
from pumplab.readers.finding import Choices, checked_choices, find_tables, headerless
from pumplab.readers.grids import Grid, check_rows
from pumplab.readers.headers import GAUGES, header_as, read_header
from pumplab.readers.layouts import ARGUMENTS, Layout, Request
from pumplab.readers.opening import File, encoding_is_guessed, load, to_sheets
from pumplab.readers.pump_data import PumpData, lines
from pumplab.readers.stacks import MOST_PUMPS, title
from pumplab.readers.tables import NumberTable

_CHOOSABLE = [*ARGUMENTS, "name", "speed", "diameter"]
# Gauge columns are recognized only so that neither is taken for the pump's own pressure.
_ROLES = [*_CHOOSABLE, "pressure", *GAUGES]
_FOREIGN = re.compile(r"(?![Øø] ?\d|(?<=\d)[°×])[^ -~]")  # Ø 200 and 3×4 are no sign of a language.


def read_points(path: File, asked: Request) -> tuple[str, dict[str, PumpData]]:
    """The file's name, and its pumps by name. A lone pump without one is named after the file."""
    choices = checked_choices(asked.choices, _CHOOSABLE)
    file, content = load(path, asked.encoding)
    if isinstance(content, str) and is_epanet(content):
        pumps = read_epanet(content, file, asked.units["flow"], asked.units["head"])
    else:
        pumps = _from_sheets(to_sheets(file, content, asked.sheet), asked, choices)
    foreign = next((pump for pump in pumps if _FOREIGN.search(pump.name)), None)
    if foreign and encoding_is_guessed(path, asked.encoding):
        foreign.notes.append(
            f"{file} does not say what its encoding is. If {quoted(foreign.name)} is misspelled, "
            'save the file as CSV UTF-8, or name its code page, as in encoding="cp1250".'
        )
    named, seen = dict[str, PumpData](), Counter(pump.name for pump in pumps)
    several = sum(not pump.fault for pump in pumps) > 1
    for number, pump in enumerate(pumps, 1):
        if not pump.name:
            pump.name = str(number) if several or pump.fault else file.rpartition(".")[0] or file
        elif seen[pump.name] > 1:
            pump.name += f" ({number})"
        while named.setdefault(pump.name, pump) is not pump:
            pump.name += f" ({number})"
    return file, named


def _from_sheets(sheets: list[Grid], asked: Request, choices: Choices) -> list[PumpData]:
    tables = find_tables(list(map(written_out, sheets)), _ROLES, choices)
    tables = tables or _bare(sheets, choices, asked)
    # One row under headers of its own, beside a real table, is the rated point.
    tables = [table for table in tables if table.rows[1:]] or tables
    found = _each_pump(tables, asked)
    with_head = [(table, pump) for table, pump in found if "head" in pump.curves or pump.fault]
    if not with_head:
        if any(has_gauges(table) or table.having("pressure", *GAUGES) for table in tables):
            raise PumplabError(
                f"{sheets[0].file} is a test log, not a pump curve: it has gauge readings but no "
                "column that is clearly the pump's head. Read it in Python with pl.read_readings. "
                'If column N is the pump\'s head, give columns={"head": N}.'
            )
        raise not_found(sheets, ["flow", "head"])

    pumps = [pump for _, pump in with_head]
    if len({id(table) for table, _ in with_head}) > 1:
        several_sheets = len({table.sheet.name for table, _ in with_head}) > 1
        for table, pump in found:
            place = table.sheet.name if several_sheets else title(table.above)
            pump.name = ", ".join(filter(None, [place, pump.name]))
            pump.learn_from([place])
    by_name = {pump.name: pump for pump in pumps}
    in_table = Counter(id(table) for table, _ in found)
    for table, extra in found:
        if "head" not in extra.curves and not extra.fault:
            several = pumps[1:] or in_table[id(table)] > 1
            owner = by_name.get(extra.name) if several else pumps[0]
            if owner and not owner.curves.keys() & extra.curves.keys():
                owner.curves |= extra.curves
                owner.notes += extra.notes
            else:
                where = f"{table.sheet.source}, from row {table.rows[0].number}"
                pumps[0].notes.append(f"A table with no head is left out ({where}).")
    if not pumps[1:]:  # Its speed and diameter may stand below it, or on a sheet of their own.
        used = {(table.sheet.name, row.number) for table in tables for row in table.rows}
        rest = [row for page in sheets for row in page.rows if (page.name, row.number) not in used]
        pumps[0].learn_from(lines(rest))
    return pumps


def _each_pump(tables: list[NumberTable], asked: Request) -> list[tuple[NumberTable, PumpData]]:
    """A table that cannot be read gives one entry, with its fault, so that it spoils no other."""
    stated = {(h.role, h.unit is not None) for table in tables for h in table.headers.values()}
    fill_in = [role for role in ARGUMENTS if {(role, True), (role, False)} <= stated]
    found: list[tuple[NumberTable, PumpData]] = []
    for table in tables:
        try:
            pumps = list(Layout(table, asked, fill_in).pumps())
        except PumplabError as error:
            pumps = [PumpData("", fault=str(error))]
        for pump in pumps:
            head = pump.curves.get("head") if found else None
            if head and head.values[head.flow.argmax()] / 2 > head.values[head.flow.argmin()]:
                why = "climbs with the flow, as a system's curve does"
                pump.fault = f"{table.sheet.source}: a later curve in {head.values_from} {why}."
            found.append((table, pump))
        check_rows(table.sheet.file, len(found), MOST_PUMPS, "pumps")
    return found


def _bare(sheets: list[Grid], choices: Choices, asked: Request) -> list[NumberTable]:
    """With no headers that are known, two columns are flow and head; more must be named."""
    if any(isinstance(choice, str) for choice in choices.values()):
        return []
    numbered = {"flow": 1, "head": 2} | dict(choices)
    if choices.keys() >= {"flow", "head"}:
        return headerless(sheets, numbered)
    tables = (table for sheet in sheets for table in headerless([sheet], numbered))
    return [table for table in tables if _is_flow_and_head(table, asked)]


def _is_flow_and_head(table: NumberTable, asked: Request) -> bool:
    """Whether a table has two columns, and no text above them says that they are something else."""
    for row in (row for row in table.sections[0].above[-2:] if len(row.filled()) > 1):
        for column, roles in enumerate([("flow",), ("head", "pressure")]):
            said = read_header(row.text(column))
            other = said.resembles or header_as(said.text[:80], roles[0]).other_kind
            if said.role not in (None, *roles) or other or not asked.units[roles[0]]:
                return False
    return all(len(row.cells) <= 2 for row in table.rows)
