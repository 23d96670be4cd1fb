"""The verdict on each of a student's statements.

A statement that is named as one of the exercise's symbols, and has another value, is in doubt. The
student may mean something else by the name, and later lines show that. They also show which line
of another name holds a mistake: it is the one whose true value would put them right.
"""

import math
from collections.abc import Mapping
from typing import NamedTuple

from pumplab.practice import rules
from pumplab.practice.checking.candidates import AUTHORED
from pumplab.practice.checking.checker import Checker
from pumplab.practice.checking.sentences import say
from pumplab.practice.own_working.comparing import (
    ALIKE,
    as_symbol,
    closest,
    in_si,
    is_near,
    likeness,
)
from pumplab.practice.own_working.faults import Faults
from pumplab.practice.own_working.measures import Dims
from pumplab.practice.own_working.page import Page, Statement
from pumplab.practice.own_working.parsing import FIXED, Leaf
from pumplab.practice.own_working.reckoning import PLAIN_NUMBERS, Reading
from pumplab.practice.own_working.sheet import Symbol, key
from pumplab.practice.stating.calculation import Calculation

TYPING, CHECKED, WHOLE = range(3)
"""How far the student is. In a form the last line may still be on the way to an answer, even after a
check. Only of a working that is known to be whole is it assumed that some line is each answer.
"""


class Mark(NamedTuple):
    status: str
    message: str


class Marker:
    """``answers`` are the values in the student's boxes, in SI and by symbol."""

    def __init__(
        self,
        page: Page,
        calculation: Calculation,
        checker: Checker,
        answers: Mapping[str, float],
        stage: int,
    ) -> None:
        self._page, self._calculation, self._matcher = page, calculation, checker.matcher
        self._all, self._symbols = page.statements, [*page.sheet.symbols.values()]
        self._stage = stage
        self._marks: list[Mark] = []
        self._trials: set[int] = set()
        self._open = [
            s for s in self._symbols if s.is_part and not self._claim(s, answers.get(s.name))
        ]

    def marks(self) -> list[Mark]:
        for place, statement in enumerate(self._all):
            self._marks.append(self._mark(place, statement))
        return self._marks

    def _faults(self, statement: Statement, symbol: Symbol, value: float) -> Faults:
        return Faults(self._page, self._calculation, self._matcher, statement, symbol, value)

    def _mark(self, place: int, statement: Statement) -> Mark:
        symbol, reading = statement.symbol, statement.reading
        if statement.failure:
            return self._unreadable(place, statement, *statement.failure.args)
        if symbol and reading and statement.is_right:
            return Mark("right", self._faults(statement, symbol, in_si(reading)).praise())
        if statement.fault and not statement.agrees:
            one, other = map(self._kind, statement.fault.args)
            return Mark("wrong", say("unlike terms", one=one, other=other))
        if not reading:
            return Mark("own", say("noted"))
        if not symbol:
            return self._own(statement)
        excuse = self._excuse(place, statement, symbol)
        return Mark("own", excuse) if excuse else self._wrong(statement, symbol)

    def _unreadable(self, place: int, statement: Statement, why: str, text: str) -> Mark:
        """An equation in unknowns is a fair line, and so is a formula whose numbers come later."""
        if why == "unknown name":
            later = [key(each.name) for each in self._all[place + 1 :] if each.name]
            is_equation = not statement.name and len(statement.sides) > 1
            if is_equation or key(text) in later or key(statement.name) in later:
                return Mark("own", say("for later", text=text[: rules.LONGEST_RUN]))
            why = "no value yet" if self._page.sheet.named(text) else why
        return Mark("unreadable", say(why, text=text[: rules.LONGEST_RUN]))

    def _own(self, statement: Statement) -> Mark:
        if statement.agrees and statement.agrees.step:
            return Mark("own", say("agrees", what=statement.agrees.what))
        if statement.other and not statement.agrees:
            true = any(
                is_near(r, s) for s in self._symbols for r in as_symbol(statement.other, s, True)
            )
            return Mark("wrong", say("arithmetic")) if true else Mark("own", say("sides differ"))
        if wrong := self._mended(statement):
            return Mark("own", say("rests on", line=self._all[min(wrong)].line + 1))
        for part in reversed(self._open) if self._stage != TYPING else ():
            fitting = [s for s in self._all if not s.agrees and closest(s.readings, part)]
            if (
                fitting
                and statement is fitting[-1]
                and (reading := closest(statement.readings, part))
            ):
                faults = self._faults(statement, part, in_si(reading))
                if (faults.matches or statement is self._all[-1]) and (found := faults.found()):
                    return Mark("own", f"{say('if answer', what=part.what)} {found}")
        return Mark("own", say("own line"))

    def _claim(self, part: Symbol, answer: float | None) -> bool:
        """Whether a line is the student's value of this part. One of another name must show it."""
        if any(part in (each.symbol, each.agrees) for each in self._all):
            return True
        used = {source for each in self._all for source in each.sources}
        for place, statement in reversed([*enumerate(self._all)]):
            reading, like = closest(statement.readings, part), likeness(statement.name, part)
            copied = any(each.agrees == statement.agrees for each in self._all[:place])
            if statement.symbol or statement.is_guess or not reading:
                continue
            if statement.agrees and like + copied < ALIKE:
                continue
            value, last = in_si(reading), place not in used
            boxed = answer is not None and abs(value - answer) <= rules.SAME_QUANTITY * abs(answer)
            if boxed or (self._stage != TYPING and self._shows(statement, part, value, last)):
                statement.symbol, statement.reading, statement.agrees = part, reading, None
                return True
        return False

    def _shows(self, statement: Statement, part: Symbol, value: float, last: bool) -> bool:
        """Whether its name and a cause show that a line is this part. Nothing uses a ``last`` one."""
        like, faults = likeness(statement.name, part), self._faults(statement, part, value)
        # What only leaves something out may be a sum that is not yet finished.
        whole = like == ALIKE or (like and last and statement is not self._all[-1])
        telling = [
            match for match in faults.matches if whole or not match.candidate.cause.is_omission
        ]
        names = (part.name, part.step, part.name.replace("NPSH_A", "NPSH"))
        spelled = key(statement.name).lower() in (key(each).lower() for each in names)
        if like == ALIKE and (telling or spelled):
            return True
        if like == ALIKE and last and (faults.is_reversed or self._culprit(statement, part, value)):
            return True
        if not last or self._stage != WHOLE:
            return False
        # A last line that rests on every given is not on the way to anything else.
        fits = statement.readings[0].measure or not any(part.measure.dims)
        if (
            like
            and fits
            and statement is self._all[-1]
            and not statement.agrees
            and faults.uses_all
        ):
            return True
        authored = any(match.candidate.rank == AUTHORED for match in telling)
        return authored or bool(like and self._culprit(statement, part, value))

    def _excuse(self, place: int, statement: Statement, symbol: Symbol) -> str:
        """Why a line that is not its symbol's value need not be wrong, if there is a reason."""
        later, reading = self._all[place + 1 :], closest(statement.readings, symbol)
        own = say("other meaning", symbol=symbol.shown, what=symbol.what)
        if reading and any(each.reading and each.symbol == symbol for each in later):
            self._trials.add(place)
            return say("replaced")
        if not symbol.is_part and self._trials.intersection(self._page.ancestors(statement)):
            return say("for a trial")
        if self._spoils(place, symbol):
            return own
        if symbol.is_part:
            return ""
        if statement.is_guess or symbol.is_tried:
            self._trials.add(place)
            return say("trial")
        if not symbol.step:
            copies = (
                self._all[s].symbol == symbol if isinstance(s, int) else s == symbol.name
                for s in statement.sources
            )
            return "" if reading and all(copies) else own
        if reading and symbol.sign and is_near(reading._replace(figure=-reading.figure), symbol):
            return f"{own} {symbol.sign}"
        known = reading and self._faults(statement, symbol, in_si(reading)).is_known
        return own if statement.agrees and statement.agrees.step and not known else ""

    def _wrong(self, statement: Statement, symbol: Symbol) -> Mark:
        reading = closest(statement.readings, symbol)
        if not reading:
            unit, wanted = statement.readings[0].measure, self._kind(symbol.measure.dims)
            given = say("in unit", unit=unit.text) if unit and unit.text else say("no dimension")
            return Mark(
                "wrong", say("other dimension", given=given, symbol=symbol.shown, wanted=wanted)
            )
        statement.reading, value = reading, in_si(reading)
        if not symbol.step:
            return Mark("wrong", say("miscopied", what=symbol.what))
        if culprit := self._culprit(statement, symbol, value):
            place, self._all[culprit[0]].symbol = culprit
            self._marks[place] = self._wrong(self._all[place], culprit[1])
        elif not self._mended(statement):
            faults = self._faults(statement, symbol, value)
            if (miscopied := faults.miscopied()) and miscopied[0] is not statement:
                self._marks[self._all.index(miscopied[0])] = Mark("wrong", faults.found())
        source = self._source(statement, symbol, value)
        if (
            source is None
            and (source := self._false_equation(statement, symbol, reading)) is not None
        ):
            found = self._faults(statement, symbol, value).found()
            self._marks[source] = Mark(
                "wrong", f"{say('false equation', what=symbol.what)} {found}".strip()
            )
        if source is not None:
            return Mark("follows", say("follows line", line=self._all[source].line + 1))
        lead = say("wrong line", what=symbol.what, way="high" if value > symbol.right else "low")
        value *= self._page.ratio(statement, self._mended(statement))
        said = [lead, self._faults(statement, symbol, value).found() or symbol.advice]
        own = (
            self._all[i] for i in self._page.ancestors(statement) if self._marks[i].status == "own"
        )
        if unseen := {each.line + 1 for each in own if not each.agrees} - {statement.line + 1}:
            *first, last = map(str, sorted(unseen))
            said.append(
                say("or earlier", lines=" or ".join(filter(None, [", ".join(first), last])))
            )
        if len(symbol.name) == 1 and not symbol.is_part and statement is self._all[-1]:
            said.append(say("or other meaning", symbol=symbol.shown))
        return Mark("wrong", " ".join(filter(None, said)))

    def _mended(self, statement: Statement) -> dict[int, float]:
        """The factors that would put right the wrong lines on which it rests."""
        marked = (place for place in self._page.ancestors(statement) if place < len(self._marks))
        wrong = (place for place in marked if self._marks[place].status in ("wrong", "follows"))
        return {place: _mending(self._all[place], self._all[place].symbol) for place in wrong}

    def _source(self, statement: Statement, symbol: Symbol, value: float) -> int | None:
        """The wrong line from which this follows: by the student's own formula, or else by ours."""
        if mended := self._mended(statement):
            value_then = value * self._page.ratio(statement, mended)
            if math.isnan(value_then) or symbol.low <= value_then <= symbol.high:
                return min(mended)
        behind, own, places = self._calculation.working.sources(symbol.name), {}, []
        for place, (each, mark) in enumerate(zip(self._all, self._marks, strict=False)):
            if each is statement:
                break
            if mark.status in ("wrong", "follows") and each.symbol and each.symbol.name in behind:
                own[each.symbol.name] = self._calculation.values[each.symbol.name] / _mending(
                    each, each.symbol
                )
                places.append(place)
        carried = self._calculation.run(own=own)[symbol.name] * symbol.to_si
        near = (symbol.high - symbol.right) * abs(carried / (symbol.right or 1.0))
        return places[0] if places and abs(value - carried) <= near else None

    def _false_equation(self, statement: Statement, symbol: Symbol, reading: Reading) -> int | None:
        """The first equation that this wrong value solves, and that the true one does not."""
        unit = statement.readings[0].measure and reading.measure  # a bare number stays bare
        values = [
            Leaf(reading.figure * factor, unit, FIXED)
            for factor in (1, _mending(statement, symbol))
        ]
        for place, earlier in enumerate(self._all[: self._all.index(statement)]):
            sides = (
                [earlier.name, *earlier.sides]
                if earlier.name and earlier.failure
                else earlier.sides
            )
            if (
                not statement.name
                or len(sides) < 2
                or (earlier.name and not earlier.failure)
                or self._mended(statement)
            ):
                continue
            own, true = (
                self._page.gaps(sides, {**statement.known, key(statement.name): each})
                for each in values
            )
            if any(a < rules.SAME_QUANTITY for a in own) and all(
                b > 2 * rules.SAME_QUANTITY for b in true
            ):
                return place
        return None

    def _culprit(
        self, statement: Statement, symbol: Symbol, value: float
    ) -> tuple[int, Symbol] | None:
        """An earlier line, and what it was meant to be, such that its true value mends this one."""
        if self._source(statement, symbol, value) is not None:
            return None
        mended, seen = self._mended(statement), [each.agrees for each in self._all]
        behind = self._calculation.working.sources(symbol.name) | self._calculation.givens(
            symbol.name
        )
        symbols = [s for s in reversed(self._symbols) if s.name in behind and s not in seen]
        for place in self._page.ancestors(statement):
            earlier = self._all[place]
            for meant in symbols if place not in mended and not earlier.is_right else ():
                changed = {**mended, place: _mending(earlier, meant)}
                off = abs(value * self._page.ratio(statement, changed) - symbol.right)
                fits = off <= symbol.near and not self._spoils(place, meant)
                if fits and self._may_be(earlier, meant):
                    return place, meant
        return None

    def _spoils(self, place: int, symbol: Symbol) -> bool:
        """Whether a later true value would be lost, if this line had that symbol's value."""
        changed = {place: _mending(self._all[place], symbol)}
        return any(
            not abs(self._page.ratio(each, changed) - 1) * abs(true.right) <= true.near
            for each in self._all[place + 1 :]
            if (true := each.agrees) and true.step and each.symbol in (true, None)
            if place in self._page.ancestors(each)
        )

    def _may_be(self, statement: Statement, symbol: Symbol) -> bool:
        """Whether a line is meant as this symbol, and is not a right part of it or something else."""
        reading = closest(statement.readings, symbol)
        if not reading or statement.symbol == symbol:
            return bool(reading)
        if not symbol.step:
            # A given that was badly converted, or copied with another unit.
            number, *factors = [leaf.figure for leaf in statement.links] or [math.nan]
            copied = math.isclose(number, symbol.leaf.figure) or statement.sources == [symbol.name]
            changed = not is_near(reading._replace(figure=-reading.figure), symbol)
            return copied and changed and not (statement.agrees or set(factors) & {*PLAIN_NUMBERS})
        like, faults = (
            likeness(statement.name, symbol),
            self._faults(statement, symbol, in_si(reading)),
        )
        first = next((each for each in self._all if each.agrees == statement.agrees), statement)
        if statement.agrees and statement.agrees.step and first is statement:
            return False
        if like == ALIKE:
            return True
        # A line that only repeats a value has left out what should have been done to it.
        repeats = like and statement.agrees
        return bool(
            repeats
            or (not statement.agrees and (like or faults.matches) and not faults.is_omission)
        )

    def _kind(self, dims: Dims) -> str:
        nouns = (noun for unit, noun in self._page.sheet.kinds if unit.dims == dims)
        return next(nouns, say("other kind"))


def _mending(statement: Statement, symbol: Symbol | None) -> float:
    """The factor that makes a line this symbol's true value, or NaN if none does."""
    reading = closest(statement.readings, symbol) if symbol else None
    return (
        symbol.right / in_si(reading)
        if symbol and reading and reading.figure and symbol.right
        else math.nan
    )
