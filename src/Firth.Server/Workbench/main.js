// Starts the page, and keeps the chosen view and the chosen model in step. A view may have use(model), open(argument) and close().
import { AlignView } from "./align-view.js";
import { get, listModels } from "./api.js";
import { CorrectionsView } from "./corrections-view.js";
import { byId, fill, h } from "./dom.js";
import { onDrop } from "./drops.js";
import { FileEditor } from "./file-editor.js";
import { FilesView } from "./files-view.js";
import { GlossaryView } from "./glossary-view.js";
import { errorNotice, toast } from "./messages.js";
import { TrainView } from "./train-view.js";
import { TranslateView } from "./translate-view.js";
import { keep, recall } from "./work.js";

class Page {
  #chooser = byId("model");
  #models = [];
  #model;
  #views;
  #shown;

  constructor(settings) {
    const translate = new TranslateView(settings);
    this.#views = new Map(Object.entries({
      translate,
      files: new FilesView(settings),
      file: new FileEditor(pair => this.#choose(pair)),
      glossary: new GlossaryView(),
      align: new AlignView(() => translate.currentPair()),
      corrections: new CorrectionsView(),
      train: new TrainView(pair => this.#takeUp(pair)),
    }));
    this.#chooser.addEventListener("change", () => {
      this.#choose(this.#chooser.value);
      if (this.#shown === "file") location.hash = "files";
      else this.#show();
    });
    window.addEventListener("hashchange", () => this.#show());
    onDrop(files => {
      const view = this.#shown === "train" ? "train" : "files";
      location.hash = view;
      this.#views.get(view).add(files);
    });
  }

  /** Asks the server for its models, and uses the one of this pair, or else the first. */
  async load(pair) {
    this.#models = await listModels();
    fill(this.#chooser, this.#models.map(model => h("option", { value: model.pair }, `${model.source.name} → ${model.target.name}`)));
    this.#choose(pair) ?? this.#choose(this.#models[0]?.pair);
    document.querySelector("main").hidden = false;
    this.#chooser.hidden = document.querySelector("nav").hidden = !this.#model;
    document.querySelector("nav [href='#train']").hidden = !this.#model?.learns;
    if (!["train", "file"].includes(this.#shown)) this.#show();
  }

  /** Someone who has gone on to other work keeps their model. */
  #takeUp(pair) {
    if (this.#shown === "train") return this.load(pair);
    toast("The new model is ready.");
    return this.load(this.#model.pair);
  }

  #choose(pair) {
    const model = this.#models.find(model => model.pair === pair);
    if (!model || model === this.#model) return model;
    this.#model = model;
    keep(["pair"], (this.#chooser.value = pair));
    for (const label of document.querySelectorAll("[data-name]")) label.textContent = model[label.dataset.name].name;
    for (const field of document.querySelectorAll("[data-language]")) Object.assign(field, model.writing(field.dataset.language));
    for (const head of document.querySelectorAll("[data-direction]")) head.dir = model.writing(head.dataset.direction).dir;
    for (const view of this.#views.values()) view.use?.(model);
    return model;
  }

  #show() {
    const [asked, argument] = location.hash.slice(1).split("/");
    this.#views.get(this.#shown)?.close?.();
    this.#shown = !this.#model ? "train" : this.#views.has(asked) ? asked : "translate";
    if (!this.#model) history.replaceState(null, "", "#train");
    for (const name of this.#views.keys()) byId(`${name}-view`).hidden = name !== this.#shown;
    for (const link of document.querySelectorAll("nav a"))
      link.ariaCurrent = link.hash === `#${this.#shown === "file" ? "files" : this.#shown}` ? "page" : null;
    this.#views.get(this.#shown).open?.(argument);
  }
}

byId("show-keys").addEventListener("click", () => byId("keys-dialog").showModal());

try {
  await new Page(await get("frontend/settings")).load(recall(["pair"]));
  byId("source-text").focus();
} catch (error) {
  fill(byId("start-up"), errorNotice(error, () => location.reload()));
}
