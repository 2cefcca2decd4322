import { byId, fill, h } from "./dom.js";
import { extentOf, linkedTo, otherSide } from "./draft.js";
import { Editor } from "./editor.js";
import { matchList } from "./matches.js";
import { toast } from "./messages.js";
import { TextTrail } from "./text-trail.js";
import { Words } from "./words.js";

const sides = ["source", "target"];

/** One sentence beside its draft, which can be inspected, edited and saved as a correction. Its edit is kept in `edits`. */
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
  #edits;
  #editor;
  #trail;

  constructor(source, name, model, edits, view) {
    [this.source, this.name, this.#model, this.#edits, this.#view] = [source, name, model, edits, view];
    fill(this.#cells.source, h("div.text", model.writing("source"), source));
    fill(this.#cells.target, h("div.text.muted", {}, "…"));
    this.#cells.target.addEventListener("dblclick", () => this.#editor || this.edit());
    for (const side of sides) this.#cells[side].addEventListener("keydown", event => this.#command(event, side));
    this.element = h("li.segment", { onanimationend: () => this.element.classList.remove("changed") },
      this.#cells.source, this.#cells.target, h("div.actions", {}, this.#button), this.#matches);
  }

  /** The best text that there is for it now, if any. */
  get text() {
    return this.#edits.get(this.name) ?? this.translation?.text;
  }

  /** A draft is not replaced under its editor. */
  get needsDraft() {
    return this.isStale && !this.#editor;
  }

  async translate(signal) {
    const translation = await this.#model.call("explain", { q: this.source }, signal);
    if (this.#editor) return;
    const focused = sides.find(side => this.#words[side]?.element.contains(document.activeElement));
    const hasChanged = this.translation && this.translation.text !== translation.text;
    const choice = this.#choice && (hasChanged ? counterpart(this.#choice, this.translation, translation) : this.#choice);
    this.element.classList.toggle("changed", Boolean(hasChanged));
    [this.translation, this.isStale] = [translation, false];
    this.#draw();
    if (this.#edits.get(this.name) !== undefined) this.#makeEditor();
    if (choice) this.#choose(choice.side, choice.word, hasChanged);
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
      this.#makeEditor();
      if (this.#choice?.side === "target") selection ??= extentOf(this.translation, "target", this.#choice.word);
    }
    if (text !== undefined) this.#change(text);
    this.#editor.open(text, selection);
  }

  /** Puts a wording in place of whatever has become of a span of the draft. If that is gone, or none is given, it goes at the caret. */
  replace(span, wording) {
    this.edit();
    const [start, end] = (span && this.#trail.locate(span)) ?? this.#editor.selection;
    const isCapital = span && /^\p{Lu}/u.test(this.translation.text.slice(...span));
    const cased = isCapital ? wording.replace(/^./u, letter => letter.toUpperCase()) : wording;
    const text = this.text.slice(0, start) + cased + this.text.slice(end);
    this.#trail.become(text, [start, end]);
    this.edit(text, [start, start + cased.length]);
  }

  #makeEditor() {
    this.#trail = new TextTrail(this.translation.text);
    this.#trail.become(this.text);
    this.#editor = new Editor(this.text, this.#model.writing("target"), {
      change: text => this.#change(text),
      complete: async (prefix, signal) => (await this.#model.call("complete", { q: this.source, prefix }, signal)).text,
      check: text => this.#model.post("workbench/check", { q: this.source, s: text }),
      save: this.#model.learns && (corrected => this.#save(corrected)),
      leave: () => this.#discard(),
    });
    fill(this.#cells.target, this.#editor.element);
    this.#light("pointed");
  }

  #change(text) {
    this.#trail.become(text);
    this.#edits.set(this.name, text === this.translation.text ? undefined : text);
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

  #choose(side, word, isNew = this.#choice?.side !== side || this.#choice.word !== word) {
    this.#choice = { side, word };
    this.#words[side].rest(word);
    this.#light("chosen", { [side]: [word] });
    this.#light("linked", { [otherSide(side)]: linkedTo(this.translation, side, word)[otherSide(side)] });
    if (!isNew) return;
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

    // What was typed while the server worked is a new edit.
    if (this.#editor?.text.trim() === text) {
      const hadFocus = this.element.contains(document.activeElement);
      this.#closeEditor();
      if (hadFocus) (this.#view.neighbour(this, 1) ?? this).focus("target");
    }
    this.#view.learned(this, correction);
  }

  #discard() {
    const edit = this.#edits.get(this.name);
    this.#closeEditor();
    this.focus("target");
    if (edit !== undefined) toast("Edit discarded.", { label: "Undo", run: async () => this.edit(edit) });
    if (this.isStale) this.#view.update();
  }

  #closeEditor() {
    this.#editor = undefined;
    this.#edits.set(this.name, undefined);
    fill(this.#cells.target, ...this.#shown("target"));
  }
}

/** The choice in a new draft that stands for one in the old: the same source word, or what that is now translated as. */
function counterpart({ side, word }, before, after) {
  if (side === "source") return { side, word: Math.min(word, after.sourceTokens.length - 1) };
  const [linked] = linkedTo(before, side, word).source.flatMap(source => linkedTo(after, "source", source).target);
  return { side, word: linked ?? Math.min(word, after.targetTokens.length - 1) };
}
