"""Water hammer in one main, by the method of characteristics, with a cavity at each node.

A trace of free gas, one part in 10⁷, stands at each node and grows where the water boils (the
discrete gas cavity model of Wylie and Streeter). Heads are measured from the pump, which is at node 0.
The far end is a reservoir. There is no friction, as in the lesson.
"""

import numpy as np

G, BOILS_AT = 9.80665, -10.1  # the gauge head of cold water's vapor pressure


def simulate(length, wave_speed, velocity, lift, inlet, climb=0.0, seconds=0.0, reaches=100):
    """The head at the pump through time, and whether the water boiled anywhere.

    The main climbs steadily by ``climb``. ``inlet(t, back, b)`` gives the velocity at the pump, where
    the head is ``back + b * velocity``.
    """
    dt, b = length / reaches / wave_speed, wave_speed / G
    floor = np.linspace(0, climb, reaches + 1)[:-1] + BOILS_AT
    head = np.full(reaches + 1, float(lift))
    entering, leaving = np.full((2, reaches + 1), float(velocity))
    gas = 1e-7 * length / reaches * -BOILS_AT  # its volume per area, times its absolute head
    cavity = earlier = gas / (lift - floor)
    sides = np.r_[1, np.full(reaches - 1, 2)] / b
    heads, boiled = [], False
    for t in np.arange(dt, seconds or 8 * length / wave_speed, dt):
        forward, back = (head + b * leaving)[:-1], (head - b * entering)[1:]
        pumped = inlet(t, back[0], b)
        # The cavity grows by what leaves its node minus what enters, over two steps of the grid.
        supply = np.r_[pumped, forward[:-1] / b] + back / b
        rest, slope = earlier + 2 * dt * (sides * floor - supply), 2 * dt * sides
        above = (np.sqrt(rest**2 + 4 * slope * gas) - rest) / (2 * slope)
        earlier, cavity = cavity, gas / above
        head[:-1] = floor + above
        entering[1:], leaving[:-1] = (forward - head[1:]) / b, (head[:-1] - back) / b
        heads.append(head[0])
        boiled = boiled or above.min() < 0.1
    return np.array(heads), boiled


def trip(t, back, b):
    return 0.0


def closing_valve(seconds, velocity, lift, shutoff):
    """A running pump, behind a valve whose open area falls steadily. The jet's velocity head is lost."""
    steepness = (shutoff - lift) / velocity**2

    def inlet(t, back, b):
        if t >= seconds or back >= shutoff:
            return 0.0
        k = steepness + (1 / (1 - t / seconds) - 1) ** 2 / (2 * G)
        return (np.sqrt(b**2 + 4 * k * (shutoff - back)) - b) / (2 * k)

    return inlet
