"""Each limit from both sides: a value that passes in silence, and a near one that does not."""

import pytest

import pumplab as pl

q = pl.quantity
LIQUID = pl.Liquid("1000 kg/m^3", "1 cSt", vapor_pressure=0)  # 10 L/s at 10 m takes 980.7 W.
GEARS = pl.DisplacementPump("50 mL", "1200 rpm")  # 60 L/min, and 15.92 N·m at 20 bar
PISTON = pl.PistonPump("100 mm", "200 mm", "60 rpm")
PUMP = pl.Pump.from_polynomial([40, 0, -0.002], "m3/h", "m")
SUMP = pl.System(LIQUID, pl.Tank(0), suction=pl.Pipe("1 m", "100 mm", darcy=0.02))
AXIAL = {"blade_speed": "9 m/s", "swirl": 0, "flow": "1 m3/s", "tip_diameter": "1 m"}


def wheel(angle=30, **options):
    return pl.Impeller("150 mm", "12 mm", f"{angle} deg", **options)


def inlet(angle):
    return wheel(inner_radius="60 mm", inner_width="30 mm", inner_angle=f"{angle} deg")


def sheet(heads=(20, 10), flows=(0, 10), **columns):
    return pl.Pump.from_points(q(flows, "L/s"), q(heads, "m"), liquid=LIQUID, **columns)


def ring(diameter):
    sizes = {"hub_diameter": "0.4 m", "tip_diameter": "1 m", "diameter": f"{diameter} m"}
    return pl.triangle(speed="600 rpm", flow="1 m3/s", swirl=0, **sizes)


def sealed(gauge):
    branch = pl.Branch(pl.Tank("5 m"), pl.Loss("1 m", "1 L/s"))
    return pl.System(LIQUID, pl.Tank(0, gauge_pressure=f"{gauge} kPa"), [branch])


def through_a_pipe(flow, centistokes=1, **wall):
    """At 1 cSt, Re is 12,732 for each L/s."""
    liquid = pl.Liquid("1000 kg/m^3", centistokes and f"{centistokes} cSt")
    return pl.Pipe("10 m", "100 mm", **wall).head_loss(f"{flow} L/s", liquid)


def corrected(flow, head, rpm, centistokes):
    liquid = pl.Liquid("900 kg/m^3", f"{centistokes} cSt")
    return pl.viscosity_correction(f"{flow} m3/h", f"{head} m", f"{rpm} rpm", liquid)


REFUSED = [
    (lambda x: pl.water(f"{x} degC"), 0, -0.1, "temperature"),
    (lambda x: pl.water(f"{x} degC"), 350, 350.1, "temperature"),
    (lambda x: pl.atmosphere(f"{x} m"), -500, -500.5, "altitude"),
    (lambda x: pl.atmosphere(f"{x} m"), 11_000, 11_000.5, "altitude"),
    (sealed, -101.325, -101.4, "source's gauge_pressure"),
    (lambda x: pl.friction_factor(1000, x), 0.49, 0.5, "relative_roughness"),
    (lambda x: pl.Pipe("1 m", "100 mm", f"{x} mm"), 5, 50, "would fill"),
    (pl.bore, "2 in", "2 mm", "not a size"),
    (pl.bore, "2 in", "2.1 in", "not a size"),
    (lambda x: pl.Duty("10 L/s", "10 m", power=f"{x} W", liquid=LIQUID), 981, 980, "efficiency"),
    (lambda x: sheet(power=q([500, x], "W")), 1100, 980, "the liquid receives"),
    (lambda x: sheet(power=q([x, 1500], "W")), 500, 0, "power"),
    (lambda x: sheet((x, 0.1), fit="epanet"), 0.11, 0.1, "head that falls"),
    (lambda x: sheet(fit=x), "parabola", "quadratic", "3 or more"),
    (lambda x: sheet((20, 19, x), (0, 5, 10), fit="power"), 18.5, 19, "the shape"),
    (lambda x: pl.Pump.from_polynomial([x, -1], "L/s", "m"), 0.5, 0, "coefficients"),
    (lambda x: pl.Pump.from_polynomial([9] + [-1] * x, "L/s", "m"), 9, 10, "up to ten"),
    (lambda x: pl.series(sheet(), sheet(flows=(x, 20))), 9, 10, "no flow in common"),
    (lambda x: GEARS.measured(f"{x} L/min"), 60, 60.1, "that the pump sweeps"),
    (lambda x: GEARS.measured(0, "20 bar", f"{x} N m"), 15.92, 15.91, "without friction"),
    (lambda x: pl.GearPump("75 mm", f"{x} mm", "25 mm", "900 rpm"), 74, 75, "inner_diameter"),
    (lambda x: pl.PistonPump("1 cm", "1 cm", "9 rpm", cylinders=x), 9, 10, "cylinders"),
    (lambda x: PISTON.cylinder_head(SUMP, "suction", f"{x} deg"), 180, 181, "angle"),
    (lambda x: pl.starting_speed("9 m", "300 mm", f"{x} mm"), 299, 300, "inner_diameter"),
    (lambda x: wheel(blades=x), 1000, 1001, "blades"),
    (lambda x: wheel(90, blades=x, slip="stodola"), 4, 3, "no swirl"),
    (lambda x: wheel(blades=x, slip="stodola"), 6, None, "goes with blades"),
    (lambda x: wheel(blockage=x), 0.5, 0.51, "blockage"),
    (lambda x: inlet(x).shock_free_flow("900 rpm"), 89, 90, "below 90°"),
    (
        lambda x: wheel(inner_radius="6 cm", inner_width=x).inlet_triangle(0, "9 rpm"),
        "3 cm",
        None,
        "inner_width",
    ),
    (lambda x: pl.triangle(**AXIAL, hub_diameter=x), "9 cm", None, "hub_diameter"),
    (lambda x: pl.thoma(x, specific_speed=1, suction_specific_speed=8), None, "3 m", "Give npsh"),
    (lambda x: pl.thoma(specific_speed=x, suction_specific_speed=8), 1, None, "Give npsh"),
    (lambda x: pl.Branch(pl.Tank(0), pl.Loss(f"{x} m", "1 m3/s")), 0.5, 0, "loses no head"),
    (lambda x: pl.Pump.from_polynomial([9, -2, x], "L/s", "m"), 0.11, 0.12, "never falls"),
    (
        lambda x: pl.speed_for(PUMP, pl.System.parabolic(x, 0), "70 m3/h"),
        "0.5 m",
        "-0.5 m",
        "downhill",
    ),
    (ring, 0.4, 0.39, "rise in that order"),
    (ring, 1, 1.01, "rise in that order"),
    (lambda x: pl.cycle_time("6 m^3", "40 L/s", f"{x} L/s"), 39.9, 40, "never stops"),
    (lambda x: pl.drawdown_flow(f"{x} m", "1 min", area="4 m^2"), 0, -0.01, "rises faster"),
    (lambda x: corrected(110, 77, 2950, 120).head_factor(x), 2, 2.01, "share"),
    # The suction line leaves 10.33 m of NPSH, and its pipe can be at most 1 m shorter.
    (lambda x: pl.highest_lift(SUMP, 0, f"{x} m", vertical=True), 11.3, 11.4, "pipe's foot"),
]


@pytest.mark.parametrize(("call", "inside", "outside", "says"), REFUSED)
def test_refused(call, inside, outside, says):
    call(inside)
    with pytest.raises(pl.PumplabError, match=says):
        call(outside)


DOUBTED = [
    (pl.friction_factor, 2300, 2300.5, "transitional"),
    (pl.friction_factor, 4000, 3999.5, "transitional"),
    (lambda x: pl.Pipe(f"{x} m", "1.5 m", 0), 0.15, 0.14, "length comes first"),
    (lambda x: pl.System(LIQUID, pl.Tank(f"{x} m"), pl.Tank(f"{x} m")), 50, 50.5, "elevations"),
    (lambda x: through_a_pipe(x, darcy="blasius"), 15.7, 15.8, "Blasius"),
    (lambda x: through_a_pipe(x, hazen_williams=120), 0.32, 0.31, "Hazen-Williams"),
    (lambda x: through_a_pipe(9, x, hazen_williams=120), 1.8, 1.9, "Hazen-Williams"),
    (lambda x: through_a_pipe(9, x, hazen_williams=120), None, 0.59, "Hazen-Williams"),
    (lambda x: pl.bore_for("1 L/s", "9 m", LIQUID, "9 m", roughness=f"{x} mm"), 0.5, 2, "ε/D"),
    (lambda x: PUMP.at_speed(f"{x} %"), 40, 39, "affinity laws"),
    (lambda x: PUMP.at_speed(f"{x} %"), 250, 251, "affinity laws"),
    (lambda x: wheel(blades=x), 3, 2, "Wiesner"),
    (lambda x: sheet((10, 20, x), (0, 5, 10)), 20, 20.1, "greatest flow"),
    (lambda x: sheet(efficiency=[0, x]), 0.011, 0.01, "Write 72 %"),
    # ρgQH/P is 36.8 % and 49 %. It may be off by a tenth of the best efficiency.
    (
        lambda x: sheet((20, 15, 10), (0, 5, 10), power=q([2] * 3, "kW"), efficiency=[0, x, 0.49]),
        0.41,
        0.42,
        "disagree",
    ),
    (lambda x: corrected(1, 9, 1450, x), 1, 0.99, "from 1 to 4000 cSt"),
    (lambda x: corrected(0.01, 9, 1450, x), 1, 0.99, "from 1 to 4000 cSt"),
    # N √Q/H^¾ is N/8. B is 1 at 16.4 cSt, but a liquid above 2 cSt is not water.
    (lambda x: corrected(3600, 16, x, 120), 479, 481, "radial pumps"),
    (lambda x: corrected(3600, 16, 600, x), 1.9, 2.1, "radial pumps"),
]


@pytest.mark.parametrize(("call", "inside", "outside", "says"), DOUBTED)
def test_doubted(call, inside, outside, says):
    call(inside)  # In these tests a warning is an error.
    with pytest.warns(pl.PumplabWarning, match=says):
        call(outside)


def drawing(pump, lift, suction=(), liquid=LIQUID):
    """NPSH available is 10 m less the lift and the losses."""
    ends = pl.Tank(f"{-lift} m"), pl.Tank(f"{15 - lift} m")
    return pump, pl.System(liquid, *ends, suction, atmosphere=liquid.pressure("10 m"))


def at_flow(flow):
    """A head of 20 m at 4 L/s and 16 m at 8 L/s, continued both ways."""
    head = min(20, 24 - flow)
    pump = sheet((20, 16), (4, 8), fit="epanet")
    return pump, pl.System.parabolic(0, f"{head / flow**2} m/(L/s)^2")


def thicker(centistokes):
    tested = pl.Liquid("900 kg/m^3", "30 cSt")
    pump = pl.Pump.from_polynomial([20, -1], "L/s", "m", liquid=tested)
    return pump, pl.System.parabolic("9 m", 0, pl.Liquid("900 kg/m^3", f"{centistokes} cSt"))


NEEDS_3_M = sheet(npsh_required=q([3, 3], "m"))
VOLATILE = pl.Liquid("1000 kg/m^3", vapor_pressure=LIQUID.pressure("4 m"))
SMOOTH, VESSEL = pl.Pipe("10 m", "100 mm", darcy=0), pl.AirVessel()  # (L/g) ω²r is 4.03 m.
DROOPING = pl.Pump.from_polynomial([30, 0.4, -0.02], "m3/h", "m", name="Old")  # peak at 10 m³/h


def at_5_m3_h(combine):
    return combine(DROOPING, DROOPING), pl.System.parabolic(0, "2.52 m/(m3/h)^2")


def branching(flow):
    """The second suction pipe has Re = 4000 at 0.314 L/s."""
    line = [pl.Pipe("1 m", "100 mm", darcy=0.02), pl.Pipe("1 m", "100 mm", roughness=0)]
    branch = pl.Branch(pl.Tank("5 m"), pl.Loss("1 m", "1 L/s"))
    return pl.DisplacementPump(f"{flow} L", "60 rpm"), pl.System(LIQUID, pl.Tank(0), [branch], line)


NOTED = [
    (branching, 0.32, 0.31, "suction pipe is transitional"),
    (lambda x: drawing(NEEDS_3_M, x), 6.39, 6.41, "margin against cavitation is thin"),
    (lambda x: drawing(NEEDS_3_M, x), 6.99, 7.01, "Cavitation:"),
    (lambda x: drawing(NEEDS_3_M, x), 9.99, 10.01, "boils before"),
    (lambda x: drawing(PISTON, x, SMOOTH, VOLATILE), 1.9, 2, "may boil"),
    (lambda x: drawing(PISTON, 9, x), [SMOOTH, VESSEL], [VESSEL, SMOOTH], "may boil"),
    (at_flow, 8, 8.1, "only continued"),
    (at_flow, 4, 3.9, "only continued"),
    (thicker, 59, 61, "more viscous"),
    (at_5_m3_h, pl.series, pl.parallel, "Pump 2 (Old): It runs where its curve is flat or rising"),
]


@pytest.mark.parametrize(("plant", "inside", "outside", "says"), NOTED)
def test_noted(plant, inside, outside, says):
    said = [" ".join(pl.operating_point(*plant(x)).notes) for x in (inside, outside)]
    assert [says in notes for notes in said] == [False, True]
