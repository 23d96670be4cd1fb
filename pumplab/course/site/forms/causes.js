// Which slip, or pair of slips, would give a wrong value. causes.py gives the reasons.

import { isClose, sortedBy, total } from "./calculation.js";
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
 * @property {boolean} is_omission
 * @property {string[]} left_out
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

/** @param {number} number */
function thirdFigure(number) {
  const lead = Number.isFinite(number) ? +Math.abs(number).toExponential(6).split("e")[0] : 0;
  return lead && 0.01 / Math.sqrt(12) / lead;
}

/** @param {number} ratio */
function guesses(ratio) {
  const [low, high] = rules.RANDOM_RATIOS;
  if (!(low < ratio && ratio < high)) return rules.FAR_GUESSES;
  return (1 / Math.log(high / low) + ratio / (high - low)) / 2;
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
  spreads(match, symbol) {
    const size = Math.abs(match.values[symbol]);
    const behind = Object.values(this.steps).filter((step) => step.symbol !== symbol && step.effect[symbol]);
    const errors = behind.map(
      (step) => step.effect[symbol] * thirdFigure(match.values[step.symbol] / step.factor),
    );
    const scale = match.term ? 1 : size / (Math.abs(this.right[symbol]) || 1);
    const [rounding, chart] = [Math.hypot(...errors), rules.CHART_SPREAD * this.steps[symbol].reading].map(
      (doubt) => [doubt, doubt * scale, rules.SCALED_DOUBT * size].sort((a, b) => a - b)[1],
    );
    return [
      Math.hypot(rules.CAREFUL_SPREAD * size, chart),
      Math.hypot(rules.PAPER_SPREAD * this.steps[symbol].steepness * size, chart, rounding),
    ];
  }

  /** @param {Match} match @param {string} symbol @param {Entry} entry */
  fits(match, symbol, entry) {
    const off = Math.abs(entry.value - match.values[symbol]) - entry.coarse;
    return off <= rules.MOST_SPREADS * this.spreads(match, symbol)[1];
  }

  /** @param {Match} match @param {string} symbol @param {Entry} entry */
  carries(match, symbol, entry) {
    const scale = Math.min(1, Math.abs(match.values[symbol] / (this.right[symbol] || 1)));
    const near = Math.abs(entry.value - match.values[symbol]) <= this.steps[symbol].band * scale;
    return near || this.fits(match, symbol, entry);
  }

  /** @param {Match} match @param {string} symbol @param {Entry} entry */
  odds(match, symbol, entry) {
    const value = match.values[symbol];
    const widths = match.rank === AUTHORED ? [entry.fine, entry.coarse] : [entry.fine];
    const offs = widths.map((width) => Math.max(Math.abs(entry.value - value) - width, 0));
    const [least, spreads] = [offs[offs.length - 1], this.spreads(match, symbol)];
    const weight = match.weight * rules.RANK_WEIGHTS[match.rank];
    if (!spreads[0]) return least ? 0 : weight * rules.LEAST_ODDS;
    const bells = widths.flatMap((width, i) =>
      spreads.map((s) => Math.exp(-((offs[i] / s) ** 2) / 2) / (2 * width + s * Math.sqrt(2 * Math.PI))),
    );
    const ratio = value / (this.right[symbol] || 1);
    const odds = (weight * Math.abs(value) * (total(bells) / bells.length)) / guesses(ratio);
    return odds >= rules.LEAST_ODDS || (match.rank === AUTHORED && least <= spreads[0]) ? odds : 0;
  }

  /** @param {Match} match @param {string} symbol @param {Entry} entry */
  shows(match, symbol, entry) {
    const [value, { band }] = [match.values[symbol], this.steps[symbol]];
    return (
      Math.abs(value - entry.value) <= Math.abs(value) / 2 + band &&
      Math.abs(value - this.right[symbol]) > rules.VISIBLE * band &&
      !match.halves.some((half) => isClose(value, this.all[half].values[symbol], rules.SAME_VALUE))
    );
  }

  /** @param {string} symbol @param {Entries} entries */
  matches(symbol, entries) {
    const [entry, earlier] = [entries[symbol], this.calculation.sources(symbol)];
    const found = this.all.flatMap((match) => {
      const odds = this.shows(match, symbol, entry) && this.odds(match, symbol, entry);
      if (!odds) return [];
      const against = Object.entries(entries).filter(
        ([s, other]) =>
          (other.right ? match.values[s] !== this.right[s] : earlier.includes(s)) &&
          !this.fits(match, s, other),
      );
      const contradicted = against.length > 0;
      if (contradicted && !(match.rank === AUTHORED && against.every(([, other]) => other.right))) return [];
      return [{ match, contradicted, odds: odds * (contradicted ? rules.CONTRADICTED : 1) }];
    });
    const [first, ...others] = sortedBy(found, (each) => [
      each.contradicted ? GENERATED : each.match.rank,
      -each.odds.toPrecision(6),
    ]);
    const told = first ? [first.match] : [];
    for (const { match, contradicted, odds } of others) {
      if (!contradicted && addsTo(match, told, symbol, odds / first.odds)) told.push(match);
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
  const same = isClose(match.values[symbol], told[0].values[symbol], rules.SAME_VALUE);
  const [these, those] = [match, told[0]].map(({ formulas }) => Object.keys(formulas).sort().join());
  const isNew = !same || (these !== those && match.rank === told[0].rank);
  return isNew && odds > rules.RIVAL_ODDS && told.length < rules.MOST_GUESSES;
}
