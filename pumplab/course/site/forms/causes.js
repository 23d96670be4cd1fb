// Which slip, or pair of slips, would give a wrong value. causes.py gives the reasons.

import { isClose, sortedBy } from "./calculation.js";
import { isNearer } from "./judging.js";
import { TABLES } from "./tables.js";

/** @import { Calculation, Tree, Values } from "./calculation.js" */
/**
 * @typedef {object} Candidate A cause, with the formulas that it makes, as candidates.py has it.
 * @property {string} name
 * @property {string} words
 * @property {string} advice
 * @property {number} weight
 * @property {string | null} term
 * @property {number} rank
 * @property {Record<string, Tree>} formulas
 * @property {number[]} halves
 */
/** @typedef {Candidate & {values: Values}} Match */
/** @typedef {{value: number, right: boolean, fine: number, coarse: number}} Entry */
/** @typedef {Record<string, Entry>} Entries By symbol, in the order of the steps. */

export const AUTHORED = 0;
export const GENERATED = 1;
export const PAIR = 2;
const { rules } = TABLES;

/** @param {number} ratio */
function density(ratio) {
  const [low, high] = rules.RANDOM_RATIOS;
  return (1 / Math.log(high / low) + Math.min(ratio, high) / (high - low)) / 2;
}

export class Matcher {
  /** @param {Calculation} calculation @param {Candidate[]} candidates */
  constructor(calculation, candidates) {
    this.calculation = calculation;
    this.steps = calculation.steps;
    this.right = calculation.values;
    this.all = candidates.map((candidate) => ({ ...candidate, values: calculation.run(candidate.formulas) }));
  }

  /** @param {Match} match @param {string} symbol */
  width(match, symbol) {
    const [step, right, size] = [this.steps[symbol], this.right[symbol] || 1, Math.abs(match.values[symbol])];
    const kinds = [rules.MATCH_SHARE, rules.MATCH_ROUNDING, rules.MATCH_READING];
    let [share, rounding, reading] = kinds.map((each) => each[match.rank]);
    const [ratio, [low, high]] = [match.values[symbol] / right, rules.NEAR_RATIOS];
    if (!(low < ratio && ratio < high))
      [share, rounding, reading] = [rules.FAR_WIDENING * share, 1, rules.FAR_WIDENING * reading];
    const doubt = rounding * step.rounding + reading * step.reading;
    const scale = match.term ? 1 : size / Math.abs(right);
    return share * size + Math.min(doubt * scale, Math.max(doubt, rules.MATCH_DOUBT_MOST * size));
  }

  /** @param {Match} match @param {string} symbol @param {Entry} entry */
  fits(match, symbol, entry) {
    const typed = match.rank === AUTHORED ? entry.coarse : entry.fine;
    return Math.abs(entry.value - match.values[symbol]) <= typed + this.width(match, symbol);
  }

  /** @param {Match} match @param {string} symbol @param {Entry} entry */
  carries(match, symbol, entry) {
    const scale = Math.min(1, Math.abs(match.values[symbol] / (this.right[symbol] || 1)));
    const near = Math.abs(entry.value - match.values[symbol]) <= this.steps[symbol].band * scale;
    return near || this.fits(match, symbol, entry);
  }

  /** @param {string} symbol @param {Entries} entries */
  possible(symbol, entries) {
    const earlier = this.calculation.sources(symbol);
    const others = Object.entries(entries).filter(
      ([s, { right }]) => s !== symbol && (right || earlier.includes(s)),
    );
    return this.all.filter((match) => {
      const value = match.values[symbol];
      return (
        Math.abs(value - this.right[symbol]) > rules.VISIBLE * this.steps[symbol].band &&
        !match.halves.some((half) => isClose(value, this.all[half].values[symbol], rules.SAME_AS_HALF)) &&
        others.every(
          ([s, entry]) => (entry.right && match.values[s] === this.right[s]) || this.fits(match, s, entry),
        )
      );
    });
  }

  /** @param {string} symbol @param {Entries} entries */
  admit(symbol, entries) {
    const right = this.right[symbol] || 1;
    const priced = this.possible(symbol, entries).map((match) => {
      const ratio = match.values[symbol] / right;
      const size = Math.abs(ratio) || 1;
      const span = 2 * (this.width(match, symbol) / Math.abs(size * right) + rules.TYPED_SHARE);
      return { match, chance: span * density(size), positive: ratio > 0, tens: Math.log10(size) };
    });
    const ordered = sortedBy(priced, ({ match, chance }) => [match.rank !== AUTHORED, chance / match.weight]);
    const [spent, covered, admitted] = [new Map(), new Set(), /** @type {Match[]} */ ([])];
    for (const { match, chance, positive, tens } of ordered) {
      const [decade, place] = [tens, rules.PLACES * tens].map((x) => `${positive} ${Math.round(x)}`);
      const cost = covered.has(place) ? 0 : chance;
      const sum = (spent.get(decade) ?? 0) + cost;
      if (
        match.rank === AUTHORED ||
        !cost ||
        sum <= (decade === "true 0" ? rules.CHANCE : rules.CHANCE_FAR_OFF)
      ) {
        spent.set(decade, sum);
        covered.add(place);
        admitted.push(match);
      }
    }
    return admitted;
  }

  /** @param {string} symbol @param {Entries} entries */
  matches(symbol, entries) {
    const entry = entries[symbol];
    /** @param {Match} match */
    const strength = (match) => {
      const off = Math.max(Math.abs(entry.value - match.values[symbol]) - entry.fine, 0);
      return match.weight / (1 + ((rules.MISFIT * off) / (this.width(match, symbol) + entry.fine || 1)) ** 2);
    };
    const found = this.admit(symbol, entries).filter((match) => this.fits(match, symbol, entry));
    const told = [];
    for (const match of sortedBy(found, (each) => [each.rank, -strength(each)])) {
      if (!told.length || addsTo(match, told, symbol, strength(match) / strength(told[0]))) told.push(match);
    }
    return told.slice(0, rules.MOST_CAUSES);
  }

  /** @param {string} symbol @param {Entries} entries @returns {Match | undefined} */
  nearer(symbol, entries) {
    /** @param {Match} match */
    const ruledOut = (match) =>
      Object.entries(entries).some(
        ([s, { right, value, fine }]) =>
          right && Math.abs(value - match.values[s]) > Math.abs(value - this.right[s]) + fine,
      );
    const { value, fine } = entries[symbol];
    const found = this.all.filter(
      (m) =>
        m.rank === AUTHORED && isNearer(value, fine, m.values[symbol], this.right[symbol]) && !ruledOut(m),
    );
    return sortedBy(found, (match) => [Math.abs(match.values[symbol] - value)])[0];
  }
}

/** @type {(match: Match, told: Match[], symbol: string, odds: number) => boolean} */
function addsTo(match, told, symbol, odds) {
  if (told.some((other) => other.name === match.name)) return false;
  if (match.rank === AUTHORED) return true;
  if (told.length >= rules.MOST_GUESSES) return false;
  const same = isClose(match.values[symbol], told[0].values[symbol], rules.SAME_VALUE);
  if (match.rank !== told[0].rank) return !same && odds > 1;
  const [these, those] = [match, told[0]].map(({ formulas }) => Object.keys(formulas).sort().join());
  return (these !== those || !same) && odds > rules.RIVAL_ODDS;
}
