// From a line as it was typed to its statements, without the words around them.

import { own, plainSigns, rewriter } from "../../quantities/index.js";
import { measure } from "./measures.js";
import { formulas, tried, Unreadable } from "./parsing.js";
import { PATTERNS, TABLE } from "./patterns.js";

/** @import { Lookup } from "./parsing.js" */
/** @import { Sheet } from "./sheet.js" */

const { BETWEEN, BRACKET, CALLED, NAME, OPENING, PROSE, REMARK, WORD } = PATTERNS;
const tidied = rewriter(TABLE.TIDYING);

/** @param {string} line @param {Lookup} lookUp */
export function pieces(line, lookUp) {
  const text = tidied(plainSigns(line));
  return (lookUp("x", true) ? text : text.replaceAll(" x ", " * "))
    .replace(BRACKET.all, (found, inside) => (isRemark(inside, lookUp) ? "" : found))
    .split(BETWEEN.all);
}

/** @type {(text: string, sheet: Sheet, lookUp: Lookup, names: string[]) => {name: string, sides: string[]}} */
export function phrase(text, sheet, lookUp, names) {
  for (const name of names.filter((each) => each.includes("_")).sort((a, b) => b.length - a.length))
    text = text.replaceAll(name.replaceAll("_", " "), () => name);
  const [first, ...rest] = text.split("=").map((side) => side.trim());
  if (!rest.length) {
    const isProse = (!text || PROSE.whole.test(text)) && !canRead(text, lookUp);
    return { name: "", sides: isProse ? [] : [first.replace(REMARK.all, "")] };
  }
  const filled = rest.filter((side) => /[^? ]/.test(side)).map((side) => side.replace(REMARK.all, ""));
  const [sides, called] = [filled.length ? filled : [""], CALLED.whole.exec(first)];
  if (!called || (called[1] && canRead(first, lookUp))) return { name: "", sides: [first, ...sides] };
  const words = sheet.named(called[2]) && called[2].length > 1 ? "" : called[1];
  return { name: (words + called[2]).replaceAll(" ", "_").replace(OPENING.all, ""), sides };
}

/** @param {string} text @param {Lookup} lookUp */
function isRemark(text, lookUp) {
  const words = (text.match(NAME.all) ?? []).filter((word) => WORD.whole.test(word));
  const unknown = words.some((word) => !(lookUp(word, false) || own(TABLE.FUNCTIONS, word) || measure(word)));
  return unknown && !(measure(`Pa (${text})`) || canRead(text, lookUp));
}

/** @type {(text: string, lookUp: Lookup) => boolean} */
const canRead = (text, lookUp) => !(tried(() => formulas(text, lookUp)) instanceof Unreadable);
