// What __init__.py gives the scripts. bundling.py makes the module.

import type { Unit } from "./definitions.js";

export type Pattern = [source: string, flags: string];
export type Rewrite = [pattern: Pattern, to: string | { call: string }];
export type Definition = [symbol: string, factor: number, offset: number, dimensions: Unit, angles: number];

export const TABLES: {
  /** By Pint's name; null for a unit that cannot be multiplied. */
  units: Record<string, Definition | null>;
  aliases: Record<string, string>;
  prefixes: [text: string, name: string, symbol: string, size: number][];
  names: Record<string, Unit>;
  case_matters: Record<string, Unit>;
  symbols: Record<string, string>;
  marked: string[];
  longest: number;
  lowered: Record<number, number>;
  plain: Record<number, number>;
  phrases: Rewrite[];
  restored: Rewrite[];
  rewrites: Rewrite[];
  doubtful: Record<string, Pattern>;
  damaged: Record<string, Pattern>;
  patterns: Record<string, Pattern>;
  refusals: Record<string, string>;
  kinds: Record<string, { noun: string; inside: string; unit?: Unit }>;
};
