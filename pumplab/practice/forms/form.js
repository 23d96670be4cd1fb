// The form of an exercise, a question or the design project. It needs only a page:
// pumplabForm(element, backend) draws it, and returns its clean-up.
//
// The backend's methods may return promises. `answers` is the text in each box, by name.
//   state(), check(answers), hint(), solution(shown), clear(): the view
//   numbers(): the view with new numbers; numbers({seed}): with those of a seed
//   save(answers): keeps what is typed; chart(): the address of the chart's picture
//   slow: what to say while an answer is late
//
// The view is plain JSON. Fields marked HTML are the author's; all others are set as text.
//   id, seed, kind ("exercise", "question" or "project"), standing, notice, nothing_yet
//   title, statement, sketch: HTML; chart: {alt, width, height} or null
//   boxes: [{name, label (HTML), step, heading, example, choices}]; options: [{letter, text (HTML)}]
//   typed, checked: answers as they stand, and as last checked
//   feedback: [{name, label, status, read_as, message}]; advice; ask: the box that it asks for
//   hints: [HTML], those shown, of hint_count; solution: HTML or null; has_solution; attempted
//   sets: [{seed, standing}], the numbers used so far; varies: there are more; seed_label

const SLOW_MS = 4000;
const SAVE_MS = 600;
let forms = 0;

function make(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name === "html") node.innerHTML = value;
    else if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else if (value != null) node.setAttribute(name, value);
  }
  node.append(...children.filter(Boolean));
  return node;
}

// Text in which h_{fs} has a subscript, and nothing else is markup.
const words = (text) =>
  text.split(/_\{([^{}]*)\}/).map((piece, i) => (i % 2 ? make("sub", {}, piece) : piece));
const unseen = (text) => make("span", { class: "pumplab-unseen" }, text);
const button = (text, onclick) => make("button", { type: "button", onclick }, text);

class Form {
  constructor(element, backend) {
    this.backend = backend;
    this.key = `pumplab-form-${++forms}`;
    this.rows = new Map();
    this.title = make("div", { class: "pumplab-title", id: `${this.key}-title` });
    this.standing = make("span", { class: "pumplab-standing" });
    this.problem = make("div", { class: "pumplab-problem" });
    // One live region holds all feedback. The style sheet puts each line under its own box.
    this.status = make("div", { role: "status", class: "pumplab-status" });
    this.answers = make("div", { class: "pumplab-answers" }, this.status);
    this.hints = make("div", { class: "pumplab-hints", "aria-live": "polite" });
    this.solution = make("div", { class: "pumplab-solution", role: "group", "aria-label": "Solution", tabindex: -1 });
    this.notice = make("div", { class: "pumplab-notice" });
    this.buttons = {
      check: make("button", { type: "button", class: "pumplab-main", onclick: () => this.check() }, "Check"),
      hint: button("Hint", () => this.hint()),
      numbers: button("New numbers", () => this.numbers()),
      solution: button("Show solution", () => this.toggleSolution()),
      clear: button("Clear", () => this.clear()),
    };
    this.sets = make("select", {
      "aria-label": "Sets of numbers that you have used",
      onchange: () => this.numbers({ seed: this.view.sets[this.sets.selectedIndex].seed }),
    });
    this.root = make(
      "div",
      { class: "pumplab-form tex2jax_ignore mathjax_ignore", role: "group", "aria-labelledby": this.title.id },
      make("div", { class: "pumplab-head" }, this.title, this.standing),
      this.problem,
      this.answers,
      make("div", { class: "pumplab-buttons" }, ...Object.values(this.buttons), this.sets),
      this.hints,
      this.solution,
      this.notice,
    );
    this.answers.addEventListener("input", () => this.edited());
    this.answers.addEventListener("change", () => this.save());
    this.answers.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || event.isComposing) return;
      event.preventDefault();
      if (event.target.type === "radio") event.target.checked = true;
      this.check();
    });
    element.replaceChildren(this.root);
    this.act(() => backend.state());
  }

  // Runs an action and draws the view that it gives. Returns whether it worked.
  async act(action, afresh = false) {
    const late = setTimeout(() => this.say(this.backend.slow), SLOW_MS);
    this.root.classList.add("pumplab-busy");
    try {
      this.draw(await action(), afresh);
      return true;
    } catch (error) {
      this.say(error.message);
      return false;
    } finally {
      clearTimeout(late);
      this.root.classList.remove("pumplab-busy");
    }
  }

  inputs() {
    return [...this.answers.querySelectorAll("input")];
  }

  typed() {
    const filled = this.inputs().filter((i) => (i.type === "radio" ? i.checked : i.value.trim()));
    return Object.fromEntries(filled.map((i) => [i.type === "radio" ? "choice" : i.name, i.value]));
  }

  edited() {
    this.dimOutdated();
    clearTimeout(this.unsaved);
    this.unsaved = setTimeout(() => this.save(), SAVE_MS);
  }

  save() {
    if (!this.unsaved) return;
    this.dropUnsaved();
    // If this fails, so will the next check, which says so.
    Promise.resolve(this.backend.save(this.typed())).catch(() => {});
  }

  dropUnsaved() {
    clearTimeout(this.unsaved);
    this.unsaved = null;
  }

  async check() {
    this.dropUnsaved();
    const from = document.activeElement;
    if (!(await this.act(() => this.backend.check(this.typed())))) return;
    const { feedback, ask, nothing_yet } = this.view;
    if (!feedback.length) this.say(nothing_yet);
    // Go to the box that is asked for, or out of one that has gone; but not if the reader moved on.
    if (document.activeElement !== from && from.isConnected) return;
    const asked = this.rows.get(ask)?.querySelector("input");
    if (asked) asked.focus();
    else if (!from.isConnected) this.buttons.check.focus();
  }

  hint() {
    if (this.view.hints.length < this.view.hint_count) this.act(() => this.backend.hint());
    else this.say(`There are no more hints.${this.view.has_solution ? " The solution shows all the working." : ""}`);
  }

  async toggleSolution() {
    const { solution, attempted } = this.view;
    if (!solution && !attempted && !this.urged) {
      this.urged = true;
      this.say("Try an answer first: even a wrong one gets you help. To see the solution anyway, press Show solution again.");
    } else if ((await this.act(() => this.backend.solution(!solution))) && !solution) {
      this.solution.focus({ preventScroll: true });
      this.solution.scrollIntoView({ block: "nearest" });
    }
  }

  async numbers(...choice) {
    this.save();
    if ((await this.act(() => this.backend.numbers(...choice))) && !choice.length) {
      this.say("The statement has new numbers. The list beside the buttons leads back to your earlier work.");
    }
  }

  async clear() {
    this.dropUnsaved();
    await this.act(() => this.backend.clear(), true);
  }

  // A passing remark, under the feedback.
  say(text) {
    this.remark?.remove();
    this.remark = make("div", { class: "pumplab-line pumplab-remark", style: "order:999" }, text);
    this.status.append(this.remark);
  }

  draw(view, afresh) {
    const other = view.seed !== this.view?.seed;
    this.view = view;
    if (other) this.drawProblem();
    if (other || afresh) {
      for (const node of [...this.answers.children]) if (node !== this.status) node.remove();
      this.rows.clear();
      this.hints.replaceChildren();
      this.urged = false;
      if (view.options) this.drawOptions();
    }
    this.drawBoxes();
    this.drawFeedback();
    this.drawHelp();
    this.drawButtons();
    this.standing.textContent = view.standing === "started" ? "" : view.standing;
    this.root.dataset.standing = view.standing;
    this.notice.textContent = view.notice;
  }

  drawProblem() {
    const { id, seed, kind, title, statement, sketch, chart, seed_label } = this.view;
    Object.assign(this.root.dataset, { exercise: id, seed: seed ?? "", kind });
    this.title.innerHTML = title;
    this.chart ??= chart && this.makeChart(chart);
    this.seedBox ??= seed_label && this.makeSeedBox(seed_label);
    if (this.seedBox) this.seedBox.querySelector("input").value = seed ?? "";
    this.problem.replaceChildren(
      make("div", { class: "pumplab-statement", html: statement }),
      ...[sketch && make("div", { class: "pumplab-form-sketch", html: sketch }), this.chart].filter(Boolean),
    );
  }

  makeChart({ alt, width, height }) {
    const image = make("img", { alt, width, height });
    const frame = make("div", { class: "pumplab-chart", style: `aspect-ratio:${width}/${height}` }, image);
    this.watcher = new IntersectionObserver(async (entries) => {
      if (!entries.some((entry) => entry.isIntersecting)) return;
      this.watcher.disconnect();
      try {
        image.src = await this.backend.chart();
      } catch (error) {
        this.say(error.message);
      }
    });
    this.watcher.observe(this.root);
    return frame;
  }

  makeSeedBox(label) {
    const use = () => this.numbers({ seed: input.value });
    const input = make("input", { type: "text", maxlength: 200, onkeydown: (event) => event.key === "Enter" && use() });
    const box = make("div", { class: "pumplab-seed" }, make("label", {}, label, input), button("Get this brief", use));
    this.problem.before(box);
    return box;
  }

  drawOptions() {
    const { options, typed } = this.view;
    const labels = options.map(({ letter, text }) => {
      const input = make("input", { type: "radio", name: `${this.key}-choice`, value: letter });
      input.checked = typed.choice === letter;
      return make("label", { class: "pumplab-option" }, input, make("b", {}, `(${letter}) `), make("span", { html: text }));
    });
    this.status.before(make("div", { role: "radiogroup", "aria-labelledby": this.title.id }, ...labels));
  }

  // A box that is there is left alone, since the reader may be typing in it.
  drawBoxes() {
    const { boxes } = this.view;
    for (const [name, row] of this.rows) {
      if (boxes.some((box) => box.name === name)) continue;
      row.remove();
      this.rows.delete(name);
    }
    boxes.forEach((box, place) => {
      if (!this.rows.has(box.name)) {
        this.rows.set(box.name, this.makeRow(box));
        this.status.before(this.rows.get(box.name));
      }
      this.rows.get(box.name).style.order = 3 * place + 1;
    });
  }

  makeRow({ name, label, step, heading, example, choices }) {
    const id = `${this.key}-${name}`;
    const input = make("input", {
      type: "text", id, name, maxlength: 200, placeholder: example,
      autocomplete: "off", autocapitalize: "off", autocorrect: "off", spellcheck: "false", enterkeyhint: "go",
      list: choices && `${id}-choices`, "aria-describedby": `${id}-feedback`,
    });
    input.value = this.view.typed[name] ?? "";
    return make(
      "div",
      { class: step ? "pumplab-row pumplab-step" : "pumplab-row" },
      heading && make("div", { class: "pumplab-heading" }, heading),
      make("label", { for: id, html: label }),
      input,
      choices && make("datalist", { id: `${id}-choices` }, ...choices.map((value) => make("option", { value }))),
    );
  }

  drawFeedback() {
    const { feedback, advice, ask, boxes, options, checked } = this.view;
    const place = (name) => boxes.findIndex((box) => box.name === name);
    const lines = feedback.map(({ name, label, status, read_as, message }) => {
      const boxed = place(name) >= 0;
      const reading = options ? `You chose ${read_as}. ` : `Read as ${read_as}. `;
      return make(
        "div",
        {
          class: boxes[place(name)]?.step ? "pumplab-line pumplab-step" : "pumplab-line",
          id: `${this.key}-${name}-feedback`, "data-name": name, "data-status": status,
          style: `order:${boxed ? 3 * place(name) + 2 : 900}`,
        },
        boxed || options ? unseen(`${label}. `) : make("b", {}, `${label}. `),
        read_as && make("span", { class: "pumplab-read" }, reading),
        ...words(message),
      );
    });
    if (advice) {
      const order = boxes[place(ask)]?.step ? 3 * place(ask) : 901;
      lines.push(make("div", { class: "pumplab-line pumplab-advice", style: `order:${order}` }, ...words(advice)));
    }
    // With no child at all, the region has no box, and may be taken for a hidden one.
    this.status.replaceChildren(unseen(""), ...lines);
    for (const input of this.inputs()) {
      const radio = input.type === "radio";
      const line = feedback.find(({ name }) => (radio ? checked[name] === input.value : name === input.name));
      (radio ? input.parentNode : input).dataset.status = line?.status ?? "";
    }
    this.dimOutdated();
  }

  // Feedback on what has since been changed stays readable, but loses its color.
  dimOutdated() {
    const typed = this.typed();
    const changed = (name) => typed[name] !== this.view.checked[name];
    const any = Object.keys({ ...typed, ...this.view.checked }).some(changed);
    for (const node of this.answers.querySelectorAll("[data-status]")) {
      const name = node.dataset.name ?? node.name;
      const outdated = this.rows.has(name) ? changed(name) : any;
      node.classList.toggle("pumplab-outdated", outdated);
      if (node.name) node.setAttribute("aria-invalid", !outdated && !["", "right"].includes(node.dataset.status));
    }
  }

  drawHelp() {
    const { hints, hint_count, solution } = this.view;
    for (let i = this.hints.children.length; i < hints.length; i++) {
      const lead = hint_count > 1 ? `Hint ${i + 1} of ${hint_count}. ` : "Hint. ";
      this.hints.append(make("div", {}, make("b", {}, lead), make("span", { html: hints[i] })));
    }
    this.solution.hidden = !solution;
    this.solution.innerHTML = solution ?? "";
  }

  drawButtons() {
    const { kind, seed, sets, varies, hint_count, has_solution, solution, seed_label } = this.view;
    const { hint, numbers, solution: show, clear } = this.buttons;
    hint.hidden = !hint_count;
    numbers.hidden = !varies;
    show.hidden = !has_solution;
    show.textContent = solution ? "Hide solution" : "Show solution";
    clear.hidden = kind !== "question";
    this.sets.hidden = sets.length < 2;
    const named = (set, place) => {
      const name = seed_label ? set.seed ?? "The class's brief" : place ? `Set ${set.seed}` : "First numbers";
      return make("option", {}, set.standing ? `${name} (${set.standing})` : name);
    };
    this.sets.replaceChildren(...sets.map(named));
    this.sets.selectedIndex = sets.findIndex((set) => set.seed === seed);
  }

  close() {
    this.save();
    this.watcher?.disconnect();
  }
}

// A notebook loads this module once for each form. All use the first copy, so that no two share an id.
globalThis.pumplabForm ??= (element, backend) => {
  const form = new Form(element, backend);
  return () => form.close();
};
export const pumplabForm = globalThis.pumplabForm;
