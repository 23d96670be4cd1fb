"""A table's columns as numbers with a unit."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from pumplab.errors import PumplabError, quoted
from pumplab.readers.headers import ROLES, as_unit, is_unit
from pumplab.readers.numbers import LARGEST, Numeral, decimal_mark, is_blank, numeral
from pumplab.readers.tables import NumberTable, check_shape, not_a_number
from pumplab.units import Floats, quantity
from pumplab.units.kinds import KINDS


@dataclass(frozen=True)
class NumberColumn:
    """A number for each row of the table, NaN for a blank cell, and their unit if it is known."""

    values: Floats
    unit: str
    odd_unit: str = ""


def checked_units(arguments: Mapping[str, str], *given: str | None) -> dict[str, str | None]:
    """The units given as these arguments, by role. Each must suit its role."""
    units = {}
    for (role, argument), unit in zip(arguments.items(), given, strict=True):
        units[role] = as_unit(unit, role) if isinstance(unit, str) else None
        if unit is not None and not units[role]:
            kind = KINDS[ROLES[role].kinds[0]]
            unknown = ", which is an unknown unit" if not is_unit(str(unit)) else ""
            raise PumplabError(
                f"{argument} must be the unit of {kind.noun}, such as "
                f'"{kind.example.partition(" ")[2]}", not {quoted(unit)}{unknown}.'
            )
    return units


class ColumnReader:
    """Reads the columns of one table. ``decimal`` is the user's word on the decimal mark."""

    def __init__(self, table: NumberTable, decimal: str | None) -> None:
        if decimal not in (None, ".", ","):
            raise PumplabError(f'decimal must be "." or ",", not {quoted(decimal)}.')
        check_shape(table)
        self.table, self.decimal, self.rows = table, decimal, table.rows

    @cached_property
    def _file_mark(self) -> str | None:
        measured = self.table.having(*ROLES)
        cells = (row.cell(column) for row in self.rows for column in measured)
        return decimal_mark(n for cell in cells if isinstance(cell, str) and (n := numeral(cell)))

    def _mark(self, numerals: list[Numeral]) -> str | None:
        """The mark for those numbers of a column that could be read either way."""
        doubtful = {number.digits[-4] for number in numerals if number.ambiguous}
        if self.decimal or not doubtful:
            return self.decimal or "."
        if any(len(number.marks) == 1 for number in numerals):
            return decimal_mark(numerals)
        # In 500, 750, 1,000 the comma can only group: as a decimal mark, it would follow 500 too.
        longest = max((len(x.digits) for x in numerals if x.digits.isdecimal()), default=0)
        zeros = any(x.ambiguous and x.digits[-1] == "0" for x in numerals)
        if len(doubtful) == 1 and longest == 3 and zeros:
            return "," if "." in doubtful else "."
        by_separator = "." if self.table.sheet.separator == "," and doubtful == {"."} else None
        return self._file_mark or by_separator

    def read(self, column: int) -> NumberColumn:
        sheet, header = self.table.sheet, self.table.headers[column]
        values = np.full(len(self.rows), np.nan)
        numerals: dict[int, Numeral] = {}
        for index, row in enumerate(self.rows):
            if not isinstance(cell := row.cell(column), str):
                values[index] = cell
            elif found := numeral(cell):
                numerals[index] = found
            elif not is_blank(cell):
                raise not_a_number(sheet, row, column)

        mark, unit = self._mark(list(numerals.values())), header.unit
        agreed, odd_unit = {""}, header.odd_unit
        after = {number.unit for number in numerals.values()}
        if not unit and len(after) == 1 < len(numerals) and not as_unit(*after, header.role):
            agreed, odd_unit = after, min(after) or odd_unit
        for index, number in numerals.items():
            row = self.rows[index]
            problem = None
            if number.unit not in agreed:
                own = as_unit(number.unit, header.role)
                if own is None:
                    raise not_a_number(sheet, row, column)
                if unit and not same_unit(own, unit):
                    problem = f"is not in {unit} like its column. Use one unit in a column."
                unit = unit or own
                agreed.add(number.unit)
            if number.ambiguous and mark is None:
                problem = (
                    f"could be {number.value('.'):g} or {number.value(','):g}. Say which sign is "
                    'the decimal mark: decimal="." or decimal=",".'
                )
            elif self.decimal and self.decimal not in number.marks:
                problem = f'is not a number with decimal="{self.decimal}".'
            if problem:
                raise PumplabError(self.about(column, index, problem))
            values[index] = number.value(mark if number.ambiguous and mark else number.marks[0])
        self.refuse(column, np.abs(values) > LARGEST, "is too large to be a reading. Correct it.")
        values[np.abs(values) < 1 / LARGEST] = 0.0
        return NumberColumn(values, unit or "", "" if unit else odd_unit)

    def watts(self, column: int, unit: str | None = "W") -> Floats:
        """A column that serves only as a check, so that a fault in it gives NaN and no error."""
        try:
            return self.read(column).values * quantity(1.0, unit or "").m_as("W")
        except (PumplabError, TypeError):
            return np.full(len(self.rows), np.nan)

    def refuse(self, column: int, wrong: Floats, why: str) -> None:
        """Report the first cell of a column for which ``wrong`` is true."""
        if wrong.any():
            raise PumplabError(self.about(column, int(wrong.argmax()), why))

    def about(self, column: int, index: int, what: str) -> str:
        """A sentence about one cell."""
        row = self.rows[index]
        return f"{self.table.sheet.place(row.number, column)}: {quoted(row.text(column))} {what}"


def same_unit(one: str, other: str) -> bool:
    try:
        return quantity(1.0, one).units == quantity(1.0, other).units
    except PumplabError:
        return one == other
