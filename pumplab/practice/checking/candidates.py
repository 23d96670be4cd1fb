"""The slips that are tried for an exercise: the author's, the generated ones, and pairs of them."""

import itertools
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from pumplab.errors import PumplabError
from pumplab.practice import rules
from pumplab.practice.checking.edits import Cause, Edit
from pumplab.practice.checking.likely_slips import likely_slips
from pumplab.practice.stating.calculation import Calculation
from pumplab.practice.stating.conversions import LineUnits
from pumplab.practice.stating.formulas import Tree, replaced, symbols, walk
from pumplab.practice.stating.steps import Change, Misconception, Working

AUTHORED, GENERATED, PAIR = range(3)


@dataclass(frozen=True)
class Candidate:
    """A cause, with the formulas that it makes. ``halves`` are the two candidates of a pair."""

    cause: Cause
    rank: int
    formulas: Mapping[str, Tree]
    halves: tuple[int, ...] = ()

    @property
    def weight(self) -> float:
        """How likely it is, among the candidates of every rank."""
        return self.cause.weight * rules.RANK_WEIGHTS[self.rank]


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
        yield from ((rules.ONE_PLACE_WEIGHT, [edit]) for edit in everywhere if len(everywhere) > 1)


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
    likelihood = 1.0 if omitted else rules.OVERDONE_WEIGHT if overdone else rules.AUTHORED_WEIGHT
    for chosen in itertools.product(*(_readings(working, change) for change in slip.changes)):
        edits = tuple(edit for _, some in chosen for edit in some)
        late = [s for e in edits for s in symbols(e.new) if s in order[order.index(e.step) + 1 :]]
        if late or _formulas(working, edits) in (None, {}):
            why = f"uses {late[0]} before its line" if late else "changes nothing"
            raise PumplabError(f"The mistake {slip.name!r} {why}. Check its symbols.")
        weight = min(weight for weight, _ in chosen)
        cause = Cause(slip.name, slip.cause, likelihood * weight, edits, slip.advice, term)
        yield AUTHORED if weight == 1 else GENERATED, cause


def candidates(calculation: Calculation, plans: Mapping[str, LineUnits]) -> list[Candidate]:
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
            words, weight = (
                f"{a.words}, and also {b.words}",
                one.weight * two.weight,
            )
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
        if candidate.cause.weight >= rules.PAIRED_FROM and len(chosen) < rules.MOST_PAIRED:
            values = calculation.run(candidate.formulas)
            chosen.setdefault(tuple(f"{values[s]:.6g}" for s in last), (index, candidate))
    return list(chosen.values())
