// The files that the server keeps for editing. Someone who may not teach gets a file back drafted instead.
import { pairOf, post } from "./api.js";
import { byId, fill, h, saveAs } from "./dom.js";
import { checkFile, onChoice, withoutFlags } from "./drops.js";
import { Latest } from "./latest.js";
import { counted, errorNotice, number, toast, when } from "./messages.js";
import { keep } from "./work.js";

export class FilesView {
  #model;
  #limits;
  #queue = Promise.resolve();
  #loading = new Latest();

  constructor({ supportedFilesFormat, fileSizeLimit }) {
    this.#limits = { extensions: supportedFilesFormat, sizeLimit: fileSizeLimit };
    byId("file-input").accept = supportedFilesFormat.join();
    onChoice(byId("file-input"), files => this.add(files));
  }

  use(model) {
    this.#model = model;
  }

  open() {
    if (!this.#model.learns) return;
    this.#loading.run(async signal => {
      const { files, areKept } = await post("workbench/files/list", {}, signal);
      fill(byId("file-list"), files.map(file => this.#item(file)));
      byId("files-in-memory").hidden = areKept;
    }, error => fill(byId("file-list"), h("li", {}, errorNotice(error, () => this.open()))));
  }

  /** One file alone is opened at once. */
  add(files) {
    for (const file of files) {
      const [model, row] = [this.#model, h("li.card.file")];
      const dismiss = h("button.quiet", { onclick: () => row.remove() }, "Dismiss");
      byId("file-arrivals").prepend(fill(row, label(file.name, model.learns ? "Opening…" : "Translating…")));
      this.#queue = this.#queue.then(async () => {
        await checkFile(file, this.#limits);
        if (!model.learns) return fill(row, await translate(model, file));
        const { id } = await model.post("workbench/files/add", { file });
        row.remove();
        if (files.length === 1 && location.hash === "#files") location.hash = `file/${id}`;
        else this.open();
      }).catch(error => fill(row, label(file.name, "Not opened"), dismiss, errorNotice(new Error(withoutFlags(error.message)))));
    }
  }

  #item({ id, name, source, target, segments, confirmed, opened }) {
    const remove = async () => {
      if (!confirm(`Remove ${name} and its translations from the workbench? What the model has learned from it stays.`)) return;
      await post("workbench/files/remove", { id });
      keep(["outbox", id], undefined);
      this.open();
    };
    const languages = pairOf({ source, target }) === this.#model.pair ? [] : [`${source} → ${target}`];
    return h("li.card.file", {},
      label(h("a", { href: `#file/${id}` }, name),
        [...languages, `${number(confirmed)} of ${counted(segments, "segment")} confirmed`, `added ${when(opened)}`].join(" · ")),
      h("button.quiet", { "aria-label": `Remove ${name}`, onclick: () => remove().catch(error => toast(error.message)) }, "Remove"),
      h("meter", { max: segments, value: confirmed, "aria-hidden": true }));
  }
}

async function translate(model, file) {
  const { name, blob, report: { drafted, kept, failed }, warnings } = await model.translateFile(file);
  const summary = [
    `${counted(drafted, "segment")} drafted`,
    kept > 0 && `${number(kept)} already translated`,
    failed > 0 && `${number(failed)} left untranslated`,
  ];
  return [
    label(name, summary.filter(Boolean).join(", ")),
    h("button.primary", { onclick: () => saveAs(blob, name) }, "Download"),
    warnings.map(warning => h("p.notice", {}, withoutFlags(warning))),
  ];
}

const label = (name, state) => h("div", {}, h("strong", { dir: "auto" }, name), h("p.muted", {}, state));
