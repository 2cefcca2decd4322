// The text, cut into sentences that are drafted in order, and drafted again whenever the model has learned something.
import { byId, fill, h } from "./dom.js";
import { Edits, nameOf } from "./edits.js";
import { Evidence } from "./evidence.js";
import { Latest, typingPause } from "./latest.js";
import { counted, emptyState, errorNotice, number, toast } from "./messages.js";
import { Segment } from "./segment.js";
import { keep, recall } from "./work.js";

export class TranslateView {
  #text = byId("source-text");
  #notice = byId("translate-notice");
  #evidence = new Evidence(byId("evidence"));
  #drafting = new Latest();
  #charLimit;
  #model;
  #edits;
  #drafted;
  #segments = [];
  #chosen;

  /** The text that the segments were cut from. */
  #splitText = "";

  constructor({ charLimit }) {
    this.#charLimit = charLimit;
    this.#text.addEventListener("input", () => this.#retype(this.#text.value, typingPause));
    this.#text.addEventListener("keydown", async event => {
      if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
      await this.update();
      this.#segments[0]?.focus("target");
    });
    byId("copy-drafts").addEventListener("click", () => this.#copy());
  }

  use(model) {
    this.#arrange("", []);
    [this.#model, this.#edits] = [model, new Edits(model.pair)];
    this.#text.value = recall(["text", model.source.code]) ?? "";
    this.update();
  }

  /** The model may have learned something in another view. */
  open() {
    this.#redraft();
  }

  /** The sentence that was chosen last, or else the first, with its translation. */
  async currentPair() {
    await this.#settled();
    const segment = this.#segments.find(segment => segment.name === recall(["chosen", this.#model.pair])) ?? this.#segments[0];
    return segment && { source: segment.source, target: segment.text };
  }

  // What a segment tells its view.

  entered(segment) {
    if (this.#chosen !== segment) this.#chosen?.unchoose();
    if (recall(["chosen", this.#model.pair]) === segment.name) return;
    keep(["chosen", this.#model.pair], segment.name);
    keep(["aligned", this.#model.pair], undefined);
  }

  chose(segment, choice) {
    this.entered(segment);
    this.#chosen = segment;
    this.#evidence.show(this.#model, segment, choice);
  }

  unchose(segment) {
    if (this.#chosen !== segment) return;
    this.#chosen = null;
    this.#evidence.clear();
  }

  neighbour(segment, step) {
    return this.#segments[this.#segments.indexOf(segment) + step];
  }

  async learned(segment, correction) {
    const model = this.#model;
    const others = this.#segments.filter(other => other !== segment && other.translation).map(other => [other, other.translation.text]);
    const undo = async () => {
      await model.call("corrections/withdraw", { id: correction.id });
      await this.#redraft();
    };
    await this.#redraft();
    const changed = others.filter(([other, before]) => other.translation.text !== before).length;
    toast(`Correction learned.${changed > 0 ? ` It changed ${counted(changed, "other draft")}.` : ""}`, { label: "Undo", run: undo });
  }

  /** Brings the segments and their drafts up to date with the text. */
  update(delay) {
    return (this.#drafted = this.#drafting.run(async signal => {
      const text = this.#text.value;
      if (text.length > this.#charLimit) {
        const advice = `This text has ${counted(text.length, "character")}, and the limit is ${number(this.#charLimit)}. `
          + "Shorten it, or drop it on the page as a file.";
        this.#arrange("", []);
        return fill(this.#notice, errorNotice(new Error(advice)));
      }
      this.#arrange(text, text.trim() ? await this.#model.call("split", { q: text }, signal) : []);
      for (const segment of this.#segments) {
        if (segment.needsDraft) await segment.translate(signal);
      }
    }, error => fill(this.#notice, errorNotice(error, () => this.update())), delay));
  }

  #retype(text, delay) {
    keep(["text", this.#model.source.code], text);
    this.update(delay);
  }

  #redraft() {
    for (const segment of this.#segments) segment.isStale = true;
    this.update();
    return this.#settled();
  }

  /** Waits for the drafting, and for any that takes its place. */
  async #settled() {
    for (let awaited; awaited !== this.#drafted;) await (awaited = this.#drafted);
  }

  // A sentence that is still in the text keeps its segment, and with it its draft and the chosen word.
  #arrange(text, sentences) {
    const unused = new Map(this.#segments.map(segment => [segment.name, segment]));
    const repeats = new Map();
    const names = sentences.map(({ text }) => nameOf(text, repeats.set(text, (repeats.get(text) ?? 0) + 1).get(text)));
    this.#edits?.follow(names, names.filter(name => !unused.has(name)));
    const segments = sentences.map(({ text, start }, at) =>
      Object.assign(unused.get(names[at]) ?? new Segment(text, names[at], this.#model, this.#edits, this), { start }));
    for (const name of names) unused.delete(name);
    for (const segment of unused.values()) this.unchose(segment);

    // Moving an element takes the focus from it.
    if (segments.length !== this.#segments.length || segments.some((segment, index) => segment !== this.#segments[index]))
      fill(byId("segments"), segments.map(segment => segment.element));
    [this.#splitText, this.#segments] = [text, segments];
    byId("drafts").hidden = segments.length === 0;
    fill(this.#notice, segments.length === 0 && this.#welcome());
  }

  #welcome() {
    const { example, trainingPairs = 0 } = this.#model ?? {};
    const tryExample = () => {
      this.#text.value = example;
      this.#retype(example);
    };
    const origin = `This model learned from ${counted(trainingPairs, "sentence pair")}, and is at its best on text like them. `;
    return emptyState(
      "Drafts appear here as you type",
      [trainingPairs > 0 && origin, "Choose a word to see where its translation came from, or correct a draft to teach it."],
      example && h("button.primary", { onclick: tryExample }, "Try an example"));
  }

  async #copy() {
    toast("Finishing the drafts…");
    await this.#settled();
    if (this.#splitText !== this.#text.value || this.#segments.some(segment => segment.text === undefined))
      return toast("Nothing was copied, since not all of the text has been translated.");

    let [whole, end] = ["", 0];
    for (const { source, start, text } of this.#segments) {
      // Chinese and Japanese put no space between sentences, and other languages do.
      const gap = this.#splitText.slice(end, start);
      whole += (!whole || gap.trim() || gap.includes("\n") ? gap : /[。！？」]$/.test(whole) ? "" : gap || " ") + text;
      end = start + source.length;
    }
    try {
      await navigator.clipboard.writeText(whole);
      toast("Copied.");
    } catch {
      // After a long wait, a browser wants another click.
      if (navigator.clipboard) toast("The translation is ready.", { label: "Copy", run: () => navigator.clipboard.writeText(whole) });
      else toast("The browser allows copying only on localhost or over HTTPS.");
    }
  }
}
