import pytest

import pumplab as pl


def verdict(typed, part="npsh_available", name="hot-tank-npsh"):
    return pl.exercise(name).check(**{part: typed}).parts[part]


@pytest.mark.parametrize("typed", ["6.3 m", "20.7 ft", "6,3m", "631 CM", pl.quantity("6.4 m")])
def test_any_unit_and_fair_rounding_pass(typed):
    assert verdict(typed).status == "right"


def test_it_shows_how_it_read_the_answer():
    assert (
        "20.7 ft = 6.309 m" in pl.exercise("hot-tank-npsh").check(npsh_available="20.7 ft").message
    )


@pytest.mark.parametrize(
    ("typed", "slip", "words"),
    [
        (
            "9.56 m",
            "vapor pressure left out",
            "About 3.25 m too high. You would get this if you left out the vapor pressure.",
        ),
        ("-4.17 m", "gauge for absolute", "atmosphere"),
        ("1.31 m", "sign of the level", "above the pump"),
        ("6.3 cm", "power of ten", "100 times too small"),
        ("6,312 m", "comma", "thousands separator"),
        ("60.5 kPa", "wrong dimension", "P = ρgH"),
        ("6.6 m", None, "Close"),
        ("27 m", None, "Too high"),
    ],
)
def test_a_wrong_answer_is_diagnosed_without_giving_it_away(typed, slip, words):
    found = verdict(typed)
    assert (found.status, found.slip) == ("wrong", slip)
    assert words in found.message
    assert "6.3" not in found.message


@pytest.mark.parametrize(
    "typed", [6.3, "6.3", "six", "9**9**9", "9" * 10**6, [1, 2], float("nan")], ids=range(7)
)
def test_an_unreadable_answer_is_not_called_wrong(typed):
    assert verdict(typed).status == "unreadable"


def test_an_answer_near_zero_has_an_allowance():
    statuses = [verdict(t, name="hot-tank-lift").status for t in ("-0.2 m", "−0.15 m", "0.19 m", 0)]
    assert statuses == ["right", "right", "wrong", "wrong"]


@pytest.mark.parametrize("blank", ["", " ", None, ...])
def test_an_untouched_cell_gets_a_quiet_prompt(blank):
    result = pl.exercise("hot-tank-npsh").check(npsh_available=blank)
    assert not result.correct
    assert result.message.startswith("Type an answer")


def test_every_part_given_must_be_right():
    task = pl.exercise("hot-tank-npsh")
    assert task.check(suction_loss="1.33 m", suction_head="9.56 m").correct
    assert not task.check(suction_loss="1.33 m", suction_head="5 m").correct
    assert pl.exercise("open-sump-cavitation").check("13.9 ft").correct


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: pl.exercise("hot-tank-npsh").check("6.3 m"), "which answer is which"),
        (lambda: pl.exercise("hot-tank-npsh").check(npsh_availabel="6 m"), "'npsh_available'"),
        (lambda: pl.exercise("hot-tank-nsph"), "Did you mean 'hot-tank-npsh'"),
        (lambda: pl.exercise("hot-tank-npsh", seed=1.5), "seed must be"),
        (lambda: pl.exercises(99), "no lesson 99. Give a number from 0 to"),
    ],
)
def test_misuse_is_explained(call, message):
    with pytest.raises(pl.PumplabError, match=message):
        call()


def test_hints_come_in_steps():
    task = pl.exercise("hot-tank-npsh")
    assert [task.hint().count("**Hint") for _ in range(6)] == [1, 2, 3, 4, 4, 4]


def test_what_was_typed_stays_text():
    for name, part in (("hot-tank-npsh", "npsh_available"), ("pumps-pull", "choice")):
        html = pl.exercise(name).check(**{part: "<img src=x onerror=f()>"})._repr_html_()
        assert "<img" not in html
        assert "&lt;img" in html


@pytest.mark.parametrize("typed", ["c", "C", " (c) ", "c.", "The same pump, lowered down the well"])
def test_a_choice_is_read_as_typed(typed):
    assert pl.exercise("pumps-pull").check(typed).correct


@pytest.mark.parametrize(
    ("name", "part", "typed", "slip"),
    [
        ("plaza-fountain", "flow", "62.5 L/s", "square root left out"),  # (24 − 4) / 0.32
        ("ballast-pump-crossing", "share", "90 %", "ratio upside down"),
        ("borehole-stages", "stages", "13.4", "not rounded"),
    ],
)
def test_slips_in_the_last_step_are_named(name, part, typed, slip):
    assert verdict(typed, part, name).slip == slip


@pytest.mark.parametrize(
    ("typed", "status"),
    [
        ("$15.8k", "right"),
        ("15.8 K USD", "right"),
        ("15,800 USD/yr", "right"),
        ("15.8k", "unreadable"),
    ],
)
def test_money_as_students_type_it(typed, status):
    # (16 × 3000 + 11 × 5000) kWh / 0.91 × 0.14 USD/kWh
    assert verdict(typed, "energy_cost", "fish-farm-life-cycle").status == status
