"""Every exercise that is written as steps: its search for the wrong line, and its solution."""

import math
import random
import re
from contextlib import suppress
from itertools import cycle

import pytest

import pumplab as pl
from pumplab.practice.checking.candidates import AUTHORED
from pumplab.practice.checking.judging import written
from pumplab.practice.tasks.worked import WorkedExercise

WORKED = [name for name in pl.exercises() if isinstance(pl.exercise(name), WorkedExercise)]
each_exercise = pytest.mark.parametrize("name", WORKED)


def typed(task, values, step):
    """A value on the student's page, to four figures."""
    return f"{values[step].m:.4g} {task.calculation.working.named[step].unit.text}"


def questions_needed(task, step, factor):
    """Spoil one step, carry on from it, and answer what is asked. None if no part comes out wrong."""
    spoiled = written(task.right[step] * factor, task.checker.asked[step], 6)
    try:
        page = task.solution(**{step: spoiled}).values
    except pl.PumplabError:
        return None
    answers = {part: typed(task, page, part) for part in task.parts}
    for asked in range(len(task.steps)):
        result = task.check(**answers)
        if result.correct:
            return None
        if result.first_wrong:
            return asked if result.first_wrong == step else math.inf
        assert result.ask not in answers
        right = written(task.right[result.ask], task.checker.asked[result.ask], 4)
        if len(re.sub(r"\D", "", right.split()[0]).strip("0")) > 2:
            assert right not in result.message, "asking must not give the value away"
        answers[result.ask] = typed(task, page, result.ask)
    return math.inf


def searches(name):
    chance, task = random.Random(name), pl.exercise(name, 7)
    for step in task.steps:
        for factor in (chance.uniform(0.5, 0.9), chance.uniform(1.1, 2)):
            if (count := questions_needed(task, step, factor)) is not None:
                yield step, count


def test_an_error_in_any_step_is_located_within_four_questions():
    found = {name: list(searches(name)) for name in WORKED}
    missed = {name: [s for s, count in found[name] if count > 4] for name in WORKED}
    assert sum(map(len, missed.values())) <= 0.05 * sum(map(len, found.values())), missed
    assert [name for name in WORKED if len(missed[name]) > 0.25 * len(found[name])] == [], missed


@each_exercise
def test_each_authored_slip_can_be_seen_in_a_part(name):
    seen = set()
    for task in (pl.exercise(name, seed) for seed in (None, *range(6))):
        working = task.calculation.working
        for candidate in (each for each in task.candidates if each.rank == AUTHORED):
            values = task.calculation.run(candidate.formulas)
            for part, about in task.problem.parts.items():
                step = working.named[part]
                value = values[step.symbol] * step.unit.to_si
                if math.isfinite(value) and not about.accepts(value, task.right[part]):
                    seen.add(candidate.cause.name)
    assert len(seen) >= 0.7 * len({slip.name for slip in working.slips})
    assert len(seen) >= 2


@each_exercise
def test_no_authored_slip_gets_a_plain_right(name):
    for task in (pl.exercise(name, seed) for seed in (None, *range(20))):
        for candidate in (each for each in task.candidates if each.rank == AUTHORED):
            values = task.calculation.run(candidate.formulas)
            for part, about in task.problem.parts.items():
                step = task.calculation.working.named[part]
                value, right = values[step.symbol] * step.unit.to_si, task.right[part]
                if about.accepts(value, right) and abs(value / right - 1) > 0.005:
                    verdict = task.mark({part: written(value, about, 4)}).parts[part]
                    assert not verdict.message.startswith("Right"), (task.seed, candidate.cause)


@each_exercise
def test_working_to_three_figures_passes_and_the_answer_gets_no_caution(name):
    for task in (pl.exercise(name, seed) for seed in (None, *range(20))):
        calculation, page = task.calculation, {}
        for symbol, step in calculation.steps.items():
            value = calculation.run(own=page)[symbol]
            page[symbol] = float(f"{value / step.unit.factor:.3g}") * step.unit.factor
            if about := task.problem.parts.get(step.name):
                right = task.right[step.name]
                assert about.accepts(page[symbol] * step.unit.to_si, right), (task.seed, step.name)
        for digits in (3, 4):
            key = {n: written(task.right[n], p, digits) for n, p in task.problem.parts.items()}
            assert all(v.message.startswith("Right") for v in task.mark(key).parts.values())


@each_exercise
def test_an_absurd_value_in_any_step_is_judged_and_carried_or_refused(name):
    task = pl.exercise(name)
    last = list(task.parts)[-1]
    wrong = {last: written(1.7 * task.right[last], task.problem.parts[last])}
    for step, factor in zip(task.steps, cycle([0, -1, 1e20, 1e-20, -1e6])):
        absurd = written(factor * task.right[step], task.checker.asked[step])
        result = task.check(**wrong | {step: absurd})
        assert not result.correct
        assert not re.search(r"\b(nan|inf)\b", result.message)
        with suppress(pl.PumplabError):
            assert not re.search(r"\b(nan|inf)\b", repr(task.solution(**{step: absurd})))
