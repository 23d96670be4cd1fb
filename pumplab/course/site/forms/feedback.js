// The words for what the checker has decided, as feedback.py has them.

import { isClose } from "./calculation.js";
import { AUTHORED, GENERATED, PAIR } from "./causes.js";
import { caution, gap, generalSlip, praise, say, slipped, verdict, way, written } from "./judging.js";
import { TABLES } from "./tables.js";

/** @import { Calculation } from "./calculation.js" */
/** @import { Match } from "./causes.js" */
/** @import { Named, Reading } from "./judging.js" */

const { rules } = TABLES;

export class Feedback {
  /** @param {Calculation} calculation @param {string[]} terms The symbols that have a unit. */
  constructor(calculation, terms) {
    this.steps = calculation.steps;
    this.right = calculation.values;
    this.terms = terms;
  }

  /** @param {string} symbol @param {Reading} reading @param {Match} [nearer] */
  passing(symbol, reading, nearer) {
    const { part } = this.steps[symbol];
    if (!nearer) return praise(reading, part);
    return caution(reading, part, `${say("nearer", { words: nearer.words })} ${nearer.advice}`);
  }

  /** @param {string} symbol @param {Reading} reading */
  otherwise(symbol, reading) {
    const { part } = this.steps[symbol];
    return verdict("right", say("otherwise", { exact: written(part.right, part) }), reading.read_as);
  }

  /** @param {string[]} suspects @param {number} causes */
  among(suspects, causes) {
    const [names, last] = [
      suspects.map((s) => this.steps[s].what),
      this.steps[suspects[suspects.length - 1]],
    ];
    const few = names.length <= rules.MOST_CAUSES;
    const lines = few ? say("one of", { lines: names.join(" or ") }) : say("on the way", { what: last.what });
    const place = say(causes ? "if not, among" : "among", { lines });
    return [place, causes ? "" : last.should_be, say("other ways")].filter(Boolean).join(" ");
  }

  /** @param {string} symbol @param {Reading} reading @param {string} source @param {boolean} close */
  following(symbol, reading, source, close) {
    const [own, that] = [symbol, source].map((s) => this.steps[s].what.replace(/^the /, ""));
    const message = say(close ? "magnified" : "follows", { this: own, that });
    return { ...verdict("wrong", message, reading.read_as), follows: true };
  }

  /** @param {string} symbol @param {Reading} reading @param {Match[]} matches @param {string} [ask] */
  diagnosis(symbol, reading, matches, ask) {
    const [rank, general] = [matches[0]?.rank ?? PAIR, generalSlip(reading, this.steps[symbol].part)];
    const plain = this.wrongUnit(symbol, reading) ?? (reading.comma && general);
    const found = (rank !== AUTHORED && plain) || (rank === PAIR && general);
    if (found) return slipped(found, reading);
    if (!matches.length) return verdict("wrong", this.unexplained(symbol, reading), reading.read_as);
    const sentences = matches.flatMap((match, i) => [
      say(i ? "other cause" : "cause", { words: this.words(symbol, match) }),
      match.advice,
    ]);
    const message = [this.lead(symbol, matches[0], ask), ...sentences].filter(Boolean).join(" ");
    const names = matches.map((match) => match.name);
    return verdict("wrong", message, reading.read_as, names);
  }

  /** @param {string} symbol @param {Match} match */
  words(symbol, { words, rank, formulas }) {
    const [line, ...more] = Object.keys(formulas);
    const { what } = this.steps[line];
    if (rank !== GENERATED || more.length || line === symbol || words.includes(what)) return words;
    return say("in line", { words, what });
  }

  /** @param {string} symbol @param {Reading} reading @returns {Named | null} */
  wrongUnit(symbol, reading) {
    const [step, right] = [this.steps[symbol], this.right[symbol]];
    const fair = rules.WRONG_UNIT * Math.abs(right) + step.reading;
    for (const [unit, size] of step.usual_units) {
      const meant = reading.number * size;
      const tens = meant ? Math.log10(Math.abs(reading.value / step.to_si / meant)) : 0;
      const prefix = Math.abs(tens - Math.round(tens)) <= rules.WHOLE_POWER;
      if (Math.abs(meant - right) <= Math.min(step.band, fair) && !prefix)
        return ["wrong unit", say("wrong unit", { unit })];
    }
    return null;
  }

  /** @param {string} symbol @param {Match} match @param {string} [ask] */
  lead(symbol, match, ask) {
    const [{ formula, to_si, part }, size] = [this.steps[symbol], match.values[symbol] - this.right[symbol]];
    const hidden = [symbol, ask].some(
      (s) => s && isClose(Math.abs(size), Math.abs(this.right[s]), rules.GIVES_AWAY),
    );
    const isSum = Array.isArray(formula) && ["+", "-"].includes(formula[0]);
    const isTerm = isSum && this.terms.includes(match.term ?? "");
    return isTerm && !hidden ? gap(size * to_si, part) : say("off", { way: way(size) });
  }

  /** @param {string} symbol @param {Reading} reading */
  unexplained(symbol, reading) {
    const step = this.steps[symbol];
    const error = reading.value - step.part.right;
    const size = Math.abs(error) / step.to_si;
    if (size <= step.band) return say("rounded down");
    if (size > rules.NEAR_MISS * step.band || !(step.rounding || step.chart))
      return say("off", { way: way(error) });
    return `${say("close", { way: way(error) })} ${step.cares.find(([most]) => size <= most)?.[1] ?? ""}`.trim();
  }
}
