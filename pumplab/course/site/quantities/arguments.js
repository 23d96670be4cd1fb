// Whether a quantity is of a kind, and its value in that kind's SI unit.

import {
  angles,
  factor,
  isLike,
  offset,
  onlyName,
  refusal,
  times,
  turning,
  unitOf,
  unmarked,
} from "./definitions.js";
import { readUnit } from "./spelling.js";
import { TABLES } from "./tables.js";

/** @import { Quantity, Unit } from "./definitions.js" */

export const KINDS = TABLES.kinds;
const TURN = { turn: 1 };

/** Whether a factor of the unit is like one of these. @param {Unit} unit @param {Unit[]} others */
const holds = (unit, ...others) =>
  Object.entries(unit).some(([name, n]) => others.some((other) => isLike({ [name]: n }, other)));

/**
 * The unit as this kind understands it, or null if it measures something else.
 * @param {Unit} unit @param {string} kind
 */
function understood(unit, kind) {
  KINDS[kind].unit ??= readUnit(KINDS[kind].inside).unit;
  const inside = KINDS[kind].unit;
  const column = /^([mc]?m|ft|in)_of_water$/.exec(onlyName(unit));
  if (kind === "volume" && angles(unit) === -1) unit = times(unit, TURN);
  else if (["time", "money", "energy"].includes(kind) && unit.year === -1) unit = times(unit, { year: 1 });
  else if (kind === "head" && column && unit[column[0]] === 1) unit = unitOf(column[1]);
  // A power over a torque is in radians. Any other frequency counts turns.
  const radians =
    holds(unit, { newton: 1 }, { newton: -1 }, { joule: 1 }, { joule: -1 }) && Math.abs(angles(unit)) <= 1;
  if (kind === "speed" && !radians) unit = turning(unit);
  const plain = kind === "angle" || Object.keys(unit).every((name) => isLike({ [name]: 1 }, {}));
  const anglesMatter = plain || (kind === "speed" && !radians);
  return isLike(unit, inside) && !(anglesMatter && angles(unit) !== angles(inside)) ? unmarked(unit) : null;
}

/** @param {Quantity} value @param {string} kind */
export const measures = (value, kind) => understood(value.unit, kind) !== null;

/**
 * For a value that measures the kind, or a bare zero. A gauge pressure stays gauge.
 * @param {Quantity} value @param {string} kind @param {string} text
 */
export function toSi(value, kind, text) {
  const unit = understood(value.unit, kind) ?? {};
  const swept = angles(unit) === 1 && isLike(unit, { liter: 1, second: -1 });
  if (swept && Object.keys(unit).some((name) => isLike({ [name]: 1 }, { liter: 1 })))
    throw refusal("unreadable", text);
  if (Math.abs(value.m) > 1e30) throw refusal("size", text);
  return value.m * factor(unit) + offset(unit);
}
