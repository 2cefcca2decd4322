// Draws pieces, and reads them back from the elements after the browser has edited those.
import { h } from "./dom.js";
import { tidy } from "./pieces.js";

const pieceOfChip = new WeakMap();

export const drawPieces = pieces => pieces.map(piece => (piece.chip ? drawChip(piece) : piece.text));

/** The piece of the chip that an element is, if it is one. */
export const chipAt = element => pieceOfChip.get(element);

export const readPieces = root => tidy(leavesOf(root).map(({ piece }) => piece));

/** How many characters of the root come before a point of the selection. */
export function offsetOf(root, node, offset) {
  const before = new Range();
  before.setStart(root, 0);
  before.setEnd(node, offset);
  return leavesOf(root).reduce((sum, leaf) => sum + (leaf.node === node && !leaf.piece.chip ? offset
    : before.comparePoint(leaf.node, 0) > 0 ? 0 : leaf.size), 0);
}

/** The point of the selection that comes after so many characters, as [node, offset]. */
export function pointAt(root, offset) {
  let end = [root, 0];
  for (const { node, size } of leavesOf(root)) {
    if (node instanceof Text && offset <= size) return [node, offset];
    if (offset === 0) break;
    offset -= size;
    end = node instanceof Text ? [node, size] : [node.parentNode, [...node.parentNode.childNodes].indexOf(node) + 1];
  }
  return end;
}

function drawChip(piece) {
  const chip = h("span.chip", { "data-kind": piece.chip, contenteditable: "false", dir: "ltr" }, piece.text);
  pieceOfChip.set(chip, piece);
  return chip;
}

// A line break at the very end is only there to give the caret a line.
function leavesOf(root) {
  const walk = node => (pieceOfChip.has(node) ? [{ node, piece: pieceOfChip.get(node), size: 1 }]
    : node instanceof Text ? [{ node, piece: { text: node.data }, size: node.length }]
      : node instanceof HTMLBRElement ? [{ node, piece: { text: "\n" }, size: 1 }] : [...node.childNodes].flatMap(walk));
  const leaves = walk(root).filter(leaf => leaf.size > 0);
  return leaves.at(-1)?.node instanceof HTMLBRElement ? leaves.slice(0, -1) : leaves;
}
