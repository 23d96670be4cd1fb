// The backdrop is set once. Each move of a control replaces the SVG over it and the caption.
// The page asks the kernel for the frames next to the present one, so that a step need not wait.

import { find, findAll, targetOf } from "../elements.js";

/** @typedef {number | boolean} Position A slider's value, a choice's index or a checkbox's tick. */
/** @typedef {string[]} Frame The markup of the SVG and of the caption. */
/**
 * @typedef {WidgetModel<{
 *   size: [number, number], alt: string, backdrop: DataView<ArrayBuffer>, controls: string[],
 *   frame: Frame, state: Position[], edition: number,
 * }, Reply>} Model The traits of LivePicture, in widget.py.
 * @typedef {{edition: number, frames: [Position[], Frame][]}} Reply
 * @typedef {WidgetModel<{
 *   value: Position, index: number, _options_labels: string[],
 *   min: number, max: number, step: number, base: number,
 * }>} ControlModel Each kind of control has only some of these.
 */

const KEPT = 200; // frames; the oldest go first
const BATCH = 8; // frames in one request, since a real move waits while the kernel draws them
const STEPS = { moved: 12, low: 7, other: 2 }; // ahead of the control last moved; when to refill; of others
const WAIT = { paint: 25, rest: 250, reply: 5000 }; // milliseconds

export class Control {
  /** @param {ControlModel} model */
  constructor(model) {
    this.model = model;
    /** @type {"value" | "index"} */
    this.trait = model.get("index") === undefined ? "value" : "index";
  }

  get position() {
    return this.model.get(this.trait);
  }

  // The lowest and highest position and the step, as exponents for a logarithmic slider.
  get span() {
    if (this.trait === "index") return [0, this.model.get("_options_labels").length - 1, 1];
    if (typeof this.position === "boolean") return [0, 1, 1];
    return [this.model.get("min"), this.model.get("max"), this.model.get("step")];
  }

  /** How many steps a position is above the lowest. @param {Position} position */
  steps(position) {
    const [low, , step] = this.span;
    return ((this.model.get("base") ? Math.log10(+position) : +position) - low) / step;
  }

  /** @param {Position} position */
  key(position) {
    return `${this.span} ${Math.round(this.steps(position) * 1e4)}`;
  }

  /** The positions on either side of the present one, nearest first. @param {number} reach */
  around(reach) {
    const [low, high, step] = this.span;
    const here = Math.round(this.steps(this.position));
    return Array.from({ length: reach }, (_, away) => [here + away + 1, here - away - 1])
      .flat()
      .map((steps) => low + steps * step)
      .filter((x) => x >= low && x <= high + step / 1e4)
      .map((x) => (this.model.get("base") ? 10 ** x : typeof this.position === "boolean" ? !!x : x));
  }
}

/**
 * Shows the frame for the controls as they stand in the page. Returns a function that ends this.
 * @param {Model} model @param {Control[]} controls @param {Element} el @param {(frame: Frame) => void} draw
 */
export function followControls(model, controls, el, draw) {
  /** @type {Map<string, Frame>} */
  const frames = new Map();
  /** @param {Position[]} state */
  const key = (state) => controls.map((control, index) => control.key(state[index])).join();
  const present = () => controls.map((control) => control.position);
  /** @type {number | undefined} */
  let edition;
  /** @type {Timer} */
  let timer;
  /** @type {Control | undefined} */
  let moved;
  let [before, askedAt, movedAt] = [present(), -Infinity, -Infinity];
  let [jumped, wanted] = [false, false];
  /** The states that the controls went through since the one on show. @type {string[]} */
  let passed = [];

  /** @param {Position[]} state @param {Frame} frame */
  function keep(state, frame) {
    frames.delete(key(state));
    frames.set(key(state), frame);
    const [oldest] = frames.keys();
    if (frames.size > KEPT) frames.delete(oldest);
  }

  // In a fast drag the kernel's frames trail the slider. They are shown, but never out of order.
  function show() {
    const states = [...passed, key(present())];
    const latest = states.findLastIndex((state) => frames.has(state));
    const frame = frames.get(states[latest]);
    if (frame) draw(frame);
    passed = states.slice(latest + 1).slice(-KEPT);
  }

  /** @param {Control} control @param {number} reach */
  function missing(control, reach) {
    const states = control
      .around(reach)
      .map((near) => controls.map((c) => (c === control ? near : c.position)));
    return states.filter((state) => !frames.has(key(state)));
  }

  /** @param {number} wait */
  function askLater(wait) {
    clearTimeout(timer);
    if (wanted) timer = setTimeout(ask, wait);
  }

  function ask() {
    const now = performance.now();
    const resting = now - movedAt >= WAIT.rest;
    if (now - askedAt < WAIT.reply) return; // The reply leads to the next request.
    const stepping = moved && (resting || !jumped) && missing(moved, STEPS.low).length;
    const states = moved && stepping ? missing(moved, STEPS.moved) : [];
    if (resting && !stepping) states.push(...controls.flatMap((c) => missing(c, STEPS.other)));
    if (states.length) {
      askedAt = now;
      model.send({ states: states.slice(0, BATCH) });
    } else if (!resting) askLater(movedAt + WAIT.rest - now);
  }

  function onMove() {
    const now = present();
    const index = now.findIndex((position, i) => position !== before[i]);
    if (index < 0) return;
    const soon = performance.now() - movedAt < WAIT.rest;
    [moved, movedAt] = [controls[index], performance.now()];
    jumped = soon && Math.abs(moved.steps(now[index]) - moved.steps(before[index])) > 1.5;
    before = now;
    show();
    askLater(WAIT.paint);
  }

  function onFrame() {
    if (edition !== model.get("edition")) {
      edition = model.get("edition");
      frames.clear();
      askLater(WAIT.rest);
    }
    keep(model.get("state"), model.get("frame"));
    show();
  }

  /** @param {Reply} reply */
  function onReply(reply) {
    askedAt = -Infinity;
    if (reply.edition === edition) for (const [state, frame] of reply.frames) keep(state, frame);
    show();
    askLater(0);
  }

  /**
   * Nothing is asked until the reader comes to this explorer, so Run All takes no longer.
   * @param {Event} event
   */
  function onApproach(event) {
    if (wanted || !el.closest(".pumplab-explorer")?.contains(targetOf(event))) return;
    wanted = true;
    askLater(0);
  }

  onFrame();
  model.on("change:frame change:state change:edition", onFrame);
  model.on("msg:custom", onReply);
  for (const control of controls) control.model.on(`change:${control.trait}`, onMove);
  for (const type of ["pointerover", "focusin"]) document.addEventListener(type, onApproach);
  return () => {
    clearTimeout(timer);
    for (const control of controls) control.model.off(`change:${control.trait}`, onMove);
    for (const type of ["pointerover", "focusin"]) document.removeEventListener(type, onApproach);
  };
}

/**
 * Null where the front end does not let one widget see another. Every frame then waits for the kernel.
 * @param {Model} model
 */
async function findControls(model) {
  try {
    /** @type {Promise<ControlModel>[]} */
    const models = model.get("controls").map((id) => model.widget_manager.get_model(id));
    const controls = (await Promise.all(models)).map((each) => new Control(each));
    return controls.every((control) => Number.isFinite(control.steps(control.position))) ? controls : null;
  } catch {
    return null;
  }
}

/** @param {{model: Model, el: HTMLElement}} widget */
export async function render({ model, el }) {
  const controls = await findControls(model);
  const [width, height] = model.get("size");
  el.classList.add("pumplab-picture");
  el.innerHTML = `<div class="pumplab-sheet"><img>
    <svg viewBox="0 0 ${width} ${height}" aria-hidden="true"></svg></div>
    <div aria-live="polite"></div>`;
  const parts = findAll(el, "svg, [aria-live]", Element);
  const url = URL.createObjectURL(new Blob([model.get("backdrop")], { type: "image/png" }));
  Object.assign(find(el, "img"), { src: url, alt: model.get("alt"), width, height });

  /** @type {Frame} */
  let shown = [];
  /** @param {Frame} frame */
  const draw = (frame) => {
    for (const [part, markup] of frame.entries()) if (markup !== shown[part]) parts[part].innerHTML = markup;
    shown = frame;
  };
  draw(model.get("frame"));
  const end = controls && followControls(model, controls, el, draw);
  if (!controls) model.on("change:frame", () => draw(model.get("frame")));
  return () => {
    end?.();
    URL.revokeObjectURL(url);
  };
}
