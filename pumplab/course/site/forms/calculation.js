// A worked exercise with one set of numbers. Its formulas are trees, as formulas.py makes them.

const ARITHMETIC = {
  "+": (a, b) => a + b, "-": (a, b) => a - b, "*": (a, b) => a * b, "/": (a, b) => a / b, "^": Math.pow,
  neg: (a) => -a, number: (a, b) => a / b, sqrt: Math.sqrt, ln: Math.log, log10: Math.log10, exp: Math.exp,
  sin: Math.sin, cos: Math.cos, tan: Math.tan, cot: (a) => 1 / Math.tan(a),
  asin: Math.asin, acos: Math.acos, atan: Math.atan, abs: Math.abs,
  min: (...all) => all.reduce((a, b) => (b < a ? b : a)), max: (...all) => all.reduce((a, b) => (b > a ? b : a)),
  "<": (a, b) => +(a < b), "<=": (a, b) => +(a <= b), "==": (a, b) => +(a === b), and: (...all) => +all.every((a) => a === 1),
};

export const isClose = (a, b, share = 1e-9) => Math.abs(a - b) <= share * Math.max(Math.abs(a), Math.abs(b));
export const total = (numbers) => numbers.reduce((a, b) => a + b, 0);

// Between the knots of a table from by_hand.py. Outside them there is no value.
export function interpolate(axes, values, numbers) {
  if (!axes.length) return values ?? NaN;
  const [knots, x] = [axes[0], numbers[0]];
  const at = (i) => interpolate(axes.slice(1), values[i], numbers.slice(1));
  const i = knots.findIndex((knot) => knot > x || isClose(knot, x, 1e-12));
  if (i >= 0 && isClose(knots[i], x, 1e-12)) return at(i);
  if (i < 1) return NaN;
  const [low, high, a, b] = [knots[i - 1], knots[i], at(i - 1), at(i)];
  if (low > 0 && a > 0 && b > 0) return a * (b / a) ** (Math.log(x / low) / Math.log(high / low));
  return a + ((b - a) * (x - low)) / (high - low);
}

export class Calculation {
  // `steps` is a Map by symbol, in order. Each has its `effect`, `rounding` and `reading` from Python.
  constructor({ data, steps, calls }, tables) {
    this.steps = new Map(steps.map((step) => [step.symbol, step]));
    [this.calls, this.tables, this.values] = [calls, tables, { ...data }];
    for (const { symbol, formula } of steps) this.values[symbol] = this.evaluate(formula, this.values);
  }

  // A function that no calculator has: as Python gave it, or else from a table.
  byHand(name, numbers) {
    const distance = ([given]) => total(given.map((x, i) => Math.abs(x - numbers[i])));
    const same = (this.calls[name] ?? []).filter(([given]) => given.length === numbers.length && given.every((x, i) => isClose(x, numbers[i])));
    if (same.length) return same.sort((a, b) => distance(a) - distance(b))[0][1] ?? NaN;
    const tables = this.tables.filter((table) => table.name === name && table.axes.length === numbers.length);
    return tables.map(({ axes, values }) => interpolate(axes, values, numbers)).find(Number.isFinite) ?? NaN;
  }

  evaluate(tree, values) {
    let failed = false; // where Python would raise an error, as in a division by zero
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

  run(formulas = {}, own = {}) {
    const [values, changed] = [{ ...this.values }, new Set()];
    for (const [symbol, step] of this.steps) {
      if (symbol in own) values[symbol] = own[symbol];
      else if (symbol in formulas || step.uses.some((used) => changed.has(used))) values[symbol] = this.evaluate(formulas[symbol] ?? step.formula, values);
      else continue;
      changed.add(symbol);
    }
    return values;
  }

  // The steps on which a step rests, without those in `stop` or only behind them.
  sources(symbol, stop = []) {
    const direct = this.steps.get(symbol).uses.filter((used) => !stop.includes(used));
    return [...new Set([...direct, ...direct.flatMap((each) => this.sources(each, stop))])];
  }
}
