"""Finds the sums that Markdown writes out, in LaTeX or in plain text, and works them again."""

import math
import re
from contextlib import suppress
from itertools import pairwise

import pumplab as pl

_NUMBER = r"\d+(?:\.\d+)?"
_UNIT = (
    r"(?:USD|kWh|[kMG]?Pa|mPa|[kM]?W|k?J|[ck]?m|mm|L|kg|N|s|h|min|ft|in|lbf?|psi[ag]?|hp|gpm|rpm)"
)
_PLAIN_UNIT = rf"{_UNIT}[²³]?(?:[/·]{_UNIT}[²³]?)*(?![a-z])|%"
_TERM = rf"[(√−]*{_NUMBER}(?: (?:{_PLAIN_UNIT}))?[)²³]*"
_SIDE = rf"{_TERM}(?:(?: [-+−×÷/] |/){_TERM})*"
_BRACED = r"\{((?:[^{}]|\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\})*)\}"
_KEYS = {"sqrt": math.sqrt, "ln": math.log, "log": math.log10, "pi": math.pi, "max": max}
_KEYS |= {n: lambda x, n=n: getattr(math, n)(math.radians(x)) for n in ("sin", "cos", "tan")}
_KEYS |= {"cot": lambda x: 1 / math.tan(math.radians(x))}
_KEYS |= {"arctan": lambda x: math.degrees(math.atan(x))}


def _as_latex(plain):
    plain = re.sub(rf" ({_PLAIN_UNIT})", r"\\mathrm{\1}", plain.replace("−", "-"))
    plain = re.sub(rf"√({_NUMBER})", r"√(\1)", plain)
    signs = {"×": r"\times", "÷": "/", "√": r"\sqrt", "²": "^2", "³": "^3"}
    return plain.translate(str.maketrans(signs))


def _chains(text):
    """Each run of sides that are said to be equal."""
    text = re.sub(r"\{,\}|(?<=\d)\\?,(?=\d{3})|\*\*", "", text)
    text = re.sub(r"(?<=\d)\\ \\frac\{\\mathrm.*?(?=\$|\\q?quad)", "", text)  # a unit as a fraction
    for _, formula, after in re.findall(rf"(\$\$?)([^$]+)\1((?: [=≈] {_SIDE})*)", text):
        formula += _as_latex(after).replace("≈", "=")
        formula = re.sub(r"^\{([^{}]*)\}|\\(?:begin|end)\{\w+\}|&", r"\1", formula)
        formula = re.sub(r"\\\\\s*(?==)", "", formula)
        for piece in re.split(r"\\q?quad|\\\\|\\Longrightarrow|,\\ |[<>]|\\[lg]eq?\b", formula):
            yield re.split(r"=|\\approx", piece)
    plain = re.sub(r"(\$\$?)[^$]+\1", "x", text)
    for run in re.findall(rf"(?<![\w.)/])(?<![-+−×÷/] ){_SIDE}(?: [=≈] {_SIDE})+", plain):
        yield re.split("[=≈]", _as_latex(run))


def _keys(side):
    """A side as Python, with each unit as ``unit[i]``, and those units. None if it has a symbol."""
    units = []

    def take(found):
        text = re.sub(r"\\[,; ]", " ", found[1] or "%").replace(r"\cdot", "*").replace("\\", "")
        units.append(re.sub(r"[{}]", "", text).strip())
        return f" @{chr(0x2460 + len(units) - 1)}"

    side = re.sub(rf"\\(?:mathrm|text){_BRACED}|\\%", take, side)
    side = re.sub(r"\\left|\\right|\\[bB]igg?|\\[,;! ]|\^\\circ|°|_\{10\}", " ", side)
    side = re.sub(r"\\tfrac(\d)(\d)", r"(\1/\2)", side)
    while (plainer := re.sub(rf"\\[dt]?frac{_BRACED}{_BRACED}", r"((\1)/(\2))", side)) != side:
        side = plainer
    side = re.sub(r"\\times|\\cdot", "*", side).translate(str.maketrans("{}[]", "()()"))
    if re.search(r"[^\W\d①-⑳]", re.sub(rf"\\({'|'.join(_KEYS)})", "", side)):
        return None
    side = re.sub(rf"(sin|cos|tan|cot)\s*({_NUMBER})", r"\1(\2)", side)
    side = re.sub(r"([\d)①-⑳]|pi)\s*(?=[(\\])|(\)|pi)\s*(?=\d)", r"\1\2*", side)
    side = re.sub(rf"((?:(?<![\d.^])(?:{_NUMBER}))?)\s*@(.)", r"\1@\2", side)
    side = re.sub(rf"(?<![\d.^(])({_NUMBER}@.)", r"(\1)", side)
    return side.replace("\\", "").replace("^", "**").strip(" .,\n"), units


def _value(keys, factors):
    """The value, and how far rounding of its figures, those with three or more, may have moved it."""

    def worked(text):
        return eval(re.sub("@(.)", lambda m: f"*{factors[ord(m[1]) - 0x2460]}", text), dict(_KEYS))

    value, doubt = worked(keys), 0.0
    numbers = [
        *re.finditer(rf"(?<!\*\*)(?<!\*\*\()(?<![\d.]){_NUMBER}(?![\d.]|\*\*\(?-?\d+\)?@)", keys)
    ]
    alone = not _is_sum(keys)
    for found in numbers[:1] if alone else numbers:
        whole, point, decimals = found[0].partition(".")
        zeros = min(len(whole) - len(whole.rstrip("0")), max(len(whole) - 2, 0))
        if alone or len((whole + decimals if point else whole.rstrip("0")).lstrip("0")) >= 3:
            nudged = float(found[0]) + 0.5 * 10.0 ** (-len(decimals) if point else zeros)
            doubt += abs(worked(f"{keys[: found.start()]}{nudged}{keys[found.end() :]}") - value)
    return value, doubt


def _is_sum(keys):
    return not re.fullmatch(rf"[-+]?\(?{_NUMBER}(\s*\*\s*10\*\*\(?-?\d+\)?)?(@.)?\)?", keys)


def _readings(keys, units):
    """The figures alone, as on a calculator, and then in SI."""
    yield _value(keys, [1] * len(units))
    with suppress(pl.PumplabError):
        plain = [re.sub(r"(?<=psi)[ag]| abs| gauge", "", unit) for unit in units]
        yield _value(keys, [pl.quantity(1, unit).to_base_units().m for unit in plain])


def sums(text):
    """Each sum that stands beside its result, and whether it gives that result."""
    for chain in _chains(text):
        sides = [(side, keys) for side in chain if re.search(r"\d", side) and (keys := _keys(side))]
        for (a, left), (b, right) in pairwise(sides):
            if _is_sum(left[0]) or _is_sum(right[0]) or (left[1] and right[1]):
                try:
                    pairs = [(x, y) for x in _readings(*left) for y in _readings(*right)]
                except (SyntaxError, TypeError):
                    pairs = []  # A sum that cannot be read must not pass.
                agree = any(abs(x - y) <= 1.001 * (dx + dy) + 1e-12 for (x, dx), (y, dy) in pairs)
                yield f"{a.strip()} = {b.strip()}", agree
