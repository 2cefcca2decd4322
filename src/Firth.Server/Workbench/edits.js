// The translations that a person has typed for the sentences of a text, and not yet saved. Each pair of languages has its own.
import { keep, recall } from "./work.js";

/** How much two sentences must share for one to pass as the other, mended. */
const leastLikeness = 0.6;

/** A sentence is known by its text, and by how many like it come before. */
export const nameOf = (source, repeat) => `${repeat} ${source}`;

export class Edits {
  #path;

  constructor(pair) {
    this.#path = ["edits", pair];
  }

  get(name) {
    return recall(this.#path)?.[name];
  }

  /** With undefined, drops the edit. */
  set(name, text) {
    const { [name]: _, ...others } = recall(this.#path) ?? {};
    keep(this.#path, text === undefined ? others : { ...others, [name]: text });
  }

  /** Hands each edit whose sentence has left the text to the new sentence that is most like it. With none, it waits for one. */
  follow(names, newNames) {
    for (const gone of Object.keys(recall(this.#path) ?? {}).filter(name => !names.includes(name))) {
      const [heir] = newNames.filter(name => this.get(name) === undefined).map(name => ({ name, share: likeness(gone, name) }))
        .filter(({ share }) => share >= leastLikeness).sort((a, b) => b.share - a.share);
      if (!heir) continue;
      this.set(heir.name, this.get(gone));
      this.set(gone, undefined);
    }
  }
}

/** The share of their pairs of letters that two texts have in common. */
function likeness(first, second) {
  const [a, b] = [first, second].map(text => new Set([...text].map((letter, at, all) => letter + (all[at + 1] ?? ""))));
  return (2 * [...a].filter(pair => b.has(pair)).length) / (a.size + b.size);
}
