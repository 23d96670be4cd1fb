// For the `node` fixture: runs classic scripts, then calls a function. JSON comes in and goes out.

import { json } from "node:stream/consumers";
import { runInThisContext } from "node:vm";
import { runScript } from "./page.js";

const request = /** @type {{scripts: string[], code: string, values: unknown[]}} */ (
  await json(process.stdin)
);
for (const src of request.scripts) runScript({ src });
process.stdout.write(
  JSON.stringify((await runInThisContext(`(${request.code})`)(...request.values)) ?? null),
);
