// Which sections answer a search, best first, and the words to show of each.

/** @typedef {[address: string, page: string, heading: string, text: string, inLesson: boolean]} Section */
/** @typedef {{words: RegExp[], any: RegExp, phrase: RegExp}} Query Each word, any word, and all in order. */

/**
 * A word matches at the start of a word, whatever its ending: "cavitating" finds "cavitation".
 * @param {string} word
 */
function pattern(word) {
  const american = word.replace(/(?<=vap|col)our/, "or").replace(/(?<=met|lit|cent)re(?=s?$)/, "er");
  const stem = american.replace(/(?<=\p{L}{4})(ing|ions?|ies|e[ds]|[esy])$/u, "");
  return `(?<![\\p{L}\\p{N}])${stem}[\\p{L}\\p{N}]*`;
}

/** @type {(typed: string) => Query} */
export function queryOf(typed) {
  const plain = typed.toLowerCase().replace(/['’]s\b/g, "");
  const patterns = (plain.match(/[\p{L}\p{N}]+/gu) ?? []).map(pattern);
  return {
    words: patterns.map((word) => new RegExp(word, "giu")),
    any: new RegExp(`(${patterns.join("|")})`, "iu"),
    phrase: new RegExp(patterns.join("[^\\p{L}\\p{N}]{1,2}"), "iu"),
  };
}

/** @param {Section} section @param {Query} query */
function score([, page, heading, text, inLesson], { words, phrase }) {
  let sum = 0;
  for (const word of words) {
    const [a, b, c] = [heading, page, text].map((place) => place.match(word)?.length ?? 0);
    if (!a && !b && !c) return 0;
    sum += (a ? 6 : 0) + (b ? 2 : 0) + Math.log2(1 + c);
  }
  if (words.length > 1) sum += (phrase.test(heading) ? 10 : 0) + (phrase.test(text) ? 5 : 0);
  return inLesson ? sum : sum / 4;
}

/** @param {Section[]} index @param {Query} query */
export function ranked(index, query) {
  const hits = index
    .map((section) => ({ section, points: score(section, query) }))
    .filter((hit) => hit.points);
  return hits.sort((a, b) => b.points - a.points).map((hit) => hit.section);
}

/** @param {string} text @param {Query} query */
export function excerpt(text, { any, phrase }) {
  const found = text.search(phrase.test(text) ? phrase : any);
  const start = found > 50 ? text.indexOf(" ", found - 50) + 1 : 0;
  const end = text.indexOf(" ", start + 150);
  return (start ? "… " : "") + (end < 0 ? text.slice(start) : `${text.slice(start, end)} …`);
}
