/** Follows a text through its changes, to tell what has become of a span of the text that it started as. */
export class TextTrail {
  #text;
  #changes = [];

  constructor(text) {
    this.#text = text;
  }

  /** Notes that the text is now this. Unless it is given, the span that was replaced is the least that explains the change. */
  become(text, [start, end] = differenceOf(this.#text, text)) {
    if (text !== this.#text) this.#changes.push({ start, end, added: text.slice(start, end + text.length - this.#text.length) });
    this.#text = text;
  }

  /** Where a span is now, or undefined if a change has run over its edge. */
  locate([start, end]) {
    for (const change of this.#changes) {
      const growth = change.added.length - (change.end - change.start);
      const isAtEdge = change.start === change.end && (change.start === start || change.start === end);
      const isInside = isAtEdge ? change.start === end && /^[\p{L}\p{M}]/u.test(change.added) : change.start >= start && change.end <= end;
      if (isInside) end += growth;
      else if (change.end <= start) [start, end] = [start + growth, end + growth];
      else if (change.start < end) return undefined;
    }
    return [start, end];
  }
}

function differenceOf(before, after) {
  let [start, tail] = [0, 0];
  const shorter = Math.min(before.length, after.length);
  while (start < shorter && before[start] === after[start]) start++;
  while (tail < shorter - start && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return [start, before.length - tail];
}
