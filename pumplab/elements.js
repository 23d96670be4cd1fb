// Finding a page's elements with their types, for all the scripts.

/**
 * The elements of a kind that a selector finds.
 * @template {Element} [Kind=HTMLElement]
 * @param {ParentNode} root @param {string} selector @param {new () => Kind} [kind]
 */
export function findAll(root, selector, kind) {
  const found = [...root.querySelectorAll(selector)];
  return /** @type {Kind[]} */ (found.filter((element) => element instanceof (kind ?? HTMLElement)));
}

/**
 * The first of them, which the page must have.
 * @template {Element} [Kind=HTMLElement]
 * @param {ParentNode} root @param {string} selector @param {new () => Kind} [kind]
 */
export function find(root, selector, kind) {
  const [first] = findAll(root, selector, kind);
  if (!first) throw new Error(`The page has no ${selector}.`);
  return first;
}

/** The element that got a click or a key. @param {Event} event */
export const targetOf = (event) => /** @type {HTMLElement} */ (event.target);
