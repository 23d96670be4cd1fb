"""The files that students save from their worksheets: reading them, and which one counts."""

import json
import re
from collections import defaultdict
from datetime import UTC, datetime
from pathlib import Path
from typing import Any, NamedTuple

from pumplab.course.homework.answers import COUNTS, NUMBERS, Answers, sheet_name
from pumplab.course.homework.key import Paper
from pumplab.course.homework.output import spreadsheet
from pumplab.course.homework.owners import Owners, Saved
from pumplab.course.homework.senders import Sender, sender_of
from pumplab.course.homework.student import IDENTIFIERS, Student, unnumbered
from pumplab.course.homework.submissions import LARGEST_FILE, Submitted, is_zip, submitted
from pumplab.errors import PumplabError, quoted
from pumplab.readers.grids import clean
from pumplab.readers.text import decode, is_code_page

FORMAT = 1
MOST_TYPED = 10_000_000
"""Bytes in all the saved files that are parsed, and characters in all the rows that are written."""
_OURS = re.compile(rb'"pumplab":\s*"answers"')
_RECEIPT = re.compile(rb"(?:\xef\xbb\xbf)?Name:([^(\r\n]{0,200})")  # Blackboard's, for each attempt


class _Unusable(Exception):
    """Why a file is not marked, in words that follow its name, and the name on its sheet."""

    def __init__(self, why: str, name: str = "") -> None:
        self.why, self.name = why, name


class _Unused(NamedTuple):
    """``meant`` says whether it may have been meant as the answers, unlike a scan of the working."""

    path: str
    sender: Sender | None
    why: str
    meant: bool
    name: str


def heading(paper: Paper) -> dict[str, Any]:
    """What a worksheet puts in its file, before the time and the answers."""
    student = paper.student
    who = {"id": student.id, "name": student.name, "known": student.identifiers}
    kind = {"pumplab": "answers", "format": FORMAT}
    return {**kind, "sheet": paper.fingerprint, **who, "title": paper.title}


def _is_ours(start: bytes) -> bool:
    start = start.replace(b"\0", b"")  # An editor may have saved it as UTF-16.
    return start.lstrip(b"\xef\xbb\xbf\xfe\xff \t\r\n")[:1] == b"{" and bool(_OURS.search(start))


def is_handed_in(path: Path) -> bool:
    """Whether this is a folder, a zip or one student's file, and not an answer table."""
    if not path.is_file():
        return path.is_dir()
    with path.open("rb") as stream:
        return _is_ours(stream.read(1000)) or is_zip(path)


def _one_line(text: str) -> str:
    return clean(re.sub(r"[\x00-\x1f\x7f\ud800-\udfff]", " ", text))


def _content(file: Submitted) -> Any:
    if file.fault:
        raise _Unusable(file.fault)
    if len(file.start) > LARGEST_FILE:
        raise _Unusable("is too large to be a file saved from a worksheet")
    if not _is_ours(file.start):
        raise ValueError
    # Statistics would guess from a few signs such as ° and ³, and could change a unit.
    if is_code_page(file.start):
        return json.loads(file.start.decode("cp1252", "replace"))
    return json.loads(decode(file.start, file.path))


def _read(file: Submitted, papers: list[Paper], sheets: dict[str, int]) -> Saved:
    try:
        content = _content(file)
        if content["format"] > FORMAT:
            raise _Unusable("is from a newer pumplab. Upgrade to mark it")
        time = datetime.fromisoformat(content["saved"]).astimezone(UTC)
        typed = {label: _one_line(text) for label, text in content["answers"].items()}
        owner = sheets.get(content["sheet"])
        id, name, title = (_one_line(content.get(x, "")[:200]) for x in ("id", "name", "title"))
        known = content.get("known", {})
        known = {kind: _one_line(known[kind][:200]) for kind in IDENTIFIERS if kind in known}
    except (ValueError, TypeError, KeyError, AttributeError, RecursionError, OverflowError):
        raise _Unusable("is damaged, or was not saved from a worksheet") from None
    made_for = Student(id, name, known)
    if owner is None:
        raise _Unusable(
            f"is from another homework, or an earlier roster: the sheet of {made_for.in_full} for "
            f"{quoted(title)}. If the roster has changed, mark this file with the earlier key.csv, "
            "or set the sheets again with --keep and that key",
            name if title == papers[0].title else "",
        )
    if typed.keys() != {item.label for item in papers[owner].items}:
        raise _Unusable("is damaged: its questions are not those of its sheet")
    if not any(typed.values()):
        raise _Unusable("holds no answers")
    return Saved(file.path, None, False, owner, made_for, time, typed)


def _too_much(source: Path, path: str) -> PumplabError:
    return PumplabError(
        f"{source} holds far more text than a class types. Take out the files that are not "
        f"homework; the last one read was {path}."
    )


def _gather(source: Path, papers: list[Paper], out: Path) -> tuple[list[Saved], list[_Unused]]:
    """Keeps little of each file, however large it or its path is."""
    sheets = {paper.fingerprint: index for index, paper in enumerate(papers)}
    saved, unused, room = list[Saved](), list[_Unused](), MOST_TYPED
    named: dict[Sender | None, Sender] = {}
    for file in submitted(source, out):
        path = _one_line(file.path[:1000]) or source.name
        sender, late = sender_of(path)
        path = path if len(path) < 400 else f"{path[:300]}...{path[-90:]}"
        if sender and (receipt := _RECEIPT.match(file.start)) and "_attempt_" in path:
            named[sender] = sender._replace(name=_one_line(receipt[1].decode(errors="replace")))
            continue
        if path == "index.html":  # Brightspace's list
            continue
        meant = (
            bool(file.fault)
            or _is_ours(file.start)
            or file.path[-4:].lower().endswith((".txt", ".zip"))
        )
        try:
            if not meant:
                raise _Unusable("is not the file that a worksheet saves")
            saved.append(_read(file, papers, sheets)._replace(path=path, sender=sender, late=late))
        except _Unusable as error:
            unused.append(_Unused(path, sender, error.why, meant, error.name))
        parsed = len(file.start) <= LARGEST_FILE and _is_ours(file.start)
        if parsed and (room := room - len(file.start)) < 0:
            raise _too_much(source, path)
    if not saved and unused and unused[0].path == source.name:
        raise PumplabError(f"{source} {unused[0].why}.")
    if not saved and not any(file.meant for file in unused):
        raise PumplabError(
            f"{source} holds no file saved from a worksheet. To mark a table, give its file."
        )
    return (
        [file._replace(sender=named.get(file.sender, file.sender)) for file in saved],
        [file._replace(sender=named.get(file.sender, file.sender)) for file in unused],
    )


def read_handed_in(source: Path, papers: list[Paper], out: Path) -> tuple[Answers, bytes]:
    """The answers, and the same as an answer table in which each doubt can be settled."""
    saved, unused = _gather(source, papers, out)
    students = [paper.student for paper in papers]
    owners, answers = Owners(students, saved), Answers()
    files, doubts = defaultdict[int, list[Saved]](list), answers.doubts
    for file in sorted(saved, key=lambda file: file.time):
        claimants = {file.owner}
        for dispute in owners.disputes(file):
            claimants |= dispute.students
            for index in dispute.students:
                doubts.setdefault(index, f"{file.path} {dispute.why}.")
        for index in claimants:
            files[index].append(file)
    others = 0
    for path, sender, why, meant, name in unused:
        named, answered = owners.sent(sender, path)
        if answered and not meant:
            others += 1
        else:
            who = students[min(named)] if len(named) == 1 else Student("", "")
            answers.notices.append((who, f"{path} {why}."))
        if name != unnumbered(name):  # A namesake has left, and the others have moved up.
            for index in (i for i in files if students[i].name == unnumbered(name)):
                doubts.setdefault(index, f"{path} is from a namesake who is not in this key.")
    for index in files.keys() - doubts.keys():
        _choose(students[index], index, files[index], answers)
    answers.notices.sort(key=lambda notice: notice[1])

    counted = sorted(answers.typed)
    again = sum(len(files[index]) > 1 for index in counted)
    answers.remarks.append(
        f"Files saved from these sheets: {len(saved)}."
        + (f" Students with several, of which the last saved counts: {again}." if again else "")
        + (f" Students' other files, passed over: {others}." if others else "")
    )
    answers.remarks += owners.remarks(set(counted))
    if late := [str(students[i]) for i in counted if all(file.late for file in files[i])]:
        answers.remarks.append(f"Late by Canvas's record, and marked as usual: {'; '.join(late)}.")
    return answers, _table(source, papers, files, doubts)


def _choose(who: Student, index: int, versions: list[Saved], answers: Answers) -> None:
    """Enter the last that a student saved among the answers, unless another has as good a claim."""
    *earlier, last = versions
    for other in (version for version in earlier if version.typed != last.typed):
        if other.time == last.time:
            answers.doubts[index] = f"{other.path} and {last.path} differ, but bear one time."
    on_time, late = ([v for v in versions if v.late == is_late] for is_late in (False, True))
    if on_time and late and on_time[-1].typed != late[-1].typed:
        answers.doubts[index] = f"{late[-1].path} came late, and differs from {on_time[-1].path}."
    if index in answers.doubts:
        return
    answers.typed[index] = last.typed
    if lost := [
        x for x, text in last.typed.items() if not text and any(v.typed[x] for v in earlier)
    ]:
        why = f"{last.path} was marked, but only an earlier file answers {', '.join(lost)}."
        answers.notices.append((who, why))


def _table(
    source: Path, papers: list[Paper], files: dict[int, list[Saved]], doubts: dict[int, str]
) -> bytes:
    """A row for each student, or if they are in doubt, for each file that may be theirs."""
    rows, room = list[list[str]](), MOST_TYPED
    for index, paper in enumerate(papers):
        student, own = paper.student, files.get(index, [])
        who = [student.id or (student.other_id if index in doubts else ""), student.name]
        rows += [] if own else [who]
        for file in own if index in doubts else own[-1:]:
            typed = [file.typed.get(item.label, "") for item in paper.items]
            doubt = ["?", sheet_name(papers[file.owner]), doubts[index]] if index in doubts else []
            rows.append([*who, *typed, file.path, f"{file.time:%Y-%m-%d %H:%M} UTC", *doubt])
            if (room := room - sum(map(len, rows[-1]))) < 0:
                raise _too_much(source, file.path)
    header = ["id", "name", *(item.header for item in papers[0].items), "file", "saved"]
    return spreadsheet(header + ([COUNTS, NUMBERS, "why"] if doubts else []), rows)
