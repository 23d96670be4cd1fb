"""What the checker decides, on exercises so small that each decision can be worked out by hand."""

import re
from dataclasses import replace

import pytest

import pumplab as pl
from pumplab.practice.checking.candidates import AUTHORED, GENERATED, PAIR
from pumplab.practice.checking.judging import judge
from pumplab.practice.problems import Answer, Part, Problem, Slip
from pumplab.practice.tasks.worked import Method, WorkedExercise

LENGTH = Part("the length", "length", "m")


def exercise(lines, slips=(), parts=None, guesses=None, data="x = 100 m; w = 10 m"):
    """Each line is in meters unless it says otherwise, and the last is the part.

    Only the ``slips`` are tried. Those named in ``guesses`` count as generated, with that weight.
    """
    names = [line.split()[0] for line in lines]
    steps = []
    for name, line in zip(names, lines, strict=True):
        formula, *more = line.split("; ")
        unit = "" if "[" in formula else " [m]"
        steps += [
            f"{name}: {formula}{unit}",
            f"  the value {name}. Do it.",
            *(f"  {x}" for x in more),
        ]
    slips = "\n".join(f"{slip}\n  you made slip_{slip.partition(':')[0]}." for slip in slips)
    data = "; ".join(f"{entry}: the datum" for entry in data.split("; "))
    problem = Problem("trial", "Trial", "A trial.", {}, parts or {names[-1]: LENGTH}, ["1.", "2."])
    functions = {"chart": lambda value: value}
    task = WorkedExercise(Method(problem, data, "\n".join(steps), slips, "", functions), None)
    if guesses is not None:
        task.candidates = [
            replace(
                each, rank=GENERATED, cause=replace(each.cause, weight=guesses[each.cause.name])
            )
            if each.cause.name in guesses
            else each
            for each in task.candidates
            if each.rank == AUTHORED
        ]
    return task


def check(task, **meters):
    return task.check(**{name: f"{value} m" for name, value in meters.items()})


def way(verdict):
    return re.findall(r"\b(high|low|large|small)\b", verdict.message)


# Reading an answer, and judging it with no steps.

FRACTION, TIME, FLOW = Part("", "fraction", "%"), Part("", "time", "min"), Part("", "flow", "L/s")
GAUGE, ABSOLUTE = Part("", "gauge_pressure", "kPa"), Part("", "absolute_pressure", "kPa")


@pytest.mark.parametrize(
    ("part", "right", "typed", "status", "slip"),
    [
        (FRACTION, 0.72, "72", "right", None),
        (FRACTION, 0.72, "0.72", "right", None),
        (FRACTION, 0.72, "7200 %", "wrong", "power of ten"),
        (FRACTION, 2.5, "2.5", "right", None),
        (FRACTION, 0.05, "5", "right", None),
        (FRACTION, 0.8, "125 %", "wrong", "ratio upside down"),
        (Part("", "number"), 0.72, "72", "wrong", "power of ten"),
        (Part("", "head", "m"), 6.3, "6.3 m (absolute)", "right", None),
        (LENGTH, 0, "0", "right", None),
        (LENGTH, 1, "1", "unreadable", None),
        (GAUGE, 2e5, "200 kPa gauge", "right", None),
        (GAUGE, 2e5, "200 kPa abs", "wrong", "gauge for absolute"),
        (ABSOLUTE, 2e5, "200 kPa gauge", "wrong", "gauge for absolute"),
        (Part("", "pressure", "kPa"), 2e5, "200 kPa gauge", "right", None),
        (LENGTH, 7, "-7 m", "wrong", "sign"),
        (LENGTH, 7, "420 m", "wrong", "factor of 60"),
        (LENGTH, 420, "7 m", "wrong", "factor of 60"),
        (LENGTH, 7, "7000 m", "wrong", "power of ten"),
        (LENGTH, 7, "7,000 m", "wrong", "comma"),
        (LENGTH, 70, "7,000 m", "wrong", "power of ten"),
        (LENGTH, 7, "90 m", "wrong", None),
        (FLOW, 0.005, "25 L/s", "wrong", "square root left out"),
        (FLOW, 0.002, "4 L/s", "wrong", "square root left out"),
        (FLOW, 0.0011, "1.21 L/s", "wrong", None),
        (FLOW, 0.005, "20 L/s", "wrong", None),
        (FLOW, 0.005, "0.2 L/s", "wrong", None),
        (LENGTH, 5, "25 m", "wrong", None),
        (TIME, 240, "0.25 min", "wrong", "ratio upside down"),
        (TIME, 240, "0.3 min", "wrong", None),
        (FLOW, -0.005, "-25 L/s", "wrong", None),
    ],
)
def test_an_answer_by_itself(part, right, typed, status, slip):
    verdict = judge(typed, part, Answer(right))
    assert (verdict.status, verdict.slip) == (status, slip)
    assert verdict.slips == ((slip,) if slip else ())


def test_a_solvers_slips_are_told_nearest_first():
    slips = [Slip(name, value, f"{{gap}} slip_{name}") for name, value in [("a", 70), ("b", 71)]]
    answer = Answer(100, *slips, Slip("c", 100.5, "slip_c"), Slip("d", 101.5, "slip_d"))
    verdict = judge("70.9 m", LENGTH, answer)
    assert (verdict.slip, verdict.slips, way(verdict)) == ("b", ("b", "a"), ["low"])
    assert re.findall(r"29|slip_.", verdict.message) == ["29", "slip_b", "slip_a"]
    assert judge("69 m", LENGTH, answer).slips == ("a",)
    passing = judge("101.4 m", LENGTH, answer)
    assert passing.status == "right" and "slip_d" in passing.message


@pytest.mark.parametrize(
    ("typed", "said"),
    [(0.104, "high"), (0.096, "low"), (0.15, "high"), (0.13, "high"), (0.07, "low")],
)
def test_the_direction_of_an_error(typed, said):
    task = exercise(
        ["y = 2 * x"], ["a: y = 3 * x", "b: y = 1.4 * x"], guesses={}, data="x = 0.05 m"
    )
    assert way(check(task, y=typed).parts["y"]) == [said]
    assert way(judge(f"{typed} m", LENGTH, Answer(0.1))) == [said]


@pytest.mark.parametrize(("typed", "said"), [("70 m", "large"), ("0.7 m", "small")])
def test_the_direction_of_a_power_of_ten(typed, said):
    assert way(judge(typed, LENGTH, Answer(7))) == [said]


@pytest.mark.parametrize(
    ("slip", "typed", "size"),
    [
        ("w = 0", 100, "10"),
        ("w = -w", 90, "20"),
        ("y = y + w", 120, "10"),
        ("w = 3 * w", 130, None),  # not a term that the student would know
        ("x = 0; w = 2 * w", 20, None),
    ],
)
def test_the_size_of_an_error_is_told_only_for_a_term(slip, typed, size):
    verdict = check(exercise(["y = x + w"], [f"a: {slip}"], guesses={}), y=typed).parts["y"]
    assert verdict.slip == "a"
    assert re.findall(r"\d+", verdict.message) == ([size] if size else [])


@pytest.mark.parametrize(
    ("line", "part", "typed", "slip"),
    [
        ("y = 2 * x [mm]", LENGTH, "656 m", "wrong unit"),  # 200 m is 656 ft.
        ("y = 2 * x [mm]", LENGTH, "200 ft", "wrong unit"),
        ("y = 2 * x [mm]", LENGTH, "200 mm", "power of ten"),
        ("y = 2 * x [mm]", LENGTH, "200 km", "power of ten"),
        ("y = 2 * N [rpm]", Part("", "speed", "rpm"), "1200 rpm", None),
        ("y = 2 * N [rpm]", Part("", "speed", "rpm"), "1200 rad/s", "wrong unit"),
    ],
)
def test_the_right_number_beside_another_unit(line, part, typed, slip):
    task = exercise([line], parts={"y": part}, guesses={}, data="x = 100 m; N = 600 rpm")
    verdict = task.check(typed).parts["y"]
    assert (verdict.status, verdict.slip) == ("wrong" if slip else "right", slip)


# Which slips are told. The right answer is 100 m.


def slipping(values, guesses):
    slips = [f"{name}: y = {value / 100} * x" for name, value in values]
    return exercise(["y = x"], slips, guesses=guesses)


@pytest.mark.parametrize(
    ("values", "guesses", "typed", "told"),
    [
        # 150 may stand for 149.5 to 150.5, or for two figures if the slip is an author's.
        ({"a": 150.7}, {"a": 1}, 150, "a"),
        ({"a": 151.5}, {"a": 1}, 150, ""),
        # A rarer slip must match more closely, and a very rare one is never told.
        ({"a": 150.2}, {"a": 0.3}, 150, "a"),
        ({"a": 151}, {"a": 0.3}, 150, ""),
        ({"a": 150}, {"a": 0.1}, 150, ""),
        ({"a": 151.7}, {}, 150, "a"),
        ({"a": 151.7}, {}, 150.1, ""),
        # An author's slips come first, the nearest before the others, and three at most.
        ({"a": 151.5, "b": 151, "c": 150, "d": 152}, {}, 150, "cba"),
        ({"a": 150.4, "b": 150}, {"b": 1}, 150, "ab"),
        ({"a": 150.1, "b": 150}, {"b": 1}, 150, "a"),
        # A second guess must give another number, and be nearly as likely. There is no third.
        ({"a": 150.4, "b": 149.6}, {"a": 0.4, "b": 0.5}, 150, "ba"),
        ({"a": 150.4, "b": 149.6}, {"a": 0.4, "b": 1}, 150, "b"),
        ({"a": 150.1, "b": 150}, {"a": 0.4, "b": 0.5}, 150, "b"),
        ({"a": 150.4, "b": 150, "c": 149.6}, {"a": 0.5, "b": 0.48, "c": 0.46}, 150, "ab"),
        # A power of ten comes after any single slip, and a decimal comma only after an author's.
        ({"a": 1000}, {"a": 1}, 1000, "a"),
        ({"a": 100_000}, {}, "100,000", "a"),
        ({"a": 100_000}, {"a": 1}, "100,000", ["comma"]),
    ],
)
def test_the_causes_that_are_told(values, guesses, typed, told):
    verdict = check(slipping(values.items(), guesses), y=typed).parts["y"]
    assert verdict.slips == tuple(told)
    assert re.findall(r"slip_(\w)", verdict.message) == [name for name in told if name in values]


def test_one_name_is_told_once():
    assert check(slipping([("a", 150), ("a", 151)], {}), y=150).parts["y"].slips == ("a",)


def test_an_authors_slips_are_admitted_however_many_there_are():
    task = slipping([(f"s{n}", 200 + 4 * n) for n in range(20)], {})
    assert check(task, y=276).parts["y"].slip == "s19"


def test_a_speed_is_worked_in_turns():
    parts, data = {"y": Part("", "speed", "rpm")}, "N = 600 rpm; n = 70 rpm"
    task = exercise(["a = 2 * N [rpm]", "y = a + n [rpm]"], ["s: n = 0"], parts, {}, data)
    verdict = task.check("1200 rpm").parts["y"]
    assert (verdict.slip, re.findall(r"\d+ rpm", verdict.message)) == ("s", ["70 rpm"])
    assert task.check(a="900 rpm", y="970 rpm").parts["y"].follows


def test_the_size_of_an_error_in_a_temperature_is_a_difference():
    answer = Answer(350, Slip("s", 356.5, "{gap}"))
    verdict = judge("83.35 degC", Part("", "temperature", "degC"), answer)
    assert (re.findall(r"[\d.]+(?= °C)", verdict.message), way(verdict)) == (["6.5"], ["high"])


@pytest.mark.parametrize(
    ("slip", "typed", "told"),
    [
        # A fair reading of a is within 5 m. A usual one is off by a quarter of that.
        ("w = 0", 101.9, True),
        ("w = 0", 103.1, False),
        ("w = -w", 91.5, True),
        # A wrong factor scales it.
        ("y = y / 2", 56.2, True),
        ("y = y / 2", 56.7, False),
        ("y = y / 4", 28.7, True),
        ("y = y / 4", 29.5, False),
    ],
)
def test_a_chart_reading_widens_a_match(slip, typed, told):
    task = exercise(["a = chart(x); chart: 5 %", "y = a + w"], [f"s: {slip}"], guesses={})
    assert (check(task, y=typed).parts["y"].slip == "s") == told


TWO_LINES = ["a = 2 * x", "y = a + w"]


@pytest.mark.parametrize(
    ("others", "told"),
    [({}, ("early", "late")), ({"a": 200}, ("late",)), ({"a": 203}, ("late",)), ({"a": 170}, ())],
)
def test_another_value_rules_slips_out(others, told):
    task = exercise(TWO_LINES, ["early: a = 3 * x", "late: y = a + w + x"], guesses={})
    assert tuple(sorted(check(task, y=310, **others).parts["y"].slips)) == told


def test_guesses_in_different_lines_are_both_told():
    slips, guesses = ["early: a = 3 * x", "late: y = a + w + x"], {"early": 0.5, "late": 0.4}
    assert check(exercise(TWO_LINES, slips, guesses=guesses), y=310).parts["y"].slips == (*guesses,)


@pytest.mark.parametrize(
    ("values", "cautioned"),
    [
        ({"y": 211.9}, ["s"]),
        ({"y": 212.9}, ["t"]),
        ({"y": 210.8}, []),  # nearer to the truth
        ({"y": 211.9, "a": 202}, ["s"]),
        ({"y": 211.9, "a": 200}, ["t"]),  # a rules s out
    ],
)
def test_a_right_answer_that_is_nearer_to_a_slip(values, cautioned):
    task = exercise(TWO_LINES, ["s: a = 2.02 * x", "t: y = a + 1.3 * w"], guesses={})
    verdict = check(task, **values).parts["y"]
    assert (verdict.status, re.findall(r"slip_(\w)", verdict.message)) == ("right", cautioned)


@pytest.mark.parametrize(
    ("slip", "typed", "cautioned"),
    [(100.4, 100.4, True), (100.6, 101, True), (100.6, 101.9, False), (101, 100.4, False)],
)
def test_a_slip_must_explain_most_of_the_error(slip, typed, cautioned):
    verdict = check(slipping([("s", slip)], {}), y=typed).parts["y"]
    assert ("slip_s" in verdict.message) == cautioned


# What an author's slips become.

SHARED = ["a = x + w", "b = 2 * a", "y = b + a + 3 * w"]  # 110, 220 and 360 m


@pytest.mark.parametrize(
    ("slip", "authored", "in_one_place"),
    [
        ("w = 0", [300], [330, 330]),
        ("w = 0 in y", [330], []),
        ("a = x", [330], []),
        ("a = 0", [30], [140, 250]),
        ("a = 0 in y", [250], []),
        ("a = a + w", [390], []),
        ("y = 0", [0], []),
        ("y = 2 * y; y = b + w; w = 2 * w", [520], [480, 500]),
    ],
)
def test_where_an_authors_change_is_made(slip, authored, in_one_place):
    task = exercise(SHARED, [f"s: {slip}"])
    own = [each for each in task.candidates if each.cause.name == "s"]
    for rank, expected in [(AUTHORED, authored), (GENERATED, in_one_place)]:
        values = [task.calculation.run(each.formulas)["y"] for each in own if each.rank == rank]
        assert sorted(values) == pytest.approx(expected)


def test_leaving_out_is_likelier_than_a_wrong_idea_and_that_than_overdoing():
    slips = ["twice: y = x + 2 * w", "idea: y = x - w / 2", "zero: w = 0", "left out: y = w"]
    task = exercise(["y = x + w"], [*slips, "same: y = w"])
    weights = {each.cause.name: each.cause.weight for each in task.candidates}
    assert 1 == weights["zero"] == weights["left out"] > weights["idea"] > weights["twice"]
    assert check(task, y=10).parts["y"].slips == ("left out", "same")
    assert "twice and idea" not in weights and "idea and twice" not in weights  # one line, two ways


def test_two_slips_together():
    task = exercise(TWO_LINES, ["s: a = 3.7 * x", "t: y = a + 4.3 * w"])
    assert check(task, y=413).parts["y"].slip == "s and t"
    (pair,) = (each for each in task.candidates if each.cause.name == "s and t")
    assert pair.rank == PAIR and pair.cause.weight < min(
        task.candidates[half].cause.weight for half in pair.halves
    )


def test_only_the_likeliest_slips_are_paired():
    rare = [f"twice{n}: a = {3 + n} * x" for n in range(30)]
    task = exercise(TWO_LINES, [*rare, "left out: y = 1.07 * a"])
    paired = {task.candidates[half].cause.name for c in task.candidates for half in c.halves}
    assert "left out" in paired and "twice29" not in paired


def test_a_slip_may_not_use_a_later_line():
    with pytest.raises(pl.PumplabError, match="uses y"):
        exercise(TWO_LINES, ["s: a = y"])


# Following the student's own values.


@pytest.mark.parametrize(
    ("lines", "a", "y", "follows"),
    [
        # The band of 2 % is that of the student's own value, plus the rounding of both figures.
        (["a = x", "y = 2 * a"], 400.1, 816, True),
        (["a = x", "y = 2 * a"], 400.1, 817.1, False),
        (["a = x", "y = 2 * a"], 11.1, 22.7, True),
        (["a = x", "y = 2 * a"], 11.1, 22.9, False),
        # 111 may be 111.5, so the difference may be 21.5.
        (["a = x", "y = a - 9 * w"], 111, 21.81, True),
        (["a = x", "y = a - 9 * w"], 111, 22.11, False),
        # It is nearer to the truth than to anything that a explains.
        (["a = x", "y = 9 * x + a / 10"], 130, 930, False),
    ],
)
def test_a_value_follows_within_its_own_band(lines, a, y, follows):
    verdict = check(exercise(lines, guesses={}), a=a, y=y).parts["y"]
    assert (verdict.status, verdict.follows) == ("wrong", follows)


@pytest.mark.parametrize(("typed", "follows"), [(0.19, True), (0.31, False)])
def test_an_answer_near_zero_keeps_its_allowance(typed, follows):
    parts = {"y": replace(LENGTH, allowance=0.2)}
    task = exercise(["a = x", "y = a - 9.9 * w"], parts=parts, guesses={})
    assert check(task, a=99.01, y=typed).parts["y"].follows == follows


@pytest.mark.parametrize(("typed", "follows"), [(150, True), (152.7, True), (153.3, False)])
def test_a_slip_in_two_lines_that_do_not_use_each_other_counts_once(typed, follows):
    task = exercise(["a = 2 * x", "y = 3 * x"], ["s: x = x / 2"], guesses={})
    result = check(task, a=100, y=typed)
    assert (result.parts["a"].slip, result.parts["y"].follows) == ("s", follows)


def test_a_value_after_one_that_follows_has_a_slip_of_its_own():
    task = exercise(["a = x", "b = 2 * a", "y = 3 * w"], ["s: y = 4 * w"], guesses={})
    parts = check(task, a=70, b=140, y=40).parts
    assert [(v.follows, v.slip) for v in parts.values()] == [
        (False, None),
        (True, None),
        (False, "s"),
    ]


@pytest.mark.parametrize(("a", "b", "first"), [(101.5, 89.9, "a"), (100.1, 88.5, "b")])
def test_a_small_error_that_a_difference_magnifies_is_the_first_wrong(a, b, first):
    task = exercise(["a = x", "b = 9 * w", "y = a - b"], guesses={})
    result = check(task, a=a, b=b, y=11.6)
    assert [v.status for v in result.parts.values()] == ["right", "right", "wrong"]
    assert (result.first_wrong, result.ask) == (first, None)


def test_a_least_value_that_was_rounded_down_needs_no_search():
    task = exercise(TWO_LINES, parts={"y": replace(LENGTH, least=True)}, guesses={})
    short, wrong = check(task, y=208), check(task, y=190)
    assert (short.first_wrong, short.ask, short.advice) == ("y", None, "")
    assert (wrong.first_wrong, wrong.ask) == (None, "a")


# The search for the wrong line.

CHAIN = [f"{b} = 2 * {a}" for a, b in zip("xabcdefh", "abcdefhy", strict=True)]


@pytest.mark.parametrize("wrong", "abcdefhy")
def test_one_of_eight_lines_is_found_in_three_questions(wrong):
    task, names = exercise(CHAIN, guesses={}), "abcdefhy"
    own = {s: 200 * 2**n * (1.37 if n >= names.index(wrong) else 1) for n, s in enumerate(names)}
    given = {"y": own["y"]}
    for _ in range(3):
        ask = check(task, **given).ask
        given[ask] = own[ask]
    assert check(task, **given).first_wrong == wrong


@pytest.mark.parametrize(("given", "ask"), [({}, "a"), ({"p": 10}, "d")])
def test_the_line_of_a_matching_slip_is_asked_for_while_four_questions_will_do(given, ask):
    """If a is right, seven lines are left, and they take three more questions."""
    task = exercise(["p = w", *CHAIN], ["s: a = 3 * x"], guesses={})
    assert check(task, y=38_400, **given).ask == ask


@pytest.mark.parametrize("wrong", "abcdy")
def test_the_wrong_line_is_found_on_either_branch(wrong):
    task = exercise(["a = x", "b = 2 * a", "c = 3 * x", "d = 2 * c", "y = b + d"], guesses={})
    own = {"a": 100, "b": 200, "c": 300, "d": 600, "y": 800}
    own |= {
        "a": {"a": 137, "b": 274, "y": 874},
        "b": {"b": 274, "y": 874},
        "c": {"c": 337, "d": 674, "y": 874},
        "d": {"d": 674, "y": 874},
        "y": {"y": 874},
    }[wrong]
    given = {"y": own["y"]}
    while ask := check(task, **given).ask:
        assert ask not in given
        given[ask] = own[ask]
    assert check(task, **given).first_wrong == wrong and len(given) <= 4


def test_a_question_tells_two_matching_slips_apart():
    slips = ["s: e = 3 * d", "t: f = 3 * e"]
    assert check(exercise(CHAIN, slips, guesses={}), y=38_400).ask == "e"


@pytest.mark.parametrize(
    ("check_line", "b", "y", "cleared"),
    [
        ("b = a + x", 200, 260, True),
        # The slip in a would be 30 m, or 3 m if y is 3 % off. Would b show it?
        ("b = a / 100 + x", 101, 260, False),
        ("b = a / 10 + x", 110, 260, True),
        ("b = a / 10 + x", 110, 206, False),
        ("b = a / 10 + x", 111.5, 260, False),
        ("b = chart(a + x); chart: 20 %", 200, 260, False),
    ],
)
def test_a_right_value_clears_only_the_lines_whose_slip_it_would_show(check_line, b, y, cleared):
    result = check(exercise(["a = x", check_line, "y = 2 * a"], guesses={}), b=b, y=y)
    assert (result.first_wrong, result.ask) == (("y", None) if cleared else (None, "a"))
