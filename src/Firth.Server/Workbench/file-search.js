import { byId } from "./dom.js";
import { areSame, patternFor, plainText, replaceAll } from "./pieces.js";

const filters = {
  all: () => true,
  open: row => row.state !== "confirmed",
  findings: row => row.findings.length > 0,
  unsure: row => row.confidence < 0.5,
  sure: row => row.confidence >= 0.8,
};

/** The bar that says which segments to list, and what to replace in them. */
export class FileSearch {
  #filter = byId("file-filter");
  #query = byId("file-query");
  #matchesCase = byId("file-case");

  constructor(onChange) {
    for (const field of [this.#filter, this.#query, this.#matchesCase]) field.addEventListener("input", onChange);
  }

  get settings() {
    return { filter: this.#filter.value, query: this.#query.value, matchesCase: this.#matchesCase.checked };
  }

  set settings({ filter = "all", query = "", matchesCase = false }) {
    [this.#filter.value, this.#query.value, this.#matchesCase.checked] = [filter, query, matchesCase];
  }

  get isNarrowing() {
    return this.#filter.value !== "all" || this.#query.value !== "";
  }

  get #pattern() {
    return this.#query.value !== "" && patternFor(this.#query.value, this.#matchesCase.checked);
  }

  /** The numbers of the segments that pass. */
  find(work) {
    const [pattern, name] = [this.#pattern, this.#filter.value];
    const passes = filters[name] ?? (row => row.state === name);
    const holds = ({ sources, key = "", row }) =>
      [key, ...[...sources, ...row.forms].map(plainText)].some(text => text.search(pattern) >= 0);
    return work.segments.filter(segment => passes(segment.row) && (!pattern || holds(segment))).map(({ row }) => row.segment);
  }

  /** The edits that put a text in place of the query, in the translations of these segments. */
  replacements(work, segments, text) {
    const pattern = this.#pattern;
    return !pattern ? [] : segments
      .map(segment => ({ segment, forms: work.rowOf(segment).forms.map(form => replaceAll(form, pattern, text)) }))
      .filter(({ segment, forms }) => !forms.every((form, at) => areSame(form, work.rowOf(segment).forms[at])));
  }

  /** Marks the query without touching the elements, which may be in the middle of an edit. */
  highlight(root) {
    const pattern = this.#pattern;
    const texts = pattern ? [...root.querySelectorAll(".text")].flatMap(element => [...element.childNodes]) : [];
    const ranges = texts.filter(node => node instanceof Text).flatMap(node => [...node.data.matchAll(pattern)].map(found =>
      new StaticRange({ startContainer: node, startOffset: found.index, endContainer: node, endOffset: found.index + found[0].length })));
    CSS.highlights?.set("found", new Highlight(...ranges));
  }
}
