import { drawPieces } from "./chips.js";
import { fill, h } from "./dom.js";
import { Latest } from "./latest.js";
import { matchItem } from "./matches.js";
import { emptyState, errorNotice } from "./messages.js";
import { closeButton, pair, section } from "./panel.js";
import { areSame, plainText } from "./pieces.js";

// While an arrow key is held down, the segments that it passes are not looked up.
const lookUpDelay = 80;

/** What helps with the segment that the caret is in: its author's note, the model's draft, near matches and terms. */
export class FilePanel {
  #element;
  #loading = new Latest();

  constructor(element) {
    this.#element = element;
  }

  clear() {
    this.#loading.abort();
    fill(this.#element, emptyState("Choose a segment",
      "Its near matches and terms appear here. Enter confirms it, and teaches the model."));
  }

  /** Uses the match of this rank, counting from 1. */
  useMatch(rank) {
    this.#element.querySelectorAll(".matches button")[rank - 1]?.click();
  }

  /** `on` has confirm(), and field(), which gives the field to write into. */
  show(work, segment, model, on) {
    const { comment, mostCharacters, sources } = work.segments[segment];
    const [rest, termList] = [h("div"), h("div")];
    const replace = forms => {
      work.edit([{ segment, forms }]);
      on.field().focus();
    };
    const revert = () => {
      work.edit([{ segment }]);
      work.save();
      on.field().focus();
    };
    fill(this.#element, closeButton(() => this.clear()), h("header", {},
      h("h2", {}, `Segment ${segment + 1}`),
      comment && h("p.note", { dir: "auto" }, comment),
      mostCharacters && h("p", {}, `At most ${mostCharacters} characters.`),
      h("div.toolbar", {},
        h("button.primary", { onclick: on.confirm }, "Confirm", h("kbd", {}, "Enter")),
        h("button", { onclick: () => replace(sources) }, "Copy source"),
        h("button", { onclick: revert, title: "Back to the draft, or to the file's own translation" }, "Revert"))), rest, termList);

    this.#loading.run(async signal => {
      const { draft, matches } = await work.inspect(segment, signal);
      const { forms, state } = work.rowOf(segment);
      const isNews = draft && state !== "draft" && !draft.every((form, at) => areSame(form, forms[at]));
      const offer = ({ match, pieces, isWhole }) =>
        matchItem(model, match, () => (isWhole ? on.field().replace(pieces) : on.field().insert(pieces)));
      const term = ({ source, target, isRequired }) => h("li", {},
        h("button.link", { title: "Insert at the caret", onclick: () => on.field().insert([{ text: target }]) },
          pair(model, source, target)),
        isRequired && h("small.muted", {}, " required"));
      fill(rest,
        isNews && section("The model's draft",
          h("button.link.offer", { ...model.writing("target"), onclick: () => replace(draft) }, drawPieces(draft[0]))),
        section("Near matches", matches.length > 0 ? h("ul.matches", {}, matches.map(offer)) : h("p.muted", {}, "None of 50% or more.")));

      // The first time, finding a model's terms takes a while.
      const terms = await model.post("workbench/terms", { q: plainText(sources[0]) }, signal);
      fill(termList, terms.length > 0 && section("Terms", h("ul.terms", {}, terms.map(term))));
    }, error => fill(rest, h("section", {}, errorNotice(error, () => this.show(work, segment, model, on)))), lookUpDelay);
  }
}
