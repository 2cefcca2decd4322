// Talks to the server. Addresses are relative, so that the page also works under a proxy's path.
import { saveAs } from "./dom.js";

export const key = {
  get: () => sessionStorage.getItem("key"),
  set: value => sessionStorage.setItem("key", value),
};

export const get = async route => (await send(route, {})).json();

export async function post(route, fields, signal) {
  const answer = await (await sendFields(route, fields, signal)).json();
  signal?.throwIfAborted();
  return answer;
}

/** One of the server's models, as /v1/models describes it, and the calls that are made on it. */
export class Model {
  constructor(description) {
    Object.assign(this, description);
    this.languages = { source: this.source.code, target: this.target.code };
  }

  call(route, fields, signal) {
    return post(`v1/${route}`, { ...fields, ...this.languages }, signal);
  }

  /** Saves what the route sends as a file such as glossary.es-en.csv. */
  async download(route, fields, stem, extension) {
    const response = await sendFields(`v1/${route}`, { ...fields, ...this.languages });
    saveAs(await response.blob(), `${stem}.${this.source.code}-${this.target.code}.${extension}`);
  }

  /** Gives the server's report, with the translated file as `blob`. */
  async translateFile(file, signal) {
    const body = new FormData();
    for (const [name, value] of Object.entries({ ...this.languages, file, api_key: key.get() ?? "" })) body.append(name, value);
    const answer = await (await send("translate_file", { method: "POST", body, signal })).json();
    const download = await send(answer.translatedFileUrl.replace(/.*\/(?=download_file\/)/, ""), { signal });
    return { ...answer, blob: await download.blob() };
  }

  /** The attributes for an element that holds text of the "source" or the "target" language. */
  writing(side) {
    const lang = this[side].code.replaceAll("_", "-");
    return { lang, dir: directionOf(lang) };
  }
}

// The language decides rather than the text, since a draft may start with a word that was copied from the other language.
function directionOf(code) {
  try {
    const { script } = new Intl.Locale(code).maximize();
    return !script ? "auto" : ["Adlm", "Arab", "Hebr", "Mand", "Nkoo", "Rohg", "Samr", "Syrc", "Thaa"].includes(script) ? "rtl" : "ltr";
  } catch {
    return "auto";
  }
}

function sendFields(route, fields, signal) {
  const body = JSON.stringify({ ...fields, api_key: key.get() });
  return send(route, { method: "POST", headers: { "Content-Type": "application/json" }, body, signal });
}

async function send(route, request) {
  const response = await fetch(route, request).catch(cause => {
    throw new Error("The server does not answer. Check that Firth is still running.", { cause });
  });
  if (response.ok) return response;
  const { error = `The server answered with status ${response.status}.` } = await response.json().catch(() => ({}));
  throw Object.assign(new Error(error), { status: response.status });
}
