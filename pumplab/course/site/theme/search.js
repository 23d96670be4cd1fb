// Search, over the index that search.py writes. That is loaded when the box is first opened.

import { find, findAll, targetOf } from "../../../elements.js";
import { excerpt, queryOf, ranked } from "./ranking.js";

/** @import { Query, Section } from "./ranking.js" */

const dialog = find(document, "dialog#search", HTMLDialogElement);
const box = find(dialog, "input", HTMLInputElement);
const [status, list] = [find(dialog, "p"), find(dialog, "ol")];
const { root } = dialog.dataset;
const MOST = 30;
let loading = false;

/** @param {string} tag @param {string} text @param {Query} query */
function marked(tag, text, { any }) {
  const element = document.createElement(tag);
  text.split(any).forEach((piece, i) => {
    const mark = Object.assign(document.createElement("mark"), { textContent: piece });
    element.append(i % 2 ? mark : piece);
  });
  return element;
}

/** @param {Section} section @param {Query} query */
function result([address, page, heading, text], query) {
  const item = document.createElement("li");
  const link = item.appendChild(document.createElement("a"));
  link.href = `${root}/${address}`;
  link.append(Object.assign(document.createElement("small"), { textContent: page }));
  link.append(marked("b", heading, query), marked("span", excerpt(text, query), query));
  return item;
}

function search() {
  const index = window.pumplabSearchIndex;
  if (!index) return;
  const query = queryOf(box.value);
  const hits = ranked(index, query);
  list.replaceChildren(...hits.slice(0, MOST).map((section) => result(section, query)));
  if (hits.length > MOST) status.textContent = `The best ${MOST} of ${hits.length} places.`;
  else if (hits.length) status.textContent = `${hits.length} ${hits.length > 1 ? "places" : "place"}.`;
  else status.textContent = box.value.trim() ? "Nothing found. Try fewer words, or another spelling." : "";
}

function open() {
  dialog.showModal();
  box.select();
  if (loading) return;
  loading = true;
  status.textContent = "Loading…";
  const script = Object.assign(document.createElement("script"), { onload: search });
  script.onerror = () => {
    loading = false;
    status.textContent = "Search could not be loaded. Check your connection, and open it again.";
  };
  script.src = `${root}/static/search-index.js`;
  document.head.append(script);
}

find(document, ".open-search").onclick = open;
box.oninput = search;
dialog.onclick = (event) => (event.target === dialog || targetOf(event).closest("a")) && dialog.close();
dialog.onkeydown = (event) => {
  const stops = [box, ...findAll(list, "a")];
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (step) stops[stops.indexOf(/** @type {HTMLElement} */ (document.activeElement)) + step]?.focus();
  else if (event.key === "Enter" && event.target === box) stops[1]?.click();
  else if (event.key === "Escape")
    dialog.close(); // A search box would only clear itself.
  else return;
  event.preventDefault();
};
addEventListener("keydown", (event) => {
  if (event.key !== "/" || dialog.open || targetOf(event).closest("input, textarea, select")) return;
  event.preventDefault();
  open();
});
