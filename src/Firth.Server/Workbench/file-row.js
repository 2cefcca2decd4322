import { ChipField } from "./chip-field.js";
import { chipAt, drawPieces } from "./chips.js";
import { fill, h } from "./dom.js";
import { percent } from "./messages.js";
import { areSame } from "./pieces.js";

const doubtfulBelow = 0.5;

const stateNames = { unreviewed: "To review", edited: "Edited", confirmed: "✓ Confirmed" };

/** Draws one segment of a file: its source, a field for each form of its translation, its findings and its state. */
export class FileRow {
  #work;
  #fields;
  #findings = h("div.findings");
  #state = h("div.state");
  #drawn;

  /** The field that the caret was last in. */
  field;

  /** `on` has entered(segment), confirm(segment) and move(segment, step). */
  constructor(work, segment, model, on) {
    const { sources, formNames, key } = work.segments[segment];
    [this.#work, this.segment] = [work, segment];
    this.#fields = sources.map((source, form) => new ChipField(
      source,
      { ...model.writing("target"), "aria-label": `Translation of segment ${segment + 1} ${formNames[form] ?? ""}`.trim() },
      pieces => work.edit([{ segment, forms: work.rowOf(segment).forms.with(form, pieces) }])));
    this.field = this.#fields[0];

    const forms = this.#fields.map((field, form) => [
      h("div.text.source", { ...model.writing("source"), onclick: event => this.#clicked(event, field) }, drawPieces(sources[form])),
      h("div.target", { onfocusin: () => (this.field = field), onkeydown: event => this.#command(event, form, on) },
        sources.length > 1 && h("small.muted", {}, formNames[form] ?? `form ${form + 1}`), field.element),
    ]);
    this.element = h("div.file-row", {
      role: "group",
      "aria-label": `Segment ${segment + 1}`,
      "data-segment": segment + 1,
      onfocusin: () => on.entered(segment),
      onanimationend: () => this.element.classList.remove("changed"),
    }, h("div.forms", {}, forms, h("small.key.muted", { dir: "auto" }, key), this.#findings), this.#state);
    this.draw();
  }

  draw() {
    const [row, before] = [this.#work.rowOf(this.segment), this.#drawn];
    if (row === before) return;
    this.#drawn = row;
    for (const [form, field] of this.#fields.entries()) field.show(row.forms[form]);
    if (row.state === "draft" && before?.confidence !== undefined && !row.forms.every((form, at) => areSame(form, before.forms[at])))
      this.element.classList.add("changed");

    this.element.dataset.state = row.state;
    fill(this.#state, stateNames[row.state] ?? describeDraft(row));
    if (row.findings !== before?.findings)
      fill(this.#findings, row.findings.map(({ message, blocks }) => h("p.draft-warning", { class: blocks && "blocks" }, `⚠ ${message}`)));
  }

  focus(form = 0) {
    this.#fields.at(form).focus();
    this.element.scrollIntoView({ block: "nearest" });
  }

  #clicked({ target }, field) {
    if (chipAt(target)) field.insert([chipAt(target)]);
    else if (getSelection().isCollapsed) field.focus();
  }

  #command(event, form, on) {
    // Safari sends the Enter that ends a composition afterwards, with this code.
    if (event.isComposing || event.keyCode === 229 || event.shiftKey) return;
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    const hasModifier = event.ctrlKey || event.metaKey || event.altKey;
    if (event.key === "Enter") !hasModifier && this.#fields[form + 1] ? this.focus(form + 1) : on.confirm(this.segment);
    else if (!step || !(hasModifier || this.field.isAtEdge(step))) return;
    else if (this.#fields[form + step]) this.focus(form + step);
    else on.move(this.segment, step);
    event.preventDefault();
  }
}

function describeDraft({ confidence, matchPercent, findings }) {
  if (confidence === undefined) return findings.length > 0 ? "No draft" : "Drafting…";
  return [
    h("span", { class: confidence < doubtfulBelow && "unsure", title: "The chance that it needs no change" },
      `Draft ${percent(confidence)}`),
    matchPercent && h("small", {}, `${matchPercent}% match`),
  ];
}
