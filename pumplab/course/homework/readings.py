"""Reading one answer fairly, when its writer is not there to be asked what they meant."""

import re
import warnings
from collections.abc import Iterable

from pumplab.course.homework.key import Item
from pumplab.errors import PumplabWarning, quoted
from pumplab.practice.checking.judging import Verdict
from pumplab.practice.tasks.kinds import Task

_LEAD_IN = re.compile(
    r"[^\W\d]\w{0,15} ?[=≈] ?|(answer:?|approx(imately|\.)?|about|ca\.|option) ", re.I
)
_EITHER_MARK = re.compile(r"(?<![\d.,])([1-9]\d{0,2})([.,])(\d{3})(?![\d.,])")
_DECIMAL_COMMA = re.compile(r"\d,(\d{1,2}|\d{4,})(?![\d,])|(?<!\d)0,\d")


def uses_decimal_commas(texts: Iterable[str]) -> bool:
    """Whether some answer has a comma that cannot separate thousands."""
    return any(_DECIMAL_COMMA.search(text[:100]) for text in texts)


def _other_mark(text: str) -> str:
    """As it reads where the comma is the decimal mark.

    >>> _other_mark("1,471 kW"), _other_mark("1.471 W"), _other_mark("0.471 W")
    ('1.471 kW', '1471 W', '0.471 W')
    """
    return _EITHER_MARK.sub(lambda n: n[1] + ("." if n[2] == "," else "") + n[3], text)


def verdicts(task: Task, texts: dict[str, str]) -> dict[str, Verdict]:
    """The checker's verdicts. A wrong answer whose reading raised a warning is left unread."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", PumplabWarning)
        try:
            parts = task.mark(texts).parts
        except Exception:  # Whatever one student types, the rest of the class is marked.
            return {p: Verdict("unreadable", f"Cannot read {quoted(x)}.") for p, x in texts.items()}
    doubt = next((str(w.message) for w in caught if issubclass(w.category, PumplabWarning)), "")
    return {
        part: Verdict("unreadable", doubt) if doubt and verdict.status == "wrong" else verdict
        for part, verdict in parts.items()
    }


def _judged(item: Item, text: str) -> Verdict:
    return verdicts(item.task, {item.part: text})[item.part]


def fair_reading(item: Item, text: str, decimal_commas: bool) -> tuple[str, Verdict]:
    """The text to mark, and its verdict. One that is right only if read another way is flagged."""
    if text and not text.strip("?"):  # what one types for handwriting that cannot be made out
        return text, Verdict("unreadable", "A question mark stands in place of the answer.")
    text = text if text.strip("-–—") else ""
    verdict = _judged(item, text)
    if verdict.status == "unreadable" and (lead := _LEAD_IN.match(text)):
        bare = _judged(item, text[lead.end() :])
        if bare.status != "blank":
            text, verdict = text[lead.end() :], bare
    if verdict.status != "wrong":
        return text, verdict
    other_mark, other_case = _other_mark(text), re.sub(r"\bm(?=Pa\b|Wh?\b)", "M", text)
    for other in dict.fromkeys([other_mark, other_case]):
        if other != text and (second := _judged(item, other)).status == "right":
            if other == other_mark and decimal_commas:
                return other, second
            return text, Verdict(
                "unreadable",
                f"{quoted(text)} is wrong as {verdict.read_as.partition(' = ')[0]}, "
                f"but right if it means {other}.",
            )
    return text, verdict
