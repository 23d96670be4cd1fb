// The handles on a chart. Moving one fills in its boxes, and what the boxes hold is where it stands.

import {
  arrowhead,
  fromPixels,
  plainNumber,
  snapped,
  starts,
  stroke,
  toPixels,
  within,
  withUnit,
} from "./geometry.js";
import { make, words } from "./making.js";
import { Overlay, shape } from "./overlay.js";

/** @import { Handle, Place, Plot } from "./geometry.js" */
/**
 * @typedef {object} Boxes What the handles need of their form.
 * @property {(part: string) => HTMLInputElement} input
 * @property {(answers: Record<string, string>) => Record<string, number> | Promise<Record<string, number>>} read
 * @property {() => void} check
 */

/** @type {Record<string, [way: number, sign: number]>} */
const KEYS = { ArrowLeft: [0, -1], ArrowRight: [0, 1], ArrowDown: [1, -1], ArrowUp: [1, 1] };
const LARGE_STEP = 5;
const HELP = "Drag the round handles, or move them with the arrow keys. You can also type in the boxes.";

export class Handles {
  /** Each part's value, if its box holds one. @type {Record<string, number | undefined>} */
  values = {};
  /** The text from which that was read. @type {Record<string, string>} */
  texts = {};

  /** @param {HTMLElement} frame The blank chart fills it. @param {Plot} plot @param {Boxes} boxes */
  constructor(frame, plot, boxes) {
    this.plot = plot;
    this.boxes = boxes;
    this.axes = [plot.panel.x, plot.panel.y];
    this.starts = starts(plot);
    this.lines = make("div", { class: "pumplab-layer pumplab-joins", "aria-hidden": "true" });
    frame.append(this.lines);
    this.overlay = new Overlay(frame, plot);
    this.overlay.panels = [plot.panel];
    this.knobs = plot.handles.map((handle) => this.makeKnob(handle));
    frame.append(...this.knobs);
    frame.after(make("div", { class: "pumplab-help" }, HELP));
  }

  /** The parts that a handle fills, each with the number of its axis. @param {Handle} handle */
  parts({ at }) {
    return at.flatMap((part, way) => (typeof part === "string" ? [{ part, way }] : []));
  }

  /** @param {Place} place */
  point(place) {
    return place.map((at) => (typeof at === "string" ? (this.values[at] ?? this.starts[at]) : at));
  }

  /** @param {Place} place */
  isPlaced(place) {
    return place.every((at) => typeof at !== "string" || this.values[at] !== undefined);
  }

  /** @param {Handle} handle */
  pixel({ at }) {
    return within(this.plot.panel, toPixels(this.plot.panel, this.point(at)));
  }

  /** @param {Handle} handle */
  makeKnob(handle) {
    const knob = make("div", { "data-handle": handle.name, role: "slider", tabindex: 0 }, handle.name);
    const changed = () =>
      this.boxes.input(this.parts(handle)[0].part).dispatchEvent(new Event("change", { bubbles: true }));
    /** From the pointer to the handle's middle. @type {number[] | undefined} */
    let grip;
    knob.onpointerdown = (event) => {
      event.stopPropagation();
      if (event.button) return;
      const pointer = this.overlay.pixelOf(event);
      grip = this.pixel(handle).map((at, way) => at - pointer[way]);
      knob.setPointerCapture(event.pointerId);
      this.overlay.rule(this.pixel(handle));
    };
    knob.onpointermove = (event) => {
      event.stopPropagation();
      if (!grip) return this.overlay.rule(this.pixel(handle));
      const pixel = this.overlay.pixelOf(event).map((at, way) => at + (grip?.[way] ?? 0));
      this.move(handle, fromPixels(this.plot.panel, pixel));
    };
    knob.onlostpointercapture = () => {
      grip = undefined;
      changed();
    };
    knob.onblur = () => {
      if (!grip) this.overlay.rule();
      if (knob.isConnected) changed();
    };
    knob.onkeydown = (event) => {
      if (event.key === "Enter") this.boxes.check();
      if (!KEYS[event.key] || event.altKey || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      event.stopPropagation();
      // As on any slider, a handle that has one way to go takes both pairs of keys.
      const [[pressed, sign], parts] = [KEYS[event.key], this.parts(handle)];
      const way = parts.length > 1 ? pressed : parts[0].way;
      const step = sign * (this.axes[way].step ?? 1) * (event.shiftKey ? LARGE_STEP : 1);
      this.move(
        handle,
        this.point(handle.at).map((at, i) => at + (i === way ? step : 0)),
        way,
      );
    };
    return knob;
  }

  /** With `only`, a value on the other axis stays as it was typed. @param {Handle} handle @param {number[]} point @param {number} [only] */
  move(handle, point, only) {
    for (const { part, way } of this.parts(handle)) {
      const [input, text] = [
        this.boxes.input(part),
        withUnit(this.axes[way], snapped(this.axes[way], point[way])),
      ];
      if (input.value === text || (way !== (only ?? way) && input.value.trim())) continue;
      input.value = text;
      input.dispatchEvent(new Event("input", { bubbles: true }));
    }
    this.overlay.rule(this.pixel(handle));
  }

  /** Brings the handles to what the boxes hold. While a text cannot be read, its handle stays. */
  follow() {
    for (const { part, way } of this.plot.handles.flatMap((handle) => this.parts(handle))) {
      const [text, axis] = [this.boxes.input(part).value.trim(), this.axes[way]];
      if (text === this.texts[part]) continue;
      this.texts[part] = text;
      const plain = plainNumber(axis, text);
      if (!text || plain !== undefined) this.values[part] = plain;
      else {
        Promise.resolve(this.boxes.read({ [part]: text })).then(
          (si) => {
            if (part in si && this.texts[part] === text) this.values[part] = si[part] / axis.factor;
            this.draw();
          },
          () => {},
        ); // If this fails, so will the next check, which says so.
      }
    }
    this.draw();
  }

  draw() {
    const { panel, handles, joins } = this.plot;
    handles.forEach((handle, place) => {
      const [knob, parts] = [this.knobs[place], this.parts(handle)];
      const inputs = parts.map(({ part }) => this.boxes.input(part));
      const statuses = inputs.map((input) =>
        input.matches(".pumplab-outdated") ? "" : input.dataset.status,
      );
      const { way } = parts[parts.length - 1];
      knob.setAttribute("style", `${this.overlay.placed(this.pixel(handle))};--own:${handle.color}`);
      knob.classList.toggle("pumplab-placed", this.isPlaced(handle.at));
      knob.dataset.verdict = statuses.includes("wrong")
        ? "wrong"
        : statuses.every((s) => s === "right")
          ? "right"
          : "";
      Object.assign(knob, {
        ariaLabel: `Point ${handle.name}`,
        ariaDescription: inputs.map((input) => input.labels?.[0].textContent).join("; "),
        ariaOrientation: way ? "vertical" : "horizontal",
        ariaValueMin: this.axes[way].low,
        ariaValueMax: this.axes[way].high,
        ariaValueNow: this.point(handle.at)[way],
        ariaValueText: inputs.map((input) => input.value.trim() || "not placed").join(", "),
      });
    });
    const drawn = joins.flatMap(({ shape: kind, points, color, label }) => {
      const line = stroke(
        kind,
        points.map((place) => this.point(place)),
        panel.x,
      ).map((at) => toPixels(panel, at));
      const look = {
        stroke: color,
        class: points.every((place) => this.isPlaced(place)) ? "" : "pumplab-unplaced",
      };
      const paths = kind === "arrow" ? [line, arrowhead(line[0], line[1])] : [line];
      const sheet = this.overlay.sheet(
        panel,
        ...paths.map((path) => shape("path", { d: `M${path.join(" ")}`, ...look })),
      );
      if (kind !== "arrow") return [sheet];
      const middle = within(
        panel,
        line[0].map((at, way) => (at + line[1][way]) / 2),
      );
      return [
        sheet,
        make("span", { style: `${this.overlay.placed(middle)};color:${color}` }, ...words(label)),
      ];
    });
    this.lines.replaceChildren(...drawn);
  }
}
