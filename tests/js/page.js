// The little of a browser that the site's scripts need in order to load, mark and save.

import { readFileSync } from "node:fs";
import { runInThisContext } from "node:vm";

/** As in a browser, its entries are its own properties. */
export class FakeStorage {
  /** @param {string} key @returns {string | null} */
  getItem(key) {
    return Object.getOwnPropertyDescriptor(this, key)?.value ?? null;
  }

  /** @param {string} key @param {string} text */
  setItem(key, text) {
    Object.assign(this, { [key]: text });
  }

  /** @param {string} key */
  removeItem(key) {
    Reflect.deleteProperty(this, key);
  }
}

/** Runs a file as a script element does. @param {{src: string, onload?: () => void}} script */
export function runScript(script) {
  Object.assign(document, { currentScript: script });
  runInThisContext(readFileSync(script.src, "utf8"), script.src);
  script.onload?.();
}

const events = new EventTarget();
Object.defineProperty(globalThis, "localStorage", { value: new FakeStorage(), writable: true });
Object.assign(globalThis, {
  addEventListener: events.addEventListener.bind(events),
  dispatchEvent: events.dispatchEvent.bind(events),
  document: { querySelectorAll: () => [], createElement: () => ({}), head: { append: runScript } },
});
