"""The checker as a student meets it."""

import hashlib
import re

import pytest

import pumplab as pl

GOOD = {
    "main": "8 in",
    "suction": "8 in",
    "pump": "4x5-13",
    "impeller": "292 mm",
    "motor": "30 kW",
    "pit": "0.5 m",
}
PAIR = {"pump": "3x4-6", "impeller": "143 mm", "count": 2, "layout": "parallel", "pit": "1 m"}


def check(**changes):
    return pl.design_brief().check(**GOOD | changes)


def slips(result):
    return {name: verdict.slip for name, verdict in result.parts.items() if verdict.slip}


@pytest.mark.parametrize(
    ("seed", "flow", "budget", "digest"),
    [
        (None, "120 m³/h", "370,000 USD", "029f8d5807f8"),
        (1, "110 m³/h", "235,000 USD", "b36543c5ee36"),
        (2, "135 m³/h", "463,000 USD", "78a7d12c7ef9"),
        ("team 4", "140 m³/h", "394,000 USD", "4c73eaaef946"),
    ],
)
def test_a_seed_gives_the_same_brief_for_good(seed, flow, budget, digest):
    given = pl.design_brief(seed).given
    assert (given["flow"], given["budget"]) == (flow, budget)
    assert hashlib.sha256(repr(sorted(given.items())).encode()).hexdigest()[:12] == digest


def test_teams_get_their_own_brief_with_every_datum_in_it():
    briefs = [pl.design_brief(seed) for seed in range(100)]
    assert len({brief.statement for brief in briefs}) == 100
    assert pl.design_brief("7").statement == briefs[7].statement
    assert all(text in briefs[0].statement for text in briefs[0].given.values())
    copied = GOOD | {"least_flow": "123.7 m3/h", "npsh_margin": "1.09 m", "cost": "343,400 USD"}
    assert sum(brief.check(**copied).correct for brief in briefs) <= 1
    with pytest.raises(pl.PumplabError, match="seed must be"):
        pl.design_brief(1.5)


def test_a_seed_is_shown_as_text_and_is_read_however_it_is_typed():
    assert pl.design_brief(" Team  4 ").given == pl.design_brief("team 4").given
    assert pl.design_brief("").given == pl.design_brief().given
    assert "“team4”" in repr(pl.design_brief("team4"))
    assert "<img" not in pl.design_brief("<img src=x>")._repr_html_()


def test_the_brief_gives_the_bores_of_schedule_40():
    assert "77.9, 102.3, 128.2, 154.1, 202.7, 254.5, 303.2 mm" in pl.design_brief().statement


def test_untouched_it_only_prompts():
    blank = dict.fromkeys(["main", "suction", "pump", "impeller", "motor", "layout", "cost"], "")
    for result in (pl.design_brief().check(), pl.design_brief().check(count=1, pit="0 m", **blank)):
        assert not result.correct
        assert result.message.startswith("Type your design")


def test_a_good_design_passes_however_it_is_typed():
    assert check().correct
    assert "Not answered here: least_flow, npsh_margin, cost" in check().message
    typed = {"pump": "4 × 5 − 13", "impeller": "11.5 in", "motor": "40 hp", "pit": "2 ft"}
    assert check(**typed, main=pl.quantity("8 in"), count="1", layout="").correct
    assert check(**PAIR | {"layout": "In parallel"}).correct
    message = check(impeller="300 mm").message
    pl.use_units("US")
    assert check(impeller="300 mm").message == message


@pytest.mark.parametrize(
    ("changes", "found", "lesson"),
    [
        ({"impeller": "285 mm"}, {"flow": "too little flow"}, 7),
        ({"suction": "10 in"}, {"velocity": "suction line too slow"}, 2),
        ({"impeller": "300 mm", "pit": "1.5 m"}, {"region": "right of the region"}, 10),
        ({"pump": "4x6-13", "impeller": "279 mm"}, {"region": "left of the region"}, 10),
        ({"pit": "0 m"}, {"npsh": "thin margin"}, 3),
        (PAIR | {"pit": "0 m", "impeller": "145 mm"}, {"npsh": "cavitates"}, 3),
        ({"motor": "22 kW"}, {"motor": "motor too small"}, 10),
        ({"motor": "110 kW"}, {"budget": "over budget"}, 10),
    ],
)
def test_each_constraint_can_fail_alone(changes, found, lesson):
    result = check(**changes)
    assert not result.correct
    assert slips(result) == found
    assert f"Revisit lesson {lesson}," in result.message


@pytest.mark.parametrize(
    ("changes", "part", "advice", "cure"),
    [
        ({"impeller": "285 mm"}, "flow", "A larger impeller", {"impeller": "330 mm"}),
        (PAIR | {"count": 1, "layout": ""}, "flow", "one more pump", PAIR),
        ({"main": "4 in"}, "flow", "widen the pipes", {"main": "8 in"}),
        ({"pit": "0 m"}, "npsh", "A deeper pit", {"pit": "3 m"}),
        ({"suction": "5 in"}, "npsh", "try a wider one", {"suction": "8 in"}),
        ({"pump": "3x4-8", "impeller": "168 mm"}, "npsh", "No pit is deep enough", GOOD),
        ({"motor": "110 kW"}, "budget", "larger than they need be", {"motor": "30 kW"}),
        ({"main": "10 in"}, "budget", "a narrower main", {"main": "8 in"}),
        ({"main": "5 in", "pump": "4x6-10", "impeller": "215 mm"}, "budget", "a wider main", GOOD),
    ],
)
def test_a_failure_says_what_to_change_and_the_change_mends_it(changes, part, advice, cure):
    assert advice in check(**changes).parts[part].message
    assert check(**changes | cure).parts[part].status == "right"


COLD2 = GOOD | PAIR | {"impeller": "136 mm", "motor": "11 kW"}


def test_a_pair_that_cavitates_with_one_pump_running_passes_with_advice():
    suction, main = (
        pl.Pipe(length, nominal_size="8 in", roughness="0.046 mm", k=k)
        for length, k in (("10 m", 5), ("800 m", 14))
    )
    warm = pl.Liquid("986 kg/m^3", "0.504 mPa s", "15.8 kPa")
    plant = pl.System(warm, pl.Tank("-3.2 m"), pl.Tank("23 m"), suction, main, "94 kPa")
    alone = pl.operating_point(pl.catalog_pump("3x4-6", "136 mm"), plant)
    assert alone.npsh_margin.m < 0
    brief = pl.design_brief("cold2")
    result = brief.check(**COLD2)
    assert result.correct
    assert "alone, its flow rises and it cavitates. A deeper pit" in result.parts["npsh"].message
    assert "too little NPSH margin" in brief.check(**COLD2 | {"pit": "2 m"}).parts["npsh"].message
    assert "Advice" not in brief.check(**COLD2 | {"pit": "3 m"}).parts["npsh"].message
    assert "Advice" not in check().parts["npsh"].message


def test_a_pump_that_would_leave_its_curve_alone_is_pointed_out():
    result = check(
        pump="1.5x3-8", impeller="180 mm", count=3, layout="parallel", main="6 in", pit="3 m"
    )
    assert "off the end of its curve" in result.parts["npsh"].message


def test_a_far_oversized_motor_passes_with_advice():
    assert check(motor="90 kW").correct
    assert "much larger" in check(motor="90 kW").parts["motor"].message
    assert "much larger" not in check().message


@pytest.mark.parametrize(
    ("pump", "impeller", "hertz"),
    [
        ("4x5-13", 292, 60),
        ("3x4-8", 168, 60),
        ("3x4-13", 250, 60),
        ("3x4-9", 180, 50),
        ("4x6-12", 252, 50),
    ],
)
def test_it_names_the_supply_that_a_size_needs(pump, impeller, hertz):
    assert (
        f"a {hertz} Hz supply"
        in check(pump=pump, impeller=f"{impeller} mm", motor="200 kW").message
    )


def test_a_choked_main_is_blamed_for_what_follows_from_it():
    result = check(main="3 in")
    assert slips(result)["flow"] == "pipes too narrow"
    assert "the flow is too small" in result.parts["velocity"].message
    assert "the flow is too small" in result.parts["region"].message


def test_an_oversized_pump_is_blamed_and_not_its_pipes():
    result = check(pump="4x6-16", impeller="16 in", motor="110 kW")
    assert "more than the duty needs" in result.parts["velocity"].message
    assert "more than the duty needs" in result.parts["region"].message
    assert "too narrow" in check(suction="4 in").parts["velocity"].message


@pytest.mark.parametrize(
    ("changes", "slip", "reason"),
    [
        ({"pump": "4x6-12"}, "cannot lift", "shut-off head is below the static head"),
        ({"pump": "2x3-13"}, "off the curve", "run off the end of their curve"),
        ({"count": 3, "layout": "series"}, "off the curve", "run off the end of their curve"),
    ],
)
def test_curves_that_do_not_cross_are_explained(changes, slip, reason):
    result = check(**changes, cost="300,000 USD")
    assert not result.correct
    assert slip in slips(result).values()
    assert reason in result.message


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"main": "7 in"}, "3, 4, 5, 6, 8, 10, 12 in"),
        ({"main": 8}, "with its unit"),
        ({"suction": "200 mm"}, "suction is '200 mm'"),
        ({"pump": "5x4-13"}, "The discharge comes first"),
        ({"pump": [1]}, "no size"),
        ({"impeller": "400 mm"}, "takes impellers from"),
        ({"impeller": 292}, "needs a unit"),
        ({"motor": "23 kW"}, "not a standard rating"),
        ({"motor": "30 m"}, "must be a power"),
        ({"motor": "", "pump": None}, "Still to choose: pump, motor"),
        ({"layout": "parallel"}, "but count is 1"),
        ({"count": 0}, "from 1 to 3"),
        ({"count": 1.5}, "from 1 to 3"),
        ({"count": 2}, 'layout: "parallel" or "series"'),
        ({"count": 2, "layout": "paralel"}, "Did you mean 'parallel'"),
        ({"pit": "-1 m"}, "depth below the floor"),
        ({"pit": "4 m"}, "from 0 to 3 m"),
        ({"pit": float("nan")}, "pit"),
    ],
)
def test_a_design_that_cannot_be_built_is_explained(changes, reason):
    result = check(**changes)
    assert not result.correct
    assert result.parts["design"].status == "unreadable"
    assert reason in result.message


def test_a_wrong_call_names_the_fix():
    with pytest.raises(pl.PumplabError, match="Did you mean 'impeller'"):
        check(impeler="292 mm")
    with pytest.raises(pl.PumplabError, match="Name each choice"):
        pl.design_brief().check("8 in")


def test_typed_text_stays_text():
    assert "<img" not in check(pump="<img src=x>")._repr_html_()


@pytest.mark.parametrize("changes", [{}, {"main": "4 in"}, {"pit": "0 m", "motor": "11 kW"}, PAIR])
def test_it_gives_away_no_figure(changes):
    verdicts = list(check(**changes).parts.values())
    said = " ".join(verdict.message for verdict in verdicts)
    said = re.sub(
        r"lessons? \d+( and \d+)?|less than 5 %|5 to 20 %|more than 20 %|[56]0 Hz", "", said
    )
    assert not re.search(r"\d", said)


@pytest.mark.parametrize(
    ("name", "typed", "slip"),
    [
        # From the table and the costs printed in the solutions.
        ("least_flow", "141 m3/h", "fastest case"),
        ("least_flow", "131.9 m3/h", "new pipes"),
        ("npsh_margin", "4.12 m", "NPSH required left out"),
        ("npsh_margin", "2.75 m", "not the worst case"),
        ("npsh_margin", f"{1.09 + (101.325 - 97) / 9.64} m", "standard atmosphere"),
        ("npsh_margin", f"{1.09 + (19.9 - 2.34) / 9.64} m", "cold water"),
        ("npsh_margin", "0.59 m", "pit left out"),
        ("npsh_margin", f"{4.12 - 3.64} m", "rule's margin subtracted"),
        ("npsh_margin", f"{1.09 + 0.38} m", "suction loss left out"),
        ("cost", f"{201_600 + 9.712 * (13_264 * 8760 / 5820 + 1340)} USD", "never stops"),
        ("cost", f"{201_600 + 15 * 14_604} USD", "not discounted"),
        ("cost", f"{201_600 + 14_604} USD", "one year only"),
        ("cost", f"{201_600 + 9.712 * 13_264} USD", "maintenance left out"),
        ("cost", f"{188_200 + 9.712 * (13_264 + 670)} USD", "spare left out"),
        ("cost", f"{201_600 + 9.712 * (0.93 * 13_264 + 1340)} USD", "motor efficiency left out"),
    ],
)
def test_a_teams_own_figures_are_diagnosed(name, typed, slip):
    result = check(**{name: typed})
    assert not result.correct
    assert slips(result) == {name: slip}
    assert result.parts[name].message.startswith("You would get this if you ")


@pytest.mark.parametrize("duty", ["120 m3/h", "33.3 L/s", "528 gpm"])
def test_the_duty_passes_as_the_least_flow_only_where_it_is_that_flow(duty):
    # The solutions find that a cut a little over 289 mm just meets the duty.
    assert check(impeller="289.5 mm", least_flow=duty).parts["least_flow"].status == "right"
    assert slips(check(impeller="291 mm", least_flow=duty)) == {"least_flow": "duty copied"}
    assert check(impeller="291 mm", least_flow="121 m3/h").correct


def test_slips_in_the_cost_of_a_pair_in_a_deep_pit_are_diagnosed():
    design = PAIR | {"impeller": "148 mm", "motor": "15 kW", "pit": "3 m"}
    pump = pl.catalog_pump("3x4-6", "148 mm")
    line = pl.Pipe("610 m", nominal_size="8 in", roughness="0.5 mm", k=15)
    plant = pl.System(pl.water("60 degC"), pl.Tank("-1 m"), pl.Tank("31 m"), discharge=line)
    point = pl.operating_point(pl.parallel(pump, pump), plant)
    flow = point.flow.m_as("m^3/h")
    energy = 9.712 * point.shaft_power.m_as("kW") / 0.93 * 720_000 / flow * 0.12
    rest = 170_800 + 3 * (2000 + 150 * 18 + 120 * 15) * (1 + 0.05 * 9.712)
    for slip, cost in {
        None: rest + 24_000 + energy,
        "pit left out": rest + energy,
        "one pump's power": rest + 24_000 + energy / 2,
        "hours from the duty": rest + 24_000 + energy * flow / 120,
    }.items():
        assert slips(check(**design, cost=f"{cost} USD")).get("cost") == slip


def test_right_figures_pass_and_do_not_save_a_failing_design():
    figures = {"least_flow": "545 gpm", "npsh_margin": "1.1 m", "cost": "343,000 USD"}
    assert check(**figures).correct
    assert not check(**figures, motor="22 kW").correct
