// Finding the line where a calculation went wrong, as locating.py does.

import { figures } from "../quantities/index.js";
import { isClose, total } from "./calculation.js";
import { compare, sortedBy } from "./causes.js";
import { TABLES } from "./tables.js";

export function carriedFrom(calculation, symbol, entries) {
  const order = [...calculation.steps.keys()];
  const earlier = order.slice(0, order.indexOf(symbol)).filter((s) => entries.has(s));
  if (!earlier.length) return null;
  const own = Object.fromEntries(earlier.map((s) => [s, entries.get(s).value]));
  const [right, { band }, { value: typed, coarse }] = [calculation.values[symbol], calculation.steps.get(symbol), entries.get(symbol)];
  const routes = [...calculation.steps].flatMap(([s, step]) => step.routes.map((route) => ({ [s]: route })));
  for (const route of [{}, ...routes]) {
    const run = (values) => calculation.run(route, values)[symbol];
    const value = run(own);
    const slack = total(earlier.map((s) => Math.abs(run({ ...own, [s]: own[s] + entries.get(s).fine }) - value)));
    const near = Math.abs(right) > 10 * band ? band * Math.min(Math.abs(value / right), 1e3) : band;
    const close = Math.abs(typed - value) <= near + coarse + Math.min(slack, 2 * near);
    if (close && Math.abs(value - right) > Math.abs(typed - value)) {
      const pull = earlier.map((s) => Math.abs(run({ [s]: own[s] }) - right));
      const most = Math.max(0, ...pull.filter(Number.isFinite));
      return earlier.findLast((_, i) => !(pull[i] < 0.9 * most));
    }
  }
  return null;
}

export class Search {
  constructor(calculation, symbol, entries) {
    const off = (s) => Math.abs(entries.get(s).value - calculation.values[s]);
    [this.calculation, this.symbol, this.given, this.gap] = [calculation, symbol, [...entries.keys()], off(symbol)];
    const checks = this.given.filter((s) => entries.get(s).right);
    const unseen = calculation.sources(symbol, this.given);
    this.suspects = [symbol, ...unseen.filter((a) => !checks.some((s) => this.shows(a, s, off(s))))];
  }

  shows(slip, step, off = 0) {
    const { steps, values } = this.calculation;
    const [{ effect }, { reading, rounding }] = [steps.get(slip), steps.get(step)];
    const share = effect[this.symbol] ? Math.min(this.gap / effect[this.symbol], 0.5) : 0.25;
    return effect[step] * share > 2 * off + (0.005 * Math.abs(values[step]) + reading) + 2 * rounding;
  }

  question(matches, asked) {
    const { calculation, symbol } = this;
    const others = [...calculation.steps.keys()].filter((step) => step !== symbol && this.suspects.includes(step));
    const spoiledBy = others.map((step) => {
      const [behind, besides] = [calculation.sources(step), calculation.sources(symbol, [...this.given, step])];
      return [step, others.filter((a) => (behind.includes(a) && this.shows(a, step)) || !besides.includes(a))];
    });
    // Each question, with how many are needed at worst, and in all for every suspect.
    const splits = (suspects) =>
      spoiledBy.flatMap(([step, spoiled]) => {
        const [inside, outside] = [true, false].map((side) => suspects.filter((a) => spoiled.includes(a) === side));
        if (!suspects.includes(step) || !outside.length) return [];
        const [[a, m], [b, n]] = [needed(inside), needed(outside)];
        return [{ step, cost: [1 + Math.max(a, b), suspects.length + m + n] }];
      });
    const known = {};
    const needed = (suspects) => (known[suspects.join(" ")] ??= splits(suspects).map(({ cost }) => cost).sort(compare)[0] ?? [0, 0]);
    const allowed = Math.max(TABLES.most_questions - asked, needed(this.suspects)[0]);
    const merit = ({ step, cost }) => [
      cost[0] > allowed,
      -new Set(matches.map((match) => figures(match.values[step] || 0, 3))).size,
      !matches.some((match) => step in match.formulas),
      matches.every((match) => isClose(match.values[step], calculation.values[step])),
      ...cost,
    ];
    return sortedBy(splits(this.suspects), merit)[0].step;
  }
}
