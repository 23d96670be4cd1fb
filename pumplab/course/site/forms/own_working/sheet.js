// An exercise's symbols as a student's lines meet them.

import { rewriter } from "../../quantities/index.js";
import { baseFactor } from "./measures.js";
import { leafOf } from "./parsing.js";
import { PATTERNS, remembered, TABLE } from "./patterns.js";

/** @import { Measure } from "./measures.js" */
/**
 * @typedef {object} Described A symbol without its numbers.
 * @property {string} name
 * @property {string} shown
 * @property {string} what
 * @property {Measure[]} usual
 * @property {number} home
 * @property {number} to_si
 * @property {string} step
 * @property {boolean} is_part
 * @property {boolean} is_tried
 * @property {boolean} is_empirical
 * @property {string} sign
 * @property {string} advice
 * @property {string[]} givens The data on which a step rests.
 */
/** @typedef {Described & {measure: Measure} & Record<"right" | "low" | "high" | "near", number>} Symbol */
/** @typedef {{system: string, symbols: Described[], kinds: [Measure, string][], formerly: Record<string, string>}} SheetData */

const spelled = rewriter(TABLE.SPELLINGS);

export const key = remembered((name) => {
  const plain = spelled(name);
  return PATTERNS.ANY_CASE.start.test(plain) ? plain.toLowerCase() : plain;
});

/** @param {Symbol} symbol */
export const leafFor = ({ right, measure, name }) => leafOf(right / measure.factor, measure, name);

export class Sheet {
  /** @param {SheetData} data @param {number[][]} numbers */
  constructor({ system, symbols, kinds, formerly }, numbers) {
    this.system = system;
    this.kinds = kinds;
    /** @type {Symbol[]} */
    this.symbols = numbers.map(([right, low, high, near], i) => ({
      ...symbols[i],
      measure: symbols[i].usual[0],
      right,
      low,
      high,
      near,
    }));
    /** @type {Map<string, Symbol>} */
    this.keys = new Map();
    for (const [old, name] of [...Object.entries(formerly), ...this.symbols.map((s) => [s.name, s.name])])
      for (const symbol of this.symbols) if (symbol.name === name) this.keys.set(key(old), symbol);
  }

  /** @param {string} name */
  named(name) {
    return this.keys.get(key(name));
  }
}

/** @type {(value: {figure: number, measure: Measure | null}, system: string) => number} */
export const inFormula = ({ figure, measure }, system) =>
  measure ? (figure * measure.factor) / baseFactor(measure.dims, system) / measure.turn : figure;
