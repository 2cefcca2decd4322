// The text, cut into sentences that are drafted in order, and drafted again whenever the model has learned something.
import { byId, fill, h } from "./dom.js";
import { Evidence } from "./evidence.js";
import { Latest, typingPause } from "./latest.js";
import { counted, emptyState, errorNotice, number, toast } from "./messages.js";
import { Segment } from "./segment.js";

export class TranslateView {
  #text = byId("source-text");
  #notice = byId("translate-notice");
  #evidence = new Evidence(byId("evidence"));
  #drafting = new Latest();
  #charLimit;
  #model;
  #segments = [];
  #chosen;

  /** The text that the segments were cut from. */
  #splitText = "";

  constructor({ charLimit }) {
    this.#charLimit = charLimit;
    this.#text.value = sessionStorage.getItem("text") ?? "";
    this.#text.addEventListener("input", () => this.#update(typingPause));
    this.#text.addEventListener("keydown", async event => {
      if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
      await this.#update();
      this.#segments[0]?.focus("target");
    });
    byId("copy-drafts").addEventListener("click", () => this.#copy());
    window.addEventListener("pagehide", () => sessionStorage.setItem("text", this.#text.value));
    window.addEventListener("beforeunload", event => {
      if (this.#segments.some(segment => segment.hasUnsavedEdit)) event.preventDefault();
    });
  }

  use(model) {
    this.#model = model;
    this.#arrange("", []);
    this.#update();
  }

  /** The chosen sentence, or else the first, with its draft. */
  currentPair() {
    const segment = this.#chosen ?? this.#segments[0];
    return segment?.translation && { source: segment.source, target: segment.text };
  }

  redraft() {
    for (const segment of this.#segments) segment.isStale = true;
    return this.#update();
  }

  // What a segment tells its view.

  entered(segment) {
    if (this.#chosen !== segment) this.#chosen?.unchoose();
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
      await this.redraft();
    };
    await this.redraft();
    const changed = others.filter(([other, before]) => other.translation.text !== before).length;
    toast(`Correction learned.${changed > 0 ? ` It changed ${counted(changed, "other draft")}.` : ""}`, { label: "Undo", run: undo });
  }

  #update(delay) {
    return this.#drafting.run(async signal => {
      const text = this.#text.value;
      if (text.length > this.#charLimit) {
        const advice = `This text has ${counted(text.length, "character")}, and the limit is ${number(this.#charLimit)}. `
          + "Shorten it, or drop it on the page as a file.";
        return fill(this.#notice, errorNotice(new Error(advice)));
      }
      this.#arrange(text, text.trim() ? await this.#model.call("split", { q: text }, signal) : []);
      for (const segment of this.#segments) {
        if (segment.isStale) await segment.translate(signal);
      }
    }, error => fill(this.#notice, errorNotice(error, () => this.#update())), delay);
  }

  // A sentence that is still in the text keeps its segment, and with it its draft and any edit in progress.
  #arrange(text, sentences) {
    const unused = Map.groupBy(this.#segments, segment => segment.source);
    const segments = sentences.map(({ text, start }) =>
      Object.assign(unused.get(text)?.shift() ?? new Segment(text, this.#model, this), { start }));
    for (const segment of [...unused.values()].flat()) this.unchose(segment);

    // Moving an element takes the focus from it.
    if (segments.length !== this.#segments.length || segments.some((segment, index) => segment !== this.#segments[index]))
      fill(byId("segments"), segments.map(segment => segment.element));
    [this.#splitText, this.#segments] = [text, segments];
    byId("drafts").hidden = segments.length === 0;
    fill(this.#notice, segments.length === 0 && this.#welcome());
  }

  #welcome() {
    const { example, trainingPairs } = this.#model;
    const tryExample = () => {
      this.#text.value = example;
      this.#update();
    };
    const origin = `This model learned from ${counted(trainingPairs, "sentence pair")}, and is at its best on text like them. `;
    return emptyState(
      "Drafts appear here as you type",
      [trainingPairs > 0 && origin, "Choose a word to see where its translation came from, or correct a draft to teach it."],
      example && h("button.primary", { onclick: tryExample }, "Try an example"));
  }

  async #copy() {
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
      toast("The browser allows copying only on localhost or over HTTPS.");
    }
  }
}
