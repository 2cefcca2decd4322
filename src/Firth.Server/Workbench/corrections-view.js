// What the model has been taught since it was trained, newest first.
import { byId, h } from "./dom.js";
import { languageHeads, Listing } from "./listing.js";
import { toast, when } from "./messages.js";

export class CorrectionsView {
  #model;
  #isChanging = false;

  #listing = new Listing(byId("corrections-query"), byId("correction-list"), {
    waiting: "Loading…",
    empty: ["No corrections yet", "Edit a draft and press Enter. The model uses the correction at once, in other sentences too."],
    fetch: (fields, signal) => this.#model.call("corrections/list", fields, signal),
    head: () => [languageHeads(this.#model), h("th.optional", {}, "Learned"), h("th", {}, h("span.offscreen", {}, "Actions"))],
    row: correction => h("tr", { class: correction.isGone ? "withdrawn" : correction.isReplaced && "replaced" },
      h("td", this.#model.writing("source"), correction.source),
      h("td", this.#model.writing("target"), correction.target),
      h("td.tight.optional.muted", {}, when(correction.time),
        (correction.isGone || correction.isReplaced) && h("small", {}, correction.isGone ? "Withdrawn" : "Replaced by a newer one")),
      h("td.tight", {}, this.#model.learns
        && h("button.quiet", { onclick: event => event.detail > 1 || this.#toggle(correction) }, correction.isGone ? "Undo" : "Withdraw"))),
  });

  constructor() {
    byId("export-corrections").addEventListener("click", () =>
      this.#model.download("corrections/export", {}, "corrections", "tmx").catch(error => toast(error.message)));
  }

  use(model) {
    this.#model = model;
    this.#listing.clear();
    byId("corrections-in-memory").hidden = model.keepsCorrections;
  }

  open() {
    this.#listing.forgetGone();
    this.#listing.refresh();
  }

  async #toggle(correction) {
    if (this.#isChanging) return;
    this.#isChanging = true;
    try {
      await this.#model.post(correction.isGone ? "workbench/corrections/restore" : "v1/corrections/withdraw", { id: correction.id });
      correction.isGone = !correction.isGone;
      await this.#listing.refresh();
    } catch (error) {
      toast(error.message);
    }
    this.#isChanging = false;
  }
}
