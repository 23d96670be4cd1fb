// Fills in a worksheet on screen: keeps a draft, and saves the file that handed_in.py reads.

import { find, findAll } from "../../../elements.js";
import { attempt, savedFile, warning } from "./reading.js";

/** @typedef {HTMLInputElement | HTMLSelectElement} Box */

const sheet = JSON.parse(find(document, "article").dataset.sheet ?? "");
const boxes = /** @type {Box[]} */ (findAll(document, ".box[name]"));
const [save, status] = [find(document, "#save"), find(document, "#status")];
const open = find(document, "#open", HTMLInputElement);
const place = `pumplab-sheet-${sheet.sheet}`;
const answers = () => Object.fromEntries(boxes.map((box) => [box.name, box.value.trim()]));
let changed = 0;

/** @param {Box} box */
const beside = (box) => find(document, `#warning-${CSS.escape(box.name)}`);

/** @param {Box} box */
function warn(box) {
  const words = warning(box.value, "unit" in box.dataset);
  beside(box).textContent = words;
  return words;
}

/** @param {Record<string, unknown>} values */
function fill(values) {
  for (const box of boxes) {
    const value = values[box.name];
    box.value = typeof value === "string" ? value : "";
    warn(box);
  }
}

// The tab's own history outlasts a reload where storage is switched off or full.
function keep() {
  changed = Date.now();
  const draft = { format: 1, changed, answers: answers() };
  attempt(() => history.replaceState({ [place]: draft }, ""));
  const failed = attempt(() => localStorage.setItem(place, JSON.stringify(draft))) === null;
  find(document, "#unstored").hidden = !failed;
  status.textContent = "These answers are not yet in a saved file.";
}

function restore() {
  for (const draft of [
    attempt(() => JSON.parse(localStorage.getItem(place) ?? "null")),
    history.state?.[place],
  ]) {
    if (draft?.format === 1 && draft.answers && draft.changed > changed) {
      changed = draft.changed;
      fill(draft.answers);
    }
  }
}

for (const box of boxes) {
  box.addEventListener("input", () => {
    keep();
    if (beside(box).textContent) warn(box);
  });
  box.addEventListener("change", () => warn(box));
}

save.addEventListener("click", () => {
  const text = JSON.stringify({ ...sheet, saved: new Date().toISOString(), answers: answers() }, null, 1);
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text], { type: "text/plain" }));
  link.download = save.dataset.file ?? "";
  link.click();
  /** @param {string} lead @param {Box[]} some */
  const list = (lead, some, end = "") =>
    some.length ? ` ${lead} ${some.map((box) => box.name).join(", ")}${end}.` : "";
  status.textContent =
    `Look for ${link.download} in your downloads, and hand it in.` +
    list(
      "Not answered:",
      boxes.filter((box) => !box.value.trim()),
    ) +
    list("First read the warning at", boxes.filter(warn), ", then save again");
});

open.addEventListener("change", async () => {
  const file = savedFile(await open.files?.[0]?.slice(0, 100000).arrayBuffer());
  open.value = "";
  if (!file?.answers || file.sheet !== sheet.sheet) {
    status.textContent = "That file was not saved from this sheet.";
  } else if (!boxes.some((box) => box.value) || confirm("Replace the answers on this page?")) {
    fill(file.answers);
    keep();
    status.textContent = "Your answers are back in their boxes.";
  }
});

addEventListener("storage", restore);
restore();
find(document, "footer").hidden = false;
