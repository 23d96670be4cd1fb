// Finding the line where a calculation went wrong, as locating.py does.

import { figures } from "../quantities/index.js";
import { compare, isClose, sortedBy, total } from "./calculation.js";
import { TABLES } from "./tables.js";

/** @import { Calculation, Values } from "./calculation.js" */
/** @import { Entries, Match } from "./causes.js" */

const { rules } = TABLES;

/** @type {(calculation: Calculation, symbol: string, entries: Entries) => string | undefined} */
export function carriedFrom(calculation, symbol, entries) {
  const { order, steps } = calculation;
  const earlier = order.slice(0, order.indexOf(symbol)).filter((s) => s in entries);
  const own = Object.fromEntries(earlier.map((s) => [s, entries[s].value]));
  const [right, { band }, { value: typed, coarse }] = [
    calculation.values[symbol],
    steps[symbol],
    entries[symbol],
  ];
  const routes = order.flatMap((s) => steps[s].routes.map((route) => ({ [s]: route })));
  for (const route of earlier.length ? [{}, ...routes] : []) {
    /** @param {Values} values */
    const run = (values) => calculation.run(route, values)[symbol];
    const value = run(own);
    const slack = total(earlier.map((s) => Math.abs(run({ ...own, [s]: own[s] + entries[s].fine }) - value)));
    const scaled = Math.abs(right) > rules.SMALL_VALUE * band;
    const near = scaled ? band * Math.min(Math.abs(value / right), rules.MOST_SCALED) : band;
    const close = Math.abs(typed - value) <= near + coarse + Math.min(slack, rules.HIDDEN_FIGURES * near);
    if (close && Math.abs(value - right) > Math.abs(typed - value)) {
      const pull = earlier.map((s) => Math.abs(run({ [s]: own[s] }) - right));
      const most = Math.max(0, ...pull.filter(Number.isFinite));
      return earlier.findLast((_, i) => !(pull[i] < rules.CHIEF_SOURCE * most));
    }
  }
}

export class Search {
  /** @param {Calculation} calculation @param {string} symbol @param {Entries} entries */
  constructor(calculation, symbol, entries) {
    /** @param {string} s */
    const off = (s) => Math.abs(entries[s].value - calculation.values[s]);
    this.calculation = calculation;
    this.symbol = symbol;
    this.given = Object.keys(entries);
    this.gap = off(symbol);
    const checks = this.given.filter((s) => entries[s].right);
    const unseen = calculation.sources(symbol, this.given);
    this.suspects = [symbol, ...unseen.filter((a) => !checks.some((s) => this.shows(a, s, off(s))))];
  }

  /** @param {string} slip @param {string} step @returns {boolean} */
  shows(slip, step, off = 0) {
    const { steps, values } = this.calculation;
    const [{ effect }, { reading, rounding }] = [steps[slip], steps[step]];
    const share = effect[this.symbol]
      ? Math.min(this.gap / effect[this.symbol], rules.LARGEST_SLIP)
      : rules.USUAL_SLIP;
    const unnoticed = rules.UNNOTICED * Math.abs(values[step]) + reading;
    return effect[step] * share > unnoticed + rules.CLEARLY * (off + rounding);
  }

  /** @param {Match[]} matches @param {number} asked @param {string[]} skipped @returns {string | undefined} */
  question(matches, asked, skipped) {
    const { calculation, symbol } = this;
    const others = calculation.order.filter((step) => step !== symbol && this.suspects.includes(step));
    const open = others.filter((step) => !skipped.includes(calculation.steps[step].name));
    const spoiledBy = open.map((step) => {
      const [behind, besides] = [
        calculation.sources(step),
        calculation.sources(symbol, [...this.given, step]),
      ];
      const spoiled = others.filter(
        (a) => (behind.includes(a) && this.shows(a, step)) || !besides.includes(a),
      );
      return { step, spoiled };
    });
    /**
     * Each question, with how many are needed at worst, and in all for every suspect.
     * @type {(suspects: string[]) => {step: string, cost: number[]}[]}
     */
    const splits = (suspects) =>
      spoiledBy.flatMap(({ step, spoiled }) => {
        const [inside, outside] = [true, false].map((side) =>
          suspects.filter((a) => spoiled.includes(a) === side),
        );
        if (!suspects.includes(step) || !outside.length) return [];
        const [[a, m], [b, n]] = [needed(inside), needed(outside)];
        return [{ step, cost: [1 + Math.max(a, b), suspects.length + m + n] }];
      });
    /** @type {Record<string, number[]>} */
    const known = {};
    /** @param {string[]} suspects */
    const needed = (suspects) => {
      const key = suspects.join(" ");
      known[key] ??= splits(suspects)
        .map(({ cost }) => cost)
        .sort(compare)[0] ?? [0, 0];
      return known[key];
    };
    const allowed = Math.max(rules.MOST_QUESTIONS - asked, needed(this.suspects)[0]);
    return sortedBy(splits(this.suspects), ({ step, cost }) => [
      cost[0] > allowed,
      -new Set(matches.map((match) => figures(match.values[step] || 0, 3))).size,
      !matches.some((match) => step in match.formulas),
      matches.every((match) => isClose(match.values[step], calculation.values[step])),
      ...cost,
    ])[0]?.step;
  }
}
