// From a unit as people spell it to its names and powers.

import {
  datum,
  defined,
  definition,
  factor,
  fold,
  getName,
  isLike,
  onlyName,
  own,
  refusal,
  refuseAny,
  symbol,
  times,
  turning,
} from "./definitions.js";
import { TABLES } from "./tables.js";

/** @import { Quantity, Unit } from "./definitions.js" */
/** @import { Rewrite } from "./tables.js" */

export const LONGEST = TABLES.longest;
export const PASCAL = { pascal: 1 };
export const PATTERNS = Object.fromEntries(
  Object.entries(TABLES.patterns).map(([name, each]) => [name, new RegExp(...each)]),
);

export class Unreadable extends Error {}

/**
 * A function that makes each of a table's replacements in turn.
 * @param {Rewrite[]} table @param {Record<string, (...groups: string[]) => string>} functions
 * @returns {(text: string) => string}
 */
export function rewriter(table, functions = {}) {
  const rules = table.map(([[source, flags], to]) => ({ pattern: new RegExp(source, `${flags}g`), to }));
  return (text) => {
    for (const { pattern, to } of rules) {
      text = typeof to === "string" ? text.replace(pattern, to) : text.replace(pattern, functions[to.call]);
    }
    return text;
  };
}

const plainPhrases = rewriter(TABLES.phrases, {
  without_dots: (found) => found.replaceAll(".", ""),
  water_column: (_, length) => `${length.toLowerCase()}_of_water`,
});

/** @param {string} text */
export function plainSigns(text) {
  /** @param {string} piece @param {Record<number, number>} table */
  const translate = (piece, table) =>
    piece.replace(/./gs, (c) => String.fromCharCode(table[c.charCodeAt(0)] ?? c.charCodeAt(0)));
  text = text.replace(/[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+/g, (raised) => `^${translate(raised, TABLES.lowered)}`);
  text = translate(text.replace(/(?<=\d)(?=[¼½¾⅛⅜⅝⅞⅓⅔])/g, " "), TABLES.plain);
  return translate(text.normalize("NFKC"), TABLES.plain).replaceAll("**", "^").replace(/\s+/g, " ").trim();
}

/** @type {(word: string) => Unit} */
function named(word) {
  const known = own(TABLES.case_matters, word) ?? own(TABLES.names, word.toLowerCase());
  if (known) return known;
  const name = getName(word, true) ?? getName(word.toLowerCase(), true);
  if (!name || !definition(name)) throw new Unreadable();
  return { [name]: 1 };
}

/** @param {Unit} unit @param {string} text */
export function bounded(unit, text) {
  const digits = fold(
    unit,
    0,
    (all, about, n) => all + Math.abs(n) * (1 + Math.abs(Math.log10(Math.abs(about[1])))),
  );
  if (!(digits < 100)) throw refusal("powers", text);
  return unit;
}

/** @type {(text: string) => Unit} */
function product(text) {
  text = text.replace(/^1\s*(?=\/)/, "");
  if (own(TABLES.names, text.toLowerCase())) return named(text);
  const group = /^(.*)\/\s*\(([^()]+)\)\s*(?:\^?(\d))?$/.exec(text);
  if (group && (group[3] || group[2].includes("/")))
    return times(product(group[1].trim()), product(group[2]), -(group[3] ?? 1));
  let [unit, sign, rest] = [{}, 1, text];
  while (rest) {
    const found = /^[ *.\-()/]/.exec(rest) ?? PATTERNS.factor.exec(rest);
    if (!found || /^\/[ *.\-()/]*$/.test(rest)) throw new Unreadable();
    if (found[0] === "/") sign = -1;
    const power = +(found[2] ?? found[3] ?? 1);
    if (Number.isNaN(power)) throw new Unreadable(); // a digit of another script
    if (found[1]) unit = times(unit, named(found[1]), sign * power);
    rest = rest.slice(found[0].length);
  }
  /** The °C in kJ/(kg °C) is a difference. @type {(factor: [string, number]) => [string, number]} */
  const difference = ([name, n]) => [
    defined(name)[2] && !(onlyName(unit) && n === 1) ? `delta_${name}` : name,
    n,
  ];
  return Object.fromEntries(Object.entries(bounded(unit, text)).map(difference));
}

/**
 * One of the unit that a text spells, as a quantity. Its number is 1 but for odd gauge units.
 * @type {(text: string) => Quantity}
 */
export function readUnit(text) {
  const spelt = plainPhrases(plainSigns(text).replace(/[·×]/g, "*"));
  refuseAny(TABLES.doubtful, spelt, text);
  try {
    const marked = PATTERNS.joined_mark.exec(spelt) ?? PATTERNS.mark.exec(spelt);
    if (marked) {
      const unit = product(marked[1]);
      if (isLike(unit, { meter: 1 }) && /^abs/i.test(marked[2])) return { m: 1, unit };
      if (isLike(unit, PASCAL) && !datum(unit)) {
        const mark = /^g/i.test(marked[2]) ? "gauge" : "absolute";
        if (TABLES.marked.includes(symbol(unit))) return { m: 1, unit: { [`${mark}_${symbol(unit)}`]: 1 } };
        return { m: factor(unit) / 1000, unit: { [`${mark}_kPa`]: 1 } };
      }
    }
    return { m: 1, unit: turning(product(spelt)) };
  } catch (error) {
    throw error instanceof Unreadable ? refusal("unit", text) : error;
  }
}
