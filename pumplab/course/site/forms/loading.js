// Loads an exercise's data when the reader comes near its still form, and puts the live one there.

import { pumplabForm } from "../../../practice/forms/form.js";
import { Backend } from "./backend.js";

const AHEAD = "800px";
const sources = new Map();

// A data file is a script that calls `deliver`, since a page opened from disk cannot fetch.
export function load(source) {
  if (!sources.has(source)) {
    const script = Object.assign(document.createElement("script"), { src: source });
    const arrived = new Promise((resolve, reject) => Object.assign(script, { onload: resolve, onerror: reject }));
    document.head.append(script);
    const data = arrived.then(() => unpack(script.packed));
    data.catch(() => sources.delete(source));
    sources.set(source, data);
  }
  return sources.get(source);
}

export function deliver(packed) {
  document.currentScript.packed = packed;
}

async function unpack(packed) {
  const bytes = Uint8Array.from(atob(packed), (c) => c.charCodeAt());
  const { columns, ...data } = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
  const row = (_, i) => Object.fromEntries(Object.entries(columns).map(([name, column]) => [name, column[i]]));
  return { ...data, sets: columns.seed.map(row) };
}

class Place {
  constructor(element) {
    [this.element, this.still] = [element, element.firstElementChild];
    this.still.addEventListener("focusin", () => this.start());
    this.still.addEventListener("click", ({ target }) => target.matches("button") && this.start(target.textContent));
    this.still.addEventListener("keydown", ({ key, target }) => key === "Enter" && target.matches("input") && this.start("Check"));
    // A button that is replaced while it is held down gets no click.
    this.still.addEventListener("pointerdown", () => {
      this.released = new Promise((resolve) => {
        for (const end of ["pointerup", "pointercancel"]) addEventListener(end, () => setTimeout(resolve, 50), { once: true });
      });
    });
  }

  async start(pressed) {
    this.pressed = pressed ?? this.pressed;
    if (this.started) return;
    this.started = true;
    try {
      const data = await load(this.element.dataset.source);
      await this.released;
      await this.replace(data);
    } catch (error) {
      this.started = false;
      const words = error instanceof Event ? "The checker for this exercise did not load. Check your connection, and press Check again." : "The checker cannot run here. Reload the page, or try a newer browser.";
      this.still.querySelector("[role=status]").replaceChildren(Object.assign(document.createElement("div"), { className: "pumplab-line pumplab-remark", textContent: words }));
    }
  }

  // What the reader typed, chose or pressed while the data was on its way is not lost.
  async replace(data) {
    const { element, still } = this;
    const first = JSON.parse(element.dataset.first);
    const backend = new Backend(data, first, still.querySelector(".pumplab-chart img")?.src);
    const filled = [...still.querySelectorAll("input")].filter((i) => (i.type === "radio" ? i.checked : i.value.trim()));
    if (filled.length) {
      if (backend.set.seed !== first) backend.numbers({ seed: first });
      backend.save({ ...backend.state().typed, ...Object.fromEntries(filled.map((i) => [i.type === "radio" ? "choice" : i.name, i.value])) });
    }
    const identity = (control) => (control.type === "radio" ? control.value : control.name || control.textContent);
    const focused = still.contains(document.activeElement) && identity(document.activeElement);
    const close = pumplabForm(element, backend);
    addEventListener("pagehide", close);
    await new Promise((drawn) => setTimeout(drawn));
    // The form would wait until the chart is in view, and so print without it.
    element.querySelector(".pumplab-chart img")?.setAttribute("src", backend.chart());
    const control = (name) => [...element.querySelectorAll("input, button")].find((each) => identity(each) === name);
    control(focused)?.focus({ preventScroll: true });
    control(this.pressed)?.click();
  }
}

for (const element of document.querySelectorAll(".pumplab-form-place")) {
  const place = new Place(element);
  const watcher = new IntersectionObserver((entries) => entries.some((each) => each.isIntersecting) && place.start(), { rootMargin: AHEAD });
  watcher.observe(element);
}
