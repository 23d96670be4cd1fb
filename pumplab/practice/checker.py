"""The feedback on a worked exercise: each value's verdict, and what to look at next."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cache, cached_property
from typing import Any

from pumplab.practice import typeset
from pumplab.practice.calculation import Calculation
from pumplab.practice.causes import AUTHORED, PAIR, Candidate, Entry, Match, Matcher
from pumplab.practice.conversions import Plan
from pumplab.practice.formulas import symbols
from pumplab.practice.judging import Reading, Verdict, caution, gap, general_slip, praise, read
from pumplab.practice.locating import Search, carried_from
from pumplab.practice.measures import Unit, coherent, unit
from pumplab.practice.problems import Part
from pumplab.practice.results import Result
from pumplab.practice.sentences import say
from pumplab.practice.steps import CONSTANTS, Step
from pumplab.units import quantity, shown_unit
from pumplab.units.arguments import measures
from pumplab.units.kinds import KINDS

_MARKED_KINDS = {"g": "gauge_pressure", "e": "gauge_pressure", "a": "absolute_pressure"}


@cache
def _kind(written: Unit, what: str) -> str:
    """The kind of quantity that a step is, or none for an odd one such as m⁵."""
    if written.text != written.bare:
        return _MARKED_KINDS.get(written.text[-1], "absolute_pressure")
    if written.like(""):
        return "fraction" if written.text else "number"
    if written.like("m") and re.search("head|loss|NPSH|friction|margin", what):
        return "head"
    one = quantity(1, written.text)
    fitting = [kind for kind in KINDS if kind != "resistance" and measures(one, kind)]
    return "torque" if "torque" in what and "torque" in fitting else next(iter(fitting), "")


def _entry(reading: Reading, step: Step, right: bool) -> Entry:
    value = reading.value / step.unit.to_si
    fine, coarse = (abs(value) * reading.rounding(least) for least in (3, 2))
    return Entry(value, right, fine * 1.001, min(coarse, 0.012 * abs(value)))


def _own(what: str) -> str:
    return what.removeprefix("the ")


class Checker:
    """``asked`` says how each step is judged: a part as its author set it, any other within 2 %.

    The exported site's checker.js follows this class, and gets what its public methods give as data.
    """

    def __init__(
        self,
        calculation: Calculation,
        parts: Mapping[str, Part],
        plans: Mapping[str, Plan],
        candidates: Sequence[Candidate],
    ) -> None:
        self._calculation, self._parts = calculation, parts
        self._plans, self._candidates = plans, candidates
        self._steps, self._right = calculation.steps, calculation.values
        self.asked = {s.name: parts.get(s.name) or self._part(s) for s in self._steps.values()}
        self.bands = {
            symbol: self.asked[step.name].band(self._in_si(symbol)) / step.unit.to_si
            for symbol, step in self._steps.items()
        }

    def _part(self, step: Step) -> Part:
        fair = self._calculation.reading(step.symbol) + 4 * self._calculation.rounding(step.symbol)
        return Part(step.what, _kind(step.unit, step.what), step.unit.text, fair * step.unit.to_si)

    def _in_si(self, symbol: str) -> float:
        return self._right[symbol] * self._steps[symbol].unit.to_si

    @cached_property
    def matcher(self) -> Matcher:
        return Matcher(self._calculation, self._candidates, self.bands)

    def result(self, answers: Mapping[str, Any], prompt: str) -> Result:
        verdicts: dict[str, Verdict] = {}
        readings: dict[str, Reading] = {}
        entries: dict[str, Entry] = {}
        for symbol, step in self._steps.items():
            part, right = self.asked[step.name], self._in_si(symbol)
            reading = read(answers.get(step.name), part, right)
            if isinstance(reading, Verdict):
                verdicts[symbol] = reading
            else:
                readings[symbol], verdicts[symbol] = reading, praise(reading, part, right)
                entries[symbol] = _entry(reading, step, part.accepts(reading.value, right))

        for symbol in (s for s, entry in entries.items() if entry.right):
            if match := self.matcher.nearer(symbol, entries):
                cause, part = match.candidate.cause, self.asked[self._steps[symbol].name]
                words = f"{say('nearer', words=cause.words)} {cause.advice}"
                verdicts[symbol] = caution(readings[symbol], part, self._in_si(symbol), words)

        wrong = [s for s, entry in entries.items() if not entry.right]
        source = {s: carried_from(self._calculation, s, entries, self.bands[s]) for s in wrong}
        matches = {s: [] if source[s] else self.matcher.matches(s, entries) for s in wrong}
        for i, symbol in enumerate(wrong):
            source[symbol] = source[symbol] or self._same_slip(symbol, wrong[:i], matches, entries)

        first = next((s for s, v in verdicts.items() if s in wrong or v.status == "wrong"), None)
        first_wrong, ask, short = first, None, False
        if first in wrong:
            while earlier := carried_from(self._calculation, first, entries, self.bands[first]):
                first = earlier  # close enough in itself, but the later value magnifies its error
            search = Search(self._calculation, first, entries)
            asked = sum(self._steps[s].name not in self._parts for s in entries)
            # A least value that is only rounded down needs no search.
            short = (
                first in wrong
                and abs(entries[first].value - self._right[first]) <= self.bands[first]
            )
            if search.suspects - {first} and not short:
                ask = search.question(matches.get(first, []), asked)
            first_wrong = None if ask else first
        for symbol in wrong:
            if earlier := source[symbol]:
                found = self._following(symbol, earlier, entries)
            else:
                found = self._diagnosis(symbol, readings[symbol], matches[symbol], ask)
            verdicts[symbol] = replace(found, read_as=readings[symbol].read_as)

        told = len(verdicts[first].slips) if first else 0
        advice = self.question(ask, told) if ask else ""
        if first_wrong in entries and not short and (not told or len(entries) > len(self._parts)):
            advice = self.place(first_wrong, entries[first_wrong].right, told)
        names = {symbol: step.name for symbol, step in self._steps.items()}
        shown = {
            names[s]: v
            for s, v in verdicts.items()
            if v.status != "blank" or names[s] in self._parts
        }
        return Result(
            shown,
            prompt,
            first_wrong=names.get(first_wrong or ""),
            ask=names.get(ask or ""),
            advice=advice,
        )

    def _same_slip(
        self,
        symbol: str,
        earlier: Sequence[str],
        matches: Mapping[str, Sequence[Match]],
        entries: Mapping[str, Entry],
    ) -> str | None:
        """An earlier wrong value whose slip, carried through lines not given, gives this one too."""
        for other in earlier:
            for match in matches[other]:
                if abs(entries[symbol].value - match.values[symbol]) <= self.bands[symbol] * min(
                    1.0, abs(match.values[symbol] / (self._right[symbol] or 1.0))
                ) or self.matcher.fits(match, symbol, entries[symbol]):
                    return other
        return None

    def _following(self, symbol: str, source: str, entries: Mapping[str, Entry]) -> Verdict:
        this, that = _own(self._steps[symbol].what), _own(self._steps[source].what)
        message = say("magnified" if entries[source].right else "follows", this=this, that=that)
        return Verdict("wrong", message, follows=True)

    def _diagnosis(
        self, symbol: str, reading: Reading, matches: Sequence[Match], ask: str | None
    ) -> Verdict:
        part, right = self.asked[self._steps[symbol].name], self._in_si(symbol)
        rank = matches[0].candidate.rank if matches else PAIR
        general = general_slip(reading, right, part.band(right))
        # What is plain from the figures themselves comes before a guess at the working.
        plain = self._wrong_unit(symbol, reading) or (general if reading.comma else None)
        if found := (plain if rank != AUTHORED else None) or (general if rank == PAIR else None):
            return Verdict("wrong", found[1], slip=found[0], slips=found[:1])
        if not matches:
            return Verdict("wrong", self._unexplained(symbol, reading.value - right))
        sentences = [self._lead(symbol, matches[0], ask)]
        for match in matches:
            cause, lines = match.candidate.cause, list(match.candidate.formulas)
            words = cause.words
            if (
                match.candidate.rank not in (AUTHORED, PAIR)
                and len(lines) == 1
                and lines != [symbol]
            ):
                what = self._steps[lines[0]].what
                words = words if what in words else say("in line", words=words, what=what)
            opening = "cause" if match is matches[0] else "other cause"
            sentences += [say(opening, words=words), cause.advice]
        names = tuple(match.candidate.cause.name for match in matches)
        return Verdict("wrong", " ".join(filter(None, sentences)), slip=names[0], slips=names)

    def usual_units(self, symbol: str) -> list[Unit]:
        """The units in which a student may have worked a step out."""
        shown = self._steps[symbol].unit
        kind = self.asked[self._steps[symbol].name].kind
        usual = [unit(shown_unit(kind, system=s).symbol) for s in ("SI", "US")] if kind else []
        return [shown, coherent(shown, self._calculation.system), *usual]

    def _wrong_unit(self, symbol: str, reading: Reading) -> tuple[str, str] | None:
        """The right number beside a unit of the other system. A wrong prefix is a power of ten."""
        shown = self._steps[symbol].unit
        right, typed = self._right[symbol], reading.value / shown.to_si
        for other in self.usual_units(symbol):
            meant = reading.number * other.factor * other.to_si / shown.to_si
            tens = math.log10(abs(typed / meant)) if meant else 0.0
            near = min(self.bands[symbol], 0.006 * abs(right) + self._calculation.reading(symbol))
            if abs(meant - right) <= near and abs(tens - round(tens)) > 0.01:
                return "wrong unit", say("wrong unit", unit=other.text)
        return None

    def _lead(self, symbol: str, match: Match, ask: str | None) -> str:
        """The size of the error, if it is a term that the student can know and gives nothing away."""
        step, size = self._steps[symbol], match.values[symbol] - self._right[symbol]
        term, secrets = match.candidate.cause.term, [symbol, *filter(None, [ask])]
        if (
            term
            and not self._calculation.units[term].like("")
            and isinstance(step.formula, tuple)
            and step.formula[0] in "+-"
            and not any(math.isclose(abs(size), abs(self._right[s]), rel_tol=0.02) for s in secrets)
        ):
            return gap(size * step.unit.to_si, self.asked[step.name])
        return say("off", way="high" if size > 0 else "low")

    def _unexplained(self, symbol: str, error: float) -> str:
        way, step = "high" if error > 0 else "low", self._steps[symbol]
        size = abs(error) / step.unit.to_si
        if size <= self.bands[symbol]:
            return say("rounded down")
        if size > 3 * self.bands[symbol] or not self._calculation.rounding(symbol) + len(
            step.chart
        ):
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
            (3 * calculation.reading(symbol), f"Read {charts} from the chart again."),
            (
                3 * self.bands[symbol] if rounds else 0.0,
                "If you stopped after one round, repeat it until the value stops changing.",
            ),
            (
                12 * calculation.rounding(symbol),
                "Rounding may be the cause: keep four figures in every line.",
            ),
        ]
        return [(most, words) for most, words in cares if most]

    def question(self, ask: str, causes: int) -> str:
        """The words that ask for a step, after so many causes were told."""
        opening = {0: "What", 1: "If that is not the cause: what"}.get(
            causes, "To tell which: what"
        )
        return f"{opening} did you get for {self._steps[ask].what}?"

    def place(self, symbol: str, close: bool, causes: int) -> str:
        """Where the slip is, and what that line should be. It gives no value."""
        step, what = self._steps[symbol], self._calculation.working.what
        if close:
            again = "Read" if step.chart else "Work out"
            return f"{again} {step.what} again, and keep more figures of it."
        place = f"The first slip is in the line for {step.what}."
        if causes or step.by_hand:
            return place + (" Read it from the chart again." if step.chart and not causes else "")
        meanings = [
            f"{typeset.marked_up(s)} is {what[s]}"
            for s in symbols(step.formula)
            if s.isidentifier() and s not in CONSTANTS
        ]
        line = f"{typeset.marked_up(symbol)} = {typeset.as_text(step.formula)}"
        line += f", where {'; '.join(meanings)}" if meanings else ""
        return f"{place} It should be {line}. Check the units too."
