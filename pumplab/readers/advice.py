"""What to tell someone whose columns are in doubt: the cause, and the argument that settles it."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import pairwise

from pumplab.errors import PumplabError, quoted
from pumplab.readers.grids import Grid, Row
from pumplab.readers.headers import ROLES, as_unit, is_unit, looks_like, read_header, unit_as
from pumplab.readers.numbers import is_blank, is_number
from pumplab.readers.tables import NumberTable
from pumplab.units.kinds import KINDS


def _noun(role: str | None) -> str:
    return str(role).replace("npsh_", "NPSH ").replace("_", " ")


def no_unit(table: NumberTable, column: int, argument: str, odd_unit: str) -> str:
    """The sentences that say why a column has no unit, and how to give it."""
    role = str(table.headers[column].role)
    example = KINDS[ROLES[role].kinds[0]].example.partition(" ")[2] or "%"
    cause = f"has an unknown unit, {quoted(odd_unit)}" if odd_unit else "has no unit that is known"
    if is_unit(odd_unit):
        cause = f"is in {odd_unit}, which is not a unit of {_noun(role)}"
    return (
        f"{table.sheet.source}: {table.title(column)} {cause}. "
        f'Give {argument}="{example}" or the unit that you mean.'
    )


def rivals(table: NumberTable, columns: list[int], role: str) -> PumplabError:
    """The error for several columns that could be the same thing."""
    by_word = [i for i in columns if re.search(ROLES[role].words, table.headers[i].text, re.I)]
    likeliest = min(columns, key=lambda i: (bool(table.headers[i].doubt), i not in by_word))
    return PumplabError(
        f"{table.sheet.source}: {table.title(*columns[:4])} could each be the {_noun(role)}. "
        f'Choose one, as in columns={{"{role}": {likeliest + 1}}}.'
    )


def doubted(table: NumberTable, column: int, role: str) -> str:
    """The warning for a column that is taken, though its header says more than is understood."""
    return (
        f"{table.title(column)} is taken for the {_noun(role)}, but "
        f"{quoted(table.headers[column].doubt)} may mean something else. "
        f'If it is right, confirm it with columns={{"{role}": {column + 1}}}.'
    )


def left_out(table: NumberTable, used: Collection[int], wanted: Mapping[str, str]) -> Iterator[str]:
    """Warnings for the columns that look like ours, are not used, and are in no other note.

    ``wanted`` holds, for what a column may look like, the key of ``columns`` that would take it.
    """
    found, rows, said = dict[str, list[int]](), table.rows, " ".join(table.notes)
    present = {"head", "diameter", *(table.headers[column].role for column in used)}
    for column, header in table.headers.items():
        if column not in used and (like := looks_like(header)) in wanted:
            # A static head, a pipe's bore and an inlet's temperature say well enough what they are.
            plant = header.resembles and as_unit(unit_as(header, like) or "m", "diameter")
            missed = header.doubt or not plant or wanted[like] not in present
            empty = all(is_blank(row.cell(column)) for row in rows)
            if missed and not empty and table.title(column) not in said:
                found.setdefault(wanted[like], []).append(column)
    for role, columns in found.items():
        verb, which = ("are", "one") if columns[1:] else ("is", "it")
        noun = _noun(role).replace("power", "shaft power")
        yield (
            f"{table.sheet.source}: {table.title(*columns)} {verb} left out. If {which} is the "
            f'pump\'s {noun}, name it, as in columns={{"{role}": {columns[0] + 1}}}.'
        )


def not_found(sheets: list[Grid], roles: Sequence[str]) -> PumplabError:
    """The error for a file in which the wanted columns were not recognized."""
    pairs = ((x, *pair) for x in sheets for pair in pairwise([Row(0, ()), *x.rows[:200]]))
    tops = [(sheet, top) for sheet, top, row in pairs if _is_numbers(row) and not _is_numbers(top)]
    if not tops:
        return PumplabError(
            f"{sheets[0].file}: found no numbers in two or more columns. "
            f"It should hold {' and '.join(map(_noun, roles))}."
        )
    sheet, top = max(tops, key=lambda at: sum(_column_for(at[1], role) != "N" for role in roles))
    texts = [f"{i + 1} {quoted(top.text(i))}" for i in range(len(top.cells)) if top.text(i)]
    seen = f" Row {top.number} has {', '.join(texts[:8])}." if texts[1:] else ""
    numbers = {role: _column_for(top, role) for role in roles}
    said = {read_header(top.text(i)).role for i in range(len(top.cells[:100]))}
    what = " or ".join(map(_noun, [role for role in roles if role not in said] or roles))
    listed = ", ".join(f'"{role}": {number}' for role, number in numbers.items())
    return PumplabError(
        f"{sheet.source}: found no header that is known to mean {what}.{seen} Name the columns "
        + (f"with sheet={quoted(sheet.name)} and" if sheets[1:] else "with")
        + f" columns={{{listed}}}"
        + (", where N is the column's number." if "N" in numbers.values() else ".")
    )


def _is_numbers(row: Row) -> bool:
    named = row.comment or read_header(row.text(0)).role in ("flow", "head")
    return not named and sum(map(is_number, row.cells[:100])) > 1


def _column_for(row: Row, role: str) -> str:
    """The number of the one column whose name, or else whose unit, suits a role; or N."""
    headers = list(enumerate(map(read_header, map(row.text, range(len(row.cells[:100])))), 1))
    fitting = [n for n, header in headers if header.role == role]
    fitting = fitting or [n for n, h in headers if looks_like(h) == role and not h.resembles]
    return str(fitting[0]) if len(fitting) == 1 else "N"
