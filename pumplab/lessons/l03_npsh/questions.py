"""Lesson 3: the questions on NPSH."""

from pumplab.practice.problems import Option
from pumplab.practice.registry import question

question(
    "pumps-pull",
    "A deep well",
    """
    The water in an open well, near sea level, stands 12 m below a pump. The pump delivers nothing.
    Which of these will bring the water up?
    """,
    Option(
        "A stronger pump, in the same place",
        "A pump gives energy only to water that has reached it. At most, it can make a vacuum in "
        "its suction pipe. Work out how high the water would then rise.",
    ),
    Option(
        "The same pump, with a wider suction pipe",
        "A wider pipe has less friction, but with no flow there is no friction. Compare the lift "
        "with the head of the atmosphere.",
    ),
    Option(
        "The same pump, lowered down the well",
        "The atmosphere pushes the water up the suction pipe, and it can hold up only about 10 "
        "m. Once the water is inside, a pump can push it as high as its head allows.",
        right=True,
    ),
    Option(
        "The same pump, with a narrower suction pipe",
        "The column weighs less, but the force under it is smaller in the same ratio. The "
        "pressure needed is ρg times the height, for any bore.",
    ),
    hint="A pump cannot pull on water. Think about what pushes a drink up a straw.",
)

question(
    "npsh-more-flow",
    "Opening the discharge valve",
    """
    A pump runs with a small NPSH margin. You open its discharge valve further, and the flow rises.
    What happens to the margin?
    """,
    Option(
        "It grows: the discharge pressure is lower than before",
        "The discharge pressure is not part of NPSH available or of NPSH required. Look at what "
        "the higher flow does before the liquid reaches the blades.",
    ),
    Option(
        "It shrinks: less NPSH is available, and more is required",
        "The suction loss grows about as the square of the flow, and so does the drop in "
        "pressure at the blades. Check NPSH at the highest flow that the pump can reach.",
        right=True,
    ),
    Option(
        "It stays the same: the valve is on the discharge side",
        "The valve is after the pump, but all the flow through it also passes through the "
        "suction line.",
    ),
    Option(
        "It shrinks: less NPSH is available, and the same is required",
        "NPSH required is not one fixed number. The maker gives it as a curve against the flow.",
    ),
    hint="Find the term of NPSH_{A} that depends on the flow. Then recall why a pump requires "
    "NPSH.",
)

question(
    "boiling-tank-pressure",
    "Boiling at a higher pressure",
    """
    A deaerator is a tank in which steam boils water to remove the air from it. One works at 120
    kPa absolute, and the pump below it cavitates. The operators add steam until the water boils
    steadily at 300 kPa absolute. What happens to the NPSH available?
    """,
    Option(
        "It rises by about 19 m",
        "That is the rise in the pressure head on the surface. But the water is also hotter, "
        "which changes its vapor pressure.",
    ),
    Option(
        "It falls by about 19 m",
        "That is the rise in the head of the vapor pressure. But the pressure on the surface has "
        "changed too.",
    ),
    Option(
        "It stays about the same",
        "The pressure on boiling water equals its vapor pressure. The two always cancel, and "
        "leave z_{s} − h_{fs}. That is why deaerators are placed high above their pumps.",
        right=True,
    ),
    hint="Compare the vapor pressure of a boiling liquid with the pressure on its surface.",
)

question(
    "npsh-find-the-slip",
    "Find the mistake: the cavitation check",
    """
    A pump stands 3 m above the surface in an open tank of cold water at sea level, with 1.5 m of
    suction loss. Its data sheet gives an NPSH required of 6 m. A student checks it for cavitation.
    Which is the first wrong step?
    """,
    Option(
        "The surface is at 101.3 kPa, so its pressure head is 10.3 m.",
        "This step is correct: NPSH needs the absolute pressure, and 101.3 kPa / ρg is 10.3 m.",
    ),
    Option(
        "With the lift and the loss, 10.3 − 3 − 1.5 = 5.8 m is left.",
        "This step is correct: both the lift and the loss take head away.",
    ),
    Option(
        "The vapor pressure is 0.2 m, so NPSH available is 5.6 m.",
        "This step is correct: the vapor pressure of cold water is about 2 kPa, or 0.2 m.",
    ),
    Option(
        "NPSH available is above zero, so the pump will not cavitate.",
        "Above zero means only that the water reaches the pump as a liquid. The pressure falls "
        "further inside. Here 5.6 m is less than the 6 m required, even with no margin.",
        right=True,
    ),
    hint="Check that the steps use every number in the statement.",
)

question(
    "npsh-gauge-reads-zero",
    "A gauge that reads zero",
    """
    Cold water stands in an open tank at sea level. Its surface is level with a pump, and a gauge
    at the pump's inlet reads zero. About how much head can this water lose before it boils?
    """,
    Option(
        "10 m",
        "Zero on a gauge is one atmosphere, or 10.3 m of water. Cold water boils only when about "
        "0.2 m is left. Boiling depends on the absolute pressure.",
        right=True,
    ),
    Option(
        "0 m",
        "A gauge at the surface of a glass of water reads zero too, and that water is far from "
        "boiling. Recall what a gauge measures from.",
    ),
    Option(
        "0.2 m",
        "That is the head of its vapor pressure: the head at which it boils, measured from a "
        "perfect vacuum. Find how far above a vacuum it is now.",
    ),
    hint="Vapor pressures are absolute. Find the absolute pressure at which a gauge reads zero.",
)

question(
    "npsh-sign-of-a-lift",
    "Into the pit",
    """
    A pump stands 2 m above the surface in a tank. It is moved into a pit, 2 m below that surface.
    The flow and the suction loss do not change. What happens to the suction head?
    """,
    Option(
        "It falls by 4 m",
        "The pump is lower, but the suction head is measured from the pump. Think of how the "
        "pressure changes as you dive in a pool.",
    ),
    Option(
        "It rises by 4 m",
        "Before, the liquid had to climb 2 m to the pump. Now it comes down 2 m, so z_{s} "
        "changes from −2 m to +2 m.",
        right=True,
    ),
    Option(
        "It stays the same",
        "The surface is still 2 m away, but in the other direction. The level z_{s} has a sign.",
    ),
    hint="z_{s} is the level of the surface, measured upward from the pump.",
)
