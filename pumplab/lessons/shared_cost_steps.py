"""Lines and slips on the cost of running a pump, in the notation of docs/exercises.md."""

WORTH_FACTOR = """
    present_worth_factor: F = (1 - (1 + i)**-n) / i
        the present-worth factor. It turns a sum paid at the end of every year into one sum today. Put
        the rate in as a fraction.
    """
"""Gives F from the discount rate i and the number of years n."""

WORTH_FACTOR_SLIPS = """
    not discounted: F = n
        you counted every year at its full value. A later payment is worth less today.
    all discounted from the last year: F = n / (1 + i)**n
        you discounted all the payments from the last year. Each is discounted from its own year.
    one year only: F = 1
        you counted only one year. The same sum comes in every year of the pump's life.
    factor for one payment: F = (1 + i)**-n
        you used the factor for one payment in the last year. There is a payment in every year.
    future worth: F = ((1 + i)**n - 1) / i
        you added interest to the payments. That gives their worth at the end of the life, not today.
    """

LIFE_CYCLE = [
    """
    yearly_cost: C_y = C_e + C_m [USD]
        the yearly cost of electricity and maintenance. Both are paid every year.
    """,
    WORTH_FACTOR,
]
"""Gives C_y and F, from a year's electricity C_e and maintenance C_m."""

LIFE_CYCLE_SLIPS = [
    WORTH_FACTOR_SLIPS,
    """
    maintenance left out: C_m = 0
        you left out the maintenance. It is paid every year, like the electricity.
    maintenance paid once: LCC = C_0 + F * C_e + C_m
        you counted the maintenance only once. It is paid every year, like the electricity.
    first cost paid every year: LCC = F * (C_0 + C_y)
        you multiplied the first cost by F too. It is paid once, today.
    """,
]
"""For LCC = C_0 + F C_y."""
