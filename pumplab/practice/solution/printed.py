"""A solution as it is shown: paragraphs of words and equations, in HTML and in plain text."""

from collections.abc import Sequence
from dataclasses import dataclass
from html import escape

from pumplab.practice.display import Shown, card, plain, to_html
from pumplab.practice.stating import typeset
from pumplab.units import Quantity

_FONT = "font-family:Cambria,'Times New Roman',serif;font-size:1.15em"  # so that ν is not v


@dataclass(frozen=True)
class Equation:
    """A symbol and what it equals in turn, each as plain text and as HTML.

    One with a ``meaning`` is a datum. Those stand side by side where there is room.
    """

    symbol: str
    sides: Sequence[tuple[str, str]]
    answer: bool = False
    meaning: str = ""

    def text(self) -> str:
        line = " = ".join([typeset.marked_up(self.symbol), *(side[0] for side in self.sides)])
        return plain(f"{line}, {self.meaning}" if self.meaning else line)

    def html(self) -> str:
        *middle, last = (side[1] for side in self.sides)
        sides = [*middle, f"<b>{last}</b>" if self.answer else last]
        # Where the page is narrow, the line breaks before an equals sign.
        pieces = "".join(f' <span style="display:inline-block">= {side}</span>' for side in sides)
        line = f'<span style="{_FONT}">{typeset.symbol_html(self.symbol)}{pieces}</span>'
        layout = "margin:3px 0 3px 1.2em"
        if self.meaning:
            line += f", {to_html(self.meaning, inline=True)}"
            layout = "display:inline-block;width:26em;max-width:90%;margin:1px 0 1px 1.2em"
        return f'<div role="math" aria-label="{escape(self.text())}" style="{layout}">{line}</div>'


Paragraph = Sequence[str | Equation]
"""An author's words and the equations that go with them."""


class Solution(Shown):
    """The working, as HTML in a notebook and as plain text elsewhere.

    ``values`` holds the result of each step, by name.
    """

    def __init__(self, paragraphs: Sequence[Paragraph], values: dict[str, Quantity]) -> None:
        self.paragraphs, self.values = paragraphs, values

    def __repr__(self) -> str:
        return "\n\n".join(
            "\n".join(plain(x) if isinstance(x, str) else "    " + x.text() for x in paragraph)
            for paragraph in self.paragraphs
        )

    def html(self) -> str:
        """The working, with no frame around it."""
        blocks = (
            "".join(
                f"<div>{to_html(x, inline=True)}</div>" if isinstance(x, str) else x.html()
                for x in paragraph
            )
            for paragraph in self.paragraphs
        )
        return "".join(f'<div style="margin:10px 0">{b}</div>' for b in blocks)

    def _repr_html_(self) -> str:
        return card(self.html(), "blank")
