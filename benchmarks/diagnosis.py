"""How well the checker explains wrong answers: ``python -m benchmarks.diagnosis [--list]``.

The wrong answers beside this file were written and labelled by models, not by students.
"""

import json
import random
import sys
import time
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

import pumplab as pl
from pumplab.practice.checking.judging import Verdict, written
from pumplab.practice.tasks.worked import WorkedExercise

_GROUPS = {"concept": "single", "unit": "single", "double": "double", "carried": "carried"}


def worked_exercises() -> list[str]:
    return [name for name in pl.exercises() if isinstance(pl.exercise(name), WorkedExercise)]


def verdicts(path: Path) -> Iterator[tuple[dict[str, Any], Verdict]]:
    """Each wrong answer in a file, with the verdict on it."""
    for case in json.loads(path.read_text("utf-8")):
        yield (
            case,
            pl.exercise(case["exercise"], case["seed"]).check(**case["typed"]).parts[case["part"]],
        )


def explained(case: dict[str, Any], verdict: Verdict) -> bool:
    return verdict.follows if case["kind"] == "carried" else verdict.slip is not None


def shares(path: Path) -> dict[str, tuple[int, int]]:
    """For single slips, double slips and carried values: how many were explained, of how many."""
    found: dict[str, list[bool]] = {group: [] for group in _GROUPS.values()}
    for case, verdict in verdicts(path):
        if verdict.status == "wrong":
            found[_GROUPS[case["kind"]]].append(explained(case, verdict))
    return {group: (sum(hits), len(hits)) for group, hits in found.items()}


def false_causes(names: Iterable[str], each: int, seeds: Sequence[int] = (0, 1)) -> tuple[int, int]:
    """Of random wrong answers, 0.3 to 3 times the right one: how many get a cause, of how many."""
    chance, caused = random.Random(0), []
    for task in (pl.exercise(name, seed) for name in names for seed in seeds):
        for name, part in task.problem.parts.items():
            for i in range(each):
                times = chance.uniform(0.3, 3) if i % 2 else 0.3 * 10 ** chance.random()
                verdict = task.check(**{name: written(times * task.right[name], part, 3)}).parts[
                    name
                ]
                caused += [verdict.slip is not None] if verdict.status == "wrong" else []
    return sum(caused), len(caused)


def first_checks(names: Iterable[str]) -> list[float]:
    """Seconds for the first check of each exercise, with every part wrong. It is the slowest."""
    seconds = []
    for task in (pl.exercise(name, "timed") for name in names):
        wrong = {n: written(1.37 * task.right[n], part) for n, part in task.problem.parts.items()}
        start = time.process_time()
        task.check(**wrong)
        seconds.append(time.process_time() - start)
    return sorted(seconds)


def main() -> None:
    for path in sorted(Path(__file__).parent.glob("wrong_answers_*.json")):
        print(path.stem, ", ".join(f"{k} {n} of {of}" for k, (n, of) in shares(path).items()))
        for case, verdict in verdicts(path) if "--list" in sys.argv else ():
            found = "follows" if verdict.follows else verdict.slips or verdict.status
            print(f"  {case['exercise']} {case['typed']} | {case['cause']} | {found}")
    names = worked_exercises()
    seconds = first_checks(names)
    print(
        f"first check: median {1e3 * seconds[len(seconds) // 2]:.0f} ms, most {1e3 * seconds[-1]:.0f} ms"
    )
    caused, tried = false_causes(names, 40)
    print(f"random wrong numbers given a cause: {caused} of {tried}, {caused / tried:.1%}")


if __name__ == "__main__":
    main()
