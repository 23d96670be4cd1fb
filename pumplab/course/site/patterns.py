"""Python's patterns as JavaScript's, so that a page's scripts can get them as data."""

import re
from collections.abc import Sequence
from typing import Any

_WORD = r"\p{L}\p{N}_"
_IN_CLASS = {r"\w": _WORD, r"\d": r"\p{Nd}"}
_UNICODE = {
    r"[^\W\d]": r"[\p{L}\p{Nl}\p{No}_]",
    r"[^\W\d_]": r"[\p{L}\p{Nl}\p{No}]",
    r"\w": f"[{_WORD}]",
    r"\W": f"[^{_WORD}]",
    r"\d": r"\p{Nd}",
    r"\D": r"\P{Nd}",
    r"\b": f"(?:(?<=[{_WORD}])(?![{_WORD}])|(?<![{_WORD}])(?=[{_WORD}]))",
}


def regex(pattern: str, flags: int = 0, around: str = "{}") -> list[str]:
    """A pattern as JavaScript's source and flags. It knows only what our patterns use."""
    if flags & re.X:
        pattern = re.sub(r"\\( )|#.*|\s", r"\1", pattern)
    pattern = re.sub(r"""\\(["'])""", r"\1", pattern.replace("(?P<", "(?<"))
    if "(?-i:" in pattern:  # which not every browser has, so each other letter gets both cases
        flags &= ~re.I
        pattern = re.sub(r"\(\?-i:(\w+)\)|\\.|\[a-z\]|[a-z]", _in_both_cases, pattern)
    if not flags & re.A:
        pattern = re.sub(r"\\.|\[(?:\\.|[^\]\\])*\]", _in_unicode, pattern)
    return [around.format(pattern), "iu" if flags & re.I else "u"]


def _in_unicode(found: re.Match[str]) -> str:
    """An escape or a class. JavaScript's own know only the letters and digits of ASCII."""
    return _UNICODE.get(found[0]) or re.sub(r"\\.", lambda e: _IN_CLASS.get(e[0], e[0]), found[0])


def _in_both_cases(found: re.Match[str]) -> str:
    if found[1] or found[0].startswith("\\"):
        return found[1] or found[0]
    letters = found[0].strip("[]")
    return f"[{letters}{letters.upper()}]"


def rewrites(table: Sequence[tuple[str, Any]], flags: int = 0) -> list[list[Any]]:
    """Each pattern, with its replacement or the name of the function that gives it."""
    return [
        [
            regex(pattern, flags),
            {"call": new.__name__.lstrip("_")} if callable(new) else new.replace("\\", "$0"),
        ]
        for pattern, new in table
    ]
