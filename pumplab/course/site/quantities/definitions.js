// A unit is an object of Pint's names and their powers, such as {meter: 3, hour: -1}.

import { TABLES } from "./tables.js";

// A lookup that typed words such as "constructor" cannot lead astray.
export const own = (table, key) => (Object.hasOwn(table, key) ? table[key] : undefined);

export class Refusal extends Error {}

export function refusal(why, text) {
  const cut = JSON.stringify(text.slice(0, 60)).slice(1, -1).replaceAll('\\"', '"');
  const whole = cut.includes("'") && !cut.includes('"') ? `"${cut}"` : `'${cut.replaceAll("'", "\\'")}'`;
  return new Refusal(TABLES.refusals[why].replace("{text}", () => (whole.length > 60 ? `${whole.slice(0, 57)}...` : whole)));
}

// Refuses the text for the first of these reasons whose pattern is found in its plain form.
export function refuseAny(doubts, plain, text) {
  for (const [why, pattern] of Object.entries(doubts)) if (new RegExp(...pattern).test(plain)) throw refusal(why, text);
}

// Pint's name for a word, which may have a prefix and a plural s; undefined if it has none.
// In a typed word, the prefix must be written out.
export function getName(word, typed = false) {
  const listed = (text) => own(TABLES.aliases, text) ?? (Object.hasOwn(TABLES.units, text) ? text : undefined);
  for (const stem of word.endsWith("s") ? [word, word.slice(0, -1)] : [word]) {
    for (const [text, prefix, prefixSymbol, size] of TABLES.prefixes) {
      const rest = stem.slice(text.length);
      const name = stem.startsWith(text) && (stem === word || rest.length > 1) && listed(rest);
      if (!name || (typed && text !== prefix && text !== "deka")) continue;
      if (!prefix) return name;
      const [symbol, factor, offset, ...others] = definition(name) ?? [];
      if (offset !== 0) return undefined;
      TABLES.units[prefix + name] ??= [prefixSymbol + symbol, size * factor, 0, ...others];
      return prefix + name;
    }
  }
}

// [symbol, factor, offset, dimensions, angles]; null for a unit that cannot be multiplied.
export function definition(name) {
  if (!Object.hasOwn(TABLES.units, name)) getName(name);
  return TABLES.units[name];
}

// The first, times the second to a power. It serves for dimensions too.
export function times(first, second, power = 1) {
  const result = { ...first };
  for (const [name, n] of Object.entries(second)) {
    result[name] = (result[name] ?? 0) + n * power;
    if (!result[name]) delete result[name];
  }
  return result;
}

export const fold = (unit, start, next) => Object.entries(unit).reduce((all, [name, n]) => next(all, definition(name), n), start);
export const factor = (unit) => fold(unit, 1, (all, about, n) => all * about[1] ** n);
export const offset = (unit) => fold(unit, 0, (all, about) => all + about[2]);
const dimensions = (unit) => fold(unit, {}, (all, about, n) => times(all, about[3], n));
export const angles = (unit) => fold(unit, 0, (all, about, n) => all + about[4] * n);
export const isBare = (unit) => !Object.keys(unit).length;
export const isSame = (unit, other) => isBare(times(unit, other, -1));
export const isLike = (unit, other) => isSame(dimensions(unit), dimensions(other));
export const turning = (unit) => (isLike(unit, { second: -1 }) && !angles(unit) ? times({ turn: 1 }, unit) : unit);
export const onlyName = (unit) => (Object.keys(unit).length === 1 ? Object.keys(unit)[0] : "");
export const datum = (unit) => /^(gauge|absolute)_/.exec(onlyName(unit))?.[1];
export const unmarked = (unit) => (datum(unit) ? { [getName(onlyName(unit).split("_")[1])]: 1 } : unit);

export function figures(value, digits = 4) {
  // An exact tie goes to the even figure, as in Python.
  const tie = new RegExp(`^-?\\d\\.\\d{${digits - 2}}[02468]50+e`).test(value.toExponential(70));
  const rounded = Number((tie ? value * (1 - 1e-15) : value).toPrecision(digits));
  const size = Math.abs(rounded);
  if (size && (size < 1e-3 || size >= 1e7)) return rounded.toExponential().replace("+", "");
  return size >= 1e4 ? rounded.toLocaleString("en-US") : String(rounded);
}

export function symbol(unit) {
  const [above, below] = [[], []];
  for (const [name, power] of Object.entries(unit)) {
    const short = definition(name)[0].replace(onlyName(unit) ? "" : /^Δ/, "");
    const size = Number(Math.abs(power).toPrecision(6));
    const raised = Number.isInteger(size) ? String(size).replace(/\d/g, (d) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[d]) : `^${size}`;
    (power > 0 ? above : below).push((own(TABLES.symbols, short) ?? short) + (size === 1 ? "" : raised));
  }
  if (!below.length) return above.join("·");
  return `${above.join("·") || 1}/${below.length === 1 ? below[0] : `(${below.join("·")})`}`;
}

export const withUnit = (number, unit) => (["", "°"].includes(unit) ? number + unit : `${number} ${unit}`);
export const printed = ({ m, unit }) => withUnit(figures(m), symbol(unit));
