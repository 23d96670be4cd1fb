// Arithmetic on quantities. It keeps gauge and absolute apart, as Quantity does.

import { datum, factor, isBare, isLike, isSame, offset, onlyName, times, unmarked } from "./definitions.js";
import { Unreadable } from "./spelling.js";

/** @import { Quantity, Unit } from "./definitions.js" */

/** @param {unknown} condition @returns {asserts condition} */
export function demand(condition) {
  if (!condition) throw new Unreadable();
}

/** The number of a quantity in another unit. @param {Quantity} value @param {Unit} unit */
export function to(value, unit) {
  demand(isLike(value.unit, unit));
  if (isSame(value.unit, unit)) return value.m;
  return (value.m * factor(value.unit) + offset(value.unit) - offset(unit)) / factor(unit);
}

/** @param {Quantity} value */
export const negated = ({ m, unit }) => ({ m: -m, unit });

/** @param {Quantity} a @param {Quantity} b */
export function add(a, b) {
  if (offset(b.unit)) [a, b] = [b, a];
  demand(!offset(b.unit));
  if (datum(a.unit) === "gauge" && datum(b.unit)) [a, b] = [b, { m: a.m, unit: unmarked(a.unit) }];
  /** @param {Quantity} term */
  const isZero = (term) => isBare(term.unit) && !term.m;
  if (isZero(a) || isZero(b)) return isZero(a) ? b : a;
  if (isBare(b.unit)) [a, b] = [b, a];
  demand(isLike(a.unit, b.unit));
  return { m: a.m + b.m * (factor(b.unit) / factor(a.unit)), unit: a.unit };
}

/** @param {Quantity} a @param {Quantity} b */
export function subtract(a, b) {
  if (datum(a.unit) && datum(b.unit)) return { m: a.m - to(b, a.unit), unit: unmarked(a.unit) };
  if (!offset(b.unit)) return add(a, negated(b));
  demand(!datum(b.unit));
  return { m: a.m - to(b, a.unit), unit: offset(a.unit) ? { [`delta_${onlyName(a.unit)}`]: 1 } : a.unit };
}

/** @param {Quantity} a @param {Quantity} b */
export function multiply(a, b, way = 1) {
  demand(!offset(a.unit) && !offset(b.unit) && (way > 0 || b.m));
  return { m: way > 0 ? a.m * b.m : a.m / b.m, unit: times(a.unit, b.unit, way) };
}

/** @param {Quantity} base @param {Quantity} exponent */
export function raise(base, exponent) {
  const n = to(exponent, {});
  demand((n === 1 || !offset(base.unit)) && (base.m || n >= 0));
  return { m: base.m ** n, unit: times({}, base.unit, n) };
}
