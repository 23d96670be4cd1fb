import csv
import io
import zipfile
from pathlib import Path

import pytest

from pumplab.course.cli import main

SAMPLES = Path(__file__).parent / "samples"


def zipped(files, method=zipfile.ZIP_DEFLATED):
    with zipfile.ZipFile(stream := io.BytesIO(), "w", method) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return stream.getvalue()


class Homework:
    """Sets and marks in one folder. A table is the name of a sample, or its own text."""

    def __init__(self, folder):
        self.folder, self.key, self.samples = folder, folder / "hw/key.csv", SAMPLES

    def _file(self, table, name):
        if "\n" not in str(table):
            return SAMPLES / table
        (self.folder / name).write_text(table, "utf-8")
        return self.folder / name

    def run(self, *words, status=0):
        assert main([*map(str, words), "--overwrite"]) == status

    def set(self, roster="roster.csv", *more, status=0):
        what = ["--exercises", "pump-efficiency", "--seed", "w", "--out", self.key.parent]
        self.run("worksheets", self._file(roster, "roster.csv"), *what, *more, status=status)
        return list({row["seed"]: row for row in self.rows(self.key)}.values())

    def mark(self, answers, *more, status=0):
        """The score of each student who has one, by name."""
        answers, out = self._file(answers, "typed.csv"), self.folder / "marked"
        self.run("mark", self.key, answers, "--out", out, *more, status=status)
        rows = self.rows("scores.csv")
        return {row["name"]: f"{row['score']}/{row['out_of']}" for row in rows if row["score"]}

    def rows(self, name):
        if not (path := self.folder / "marked" / name).exists():
            return []
        with path.open(encoding="utf-8-sig", newline="") as stream:
            return list(csv.DictReader(stream))

    @property
    def flags(self):
        return [row["reason"] for row in self.rows("flagged.csv")]


@pytest.fixture
def homework(tmp_path):
    return Homework(tmp_path)
