"""Which slip, or pair of slips, would give a wrong value.

One number cannot prove its cause. So a slip is told only if it makes that number much likelier than
a guess would: a usual slip may be off by all that rounding on paper allows, and a rare one must
match closely. The exported site's causes.js follows ``Matcher``.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from statistics import fmean

from pumplab.practice import rules
from pumplab.practice.checking.candidates import AUTHORED, GENERATED, Candidate
from pumplab.practice.checking.judging import is_nearer
from pumplab.practice.stating.calculation import Calculation


@dataclass(frozen=True)
class Entry:
    """A value that a student gave, and by how much it may have been rounded.

    ``fine`` assumes three figures or more; ``coarse`` allows two, if only two were typed.
    """

    value: float
    right: bool
    fine: float
    coarse: float


@dataclass(frozen=True)
class Match:
    """A candidate and the values to which it leads."""

    candidate: Candidate
    values: Mapping[str, float]


def _third_figure(number: float) -> float:
    """The typical share by which a number is off when it is written to three figures."""
    lead = float(f"{abs(number):.6e}".partition("e")[0]) if math.isfinite(number) else 0.0
    return 0.01 / math.sqrt(12) / lead if lead else 0.0


def _guesses(ratio: float) -> float:
    """Of guesses, the share for each share of width, at this ratio to the right value.

    Near it, half are taken to be spread evenly, and half by their logarithm.
    """
    low, high = rules.RANDOM_RATIOS
    if not low < ratio < high:
        return rules.FAR_GUESSES
    return (1 / math.log(high / low) + ratio / (high - low)) / 2


class Matcher:
    """The candidates, worked out for one set of numbers. ``bands`` say what counts as right."""

    def __init__(
        self, calculation: Calculation, found: Sequence[Candidate], bands: Mapping[str, float]
    ) -> None:
        self._calculation, self._right, self._bands = calculation, calculation.values, bands
        self._all = [Match(each, calculation.run(each.formulas)) for each in found]

    def spreads(self, match: Match, symbol: str) -> tuple[float, float]:
        """How far from its exact value this slip typically lands: with care, and on paper."""
        calculation, size = self._calculation, abs(match.values[symbol])
        rounding = math.hypot(
            *(
                calculation.effect[s][symbol] * _third_figure(match.values[s] / step.unit.factor)
                for s, step in calculation.steps.items()
                if s != symbol and calculation.effect[s][symbol]
            )
        )
        # A dropped term leaves the doubt in the others as it was. A wrong factor scales it.
        scale = 1.0 if match.candidate.cause.term else size / (abs(self._right[symbol]) or 1.0)
        rounding, chart = (
            sorted([doubt, doubt * scale, rules.SCALED_DOUBT * size])[1]
            for doubt in (rounding, rules.CHART_SPREAD * calculation.reading(symbol))
        )
        careful = math.hypot(rules.CAREFUL_SPREAD * size, chart)
        paper = rules.PAPER_SPREAD * calculation.steepness[symbol] * size
        return careful, math.hypot(paper, chart, rounding)

    def fits(self, match: Match, symbol: str, entry: Entry) -> bool:
        """Whether a student who made this slip could have this value."""
        off = abs(entry.value - match.values[symbol]) - entry.coarse
        return off <= rules.MOST_SPREADS * self.spreads(match, symbol)[1]

    def carries(self, match: Match, symbol: str, entry: Entry) -> bool:
        """Whether a slip that explains an earlier value, carried on, gives this one too."""
        scale = min(1.0, abs(match.values[symbol] / (self._right[symbol] or 1.0)))
        near = abs(entry.value - match.values[symbol]) <= self._bands[symbol] * scale
        return near or self.fits(match, symbol, entry)

    def _odds(self, match: Match, symbol: str, entry: Entry) -> float:
        """How much likelier this slip makes the value than a guess does; 0 if that is too little."""
        candidate, value = match.candidate, match.values[symbol]
        widths = [entry.fine, entry.coarse] if candidate.rank == AUTHORED else [entry.fine]
        offs = [max(abs(entry.value - value) - width, 0.0) for width in widths]
        spreads = self.spreads(match, symbol)
        if not spreads[0]:  # It gives exactly zero.
            return 0.0 if offs[-1] else candidate.weight * rules.LEAST_ODDS
        # Each bell is flat on top, across all that rounds to the typed number.
        height = fmean(
            math.exp(-(off / s) * (off / s) / 2) / (2 * width + s * math.sqrt(math.tau))
            for width, off in zip(widths, offs, strict=True)
            for s in spreads
        )
        ratio = value / (self._right[symbol] or 1.0)
        odds = candidate.weight * abs(value) * height / _guesses(ratio)
        exact = candidate.rank == AUTHORED and offs[-1] <= spreads[0]
        return odds if odds >= rules.LEAST_ODDS or exact else 0.0

    def _shows(self, match: Match, symbol: str, entry: Entry) -> bool:
        """Whether it makes this step wrong, near the typed value, and is more than half of a pair."""
        value, band = match.values[symbol], self._bands[symbol]
        halves = (self._all[half].values[symbol] for half in match.candidate.halves)
        return (
            abs(value - entry.value) <= abs(value) / 2 + band
            and abs(value - self._right[symbol]) > rules.VISIBLE * band
            and not any(math.isclose(value, half, rel_tol=rules.SAME_VALUE) for half in halves)
        )

    def matches(self, symbol: str, entries: Mapping[str, Entry]) -> list[Match]:
        """The causes worth telling for one wrong value, likeliest first.

        A wrong value behind it must have the same cause. A right value speaks against a slip that
        would have spoiled it, but people work a line again when they are asked for it. So an
        author's slip is then still told, if no other is nearly as likely.
        """
        entry, earlier = entries[symbol], self._calculation.working.sources(symbol)
        found: list[tuple[float, bool, Match]] = []
        for match in (each for each in self._all if self._shows(each, symbol, entry)):
            if odds := self._odds(match, symbol, entry):
                against = {
                    other.right
                    for s, other in entries.items()
                    if (match.values[s] != self._right[s] if other.right else s in earlier)
                    and not self.fits(match, s, other)
                }
                if not against or (against == {True} and match.candidate.rank == AUTHORED):
                    found.append(
                        (odds * (rules.CONTRADICTED if against else 1.0), bool(against), match)
                    )
        found.sort(key=lambda each: -float(f"{each[0]:.6g}"))
        # An author's words are better than generated ones, so they lead.
        found.sort(key=lambda each: each[2].candidate.rank if not each[1] else GENERATED)
        told = [match for _, _, match in found[:1]]
        for odds, contradicted, match in found[1:]:
            if not contradicted and self._adds_to(match, told, symbol, odds / found[0][0]):
                told.append(match)
        return told[: rules.MOST_CAUSES]

    def _adds_to(self, match: Match, told: Sequence[Match], symbol: str, odds: float) -> bool:
        """Whether this is another likely cause, and not one already told in other words."""
        candidate, first = match.candidate, told[0]
        if any(candidate.cause.name == other.candidate.cause.name for other in told):
            return False
        if candidate.rank == AUTHORED:
            return True
        same = math.isclose(match.values[symbol], first.values[symbol], rel_tol=rules.SAME_VALUE)
        elsewhere = candidate.formulas.keys() != first.candidate.formulas.keys()
        new = not same or (elsewhere and candidate.rank == first.candidate.rank)
        return new and odds > rules.RIVAL_ODDS and len(told) < rules.MOST_GUESSES

    def nearer(self, symbol: str, entries: Mapping[str, Entry]) -> Match | None:
        """The authored slip that explains a passing value better than the right working does."""

        def ruled_out(match: Match, s: str) -> bool:
            entry = entries[s]
            off = abs(entry.value - self._right[s]) + entry.fine
            return entry.right and abs(entry.value - match.values[s]) > off

        entry, right = entries[symbol], self._right[symbol]
        found = [
            match
            for match in self._all
            if match.candidate.rank == AUTHORED
            and is_nearer(entry.value, entry.fine, match.values[symbol], right)
            and not any(ruled_out(match, s) for s in entries)
        ]
        return min(found, key=lambda m: abs(m.values[symbol] - entry.value), default=None)
