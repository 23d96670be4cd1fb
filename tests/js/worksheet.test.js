import assert from "node:assert/strict";
import { test } from "node:test";
import { savedFile, warning } from "../../pumplab/course/homework/templates/reading.js";

test("a number needs its unit, where one is asked for", () => {
  for (const typed of ["6.3", "1.2e3", "H = 6.3"]) assert.equal(warning(typed, true), "Add the unit.", typed);
  for (const typed of ["", "6.3 m", "72 %", "5'", "30°"]) assert.equal(warning(typed, true), "", typed);
  assert.equal(warning("6.3", false), "");
});

test("only a comma with two readings draws a warning", () => {
  for (const typed of ["1,250 kW", "-125,000 Pa"]) assert.match(warning(typed, true), /two ways/, typed);
  for (const typed of ["0,125 m", "1,25 m", "1,250.5 m", "1,250,000 Pa"])
    assert.equal(warning(typed, true), "", typed);
});

test("a saved file is read in the encodings that editors write", () => {
  const file = { sheet: "a", answers: { "1a": "3 m³" } };
  const text = JSON.stringify(file);
  const wide = () => Buffer.from(`\ufeff${text}`, "utf16le");
  for (const bytes of [Buffer.from(`\ufeff${text}`), Buffer.from(text, "latin1"), wide(), wide().swap16()]) {
    assert.deepEqual(savedFile(bytes), file);
  }
  assert.equal(savedFile(Buffer.from("%PDF-1.7")), undefined);
});
