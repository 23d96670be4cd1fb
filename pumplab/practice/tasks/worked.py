"""An exercise that is written as steps, from which come its answers, checker and solution."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from pumplab.errors import PumplabError
from pumplab.practice.checking.candidates import Candidate, candidates
from pumplab.practice.checking.checker import Checker
from pumplab.practice.checking.judging import Verdict, is_blank, read
from pumplab.practice.checking.results import Result
from pumplab.practice.givens import Draw
from pumplab.practice.problems import Problem
from pumplab.practice.solution.printed import Solution
from pumplab.practice.solution.writer import Writer
from pumplab.practice.stating.calculation import Calculation
from pumplab.practice.stating.conversions import Plan, plans
from pumplab.practice.stating.formulas import Functions
from pumplab.practice.stating.steps import Sensible, Text, Working
from pumplab.practice.tasks.kinds import Exercise

Prepared = tuple[dict[str, Plan], list[Candidate]]


@dataclass
class Method:
    """What an author wrote. It is read when the exercise is first used, once for all seeds."""

    problem: Problem
    symbols: Text
    steps: Text
    slips: Text
    require: str
    functions: Functions
    sensible: Sensible
    _prepared: dict[object, Prepared] = field(default_factory=dict)

    @cached_property
    def working(self) -> Working:
        working = Working(self.symbols, self.steps, self.slips, self.require, self.functions)
        for name in self.problem.parts.keys() - working.named.keys():
            raise PumplabError(f"The part {name} of {self.problem.id} needs a step of that name.")
        return working

    def prepared(self, calculation: Calculation) -> Prepared:
        """The plans and the candidates. They depend on the givens' units, not on their numbers."""
        key = tuple(unit.text for unit in calculation.units.values())
        if key not in self._prepared:
            usual = Calculation(
                self.working, Draw(self.problem.id, None).texts(self.problem.givens)
            )
            model = usual if usual.units == calculation.units else calculation
            self._prepared[key] = (planned := plans(model)), candidates(model, planned)
        return self._prepared[key]


class WorkedExercise(Exercise):
    """An exercise in which any step can be checked, and the first wrong one is searched for."""

    def __init__(self, method: Method, seed: str | None) -> None:
        self._method = method
        super().__init__(method.problem, seed)
        steps = method.working.named
        self.steps = {name: step.what for name, step in steps.items()}
        self.right = {
            name: self.calculation.values[step.symbol] * step.unit.to_si
            for name, step in steps.items()
        }
        for name in (name for name, value in self.right.items() if value != value):
            raise PumplabError(
                f"The step {name} of {self.id} has no value. Narrow it with require=."
            )
        self._plans, self.candidates = method.prepared(self.calculation)

    def with_seed(self, seed: str | None) -> "WorkedExercise":
        return WorkedExercise(self._method, seed)

    def _solve(self) -> bool:
        self.calculation = Calculation(self._method.working, self.given)
        return self.calculation.suitable

    @cached_property
    def checker(self) -> Checker:
        return Checker(self.calculation, self.problem.parts, self.candidates)

    def mark(self, answers: Mapping[str, Any]) -> Result:
        return self.checker.result(answers, self.PROMPT)

    def _slips(self, name: str) -> Iterable[str]:
        """A pair of slips counts as its two halves."""
        halves = next((c.halves for c in self.candidates if c.cause.name == name), ())
        return [self.candidates[half].cause.name for half in halves] or [name]

    def working(self, **own: Any) -> Solution:
        self._refuse_unknown(own)
        values = {}
        for name, typed in own.items():
            if not is_blank(typed):
                step = self._method.working.named[name]
                reading = read(typed, self.checker.asked[name], self.right[name])
                if isinstance(reading, Verdict):
                    raise PumplabError(f"{name}: {reading.message}")
                values[step.symbol] = reading.value / step.unit.to_si
        writer = Writer(self.calculation, self._plans, values)
        return writer.solution(list(self.parts), self._method.sensible)
