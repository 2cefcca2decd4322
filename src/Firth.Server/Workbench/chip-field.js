import { drawPieces, offsetOf, pointAt, readPieces } from "./chips.js";
import { fill, h } from "./dom.js";
import { areSame, chipsMissing, lengthOf, plainText, slice, splice, withChipsOf } from "./pieces.js";

/** Typing with pauses shorter than this, in milliseconds, is undone as one step. */
const stepPause = 700;

/**
 * A field for a translation whose codes are chips, which can be moved or deleted but not edited. The browser does the typing, so
 * that input methods work, and the elements are left alone while one composes. All else is done to the pieces, which are then drawn.
 */
export class ChipField {
  #source;
  #onChange;
  #pieces = [];
  #selection;
  #isComposing = false;
  #past = [];
  #undone = [];
  #lastInput;

  constructor(source, attributes, onChange) {
    [this.#source, this.#onChange] = [source, onChange];
    this.element = h("div.text.field-with-chips", {
      ...attributes,
      contenteditable: true,
      role: "textbox",
      "aria-multiline": true,
      onbeforeinput: event => this.#vet(event),
      oninput: () => this.#typed(),
      oncompositionstart: () => (this.#isComposing = true),
      oncompositionend: () => {
        this.#isComposing = false;
        this.#typed();
      },
      onblur: () => (this.#selection = this.#selected),
      onkeydown: event => this.#command(event),
      oncopy: event => this.#copy(event),
      oncut: event => this.#copy(event) && this.insert([]),
      onpaste: event => {
        event.preventDefault();
        this.insert(withChipsOf(source, event.clipboardData.getData("text/plain").replace(/\r\n?/g, "\n")));
      },
    });
  }

  /** Draws what the store has, unless that is there already. */
  show(pieces) {
    if (this.#isComposing || areSame(pieces, this.#pieces)) return;
    const [before, after] = [lengthOf(this.#pieces), lengthOf(pieces)];
    this.#draw(pieces, this.#selected.map(offset => (offset === before ? after : Math.min(offset, after))));
  }

  focus() {
    const selection = this.#selected;
    this.element.focus({ preventScroll: true });
    this.#select(selection);
  }

  /** Puts pieces in place of the selection, or of the one that it had when it was last left. */
  insert(pieces, range = this.#selected) {
    const caret = range[0] + lengthOf(pieces);
    this.#remember();
    this.#change(splice(this.#pieces, range, pieces), [caret, caret]);
  }

  replace(pieces) {
    this.insert(pieces, [0, lengthOf(this.#pieces)]);
  }

  /** Whether the caret is on the first line (-1) or the last (1). */
  isAtEdge(step) {
    const [caret, box] = [getSelection().getRangeAt(0).getClientRects()[0], this.element.getBoundingClientRect()];
    if (!caret) return this.#selected[0] === (step < 0 ? 0 : lengthOf(this.#pieces)) || !plainText(this.#pieces).includes("\n");
    return (step < 0 ? caret.top - box.top : box.bottom - caret.bottom) < caret.height;
  }

  get #selected() {
    const range = getSelection().rangeCount > 0 && getSelection().getRangeAt(0);
    if (!range || !this.element.contains(range.commonAncestorContainer))
      return this.#selection ?? [lengthOf(this.#pieces), lengthOf(this.#pieces)];
    return [offsetOf(this.element, range.startContainer, range.startOffset), offsetOf(this.element, range.endContainer, range.endOffset)];
  }

  #select([start, end]) {
    getSelection().setBaseAndExtent(...pointAt(this.element, start), ...pointAt(this.element, end));
  }

  #draw(pieces, selection) {
    [this.#pieces, this.#selection] = [pieces, selection];
    fill(this.element, drawPieces(pieces), h("br"));
    if (document.activeElement === this.element) this.#select(selection);
  }

  #change(pieces, selection) {
    this.element.focus({ preventScroll: true });
    this.#draw(pieces, selection);
    this.#lastInput = undefined;
    this.#onChange(pieces);
  }

  #typed() {
    const pieces = readPieces(this.element);
    if (!areSame(pieces, this.#pieces)) this.#onChange((this.#pieces = pieces));
  }

  #vet(event) {
    const type = event.inputType;
    if (/^(format|history|insert(Paragraph|LineBreak|FromDrop)|deleteByDrag)/.test(type)) {
      event.preventDefault();
      if (type.startsWith("history")) this.#travel(type === "historyRedo");
      else if (/Paragraph|LineBreak/.test(type)) this.insert([{ text: "\n" }]);
      return;
    }
    const goesOn = type === this.#lastInput?.inputType && (this.#isComposing || event.timeStamp - this.#lastInput.timeStamp < stepPause);
    if (!goesOn) this.#remember();
    this.#lastInput = event;
  }

  #command(event) {
    if (event.isComposing || event.altKey) return;
    // The position of the key stands in for its letter in layouts without Latin ones.
    const letter = (event.ctrlKey || event.metaKey) && (/^[ -~]$/.test(event.key) ? event.key : event.code.slice(-1)).toLowerCase();
    if (letter === "z" || letter === "y") this.#travel(letter === "y" || event.shiftKey);
    else if (letter === "," || event.key === "F8") this.insert(chipsMissing(this.#source, this.#pieces).slice(0, 1));
    else return;
    event.preventDefault();
  }

  #copy(event) {
    const text = plainText(slice(this.#pieces, ...this.#selected));
    event.preventDefault();
    event.clipboardData.setData("text/plain", text);
    return text !== "";
  }

  #remember() {
    this.#past.push([this.#pieces, this.#selected]);
    this.#undone = [];
  }

  // The browser's own history knows nothing of what was drawn.
  #travel(isForward) {
    const [from, to] = isForward ? [this.#undone, this.#past] : [this.#past, this.#undone];
    if (from.length === 0) return;
    to.push([this.#pieces, this.#selected]);
    this.#change(...from.pop());
  }
}
