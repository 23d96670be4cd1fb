// The feedback on a set of answers: {parts, first_wrong, ask, advice}. Checker follows checker.py.

import { Calculation, isClose } from "./calculation.js";
import { AUTHORED, Matcher, PAIR } from "./causes.js";
import { accepts, caution, gap, generalSlip, judge, praise, read, rounding, say, slipped, verdict, way } from "./judging.js";
import { carriedFrom, Search } from "./locating.js";

function result(parts, first_wrong = null, ask = null, advice = "") {
  if (!ask) first_wrong ??= Object.keys(parts).find((name) => parts[name].status === "wrong") ?? null;
  return { parts, first_wrong, ask, advice };
}

// The function that marks answers for one of an exercise's sets of numbers.
export function marker(data, set) {
  if (set.choices) return ({ choice }) => result({ choice: set.choices[choice] ?? verdict("blank") });
  if (set.answers) return (answers) => result(Object.fromEntries(set.answers.map((part) => [part.name, judge(answers[part.name], part)])));
  const calculation = new Calculation(set.calculation, data.tables);
  const checker = new Checker(calculation, data.candidates[set.candidates], set.terms);
  return (answers) => checker.result(answers);
}

function entry(reading, step) {
  const value = reading.value / step.to_si;
  const [fine, coarse] = [3, 2].map((least) => Math.abs(value) * rounding(reading, least));
  return { value, right: accepts(step.part, reading.value), fine: fine * 1.001, coarse: Math.min(coarse, 0.012 * Math.abs(value)) };
}

class Checker {
  // `terms` are the symbols that have a unit.
  constructor(calculation, candidates, terms) {
    [this.calculation, this.steps, this.right, this.terms] = [calculation, calculation.steps, calculation.values, terms];
    this.matcher = new Matcher(calculation, candidates);
  }

  result(answers) {
    const { calculation, steps } = this;
    const [verdicts, readings, entries] = [new Map(), {}, new Map()];
    for (const [symbol, step] of steps) {
      const reading = (readings[symbol] = read(answers[step.name], step.part));
      verdicts.set(symbol, reading.status ? reading : praise(reading, step.part));
      if (!reading.status) entries.set(symbol, entry(reading, step));
    }

    for (const [symbol, { right }] of entries) {
      const match = right && this.matcher.nearer(symbol, entries);
      if (match) verdicts.set(symbol, caution(readings[symbol], steps.get(symbol).part, `${say("nearer", match)} ${match.advice}`));
    }

    const wrong = [...entries.keys()].filter((s) => !entries.get(s).right);
    const [source, matches] = [{}, {}];
    wrong.forEach((symbol, i) => {
      const carried = carriedFrom(calculation, symbol, entries);
      matches[symbol] = carried ? [] : this.matcher.matches(symbol, entries);
      source[symbol] = carried ?? wrong.slice(0, i).find((other) => this.sameSlip(symbol, matches[other], entries.get(symbol)));
    });

    let first = [...verdicts.keys()].find((s) => wrong.includes(s) || verdicts.get(s).status === "wrong");
    let [ask, short] = [null, false];
    if (wrong.includes(first)) {
      for (let earlier; (earlier = carriedFrom(calculation, first, entries)); ) first = earlier;
      const search = new Search(calculation, first, entries);
      const asked = [...entries.keys()].filter((s) => !steps.get(s).is_part).length;
      short = wrong.includes(first) && Math.abs(entries.get(first).value - this.right[first]) <= steps.get(first).band;
      if (search.suspects.length > 1 && !short) ask = search.question(matches[first] ?? [], asked);
    }
    for (const symbol of wrong) {
      const found = source[symbol] ? this.following(symbol, source[symbol], entries) : this.diagnosis(symbol, readings[symbol], matches[symbol], ask);
      verdicts.set(symbol, { ...found, read_as: readings[symbol].read_as });
    }

    const [told, firstWrong] = [first ? verdicts.get(first).slips.length : 0, ask ? null : first];
    const partCount = [...steps.values()].filter((step) => step.is_part).length;
    let advice = ask ? steps.get(ask).questions[Math.min(told, 2)] : "";
    if (entries.has(firstWrong) && !short && (!told || entries.size > partCount)) {
      advice = steps.get(first).places[entries.get(first).right ? "close" : told ? "explained" : "unexplained"];
    }
    const shown = [...verdicts].filter(([s, { status }]) => status !== "blank" || steps.get(s).is_part);
    const name = (symbol) => steps.get(symbol)?.name;
    return result(Object.fromEntries(shown.map(([s, each]) => [name(s), each])), name(firstWrong), name(ask), advice);
  }

  sameSlip(symbol, matches, entry) {
    return matches.some((match) => {
      const near = this.steps.get(symbol).band * Math.min(1, Math.abs(match.values[symbol] / (this.right[symbol] || 1)));
      return Math.abs(entry.value - match.values[symbol]) <= near || this.matcher.fits(match, symbol, entry);
    });
  }

  following(symbol, source, entries) {
    const own = (s) => this.steps.get(s).what.replace(/^the /, "");
    const message = say(entries.get(source).right ? "magnified" : "follows", { this: own(symbol), that: own(source) });
    return verdict("wrong", message, { follows: true });
  }

  diagnosis(symbol, reading, matches, ask) {
    const { part } = this.steps.get(symbol);
    const [rank, general] = [matches[0]?.rank ?? PAIR, generalSlip(reading, part)];
    const plain = this.wrongUnit(symbol, reading) ?? (reading.comma && general);
    const found = (rank !== AUTHORED && plain) || (rank === PAIR && general);
    if (found) return slipped(found);
    if (!matches.length) return verdict("wrong", this.unexplained(symbol, reading.value - part.right));
    const sentences = matches.flatMap((match, i) => {
      const [line, ...more] = Object.keys(match.formulas);
      const { what } = this.steps.get(line);
      const placed = ![AUTHORED, PAIR].includes(match.rank) && !more.length && line !== symbol && !match.words.includes(what);
      const words = placed ? say("in line", { words: match.words, what }) : match.words;
      return [say(i ? "other cause" : "cause", { words }), match.advice];
    });
    const slips = matches.map((match) => match.name);
    return verdict("wrong", [this.lead(symbol, matches[0], ask), ...sentences].filter(Boolean).join(" "), { slip: slips[0], slips });
  }

  wrongUnit(symbol, reading) {
    const [step, right] = [this.steps.get(symbol), this.right[symbol]];
    const near = Math.min(step.band, 0.006 * Math.abs(right) + step.reading);
    for (const [unit, size] of step.usual_units) {
      const meant = reading.number * size;
      const tens = meant ? Math.log10(Math.abs(reading.value / step.to_si / meant)) : 0;
      if (Math.abs(meant - right) <= near && Math.abs(tens - Math.round(tens)) > 0.01) return ["wrong unit", say("wrong unit", { unit })];
    }
    return null;
  }

  lead(symbol, match, ask) {
    const [step, size] = [this.steps.get(symbol), match.values[symbol] - this.right[symbol]];
    const secret = [symbol, ask].some((s) => s && isClose(Math.abs(size), Math.abs(this.right[s]), 0.02));
    const isTerm = this.terms.includes(match.term) && ["+", "-"].includes(step.formula[0]);
    return isTerm && !secret ? gap(size * step.to_si, step.part) : say("off", { way: way(size) });
  }

  unexplained(symbol, error) {
    const step = this.steps.get(symbol);
    const size = Math.abs(error) / step.to_si;
    if (size <= step.band) return say("rounded down");
    if (size > 3 * step.band || !(step.rounding || step.chart)) return say("off", { way: way(error) });
    return `${say("close", { way: way(error) })} ${step.cares.find(([most]) => size <= most)?.[1] ?? ""}`.trim();
  }
}
