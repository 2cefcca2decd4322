// A grid that shows which words of any two sentences translate each other.
import { byId, fill, h } from "./dom.js";
import { Latest, typingPause } from "./latest.js";
import { counted, emptyState, errorNotice, percent } from "./messages.js";
import { keep, recall } from "./work.js";

/** A grid has a cell for every two words, so it grows with the square of the length. */
const mostCells = 150 * 150;

export class AlignView {
  #source = byId("align-source");
  #target = byId("align-target");
  #element = byId("alignment");
  #aligning = new Latest();
  #model;
  #currentPair;

  /** The view shows what currentPair() gives, or a pair that has been typed here since that was chosen. */
  constructor(currentPair) {
    this.#currentPair = currentPair;
    for (const field of [this.#source, this.#target]) {
      field.addEventListener("input", () => {
        const [source, target] = [this.#source.value, this.#target.value];
        keep(["aligned", this.#model.pair], source || target ? { source, target } : undefined);
        this.#align(typingPause);
      });
    }
  }

  use(model) {
    this.#model = model;
  }

  open() {
    this.#source.value = this.#target.value = "";
    fill(this.#element);
    this.#aligning.run(async signal => {
      const { source = "", target = "" } = recall(["aligned", this.#model.pair]) ?? await this.#currentPair() ?? {};
      signal.throwIfAborted();
      [this.#source.value, this.#target.value] = [source, target];
      this.#align();
    }, error => fill(this.#element, errorNotice(error, () => this.open())));
  }

  #align(delay) {
    this.#aligning.run(async signal => {
      const [q, s] = [this.#source.value.trim(), this.#target.value.trim()];
      fill(this.#element, q && s
        ? this.#draw(await this.#model.call("align", { q, s }, signal))
        : emptyState("Give a sentence and its translation", "A grid will show which of their words translate each other."));
    }, error => fill(this.#element, errorNotice(error, () => this.#align())), delay);
  }

  #draw({ sourceWords, targetWords, links, score }) {
    if (sourceWords.length * targetWords.length > mostCells) return emptyState("Too long for a grid", "Align one sentence at a time.");
    const confidences = new Map(links.map(link => [`${link.source}-${link.target}`, link.confidence]));
    const heads = targetWords.map(word => h("th", { scope: "col" }, h("bdi", this.#model.writing("target"), word)));
    const point = column => heads.forEach((head, index) => head.classList.toggle("pointed", index === column));
    const rows = sourceWords.map((word, row) => h("tr", {},
      h("th", { scope: "row" }, h("bdi", this.#model.writing("source"), word)),
      targetWords.map((other, column) => cell(word, other, confidences.get(`${row}-${column}`)))));

    return h("div.card.alignment", {},
      h("p.muted", {},
        `${counted(links.length, "link")}. The stronger the colour, the surer the link. The sentences match ${percent(score)}.`),
      h("div.scroller", { tabindex: 0, role: "group", "aria-label": "Alignment grid" },
        h("table.grid", {
          dir: this.#model.writing("target").dir,
          onpointerover: event => point(event.target.closest("td, th")?.cellIndex - 1),
          onpointerleave: () => point(undefined),
        }, h("thead", {}, h("tr", {}, h("td"), heads)), h("tbody", {}, rows))));
  }
}

function cell(source, target, confidence) {
  if (confidence === undefined) return h("td");
  const description = `${source} – ${target}: ${percent(confidence)}`;
  const element = h("td.joined", { title: description, "aria-label": description });
  element.style.setProperty("--confidence", confidence);
  return element;
}
