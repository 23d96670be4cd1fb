"""The slips that any formula invites, found from the shape of each line.

Only slips that people make are listed, since each one more makes a false match more likely. A
slip's weight says how likely it is, beside 1 for the likeliest that an author names. The weights are
our judgment, not counts from a class.
"""

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from pumplab.practice.stating.calculation import Calculation
from pumplab.practice.stating.conversions import Plan
from pumplab.practice.stating.formulas import Tree, symbols, walk
from pumplab.practice.stating.measures import Unit, unit
from pumplab.practice.stating.steps import CONSTANTS, Step
from pumplab.practice.stating.typeset import as_text

_ATMOSPHERE = 101_325.0
_WATER = {"kg/m³": 1000.0, "N/m³": 9800.0}
_CONFUSED = {"tan": "cot sin", "cot": "tan cos", "sin": "cos tan", "cos": "sin", "atan": "asin"}


class Edit(NamedTuple):
    """In the line of ``step``, ``new`` stands for ``old``. The step's own symbol is the whole line."""

    step: str
    old: Tree
    new: Tree


@dataclass(frozen=True)
class Cause:
    """A slip, as edits to the calculation. ``words`` complete "You would get this if".

    ``term`` is the symbol concerned, if the slip only adds or takes away a term.
    """

    name: str
    words: str
    weight: float
    edits: tuple[Edit, ...]
    advice: str = ""
    term: str | None = None


class _Found(NamedTuple):
    """A slip within one line. Lines with the same ``habit`` are often got wrong together."""

    name: str
    words: str
    weight: float
    old: Tree
    new: Tree
    habit: object = None


def _terms(tree: Tree) -> list[Tree]:
    match tree:
        case ("+" | "-", left, right):
            return [*_terms(left), *_terms(right)]
        case ("neg", term):
            return _terms(term)
    return [tree]


def _factors(tree: Tree) -> list[Tree]:
    match tree:
        case ("*" | "/", left, right):
            return [*_factors(left), *_factors(right)]
    return [tree]


def _without(tree: Tree, factor: Tree, new: Tree = 1.0) -> Tree:
    """A product with one factor changed, and nothing within its other factors."""
    match tree:
        case ("*" | "/" as sign, left, right) if tree != factor:
            return (sign, _without(left, factor, new), _without(right, factor, new))
    return new if tree == factor else tree


def _outermost(tree: Tree, signs: str) -> Iterator[Tree]:
    """Each whole sum, or each whole product, in a formula."""
    if isinstance(tree, tuple):
        whole = tree[0] in signs.split()
        if whole:
            yield tree
        for piece in (_terms if "+" in signs else _factors)(tree) if whole else tree[1:]:
            yield from _outermost(piece, signs)


class _Finder:
    def __init__(self, calculation: Calculation) -> None:
        self.what, self.units = calculation.working.what, calculation.units
        self.steps, self.values = calculation.steps, calculation.values
        self.texts = calculation.texts
        self.customary = calculation.system == "US"

    def said(self, tree: Tree) -> str:
        return self.what[tree] if isinstance(tree, str) else as_text(tree)

    def named(self, tree: Tree) -> str:
        return self.said(tree).removeprefix("the ")

    def sums(self, step: Step) -> Iterator[_Found]:
        for total in _outermost(step.formula, "+ -"):
            for term in _terms(total):
                if not isinstance(term, float):
                    name, said = self.named(term), self.said(term)
                    habit = "term" if total == step.formula else None
                    yield _Found(f"{name} left out", f"you left out {said}", 0.6, term, 0.0, habit)
                    words = f"you gave {said} the wrong sign"
                    yield _Found(f"sign of {name}", words, 0.45, term, ("neg", term), habit)

    def products(self, step: Step) -> Iterator[_Found]:
        for product in _outermost(step.formula, "* /"):
            factors = _factors(product)
            squared = any(isinstance(f, tuple) and f[0] == "^" for f in factors)
            for factor in factors:
                for name, words, weight, new in self.factor(factor, factors, squared):
                    habit = name if isinstance(factor, float) or factor == "g" else None
                    yield _Found(
                        name, words, weight, product, _without(product, factor, new), habit
                    )
            if "π" in factors and 2.0 in factors:
                neither = _without(_without(product, "π"), 2.0)
                yield _Found("factor of 2π", "you left out the 2π", 0.6, product, neither, "2π")

    def factor(
        self, factor: Tree, others: list[Tree], squared: bool
    ) -> Iterator[tuple[str, str, float, Tree]]:
        if factor == 4.0 and "π" in others and squared:
            yield "diameter for radius", "you took an area as πD², without the 4", 0.6, 1.0
            yield "radius for diameter", "you put the radius into πD²/4", 0.4, 16.0
        elif factor == 2.0 and "g" in others:
            yield "g for 2g", "you wrote g for 2g", 0.5, 1.0
        elif isinstance(factor, float) and factor != 1:
            yield "number left out", f"you left out the {as_text(factor)}", 0.35, 1.0
        elif factor == "π":
            yield "π left out", "you left out π", 0.15, 1.0
        elif factor == "g":
            yield "g left out", "you left out g", 0.5, 1.0
            if 2.0 not in others:
                yield "2g for g", "you wrote 2g for g", 0.1, ("*", 2.0, "g")
            if self.customary:
                words = "you used g = 9.81 m/s² with lengths in feet"
                yield "g in the wrong units", words, 0.45, ("*", 0.3048, "g")
        elif isinstance(factor, str):
            name, said, written = self.named(factor), self.said(factor), self.units[factor]
            share = written.like("") and 0.2 < self.values[factor] < 1
            yield f"{name} left out", f"you left out {said}", 0.6 if share else 0.12, 1.0
            if written.like(""):
                words = f"you mixed up multiplying and dividing by {said}"
                yield f"{name} upside down", words, 0.45 if share else 0.2, ("/", 1.0, factor)
            if written.like("N/m³"):
                words = f"you multiplied {said} by g, which it already contains"
                yield "g used twice", words, 0.3, ("*", factor, 32.174 if self.customary else "g")

    def shapes(self, step: Step) -> Iterator[_Found]:
        for node in walk(step.formula):
            match node:
                case ("^", base, float(n)):
                    yield from self.powers(node, base, n)
                case ("sqrt", inside):
                    words = "you did not take the square root"
                    bare = self.rootless(step, node, inside)
                    yield _Found("square root left out", words, 0.6, node, bare, "root")
                case ("log10" | "ln" as used, inside):
                    other = "ln" if used == "log10" else "log10"
                    words = f"you used {other} for {used}".replace("10", "₁₀")
                    yield _Found("wrong logarithm", words, 0.5, node, (other, inside), "log")
                case (str(used), inside) if used in _CONFUSED:
                    yield from self.angles(node, used, inside)
                case ("/", above, below):
                    yield from self.fractions(step, node, above, below)
                case ("*", factor, ("+" | "-" as sign, first, second)):
                    words = f"you left out the brackets around {as_text(node[2])}"
                    loose = (sign, ("*", factor, first), second)
                    if step.unit.like(""):
                        yield _Found("brackets left out", words, 0.1, node, loose)

    def rootless(self, step: Step, root: Tree, inside: Tree) -> Tree:
        """With no root the units do not cancel, so the number depends on those that are used."""
        return ("/", inside, step.unit.factor) if root == step.formula else inside

    def powers(self, node: Tree, base: Tree, n: float) -> Iterator[_Found]:
        said, size = self.said(base), 1.0
        habit = ("power", n, self.units[base].measure) if isinstance(base, str) else None
        if isinstance(base, str) and base in self.steps and not self.units[base].like(""):
            size = self.units[base].factor ** (n - 1)
        if n == 2:
            plain = ("*", size, base)
            yield _Found("square left out", f"you did not square {said}", 0.55, node, plain, habit)
            words = f"you doubled {said} and did not square it"
            yield _Found("doubled for squared", words, 0.08, node, ("*", 2.0, plain))
        elif n in (3, 4, 5):
            for wrong in (n - 1, n + 1, 1.0):
                words = f"you raised {said} to the power {wrong:g}, not {n:g}"
                weight = 0.4 if wrong < n else 0.1
                yield _Found("wrong exponent", words, weight, node, ("^", base, wrong), habit)
        else:
            words = f"you multiplied by {as_text(n)}, which is an exponent"
            yield _Found("exponent as a factor", words, 0.3, node, ("*", n, base))
            yield _Found(
                "exponent left out", f"you left out the power {as_text(n)}", 0.2, node, base
            )
            if 0 < n < 0.4:
                words = f"you took a square root in place of the power {as_text(n)}"
                yield _Found("wrong root", words, 0.3, node, ("sqrt", base))

    def angles(self, node: Tree, used: str, inside: Tree) -> Iterator[_Found]:
        words = "your calculator was set to radians, with the angle in degrees"
        wrong: Tree = (used, ("*", 180 / math.pi, inside))
        if used == "atan":
            wrong = ("*", math.pi / 180, node)
        yield _Found("degrees as radians", words, 0.6, node, wrong, "radians")
        for weight, other in zip((0.5, 0.25), _CONFUSED[used].split(), strict=False):
            name = f"{other} for {used}"
            yield _Found(name, f"you used {name}", weight, node, (other, inside))

    def fractions(self, step: Step, node: Tree, above: Tree, below: Tree) -> Iterator[_Found]:
        alike = isinstance(above, str) and isinstance(below, str)
        alike = alike and self.units[str(above)].like(self.units[str(below)])
        if alike or (node == step.formula and step.unit.like("")):
            words = f"you had the ratio {as_text(node)} upside down"
            yield _Found("ratio upside down", words, 0.5, node, ("/", below, above))
        elif node == step.formula and step.unit.like("s"):
            turned = ("/", step.unit.factor**2, node)
            yield _Found("ratio upside down", "you had the ratio upside down", 0.4, node, turned)
        match below:
            case ("*", first, last):
                words = f"you typed the division by {as_text(below)} without its brackets"
                size = self.units[last].factor ** 2 if last == "g" else 1.0
                loose = ("/", ("*", ("/", above, first), last), size)
                yield _Found("brackets left out", words, 0.3, node, loose, below)
        if isinstance(above, str) and self.units[above].like("Pa") and step.unit.like("m"):
            pressure, length = self.units[above], step.unit
            words = f"you took {self.said(above)} in {pressure.bare} as a head in {length.text}"
            direct = ("*", above, length.factor / pressure.factor)
            if node == step.formula:
                yield _Found("pressure for head", words, 0.3, node, direct)

    def data(self, step: Step) -> Iterator[_Found]:
        """One value taken for another."""
        earlier = list(self.units)[: list(self.units).index(step.symbol)]
        for symbol in symbols(step.formula):
            written, said = self.units[symbol], self.said(symbol)
            if symbol in CONSTANTS or not symbol.isidentifier():
                continue
            for text, water in _WATER.items():
                if written.like(text) and symbol not in self.steps:
                    words = f"you used the value for water as {said}"
                    yield _Found("density of water", words, 0.5, symbol, water, "water")
            if written.text != written.bare:
                gauge = written.text.endswith(("g", "gauge"))
                words = f"you {'added the atmosphere to' if gauge else 'took the atmosphere from'}"
                shifted = ("+" if gauge else "-", symbol, _ATMOSPHERE)
                yield _Found("gauge and absolute mixed", f"{words} {said}", 0.25, symbol, shifted)
            if re.match(r"0\.0|\d %", self.texts.get(symbol, "")):
                for size in (10.0, 0.1):
                    words = f"you typed one zero too {'few' if size > 1 else 'many'} in {said}"
                    yield _Found("power of ten", words, 0.15, symbol, ("*", size, symbol), size)
            if written.like("rad/s"):
                words = f"you used the speed in {{}} as {said}"
                for name, size in (("rpm", 60 / math.tau), ("rev/s", 1 / math.tau)):
                    wrong = ("*", size, symbol)
                    yield _Found(f"{name} for rad/s", words.format(name), 0.6, symbol, wrong, name)
            if written.like("rpm") and "π" in symbols(step.formula):
                words = "you counted 2π twice: rad/s already contain it, and rpm do not"
                yield _Found("factor of 2π", words, 0.3, symbol, ("*", math.tau, symbol))
            for other in earlier:
                if (
                    other != symbol
                    and other.isidentifier()
                    and self.units[other].bare == written.bare
                ):
                    words = f"you used {self.said(other)} for {said}"
                    name = f"{self.named(other)} for {self.named(symbol)}"
                    yield _Found(name, words, 0.09, symbol, other)
        for other in earlier:
            if other in self.steps and step.unit.like(self.units[other]) and step.unit.text:
                name = f"{self.named(other)} for {self.named(step.symbol)}"
                yield _Found(name, f"you stopped at {self.said(other)}", 0.25, step.symbol, other)

    def conversions(self, step: Step, plan: Plan) -> Iterator[_Found]:
        changes = [
            (s, self.units[s], new) for s, new in plan.operands.items() if s not in CONSTANTS
        ]
        for symbol, old, new in [*changes, (step.symbol, plan.result, step.unit)]:
            said = self.said(symbol)
            for name, words, weight, size in _wrong_factors(unit(old.bare), unit(new.bare), said):
                wrong = ("*", size, symbol)
                yield _Found(name, words, weight, symbol, wrong, (name, old.bare, size))


def _wrong_factors(old: Unit, new: Unit, said: str) -> Iterator[tuple[str, str, float, float]]:
    """The ways to spoil a conversion, each with the factor by which the value is then out."""
    ratio, names = old.factor / new.factor, old.names ^ new.names
    if math.isclose(ratio, 1):
        return
    if old.text == "%":
        words = f"you used {said} as a percentage, and not as a fraction"
        yield "percentage as a number", words, 0.4, 100.0
    elif new.text == "%":
        yield "fraction as a percentage", f"you put a % sign on {said} without × 100", 0.4, 0.01
    else:
        between = f"{said} from {old.text} to {new.text}"
        yield f"{old.text} not converted", f"you did not convert {between}", 0.6, 1 / ratio
        words = f"you multiplied where you should divide, or the reverse, in converting {between}"
        yield "conversion upside down", words, 0.12, 1 / ratio**2
        way = 1 if names & old.names & {"gal", "hp"} else -1
        for found, name, words, weight, sizes in (
            ({"min", "h", "hp"}, "factor of 60", "were out by 60", 0.35, (60, 1 / 60)),
            ({"min"}, "factor of 3600", "were out by 3600", 0.05, (3600, 1 / 3600)),
            ({"in"}, "factor of 12", "were out by 12", 0.3, (12, 1 / 12)),
            ({"gal"}, "imperial gallon", "took the imperial gallon", 0.25, (1.20095**way,)),
            ({"gal"}, "gallons for cubic feet", "took gallons as ft³", 0.3, (7.4805**way,)),
            ({"hp"}, "746 for 550", "mixed up 746 W and 550 ft·lbf/s", 0.15, (1.3558**way,)),
            ({"mm", "cm", "L", "mL"}, "power of ten", "were out by 10", 0.2, (10, 0.1)),
            ({"L", "mL"}, "power of ten", "were out by 1000", 0.2, (1000, 0.001)),
        ):
            for size in sizes if names & found else ():
                yield name, f"you {words} in converting {between}", weight, float(size)


def likely_slips(calculation: Calculation, plans: Mapping[str, Plan]) -> list[Cause]:
    """The slips that the lines invite: in one line, and in all the lines of one kind."""
    finder, causes = _Finder(calculation), []
    habits: dict[object, list[Cause]] = {}
    for symbol, step in calculation.steps.items():
        found = [
            *finder.sums(step),
            *finder.products(step),
            *finder.shapes(step),
            *finder.data(step),
        ]
        found += finder.conversions(step, plans[symbol]) if symbol in plans else []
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
