"""Finding the tables of numbers in a sheet, among titles, notes and rows of units."""

import re
from collections.abc import Collection, Mapping
from dataclasses import replace
from functools import partial
from itertools import islice

from pumplab.errors import PumplabError, look_up, quoted
from pumplab.readers.grids import Grid, Row, check_rows
from pumplab.readers.headers import Header, as_unit, header_as, looks_like, read_header, words
from pumplab.readers.numbers import is_blank, is_number
from pumplab.readers.tables import NumberTable, Section, is_data, is_summary, trim

Choices = Mapping[str, str | int | None]
"""The ``columns`` argument: for a role, a column's header or number, or None to leave it out."""

_MOST_COLUMNS = 1000
_MOST_TEXT = 20_000  # Each row of text is tried as a header, which is slow.
_PAGE = re.compile(r"\b(page|continued)\b", re.I)


def checked_choices(columns: Choices | None, roles: Collection[str]) -> Choices:
    """The ``columns`` argument with its roles spelled as they are here."""
    if not isinstance(columns, Mapping | None) or not all(
        isinstance(c, str | None) or (isinstance(c, int) and c > 0)
        for c in (columns or {}).values()
    ):
        raise PumplabError('columns must be like {"flow": "Q", "head": 3}: headers, or numbers.')
    known = {role: role for role in roles}
    return {look_up(role, known, "kind of column"): c for role, c in (columns or {}).items()}


def find_tables(sheets: list[Grid], roles: Collection[str], choices: Choices) -> list[NumberTable]:
    """Every table with two or more of these roles, whether it runs down or across.

    Column numbers belong to the table that they suit best, and to those with the same headers there.
    """

    def search(only: Mapping[int, str]) -> list[NumberTable]:
        scan = partial(_scan, roles=roles, choices=choices, only=only)
        return [table for sheet in sheets for table in scan(sheet) or scan(_turned(sheet))]

    def texts(table: NumberTable) -> dict[int, str]:
        return {i: table.headers.get(i, Header("")).text for i in numbered}

    def suited(table: NumberTable) -> int:
        said = {role: read_header(texts(table)[i]).role for i, role in numbered.items()}
        return sum(1 if own in _rivals(role) else -1 for role, own in said.items() if own)

    numbered = {c - 1: role for role, c in choices.items() if isinstance(c, int)}
    tables = search({})
    for choice in choices.values():
        if choice is not None and not _exists(choice, sheets, tables):
            which = f"headed {quoted(choice)}" if isinstance(choice, str) else choice
            raise PumplabError(f"{sheets[0].file} has no column {which}. Check its headers.")
    owner = texts(max(tables, key=suited)) if tables else {}
    return search(owner) if numbered and (sheets[1:] or tables[1:]) and tables else tables


def _exists(choice: str | int, sheets: list[Grid], tables: list[NumberTable]) -> bool:
    rows = (row for sheet in sheets for row in sheet.rows)
    if isinstance(choice, int):
        headed = any(choice - 1 in table.headers for table in tables)
        return headed or any(row.cells[choice - 1 :] for row in rows)
    texts = (cell for row in rows for cell in row.cells if isinstance(cell, str))
    return bool(tables) or any(_is_chosen(choice, 0, text) for text in islice(texts, 10_000))


def headerless(sheets: list[Grid], choices: Choices) -> list[NumberTable]:
    """The table of each sheet whose columns are known only by their numbers."""
    headers = {c - 1: Header("", role) for role, c in choices.items() if isinstance(c, int)}
    tables = []
    for sheet in sheets:
        width = next((len(row.cells) for row in sheet.rows if _numbers_in(row) > 1), 0)
        blank = {column: Header("") for column in range(min(width, _MOST_COLUMNS))}
        tables += _scan(sheet, (), {}, {}, NumberTable(sheet, blank | headers, []))
    tops = [[x.cells for x in table.sections[0].above[-1:] if x.cells[1:]] for table in tables]
    if any(top != tops[0] for top in tops):
        raise PumplabError(
            f"{sheets[0].file}: the sheets have different headers, and a column's number belongs "
            f"to one sheet. Choose one, as in sheet={quoted(tables[0].sheet.name)}."
        )
    return tables


def _numbers_in(row: Row) -> int:
    return 0 if row.comment else sum(map(is_number, row.cells))


def _scan(
    sheet: Grid,
    roles: Collection[str],
    choices: Choices,
    only: Mapping[int, str],
    table: NumberTable | None = None,
) -> list[NumberTable]:
    """``only`` holds the headers that a table must have for column numbers to apply to it."""
    by_name = {role: c for role, c in choices.items() if not isinstance(c, int)}
    tables = [table] if table else []
    above: list[Row] = []
    last, commented, texts = 0, False, 0
    for index, row in enumerate(sheet.rows):
        if table and is_data(row, table):
            if above or row.number > last + 1 or not table.sections:
                table.sections.append(Section(above))
            table.sections[-1].rows.append(row)
            above, last = [], row.number
            continue
        check_rows(sheet.file, texts := texts + (_numbers_in(row) < 2), _MOST_TEXT, "rows of text")
        if table and not table.sections and _add_units(row, table):
            continue
        applies = choices if all(row.text(i) == text for i, text in only.items()) else by_name
        if roles and (headers := _headers(sheet, index, roles, applies)):
            fresh = table is not None and not table.sections
            if row.comment and table and not commented:
                continue  # A comment that names columns does not displace a real header.
            if table and not fresh and _continues(table, headers, above):
                last, above = 0, []
                continue
            above = [*table.above, *above] if table and fresh else above
            table = NumberTable(sheet, headers, above[-50:])
            tables.append(table)
            above, commented = [], row.comment
        elif not (table and is_summary(row)):
            above.append(row)
            if table and table.sections and row.number == last + 1:
                table.sections[-1].below = row
    return [trim(table) for table in tables if table.sections]


def _continues(table: NumberTable, headers: Mapping[int, Header], above: list[Row]) -> bool:
    """Whether the header is only repeated, as on a new page, and not under a new title."""
    titles = {row.cells for row in above if not _PAGE.search(" ".join(row.filled()))}
    same = [h.text for h in headers.values()] == [h.text for h in table.headers.values()]
    return same and titles <= {row.cells for row in table.above}


def _headers(
    sheet: Grid, index: int, roles: Collection[str], choices: Choices
) -> dict[int, Header] | None:
    """The headers in a row, if it is a row of headers."""
    row = sheet.rows[index]
    if len(row.cells) > _MOST_COLUMNS:
        return None
    if len(row.cells) < 2 or sum(map(is_number, row.cells)) * 2 >= len(row.filled()):
        return None
    headers = {i: read_header(row.text(i)) for i in range(len(row.cells))}
    before = sheet.rows[index - 1] if index else Row(0, ())
    for i in range(len(row.cells) - 1):
        if (row.text(i).lower(), row.text(i + 1).lower()) == ("x", "y"):  # a plot digitizer's pair
            name = before.text(i) if len(before.cells) > 1 or len(row.cells) == 2 else ""
            curve = read_header(name)
            if curve.role not in ("head", "efficiency", "power", "npsh_required", "pressure"):
                curve = Header(name, "head", None, name)
            headers[i], headers[i + 1] = Header("X", "flow"), replace(curve, text=name or "Y")
    headers = _settled({i: h if h.role in roles else _aside(h) for i, h in headers.items()})
    for role, choice in choices.items():
        chosen = [i for i, h in headers.items() if _is_chosen(choice, i, h.text)]
        if isinstance(choice, str) and not chosen:
            return None
        for i in [i for i, header in headers.items() if looks_like(header) in _rivals(role)]:
            headers[i] = Header(row.text(i), settled=True)
        for i in chosen:
            headers[i] = replace(header_as(row.text(i)[:200], role), doubt="", settled=True)
    # Numbers in ``columns`` would make any row of text a header; one must be known by its text.
    known = any(h.unit or read_header(h.text).role or h.text == "X" for h in headers.values())
    named = any(isinstance(choice, str) for choice in choices.values())
    found = {header.role for header in headers.values()} - {None, "name", "diameter"}
    return headers if len(found) >= 2 and (known or named) else None


def _rivals(role: str) -> tuple[str, ...]:
    heads = ("head", "pressure", "suction_pressure", "discharge_pressure")
    return heads if role == "head" else (role,)


def _aside(header: Header) -> Header:
    return Header(header.text, doubt=header.doubt, resembles=header.role or header.resembles)


def _settled(headers: dict[int, Header]) -> dict[int, Header]:
    """Headers whose meaning depends on the others in their row."""
    said = {header.role for header in headers.values()}
    with_unit = {header.role for header in headers.values() if header.unit}
    # With no unit, "Discharge" is the flow in a pump's curve, and a gauge in a log.
    curve = said & {"head", "pressure"} and not said & {"flow", "suction_pressure"}
    for i, header in headers.items():
        other_kind = header.role in with_unit and header.other_kind
        if header.role == "discharge_pressure" and curve and not header.unit:
            if "press" not in header.text.lower():
                headers[i] = header_as(header.text, "flow")
        elif other_kind or (header.role in ("speed", "diameter") and header.doubt):
            headers[i] = _aside(header)
    return headers


def _is_chosen(choice: str | int | None, column: int, text: str) -> bool:
    if isinstance(choice, str):
        return bool(text) and words(choice) in (words(text), words(re.split(r"[(\[]", text)[0]))
    return choice == column + 1


def _add_units(row: Row, table: NumberTable) -> bool:
    """If this is a row of units, give them to the headers above it."""
    units = {
        i: x for i, header in table.headers.items() if (x := as_unit(row.text(i), header.role))
    }
    under_flow = (row.text(i) for i in table.having("flow") if table.headers[i].text)
    unknown = any(re.fullmatch(r"\S+/\S+", text) and not is_blank(text) for text in under_flow)
    if not (units or unknown) or any(is_number(cell) for cell in row.cells[1:] if cell != "1"):
        return False
    for column, header in table.headers.items():
        if header.unit is None and header.role != "name" and (unit := row.text(column).strip("[]")):
            known = read_header(text := f"{header.text} [{units.get(column, unit)}]")
            if column in units or (header.role and not (known.role or known.resembles)):
                known = header_as(text, str(header.role))
            elif not header.role or known.resembles:
                known = replace(_aside(known), odd_unit=unit)
            doubt = header.doubt if known.role else known.doubt
            table.headers[column] = replace(
                known, text=header.text, label=header.label, doubt=doubt, settled=header.settled
            )
    return True


def _turned(sheet: Grid) -> Grid:
    """A data sheet's layout, with a row for flow and a row for head, as columns."""
    rows = [row for row in sheet.rows[:200] if _numbers_in(row) > 1]
    said = {row: read_header(row.filled()[0]) for row in rows}
    across = any(header.unit or looks_like(header) == "flow" for header in said.values())
    rows = [row for row in rows if across and looks_like(said[row])]
    width = max((len(row.cells) for row in rows), default=0)
    turned = [Row(i + 1, tuple(row.cell(i) for row in rows)) for i in range(width)]
    return replace(
        sheet,
        rows=[row for row in turned if row.filled()],
        turned_from=tuple(row.number for row in rows),
    )
