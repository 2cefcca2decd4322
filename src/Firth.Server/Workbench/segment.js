import { byId, fill, h } from "./dom.js";
import { extentOf, linkedTo, otherSide } from "./draft.js";
import { Editor } from "./editor.js";
import { matchList } from "./matches.js";
import { Words } from "./words.js";

const sides = ["source", "target"];

/** One sentence beside its draft, which can be inspected, edited and saved as a correction. */
export class Segment {
  translation;

  /** Whether the model must be asked, or asked again. */
  isStale = true;

  #model;
  #view;
  #cells = { source: h("div.source"), target: h("div.target") };
  #button = h("button.quiet", { onclick: () => this.edit(), hidden: "" });
  #matches = h("div.matches");
  #words = {};
  #choice;
  #editor;

  constructor(source, model, view) {
    [this.source, this.#model, this.#view] = [source, model, view];
    fill(this.#cells.source, h("div.text", model.writing("source"), source));
    fill(this.#cells.target, h("div.text.muted", {}, "…"));
    this.#cells.target.addEventListener("dblclick", () => this.#editor || this.edit());
    for (const side of sides) this.#cells[side].addEventListener("keydown", event => this.#command(event, side));
    this.element = h("li.segment", { onanimationend: () => this.element.classList.remove("changed") },
      this.#cells.source, this.#cells.target, h("div.actions", {}, this.#button), this.#matches);
  }

  /** The best text that there is for it now. */
  get text() {
    return this.#editor?.text ?? this.translation?.text ?? this.source;
  }

  get hasUnsavedEdit() {
    return Boolean(this.#editor) && this.#editor.text !== this.translation.text;
  }

  async translate(signal) {
    const translation = await this.#model.call("explain", { q: this.source }, signal);
    const focused = sides.find(side => this.#words[side]?.element.contains(document.activeElement));
    if (this.translation && this.translation.text !== translation.text) this.element.classList.add("changed");
    this.unchoose();
    [this.translation, this.isStale] = [translation, false];
    this.#draw();
    if (focused) this.focus(focused);
  }

  focus(side = this.#choice?.side ?? "target") {
    (side === "target" && this.#editor ? this.#editor : this.#words[side])?.focus();
  }

  unchoose() {
    this.#choice = undefined;
    this.#light("chosen");
    this.#light("linked");
    this.#view.unchose(this);
  }

  /** Opens the editor, with this text if one is given, and this [start, end] selected: by default, the chosen word. */
  edit(text, selection) {
    if (!this.translation) return;
    this.#view.entered(this);
    if (!this.#editor) {
      this.#editor = new Editor(this.translation.text, this.#model.writing("target"), {
        complete: async (prefix, signal) => (await this.#model.call("complete", { q: this.source, prefix }, signal)).text,
        save: this.#model.learns && (corrected => this.#save(corrected)),
        leave: () => this.#closeEditor(),
      });
      fill(this.#cells.target, this.#editor.element);
      this.#light("pointed");
      if (this.#choice?.side === "target") selection ??= extentOf(this.translation, "target", this.#choice.word);
    }
    this.#editor.open(text, selection);
  }

  /** Edits with another wording in place of the draft's characters [start, end], unless the editor no longer has them. */
  replace([start, end], wording) {
    const [draft, text] = [this.translation.text, this.text];
    const old = draft.slice(start, end);
    const shift = text.length - draft.length;
    const at = text.startsWith(draft.slice(0, end)) ? start : text.endsWith(draft.slice(start)) ? start + shift : text.indexOf(old);
    if (at < 0) return this.edit();
    const cased = /^\p{Lu}/u.test(old) ? wording.replace(/^./u, letter => letter.toUpperCase()) : wording;
    this.edit(text.slice(0, at) + cased + text.slice(at + old.length), [at, at + cased.length]);
  }

  #draw() {
    for (const side of sides) {
      this.#words[side] = new Words(this.translation, side, this.#model.writing(side), {
        point: word => this.#light("pointed", word === undefined ? {} : linkedTo(this.translation, side, word)),
        choose: word => this.#choose(side, word),
      });
      if (side === "source" || !this.#editor) fill(this.#cells[side], ...this.#shown(side));
    }
    fill(this.#matches, matchList(this.#model, this.translation, text => this.edit(text, [0, 0])));
    const isSaved = Boolean(this.translation.isExactMatch);
    this.element.classList.toggle("saved", isSaved);
    fill(this.#button, isSaved ? "✓ Exact" : "Edit");
    Object.assign(this.#button, { hidden: false, title: isSaved ? "An approved translation of this very sentence. Edit it" : "" });
  }

  /** A side's words, and under a draft its warnings. */
  #shown(side) {
    const warnings = side === "target" ? this.translation.warnings ?? [] : [];
    return [this.#words[side].element, ...warnings.map(warning => h("p.draft-warning", { role: "note" }, `⚠ ${warning.message}`))];
  }

  #light(name, words = {}) {
    for (const side of sides) this.#words[side]?.light(name, words[side]);
  }

  #choose(side, word) {
    if (this.#choice?.side === side && this.#choice.word === word) return;
    this.#choice = { side, word };
    this.#light("chosen", { [side]: [word] });
    this.#light("linked", { [otherSide(side)]: linkedTo(this.translation, side, word)[otherSide(side)] });
    this.#view.chose(this, this.#choice);
    this.element.querySelector(".chosen")?.scrollIntoView({ block: "nearest" });
  }

  #command(event, side) {
    if (!event.target.matches(".word") || event.ctrlKey || event.altKey || event.metaKey) return;
    const command = {
      ArrowUp: () => this.#view.neighbour(this, -1)?.focus(side),
      ArrowDown: () => this.#view.neighbour(this, 1)?.focus(side),
      Enter: () => this.edit(),
      Escape: () => this.unchoose(),
      " ": () => event.target.click(),
      e: () => byId("evidence").querySelector("h2").focus(),
    }[event.code === "KeyE" ? "e" : event.key];
    if (!command) return;
    event.preventDefault();
    command();
  }

  async #save(text) {
    const correction = await this.#model.call("corrections/learn", { q: this.source, s: text });
    this.#closeEditor();
    this.#view.neighbour(this, 1)?.focus("target");
    await this.#view.learned(this, correction);
  }

  #closeEditor() {
    this.#editor = undefined;
    fill(this.#cells.target, ...this.#shown("target"));
    this.focus("target");
  }
}
