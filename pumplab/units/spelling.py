"""From a unit as people spell it (``M3/HR``, ``kPa (g)``, ``ft-lb``) to a Pint unit.

The text is split into names and whole powers. It never reaches an expression evaluator.
The patterns in capitals also serve the exported site's spelling.js.
"""

import math
import re
import unicodedata
from contextlib import suppress
from functools import lru_cache
from typing import Any

import pint

from pumplab.errors import PumplabError, quoted
from pumplab.units.definitions import MARKED, datum, powers, symbol, ureg
from pumplab.units.refusals import refusal, refuse_any
from pumplab.units.turns import is_like, turning
from pumplab.units.vocabulary import CASE_MATTERS, DOUBTFUL, LOGARITHMIC, NAMES, PHRASES

LONGEST = 80
"""Characters in a unit, or in a whole quantity, beyond which it is refused unread."""

MARK = re.compile(r"(.+?)[\s,]*(?:[\s(]\s*(gauge|gage|g|absolute|abs|a)\.?\s*\)?)", re.I)
JOINED_MARK = re.compile(rf"({'|'.join(MARKED)})(g|a)", re.I)
FACTOR = re.compile(r"([^\W\d]+|°[a-z]?|[%$'\"])(?:\s*\^\s*\(?([+-]?\d)\)?|(-?\d))?(?!\d)", re.I)
LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
PLAIN = str.maketrans("−–—‑‐‒⁄∕÷⋅•∙º˚′″’”", "------///···°°'\"'\"")


def plain_signs(text: str) -> str:
    """Text with typographic signs, superscripts and odd spaces in their plain forms, but for · ×."""
    text = re.sub("[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda raised: "^" + raised[0].translate(LOWERED), text)
    text = re.sub(r"(?<=\d)(?=[¼½¾⅛⅜⅝⅞⅓⅔])", " ", text).translate(PLAIN)
    text = unicodedata.normalize("NFKC", text).translate(PLAIN)
    return " ".join(text.replace("**", "^").split())


def tidy(text: str) -> str:
    """``plain_signs``, with a star for each sign that multiplies."""
    return re.sub("[·×]", "*", plain_signs(text))


def _named(name: str) -> Any:
    """One unit by name. Pint's names serve for those that we lack, but not its short prefixes."""
    if known := CASE_MATTERS.get(name) or NAMES.get(name.lower()):
        return ureg.parse_units(known)
    for word in (name, name.lower()):
        for prefix, unit, _ in ureg.parse_unit_name(word):
            # Logarithmic units cannot be multiplied.
            if word.startswith((prefix, "deka")) and not re.search(LOGARITHMIC, unit):
                with suppress(pint.PintError):
                    return ureg.Unit(prefix + unit)
    raise KeyError(name)


def bounded(unit: Any, text: str) -> Any:
    """The unit, unless its powers are so high that converting it could overflow."""
    sizes = [(abs(ureg.get_root_units(name)[0]), abs(n)) for name, n in powers(unit).items()]
    with suppress(ArithmeticError):  # Pint's own constants can overflow on the way.
        digits = sum(n * (1 + abs(math.log10(size))) for size, n in sizes)
        if digits < 100 and 0 < abs(ureg.get_root_units(unit)[0]) < math.inf:
            return unit
    raise refusal("powers", text)


def _product(text: str) -> Any:
    """Factors side by side multiply, and all that follows a slash divides: J/kg K is J/(kg·K)."""
    text = re.sub(r"^1\s*(?=/)", "", text)
    if text.lower() in NAMES:
        return _named(text)
    group = re.fullmatch(r"(.*)/\s*\(([^()]+)\)\s*(?:\^?(\d))?", text)
    if group and (group[3] or "/" in group[2]):  # m/(L/min)^2 and m/(L/s)
        return _product(group[1].strip()) / _product(group[2]) ** int(group[3] or 1)
    unit, sign, position = ureg.dimensionless, 1, 0
    while position < len(text):
        if text[position] in " *.-()/":
            if text[position] == "/":
                sign = -1
                if not text[position + 1 :].strip(" *.-()/"):
                    raise KeyError(text)
            position += 1
        elif factor := FACTOR.match(text, position):
            unit *= _named(factor[1]) ** (sign * int(factor[2] or factor[3] or 1))
            position = factor.end()
        else:
            raise KeyError(text)
    # Read again by Pint, the °C in kJ/(kg °C) becomes a difference, which can be multiplied.
    return ureg.parse_units(format(bounded(unit, text), "D"))


@lru_cache(maxsize=1024)
def read_unit(text: str) -> tuple[float, Any]:
    """The Pint unit that ``text`` spells, and a factor for the number (1 but for odd gauge units).

    >>> [symbol(read_unit(text)[1]) for text in ("M3/HR", "kPa (g)", "ft-lb", "1/min")]
    ['m³/h', 'kPa gauge', 'ft·lbf', 'rev/min']
    """
    if len(text) > LONGEST:
        raise PumplabError(f"{quoted(text)} is too long to be a unit.")
    spelt = tidy(text)
    for phrase, replacement in PHRASES:
        spelt = re.sub(phrase, replacement, spelt, flags=re.I)
    refuse_any(DOUBTFUL, spelt, text)
    try:
        if marked := JOINED_MARK.fullmatch(spelt) or MARK.fullmatch(spelt):
            unit = _product(marked[1])
            if is_like(unit, "m") and marked[2].lower().startswith("abs"):
                return 1.0, unit  # Heads are absolute unless said otherwise.
            if is_like(unit, "Pa") and not datum(unit):
                mark = "gauge" if marked[2][0] in "gG" else "absolute"
                if symbol(unit) in MARKED:
                    return 1.0, ureg.Unit(f"{mark}_{symbol(unit)}")
                return (1.0 * unit).m_as(ureg.kPa), ureg.Unit(f"{mark}_kPa")
        unit = _product(spelt)
    except KeyError:
        raise refusal("unit", text) from None
    return 1.0, turning(unit)


def target_unit(value: Any, text: str) -> Any:
    """The unit that ``text`` spells, as the one to which ``value`` is to be converted."""
    factor, unit = read_unit(text)
    if factor != 1:
        raise PumplabError(f"Cannot convert to {quoted(text)}; use kPa, bar or psi with that mark.")
    if text.strip().startswith("1/") and turning(value.units) != value.units:
        return unit / ureg.revolution
    if unit in (ureg.degC, ureg.degF) and "delta_" in f"{value.units:D}":
        return ureg.Unit(f"delta_{unit:D}")  # A rise in temperature stays a rise.
    if datum(value) == "gauge" and not datum(unit) and is_like(unit, "Pa"):
        # The atmosphere is about to be added, so the result must say that it is absolute.
        if symbol(unit) not in MARKED:
            raise PumplabError(f"{value} is a gauge pressure. Convert it to 'kPa abs' first.")
        return ureg.Unit(f"absolute_{symbol(unit)}")
    return unit
