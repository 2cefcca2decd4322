// A file as a list of segments to confirm one by one. It only draws a FileWork, and tells it what the person does.
import { pairOf, post } from "./api.js";
import { byId, fill, h } from "./dom.js";
import { withoutFlags } from "./drops.js";
import { FilePanel } from "./file-panel.js";
import { FileRow } from "./file-row.js";
import { FileSearch } from "./file-search.js";
import { FileWork } from "./file-work.js";
import { Latest, typingPause } from "./latest.js";
import { LongList } from "./long-list.js";
import { counted, emptyState, errorNotice, number, toast } from "./messages.js";
import { chipsMissing, plainText } from "./pieces.js";
import { keep, recall } from "./work.js";

export class FileEditor {
  #rows = byId("file-rows");
  #panel = new FilePanel(byId("file-panel"));
  #search = new FileSearch(() => this.#filtering.run(() => this.#filter(), error => toast(error.message), typingPause));
  #list = new LongList(this.#rows, segment => this.#makeRow(segment), segment => segment === this.#active);
  #opening = new Latest();
  #filtering = new Latest();
  #closed;
  #chooseModel;
  #model;
  #work;
  #active;
  #isHighlightDue = false;

  /** The segments that passed the filter when it was set. They stay as they change, so that none vanishes under the caret. */
  #listed = [];

  /** chooseModel(pair) makes that the page's model and gives it, if the server has it. */
  constructor(chooseModel) {
    this.#chooseModel = chooseModel;
    byId("file-download").addEventListener("click", event => this.#download(event.currentTarget));
    byId("file-check").addEventListener("click", event => this.#check(event.currentTarget));
    byId("file-replace-all").addEventListener("click", () => this.#replaceAll());
    window.addEventListener("keydown", event => this.#work && this.#command(event));
  }

  open(id) {
    byId("file-body").hidden = true;
    fill(byId("file-notice"), h("p.empty.muted", {}, "Opening the file…"));
    this.#opening.run(async signal => {
      await this.#closed;
      const contents = await post("workbench/files/open", { id }, signal);
      this.#model = this.#chooseModel(pairOf(contents.summary));
      if (!this.#model) throw new Error("This page does not know the model of this file. Reload it.");
      const work = (this.#work = new FileWork(contents, {
        changed: segments => work === this.#work && this.#changed(segments),
        warned: toast,
        inView: () => this.#inView(),
      }));
      fill(byId("file-notice"), contents.warnings.map(warning => h("p.notice", {}, warning)));
      fill(byId("file-name"), work.name);
      byId("file-body").hidden = false;
      this.#search.settings = recall(["search", id]) ?? {};
      const place = recall(["place", id]);
      this.#filter();
      this.#go(this.#listed.includes(place) ? place : this.#listed.find(segment => this.#isOpen(segment)), "center");
      work.start();
    }, error => fill(byId("file-notice"), errorNotice(error, () => this.open(id))));
  }

  close() {
    this.#opening.abort();
    this.#filtering.abort();
    this.#closed = this.#work?.close() ?? this.#closed;
    this.#work = undefined;
    this.#list.show([]);
    this.#panel.clear();
  }

  #makeRow(segment) {
    this.#highlightSoon();
    return new FileRow(this.#work, segment, this.#model, {
      entered: () => this.#enter(segment),
      confirm: () => this.#confirm(segment),
      move: (_, step) => this.#go(this.#listed[this.#listed.indexOf(segment) + step], "nearest", step < 0 ? -1 : 0),
    });
  }

  #filter() {
    keep(["search", this.#work.id], this.#search.settings);
    this.#active = undefined;
    this.#panel.clear();
    this.#list.show((this.#listed = this.#search.find(this.#work)));
    if (this.#listed.length === 0) fill(this.#rows, emptyState("No segment matches", "Change the search, or show all segments."));
    window.scrollTo(0, 0);
    this.#changed([]);
  }

  #isOpen(segment) {
    return this.#work.rowOf(segment).state !== "confirmed";
  }

  /** From the caret on, and then what comes before it. */
  #inView() {
    const all = [...this.#list.rows.keys()].sort((a, b) => a - b);
    return [...all.filter(segment => segment >= (this.#active ?? 0)), ...all.filter(segment => segment < this.#active)];
  }

  #go(segment, block, form) {
    const row = this.#list.reach(segment);
    row?.focus(form);
    row?.element.scrollIntoView({ block });
  }

  #enter(segment) {
    if (segment === this.#active) return;
    this.#list.rows.get(this.#active)?.element.classList.remove("active");
    this.#list.rows.get(segment).element.classList.add("active");
    keep(["place", this.#work.id], (this.#active = segment));
    this.#panel.show(this.#work, segment, this.#model, {
      confirm: () => this.#confirm(segment),
      field: () => this.#list.reach(segment).field,
    });
  }

  async #confirm(segment) {
    const work = this.#work;
    const { sources, row: { forms } } = work.segments[segment];
    if (forms.some(form => !plainText(form).trim())) return toast("Type a translation to confirm.");
    work.edit([{ segment, forms, isConfirmed: true }]);
    const saved = work.save();

    // Only the server knows whether other codes will do. With the same ones, the next segment need not wait for it.
    if (forms.some((form, at) => chipsMissing(sources[at], form).length + chipsMissing(form, sources[at]).length > 0)) await saved;
    if (work !== this.#work || segment !== this.#active || this.#isOpen(segment)) return;
    const open = this.#listed.filter(other => this.#isOpen(other));
    if (open.length > 0) this.#go(open.find(other => other > segment) ?? open[0], "nearest");
    else toast(`Every segment ${this.#search.isNarrowing ? "in this list " : ""}is confirmed.`);
  }

  #changed(segments) {
    const work = this.#work;
    for (const segment of segments) this.#list.rows.get(segment)?.draw();
    const [confirmed, total] = [work.count(row => row.state === "confirmed"), work.segments.length];
    Object.assign(byId("file-progress"), { max: total, value: confirmed });
    fill(byId("file-status"), [
      `${number(confirmed)} of ${number(total)} confirmed`,
      this.#search.isNarrowing && `${number(this.#listed.length)} listed`,
      work.undrafted > 0 && `${number(work.undrafted)} to draft`,
      work.unsaved === 0 ? "Saved" : work.savingError ? "Not saved" : "Saving…",
    ].filter(Boolean).join(" · "));

    const trouble = work.savingError ? `${work.savingError.message} This tab keeps your edits, and saves them as soon as it can.`
      : work.draftingError?.message ?? "";
    const notice = byId("file-trouble");
    if (notice.textContent !== trouble) fill(notice, trouble).hidden = !trouble;
    this.#highlightSoon();
  }

  #highlightSoon() {
    if (this.#isHighlightDue) return;
    this.#isHighlightDue = true;
    requestAnimationFrame(() => {
      this.#isHighlightDue = false;
      this.#search.highlight(this.#rows);
    });
  }

  #replaceAll() {
    const work = this.#work;
    const edits = this.#search.replacements(work, this.#search.find(work), byId("file-replacement").value);
    if (edits.length === 0) return toast("No translation in this list has that text.");
    const before = edits.map(edit => work.snapshot(edit.segment));
    work.edit(edits);

    // What has been typed since is not taken back.
    const undo = async () => work.edit(before.filter(({ segment }, at) => work.rowOf(segment).forms === edits[at].forms));
    toast(`Replaced in ${counted(edits.length, "segment")}.`, { label: "Undo", run: undo });
  }

  async #check(button) {
    const work = this.#work;
    const show = async () => {
      this.#search.settings = { filter: "findings" };
      this.#filter();
    };
    fill(button, "Checking…").disabled = true;
    try {
      const warnings = await work.check();
      const count = work.count(row => row.findings.length > 0);
      const news = count > 0 ? `There are findings in ${counted(count, "segment")}.` : "Nothing was found.";
      toast([news, ...warnings.map(withoutFlags)].join(" "), count > 0 && { label: "Show", run: show });
    } catch (error) {
      if (work === this.#work) toast(error.message);
    }
    fill(button, "Check").disabled = false;
  }

  async #download(button) {
    const work = this.#work;
    button.disabled = true;
    try {
      await work.download();
      const broken = work.count(row => row.hasEdit && row.findings.some(finding => finding.blocks));
      if (broken > 0) toast(`The file lacks your edits of ${counted(broken, "segment")}, which would break it. See “With findings”.`);
    } catch (error) {
      toast(`Not downloaded. ${error.message}`);
    }
    button.disabled = false;
  }

  #command(event) {
    const hasControl = (event.ctrlKey || event.metaKey) && !event.altKey && !event.shiftKey;
    if (hasControl && event.code === "KeyF") byId("file-query").select();
    else if (hasControl && /^Digit[1-9]$/.test(event.code) && this.#active !== undefined) this.#panel.useMatch(Number(event.code.at(-1)));
    else if (event.key === "Enter" && event.target === byId("file-query") && !event.isComposing) this.#goToFirstFound();
    else return;
    event.preventDefault();
  }

  #goToFirstFound() {
    this.#filtering.abort();
    this.#filter();
    this.#go(this.#listed[0], "nearest");
  }
}
