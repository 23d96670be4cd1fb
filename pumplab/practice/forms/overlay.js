// What lies over a form's chart: the ruler that follows the pointer, and the student's own point.

import { fromPixels, holds, ownPoint, reading, toPixels, within } from "./geometry.js";
import { make, present } from "./making.js";

/** @import { OwnPoint, Panel } from "./geometry.js" */

/** @type {(tag: string, attributes: Record<string, string | number>, ...children: Element[]) => Element} */
export function shape(tag, attributes, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  node.append(...children);
  return node;
}

export class Overlay {
  /** @type {Panel[]} */
  panels = [];

  /** @param {HTMLElement} frame The picture fills it. @param {{width: number, height: number}} size */
  constructor(frame, { width, height }) {
    this.frame = frame;
    this.size = [width, height];
    this.own = make("div", { class: "pumplab-layer pumplab-own" });
    this.ruler = make("div", { class: "pumplab-layer pumplab-ruler", "aria-hidden": "true" });
    frame.append(this.own, this.ruler);
    frame.onpointerdown = frame.onpointermove = (event) => this.rule(this.pixelOf(event));
    frame.onpointercancel = () => this.rule(); // The page is being scrolled.
    // A finger hides what it points at, so the reading stays when it is lifted.
    frame.onpointerleave = (event) => event.pointerType === "touch" || this.rule();
  }

  /** @param {PointerEvent} event */
  pixelOf({ clientX, clientY }) {
    const { left, top, width, height } = this.frame.getBoundingClientRect();
    return [((clientX - left) / width) * this.size[0], ((clientY - top) / height) * this.size[1]];
  }

  /** The style that puts an element at a pixel of the picture. @param {number[]} pixel */
  placed([x, y]) {
    return `left:${(100 * x) / this.size[0]}%;top:${(100 * y) / this.size[1]}%`;
  }

  /** Shapes in the picture's pixels, cut off at a panel's edges. @param {Panel} panel @param {Element[]} shapes */
  sheet({ box: [left, top, right, bottom] }, ...shapes) {
    const [x, y, width, height] = [left - 2, top - 2, right - left + 4, bottom - top + 4];
    const cut = shape("svg", { x, y, width, height, viewBox: `${x} ${y} ${width} ${height}` }, ...shapes);
    return shape("svg", { viewBox: `0 0 ${this.size.join(" ")}`, "aria-hidden": "true" }, cut);
  }

  /** @param {string} text @param {number[]} pixel @param {string} side */
  tag(text, pixel, side) {
    return make("span", { class: "pumplab-tag", "data-side": side, style: this.placed(pixel) }, text);
  }

  /** Shows the coordinates of a pixel, each at the end of its line that a finger leaves free. @param {number[]} [pixel] */
  rule(pixel) {
    const panel = pixel && this.panels.find((each) => holds(each, pixel));
    if (!panel) return this.ruler.replaceChildren();
    const [[left, top, right, bottom], [x, y], values] = [panel.box, pixel, fromPixels(panel, pixel)];
    const finger = (45 * this.size[0]) / this.frame.clientWidth;
    const [low, early] = [bottom - y < finger, x - left < 2 * finger];
    const across = Math.min(x, this.size[0] - finger);
    this.ruler.replaceChildren(
      this.sheet(
        panel,
        shape("path", { d: `M${left},${y}H${right}${panel.x.bare ? "" : `M${x},${top}V${bottom}`}` }),
      ),
      ...present([
        panel.x.bare
          ? null
          : this.tag(reading(panel.x, values[0]), [across, low ? top : bottom], low ? "above" : "below"),
        this.tag(reading(panel.y, values[1], bottom - top), [early ? right : 0, y], early ? "left" : "right"),
      ]),
    );
  }

  /** A point, or a line if it has one coordinate. @param {OwnPoint[]} points @param {Record<string, number>} values In SI. */
  mark(points, values) {
    const marks = points.flatMap((point) => {
      const panel = this.panels[point.panel];
      const at = panel && ownPoint(point, panel, values);
      if (!at) return [];
      const [left, top, right, bottom] = panel.box;
      const [across, up] = at.map((value) => value !== undefined);
      const found = toPixels(panel, [at[0] ?? panel.x.high, at[1] ?? panel.y.high]);
      const [x, y] = within(panel, found);
      const side = x > (left + right) / 2 ? "left" : "right";
      const words = across && up ? "your point" : "your value";
      if (!holds(panel, found)) return [this.tag(`${words} is off the chart`, [x, y], side)];
      const lines = shape("path", {
        d: (across ? `M${x},${bottom}V${y}` : "") + (up ? `M${left},${y}H${x}` : ""),
      });
      const ring = across && up ? [shape("circle", { cx: x, cy: y, r: 6 })] : [];
      return [this.sheet(panel, lines, ...ring), this.tag(words, [x, Math.max(y - 22, top)], side)];
    });
    this.own.replaceChildren(...marks);
  }
}
