"""The slips that the shape of a formula invites: in its terms, factors, powers and angles."""

import math
from collections.abc import Iterator

from pumplab.practice.checking.edits import Finder, Found
from pumplab.practice.stating.formulas import Tree, terms, walk
from pumplab.practice.stating.measures import Unit, unit
from pumplab.practice.stating.steps import Step
from pumplab.practice.stating.typeset import as_text

_FITTED_UNITS = {
    "gpm": "ft³/s",
    "in": "ft",
    "ft": "m",
    "m": "ft",
    "m³/s": "L/s m³/h",
    "m³/h": "L/s",
}
_CONFUSED = {"tan": "cot sin", "cot": "tan cos", "sin": "cos tan", "cos": "sin", "atan": "asin"}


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
        for piece in (terms if "+" in signs else _factors)(tree) if whole else tree[1:]:
            yield from _outermost(piece, signs)


class Shapes(Finder):
    def sums(self, step: Step) -> Iterator[Found]:
        for total in _outermost(step.formula, "+ -"):
            for term in terms(total):
                if not isinstance(term, float):
                    name, said = self.named(term), self.said(term)
                    habit = "term" if total == step.formula else None
                    yield Found(f"{name} left out", f"you left out {said}", 0.6, term, 0.0, habit)
                    words = f"you gave {said} the wrong sign"
                    yield Found(f"sign of {name}", words, 0.45, term, ("neg", term), habit)

    def products(self, step: Step) -> Iterator[Found]:
        for product in _outermost(step.formula, "* /"):
            factors = _factors(product)
            squared = any(isinstance(f, tuple) and f[0] == "^" for f in factors)
            for factor in factors:
                for name, words, weight, new in self.factor(factor, factors, squared):
                    habit = name if isinstance(factor, float) or factor == "g" else None
                    yield Found(name, words, weight, product, _without(product, factor, new), habit)
            if "π" in factors and 2.0 in factors:
                neither = _without(_without(product, "π"), 2.0)
                yield Found("factor of 2π", "you left out the 2π", 0.6, product, neither, "2π")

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
                yield "2g for g", "you wrote 2g for g", 0.3, ("*", 2.0, "g")
            other, lengths = ("9.81 m/s²", "feet") if self.customary else ("32.2 ft/s²", "meters")
            size, weight = (0.3048, 1.5) if self.customary else (1 / 0.3048, 0.2)
            words = f"you used g = {other} with lengths in {lengths}"
            yield "g in the wrong units", words, weight, ("*", size, "g")
        elif isinstance(factor, str):
            name, said, written = self.named(factor), self.said(factor), self.units[factor]
            share = written.like("") and 0.2 < self.values[factor] < 1
            if written.like("") or written.like("kg/m³") or written.like("N/m³"):
                yield f"{name} left out", f"you left out {said}", 0.6 if share else 0.2, 1.0
            if written.like(""):
                words = f"you mixed up multiplying and dividing by {said}"
                yield f"{name} upside down", words, 0.45 if share else 0.2, ("/", 1.0, factor)
            if written.like("N/m³"):
                words = f"you multiplied {said} by g, which it already contains"
                yield "g used twice", words, 0.3, ("*", factor, 32.174 if self.customary else "g")

    def shapes(self, step: Step) -> Iterator[Found]:
        for node in walk(step.formula):
            match node:
                case ("^", base, float(n)):
                    yield from self.powers(node, base, n)
                case ("^", base, ("/", float(above), float(below))):
                    words = (
                        f"you used the power {below:g}/{above:g} in place of {above:g}/{below:g}"
                    )
                    yield Found(
                        "exponent upside down", words, 0.3, node, ("^", base, below / above)
                    )
                case ("number", str(symbol), str(wanted)):
                    yield from self.figures(node, symbol, self.units[wanted])
                case ("sqrt", inside):
                    words = "you did not take the square root"
                    bare = self.rootless(step, node, inside)
                    yield Found("square root left out", words, 0.6, node, bare, "root")
                case ("log10" | "ln" as used, inside):
                    other = "ln" if used == "log10" else "log10"
                    words = f"you used {other} for {used}".replace("10", "₁₀")
                    yield Found("wrong logarithm", words, 0.5, node, (other, inside), "log")
                case (str(used), inside) if used in _CONFUSED:
                    yield from self.angles(node, used, inside)
                case ("/", above, below):
                    yield from self.fractions(step, node, above, below)

    def figures(self, node: Tree, symbol: str, wanted: Unit) -> Iterator[Found]:
        """A formula that is a fit has a constant for one set of units, and no other."""
        usual = {self.units[symbol].bare, *_FITTED_UNITS.get(wanted.text, "").split()}
        said = self.said(symbol).removesuffix(f" in {wanted.text}")
        for other in sorted(usual - {wanted.text}):
            words = f"you put {said} in {other} into a formula that takes {wanted.text}"
            size = wanted.factor / unit(other).factor
            yield Found("units of another formula", words, 0.5, node, ("*", size, node))

    def rootless(self, step: Step, root: Tree, inside: Tree) -> Tree:
        """With no root the units do not cancel, so the number depends on those that are used."""
        return ("/", inside, step.unit.factor) if root == step.formula else inside

    def powers(self, node: Tree, base: Tree, n: float) -> Iterator[Found]:
        said, size = self.said(base), 1.0
        habit = ("power", n, self.units[base].measure) if isinstance(base, str) else None
        if isinstance(base, str) and base in self.steps and not self.units[base].like(""):
            size = self.units[base].factor ** (n - 1)
        if n == 2:
            plain = ("*", size, base)
            yield Found("square left out", f"you did not square {said}", 0.55, node, plain, habit)
        elif n in (3, 4, 5):
            for wrong in (n - 1, 1.0):
                words = f"you raised {said} to the power {wrong:g}, not {n:g}"
                yield Found("wrong exponent", words, 0.4, node, ("^", base, wrong), habit)
        else:
            words = f"you left out the power {as_text(n)}"
            yield Found("exponent left out", words, 0.2, node, base)
            words = f"you used the power {as_text(1 / n)} in place of {as_text(n)}"
            yield Found("exponent upside down", words, 0.2, node, ("^", base, 1 / n))
            if isinstance(base, tuple) and base[0] == "/":
                words = f"you did not raise {self.said(base[2])} to the power {as_text(n)}"
                yield Found(
                    "exponent left out", words, 0.3, node, ("/", ("^", base[1], n), base[2])
                )
            if 0 < n < 0.4:
                words = f"you took a square root in place of the power {as_text(n)}"
                yield Found("wrong root", words, 0.3, node, ("sqrt", base))

    def angles(self, node: Tree, used: str, inside: Tree) -> Iterator[Found]:
        words = "your calculator was set to radians, with the angle in degrees"
        wrong: Tree = (used, ("*", 180 / math.pi, inside))
        if used == "atan":
            wrong = ("*", math.pi / 180, node)
        yield Found("degrees as radians", words, 0.6, node, wrong, "radians")
        for weight, other in zip((0.5, 0.25), _CONFUSED[used].split(), strict=False):
            name = f"{other} for {used}"
            yield Found(name, f"you used {name}", weight, node, (other, inside))

    def fractions(self, step: Step, node: Tree, above: Tree, below: Tree) -> Iterator[Found]:
        alike = isinstance(above, str) and isinstance(below, str)
        alike = alike and self.units[str(above)].like(self.units[str(below)])
        if alike or (node == step.formula and step.unit.like("")):
            words = f"you had the ratio {self.said(node)} upside down"
            yield Found("ratio upside down", words, 0.5, node, ("/", below, above))
        elif node == step.formula and step.unit.like("s"):
            turned = ("/", step.unit.factor**2, node)
            yield Found("ratio upside down", "you had the ratio upside down", 0.4, node, turned)
        match below:
            case ("*", first, last):
                words = f"you typed the division by {self.said(below)} without its brackets"
                size = self.units[last].factor ** 2 if last == "g" else 1.0
                loose = ("/", ("*", ("/", above, first), last), size)
                yield Found("brackets left out", words, 0.3, node, loose, below)
        if isinstance(above, str) and above in self.steps and self.units[above].like("Pa"):
            pressure, length = self.units[above], step.unit
            words = f"you took {self.said(above)} in {pressure.bare} as a head in {length.text}"
            direct = ("*", above, length.factor / pressure.factor)
            if node == step.formula and length.like("m"):
                yield Found("pressure for head", words, 0.4, node, direct)
