"""The tables of trials in the solutions of lesson 14."""

from pumplab.lessons.l14_pumping_stations.trials import trials


def test_the_village_gives_the_trials_of_the_lesson():
    rows = [*trials([(50, 5000), (20, 3000), (35, 5000)], 35, 2, "m", "L/s", 1)]
    assert rows[:3] == [
        ["35", "54.8", "70.7", "0.0", "−15.9", "lower"],
        ["33", "58.3", "65.8", "−20.0", "12.5", "higher"],
        ["34", "56.6", "68.3", "−14.1", "2.4", "higher"],
    ]
    assert [(round(float(row[0]), 1), row[-1]) for row in rows[3:]] == [(34.2, "stop")]


def test_a_first_trial_that_balances_is_not_listed_twice():
    rows = [*trials([(30, 1), (10, 4), (10, 4)], 20, 3, "m", "m³/s", 1)]
    assert [row[-1] for row in rows if float(row[0]) == 20] == ["stop"]
