// Reading one typed answer and judging it, as judging.py does. A part comes with its right value.

import { datum, figures, isBare, isLike, KINDS, LONGEST, measures, printed, quantity, readUnit, Refusal, to, toSi, withUnit } from "../quantities/index.js";
import { TABLES } from "./tables.js";

export const say = (name, values) => TABLES.sentences[name].replace(/\{(\w+)\}/g, (_, gap) => values[gap]);
export const verdict = (status, message = "", more = {}) => ({ status, message, read_as: "", slip: null, follows: false, slips: [], ...more });
export const slipped = ([slip, message]) => verdict("wrong", message, { slip, slips: slip ? [slip] : [] });
export const way = (error) => (error > 0 ? "high" : "low");

export function accepts({ right, band, least }, value) {
  return Math.abs(value - right) <= band && !(least && value < right - 0.005 * Math.abs(right));
}

function readAnswer(typed, kind) {
  if (typed.length <= LONGEST && kind !== "temperature") {
    typed = typed.replace(/(?<=\d) ?[kK]\s*$/, "e3");
    if (kind === "head") typed = typed.replace(/[^\p{L}\p{N}_]+abs(olute)?[^\p{L}\p{N}_]*$/iu, "");
  }
  return quantity(typed);
}

function written(si, part, digits = 4) {
  const number = figures((si - part.offset) / part.factor, digits);
  return withUnit(part.kind ? number : number.replace(/^-/, "−"), part.symbol);
}

function wrongDimension(given, part) {
  const read_as = printed(given);
  if (isBare(given.unit)) return verdict("unreadable", say("no unit", { example: `${figures(given.m)} ${part.symbol}` }), { read_as });
  const other = Object.keys(KINDS).find((kind) => measures(given, kind));
  const linked = [part.kind, other].map((kind) => KINDS[kind || "number"].inside).sort().join() === "Pa,m";
  const message = say("wrong dimension", {
    given: KINDS[other]?.noun ?? say("other kind"),
    wanted: part.wanted,
    advice: say(linked ? "head or pressure" : "follow the units"),
  });
  return verdict("wrong", message, { read_as, slip: "wrong dimension" });
}

function inSi(given, part, typed) {
  if (part.kind) return toSi(given, part.kind, typed);
  return toSi({ m: given.m && to(given, readUnit(part.symbol).unit), unit: {} }, "number", typed) * part.factor;
}

// A reading, or a verdict (which has a status) if it is no value of the kind that is asked for.
export function read(typed = "", part) {
  if (/^[ ?.…\t\n]*$/.test(typed)) return verdict("blank");
  let given, value;
  try {
    given = readAnswer(typed, part.kind);
    const bare = isBare(given.unit);
    const fits = part.kind ? measures(given, part.kind) : isLike(given.unit, readUnit(part.symbol).unit);
    if (!fits && !(bare && given.m === 0 && part.kind !== "temperature")) return wrongDimension(given, part);
    if (part.kind === "fraction" && bare && given.m > Math.max(1.5, 10 * Math.abs(part.right))) given.unit = { percent: 1 };
    value = inSi(given, part, typed);
  } catch (error) {
    if (error instanceof Refusal) return verdict("unreadable", error.message);
    throw error;
  }
  const [asTyped, shown, mark] = [printed(given), written(value, part), datum(given.unit)];
  const marked = part.kind.endsWith("_pressure");
  if (mark && marked && part.kind !== `${mark}_pressure`) {
    const message = say("gauge for absolute", { datum: mark, wanted: part.wanted });
    return verdict("wrong", message, { read_as: asTyped, slip: "gauge for absolute" });
  }
  const implied = !part.kind || (marked && !mark);
  const read_as = asTyped === shown || implied ? shown : `${asTyped} = ${shown}`;
  return { value, number: given.m, read_as, comma: /\d,\d{3}(?!\d)/.test(typed) };
}

export function praise({ value, read_as }, part) {
  const exact = written(part.right, part);
  return verdict("right", say(exact === written(value, part) ? "right" : "nearly", { exact }), { read_as });
}

export function rounding({ number }, least) {
  const [lead] = Math.abs(number).toExponential(9).split("e");
  return 5 / (+lead || 1) / 10 ** Math.max(lead.replace(".", "").replace(/0+$/, "").length, least);
}

export function isNearer(value, rounding, slip, right) {
  const [off, error] = [Math.abs(value - slip), Math.abs(value - right)];
  return rounding < error && off < error && off <= Math.abs(slip - right) + rounding;
}

export function caution({ read_as }, part, cause) {
  return verdict("right", say("nearer a mistake", { cause: cause.trim(), exact: written(part.right, part) }), { read_as });
}

export function generalSlip({ value, comma }, { right, band }) {
  const near = (candidate) => Math.abs(candidate - right) <= band;
  if (near(-value)) return ["sign", say("sign")];
  if (value * right <= 0) return null;
  const power = Math.round(Math.log10(value / right));
  if (power && near(value / 10 ** power)) {
    if (power === 3 && comma) return ["comma", say("comma")];
    return ["power of ten", say("power of ten", { times: figures(10 ** Math.abs(power)), size: power > 0 ? "large" : "small" })];
  }
  return TABLES.factors.find(([k]) => near(value * k) || near(value / k))?.slice(1);
}

export function gap(size, part) {
  const amount = written(part.offset + Math.abs(size), part, 3).replace(/(?<=psi)[ag]| abs| gauge/g, "");
  return say("gap", { amount, way: way(size) });
}

function unexplained({ value }, { kind, right, band, factor, offset }) {
  if (!offset && value > 0) {
    const [size, goal] = [value, right].map((x) => (kind === "fraction" ? x : x / factor));
    const found = (name) => [name, say(name)];
    if (kind === "flow" && Math.abs(goal - 1) > 0.2 && Math.abs(size / goal ** 2 - 1) < 0.02) return found("square root left out");
    if (["fraction", "time"].includes(kind) && Math.abs(size * goal - 1) < 0.02) return found("ratio upside down");
  }
  return [null, say(Math.abs(value - right) <= 3 * band ? "close" : "off, no steps", { way: way(value - right) })];
}

// The verdict on a part of an exercise with no steps, whose slips come as numbers.
export function judge(typed, part) {
  const reading = read(typed, part);
  if (reading.status) return reading;
  const [{ value, read_as }, off] = [reading, (slip) => Math.abs(reading.value - slip.value)];
  const nearest = [...part.slips].sort((a, b) => off(a) - off(b));
  if (accepts(part, value)) {
    const slip = nearest.find((each) => isNearer(value, 1.001 * Math.abs(value) * rounding(reading, 3), each.value, part.right));
    return slip ? caution(reading, part, slip.message.replaceAll("{gap}", "")) : praise(reading, part);
  }
  const slips = nearest.filter((slip) => off(slip) <= slip.band);
  if (!slips.length) return { ...slipped(generalSlip(reading, part) ?? unexplained(reading, part)), read_as };
  const messages = slips.map(({ message, value }, i) =>
    i ? message.replaceAll("{gap}", "").trim() : message.replaceAll("{gap}", gap(value - part.right, part)));
  const names = slips.map((slip) => slip.name);
  return verdict("wrong", [...new Set(messages)].join(` ${say("other slip")} `), { read_as, slip: names[0], slips: names });
}
