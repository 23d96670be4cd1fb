"""Lesson 13: the exercises on fans."""

from pumplab.lessons.l13_more_machines.shared_lines import TIP_SPEED, TIP_SPEED_SLIP, in_feet
from pumplab.lessons.principles import EULER
from pumplab.practice.givens import OneOf, Vary
from pumplab.practice.problems import Part, Plan, Principle, Table
from pumplab.practice.registry import worked

_AXIAL_EULER = Principle(
    EULER.name,
    "In an axial fan the air enters (1) and leaves (2) at one radius, so one blade speed U serves "
    "for both. Multiply Euler's head by ρg to get the pressure rise.",
    "ΔP = ρ * U * u_θ2 - ρ * U * u_θ1",
)
_AXIAL_TRIANGLE = Principle(
    "the velocity triangle",
    "At each edge, the blade lies along the relative velocity. That velocity has the part u_{a} along "
    "the shaft, and the part U − u_{θ} along the tangent.",
    "tan(β) = u_a / (U - u_θ)",
)

worked(
    "sawdust-blower",
    "A blower in a sawmill",
    """
    A centrifugal blower moves {flow} of air ({gamma}) at {speed}. Its wheel has a diameter of
    {outer} and an outlet width of {width}. The air enters with no swirl. Seen from the casing, it leaves at
    {angle} from the radius. Neglect all losses. The pressure of one inch of water, written
    in H₂O, is 5.202 lbf/ft².
    """,
    givens={
        "flow": Vary("2400 ft³/min", 1800, 3000, 100),
        "gamma": "0.075 lbf/ft³",
        "speed": "1750 rpm",
        "outer": Vary("18 in", 16, 22, 1),
        "width": Vary("3.5 in", 3, 4.5, 0.5),
        "angle": Vary("68°", 60, 72, 2),
    },
    require="0.4 < u_θ2 / U_2 < 0.85",
    parts={
        "pressure_rise": Part("the total pressure rise", "pressure", "in H₂O"),
        "power": Part("the power given to the air", "power", "hp"),
    },
    hints=[
        "Draw the air's velocity at the rim. Is the given angle that of the blade, or that of "
        "the air? Which part of the velocity shows the wheel's work?",
        "U₂ = πD₂N/60 and u_{r2} = Q/(πD₂b₂), with lengths in feet and Q in ft³/s. The angle is "
        "that of the absolute velocity, from the radius, so the swirl is u_{r2} times its "
        "tangent.",
        "Euler's equation gives a head of air. The pressure rise is the air's specific weight times it.",
        "The power is Q ΔP, and 1 hp is 550 ft·lbf/s.",
    ],
    plan=Plan(
        EULER,
        why="A blower is a pump of air. Its head is a height of air, and the air's γ turns that "
        "into a pressure. We are given the direction of the air itself at the rim, so we find "
        "the swirl without any blade angle.",
        assume="that nothing is lost, and that the air's density stays the same.",
        struck={"u_θ1": "The air enters with no swirl."},
        leaves="H_E = U_2 * u_θ2 / g; ΔP = γ * H_E",
    ),
    formerly={"Ẇ": "Ẇ_hyd"},
    symbols="""
        Q = {flow}; γ = {gamma}: the specific weight of the air; N = {speed}: the shaft speed
        D_2 = {outer}: the diameter; b_2 = {width}; φ = {angle}: the angle from the radius
        """,
    steps=in_feet(
        TIP_SPEED,
        """
        flow_velocity: u_r2 = Q / (pi * D_2 * b_2) [m/s]
            the radial velocity at the outlet. It is the flow over the area of the rim.
        swirl: u_θ2 = u_r2 * tan(φ) [m/s]
            the swirl at the outlet. The angle is that of the absolute velocity, whose two parts are
            u_{r2} and u_{θ2}.
        euler_head: H_E = U_2 * u_θ2 / g [m]
            the Euler head, as a height of air.
        pressure_rise: ΔP = γ * H_E [in H₂O]
            the total pressure rise. It is the weight of that column of air on each unit of area.
        power: Ẇ_hyd = Q * ΔP [hp]
            the power given to the air.
        """,
    ),
    slips=[
        TIP_SPEED_SLIP,
        """
        angle from the tangent: φ = '90°' - φ
            you measured the angle from the tangent. This one is from the radius.
        blade angle for absolute angle: u_θ2 = U_2 - u_r2 * tan(φ)
            you took the angle as the blade's. It is the direction of the air, seen from the casing.
        blade angle from the tangent: u_θ2 = U_2 - u_r2 * cot(φ)
            you took the angle as β₂. It is the direction of the air, seen from the casing.
        tip speed for swirl: u_θ2 = U_2
            you let the air turn as fast as the tips. Its swirl follows from the angle at which it leaves.
        head of air as water: γ = '62.4 lbf/ft³'
            you treated the Euler head as a height of water. It is a height of air.
        2g in Euler's equation: H_E = H_E / 2
            you divided by 2g in Euler's equation. It is not a velocity head, so divide by g.
        """,
    ],
    sensible="""
        The swirl is less than the tip speed, so the blades lean backward. One atmosphere is about 400
        inches of water, so a rise of {ΔP} hardly changes the air's density.
        """,
)

worked(
    "tunnel-fan-angles",
    "A fan for a road tunnel",
    """
    An axial fan is to move {flow} of air ({density}) at {speed}. Its hub is {hub} in diameter, and
    its blade tips are {tip} in diameter. With no losses it must raise the total pressure by {rise},
    and by the same amount at every radius. The air enters with no swirl and follows the blades.
    Give the blade angles from the tangent. One millimeter of water is 9.807 Pa.
    """,
    givens={
        "flow": Vary("30 m³/s", 24, 38, 2),
        "density": "1.2 kg/m³",
        "speed": OneOf("720 rpm", "730 rpm"),
        "hub": Vary("0.9 m", 0.8, 1.0, 0.05),
        "tip": Vary("1.6 m", 1.5, 1.8, 0.1),
        "rise": Vary("45 mm H₂O", 30, 60, 5),
    },
    require="0.2 < u_θh / U_h < 0.36",
    parts={
        "hub_inlet_angle": Part("the inlet angle at the hub", "angle", "deg", tolerance=0.01),
        "hub_outlet_angle": Part("the outlet angle at the hub", "angle", "deg", tolerance=0.01),
        "tip_outlet_angle": Part("the outlet angle at the tip", "angle", "deg", tolerance=0.01),
    },
    hints=[
        "The tip moves faster than the hub, yet it must do the same work on the air. Which of "
        "them must give the air more swirl?",
        "The axial velocity u_{a} is the flow over the ring between hub and tip. At each "
        "diameter, U = πDN/60 and tan β₁ = u_{a}/U.",
        "Euler's equation for a fan is ΔP = ρUu_{θ2}, with the density of the air. It gives the swirl "
        "at each diameter.",
        "tan β₂ = u_{a}/(U − u_{θ2}).",
    ],
    plan=Plan(
        _AXIAL_TRIANGLE,
        _AXIAL_EULER,
        why="The pressure rise fixes the swirl that the blades must add, and the swirl fixes "
        "their angles. The blade speed grows with the radius, so hub and tip each need their "
        "own triangles.",
        assume="that nothing is lost, and that the density and the axial velocity u_{a} are the "
        "same everywhere.",
        struck={"u_θ1": "The air enters with no swirl."},
        leaves="ΔP = ρ * U_h * u_θh = ρ * U_t * u_θt",
        route="The outlet swirl u_{θ2} is called u_{θh} at the hub, and u_{θt} at the tip.",
    ),
    tables=[
        Table(
            "hub_outlet_angle",
            "Repeat these lines at the tip, with the same u_{a} and ΔP. The faster blade needs less swirl.",
            "At | U [m/s] | β_{1} [°] | u_{θ2} [m/s] | β_{2} [°]",
            """
            hub | U_h | β_1h | u_θh | β_2h
            tip | U_t | atan(u_a / U_t) | u_θt | β_2t
            """,
        )
    ],
    symbols="""
        Q = {flow}; ρ = {density}; N = {speed}: the shaft speed; ΔP = {rise}: the pressure rise
        D_h = {hub}: the hub diameter; D_t = {tip}: the tip diameter
        """,
    steps="""
        axial_velocity: u_a = Q / (pi * (D_t**2 - D_h**2) / 4) [m/s]
            the axial velocity. The air passes through the ring between hub and tip.
        hub_speed: U_h = pi * D_h * N [m/s]
            the blade speed at the hub.
        hub_inlet_angle: β_1h = atan(u_a / U_h) [°]
            the inlet angle at the hub. The blade lies along the relative velocity, and u_{θ} is zero.
        hub_swirl: u_θh = ΔP / (ρ * U_h) [m/s]
            the outlet swirl at the hub. It comes from Euler's equation, ΔP = ρUu_{θ2}.
        hub_outlet_angle: β_2h = atan(u_a / (U_h - u_θh)) [°]
            the outlet angle at the hub. The air now moves with the blade at u_{θh}, so the blade
            passes it at only U_{h} − u_{θh}.
        tip_speed: U_t = pi * D_t * N [m/s]
            the blade speed at the tip.
        tip_swirl: u_θt = ΔP / (ρ * U_t) [m/s]
            the outlet swirl at the tip. A faster blade needs less swirl for the same work.
            or: u_θh * D_h / D_t
        tip_outlet_angle: β_2t = atan(u_a / (U_t - u_θt)) [°]
            the outlet angle at the tip.
        """,
    slips="""
        hub not taken off: u_a = Q / (pi * D_t**2 / 4)
            you used the whole circle as the flow area. No air passes through the hub.
        diameter for radius: U_h = 2 * U_h; U_t = 2 * U_t
            you multiplied ω by the diameter. The blade speed is ω times the radius.
        density of water: ρ = '1000 kg/m³'
            you used the head of water in Euler's equation. It needs the head of air.
        same swirl at the tip: u_θt = u_θh
            you kept the hub's swirl at the tip. It is the product of blade speed and swirl that is the same.
        swirl added: u_θh = -u_θh; u_θt = -u_θt
            you added the swirl to the blade speed. The air follows the blade, so subtract it.
        absolute angle: β_2h = atan(u_a / u_θh); β_2t = atan(u_a / u_θt)
            you found the direction of the absolute velocity. The blade lies along the relative one.
        angles from the axis: β_1h = '90°' - β_1h; β_2h = '90°' - β_2h; β_2t = '90°' - β_2t
            you measured the angles from the axis. The question asks for them from the tangent.
        """,
    sensible="""
        The blade curves through β₂ − β₁ = {β_2h - β_1h [°]} at the hub, and only
        {β_2t - atan(u_a / U_t) [°]} at the tip. So it is steep and curved at the hub, and flatter at
        the tip, as the blades of real fans are.
        """,
)
