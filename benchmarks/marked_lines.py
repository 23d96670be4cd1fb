"""How well students' own lines are marked: ``python -m benchmarks.marked_lines [--list]``.

Models wrote the files in workings/ from the statements and symbols alone: for each exercise
one that is right, one with a mistake, and wrong final answers. Another model read the feedback
on held-out answers, and listed under ``named`` the causes that are the true one.
"""

import json
import re
import sys
import time
from collections import Counter
from pathlib import Path
from typing import Any

import pumplab as pl
from pumplab.practice.own_working.marking import CHECKED
from pumplab.practice.own_working.sheet import key
from pumplab.practice.own_working.work import Work
from pumplab.practice.tasks.worked import WorkedExercise

Case = dict[str, Any]


def cases(name: str) -> list[Case]:
    found: list[Case] = json.loads((Path(__file__).parent / f"workings/{name}.json").read_bytes())
    return found


def task_of(case: Case) -> WorkedExercise:
    task = pl.exercise(case["exercise"], case["seed"])
    assert isinstance(task, WorkedExercise)
    return task


def is_found(case: Case, work: Work) -> bool:
    """Whether the first wrong line is pointed out, or the given that it lacks is named."""
    unused = " ".join(re.findall(r"never used [^.]*", " ".join(s.message for s in work.lines)))
    named = {key(symbol) for symbol in re.findall(r"\(([^()]*)\)", unused)}
    return work.first_wrong == case["first_wrong"] or key(case["missing"] or "?") in named


def counts(found: list[Case], listed: bool = False) -> Counter[str]:
    total = Counter[str]()
    for case in found:
        task = task_of(case)
        right, wrong = task.check_working(case["right"]), task.check_working(case["wrong"])
        statuses = Counter(line.status for line in right.lines)
        early = wrong.first_wrong is not None and wrong.first_wrong < case["first_wrong"]
        total["right lines"] += len(right.lines)
        total["called wrong"] += statuses["wrong"] + statuses["follows"]
        total["unreadable"] += statuses["unreadable"]
        total["wrong workings"] += 1
        total["found"] += is_found(case, wrong)
        total["blamed too early"] += early
        typed = {each["part"]: each["answer"] for each in case["answers"][:1]}
        total["found in a form"] += is_found(case, task.mark_working(case["wrong"], typed, CHECKED))
        if listed and not is_found(case, wrong):
            print(f"{task.id}, line {case['first_wrong'] + 1}: {case['mistake']}\n{wrong}")
        for each in (each for each in case["answers"] if "named" in each):
            verdict = task.mark({each["part"]: each["answer"]}).parts[each["part"]]
            total["wrong answers"] += 1
            total["true cause first"] += verdict.slip in each["named"]
            total["true cause told"] += any(name in each["named"] for name in verdict.slips)
    return total


def seconds(found: list[Case]) -> list[float]:
    """Processor time to mark 20 lines for the first time. Short workings are repeated to fill them."""
    times = []
    for case in found:
        task, lines = task_of(case), (case["wrong"].splitlines() * 20)[:20]
        start = time.process_time()
        task.check_working("\n".join(lines))
        times.append(time.process_time() - start)
    return sorted(times)


def main() -> None:
    for name in ("tuning", "held_out"):
        print(name, dict(counts(cases(name), listed="--list" in sys.argv and name == "tuning")))
    times = seconds(cases("tuning"))
    median, high = (1e3 * times[int(share * len(times))] for share in (0.5, 0.99))
    print(
        f"20 lines: median {median:.0f} ms, 99 % within {high:.0f} ms, most {1e3 * times[-1]:.0f}"
    )


if __name__ == "__main__":
    main()
