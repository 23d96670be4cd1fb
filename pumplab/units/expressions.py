"""From typed text (``1 1/2 in``, ``about 1,5 m``, ``9.56 - 3.25 m``) to a number and a unit.

Numbers and units are read here, and only the signs between them go to Python's parser. The tree
that it gives is worked out in floats, so nothing typed is run and no power can take long.
The patterns in capitals also serve the exported site's expressions.js.
"""

import ast
import math
import operator
import re
from functools import lru_cache
from typing import Any

import pint

from pumplab.errors import PumplabError
from pumplab.units.definitions import datum, unmarked, ureg
from pumplab.units.refusals import refusal, refuse_any
from pumplab.units.spelling import LONGEST, bounded, plain_signs, read_unit


def _sum_of_times(time: re.Match[str]) -> str:
    return time[1] + "(" + re.sub(r"(?<=[a-zA-Z]),? ?(?=\d)", "+", time[2]) + ")"


def _mixed_number(x: re.Match[str]) -> str:
    return f"({x[1]}+{x[2]}/{x[3]})" if int(x[2]) < int(x[3]) else x[0]


NUMBER = re.compile(
    r"""(?P<digits> (?: \d{1,3}(?:[\ '_]\d{3})+(?!\d) | \d+ ) [.,]\d{3}(?:\ \d{3})*\ \d{1,3}(?![\d/.])
                  | \d{1,3}(?:[\ '_]\d{3})+(?!\d)(?:[.,]\d+)?
                  | \d+(?:[.,]\d+)*\.? | [.,]\d+ )      # 2.041 666 7, or 1 500, or 1,500.5
        (?P<power> e[+-]?\d+ )?""",
    re.I | re.X | re.A,
)
_POWER = r"(\d\d?)(?![\d^]|[.,/]\d|e[+-]?\d)"
LOST_POWERS: list[tuple[str, Any]] = [
    (rf"(?<=[\d.]) ?e ?([+-]?) ?{_POWER}", r"e\1\2"),  # 1.2 e-3
    (rf"(?<=[\d.]) ?[x×] ?10(?: ?(-)|(-) | ){_POWER}", r"*10^\1\2\3"),  # 1.2 × 10-3, 1.2 × 10 3
    (rf"([.,]\d+) ?· ?10(?: ?(-)|(-) | ){_POWER}", r"\1*10^\2\3\4"),
    (r"(?<![\w.,^])0·(?!10 ?[-^])(?=\d)", "0."),
]
# First the words before the number go, and what can have only one meaning is restored.
RESTORED: list[tuple[str, Any]] = [
    (r"^(?:.*(?<![<>!])[=≈]|\D*(?::| is ))", ""),  # NPSH = ...
    (r"^ ?(?:(?:about|approx(?:imately)?|around|roughly|ca)\.?|~) ?|^ ", ""),
    *LOST_POWERS,
]
# Then what may be arithmetic, or may be a number that was damaged in copying, is refused.
DAMAGED = {
    "lost power": re.compile(
        rf"""[x×·*]\ ?10 (?:[1-9]|1[0-2]) (?![\d^]|[.,e]\d|\ \d\d\d)               # 2.5 x 103
        | [x×·*]\ ?10 (?:\ ?[-+]|[-+]\ |\ (?!\d+\ ?/)) \d\d? (?![\d^]|[.,e]-?\d)   # 2*10-3
        | [x×·*]\ ?10e[+-]?\d                                                    # 2 x 10e3
        | (?:[x×·]|^-?\d[.,]\d+\ ?\*) \ ?10\ -\ {_POWER}                         # 2 x 10 - 3
        | [.,]\d+\ ?[x×·]\ ?\(10-\d\d?\)                                         # 2.5 x (10-3)
        | (?:^-?|\d[.\ ]|/\ ?) 10 (?:\ ?-|-\ |\ (?!\d+\ ?/)) (?![2-9]\d){_POWER}   # 10-3, 2.10-3
        | \d[.\ ]10\^                                                            # 2.10^3""",
        re.I | re.X | re.A,
    ),
    "raised point": re.compile(
        r"(?<![\w.,^])(?<![eE^][+-])\d+(?:,\d{3})*(?: ?·|· )(?!10 ?\^)\d+(?!\d|[.,]\d)"
    ),
}
REWRITES: list[tuple[str, Any]] = [
    (r"[·×]", "*"),
    (r"^(-?)\$ ?(.+?)( ?(?:/ ?(?=[a-z])|per ).*)?$", r"\1\2 USD\3"),
    (r"(?<=\d) ?k ?USD", " kUSD"),  # thousands, not kelvins
    (r"(?<=\d)(?-i:k) (?=[a-z])", "e3 "),
    (r"(?<=[\d)]) ?x ?(?=[\d(])| x ", "*"),
    (r"(?<![a-z])pi\b", "π"),
    (r"([\d.]+) ?π", r"(\1*π)"),
    (r"√ ?([\d.]+)", r"sqrt(\1)"),
    (r"(?<=\d)( ?([a-z]+))-(?=\d+ ?\2$)", r"\1 - "),  # The 3 in 9 m-3 m is not a power.
    (
        r"""^(-?)(\d+) ?(?:ft\.?|feet|foot|')[ -]*(\d[\d ./]*)(?:in\.?|inch(?:es)?|"|'')$""",
        r"\1(\2 ft + (\3) in)",
    ),
    (
        r"^(-?)((?:\d+ ?(?:h|hrs?|hours?|mins?|minutes?),? ?)+[\d.]+ ?(?:min|s)[a-z]*)$",
        _sum_of_times,
    ),
    (r"(?<![\d.,^/*])(\d+)[ -](\d+)/(\d+)(?![\d.,])", _mixed_number),  # 1 1/2 and 1-1/2
]
VACUUM = re.compile(r"(.+?)[\s(]+(?:of )?vac(?:uum)?\.?\)?", re.I)
RANGE = re.compile(r"([\d.]+)-([\d.]+)[^-+*]*")
LOOSE_DIVISOR = re.compile(r"/ ?[\d.,]+ ?\* ?10 ?\^")
SIGN = re.compile(r"[-+*/^()π]|sqrt|√")
UNIT_START = re.compile(r"""(?:\* ?|1? ?/ ?)?[(\[]?(?!π|sqrt)(?:[^\W\d]|[%°$'"])""")
UNIT_END = re.compile(r"(?<![-+*/^ (])(?= ?(?:\)|[-+*/] ?(?:[-(\d.π√]|sqrt)))|$")
_IN_PYTHON = {"^": "**", "π": repr(math.pi), "√": "sqrt"}
_OPERATORS: dict[type, Any] = {ast.Add: operator.add, ast.Sub: operator.sub, ast.Pow: operator.pow}
_OPERATORS |= {ast.Mult: operator.mul, ast.Div: operator.truediv}


def decimal(digits: str) -> str:
    """Digits without their group separators and with a decimal point.

    A comma followed by exactly three digits groups thousands (1,500) unless the number starts
    with zero (0,125) or already has more than three digits (1234,567).
    """
    if re.search("[ '_]", digits):
        return re.sub("[ '_]", "", digits).replace(",", ".")
    if re.fullmatch(r"[1-9]\d{0,2}(,\d{3})+(\.\d*)?", digits):
        return digits.replace(",", "")
    if re.fullmatch(r"[1-9]\d{0,2}((\.\d{3})+,\d+|(\.\d{3}){2,})", digits):
        return digits.replace(".", "").replace(",", ".")
    return digits.replace(",", ".")


def _unit_at(text: str) -> tuple[tuple[float, Any], str]:
    """The longest unit with which the text starts, and what follows it."""
    failure: ValueError = ValueError()
    for end in reversed([found.start() for found in UNIT_END.finditer(text)]):
        if text.count("(", 0, end) == text.count(")", 0, end):
            try:
                return read_unit(re.sub(r"^\[(.*)\]$", r"\1", text[:end].lstrip("* "))), text[end:]
            except PumplabError as error:
                failure = error
    raise failure


def _work_out(node: ast.expr, units: list[tuple[float, Any]]) -> Any:
    """The value of a tree in which ``2.0[0]`` stands for 2 in the first of the units."""
    match node:
        case ast.Constant(float(number)):
            return number
        case ast.Subscript(inner, ast.Constant(int(index))):
            return ureg.Quantity(float(_work_out(inner, units)) * units[index][0], units[index][1])
        case ast.UnaryOp(sign, inner):
            value = _work_out(inner, units)
            return -value if isinstance(sign, ast.USub) else value
        case ast.Call(ast.Name("sqrt"), [inner]):
            value = _work_out(inner, units) ** 0.5
        case ast.BinOp(left, sign, right) if type(sign) in _OPERATORS:
            value = _OPERATORS[type(sign)](_work_out(left, units), _work_out(right, units))
        case _:
            raise ValueError
    if not math.isfinite(getattr(value, "magnitude", value)):  # A complex root raises TypeError.
        raise OverflowError
    return value


def _arithmetic(text: str) -> Any:
    """If the only unit stands last, it belongs to the whole; otherwise each goes with its number."""
    tokens: list[str] = []
    units: list[tuple[float, Any]] = []
    while text := text.strip():
        if tokens and tokens[-1][-1] in "0123456789)" and UNIT_START.match(text):
            unit, text = _unit_at(text)
            tokens.append(f"[{len(units)}]")
            units.append(unit)
        elif found := NUMBER.match(text):
            number = float(decimal(found["digits"]) + (found["power"] or ""))
            tokens.append(repr(number))  # Too large, it is the name inf, and is refused.
            text = text[found.end() :]
        elif found := SIGN.match(text):
            tokens.append(_IN_PYTHON.get(found[0], found[0]))
            text = text[found.end() :]
        else:
            raise ValueError
    source = " ".join(tokens)
    if source.endswith("[0]"):
        source = f"({source[:-3]})[0]"
    return ureg.Quantity(_work_out(ast.parse(source, mode="eval").body, units))


def rewritten(text: str, table: list[tuple[str, Any]]) -> str:
    for pattern, replacement in table:
        text = re.sub(pattern, replacement, text, flags=re.I | re.A)
    return text


@lru_cache(maxsize=4096)
def read_text(text: str) -> tuple[float, Any]:
    """The number and the Pint unit that a piece of text comes to."""
    if len(text) > LONGEST or len(plain := plain_signs(text)) > 2 * LONGEST:
        raise refusal("long", text)
    plain = rewritten(plain, RESTORED)
    refuse_any(DAMAGED, plain, text)
    plain = rewritten(plain, REWRITES)
    vacuum = VACUUM.fullmatch(plain)
    try:
        pair = RANGE.fullmatch(plain)
        if pair and float(pair[1]) < float(pair[2]):
            raise refusal("range", text)
        if LOOSE_DIVISOR.search(plain):
            raise refusal("divisor", text)
        size = _arithmetic(vacuum[1] if vacuum else plain)
        number, unit = size.magnitude, bounded(size.units, text)
        if number and not 1e-150 < abs(number) < 1e150:
            raise OverflowError
        if vacuum and (
            number < 0 or datum(size) == "absolute" or not size.is_compatible_with("Pa")
        ):
            raise refusal("vacuum", text)
    except PumplabError:
        raise
    except OverflowError:
        raise refusal("size", text) from None
    except (ValueError, SyntaxError, TypeError, ZeroDivisionError, pint.PintError):
        raise refusal("unreadable", text) from None
    return (-unmarked(size).m_as("kPa"), ureg.gauge_kPa) if vacuum else (number, unit)
