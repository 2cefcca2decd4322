// A text with codes is a list of pieces: { text } for words, and { text, chip, code } for a code, which counts as one character.

export const lengthOf = pieces => pieces.reduce((sum, piece) => sum + sizeOf(piece), 0);

export const plainText = pieces => pieces.map(piece => piece.text).join("");

export const areSame = (first, second) => first.length === second.length && first.every((piece, at) => isSame(piece, second[at]));

/** Joins neighbouring texts, and drops empty ones. */
export function tidy(pieces) {
  const tidied = [];
  for (const piece of pieces.filter(piece => piece.text !== ""))
    tidied.push(!piece.chip && tidied.length > 0 && !tidied.at(-1).chip ? { text: tidied.pop().text + piece.text } : piece);
  return tidied;
}

export function slice(pieces, start, end = Infinity) {
  let next = 0;
  return tidy(pieces.flatMap(piece => {
    const at = next;
    next += sizeOf(piece);
    if (next <= start || at >= end) return [];
    return piece.chip ? piece : { text: piece.text.slice(Math.max(0, start - at), end - at) };
  }));
}

export const splice = (pieces, [start, end], inserted) => tidy([...slice(pieces, 0, start), ...inserted, ...slice(pieces, end)]);

/** The chips of one text that another lacks, in order. */
export function chipsMissing(from, other) {
  const unused = other.filter(piece => piece.chip);
  return from.filter(piece => piece.chip).filter(chip => {
    const at = unused.findIndex(candidate => isSame(candidate, chip));
    return at < 0 || !unused.splice(at, 1);
  });
}

/** Plain text as pieces, in which the spelling of one of the source's chips is that chip. */
export function withChipsOf(source, text) {
  const chips = source.filter(piece => piece.chip).sort((a, b) => b.text.length - a.text.length);
  if (chips.length === 0) return tidy([{ text }]);
  const parts = text.split(new RegExp(`(${chips.map(chip => literal(chip.text)).join("|")})`));
  const unused = new Set(chips);
  return tidy(parts.map((part, index) => {
    const alike = index % 2 === 1 ? chips.filter(chip => chip.text === part) : [];
    return alike.find(chip => unused.delete(chip)) ?? alike[0] ?? { text: part };
  }));
}

/** Replaces in the words alone, and never within a code. */
export const replaceAll = (pieces, pattern, text) =>
  tidy(pieces.map(piece => (piece.chip ? piece : { text: piece.text.replace(pattern, () => text) })));

/** A pattern that finds this very text, with either kind of apostrophe. */
export const patternFor = (text, matchesCase) => new RegExp(literal(text).replace(/['’]/g, "['’]"), matchesCase ? "g" : "gi");

const literal = text => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

const sizeOf = piece => (piece.chip ? 1 : piece.text.length);

const isSame = (first, second) => first.text === second.text && first.code === second.code && !first.chip === !second.chip;
