"""Reading one typed answer and judging it, and the slips that any answer invites."""

import math
import re
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, Literal

from pumplab.errors import PumplabError
from pumplab.practice import rules
from pumplab.practice.checking.sentences import FACTORS, say
from pumplab.practice.problems import Answer, Part
from pumplab.practice.stating.measures import unit
from pumplab.units import Given, Quantity, figures, quantity, show, shown_unit, ureg
from pumplab.units.arguments import measures, to_si
from pumplab.units.definitions import datum, unmarked
from pumplab.units.kinds import KINDS
from pumplab.units.spelling import LONGEST

Status = Literal["right", "wrong", "unreadable", "blank"]

_TIE = 1.001  # so that the last bit of a float does not decide on a value that ends in a 5


@dataclass(frozen=True)
class Verdict:
    """What became of one answer.

    ``slip`` names the likeliest cause of a wrong one, and ``slips`` every cause that was told.
    ``follows`` is true if it is wrong, but right from the student's own earlier values.
    """

    status: Status
    message: str = ""
    read_as: str = ""
    slip: str | None = None
    follows: bool = False
    slips: tuple[str, ...] = ()


@dataclass(frozen=True)
class Reading:
    """An answer that measures the right thing. ``value`` is in SI, and ``number`` is as typed."""

    value: float
    number: float
    read_as: str
    comma: bool

    @property
    def fine(self) -> float:
        """The share by which it may have been rounded, if it was kept to the usual figures."""
        return rounded_by(self.number, rules.FINE_FIGURES) * _TIE

    @property
    def coarse(self) -> float:
        """The same, if it was kept to no more figures than were typed."""
        return min(rounded_by(self.number, rules.COARSE_FIGURES), rules.COARSE_MOST)


@lru_cache(maxsize=4096)
def rounded_by(number: float, least: int) -> float:
    """The share by which a typed number may have been rounded, if it has at least so many figures."""
    lead = f"{abs(number):.9e}".partition("e")[0]
    digits = len(lead.replace(".", "").rstrip("0"))
    return float(5 / (float(lead) or 1.0) / 10 ** max(digits, least))


def read_answer(typed: Given, kind: str) -> Quantity:
    """``quantity``, with the short forms that only the kind of answer makes plain.

    >>> read_answer("199k", "number"), read_answer("300k", "temperature"), read_answer("4 pumps", "number")
    (199,000, 300 K, 4)
    """
    if isinstance(typed, str) and len(typed) <= LONGEST and kind != "temperature":
        typed = re.sub(r"(?<=\d) ?[kK]\s*$", "e3", typed)
        typed = re.sub(r"(?i)\W+abs(olute)?\W*$", "", typed) if kind == "head" else typed
        typed = re.sub(r"(?i)(?<=\d) (pump|stage)s?\s*$", "", typed) if kind == "number" else typed
    return quantity(typed)


def is_blank(typed: Any) -> bool:
    """Whether the student has left the answer as the lesson supplies it."""
    return typed is None or typed is ... or (isinstance(typed, str) and not typed.strip(" ?.…\t\n"))


def written(si: float, part: Part, digits: int = 4) -> str:
    """An SI value in the unit in which the problem is set."""
    if not part.kind:
        return unit(part.unit).write(si, digits)
    return show(si, part.kind, digits, part.unit or KINDS[part.kind].si)


def wanted(part: Part) -> str:
    """What a part asks for, in words."""
    return KINDS[part.kind].noun if part.kind else f"a value in {part.unit}"


def _wrong_dimension(given: Quantity, part: Part) -> Verdict:
    if given.units == ureg.dimensionless:
        symbol = shown_unit(part.kind, part.unit or None).symbol if part.kind else part.unit
        example = f"{figures(given.m)} {symbol}"
        return Verdict("unreadable", say("no unit", example=example), str(given))
    other = next((kind for kind in KINDS if measures(given, kind)), None)
    linked = {KINDS[kind or "number"].inside for kind in (part.kind, other)} == {"m", "Pa"}
    message = say(
        "wrong dimension",
        given=KINDS[other].noun if other else say("other kind"),
        wanted=wanted(part),
        advice=say("head or pressure" if linked else "follow the units"),
    )
    return Verdict("wrong", message, str(given), "wrong dimension", slips=("wrong dimension",))


def _in_si(given: Quantity, part: Part) -> float:
    """The answer in SI. An impossible value is judged like any other, not refused."""
    if not part.kind:
        return (
            to_si(given.m and given.m_as(part.unit), "number", "The answer")
            * unit(part.unit).factor
        )
    if part.kind.endswith("pressure"):
        return to_si(unmarked(given), "pressure", "The answer")
    return to_si(given, "number" if part.kind == "fraction" else part.kind, "The answer")


def read(typed: Any, part: Part, right: float) -> Reading | Verdict:
    """What a student typed, or the verdict if it is no value of the kind that is asked for."""
    if is_blank(typed):
        return Verdict("blank")
    try:
        given = read_answer(typed, part.kind)
        bare = given.units == ureg.dimensionless
        if given.ndim:
            raise PumplabError("Give one value, not several.")
        fits = measures(given, part.kind) if part.kind else given.check(quantity(1, part.unit).u)
        if not fits and not (bare and given.m == 0):
            return _wrong_dimension(given, part)
        largest = max(rules.BARE_PERCENT, rules.BARE_PERCENT_TIMES * abs(right))
        if part.kind == "fraction" and bare and given.m > largest:
            given = quantity(given.m, "%")  # Shown back to the student, so not a silent guess.
        value = _in_si(given, part)
    except PumplabError as error:
        return Verdict("unreadable", str(error))

    read_as = written(value, part)
    as_typed = str(ureg.Quantity(given.m, given.units))
    implied = not part.kind or (datum(given) is None and part.kind.endswith("_pressure"))
    if as_typed != read_as and not implied:
        read_as = f"{as_typed} = {read_as}"
    asked = part.kind.removesuffix("_pressure")
    if datum(given) and asked in ("gauge", "absolute") and datum(given) != asked:
        message = say("gauge for absolute", datum=datum(given), wanted=wanted(part))
        return Verdict(
            "wrong", message, as_typed, "gauge for absolute", slips=("gauge for absolute",)
        )
    comma = isinstance(typed, str) and bool(re.search(r"\d,\d{3}(?!\d)", typed))
    return Reading(value, float(given.m), read_as, comma)


def praise(reading: Reading, part: Part, right: float) -> Verdict:
    """The verdict on an answer that is close enough."""
    exact = written(right, part)
    same = exact == written(reading.value, part)
    return Verdict("right", say("right" if same else "nearly", exact=exact), reading.read_as)


def is_nearer(value: float, rounding: float, slip: float, right: float) -> bool:
    """Whether a slip explains a value better than the truth does, and explains most of its error."""
    off, error = abs(value - slip), abs(value - right)
    return rounding < error and off < error and off <= abs(slip - right) + rounding


def caution(reading: Reading, part: Part, right: float, cause: str) -> Verdict:
    """The verdict on an answer that is close enough, but nearer to a slip."""
    message = say("nearer a mistake", cause=cause.strip(), exact=written(right, part))
    return Verdict("right", message, reading.read_as)


def general_slip(reading: Reading, right: float, band: float) -> tuple[str, str] | None:
    """The name and message of a wrong sign, power of ten or usual factor."""
    value = reading.value

    def near(candidate: float) -> bool:
        return abs(candidate - right) <= band

    if near(-value):
        return "sign", say("sign")
    if value * right <= 0:
        return None
    if (power := round(math.log10(value / right))) and near(value / 10**power):
        if power == 3 and reading.comma:
            return "comma", say("comma")
        times, size = figures(10 ** abs(power)), "large" if power > 0 else "small"
        return "power of ten", say("power of ten", times=times, size=size)
    return next(
        ((name, words) for k, name, words in FACTORS if near(value * k) or near(value / k)), None
    )


def gap(size: float, part: Part) -> str:
    """How far off a slip is. A difference of pressures or temperatures has no datum."""
    zero = shown_unit(part.kind, part.unit or KINDS[part.kind].si).offset if part.kind else 0
    amount = re.sub("(?<=psi)[ag]| abs| gauge", "", written(zero + abs(size), part, 3))
    return say("gap", amount=amount, way="high" if size > 0 else "low")


def _unexplained(reading: Reading, right: float, part: Part) -> tuple[str | None, str]:
    """What can be said of a wrong answer when the steps that lead to it are not known."""
    value, scale = reading.value, shown_unit(part.kind, part.unit or KINDS[part.kind].si)
    if scale.offset == 0 and value > 0:
        size, goal = (x if part.kind == "fraction" else scale.shown(x) for x in (value, right))
        squared = abs(goal - 1) > rules.NEAR_ONE and abs(size / goal**2 - 1) < rules.PLAIN_SLIP
        if part.kind == "flow" and squared:
            return "square root left out", say("square root left out")
        if part.kind in ("fraction", "time") and abs(size * goal - 1) < rules.PLAIN_SLIP:
            return "ratio upside down", say("ratio upside down")
    way = "high" if value > right else "low"
    close = abs(value - right) <= rules.NEAR_MISS * part.band(right)
    return None, say("close" if close else "off, no steps", way=way)


def judge(typed: Any, part: Part, answer: Answer) -> Verdict:
    """The verdict on one part whose answer and slips a solver has given as numbers."""
    reading = read(typed, part, answer.value)
    if isinstance(reading, Verdict):
        return reading
    value = reading.value
    if part.accepts(value, answer.value):
        rounding = abs(value) * reading.fine
        for slip in sorted(answer.slips, key=lambda slip: abs(value - slip.value)):
            if is_nearer(value, rounding, slip.value, answer.value):
                return caution(reading, part, answer.value, slip.message.replace("{gap}", ""))
        return praise(reading, part, answer.value)

    slips = [s for s in answer.slips if abs(value - s.value) <= part.slip_band(s.value)]
    if not slips:
        general = general_slip(reading, answer.value, part.band(answer.value))
        name, message = general or _unexplained(reading, answer.value, part)
        return Verdict("wrong", message, reading.read_as, name, slips=(name,) if name else ())
    # Round numbers can make two slips land together. Then the student hears of each.
    slips.sort(key=lambda slip: abs(value - slip.value))
    messages = [slips[0].message.replace("{gap}", gap(slips[0].value - answer.value, part))]
    messages += [slip.message.replace("{gap}", "").strip() for slip in slips[1:]]
    message = f" {say('other slip')} ".join(dict.fromkeys(messages))
    names = tuple(slip.name for slip in slips)
    return Verdict("wrong", message, reading.read_as, names[0], slips=names)
