"""Lesson 5: the questions on Euler's equation."""

from pumplab.practice.problems import Option
from pumplab.practice.registry import question

question(
    "rpm-for-omega",
    "Using rpm for ω",
    """
    A student works out the head of an impeller at 1800 rpm, with the liquid turning with the
    blades. The student uses 1800 for ω, and SI units for all other numbers. How does the result
    compare with the true head?
    """,
    Option(
        "It is about equally high",
        "Turns and radians are both pure numbers, but one turn is 2π radians. Also, g is per "
        "second squared, while rpm is per minute.",
    ),
    Option(
        "It is about 10 times as high",
        "That is the error in the tip speed and in the torque. Count how many times ω appears in "
        "the head.",
    ),
    Option(
        "It is about 60 times as high",
        "Minutes to seconds is only one of two conversions. Turns must also become radians.",
    ),
    Option(
        "It is about 90 times as high",
        "The number in rpm is 60/2π = 9.55 times ω, and the head is in proportion to ω². If one "
        "impeller seems to give kilometers of head, look for this mistake.",
        right=True,
    ),
    hint="Find how many radians the shaft turns in one second. Then look at the exponent of ω "
    "in the head.",
)

question(
    "head-and-density",
    "From water to acid",
    """
    A pump is moved from water to an acid that is 1.5 times as dense and about as viscous. It runs
    at the same speed and the same volume flow. What happens to its head, and to the power that it
    takes?
    """,
    Option(
        "The head falls by 33 %, and the power stays the same",
        "That would be true if the pump made a fixed pressure. But an impeller fixes the "
        "velocities of the liquid. Check whether those depend on the density.",
    ),
    Option(
        "The head stays the same, and the power rises by 50 %",
        "Each kilogram gets the same velocities, and so the same energy and head. But 50 % more "
        "kilograms pass each second, so torque, power and pressure rise all grow by 50 %.",
        right=True,
    ),
    Option(
        "The head rises by 50 %, and the power rises by 50 %",
        "The gauges would show a larger pressure rise. But head is that rise divided by ρg.",
    ),
    Option(
        "The head stays the same, and the power stays the same",
        "Look at the mass flow in the equation for the torque. The same volume now holds more "
        "kilograms.",
    ),
    hint="Look for ρ in the equations for torque, power and head.",
)

question(
    "backward-blades-more-flow",
    "More flow through backward blades",
    """
    An ideal impeller, with no friction at all, has blades that lean backward. Its speed is fixed.
    You let more liquid through it. What happens to its head?
    """,
    Option(
        "It becomes smaller",
        "The liquid slides faster along blades that point against the rotation, so it leaves "
        "with less swirl. This pump's curve slopes down even with no losses.",
        right=True,
    ),
    Option(
        "It stays the same",
        "Nothing is lost, but the work done on each kilogram can still change. Draw the outlet "
        "triangle for two flows, and compare the swirls.",
    ),
    Option(
        "It becomes larger",
        "The liquid does move faster along the blades. But only the swirl appears in Euler's "
        "equation. Draw the outlet triangle for two flows.",
    ),
    hint="In u_{θ2} = U₂ − u_{r2} cot β₂, find the symbol that changes with the flow.",
)

question(
    "impeller-slip-and-power",
    "Slip and power",
    """
    Slip makes the swirl that leaves an impeller 25 % less than its blade angle would give. Ignore
    friction. Compare it with an impeller that has no slip, at the same speed and flow. What are
    its head and its shaft power?
    """,
    Option(
        "The head is 25 % lower, and the power is the same",
        "That describes a loss, in which work is done and then turns into heat. Check whether "
        "the work is done here: look at what sets the torque.",
    ),
    Option(
        "The head is the same, and the power is 33 % higher",
        "The head is U₂u_{θ2}/g. With the same tip speed and less swirl, it cannot be the same.",
    ),
    Option(
        "The head is 25 % lower, and the power is 25 % lower",
        "Torque and head are both in proportion to the swirl. With slip you need a larger or "
        "faster impeller, but slip itself wastes no energy.",
        right=True,
    ),
    hint="Write the equations for the torque and the head, and find the swirl in each.",
)

question(
    "euler-find-the-slip",
    "Find the mistake: the ideal head",
    """
    An impeller has a diameter of 200 mm, an outlet width of 10 mm, and backward blades at 25° from
    the tangent. A student finds its ideal head at 2900 rpm and 20 L/s. Which is the first wrong
    step?
    """,
    Option(
        "The tip speed is 0.1 m × 303.7 rad/s = 30.4 m/s.",
        "This step is correct: it uses the radius, and 2900 rpm is 303.7 rad/s.",
    ),
    Option(
        "The radial velocity is 0.02/(π × 0.2 × 0.01) = 3.18 m/s.",
        "This step is correct: the area of the rim is πD times its width, which is the same as "
        "2πrb.",
    ),
    Option(
        "The outlet swirl is 30.4 − 3.18 tan 25° = 28.9 m/s.",
        "An angle from the tangent needs the cotangent, which gives a head of 73 m. The form "
        "with tan is for books that measure the angle from the radius.",
        right=True,
    ),
    Option(
        "The ideal head is 30.4 × 28.9/9.81 = 89.6 m.",
        "The formula is correct, with g and not 2g. But one of its numbers was already wrong.",
    ),
    hint="Sketch the outlet triangle. A blade at 25° lies close to the tangent.",
)
