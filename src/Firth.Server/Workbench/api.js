// Talks to the server. Addresses are relative, so that the page also works under a proxy's path.
import { saveAs } from "./dom.js";
import { askForKey, key } from "./sign-in.js";

export const get = async route => (await accepted(await reach(route, {}))).json();

export async function post(route, fields, signal) {
  const answer = await (await send(route, fields, signal)).json();
  signal?.throwIfAborted();
  return answer;
}

/** Saves what the route sends as a file. */
export const download = async (route, fields, name) => saveAs(await (await send(route, fields)).blob(), name);

export const listModels = async () => (await post("v1/models", {})).map(description => new Model(description));

/** One of the server's models, as /v1/models describes it, and the calls that are made on it. */
class Model {
  constructor(description) {
    Object.assign(this, description);
    this.languages = { source: this.source.code, target: this.target.code };
    this.pair = pairOf(this.languages);
  }

  call(route, fields, signal) {
    return this.post(`v1/${route}`, fields, signal);
  }

  post(route, fields, signal) {
    return post(route, { ...fields, ...this.languages }, signal);
  }

  /** Saves what the route sends as a file such as glossary.es-en.csv. */
  download(route, fields, stem, extension) {
    return download(`v1/${route}`, { ...fields, ...this.languages }, `${stem}.${this.source.code}-${this.target.code}.${extension}`);
  }

  /** Gives the server's report, with the translated file as `blob`. */
  async translateFile(file) {
    const answer = await this.post("translate_file", { file });
    const response = await reach(answer.translatedFileUrl.replace(/.*\/(?=download_file\/)/, ""), {});
    return { ...answer, blob: await (await accepted(response)).blob() };
  }

  /** The attributes for an element that holds text of the "source" or the "target" language. */
  writing(side) {
    return writingOf(this[side].code);
  }
}

/** What tells a model from the others. */
export const pairOf = ({ source, target }) => `${source}>${target}`;

// The language decides rather than the text, since a draft may start with a word that was copied from the other language.
export function writingOf(code) {
  const lang = code.replaceAll("_", "-");
  try {
    const { script } = new Intl.Locale(lang).maximize();
    const isRightToLeft = ["Adlm", "Arab", "Hebr", "Mand", "Nkoo", "Rohg", "Samr", "Syrc", "Thaa"].includes(script);
    return { lang, dir: !script ? "auto" : isRightToLeft ? "rtl" : "ltr" };
  } catch {
    return { lang, dir: "auto" };
  }
}

/** A server may start to want a key, or another one, at any time. The request then waits for it. */
async function send(route, fields, signal) {
  for (;;) {
    const tried = key.get();
    const response = await reach(route, request(fields, signal));
    if (![400, 403].includes(response.status) || !(await isKeyRefused())) return accepted(response);
    if (key.get() === tried) await askForKey();
  }
}

const isKeyRefused = async () => (await get("frontend/settings")).keyRequired && !(await reach("v1/models", request({}))).ok;

function request(fields, signal) {
  const all = { ...fields, api_key: key.get() ?? "" };
  if (!fields.file) return { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(all), signal };
  const body = new FormData();
  for (const [name, value] of Object.entries(all)) body.append(name, value);
  return { method: "POST", body, signal };
}

const reach = (route, request) => fetch(route, request).catch(cause => {
  throw new Error("The server does not answer. Check that Firth is still running.", { cause });
});

async function accepted(response) {
  if (response.ok) return response;
  const { error = `The server answered with status ${response.status}.` } = await response.json().catch(() => ({}));
  throw Object.assign(new Error(error), { status: response.status });
}
