"""A right answer whose number was damaged in copying is right or flagged, never a plain zero."""

import pytest


@pytest.mark.parametrize(
    ("answers", "score", "flagged"),
    [
        ("133.4 x 10-2 m,1.155 e1 m,9·49 m", "2/2", 1),
        ("1334 × 10 −3 m,1.155 × 10 1 m,949e -2 m", "3/3", 0),
        ("1.334 m,1.155 x 101 m,949*10-2 m", "1/1", 2),
    ],
)
def test_pasted_numbers(homework, answers, score, flagged):
    roster = homework.folder / "roster.csv"
    roster.write_text("id,name\n501,Ada Example\n")
    what = ["--exercises", "hot-tank-npsh", "--seed", "a", "--out", homework.key.parent]
    homework.run("worksheets", roster, *what)
    assert homework.mark(f"id,1a,1b,1c\n501,{answers}\n") == {"Ada Example": score}
    assert len(homework.flags) == flagged
