// What a worksheet can tell without marking: whether an answer can be read, and what a saved file holds.

/** The value of an action, or null if it fails. @type {<Value>(action: () => Value) => Value | null} */
export function attempt(action) {
  try {
    return action();
  } catch {
    return null;
  }
}

/** What to say beside an answer, if anything. @param {string} answer @param {boolean} needsUnit */
export function warning(answer, needsUnit) {
  const text = answer.trim().replace(/^.*[=≈]/, "");
  const hasUnit = /[\p{L}°%$'"′″℃℉]/u.test(text.replace(/\de/gi, ""));
  if (needsUnit && /\d/.test(text) && !hasUnit) return "Add the unit.";
  if (/(^|[^\d.,])[1-9]\d{0,2},\d{3}(?![\d.,])/.test(text)) {
    return "This comma can be read in two ways. Use a decimal point, or no comma.";
  }
  return "";
}

/** @typedef {{sheet?: string, answers?: Record<string, unknown>}} Saved */

/**
 * A saved file's JSON, even if an editor has saved it again in another encoding.
 * @type {(bytes?: ArrayBuffer | Uint8Array) => Saved | undefined}
 */
export const savedFile = (bytes) =>
  ["utf-8", "utf-16le", "utf-16be", "windows-1252"]
    .map((code) => attempt(() => JSON.parse(new TextDecoder(code, { fatal: true }).decode(bytes))))
    .find(Boolean);
