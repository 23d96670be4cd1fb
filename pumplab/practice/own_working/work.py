"""The feedback on a student's own lines."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, cast

from pumplab.errors import PumplabError, quoted
from pumplab.practice import rules
from pumplab.practice.checking.checker import Checker
from pumplab.practice.checking.sentences import say
from pumplab.practice.display import Shown, as_text, card, plain
from pumplab.practice.own_working.comparing import (
    as_symbol,
)
from pumplab.practice.own_working.marking import Mark, Marker
from pumplab.practice.own_working.page import Page, Statement
from pumplab.practice.own_working.phrases import DECIMAL_COMMA, GROUPED
from pumplab.practice.own_working.sheet import Sheet
from pumplab.practice.stating.calculation import Calculation
from pumplab.units import Quantity, figures, quantity
from pumplab.units.definitions import with_unit

Status = Literal["right", "wrong", "follows", "own", "unreadable"]

GRAVEST_FIRST = ("wrong", "unreadable", "follows", "right", "own")


@dataclass(frozen=True)
class WorkedLine:
    """One line as it was typed, and what became of it.

    ``shown`` is its value as text. ``parts`` are the parts for which that could be the answer.
    """

    text: str
    status: Status
    message: str
    shown: str = ""
    parts: tuple[str, ...] = ()
    _value: tuple[float, str] | None = field(default=None, repr=False)

    @property
    def value(self) -> Quantity | None:
        """None if the line cannot be worked out."""
        return quantity(*self._value) if self._value else None


class Work(Shown):
    """``lines`` has each line that is not blank. ``first_wrong`` is an index into it, or None."""

    def __init__(self, lines: list[WorkedLine]) -> None:
        self.lines = lines
        self.first_wrong = next((i for i, line in enumerate(lines) if line.status == "wrong"), None)

    def _rows(self) -> list[tuple[WorkedLine, str]]:
        return [
            (line, f"{n}. {line.text}" + f"  →  {line.shown}" * bool(line.shown))
            for n, line in enumerate(self.lines, 1)
        ]

    def __repr__(self) -> str:
        return "\n".join(f"{head}\n    {plain(line.message)}" for line, head in self._rows())

    def _repr_html_(self) -> str:
        colors = {"own": "blank", "follows": "unreadable"}
        return "".join(
            card(
                f"<b>{as_text(head)}</b><br>{as_text(line.message)}",
                colors.get(line.status, line.status),
            )
            for line, head in self._rows()
        )


def check_working(
    text: str,
    sheet: Sheet,
    calculation: Calculation,
    checker: Checker,
    answers: Mapping[str, float],
    stage: int,
) -> Work:
    if not isinstance(text, str):
        raise PumplabError(
            f"Give the working as text, one line for each step, and not {quoted(text)}."
        )
    lines = (
        []
        if len(text) > rules.LONGEST_WORKING
        else [s.strip() for s in text.splitlines() if s.strip()]
    )
    if len(text) > rules.LONGEST_WORKING or len(lines) > rules.MOST_LINES:
        raise PumplabError(
            say("long working", lines=rules.MOST_LINES, characters=rules.LONGEST_WORKING)
        )
    page = _page(sheet, lines)
    marked = list(
        zip(
            page.statements,
            Marker(page, calculation, checker, answers, stage).marks(),
            strict=True,
        )
    )
    return Work(
        [
            _line(line, sheet, [each for each in marked if each[0].line == number])
            for number, line in enumerate(lines)
        ]
    )


def _page(sheet: Sheet, lines: list[str]) -> Page:
    """Whether 1,205 has a decimal comma is told by the true values, or else by the other numbers."""
    pointed = [GROUPED.sub(r"\1.\2", line) for line in lines]
    ways = [pointed, lines] if any(map(DECIMAL_COMMA.search, lines)) else [lines, pointed]
    pages = (Page(sheet, way) for way in ways[: 1 + (pointed != lines)])
    return max(pages, key=lambda page: sum(bool(each.agrees) for each in page.statements))


def _line(text: str, sheet: Sheet, marked: list[tuple[Statement, Mark]]) -> WorkedLine:
    """Of several statements on one line, the gravest speaks for it."""
    statement, mark = min(reversed(marked), key=lambda each: GRAVEST_FIRST.index(each[1].status))
    status, reading = cast(Status, mark.status), statement.reading
    if not reading or (statement.fault and not statement.agrees):  # Unlike terms have no sum.
        return WorkedLine(text, status, mark.message)
    unit = reading.measure.text if reading.measure else ""
    fitting = [
        s
        for s in sheet.symbols.values()
        if s.is_part and reading.measure and any(as_symbol([reading], s))
    ]
    meant = statement.symbol or statement.agrees
    parts = tuple(s.step for s in fitting if meant in (s, None))
    shown = with_unit(figures(reading.figure), unit)
    return WorkedLine(text, status, mark.message, shown, parts, (reading.figure, unit))
