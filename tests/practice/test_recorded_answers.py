"""The exercises give the givens and answers, and explain the slips, in ``recorded.json.gz``.

Those come from another solver: each exercise as a plain Python function, in release 1.0. The record
has no seed and seeds 0 to 99. Slips are tried for four of them, or for PUMPLAB_SLIP_SEEDS, up to 101.
"""

import gzip
import hashlib
import json
import os
from pathlib import Path

import pytest

import pumplab as pl
from pumplab.practice.checking.judging import written

RECORDED = json.loads(gzip.decompress(Path(__file__).with_name("recorded.json.gz").read_bytes()))
SEEDS = [None, *range(100)]
SLIP_SEEDS = int(os.environ.get("PUMPLAB_SLIP_SEEDS", 4))


@pytest.mark.parametrize("name", RECORDED)
def test_as_recorded(name):
    tasks, record = [pl.exercise(name, seed) for seed in SEEDS], RECORDED[name]
    givens = json.dumps([task.given for task in tasks], sort_keys=True)
    assert hashlib.sha256(givens.encode()).hexdigest()[:16] == record["givens"]
    assert list(tasks[0].parts) == list(record["parts"])
    lost = {}
    for part, recorded in record["parts"].items():
        about = tasks[0].problem.parts[part]
        assert [task.right[part] for task in tasks] == pytest.approx(recorded["answers"], rel=1e-5)
        for slip, by_seed in recorded["slips"].items():
            for task, values in zip(tasks[:SLIP_SEEDS], by_seed, strict=False):
                for value in values:
                    if abs(value - task.right[part]) > 1.05 * about.band(task.right[part]):
                        typed = written(value, about, 5)
                        found = task.check(**{part: typed}).parts[part]
                        if not found.slip or ", and also " in found.message.split("also get")[0]:
                            lost.setdefault((part, slip), (task.seed, typed))
    assert not lost
