// The terms that the model's training text shows, with examples of each.
import { byId, fill, h } from "./dom.js";
import { Latest } from "./latest.js";
import { languageHeads, Listing } from "./listing.js";
import { emptyState, errorNotice, number, percent, toast } from "./messages.js";
import { closeButton, examples, pair } from "./panel.js";

export class GlossaryView {
  #model;
  #panel = byId("term-evidence");
  #loading = new Latest();
  #chosenRow;

  #listing = new Listing(byId("glossary-query"), byId("terms"), {
    waiting: "Finding the terms. The first time, a large model takes a while.",
    empty: ["No terms", "No word or phrase is translated the same way often enough in the training text."],
    fetch: (fields, signal) => this.#model.call("glossary", fields, signal),
    head: () => [
      languageHeads(this.#model),
      h("th.number.optional", { title: "How often the term is translated this way" }, "Share"),
      h("th.number", {}, "Times"),
    ],
    row: term => this.#row(term),
  });

  constructor() {
    for (const button of byId("glossary-view").querySelectorAll("[data-format]")) {
      const { format } = button.dataset;
      button.addEventListener("click", () => this.#model
        .download("glossary/export", { format, q: this.#listing.query }, "glossary", format)
        .catch(error => toast(error.message)));
    }
  }

  use(model) {
    this.#model = model;
    this.#listing.clear();
    this.#unchoose();
  }

  open() {
    this.#listing.refresh();
  }

  #row(term) {
    const row = h("tr", { onclick: () => this.#choose(row, term) },
      h("td", {}, h("button.link", this.#model.writing("source"), term.source)),
      h("td", this.#model.writing("target"), term.target),
      h("td.number.optional", {}, percent(term.targetGivenSource)),
      h("td.number", {}, number(term.count)));
    return row;
  }

  #choose(row, { source, target }) {
    this.#unchoose();
    (this.#chosenRow = row).ariaCurrent = "true";
    const rest = h("div");
    fill(this.#panel, closeButton(() => this.#unchoose()), h("header", {}, h("h2", {}, pair(this.#model, source, target))), rest);
    this.#loading.run(
      async signal => fill(rest, await examples(this.#model, source, target, signal)),
      error => fill(rest, h("section", {}, errorNotice(error))));
  }

  #unchoose() {
    this.#loading.abort();
    this.#chosenRow?.removeAttribute("aria-current");
    fill(this.#panel, emptyState("Choose a term", "The sentences that it was found in appear here."));
  }
}
