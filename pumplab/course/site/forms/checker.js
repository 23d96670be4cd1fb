// What is decided about a set of answers. Checker follows checker.py.

import { Calculation } from "./calculation.js";
import { Matcher } from "./causes.js";
import { Feedback } from "./feedback.js";
import { accepts, judge, read, verdict } from "./judging.js";
import { carriedFrom, Search } from "./locating.js";

/** @import { CalculationData, Table } from "./calculation.js" */
/** @import { Candidate, Entries, Match } from "./causes.js" */
/** @import { Reading, SolvedPart, Verdict } from "./judging.js" */
/** @typedef {Record<string, string>} Answers */
/** @typedef {{parts: Record<string, Verdict>, first_wrong: string | null, ask: string | null, advice: string}} Result */
/** @typedef {{candidates: Candidate[][], tables: Table[]}} Shared What an exercise's sets have in common. */
/** @typedef {{calculation: CalculationData, candidates: number, terms: string[]}} WorkedSet */
/** @typedef {WorkedSet | {answers: SolvedPart[]} | {choices: Record<string, Verdict>}} MarkedSet */
/** @typedef {{refused: Record<string, Verdict>, readings: Record<string, Reading>, entries: Entries}} Page */
/** @typedef {Record<string, {source?: string, matches: Match[]}>} Whys */
/** @typedef {{first?: string, ask?: string, short?: boolean}} Place */

/** @type {(parts: Record<string, Verdict>) => Result} */
function plainResult(parts) {
  const first_wrong = Object.keys(parts).find((name) => parts[name].status === "wrong") ?? null;
  return { parts, first_wrong, ask: null, advice: "" };
}

/**
 * The function that marks answers for one of an exercise's sets of numbers.
 * @type {(data: Shared, set: MarkedSet) => (answers: Answers) => Result}
 */
export function marker(data, set) {
  if ("choices" in set)
    return ({ choice }) => plainResult({ choice: set.choices[choice] ?? verdict("blank") });
  if ("answers" in set)
    return (answers) =>
      plainResult(
        Object.fromEntries(set.answers.map((part) => [part.name, judge(answers[part.name] ?? "", part)])),
      );
  const checker = new Checker(data, set);
  return (answers) => checker.result(answers);
}

class Checker {
  /** @param {Shared} data @param {WorkedSet} set */
  constructor(data, set) {
    this.calculation = new Calculation(set.calculation, data.tables);
    this.steps = this.calculation.steps;
    this.order = this.calculation.order;
    this.matcher = new Matcher(this.calculation, data.candidates[set.candidates]);
    this.feedback = new Feedback(this.calculation, set.terms);
  }

  /** @param {Answers} answers */
  result(answers) {
    const page = this.read(answers);
    const whys = this.explain(page.entries);
    const place = this.locate(page, whys);
    const verdicts = Object.fromEntries(this.order.map((s) => [s, this.verdict(s, page, whys, place.ask)]));
    return this.named(verdicts, place, this.advice(page.entries, place, verdicts));
  }

  /** @param {Answers} answers */
  read(answers) {
    /** @type {Page} */
    const page = { refused: {}, readings: {}, entries: {} };
    for (const { symbol, name, part, to_si } of Object.values(this.steps)) {
      const reading = read(answers[name] ?? "", part);
      if ("status" in reading) {
        page.refused[symbol] = reading;
        continue;
      }
      const value = reading.value / to_si;
      const [right, size] = [accepts(part, reading.value), Math.abs(value)];
      page.readings[symbol] = reading;
      page.entries[symbol] = { value, right, fine: size * reading.fine, coarse: size * reading.coarse };
    }
    return page;
  }

  /** @param {Entries} entries */
  explain(entries) {
    /** @type {Whys} */
    const whys = {};
    for (const symbol of Object.keys(entries).filter((s) => !entries[s].right)) {
      const source = carriedFrom(this.calculation, symbol, entries);
      const sharing = Object.keys(whys).find((earlier) =>
        whys[earlier].matches.some((match) => this.matcher.carries(match, symbol, entries[symbol])),
      );
      whys[symbol] = {
        source: source ?? sharing,
        matches: source ? [] : this.matcher.matches(symbol, entries),
      };
    }
    return whys;
  }

  /** @param {Page} page @param {Whys} whys @returns {Place} */
  locate({ refused, entries }, whys) {
    let first = this.order.find((symbol) => symbol in whys || refused[symbol]?.status === "wrong");
    if (!first || first in refused) return { first };
    for (let earlier = /** @type {string | undefined} */ (first); earlier; ) {
      first = earlier;
      earlier = carriedFrom(this.calculation, first, entries);
    }
    const off = Math.abs(entries[first].value - this.calculation.values[first]);
    if (first in whys && off <= this.steps[first].band) return { first, short: true };
    const search = new Search(this.calculation, first, entries);
    if (search.suspects.length === 1) return { first };
    const questions = Object.keys(entries).filter((symbol) => !this.steps[symbol].is_part).length;
    return { first, ask: search.question(whys[first]?.matches ?? [], questions) };
  }

  /** @param {string} symbol @param {Page} page @param {Whys} whys @param {string} [ask] */
  verdict(symbol, { refused, readings, entries }, whys, ask) {
    if (symbol in refused) return refused[symbol];
    const reading = readings[symbol];
    if (!(symbol in whys))
      return this.feedback.passing(symbol, reading, this.matcher.nearer(symbol, entries));
    const { source, matches } = whys[symbol];
    if (source) return this.feedback.following(symbol, reading, source, entries[source].right);
    return this.feedback.diagnosis(symbol, reading, matches, ask);
  }

  /** @param {Entries} entries @param {Place} place @param {Record<string, Verdict>} verdicts */
  advice(entries, { first, ask, short }, verdicts) {
    if (!first) return "";
    const told = verdicts[first].slips.length;
    if (ask) return this.steps[ask].questions[Math.min(told, 2)];
    const searched = Object.keys(entries).length > this.order.filter((s) => this.steps[s].is_part).length;
    if (!(first in entries) || short || (told && !searched)) return "";
    return this.steps[first].places[entries[first].right ? "close" : told ? "explained" : "unexplained"];
  }

  /** @param {Record<string, Verdict>} verdicts @param {Place} place @param {string} advice @returns {Result} */
  named(verdicts, { first, ask }, advice) {
    const shown = this.order.filter((s) => verdicts[s].status !== "blank" || this.steps[s].is_part);
    return {
      parts: Object.fromEntries(shown.map((s) => [this.steps[s].name, verdicts[s]])),
      first_wrong: first && !ask ? this.steps[first].name : null,
      ask: ask ? this.steps[ask].name : null,
      advice,
    };
  }
}
