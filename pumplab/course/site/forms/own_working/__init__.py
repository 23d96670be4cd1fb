"""``practice.own_working`` for a page. Each .js file here follows the module of its name.

Their patterns and tables come from those modules, and so does the sheet of each set of numbers.
"""

import re
from typing import Any

from pumplab.course.site.patterns import regex, rewrites
from pumplab.practice.own_working import (
    comparing,
    faults,
    measures,
    parsing,
    phrases,
    reckoning,
    sheet,
    work,
)
from pumplab.practice.tasks.worked import WorkedExercise

_NUMBERS = ("right", "low", "high", "near")


def working_tables() -> dict[str, Any]:
    """``TABLES.working``, under the names that Python has."""
    modules = (measures, sheet, parsing, phrases, reckoning, comparing, faults, work)
    named = {name: value for module in modules for name, value in vars(module).items()}
    plain = """ALIKE BASES BASE_UNITS CLOSING CONVERSIONS FUNCTIONS GRAVEST_FIRST NO_DIMS NOISE NUDGE
        PLAIN_NUMBERS POWERS RATE"""
    return {name: named[name] for name in plain.split()} | {
        "patterns": {
            n: regex(p.pattern, p.flags) for n, p in named.items() if type(p) is re.Pattern
        },
        "SPELLINGS": rewrites(sheet.SPELLINGS),
        "OTHER_LETTERS": rewrites(sheet.OTHER_LETTERS),
        "OTHER_UNITS": rewrites(parsing.OTHER_UNITS),
        "TIDYING": rewrites(phrases.TIDYING, re.I | re.A),
    }


def sheet_data(task: WorkedExercise) -> tuple[dict[str, Any], list[list[float]]]:
    """A sheet without its numbers, which most sets share, and then those of each symbol."""
    symbols = task.sheet.symbols.values()
    described = [
        {name: value for name, value in vars(symbol).items() if name not in _NUMBERS}
        | {"shown": symbol.shown, "usual": [unit._asdict() for unit in symbol.usual]}
        | {"givens": sorted(task.calculation.givens(symbol.name)) if symbol.step else []}
        for symbol in symbols
    ]
    kinds = [[unit._asdict(), noun] for unit, noun in task.sheet.kinds]
    numbers = [[getattr(symbol, name) for name in _NUMBERS] for symbol in symbols]
    shared = {"system": task.sheet.system, "formerly": task.sheet.formerly}
    return shared | {"symbols": described, "kinds": kinds}, numbers
