// A worked exercise with one set of numbers. Its formulas are trees, as formulas.py makes them.

/** @import { Part } from "./judging.js" */
/** @typedef {number | string | [string, ...Tree[]]} Tree */
/** @typedef {Record<string, number>} Values By symbol, in a formula's units. */
/**
 * @typedef {object} Step One line, with what data.py has worked out about it.
 * @property {string} symbol
 * @property {string} name
 * @property {string} what
 * @property {Tree} formula
 * @property {Tree[]} routes
 * @property {string[]} uses The earlier steps in its formula.
 * @property {string} chart
 * @property {boolean} by_hand
 * @property {number} factor Of its unit.
 * @property {number} to_si
 * @property {boolean} is_part
 * @property {Part} part
 * @property {number} band
 * @property {Values} effect
 * @property {number} rounding
 * @property {number} steepness
 * @property {number} reading
 * @property {[text: string, size: number][]} usual_units
 * @property {[most: number, words: string][]} cares
 * @property {number[]} variants
 * @property {string[]} questions
 * @property {string} should_be
 * @property {string[]} places The words for a value that is close, and for one that is not.
 */
/** @typedef {number | null | Grid[]} Grid */
/** @typedef {{name: string, axes: number[][], values: Grid}} Table */
/** @typedef {Record<string, [given: number[], value: number | null][]>} Calls */
/** @typedef {{data: Values, steps: Step[], calls: Calls}} CalculationData */

/** @type {Record<string, (...numbers: number[]) => number>} */
export const ARITHMETIC = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "^": Math.pow,
  neg: (a) => -a,
  number: (a, b) => a / b,
  sqrt: Math.sqrt,
  ln: Math.log,
  log10: Math.log10,
  exp: Math.exp,
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  cot: (a) => 1 / Math.tan(a),
  asin: Math.asin,
  acos: Math.acos,
  atan: Math.atan,
  abs: Math.abs,
  min: Math.min,
  max: Math.max,
  "<": (a, b) => +(a < b),
  "<=": (a, b) => +(a <= b),
  "==": (a, b) => +(a === b),
  and: (...all) => +all.every((a) => a === 1),
};

/** As math.isclose. @type {(a: number, b: number, share?: number) => boolean} */
export const isClose = (a, b, share = 1e-9) =>
  a === b || (Number.isFinite(a - b) && Math.abs(a - b) <= share * Math.max(Math.abs(a), Math.abs(b)));
/** @param {number[]} numbers */
export const total = (numbers) => numbers.reduce((a, b) => a + b, 0);

/** Python's order of tuples. @type {(a: number[], b: number[]) => number} */
export function compare(a, b) {
  const i = a.findIndex((x, place) => x !== b[place]);
  return i < 0 ? 0 : a[i] - b[i];
}

/** @type {<T>(items: T[], key: (item: T) => (number | boolean)[]) => T[]} */
export const sortedBy = (items, key) =>
  items
    .map((item) => ({ item, key: key(item).map(Number) }))
    .sort((a, b) => compare(a.key, b.key))
    .map(({ item }) => item);

/**
 * Between the knots of a table from by_hand.py. Outside them there is no value.
 * @type {(axes: number[][], values: Grid, numbers: number[]) => number}
 */
export function interpolate(axes, values, numbers) {
  if (!Array.isArray(values)) return values ?? NaN;
  const [knots, x] = [axes[0], numbers[0]];
  /** @param {number} i */
  const at = (i) => interpolate(axes.slice(1), values[i], numbers.slice(1));
  const i = knots.findIndex((knot) => knot > x || isClose(knot, x, 1e-12));
  if (i >= 0 && isClose(knots[i], x, 1e-12)) return at(i);
  if (i < 1) return NaN;
  const [low, high, a, b] = [knots[i - 1], knots[i], at(i - 1), at(i)];
  if (low > 0 && a > 0 && b > 0) return a * (b / a) ** (Math.log(x / low) / Math.log(high / low));
  return a + ((b - a) * (x - low)) / (high - low);
}

export class Calculation {
  /** @param {CalculationData} calculation @param {Table[]} tables */
  constructor({ data, steps, calls }, tables) {
    this.order = steps.map((step) => step.symbol);
    this.steps = Object.fromEntries(steps.map((step) => [step.symbol, step]));
    this.calls = calls;
    this.tables = tables;
    this.values = { ...data };
    for (const { symbol, formula } of steps) this.values[symbol] = this.evaluate(formula, this.values);
  }

  /**
   * A function that no calculator has: as Python gave it, or else from a table.
   * @param {string} name @param {number[]} numbers
   */
  byHand(name, numbers) {
    const same = (this.calls[name] ?? []).filter(
      ([given]) => given.length === numbers.length && given.every((x, i) => isClose(x, numbers[i])),
    );
    const [nearest] = sortedBy(same, ([given]) => [total(given.map((x, i) => Math.abs(x - numbers[i])))]);
    if (nearest) return nearest[1] ?? NaN;
    const tables = this.tables.filter((table) => table.name === name && table.axes.length === numbers.length);
    return tables.map(({ axes, values }) => interpolate(axes, values, numbers)).find(Number.isFinite) ?? NaN;
  }

  /** @param {Tree} tree @param {Values} values */
  evaluate(tree, values) {
    let failed = false; // where Python would raise an error, as in a division by zero
    /** @type {(node: Tree) => number} */
    const value = (node) => {
      if (!Array.isArray(node)) return typeof node === "string" ? values[node] : node;
      const numbers = node.slice(1).map(value);
      if (!Object.hasOwn(ARITHMETIC, node[0])) return this.byHand(node[0], numbers);
      const result = ARITHMETIC[node[0]](...numbers);
      failed ||= !Number.isFinite(result) && numbers.every(Number.isFinite);
      return result;
    };
    const result = value(tree);
    return failed ? NaN : result;
  }

  /** @param {Record<string, Tree>} formulas @param {Values} own */
  run(formulas = {}, own = {}) {
    const [values, changed] = [{ ...this.values }, new Set()];
    for (const symbol of this.order) {
      const { uses, formula } = this.steps[symbol];
      if (symbol in own) values[symbol] = own[symbol];
      else if (symbol in formulas || uses.some((used) => changed.has(used)))
        values[symbol] = this.evaluate(formulas[symbol] ?? formula, values);
      else continue;
      changed.add(symbol);
    }
    return values;
  }

  /** @param {string} symbol @param {number} value */
  withGiven(symbol, value) {
    const values = { ...this.values, [symbol]: value };
    for (const step of Object.values(this.steps))
      if (!step.by_hand) values[step.symbol] = this.evaluate(step.formula, values);
    return values;
  }

  /**
   * The steps on which a step rests, without those in `stop` or only behind them.
   * @param {string} symbol @param {string[]} stop @returns {string[]}
   */
  sources(symbol, stop = []) {
    const direct = this.steps[symbol].uses.filter((used) => !stop.includes(used));
    return [...new Set([...direct, ...direct.flatMap((each) => this.sources(each, stop))])];
  }
}
