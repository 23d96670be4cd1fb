import assert from "node:assert/strict";
import { test } from "node:test";
import { excerpt, queryOf, ranked } from "../../pumplab/course/site/theme/ranking.js";

/** @type {import("../../pumplab/course/site/theme/ranking.js").Section[]} */
const INDEX = [
  ["solution", "Solutions", "Vapor pressure", "Look it up.", false],
  ["apart", "Suction", "Boiling", "At a low pressure there is vapor, and cavitation.", true],
  ["together", "Suction", "Hot water", "Its vapor pressure is high.", true],
  ["heading", "Suction", "Vapor pressure", "Euler found it in a liter of water.", true],
];
/** @param {string} typed */
const found = (typed) => ranked(INDEX, queryOf(typed)).map(([address]) => address);

test("a heading beats a phrase in the text, then come the solutions, then words apart", () => {
  assert.deepEqual(found("vapor pressure"), ["heading", "together", "solution", "apart"]);
});

test("every word must be there, at the start of a word", () => {
  assert.deepEqual([found("hot vapor"), found("hot euler"), found("apor")], [["together"], [], []]);
});

test("endings, capitals and British spellings do not matter", () => {
  assert.deepEqual(found("CAVITATING vapour"), ["apart"]);
  assert.deepEqual(found("Euler’s litres"), ["heading"]);
});

test("signs are not read as a pattern", () => {
  assert.deepEqual([found(""), found(".* ("), found("[hot\\")], [[], [], ["together"]]);
});

test("an excerpt holds the match, in whole words", () => {
  const words = "pump ".repeat(60);
  assert.match(
    excerpt(`${words}impeller ${words}`, queryOf("impellers")),
    /^… (pump ){9}impeller (pump )+…$/,
  );
  assert.equal(excerpt("A short text.", queryOf("text")), "A short text.");
});
