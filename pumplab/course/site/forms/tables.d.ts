// What exercises.py gives the scripts. bundling.py makes the module.

export const TABLES: {
  sentences: Record<string, string>;
  factors: [factor: number, slip: string, message: string][];
  leads: Record<string, string>;
  closeness: Record<number, [share: number, rounding: number, reading: number]>;
  chance: number;
  chance_far_off: number;
  most_questions: number;
};
