// Uses DeepL's own library as any of its users would, and fails at the first answer that is not the expected one.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import * as deepl from "deepl-node";

const [serverUrl, folder] = process.argv.slice(2);
const client = new deepl.DeepLClient("secret", { serverUrl, minTimeout: 60_000, maxRetries: 0 });
const translate = async (text, options) => (await client.translateText(text, "es", "en-US", options)).text;
const terms = entries => new deepl.GlossaryEntries({ entries });

const results = await client.translateText(["¿Dónde está el vino blanco?", "la sopa"], null, "en-GB");
assert.deepEqual(results.map(result => [result.text, result.detectedSourceLang]), [["Where is the white wine?", "es"], ["the soup", "es"]]);
assert.equal(await translate("<p>el <b>vino</b></p>", { tagHandling: "html" }), "<p>the <b>wine</b></p>");
assert.equal(await translate("<p>el vino</p><x>el vino</x>", { tagHandling: "xml", ignoreTags: ["x", "y"] }), "<p>the wine</p><x>el vino</x>");

assert.deepEqual((await client.getSourceLanguages()).map(language => language.code), ["es"]);
assert.deepEqual((await client.getTargetLanguages()).map(language => language.name), ["English"]);
assert.deepEqual(await client.getGlossaryLanguagePairs(), [{ sourceLang: "es", targetLang: "en" }]);
assert.equal((await client.getUsage()).anyLimitReached(), false);

const simple = await client.createGlossary("bar", "es", "en", terms({ vino: "plonk" }));
assert.equal(await translate("el vino", { glossary: simple }), "the plonk");
assert.deepEqual(await client.listGlossaries(), [simple]);
assert.deepEqual((await client.getGlossaryEntries(simple)).entries(), { vino: "plonk" });

fs.writeFileSync(path.join(folder, "menu.txt"), "El vino.\n");
await client.translateDocument(path.join(folder, "menu.txt"), path.join(folder, "menu.en.txt"), "es", "en-US", { glossary: simple });
assert.equal(fs.readFileSync(path.join(folder, "menu.en.txt"), "utf8"), "The plonk.\n");
await client.deleteGlossary(simple);
await assert.rejects(client.getGlossary(simple.glossaryId), deepl.GlossaryNotFoundError);

const dictionary = entries => ({ sourceLangCode: "es", targetLangCode: "en", entries: terms(entries) });
const edited = await client.createMultilingualGlossaryWithCsv("kitchen", "es", "en", '"sopa","broth, thin"');
await client.updateMultilingualGlossaryDictionary(edited, dictionary({ vino: "claret" }));
assert.deepEqual((await client.getMultilingualGlossaryDictionaryEntries(edited, "es", "en")).entries.entries(),
  { vino: "claret", sopa: "broth, thin" });
await client.replaceMultilingualGlossaryDictionary(edited, dictionary({ sopa: "broth" }));
assert.equal(await translate("la sopa", { glossary: edited }), "the broth");
await client.deleteMultilingualGlossaryDictionary(edited, "es", "en");
await client.deleteMultilingualGlossary(edited);
assert.deepEqual(await client.listMultilingualGlossaries(), []);

await assert.rejects(new deepl.Translator("wrong", { serverUrl }).getUsage(), deepl.AuthorizationError);
console.log("done");
