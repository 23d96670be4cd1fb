// What exercises.py gives the scripts. bundling.py makes the module.

export const TABLES: {
  sentences: Record<string, string>;
  factors: [factor: number, slip: string, message: string][];
  leads: Record<string, string>;
  /** From rules.py. */
  rules: Record<string, number> &
    Record<"MATCH_SHARE" | "MATCH_ROUNDING" | "MATCH_READING" | "NEAR_RATIOS" | "RANDOM_RATIOS", number[]>;
};
