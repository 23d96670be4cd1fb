// What stands behind a form on the site. It follows forms/form.py, and form.js describes its view.

import { marker } from "./checker.js";
import * as store from "./store.js";
import { TABLES } from "./tables.js";

const now = () => Date.now() / 1000;
const standing = (a) => (a.needed_solution ? "solution seen" : a.solved ? "solved" : a.marked_at ? "started" : "");
const without = (object, drop) => Object.fromEntries(Object.entries(object).filter(([name]) => !drop(name)));

export class Backend {
  slow = "This is taking longer than it should.";

  // `first` is the seed that the page sets, and `picture` the address of the chart.
  constructor(data, first, picture) {
    [this.data, this.first, this.picture, this.id] = [data, first, picture, data.sets[0].view.id];
    const chosen = this.ownAttempts().filter((a) => a.chosen_at).sort((a, b) => b.chosen_at - a.chosen_at);
    this.use(chosen.length ? chosen[0].seed : first);
  }

  setOf(seed) {
    return this.data.sets.find((set) => set.seed === seed);
  }

  use(seed) {
    this.set = this.setOf(seed);
    this.mark = marker(this.data, this.set);
  }

  state() {
    const { view, sketch, solution, seed } = this.set;
    const attempt = store.attempt(this.id, seed);
    const checked = this.known(attempt.checked);
    const { parts, ask, advice } = this.mark(checked);
    const steps = Object.keys(attempt.steps).filter((name) => Object.hasOwn(view.step_boxes, name));
    const feedback = Object.entries(parts)
      .filter(([, { status }]) => status !== "blank")
      .map(([name, { status, read_as, message }]) => ({ ...view.subjects[name], status, read_as, message: (TABLES.leads[status] ?? "") + message }));
    return {
      ...view, sketch, checked, feedback, ask, advice,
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

  save(answers) {
    this.edit((attempt) => (attempt.typed = this.known(answers)));
  }

  // A step's box stays until the part that it was asked for is right.
  check(answers) {
    return this.edit((attempt) => {
      const { parts } = this.set;
      let typed = this.known(answers);
      let found = this.mark(typed);
      const right = () => Object.keys(found.parts).filter((name) => found.parts[name].status === "right");
      const done = Object.keys(attempt.steps).filter((step) => right().includes(attempt.steps[step]));
      if (done.length) {
        [attempt.steps, typed] = [attempt.steps, typed].map((each) => without(each, (name) => done.includes(name)));
        found = this.mark(typed);
      }
      if (found.ask && !parts.includes(found.ask)) {
        const wrong = parts.find((name) => found.parts[name].status === "wrong");
        attempt.steps[found.ask] ??= wrong ?? Object.values(attempt.steps)[0] ?? parts.at(-1);
      }
      attempt.typed = attempt.checked = typed;
      attempt.right = [...new Set([...attempt.right, ...right()])].sort();
      attempt.solved ||= parts.every((name) => attempt.right.includes(name));
      if (Object.values(found.parts).some(({ status }) => ["right", "wrong"].includes(status))) attempt.marked_at = now();
    });
  }

  hint() {
    return this.edit((attempt) => (attempt.hints = Math.min(attempt.hints + 1, this.set.view.hint_count)));
  }

  solution(shown) {
    return this.edit((attempt) => {
      attempt.solution_open = shown;
      if (shown && !attempt.solved) Object.assign(attempt, { needed_solution: true, marked_at: now() });
    });
  }

  numbers(choice) {
    const used = [this.first, ...store.attempts(this.id).map((a) => a.seed)];
    const open = this.data.sets.map((set) => set.seed).filter((seed) => !used.includes(seed));
    // Those that another page sets come last.
    const next = choice ?? { seed: open.find((seed) => !this.data.firsts.includes(seed)) ?? open[0] };
    if (next.seed === undefined) {
      throw new Error(`You have had all ${this.data.sets.length} sets of numbers on this site. The list beside the buttons leads back to them.`);
    }
    this.use(next.seed);
    return this.edit((attempt) => Object.assign(attempt, { set_as: this.first, chosen_at: now() }));
  }

  clear() {
    return this.edit((attempt) => Object.assign(attempt, { typed: {}, checked: {}, steps: {}, hints: 0, solution_open: false }));
  }

  chart() {
    return this.picture;
  }

  edit(change) {
    store.edit(this.id, this.set.seed, change);
    return this.state();
  }

  known(answers) {
    const texts = Object.keys(this.set.view.subjects).map((name) => [name, (answers[name] ?? "").slice(0, 200)]);
    return Object.fromEntries(texts.filter(([, text]) => text.trim()));
  }

  // An attempt with numbers that this export lacks stays in the store, unseen.
  ownAttempts() {
    const own = (a) => a.seed === this.first || (a.chosen_at && a.set_as === this.first);
    return store.attempts(this.id).filter((a) => own(a) && this.setOf(a.seed));
  }

  sets() {
    const tried = new Map(this.ownAttempts().map((a) => [a.seed, standing(a)]));
    const others = [...tried.keys()].filter((seed) => seed !== this.first);
    others.sort((a, b) => (a ?? "").localeCompare(b ?? "", "en", { numeric: true }));
    return [this.first, ...others].map((seed) => ({ seed, standing: tried.get(seed) ?? "" }));
  }
}
