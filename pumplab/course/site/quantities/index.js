// What other scripts may use of the reader. A page has it as pumplabQuantities.

/** @typedef {import("./definitions.js").Quantity} Quantity */
/** @typedef {import("./definitions.js").Unit} Unit */

export { KINDS, measures, toSi } from "./arguments.js";
export {
  datum,
  figures,
  isBare,
  isLike,
  printed,
  Refusal,
  refusal,
  unmarked,
  withUnit,
} from "./definitions.js";
export { quantity } from "./expressions.js";
export { to } from "./quantities.js";
export { LONGEST, readUnit } from "./spelling.js";
