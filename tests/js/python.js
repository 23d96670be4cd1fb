// What test_scripts.py gives the unit tests, in a folder. Loaded first, this supplies each tables.js.

import { readFileSync } from "node:fs";
import { registerHooks } from "node:module";
import { basename, dirname, join } from "node:path";

/** @param {string} name */
export const given = (name) => join(process.env.PUMPLAB_GIVEN ?? "", name);

registerHooks({
  resolve(address, context, next) {
    if (!address.endsWith("./tables.js")) return next(address, context);
    const folder = basename(dirname(new URL(address, context.parentURL).pathname));
    const tables = readFileSync(given(`${folder}.json`), "utf8");
    const code = encodeURIComponent(`export const TABLES = ${tables};`);
    return { url: `data:text/javascript,${code}`, shortCircuit: true };
  },
});
