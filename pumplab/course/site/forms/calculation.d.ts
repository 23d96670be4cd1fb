// What the tests use of calculation.js, which has no types of its own yet.

export function interpolate(axes: number[][], values: unknown[], numbers: number[]): number;
