// From dropped files to a model. The server holds the training, and this view draws its status, so a reload loses nothing.
import { pairOf, post, writingOf } from "./api.js";
import { byId, fill, h } from "./dom.js";
import { checkFile, onChoice, withoutFlags } from "./drops.js";
import { guessLanguages, languageNames } from "./language-guess.js";
import { Latest } from "./latest.js";
import { counted, errorNotice, percent, toast } from "./messages.js";
import { keep, recall } from "./work.js";

const partSize = 8_000_000;
const pollingPause = 300;
const emptyForm = { files: [], languages: ["", ""] };

const call = (name, fields = {}, signal) => post(`workbench/training/${name}`, fields, signal);

const isBusy = phase => phase === "reading" || phase === "training";

export class TrainView {
  #languages = [byId("train-from"), byId("train-to")];
  #report = byId("train-report");
  #running = new Latest();
  #onTrained;
  #phase;
  #progress = { stage: h("p", { id: "train-stage" }), bar: h("progress", { max: 1, "aria-labelledby": "train-stage" }) };

  /** onTrained(pair) has the page take up the new model. */
  constructor(onTrained) {
    this.#onTrained = onTrained;
    onChoice(byId("train-input"), files => this.add(files));
    byId("train-form").addEventListener("input", () => this.#change({ languages: this.#languages.map(field => field.value) }));
    byId("train-form").addEventListener("submit", event => {
      event.preventDefault();
      this.#run(() => this.#read());
    });
    byId("train-swap").addEventListener("click", () => {
      const { files, languages } = this.#form;
      this.#change({ files: files.toReversed(), languages: languages.toReversed() });
      this.#run(() => this.#read());
    });
  }

  open() {
    if (!byId("language-names").hasChildNodes()) fill(byId("language-names"), languageNames().map(value => h("option", { value })));
    this.#change({});
    this.#run(() => call("status"));
  }

  add(files) {
    if (isBusy(this.#phase)) return toast("Wait for the work that is under way, or stop it.");
    this.#run(async signal => {
      if (this.#form.files.length === 0 && !isBusy((await call("status")).phase)) await call("clear");
      for (const file of files) {
        await checkFile(file).catch(error => Promise.reject(new Error(`${file.name}: ${error.message}`)));
        for (let offset = 0; offset < file.size; offset += partSize) {
          this.#draw({ phase: "reading", stage: `Taking in ${file.name}`, fraction: offset / file.size });
          await call("upload", { file: file.slice(offset, offset + partSize), name: file.name, offset }, signal);
        }
        this.#change({ files: [...new Set([...this.#form.files, file.name])] });
      }
      const earlier = this.#form.files.filter(name => !files.some(file => file.name === name)).map(name => new File([], name));
      const guessed = await guessLanguages([...earlier, ...files]);
      this.#change({ languages: this.#form.languages.map((typed, side) => typed || (guessed[side] ?? "")) });
      return this.#read();
    });
  }

  get #form() {
    return recall(["training"]) ?? emptyForm;
  }

  #change(changes) {
    const { files, languages } = { ...this.#form, ...changes };
    keep(["training"], { files, languages });
    for (const [side, field] of this.#languages.entries()) if (field.value !== languages[side]) field.value = languages[side];
    const remove = name => {
      this.#change({ files: files.filter(other => other !== name) });
      this.#run(() => this.#read());
    };
    fill(byId("train-files"), files.map(name => h("li", {},
      h("bdi", {}, name), h("button.quiet", { type: "button", "aria-label": `Remove ${name}`, onclick: () => remove(name) }, "Remove"))));
    byId("train-form").hidden = files.length === 0;
  }

  async #read() {
    const { files, languages: [from, to] } = this.#form;
    if (files.length > 0 && from && to) return call("read", { files, from, to });
    this.#draw({ phase: "idle" });
    this.#languages.find(field => !field.value)?.focus();
    return { phase: "idle" };
  }

  /** Does something that gives a status, and follows the work until it rests. */
  #run(act) {
    this.#running.run(async signal => {
      let status = await act(signal);
      while (isBusy(status.phase)) {
        this.#draw(status);
        await new Promise(resolve => setTimeout(resolve, pollingPause));
        status = await call("status", {}, signal);
      }
      if (status.phase === "done") this.#change(emptyForm);
      if (status.phase === "done" && this.#phase === "training")
        await this.#onTrained(pairOf({ source: status.source.code, target: status.target.code }));
      this.#draw(status);
    }, error => this.#draw({ phase: "failed", error: error.message }));
  }

  #draw(status) {
    const { phase, stage, fraction } = status;
    byId("train-choice").disabled = isBusy(phase);
    byId("train-choice").hidden = phase === "training";
    if (isBusy(phase)) {
      fill(this.#progress.stage, `${stage ?? "Starting"}…`, fraction > 0 && ` ${percent(fraction)}`);
      if (fraction > 0) this.#progress.bar.value = fraction;
      else this.#progress.bar.removeAttribute("value");
    }
    if (isBusy(phase) && phase === this.#phase) return;
    this.#phase = phase;
    fill(this.#report,
      isBusy(phase) && this.#working(status),
      phase === "ready" && this.#found(status),
      phase === "done" && trained(status),
      phase === "failed" && errorNotice(new Error(withoutFlags(status.error))));
  }

  #working({ phase, pairs }) {
    const stop = () => this.#run(() => {
      this.#change(emptyForm);
      return call("clear");
    });
    return h("div.card.step", {},
      h("h2", {}, phase === "training" ? `Training on ${counted(pairs, "pair")}` : "Reading"), this.#progress.stage, this.#progress.bar,
      h("div.toolbar", {}, h("button", { onclick: stop }, "Stop"),
        phase === "training" && h("span.muted", {}, "It goes on if you close this page.")));
  }

  #found(status) {
    const { pairs, sample, source, target, replaces } = status;
    const writings = [source, target].map(side => writingOf(side.code));
    return h("div.card.step", {},
      h("div.toolbar.apart", {}, h("h2", {}, `Found ${counted(pairs, "pair")}`),
        h("button.primary", { onclick: () => this.#run(() => call("start")) }, `Train ${source.name} → ${target.name}`)),
      replaces && h("p.notice", {}, "The new model takes the place of the one that you have for these languages. Its corrections stay."),
      remarks(status),
      h("p", {}, "Check that each side is in its language, and that these translate each other."),
      h("table.rows", {},
        h("thead", {}, h("tr", {}, [source, target].map(({ name }, side) => h("th", { dir: writings[side].dir }, name)))),
        h("tbody", {}, sample.map(pair => h("tr", {}, h("td", writings[0], pair.source), h("td", writings[1], pair.target))))));
  }
}

function trained(status) {
  const { source, target, pairs, quality, modelPath } = status;
  return h("div.card.step", {},
    h("h2", {}, `${source.name} → ${target.name} is ready`),
    h("h3", {}, "What to expect"),
    h("p", { id: "train-quality" }, quality ?? `With only ${counted(pairs, "pair")}, none could be spared to measure the model on. `
      + "Expect it to recall these sentences and many of their words, and little else."),
    remarks({ ...status, notes: [] }),
    h("p.muted", {}, modelPath ? ["The model is kept in ", h("code", {}, modelPath), "."] : "The model lasts until the server stops."),
    h("div.toolbar", {}, h("a.button.primary", { href: "#files" }, "Translate a file"),
      h("a.button", { href: "#translate" }, "Try a sentence")));
}

const remarks = ({ notes, warnings }) => [
  notes.map(note => h("p.muted", {}, withoutFlags(note))),
  warnings.map(warning => h("p.notice", {}, withoutFlags(warning))),
];
