// Files that are chosen, or dropped anywhere on the page, go to the server one at a time and come back translated.
import { byId, fill, h, saveAs } from "./dom.js";
import { counted, errorNotice, number } from "./messages.js";

export class FilesView {
  #model;
  #sizeLimit;
  #queue = Promise.resolve();

  constructor({ supportedFilesFormat, fileSizeLimit }) {
    this.#sizeLimit = fileSizeLimit;
    const input = byId("file-input");
    input.accept = supportedFilesFormat.join();
    input.addEventListener("change", () => {
      this.#add(input.files);
      input.value = "";
    });

    for (const type of ["dragover", "dragleave", "drop"]) {
      window.addEventListener(type, event => {
        if (!event.dataTransfer.types.includes("Files")) return;
        event.preventDefault();
        document.body.classList.toggle("dropping", type === "dragover");
        if (type === "drop") this.#add(event.dataTransfer.files);
      });
    }
  }

  use(model) {
    this.#model = model;
  }

  #add(files) {
    location.hash = "files";
    for (const file of files) {
      const [model, row, cancelling] = [this.#model, h("li.card.file"), new AbortController()];
      const cancel = () => {
        cancelling.abort();
        row.remove();
      };
      byId("file-list").prepend(fill(row, label(file.name, "Translating…"), h("button", { onclick: cancel }, "Cancel")));
      this.#queue = this.#queue
        .then(async () => fill(row, await this.#translate(model, file, cancelling.signal)))
        .catch(error => fill(row, label(file.name, "Not translated"), errorNotice(error)));
    }
  }

  async #translate(model, file, signal) {
    // A browser hides the server's refusal of a file that it has not finished sending.
    if (file.size > this.#sizeLimit)
      throw new Error(`The file is over the limit of ${number(this.#sizeLimit)} bytes. Use 'firth translate'.`);
    const { name, blob, report: { drafted, kept, failed }, warnings } = await model.translateFile(file, signal);
    const summary = [
      `${counted(drafted, "segment")} drafted`,
      kept > 0 && `${number(kept)} already translated`,
      failed > 0 && `${number(failed)} left untranslated`,
    ];
    return [
      label(name, summary.filter(Boolean).join(", ")),
      h("button.primary", { onclick: () => saveAs(blob, name) }, "Download"),
      warnings.map(warning => h("p.notice", {}, warning)),
    ];
  }
}

const label = (name, state) => h("div", {}, h("strong", { dir: "auto" }, name), h("p.muted", {}, state));
