import { markOf, tokensOf } from "./draft.js";
import { h, withSpans } from "./dom.js";

/** One side of a translation, as words that can be pointed at and chosen. It is one stop for Tab, and arrows move within it. */
export class Words {
  #elements = new Map();

  /** `on` has point(word), which gets undefined when the pointer leaves, and choose(word). */
  constructor(translation, side, writing, on) {
    const spans = tokensOf(translation, side).map(({ start, text }) => ({ start, length: text.length }));
    const text = withSpans(side === "source" ? translation.source : translation.text, spans, (piece, word) => {
      const mark = markOf(translation, side, word);
      const element = h("span.word", {
        role: "button",
        tabindex: this.#elements.size === 0 ? 0 : -1,
        class: mark,
        "aria-description": mark,
        onpointerenter: () => on.point(word),
        onpointerleave: () => on.point(undefined),
        onclick: () => on.choose(word),
        onfocus: () => on.choose(word),
      }, piece);
      this.#elements.set(word, element);
      return element;
    });
    this.element = h("div.text", { ...writing, onkeydown: event => this.#move(event) }, text);
  }

  /** Gives a class to these words, and takes it from the others. */
  light(name, words = []) {
    for (const [word, element] of this.#elements) element.classList.toggle(name, words.includes(word));
  }

  /** Makes this the word that takes the focus. */
  rest(word) {
    for (const [other, element] of this.#elements) element.tabIndex = other === word ? 0 : -1;
  }

  focus() {
    this.element.querySelector("[tabindex='0']")?.focus();
  }

  #move(event) {
    const all = [...this.#elements.values()];
    const here = all.indexOf(event.target);
    const right = this.element.matches(":dir(rtl)") ? -1 : 1;
    const next = { ArrowRight: here + right, ArrowLeft: here - right, Home: 0, End: all.length - 1 }[event.key];
    if (next === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    all[next]?.focus();
  }
}
