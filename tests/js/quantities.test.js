import assert from "node:assert/strict";
import { test } from "node:test";
import {
  figures,
  measures,
  printed,
  quantity,
  Refusal,
  toSi,
} from "../../pumplab/course/site/quantities/index.js";

// By definition.
const [INCH, POUND, G] = [0.0254, 0.45359237, 9.80665];
const [FOOT, GALLON] = [12 * INCH, 231 * INCH ** 3];

/** @type {[typed: string, kind: string, si: number][]} */
const READ = [
  ["5 ft 3 in", "length", 63 * INCH],
  ["1 1/2 in", "length", 1.5 * INCH],
  ["1,500 gpm", "flow", (1500 * GALLON) / 60],
  ["1,5 L/s", "flow", 0.0015],
  ["1.500,0 M³/HR", "flow", 1500 / 3600],
  ["2 kbbl/d", "flow", (2000 * 42 * GALLON) / 86400],
  ["4.13 × 10⁻⁷ m²/s", "kinematic_viscosity", 4.13e-7],
  ["14.7 psi", "pressure", (14.7 * POUND * G) / INCH ** 2],
  ["3 kilopascals", "pressure", 3000],
  ["20 kPa vacuum", "gauge_pressure", -20000],
  ["2 HP", "power", 2 * 550 * FOOT * POUND * G],
  ["212 °F", "temperature", 373.15],
  ["20 degC + 5 K", "temperature", 298.15],
  ["10 ft of water", "head", 10 * FOOT],
  ["72 %", "fraction", 0.72],
  ["NPSH = 9.56 - 3.25 m", "head", 6.31],
  ["(1 m + 50 cm)/2", "length", 0.75],
  ["8 - 2 - 1 m", "length", 5],
  ["8 / 2 / 2 + 1 m", "length", 3],
  ["-2^2 + 2^3^2 m", "length", 508],
  ["2π * sqrt(9) m", "length", 6 * Math.PI],
];
for (const [typed, kind, si] of READ) {
  test(`reads ${typed}`, () => {
    const value = quantity(typed);
    assert.ok(measures(value, kind));
    assert.ok(Math.abs(toSi(value, kind, typed) / si - 1) < 1e-12, printed(value));
  });
}

for (const [typed, reason] of Object.entries({
  "10-20 m": "not a range",
  "3 scfm": "standard conditions",
  "2.5 x 103 m": "power of ten",
  "5 blorps": "'blorps' is not known",
  "5 constructor": "is not known",
  "2 m + 3 kg": "Cannot read",
  "(2 m": "Cannot read",
  "1/0 m": "Cannot read",
  "1e200 m": "too large",
  ["9".repeat(81)]: "too long",
})) {
  test(`refuses ${typed}`, () => {
    assert.throws(
      () => quantity(typed),
      (error) => error instanceof Refusal && error.message.includes(reason),
    );
  });
}

test("a quantity does not measure another kind", () => {
  assert.equal(measures(quantity("3 kPa"), "head"), false);
  assert.equal(measures(quantity("30 deg"), "fraction"), false);
});

test("numbers have four figures, and a tie goes to the even one", () => {
  const shown = [1234.5, 1235.5, 0.00012344, 123456, 2e7, -0.5].map((value) => figures(value));
  assert.deepEqual(shown, ["1234", "1236", "1.234e-4", "123,500", "2e7", "-0.5"]);
});

test("units are printed with their symbols", () => {
  const shown = ["3 cubic meters per hour", "2 J/kg K", "30 deg"].map((typed) => printed(quantity(typed)));
  assert.deepEqual(shown, ["3 m³/h", "2 J/(kg·K)", "30°"]);
});
