"""The students in a roster."""

import re
import warnings
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path

from pumplab.course.homework.class_lists import (
    ClassList,
    class_lists,
    read_class_sheets,
    without_header,
)
from pumplab.course.homework.student import Student
from pumplab.errors import PumplabError, PumplabWarning, quoted
from pumplab.readers.grids import Row
from pumplab.readers.opening import encoding_is_guessed

_LONGEST = 200
_SHORTENED = re.compile(r"\d[.,]\d+e\+\d+", re.I)


def read_roster(
    path: Path, id_column: str | None, encoding: str | None, tell: Callable[[str], None] = print
) -> list[Student]:
    """The students in order.

    Namesakes without IDs take an email or the like as their ID, so that the order of the rows
    plays no part. Those who have none become "Name" and "Name (2)".
    """
    sheets = read_class_sheets(path, encoding)
    students, first_row = [], dict[str, int]()
    namesakes = Counter[str]()
    tables = []
    for table in class_lists(sheets, id_column) or [without_header(sheets[0])]:
        tell(table.columns_used())
        tables.append((table, list(_listed(table, tell))))
    everyone = [student for _, listed in tables for _, student in listed]
    names = Counter(student.name.casefold() for student in everyone if not student.id)
    ids = Counter((student.id or student.other_id).casefold() for student in everyone)
    for table, listed in tables:
        some_have_ids = any(student.id for _, student in listed)
        for row, student in listed:
            if not student.id and names[student.name.casefold()] > 1:
                if ids[student.other_id.casefold()] == 1:
                    student = replace(student, id=student.other_id)
                tell(_namesake(row, student))
            if student.id:
                if (key := student.id.casefold()) in first_row:
                    raise PumplabError(
                        f"{table.place(row)}: the ID {quoted(student.id)} is also on row "
                        f"{first_row[key]}. Give each student one row and an ID of their own."
                    )
                first_row[key] = row.number
            else:
                student = _numbered(student, namesakes)
                if some_have_ids:
                    name = quoted(student.name)
                    _warn(f"{table.place(row)}: {name} has no ID and is known by name.")
            students.append(student)
    if not students:
        raise PumplabError(f"{path.name} lists no students.")
    accented = next((student for student in students if not str(student).isascii()), None)
    if accented and encoding_is_guessed(path, encoding):
        _warn(
            f"{path.name} does not say what its encoding is. If {quoted(str(accented))} is "
            "misspelled, save the roster as CSV UTF-8, or give --encoding, such as cp1250."
        )
    return students


def _listed(table: ClassList, tell: Callable[[str], None]) -> Iterator[tuple[Row, Student]]:
    for row in table.rows:
        student, where = table.student(row), table.place(row)
        if len(table.header.cells) == 1 and table.names:
            student = Student("", ", ".join(row.filled()))  # Family name, given name
        nameless = "" if any(map(str.isalnum, str(student))) else "no name or ID"
        if why := table.why_nobody(row) or nameless:
            tell(f"Left out: row {row.number}, {quoted(str(student) or row.filled()[0])} ({why}).")
            continue
        if len(row.cells) > len(table.header.cells) > (1 if table.names else 0):
            raise PumplabError(
                f"{where} has more cells than there are headers. "
                "Put a name with a comma in quotes, or give each column a header."
            )
        if len(str(student)) > _LONGEST:
            raise PumplabError(f"{where}: {quoted(str(student))} is too long for a name.")
        if _SHORTENED.fullmatch(student.id):
            raise PumplabError(
                f"{where}: a spreadsheet has shortened the ID to {student.id}. "
                "Export the roster again with its IDs as text."
            )
        sound = {
            kind: text
            for kind, text in student.identifiers.items()
            if len(text) <= _LONGEST and not _SHORTENED.fullmatch(text)
        }
        yield row, replace(student, identifiers=sound)


def _namesake(row: Row, student: Student) -> str:
    said = f"Row {row.number}: {quoted(student.name)} has a namesake and no ID"
    if student.id:
        return (
            f"{said}, and is known by {student.id}. If they already have a sheet from an earlier "
            "roster, add --keep with the earlier key.csv."
        )
    return f"{said}. Only the order of the rows tells them apart: keep it, or add IDs or emails."


def _numbered(student: Student, seen: Counter[str]) -> Student:
    seen[key := student.name.casefold()] += 1
    if seen[key] == 1:
        return student
    return _numbered(replace(student, name=f"{student} ({seen[key]})"), seen)


def _warn(message: str) -> None:
    warnings.warn(message, PumplabWarning, stacklevel=2)
