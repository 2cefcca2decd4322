// What the page says: empty states, errors, passing news and numbers.
import { byId, fill, h } from "./dom.js";

const toastLifetime = 8000;

export const percent = share => (share > 0 && share < 0.005 ? "<1%" : `${Math.round(100 * share)}%`);

export const number = value => value.toLocaleString("en");

export const counted = (count, noun) => `${number(count)} ${noun}${count === 1 ? "" : "s"}`;

export const when = time => new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });

export const emptyState = (title, advice, action) => h("div.empty", {}, h("h2", {}, title), h("p", {}, advice), action);

export const errorNotice = (error, retry) =>
  h("p.notice.error", { role: "alert" }, error.message, retry && h("button", { onclick: () => retry() }, "Try again"));

/** Shows a line for a while, with perhaps one action, such as { label: "Undo", run }. */
export function toast(text, action) {
  const act = () => {
    line.remove();
    action.run().catch(error => toast(error.message));
  };
  const line = h("p", {}, text, action && h("button.link", { onclick: act }, action.label));
  fill(byId("toast"), line);
  setTimeout(() => line.remove(), toastLifetime);
}
