"""``pumplab.units`` for a page: a script that reads typed quantities, and knows no exercise.

Each .js file here follows the module of its name. Their spellings, patterns, factors and refusals
come from those modules, as ``TABLES``.
"""

import re
from functools import cache
from pathlib import Path
from typing import Any

from pumplab.bundling import bundle
from pumplab.units import definitions, expressions, spelling, ureg, vocabulary
from pumplab.units.definitions import powers
from pumplab.units.kinds import KINDS
from pumplab.units.refusals import REFUSALS
from pumplab.units.turns import angles

READER = Path(__file__).with_name("index.js")
_WORD = r"[\p{L}\p{N}_]"


def _regex(pattern: str, flags: int, around: str = "{}") -> list[str]:
    """A Python pattern as JavaScript's source and flags. It knows only what our patterns use."""
    if flags & re.X:
        pattern = re.sub(r"\\( )|#.*|\s", r"\1", pattern)
    pattern = re.sub(r"""\\(["'])""", r"\1", pattern.replace("(?P<", "(?<"))
    pattern = pattern.replace(r"[^\W\d]", r"[\p{L}_]")
    if not flags & re.A:
        pattern = pattern.replace(r"\b", f"(?:(?<={_WORD})(?!{_WORD})|(?<!{_WORD})(?={_WORD}))")
    if "(?-i:" in pattern:  # which not every browser has, so each other letter gets both cases
        flags &= ~re.I
        pattern = re.sub(r"\(\?-i:(\w+)\)|\\.|\[a-z\]|[a-z]", _in_both_cases, pattern)
    return [around.format(pattern), "iu" if flags & re.I else "u"]


def _in_both_cases(found: re.Match[str]) -> str:
    if found[1] or found[0].startswith("\\"):
        return found[1] or found[0]
    letters = found[0].strip("[]")
    return f"[{letters}{letters.upper()}]"


def _rewrites(table: list[tuple[str, Any]], flags: int) -> list[list[Any]]:
    """Each pattern, with its replacement or the name of the function that gives it."""
    return [
        [
            _regex(pattern, flags),
            {"call": new.__name__.lstrip("_")} if callable(new) else new.replace("\\", "$0"),
        ]
        for pattern, new in table
    ]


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
        return _regex(pattern.pattern, pattern.flags, around)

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
        "phrases": _rewrites(vocabulary.PHRASES, re.I),
        "restored": _rewrites(expressions.RESTORED, re.I | re.A),
        "doubtful": {why: compiled(each, "{}") for why, each in vocabulary.DOUBTFUL.items()},
        "damaged": {why: compiled(each, "{}") for why, each in expressions.DAMAGED.items()},
        "rewrites": _rewrites(expressions.REWRITES, re.I | re.A),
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
