// The key that this tab sends, and the dialog that asks for it.
import { byId } from "./dom.js";

export const key = { get: () => sessionStorage.getItem("key") };

let asking;

/** Resolves when another key has been given. Requests that are refused together share one dialog. */
export const askForKey = () => (asking ??= ask().finally(() => (asking = undefined)));

async function ask() {
  const [dialog, input] = [byId("key-dialog"), byId("key")];
  byId("key-refused").hidden = !key.get();
  do {
    input.value = "";
    dialog.showModal();
    await new Promise(resolve => dialog.addEventListener("close", resolve, { once: true }));
  } while (!input.value.trim());
  sessionStorage.setItem("key", input.value.trim());
}
