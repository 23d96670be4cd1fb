// What the typed scripts use of checker.js, which has no types of its own yet.

import type { Answers } from "../../../practice/forms/form.js";

type Verdict = { status: string; read_as: string; message: string };
type Result = { parts: Record<string, Verdict>; ask: string | null; advice: string };

export function marker(data: object, set: object): (answers: Answers) => Result;
