"""A slip, as edits to the formulas of a calculation."""

import re
from dataclasses import dataclass
from typing import NamedTuple

from pumplab.practice.stating.calculation import Calculation
from pumplab.practice.stating.formulas import Tree
from pumplab.practice.stating.typeset import as_text


class Edit(NamedTuple):
    """In the line of ``step``, ``new`` stands for ``old``. The step's own symbol is the whole line."""

    step: str
    old: Tree
    new: Tree


@dataclass(frozen=True)
class Cause:
    """A slip, as edits to the calculation. ``words`` complete "You would get this if".

    ``term`` is the symbol concerned, if the slip only adds or takes away a term.
    """

    name: str
    words: str
    weight: float
    edits: tuple[Edit, ...]
    advice: str = ""
    term: str | None = None

    @property
    def left_out(self) -> list[str]:
        """The symbols that it takes as zero."""
        return [edit.old for edit in self.edits if edit.new == 0 and isinstance(edit.old, str)]

    @property
    def is_omission(self) -> bool:
        """Whether it only leaves something out, as a sum does that is not yet finished."""
        plain = all(
            edit.new in (0, 1) or (edit.old == edit.step and isinstance(edit.new, str))
            for edit in self.edits
        )
        return plain or bool(re.search("left out|alone|only", f"{self.name} {self.words}"))


class Found(NamedTuple):
    """A slip within one line. Lines with the same ``habit`` are often got wrong together."""

    name: str
    words: str
    weight: float
    old: Tree
    new: Tree
    habit: object = None


class Finder:
    """What the finders of slips know about a calculation."""

    def __init__(self, calculation: Calculation) -> None:
        self.what, self.units = calculation.working.what, calculation.units
        self.steps, self.values = calculation.steps, calculation.values
        self.texts, working = calculation.texts, calculation.working
        self.sources = lambda symbol: [s for s in self.steps if s in working.sources(symbol)]
        self.written = working.written
        self.customary = calculation.system == "US"

    def said(self, tree: Tree) -> str:
        return self.what[tree] if isinstance(tree, str) else as_text(self.written(tree))

    def named(self, tree: Tree) -> str:
        return self.said(tree).removeprefix("the ")
