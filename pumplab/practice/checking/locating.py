"""Finding the line where a calculation went wrong, as a teaching assistant does: by asking."""

import math
from collections.abc import Mapping, Sequence
from functools import cache

from pumplab.practice import rules
from pumplab.practice.checking.causes import Entry, Match
from pumplab.practice.stating.calculation import Calculation


def carried_from(
    calculation: Calculation, symbol: str, entries: Mapping[str, Entry], band: float
) -> str | None:
    """The student's own earlier value from which this wrong one follows, by any usual route."""
    order, right, typed = list(calculation.steps), calculation.values[symbol], entries[symbol].value
    own = {s: entries[s].value for s in order[: order.index(symbol)] if s in entries}
    routes = [{s: route} for s, step in calculation.steps.items() for route in step.routes]
    for route in [{}, *routes] if own else []:
        value = calculation.run(route, own)[symbol]
        # The student may have carried more figures than were typed.
        slack = sum(
            abs(calculation.run(route, own | {s: own[s] + entries[s].fine})[symbol] - value)
            for s in own
        )
        scaled = abs(right) > rules.SMALL_VALUE * band
        near = band * min(abs(value / right), rules.MOST_SCALED) if scaled else band
        slack = min(slack, rules.HIDDEN_FIGURES * near)
        close = abs(typed - value) <= near + entries[symbol].coarse + slack
        if close and abs(value - right) > abs(typed - value):
            pull = {s: abs(calculation.run(route, {s: own[s]})[symbol] - right) for s in own}
            most = max(filter(math.isfinite, pull.values()), default=0.0)
            return [s for s in own if not pull[s] < rules.CHIEF_SOURCE * most][-1]
    return None


class Search:
    """The search behind one wrong value, which does not follow from any earlier value given.

    ``suspects`` are the lines in which its slip may be: its own, and those not yet seen or cleared.
    """

    def __init__(self, calculation: Calculation, symbol: str, entries: Mapping[str, Entry]) -> None:
        self._calculation, self._symbol, self._entries = calculation, symbol, entries
        self._gap = abs(entries[symbol].value - calculation.values[symbol])
        self._given = frozenset(entries)
        unseen = calculation.working.sources(symbol, self._given)
        checks = [(s, abs(e.value - calculation.values[s])) for s, e in entries.items() if e.right]
        self.suspects = frozenset(
            {symbol} | {a for a in unseen if not any(self._shows(a, *check) for check in checks)}
        )

    def _shows(self, slip: str, step: str, off: float = 0.0) -> bool:
        """Whether a slip in one line, large enough to explain the wrong value, shows in a step."""
        effect, calculation = self._calculation.effect[slip], self._calculation
        share = rules.USUAL_SLIP
        if effect[self._symbol]:
            share = min(self._gap / effect[self._symbol], rules.LARGEST_SLIP)
        unnoticed = rules.UNNOTICED * abs(calculation.values[step]) + calculation.reading(step)
        return effect[step] * share > unnoticed + rules.CLEARLY * (off + calculation.rounding(step))

    def question(self, matches: Sequence[Match], asked: int, skipped: set[str]) -> str | None:
        """The step to ask about, if any is left. It tests the causes found, unless that costs a question."""
        working, right = self._calculation.working, self._calculation.values
        spoiled_by = {
            step: frozenset(
                {a for a in self.suspects & working.sources(step) if self._shows(a, step)}
                | self.suspects
                - working.sources(self._symbol, self._given | {step})
                - {self._symbol}
            )
            for step in working.steps
            if step in self.suspects - {self._symbol} - skipped
        }

        def splits(suspects: frozenset[str]) -> dict[str, tuple[int, int]]:
            """For each question, how many are needed at worst, and in all for every suspect."""
            found = {}
            for step, spoiled in spoiled_by.items():
                if step in suspects and suspects - spoiled:
                    (a, m), (b, n) = needed(suspects & spoiled), needed(suspects - spoiled)
                    found[step] = 1 + max(a, b), len(suspects) + m + n
            return found

        @cache
        def needed(suspects: frozenset[str]) -> tuple[int, int]:
            return min(splits(suspects).values(), default=(0, 0))

        if not (costs := splits(self.suspects)):
            return None
        allowed = max(rules.MOST_QUESTIONS - asked, min(costs.values())[0])

        def merit(step: str) -> tuple[object, ...]:
            outcomes = {f"{match.values[step]:.3g}" for match in matches}
            tested = any(not math.isclose(m.values[step], right[step]) for m in matches)
            origin = any(step in match.candidate.formulas for match in matches)
            return costs[step][0] > allowed, -len(outcomes), not origin, not tested, costs[step]

        return min(costs, key=merit)
