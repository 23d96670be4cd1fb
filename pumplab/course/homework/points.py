"""What a homework is worth in the school's gradebook."""

import re
from pathlib import Path

from pumplab.course.homework.class_lists import class_lists, read_class_sheets
from pumplab.course.homework.student import name_words
from pumplab.errors import quoted


def as_points(text: str) -> float | None:
    """A number above zero, as a school's system writes it.

    >>> as_points("12,50"), as_points("1,000.00"), as_points("0.00"), as_points("(read only)")
    (12.5, 1000.0, None, None)
    """
    found = re.fullmatch(r"(\d{1,5}|[1-9]\d?[.,]\d{3}(?=[.,]))(?:[.,](\d{1,2}))?", text.strip())
    return (float(f"{re.sub('[.,]', '', found[1])}.{found[2] or 0}") or None) if found else None


def _assignments(roster: Path, encoding: str | None) -> dict[str, float | None]:
    """The points under each header: Canvas's row of them, or a column in Moodle's worksheet."""
    found = {}
    for table in class_lists(read_class_sheets(roster, encoding)):
        headers = [table.header.text(column) for column in range(len(table.header.cells))]
        for row in table.rows[:3]:
            named = any(text.lower() == "points possible" for text in row.filled())
            for column, header in enumerate(headers):
                if (named or header.lower() == "maximum grade") and row.text(column)[:1].isdigit():
                    found[header] = as_points(row.text(column))
    return found


def roster_points(roster: Path, encoding: str | None, title: str) -> float | None:
    """Those of the assignment with this title, or else those that all its assignments have."""
    if not (found := _assignments(roster, encoding)):
        return None
    titled = {
        header: points
        for header, points in found.items()
        if name_words(title) in (name_words(header), name_words(re.sub(r"\(\d+\)$", "", header)))
    }
    (header, points), *others = (titled or found).items()
    if points and all(other == points for _, other in others):
        print(f"The homework is worth {points:g} points, as the roster says of {quoted(header)}.")
        return points
    print(
        f"The roster does not say what {quoted(title)} is worth. Give the assignment's own name "
        "as --title, or give --points when you mark."
    )
    return None
