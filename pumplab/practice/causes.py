"""Which slip, or pair of slips, would give a wrong value.

One number cannot always tell its cause. So a slip must match as closely as the typed figures and
rounding on paper allow, and slips are admitted, likeliest first, only until together they would
match a set share of numbers picked at random. The exported site's causes.js follows ``Matcher``.
"""

import itertools
import math
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

from pumplab.errors import PumplabError
from pumplab.practice.calculation import Calculation
from pumplab.practice.conversions import Plan
from pumplab.practice.formulas import Tree, replaced, symbols, walk
from pumplab.practice.judging import is_nearer
from pumplab.practice.likely_slips import Cause, Edit, likely_slips
from pumplab.practice.steps import Change, Misconception, Working

AUTHORED, GENERATED, PAIR = range(3)
CLOSENESS = {
    AUTHORED: (0.0035, 1.0, 0.45),
    GENERATED: (0.0015, 0.6, 0.3),
    PAIR: (0.0008, 0.3, 0.1),
}
"""How far a match may be off: a share of the value, of the usual rounding, and of chart reading."""

CHANCE, CHANCE_FAR_OFF = 0.12, 0.25
"""The share of random numbers that may match: within a factor of 3 of the answer, and further."""

_MOST_PAIRED = 24


@dataclass(frozen=True)
class Candidate:
    """A cause, with the formulas that it makes. ``halves`` are the two candidates of a pair."""

    cause: Cause
    rank: int
    formulas: Mapping[str, Tree]
    halves: tuple[int, ...] = ()


@dataclass(frozen=True)
class Entry:
    """A value that a student gave, and by how much it may have been rounded.

    ``fine`` assumes three figures or more; ``coarse`` allows two, if only two were typed.
    """

    value: float
    right: bool
    fine: float
    coarse: float


def _formulas(working: Working, edits: Sequence[Edit]) -> dict[str, Tree] | None:
    """The changed lines, or None if the edits cannot all be made."""

    def order(edit: Edit) -> tuple[int, int]:
        if edit.old != edit.step:
            return 1, -len(list(walk(edit.old)))
        return 2 if edit.step in symbols(edit.new) else 0, 0

    formulas: dict[str, Tree] = {}
    for step, old, new in sorted(edits, key=order) if len(edits) > 1 else edits:
        line = formulas.get(step, working.steps[step].formula)
        if old == step and step in formulas and step not in symbols(new):
            return None
        formulas[step] = replaced(new, step, line) if old == step else replaced(line, old, new)
        if formulas[step] == line:
            return None
    return formulas


def _readings(working: Working, change: Change) -> Iterator[tuple[float, list[Edit]]]:
    """The edits that an author's change may mean, each with its weight."""
    symbol, new = change.symbol, change.formula
    users = [step for step, uses in working.uses.items() if symbol in uses]
    everywhere = [Edit(step, symbol, new) for step in users if change.within in (None, step)]
    is_line = symbol in working.steps and not change.within
    if is_line and (new != 0 or not users):
        yield 1.0, [Edit(symbol, symbol, new)]
    if not is_line or (users and new in (0, ("neg", symbol))):
        yield 1.0, everywhere
        # A student may make the slip in one part and not in another.
        yield from ((0.45, [edit]) for edit in everywhere if len(everywhere) > 1)


def _authored(working: Working, slip: Misconception) -> Iterator[tuple[int, Cause]]:
    first, order = slip.changes[0], list(working.steps)
    dropped = first.formula == 0 or first.formula == ("neg", first.symbol)
    shifted = isinstance(first.formula, tuple) and first.formula[:2] in (
        ("+", first.symbol),
        ("-", first.symbol),
    )
    term = first.symbol if len(slip.changes) == 1 and (dropped or shifted) else None
    omitted = first.formula in (0, 1) or re.search(r"left out|\bnot?\b|of water", slip.name)
    overdone = re.search("multiplied|twice|times|added|subtracted", slip.name)
    likelihood = 1.0 if omitted else 0.65 if overdone else 0.85
    for chosen in itertools.product(*(_readings(working, change) for change in slip.changes)):
        edits = tuple(edit for _, some in chosen for edit in some)
        late = [s for e in edits for s in symbols(e.new) if s in order[order.index(e.step) + 1 :]]
        if late or _formulas(working, edits) in (None, {}):
            why = f"uses {late[0]} before its line" if late else "changes nothing"
            raise PumplabError(f"The slip {slip.name!r} {why}. Check its symbols.")
        weight = min(weight for weight, _ in chosen)
        cause = Cause(slip.name, slip.cause, likelihood * weight, edits, slip.advice, term)
        yield AUTHORED if weight == 1 else GENERATED, cause


def candidates(calculation: Calculation, plans: Mapping[str, Plan]) -> list[Candidate]:
    """All that is tried for an exercise, whatever its numbers: single slips, then pairs."""
    working = calculation.working
    ranked = [each for slip in working.slips for each in _authored(working, slip)]
    ranked += [(GENERATED, cause) for cause in likely_slips(calculation, plans)]
    singles: dict[object, Candidate] = {}
    for rank, cause in ranked:
        if formulas := _formulas(working, cause.edits):
            key = frozenset(formulas.items())
            singles.setdefault(
                key if rank or key not in singles else (key, cause.name),
                Candidate(cause, rank, formulas),
            )
    found = sorted(singles.values(), key=lambda each: (each.rank, -each.cause.weight))
    for (i, one), (j, two) in itertools.combinations(_worth_pairing(calculation, found), 2):
        a, b = one.cause, two.cause
        if a.name != b.name and (formulas := _formulas(working, a.edits + b.edits)):
            words, weight = f"{a.words}, and also {b.words}", 0.25 * a.weight * b.weight
            both = Cause(f"{a.name} and {b.name}", words, weight, a.edits + b.edits)
            found.append(Candidate(both, PAIR, formulas, (i, j)))
    return found


def _worth_pairing(calculation: Calculation, found: list[Candidate]) -> list[tuple[int, Candidate]]:
    """The likeliest slips, without those that only reach the same result another way."""
    steps, uses = calculation.steps, calculation.working.uses
    # A standard size or a count hides the difference between the slips that lead to it.
    last = [s for s in steps if all(steps[t].by_hand for t in steps if s in uses[t])]
    chosen: dict[object, tuple[int, Candidate]] = {}
    for index, candidate in enumerate(found):
        if candidate.cause.weight >= 0.5 and len(chosen) < _MOST_PAIRED:
            values = calculation.run(candidate.formulas)
            chosen.setdefault(tuple(f"{values[s]:.6g}" for s in last), (index, candidate))
    return list(chosen.values())


@dataclass(frozen=True)
class Match:
    """A candidate and the values to which it leads."""

    candidate: Candidate
    values: Mapping[str, float]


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
        share, rounding, reading = CLOSENESS[match.candidate.rank]
        if not 0.3 < match.values[symbol] / (self._right[symbol] or 1.0) < 3.1:
            share, rounding, reading = 2 * share, 1.0, 2 * reading
        doubt = rounding * self._doubt[symbol][0] + reading * self._doubt[symbol][1]
        # A dropped term leaves the doubt in the others as it was. A wrong factor scales it.
        scale = 1.0 if match.candidate.cause.term else size / right
        return share * size + min(doubt * scale, max(doubt, 0.03 * size))

    def fits(self, match: Match, symbol: str, entry: Entry) -> bool:
        typed = entry.coarse if match.candidate.rank == AUTHORED else entry.fine
        return abs(entry.value - match.values[symbol]) <= typed + self.width(match, symbol)

    def _possible(self, symbol: str, entries: Mapping[str, Entry]) -> Iterator[Match]:
        """The candidates that make this step wrong, and that nothing else typed rules out."""
        right, earlier = self._right[symbol], self._working.sources(symbol)
        good = [s for s, entry in entries.items() if entry.right]
        bad = [s for s in earlier if s in entries and not entries[s].right]
        for match in self._all:
            value = match.values[symbol]
            halves = [self._all[half].values[symbol] for half in match.candidate.halves]
            if (
                abs(value - right) > 0.7 * self._bands[symbol]
                and not any(math.isclose(value, half, rel_tol=1e-3) for half in halves)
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
            # With 0.2 % for typed rounding, and halfway between an even and a logarithmic spread.
            span = 2 * (self.width(match, symbol) / abs(size * right) + 0.002)
            chance = span * (0.5 / math.log(10) + 0.5 * min(size, 3) / 2.7)
            priced.append((match, chance, ratio > 0, math.log10(size)))
        priced.sort(
            key=lambda p: (p[0].candidate.rank != AUTHORED, p[1] / p[0].candidate.cause.weight)
        )
        spent: dict[object, float] = defaultdict(float)
        admitted, covered = [], set()
        for match, chance, positive, tens in priced:
            decade, place = (positive, round(tens)), (positive, round(4000 * tens))
            cost = 0.0 if place in covered else chance
            limit = CHANCE if decade == (True, 0) else CHANCE_FAR_OFF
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
            return match.candidate.cause.weight / (1 + (2 * off / spread) ** 2)

        others = frozenset(item for item in entries.items() if item[0] != symbol)
        found = [m for m in self._admitted(symbol, others) if self.fits(m, symbol, entry)]
        found.sort(key=lambda match: (match.candidate.rank, -strength(match)))
        told: list[Match] = []
        for match in found:
            if not told or self._adds_to(match, told, symbol, strength(match) / strength(told[0])):
                told.append(match)
        return told[:3]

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
        same = math.isclose(match.values[symbol], first.values[symbol], rel_tol=2.5e-3)
        if rank != first.candidate.rank:
            return not same and odds > 1 and len(told) < 2
        elsewhere = match.candidate.formulas.keys() != first.candidate.formulas.keys()
        return (elsewhere or not same) and odds > 0.7 and len(told) < 2
