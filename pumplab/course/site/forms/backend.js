// What stands behind a form on the site. It follows forms/form.py, and form.js describes its view.

import { marker } from "./checker.js";
import * as store from "./store.js";
import { TABLES } from "./tables.js";

/** @import { Answers, Box, Seed, View } from "../../../practice/forms/form.js" */
/** @import { MarkedSet, Shared } from "./checker.js" */
/** @import { Attempt } from "./store.js" */
/** @typedef {{name: string, label: string}} Subject What a verdict is about. */
/**
 * @typedef {object} NumberSet One set of an exercise's numbers, as data.py writes it.
 * @property {Seed} seed
 * @property {string[]} parts
 * @property {View & {step_boxes: Record<string, Box>, subjects: Record<string, Subject>}} view
 * @property {string | null} sketch
 * @property {string | null} solution
 */
/** @typedef {Shared & {sets: (NumberSet & MarkedSet)[], firsts: Seed[]}} ExerciseData `firsts` are the seeds that pages set. */

const now = () => Date.now() / 1000;
/** @param {Attempt} a */
const standing = (a) =>
  a.needed_solution ? "solution seen" : a.solved ? "solved" : a.marked_at ? "started" : "";
/** @type {(texts: Record<string, string>, names: string[]) => Record<string, string>} */
const without = (texts, names) =>
  Object.fromEntries(Object.entries(texts).filter(([name]) => !names.includes(name)));

export class Backend {
  slow = "This is taking longer than it should.";

  /**
   * `first` is the seed that the page sets, and `picture` the address of the chart.
   * @param {ExerciseData} data @param {Seed} first
   */
  constructor(data, first, picture = "") {
    this.data = data;
    this.first = first;
    this.picture = picture;
    this.id = data.sets[0].view.id;
    const chosen = this.ownAttempts().filter((a) => a.chosen_at);
    chosen.sort((a, b) => b.chosen_at - a.chosen_at);
    this.set = this.setOf(chosen.length ? chosen[0].seed : first);
    this.mark = marker(data, this.set);
  }

  /** @param {Seed} seed */
  setOf(seed) {
    const found = this.data.sets.find((set) => set.seed === seed);
    if (!found) throw new Error("This site does not have those numbers. Reload the page.");
    return found;
  }

  /** @returns {View} */
  state() {
    const { view, sketch, solution, seed } = this.set;
    const attempt = store.attempt(this.id, seed);
    const checked = this.known(attempt.checked);
    const { parts, ask, advice } = this.mark(checked);
    const steps = Object.keys(attempt.steps).filter((name) => Object.hasOwn(view.step_boxes, name));
    const feedback = Object.entries(parts)
      .filter(([, { status }]) => status !== "blank")
      .map(([name, { status, read_as, message }]) => ({
        ...view.subjects[name],
        status,
        read_as,
        message: (TABLES.leads[status] ?? "") + message,
      }));
    return {
      ...view,
      sketch,
      checked,
      feedback,
      ask,
      advice,
      boxes: [...view.boxes, ...steps.map((name) => ({ ...view.step_boxes[name], step: true }))],
      typed: attempt.typed,
      hints: view.hints.slice(0, attempt.hints),
      solution: attempt.solution_open ? solution : null,
      attempted: Boolean(attempt.marked_at),
      standing: standing(attempt),
      sets: this.sets(),
      notice: store.notice(this.id),
    };
  }

  /** @param {Answers} answers */
  save(answers) {
    this.edit((attempt) => {
      attempt.typed = this.known(answers);
    });
  }

  /** A step's box stays until the part that it was asked for is right. @param {Answers} answers */
  check(answers) {
    return this.edit((attempt) => {
      const { parts } = this.set;
      let typed = this.known(answers);
      let found = this.mark(typed);
      const right = () => Object.keys(found.parts).filter((name) => found.parts[name].status === "right");
      const done = Object.keys(attempt.steps).filter((step) => right().includes(attempt.steps[step]));
      if (done.length) {
        [attempt.steps, typed] = [attempt.steps, typed].map((each) => without(each, done));
        found = this.mark(typed);
      }
      if (found.ask && !parts.includes(found.ask)) {
        const wrong = parts.find((name) => found.parts[name].status === "wrong");
        attempt.steps[found.ask] ??= wrong ?? Object.values(attempt.steps)[0] ?? parts[parts.length - 1];
      }
      attempt.typed = attempt.checked = typed;
      attempt.right = [...new Set([...attempt.right, ...right()])].sort();
      attempt.solved ||= parts.every((name) => attempt.right.includes(name));
      if (Object.values(found.parts).some(({ status }) => ["right", "wrong"].includes(status)))
        attempt.marked_at = now();
    });
  }

  hint() {
    return this.edit((attempt) => {
      attempt.hints = Math.min(attempt.hints + 1, this.set.view.hint_count);
    });
  }

  /** @param {boolean} shown */
  solution(shown) {
    return this.edit((attempt) => {
      attempt.solution_open = shown;
      if (shown && !attempt.solved) Object.assign(attempt, { needed_solution: true, marked_at: now() });
    });
  }

  /** @param {{seed: Seed}} [choice] */
  numbers(choice) {
    const used = [this.first, ...store.attempts(this.id).map((a) => a.seed)];
    const open = this.data.sets.map((set) => set.seed).filter((seed) => !used.includes(seed));
    // Those that another page sets come last.
    const next = choice ?? { seed: open.find((seed) => !this.data.firsts.includes(seed)) ?? open[0] };
    if (next.seed === undefined) {
      throw new Error(
        `You have had all ${this.data.sets.length} sets of numbers on this site. The list beside the buttons leads back to them.`,
      );
    }
    this.set = this.setOf(next.seed);
    this.mark = marker(this.data, this.set);
    return this.edit((attempt) => Object.assign(attempt, { set_as: this.first, chosen_at: now() }));
  }

  clear() {
    return this.edit((attempt) =>
      Object.assign(attempt, { typed: {}, checked: {}, steps: {}, hints: 0, solution_open: false }),
    );
  }

  chart() {
    return this.picture;
  }

  /** @param {(attempt: Attempt) => void} change */
  edit(change) {
    store.edit(this.id, this.set.seed, change);
    return this.state();
  }

  /** @type {(answers: Answers) => Answers} */
  known(answers) {
    const texts = Object.keys(this.set.view.subjects).map((name) => [
      name,
      (answers[name] ?? "").slice(0, 200),
    ]);
    return Object.fromEntries(texts.filter(([, text]) => text.trim()));
  }

  // An attempt with numbers that this export lacks stays in the store, unseen.
  ownAttempts() {
    const seeds = this.data.sets.map((set) => set.seed);
    const attempts = store.attempts(this.id).filter((a) => seeds.includes(a.seed));
    return attempts.filter((a) => a.seed === this.first || (a.chosen_at && a.set_as === this.first));
  }

  sets() {
    const tried = new Map(this.ownAttempts().map((a) => [a.seed, standing(a)]));
    const others = [...tried.keys()].filter((seed) => seed !== this.first);
    others.sort((a, b) => (a ?? "").localeCompare(b ?? "", "en", { numeric: true }));
    return [this.first, ...others].map((seed) => ({ seed, standing: tried.get(seed) ?? "" }));
  }
}
