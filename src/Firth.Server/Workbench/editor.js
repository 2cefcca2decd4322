import { fill, h } from "./dom.js";
import { Latest } from "./latest.js";
import { errorNotice } from "./messages.js";

const completionDelay = 60;

/**
 * Edits a draft, and suggests how to go on from the caret. At the end of the text the suggestion stands in grey after the
 * caret. In the middle, where it would replace the rest, it is offered below.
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

  /** The whole sentence as the model last completed it. It stays good for as long as the user types what it says. */
  #completion = "";

  /** `on` has complete(prefix, signal), leave(), and save(text) unless the server is read-only. */
  constructor(text, writing, on) {
    this.#on = on;
    this.#area = h("textarea.text", {
      ...writing,
      rows: 1,
      "aria-label": "Translation",
      oninput: () => this.#suggest(),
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
  }

  get text() {
    return this.#area.value;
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

  /** What is suggested in place of all that follows the caret, if it would change anything. */
  get #ending() {
    const applies = this.#area.selectionStart === this.#area.selectionEnd && this.#completion.startsWith(this.#prefix);
    return applies && this.#completion !== this.text ? this.#completion.slice(this.#prefix.length) : "";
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

  #command(event) {
    if (event.isComposing || event.shiftKey) return;
    const forward = this.#area.matches(":dir(rtl)") ? "ArrowLeft" : "ArrowRight";
    if (event.key === "Enter") this.#save();
    else if (event.key === "Escape") this.#leave();
    else if (event.key === "Tab" && this.#ending) this.#take(this.#ending);
    else if (event.key === forward && this.#ending && this.#isAtEnd) this.#take(firstWord(this.#ending));
    else return;
    event.preventDefault();
  }

  // Only execCommand changes a text area in a way that Ctrl-Z undoes.
  #take(ending) {
    this.focus();
    this.#area.selectionEnd = this.text.length;
    document.execCommand("insertText", false, ending);
  }

  async #save() {
    if (!this.#on.save || this.#isSaving) return;
    if (!this.text.trim()) return this.#report(new Error("Type a translation to save, or press Esc to leave."));
    this.#completing.abort();
    this.#isSaving = true;
    await this.#on.save(this.text.trim()).catch(error => this.#report(new Error(`Not saved. ${error.message}`)));
    this.#isSaving = false;
  }

  #leave() {
    this.#completing.abort();
    this.#on.leave();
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
