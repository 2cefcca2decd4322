// Gets the list of models, asking for a key until the server accepts one.
import { key, Model, post } from "./api.js";
import { byId } from "./dom.js";

export async function signIn({ keyRequired }) {
  if (keyRequired && !key.get()) await askForKey();
  for (;;) {
    try {
      return (await post("v1/models", {})).map(description => new Model(description));
    } catch (error) {
      if (!keyRequired || error.status !== 403) throw error;
      byId("key-refused").hidden = false;
      await askForKey();
    }
  }
}

async function askForKey() {
  const [dialog, input] = [byId("key-dialog"), byId("key")];
  do {
    input.value = "";
    dialog.showModal();
    await new Promise(resolve => dialog.addEventListener("close", resolve, { once: true }));
  } while (!input.value.trim());
  key.set(input.value.trim());
}
