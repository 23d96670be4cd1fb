// What units are made of, and how they are printed.

import { TABLES } from "./tables.js";

/** @import { Definition, Pattern } from "./tables.js" */
/** @typedef {Record<string, number>} Unit Pint's names and their powers, such as {meter: 3, hour: -1}. */
/** @typedef {{m: number, unit: Unit}} Quantity */

/**
 * A lookup that typed words such as "constructor" cannot lead astray.
 * @type {<Value>(table: Record<string, Value>, key: string) => Value | undefined}
 */
export const own = (table, key) => (Object.hasOwn(table, key) ? table[key] : undefined);

export class Refusal extends Error {}

/** @param {string} why @param {string} text */
export function refusal(why, text) {
  const cut = JSON.stringify(text.slice(0, 60)).slice(1, -1).replaceAll('\\"', '"');
  const whole = cut.includes("'") && !cut.includes('"') ? `"${cut}"` : `'${cut.replaceAll("'", "\\'")}'`;
  return new Refusal(
    TABLES.refusals[why].replace("{text}", () => (whole.length > 60 ? `${whole.slice(0, 57)}...` : whole)),
  );
}

/**
 * Refuses the text for the first of these reasons whose pattern is found in its plain form.
 * @param {Record<string, Pattern>} doubts @param {string} plain @param {string} text
 */
export function refuseAny(doubts, plain, text) {
  for (const [why, pattern] of Object.entries(doubts))
    if (new RegExp(...pattern).test(plain)) throw refusal(why, text);
}

/**
 * Pint's name for a word, which may have a prefix and a plural s; undefined if it has none.
 * In a typed word, the prefix must be written out.
 * @type {(word: string, typed?: boolean) => string | undefined}
 */
export function getName(word, typed = false) {
  /** @param {string} text */
  const listed = (text) =>
    own(TABLES.aliases, text) ?? (Object.hasOwn(TABLES.units, text) ? text : undefined);
  for (const stem of word.endsWith("s") ? [word, word.slice(0, -1)] : [word]) {
    for (const [text, prefix, prefixSymbol, size] of TABLES.prefixes) {
      const rest = stem.slice(text.length);
      const name = stem.startsWith(text) && (stem === word || rest.length > 1) && listed(rest);
      if (!name || (typed && text !== prefix && text !== "deka")) continue;
      if (!prefix) return name;
      const about = definition(name);
      if (about?.[2] !== 0) return undefined;
      const [symbol, factor, ...others] = about;
      TABLES.units[prefix + name] ??= [prefixSymbol + symbol, size * factor, ...others];
      return prefix + name;
    }
  }
}

/** Null for a unit that cannot be multiplied. @param {string} name */
export function definition(name) {
  if (!Object.hasOwn(TABLES.units, name)) getName(name);
  return TABLES.units[name];
}

/** For a name in a unit that has been read. @param {string} name */
export const defined = (name) => /** @type {Definition} */ (definition(name));

/** The unit of a word that Pint knows, such as "mm". @type {(word: string) => Unit} */
export const unitOf = (word) => ({ [getName(word) ?? word]: 1 });

/**
 * The first, times the second to a power. It serves for dimensions too.
 * @param {Unit} first @param {Unit} second
 */
export function times(first, second, power = 1) {
  const result = { ...first };
  for (const [name, n] of Object.entries(second)) {
    result[name] = (result[name] ?? 0) + n * power;
    if (!result[name]) delete result[name];
  }
  return result;
}

/** @type {<Sum>(unit: Unit, start: Sum, next: (all: Sum, about: Definition, n: number) => Sum) => Sum} */
export const fold = (unit, start, next) =>
  Object.entries(unit).reduce((all, [name, n]) => next(all, defined(name), n), start);
/** @param {Unit} unit */
export const factor = (unit) => fold(unit, 1, (all, about, n) => all * about[1] ** n);
/** @param {Unit} unit */
export const offset = (unit) => fold(unit, 0, (all, about) => all + about[2]);
/** @type {(unit: Unit) => Unit} */
export const dimensions = (unit) => fold(unit, {}, (all, about, n) => times(all, about[3], n));
/** @param {Unit} unit */
export const angles = (unit) => fold(unit, 0, (all, about, n) => all + about[4] * n);
/** @param {Unit} unit */
export const isBare = (unit) => !Object.keys(unit).length;
/** @param {Unit} unit @param {Unit} other */
export const isSame = (unit, other) => isBare(times(unit, other, -1));
/** @param {Unit} unit @param {Unit} other */
export const isLike = (unit, other) => isSame(dimensions(unit), dimensions(other));
/** @type {(unit: Unit) => Unit} */
export const turning = (unit) =>
  isLike(unit, { second: -1 }) && !angles(unit) ? times({ turn: 1 }, unit) : unit;
/** @param {Unit} unit */
export const onlyName = (unit) => (Object.keys(unit).length === 1 ? Object.keys(unit)[0] : "");
/** @param {Unit} unit */
export const datum = (unit) => /^(gauge|absolute)_/.exec(onlyName(unit))?.[1];
/** @type {(unit: Unit) => Unit} */
export const unmarked = (unit) => (datum(unit) ? unitOf(onlyName(unit).split("_")[1]) : unit);

/** @param {number} value */
export function figures(value, digits = 4) {
  // An exact tie goes to the even figure, as in Python.
  const tie = new RegExp(`^-?\\d\\.\\d{${digits - 2}}[02468]50+e`).test(value.toExponential(70));
  const rounded = Number((tie ? value * (1 - 1e-15) : value).toPrecision(digits));
  const size = Math.abs(rounded);
  if (size && (size < 1e-3 || size >= 1e7)) return rounded.toExponential().replace("+", "");
  return size >= 1e4 ? rounded.toLocaleString("en-US") : String(rounded);
}

/** @param {Unit} unit */
export function symbol(unit) {
  /** @type {string[][]} */
  const [above, below] = [[], []];
  for (const [name, power] of Object.entries(unit)) {
    const short = defined(name)[0].replace(onlyName(unit) ? "" : /^Δ/, "");
    const size = Number(Math.abs(power).toPrecision(6));
    const raised = Number.isInteger(size) ? String(size).replace(/\d/g, (d) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[+d]) : `^${size}`;
    (power > 0 ? above : below).push((own(TABLES.symbols, short) ?? short) + (size === 1 ? "" : raised));
  }
  if (!below.length) return above.join("·");
  return `${above.join("·") || 1}/${below.length === 1 ? below[0] : `(${below.join("·")})`}`;
}

/** @param {string} number @param {string} unit */
export const withUnit = (number, unit) => (["", "°"].includes(unit) ? number + unit : `${number} ${unit}`);
/** @param {Quantity} value */
export const printed = ({ m, unit }) => withUnit(figures(m), symbol(unit));
