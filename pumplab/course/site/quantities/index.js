// What other scripts may use of the reader. A page has it as pumplabQuantities.

/** @typedef {import("./definitions.js").Quantity} Quantity */
/** @typedef {import("./definitions.js").Unit} Unit */

export { KINDS, measures, toSi } from "./arguments.js";
export {
  angles,
  datum,
  dimensions,
  factor,
  figures,
  isBare,
  isLike,
  own,
  printed,
  Refusal,
  refusal,
  symbol,
  times,
  unmarked,
  withUnit,
} from "./definitions.js";
export { decimal, quantity } from "./expressions.js";
export { to } from "./quantities.js";
export { LONGEST, plainSigns, readUnit, rewriter } from "./spelling.js";
