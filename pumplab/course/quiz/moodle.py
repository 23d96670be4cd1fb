"""A bank as Moodle XML.

Its readers are Moodle's question/format/xml/format.php and, for an exercise with several parts,
``qtype_multianswer_extract_question``. Moodle takes the first answer that fits.
"""

import re
from base64 import b64encode
from collections.abc import Iterator
from decimal import Decimal
from html import escape
from typing import NamedTuple
from xml.etree.ElementTree import Element
from xml.sax.saxutils import unescape

from pumplab.course.quiz.bank import Bank, Picture, Variant
from pumplab.course.quiz.blanks import Blank, Range, digits
from pumplab.course.quiz.markup import document, tag
from pumplab.practice.display import as_text

_FILES = "@@PLUGINFILE@@"
_CLOZE_SIGNS = str.maketrans({sign: f"&#{ord(sign)};" for sign in "{}~\\"})


class _Answer(NamedTuple):
    percent: int
    value: str
    tolerance: str
    feedback: str


_ANY_OTHER = _Answer(0, "*", "0", "Check each line, and the unit that is asked for.")
"""Not for a cloze question, where a * makes the importer print PHP warnings."""


def write(bank: Bank) -> bytes:
    """The file: a category for the bank, and under it one for each exercise."""
    questions = []
    for category in bank.categories:
        names = (name.replace("/", "//") for name in (bank.title, category.title))
        path = tag("text", "/".join(["$course$", "top", *names]))
        questions.append(tag("question", tag("category", path), type="category"))
        questions += map(_question, category.variants)
    return re.sub("(?<=<text>)[^<]+", _as_cdata, document(tag("quiz", *questions))).encode()


def _as_cdata(escaped: re.Match[str]) -> str:
    """Outside CDATA, Moodle's XML reader drops a space that stands between two entities."""
    return f"<![CDATA[{unescape(escaped[0]).replace(']]>', ']]]]><![CDATA[>')}]]>"


def _html(name: str, html: str, *more: Element, **attributes: str) -> Element:
    return tag(name, tag("text", html), *more, format="html", **attributes)


def _file(picture: Picture) -> Element:
    content = b64encode(picture.png).decode()
    return tag("file", content, name=picture.name, path="/", encoding="base64")


def _question(variant: Variant) -> Element:
    text, solution = variant.text(_FILES).translate(_CLOZE_SIGNS), variant.solution(_FILES)
    asks = [
        f"{ask} {escape(blank.instruction)}".translate(_CLOZE_SIGNS)
        for ask, blank in zip(variant.asks(), variant.blanks, strict=True)
    ]
    if variant.choices:
        kind = "multichoice"
        rest = [
            tag("single", "true"),
            tag("shuffleanswers", "false"),
            tag("answernumbering", "abc"),
        ]
        rest += [
            _html(
                "answer",
                c.text,
                _html("feedback", c.why * (not c.right)),
                fraction=f"{100 * c.right}",
            )
            for c in variant.choices
        ]
    elif len(variant.blanks) == 1:
        # Moodle puts the box in place of the underscores.
        kind = "numerical"
        text += f"<p>{asks[0]}</p><p>__________ {escape(variant.blanks[0].unit)}</p>"
        rest = [
            tag(
                "answer",
                tag("text", answer.value),
                tag("tolerance", answer.tolerance),
                _html("feedback", answer.feedback),
                fraction=str(answer.percent),
            )
            for answer in (*_answers(variant.blanks[0]), _ANY_OTHER)
        ]
    else:
        kind, rest = "cloze", []
        for ask, blank in zip(asks, variant.blanks, strict=True):
            text += f"<p>{ask}</p><p>{_embedded(blank)} {escape(blank.unit)}</p>"
        solution = f"<p>For feedback on an answer, select the mark beside its box.</p>{solution}"
    return tag(
        "question",
        tag("name", tag("text", variant.name)),
        _html("questiontext", text, *map(_file, variant.pictures)),
        _html("generalfeedback", solution, *map(_file, variant.figures)),
        tag("defaultgrade", str(len(variant.blanks) or 1)),
        tag("penalty", "0.3333333"),
        *rest,
        *(_html("hint", hint) for hint in variant.hints),
        type=kind,
    )


def _answers(blank: Blank) -> Iterator[_Answer]:
    def answer(percent: int, of: Range, middle: Decimal | None = None) -> _Answer:
        middle = (of.low + of.high) / 2 if middle is None else middle
        tolerance = min(middle - of.low, of.high - middle)
        return _Answer(percent, digits(middle), digits(tolerance), as_text(of.feedback))

    # The first is shown as the right answer. A second covers a range that is not centered on it.
    yield from dict.fromkeys(
        [answer(100, blank.right, blank.right.value), answer(100, blank.right)]
    )
    yield from (answer(0, slip) for slip in blank.slips)


def _embedded(blank: Blank) -> str:
    """A box in a cloze question. The importer decodes its feedback's entities once."""
    answers = (
        f"%{each.percent}%{each.value}:{each.tolerance}"
        f"#{each.feedback.translate(_CLOZE_SIGNS).replace('&', '&amp;')}"
        for each in _answers(blank)
    )
    return f"{{1:NUMERICAL:{'~'.join(answers)}}}"
