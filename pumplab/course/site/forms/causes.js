// Which slip, or pair of slips, would give a wrong value. causes.py gives the reasons.
// A match is a candidate with the `values` to which it leads. `entries` is a Map by symbol.

import { isClose } from "./calculation.js";
import { isNearer } from "./judging.js";
import { TABLES } from "./tables.js";

const [AUTHORED, , PAIR] = [0, 1, 2];
export { AUTHORED, PAIR };

// Python's order of tuples.
export function compare(a, b) {
  const i = a.findIndex((x, place) => x !== b[place]);
  return i < 0 ? 0 : a[i] - b[i];
}
export const sortedBy = (items, key) => items.map((item) => [key(item), item]).sort(([a], [b]) => compare(a, b)).map(([, item]) => item);

export class Matcher {
  constructor(calculation, candidates) {
    [this.calculation, this.steps, this.right] = [calculation, calculation.steps, calculation.values];
    this.all = candidates.map((candidate) => ({ ...candidate, values: calculation.run(candidate.formulas) }));
  }

  width(match, symbol) {
    const [step, right, size] = [this.steps.get(symbol), this.right[symbol] || 1, Math.abs(match.values[symbol])];
    const ratio = match.values[symbol] / right;
    let [share, rounding, reading] = TABLES.closeness[match.rank];
    if (!(ratio > 0.3 && ratio < 3.1)) [share, rounding, reading] = [2 * share, 1, 2 * reading];
    const doubt = rounding * step.rounding + reading * step.reading;
    const scale = match.term ? 1 : size / Math.abs(right);
    return share * size + Math.min(doubt * scale, Math.max(doubt, 0.03 * size));
  }

  fits(match, symbol, entry) {
    const typed = match.rank === AUTHORED ? entry.coarse : entry.fine;
    return Math.abs(entry.value - match.values[symbol]) <= typed + this.width(match, symbol);
  }

  possible(symbol, entries) {
    const earlier = this.calculation.sources(symbol);
    const others = [...entries].filter(([s, entry]) => s !== symbol && (entry.right || earlier.includes(s)));
    return this.all.filter((match) => {
      const value = match.values[symbol];
      return (
        Math.abs(value - this.right[symbol]) > 0.7 * this.steps.get(symbol).band &&
        !match.halves.some((half) => isClose(value, this.all[half].values[symbol], 1e-3)) &&
        others.every(([s, entry]) => (entry.right && match.values[s] === this.right[s]) || this.fits(match, s, entry))
      );
    });
  }

  admit(symbol, entries) {
    const right = this.right[symbol] || 1;
    const priced = this.possible(symbol, entries).map((match) => {
      const ratio = match.values[symbol] / right;
      const size = Math.abs(ratio) || 1;
      const span = 2 * (this.width(match, symbol) / Math.abs(size * right) + 0.002);
      return [match, span * (0.5 / Math.LN10 + (0.5 * Math.min(size, 3)) / 2.7), ratio > 0, Math.log10(size)];
    });
    const [spent, covered, admitted] = [{}, new Set(), []];
    for (const [match, chance, positive, tens] of sortedBy(priced, ([m, chance]) => [m.rank !== AUTHORED, chance / m.weight])) {
      const [decade, place] = [`${positive} ${Math.round(tens)}`, `${positive} ${Math.round(4000 * tens)}`];
      const cost = covered.has(place) ? 0 : chance;
      const limit = decade === "true 0" ? TABLES.chance : TABLES.chance_far_off;
      spent[decade] ??= 0;
      if (match.rank === AUTHORED || !cost || spent[decade] + cost <= limit) {
        spent[decade] += cost;
        covered.add(place);
        admitted.push(match);
      }
    }
    return admitted;
  }

  matches(symbol, entries) {
    const entry = entries.get(symbol);
    const strength = (match) => {
      const off = Math.max(Math.abs(entry.value - match.values[symbol]) - entry.fine, 0);
      return match.weight / (1 + ((2 * off) / (this.width(match, symbol) + entry.fine || 1)) ** 2);
    };
    const found = this.admit(symbol, entries).filter((match) => this.fits(match, symbol, entry));
    const told = [];
    for (const match of sortedBy(found, (each) => [each.rank, -strength(each)])) {
      if (!told.length || addsTo(match, told, symbol, strength(match) / strength(told[0]))) told.push(match);
    }
    return told.slice(0, 3);
  }

  nearer(symbol, entries) {
    const entry = entries.get(symbol);
    const ruledOut = (match) =>
      [...entries].some(([s, { right, value, fine }]) => right && Math.abs(value - match.values[s]) > Math.abs(value - this.right[s]) + fine);
    const found = this.all.filter((m) => m.rank === AUTHORED && isNearer(entry.value, entry.fine, m.values[symbol], this.right[symbol]) && !ruledOut(m));
    return sortedBy(found, (match) => [Math.abs(match.values[symbol] - entry.value)])[0];
  }
}

function addsTo(match, told, symbol, odds) {
  if (told.some((other) => other.name === match.name)) return false;
  if (match.rank === AUTHORED) return true;
  const same = isClose(match.values[symbol], told[0].values[symbol], 2.5e-3);
  if (match.rank !== told[0].rank) return !same && odds > 1 && told.length < 2;
  const lines = ({ formulas }) => Object.keys(formulas).sort().join();
  return (lines(match) !== lines(told[0]) || !same) && odds > 0.7 && told.length < 2;
}
