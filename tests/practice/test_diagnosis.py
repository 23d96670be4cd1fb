"""The checker's aims, on model-written wrong answers and on random numbers."""

from pathlib import Path

import pytest

from benchmarks import diagnosis

FILES = sorted(Path(diagnosis.__file__).parent.glob("wrong_answers_*.json"))


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_most_wrong_answers_are_explained(path):
    shares = {group: count / total for group, (count, total) in diagnosis.shares(path).items()}
    assert shares["single"] >= 0.9 and shares["double"] >= 0.5 and shares["carried"] >= 0.85, shares


def test_few_random_numbers_are_given_a_cause():
    caused, tried = diagnosis.false_causes(diagnosis.worked_exercises(), 14, seeds=[5])
    assert caused <= 0.08 * tried  # The aim is 7 %, and this sample is small.
