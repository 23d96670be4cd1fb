"""What is decided about the answers to a worked exercise. The site's checker.js follows this."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from pumplab.practice.checking.asking import Asked
from pumplab.practice.checking.candidates import Candidate
from pumplab.practice.checking.causes import Entry, Match, Matcher
from pumplab.practice.checking.feedback import Feedback
from pumplab.practice.checking.judging import Reading, Verdict, read
from pumplab.practice.checking.locating import Search, carried_from
from pumplab.practice.checking.results import Result
from pumplab.practice.problems import Part
from pumplab.practice.stating.calculation import Calculation


@dataclass
class _Page:
    """What a student gave, by symbol. ``refused`` holds what is blank, or no value of its kind."""

    refused: dict[str, Verdict] = field(default_factory=dict)
    readings: dict[str, Reading] = field(default_factory=dict)
    entries: dict[str, Entry] = field(default_factory=dict)
    otherwise: set[str] = field(default_factory=set)  # right, but counted in another way


class _Why(NamedTuple):
    """A wrong value follows from an earlier ``source``, or else these slips would give it."""

    source: str | None
    matches: list[Match]


class _Place(NamedTuple):
    """The first line that is known to be wrong, and the step to ask for if it may be an earlier one.

    ``short`` says that it is a least value which was only rounded down, and needs no search. ``suspects``
    are the lines that are left, if the student has none of the values that would tell them apart.
    """

    first: str | None = None
    ask: str | None = None
    short: bool = False
    suspects: Sequence[str] = ()


class Checker:
    """``asked`` says how each step is judged, by its name."""

    def __init__(
        self, calculation: Calculation, parts: Mapping[str, Part], candidates: Sequence[Candidate]
    ) -> None:
        self._calculation, self._candidates = calculation, candidates
        self.steps = {symbol: Asked(calculation, symbol, parts) for symbol in calculation.steps}
        self.asked = {each.step.name: each.part for each in self.steps.values()}
        self.feedback = Feedback(calculation, self.steps)

    @cached_property
    def matcher(self) -> Matcher:
        bands = {symbol: each.band for symbol, each in self.steps.items()}
        return Matcher(self._calculation, self._candidates, bands)

    def result(
        self, answers: Mapping[str, Any], prompt: str, skipped: Collection[str] = ()
    ) -> Result:
        page = self._read(answers)
        self._allow_conventions(page)
        whys = self._explain(page.entries)
        place = self._locate(page, whys, skipped)
        verdicts = {symbol: self._verdict(symbol, page, whys, place.ask) for symbol in self.steps}
        advice = self._advice(page.entries, place, verdicts)
        return self._named(verdicts, place, advice, prompt)

    def _read(self, answers: Mapping[str, Any]) -> _Page:
        page = _Page()
        for symbol, asked in self.steps.items():
            reading = read(answers.get(asked.step.name), asked.part, asked.si)
            if isinstance(reading, Verdict):
                # A step that is gauge where ours is absolute is no mistake. It is asked for again.
                again = reading.slip == "gauge for absolute" and not asked.is_part
                page.refused[symbol] = Verdict("unreadable", reading.message) if again else reading
                continue
            value = reading.value / asked.step.unit.to_si
            right, size = asked.part.accepts(reading.value, asked.si), abs(value)
            page.readings[symbol] = reading
            page.entries[symbol] = Entry(value, right, size * reading.fine, size * reading.coarse)
        return page

    def _source(self, symbol: str, entries: Mapping[str, Entry]) -> str | None:
        return carried_from(self._calculation, symbol, entries, self.steps[symbol].band)

    def _allow_conventions(self, page: _Page) -> None:
        """A step with the other sign or datum is right, if later values show that it was used well."""
        entries, sources = page.entries, self._calculation.working.sources
        for symbol, entry in entries.items():
            asked, later = self.steps[symbol], [s for s in entries if symbol in sources(s)]
            share = asked.band / (abs(asked.right) or 1.0)
            if (
                not (asked.is_part or entry.right)
                and any(
                    abs(entry.value - value) <= share * abs(value) + entry.fine
                    for value in asked.variants
                )
                and later
                and not any(
                    not entries[s].right and self._source(s, entries) == symbol for s in later
                )
            ):
                entries[symbol] = Entry(asked.right, True, entry.fine, entry.coarse)
                page.otherwise.add(symbol)

    def _explain(self, entries: Mapping[str, Entry]) -> dict[str, _Why]:
        """Each wrong value follows from an earlier one, shares its slip, or has slips of its own."""
        whys: dict[str, _Why] = {}
        for symbol in (symbol for symbol, entry in entries.items() if not entry.right):
            if source := self._source(symbol, entries):
                whys[symbol] = _Why(source, [])
                continue
            sharing = (
                earlier
                for earlier, why in whys.items()
                if any(self.matcher.carries(m, symbol, entries[symbol]) for m in why.matches)
            )
            whys[symbol] = _Why(next(sharing, None), self.matcher.matches(symbol, entries))
        return whys

    def _locate(self, page: _Page, whys: Mapping[str, _Why], skipped: Collection[str]) -> _Place:
        unfit = {symbol for symbol, verdict in page.refused.items() if verdict.status == "wrong"}
        first = next((symbol for symbol in self.steps if symbol in whys or symbol in unfit), None)
        if first is None or first in unfit:
            return _Place(first)
        while earlier := self._source(first, page.entries):
            first = earlier  # close enough in itself, but the later value magnifies its error
        asked = self.steps[first]
        if first in whys and abs(page.entries[first].value - asked.right) <= asked.band:
            return _Place(first, short=True)
        search = Search(self._calculation, first, page.entries)
        if search.suspects == {first}:
            return _Place(first)
        questions = sum(not self.steps[symbol].is_part for symbol in page.entries)
        unknown = {symbol for symbol, each in self.steps.items() if each.step.name in skipped}
        ask = search.question(whys[first].matches if first in whys else [], questions, unknown)
        return _Place(
            first, ask, suspects=[] if ask else [s for s in self.steps if s in search.suspects]
        )

    def _verdict(
        self, symbol: str, page: _Page, whys: Mapping[str, _Why], ask: str | None
    ) -> Verdict:
        if symbol in page.refused:
            return page.refused[symbol]
        reading = page.readings[symbol]
        if symbol in page.otherwise:
            return self.feedback.otherwise(symbol, reading)
        if symbol not in whys:
            return self.feedback.passing(symbol, reading, self.matcher.nearer(symbol, page.entries))
        if source := whys[symbol].source:
            return self.feedback.following(symbol, reading, source, page.entries[source].right)
        return self.feedback.diagnosis(symbol, reading, whys[symbol].matches, ask)

    def _advice(
        self, entries: Mapping[str, Entry], place: _Place, verdicts: Mapping[str, Verdict]
    ) -> str:
        if place.first is None:
            return ""
        told = len(verdicts[place.first].slips)
        if place.ask:
            return self.feedback.question(place.ask, told)
        if place.suspects:
            return self.feedback.among(place.suspects, told)
        searched = len(entries) > sum(each.is_part for each in self.steps.values())
        if place.first in entries and not place.short and (searched or not told):
            return self.feedback.place(place.first, entries[place.first].right, told)
        return ""

    def _named(
        self, verdicts: Mapping[str, Verdict], place: _Place, advice: str, prompt: str
    ) -> Result:
        """The result, with each step under its name and not its symbol."""
        names = {symbol: each.step.name for symbol, each in self.steps.items()}
        shown = {
            names[symbol]: verdict
            for symbol, verdict in verdicts.items()
            if verdict.status != "blank" or self.steps[symbol].is_part
        }
        first_wrong = None if place.ask or place.suspects else names.get(place.first or "")
        ask = names.get(place.ask or "")
        return Result(shown, prompt, first_wrong=first_wrong, ask=ask, advice=advice)
