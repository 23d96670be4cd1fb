// Data that a page loads later. Each file is a script, since a page opened from disk cannot fetch.

/**
 * Runs a script, and gives its element, on which it may leave its data. A failure is an Event.
 * @param {string} src @returns {Promise<HTMLScriptElement & {packed?: string, frames?: string}>}
 */
export async function loadScript(src) {
  const script = Object.assign(document.createElement("script"), { src });
  const loaded = new Promise((onload, onerror) => Object.assign(script, { onload, onerror }));
  document.head.append(script);
  loaded.catch(() => script.remove());
  await loaded;
  return script;
}

/** JSON that was gzipped and written in base 64. */
export function unpack(packed = "") {
  const bytes = Uint8Array.from(atob(packed), (letter) => letter.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
}
