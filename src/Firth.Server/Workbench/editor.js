import { fill, h } from "./dom.js";
import { Latest } from "./latest.js";
import { errorNotice } from "./messages.js";

const completionDelay = 60;

/**
 * Edits a draft, and suggests how to go on from the caret. At the end of the text the suggestion stands in grey after the
 * caret. In the middle, only its next word is offered, below, so that what follows the caret stays.
 */
export class Editor {
  #on;
  #area;
  #typed = h("span.typed");
  #ghost = h("span.ghost");
  #offer;
  #problem = h("div", { hidden: "" });
  #completing = new Latest();
  #isSaving = false;

  /** The text that has been warned of, and that a second Enter saves as it is. */
  #warned;

  /** The whole sentence as the model last completed it. It stays good for as long as the user types what it says. */
  #completion = "";

  /** `on` has change(text), complete(prefix, signal), check(text), leave(), and save(text) unless the server is read-only. */
  constructor(text, writing, on) {
    this.#on = on;
    this.#area = h("textarea.text", {
      ...writing,
      rows: 1,
      "aria-label": "Translation",
      oninput: () => {
        on.change(this.text);
        this.#suggest();
      },
      onselectionchange: () => this.#draw(),
      onkeydown: event => this.#command(event),
    }, text);
    this.#offer = h("button.quiet.ending", { hidden: "", tabindex: -1, onclick: () => this.#take(this.#ending) });
    this.element = h("div.editor", {},
      h("div.layers", {}, h("div.text", { ...writing, "aria-hidden": true }, this.#typed, this.#ghost), this.#area),
      this.#offer,
      this.#problem,
      h("div.toolbar", {},
        on.save ? h("button.primary", { onclick: () => this.#save() }, "Save", h("kbd", {}, "Enter"))
          : h("span.muted", {}, "This server is read-only."),
        h("button.quiet", { onclick: () => this.#leave() }, "Cancel", h("kbd", {}, "Esc"))));
    fill(this.#typed, text);
  }

  get text() {
    return this.#area.value;
  }

  get selection() {
    return [this.#area.selectionStart, this.#area.selectionEnd];
  }

  open(text = this.text, selection = [text.length, text.length]) {
    if (text !== this.text) this.#area.value = text;
    this.#completion = "";
    this.focus();
    this.#area.setSelectionRange(...selection);
    this.#draw();
    this.element.scrollIntoView({ block: "nearest" });
  }

  focus() {
    this.#area.focus();
  }

  get #prefix() {
    return this.text.slice(0, this.#area.selectionStart);
  }

  get #isAtEnd() {
    return this.#area.selectionStart === this.text.length;
  }

  /** What is suggested at the caret, if it would add anything. */
  get #ending() {
    const applies = this.#area.selectionStart === this.#area.selectionEnd && this.#completion.startsWith(this.#prefix);
    const rest = applies ? this.#completion.slice(this.#prefix.length) : "";
    if (this.#isAtEnd) return rest;
    const [word, following] = [firstWord(rest), this.text.slice(this.#prefix.length)];
    if (following.startsWith(word) || following.trimStart().startsWith(word.trimStart())) return "";
    return /^\p{L}/u.test(following) && rest[word.length] === " " ? `${word} ` : word;
  }

  #suggest() {
    const prefix = this.#prefix;
    this.#draw();
    if (this.#completion.startsWith(prefix) && this.#completion !== "") return this.#completing.abort();
    this.#completing.run(async signal => {
      this.#completion = await this.#on.complete(prefix, signal);
      this.#report(undefined);
      this.#draw();
    }, error => this.#report(error), completionDelay);
  }

  #draw() {
    const ending = this.#ending;
    fill(this.#typed, this.text);
    fill(this.#ghost, this.#isAtEnd && ending);
    fill(this.#offer, this.#isAtEnd ? "Take the suggestion" : h("bdi", {}, "…", ending), h("kbd", {}, "Tab"));
    this.#offer.hidden = !ending;
  }

  // Tab never leaves, since the suggestion that it is meant for may be late. Shift-Tab and Esc do.
  #command(event) {
    if (event.isComposing || event.keyCode === 229 || event.shiftKey) return;
    const forward = this.#area.matches(":dir(rtl)") ? "ArrowLeft" : "ArrowRight";
    if (event.key === "Enter") this.#save();
    else if (event.key === "Escape") this.#leave();
    else if (event.key === "Tab") this.#take(this.#ending);
    else if (event.key === forward && this.#ending && this.#isAtEnd) this.#take(firstWord(this.#ending));
    else return;
    event.preventDefault();
  }

  // Only execCommand changes a text area in a way that Ctrl-Z undoes.
  #take(ending) {
    this.focus();
    if (ending) document.execCommand("insertText", false, ending);
  }

  async #save() {
    if (!this.#on.save || this.#isSaving) return;
    if (!this.text.trim()) return this.#report(new Error("Type a translation to save, or press Esc to leave."));
    this.#completing.abort();
    this.#isSaving = true;
    const text = this.text.trim();
    try {
      const findings = text === this.#warned ? [] : await this.#on.check(text);
      this.#warned = text;
      if (findings.length === 0) await this.#on.save(text);
      else this.#warn(findings);
    } catch (error) {
      this.#report(new Error(`Not saved. ${error.message}`));
    }
    this.#isSaving = false;
  }

  #leave() {
    this.#completing.abort();
    this.#on.leave();
  }

  #warn(findings) {
    const lines = [...findings.map(({ message }) => `⚠ ${message}`), "Press Enter again to save it as it is."];
    fill(this.#problem, h("div", { role: "alert" }, lines.map(line => h("p.draft-warning", {}, line)))).hidden = false;
  }

  #report(error) {
    fill(this.#problem, error && errorNotice(error)).hidden = !error;
  }
}

/** The text up to the end of its first word, in scripts without spaces too. */
function firstWord(text) {
  const word = [...new Intl.Segmenter(undefined, { granularity: "word" }).segment(text)].find(piece => piece.isWordLike);
  return word ? text.slice(0, word.index + word.segment.length) : text;
}
