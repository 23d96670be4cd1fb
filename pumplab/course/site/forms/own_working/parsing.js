// From one side of an equals sign to the formulas that it may mean. Nothing typed is ever run.

import { decimal, own, rewriter } from "../../quantities/index.js";
import { measure } from "./measures.js";
import { PATTERNS, rules, TABLE } from "./patterns.js";

/** @import { Measure } from "./measures.js" */
/** @typedef {string | number} Source */
/** @typedef {{figure: number, measure: Measure | null, source: Source | null, sure: boolean}} Leaf */
/** @typedef {Leaf | [string, ...Tree[]]} Tree */
/** @typedef {{tree: Tree, label?: Measure | null, unlabeled?: Tree}} Formula */
/** @typedef {(name: string, exactly: boolean) => Leaf | undefined} Lookup */

const { CLOSING, FUNCTIONS } = TABLE;
const { EXPONENT, LABEL, NAME, NUMBER, UNIT_NAME, UNIT_START, UNIT_WORD } = PATTERNS;
const OTHER_UNITS = TABLE.OTHER_UNITS.map((each) => rewriter([each]));

export class Unreadable {
  /** @param {string} why */
  constructor(why, text = "") {
    this.why = why;
    this.text = text;
  }
}

/** What a function gives, or else why it could not. @type {<Value>(read: () => Value) => Value | Unreadable} */
export function tried(read) {
  try {
    return read();
  } catch (failure) {
    if (failure instanceof Unreadable) return failure;
    throw failure;
  }
}

/** @type {(figure: number, measure?: Measure | null, source?: Source | null, sure?: boolean) => Leaf} */
export const leafOf = (figure, measure = null, source = null, sure = true) => ({
  figure,
  measure,
  source,
  sure,
});
export const FIXED = "";
export const PI = leafOf(Math.PI, null, FIXED);

/** What equal leaves share. It is no source, since it has spaces. @param {Leaf} leaf */
export const leafKey = ({ figure, measure, source }) => `${figure} ${measure?.text} ${source}`;
/** @param {Tree} tree @returns {tree is Leaf} */
export const isLeaf = (tree) => !Array.isArray(tree);
/** @type {(tree: [string, ...Tree[]]) => Tree[]} */
export const operands = ([, ...rest]) => rest;
/** @type {(tree: Tree) => Leaf[]} */
export const leaves = (tree) => (isLeaf(tree) ? [tree] : operands(tree).flatMap(leaves));

/** @type {(text: string, lookup: Lookup) => Formula[]} */
export function formulas(text, lookup) {
  const [found, failures] = /** @type {[Formula[], Unreadable[]]} */ ([[], []]);
  for (let n = 0, choices = /** @type {number[]} */ ([]); n < rules.MOST_READINGS; n++) {
    const parser = new Parser(text, lookup, choices);
    const way = tried(() => parser.formula());
    if (!(way instanceof Unreadable)) found.push(way);
    else if (["long line", "deep"].includes(way.why)) throw way;
    else failures.push(way);
    const last = parser.path.findLastIndex(([choice, ways]) => choice + 1 < ways);
    if (last < 0) break;
    choices = parser.path.slice(0, last + 1).map(([choice], i) => choice + +(i === last));
  }
  if (!found.length) throw failures[0];
  return found;
}

/** @type {(tree: Tree, leaf: Leaf) => Tree} */
function without(tree, leaf) {
  if (isLeaf(tree)) return tree === leaf ? leafOf(tree.figure) : tree;
  return [tree[0], ...operands(tree).map((operand) => without(operand, leaf))];
}

class Parser {
  /** @type {[choice: number, ways: number][]} */
  path = [];
  depth = 0;
  operands = 0;
  spaced = false;
  /** @type {Leaf | null} */
  last = null;

  /** @param {string} text @param {Lookup} lookup @param {number[]} choices */
  constructor(text, lookup, choices) {
    this.rest = text.trim();
    this.lookup = lookup;
    this.choices = choices;
    this.radians = text.includes("180") && (text.includes("π") || text.includes("pi"));
  }

  /** @returns {Formula} */
  formula() {
    const [tree, label] = [this.sum(), this.label()];
    if (label) return { tree, label, unlabeled: tree };
    if (this.rest) throw new Unreadable("unexpected", this.rest);
    return this.last ? { tree, label: this.last.measure, unlabeled: without(tree, this.last) } : { tree };
  }

  /** @param {number} ways */
  choose(ways) {
    if (ways < 2) return 0;
    const choice = this.choices[this.path.length] ?? 0;
    this.path.push([choice, ways]);
    return choice;
  }

  /** @param {number} length */
  skip(length) {
    this.spaced = this.rest[length] === " ";
    this.rest = this.rest.slice(length).trimStart();
  }

  /** @param {string} signs */
  take(signs) {
    const sign = this.rest && signs.includes(this.rest[0]) ? this.rest[0] : "";
    if (sign) this.skip(1);
    return sign;
  }

  /** The unit that all the rest spells, if it does. */
  label() {
    const text = this.rest.replace(LABEL.all, "$1$2$3");
    return UNIT_START.start.test(text) && !PATTERNS.NO_UNIT.whole.test(text) ? measure(text) : null;
  }

  /** @returns {Tree} */
  sum() {
    let tree = this.product();
    for (let sign = this.take("+-"); sign; sign = this.take("+-")) tree = [sign, tree, this.product()];
    return tree;
  }

  /** @returns {Tree} */
  product() {
    for (let tree = this.signed(); ; ) {
      if (this.take("*·×") || this.goesOn()) tree = ["*", tree, this.signed()];
      else if (this.take("/")) {
        let below = this.signed();
        while (this.goesOn() && !this.choose(2)) below = ["*", below, this.signed()];
        tree = ["/", tree, below];
      } else return tree;
    }
  }

  goesOn() {
    const name = NAME.start.exec(this.rest.replace(/^[([]+/, ""))?.[0];
    if (name && !this.factors(name).length && !own(FUNCTIONS, name)) return !this.label();
    return Boolean(name || own(CLOSING, this.rest[0]));
  }

  /** @returns {Tree} */
  signed() {
    if (++this.operands > rules.MOST_OPERANDS) throw new Unreadable("long line");
    if (++this.depth > rules.DEEPEST) throw new Unreadable("deep");
    const sign = this.take("+-");
    const tree = sign ? this.signed() : this.single();
    this.depth--;
    return sign === "-" ? ["neg", tree] : tree;
  }

  /** @param {Tree} base @returns {Tree} */
  raised(base) {
    if (!this.take("^")) return base;
    const found = EXPONENT.start.exec(this.rest)?.[0];
    if (!found) return ["^", base, this.signed()];
    this.skip(found.length);
    return ["^", base, leafOf(Number(found), null, FIXED)];
  }

  /** @returns {Tree} */
  single() {
    const number = NUMBER.start.exec(this.rest);
    if (number?.groups) {
      const figure = Number(decimal(number.groups.digits) + (number.groups.power ?? ""));
      if (Number.isNaN(figure)) throw new Unreadable("unexpected", this.rest);
      this.skip(number[0].length);
      if (this.rest.startsWith("^")) return this.withUnit(this.raised(leafOf(figure)));
      const leaf = leafOf(figure, this.unit(true));
      this.last = leaf.measure && !this.rest ? leaf : null;
      return this.raised(leaf);
    }
    if (own(CLOSING, this.rest[0])) return this.withUnit(this.raised(this.bracketed(false)[0]));
    const name = NAME.start.exec(this.rest)?.[0];
    if (!name) throw new Unreadable(this.rest ? "unexpected" : "unfinished", this.rest);
    this.skip(name.length);
    const called = own(FUNCTIONS, name.toLowerCase());
    if (called && !this.value(name, false)) return this.call(called);
    const [last, ...others] = this.factors(name).reverse();
    if (!last) throw new Unreadable("unknown name", name);
    return others.reduce((tree, other) => /** @type {Tree} */ (["*", other, tree]), this.raised(last));
  }

  /** @param {Tree} tree @returns {Tree} */
  withUnit(tree) {
    const unit = !LABEL.start.test(this.rest) && this.unit(false);
    if (!unit) return tree;
    const leaf = leafOf(1, unit);
    this.last = this.rest ? null : leaf;
    return ["*", tree, leaf];
  }

  /** @param {boolean} several */
  bracketed(several) {
    const [closing, ...inside] = [CLOSING[this.take("([{")], this.sum()];
    while (several && this.take(",;")) inside.push(this.sum());
    if (!this.take(closing)) throw new Unreadable(this.rest ? "unexpected" : "unclosed", this.rest);
    return inside;
  }

  /** @param {string} name */
  call(name) {
    const several = name === "min" || name === "max";
    const inside = own(CLOSING, this.rest[0]) ? this.bracketed(several) : [this.signed()];
    if (several && inside.length < 2) throw new Unreadable("one argument", name);
    if (["sin", "cos", "tan", "cot"].includes(name) && leaves(inside[0]).includes(PI))
      inside[0] = ["*", inside[0], ["/", leafOf(180), PI]];
    const inRadians = ["asin", "acos", "atan"].includes(name) && this.radians;
    return this.raised(inRadians ? ["*", [name, ...inside], ["/", PI, leafOf(180)]] : [name, ...inside]);
  }

  /** @param {string} name */
  factors(name) {
    const whole = this.value(name, false);
    if (whole || name.length > rules.LONGEST_RUN) return whole ? [whole] : [];
    /** @type {(Leaf[] | undefined)[]} */
    const best = [[]];
    for (let end = 1; end <= name.length; end++) {
      for (let start = 0; start < end && !best[end]; start++) {
        const [before, piece] = [best[start], best[start] && this.value(name.slice(start, end), true)];
        if (before && piece) best[end] = [...before, piece];
      }
    }
    return best[name.length] ?? [];
  }

  /** @param {string} name @param {boolean} exactly */
  value(name, exactly) {
    if (["π", "pi"].includes(name.toLowerCase())) return PI;
    return exactly && name[0] === "_" ? undefined : this.lookup(name, exactly);
  }

  /** @param {boolean} afterNumber */
  unit(afterNumber) {
    const [{ rest }, ends] = [this, [0]];
    while (ends.length < rules.LONGEST_RUN) {
      const word = UNIT_WORD.start.exec(rest.slice(ends[0]))?.[0];
      if (!word || (ends.length === 1 && !UNIT_START.start.test(word))) break;
      ends.unshift(ends[0] + word.length);
    }
    /** @type {[length: number, unit: Measure | null][]} */
    const ways = [];
    for (const text of ends.slice(0, -1).map((end) => balanced(rest.slice(0, end)))) {
      if (PATTERNS.NO_UNIT.whole.test(text) || rest.startsWith("min(") || !measure(text)) continue;
      for (const each of [...OTHER_UNITS.map((other) => other(text)), text])
        ways.push([text.length, measure(each)]);
      const owned = (text.match(UNIT_NAME.all) ?? []).map((word) => this.value(word, true));
      if (!owned.some(Boolean)) break;
      const last = afterNumber && this.spaced && text === rest && owned.length === 1;
      if (owned.every(Boolean) && !(last || ["L/s", "L/h"].includes(text))) ways.unshift([0, null]);
      else if (owned[0]) ways.push([0, null]);
    }
    const distinct = [...new Map(ways.map((way) => [`${way[0]} ${way[1]?.text}`, way])).values()];
    const [length, found] = distinct[this.choose(distinct.length)] ?? [0, null];
    if (length) this.skip(length);
    return found;
  }
}

/** @param {string} text */
function balanced(text) {
  let depth = 0;
  for (let place = 0; place < text.length; place++) {
    depth += +(text[place] === "(") - +(text[place] === ")");
    if (depth < 0) return text.slice(0, place);
  }
  return depth ? "?" : text;
}
