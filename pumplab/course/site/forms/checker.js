// What is decided about a set of answers. Checker follows checker.py.

import { Calculation } from "./calculation.js";
import { Matcher } from "./causes.js";
import { Feedback } from "./feedback.js";
import { accepts, judge, read, verdict } from "./judging.js";
import { carriedFrom, Search } from "./locating.js";

/** @import { CalculationData, Table } from "./calculation.js" */
/** @import { Candidate, Entries, Match } from "./causes.js" */
/** @import { Reading, SolvedPart, Verdict } from "./judging.js" */
/** @import { SheetData } from "./own_working/sheet.js" */
/** @typedef {Record<string, string>} Answers */
/** @typedef {{parts: Record<string, Verdict>, first_wrong: string | null, ask: string | null, advice: string}} Result */
/** @typedef {{candidates: Candidate[][], tables: Table[], sheets: SheetData[]}} Shared What an exercise's sets have in common. */
/** @typedef {{calculation: CalculationData, candidates: number, terms: string[], sheet: number, sheet_numbers: number[][]}} WorkedSet */
/** @typedef {WorkedSet | {answers: SolvedPart[]} | {choices: Record<string, Verdict>}} MarkedSet */
/** @typedef {{refused: Record<string, Verdict>, readings: Record<string, Reading>, entries: Entries, otherwise: string[]}} Page */
/** @typedef {Record<string, {source?: string, matches: Match[]}>} Whys */
/** @typedef {{first?: string, ask?: string, short?: boolean, suspects?: string[]}} Place */

/** @type {(parts: Record<string, Verdict>) => Result} */
function plainResult(parts) {
  const first_wrong = Object.keys(parts).find((name) => parts[name].status === "wrong") ?? null;
  return { parts, first_wrong, ask: null, advice: "" };
}

/**
 * The function that marks answers for one of an exercise's sets of numbers.
 * @type {(data: Shared, set: MarkedSet) => (answers: Answers, skipped?: string[]) => Result}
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
  return (answers, skipped) => checker.result(answers, skipped);
}

export class Checker {
  /** @param {Shared} data @param {WorkedSet} set */
  constructor(data, set) {
    this.calculation = new Calculation(set.calculation, data.tables);
    this.steps = this.calculation.steps;
    this.order = this.calculation.order;
    this.matcher = new Matcher(this.calculation, data.candidates[set.candidates]);
    this.feedback = new Feedback(this.calculation, set.terms);
  }

  /** @param {Answers} answers @param {string[]} skipped */
  result(answers, skipped = []) {
    const page = this.read(answers);
    this.allowConventions(page);
    const whys = this.explain(page.entries);
    const place = this.locate(page, whys, skipped);
    const verdicts = Object.fromEntries(this.order.map((s) => [s, this.verdict(s, page, whys, place.ask)]));
    return this.named(verdicts, place, this.advice(page.entries, place, verdicts));
  }

  /** @param {Answers} answers */
  read(answers) {
    /** @type {Page} */
    const page = { refused: {}, readings: {}, entries: {}, otherwise: [] };
    for (const { symbol, name, part, to_si, is_part } of Object.values(this.steps)) {
      const reading = read(answers[name] ?? "", part);
      if ("status" in reading) {
        const again = reading.slip === "gauge for absolute" && !is_part;
        page.refused[symbol] = again ? verdict("unreadable", reading.message) : reading;
        continue;
      }
      const value = reading.value / to_si;
      const [right, size] = [accepts(part, reading.value), Math.abs(value)];
      page.readings[symbol] = reading;
      page.entries[symbol] = { value, right, fine: size * reading.fine, coarse: size * reading.coarse };
    }
    return page;
  }

  /** @param {Page} page */
  allowConventions({ entries, otherwise }) {
    const { calculation } = this;
    for (const [symbol, entry] of Object.entries(entries)) {
      const [{ is_part, band, variants }, right] = [this.steps[symbol], calculation.values[symbol]];
      const later = Object.keys(entries).filter((s) => calculation.sources(s).includes(symbol));
      const share = band / (Math.abs(right) || 1);
      if (
        !(is_part || entry.right) &&
        variants.some((value) => Math.abs(entry.value - value) <= share * Math.abs(value) + entry.fine) &&
        later.length &&
        !later.some((s) => !entries[s].right && carriedFrom(calculation, s, entries) === symbol)
      ) {
        entries[symbol] = { ...entry, value: right, right: true };
        otherwise.push(symbol);
      }
    }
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

  /** @param {Page} page @param {Whys} whys @param {string[]} skipped @returns {Place} */
  locate({ refused, entries }, whys, skipped) {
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
    const ask = search.question(whys[first]?.matches ?? [], questions, skipped);
    return ask ? { first, ask } : { first, suspects: this.order.filter((s) => search.suspects.includes(s)) };
  }

  /** @param {string} symbol @param {Page} page @param {Whys} whys @param {string} [ask] */
  verdict(symbol, { refused, readings, entries, otherwise }, whys, ask) {
    if (symbol in refused) return refused[symbol];
    const reading = readings[symbol];
    if (otherwise.includes(symbol)) return this.feedback.otherwise(symbol, reading);
    if (!(symbol in whys))
      return this.feedback.passing(symbol, reading, this.matcher.nearer(symbol, entries));
    const { source, matches } = whys[symbol];
    if (source) return this.feedback.following(symbol, reading, source, entries[source].right);
    return this.feedback.diagnosis(symbol, reading, matches, ask);
  }

  /** @param {Entries} entries @param {Place} place @param {Record<string, Verdict>} verdicts */
  advice(entries, { first, ask, short, suspects }, verdicts) {
    if (!first) return "";
    const told = verdicts[first].slips.length;
    if (ask) return this.steps[ask].questions[Math.min(told, 2)];
    if (suspects) return this.feedback.among(suspects, told);
    const searched = Object.keys(entries).length > this.order.filter((s) => this.steps[s].is_part).length;
    if (!(first in entries) || short || (told && !searched)) return "";
    const { places, should_be } = this.steps[first];
    return entries[first].right ? places[0] : `${places[1]} ${told ? "" : should_be}`.trim();
  }

  /** @param {Record<string, Verdict>} verdicts @param {Place} place @param {string} advice @returns {Result} */
  named(verdicts, { first, ask, suspects }, advice) {
    const shown = this.order.filter((s) => verdicts[s].status !== "blank" || this.steps[s].is_part);
    return {
      parts: Object.fromEntries(shown.map((s) => [this.steps[s].name, verdicts[s]])),
      first_wrong: first && !ask && !suspects ? this.steps[first].name : null,
      ask: ask ? this.steps[ask].name : null,
      advice,
    };
  }
}
