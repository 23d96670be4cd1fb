// Making a form's elements.

/** @type {(children: (Node | string | undefined | null)[]) => (Node | string)[]} */
export const present = (children) => children.flatMap((child) => child || []);

/**
 * An element. The attribute `html` is its markup, and a function is a listener, as in `onclick`.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag @param {Record<string, string | number | EventListener | undefined>} attributes
 * @param {(Node | string | undefined | null)[]} children
 */
export function make(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name === "html") node.innerHTML = String(value);
    else if (typeof value === "function") node.addEventListener(name.slice(2), value);
    else if (value != null) node.setAttribute(name, String(value));
  }
  node.append(...present(children));
  return node;
}

/** Text in which h_{fs} has a subscript, and nothing else is markup. @param {string} text */
export const words = (text) =>
  text.split(/_\{([^{}]*)\}/).map((piece, i) => (i % 2 ? make("sub", {}, piece) : piece));
/** @param {string} text */
export const unseen = (text) => make("span", { class: "pumplab-unseen" }, text);
/** @param {string} text @param {() => void} onclick */
export const button = (text, onclick) => make("button", { type: "button", onclick }, text);
/** Buttons that are shown on request. @param {string} summary @param {HTMLElement[]} buttons */
export const fold = (summary, buttons) =>
  make("details", { class: "pumplab-fold" }, make("summary", {}, summary), ...buttons);
