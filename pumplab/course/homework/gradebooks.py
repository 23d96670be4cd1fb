"""Scores in the forms that Canvas's and Moodle's gradebooks import.

Written to lib/gradebook_importer.rb in Canvas and grade/import/csv/classes/load_data.php in Moodle.
Both take an empty score as a change, so a student who has no final score has no row.
"""

import codecs
from collections import Counter

from pumplab.course.homework.output import spreadsheet
from pumplab.course.homework.scoring import MarkedPaper
from pumplab.course.homework.student import unnumbered
from pumplab.errors import PumplabError

_MOODLE = {"number": "ID number", "email": "Email address", "login": "Username"}


def _canvas(scored: list[MarkedPaper], title: str, worth: float) -> tuple[bytes, list[MarkedPaper]]:
    """Canvas tries its own ID, the SIS user ID, the login and the name, in that order."""
    rows = [["Points Possible", "", "", "", "", f"{worth:g}"]]
    for marking in scored:
        who, known = marking.paper.student, marking.paper.student.identifiers
        login = known.get("login") or known.get("email", "")
        ids = [known.get("canvas_id", ""), known.get("number", ""), login]
        rows.append([who.name, *ids, "", marking.scaled(worth)])
    header = ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", title]
    # Its reader would take a byte-order mark for text before a quotation mark, and stop.
    return spreadsheet(header, rows).removeprefix(codecs.BOM_UTF8), scored


def _moodle(scored: list[MarkedPaper], title: str, worth: float) -> tuple[bytes, list[MarkedPaper]]:
    """No column of identifiers may have a gap: Moodle gives that score to the student above."""

    def having(kind: str) -> list[MarkedPaper]:
        return [marking for marking in scored if kind in marking.paper.student.identifiers]

    if not (listed := max(map(having, _MOODLE), key=len)):
        raise PumplabError(
            "Moodle finds students by ID number, email or username, and this key has only names. "
            "Mark without --gradebook, and set later homework from Moodle's export of grades."
        )
    known = [marking.paper.student.identifiers for marking in listed]
    kinds = [kind for kind in _MOODLE if all(kind in identifiers for identifiers in known)]
    rows = (
        [*(ids[kind] for kind in kinds), m.paper.student.name, m.scaled(worth), f"{m.percent:.2f}"]
        for ids, m in zip(known, listed, strict=True)
    )
    header = [*map(_MOODLE.__getitem__, kinds), "Name", f"{title} (points)", f"{title} (percent)"]
    return spreadsheet(header, rows), listed


def _scale(system: str, marking: MarkedPaper, points: float | None) -> tuple[float, str]:
    """What full marks are, and a word on it: neither system scales the scores that it is given."""
    worth = points or marking.paper.points or marking.out_of
    source = "from the roster" if marking.paper.points else "one for each answer"
    said = f"Scores are out of {worth:g} ({'from --points' if points else source})."
    if system == "moodle":
        said += " Its column of percents is for a grade item that is out of 100, as a new one is."
    if not points:
        said += " If the assignment is worth another number of points, mark again with --points."
    return worth, said


def gradebook(
    system: str, markings: list[MarkedPaper], points: float | None
) -> tuple[bytes | None, str]:
    """The file, if anyone has a final score, and what to tell the instructor of it."""
    if not (scored := [marking for marking in markings if not marking.note]):
        return None, "No score is final yet, so no gradebook file was written."
    write = _canvas if system == "canvas" else _moodle
    worth, scale = _scale(system, scored[0], points)
    names = Counter(unnumbered(marking.paper.student.name).casefold() for marking in markings)
    distinct = [  # By name alone, Canvas could give the score to a namesake.
        marking
        for marking in scored
        if (who := marking.paper.student).identifiers or names[unnumbered(who.name).casefold()] == 1
    ]
    content, listed = write(distinct, scored[0].paper.title, worth)
    said = f"gradebook-{system}.csv holds {len(listed)} of {len(markings)} students."
    if len(scored) < len(markings):
        said += " Those with no answers or no final score are left out."
    if unknown := [str(m.paper.student) for m in scored if all(m is not x for x in listed)]:
        said += f" Enter these by hand, since they lack its identifier: {'; '.join(unknown)}."
    return content, f"{said}\n{scale}"
