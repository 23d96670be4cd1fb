"""Lesson 7: the questions on the operating point."""

from pumplab.practice.problems import Option
from pumplab.practice.registry import question

question(
    "pump-sets-the-flow",
    "The same pump, a taller tower",
    """
    A centrifugal pump fills a water tower. An identical pump, at the same speed and with the same
    pipe, fills a tower that is 10 m taller. Water still reaches the top. Compared with the first
    pump, what does the second one give?
    """,
    Option(
        "The same flow, and a head that is higher by 10 m",
        "That point lies above the pump's curve. At a fixed speed, the pump gives only one head "
        "at each flow.",
    ),
    Option(
        "Less flow, and a head that is higher by 10 m",
        "The static head does rise by 10 m. But the pump's head also includes the friction, "
        "which depends on the flow.",
    ),
    Option(
        "Less flow, and a head that is higher by less than 10 m",
        "The system curve rises by 10 m, and the crossing moves up the pump curve to a lower "
        "flow. Friction falls with the flow, so the head rises by less than the lift does.",
        right=True,
    ),
    Option(
        "Less flow, and a head that is the same",
        "That point lies below the pump's curve. Follow the curve to a lower flow, and read the "
        "head there.",
    ),
    hint="Sketch both curves. Raise the system curve, and see where the crossing goes.",
)

question(
    "throttling-moves-which-curve",
    "Half closing the valve",
    """
    You partly close the valve just after a centrifugal pump, and the flow falls. What has happened
    on the chart of head against flow?
    """,
    Option(
        "The system curve has become steeper, and the pump gives more head",
        "The valve is one more fitting, so it raises R. The pump curve does not move, and the "
        "crossing moves up along it. The valve wastes the head that the rest of the system does "
        "not need.",
        right=True,
    ),
    Option(
        "The pump curve has moved down, and the pump gives less head",
        "The pressure after the valve does fall. But the impeller and its speed set the pump's "
        "curve, and they have not changed.",
    ),
    Option(
        "The pump curve has moved left, and the pump gives the same head",
        "The maker measured that curve by closing a valve like this one, step by step. Each step "
        "gave another point of the same curve.",
    ),
    Option(
        "The system curve has moved up evenly, and the pump gives more head",
        "More static head would raise the curve by the same amount at every flow. Work out the "
        "head that a valve takes when nothing flows.",
    ),
    hint="Find the equation that contains the valve's K: the pump's or the system's.",
)

question(
    "drooping-restart",
    "After a power failure",
    """
    A pump gives 30 m at shut-off, and its curve rises to a peak of 32 m before it falls. It runs
    steadily against a lift that has slowly risen to 31 m. The power fails and the check valve
    shuts. A minute later the pump starts again. What does it deliver?
    """,
    Option(
        "The same flow as before: it returns to the second crossing",
        "Neither curve has changed, so that crossing still exists. But the flow must get there "
        "from zero. Compare the two heads at the start.",
    ),
    Option(
        "No flow: it stays to the left of both crossings",
        "At zero flow the pump gives 30 m, and the water above the check valve presses with 31 "
        "m. The valve stays shut, so the pump never reaches the flows at which it gives more "
        "head.",
        right=True,
    ),
    Option(
        "A smaller flow: it stays at the first crossing",
        "To reach any crossing, the flow must first rise from zero. Compare the pump's head with "
        "the system's at the start.",
    ),
    hint="The flow increases only where the pump gives more head than the system needs.",
)

question(
    "less-flow-more-head",
    "Less flow, more head",
    """
    Over five years a pump's flow has fallen by a fifth, at the same speed and tank levels. Its two
    gauges show that its head has gone up. What is the most likely cause?
    """,
    Option(
        "The impeller has become worn",
        "Wear lowers the pump curve. The crossing would move down the system curve, to less flow "
        "and less head.",
    ),
    Option(
        "The pump has begun to cavitate",
        "Cavitation takes head away from the pump, so the flow and the head would fall together.",
    ),
    Option(
        "The discharge pipe has begun to leak",
        "A leak gives the water an easier way out. The pump would deliver more flow, at less head.",
    ),
    Option(
        "The pipe has become rough inside",
        "Less flow at more head is a move up the pump's own curve, so it is the system that has "
        "changed. A new pump of the same kind would do no better.",
        right=True,
    ),
    hint="When one curve moves, the crossing moves along the other. Find the curve on which "
    "less flow means more head.",
)

question(
    "crossing-find-the-slip",
    "Find the mistake: the pump's constant",
    """
    A pump has the curve H = 20 m − aQ², with a = 0.0720 m/(L/min)². A student converts it to SI
    units. Which is the first wrong step?
    """,
    Option(
        "A flow of 1 m³/s is the same as 60,000 L/min.",
        "This step is correct: there are 1000 liters in a cubic meter and 60 seconds in a minute.",
    ),
    Option(
        "With Q in m³/s, the head is 20 − 0.0720 (60,000 Q)².",
        "This step is correct: the bracket is the flow in L/min, which is the unit that 0.0720 "
        "needs.",
    ),
    Option(
        "With Q in m³/s, the constant is a = 2.592 × 10⁻⁸ s²/m².",
        "0.0720 × 60,000² is 2.592 × 10⁸, and meters divided by (m³/s)² is s²/m⁵. Free delivery "
        "is a quick test: √(20/a) must still give 16.7 L/min.",
        right=True,
    ),
    Option(
        "With this constant, the head at 1 m³/s is still almost 20 m.",
        "That is impossible for so small a pump, but it follows from the steps before it. The "
        "first mistake is earlier.",
    ),
    hint="One m³/s is a huge flow for this pump. Decide whether its constant should be large or "
    "small in SI.",
)
