import assert from "node:assert/strict";
import { beforeEach, test } from "node:test";
import "./page.js"; // before the store, which listens to the page
import { Backend } from "../../pumplab/course/site/forms/backend.js";
import { deliver, load } from "../../pumplab/course/site/forms/loading.js";
import { FakeStorage } from "./page.js";
import { given } from "./python.js";

Object.assign(globalThis, { pumplabExercises: { deliver } });
const data = await load(given("exercises/fire-nozzle.js"));

// The fire nozzle with its first numbers, worked from its statement.
const FLOW = 0.5 / 60;
/** @param {number} bore */
const velocityHead = (bore) => (FLOW / ((Math.PI * bore ** 2) / 4)) ** 2 / (2 * 9.81);
const HEAD = 12 + velocityHead(0.02) + ((0.022 * 90) / 0.065 + 12) * velocityHead(0.065);
const [head, power] = [
  { total_head: `${HEAD} m` },
  { shaft_power: `${(998 * 9.81 * FLOW * HEAD) / 0.62} W` },
];

const opened = () => new Backend(data, null);

beforeEach(() => Object.assign(globalThis, { localStorage: new FakeStorage() }));

test("parts that are right at different checks solve an exercise", () => {
  assert.equal(opened().check(head).standing, "started");
  const { standing, feedback } = opened().check(power);
  assert.equal(standing, "solved");
  assert.deepEqual(
    feedback.map(({ label, status }) => [label, status]),
    [["Shaft power", "right"]],
  );
});

test("an empty or unreadable answer is no attempt", () => {
  assert.equal(opened().check({}).attempted, false);
  assert.equal(opened().check({ total_head: "no idea" }).attempted, false);
  assert.equal(opened().check({ total_head: "1 m" }).attempted, true);
});

test("typed text is kept unchecked, for known boxes and up to 200 letters", () => {
  opened().save({ total_head: "x".repeat(201), shaft_power: " ", other: "1 m" });
  const { typed, feedback } = opened().state();
  assert.deepEqual([typed, feedback], [{ total_head: "x".repeat(200) }, []]);
});

test("a step's box stays until its part is right", () => {
  const { ask, boxes } = opened().check({ total_head: "24.1 m" });
  assert.ok(ask);
  assert.deepEqual(
    boxes.filter((box) => box.step).map((box) => box.name),
    [ask],
  );
  assert.equal(opened().check(power).boxes.length, 3);
  const after = opened().check({ ...head, [ask]: "1 m" });
  assert.deepEqual([after.boxes.length, after.typed], [2, head]);
});

test("hints come one at a time, and end", () => {
  assert.deepEqual(
    [1, 2, 3, 4, 5].map(() => opened().hint().hints.length),
    [1, 2, 3, 4, 4],
  );
});

test("a solution counts against an exercise only before it is solved", () => {
  opened().check({ ...head, ...power });
  assert.equal(opened().solution(true).standing, "solved");
  assert.equal(opened().numbers().solution, null);
  assert.match(opened().solution(true).solution ?? "", /Given/);
  assert.equal(opened().solution(false).standing, "solution seen");
});

test("Clear empties the form and keeps its standing", () => {
  opened().check({ ...head, ...power });
  opened().hint();
  const { typed, feedback, hints, standing } = opened().clear();
  assert.deepEqual([typed, feedback, hints, standing], [{}, [], [], "solved"]);
});

test("new numbers run out, and earlier work can be reached", () => {
  const backend = opened();
  backend.check(head);
  assert.deepEqual([backend.numbers().seed, backend.numbers().seed], ["1", "2"]);
  assert.throws(() => backend.numbers(), /all 3 sets/);
  assert.deepEqual(
    backend.state().sets.map((set) => set.seed),
    [null, "1", "2"],
  );
  assert.deepEqual(backend.numbers({ seed: null }).typed, head);
});

test("a form opens with the numbers that were chosen last", (context) => {
  context.mock.timers.enable({ apis: ["Date"] });
  for (const seed of ["1", "2", null, "1"]) {
    context.mock.timers.tick(1000);
    opened().numbers({ seed });
    assert.equal(opened().state().seed, seed);
  }
});

test("numbers that another page sets come last, and that page keeps its own", () => {
  const shared = { ...data, firsts: [null, "1"] };
  assert.equal(new Backend(shared, null).numbers().seed, "2");
  assert.equal(new Backend(shared, "1").state().seed, "1");
});

test("an attempt with numbers that a later export lacks is passed over", () => {
  opened().numbers();
  const { seed, sets } = new Backend({ ...data, sets: data.sets.slice(0, 1) }, null).state();
  assert.deepEqual([seed, sets.length], [null, 1]);
});
