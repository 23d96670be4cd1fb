"""What a file says about one pump, before a ``Pump`` is made of it."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from pumplab.physics.liquids import Liquid
from pumplab.readers.grids import Row
from pumplab.units import Floats, Quantity, quantity
from pumplab.units.arguments import measures

_SPEED = re.compile(
    r"(?<![\d.,])([1-9]\d?[.,' ]?\d{3}|[1-9]\d\d)(?:[.,]0)?[ ,]*(?:rpm|(?:1|r|u|tr)/min|min-1)\b"
    r"|[(\[](?:rpm|1/min)[)\]][ :=]*([1-9]\d{2,4})\b",
    re.I,
)
_DIAMETER = re.compile(
    r"(?:impeller|ø)\D{0,15}?([1-9]\d{0,3}(?:[.,]\d{1,2})?)[ -]?(mm|in)(?:ch|ches)?\b"
    r"|(?:^|, )([1-9]\d{0,3}(?:[.,]\d{1,2})?)[ -]?(mm|in)(?:ch)?(?: impeller|$)",
    re.I,
)
_NOT_THIS_CURVE = re.compile(
    r"\b(max|min)(imum|\.| )|\b(suction|discharge|pipe|eye|width|throat|inlet|outlet)\b", re.I
)


class FileCurve(NamedTuple):
    """One curve as the file has it, and where: ``flow_from`` and ``values_from`` name columns."""

    flow: Floats
    flow_unit: str
    flow_from: str
    values: Floats
    unit: str
    values_from: str

    def in_liquid(self, role: str, liquid: Liquid) -> tuple[Quantity, Quantity]:
        """Its flows and values, with a volume for a mass flow and a head for a pressure."""
        flow, values = quantity(self.flow, self.flow_unit), quantity(self.values, self.unit)
        if measures(flow, "mass_flow"):
            flow = flow / liquid.density
        if role == "head" and not measures(values, "head"):
            values = liquid.head(values)
        return flow, values


@dataclass
class PumpData:
    """A pump's curves by role, and its speed and impeller diameter where the file gives them."""

    name: str
    curves: dict[str, FileCurve] = field(default_factory=dict)
    speed: Quantity | None = None
    diameter: Quantity | None = None
    notes: list[str] = field(default_factory=list)
    unused: str = ""  # The other columns of its table.
    fault: str = ""
    """Why no pump can be made of it. The file's other pumps can still be read."""
    told_apart_by: str = ""
    """A column that would sort its points into several curves, written as in ``columns``."""
    fit: str | None = None  # The shape of the head curve, if the file's format sets one.
    speed_ratio: float = 1.0  # The speed at which it runs, over that of its curves.

    def learn_from(self, texts: list[str]) -> None:
        """Take a speed or a diameter that is still unknown from text that states just one."""
        texts = [text for text in texts if len(text) < 300 and not _NOT_THIS_CURVE.search(text)]
        speeds = {
            re.sub(r"\D", "", "".join(found)) for text in texts for found in _SPEED.findall(text)
        }
        sizes = {" ".join(found).strip() for text in texts for found in _DIAMETER.findall(text)}
        if self.speed is None and len(speeds) == 1:
            self.speed = quantity(f"{speeds.pop()} rpm")
        if self.diameter is None and len(sizes) == 1:
            self.diameter = quantity(sizes.pop().replace(",", "."))


def lines(rows: list[Row]) -> list[str]:
    """Rows of titles and notes as text."""
    return [" ".join(row.filled()) for row in rows]
