// From typed text to a quantity. The text is split into numbers, units and signs, and is never run.

import { datum, factor, isLike, Refusal, refusal, refuseAny } from "./definitions.js";
import { add, demand, multiply, negated, raise, subtract, to } from "./quantities.js";
import {
  bounded,
  LONGEST,
  PASCAL,
  PATTERNS,
  plainSigns,
  readUnit,
  rewriter,
  Unreadable,
} from "./spelling.js";
import { TABLES } from "./tables.js";

/** @import { Quantity } from "./definitions.js" */
/** @typedef {number | string | Quantity} Token A number, a sign, or one of a unit. */

const restored = rewriter(TABLES.restored);
const plainWords = rewriter(TABLES.rewrites, {
  sum_of_times: (_, sign, parts) => `${sign}(${parts.replace(/(?<=[a-zA-Z]),? ?(?=\d)/g, "+")})`,
  mixed_number: (found, whole, above, below) => (+above < +below ? `(${whole}+${above}/${below})` : found),
});

/** @param {string} digits */
export function decimal(digits) {
  if (/[ '_]/.test(digits)) return digits.replace(/[ '_]/g, "").replaceAll(",", ".");
  if (/^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(digits)) return digits.replaceAll(",", "");
  if (/^[1-9]\d{0,2}((\.\d{3})+,\d+|(\.\d{3}){2,})$/.test(digits))
    return digits.replaceAll(".", "").replace(",", ".");
  return digits.replaceAll(",", ".");
}

/**
 * The longest unit with which the text starts, and its length.
 * @type {(text: string) => [Quantity, number]}
 */
function unitAt(text) {
  let failure = new Unreadable();
  for (const { index } of [...text.matchAll(new RegExp(PATTERNS.unit_end, "gu"))].reverse()) {
    const start = text.slice(0, index);
    if (start.split("(").length !== start.split(")").length) continue;
    try {
      return [readUnit(start.replace(/^[* ]+/, "").replace(/^\[(.*)\]$/, "$1")), index];
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      failure = error;
    }
  }
  throw failure;
}

/** The first token, and its length. @type {(text: string, last?: Token) => [Token, number]} */
function tokenAt(text, last) {
  if ((typeof last === "number" || last === ")") && PATTERNS.unit_start.test(text)) return unitAt(text);
  const found = PATTERNS.number.exec(text);
  if (found?.groups) {
    const number = Number(decimal(found.groups.digits) + (found.groups.power ?? ""));
    demand(Number.isFinite(number));
    return [number, found[0].length];
  }
  const sign = PATTERNS.sign.exec(text)?.[0];
  demand(sign);
  return [{ π: Math.PI, "√": "sqrt" }[sign] ?? sign, sign.length];
}

/** @param {string} text */
function tokenize(text) {
  /** @type {Token[]} */
  const tokens = [];
  for (let rest = text.trim(); rest; ) {
    const [token, length] = tokenAt(rest, tokens.at(-1));
    tokens.push(token);
    rest = rest.slice(length).trim();
  }
  return tokens;
}

/** With Python's order of operations. @param {Token[]} tokens */
function workOut(tokens) {
  /** @param {string} sign */
  const take = (sign) => tokens[0] === sign && tokens.shift();
  /** @param {Quantity} value */
  function finite(value) {
    demand(!Number.isNaN(value.m));
    if (!Number.isFinite(value.m)) throw new RangeError();
    return value;
  }
  /** @returns {Quantity} */
  function sum() {
    let value = term();
    for (;;) {
      if (take("+")) value = finite(add(value, term()));
      else if (take("-")) value = finite(subtract(value, term()));
      else return value;
    }
  }
  function term() {
    let value = signed();
    for (;;) {
      if (take("*")) value = finite(multiply(value, signed()));
      else if (take("/")) value = finite(multiply(value, signed(), -1));
      else return value;
    }
  }
  /** @returns {Quantity} */
  function signed() {
    if (take("-")) return negated(signed());
    if (take("+")) return signed();
    let value = single();
    const [next] = tokens;
    if (typeof next === "object") {
      value = { m: to(value, {}) * next.m, unit: next.unit };
      tokens.shift();
    }
    return take("^") ? finite(raise(value, signed())) : value;
  }
  function single() {
    if (typeof tokens[0] === "number") return { m: Number(tokens.shift()), unit: {} };
    const root = take("sqrt");
    demand(take("("));
    const inside = sum();
    demand(take(")"));
    return root ? finite(raise(inside, { m: 0.5, unit: {} })) : inside;
  }
  const value = sum();
  demand(!tokens.length);
  return value;
}

/**
 * If the only unit stands last, it belongs to the whole; otherwise each goes with its number.
 * @param {string} text
 */
function arithmetic(text) {
  const tokens = tokenize(text);
  const firstUnit = tokens.findIndex((token) => typeof token === "object");
  return workOut(
    firstUnit > 0 && firstUnit === tokens.length - 1
      ? ["(", ...tokens.slice(0, -1), ")", tokens[firstUnit]]
      : tokens,
  );
}

/** Throws a Refusal, whose message is for the reader. @type {(text: string) => Quantity} */
export function quantity(text) {
  if (text.length > LONGEST || plainSigns(text).length > 2 * LONGEST) throw refusal("long", text);
  const whole = restored(plainSigns(text));
  refuseAny(TABLES.damaged, whole, text);
  const plain = plainWords(whole);
  const [vacuum, pair] = [PATTERNS.vacuum.exec(plain), PATTERNS.range.exec(plain)];
  try {
    if (pair && +pair[1] < +pair[2]) throw refusal("range", text);
    if (PATTERNS.loose_divisor.test(plain)) throw refusal("divisor", text);
    const { m, unit } = arithmetic(vacuum ? vacuum[1] : plain);
    bounded(unit, text);
    if (m && !(Math.abs(m) > 1e-150 && Math.abs(m) < 1e150)) throw new RangeError();
    if (!vacuum) return { m, unit };
    if (m < 0 || datum(unit) === "absolute" || !isLike(unit, PASCAL)) throw refusal("vacuum", text);
    return { m: (-m * factor(unit)) / 1000, unit: { gauge_kPa: 1 } };
  } catch (error) {
    if (error instanceof RangeError) throw refusal("size", text);
    throw error instanceof Unreadable ? refusal("unreadable", text) : error;
  }
}
