"""A reader who knows nothing about pumps cannot find the right option from its wording.

Each cue gives every option of a question a number. One guesser always takes the option with the
highest number, another the lowest, and both break ties at random. Over all questions, each must
score within two standard deviations of chance. Too low a score is also a cue: it shows what to avoid.
"""

import re
from math import sqrt
from statistics import fmean, median, pvariance

import pytest

import pumplab as pl
from pumplab.practice.tasks.kinds import Question

QUESTIONS = [task for task in map(pl.exercise, pl.exercises()) if isinstance(task, Question)]


def words(text):
    return set(re.findall(r"\w+", text.lower()))


def contains(pattern):
    return lambda texts, statement: [bool(re.search(pattern, text, re.I)) for text in texts]


def length(texts, statement):
    return [len(text) for text in texts]


def distance_from_median(values):
    return [abs(value - median(values)) for value in values]


def first_number(texts, statement):
    found = [re.search(r"\d+(\.\d+)?", text) for text in texts]
    return [float(number[0]) for number in found] if all(found) else [0] * len(texts)


def likeness_to_the_others(texts, statement):
    sets = [words(text) for text in texts]
    return [round(sum(len(one & other) / len(one | other) for other in sets), 9) for one in sets]


CUES = {
    "length": length,
    "number of words": lambda texts, statement: [len(text.split()) for text in texts],
    "unusual length": lambda *question: distance_from_median(length(*question)),
    "because or since": contains(r"\b(because|since)\b"),
    "so or then": contains(r"\b(so|then|therefore)\b"),
    "second clause": contains(r"[,:;] "),
    "absolute word": contains(r"\b(all|always|any|every|exactly|never|no|none|nothing|only)\b"),
    "cautious word": contains(r"\b(about|almost|can|hardly|little|may|might|nearly|somewhat)\b"),
    "no change": contains(r"\b(same|stays?|still|unchanged|equal)\b"),
    "has a number": contains(r"\d"),
    "size of the number": first_number,
    "unusual number": lambda *question: distance_from_median(first_number(*question)),
    "words of the statement": lambda texts, statement: [
        len(words(text) & words(statement)) for text in texts
    ],
    "likeness to the other options": likeness_to_the_others,
}


def guess(cue, pick):
    """The guesser's expected score, and its mean and deviation if right options were drawn by lot."""
    score = chance = variance = 0
    for question in QUESTIONS:
        values = cue(list(question.choices.values()), question.statement)
        best = pick(values)
        odds = [(value == best) / values.count(best) for value in values]
        score += odds[list(question.choices).index(question.answer_key()["choice"])]
        chance += fmean(odds)
        variance += pvariance(odds)
    return score, chance, sqrt(variance)


def near_chance(cue, pick):
    score, chance, deviation = guess(cue, pick)
    # A cue that is worth less than one question is of no use, however rare it is.
    return abs(score - chance) <= max(2 * deviation, 1)


@pytest.mark.parametrize("pick", [min, max])
@pytest.mark.parametrize("name", CUES)
def test_guessing_by_a_cue_scores_about_chance(name, pick):
    score, chance, _ = guess(CUES[name], pick)
    assert near_chance(CUES[name], pick), (
        f"Taking the option with the {pick.__name__} of '{name}' scores {score:.1f}, "
        f"and chance scores {chance:.1f}. Make the options of each question alike in this."
    )


@pytest.mark.parametrize("pick", [min, max])
def test_a_cue_that_marks_the_right_option_is_noticed(pick):
    right = {q.statement: q.choices[q.answer_key()["choice"]] for q in QUESTIONS}
    assert not near_chance(lambda texts, asked: [text == right[asked] for text in texts], pick)


@pytest.mark.parametrize("question", QUESTIONS, ids=lambda question: question.id)
def test_the_right_option_is_not_much_longer_or_shorter_than_all_others(question):
    lengths = {letter: len(text) for letter, text in question.choices.items()}
    right = lengths.pop(question.answer_key()["choice"])
    assert min(lengths.values()) / 1.5 - 5 <= right <= 1.5 * max(lengths.values()) + 5
