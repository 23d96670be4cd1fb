"""The working of an exercise, line by line, for the student's own numbers."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from types import SimpleNamespace

from pumplab.errors import PumplabError
from pumplab.practice.display import clean, plain
from pumplab.practice.solution.printed import Equation, Paragraph, Solution
from pumplab.practice.stating import typeset
from pumplab.practice.stating.calculation import Calculation
from pumplab.practice.stating.conversions import CALCULATOR, Plan
from pumplab.practice.stating.formulas import evaluate, parse, symbols
from pumplab.practice.stating.measures import Unit, number, unit
from pumplab.practice.stating.steps import Line, Sensible, Step
from pumplab.units import figures
from pumplab.units.definitions import with_unit


def _value(text: str) -> tuple[str, str]:
    return text, typeset.value_html(text)


class Writer:
    """Writes out one calculation, carried on from the student's ``own`` values if there are any."""

    def __init__(
        self, calculation: Calculation, plans: Mapping[str, Plan], own: Mapping[str, float]
    ) -> None:
        self._calculation, self._plans, self._own = calculation, plans, own
        self._values, self._units = calculation.run(own=own), dict(calculation.units)
        self._lines: list[Line] = []
        for step in calculation.steps.values():
            if math.isnan(self._values[step.symbol]):
                raise PumplabError(
                    f"With that value, {plain(step.what)} cannot be worked out. So the mistake is in "
                    "that value or before it."
                )
            if step.symbol in own:
                continue
            for line in step.rounds:
                self._values[line.symbol] = evaluate(line.formula, self._values)
                self._units[line.symbol] = line.unit
            if all(math.isfinite(self._values[line.symbol]) for line in step.rounds):
                self._lines += step.rounds
            self._lines += [] if step.by_hand else [step]
        self._digits = dict.fromkeys(self._values, 4)
        for line in reversed(self._lines):
            self._keep_enough_figures(line)
        self._written = {(symbol, written.bare) for symbol, written in self._units.items()}

    def _figure(self, symbol: str, shown: Unit) -> float:
        """The number that stands on the page. Data that convert exactly keep all their figures."""
        value = self._values[symbol] / shown.factor
        exact = symbol in self._calculation.texts and math.isclose(value, float(f"{value:.6g}"))
        return float(f"{value:.{10 if exact or symbol == 'π' else self._digits[symbol]}g}")

    def _number(self, symbol: str, shown: Unit) -> str:
        return with_unit(number(self._figure(symbol, shown), 10), shown.text)

    def _keep_enough_figures(self, line: Line) -> None:
        """Print more figures of what a line uses, until they give its result to the last digit."""
        plan = self._plans[line.symbol]
        result = self._figure(line.symbol, plan.result)
        last = 10.0 ** (math.floor(math.log10(abs(result) or 1)) + 1 - self._digits[line.symbol])
        exact = {s: self._values[s] / shown.factor for s, shown in plan.operands.items()}

        def miss(rounded: Sequence[str]) -> float:
            printed = exact | {s: self._figure(s, plan.operands[s]) for s in rounded}
            return abs(evaluate(line.formula, printed, CALCULATOR) - result)

        for _ in range(12):
            if miss(list(exact)) <= max(
                1.5 * last, abs(result) * 5 / 10 ** self._digits[line.symbol]
            ):
                return
            rough = [
                s for s in exact if not math.isclose(self._figure(s, plan.operands[s]), exact[s])
            ]
            if rough:
                self._digits[max(rough, key=lambda symbol: miss([symbol]))] += 1

    def _conversion(self, symbol: str, old: Unit, new: Unit) -> list[tuple[str, str]]:
        """The sides that take a value from one unit to another, with the factor in view."""
        ratio, result = old.factor / new.factor, _value(self._number(symbol, new))
        if math.isclose(ratio, 1) or "%" in (old.text, new.text):
            return [result]
        times, over = (figures(x, max(self._digits[symbol], 4) + 1) for x in (ratio, 1 / ratio))
        # The factor that books give: 0.0254 and 0.7457, but 60,000 and 448.8 as divisors.
        exact = [math.isclose(x, float(f"{x:.4g}")) for x in (ratio, 1 / ratio)]
        multiply = exact[0] if exact[0] != exact[1] else ratio > (1 if exact[0] else 0.3)
        start = number(self._figure(symbol, old), 10)
        factor = f"× {times}" if multiply else f"/ {over}"
        return [_value(f"({start} {factor}) {new.text}"), result]

    def _equations(self, line: Line, answer: bool = False) -> Iterator[Equation]:
        plan, shown = self._plans[line.symbol], line.unit
        for symbol, wanted in plan.operands.items():
            if (symbol, wanted.bare) not in self._written and line.formula != symbol:
                self._written.add((symbol, wanted.bare))
                old = self._units[symbol]
                sides = [_value(self._number(symbol, old)), *self._conversion(symbol, old, wanted)]
                yield (
                    Equation(symbol, sides)
                    if symbol.isidentifier()
                    else Equation(symbol, sides[1:])
                )
        numbers = {s: self._number(s, u) for s, u in plan.operands.items() if s != "π"}
        sides = [(typeset.as_text(line.formula), typeset.as_html(line.formula))]
        if isinstance(line.formula, str):  # the line only renames or converts a value
            start = self._units[line.formula]
            sides.append(_value(self._number(line.formula, start)))
            sides += self._conversion(line.symbol, start, shown)
        else:
            if numbers:
                sides += [
                    (typeset.as_text(line.formula, numbers), typeset.as_html(line.formula, numbers))
                ]
            if plan.result.bare == shown.bare:
                sides.append(_value(self._number(line.symbol, shown)))
            else:
                sides.append(_value(self._number(line.symbol, plan.result)))
                sides += self._conversion(line.symbol, plan.result, shown)
                self._written.add((line.symbol, plan.result.bare))
        yield Equation(line.symbol, list(dict.fromkeys(sides)), answer)

    def _fill(self, text: str) -> str:
        """An author's words, with values for ``{H}`` and for ``{P / Q [kPa]}``."""

        def value(found: re.Match[str]) -> str:
            if found[1] in self._values and found[2] is None:
                return self._number(found[1], self._units[found[1]])
            formula = parse(found[1])
            if unknown := set(symbols(formula)) - self._values.keys():
                raise PumplabError(f"{found[0]} uses {min(unknown)}, which is not a symbol here.")
            result = evaluate(formula, self._values, self._calculation.functions)
            return unit(found[2] or "").write(result, 3)

        return re.sub(r"(?<!_)\{([^{}\[]+?)(?: \[([^\]]*)\])?\}", value, text)

    def _paragraph(self, place: int, step: Step, answer: bool) -> Iterator[str | Equation]:
        heading = f"**{place}. {step.what[0].upper()}{step.what[1:]}.**"
        result = Equation(step.symbol, [_value(self._number(step.symbol, step.unit))], answer)
        if step.symbol in self._own:
            yield from (f"{heading} This is your value. The working goes on from it.", result)
            return
        yield f"{heading} {self._fill(step.why)}".strip()
        rounds = [line for line in step.rounds if line in self._lines]
        for line in rounds:
            yield from filter(None, [self._fill(line.why)])
            yield from self._equations(line)
        if rounds and step.by_hand:
            yield "Repeat this until the value stops changing."
        elif step.chart:
            reading = step.unit.write(self._values[step.symbol], 3)
            if reading != self._number(step.symbol, step.unit):
                yield f"You should read about {reading}. The curve's exact value is used below."
        yield from [result] if step.by_hand else self._equations(step, answer)

    def solution(self, parts: Sequence[str], sensible: Sensible) -> Solution:
        working, steps = self._calculation.working, self._calculation.steps.values()
        used = {symbol for line in (*steps, *self._lines) for symbol in symbols(line.formula)}
        data = [
            Equation(symbol, [_value(text)], meaning=working.what[symbol])
            for symbol, text in self._calculation.texts.items()
            if symbol in used and symbol.isidentifier()
        ]
        paragraphs: list[Paragraph] = [["**Given**", *data]]
        paragraphs += [list(self._paragraph(n, s, s.name in parts)) for n, s in enumerate(steps, 1)]
        if sensible and not self._own:
            words = (
                sensible if isinstance(sensible, str) else sensible(SimpleNamespace(**self._values))
            )
            paragraphs.append(
                [f"**Is that sensible?** {self._fill(' '.join(clean(words).split()))}"]
            )
        return Solution(
            paragraphs, {s.name: s.unit.quantity(self._values[s.symbol]) for s in steps}
        )
