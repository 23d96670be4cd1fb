"""``pumplab.units`` for a page: a script that reads typed quantities, and knows no exercise.

Each .js file here follows the module of its name. Their spellings, patterns, factors and refusals
come from those modules, as ``TABLES``.
"""

import re
from functools import cache
from pathlib import Path
from typing import Any

from pumplab.bundling import bundle
from pumplab.course.site.patterns import regex, rewrites
from pumplab.units import definitions, expressions, spelling, ureg, vocabulary
from pumplab.units.definitions import powers
from pumplab.units.kinds import KINDS
from pumplab.units.refusals import REFUSALS
from pumplab.units.turns import angles

READER = Path(__file__).with_name("index.js")


def _definition(name: str) -> list[Any] | None:
    """A unit's symbol, SI factor and offset, dimensions, and power of the angle."""
    if re.search(vocabulary.LOGARITHMIC, name):
        return None
    unit = ureg.Unit(name)
    zero, one = (float(ureg.Quantity(x, unit).to_base_units().m) for x in (0.0, 1.0))
    factor = float(f"{one - zero:.13g}") if zero else one
    return [ureg.get_symbol(name), factor, zero, dict(unit.dimensionality), angles(unit)]


def _vocabulary() -> dict[str, Any]:
    """Pint's units and prefixes, which it lists in no public attribute."""
    names = {alias: unit.name for alias, unit in ureg._units.items()}
    # Pint adds each prefixed unit that it meets, which would make no two exports alike.
    own = {n for n in set(names.values()) if ("", n, "") in ureg.parse_unit_name(n)}
    return {
        "units": {name: _definition(name) for name in sorted(own)},
        "aliases": {alias: name for alias, name in names.items() if alias != name},
        "prefixes": [[text, p.name, p.symbol, p.value] for text, p in ureg._prefixes.items()],
    }


def reader_tables() -> dict[str, Any]:
    """The ``TABLES`` of the scripts here."""

    def compiled(pattern: re.Pattern[str], around: str) -> list[str]:
        return regex(pattern.pattern, pattern.flags, around)

    def spelled(names: dict[str, str]) -> dict[str, Any]:
        return {word: powers(ureg.parse_units(name)) for word, name in names.items()}

    start, whole = "^(?:{})", "^(?:{})$"
    return _vocabulary() | {
        "names": spelled(vocabulary.NAMES),
        "case_matters": spelled(vocabulary.CASE_MATTERS),
        "symbols": definitions.SYMBOLS,
        "marked": list(definitions.MARKED),
        "longest": spelling.LONGEST,
        "lowered": spelling.LOWERED,
        "plain": spelling.PLAIN,
        "phrases": rewrites(vocabulary.PHRASES, re.I),
        "restored": rewrites(expressions.RESTORED, re.I | re.A),
        "doubtful": {why: compiled(each, "{}") for why, each in vocabulary.DOUBTFUL.items()},
        "damaged": {why: compiled(each, "{}") for why, each in expressions.DAMAGED.items()},
        "rewrites": rewrites(expressions.REWRITES, re.I | re.A),
        "patterns": {
            "mark": compiled(spelling.MARK, whole),
            "joined_mark": compiled(spelling.JOINED_MARK, whole),
            "factor": compiled(spelling.FACTOR, start),
            "number": compiled(expressions.NUMBER, start),
            "sign": compiled(expressions.SIGN, start),
            "unit_start": compiled(expressions.UNIT_START, start),
            "unit_end": compiled(expressions.UNIT_END, "{}"),
            "vacuum": compiled(expressions.VACUUM, whole),
            "range": compiled(expressions.RANGE, whole),
            "loose_divisor": compiled(expressions.LOOSE_DIVISOR, "{}"),
        },
        "refusals": REFUSALS,
        "kinds": {name: {"noun": kind.noun, "inside": kind.inside} for name, kind in KINDS.items()},
    }


@cache
def reading_script() -> str:
    """A classic script, safe within a script element, that defines ``pumplabQuantities``.

    ``quantity(text)`` gives ``{m, unit}``, or throws a ``Refusal`` whose message is for the reader.
    ``isBare(value.unit)`` says that no unit was typed, and ``measures(value, kind)`` that it fits.
    """
    return bundle("pumplabQuantities", READER, reader_tables())
