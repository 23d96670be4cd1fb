// The arithmetic of a form's chart, apart from the page. Values are in the units of their axes.

/**
 * @typedef {object} Axis
 * @property {string} unit
 * @property {number} factor The size of that unit in SI.
 * @property {number} low
 * @property {number} high
 * @property {boolean} log
 * @property {number} [step] Handles stop at its multiples.
 * @property {boolean} [bare] It has no scale.
 */
/** @typedef {{box: number[], x: Axis, y: Axis}} Panel Its box is left, top, right and bottom, in the picture's pixels. */
/** @typedef {(string | number)[]} Place An x and a y. Each is fixed, or is the name of a part. */
/** @typedef {{name: string, at: Place, color: string}} Handle */
/** @typedef {{shape: "curve" | "arcs" | "line" | "arrow", points: Place[], color: string, label: string}} Join */
/**
 * @typedef {{width: number, height: number, panel: Panel, start: number, handles: Handle[], joins: Join[]}} Plot
 * A chart to draw on. Untouched handles wait at the share `start` of its height.
 */
/** @typedef {null | number | {step: string, table?: number[][]}} Coordinate In SI. A table leads from the step's value to it. */
/** @typedef {{at: Coordinate[], panel: number}} OwnPoint */

/** @type {(x: number, low?: number, high?: number) => number} */
export const clamp = (x, low = 0, high = 1) => Math.min(Math.max(x, low), high);

/** @type {(axis: Axis, value: number) => number} */
const shareOf = ({ low, high, log }, value) =>
  log ? Math.log(Math.max(value, 0) / low) / Math.log(high / low) : (value - low) / (high - low);

/** @type {(axis: Axis, share: number) => number} */
const valueAt = ({ low, high, log }, share) =>
  log ? low * (high / low) ** share : low + (high - low) * share;

/** @type {(panel: Panel, point: number[]) => number[]} */
export const toPixels = ({ box: [left, top, right, bottom], x, y }, point) => [
  left + (right - left) * shareOf(x, point[0]),
  bottom - (bottom - top) * shareOf(y, point[1]),
];

/** @type {(panel: Panel, pixel: number[]) => number[]} */
export const fromPixels = ({ box: [left, top, right, bottom], x, y }, pixel) => [
  valueAt(x, (pixel[0] - left) / (right - left)),
  valueAt(y, (bottom - pixel[1]) / (bottom - top)),
];

/** The nearest pixel of a panel. @type {(panel: Panel, pixel: number[]) => number[]} */
export const within = ({ box }, pixel) => pixel.map((at, way) => clamp(at, box[way], box[way + 2]));

/** @type {(panel: Panel, pixel: number[]) => boolean} */
export const holds = (panel, pixel) =>
  within(panel, pixel).every((at, way) => Math.abs(at - pixel[way]) < 0.01);

/** The nearest stop on the axis. @type {(axis: Axis, value: number) => number} */
export const snapped = ({ low, high, step = 1 }, value) =>
  Number(clamp(Math.round(value / step) * step, low, high).toPrecision(12));

/** @type {(axis: Axis, number: number | string) => string} */
export const withUnit = ({ unit }, number) => `${number} ${unit}`.trim().replace("-", "−");

/** A value with the figures that a pixel can tell. @type {(axis: Axis, value: number, pixels?: number) => string} */
export function reading(axis, value, pixels = 250) {
  const [lead, power] = value.toExponential(2).split("e");
  if (axis.log && value >= 1e4)
    return withUnit(axis, `${lead} × 10${"⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(power)] ?? `^${Number(power)}`}`);
  const decimals = axis.log
    ? 2 - Number(power)
    : Math.ceil(-Math.log10((axis.high - axis.low) / Math.min(pixels, 250)));
  const rounded = axis.log ? Number(value.toPrecision(3)) : Number(value.toFixed(Math.max(decimals, 0)));
  return withUnit(axis, rounded.toFixed(Math.max(decimals, 0)));
}

/** A number alone or in the unit of the axis. Any other text needs the backend. @type {(axis: Axis, text: string) => number | undefined} */
export function plainNumber({ unit }, text) {
  const found = /^\s*([-−]?(?:\d+\.?\d*|\.\d+))\s*(.*?)\s*$/.exec(text);
  return found && ["", unit].includes(found[2]) ? Number(found[1].replace("−", "-")) : undefined;
}

/** Where each handle waits. It does not depend on the answer. @type {(plot: Plot) => Record<string, number>} */
export function starts({ panel, handles, start }) {
  /** @type {Record<string, number>} */
  const values = {};
  handles.forEach(({ at: [x, y] }, place) => {
    const below = handles.slice(0, place).filter(({ at }) => at[0] === x).length;
    const up = start + below * (start < 0.5 ? 0.25 : -0.25);
    if (typeof x === "string") values[x] = snapped(panel.x, valueAt(panel.x, 0.96));
    if (typeof y === "string") values[y] = snapped(panel.y, valueAt(panel.y, up));
  });
  return values;
}

/** @type {(from: number, to: number, height: (x: number) => number) => number[][]} */
const traced = (from, to, height) =>
  Array.from({ length: 41 }, (_, i) => from + ((to - from) * i) / 40).map((x) => [x, height(x)]);

/** The parabola that is level at one point, and passes through another. @type {(level: number[], other: number[]) => (x: number) => number} */
const arc =
  ([x0, y0], [x1, y1]) =>
  (x) =>
    y0 + (y1 - y0) * ((x - x0) / (x1 - x0)) ** 2;

/**
 * The line through points. A curve is one parabola across the chart, and arcs are one for each leg.
 * @type {(shape: Join["shape"], points: number[][], axis: Axis) => number[][]}
 */
export function stroke(shape, points, { low, high }) {
  if (new Set(points.map(([x]) => x)).size < points.length) return points;
  if (shape === "arcs")
    return points.slice(1).flatMap((to, i) => traced(points[i][0], to[0], arc(points[i], to)));
  if (shape !== "curve") return points;
  if (points.length === 2) return traced(low, high, arc(points[0], points[1]));
  /** @type {(x: number, own: number) => number} Lagrange's weight of one point. */
  const weight = (x, own) =>
    points.reduce((w, [other]) => (other === own ? w : (w * (x - other)) / (own - other)), 1);
  return traced(low, high, (x) => points.reduce((sum, [own, y]) => sum + y * weight(x, own), 0));
}

/** Two barbs with the tip between them, just short of the handle at `to`. @type {(from: number[], to: number[]) => number[][]} */
export function arrowhead([x0, y0], [x, y]) {
  /** @type {(length: number, turn: number) => number[]} */
  const back = (length, turn) => {
    const angle = Math.atan2(y - y0, x - x0) + turn;
    return [x - length * Math.cos(angle), y - length * Math.sin(angle)];
  };
  return [back(28, 0.2), back(18, 0), back(28, -0.2)];
}

/**
 * A student's own point, from their SI values. A coordinate that they have not given is undefined,
 * and so is the point if none is theirs. Beyond its ends, a table goes straight on.
 * @type {(point: OwnPoint, panel: Panel, values: Record<string, number>) => (number | undefined)[] | undefined}
 */
export function ownPoint({ at }, panel, values) {
  if (!at.some((each) => each && typeof each === "object" && each.step in values)) return undefined;
  return at.map((each, way) => {
    const { factor } = way ? panel.y : panel.x;
    if (each === null || typeof each === "number") return each === null ? undefined : each / factor;
    const [value, { table }] = [values[each.step], each];
    if (value === undefined || !table) return value && value / factor;
    const after = clamp(table.findLastIndex(([x]) => x <= value) + 1, 1, table.length - 1);
    const [[x0, y0], [x1, y1]] = [table[after - 1], table[after]];
    return (y0 + ((y1 - y0) * (value - x0)) / (x1 - x0)) / factor;
  });
}
