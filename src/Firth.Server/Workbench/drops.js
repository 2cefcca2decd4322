// Files that are dropped anywhere on the page or chosen, and why one cannot be used.

const folders = new WeakSet();

export function onDrop(take) {
  for (const type of ["dragover", "dragleave", "drop"]) {
    window.addEventListener(type, event => {
      if (!event.dataTransfer.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.toggle("dropping", type === "dragover");
      if (type === "drop") take([...event.dataTransfer.items].filter(item => item.kind === "file").map(fileOf));
    });
  }
}

export function onChoice(input, take) {
  input.addEventListener("change", () => {
    take([...input.files]);
    input.value = "";
  });
}

/** Throws what the page can tell by itself. A browser hides the server's refusal of a file that it has not finished sending. */
export async function checkFile(file, { extensions, sizeLimit = Infinity } = {}) {
  const extension = extensionOf(file.name);
  if (folders.has(file)) throw new Error("This is a folder. Open it, and drop the files that are in it.");
  if (file.size === 0) throw new Error("This file is empty.");
  if (/^(video|audio|image)\//.test(file.type) && extension !== ".ts") throw new Error("This is a picture or a recording, and not text.");
  if (extensions && !extensions.includes(extension))
    throw new Error(`Firth does not translate this kind of file. It takes ${extensions.join(" ")}`);
  if (file.size > sizeLimit) throw new Error(`This file has ${megabytes(file.size)}, and the limit is ${megabytes(sizeLimit)}.`);
  await file.slice(0, 1).arrayBuffer().catch(() => Promise.reject(new Error("This file cannot be read. It may have been moved.")));
}

/** The readers' messages are written for the command line too. Their advice about its flags is of no use here. */
export const withoutFlags = message => message.split(/(?<=\.) (?=\p{Lu})/u)
  .map(sentence => (/--encoding/.test(sentence) ? "If it is text, save it as UTF-8 and try again." : sentence))
  .filter((sentence, index) => index === 0 || !/\s--?[a-z]|'firth /.test(sentence)).join(" ");

export const extensionOf = name => name.match(/\.[^.]+$/)?.[0].toLowerCase() ?? "";

/** menu.txt becomes menu.en.txt. */
export const nameIn = (language, name) => name.replace(/(\.[^.]+)?$/, extension => `.${language}${extension}`);

function fileOf(item) {
  const file = item.getAsFile();
  if (item.webkitGetAsEntry()?.isDirectory) folders.add(file);
  return file;
}

const megabytes = bytes => `${(bytes / 1e6).toLocaleString("en", { maximumFractionDigits: 1 })} MB`;
