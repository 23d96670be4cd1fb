// What is wrong with a line. Its formula is at hand, so each given can be changed a little.

import { figures } from "../../quantities/index.js";
import { isClose } from "../calculation.js";
import { AUTHORED } from "../causes.js";
import { roundedBy, say } from "../judging.js";
import { asSymbol, inSi, isWithin } from "./comparing.js";
import { leafKey, leaves } from "./parsing.js";
import { rules, TABLE } from "./patterns.js";
import { isConversion, isPlain } from "./reckoning.js";
import { leafFor } from "./sheet.js";

/** @import { Entries, Match, Matcher } from "../causes.js" */
/** @import { Page, Statement } from "./page.js" */
/** @import { Source } from "./parsing.js" */
/** @import { Symbol } from "./sheet.js" */

const { NOISE, NUDGE } = TABLE;
/** @param {Symbol} given */
const named = ({ what, shown }) => say("named", { what, symbol: shown });

export class Faults {
  /** @type {Match[] | undefined} */
  matched;

  /** @param {Page} page @param {Matcher} matcher @param {Statement} statement @param {Symbol} symbol @param {number} value */
  constructor(page, matcher, statement, symbol, value) {
    this.page = page;
    this.matcher = matcher;
    this.statement = statement;
    this.symbol = symbol;
    this.value = value;
    this.behind = page.ancestors(statement).map((place) => page.statements[place]);
  }

  praise() {
    const { step, name, what } = this.symbol;
    const match = step && this.matcher.nearer(name, this.entries(true));
    if (!match) return say("right line", { what });
    return `${say("close line")} ${say("nearer", { words: match.words })} ${match.advice}`.trim();
  }

  found() {
    const { symbol, statement } = this;
    if (asSymbol(statement.other, symbol).some((each) => isWithin(inSi(each), symbol)))
      return say("arithmetic");
    const [fact, [match]] = [this.miscopied()?.words ?? this.fact(), this.matches];
    const cause =
      match && (this.isKnown || !fact) ? [say("cause", { words: match.words }), match.advice] : [];
    return [fact, ...cause].filter(Boolean).join(" ");
  }

  get matches() {
    if (this.matched) return this.matched;
    const [entries, { used, doubtful }] = [this.entries(false), this.sources()];
    this.matched = this.matcher
      .matches(this.symbol.name, entries)
      .filter((match) =>
        Object.entries(entries).every(([s, e]) => !e.right || this.matcher.fits(match, s, e)),
      )
      .filter((match) => !match.left_out.some((name) => used.has(name) && !doubtful.has(name)));
    return this.matched;
  }

  get isKnown() {
    return this.matches[0]?.rank === AUTHORED;
  }

  get isOmission() {
    return this.matches[0]?.is_omission ?? this.unused().length > 0;
  }

  /** @param {boolean} right */
  entries(right) {
    /** @type {Entries} */
    const found = {};
    /** @type {(statement: Statement, step: Symbol, si: number, right: boolean) => void} */
    const enter = ({ reading }, { name, to_si }, si, right) => {
      const [fine, coarse] = [rules.FINE_FIGURES, rules.COARSE_FIGURES].map((n) =>
        roundedBy(reading?.figure ?? si, n),
      );
      const size = Math.abs(si) / to_si;
      found[name] = {
        value: si / to_si,
        right,
        fine: size * fine,
        coarse: size * Math.min(coarse, rules.COARSE_MOST),
      };
    };
    for (const each of this.behind) if (each.agrees?.step) enter(each, each.agrees, each.agrees.right, true);
    enter(this.statement, this.symbol, this.value, right);
    return found;
  }

  /** The first of Python's facts, which is the only one that is told. */
  fact() {
    const { statement } = this;
    if (!statement.formula || !(statement.sources.length || leaves(statement.formula.tree).length > 1))
      return "";
    const unused = this.unused().map(named);
    if (unused.length && (unused.length === 1 || !this.isKnown))
      return say("never used", { givens: unused.slice(0, rules.MOST_CAUSES).join(" or ") });
    const reversed = this.reversed();
    return reversed ? say("wrong direction", { given: named(reversed) }) : "";
  }

  reversed() {
    const [{ statement, value }, { doubtful }] = [this, this.sources()];
    return this.effects().find(({ given: { name }, effect }) => {
      const own = value * (this.page.ratio(statement, [[name, NUDGE]]) - 1);
      const plain = statement.sources.includes(name) || !this.isKnown;
      const seen = !doubtful.has(name) && Math.abs(own) > NOISE * Math.abs(value);
      return plain && seen && own * effect < 0 && name !== "g";
    })?.given;
  }

  miscopied() {
    const [{ page, symbol, statement }, { used }] = [this, this.sources()];
    const unused = this.effects().flatMap(({ given }) => (used.has(given.name) ? [] : given));
    const lines = this.behind.filter((each) => !each.agrees);
    if (new Set([...statement.links.keys()].map(leafKey)).size > 1) lines.push(statement);
    for (const line of lines) {
      for (const [leaf, links] of line.links) {
        /** @param {number} figure */
        const mends = (figure) => {
          const factor = figure / leaf.figure;
          const mended = this.value * page.ratio(statement, [[leafKey(leaf), factor]]);
          return (
            Math.abs(mended - symbol.right) <= symbol.near / 2 &&
            !/^[0.,]*1[0.,]*$/.test(figures(Math.abs(factor)))
          );
        };
        const typed = leaf.source === null && !links.length && !isPlain(leaf);
        const given = typed && unused.find((each) => page.figures(leafFor(each), leaf.measure).some(mends));
        if (given)
          return { line, words: say("stands for", { number: figures(leaf.figure, 6), given: named(given) }) };
      }
    }
  }

  sources() {
    const [used, doubtful] = /** @type {Source[][]} */ ([[], []]);
    const steps = this.page.sheet.symbols.filter((s) => s.step);
    let explained = true;
    for (const each of [this.statement, ...this.behind]) {
      const agrees = each === this.statement ? undefined : each.agrees;
      used.push(...(agrees?.givens ?? []));
      for (const [leaf, links] of each.links) {
        used.push(...links);
        if (leaf.source !== null) continue;
        const plain = !leaf.measure && (isPlain(leaf) || isConversion(leaf));
        if (plain || links.length > 1) doubtful.push(...links);
        if (plain || links.length) continue;
        explained &&= Boolean(agrees);
        for (const step of steps) if (this.page.isCopy(leaf, leafFor(step))) doubtful.push(...step.givens);
      }
    }
    return { used: new Set(used), doubtful: new Set(doubtful), explained };
  }

  /** @param {Symbol} given @param {number} value */
  trueWith(given, value) {
    return (
      this.matcher.calculation.withGiven(given.name, value / given.to_si)[this.symbol.name] *
      this.symbol.to_si
    );
  }

  effects() {
    const { right } = this.symbol;
    return this.page.sheet.symbols
      .filter((s) => !s.step)
      .map((given) => ({ given, effect: this.trueWith(given, given.right * NUDGE) - right }))
      .filter(({ effect }) => Math.abs(effect) > NOISE * Math.abs(right));
  }

  unused() {
    const { used, doubtful, explained } = this.sources();
    const unused = this.effects().flatMap(({ given }) =>
      used.has(given.name) || doubtful.has(given.name) ? [] : given,
    );
    const share = this.symbol.near / (Math.abs(this.symbol.right) || 1);
    const blamed = unused.filter((s) =>
      [0, 1, s.measure.factor].some((x) => isClose(this.trueWith(s, x), this.value, share)),
    );
    return blamed.length ? blamed : unused.filter((s) => explained && s.name !== "g");
  }
}
