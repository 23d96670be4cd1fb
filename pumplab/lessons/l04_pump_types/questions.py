"""Lesson 4: the questions on the types of pump."""

from pumplab.practice.problems import Option
from pumplab.practice.registry import question

question(
    "smoothest-piston-pump",
    "The smoothest piston pump",
    """
    Three piston pumps have the same mean flow. In each, the strokes are evenly spaced over one
    turn. Which pump has the steadiest flow?
    """,
    Option(
        "One double-acting cylinder, with two working faces",
        "Both strokes deliver, but the piston stops at each end, and the flow stops with it.",
    ),
    Option(
        "Two double-acting cylinders, with four working faces",
        "Its flow never stops, but it still varies by a third of the mean. More faces do not "
        "always give more peaks in a turn. Count the peaks.",
    ),
    Option(
        "Three single-acting cylinders, with three working faces",
        "With an odd number of faces, another peak forms wherever two strokes overlap. Three "
        "faces make six small peaks in a turn, while four faces make four larger ones.",
        right=True,
    ),
    hint="Sketch half a sine wave for each face, space them evenly over a turn, and add them up.",
)

question(
    "throttle-a-gear-pump",
    "Half closing the valve",
    """
    A gear pump turns at a fixed speed and has no relief valve. You want less flow, so you close
    its discharge valve halfway. What happens?
    """,
    Option(
        "The flow falls by about half, and the pressure rises a little",
        "A centrifugal pump can behave like that. But the gears still carry the same volume in "
        "each turn, and that liquid must go somewhere.",
    ),
    Option(
        "The flow changes little, and the pressure rises steeply",
        "Size and speed set the swept flow. The pressure rises until it forces that flow through "
        "the smaller opening, and only a little more slips back.",
        right=True,
    ),
    Option(
        "The flow falls steeply, and the motor's load falls with it",
        "The shaft power is the swept flow times the pressure rise, divided by an efficiency. "
        "Check what the valve does to each of these.",
    ),
    Option(
        "The flow changes little, and the pressure changes little",
        "The same flow moves faster through a smaller opening, and a valve's loss grows as the "
        "square of that velocity. The pump must supply this loss.",
    ),
    hint="Check which terms of Q = V_{d} N − slip the valve can change.",
)

question(
    "cold-oil-slip",
    "A cold morning",
    """
    On a cold morning the oil in a gear pump is three times as viscous as usual. The speed and the
    pressure rise are as usual, and the pump still fills completely. What happens to its flow?
    """,
    Option(
        "It is a little more than usual",
        "The swept flow is the same, and thicker oil leaks back more slowly. But friction is "
        "greater, so the shaft needs more power.",
        right=True,
    ),
    Option(
        "It is about a third of the usual",
        "That is true of a laminar flow that a fixed pressure drives through a fixed gap. Decide "
        "which flow in this pump is of that kind.",
    ),
    Option(
        "It is a little less than usual",
        "More friction raises the power that the motor must give. At the same speed, it does not "
        "change the swept volume.",
    ),
    hint="Consider the swept flow and the slip separately.",
)

question(
    "pump-for-storm-water",
    "Storm water",
    """
    A town must lift 5 m³/s of storm water by 3 m, over a flood wall and into a river. Which pump
    is the best choice?
    """,
    Option(
        "A triplex piston pump",
        "It is built for high pressure, and 3 m is only 30 kPa. Work out the volume that it "
        "would have to sweep in each turn at 100 rpm.",
    ),
    Option(
        "A deep-well jet pump",
        "It is built for the small flow of one house, and uses much of its power to drive its "
        "own jet.",
    ),
    Option(
        "A multistage submersible pump",
        "More stages give more head, and little head is needed here. The whole flow would have "
        "to pass through each narrow stage.",
    ),
    Option(
        "A single-stage axial pump",
        "A propeller suits a very large flow at a low head. Its wide passages also let mud and "
        "leaves through.",
        right=True,
    ),
    hint="That is 18,000 m³/h, or 79,000 gpm. Find the point on the map of pump types.",
)

question(
    "heart-find-the-slip",
    "Find the mistake: the heart",
    """
    Blood flows in one loop: body, right side of the heart, lungs, left side, body. The right side
    adds 15 mmHg of pressure. The left side adds 100 mmHg and delivers 5 L/min. A student compares
    the two sides. Which is the first wrong step?
    """,
    Option(
        "The two sides are displacement pumps, and they work in series.",
        "This step is correct: each side fills and then pushes its blood out, and the blood "
        "passes first one and then the other.",
    ),
    Option(
        "The right side adds less pressure, so it delivers less flow.",
        "Pumps in series carry the same flow, here 5 L/min. Otherwise blood would collect in one "
        "part of the loop. The right side adds less pressure because the lungs resist that flow "
        "less than the body does.",
        right=True,
    ),
    Option(
        "The left side gives the blood 5 L/min × 100 mmHg, or 1.1 W.",
        "This step is correct: power is flow times pressure rise, and 83 × 10⁻⁶ m³/s × 13,300 Pa "
        "is 1.1 W.",
    ),
    Option(
        "The right side gives less power, so the left does most of the work.",
        "This step is correct: the left side gives about 87 % of the hydraulic power of the heart.",
    ),
    hint="Recall what sets the flow of a displacement pump, and what sets its pressure.",
)
