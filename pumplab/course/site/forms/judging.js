// Reading one typed answer and judging it, as judging.py does.

import * as units from "../quantities/index.js";
import { sortedBy } from "./calculation.js";
import { TABLES } from "./tables.js";

/** @import { Quantity } from "../quantities/index.js" */
/**
 * @typedef {object} Part A number that is asked for, with its right value and its band in SI.
 * @property {string} kind
 * @property {string} wanted
 * @property {string} symbol The unit in which it is shown, with that unit's factor and offset.
 * @property {number} factor
 * @property {number} offset
 * @property {number} right
 * @property {number} band
 * @property {number} shortfall
 */
/** @typedef {Part & {name: string, slips: {name: string, value: number, message: string, band: number}[]}} SolvedPart */
/** @typedef {"right" | "wrong" | "unreadable" | "blank"} Status */
/** @typedef {{status: Status, message: string, read_as: string, slip: string | null, follows: boolean, slips: string[]}} Verdict */
/** @typedef {{value: number, number: number, read_as: string, comma: boolean, fine: number, coarse: number}} Reading */
/** @typedef {[slip: string | null, message: string]} Named */

const { rules } = TABLES;
const TIE = 1.001;

/** @type {(name: string, values?: Record<string, string | number>) => string} */
export const say = (name, values = {}) =>
  TABLES.sentences[name].replace(/\{(\w+)\}/g, (_, gap) => String(values[gap]));
/** @type {(status: Status, message?: string, read_as?: string, slips?: string[]) => Verdict} */
export const verdict = (status, message = "", read_as = "", slips = []) => ({
  status,
  message,
  read_as,
  slip: slips[0] ?? null,
  follows: false,
  slips,
});
/** @type {(named: Named, reading: Reading) => Verdict} */
export const slipped = ([slip, message], { read_as }) =>
  verdict("wrong", message, read_as, slip ? [slip] : []);
/** @param {number} error */
export const way = (error) => (error > 0 ? "high" : "low");
/** @type {(part: Part, value: number) => boolean} */
export const accepts = ({ right, band, shortfall }, value) =>
  -shortfall <= value - right && value - right <= band;

/** @type {(typed: string, kind: string) => Quantity} */
function readAnswer(typed, kind) {
  if (typed.length > units.LONGEST || kind === "temperature") return units.quantity(typed);
  const text = typed.replace(/(?<=\d) ?[kK]\s*$/, "e3");
  if (kind === "number") return units.quantity(text.replace(/(?<=\d) (pump|stage)s?\s*$/i, ""));
  return units.quantity(
    kind === "head" ? text.replace(/[^\p{L}\p{N}_]+abs(olute)?[^\p{L}\p{N}_]*$/iu, "") : text,
  );
}

/** @type {(si: number, part: Part, digits?: number) => string} */
export function written(si, part, digits = 4) {
  const number = units.figures((si - part.offset) / part.factor, digits);
  return units.withUnit(part.kind ? number : number.replace(/^-/, "−"), part.symbol);
}

/** @type {(given: Quantity, part: Part) => Verdict} */
function wrongDimension(given, part) {
  const read_as = units.printed(given);
  if (units.isBare(given.unit))
    return verdict(
      "unreadable",
      say("no unit", { example: `${units.figures(given.m)} ${part.symbol}` }),
      read_as,
    );
  const other = Object.keys(units.KINDS).find((kind) => units.measures(given, kind));
  const insides = [part.kind, other].map((kind) => units.KINDS[kind || "number"].inside);
  const message = say("wrong dimension", {
    given: other ? units.KINDS[other].noun : say("other kind"),
    wanted: part.wanted,
    advice: say(insides.sort().join() === "Pa,m" ? "head or pressure" : "follow the units"),
  });
  return verdict("wrong", message, read_as, ["wrong dimension"]);
}

/** @type {(given: Quantity, part: Part, typed: string) => number} */
function inSi(given, part, typed) {
  if (part.kind) return units.toSi(given, part.kind, typed);
  const m = given.m && units.to(given, units.readUnit(part.symbol).unit);
  return units.toSi({ m, unit: {} }, "number", typed) * part.factor;
}

/** @type {(number: number, least: number) => number} */
export function roundedBy(number, least) {
  const [lead] = Math.abs(number).toExponential(9).split("e");
  return 5 / (+lead || 1) / 10 ** Math.max(lead.replace(".", "").replace(/0+$/, "").length, least);
}

/**
 * What a student typed, or the verdict if it is no value of the kind that is asked for.
 * @type {(typed: string, part: Part) => Reading | Verdict}
 */
export function read(typed, part) {
  if (/^[ ?.…\t\n]*$/.test(typed)) return verdict("blank");
  let given, value;
  try {
    given = readAnswer(typed, part.kind);
    const bare = units.isBare(given.unit);
    const fits = part.kind
      ? units.measures(given, part.kind)
      : units.isLike(given.unit, units.readUnit(part.symbol).unit);
    if (!fits && !(bare && given.m === 0 && part.kind !== "temperature")) return wrongDimension(given, part);
    const largest = Math.max(rules.BARE_PERCENT, rules.BARE_PERCENT_TIMES * Math.abs(part.right));
    if (part.kind === "fraction" && bare && given.m > largest) given.unit = { percent: 1 };
    value = inSi(given, part, typed);
  } catch (error) {
    if (error instanceof units.Refusal) return verdict("unreadable", error.message);
    throw error;
  }
  const [asTyped, shown, mark] = [units.printed(given), written(value, part), units.datum(given.unit)];
  const marked = part.kind.endsWith("_pressure");
  if (mark && marked && part.kind !== `${mark}_pressure`) {
    const message = say("gauge for absolute", { datum: mark, wanted: part.wanted });
    return verdict("wrong", message, asTyped, ["gauge for absolute"]);
  }
  const implied = !part.kind || (marked && !mark);
  return {
    value,
    number: given.m,
    read_as: asTyped === shown || implied ? shown : `${asTyped} = ${shown}`,
    comma: /\d,\d{3}(?!\d)/.test(typed),
    fine: roundedBy(given.m, rules.FINE_FIGURES) * TIE,
    coarse: Math.min(roundedBy(given.m, rules.COARSE_FIGURES), rules.COARSE_MOST),
  };
}

/** @type {(reading: Reading, part: Part) => Verdict} */
export function praise({ value, read_as }, part) {
  const exact = written(part.right, part);
  return verdict("right", say(exact === written(value, part) ? "right" : "nearly", { exact }), read_as);
}

/** @type {(value: number, rounding: number, slip: number, right: number) => boolean} */
export function isNearer(value, rounding, slip, right) {
  const [off, error] = [Math.abs(value - slip), Math.abs(value - right)];
  return rounding < error && off < error && off <= Math.abs(slip - right) + rounding;
}

/** @type {(reading: Reading, part: Part, cause: string) => Verdict} */
export function caution({ read_as }, part, cause) {
  const message = say("nearer a mistake", { cause: cause.trim(), exact: written(part.right, part) });
  return verdict("right", message, read_as);
}

/** @type {(reading: Reading, part: Part) => Named | null} */
export function generalSlip({ value, comma }, { right, band }) {
  /** @param {number} candidate */
  const near = (candidate) => Math.abs(candidate - right) <= band;
  if (near(-value)) return ["sign", say("sign")];
  if (value * right <= 0) return null;
  const power = Math.round(Math.log10(value / right));
  if (power && near(value / 10 ** power)) {
    if (power === 3 && comma) return ["comma", say("comma")];
    const times = units.figures(10 ** Math.abs(power));
    return ["power of ten", say("power of ten", { times, size: power > 0 ? "large" : "small" })];
  }
  const found = TABLES.factors.find(([k]) => near(value * k) || near(value / k));
  return found ? [found[1], found[2]] : null;
}

/** @type {(size: number, part: Part) => string} */
export function gap(size, part) {
  const amount = written(part.offset + Math.abs(size), part, 3).replace(/(?<=psi)[ag]| abs| gauge/g, "");
  return say("gap", { amount, way: way(size) });
}

/** @type {(reading: Reading, part: Part) => Named} */
function unexplained({ value }, { kind, right, band, factor, offset }) {
  if (!offset && value > 0) {
    const [size, goal] = [value, right].map((x) => (kind === "fraction" ? x : x / factor));
    const squared = Math.abs(goal - 1) > rules.NEAR_ONE && Math.abs(size / goal ** 2 - 1) < rules.PLAIN_SLIP;
    if (kind === "flow" && squared) return ["square root left out", say("square root left out")];
    if (["fraction", "time"].includes(kind) && Math.abs(size * goal - 1) < rules.PLAIN_SLIP)
      return ["ratio upside down", say("ratio upside down")];
  }
  const close = Math.abs(value - right) <= rules.NEAR_MISS * band;
  return [null, say(close ? "close" : "off, no steps", { way: way(value - right) })];
}

/**
 * The verdict on a part of an exercise with no steps, whose slips come as numbers.
 * @type {(typed: string, part: SolvedPart) => Verdict}
 */
export function judge(typed, part) {
  const reading = read(typed, part);
  if ("status" in reading) return reading;
  const { value } = reading;
  const nearest = sortedBy(part.slips, (slip) => [Math.abs(value - slip.value)]);
  if (accepts(part, value)) {
    const slip = nearest.find((each) =>
      isNearer(value, Math.abs(value) * reading.fine, each.value, part.right),
    );
    return slip ? caution(reading, part, slip.message.replaceAll("{gap}", "")) : praise(reading, part);
  }
  const slips = nearest.filter((slip) => Math.abs(value - slip.value) <= slip.band);
  if (!slips.length) return slipped(generalSlip(reading, part) ?? unexplained(reading, part), reading);
  const messages = slips.map((slip, i) =>
    slip.message.replaceAll("{gap}", i ? "" : gap(slip.value - part.right, part)).trim(),
  );
  const names = slips.map((slip) => slip.name);
  return verdict("wrong", [...new Set(messages)].join(` ${say("other slip")} `), reading.read_as, names);
}
