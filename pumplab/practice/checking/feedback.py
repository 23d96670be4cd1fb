"""The words for what the checker has decided.

The site's feedback.js follows the verdicts, and gets what the other public methods give as data.
"""

import math
from collections.abc import Mapping, Sequence

from pumplab.practice import rules
from pumplab.practice.checking.asking import Asked
from pumplab.practice.checking.candidates import AUTHORED, GENERATED, PAIR
from pumplab.practice.checking.causes import Match
from pumplab.practice.checking.judging import (
    Reading,
    Verdict,
    caution,
    gap,
    general_slip,
    praise,
    written,
)
from pumplab.practice.checking.sentences import say
from pumplab.practice.stating import typeset
from pumplab.practice.stating.calculation import Calculation
from pumplab.practice.stating.formulas import symbols
from pumplab.practice.stating.measures import Unit, coherent, unit
from pumplab.practice.stating.steps import CONSTANTS
from pumplab.units import shown_unit


class Feedback:
    def __init__(self, calculation: Calculation, asked: Mapping[str, Asked]) -> None:
        self._calculation, self._asked, self._steps = calculation, asked, calculation.steps

    def passing(self, symbol: str, reading: Reading, nearer: Match | None) -> Verdict:
        """On a value that is close enough, though it may be ``nearer`` to a slip."""
        asked = self._asked[symbol]
        if not nearer:
            return praise(reading, asked.part, asked.si)
        cause = nearer.candidate.cause
        words = f"{say('nearer', words=cause.words)} {cause.advice}"
        return caution(reading, asked.part, asked.si, words)

    def otherwise(self, symbol: str, reading: Reading) -> Verdict:
        """On a step that has the other sign or datum, and was used rightly."""
        asked = self._asked[symbol]
        return Verdict(
            "right", say("otherwise", exact=written(asked.si, asked.part)), reading.read_as
        )

    def following(self, symbol: str, reading: Reading, source: str, close: bool) -> Verdict:
        """On a value that is right for an earlier one, which may itself be ``close`` enough."""
        this, that = (self._steps[s].what.removeprefix("the ") for s in (symbol, source))
        message = say("magnified" if close else "follows", this=this, that=that)
        return Verdict("wrong", message, reading.read_as, follows=True)

    def diagnosis(
        self, symbol: str, reading: Reading, matches: Sequence[Match], ask: str | None
    ) -> Verdict:
        """On a wrong value, with the slips that would give it."""
        asked = self._asked[symbol]
        rank = matches[0].candidate.rank if matches else PAIR
        general = general_slip(reading, asked.si, asked.part.band(asked.si))
        # What is plain from the figures themselves comes before a guess at the working.
        plain = self._wrong_unit(symbol, reading) or (general if reading.comma else None)
        if found := (plain if rank != AUTHORED else None) or (general if rank == PAIR else None):
            return Verdict("wrong", found[1], reading.read_as, found[0], slips=found[:1])
        if not matches:
            return Verdict("wrong", self._unexplained(symbol, reading), reading.read_as)
        sentences = [self._lead(symbol, matches[0], ask)]
        for match in matches:
            opening = "cause" if match is matches[0] else "other cause"
            sentences += [
                say(opening, words=self._words(symbol, match)),
                match.candidate.cause.advice,
            ]
        names = tuple(match.candidate.cause.name for match in matches)
        message = " ".join(filter(None, sentences))
        return Verdict("wrong", message, reading.read_as, names[0], slips=names)

    def _words(self, symbol: str, match: Match) -> str:
        """A slip's words, with its line if those do not say that it is an earlier one."""
        words, (line, *more) = match.candidate.cause.words, match.candidate.formulas
        what = self._steps[line].what
        if match.candidate.rank != GENERATED or more or line == symbol or what in words:
            return words
        return say("in line", words=words, what=what)

    def usual_units(self, symbol: str) -> list[Unit]:
        """The units in which a student may have worked a step out."""
        shown, kind = self._steps[symbol].unit, self._asked[symbol].part.kind
        usual = [unit(shown_unit(kind, system=s).symbol) for s in ("SI", "US")] if kind else []
        return [shown, coherent(shown, self._calculation.system), *usual]

    def _wrong_unit(self, symbol: str, reading: Reading) -> tuple[str, str] | None:
        """The right number beside a unit of the other system. A wrong prefix is a power of ten."""
        asked, to_si = self._asked[symbol], self._steps[symbol].unit.to_si
        fair = rules.WRONG_UNIT * abs(asked.right) + self._calculation.reading(symbol)
        for other in self.usual_units(symbol):
            meant = reading.number * other.factor * other.to_si / to_si
            tens = math.log10(abs(reading.value / to_si / meant)) if meant else 0.0
            prefix = abs(tens - round(tens)) <= rules.WHOLE_POWER
            if abs(meant - asked.right) <= min(asked.band, fair) and not prefix:
                return "wrong unit", say("wrong unit", unit=other.text)
        return None

    def _lead(self, symbol: str, match: Match, ask: str | None) -> str:
        """The size of the error, if it is a term that the student can know and gives nothing away."""
        asked, term = self._asked[symbol], match.candidate.cause.term
        size, formula = match.values[symbol] - asked.right, asked.step.formula
        hidden = (abs(self._asked[s].right) for s in filter(None, [symbol, ask]))
        if (
            term
            and not self._calculation.units[term].like("")
            and isinstance(formula, tuple)
            and formula[0] in "+-"
            and not any(math.isclose(abs(size), x, rel_tol=rules.GIVES_AWAY) for x in hidden)
        ):
            return gap(size * asked.step.unit.to_si, asked.part)
        return say("off", way="high" if size > 0 else "low")

    def _unexplained(self, symbol: str, reading: Reading) -> str:
        asked, step = self._asked[symbol], self._steps[symbol]
        way = "high" if reading.value > asked.si else "low"
        size = abs(reading.value - asked.si) / step.unit.to_si
        if size <= asked.band:
            return say("rounded down")
        inexact = self._calculation.rounding(symbol) or step.chart
        if size > rules.NEAR_MISS * asked.band or not inexact:
            return say("off", way=way)
        care = next((words for most, words in self.cares(symbol) if size <= most), "")
        return f"{say('close', way=way)} {care}".strip()

    def cares(self, symbol: str) -> list[tuple[float, str]]:
        """What would bring a near miss closer, each with the largest error that it explains."""
        calculation = self._calculation
        behind = [s for s in self._steps.values() if calculation.effect[s.symbol][symbol]]
        charts = " and ".join(step.what for step in behind if step.chart)
        rounds = any(step.rounds and step.by_hand and not step.chart for step in behind)
        cares = [
            (
                rules.REREAD_CHART * calculation.reading(symbol),
                f"Read {charts} from the chart again.",
            ),
            (
                rules.NEAR_MISS * self._asked[symbol].band if rounds else 0.0,
                "If you stopped after one round, repeat it until the value stops changing.",
            ),
            (
                rules.KEEP_FIGURES * calculation.rounding(symbol),
                "Rounding may be the cause: keep four figures in every line.",
            ),
        ]
        return [(most, words) for most, words in cares if most]

    def called(self, symbol: str) -> str:
        """A step's symbol, or its formula if the solution does not write it."""
        return typeset.as_text(self._calculation.working.written(symbol))

    def question(self, ask: str, causes: int) -> str:
        """The words that ask for a step, after so many causes were told."""
        opening = {0: "What", 1: "If that is not the cause: what"}.get(
            causes, "To tell which: what"
        )
        asked = self._asked[ask]
        symbol = "" if ask in asked.part.ask.split() else f" ({self.called(ask)})"
        words = f"{opening} did you get for {asked.part.ask}{symbol}?"
        return f"{words} {asked.convention * ('absolute' not in asked.part.ask)}".strip()

    def among(self, suspects: Sequence[str], causes: int) -> str:
        """Where the slip may be, when the student has no value that would tell. The last is wrong."""
        names = [self._steps[symbol].what for symbol in suspects]
        few = len(names) <= rules.MOST_CAUSES
        lines = (
            say("one of", lines=" or ".join(names)) if few else say("on the way", what=names[-1])
        )
        place = say("if not, among" if causes else "among", lines=lines)
        return " ".join(
            filter(None, [place, "" if causes else self.should_be(suspects[-1]), say("other ways")])
        )

    def place(self, symbol: str, close: bool, causes: int) -> str:
        """Where the slip is, and what that line should be. It gives no value."""
        step = self._steps[symbol]
        if close:
            again = "Read" if step.chart else "Work out"
            return f"{again} {step.what} again, and keep more figures of it."
        place = f"The first mistake is in the line for {step.what}."
        return place if causes else f"{place} {self.should_be(symbol)}".strip()

    def should_be(self, symbol: str) -> str:
        """A line's formula, for a student whose mistake in it has no known cause."""
        step, what = self._steps[symbol], self._calculation.working.what
        if step.by_hand:
            return "Read it from the chart again." if step.chart else ""
        formula = self._calculation.working.written(step.formula)
        meanings = [
            f"{typeset.marked_up(s)} is {what[s]}"
            for s in symbols(formula)
            if s.isidentifier() and s not in CONSTANTS
        ]
        line = f"{typeset.marked_up(symbol)} = " * (not step.is_unwritten) + typeset.as_text(
            formula
        )
        line += f", where {'; '.join(meanings)}" if meanings else ""
        return f"The formula is {line}. Check the units too."
