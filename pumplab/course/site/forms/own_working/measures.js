// A unit as plain numbers.

import * as units from "../../quantities/index.js";
import { remembered, TABLE } from "./patterns.js";

/** @typedef {number[]} Dims */
/** @typedef {{text: string, factor: number, dims: Dims, turn: number}} Measure */

export const NO_DIMS = TABLE.NO_DIMS;
export const RATE = TABLE.RATE;
export const TAU = 2 * Math.PI;
const PURE = { text: "", factor: 1, dims: NO_DIMS, turn: 1 };
export const DEGREES = { text: "°", factor: Math.PI / 180, dims: NO_DIMS, turn: Math.PI / 180 };

/** @type {(a: Dims, b: Dims) => boolean} */
export const same = (a, b) => a.every((n, i) => n === b[i]);
/** @param {Measure} unit */
export const isOpen = ({ text }) => text === "" || text === "1/s";

/** @type {(text: string) => Measure | null} */
export const measure = remembered((text) => {
  if (!text) return PURE;
  if (text.length > units.LONGEST) return null;
  try {
    return asMeasure(units.readUnit(text), text);
  } catch (error) {
    if (error instanceof units.Refusal) return null;
    throw error;
  }
});

/** @type {(one: units.Quantity, text: string) => Measure | null} */
function asMeasure({ m, unit }, text) {
  const plain = units.times(units.unmarked(unit), { year: 1 }, +(unit.year === -1));
  const [powers, factor, angle] = [units.dimensions(plain), m * units.factor(plain), units.angles(unit)];
  if (Object.keys(powers).some((base) => !TABLE.BASES.includes(base))) return null;
  const found = {
    text: m === 1 ? units.symbol(unit) : text,
    factor,
    dims: TABLE.BASES.map((base) => powers[base] ?? 0),
    turn: 1,
  };
  if (angle === 1 && same(found.dims, NO_DIMS)) return { ...found, turn: DEGREES.turn };
  if (unit.radian) return found;
  return angle === 1 && same(found.dims, RATE)
    ? { ...found, turn: TAU }
    : { ...found, factor: factor / TAU ** angle };
}

/** @type {(dims: Dims, system: string) => number} */
export const baseFactor = (dims, system) =>
  TABLE.BASE_UNITS[system].reduce((all, [, size], i) => all * size ** dims[i], 1);

/** @type {(dims: Dims, system: string) => Measure} */
export function coherent(dims, system) {
  const [above, below] = [1, -1].map((sign) =>
    TABLE.BASE_UNITS[system].flatMap(([name], i) => {
      const n = dims[i] * sign;
      return n > 0 ? name + (TABLE.POWERS[n] ?? `^${n}`) : [];
    }),
  );
  const text = below.length ? [above.join("·") || "1", ...below].join("/") : above.join("·");
  return { text, factor: baseFactor(dims, system), dims, turn: 1 };
}
