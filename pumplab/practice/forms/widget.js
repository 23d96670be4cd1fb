// The form in a notebook, with a backend that asks the kernel.

import { pumplabForm } from "./form.js";

// The keys that a control needs, and that Jupyter or the slides would take for their own.
function needs(control, { key, ctrlKey, metaKey, altKey }) {
  if (key === "Enter") return true;
  if (ctrlKey || metaKey || altKey || ["Escape", "PageUp", "PageDown"].includes(key)) return false;
  if (control.matches("[type=radio]")) return !["ArrowLeft", "ArrowRight"].includes(key) || !presenting();
  return control.matches("input, select") || !key.startsWith("Arrow");
}

const presenting = () => document.body.dataset.jpDeckMode === "presenting";

export function render({ model, el }) {
  const waiting = new Map();
  const ask = (action) => (...values) =>
    new Promise((resolve, reject) => {
      const id = Math.random().toString(36);
      waiting.set(id, { resolve, reject });
      try {
        model.send({ id, action, arguments: values });
      } catch {
        reject(new Error("The kernel was stopped or restarted. Choose Run All Cells in the Run menu."));
      }
    });
  model.on("msg:custom", ({ id, value, error }) => {
    if (error) waiting.get(id)?.reject(new Error(error));
    else waiting.get(id)?.resolve(value);
    waiting.delete(id);
  });
  const actions = ["save", "check", "hint", "solution", "numbers", "clear", "chart"];
  el.addEventListener("keydown", (event) => {
    if (needs(event.target, event)) event.stopPropagation();
  });
  return pumplabForm(el, {
    ...Object.fromEntries(actions.map((action) => [action, ask(action)])),
    state: () => model.get("view"),
    slow: "Python has not answered yet. If no cell is running, choose Run All Cells in the Run menu.",
  });
}
