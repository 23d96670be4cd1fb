"""Rows of cells: what every kind of file becomes before anything is made of it."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from pumplab.errors import PumplabError
from pumplab.readers.numbers import Cell

SIZE_LIMIT = 20_000_000
"""Bytes in a file, and in a workbook once it is unpacked."""
MOST_ROWS = 1_048_576
"""As many as a sheet of Excel has."""
MOST_CELLS = 5_000_000
"""Empty cells take little room in a file but take time to pass, so they count too."""

_SMALLER = "the most that is read. Copy the table that you need into a file of its own."


class Row(NamedTuple):
    """A row that is not empty, numbered as in an editor. A comment has lost its ``#``."""

    number: int
    cells: tuple[Cell, ...]
    comment: bool = False

    def with_cells(self, cells: Iterable[Cell]) -> "Row":
        return Row(self.number, tuple(cells), self.comment)

    def cell(self, column: int) -> Cell:
        return self.cells[column] if column < len(self.cells) else ""

    def text(self, column: int) -> str:
        cell = self.cell(column)
        return cell if isinstance(cell, str) else f"{cell:.15g}"

    def spanning(self, column: int) -> str:
        """The title over a column, as in a merged range: the nearest text at or before it."""
        return next(filter(None, map(self.text, range(column, -1, -1))), "")

    def filled(self) -> list[str]:
        """The text of the cells that hold any."""
        return [self.text(i) for i, cell in enumerate(self.cells) if cell != ""]


@dataclass(frozen=True)
class Grid:
    """A text file, or one sheet of a workbook."""

    file: str
    rows: list[Row]
    name: str = ""
    separator: str = ""
    turned_from: tuple[int, ...] = ()
    """If rows and columns were swapped: the row in the file that each column came from."""

    @property
    def source(self) -> str:
        return f"{self.file}, sheet {self.name!r}" if self.name else self.file

    def place(self, row: int, column: int) -> str:
        """Where a cell is, for a message."""
        row, column = (self.turned_from[column], row) if self.turned_from else (row, column + 1)
        return f"{self.source}, row {row}, column {column}"


def trimmed(cells: list[Cell]) -> tuple[Cell, ...]:
    """The cells up to the last that holds anything."""
    while cells and cells[-1] == "":
        cells.pop()
    return tuple(cells)


def clean(text: str) -> str:
    """A cell's text on one line, without padding or invisible characters."""
    if not text.isascii():
        text = text.translate(dict.fromkeys([0xFEFF, 0x200B, 0x200E, 0x200F, 0x2060, 0xAD]))
    return " ".join(text.split())


def too_large(file: str, how: str = "is larger than") -> PumplabError:
    return PumplabError(f"{file} {how} {SIZE_LIMIT // 10**6} MB, {_SMALLER}")


def too_many_cells(file: str, how: str = "spreads") -> PumplabError:
    return PumplabError(f"{file} {how} over more than {MOST_CELLS:,} cells, {_SMALLER}")


def check_rows(file: str, rows: int, most: int = MOST_ROWS, what: str = "rows") -> None:
    if rows > most:
        raise PumplabError(f"{file} has more than {most:,} {what}, {_SMALLER}")
