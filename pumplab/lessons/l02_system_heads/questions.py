"""Lesson 2: the questions on friction and system heads."""

from pumplab.practice.problems import Option
from pumplab.practice.registry import question

question(
    "twice-the-flow",
    "Twice the flow",
    "A steel water line loses 2 m of head at 20 m³/h. How much does it lose at 40 m³/h?",
    Option(
        "About 2 m",
        "The pipe is the same, so L/D and ΣK are the same. But each of them is multiplied by a "
        "term that depends on the flow.",
    ),
    Option(
        "About 4 m",
        "The loss is in proportion to the flow only in laminar flow, as of a thick oil. This "
        "flow is turbulent, and f changes very little. Look at u²/2g.",
    ),
    Option(
        "About 8 m",
        "Twice the velocity gives four times the velocity head. The friction factor falls a "
        "little as Re rises, so the loss is a little less than four times as large.",
        right=True,
    ),
    Option(
        "About 16 m",
        "The wasted power grows like that, because it is flow times head. The question asks for "
        "the head.",
    ),
    hint="Every loss is some number times the velocity head, u²/2g.",
)

question(
    "a-smaller-pipe",
    "A slightly smaller pipe",
    """
    To save money, the tower's 150 m line is built with a bore of 64 mm instead of 80 mm, which is
    20 % less. At the same flow, what happens to its losses?
    """,
    Option(
        "They fall by about 20 %",
        "There is 20 % less wall to rub on, but the same flow must pass through a smaller area.",
    ),
    Option(
        "They rise by about 25 %",
        "That is the change in L/D alone. The velocity changes too, and the loss depends on its "
        "square.",
    ),
    Option(
        "They rise by about 55 %",
        "That is the change in the velocity, because the area is in proportion to D². But the "
        "loss depends on u².",
    ),
    Option(
        "They rise by about 200 %",
        "The velocity head is in proportion to 1/D⁴, and for wall friction L/D makes that 1/D⁵. "
        "Here 1.25⁴ is 2.4 and 1.25⁵ is 3.1, so the losses are nearly three times as large.",
        right=True,
    ),
    hint="Write u as Q/(πD²/4) in f (L/D) u²/2g, and count the powers of D.",
)

question(
    "pump-moved-down",
    "Moving the pump",
    """
    A pump between two tanks is moved to a floor 3 m lower. The tanks, the flow and the losses stay
    as they were. What happens to the total head?
    """,
    Option(
        "It stays as it was",
        "Measured from the pump, both surfaces are 3 m higher. So h_{s} and h_{d} each rise by 3 "
        "m, and their difference is unchanged. The gauges on both sides of the pump read more.",
        right=True,
    ),
    Option(
        "It rises by 3 m",
        "The pump is farther below the upper tank, so the discharge head does rise by 3 m. Now "
        "look at the suction head.",
    ),
    Option(
        "It falls by 3 m",
        "The liquid arrives with more pressure, so the suction head does rise by 3 m. Now look "
        "at the discharge head.",
    ),
    hint="Both z_{s} and z_{d} are measured from the pump.",
)

question(
    "heads-find-the-slip",
    "Find the mistake: the heads",
    """
    A pump moves water from an open tank with its surface 2 m above the pump, to one with its
    surface 15 m above the pump. The suction line loses 1 m and the discharge line 4 m. A student
    finds the total head, using gauge pressures. Which is the first wrong step?
    """,
    Option(
        "With its loss, the suction head is 2 − 1 = 1 m.",
        "This step is correct: the liquid starts with 2 m and loses 1 m before it reaches the pump.",
    ),
    Option(
        "With its loss, the discharge head is 15 − 4 = 11 m.",
        "The liquid must leave the pump with enough head to lose 4 m and still reach 15 m, so "
        "h_{d} is 19 m. The total head is 18 m: the rise plus both losses.",
        right=True,
    ),
    Option(
        "The total head is their difference, so it is 11 − 1 = 10 m.",
        "It is correct to take the difference. But 10 m is less than the rise of 13 m, so there "
        "is a mistake before this step.",
    ),
    hint="Friction always adds to the head that a pump must give.",
)

question(
    "system-curve-find-the-slip",
    "Find the mistake: the system curve",
    """
    A student derives the system curve for a pipe between two open tanks. Which is the first wrong
    step?
    """,
    Option(
        "The head needed is H_{sys} = Δz + (fL/D + ΣK) u²/2g.",
        "This step is correct: the pump supplies the rise and all the losses.",
    ),
    Option(
        "The mean velocity in the pipe is u = Q/A = 4Q/(πD²).",
        "This step is correct: it is the flow divided by the area, πD²/4.",
    ),
    Option(
        "Together, the losses are (fL/D + ΣK) · 8Q²/(π²gD⁵).",
        "Squaring u gives D⁴. The fifth power comes from L/D, which is already inside the "
        "bracket, and applies only to wall friction. With D⁵ the term does not have the unit of "
        "a length.",
        right=True,
    ),
    Option(
        "With f constant, the curve is a parabola that starts at Δz.",
        "This step is correct, whatever constant stands in front of Q².",
    ),
    hint="Check the units. The bracket has none.",
)

question(
    "velocity-find-the-slip",
    "Find the mistake: the velocity head",
    """
    A pump takes in 5.0 L/s through a suction line of 8 cm bore. Its discharge line has a bore of 4
    cm. A student finds the velocity head in the discharge line. Which is the first wrong step?
    """,
    Option(
        "With half the bore, the flow is 5.0/2 = 2.5 L/s.",
        "A pump stores no liquid, so both lines carry 5.0 L/s. A smaller bore raises the "
        "velocity, here to 4.0 m/s. The velocity head is 0.81 m, which is 16 times that in the "
        "suction line.",
        right=True,
    ),
    Option(
        "With a bore of 4 cm, the area is 0.001257 m².",
        "This step is correct: the area is πD²/4, with D = 0.04 m.",
    ),
    Option(
        "The velocity is Q/A = 0.0025/0.001257 = 2.0 m/s.",
        "The velocity is the flow divided by the area. This step only uses the numbers from the "
        "steps before it.",
    ),
    Option(
        "The velocity head is 2.0²/(2 × 9.81) = 0.20 m.",
        "The formula u²/2g is correct, and so is the arithmetic. The first mistake is earlier.",
    ),
    hint="Follow the liquid through the pump. Decide which quantities change on the way, and "
    "which cannot.",
)
