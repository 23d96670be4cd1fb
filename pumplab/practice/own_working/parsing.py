"""From one side of an equals sign to the formulas that it may mean. Nothing typed is ever run.

``2 L`` may be two liters or twice a length, and ``a/b c`` may divide by c or multiply by it. Each
such place is a choice, and the text is read once for each way of choosing, the likeliest first.
"""

import math
import re
from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple, TypeAlias

from pumplab.practice import rules
from pumplab.practice.own_working.measures import Measure, measure
from pumplab.units.expressions import NUMBER, decimal

Source: TypeAlias = str | int
"""A given's symbol, or the place of one of the student's statements."""


class Leaf(NamedTuple):
    """A number. One that was typed has no ``source``, and one with no unit has no ``measure``."""

    figure: float
    measure: Measure | None = None
    source: Source | None = None
    sure: bool = True  # false if its unit was only inferred


Tree: TypeAlias = Leaf | list[Any]
"""A leaf, or a list of an operation and its operands."""


class Formula(NamedTuple):
    """If it ends in a unit, that may also be the ``label`` of the whole, which is then ``unlabeled``."""

    tree: Tree
    label: Measure | None = None
    unlabeled: Tree | None = None


class Unreadable(Exception):
    """Its arguments are the name of the sentence that says why, and the text concerned."""


_FUNCTIONS = "sqrt ln exp sin cos tan cot asin acos atan abs min max"
FUNCTIONS = {name: name for name in _FUNCTIONS.split()}
FUNCTIONS |= {
    "√": "sqrt",
    "log": "log10",
    "lg": "log10",
    "log10": "log10",
    "ceil": "ceil",
    "cbrt": "cbrt",
}
FUNCTIONS |= {f"arc{name}": f"a{name}" for name in ("sin", "cos", "tan")}
NAME = re.compile(r"[^\W\d](?:_\{[^{}]*\}|\w)*'?|√")
UNIT_WORD = re.compile(
    r" ?[-*·×/]? ?\(?(?:[^\W\d]\w*|°[CF]?|%)(?:\^\(?-?\d\)?|\^-\d)?(?:\)(?:\^?\d)?)*"
)
NO_UNIT = re.compile(r"\(?[abdfgrtuBDGHPRSTU]\)?(?:\^?\d)?")  # Alone, these letters are symbols.
UNIT_START = re.compile(r"\(?(?:[^\W\d]|[°%])")
LABEL = re.compile(r"^\[(.*)\]$|^\((.*)\)$|^in (?!H2O|of |Hg)(.*)")
EXPONENT = re.compile(r"[-+]?(?:\d+(?:\.\d+)?|\.\d+)(?![\d.^]|e[-+\d])", re.A)
UNIT_NAME = re.compile(r"[^\W\d]\w*")
OTHER_UNITS = [(r"\blbs?\b", "lbf"), (r"^([mc]?m|ft|in) ?(?:of water|H2O)$", r"\1")]
"""A pound may be a force, and a height of water may be a head."""

CLOSING = {"(": ")", "[": "]", "{": "}"}
FIXED = ""
"""The source of π and of an exponent, which stand for nothing else."""
PI = Leaf(math.pi, None, FIXED)

Lookup: TypeAlias = Callable[[str, bool], Leaf | None]


def leaves(tree: Tree) -> Iterator[Leaf]:
    if isinstance(tree, Leaf):
        yield tree
    else:
        for operand in tree[1:]:
            yield from leaves(operand)


def formulas(text: str, lookup: Lookup) -> list[Formula]:
    """The ways to read a text. If there is none, the likeliest way's failure is raised."""
    found, failures, path = [], [], list[list[int]]()
    for _ in range(rules.MOST_READINGS):
        parser = _Parser(text, lookup, [choice for choice, _ in path])
        try:
            found.append(parser.formula())
        except Unreadable as failure:
            if failure.args[0] in ("long line", "deep"):
                raise
            failures.append(failure)
        path = parser.path
        while path and path[-1][0] + 1 == path[-1][1]:
            path.pop()
        if not path:
            break
        path[-1][0] += 1
    if not found:
        raise failures[0]
    return found


def _without(tree: Tree, leaf: Leaf) -> Tree:
    """The tree with no unit on this one leaf."""
    if isinstance(tree, Leaf):
        return Leaf(tree.figure) if tree is leaf else tree
    return [tree[0], *(_without(operand, leaf) for operand in tree[1:])]


class _Parser:
    """``path`` records each choice that was made, with the number of ways that there were."""

    def __init__(self, text: str, lookup: Lookup, choices: Sequence[int]) -> None:
        self._rest, self._lookup, self._choices = text.strip(), lookup, choices
        self._radians = "180" in text and bool(re.search("π|pi", text))
        self.path: list[list[int]] = []
        self._depth, self._operands, self._spaced = 0, 0, False
        self._last: Leaf | None = None  # the leaf whose unit ends the text

    def formula(self) -> Formula:
        tree = self._sum()
        label = self._label()
        if self._rest:
            raise Unreadable("unexpected", self._rest)
        if label:
            return Formula(tree, label, tree)
        if self._last:
            return Formula(tree, self._last.measure, _without(tree, self._last))
        return Formula(tree)

    def _choose(self, ways: int) -> int:
        place = len(self.path)
        if ways > 1:
            self.path.append([self._choices[place] if place < len(self._choices) else 0, ways])
        return self.path[-1][0] if ways > 1 else 0

    def _skip(self, length: int) -> None:
        self._spaced = self._rest[length : length + 1] == " "
        self._rest = self._rest[length:].lstrip()

    def _take(self, signs: str) -> str:
        sign = self._rest[:1] if self._rest and self._rest[0] in signs else ""
        if sign:
            self._skip(1)
        return sign

    def _label(self) -> Measure | None:
        """The unit in which a formula ends: ``Q/A m/s``, ``Q/A [m/s]`` or ``Q/A in m/s``."""
        text = LABEL.sub(r"\1\2\3", self._rest)
        if UNIT_START.match(text) and not NO_UNIT.fullmatch(text) and (found := measure(text)):
            self._rest = ""
            return found
        return None

    def _sum(self) -> Tree:
        tree = self._product()
        while sign := self._take("+-"):
            tree = [sign, tree, self._product()]
        return tree

    def _product(self) -> Tree:
        tree = self._signed()
        while True:
            if self._take("*·×") or self._goes_on():
                tree = ["*", tree, self._signed()]
            elif self._take("/"):
                below = self._signed()
                while self._goes_on() and not self._choose(2):
                    below = ["*", below, self._signed()]
                tree = ["/", tree, below]
            else:
                return tree

    def _goes_on(self) -> bool:
        """Whether a factor follows with no sign before it, as in ρ g Q, and not a closing unit."""
        name = NAME.match(self._rest.lstrip("(["))
        if name and not self._factors(name[0]) and name[0] not in FUNCTIONS:
            rest, closing = self._rest, self._label()
            self._rest = rest
            return not closing
        return bool(name or re.match(r"[(\[{]", self._rest))

    def _signed(self) -> Tree:
        self._depth, self._operands = self._depth + 1, self._operands + 1
        if self._operands > rules.MOST_OPERANDS:
            raise Unreadable("long line", "")
        if self._depth > rules.DEEPEST:
            raise Unreadable("deep", "")
        if sign := self._take("+-"):
            tree = self._signed()
            if sign == "-":
                tree = ["neg", tree]
        else:
            tree = self._single()
        self._depth -= 1
        return tree

    def _raised(self, base: Tree) -> Tree:
        """A unit after an exponent is not the exponent's, as in 0.2^2 m2."""
        if not self._take("^"):
            return base
        if not (found := EXPONENT.match(self._rest)):
            return ["^", base, self._signed()]
        self._skip(found.end())
        return ["^", base, Leaf(float(found[0]), None, FIXED)]

    def _single(self) -> Tree:
        if number := NUMBER.match(self._rest):
            if (digits := decimal(number["digits"])).count(".") > 1:
                raise Unreadable("unexpected", self._rest)
            self._skip(number.end())
            figure = float(digits + (number["power"] or ""))
            if self._rest.startswith("^"):
                return self._with_unit(self._raised(Leaf(figure)))
            leaf = Leaf(figure, self._unit())
            self._last = leaf if leaf.measure and not self._rest else None
            return self._raised(leaf)
        if self._rest[:1] in CLOSING:
            return self._with_unit(self._raised(self._bracketed()[0]))
        if not (name := NAME.match(self._rest)):
            raise Unreadable("unexpected" if self._rest else "unfinished", self._rest)
        self._skip(name.end())
        if (function := FUNCTIONS.get(name[0].lower())) and not self._value(name[0]):
            return self._call(function)
        if not (factors := self._factors(name[0])):
            raise Unreadable("unknown name", name[0])
        tree = self._raised(factors.pop())
        for other in reversed(factors):
            tree = ["*", other, tree]
        return tree

    def _with_unit(self, tree: Tree) -> Tree:
        """A unit after a bracket or a power, unless it is the label of the whole."""
        if LABEL.match(self._rest) or (unit := self._unit(after_number=False)) is None:
            return tree
        leaf = Leaf(1.0, unit)
        self._last = None if self._rest else leaf
        return ["*", tree, leaf]

    def _bracketed(self, several: bool = False) -> list[Tree]:
        closing = CLOSING[self._take("([{")]
        inside = [self._sum()]
        while several and self._take(",;"):
            inside.append(self._sum())
        if not self._take(closing):
            raise Unreadable("unexpected" if self._rest else "unclosed", self._rest)
        return inside

    def _call(self, function: str) -> Tree:
        several = function in ("min", "max")
        if self._rest[:1] in CLOSING:
            tree: list[Any] = [function, *self._bracketed(several)]
        else:
            tree = [function, self._signed()]
        if several and len(tree) < 3:
            raise Unreadable("one argument", function)
        # Angles are in degrees, but whoever writes π here is thinking in radians.
        if function in ("sin", "cos", "tan", "cot") and PI in leaves(tree[1]):
            tree[1] = ["*", tree[1], ["/", Leaf(180.0), PI]]
        elif function in ("asin", "acos", "atan") and self._radians:
            tree = ["*", tree, ["/", PI, Leaf(180.0)]]
        return self._raised(tree)

    def _factors(self, name: str) -> list[Leaf]:
        """The value of a name, or of the names that are run together in it, as in ρgQH."""
        best: list[list[Leaf] | None] = [[]]
        if whole := self._value(name):
            return [whole]
        for end in range(1, len(name) + 1 if len(name) <= rules.LONGEST_RUN else 0):
            pieces = (
                (best[start], self._value(name[start:end], exactly=True)) for start in range(end)
            )
            best.append(next(([*a, b] for a, b in pieces if a is not None and b), None))
        return (best[-1] or []) if len(best) > 1 else []

    def _value(self, name: str, exactly: bool = False) -> Leaf | None:
        if name.lower() in ("π", "pi"):
            return PI
        return None if exactly and name[0] == "_" else self._lookup(name, exactly)

    def _unit(self, after_number: bool = True) -> Measure | None:
        """The unit that starts here, if one does. Its words may also be the student's symbols."""
        ends = [0]
        while len(ends) < rules.LONGEST_RUN and (word := UNIT_WORD.match(self._rest, ends[-1])):
            if len(ends) == 1 and not UNIT_START.match(word[0]):
                break
            ends.append(word.end())
        ways: list[tuple[int, Measure | None]] = []
        for end in reversed(ends[1:]):
            text = _balanced(self._rest[:end])
            own = [bool(self._value(word, exactly=True)) for word in UNIT_NAME.findall(text)]
            if NO_UNIT.fullmatch(text) or self._rest.startswith("min(") or not measure(text):
                continue
            others = (re.sub(old, new, text) for old, new in OTHER_UNITS)
            ways += [(len(text), measure(each)) for each in dict.fromkeys([*others, text])]
            if not any(own):
                break
            last = after_number and self._spaced and text == self._rest and len(own) == 1
            if all(own) and not (last or text in ("L/s", "L/h")):
                ways.insert(0, (0, None))
            elif own[0]:
                ways.append((0, None))
        ways = list(dict.fromkeys(ways))
        length, found = ways[self._choose(len(ways))] if ways else (0, None)
        if length:
            self._skip(length)
        return found


def _balanced(text: str) -> str:
    """The text up to the first bracket that it does not open."""
    depth = 0
    for place, sign in enumerate(text):
        depth += (sign == "(") - (sign == ")")
        if depth < 0:
            return text[:place]
    return text if depth == 0 else "?"
