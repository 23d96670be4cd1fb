"""Lesson 8: the questions on the affinity laws."""

from pumplab.practice.problems import Option
from pumplab.practice.registry import question

question(
    "half-speed-with-lift",
    "Half the speed",
    """
    A pump with a shut-off head of 48 m fills a tower through a check valve. It runs at 40 m: 20 m
    of lift and 20 m of friction. You halve its speed. What happens to the flow?
    """,
    Option(
        "It falls to one half",
        "That point is on the pump's new curve, at a head of 10 m and an eighth of the power. "
        "Check whether it is also on the system curve.",
    ),
    Option(
        "It falls to one quarter",
        "It is the pump's heads that fall to one quarter. Compare the highest of them with what "
        "the system needs.",
    ),
    Option(
        "It stays above one half",
        "Friction does fall with the flow. But the lift does not, and the pump's head falls as "
        "the square of the speed.",
    ),
    Option(
        "It falls to zero",
        "The shut-off head falls to a quarter, 12 m, and the lift is still 20 m. The affinity "
        "laws move the pump's curve, but not the system's.",
        right=True,
    ),
    hint="Find the highest head that the pump can give at half speed.",
)

question(
    "ten-percent-trim",
    "An impeller cut by ten percent",
    """
    The rim of an impeller is cut down to 90 % of its diameter. The impeller goes back into the
    same casing, and runs at the same speed. About how much of its best-efficiency flow is left?
    """,
    Option(
        "73 %, as Q is in proportion to D³",
        "That law is for a pump that is made smaller in every dimension. List the dimensions "
        "that this cut does not change.",
    ),
    Option(
        "90 %, as Q is in proportion to D",
        "The tip speed falls by a tenth, while the eye and the casing keep their size. The pump "
        "has changed shape, so the law for similar pumps does not apply. Q ∝ D is an approximate "
        "rule, from tests.",
        right=True,
    ),
    Option(
        "100 %, as Q does not depend on D",
        "The inlet is unchanged. But the rim moves more slowly, and so does the liquid that "
        "leaves it.",
    ),
    hint="Flow is velocity times area. Look at the speed of the rim, and at the passages of the "
    "casing.",
)

question(
    "affinity-find-the-slip",
    "Find the mistake: four laws",
    """
    A student lists the laws for similar pumps. Each C is a pure number, and ω is the speed. Which
    line is wrong?
    """,
    Option(
        "The flow is Q = C₁ ω D³.",
        "This line is correct: ω D³ has the unit m³/s, as a flow must.",
    ),
    Option(
        "The head is H = C₂ ω² D²/g.",
        "This line is correct: both of its sides have the unit of a length.",
    ),
    Option(
        "The power is C₃ ρ ω⁵ D⁵.",
        "A watt is 1 kg·m²/s³. Only the speed contains seconds, so its exponent must be 3. "
        "Multiplying ρ, Q and gH gives the same result: ρ ω³ D⁵.",
        right=True,
    ),
    Option(
        "The efficiency is η = C₄.",
        "This line is correct: efficiency is a pure number, and equal at similar points.",
    ),
    hint="Write both sides of each line in kg, m and s.",
)

question(
    "faster-npsh-find-the-slip",
    "Find the mistake: two heads",
    """
    A pump gives 40 m of head and requires 5 m of NPSH. A student works out what it requires at the
    similar point, at a speed 20 % higher. Which is the first wrong step?
    """,
    Option(
        "The head is H = C N² D², so it rises to 57.6 m.",
        "This step is correct: 40 m × 1.2² is 57.6 m.",
    ),
    Option(
        "NPSH required is a head, so it also varies as N² D².",
        "This step is correct: the drop in pressure at the blades is in proportion to a velocity "
        "squared.",
    ),
    Option(
        "NPSH required is equal to C N² D², with the same constant C.",
        "The exponents are the same, but each head has its own constant. With one constant, the "
        "pump would have required 40 m at the first speed. It now requires 5 m × 1.2² = 7.2 m.",
        right=True,
    ),
    Option(
        "At the higher speed, the pump requires 57.6 m of NPSH.",
        "That is far too much, but it follows from the steps before it. The first mistake is "
        "earlier.",
    ),
    hint="Try each step at the first speed, where you know both answers.",
)

question(
    "slower-motor-find-the-slip",
    "Find the mistake: a motor for a lower speed",
    """
    A pump gives 1500 gpm of water at 130 ft and 1750 rpm, with an efficiency of 82 %. A student
    chooses a motor for the similar point at 1250 rpm. Which is the first wrong step?
    """,
    Option(
        "At 1750 rpm, γQH is about 50 hp, so the shaft takes 50 hp.",
        "γQH is the power that the water receives. The shaft needs 49.2 / 0.82 = 60 hp. At the "
        "lower speed it needs 21.9 hp, which would overload a 20 hp motor.",
        right=True,
    ),
    Option(
        "Power varies as N³, so it changes by the factor 0.364.",
        "This step is correct: (1250/1750)³ is 0.364, for both the hydraulic power and the shaft "
        "power.",
    ),
    Option(
        "At 1250 rpm, the shaft takes 18.2 hp, so 20 hp is enough.",
        "The conclusion is wrong, but it follows from the steps before it. The first mistake is "
        "earlier.",
    ),
    hint="Check that the steps use every number in the statement.",
)

question(
    "specific-speed-when-faster",
    "Twice as fast",
    "A radial pump is run at twice its usual speed. What happens to its specific speed?",
    Option(
        "It becomes twice as large",
        "N doubles, but the flow and the head at the best efficiency point change too.",
    ),
    Option(
        "It stays as large as it was",
        "N gives a factor of 2 and √Q a factor of √2. Four times the head, to the power 3/4, "
        "divides the result by 2√2. Specific speed describes the shape, which is unchanged.",
        right=True,
    ),
    Option(
        "It becomes somewhat smaller",
        "The head does become four times as large, but its exponent is 3/4. Work out all three "
        "factors.",
    ),
    hint="Move the best efficiency point by the affinity laws, then put it into N √Q / H^0.75.",
)
