import { fill, h } from "./dom.js";
import { Latest, typingPause } from "./latest.js";
import { emptyState, errorNotice, number } from "./messages.js";

const pageSize = 100;

/** The heads of the two languages' columns, each on the side where its text starts. */
export const languageHeads = model => ["source", "target"].map(side => h("th", { dir: model.writing(side).dir }, model[side].name));

/** A table that follows a search box, and is fetched a page at a time from a route that gives { total, items }. */
export class Listing {
  #loading = new Latest();
  #search;
  #element;
  #kind;

  /** `kind` has fetch(fields, signal), head(), row(item), and the texts `waiting` and `empty`, which is [title, advice]. */
  constructor(search, element, kind) {
    [this.#search, this.#element, this.#kind] = [search, element, kind];
    search.addEventListener("input", () => this.#load([], typingPause));
  }

  get query() {
    return this.#search.value.trim();
  }

  clear() {
    this.#loading.abort();
    fill(this.#element, h("p.empty.muted", {}, this.#kind.waiting));
  }

  refresh() {
    return this.#load([]);
  }

  #load(shown, delay) {
    return this.#loading.run(async signal => {
      const { total, items } = await this.#kind.fetch({ q: this.query, offset: shown.length, limit: pageSize }, signal);
      this.#draw([...shown, ...items], total);
    }, error => fill(this.#element, errorNotice(error, () => this.#load(shown))), delay);
  }

  #draw(items, total) {
    if (total === 0) {
      const [title, advice] = this.query ? ["Nothing matches", "Try a part of the word, in either language."] : this.#kind.empty;
      fill(this.#element, emptyState(title, advice));
      return;
    }
    fill(this.#element, h("div.card", {},
      h("table.rows", {}, h("thead", {}, h("tr", {}, this.#kind.head())), h("tbody", {}, items.map(item => this.#kind.row(item)))),
      h("footer", {},
        h("span.muted", {}, `${number(items.length)} of ${number(total)}`),
        items.length < total && h("button", { onclick: () => this.#load(items) }, "Show more"))));
  }
}
