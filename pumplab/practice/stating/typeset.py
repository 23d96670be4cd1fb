"""A formula as it stands on paper: in plain text, and in HTML that needs no script or style sheet."""

import re
from collections.abc import Collection, Mapping
from html import escape

from pumplab.practice.stating.formulas import Tree
from pumplab.units import figures, raised_tens

_SUM, _PRODUCT, _POWER, _WHOLE = range(4)
"""How tightly a piece holds together. One that is too loose for its place gets brackets."""

_NAMES = {"log10": "log₁₀", "asin": "arcsin", "acos": "arccos", "atan": "arctan"}
_RAISED = {2.0: "²", 3.0: "³", 4.0: "⁴", 5.0: "⁵"}
_TALL = '<span style="font-size:1.8em;line-height:1;vertical-align:middle">{}</span>'
_FRACTION = (
    '<span style="display:inline-block;vertical-align:middle;text-align:center;margin:2px">'
    '<span style="display:block;padding:0 3px;border-bottom:1px solid">{}</span>'
    '<span style="display:block;padding:0 3px">{}</span></span>'
)
_ROOT = (
    '<span style="white-space:nowrap">{}<span style="display:inline-block;vertical-align:{};'
    'border-top:1px solid;padding:0 2px 0 1px;line-height:1.15;white-space:normal">{}</span></span>'
)
_TALL_ROOT = (
    '<span style="display:inline-block;vertical-align:middle;transform:scale(1,2.75)">√</span>'
)
_STRUCK = (
    '<s style="display:inline-block;text-decoration:none;background:linear-gradient(to top left,'
    'transparent calc(50% - 1px),#D55E00 calc(50% - 1px) calc(50% + 1px),transparent 0)">{}</s>'
)


def marked_up(symbol: str) -> str:
    """A symbol in the markup of statements and feedback: ``h_{fs}``."""
    return re.sub(r"_(\w+)", lambda found: "_{" + found[1].replace("_", ",") + "}", symbol)


def symbol_html(symbol: str) -> str:
    """A single letter is slanted, and a word such as Re or NPSH is not."""
    letters, _, below = symbol.partition("_")
    letters = re.sub(r"^([ΔΣδ]?)(\w)$", r"\1<i>\2</i>", escape(letters))
    return letters + (f"<sub>{escape(below.replace('_', ','))}</sub>" if below else "")


def as_text(
    tree: Tree, numbers: Mapping[str, str] | None = None, struck: Collection[Tree] = ()
) -> str:
    """The formula in symbols, or with ``numbers`` in their place.

    >>> from pumplab.practice.stating.formulas import parse
    >>> head = parse("u**2 / (2 * g)")
    >>> as_text(head), as_text(head, {"u": "3 m/s", "g": "9.807 m/s²"})
    ('u² / (2 g)', '(3 m/s)² / (2 × 9.807 m/s²)')
    """
    return _Setter(numbers, struck, html=False).piece(tree)[0]


def as_html(
    tree: Tree, numbers: Mapping[str, str] | None = None, struck: Collection[Tree] = ()
) -> str:
    """The same, with built-up fractions."""
    return _Setter(numbers, struck, html=True).piece(tree)[0]


class _Setter:
    def __init__(
        self, numbers: Mapping[str, str] | None, struck: Collection[Tree], html: bool
    ) -> None:
        self.numbers, self.struck, self.html = numbers, struck, html

    def held(self, tree: Tree, least: int, built_up: bool = True) -> str:
        text, hold = self.piece(tree, built_up)
        return text if hold >= least else self.bracketed(text)

    def bracketed(self, text: str) -> str:
        tall = self.html and "border-bottom" in text
        bare = re.sub("<[^>]*>", "", text)
        left, right = "[]" if bare.startswith("(") or bare.rstrip("²³⁴⁵").endswith(")") else "()"
        return _TALL.format(left) + text + _TALL.format(right) if tall else left + text + right

    def piece(self, tree: Tree, built_up: bool = True) -> tuple[str, int]:
        """The text, and how tightly it holds. Only the outermost fractions are built up."""
        if tree in self.struck:
            text = _Setter(self.numbers, (), self.html).held(tree, _PRODUCT)
            return _STRUCK.format(text) if self.html else f"~~{text}~~", _PRODUCT
        match tree:
            case float():
                return self.value(figures(tree, 7))
            case str() if self.numbers and tree in self.numbers:
                return self.value(self.numbers[tree])
            case str() if tree.isidentifier():
                return symbol_html(tree) if self.html else marked_up(tree), _WHOLE
            case str():
                return self.value(tree)
            case ("number", value, _):
                if self.numbers and value in self.numbers:
                    return self.value(self.numbers[value].split(" ")[0])
                return self.piece(value, built_up)
            case ("+" | "-" as sign, left, right):
                first, second = (
                    self.held(left, _SUM, built_up),
                    self.held(right, _PRODUCT, built_up),
                )
                return f"{first} {sign.replace('-', '−')} {second}", _SUM
            case ("neg", value):
                return "−" + self.held(value, _PRODUCT, built_up), _SUM
            case ("*", left, str(right)) if right.startswith("1 "):  # It only gives the unit.
                return self.piece(left, built_up)
            case ("*", left, right):
                return self.product(left, right, built_up)
            case ("/", above, below):
                return self.fraction(above, below, built_up)
            case ("^", base, exponent):
                return self.power(base, exponent, built_up), _POWER
            case ("sqrt", value) if self.html:
                inside = self.held(value, _SUM, built_up)
                tall = "border-bottom" in inside
                sign, level = (_TALL_ROOT, "middle") if tall else ("√", "baseline")
                return _ROOT.format(sign, level, inside), _POWER
            case ("sqrt", value):
                least = _WHOLE + 1 if isinstance(value, tuple) else _WHOLE
                return "√" + self.held(value, least, built_up), _POWER
            case (name, *arguments):
                inside = ", ".join(self.held(each, _SUM, built_up) for each in arguments)
                return str(_NAMES.get(name, name)) + self.bracketed(inside), _WHOLE
        raise AssertionError(tree)

    def value(self, text: str) -> tuple[str, int]:
        text = re.sub("^-", "−", text)
        hold = _SUM if text[0] == "−" else _PRODUCT if re.search(r"[ e]", text) else _WHOLE
        return value_html(text) if self.html else value_text(text), hold

    def product(self, left: Tree, right: Tree, built_up: bool) -> tuple[str, int]:
        def factor(tree: Tree, first: bool) -> str:
            slashed = isinstance(tree, tuple) and tree[0] == "/" and not (self.html and built_up)
            leading_sign = first and isinstance(tree, float)
            return self.held(
                tree, _POWER if slashed else _SUM if leading_sign else _PRODUCT, built_up
            )

        first, second = factor(left, True), factor(right, False)
        spelled = self.numbers or re.sub("<[^>]*>", "", second)[0].isdigit()
        between = " × " if spelled else "\u2009" if self.html else " "
        return first + between + second, _SUM if first.startswith("−") else _PRODUCT

    def fraction(self, above: Tree, below: Tree, built_up: bool) -> tuple[str, int]:
        if self.html and built_up:
            parts = (self.held(part, _SUM, built_up=False) for part in (above, below))
            return _FRACTION.format(*parts), _PRODUCT
        first = self.held(above, _PRODUCT, built_up=False)
        if isinstance(above, str) and "/" in first.replace("</", ""):
            first = f"({first})"
        # One value needs no brackets, unless its own unit has a slash or it has a power of ten.
        lone = isinstance(below, str) and not re.search(
            "[/×]", self.piece(below)[0].replace("</", "")
        )
        second = self.held(below, _PRODUCT if lone else _POWER, built_up=False)
        return f"{first} / {second}", _PRODUCT

    def power(self, base: Tree, exponent: Tree, built_up: bool) -> str:
        raised = self.held(base, _WHOLE, built_up)
        if isinstance(base, tuple) and base[0] in ("sin", "cos", "tan") and exponent == 2:
            return raised.replace(base[0], base[0] + "²", 1)
        if isinstance(base, tuple) and base[0] in ("ln", "log10"):
            raised = self.bracketed(raised)
        if self.html:
            lifted = ' style="vertical-align:1em;top:0"' * ("border-bottom" in raised)
            return f"{raised}<sup{lifted}>{self.held(exponent, _SUM, built_up=False)}</sup>"
        if isinstance(exponent, float) and exponent in _RAISED:
            return raised + _RAISED[exponent]
        return f"{raised}^{self.held(exponent, _WHOLE)}"


def value_text(text: str) -> str:
    """A number and its unit, with its power of ten written out."""
    return raised_tens(text).replace("-", "−")


def value_html(text: str) -> str:
    """A number and its unit, kept on one line, with its power of ten written out."""
    html = re.sub(r"(?<=\d)e([-−]?\d+)", r" × 10<sup>\1</sup>", escape(text))
    return html.replace("-", "−").replace(" ", "\xa0")
