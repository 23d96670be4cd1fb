"""The slips that any formula invites.

Only slips that people make are listed, since each one more makes a false match more likely. A
slip's weight says how likely it is, beside 1 for the likeliest that an author names. The weights are
our judgment, not counts from a class.
"""

from collections.abc import Mapping

from pumplab.practice.checking.edits import Cause, Edit
from pumplab.practice.checking.shape_slips import Shapes
from pumplab.practice.checking.value_slips import Values
from pumplab.practice.stating.calculation import Calculation
from pumplab.practice.stating.conversions import LineUnits


def likely_slips(calculation: Calculation, plans: Mapping[str, LineUnits]) -> list[Cause]:
    """The slips that the lines invite: in one line, and in all the lines of one kind."""
    shape, value = Shapes(calculation), Values(calculation)
    causes = [*value.givens()]
    habits: dict[object, list[Cause]] = {}
    for symbol, step in calculation.steps.items():
        kinds = shape.sums, shape.products, shape.shapes, value.data, value.shortcuts
        found = [each for kind in (kinds[3:] if step.by_hand else kinds) for each in kind(step)]
        found += value.conversions(step, plans[symbol]) if symbol in plans else []
        for name, words, weight, old, new, habit in dict.fromkeys(found):
            edits: tuple[Edit, ...] = (Edit(symbol, old, new),)
            causes.append(
                Cause(name, words, weight, edits, term=symbol if habit == "term" else None)
            )
            if habit not in (None, "term"):
                habits.setdefault(habit, []).append(causes[-1])
    for alike in habits.values():
        if len(alike) > 1:
            first, edits = alike[0], tuple(cause.edits[0] for cause in alike)
            same = all(cause.words == first.words for cause in alike)
            words = first.words + ("" if same else ", and did the same with the others of its kind")
            causes.append(Cause(first.name, words, 1.01 * first.weight, edits))
    return causes
