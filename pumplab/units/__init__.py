"""Quantities: read as people type them, checked as arguments, printed to sensible figures."""

from pumplab.units.arguments import Floats, Given, from_si, pair_up, to_si, to_si_array
from pumplab.units.definitions import G, figures, raised_tens, ureg
from pumplab.units.kinds import show, shown_unit, unit_system, use_units
from pumplab.units.quantities import Quantity
from pumplab.units.reading import quantity
