import { fill, h } from "./dom.js";
import { extentOf, isBuilt, linkedTo, longestRun, markOf, phraseOf, textOf } from "./draft.js";
import { Latest } from "./latest.js";
import { emptyState, errorNotice, percent } from "./messages.js";
import { closeButton, examples, pair, section } from "./panel.js";

const translationCount = 5;
const otherDraftCount = 3;

// While an arrow key is held down, the words that it passes are not looked up.
const lookUpDelay = 40;

const origins = {
  model: "Learned from the training text",
  unknown: "Copied, because the model has no translation for it",
  placeholder: "Copied exactly, as a placeholder",
  term: "Required by the glossary",
  lexicon: "Taken from a dictionary, or inferred from similar words",
  correction: "Learned from a correction",
  nearMatch: "Taken from the translation of a similar sentence, with what differs translated anew",
  subwords: "Put together from pieces of words",
  network: "Proposed by the network",
};

/** The panel that says why the chosen word was translated as it was, and what else it could be. */
export class Evidence {
  #element;
  #loading = new Latest();
  #segment;

  constructor(element) {
    this.#element = element;
    element.addEventListener("keydown", event => event.key === "Escape" && this.#segment?.focus());
    this.clear();
  }

  clear() {
    this.#loading.abort();
    this.#segment = undefined;
    fill(this.#element, emptyState("Choose a word",
      "Its other translations appear here, with the context that decided between them and the sentences that it was learned from."));
  }

  show(model, segment, choice) {
    this.#segment = segment;
    const word = new ChosenWord(model, segment, choice);
    const known = [closeButton(() => segment.unchoose()), word.heading(), word.senses()];
    const rest = h("div");
    fill(this.#element, known, rest).scrollTop = 0;
    this.#loading.run(
      async signal => fill(rest, await Promise.all([word.translations(signal), word.examples(signal), word.otherDrafts(signal)])),
      error => fill(rest, h("section", {}, errorNotice(error, () => this.show(model, segment, choice)))),
      lookUpDelay);
  }
}

/** A chosen word with what it is linked to, and the panel's sections about them. */
class ChosenWord {
  constructor(model, segment, { side, word }) {
    const { translation } = segment;
    const linked = linkedTo(translation, side, word);
    const [sourceRun, targetRun] = [longestRun(linked.source), longestRun(linked.target)];
    Object.assign(this, { model, segment, translation, side, word, targetRun });
    this.source = sourceRun && textOf(translation, "source", ...sourceRun);
    this.target = targetRun && textOf(translation, "target", ...targetRun);
    this.sourceTokens = linked.source.map(position => translation.sourceTokens[position]);
    this.standIn = this.sourceTokens.find(token => token.standIn)?.standIn;
    this.isNewForm = linked.target.some(position =>
      translation.targetTokens[position].isUnseen && isBuilt(phraseOf(translation, "target", position)?.origin));
    this.confidence = Math.min(...linked.target.map(position => translation.targetTokens[position].confidence));
  }

  heading() {
    const { standIn } = this;
    return h("header", {},
      h("h2", { tabindex: -1 }, pair(this.model, this.source, this.target)),
      Number.isFinite(this.confidence) && h("p", {}, `Confidence ${percent(this.confidence)}.`),
      this.#origin(),
      this.isNewForm && h("p", {}, "The training text never has this form, so check that it exists."),
      !(this.source && this.target) && h("p", {}, "No single word on the other side is linked to it."),
      standIn && h("p", {}, "It was placed in the sentence as the known word ", h("b", {}, pair(this.model, standIn)), " would be."),
      markOf(this.translation, this.side, this.word) === "unknown" && this.model.learns
        && h("p", {}, "Correct the draft once, and the model will know this word."));
  }

  senses() {
    const { senses } = this.sourceTokens.find(token => token.senses?.length > 0) ?? {};
    return senses && section("In this context",
      h("ul.choices", {}, senses.map(({ translation, probability, context }) => this.#choice(translation, probability, context))));
  }

  async translations(signal) {
    const found = this.source ? await this.model.call("translations", { q: this.source, limit: translationCount }, signal) : [];
    const likely = found.filter(({ probability }) => probability >= found[0].probability / 100);
    return likely.length > 0 && section("In any context",
      h("ul.choices", {}, likely.map(({ text, probability }) => this.#choice(text, probability))));
  }

  examples(signal) {
    return this.source && examples(this.model, this.source, this.target, signal);
  }

  async otherDrafts(signal) {
    const { alternatives } = await this.model.call("explain", { q: this.translation.source, alternatives: otherDraftCount }, signal);
    const offer = ({ text }) =>
      h("li", {}, h("button.link", { ...this.model.writing("target"), onclick: () => this.segment.edit(text, [0, 0]) }, text));
    return alternatives.length > 0 && section("Other drafts of the sentence", h("ul.other-drafts", {}, alternatives.map(offer)));
  }

  #origin() {
    const { translation } = this;
    if (translation.isExactMatch) return h("p", {}, "Part of an approved translation of this very sentence.");
    const phrase = phraseOf(translation, this.side, this.word);
    if (this.standIn && (phrase?.origin ?? "model") === "model") return h("p", {}, "The training text gives no translation for it.");
    const [source, target] = ["source", "target"].map(side =>
      phrase?.[`${side}End`] > phrase?.[`${side}Start`] && textOf(translation, side, phrase[`${side}Start`], phrase[`${side}End`] - 1));
    const isLonger = source && target && (source !== this.source || target !== this.target);
    return h("p", {}, origins[phrase?.origin ?? "model"],
      isLonger ? [", as part of ", h("span.phrase", {}, pair(this.model, source, target))] : ".");
  }

  #choice(text, probability, context = []) {
    const use = () => this.segment.replace(this.targetRun && extentOf(this.translation, "target", ...this.targetRun), text);
    const writing = this.model.writing("target");
    const isUsed = text.toLowerCase() === this.target?.toLowerCase();
    return h("li", {},
      h("button.link", { ...writing, class: isUsed && "used", title: "Put this in the draft", onclick: use }, text),
      h("meter", { value: probability, "aria-hidden": true }),
      h("span.number", {}, percent(probability)),
      context.length > 0 && h("p.context", {}, "because of", context.map(word => [" ", h("bdi", this.model.writing("source"), word)])));
  }
}
