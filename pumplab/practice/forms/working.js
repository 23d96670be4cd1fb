// The box for a student's own lines, with the exercise's symbols to tap and each line's result.

import { button, fold, make, unseen, words } from "./making.js";

/** @typedef {{name: string, what: string, is_given: boolean}} Symbol */
/**
 * @typedef {object} Line
 * @property {string} text
 * @property {string} status
 * @property {string} message
 * @property {string} shown Its value.
 * @property {string[]} parts Those for which that could be the answer.
 */
/**
 * @typedef {object} Actions
 * @property {() => void} edited
 * @property {() => void} work
 * @property {(part: string, value: string) => void} answer
 * @property {(part: string) => string} label
 */

const HELP =
  "Write name = formula, such as A = pi D^2 / 4. Use these symbols, your own names, and numbers with " +
  "units. Each line is worked out and checked when you press Enter.";
const MOST_ROWS = 25;

export class WorkingBox {
  /** The text from which the lines come. */
  worked = "";
  rows = 1;

  /** @param {string} id @param {Symbol[]} symbols @param {Actions} actions */
  constructor(id, symbols, actions) {
    this.actions = actions;
    this.box = make("textarea", {
      name: "working",
      rows: 1,
      placeholder: "Or type your working here",
      "aria-label": "Your own working",
      "aria-describedby": id,
      autocapitalize: "off",
      autocorrect: "off",
      spellcheck: "false",
      onfocus: () => this.open(),
      oninput: () => this.edited(),
    });
    this.lines = make("ol", { class: "pumplab-lines", "aria-label": "Your lines", "aria-live": "polite" });
    this.meaning = make("div", { class: "pumplab-meaning" });
    const [givens, steps] = [true, false].map((side) => symbols.filter((each) => each.is_given === side));
    this.more = make(
      "div",
      { hidden: "" },
      this.keys("Given", givens),
      this.keys("Can be checked", steps),
      this.meaning,
      make("div", { class: "pumplab-help", id }, HELP),
      button("Work out my lines", actions.work),
      this.lines,
    );
    this.root = make("div", { class: "pumplab-working" }, this.box, this.more);
  }

  /**
   * A row of symbols. A tap types one, and says what it is. Tab stops once, and the arrows move along.
   * @param {string} heading @param {Symbol[]} symbols
   */
  keys(heading, symbols) {
    /** @type {HTMLElement[]} */
    const keys = symbols.map(({ name, what }, place) => {
      const shown = name.replace(/_(.*)/, (_, below) => `_{${below.replaceAll("_", ",")}}`);
      const explain = () => this.meaning.replaceChildren(...words(`${shown} is ${what}.`));
      const about = {
        type: "button",
        title: what,
        "aria-label": `${name}, ${what}`,
        tabindex: place ? -1 : 0,
      };
      const key = make("button", { ...about, onfocus: explain, onclick: explain }, ...words(shown));
      key.addEventListener("click", () => this.type(name));
      key.addEventListener("mousedown", (event) => event.preventDefault()); // A phone's keyboard stays open.
      key.addEventListener("keydown", (event) => {
        const way = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
        if (!way) return;
        event.stopPropagation();
        keys.at((place + way) % keys.length)?.focus();
      });
      return key;
    });
    const about = { class: "pumplab-keys", role: "toolbar", "aria-label": heading };
    return make("div", about, make("span", {}, heading), ...keys);
  }

  /** @param {string} name */
  type(name) {
    const { box } = this;
    const apart = /[\p{L}\p{N}_]$/u.test(box.value.slice(0, box.selectionStart));
    box.setRangeText(apart ? ` ${name}` : name, box.selectionStart, box.selectionEnd, "end");
    box.focus();
    this.edited();
  }

  open() {
    this.more.hidden = false;
    this.fit();
  }

  /** Sizes the box, and takes the color from the first changed line and those after it. */
  fit() {
    const { value } = this.box;
    this.rows = value.split("\n").length;
    this.box.rows = this.more.hidden ? 1 : Math.min(Math.max(3, this.rows + 1), MOST_ROWS);
    const [now, then] = [value, this.worked].map((text) => text.split("\n").flatMap((s) => s.trim() || []));
    const changed = then.findIndex((line, i) => line !== now[i]);
    for (const [i, row] of [...this.lines.children].entries())
      row.classList.toggle("pumplab-outdated", changed >= 0 && i >= changed);
  }

  /** A new row, typed or pasted, has the lines worked out. A phone's keyboard may not name its keys. */
  edited() {
    const before = this.rows;
    this.fit();
    this.actions.edited();
    if (this.rows > before) this.actions.work();
  }

  /** @param {string} text */
  reset(text) {
    this.box.value = text;
    this.more.hidden = !text.trim();
    this.meaning.replaceChildren();
  }

  /** @param {Line[]} lines @param {string} worked */
  draw(lines, worked) {
    this.worked = worked;
    // A row that is as it was stays, so that a screen reader says only what is new.
    const old = [...this.lines.children];
    for (const [i, line] of lines.entries()) {
      const row = this.row(line, i + 1);
      if (!old[i]) this.lines.append(row);
      else if (!old[i].isEqualNode(row)) old[i].replaceWith(row);
    }
    for (const row of old.slice(lines.length)) row.remove();
    this.fit();
  }

  /** @param {Line} line @param {number} number */
  row({ text, status, message, shown, parts }, number) {
    const [use, fitting] = ["Use as my answer", ["right", "own"].includes(status) ? parts : []];
    const buttons = fitting.map((part) =>
      button(fitting.length > 1 ? this.actions.label(part) : use, () => this.actions.answer(part, shown)),
    );
    const value = shown && make("b", {}, unseen(" gives "), shown);
    return make(
      "li",
      { class: "pumplab-line", "data-status": status },
      text && make("div", { class: "pumplab-typed" }, `${number}. ${text}`, value),
      make(
        "div",
        { class: "pumplab-said" },
        make("span", {}, ...words(message)),
        buttons.length > 1 ? fold(use, buttons) : buttons[0],
      ),
    );
  }
}
