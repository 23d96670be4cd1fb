"""Who handed a file in, by the path that a school's system gave it.

Written to lib/content_zipper.rb in Canvas and mod/assign/classes/downloader.php in Moodle.
Blackboard and Brightspace publish no source, so theirs follow public examples of downloads.
"""

import re
from typing import NamedTuple

_PATHS = {
    # Homework 3_aexample_attempt_2026-10-01-09-30-00_answers.txt; either part may hold a "_".
    "Blackboard": re.compile(r"(?P<id>[^_]*_.+?)_attempt_\d{4}(-\d\d){5}"),
    # exampleann_LATE_88101_70_answers.txt, or without names LATE_anon_x7Kq2_70_answers.txt
    "Canvas": re.compile(
        r"(?:(?!late_|anon_)(?P<name>[^\sA-Z\d][^\sA-Z]*?)_)??(?P<late>LATE_|late_)?"
        r"(?P<id>anon_[^\W_]+|(?<=_)\d+)_(\d+_|(text|link)\.html)"
    ),
    # Ann Example_501_assignsubmission_file, as a folder or as the start of a file's name
    "Moodle": re.compile(r"(?P<name>.*?)_(?P<id>\d+)_assignsubmission_"),
    # 397063-2557 - Ann Example - Oct 1, 2026 930 AM, likewise; an ID may precede the name.
    "Brightspace": re.compile(r"(?P<id>\d+-\d+) - (\S*\d\S* - )?(?P<name>.+?) ?- .*\d{4}"),
}


class Sender(NamedTuple):
    """An account. Only Canvas's and Blackboard's ``id`` can be found in a roster."""

    system: str
    id: str
    name: str

    def __str__(self) -> str:
        return f"{self.system} user {self.name} {self.id}".replace("  ", " ")


def sender_of(path: str) -> tuple[Sender | None, bool]:
    """The sender, and whether the file is marked as late. A student names only the inner parts.

    >>> sender_of("week 3/exampleann_LATE_88101_70_work.zip/Bo_1_assignsubmission_file/a.txt")
    (Sender(system='Canvas', id='88101', name='exampleann'), True)
    """
    parts = path.split("/")
    for part in parts:
        for system, pattern in _PATHS.items():
            is_file = part == parts[-1] or part.lower().endswith(".zip")
            if (is_file or system != "Canvas") and (found := pattern.match(part[:255])):
                said = found.groupdict("")
                return Sender(system, said["id"], said.get("name", "")), bool(said.get("late"))
    return None, False
