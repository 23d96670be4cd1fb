"""From the cells of a column to numbers. The decimal mark is decided per column, then per file."""

import math
import re
from collections.abc import Iterable
from typing import NamedTuple, TypeAlias

from pumplab.units.spelling import LONGEST, tidy

Cell: TypeAlias = str | float
"""Trimmed text, empty if there is none, or a number that a workbook stored as one."""

LARGEST = 1e30
"""A larger number is refused, and one below its inverse is zero: either would overflow later."""

_NOTHING = re.compile(r"[-–—−_./?]*|#?n[./]?a\.?|nan|null|none|n\.?d\.?", re.I)
_NUMERAL = re.compile(
    r"'?([+-]?) ?(\d{1,3}(?:[ '_]\d{3})+(?!\d)(?:[.,]\d+)?|\d+(?:[.,]\d+)*[.]?|[.,]\d+)"
    r"(e[+-]?\d+)? ?((?:[^\W\d]|[%°]|1/).*)?",
    re.I,
)
_PLAIN = re.compile(r"-?[0-9]{1,20}(\.([0-9]{1,2}|[0-9]{4,20}))?")  # the usual case, for speed
_EITHER = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_WRITTEN_WITH = {
    ".": re.compile(r"(\d*|[1-9]\d{0,2}(,\d{3})+|[1-9]\d?(,\d\d)+,\d{3})(\.\d*)?"),
    ",": re.compile(r"(\d*|[1-9]\d{0,2}(\.\d{3})+)(,\d+)?"),
}
_OTHER = {".": ",", ",": "."}


class Numeral(NamedTuple):
    """A number as it was written. ``marks`` holds the decimal marks with which it can be read."""

    digits: str
    power: str
    marks: str
    unit: str

    @property
    def ambiguous(self) -> bool:
        """Whether it is like 1,500: one and a half, or fifteen hundred."""
        return len(self.marks) == 2 and not self.digits.lstrip("-+").isdecimal()

    def value(self, mark: str) -> float:
        return float(self.digits.replace(_OTHER[mark], "").replace(mark, ".") + self.power)


def is_blank(cell: Cell) -> bool:
    """Whether a cell says that there is no value: empty, a dash, n/a."""
    return isinstance(cell, str) and _NOTHING.fullmatch(cell) is not None


def numeral(text: str) -> Numeral | None:
    """The number in a cell and any unit after it; None if the cell holds something else.

    >>> numeral("1 500,5 gpm").value(","), numeral("1,500").ambiguous, numeral("1.2.3")
    (1500.5, True, None)
    """
    if plain := _PLAIN.fullmatch(text):
        return Numeral(text, "", "." if plain[1] else ".,", "")
    if len(text) > LONGEST:
        return None
    found = _NUMERAL.fullmatch(text if text.isascii() else tidy(text))
    if not found:
        return None
    sign, written, power, unit = found.groups("")
    digits = re.sub("[ '_]", "", written)
    marks = "".join(mark for mark, form in _WRITTEN_WITH.items() if form.fullmatch(digits))
    if (power or unit == "%") and _EITHER.fullmatch(digits):
        marks = digits[-4]
    if not marks:
        return None
    number = Numeral(sign + digits, power, marks, unit)
    return number if math.isfinite(number.value(marks[0])) else None


def is_number(cell: Cell) -> bool:
    """Whether a cell is a number and nothing else."""
    if not isinstance(cell, str) or _PLAIN.fullmatch(cell):
        return True
    return (found := numeral(cell)) is not None and not found.unit


def decimal_mark(numerals: Iterable[Numeral]) -> str | None:
    """The decimal mark that these numbers prove, or None if they prove neither or both."""
    proven = {number.marks for number in numerals if len(number.marks) == 1}
    return proven.pop() if len(proven) == 1 else None
