"""Whose row is this? A student is known by any identifier, and all must agree."""

import re
from collections import defaultdict
from typing import NamedTuple

from pumplab.course.homework.class_lists import ClassList
from pumplab.course.homework.student import Student, name_words, unnumbered
from pumplab.errors import quoted
from pumplab.readers.grids import Row


class Match(NamedTuple):
    """The students whose row it could be, by their places in the key.

    A ``doubt`` keeps them from being marked, and a ``notice`` does not.
    """

    students: list[int]
    doubt: str = ""
    notice: str = ""


def _unpadded(identifier: str) -> str:
    """An ID as a spreadsheet leaves it once it has taken it for a number."""
    found = re.fullmatch(r"#?0*(\d{1,200})(?:[.,]0+)?", identifier[:300])
    return found[1] if found else identifier.casefold().removeprefix("#")


def _name_key(name: str) -> str:
    return " ".join(sorted(name_words(name))) or name


class Matcher:
    """Matches the rows of one table. ``unknown`` holds its columns whose IDs fit nobody at all."""

    def __init__(self, students: list[Student], table: ClassList) -> None:
        self._students, self._table, columns = students, table, table.kinds
        self._by_id, self._by_name = (
            defaultdict[str, set[int]](set),
            defaultdict[str, set[int]](set),
        )
        rows = table.rows
        listed = {name for row in rows for name in table.names_in(row)}
        for index, student in enumerate(students):
            for text in filter(None, [student.id, *student.identifiers.values()]):
                self._by_id[_unpadded(text)].add(index)
            self._by_name[_name_key(student.name)].add(index)
            self._by_name[_name_key(unnumbered(student.name))].add(index)
        # A name alone means the first of two namesakes only where the second is told apart.
        self._untold = {
            i
            for i, s in enumerate(students)
            if s.name != unnumbered(s.name) and s.name not in listed
        }
        cells = {c: list(filter(None, (table.identifier(row, c) for row in rows))) for c in columns}
        self._zeros_kept = {c for c in columns if any(re.match(r"0\d", x) for x in cells[c])}
        self.unknown = [
            c
            for c in columns
            if len(set(cells[c])) > 1 and not any(_unpadded(x) in self._by_id for x in cells[c])
        ]

    def match(self, row: Row) -> Match:
        cells = {
            c: self._table.identifier(row, c) for c in self._table.kinds if c not in self.unknown
        }
        cells = {column: text for column, text in cells.items() if text}
        names = self._table.names_in(row)
        by_id = {c: self._by_id.get(_unpadded(text), set()) for c, text in cells.items()}
        by_name = [self._by_name.get(_name_key(name), set()) for name in names]
        if not (fits := list(filter(None, [*by_id.values(), *by_name]))):
            return Match([])
        found = self._exactly(set.intersection(*fits), cells, names)
        if len(found) != 1:
            found = found or sorted(set.union(*fits))
            could_be = " or ".join(str(self._students[index]) for index in found[:4])
            return Match(found, f"could belong to {could_be}. Correct its ID or name.")

        student, sure = self._students[found[0]], any(by_id.values())
        for column in (column for column, fit in by_id.items() if not fit):
            text, kind = cells[column], self._table.kinds[column]
            kind = "email" if "@" in text else kind
            if kind not in student.identifiers:
                continue
            odd = f"{quoted(text)} is not their {'ID' if kind == 'number' else kind} in the key."
            if sure and kind != "number":
                return Match(found, notice=f"was marked as {student}, but {odd}")
            return Match(
                found, f"seems to be from {student}, but {odd} Correct or empty that cell."
            )
        own = set(name_words(student.name))
        if own and names and not any(own & set(name_words(name)) for name in names):
            return Match(found, notice=f"was marked as {student}, but is named {quoted(names[0])}.")
        return Match(found)

    def _exactly(self, found: set[int], cells: dict[int, str], names: list[str]) -> list[int]:
        """Of several who fit, those who fit to the letter."""
        padded = {text for column, text in cells.items() if column in self._zeros_kept}
        students = {index: self._students[index] for index in sorted(found)}
        exact = [i for i, s in students.items() if padded & {s.id, *s.identifiers.values()}]
        if not exact and not found & self._untold:
            exact = [i for i, s in students.items() if not s.id and s.name in names]
        return exact or list(students)
