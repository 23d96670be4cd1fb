"""Lesson 1: the questions on the energy balance."""

from pumplab.practice.problems import Option
from pumplab.practice.registry import question

question(
    "closed-loop-head",
    "A closed loop",
    """
    The tower's heating water runs in a sealed loop that is full of water. It goes from a pump in
    the basement up 90 m to the top floor, and back down to the same pump. Friction takes 6 m of
    head in the whole loop. What head must this pump add?
    """,
    Option(
        "6 m",
        "Put stations 1 and 2 at the same point, with the whole loop between them. Height, "
        "pressure and speed are the same at both, so only the losses remain. The water that "
        "comes down balances the water that goes up.",
        right=True,
    ),
    Option(
        "90 m",
        "That counts only the way up. Follow one kilogram around the whole loop, and include the "
        "way down and the friction.",
    ),
    Option(
        "96 m",
        "That would be the head if the water left the pipe at the top. Here it comes down again "
        "in a full pipe, and the balance must include that part too.",
    ),
    Option(
        "186 m",
        "That counts the way down as a second climb. The height term has a sign, which depends "
        "on the direction.",
    ),
    hint="You may put the two stations anywhere. Try putting both at the same place.",
)

question(
    "pump-speeds-liquid",
    "Before and after a pump",
    """
    Water flows steadily into a running pump at 2 m/s. The pipe that leaves the pump has the same
    bore (inside diameter) as the pipe that enters. How fast does the water move in the pipe that
    leaves?
    """,
    Option(
        "Faster than it does in the inlet pipe",
        "The pump does work on the water, but speed is only one of the terms that work can "
        "raise. Compare the liters that would leave each second with those that arrive.",
    ),
    Option(
        "Slower than it does in the inlet pipe",
        "The pressure is higher, but that means a lower speed only where no work is added. "
        "Compare the liters that would leave each second with those that arrive.",
    ),
    Option(
        "As fast as it does in the inlet pipe",
        "What flows in must flow out, and the same flow through the same area has the same "
        "speed. The pump's work raises the pressure.",
        right=True,
    ),
    Option(
        "Faster or slower, depending on the motor",
        "A stronger motor may drive more flow, but that changes the speed in the inlet pipe too. "
        "The inlet speed is given. Compare the flows in the two pipes.",
    ),
    hint="Count the liters that enter in one second, and those that leave.",
)

question(
    "lighter-liquid",
    "From water to gasoline",
    """
    A centrifugal pump, the common kind with a spinning wheel of blades, holds a column of water 30
    m high in an open vertical pipe. The pump and pipe are then filled with gasoline, which is 26 %
    less dense. The pump runs at the same speed. What happens to the column, and to the pressure
    gauge at its bottom?
    """,
    Option(
        "The column is higher, and the gauge reads the same",
        "That describes a machine that makes a fixed pressure. Spinning blades do something "
        "else: they give the liquid a certain speed.",
    ),
    Option(
        "The column is the same, and the gauge reads less",
        "The blades give each kilogram the same energy, so the head is still 30 m. A lighter "
        "column of the same height presses less: ΔP = ρgH.",
        right=True,
    ),
    Option(
        "The column is the same, and the gauge reads the same",
        "The gauge reads ρg times the height of the column. If ρ changes, the height and the "
        "reading cannot both stay as they were.",
    ),
    Option(
        "The column is lower, and the gauge reads less",
        "The blades do press less hard on a lighter liquid. But each meter of the column also "
        "weighs less. Compare the two changes.",
    ),
    hint="Think of a light ball and a heavy ball, thrown upward at the same speed. Compare "
    "their heights.",
)

question(
    "balance-find-the-slip",
    "Find the mistake: the energy balance",
    """
    A student finds a pump's head H from the energy per weight, E = z + P/ρg + u²/2g, at its
    suction A and its discharge B. Which is the first wrong step?
    """,
    Option(
        "At A, z = 0, P/ρg = 2 m and u²/2g = 0.2 m, so E_{A} = 2.2 m.",
        "This step is correct: the three heads add, and any level may be called zero.",
    ),
    Option(
        "At B, z = 0.5 m, P/ρg = 27 m and u²/2g = 0.7 m, so E_{B} = 28.2 m.",
        "This step is correct, if both stations use the same zeros of level and pressure.",
    ),
    Option(
        "Between A and B the pump adds its head H, so E_{A} = E_{B} + H.",
        "The liquid starts with E_{A}, gains H and ends with E_{B}. So E_{A} + H = E_{B}, and H "
        "= 26 m. A negative head for a working pump warns you of this mistake.",
        right=True,
    ),
    Option(
        "With these numbers, the head is H = 2.2 m − 28.2 m = −26 m.",
        "A negative head is impossible here, but this step follows from those before it. The "
        "first mistake is earlier.",
    ),
    hint="Say each equation in words: what the liquid had, what it received, and what it has now.",
)

question(
    "horsepower-find-the-slip",
    "Find the mistake: the power",
    """
    A pump raises 100 gpm from 20 psia to 60 psia, between equal pipes at one level. A student
    finds its hydraulic power. Which is the first wrong step?
    """,
    Option(
        "At 144 in² per ft², the rise of 40 psi is 5760 lbf/ft².",
        "This step is correct: a difference of pressures is in psi, and 1 ft² is 144 in².",
    ),
    Option(
        "At 7.48 gallons per ft³, the flow is 13.37 ft³/min.",
        "This step is correct: a cubic foot holds 7.48 US gallons.",
    ),
    Option(
        "Flow times rise is 13.37 × 5760 = 77,000 ft·lbf/min.",
        "This step is correct: flow times pressure rise is power, here as work per minute.",
    ),
    Option(
        "At 3300 ft·lbf/min per horsepower, the power is 23.3 hp.",
        "One horsepower is 550 ft·lbf per second, or 33,000 per minute. The power is 2.33 hp.",
        right=True,
    ),
    hint="Work out each conversion factor from one that you know.",
)
