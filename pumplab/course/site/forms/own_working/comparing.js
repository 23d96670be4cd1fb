// Whether a value, or a name, is one of the exercise's symbols.

import { rewriter } from "../../quantities/index.js";
import { sortedBy } from "../calculation.js";
import { roundedBy } from "../judging.js";
import { isOpen, same } from "./measures.js";
import { PATTERNS, rules, TABLE } from "./patterns.js";
import { key } from "./sheet.js";

/** @import { Reading } from "./reckoning.js" */
/** @import { Symbol } from "./sheet.js" */

export const ALIKE = TABLE.ALIKE;
const OTHER_LETTERS = TABLE.OTHER_LETTERS.map((each) => rewriter([each]));

/** @type {(readings: Reading[], symbol: Symbol, home?: boolean) => Reading[]} */
export const asSymbol = (readings, symbol, home = false) =>
  readings.flatMap((reading) => {
    const fits = reading.measure ? same(reading.measure.dims, symbol.measure.dims) : !reading.dims;
    if (reading.measure && !isOpen(reading.measure)) return fits ? reading : [];
    const units = fits || symbol.is_empirical ? symbol.usual.slice(0, home ? symbol.home : undefined) : [];
    return units.map((measure) => ({ ...reading, measure }));
  });

/** @param {Reading} reading */
export const inSi = ({ figure, measure }) => figure * (measure?.factor ?? 1);
/** @type {(value: number, symbol: Symbol) => boolean} */
export const isWithin = (value, { low, high }) => low <= value && value <= high;
/** @type {(reading: Reading, symbol: Symbol) => boolean} */
export const isNear = (reading, symbol) => Math.abs(inSi(reading) - symbol.right) <= symbol.near;

/** @param {Reading} reading @param {Symbol} symbol */
export function passes(reading, symbol) {
  const value = inSi(reading);
  const slack = symbol.is_part ? 0 : Math.abs(value) * roundedBy(reading.figure, rules.COARSE_FIGURES);
  return isWithin(value, symbol) || Math.abs(value - symbol.right) <= slack;
}

/** @type {(readings: Reading[], symbol: Symbol) => Reading | undefined} */
export function closest(readings, symbol) {
  const first = readings.filter((each) => each.way === readings[0].way);
  return sortedBy(asSymbol(first, symbol, true), (reading) => [
    +Math.abs(Math.log(Math.abs(inSi(reading) / (symbol.right || 1)) || 1e-30)).toFixed(6),
  ])[0];
}

/** @param {string} name @param {Symbol} symbol */
export function likeness(name, symbol) {
  const [own, mine, step] = [symbol.name, name, symbol.step].map((each) => key(each).toLowerCase());
  if (!mine || !symbol.step) return own === mine ? ALIKE : 0;
  const spellings = [mine, ...OTHER_LETTERS.map((other) => other(mine))];
  if (spellings.some((each) => own.startsWith(each)) || mine === step) return ALIKE;
  const words = (name.match(PATTERNS.WORD.all) ?? []).map((word) => word.toLowerCase());
  const about = `${symbol.what} ${symbol.step}`.toLowerCase().split(/[^a-z]/);
  const named = words.map((word) => about.some((each) => each.startsWith(word)));
  if (named.every(Boolean) && words.join("") === mine) return ALIKE;
  const marks = spellings.filter((each) => each[0] === own[0]).map((each) => each.slice(1));
  const what = symbol.is_part ? symbol.what.replace(PATTERNS.COMMON.all, " ") : "";
  if (marks.some((mark) => /^\p{L}+$/u.test(mark) && what.includes(` ${mark}`))) return ALIKE;
  return +(named.some(Boolean) || marks.length > 0);
}
