import { download, post } from "./api.js";
import { nameIn } from "./drops.js";
import { keep, recall } from "./work.js";

const savingPause = 400;
const retryPause = 2000;
const editsAtOnce = 100;
const charactersAtOnce = 200_000;
const draftsInView = 12;
const draftsAtOnce = 50;

/**
 * The work on one file: each segment's row, the edits that the server has yet to take, and the drafts that are out of date. An edit
 * shows at once, and stays in the tab's outbox until the server has it on its disk.
 */
export class FileWork {
  /** Why the last attempt to save, or to draft, failed. */
  savingError;
  draftingError;

  #on;
  #outbox;
  #stale = new Set();
  #timer;
  #saving;
  #isDrafting = false;
  #closing = new AbortController();

  /** `on` has changed(segments), warned(message), and inView(), which gives the segments to draft first. */
  constructor({ summary, segments }, on) {
    Object.assign(this, summary, { segments });
    this.#on = on;
    this.#outbox = { ...recall(["outbox", this.id]) };
    for (const edit of Object.values(this.#outbox)) this.#show(edit);
  }

  get unsaved() {
    return Object.keys(this.#outbox).length;
  }

  get undrafted() {
    return this.#stale.size;
  }

  rowOf(segment) {
    return this.segments[segment].row;
  }

  count(test) {
    return this.segments.reduce((sum, { row }) => sum + (test(row) ? 1 : 0), 0);
  }

  start() {
    this.save();
    this.#redraft();
  }

  /** Drafting ends, and saving goes on until it is done or fails. */
  close() {
    this.#closing.abort();
    return this.save();
  }

  /** Each edit is { segment, forms, isConfirmed }. Without forms, the segment goes back to the file's text or the draft. */
  edit(edits) {
    for (const edit of edits) this.#show((this.#outbox[edit.segment] = edit));
    keep(["outbox", this.id], this.#outbox);
    this.#on.changed(edits.map(edit => edit.segment));
    this.#saveAfter(savingPause);
  }

  /** The edit that would put a segment back as it is now. */
  snapshot(segment) {
    const { hasEdit, forms, state } = this.rowOf(segment);
    return hasEdit ? { segment, forms, isConfirmed: state === "confirmed" } : { segment };
  }

  /** Resolves when the outbox is empty, or the server has failed to take it. */
  save() {
    clearTimeout(this.#timer);
    return (this.#saving = Promise.resolve(this.#saving).then(() => this.#send()));
  }

  inspect(segment, signal) {
    return post("workbench/files/inspect", { id: this.id, segment }, signal);
  }

  /** Has the server check what the translations say, and gives its warnings. */
  async check() {
    await this.save();
    const before = this.segments.map(({ row }) => row);
    const { rows, warnings } = await post("workbench/files/check", { id: this.id }, this.#closing.signal);
    for (const { segment, findings } of rows.filter(({ segment }) => this.rowOf(segment) === before[segment]))
      this.segments[segment].row = { ...before[segment], findings };
    this.#on.changed(rows.map(row => row.segment));
    return warnings;
  }

  async download() {
    await this.save();
    if (this.savingError) throw this.savingError;
    await download("workbench/files/download", { id: this.id }, nameIn(this.target, this.name));
  }

  #show({ segment, forms, isConfirmed }) {
    const { findings } = this.rowOf(segment);
    if (forms) this.segments[segment].row = { segment, forms, findings, hasEdit: true, state: isConfirmed ? "confirmed" : "edited" };
    this.#stale.delete(segment);
  }

  #saveAfter(pause) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.save(), pause);
  }

  async #send() {
    while (this.unsaved > 0) {
      let size = 0;
      const edits = Object.values(this.#outbox).slice(0, editsAtOnce)
        .filter((edit, index) => (size += JSON.stringify(edit).length) < charactersAtOnce || index === 0);
      try {
        this.#saved(edits, await post("workbench/files/save", { id: this.id, edits }));
      } catch (error) {
        this.savingError = error;
        if (!this.#closing.signal.aborted) this.#saveAfter(retryPause);
        return this.#on.changed([]);
      }
    }
  }

  #saved(edits, { rows, hasTaught, warning }) {
    this.savingError = undefined;
    for (const [index, edit] of edits.entries()) {
      if (this.#outbox[edit.segment] !== edit) continue;
      delete this.#outbox[edit.segment];

      // The server would make a chip of a placeholder that is only half typed.
      const row = (this.segments[edit.segment].row = { ...rows[index], ...(edit.forms && !edit.isConfirmed && { forms: edit.forms }) });
      if (row.state === "draft") this.#stale.add(edit.segment);
      if (edit.isConfirmed && row.state !== "confirmed") this.#on.warned(`Segment ${edit.segment + 1} is not confirmed. See why under it.`);
    }
    keep(["outbox", this.id], this.#outbox);
    if (warning) this.#on.warned(warning);
    if (hasTaught) this.#redraft();
    else this.#draft();
    this.#on.changed(edits.map(edit => edit.segment));
  }

  #redraft() {
    this.#stale = new Set(this.segments.filter(({ row }) => row.state === "draft").map(({ row }) => row.segment));
    this.#draft();
  }

  async #draft() {
    if (this.#isDrafting) return;
    this.#isDrafting = true;
    const { signal } = this.#closing;
    while (this.#stale.size > 0 && !signal.aborted) {
      const segments = this.#nextBatch();
      for (const segment of segments) this.#stale.delete(segment);
      try {
        const rows = await post("workbench/files/draft", { id: this.id, segments }, signal);
        for (const row of rows.filter(row => row.state === "draft" && this.rowOf(row.segment).state === "draft"))
          this.segments[row.segment].row = row;
        this.draftingError = undefined;
        this.#on.changed(segments);
      } catch (error) {
        if (signal.aborted) break;
        for (const segment of segments) this.#stale.add(segment);
        this.draftingError = error;
        this.#on.changed([]);
        await new Promise(resolve => setTimeout(resolve, retryPause));
      }
    }
    this.#isDrafting = false;
  }

  /** What is in view, then what has no draft at all, then what comes next. */
  #nextBatch() {
    const inView = this.#on.inView();
    const urgent = inView.filter(segment => this.#stale.has(segment));
    if (urgent.length > 0) return urgent.slice(0, draftsInView);
    const rank = segment => (this.rowOf(segment).confidence === undefined ? 0 : 2) + (segment < inView[0] ? 1 : 0);
    return [...this.#stale].sort((a, b) => rank(a) - rank(b)).slice(0, draftsAtOnce);
  }
}
