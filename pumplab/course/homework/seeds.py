"""Each student's seed, when the roster may have changed since the sheets were first set."""

from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from pumplab.course.homework.key import seeds_in
from pumplab.course.homework.student import Student
from pumplab.errors import PumplabError, quoted


def _possible(student: Student, word: str) -> set[str]:
    """A student without an ID has one seed by name, and another while they have a namesake."""
    return {replace(student, id=id).seed(word) for id in (student.id, "", student.other_id)}


def seeds(students: list[Student], word: str, keep: Path | None, replaced: Path) -> list[str]:
    """Those who are known by name keep their seed in the key ``keep``, or in the one replaced."""
    earlier = seeds_in(keep) if keep else {}
    if not keep and replaced.is_file():
        with suppress(PumplabError):
            earlier = seeds_in(replaced)
    if not any(seed in _possible(who, word) for seed, who in earlier.items()):
        earlier = {}
    if keep and not earlier:
        raise PumplabError(f"{keep} was not set with the seed {quoted(word)}. Give the same seed.")
    kept: dict[str, int] = {}
    for index, student in enumerate(students):
        own = {text.casefold() for text in student.identifiers.values()}
        for seed, who in earlier.items():
            same = own & {text.casefold() for text in who.identifiers.values()}
            if same and (not student.id or who.id in ("", student.id)) and seed not in kept:
                kept[seed] = index
                break
    chosen = {index: seed for seed, index in kept.items()}
    taken = kept.keys() | {seed for seed, who in earlier.items() if who.identifiers}
    for index, student in enumerate(students):
        if index not in chosen:
            chosen[index] = student.seed(word)
            if chosen[index] in (taken if student.other_id and not student.id else kept):
                # That sheet is a namesake's.
                chosen[index] = replace(student, id=student.other_id or f"/{student}").seed(word)
    return [chosen[index] for index in range(len(students))]
