"""Which students of a key a name may mean."""

import pytest

from pumplab.course.homework.names import Names
from pumplab.course.homework.student import Student

CLASS = ["Sample, Christopher", "Dana Sample", "Ana María García López", "Li Wei", "Bo Example"]
STUDENTS = [Student("", name) for name in CLASS]


@pytest.mark.parametrize(
    ("said", "likeliest"),
    [
        ("Chris Sample", [0]),
        ("samplechris", [0]),
        ("Robin Sample", [0, 1]),
        ("Sample Robin", [0, 1]),
        ("Ana García Ruiz", [2]),  # two names in common, though neither comes last
        ("Christopher Stranger", []),  # A given name is not enough,
        ("Robin Dana Stranger", []),
        ("María Stranger", []),
        ("García Stranger", []),  # nor is a name that may be one.
        ("strangerbo", []),
    ],
)
def test_the_likeliest_owners_of_a_name_that_is_not_in_the_key(said, likeliest):
    alike = Names(STUDENTS).alike(said)
    assert [index for index in alike if alike[index] == max(alike.values())] == likeliest


@pytest.mark.parametrize(
    ("text", "named"),
    [
        ("Dana Sample", [{1}]),
        ("week 3 Li Wei and Bo Example final", [{3}, {4}]),
        ("from Example Bo", [{4}]),
        ("Dana and Wei", []),
    ],
)
def test_full_names_within_a_text(text, named):
    assert Names(STUDENTS).within(text) == named
