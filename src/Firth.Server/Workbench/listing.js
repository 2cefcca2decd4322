import { fill, h } from "./dom.js";
import { Latest, typingPause } from "./latest.js";
import { emptyState, errorNotice, number } from "./messages.js";

const pageSize = 100;
const largestPage = 1000;

/** The heads of the two languages' columns, each on the side where its text starts. */
export const languageHeads = model => ["source", "target"].map(side => h("th", { dir: model.writing(side).dir }, model[side].name));

/** A table that follows a search box, and is fetched a page at a time from a route that gives { total, items }. */
export class Listing {
  #loading = new Latest();
  #search;
  #element;
  #kind;
  #items = [];
  #wanted = pageSize;

  /**
   * `kind` has fetch(fields, signal), head(), row(item), and the texts `waiting` and `empty`, which is [title, advice].
   * An item that is marked `isGone` keeps its row, though the server no longer lists it, so that no other row moves.
   */
  constructor(search, element, kind) {
    [this.#search, this.#element, this.#kind] = [search, element, kind];
    search.addEventListener("input", () => {
      [this.#items, this.#wanted] = [[], pageSize];
      this.refresh({ delay: typingPause });
    });
  }

  get query() {
    return this.#search.value.trim();
  }

  clear() {
    this.#loading.abort();
    [this.#items, this.#wanted] = [[], pageSize];
    fill(this.#element, h("p.empty.muted", {}, this.#kind.waiting));
  }

  /** Fetches as many rows as are shown. The focus goes to the row of this index, or stays in the one that has it. */
  refresh({ delay, focus } = {}) {
    return this.#loading.run(async signal => {
      const items = [];
      let total = Infinity;
      while (items.length < Math.min(this.#wanted, total)) {
        const limit = Math.min(largestPage, this.#wanted - items.length);
        const page = await this.#kind.fetch({ q: this.query, offset: items.length, limit }, signal);
        items.push(...page.items);
        total = page.total;
      }
      const fetched = items.length;
      for (const [index, item] of this.#items.entries()) if (item.isGone) items.splice(index, 0, item);
      focus ??= this.#element.querySelector("tbody tr:focus-within")?.sectionRowIndex;
      this.#draw((this.#items = items), fetched, total);
      this.#element.querySelector("tbody")?.rows[focus]?.querySelector("button")?.focus({ preventScroll: true });
    }, error => fill(this.#element, errorNotice(error, () => this.refresh())), delay);
  }

  forgetGone() {
    this.#items = this.#items.filter(item => !item.isGone);
  }

  #showMore() {
    this.#wanted += pageSize;
    this.refresh({ focus: this.#items.length });
  }

  #draw(items, fetched, total) {
    if (items.length === 0) {
      const [title, advice] = this.query ? ["Nothing matches", "Try a part of the word, in either language."] : this.#kind.empty;
      fill(this.#element, emptyState(title, advice));
      return;
    }
    fill(this.#element, h("div.card", {},
      h("table.rows", {}, h("thead", {}, h("tr", {}, this.#kind.head())), h("tbody", {}, items.map(item => this.#kind.row(item)))),
      h("footer", {},
        h("span.muted", {}, `${number(fetched)} of ${number(total)}`),
        fetched < total && h("button", { onclick: () => this.#showMore() }, "Show more"))));
  }
}
