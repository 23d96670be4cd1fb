"""Both checkers, on each side of every rule. thresholds.py finds the cases."""

import json
from functools import partial

import pytest

from pumplab.course.site.forms.data import sets_data
from pumplab.practice import rules
from pumplab.practice.checking.judging import judge
from pumplab.practice.problems import Answer, Part

from . import thresholds

CASES = thresholds.BY_HAND | {
    label: (value, partial(thresholds.EXERCISES[id], seed), answers)
    for label, (value, id, seed, answers) in json.loads(thresholds.RECORD.read_bytes()).items()
}
OUTCOMES = """cases => cases.map(([{columns, ...data}, rules, answers]) => {
  const set = Object.fromEntries(Object.entries(columns).map(([name, [value]]) => [name, value]));
  Object.assign(pumplabExercises.rules, rules);
  if (typeof answers !== "string") return pumplabExercises.marker(data, set)(answers);
  return pumplabExercises.linesOf(answers, data, set, {}, false).map(x => [x.status, x.message, x.shown]);
})"""


def test_every_rule_has_a_case_on_each_side():
    assert CASES.keys() == {label for label, *_ in thresholds.nudges()}


def test_each_rule_decides_its_cases_and_alike_on_a_page(node):
    sent, wanted = [], []
    for label, (other, make, answers) in CASES.items():
        name = label[:-1].partition("[")[0]
        for value in (getattr(rules, name), other):
            with thresholds.ruling(name, value):
                task = make()
                sent.append([sets_data([task], False), rules.as_data(), answers])
                wanted.append((label, thresholds.outcome(task, answers)))
    assert [a[0] for a, b in zip(wanted[::2], wanted[1::2], strict=True) if a == b] == []
    for (label, outcome), found in zip(wanted, node(OUTCOMES, sent), strict=True):
        assert found == outcome, label


@pytest.mark.parametrize(
    ("least", "right", "wrong"),
    [(False, 101.9, 102.1), (False, 98.1, 97.9), (True, 99.6, 99.4), (True, 101.9, 102.1)],
)
def test_the_documented_tolerances(least, right, wrong):
    part = Part("", "length", "m", least=least)
    statuses = [judge(f"{value} m", part, Answer(100)).status for value in (right, wrong)]
    assert statuses == ["right", "wrong"]
