"""What is usual in pumping. An argument far outside it is taken as given, with a warning."""

import math
from typing import Any

import numpy as np

from pumplab.errors import doubt
from pumplab.units.definitions import figures, powers
from pumplab.units.kinds import show

# The least and the greatest size, in SI. A value may always be zero where zero is allowed.
_BY_KIND = {
    "length": (0, 1e7),
    "head": (0, 2e4),
    "diameter": (1e-4, 20),
    "area": (0, 1e6),
    "flow": (0, 2000),
    "velocity": (0, 500),
    "pressure": (0, 1e9),
    "absolute_pressure": (0, 1e9),
    "gauge_pressure": (0, 1e9),
    "density": (0.05, 25_000),
    "specific_weight": (0.5, 250_000),
    "viscosity": (1e-6, 1e4),
    "kinematic_viscosity": (1e-8, 10),
    "power": (0, 1e9),
    "torque": (0, 1e8),
    "speed": (0.1 * math.pi / 30, 200_000 * math.pi / 30),
    "price": (1e-4 / 3.6e6, 5 / 3.6e6),
}
# For arguments whose kind says too little.
_BY_NAME = {
    ("level", "length"): (0, 5000),
    ("roughness", "diameter"): (0, math.inf),  # It is checked against the bore.
    ("atmosphere", "absolute_pressure"): (20e3, 200e3),
    ("npsh_required", "head"): (0, 300),
    ("displacement", "volume"): (0, 10),
    ("darcy", "number"): (0.002, 1),
    ("fanning", "number"): (0.0005, 0.25),
    ("hazen_williams", "number"): (40, 160),
    ("k", "number"): (0, 1e6),
    ("equivalent_diameters", "number"): (0, 1e5),
    **{(f"{part}_efficiency", "fraction"): (0.1, 1) for part in ("motor", "drive", "mechanical")},
}


def doubt_unusual(given: Any, si: Any, kind: str, name: str) -> None:
    """Warn of a speed in hertz, or of a size that no pump or plant has."""
    if kind == "speed" and any("hertz" in factor for factor in powers(given)):
        hertz = figures(np.max(si) / math.tau)
        doubt(
            f"{name} is {hertz} Hz, read as turns of the shaft: {show(np.max(si), kind, 4)}. "
            "A drive's frequency is not the shaft's speed: at 45 Hz, a 50 Hz motor turns at 90 % "
            "of its rated speed. Give rpm, or rev/s if you mean turns."
        )
    least, most = _BY_NAME.get((name, kind)) or _BY_KIND.get(kind) or (0, math.inf)
    sizes = np.abs(si)
    odd = np.extract((sizes > most * (1 + 1e-9)) | ((sizes > 0) & (sizes < least * (1 - 1e-9))), si)
    if odd.size:
        span = f"from {show(least, kind)} to" if least else "up to"
        doubt(
            f"{name} is {show(odd[0], kind)}, but in pumping it is {span} {show(most, kind)}. "
            "Check the number, its unit, and that this is the argument you mean."
        )
