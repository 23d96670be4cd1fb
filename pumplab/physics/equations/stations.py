"""A wet well with upright walls and a pump of constant flow; the surge when a flow stops."""

from pumplab.units import Floats, G


def cycle_time(volume: Floats, flow: Floats, inflow: Floats) -> Floats:
    """From one start to the next, V/Q_in to fill and V/(Q − Q_in) to empty, for 0 < Q_in < Q.

    V lies between the start and stop levels. The time is least, 4V/Q, at Q_in = Q/2.

    >>> cycle_time(volume=6, flow=0.04, inflow=0.02)
    600.0
    """
    return volume / inflow + volume / (flow - inflow)


def surge_head(velocity_change: Floats, wave_speed: Floats) -> Floats:
    """Joukowsky's Δh = c Δu/g, for a change made in less than 2L/c, if the liquid does not boil.

    Where it boils anywhere in the pipe, the head can rise much further.

    >>> round(surge_head(2, wave_speed=1000), 1)
    203.9
    """
    return wave_speed * velocity_change / G
