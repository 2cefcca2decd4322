// Starts the page, and keeps the chosen view and the chosen model in step. Each view has use(model), and may have open().
import { AlignView } from "./align-view.js";
import { get } from "./api.js";
import { CorrectionsView } from "./corrections-view.js";
import { byId, fill, h } from "./dom.js";
import { FilesView } from "./files-view.js";
import { GlossaryView } from "./glossary-view.js";
import { errorNotice } from "./messages.js";
import { signIn } from "./sign-in.js";
import { TranslateView } from "./translate-view.js";

function start(settings, models) {
  const translate = new TranslateView(settings);
  const views = new Map(Object.entries({
    translate,
    glossary: new GlossaryView(),
    align: new AlignView(() => translate.currentPair()),
    files: new FilesView(settings),
    corrections: new CorrectionsView(() => translate.redraft()),
  }));

  const chooser = byId("model");
  fill(chooser, models.map(model => h("option", {}, `${model.source.name} → ${model.target.name}`)));
  chooser.hidden = document.querySelector("main").hidden = false;
  chooser.addEventListener("change", () => useModel(views, models[chooser.selectedIndex]));
  window.addEventListener("hashchange", () => showView(views));
  useModel(views, models[0]);
  byId("source-text").focus();
}

function useModel(views, model) {
  for (const label of document.querySelectorAll("[data-name]")) label.textContent = model[label.dataset.name].name;
  for (const field of document.querySelectorAll("[data-language]")) Object.assign(field, model.writing(field.dataset.language));
  for (const head of document.querySelectorAll("[data-direction]")) head.dir = model.writing(head.dataset.direction).dir;
  for (const view of views.values()) view.use(model);
  showView(views);
}

function showView(views) {
  const current = views.has(location.hash.slice(1)) ? location.hash.slice(1) : "translate";
  for (const name of views.keys()) {
    byId(`${name}-view`).hidden = name !== current;
    document.querySelector(`nav [href="#${name}"]`).ariaCurrent = name === current ? "page" : null;
  }
  views.get(current).open?.();
}

byId("show-keys").addEventListener("click", () => byId("keys-dialog").showModal());

try {
  const settings = await get("frontend/settings");
  start(settings, await signIn(settings));
} catch (error) {
  fill(byId("start-up"), errorNotice(error, () => location.reload()));
}
