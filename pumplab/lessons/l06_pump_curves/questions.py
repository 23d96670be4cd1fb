"""Lesson 6: the questions on pump curves."""

from pumplab.practice.problems import Option
from pumplab.practice.registry import question

question(
    "box-label",
    "The label on the box",
    """
    A pump's box says "30 ft maximum, 30 gpm maximum". Its head falls with flow along a parabola,
    slowly at first and then faster. The pump can work only on that curve, and none of these six
    points is exactly on it. Which point is closest to the curve?
    """,
    Option(
        "30 ft at 30 gpm",
        "Each number is true, but they come from different tests. Think about how much flows "
        "when the pump holds up the tallest column that it can.",
    ),
    Option(
        "30 ft at 20 gpm",
        "The head is 30 ft only at its maximum, and it falls as soon as liquid flows. This point "
        "is far above the curve.",
    ),
    Option(
        "10 ft at 10 gpm",
        "This point is far below the curve. At a third of its greatest flow, a parabola has lost "
        "only a ninth of its head.",
    ),
    Option(
        "20 ft at 10 gpm",
        "That lies on a straight line between the two ends of the curve. A parabola starts flat, "
        "and at this flow it is well above that line.",
    ),
    Option(
        "20 ft at 20 gpm",
        "This point is the closest, but it is above the curve, so the pump cannot reach it. The "
        "two maxima are the ends of the curve, and at 20 gpm the head is only 30 × [1 − "
        "(20/30)²] = 16.7 ft. That is 3.3 ft too little. Every other point is at least twice as "
        "far off in head.",
        right=True,
    ),
    Option(
        "10 ft at 20 gpm",
        "That would fit if the head fell in a straight line. At this flow, a parabola is still "
        "well above that line.",
    ),
    hint="The greatest head comes with no flow, and the greatest flow with no head. Sketch the "
    "curve between them.",
)

question(
    "efficiency-wide-open",
    "Efficiency at the greatest flow",
    """
    You remove all resistance from a pump's line, until the pump runs at free delivery. Its flow is
    then the greatest that it can give. What has happened to its efficiency?
    """,
    Option(
        "It has risen to its peak",
        "The pump moves the most liquid here. But efficiency counts the power given to the "
        "liquid, and the flow is only one factor in ρgQH.",
    ),
    Option(
        "It has fallen to zero",
        "The liquid gains no head, so ρgQH is zero, while the shaft still takes power. All of "
        "that power is lost inside the pump.",
        right=True,
    ),
    Option(
        "It has kept its usual value",
        "A catalog may give one number, but that is only one point of a curve. Work out ρgQH at "
        "free delivery.",
    ),
    Option(
        "It has risen to nearly 100 %",
        "No valve wastes energy here, but a valve's loss belongs to the system. The pump's "
        "efficiency counts the losses between its own inlet and outlet.",
    ),
    hint="Efficiency is ρgQH divided by the shaft power. Find H at free delivery.",
)

question(
    "power-along-the-curve",
    "A burst pipe",
    """
    The discharge pipe of a radial pump bursts. The head falls, and the pump moves far to the right
    on its curve, at the same speed. What happens to the load on the motor?
    """,
    Option(
        "It falls, and the motor runs cooler",
        "That is true of a displacement pump, whose flow is fixed. Here the head falls, but the "
        "flow and the efficiency change too.",
    ),
    Option(
        "It is unchanged, and the motor runs as before",
        "The speed is fixed, but the torque is not. It depends on how much liquid the impeller "
        "must spin each second.",
    ),
    Option(
        "It rises, and the motor runs hotter",
        "The impeller spins more liquid each second, so the torque grows, and the motor may be "
        "overloaded. On the chart, the impeller's curve crosses higher and higher power lines "
        "toward the right.",
        right=True,
    ),
    hint="Follow one impeller's curve to the right, and note which dashed lines it crosses.",
)

question(
    "chart-power-find-the-slip",
    "Find the mistake: a motor for brine",
    """
    A pump will deliver a steady 600 gpm of brine, which is 1.3 times as dense as water and about
    as viscous. The maker's chart, for water, shows 158 ft and 72 % at that flow. A student chooses
    a motor. Which is the first wrong step?
    """,
    Option(
        "On either liquid, the flow is 600/448.8 = 1.337 ft³/s.",
        "This step is correct: a cubic foot is 7.48 gallons, and a minute is 60 seconds.",
    ),
    Option(
        "On water, γQH is 62.3 × 1.337 × 158 = 13,160 ft·lbf/s.",
        "This step is correct: it is the weight of water per second, times the head.",
    ),
    Option(
        "On water, the shaft takes 13,160/(550 × 0.72) = 33.2 hp.",
        "This step is correct: a horsepower is 550 ft·lbf/s, and the shaft takes more power than "
        "the water receives.",
    ),
    Option(
        "On brine, with the same head, a 40 hp motor is enough.",
        "The head and the efficiency are the same, but power is in proportion to density. On "
        "brine the shaft takes 1.3 × 33.2 = 43.2 hp, which would overload a 40 hp motor.",
        right=True,
    ),
    hint="Decide which of a pump's curves change with the liquid, and which do not.",
)

question(
    "coverage-which-size",
    "Choosing a size",
    """
    You need 80 m³/h at 20 m. From the coverage chart, which size would you look at first, and what
    does its name tell you?
    """,
    Option(
        "4 × 5 − 12: a 4 in discharge, a 5 in suction, and an impeller of at most 12 in",
        "The point lies in the tile of that size. The size's own chart then gives the impeller, "
        "the efficiency and the power.",
        right=True,
    ),
    Option(
        "4 × 5 − 12: a 4 in suction, a 5 in discharge, and an impeller of exactly 12 in",
        "Look again at how a size is named. Friction does more harm on one side of a pump than "
        "on the other, and that side is made wider.",
    ),
    Option(
        "1 × 2 − 10: a 1 in discharge, a 2 in suction, and an impeller of at most 10 in",
        "That tile holds 20 m³/h at 80 m. Flow is on the horizontal axis, and head on the "
        "vertical axis.",
    ),
    hint="Go up from the flow and across from the head. Both scales are logarithmic.",
    drawing="chart-coverage",
)
