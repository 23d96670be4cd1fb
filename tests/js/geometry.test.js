import assert from "node:assert/strict";
import { test } from "node:test";
import * as chart from "../../pumplab/practice/forms/geometry.js";

const FLOW = { unit: "L/s", factor: 0.001, low: 0, high: 50, log: false, step: 0.1 };
const REYNOLDS = { unit: "", factor: 1, low: 1e3, high: 1e7, log: true };
const PANEL = { box: [40, 10, 440, 210], x: REYNOLDS, y: FLOW };

test("pixels and values lead to each other, on a logarithmic axis too", () => {
  assert.deepEqual(chart.toPixels(PANEL, [1e5, 12.5]).map(Math.round), [240, 160]);
  assert.deepEqual(chart.fromPixels(PANEL, [140, 10]).map(Math.round), [1e4, 50]);
  assert.deepEqual([chart.holds(PANEL, [440, 10]), chart.holds(PANEL, [39, 100])], [true, false]);
  assert.deepEqual(chart.within(PANEL, chart.toPixels(PANEL, [-5, 99])), [40, 10]);
});

test("a reading has the figures that a pixel can tell", () => {
  const onLog = [118600, 99990, 2345, 0.02226].map((x) => chart.reading(REYNOLDS, x));
  assert.deepEqual(onLog, ["1.19 × 10⁵", "1.00 × 10⁵", "2350", "0.0223"]);
  assert.deepEqual(
    [-2.34, -0.01].map((x) => chart.reading(FLOW, x)),
    ["−2.3 L/s", "0.0 L/s"],
  );
  assert.equal(chart.reading({ ...FLOW, unit: "gpm", high: 1300 }, 879.4), "879 gpm");
});

test("a handle stops at round numbers on its axis", () => {
  assert.deepEqual(
    [0.31, -3, 77].map((x) => chart.snapped(FLOW, x)),
    [0.3, 0, 50],
  );
});

test("only a number alone or in the axis's unit is read without the backend", () => {
  const read = ["12", " −.5L/s ", "12 gpm", "1,5 L/s", "2*3 L/s", "L/s"].map((x) =>
    chart.plainNumber(FLOW, x),
  );
  assert.deepEqual(read, [12, -0.5, undefined, undefined, undefined, undefined]);
});

test("a curve is the parabola through its points, and is level at the first of two", () => {
  const [start, middle, last] = [
    [0, 15],
    [20, 21],
    [40, 39],
  ];
  assert.deepEqual(chart.stroke("curve", [start, middle, last], FLOW).at(-1), [50, 52.5]);
  assert.deepEqual(chart.stroke("curve", [start, middle], FLOW).at(-1), [50, 52.5]);
  assert.deepEqual(chart.stroke("arcs", [start, middle, last], FLOW)[61], [30, 25.5]);
  assert.deepEqual(chart.stroke("curve", [start, [0, 9]], FLOW), [start, [0, 9]]);
});

test("a student's point needs a value of theirs, and is a line without the other", () => {
  /** @type {(at: chart.Coordinate[], values: Record<string, number>) => unknown} */
  const own = (at, values) => chart.ownPoint({ at, panel: 0 }, PANEL, values);
  const [re, flow] = [{ step: "re" }, { step: "flow" }];
  assert.equal(own([2000, flow], { re: 5 }), undefined);
  assert.deepEqual(own([2000, flow], { flow: 0.02 }), [2000, 20]);
  assert.deepEqual(own([re, flow], { re: 5000 }), [5000, undefined]);
  const table = {
    step: "cut",
    table: [
      [1, 10],
      [3, 30],
    ],
  };
  assert.deepEqual(
    [0, 2, 4].map((cut) => own([table, null], { cut })),
    [0, 20, 40].map((x) => [x, undefined]),
  );
});
