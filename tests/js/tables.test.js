import assert from "node:assert/strict";
import { test } from "node:test";
import { interpolate } from "../../pumplab/course/site/forms/calculation.js";

/** @param {number} found @param {number} wanted */
const near = (found, wanted) => assert.ok(Math.abs(found - wanted) < 1e-12, `${found} is not ${wanted}`);

test("the marking code loads with no page", async () => {
  await import("../../pumplab/course/site/forms/checker.js");
  assert.equal(globalThis.document, undefined);
});

test("a power law is followed exactly between knots", () => {
  near(interpolate([[1, 4, 16]], [1, 2, 4], [9]), 3);
});

test("a table that passes zero is read along straight lines", () => {
  near(interpolate([[0, 10]], [32, 50], [5]), 41);
  near(interpolate([[1, 3]], [-1, 3], [2]), 1);
});

test("a table of x²y is read along both axes", () => {
  const axis = [1, 4];
  const values = axis.map((x) => axis.map((y) => x ** 2 * y));
  near(interpolate([axis, axis], values, [2, 3]), 12);
});

test("there is no value outside a table or beside a gap, but there is at its ends", () => {
  const found = [0.9, 1, 2.5, 4, 4.1].map((x) => interpolate([[1, 2, 3, 4]], [5, 6, null, 8], [x]));
  assert.deepEqual(found, [NaN, 5, NaN, 8, NaN]);
});
