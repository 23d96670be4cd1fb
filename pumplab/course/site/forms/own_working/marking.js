// The verdict on each of a student's statements.

import { isClose } from "../calculation.js";
import { say, way } from "../judging.js";
import { ALIKE, asSymbol, closest, inSi, isNear, isWithin, likeness } from "./comparing.js";
import { Faults } from "./faults.js";
import { same } from "./measures.js";
import { FIXED, leafOf } from "./parsing.js";
import { rules } from "./patterns.js";
import { isPlain } from "./reckoning.js";
import { key, leafFor } from "./sheet.js";

/** @import { Values } from "../calculation.js" */
/** @import { Matcher } from "../causes.js" */
/** @import { Dims } from "./measures.js" */
/** @import { Page, Statement } from "./page.js" */
/** @import { Unreadable } from "./parsing.js" */
/** @import { Reading } from "./reckoning.js" */
/** @import { Symbol } from "./sheet.js" */
/** @typedef {{status: string, message: string}} Mark */

/** @type {(status: string, ...said: string[]) => Mark} */
const mark = (status, ...said) => ({ status, message: said.filter(Boolean).join(" ") });

export class Marker {
  /** @type {Mark[]} */
  marked = [];
  /** @type {Set<number>} */
  trials = new Set();

  /** @param {Page} page @param {Matcher} matcher @param {Values} answers @param {boolean} finished */
  constructor(page, matcher, answers, finished) {
    this.page = page;
    this.matcher = matcher;
    this.calculation = matcher.calculation;
    this.all = page.statements;
    this.symbols = page.sheet.symbols;
    this.finished = finished;
    this.open = this.symbols.filter((s) => s.is_part && !this.claim(s, answers[s.name]));
  }

  marks() {
    for (const [place, statement] of this.all.entries()) this.marked.push(this.mark(place, statement));
    return this.marked;
  }

  /** @param {Statement} statement @param {Symbol} symbol @param {number} value */
  faults(statement, symbol, value) {
    return new Faults(this.page, this.matcher, statement, symbol, value);
  }

  /** @param {number} place @param {Statement} statement */
  mark(place, statement) {
    const { symbol, reading, failure, fault } = statement;
    if (failure) return this.unreadable(place, statement, failure);
    if (symbol && reading && statement.isRight)
      return mark("right", this.faults(statement, symbol, inSi(reading)).praise());
    if (fault && !statement.agrees) {
      const [one, other] = fault.terms.map((dims) => this.kind(dims));
      return mark("wrong", say("unlike terms", { one, other }));
    }
    if (!reading) return mark("own", say("noted"));
    if (!symbol) return this.own(statement);
    const excuse = this.excuse(place, statement, symbol);
    return excuse ? mark("own", excuse) : this.wrong(statement, symbol);
  }

  /** @param {number} place @param {Statement} statement @param {Unreadable} failure */
  unreadable(place, { name, sides }, { why, text }) {
    const cut = { text: [...text].slice(0, rules.LONGEST_RUN).join("") };
    if (why !== "unknown name") return mark("unreadable", say(why, cut));
    const later = this.all.slice(place + 1).flatMap((each) => (each.name ? key(each.name) : []));
    if ((!name && sides.length > 1) || later.includes(key(text)) || later.includes(key(name)))
      return mark("own", say("for later", cut));
    return mark("unreadable", say(this.page.sheet.named(text) ? "no value yet" : why, cut));
  }

  /** @param {Statement} statement */
  own(statement) {
    const { agrees, other } = statement;
    if (agrees?.step) return mark("own", say("agrees", { what: agrees.what }));
    if (other.length && !agrees) {
      const isTrue = this.symbols.some((s) => asSymbol(other, s, true).some((r) => isNear(r, s)));
      return isTrue ? mark("wrong", say("arithmetic")) : mark("own", say("sides differ"));
    }
    const [wrong] = this.mended(statement);
    if (wrong) return mark("own", say("rests on", { line: this.all[wrong[0]].line + 1 }));
    for (const part of this.finished ? [...this.open].reverse() : []) {
      const reading = closest(statement.readings, part);
      if (!reading || statement !== this.all.findLast((s) => !s.agrees && closest(s.readings, part)))
        continue;
      const faults = this.faults(statement, part, inSi(reading));
      const found = (faults.matches.length || statement === this.all.at(-1)) && faults.found();
      if (found) return mark("own", say("if answer", { what: part.what }), found);
    }
    return mark("own", say("own line"));
  }

  /** @param {Symbol} part @param {number} answer Undefined if the box has none. */
  claim(part, answer) {
    if (this.all.some((each) => each.symbol === part || each.agrees === part)) return true;
    const used = this.all.flatMap((each) => each.sources);
    for (const [place, statement] of [...this.all.entries()].reverse()) {
      const [reading, like] = [closest(statement.readings, part), likeness(statement.name, part)];
      const copied = this.all.slice(0, place).some((each) => each.agrees === statement.agrees);
      if (statement.symbol || statement.isGuess || !reading || (statement.agrees && like + +copied < ALIKE))
        continue;
      const boxed = Math.abs(inSi(reading) - answer) <= rules.SAME_QUANTITY * Math.abs(answer);
      if (boxed || (this.finished && this.shows(statement, part, inSi(reading), !used.includes(place)))) {
        Object.assign(statement, { symbol: part, reading, agrees: undefined });
        return true;
      }
    }
    return false;
  }

  /**
   * A form's working is never known to be whole, so only a name that is alike can show it.
   * @param {Statement} statement @param {Symbol} part @param {number} value @param {boolean} last
   */
  shows(statement, part, value, last) {
    if (likeness(statement.name, part) !== ALIKE) return false;
    const faults = this.faults(statement, part, value);
    const spelled = [part.name, part.step, part.name.replace("NPSH_A", "NPSH")].some(
      (each) => key(each).toLowerCase() === key(statement.name).toLowerCase(),
    );
    if (faults.matches.length || spelled) return true;
    return last && Boolean(faults.reversed() || this.culprit(statement, part, value));
  }

  /** @param {number} place @param {Statement} statement @param {Symbol} symbol */
  excuse(place, statement, symbol) {
    const reading = closest(statement.readings, symbol);
    const own = say("other meaning", { symbol: symbol.shown, what: symbol.what });
    if (reading && this.all.slice(place + 1).some((each) => each.reading && each.symbol === symbol)) {
      this.trials.add(place);
      return say("replaced");
    }
    if (!symbol.is_part && this.page.ancestors(statement).some((each) => this.trials.has(each)))
      return say("for a trial");
    if (this.spoils(place, symbol)) return own;
    if (symbol.is_part) return "";
    if (statement.isGuess || symbol.is_tried) {
      this.trials.add(place);
      return say("trial");
    }
    if (!symbol.step) {
      const copies = statement.sources.every((s) =>
        typeof s === "number" ? this.all[s].symbol === symbol : s === symbol.name,
      );
      return reading && copies ? "" : own;
    }
    if (reading && symbol.sign && isNear({ ...reading, figure: -reading.figure }, symbol))
      return `${own} ${symbol.sign}`;
    return statement.agrees?.step && !(reading && this.faults(statement, symbol, inSi(reading)).isKnown)
      ? own
      : "";
  }

  /** @param {Statement} statement @param {Symbol} symbol @returns {Mark} */
  wrong(statement, symbol) {
    const [reading, { what, shown }] = [closest(statement.readings, symbol), symbol];
    if (!reading) {
      const unit = statement.readings[0].measure?.text;
      const given = unit ? say("in unit", { unit }) : say("no dimension");
      return mark(
        "wrong",
        say("other dimension", { given, symbol: shown, wanted: this.kind(symbol.measure.dims) }),
      );
    }
    statement.reading = reading;
    if (!symbol.step) return mark("wrong", say("miscopied", { what }));
    const value = inSi(reading);
    const culprit = this.culprit(statement, symbol, value);
    if (culprit) {
      this.all[culprit.place].symbol = culprit.meant;
      this.marked[culprit.place] = this.wrong(this.all[culprit.place], culprit.meant);
    } else if (!this.mended(statement).length) {
      const faults = this.faults(statement, symbol, value);
      const line = faults.miscopied()?.line;
      if (line && line !== statement) this.marked[this.all.indexOf(line)] = mark("wrong", faults.found());
    }
    let source = this.source(statement, symbol, value);
    if (source < 0) {
      source = this.falseEquation(statement, symbol, reading);
      if (source >= 0)
        this.marked[source] = mark(
          "wrong",
          say("false equation", { what }),
          this.faults(statement, symbol, value).found(),
        );
    }
    if (source >= 0) return mark("follows", say("follows line", { line: this.all[source].line + 1 }));
    const mended = value * this.page.ratio(statement, this.mended(statement));
    const said = [
      say("wrong line", { what, way: way(value - symbol.right) }),
      this.faults(statement, symbol, mended).found() || symbol.advice,
    ];
    const own = this.page
      .ancestors(statement)
      .filter((i) => this.marked[i].status === "own" && !this.all[i].agrees);
    const unseen = [...new Set(own.map((i) => this.all[i].line + 1))].filter(
      (line) => line !== statement.line + 1,
    );
    const last = unseen.pop();
    if (last) said.push(say("or earlier", { lines: [unseen.join(", "), last].filter(Boolean).join(" or ") }));
    if (symbol.name.length === 1 && !symbol.is_part && statement === this.all.at(-1))
      said.push(say("or other meaning", { symbol: shown }));
    return mark("wrong", ...said);
  }

  /** @param {number} place */
  isWrong(place) {
    return ["wrong", "follows"].includes(this.marked[place]?.status);
  }

  /** @param {Statement} statement @returns {[place: number, factor: number][]} */
  mended(statement) {
    const wrong = this.page.ancestors(statement).filter((place) => this.isWrong(place));
    return wrong.map((place) => [place, mending(this.all[place], this.all[place].symbol)]);
  }

  /** A place, or -1. @param {Statement} statement @param {Symbol} symbol @param {number} value */
  source(statement, symbol, value) {
    const mended = this.mended(statement);
    const then = value * this.page.ratio(statement, mended);
    if (mended.length && (Number.isNaN(then) || isWithin(then, symbol))) return mended[0][0];
    const [behind, own] = [this.calculation.sources(symbol.name), /** @type {Values} */ ({})];
    const places = [];
    for (const [place, each] of this.all.slice(0, this.all.indexOf(statement)).entries()) {
      if (!(this.isWrong(place) && each.symbol && behind.includes(each.symbol.name))) continue;
      own[each.symbol.name] = this.calculation.values[each.symbol.name] / mending(each, each.symbol);
      places.push(place);
    }
    const carried = this.calculation.run({}, own)[symbol.name] * symbol.to_si;
    const near = (symbol.high - symbol.right) * Math.abs(carried / (symbol.right || 1));
    return places.length && Math.abs(value - carried) <= near ? places[0] : -1;
  }

  /** A place, or -1. @param {Statement} statement @param {Symbol} symbol @param {Reading} reading */
  falseEquation(statement, symbol, reading) {
    if (!statement.name || this.mended(statement).length) return -1;
    const unit = statement.readings[0].measure && reading.measure;
    const knowns = [1, mending(statement, symbol)].map((factor) =>
      new Map(statement.known).set(key(statement.name), leafOf(reading.figure * factor, unit, FIXED)),
    );
    return this.all.slice(0, this.all.indexOf(statement)).findIndex((earlier) => {
      const sides = earlier.name ? [earlier.name, ...earlier.sides] : earlier.sides;
      if (sides.length < 2 || (earlier.name && !earlier.failure)) return false;
      const [own, right] = knowns.map((known) => this.page.gaps(sides, known));
      return own.some((a) => a < rules.SAME_QUANTITY) && right.every((b) => b > 2 * rules.SAME_QUANTITY);
    });
  }

  /** @param {Statement} statement @param {Symbol} symbol @param {number} value */
  culprit(statement, symbol, value) {
    if (this.source(statement, symbol, value) >= 0) return;
    const [mended, seen] = [this.mended(statement), this.all.map((each) => each.agrees)];
    const behind = [...this.calculation.sources(symbol.name), ...symbol.givens];
    const symbols = this.symbols.filter((s) => behind.includes(s.name) && !seen.includes(s));
    for (const place of this.page.ancestors(statement)) {
      const earlier = this.all[place];
      if (this.isWrong(place) || earlier.isRight) continue;
      const meant = symbols.findLast((each) => {
        const ratio = this.page.ratio(statement, [...mended, [place, mending(earlier, each)]]);
        return (
          Math.abs(value * ratio - symbol.right) <= symbol.near &&
          !this.spoils(place, each) &&
          this.mayBe(earlier, each)
        );
      });
      if (meant) return { place, meant };
    }
  }

  /** @param {number} place @param {Symbol} symbol */
  spoils(place, symbol) {
    const factor = mending(this.all[place], symbol);
    return this.all.slice(place + 1).some((each) => {
      const { agrees } = each;
      if (!agrees?.step || (each.symbol ?? agrees) !== agrees || !this.page.ancestors(each).includes(place))
        return false;
      return !(
        Math.abs(this.page.ratio(each, [[place, factor]]) - 1) * Math.abs(agrees.right) <=
        agrees.near
      );
    });
  }

  /** @param {Statement} statement @param {Symbol} symbol */
  mayBe(statement, symbol) {
    const [reading, { agrees, sources, links }] = [closest(statement.readings, symbol), statement];
    if (!reading || statement.symbol === symbol) return Boolean(reading);
    if (!symbol.step) {
      const [first, ...factors] = [...links.keys()];
      const copied = isClose(first?.figure, leafFor(symbol).figure) || sources.join() === symbol.name;
      const changed = !isNear({ ...reading, figure: -reading.figure }, symbol);
      return copied && changed && !agrees && !factors.some(isPlain);
    }
    if (agrees?.step && this.all.find((each) => each.agrees === agrees) === statement) return false;
    const [like, faults] = [likeness(statement.name, symbol), this.faults(statement, symbol, inSi(reading))];
    if (like === ALIKE || agrees) return like > 0;
    return Boolean(like || faults.matches.length) && !faults.isOmission;
  }

  /** @param {Dims} dims */
  kind(dims) {
    return this.page.sheet.kinds.find(([unit]) => same(unit.dims, dims))?.[1] ?? say("other kind");
  }
}

/** @param {Statement} statement @param {Symbol} [symbol] */
function mending(statement, symbol) {
  const reading = symbol && closest(statement.readings, symbol);
  return symbol?.right && reading?.figure ? symbol.right / inSi(reading) : NaN;
}
