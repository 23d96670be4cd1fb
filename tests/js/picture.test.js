import assert from "node:assert/strict";
import { test } from "node:test";
import { Control, followControls } from "../../pumplab/sliders/picture.js";

/** @import { ControlModel, Model } from "../../pumplab/sliders/picture.js" */

/** A widget's model. `tell` does what the kernel or the reader would. @param {Record<string, unknown>} traits */
function fakeModel(traits) {
  /** @type {Record<string, (value: unknown) => void>} */
  const listeners = {};
  return /** @type {Model & ControlModel & {tell(event: string, values: object): void}} */ ({
    get: (/** @type {string} */ name) => traits[name],
    on(/** @type {string} */ events, /** @type {() => void} */ listener) {
      for (const event of events.split(" ")) listeners[event] = listener;
    },
    tell(event, values) {
      if (event.startsWith("change:")) Object.assign(traits, values);
      listeners[event](values);
    },
  });
}

/** @param {Record<string, unknown>} traits */
const around = (traits) => new Control(fakeModel(traits)).around(2);

test("a control's next positions come nearest first, and stop at its ends", () => {
  assert.deepEqual(around({ value: 25, min: 10, max: 30, step: 5 }), [30, 20, 15]);
  assert.deepEqual(around({ value: 10, base: 10, min: 0, max: 3, step: 1 }), [100, 1, 1000]);
  assert.deepEqual(around({ index: 0, _options_labels: ["a", "b"] }), [1]);
  assert.deepEqual(around({ value: true }), [false]);
});

test("positions that differ only by rounding are the same", () => {
  const control = new Control(fakeModel({ value: 0, min: 0, max: 1, step: 0.1 }));
  assert.equal(control.key(0.1 + 0.2), control.key(0.3));
  assert.notEqual(control.key(0.301), control.key(0.3));
});

test("a frame sent ahead is drawn at once, but never out of order or out of date", () => {
  Object.assign(globalThis, { document: new EventTarget() });
  const slider = fakeModel({ value: 0, min: 0, max: 9, step: 1 });
  const picture = fakeModel({ state: [0], frame: ["at 0"], edition: 1 });
  let shown = "";
  followControls(picture, [new Control(slider)], /** @type {Element} */ ({}), ([svg]) => {
    shown = svg;
  });
  /** @param {number} edition @param {number} value */
  const send = (edition, value) =>
    picture.tell("msg:custom", { edition, frames: [[[value], [`at ${value}`]]] });
  /** @param {number} value */
  const move = (value) => slider.tell("change:value", { value });

  send(1, 1);
  assert.equal(shown, "at 0");
  move(1);
  assert.equal(shown, "at 1");
  [2, 3, 4].forEach(move);
  send(1, 3);
  send(1, 2);
  assert.equal(shown, "at 3");
  picture.tell("change:edition", { state: [4], frame: ["new at 4"], edition: 2 });
  send(1, 5);
  [3, 5].forEach(move);
  assert.equal(shown, "new at 4");
});
