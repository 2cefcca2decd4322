// Builds elements. Strings only ever become text nodes, so a user's text can't become markup.

export const byId = id => document.getElementById(id);

/** h("p.muted", { title: "…", onclick }, child, …). Attributes and children that are false or absent are left out. */
export function h(selector, attributes = {}, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name.slice("on".length), value);
    else if (isPresent(value)) element.setAttribute(name, value);
  }
  element.classList.add(...classes);
  return fill(element, children);
}

export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter(isPresent));
  return element;
}

/** The text, with wrap(piece, index) in place of each span { start, length }. A span that is empty or overlaps is left as text. */
export function withSpans(text, spans, wrap) {
  const pieces = [];
  let end = 0;
  for (const [index, { start, length }] of [...spans.entries()].sort((a, b) => a[1].start - b[1].start)) {
    if (start < end || length === 0) continue;
    pieces.push(text.slice(end, start), wrap(text.slice(start, start + length), index));
    end = start + length;
  }
  return [...pieces, text.slice(end)];
}

/** Has the browser save a blob as a file. */
export function saveAs(blob, name) {
  const url = URL.createObjectURL(blob);
  h("a", { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

const isPresent = value => value !== undefined && value !== null && value !== false;
