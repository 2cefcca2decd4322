// What the model has been taught since it was trained, newest first.
import { byId, h } from "./dom.js";
import { languageHeads, Listing } from "./listing.js";
import { toast } from "./messages.js";

const when = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

export class CorrectionsView {
  #model;
  #onChange;

  #listing = new Listing(byId("corrections-query"), byId("correction-list"), {
    waiting: "Loading…",
    empty: ["No corrections yet", "Edit a draft and press Enter. The model uses the correction at once, in other sentences too."],
    fetch: (fields, signal) => this.#model.call("corrections/list", fields, signal),
    head: () => [languageHeads(this.#model), h("th.optional", {}, "Learned"), h("th", {}, h("span.offscreen", {}, "Actions"))],
    row: correction => h("tr", {},
      h("td", this.#model.writing("source"), correction.source),
      h("td", this.#model.writing("target"), correction.target),
      h("td.tight.optional.muted", {}, when.format(new Date(correction.time))),
      h("td.tight", {}, this.#model.learns
        && h("button.quiet", { onclick: () => this.#withdraw(correction).catch(error => toast(error.message)) }, "Withdraw"))),
  });

  constructor(onChange) {
    this.#onChange = onChange;
    byId("export-corrections").addEventListener("click", () =>
      this.#model.download("corrections/export", {}, "corrections", "tmx").catch(error => toast(error.message)));
  }

  use(model) {
    this.#model = model;
    this.#listing.clear();
    byId("corrections-in-memory").hidden = model.keepsCorrections;
  }

  open() {
    this.#listing.refresh();
  }

  async #withdraw({ id, source, target }) {
    const model = this.#model;
    const change = async (route, fields) => {
      await model.call(route, fields);
      await Promise.all([this.#listing.refresh(), this.#onChange()]);
    };
    await change("corrections/withdraw", { id });
    toast("Correction withdrawn.", { label: "Undo", run: () => change("corrections/learn", { q: source, s: target }) });
  }
}
