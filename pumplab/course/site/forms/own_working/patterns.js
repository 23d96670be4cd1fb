// The patterns and tables of the Python modules.

import { TABLES } from "../tables.js";

export const rules = TABLES.rules;
export const TABLE = TABLES.working;

/** `start` is as re.match, `whole` as re.fullmatch, and `all` serves to search, split and replace. */
export const PATTERNS = Object.fromEntries(
  Object.entries(TABLE.patterns).map(([name, [source, flags]]) => [
    name,
    {
      start: new RegExp(`^(?:${source})`, flags),
      whole: new RegExp(`^(?:${source})$`, flags),
      all: new RegExp(source, `${flags}g`),
    },
  ]),
);

/** As lru_cache. @type {<Value>(work: (text: string) => Value) => (text: string) => Value} */
export function remembered(work) {
  const known = new Map();
  return (text) => {
    if (known.size > 4096) known.clear();
    if (!known.has(text)) known.set(text, work(text));
    return known.get(text);
  };
}
