// What other scripts may use of the reader. A page has it as pumplabQuantities.

export { KINDS, measures, toSi } from "./arguments.js";
export { datum, figures, isBare, isLike, printed, Refusal, refusal, unmarked, withUnit } from "./definitions.js";
export { quantity } from "./expressions.js";
export { to } from "./quantities.js";
export { LONGEST, readUnit } from "./spelling.js";
