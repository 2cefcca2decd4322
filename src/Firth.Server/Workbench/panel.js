// The parts of a side panel that the translation and the glossary share.
import { h, withSpans } from "./dom.js";

const exampleCount = 6;

export const section = (title, ...content) => h("section", {}, h("h3", {}, title), content);

/** A word or phrase and its translation, each isolated so that their directions don't mix. */
export const pair = (model, source, target) => [
  source && h("bdi", model.writing("source"), source),
  source && target && h("span.muted", {}, " → "),
  target && h("bdi", model.writing("target"), target),
];

/** Shown only where the panel covers the page. */
export const closeButton = close => h("button.quiet.close", { onclick: close }, "Close");

/** Training sentences that hold the source: those in which it has this translation, or any if there are none such. */
export async function examples(model, source, translation, signal) {
  if (!model.hasEvidence) return section("Training sentences", h("p.muted", {}, "This model was saved without its training text."));
  const find = fields => model.call("concordance", { q: source, limit: exampleCount, ...fields }, signal);
  const same = translation ? await find({ s: translation }) : [];
  const found = same.length > 0 ? same : await find({});
  const line = (side, text, spans) => h("p", model.writing(side), withSpans(text, spans, piece => h("mark", {}, piece)));
  const title = same.length > 0 || !translation ? "Training sentences" : "Training sentences, translated otherwise";
  return found.length > 0 && section(title,
    h("ul.examples", {}, found.map(example =>
      h("li", {}, line("source", example.source, example.sourceSpans), line("target", example.target, example.targetSpans),
        example.correctionId && h("small.muted", {}, "from a correction")))));
}
