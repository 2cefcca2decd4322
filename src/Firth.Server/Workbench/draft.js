// Questions about a translation as /v1/explain gives it. A side is "source" or "target", and words are positions on a side.

/** A word that is likelier to be wrong than right is marked. */
const doubtfulBelow = 0.5;

export const otherSide = side => (side === "source" ? "target" : "source");

export const tokensOf = (translation, side) => translation[`${side}Tokens`];

/** The words on each side that belong with one word: itself, and those that it is linked to. */
export function linkedTo(translation, side, word) {
  const linked = translation.links.filter(link => link[side] === word).map(link => link[otherSide(side)]);
  return { [side]: [word], [otherSide(side)]: linked };
}

/** The innermost phrase or rule that holds a word. */
export const phraseOf = (translation, side, word) =>
  translation.phrases.findLast(phrase => phrase[`${side}Start`] <= word && word < phrase[`${side}End`]);

/** The characters from the start of one word to the end of another, as [start, end]. */
export function extentOf(translation, side, first, last = first) {
  const tokens = tokensOf(translation, side);
  return [tokens[first].start, tokens[last].start + tokens[last].text.length];
}

export const textOf = (translation, side, first, last = first) =>
  (side === "source" ? translation.source : translation.text).slice(...extentOf(translation, side, first, last));

/** Of some words in order, the longest run of neighbours, as [first, last]; of equally long runs, the last. */
export function longestRun(words) {
  let [best, first] = [undefined, words[0]];
  for (const [index, word] of words.entries()) {
    if (index > 0 && word !== words[index - 1] + 1) first = word;
    if (!best || word - first >= best[1] - best[0]) best = [first, word];
  }
  return best;
}

// A word that has no translation of its own, such as an article, needs no mark where a learned phrase covers it.
function isUnknown(translation, word) {
  const token = translation.sourceTokens[word];
  return token.isUnknown && (token.standIn || phraseOf(translation, "source", word)?.origin !== "model");
}

/** Whether the words of a phrase of this origin were put together from pieces. */
export const isBuilt = origin => origin === "subwords" || origin === "network";

/** How a word is marked: "unknown", "approved", "doubtful" or not at all. */
export function markOf(translation, side, word) {
  if (translation.isExactMatch) return undefined;
  const origin = phraseOf(translation, side, word)?.origin;
  if (origin === "correction" || origin === "term") return side === "target" ? "approved" : undefined;
  if (side === "target" && translation.targetTokens[word].isUnseen && isBuilt(origin)) return "unknown";
  if (linkedTo(translation, side, word).source.some(source => isUnknown(translation, source))) return "unknown";
  return side === "target" && translation.targetTokens[word].confidence < doubtfulBelow ? "doubtful" : undefined;
}
