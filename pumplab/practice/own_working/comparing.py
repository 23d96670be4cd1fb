"""Whether a value, or a name, is one of the exercise's symbols."""

import math
import re
from collections.abc import Iterator

from pumplab.practice import rules
from pumplab.practice.checking.judging import rounded_by
from pumplab.practice.own_working.reckoning import Reading
from pumplab.practice.own_working.sheet import OTHER_LETTERS, WORD, Symbol, key

ALIKE = 2
COMMON = re.compile("the |power|pressure|flow|head")


def as_symbol(readings: list[Reading], symbol: Symbol, home: bool = False) -> Iterator[Reading]:
    """The readings that could be this symbol, each in a unit of it."""
    dims = symbol.measure.dims
    for reading in readings:
        if reading.measure and not reading.measure.is_open:
            if reading.measure.dims == dims:
                yield reading
        elif symbol.is_empirical or (
            reading.measure.dims == dims if reading.measure else not reading.dims
        ):
            for unit in symbol.usual[: symbol.home if home else None]:
                yield reading._replace(measure=unit)


def in_si(reading: Reading) -> float:
    return reading.figure * (reading.measure.factor if reading.measure else 1.0)


def passes(reading: Reading, symbol: Symbol) -> bool:
    """Whether a value is right. One that is no answer may also be rounded to the figures typed."""
    value = in_si(reading)
    slack = 0.0 if symbol.is_part else abs(value) * rounded_by(reading.figure, rules.COARSE_FIGURES)
    return symbol.low <= value <= symbol.high or abs(value - symbol.right) <= slack


def is_near(reading: Reading, symbol: Symbol) -> bool:
    return abs(in_si(reading) - symbol.right) <= symbol.near


def closest(readings: list[Reading], symbol: Symbol) -> Reading | None:
    """The way to take a wrong value as this symbol that is the least far off."""

    def distance(reading: Reading) -> float:
        return round(abs(math.log(abs(in_si(reading) / (symbol.right or 1.0)) or 1e-30)), 6)

    first = [each for each in readings if each.way == readings[0].way]
    return min(as_symbol(first, symbol, True), key=distance, default=None)


def likeness(name: str, symbol: Symbol) -> int:
    """``ALIKE`` if a name is another book's for this symbol, 1 if it only hints at it, or 0."""
    own, mine = key(symbol.name).lower(), key(name).lower()
    if not mine or not symbol.step:
        return ALIKE * (own == mine)
    spellings = [mine, *(re.sub(old, new, mine) for old, new in OTHER_LETTERS)]
    if any(own.startswith(each) for each in spellings) or mine == key(symbol.step).lower():
        return ALIKE
    words, about = WORD.findall(name), f"{symbol.what} {symbol.step}".lower()
    named = [bool(re.search(f"(?<![a-z]){word.lower()}", about)) for word in words]
    if named and all(named) and "".join(words).lower() == mine:
        return ALIKE
    marks = [each[1:] for each in spellings if each[0] == own[0]]  # as the p of Hp
    about = COMMON.sub(" ", symbol.what) * symbol.is_part
    if any(f" {mark}" in about for mark in marks if mark.isalpha()):
        return ALIKE
    return int(any(named) or bool(marks))
