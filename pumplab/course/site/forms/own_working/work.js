// The feedback on a student's own lines.

import { figures, withUnit } from "../../quantities/index.js";
import { sortedBy } from "../calculation.js";
import { Checker } from "../checker.js";
import { read, say } from "../judging.js";
import { asSymbol } from "./comparing.js";
import { Marker } from "./marking.js";
import { Page } from "./page.js";
import { PATTERNS, rules, TABLE } from "./patterns.js";
import { Sheet } from "./sheet.js";

/** @import { Line } from "../../../../practice/forms/working.js" */
/** @import { Answers, Shared, WorkedSet } from "../checker.js" */

// biome-ignore lint/suspicious/noControlCharactersInRegex: where Python's splitlines cuts
const LINE_END = /[\n-\r\x1c-\x1e\x85\u2028\u2029]/;

/**
 * As the form's lines in worked.py: a working that is too long gives one line, which says so.
 * @type {(text: string, data: Shared, set: WorkedSet, answers: Answers, finished: boolean) => Line[]}
 */
export function linesOf(text, data, set, answers, finished) {
  const { LONGEST_WORKING: characters, MOST_LINES } = rules;
  const long = [...text.slice(0, 2 * characters + 1)].length > characters;
  const lines = long ? [] : text.split(LINE_END).flatMap((line) => line.trim() || []);
  if (long || lines.length > MOST_LINES) {
    const message = say("long working", { lines: MOST_LINES, characters });
    return [{ text: "", status: "unreadable", message, shown: "", parts: [] }];
  }
  const [{ matcher, steps }, sheet] = [
    new Checker(data, set),
    new Sheet(data.sheets[set.sheet], set.sheet_numbers),
  ];
  const parts = sheet.symbols.filter((s) => s.is_part);
  const values = parts.flatMap(({ name, step }) => {
    const reading = read(answers[step] ?? "", steps[name].part);
    return "status" in reading ? [] : [[name, reading.value]];
  });
  const page = pageOf(sheet, lines);
  const marks = new Marker(page, matcher, Object.fromEntries(values), finished).marks();
  const marked = page.statements.map((statement, place) => ({ ...statement, ...marks[place] })).reverse();
  return lines.map((text, number) => {
    const here = marked.filter((each) => each.line === number);
    const [{ status, message, reading, symbol, agrees, fault }] = sortedBy(here, (each) => [
      TABLE.GRAVEST_FIRST.indexOf(each.status),
    ]);
    if (!reading || (fault && !agrees)) return { text, status, message, shown: "", parts: [] };
    const fitting = parts.filter(
      (s) => (symbol ?? agrees ?? s) === s && reading.measure && asSymbol([reading], s).length,
    );
    const shown = withUnit(figures(reading.figure), reading.measure?.text ?? "");
    return { text, status, message, shown, parts: fitting.map((s) => s.step) };
  });
}

/** @param {Sheet} sheet @param {string[]} lines */
function pageOf(sheet, lines) {
  const pointed = lines.map((line) => line.replace(PATTERNS.GROUPED.all, "$1.$2"));
  const commas = lines.some((line) => line.match(PATTERNS.DECIMAL_COMMA.all));
  const ways = pointed.join() === lines.join() ? [lines] : commas ? [pointed, lines] : [lines, pointed];
  const pages = ways.map((way) => new Page(sheet, way));
  return sortedBy(pages, (page) => [-page.statements.filter((each) => each.agrees).length])[0];
}
