// What dropped files seem to say of their languages. It only fills in the form: the server's readers decide what is read.

const headLength = 20_000;
const names = new Intl.DisplayNames("en", { type: "language", fallback: "none" });
const letters = [..."abcdefghijklmnopqrstuvwxyz"];

/** The English names of the languages that have a code of two letters. */
export const languageNames = () =>
  [...new Set(letters.flatMap(first => letters.map(second => names.of(first + second))).filter(Boolean))].sort();

/** As [source, target], of which either may be undefined. */
export async function guessLanguages(files) {
  const [first, second] = files.map(file => codesIn(file.name));
  if (files.length === 2 && first.length > 0 && second.length > 0 && first.at(-1) !== second.at(-1))
    return [first.at(-1), second.at(-1)].map(shown);

  const bytes = new Uint8Array(await files[0].slice(0, headLength).arrayBuffer());
  const head = new TextDecoder(bytes[0] === 0xff ? "utf-16le" : "utf-8").decode(bytes);
  const stated = pattern => [...head.matchAll(pattern)].map(found => found[1]);
  const [catalogue] = stated(/^"Language: ([\w@-]+)/gm);
  const [source] = [...stated(/(?:srclang|source-?language)="([\w-]+)"/gi), catalogue && "en", ...stated(/xml:lang="([\w-]+)"/g)]
    .filter(Boolean);
  const target = catalogue ?? stated(/(?:trgLang|target-language|\slanguage|xml:lang)="([\w-]+)"/g)
    .find(code => code.toLowerCase() !== source?.toLowerCase());
  return (source || target ? [source, target] : first.length > 1 ? first.slice(-2) : []).map(shown);
}

const codesIn = name => name.replace(/\.(po|mo|ts|md)$/, "").split(/[._ -]/).filter(part => /^[a-z]{2}$/.test(part) && names.of(part));

const shown = code => (/^[a-z]{2}$/i.test(code ?? "") ? names.of(code) ?? code : code);
