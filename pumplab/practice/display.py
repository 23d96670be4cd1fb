"""How statements, hints and feedback look in a notebook, and as plain text."""

import re
import textwrap
from html import escape
from typing import Any

import mistune

_SUBSCRIPT = re.compile(r"_\{([^{}]*)\}")
_POWER = re.compile(
    r"(?P<code><code>.*?</code>)|\^(?:(?P<plain>[-−]?[\d.]*\d)|\((?P<bracketed>[^()]+)\))"
)
# A number and the unit after it, which a line must not break between.
_BEFORE_UNIT = re.compile(
    r"(?<=\d) (?=%|°|(?:[cm]?m|ft|in|L|kg|lbf?|[kM]?Pa|bar|psi[ag]?|k?W|hp|gpm|rpm|cSt|USD|h)(?![a-z]))"
)
_markdown = mistune.create_markdown(escape=True, plugins=["table"])

# Translucent, so that they suit a light and a dark theme. The words say what the color says.
_COLORS = {"right": "0,158,115", "wrong": "213,94,0", "unreadable": "230,159,0"}
_COLORS |= {"blank": "128,128,128", "task": "0,114,178"}


def clean(text: str) -> str:
    """An author's indented text without its indentation."""
    return textwrap.dedent(text).strip()


def plain(text: str) -> str:
    """An author's text for a terminal or a spreadsheet."""
    return re.sub(r"\*\*|`", "", _SUBSCRIPT.sub(r"_\1", text))


def capital(words: str) -> str:
    """Words as a label: "the shaft power" gives "Shaft power". A symbol keeps its case."""
    return re.sub(r"^[a-z](?=[a-z]| [a-z]{3})", lambda m: m[0].upper(), words.removeprefix("the "))


def to_html(text: str, inline: bool = False) -> str:
    """An author's Markdown as HTML. Never pass it what a user typed.

    >>> to_html("h_{f} D^4.87, H^(3/4) in `m^3`", inline=True)
    'h<sub>f</sub> D<sup>4.87</sup>, H<sup>3/4</sup> in <code>m^3</code>'
    """
    html = str(_markdown(_SUBSCRIPT.sub("\ue000\\1\ue001", text))).strip()
    html = html.replace("\ue000", "<sub>").replace("\ue001", "</sub>")
    html = _POWER.sub(lambda x: x["code"] or f"<sup>{x['plain'] or x['bracketed']}</sup>", html)
    return html.removeprefix("<p>").removesuffix("</p>") if inline else html


def as_text(text: str) -> str:
    """Text that may quote what a user typed, as HTML. Only its subscripts are markup."""
    return _SUBSCRIPT.sub(r"<sub>\1</sub>", escape(text, quote=False))


def unbroken(html: str) -> str:
    """The same, with each number held to its unit."""
    return _BEFORE_UNIT.sub("\xa0", html)


def card(html: str, status: str) -> str:
    """A block with a colored edge. Its classes keep MathJax from reading dollars as formulas."""
    color = _COLORS[status]
    html = unbroken(html)
    return (
        '<div class="pumplab-card tex2jax_ignore mathjax_ignore" style="max-width:820px;'
        f"margin:4px 0;padding:6px 12px;border-left:4px solid rgb({color});"
        f'background-color:rgba({color},0.09)">{html}</div>'
    )


class Shown:
    """Something that shows as HTML in a notebook and as plain text elsewhere."""

    def _repr_html_(self) -> str:
        raise NotImplementedError

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(repr(self))


class Hint(str, Shown):
    """The hints given so far."""

    def __repr__(self) -> str:
        return plain(self)

    def _repr_html_(self) -> str:
        return card(to_html(self), "blank")
