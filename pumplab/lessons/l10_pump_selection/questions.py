"""Lesson 10: the questions on selection."""

from pumplab.practice.problems import Option
from pumplab.practice.registry import question

question(
    "oversized-is-safe",
    "A larger pump",
    """
    To be safe, the cannery buys the next larger size of pump, with its largest impeller. It
    connects the pump to the same pipes, with the valves open. What should it expect?
    """,
    Option(
        "The same flow, less power, and more NPSH margin",
        "The flow is set by the crossing of two curves, and not by what you need. Find where a "
        "higher pump curve crosses the same system curve.",
    ),
    Option(
        "More flow, more power, and less NPSH margin",
        "The crossing moves up the system curve. The suction line then loses more head, while "
        "the pump requires more NPSH. Closing a valve to reduce the flow only turns the extra "
        "head into heat.",
        right=True,
    ),
    Option(
        "More flow, the same power, and the same NPSH margin",
        "A larger pump may be a little more efficient. But power is in proportion to flow times "
        "head, so check what has happened to each.",
    ),
    Option(
        "More flow, more power, and more NPSH margin",
        "NPSH available depends on the suction line, and not on the size of the pump. Check what "
        "more flow does in that line.",
    ),
    hint="Sketch the system curve, and two pump curves that cross it.",
)

question(
    "costliest-flow-control",
    "Seventy percent of the flow",
    """
    A system needs only 70 % of the usual flow from its radial pump. You can throttle the pump with
    a valve, slow it down, or open a bypass back to the tank. Which way takes the most shaft power?
    """,
    Option(
        "Throttling takes the most",
        "The head rises a little, but the flow falls more. Recall how a radial pump's power "
        "changes with its flow.",
    ),
    Option(
        "Slowing down takes the most",
        "The pump leaves its design speed, but its best efficiency point moves with the speed. A "
        "slower pump also gives less head.",
    ),
    Option(
        "The three ways take the same",
        "The system receives the same power each time. But the pump does not work at the same "
        "point each time.",
    ),
    Option(
        "The bypass takes the most",
        "An extra path lowers the head, so the pump itself moves more than its usual flow. A "
        "radial pump's power rises with its flow.",
        right=True,
    ),
    hint="For each way, find the flow that goes through the pump itself.",
)

question(
    "oil-in-a-water-pump",
    "Lighter, but more viscous",
    """
    A centrifugal pump of medium size ran at its best efficiency on water. Now it pumps an oil that
    is 10 % less dense and 200 times as viscous. What is the main change?
    """,
    Option(
        "The efficiency falls, as the oil drags on the impeller",
        "The oil in the casing drags on the sides of the impeller, which takes power and gives "
        "no head. The shaft power can rise although the liquid is lighter.",
        right=True,
    ),
    Option(
        "The head falls, as it is in proportion to density",
        "The head in Euler's equation does not depend on the density. Only friction in the "
        "passages lowers it.",
    ),
    Option(
        "The flow nearly stops, as it would in a laminar pipe",
        "A pump is not a long, narrow pipe. Its passages are short and wide, and the blades "
        "still throw the liquid outward.",
    ),
    hint="An impeller is a disk that spins in a narrow space full of liquid. Think about the "
    "torque that this needs.",
)

question(
    "motor-find-the-slip",
    "Find the mistake: choosing the motor",
    """
    A radial pump usually gives 400 gpm of water at 200 ft, with an efficiency of 70 %. Each
    morning, while its long, empty pipe fills, it gives 600 gpm at 150 ft, with an efficiency of 62
    %. A student chooses its motor. Which is the first wrong step?
    """,
    Option(
        "At the usual point, the flow is 400/448.8 = 0.891 ft³/s.",
        "This step is correct: one cubic foot per second is 448.8 gallons per minute.",
    ),
    Option(
        "At the usual point, the shaft takes γQH/η = 28.9 hp.",
        "This step is correct: 62.3 × 0.891 × 200 / (550 × 0.70) is 28.9 hp.",
    ),
    Option(
        "A lower head takes less power, so 28.9 hp is the most.",
        "A radial pump takes more power at a higher flow, although its head is lower. While the "
        "pipe fills, the shaft takes 36.6 hp, which would overload a 30 hp motor every morning. "
        "Choose a motor for the greatest power on the curve.",
        right=True,
    ),
    Option(
        "The next standard motor is 30 hp, so that is the one to buy.",
        "It is correct to round up to a standard size, and this step follows from those before "
        "it. The first mistake is earlier.",
    ),
    hint="Work out the shaft power at both points.",
)
