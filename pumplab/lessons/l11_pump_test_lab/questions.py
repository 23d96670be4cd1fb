"""Lesson 11: the questions on testing a pump."""

from pumplab.practice.problems import Option
from pumplab.practice.registry import question

question(
    "vacuum-on-a-loop",
    "A vacuum on the tank",
    """
    A pump draws from a closed tank and returns the water to the same tank. You lower the pressure
    in the tank by 30 kPa. The pump is still far from cavitation. What happens to the flow, and to
    the suction and discharge gauges?
    """,
    Option(
        "The flow falls, and both gauges read less",
        "The pump does start from a lower pressure. Now look at the pressure to which it must "
        "deliver.",
    ),
    Option(
        "The flow is the same, and both gauges read less",
        "The water starts and ends in the same tank, so the tank's pressure cancels out of the "
        "system's head. Both gauges fall by 30 kPa. The NPSH available falls, but the head and "
        "the flow do not change.",
        right=True,
    ),
    Option(
        "The flow is the same, and only the suction gauge reads less",
        "Then the pump would give 3 m more head at the same speed and flow. That point is not on "
        "its curve.",
    ),
    Option(
        "The flow rises, and both gauges read less",
        "The pump does deliver to a lower pressure. Now look at the pressure from which it starts.",
    ),
    hint="Write the system's head from the surface where the water starts to the surface where "
    "it ends.",
)

question(
    "least-certain-efficiency",
    "The least certain efficiency",
    """
    On the rig, each instrument has the same uncertainty at every reading, such as ±0.4 m³/h for
    the flow. Where is the relative uncertainty of the efficiency, δη/η, greatest?
    """,
    Option(
        "It is greatest at high flow and high speed",
        "The readings are largest there, but the ±0.4 m³/h does not grow with them. Work out "
        "what fraction of a large reading it is.",
    ),
    Option(
        "It is greatest at the best efficiency point",
        "The efficiency is largest there, but δη/η depends only on the relative uncertainties of "
        "the readings.",
    ),
    Option(
        "It is equal at all flows and speeds",
        "δQ is the same everywhere, but the uncertainty of the efficiency depends on δQ/Q.",
    ),
    Option(
        "It is greatest at low flow and low speed",
        "A fixed uncertainty is a large fraction of a small reading. Low flow makes Q small, and "
        "low speed makes the head and the torque small too.",
        right=True,
    ),
    hint="Work out δQ/Q at 4 m³/h and at 40 m³/h.",
)

question(
    "averaging-a-bent-needle",
    "A hundred readings",
    """
    The readings of a discharge gauge have a random scatter of ±2 kPa. The gauge also has an
    offset: it reads 5 kPa too high. You average 100 independent readings at one setting. Which
    errors remain in the average?
    """,
    Option(
        "A random error of ±0.2 kPa, and an offset of 5 kPa",
        "Random errors shrink as 1/√n. An offset is in every reading, and so it is also in their "
        "mean. Only a calibration, or a check of the zero, can find it.",
        right=True,
    ),
    Option(
        "A random error of ±0.02 kPa, and an offset of 5 kPa",
        "That divides the scatter by n. Random errors add as squares: find the uncertainty of "
        "the sum of n readings first, and then divide by n.",
    ),
    Option(
        "A random error of ±0.2 kPa, and an offset of 0.5 kPa",
        "An error shrinks in a mean only if its sign changes from one reading to the next. Check "
        "this for each of the two errors.",
    ),
    Option(
        "A random error of ±2 kPa, and an offset of 5 kPa",
        "All readings come from one gauge, but the scatter is sometimes up and sometimes down. "
        "Think about what happens to it in a sum.",
    ),
    hint="Decide which of the two errors is different in each reading.",
)

question(
    "lab-report-find-the-slip",
    "Find the mistake: a lab report",
    """
    A lab report finds the head of a pump on water. The two gauges are at one level, on equal
    bores, and read 12.0 psia and 55.3 psia. Which is the first wrong step?
    """,
    Option(
        "With one level and equal bores, H = (P_{2} − P_{1})/γ.",
        "This step is correct: the height term and the velocity term are both zero.",
    ),
    Option(
        "Both readings are absolute, so they can be subtracted.",
        "This step is correct: two readings with the same zero can be subtracted.",
    ),
    Option(
        "The pressure rise is 43.3 psia, so as a gauge value it is 28.6 psig.",
        "A difference is neither absolute nor gauge: it is 43.3 psi. The atmosphere has already "
        "canceled in the subtraction. Subtracting it again turns a head of 100 ft into 66 ft.",
        right=True,
    ),
    Option(
        "At 2.31 ft of water for each psi, the head of the pump is 66 ft.",
        "The factor is correct: 144/62.3 is 2.31. This step only uses a number from the steps "
        "before it.",
    ),
    hint="Convert both readings to psig first, and subtract again.",
)
