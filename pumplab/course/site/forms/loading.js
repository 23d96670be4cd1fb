// Loads an exercise's data, once. Its file is a script that calls `deliver`.

import { loadScript, unpack } from "../packed.js";

/** @import { ExerciseData } from "./backend.js" */

/** @type {Map<string, Promise<ExerciseData>>} */
const sources = new Map();

/** @param {string} source */
export function load(source) {
  const data = sources.get(source) ?? loadScript(source).then(({ packed }) => unpack(packed).then(withSets));
  sources.set(source, data);
  data.catch(() => sources.delete(source));
  return data;
}

/** @param {string} packed */
export function deliver(packed) {
  Object.assign(document.currentScript ?? {}, { packed });
}

/** The file holds each field for all the sets. @param {{columns: Record<string, unknown[]>}} file */
function withSets({ columns, ...data }) {
  const fields = Object.entries(columns);
  const sets = columns.seed.map((_, i) =>
    Object.fromEntries(fields.map(([name, column]) => [name, column[i]])),
  );
  return /** @type {ExerciseData} */ ({ ...data, sets });
}
