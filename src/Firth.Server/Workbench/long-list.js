import { fill, h } from "./dom.js";

const pageSize = 20;
const guessedRowHeight = 56;

/** A list of any length, of which only the pages near the window have elements. The others are empty boxes of their height. */
export class LongList {
  /** The rows that exist now, by their items. */
  rows = new Map();

  #element;
  #makeRow;
  #isPinned;
  #pages = new Map();
  #watcher = new IntersectionObserver(entries => this.#moved(entries), { rootMargin: "800px 0px" });

  /** makeRow(item) gives an object with an `element`. The page of an item that isPinned(item) stays wherever the window goes. */
  constructor(element, makeRow, isPinned) {
    [this.#element, this.#makeRow, this.#isPinned] = [element, makeRow, isPinned];
  }

  show(items) {
    this.#watcher.disconnect();
    this.rows.clear();
    this.#pages.clear();
    for (let start = 0; start < items.length; start += pageSize) {
      const [page, own] = [h("div"), items.slice(start, start + pageSize)];
      page.style.height = `${own.length * guessedRowHeight}px`;
      this.#pages.set(page, own);
      this.#watcher.observe(page);
    }
    fill(this.#element, [...this.#pages.keys()]);
    if (items.length > 0) this.reach(items[0]);
  }

  /** The row of an item, which is made if need be, or undefined if the list does not have the item. */
  reach(item) {
    const [page] = [...this.#pages].find(([, items]) => items.includes(item)) ?? [];
    if (page) this.#fill(page);
    return this.rows.get(item);
  }

  #moved(entries) {
    for (const { target, isIntersecting } of entries.filter(entry => this.#pages.has(entry.target))) {
      if (isIntersecting) this.#fill(target);
      else if (target.hasChildNodes() && !this.#pages.get(target).some(this.#isPinned)) this.#empty(target);
    }
  }

  #fill(page) {
    if (page.hasChildNodes()) return;
    for (const item of this.#pages.get(page)) this.rows.set(item, this.#makeRow(item));
    fill(page, this.#pages.get(page).map(item => this.rows.get(item).element)).style.height = "";
  }

  #empty(page) {
    page.style.height = `${page.offsetHeight}px`;
    for (const item of this.#pages.get(page)) this.rows.delete(item);
    fill(page);
  }
}
