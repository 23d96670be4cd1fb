"""Which slip, or pair of slips, would give a wrong value.

One number cannot always tell its cause. So a slip must match as closely as the typed figures and
rounding on paper allow, and slips are admitted, likeliest first, only until together they would
match a set share of numbers picked at random. The exported site's causes.js follows ``Matcher``.
"""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

from pumplab.practice import rules
from pumplab.practice.checking.candidates import AUTHORED, Candidate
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


def _density(ratio: float) -> float:
    """Of random answers, the share for each share of width at this ratio to the right one.

    Half are taken to be spread evenly between the ratios of the rule, and half by their logarithm.
    """
    low, high = rules.RANDOM_RATIOS
    return (1 / math.log(high / low) + min(ratio, high) / (high - low)) / 2


class Matcher:
    """The candidates, worked out for one set of numbers. ``bands`` say what counts as right."""

    def __init__(
        self, calculation: Calculation, found: Sequence[Candidate], bands: Mapping[str, float]
    ) -> None:
        self._right, self._bands, self._working = calculation.values, bands, calculation.working
        self._all = [Match(each, calculation.run(each.formulas)) for each in found]
        self._doubt = {s: (calculation.rounding(s), calculation.reading(s)) for s in bands}
        self._admitted = lru_cache(16)(self._admit)

    def width(self, match: Match, symbol: str) -> float:
        """How far a student who made this slip may be from its exact value, before typing it."""
        size, right = abs(match.values[symbol]), abs(self._right[symbol]) or 1.0
        kinds = rules.MATCH_SHARE, rules.MATCH_ROUNDING, rules.MATCH_READING
        share, rounding, reading = (each[match.candidate.rank] for each in kinds)
        low, high = rules.NEAR_RATIOS
        if not low < match.values[symbol] / (self._right[symbol] or 1.0) < high:
            share, rounding, reading = rules.FAR_WIDENING * share, 1.0, rules.FAR_WIDENING * reading
        doubt = rounding * self._doubt[symbol][0] + reading * self._doubt[symbol][1]
        # A dropped term leaves the doubt in the others as it was. A wrong factor scales it.
        scale = 1.0 if match.candidate.cause.term else size / right
        return share * size + min(doubt * scale, max(doubt, rules.MATCH_DOUBT_MOST * size))

    def fits(self, match: Match, symbol: str, entry: Entry) -> bool:
        typed = entry.coarse if match.candidate.rank == AUTHORED else entry.fine
        return abs(entry.value - match.values[symbol]) <= typed + self.width(match, symbol)

    def carries(self, match: Match, symbol: str, entry: Entry) -> bool:
        """Whether a slip that explains an earlier value, carried on, gives this one too."""
        scale = min(1.0, abs(match.values[symbol] / (self._right[symbol] or 1.0)))
        near = abs(entry.value - match.values[symbol]) <= self._bands[symbol] * scale
        return near or self.fits(match, symbol, entry)

    def _possible(self, symbol: str, entries: Mapping[str, Entry]) -> Iterator[Match]:
        """The candidates that make this step wrong, and that nothing else typed rules out."""
        right, earlier = self._right[symbol], self._working.sources(symbol)
        good = [s for s, entry in entries.items() if entry.right]
        bad = [s for s in earlier if s in entries and not entries[s].right]
        for match in self._all:
            value = match.values[symbol]
            halves = [self._all[half].values[symbol] for half in match.candidate.halves]
            if (
                abs(value - right) > rules.VISIBLE * self._bands[symbol]
                and not any(
                    math.isclose(value, half, rel_tol=rules.SAME_AS_HALF) for half in halves
                )
                and all(self._agrees(match, s, entries[s]) for s in good)
                and all(self.fits(match, s, entries[s]) for s in bad)
            ):
                yield match

    def _agrees(self, match: Match, symbol: str, entry: Entry) -> bool:
        return match.values[symbol] == self._right[symbol] or self.fits(match, symbol, entry)

    def _admit(self, symbol: str, others: frozenset[tuple[str, Entry]]) -> list[Match]:
        right, priced = self._right[symbol] or 1.0, []
        for match in self._possible(symbol, dict(others)):
            ratio = match.values[symbol] / right
            size = abs(ratio) or 1.0
            span = 2 * (self.width(match, symbol) / abs(size * right) + rules.TYPED_SHARE)
            chance = span * _density(size)
            priced.append((match, chance, ratio > 0, math.log10(size)))
        priced.sort(
            key=lambda p: (p[0].candidate.rank != AUTHORED, p[1] / p[0].candidate.cause.weight)
        )
        spent: dict[object, float] = defaultdict(float)
        admitted, covered = [], set()
        for match, chance, positive, tens in priced:
            decade, place = (positive, round(tens)), (positive, round(rules.PLACES * tens))
            cost = 0.0 if place in covered else chance
            limit = rules.CHANCE if decade == (True, 0) else rules.CHANCE_FAR_OFF
            if match.candidate.rank == AUTHORED or not cost or spent[decade] + cost <= limit:
                spent[decade] += cost
                covered.add(place)
                admitted.append(match)
        return admitted

    def matches(self, symbol: str, entries: Mapping[str, Entry]) -> list[Match]:
        """The causes worth telling for one wrong value, likeliest first."""
        entry = entries[symbol]

        def strength(match: Match) -> float:
            off = max(abs(entry.value - match.values[symbol]) - entry.fine, 0.0)
            spread = self.width(match, symbol) + entry.fine or 1.0
            return match.candidate.cause.weight / (1 + (rules.MISFIT * off / spread) ** 2)

        others = frozenset(item for item in entries.items() if item[0] != symbol)
        found = [m for m in self._admitted(symbol, others) if self.fits(m, symbol, entry)]
        found.sort(key=lambda match: (match.candidate.rank, -strength(match)))
        told: list[Match] = []
        for match in found:
            if not told or self._adds_to(match, told, symbol, strength(match) / strength(told[0])):
                told.append(match)
        return told[: rules.MOST_CAUSES]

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

    @staticmethod
    def _adds_to(match: Match, told: Sequence[Match], symbol: str, odds: float) -> bool:
        """Whether this is another likely cause, and not one already told in other words."""
        cause, rank, first = match.candidate.cause, match.candidate.rank, told[0]
        if any(cause.name == other.candidate.cause.name for other in told):
            return False
        if rank == AUTHORED:
            return True
        if len(told) >= rules.MOST_GUESSES:
            return False
        same = math.isclose(match.values[symbol], first.values[symbol], rel_tol=rules.SAME_VALUE)
        if rank != first.candidate.rank:
            return not same and odds > 1
        elsewhere = match.candidate.formulas.keys() != first.candidate.formulas.keys()
        return (elsewhere or not same) and odds > rules.RIVAL_ODDS
