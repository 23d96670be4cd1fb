"""What is wrong with a line. Its formula is at hand, so each given can be changed a little."""

import math
from collections.abc import Iterator
from functools import cached_property
from itertools import product

from pumplab.practice import rules
from pumplab.practice.checking.candidates import AUTHORED
from pumplab.practice.checking.causes import Entry, Match, Matcher
from pumplab.practice.checking.judging import rounded_by
from pumplab.practice.checking.sentences import say
from pumplab.practice.own_working.comparing import (
    as_symbol,
    in_si,
)
from pumplab.practice.own_working.page import Page, Statement
from pumplab.practice.own_working.parsing import Source, leaves
from pumplab.practice.own_working.reckoning import PLAIN_NUMBERS, is_conversion
from pumplab.practice.own_working.sheet import Symbol
from pumplab.practice.stating.calculation import Calculation
from pumplab.units import figures

NUDGE, NOISE = 1.001, 1e-9


class Faults:
    """For a ``statement`` that should be ``symbol``, and comes to ``value`` in SI."""

    def __init__(
        self,
        page: Page,
        calculation: Calculation,
        matcher: Matcher,
        statement: Statement,
        symbol: Symbol,
        value: float,
    ) -> None:
        self._page, self._calculation, self._matcher = page, calculation, matcher
        self._statement, self._symbol, self._value = statement, symbol, value
        self._behind = [page.statements[place] for place in page.ancestors(statement)]

    def praise(self) -> str:
        """The words for a line that passes."""
        name, entries = self._symbol.name, self._entries(right=True)
        if self._symbol.step and (match := self._matcher.nearer(name, entries)):
            cause = match.candidate.cause
            return f"{say('close line')} {say('nearer', words=cause.words)} {cause.advice}".strip()
        return say("right line", what=self._symbol.what)

    def found(self) -> str:
        """The words for what is wrong, if anything can be told."""
        symbol = self._symbol
        if any(
            symbol.low <= in_si(each) <= symbol.high
            for each in as_symbol(self._statement.other, symbol)
        ):
            return say("arithmetic")
        miscopied = self.miscopied()
        said = [miscopied[1]] if miscopied else [*self._facts()][:1]
        if self.matches and (self.is_known or not said):
            cause = self.matches[0].candidate.cause
            said += [say("cause", words=cause.words), cause.advice]
        return " ".join(filter(None, said))

    @cached_property
    def matches(self) -> list[Match]:
        """The slips that would give this value, but none that the student's own lines disprove."""
        entries, (used, doubtful, _) = self._entries(right=False), self._sources
        return [
            match
            for match in self._matcher.matches(self._symbol.name, entries)
            if all(self._matcher.fits(match, s, e) for s, e in entries.items() if e.right)
            and not (used - doubtful).intersection(match.candidate.cause.left_out)
        ]

    @property
    def is_known(self) -> bool:
        """Whether it is one of the wrong ideas that the author foresaw."""
        return bool(self.matches) and self.matches[0].candidate.rank == AUTHORED

    @property
    def is_reversed(self) -> bool:
        """Whether a given has its effect in the wrong direction."""
        return any(self._reversed())

    @property
    def uses_all(self) -> bool:
        """Whether it rests on each given that matters."""
        used, doubtful, _ = self._sources
        return all(given.name in used | doubtful | {"g"} for given, _ in self._effects)

    @property
    def is_omission(self) -> bool:
        """Whether it only lacks something, as a sum does that is not yet finished."""
        return self.matches[0].candidate.cause.is_omission if self.matches else bool(self._unused())

    def _entries(self, right: bool) -> dict[str, Entry]:
        """This value and the right ones behind it, as the checker of answers takes them."""

        def entry(statement: Statement, step: Symbol, si: float, right: bool) -> Entry:
            figure, size = (
                statement.reading.figure if statement.reading else si,
                abs(si) / step.to_si,
            )
            fine, coarse = (
                rounded_by(figure, n) for n in (rules.FINE_FIGURES, rules.COARSE_FIGURES)
            )
            return Entry(si / step.to_si, right, size * fine, size * min(coarse, rules.COARSE_MOST))

        steps = [(each, each.agrees) for each in self._behind if each.agrees and each.agrees.step]
        found = {step.name: entry(each, step, step.right, True) for each, step in steps}
        return found | {self._symbol.name: entry(self._statement, self._symbol, self._value, right)}

    def _facts(self) -> Iterator[str]:
        """Givens that were never used, and then those whose effect is in the wrong direction.

        Beside a known cause, only what is plain to see in the line itself is worth saying.
        """
        statement = self._statement
        if not statement.formula or not (
            statement.sources or len([*leaves(statement.formula.tree)]) > 1
        ):
            return
        unused = [given.named for given in self._unused()]
        if unused and (len(unused) == 1 or not self.is_known):
            yield say("never used", givens=" or ".join(unused[: rules.MOST_CAUSES]))
        for given in self._reversed():
            yield say("wrong direction", given=given.named)

    def _reversed(self) -> Iterator[Symbol]:
        for given, effect in self._effects:
            own = self._value * (self._page.ratio(self._statement, {given.name: NUDGE}) - 1)
            plain = given.name in self._statement.sources or not self.is_known
            seen = given.name not in self._sources[1] and abs(own) > NOISE * abs(self._value)
            if plain and seen and own * effect < 0 and given.name != "g":
                yield given

    def miscopied(self) -> tuple[Statement, str] | None:
        """The first line in which a typed number stands where an unused given belongs, and the words."""
        page, symbol = self._page, self._symbol
        unused = [given for given, _ in self._effects if given.name not in self._sources[0]]
        lines = [each for each in self._behind if not each.agrees]
        for each in lines + [self._statement] * (len(self._statement.links) > 1):
            typed = (
                leaf for leaf, links in each.links.items() if leaf.source is None and not links
            )
            for leaf, given in product((s for s in typed if s.figure not in PLAIN_NUMBERS), unused):
                for factor in (a / leaf.figure for a in page.figures(given.leaf, leaf.measure)):
                    mended = self._value * page.ratio(self._statement, {leaf: factor})
                    in_other_unit = figures(abs(factor)).strip("0.,") == "1"
                    if abs(mended - symbol.right) <= symbol.near / 2 and not in_other_unit:
                        number = figures(leaf.figure, 6)
                        return each, say("stands for", number=number, given=given.named)
        return None

    @cached_property
    def _sources(self) -> tuple[set[Source], set[Source], bool]:
        """What was used, what a typed number may stand for, and whether every number is explained."""
        used, doubtful, explained = set[Source](), set[Source](), True
        steps = [s for s in self._page.sheet.symbols.values() if s.step]
        for each in (self._statement, *self._behind):
            true = each.agrees if each is not self._statement else None
            used |= self._calculation.givens(true.name) if true and true.step else set()
            for leaf, links in each.links.items():
                used.update(links)
                if leaf.source is not None:
                    continue
                plain = not leaf.measure and (leaf.figure in PLAIN_NUMBERS or is_conversion(leaf))
                doubtful.update(links if plain or len(links) > 1 else ())
                for step in steps if not (links or plain) else ():
                    explained &= true is not None
                    if self._page.is_copy(leaf, step.leaf):
                        doubtful |= self._calculation.givens(step.name)
        return used, doubtful, explained

    def _true(self, given: Symbol, value: float) -> float:
        """The step's true value if this given had another."""
        values = self._calculation.with_given(given.name, value / given.to_si)
        return values[self._symbol.name] * self._symbol.to_si

    @cached_property
    def _effects(self) -> list[tuple[Symbol, float]]:
        """How far the true value moves when each given grows a little, if it moves at all."""
        givens, right = (
            (s for s in self._page.sheet.symbols.values() if not s.step),
            self._symbol.right,
        )
        effects = ((s, self._true(s, s.right * NUDGE) - right) for s in givens)
        return [(s, effect) for s, effect in effects if abs(effect) > NOISE * abs(right)]

    def _unused(self) -> list[Symbol]:
        """Where a typed number may hide a given, it is blamed only if that explains the value."""
        used, doubtful, explained = self._sources
        unused = [s for s, _ in self._effects if s.name not in used | doubtful]
        blamed = [s for s in unused if self._explains(s)]
        return blamed or [s for s in unused if explained and s.name != "g"]

    def _explains(self, given: Symbol) -> bool:
        """Whether putting this given back, as a term or as a factor, would mend the line."""
        share = self._symbol.near / (abs(self._symbol.right) or 1.0)
        without = (self._true(given, value) for value in (0.0, 1.0, given.measure.factor))
        return any(math.isclose(value, self._value, rel_tol=share) for value in without)
