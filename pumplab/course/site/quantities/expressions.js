// From typed text to a quantity. The text is split into numbers, units and signs, and is never run.

import { datum, factor, isLike, Refusal, refusal, refuseAny } from "./definitions.js";
import { add, demand, multiply, negated, raise, subtract, to } from "./quantities.js";
import { bounded, LONGEST, PASCAL, PATTERNS, plainSigns, readUnit, rewriter, Unreadable } from "./spelling.js";
import { TABLES } from "./tables.js";

const restored = rewriter(TABLES.restored);
const plainWords = rewriter(TABLES.rewrites, {
  sum_of_times: (_, sign, parts) => `${sign}(${parts.replace(/(?<=[a-zA-Z]),? ?(?=\d)/g, "+")})`,
  mixed_number: (found, whole, above, below) => (+above < +below ? `(${whole}+${above}/${below})` : found),
});

function decimal(digits) {
  if (/[ '_]/.test(digits)) return digits.replace(/[ '_]/g, "").replaceAll(",", ".");
  if (/^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(digits)) return digits.replaceAll(",", "");
  if (/^[1-9]\d{0,2}((\.\d{3})+,\d+|(\.\d{3}){2,})$/.test(digits)) return digits.replaceAll(".", "").replace(",", ".");
  return digits.replaceAll(",", ".");
}

// The longest unit with which the text starts, and its length.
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

// Numbers, signs as text, and units as quantities.
function tokenize(text) {
  const tokens = [];
  for (let found, length; (text = text.trim()); text = text.slice(length)) {
    if ((typeof tokens.at(-1) === "number" || tokens.at(-1) === ")") && PATTERNS.unit_start.test(text)) {
      [found, length] = unitAt(text);
      tokens.push(found);
    } else if ((found = PATTERNS.number.exec(text))) {
      tokens.push(Number(decimal(found.groups.digits) + (found.groups.power ?? "")));
      demand(Number.isFinite(tokens.at(-1)));
      length = found[0].length;
    } else {
      demand((found = PATTERNS.sign.exec(text)));
      tokens.push({ "π": Math.PI, "√": "sqrt" }[found[0]] ?? found[0]);
      length = found[0].length;
    }
  }
  return tokens;
}

// With Python's order of operations.
function workOut(tokens) {
  const take = (...signs) => signs.includes(tokens[0]) && tokens.shift();
  function finite(value) {
    demand(!Number.isNaN(value.m));
    if (!Number.isFinite(value.m)) throw new RangeError();
    return value;
  }
  function sum() {
    let value = term();
    for (let sign; (sign = take("+", "-")); ) value = finite((sign === "+" ? add : subtract)(value, term()));
    return value;
  }
  function term() {
    let value = signed();
    for (let sign; (sign = take("*", "/")); ) value = finite(multiply(value, signed(), sign === "*" ? 1 : -1));
    return value;
  }
  function signed() {
    if (take("-")) return negated(signed());
    if (take("+")) return signed();
    let value = single();
    if (typeof tokens[0] === "object") value = { m: to(value, {}) * tokens[0].m, unit: tokens.shift().unit };
    return take("^") ? finite(raise(value, signed())) : value;
  }
  function single() {
    if (typeof tokens[0] === "number") return { m: tokens.shift(), unit: {} };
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

// If the only unit stands last, it belongs to the whole; otherwise each goes with its number.
function arithmetic(text) {
  const tokens = tokenize(text);
  const firstUnit = tokens.findIndex((token) => typeof token === "object");
  return workOut(firstUnit > 0 && firstUnit === tokens.length - 1 ? ["(", ...tokens.slice(0, -1), ")", tokens.at(-1)] : tokens);
}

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
