"""Lesson 9: the questions on series and parallel pumps."""

from pumplab.practice.problems import Option
from pumplab.practice.registry import question

question(
    "second-pump-in-parallel",
    "Starting the second pump",
    """
    A pump sends 50 m³/h through a long pipe at a head of 30 m, half of it lift and half friction.
    Its shut-off head is 40 m. You start an identical pump in parallel. What is the total flow?
    """,
    Option(
        "About 100 m³/h",
        "Each pump would have to stay at 30 m. Work out the head that the pipe needs for twice "
        "the flow.",
    ),
    Option(
        "About 90 m³/h",
        "Friction at that flow is over three times what it was. Add the lift, and compare the "
        "sum with the shut-off head.",
    ),
    Option(
        "About 60 m³/h",
        "More flow needs more head, and at more head each pump gives less flow. Each gives about "
        "30 m³/h, so the second pump adds only a fifth.",
        right=True,
    ),
    Option(
        "About 50 m³/h",
        "Each pump would then carry 25 m³/h, where it gives more than 30 m. That is more head "
        "than the pipe needs for this flow.",
    ),
    hint="The head cannot be more than 40 m. Find how much of that is left for friction, which "
    "grows as Q².",
)

question(
    "weak-pump-in-parallel",
    "A small pump beside a large one",
    """
    A large pump is running at a head of 34 m. To get a little more flow, you start a small pump in
    parallel. Its curve falls from 30 m at shut-off, and it has a check valve. What happens to the
    total flow, and to the pumps?
    """,
    Option(
        "The flow rises a little, and the head stays near 34 m",
        "To add any flow, the small pump must push into the shared pipe. Look on its curve for "
        "the flow at which it gives 34 m.",
    ),
    Option(
        "The flow stays the same, and the small pump becomes hot",
        "It cannot reach the 34 m in the shared pipe, so its check valve never opens. It runs at "
        "shut-off, and its shaft power heats the water in its casing.",
        right=True,
    ),
    Option(
        "The flow is shared, and the head is between 30 and 34 m",
        "Look on the small pump's curve for a flow at which it gives more than 30 m.",
    ),
    Option(
        "The flow falls, and water runs back through the small pump",
        "That would happen if the small pump had no check valve. This one has a check valve.",
    ),
    hint="Pumps in parallel work at one head. Read the small pump's flow at that head.",
)

question(
    "weak-pump-in-series",
    "A small pump after a large one",
    """
    A large centrifugal pump sends 80 m³/h through a line. You add a small one in series after it,
    and run both. The small pump's free delivery is 60 m³/h. What is the flow now?
    """,
    Option(
        "Somewhat more than 80 m³/h",
        "The small pump would have to add head at more than 80 m³/h. Find the flow at which its "
        "head reaches zero.",
    ),
    Option(
        "The same 80 m³/h as before",
        "All the water must pass through the small pump. The flow would be unchanged only if "
        "that pump's head were zero at 80 m³/h.",
    ),
    Option(
        "The small pump's 60 m³/h",
        "At 60 m³/h the small pump's head is zero, and the large one gives more head than the "
        "line needs. A centrifugal pump does not fix the flow through it.",
    ),
    Option(
        "Between 60 and 80 m³/h",
        "The large pump drives the small one past its free delivery, where its head is negative. "
        "The small pump acts like a partly shut valve.",
        right=True,
    ),
    hint="Continue the small pump's curve past its free delivery, and note the sign of its head "
    "there.",
)

question(
    "last-pump-running",
    "One of two pumps stops",
    """
    Two identical radial pumps run in parallel, on a line whose head is mostly friction. One of
    them stops, and its check valve shuts. What is the risk for the other pump?
    """,
    Option(
        "Its flow rises, so it may cavitate or overload its motor",
        "The total flow falls, and so does the friction. At the lower head, this pump gives more "
        "flow than before. Its NPSH required and its shaft power both rise with flow.",
        right=True,
    ),
    Option(
        "Its head rises, so it may damage its casing or its seals",
        "It gave the whole head before, because heads do not add in parallel. Work out the head "
        "that the line needs for a smaller total flow.",
    ),
    Option(
        "Its flow falls, so it may overheat or vibrate",
        "The total flow falls, but this pump carried only half of it. Find the new head, and "
        "read the flow from this pump's own curve.",
    ),
    Option(
        "Its flow and head stay the same, so there is no new risk",
        "That would be true if the system curve were level. Here the head needed changes with "
        "the total flow.",
    ),
    hint="Mark each pump's own point while both run. Then mark where one pump's curve crosses "
    "the system curve.",
)

question(
    "parallel-find-the-slip",
    "Find the mistake: two in parallel",
    """
    A student puts two pumps, each with H = 40 − 0.004 Q², in parallel on the system H_{sys} = 15 +
    0.006 Q² (in m and m³/h). Which is the first wrong step?
    """,
    Option(
        "The pumps share both pipes, so they work at the same head.",
        "This step is correct: they draw from one pipe and deliver into another.",
    ),
    Option(
        "The pair gives twice the flow, so H = 40 − 0.004 (2Q)².",
        "The words are right, but the formula is wrong. Q is the total, so each pump carries "
        "Q/2. Test the free delivery: it should double to 200 m³/h, and this formula halves it.",
        right=True,
    ),
    Option(
        "The system carries the total flow, so its curve is unchanged.",
        "This step is correct: the head that a pipe needs depends on its flow, and not on the "
        "number of pumps.",
    ),
    Option(
        "The curves cross where 25 = 0.022 Q², so Q = 33.7 m³/h.",
        "That is less than one pump gives, but it follows from the steps before it. The first "
        "mistake is earlier.",
    ),
    hint="Find the free delivery of one pump, and of the student's pair.",
)
