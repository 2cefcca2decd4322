import { h, withSpans } from "./dom.js";

/** The approved pairs that are most like a draft's source, with the words that differ marked. Choosing a translation edits it. */
export function matchList(model, { matches = [], isExactMatch }, edit) {
  const shown = matches.filter((match, rank) => !(isExactMatch && rank === 0 && match.disputed === 0));
  return shown.length > 0 && h("details", {},
    h("summary", {}, `${shown[0].percent}% match`, shown.length > 1 && ` and ${shown.length - 1} more`),
    h("ul", {}, shown.map(match => matchItem(model, match, () => edit(match.target)))));
}

export function matchItem(model, match, use) {
  const spans = match.differences.map(({ matchStart, matchText }) => ({ start: matchStart, length: matchText.length }));
  const lacking = match.differences.filter(({ matchText }) => matchText === "").map(({ text }) => `lacks “${text}”`);
  const facts = [
    `${match.percent}%`, ...lacking, match.correctionId && "a correction", match.file, match.context, match.date?.slice(0, 10),
    match.seen > 1 && `seen ${match.seen} times`, match.disputed > 0 && `${match.disputed} against`,
  ];
  return h("li", {},
    h("p", model.writing("source"), withSpans(match.source, spans, text => h("mark", {}, text))),
    h("button.link", { ...model.writing("target"), title: "Use this translation", onclick: use }, match.target),
    h("p.muted", {}, facts.filter(Boolean).join(" · ")));
}
